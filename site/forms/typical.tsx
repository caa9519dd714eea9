// Fields that few questions give wait behind a button, which says what each is taken to be.
import type { ComponentChildren } from "preact";
import { useContext, useRef, useState } from "preact/hooks";
import { type Path, valueAt } from "../model/problem";
import { chosenOption, type Field } from "../model/schema";
import { shownText } from "../model/typed";
import type { Binding } from "./fields";
import { isWithin, Remarks } from "./remarks";

interface Props {
  fields: Field[];
  parent: Path;
  binding: Binding;
  /** Draws the fields, with a binding that shows none of those that wait. */
  children: (binding: Binding) => ComponentChildren;
}

function withDefault(field: Field): string {
  const usual =
    field.type === "choice"
      ? field.options.find(({ value }) => value === chosenOption(field, undefined))?.label
      : shownText(field.default);
  return usual ? `${field.label}: ${usual}` : field.label;
}

export function Typical({ fields, parent, binding, children }: Props) {
  const [all, setAll] = useState(false);
  // A field that has been in use stays, so that it never goes while it is being emptied.
  const used = useRef(new Set<string>()).current;
  const spokenOf = [binding.refusal, ...useContext(Remarks)].map((remark) => remark?.field);
  const waiting = fields.filter((field) => {
    const path = [...parent, field.key];
    if (!field.rare || !binding.shows(field, path)) return false;
    const filled = valueAt(binding.problem, path) !== undefined;
    if (filled || spokenOf.some((said) => isWithin(said, path))) used.add(field.key);
    return !all && !used.has(field.key);
  });
  const shows: Binding["shows"] = (field, path) =>
    !waiting.some(({ key }) => key === field.key && path.length === parent.length + 1) &&
    binding.shows(field, path);
  return (
    <>
      {children({ ...binding, shows })}
      {waiting.length > 0 && (
        <button type="button" class="quiet more wide" onClick={() => setAll(true)}>
          More <small>{waiting.map(withDefault).join(" · ")}</small>
        </button>
      )}
    </>
  );
}
