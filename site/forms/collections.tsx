// Fields that hold the student's own names, or several choices at once.
import { useState } from "preact/hooks";
import { fieldId } from "../controls/reveal";
import { Segmented } from "../controls/segmented";
import { objectIn, type Path, valueAt, withKeyRenamed } from "../model/problem";
import {
  type ChoiceField,
  chosenOption,
  type NamedField,
  type SeveralField,
} from "../model/schema";
import { listed, nameIn, oneOf } from "../model/typed";
import { isLeft, useUnfinished } from "../platform/unfinished";
import { type Control, LITERAL } from "./controls";
import { FieldView, Labelled, type Props } from "./fields";
import { isWithin } from "./remarks";

interface Naming {
  taken: (name: string) => boolean;
  rename: (name: string) => void;
}
type NameInputProps = Naming & { name: string; attributes: Control["attributes"] };

/** A name changes when the student leaves the field: half a name may be another entry's. */
export function NameInput({ name, taken, rename, attributes }: NameInputProps) {
  const [text = name, setText] = useUnfinished(attributes.id);
  const typed = nameIn(text);
  const clash = text !== name && typed !== name && taken(typed);
  function commit(): void {
    if (clash) return;
    setText();
    if (typed && text !== name && typed !== name) rename(typed);
  }
  return (
    <div class="name">
      <input
        {...attributes}
        {...LITERAL}
        aria-invalid={clash}
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
        onBlur={(event) => isLeft(event) && commit()}
        onKeyDown={(event) => event.key === "Enter" && commit()}
      />
      {clash && (
        <p class="field-error" role="alert">
          Name in use.
        </p>
      )}
    </div>
  );
}

/** `path` is that of the entry, and ends with its name. */
export function NameField({ label, path, ...naming }: Naming & { label: string; path: Path }) {
  return (
    <Labelled path={[...path, "name"]} label={label}>
      {(attributes) => <NameInput name={String(path.at(-1))} attributes={attributes} {...naming} />}
    </Labelled>
  );
}

export function NamedView({ field, path, binding }: Props<NamedField>) {
  const table = objectIn(valueAt(binding.problem, path));
  const taken = (name: string) => Object.hasOwn(table, name);
  const [added = "", setAdded] = useUnfinished(fieldId(path.join("/")));
  const name = nameIn(added);
  const empty = field.entry.type === "group" ? {} : "";
  const keep: typeof binding.set = (inner, value) =>
    binding.set(inner, inner.length === path.length + 1 ? (value ?? empty) : value);
  return (
    <fieldset class="rows wide">
      <legend>{field.label}</legend>
      {field.help && <p class="help">{field.help}</p>}
      {Object.keys(table).map((key, index) => (
        <fieldset class="row fields" key={index} aria-label={`${field.noun} ${key}`}>
          <NameField
            label="Name"
            path={[...path, key]}
            taken={taken}
            rename={(next) => binding.set(path, withKeyRenamed(table, key, next))}
          />
          <FieldView
            field={field.entry}
            path={[...path, key]}
            binding={{ ...binding, set: keep }}
          />
          <button
            type="button"
            class="quiet remove"
            aria-label={`Remove ${field.noun} ${key}`}
            onClick={() => binding.set([...path, key], undefined)}
          >
            Remove
          </button>
        </fieldset>
      ))}
      {binding.refusal?.field === path.join("/") && (
        <p class="field-error">{binding.refusal.message}</p>
      )}
      <div class="toolbar">
        <input
          {...LITERAL}
          id={fieldId(path.join("/"))}
          aria-label={`Name of a new ${field.noun}`}
          placeholder="Name"
          value={added}
          onInput={(event) => setAdded(event.currentTarget.value)}
        />
        <button
          type="button"
          disabled={!name || taken(name)}
          onClick={() => {
            binding.set([...path, name], empty);
            setAdded();
          }}
        >
          Add {oneOf(field.noun)}
        </button>
      </div>
    </fieldset>
  );
}

type TogglesProps = Props<SeveralField> & { entry: ChoiceField };

export function Toggles({ field, entry, path, binding }: TogglesProps) {
  const chosen = listed(valueAt(binding.problem, path)).map((name) => chosenOption(entry, name));
  const values = entry.options.map(({ value }) => value);
  function toggle(toggled: string): void {
    const next = values.filter((value) => chosen.includes(value) !== (value === toggled));
    binding.set(path, next.length > 0 ? next : undefined);
  }
  return (
    <fieldset class="segmented wide">
      <legend>{field.label}</legend>
      <div>
        {entry.options.map(({ value, label }, index) => (
          <button
            key={value}
            type="button"
            id={index === 0 ? fieldId(path.join("/")) : undefined}
            aria-pressed={chosen.includes(value)}
            onClick={() => toggle(value)}
          >
            {label}
          </button>
        ))}
      </div>
      {isWithin(binding.refusal?.field, path) && (
        <p class="field-error">{binding.refusal?.message}</p>
      )}
    </fieldset>
  );
}

const MIXED = "Mixed";

/** One choice for all, or a list of them. */
export function OneOrEach({ field, entry, path, binding }: TogglesProps) {
  const value = valueAt(binding.problem, path);
  const names = listed(value ?? field.default);
  const [typing, setTyping] = useState(false);
  const single = names.length === 1 ? chosenOption(entry, names[0]) : undefined;
  const chosen = entry.options.find((option) => !typing && option.value === single)?.label ?? MIXED;
  const { refusal } = binding;
  function choose(label: string): void {
    const option = entry.options.find((other) => other.label === label);
    setTyping(!option);
    if (option) binding.set(path, option.value);
  }
  const labels = [...entry.options.map(({ label }) => label), MIXED];
  return (
    <>
      <Segmented label={field.label} options={labels} chosen={chosen} choose={choose} />
      {chosen === MIXED && (
        <Labelled
          wide
          path={path}
          label="Each in turn"
          help={field.help}
          error={isWithin(refusal?.field, path) ? refusal?.message : undefined}
        >
          {(attributes) => (
            <input
              {...attributes}
              {...LITERAL}
              value={typeof value === "string" ? value : names.join(", ")}
              onInput={(event) => {
                setTyping(true);
                binding.set(path, event.currentTarget.value);
              }}
            />
          )}
        </Labelled>
      )}
    </>
  );
}
