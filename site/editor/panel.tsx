// Every field of the selected node, member, support or load, the rare ones folded away.
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { fieldId } from "../controls/reveal";
import { NameField } from "../forms/collections";
import { type Binding, Fields, FieldView, insideGroup, Labelled } from "../forms/fields";
import { isWithin } from "../forms/remarks";
import { objectIn, type Path, valueAt } from "../model/problem";
import type { Field } from "../model/schema";
import { listed, nameIn } from "../model/typed";
import { type Editing, entryField, entryFields, isSame, pathOf } from "./context";
import { isBar } from "./deck";
import { withHinge, without } from "./edits";
import { EndPicker, PlacePicker, rename } from "./inputs";
import { DirectionButtons, SizeInput, useSizing } from "./load-inputs";
import { HEAT_KEYS, isConcentrated, kindOf } from "./loads";
import { type Entry, entryOf, isHinge, loadsOf, refers, type Shape, titleOf } from "./model";

interface Props {
  editing: Editing;
  entry: Entry;
}

const errorAt = ({ refusal }: Binding, path: Path): string | undefined =>
  isWithin(refusal?.field, path) ? refusal?.message : undefined;
const among = (fields: Field[], keys: string[], wanted = true): Field[] =>
  fields.filter(({ key }) => keys.includes(key) === wanted);

export function Panel({ editing, entry }: Props) {
  const { binding, structure } = editing;
  const path = pathOf(editing, entry);
  const Body = BODIES[entry.table];
  const own =
    entry.table === "nodes" ? ["0", "1"] : entryFields(editing, entry.table).map((f) => f.key);
  // Any other fault is shown by its field.
  const whole =
    isSame(editing.faulty, entry) &&
    !own.some((key) => errorAt(binding, [...path, key])) &&
    !(entry.table === "nodes" && binding.refusal?.field === path.join("/")) &&
    !(entry.table === "supports" && typeof entryOf(structure, entry) === "string");
  return (
    <section class="panel" id={fieldId(path.join("/"))} aria-label={titleOf(entry)} tabIndex={-1}>
      <div class="panel-head">
        <h2>{titleOf(entry)}</h2>
        <button
          type="button"
          class="quiet"
          onClick={() => {
            editing.change(without(structure, entry));
            editing.select();
          }}
        >
          Remove
        </button>
        <button type="button" class="quiet" onClick={() => editing.select()}>
          Done
        </button>
      </div>
      {whole && <p class="field-error">{binding.refusal?.message}</p>}
      <div class="fields">
        <Body editing={editing} entry={entry} />
      </div>
    </section>
  );
}

interface MoreProps {
  summary: string;
  fields: Field[];
  path: Path;
  binding: Binding;
}

/** Open from the start if it holds anything, so that nothing acts unseen. */
function More({ summary, fields, path, binding }: MoreProps) {
  const holds = ({ key }: Field) => valueAt(binding.problem, [...path, key]) !== undefined;
  const [open, setOpen] = useState(() => fields.some(holds));
  const faulty = fields.some(({ key }) => errorAt(binding, [...path, key]));
  return (
    <details
      class="wide"
      open={open || faulty}
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <summary>{summary}</summary>
      <div class="fields">
        <Fields fields={fields} parent={path} binding={binding} />
      </div>
    </details>
  );
}

function Name({ editing, entry }: Props) {
  return (
    <NameField
      label="Name"
      path={pathOf(editing, entry)}
      taken={(name) => entryOf(editing.structure, { ...entry, name }) !== undefined}
      rename={(name) => rename(editing, entry, name)}
    />
  );
}

/** The way to the support and loads that stand on a node or member. */
function Carried({ editing, entry: { table, name } }: Props) {
  const { structure } = editing;
  const entries = loadsOf(structure).flatMap((load, index): Entry[] =>
    refers(objectIn(load)[table === "nodes" ? "node" : "member"], name)
      ? [{ table: "loads", name: String(index) }]
      : [],
  );
  const support: Entry = { table: "supports", name };
  if (table === "nodes" && entryOf(structure, support) !== undefined) entries.unshift(support);
  return (
    <div class="buttons wide">
      {entries.map((entry) => (
        <button key={titleOf(entry)} type="button" onClick={() => editing.open(entry)}>
          Edit {titleOf(entry)}
        </button>
      ))}
    </div>
  );
}

const THROUGH = "through_pins";
const OWN_FOLDS = ["releases", "end_springs", "haunches", "section"];

const canRunThrough = ({ spans }: Shape, node: string): boolean =>
  [...spans.values()].filter(({ from, to }) => from === node || to === node).length > 2;

function NodeBody({ editing, entry }: Props) {
  const { binding, structure } = editing;
  const position = entryField(editing, "nodes");
  const hinged = isHinge(structure, entry.name);
  const through = listed(structure[THROUGH]).includes(entry.name);
  const set: Binding["set"] = (path, value) => binding.set(path, value ?? ["", ""]);
  return (
    <>
      {position && (
        <FieldView field={position} path={pathOf(editing, entry)} binding={{ ...binding, set }} />
      )}
      <Name editing={editing} entry={entry} />
      <label class="tick-box">
        <input
          type="checkbox"
          checked={hinged}
          onChange={() => editing.change(withHinge(structure, entry.name, !hinged))}
        />
        Hinge
      </label>
      {(through || canRunThrough(editing.shape, entry.name)) && (
        <label class="tick-box wide">
          <input
            type="checkbox"
            checked={through}
            onChange={() => editing.change(withHinge(structure, entry.name, !through, THROUGH))}
          />
          A pin that members run on through
        </label>
      )}
      <Carried editing={editing} entry={entry} />
    </>
  );
}

function MemberBody({ editing, entry }: Props) {
  const { binding } = editing;
  const [path, fields] = [pathOf(editing, entry), entryFields(editing, "members")];
  const bar = isBar(editing.structure, entry.name);
  const holds = (key: string) => valueAt(binding.problem, [...path, key]) !== undefined;
  const ends = ["from", "to"];
  const usual = ["type", "hinges", ...(bar || holds("only") ? ["only"] : [])];
  return (
    <>
      {among(fields, ends).map(({ key, label }) => (
        <Labelled
          key={key}
          path={[...path, key]}
          label={label}
          error={errorAt(binding, [...path, key])}
        >
          {(attributes) => <EndPicker {...{ editing, entry, attributes }} end={key} />}
        </Labelled>
      ))}
      <Name editing={editing} entry={entry} />
      <Fields
        fields={among(fields, usual).map((field) => ({ ...field, help: undefined }))}
        parent={path}
        binding={binding}
      />
      <Carried editing={editing} entry={entry} />
      <More
        summary="Its own section and material"
        fields={among(fields, [...ends, ...usual, "only", ...OWN_FOLDS], false)}
        {...{ path, binding }}
      />
      {among(fields, OWN_FOLDS)
        .filter(({ key }) => !bar || key === "section" || holds(key))
        .map((field) => (
          <More key={field.key} summary={field.label} fields={[field]} {...{ path, binding }} />
        ))}
    </>
  );
}

function SupportBody({ editing, entry }: Props) {
  const [path, group] = [pathOf(editing, entry), entryField(editing, "supports")];
  if (group?.type !== "group") return null;
  const binding = insideGroup(group, path, editing.binding);
  const spring = nameIn(valueAt(binding.problem, [...path, "type"])) === "spring";
  const usual = spring ? ["type", "kx", "ky", "kr"] : ["type", "angle"];
  return (
    <>
      <Fields fields={among(group.fields, usual)} parent={path} binding={binding} />
      <More
        summary={spring ? "Lift-off and settlement" : "Springs, lift-off and settlement"}
        fields={among(group.fields, usual, false)}
        {...{ path, binding }}
      />
      <div class="buttons wide">
        <button type="button" onClick={() => editing.open({ ...entry, table: "nodes" })}>
          Edit node {entry.name}
        </button>
      </div>
    </>
  );
}

function LoadBody({ editing, entry }: Props) {
  const [path, fields] = [pathOf(editing, entry), entryFields(editing, "loads")];
  const load = objectIn(entryOf(editing.structure, entry));
  const [kind, sizing] = [kindOf(load), useSizing(editing, entry)];
  const arrowed = sizing.directions.length > 0;
  // An emptied size keeps its key, so that the load keeps its kind.
  const set: Binding["set"] = (inner, value) =>
    editing.binding.set(inner, inner.at(-1) === sizing.key ? (value ?? "") : value);
  const binding = { ...editing.binding, set };
  const onNode = "node" in load && !("member" in load);
  const heat = kind === "Heat" ? HEAT_KEYS.filter((key) => key !== sizing.key) : [];
  const usual = [
    "case",
    ...heat,
    arrowed ? "" : sizing.key,
    isConcentrated(kind) && !onNode ? "at" : "",
  ];
  const place = onNode ? "node" : "member";
  const related = kind === "Spread" ? ["over", "direction"] : kind ? ["fx", "fy", "m"] : undefined;
  const rare = among(
    fields,
    [...usual, sizing.key, place, kind === "Spread" ? "w_mid" : ""],
    false,
  ).filter(
    ({ key }) =>
      key in load ||
      errorAt(binding, [...path, key]) ||
      (related ? arrowed && related.includes(key) : key !== "node"),
  );
  const sizePath = [...path, sizing.key];
  const endError = errorAt(binding, [...sizePath, 1]);
  return (
    <>
      {arrowed && (
        <>
          <DirectionButtons sizing={sizing} />
          <Labelled
            path={sizePath}
            label="Size"
            error={endError ? undefined : errorAt(binding, sizePath)}
          >
            {(attributes) => <SizeInput {...{ sizing, attributes }} part={0} />}
          </Labelled>
        </>
      )}
      {kind === "Spread" && (
        <>
          <Labelled path={[...sizePath, 1]} label="Size at the end" error={endError}>
            {(attributes) => <SizeInput {...{ sizing, attributes }} part={1} />}
          </Labelled>
          <Labelled
            path={[...path, "w_mid"]}
            label="Parabolic: size at the middle"
            error={errorAt(binding, [...path, "w_mid"])}
          >
            {(attributes) => <SizeInput {...{ sizing, attributes }} part={2} />}
          </Labelled>
        </>
      )}
      <Fields fields={among(fields, usual.slice(1))} parent={path} binding={binding} />
      <Labelled path={[...path, place]} label="Acts on" error={errorAt(binding, [...path, place])}>
        {(attributes) => <PlacePicker {...{ editing, entry, attributes }} />}
      </Labelled>
      <Fields fields={among(fields, ["case"])} parent={path} binding={binding} />
      {rare.length > 0 && (
        <More
          summary={kind === "Spread" ? "Part of the member, or on a slope" : "Other components"}
          fields={rare}
          {...{ path, binding }}
        />
      )}
    </>
  );
}

const BODIES: Record<Entry["table"], (props: Props) => ComponentChildren> = {
  nodes: NodeBody,
  members: MemberBody,
  supports: SupportBody,
  loads: LoadBody,
};
