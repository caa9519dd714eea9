// A declared field, with its label, help and error.

import type { ComponentChildren } from "preact";
import { GuideLink } from "../controls/guide-link";
import { fieldId } from "../controls/reveal";
import { Rich } from "../controls/rich";
import type { Edit } from "../model/problem";
import { isObject, type Json, type Path, type Problem, valueAt, withValue } from "../model/problem";
import {
  type Field,
  type GroupField,
  type PairField,
  type RowsField,
  unitsOf,
} from "../model/schema";
import type { Refusal } from "../model/solution";
import { oneOf, shownText } from "../model/typed";
import { AskView } from "./ask";
import { NamedView, OneOrEach, Toggles } from "./collections";
import {
  ChoiceInput,
  type Control,
  CountInput,
  ListInput,
  QuantityInput,
  TextInput,
} from "./controls";
import { LetterValues } from "./letters";
import { FindView, MethodPicker } from "./method";
import { isWithin, OwnRemarks, RemarkLines, useRemarks } from "./remarks";
import { Typical } from "./typical";

export interface Binding {
  problem: Problem;
  refusal?: Refusal;
  set: (path: Path, value: Json | undefined) => void;
  edit: Edit;
  shows: (field: Field, path: Path) => boolean;
}
export interface Props<F> {
  field: F;
  path: Path;
  binding: Binding;
}

export function Fields({
  fields,
  parent,
  binding,
}: {
  fields: Field[];
  parent: Path;
  binding: Binding;
}) {
  return fields
    .filter((field) => binding.shows(field, [...parent, field.key]))
    .map((field) => (
      <FieldView key={field.key} field={field} path={[...parent, field.key]} binding={binding} />
    ));
}

export function FieldView({ field, path, binding }: Props<Field>) {
  const value = valueAt(binding.problem, path);
  const error = isWithin(binding.refusal?.field, path) ? binding.refusal?.message : undefined;
  if (field.type === "rows") return <RowsView field={field} path={path} binding={binding} />;
  if (field.type === "pair") return <PairView field={field} path={path} binding={binding} />;
  if (field.type === "group") return <GroupView field={field} path={path} binding={binding} />;
  if (field.type === "named") return <NamedView field={field} path={path} binding={binding} />;
  if (field.type === "letters") return <LetterValues field={field} path={path} binding={binding} />;
  if (field.type === "ask") return <AskView field={field} path={path} binding={binding} />;
  if (field.type === "find") return <FindView field={field} path={path} binding={binding} />;
  if (field.type === "choice" && field.advised) {
    return <MethodPicker field={field} path={path} binding={binding} />;
  }
  if (field.type === "several" && field.entry.type === "choice") {
    const View = field.repeats ? OneOrEach : Toggles;
    return <View field={field} entry={field.entry} path={path} binding={binding} />;
  }
  const wide =
    field.type === "series" ||
    field.key === "title" ||
    (field.help?.length ?? 0) > 55 ||
    (field.type === "choice" && field.options.some(({ label }) => label.length > 15));
  return (
    <Labelled
      path={path}
      label={field.label}
      symbol={field.symbol}
      help={field.help}
      guide={guideTo(field)}
      error={error}
      wide={wide}
    >
      {(attributes) => {
        const control = { value, set: (next?: Json) => binding.set(path, next), attributes };
        switch (field.type) {
          case "choice":
            return <ChoiceInput field={field} {...control} />;
          case "text":
            return <TextInput field={field} {...control} />;
          case "several":
            return <ListInput {...control} />;
          case "count":
            return <CountInput placeholder={shownText(field.default)} {...control} />;
          default:
            return <QuantityInput field={field} units={unitsOf(binding.problem)} {...control} />;
        }
      }}
    </Labelled>
  );
}

function guideTo(field: Field): ComponentChildren {
  if (field.type === "series") return <GuideLink to="values" />;
  return field.type === "quantity" && field.signed && <GuideLink to="signs" />;
}

/** The binding for the fields of a group, which may be written as its shorthand. */
export function insideGroup(field: GroupField, path: Path, binding: Binding): Binding {
  const { shorthand } = field;
  const value = valueAt(binding.problem, path);
  const short = shorthand && typeof value === "string";
  const problem = short
    ? withValue(binding.problem, path, { [shorthand]: value })
    : binding.problem;
  const set: Binding["set"] = (inner, next) => {
    const whole = valueAt(withValue(problem, inner, next), path);
    const keys = isObject(whole) ? Object.keys(whole) : [];
    const alone = shorthand && keys.length === 1 && valueAt(whole, [shorthand]);
    // An entry of a table has no key of its own, and stays when it is emptied.
    if (keys.length === 0 && field.key) binding.set(path, undefined);
    else if (shorthand) binding.set(path, typeof alone === "string" ? alone : whole);
    else binding.set(inner, next);
  };
  const refusal =
    short && binding.refusal?.field === path.join("/")
      ? { ...binding.refusal, field: [...path, shorthand].join("/") }
      : binding.refusal;
  return { ...binding, problem, set, refusal };
}

function GroupView({ field, path, binding }: Props<GroupField>) {
  return (
    <>
      {field.help && <p class="help wide">{field.help}</p>}
      <Typical fields={field.fields} parent={path} binding={insideGroup(field, path, binding)}>
        {(typical) => <Fields fields={field.fields} parent={path} binding={typical} />}
      </Typical>
      <OwnRemarks path={path} />
    </>
  );
}

interface LabelledProps {
  path: Path;
  label: string;
  symbol?: string;
  help?: string;
  guide?: ComponentChildren;
  error?: string;
  wide?: boolean;
  children: (attributes: Control["attributes"]) => ComponentChildren;
}

export function Labelled({
  path,
  label,
  symbol,
  help,
  guide,
  error,
  wide,
  children,
}: LabelledProps) {
  const name = path.join("/");
  const id = fieldId(name);
  const remarks = useRemarks(path).filter(() => !error);
  const needed = remarks.some(({ kind }) => kind === "need");
  const describedBy = error || help || remarks.length > 0 ? `${id}-said` : undefined;
  return (
    <div class={`field${wide ? " wide" : ""}${needed ? " needed" : ""}`}>
      <label for={id}>
        {label}
        {symbol && (
          <var>
            {" "}
            <Rich text={symbol} />
          </var>
        )}
      </label>
      {children({ id, name, "aria-invalid": Boolean(error), "aria-describedby": describedBy })}
      <div id={`${id}-said`}>
        {error && <p class="field-error">{error}</p>}
        <RemarkLines remarks={remarks} />
        {!error && help && (
          <p class="help">
            {help} {guide}
          </p>
        )}
      </div>
    </div>
  );
}

function PairView({ field, path, binding }: Props<PairField>) {
  const value = valueAt(binding.problem, path);
  const pair = Array.isArray(value) ? value : [value, field.single ? value : undefined];
  const faulty = binding.refusal?.field;
  const parts = field.parts.map((part, index) => {
    const own = [...path, index];
    const refused = isWithin(faulty, own) || (index === 0 && faulty === path.join("/"));
    const set = (next: Json | undefined) => {
      const both = [0, 1].map((at) => (at === index ? next : pair[at]) ?? "");
      binding.set(path, both.every((entry) => entry === "") ? undefined : both);
    };
    return (
      <Labelled
        key={part}
        path={own}
        label={part}
        error={refused ? binding.refusal?.message : undefined}
      >
        {(attributes) => (
          <QuantityInput
            field={field}
            units={unitsOf(binding.problem)}
            value={pair[index]}
            set={set}
            attributes={attributes}
          />
        )}
      </Labelled>
    );
  });
  return (
    <>
      {parts}
      <OwnRemarks path={path} />
    </>
  );
}

function RowsView({ field, path, binding }: Props<RowsField>) {
  const value = valueAt(binding.problem, path);
  const rows = Array.isArray(value) ? value : [];
  return (
    <fieldset class="rows wide">
      <legend>{field.label}</legend>
      {field.help && <p class="help">{field.help}</p>}
      {rows.map((_, index) => (
        <fieldset class="row fields" key={index} aria-label={`${field.noun} ${index + 1}`}>
          <Typical fields={field.fields} parent={[...path, index]} binding={binding}>
            {(typical) => (
              <Fields fields={field.fields} parent={[...path, index]} binding={typical} />
            )}
          </Typical>
          <button
            type="button"
            class="quiet remove"
            aria-label={`Remove ${field.noun} ${index + 1}`}
            onClick={() => binding.set([...path, index], undefined)}
          >
            Remove
          </button>
        </fieldset>
      ))}
      {binding.refusal?.field === path.join("/") && (
        <p class="field-error">{binding.refusal.message}</p>
      )}
      <OwnRemarks path={path} />
      <button
        type="button"
        id={fieldId(path.join("/"))}
        onClick={() => binding.set(path, [...rows, {}])}
      >
        Add {oneOf(field.noun)}
      </button>
    </fieldset>
  );
}
