// A problem's data as a textbook states it, from the same declarations as the form.

import { withOfferedOptions } from "./options";
import { type Draft, isObject, type Json, objectIn, type Path } from "./problem";
import { chosenOption, type Field, type Section, unitsOf } from "./schema";
import type { Table } from "./solution";
import { apartFromUnit, hasOwnUnit, listed, shownText } from "./typed";
import { applies, chosenWay } from "./visibility";

/** `unit` is empty if the text has its own. */
interface Datum {
  label: string;
  text: string;
  unit: string;
  numeric?: boolean;
  /** It is the default, and was not typed. */
  usual?: boolean;
}
export interface GivenSection {
  title: string;
  data: Datum[];
  tables: Table[];
}
export type Entry = Datum | Table;

interface Scope {
  form: Section[];
  draft: Draft;
  /** Whether a field that was left alone is stated, with its default. */
  defaults: boolean;
}

export const isTable = (entry: Entry): entry is Table => "rows" in entry;
export const isDatum = (entry: Entry): entry is Datum => !isTable(entry);
const isBlank = (value: Json | undefined): boolean => shownText(value).trim() === "";
const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const withUnit = ({ text, unit }: Datum): string =>
  unit === "" || unit === "°" ? text + unit : `${text}\u00a0${unit}`;

function labelOf({ label, symbol }: Field): string {
  return symbol && symbol !== label ? `${label} ${symbol}` : label;
}

function measured(label: string, value: Json | undefined, unit: string): Datum[] {
  if (isBlank(value)) return [];
  const typed = shownText(value).replace(/;$/, "");
  const text = typed
    .replace(/(^|[\s,;@(])-/g, "$1−")
    .replace(/\s*@\s*/g, " @ ")
    .replace(/(?<=[a-z])\^([234])\b/gi, (_, power) => "²³⁴".charAt(power - 2));
  return [{ label, text, unit: hasOwnUnit(typed) ? "" : unit, numeric: true }];
}

function wordFor(field: Field, value: Json | undefined): string {
  if (field.type !== "choice") return shownText(value);
  const chosen = chosenOption(field, value);
  return field.options.find((option) => option.value === chosen)?.label ?? shownText(value);
}

/** One row for each, with the columns that any of them uses. */
function tableOf(caption: string, noun: string, rows: [string, Datum[]][]): Table[] {
  const labels: string[] = [];
  for (const [, data] of rows) {
    let next = labels.length;
    for (const { label } of [...data].reverse()) {
      if (labels.includes(label)) next = labels.indexOf(label);
      else labels.splice(next, 0, label);
    }
  }
  const columns = labels.map((heading) => {
    const data = rows.map(([, row]) => row.find(({ label }) => label === heading));
    const units = new Set(data.flatMap((datum) => datum?.unit ?? []));
    const unit = units.size === 1 ? [...units].join() : "";
    const cells = data.map((datum) => (!datum ? "" : unit ? datum.text : withUnit(datum)));
    return { heading, unit, numeric: data.some((datum) => datum?.numeric), cells };
  });
  const table: Table = {
    type: "table",
    caption,
    columns: [
      { heading: labels.includes(noun) ? "At" : noun, unit: "", numeric: false },
      ...columns,
    ],
    rows: rows.map(([name], row) => [name, ...columns.map(({ cells }) => cells[row] ?? "")]),
    footer: [],
    marked: [],
    matrix: false,
  };
  return rows.length > 0 ? [table] : [];
}

/** A table inside a row of another has a column for each of its cells. */
function inOneRow(entry: Entry): Datum[] {
  if (isDatum(entry)) return [entry];
  return entry.rows.flatMap(([name, ...cells]) =>
    entry.columns.slice(1).flatMap(({ heading, unit }, index) => {
      const text = cells[index];
      return text ? [{ label: `${entry.caption} ${name}: ${heading}`, text, unit }] : [];
    }),
  );
}

export function entriesIn(
  fields: Field[],
  object: Json | undefined,
  path: Path,
  scope: Scope,
): Entry[] {
  return fields.flatMap((field) => {
    const own = [...path, field.key];
    if (!applies(field, own, scope.form, scope.draft.problem)) return [];
    const typed = objectIn(object)[field.key];
    if (!isBlank(typed) || !scope.defaults) return entriesOf(field, typed, own, scope);
    return entriesOf(field, field.default, own, scope).map((entry) => ({ ...entry, usual: true }));
  });
}

function entriesOf(field: Field, value: Json | undefined, path: Path, scope: Scope): Entry[] {
  if (isBlank(value)) return [];
  const label = labelOf(field);
  const unit = ("units" in field && field.units?.[unitsOf(scope.draft.problem)]) || "";
  const words = (text: string): Datum[] => (text ? [{ label, text, unit: "" }] : []);
  const inRow = { ...scope, defaults: true };
  switch (field.type) {
    case "quantity":
    case "series": {
      const [text, own] = apartFromUnit(value, field.handyUnits ?? []);
      return measured(label, text, own ?? unit);
    }
    case "count":
      return measured(label, value, unit);
    case "pair":
      if (!Array.isArray(value)) return measured(label, value, unit);
      return field.single
        ? measured(label, value.map(shownText).join(" to "), unit)
        : field.parts.flatMap((part, index) => measured(part, value[index], unit));
    case "choice":
    case "text":
      return words(wordFor(field, value));
    case "several":
      return words(
        listed(value)
          .map((name) => wordFor(field.entry, name))
          .join(", "),
      );
    case "letters":
      return Object.entries(objectIn(value)).flatMap(([name, size]) => measured(name, size, ""));
    case "ask":
      // Only Python has the words for these.
      return [];
    case "find":
      if (!isObject(value)) return words(listed(value).join(", "));
      return entriesIn(field.fields, value, path, { ...scope, defaults: !("between" in value) });
    case "group": {
      const object =
        field.shorthand && typeof value === "string" ? { [field.shorthand]: value } : value;
      return entriesIn(field.fields, object, path, scope);
    }
    case "rows":
      return tableOf(
        label,
        "No.",
        (Array.isArray(value) ? value : []).map((row, index) => [
          String(index + 1),
          entriesIn(field.fields, row, [...path, index], inRow).flatMap(inOneRow),
        ]),
      );
    case "named":
      return tableOf(
        label,
        capitalised(field.noun),
        Object.entries(objectIn(value)).map(([name, entry]) => [
          name,
          entriesOf(field.entry, entry, [...path, name], inRow).flatMap(inOneRow),
        ]),
      );
  }
}

/** The fields of a section, with only the alternatives that are chosen or filled in. */
export function fieldsOnShow({ items }: Section, form: Section[], draft: Draft): Field[] {
  return items
    .flatMap((item) =>
      item.type === "either"
        ? item.ways.flatMap(({ fields }, way) =>
            fields.filter(({ key }) => way === chosenWay(item, draft) || key in draft.problem),
          )
        : item,
    )
    .map((field) => withOfferedOptions(field, form, draft.problem));
}

/** What was typed, and the defaults that the form shows without unfolding. */
export function givenSections(form: Section[], draft: Draft): GivenSection[] {
  const { title: _title, digits: _digits, ...data } = draft.problem;
  return form.flatMap((section) => {
    const scope = { form, draft, defaults: !section.folded };
    const entries = entriesIn(fieldsOnShow(section, form, draft), data, [], scope);
    const parts = { data: entries.filter(isDatum), tables: entries.filter(isTable) };
    return entries.length > 0 ? [{ title: section.title, ...parts }] : [];
  });
}
