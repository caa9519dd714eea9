import { type ComponentChildren, Fragment } from "preact";
import { useContext } from "preact/hooks";
import { Segmented } from "../controls/segmented";
import { fieldsOnShow } from "../model/given";
import { withOfferedOptions } from "../model/options";
import type { Edit } from "../model/problem";
import { type Draft, valueAt } from "../model/problem";
import { distinct, type Either, type Field, type Section } from "../model/schema";
import type { Refusal } from "../model/solution";
import type { StructureSlot } from "../model/structure-slot";
import { applies, chosenWay, withField, withWay } from "../model/visibility";
import { type Binding, Fields } from "./fields";
import { Fold } from "./fold";
import { KeyboardChoice } from "./keyboard";
import { isForLetters, LettersInUse, LettersSection } from "./letters";
import { Typical } from "./typical";
import { usePaste } from "./use-paste";

interface Props {
  sections: Section[];
  draft: Draft;
  edit: Edit;
  refusal?: Refusal;
  /** Shown in place of the fields of a structure. */
  editor?: { slot: StructureSlot; render: (binding: Binding) => ComponentChildren };
}

/** The form of a calculator, made from its field declarations. */
export function Form({ sections, draft, edit, refusal: solverFault, editor }: Props) {
  const { problem } = draft;
  const letters = useContext(LettersInUse).map(({ name }) => name);
  const { onPaste, pasteFault } = usePaste(sections, problem);
  const refusal = pasteFault ?? solverFault;
  const binding: Binding = {
    problem,
    refusal,
    edit,
    set: (path, value) => edit((old) => withField(old, path, value)),
    // A file may fill a field that does not apply; show it, so that nothing acts unseen.
    shows: (field, path) =>
      applies(field, path, sections, problem) || valueAt(problem, path) !== undefined,
  };

  const whole = { form: sections, draft, binding };

  const waySwitch = (either: Either) => (
    <Segmented
      key={either.label}
      label={either.label}
      options={either.ways.map(({ label }) => label)}
      chosen={either.ways[chosenWay(either, draft)]?.label}
      choose={(label) => edit((old) => withWay(old, either, label))}
    />
  );
  const wayFields = (either: Either) =>
    distinct(
      either.ways.flatMap((way, index) =>
        way.fields.filter(({ key }) => index === chosenWay(either, draft) || key in problem),
      ),
    );

  const fieldsIn = (items: (Field | Either)[]) =>
    items.flatMap((item) => (item.type === "either" ? wayFields(item) : item));

  function alternatives(either: Either, binding: Binding) {
    const fields = wayFields(either);
    if (!fields.some((field) => binding.shows(field, [field.key]))) return null;
    return [
      waySwitch(either),
      <Fields key="fields" fields={fields} parent={[]} binding={binding} />,
    ];
  }

  const itemView = (binding: Binding) => (item: Field | Either) =>
    item.type === "either" ? (
      alternatives(item, binding)
    ) : (
      <Fields
        key={item.key}
        fields={[withOfferedOptions(item, sections, problem)]}
        parent={[]}
        binding={binding}
      />
    );

  const typicalOf = (items: (Field | Either)[]) => (
    <Typical fields={fieldsIn(items)} parent={[]} binding={binding}>
      {(typical) => items.map(itemView(typical))}
    </Typical>
  );

  return (
    <form
      onSubmit={(event) => event.preventDefault()}
      onPaste={(event) => onPaste(event, binding)}
      noValidate
    >
      {sections.map((section) => {
        if (section === editor?.slot.section) {
          const { root, fields, others } = editor.slot;
          const rest = fieldsIn(section.items).filter(
            (field) => field.key !== root[0] && !fields.includes(field),
          );
          return (
            <Fragment key={section.title}>
              {section.items.filter((item) => item.type === "either").map(waySwitch)}
              {editor.render(binding)}
              <div class="section fields">{typicalOf(rest)}</div>
              {root.length > 0 && (
                <Fold title="Section and material" fields={others} parent={root} {...whole}>
                  <Fields fields={others} parent={root} binding={binding} />
                </Fold>
              )}
            </Fragment>
          );
        }
        const idle = (item: Field | Either) =>
          item.type !== "either" && !binding.shows(item, [item.key]);
        if (section.items.every(idle)) return null;
        const { title, folded, items } = section;
        if (isForLetters(section)) {
          return (
            <LettersSection key={title} section={section} problem={problem}>
              {items.map(itemView(binding))}
            </LettersSection>
          );
        }
        // The question is its own heading.
        if (items[0]?.type === "ask") return items.map(itemView(binding));
        return folded ? (
          <Fold
            key={title}
            title={title}
            fields={fieldsOnShow(section, sections, draft)}
            parent={[]}
            {...whole}
          >
            {items.map(itemView(binding))}
          </Fold>
        ) : (
          <fieldset key={title} class="section">
            <legend>{title}</legend>
            <div class="fields">{typicalOf(items)}</div>
          </fieldset>
        );
      })}
      <KeyboardChoice letters={sections.some(isForLetters) ? letters : undefined} />
    </form>
  );
}
