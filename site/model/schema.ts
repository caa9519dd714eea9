// The shapes that Python's field declarations describe themselves in.
import { unitsField } from "./catalog";
import { folded, type Json, type Problem } from "./problem";

interface Declared {
  key: string;
  label: string;
  symbol?: string;
  help?: string;
  default?: Json;
  when?: Record<string, string[]>;
  per?: string[];
  twin?: string;
  rare?: boolean;
}
interface Measured extends Declared {
  units?: Record<string, string>;
  handyUnits?: string[];
  handyWhen?: [Declared["when"], string[]][];
  keepsUnit?: boolean;
  signed: boolean;
}

export type QuantityField = Measured & { type: "quantity" | "series"; grid?: boolean };
export type PairField = Measured & { type: "pair"; parts: [string, string]; single: boolean };
type CountField = Declared & { type: "count" };
export type TextField = Declared & { type: "text"; suggestions?: string[] };
export type ChoiceField = Declared & {
  type: "choice";
  options: {
    value: string;
    label: string;
    group?: string;
    aliases?: string[];
    when?: Declared["when"];
  }[];
  blank?: string;
  advised?: boolean;
};
export type GroupField = Declared & {
  type: "group";
  fields: Field[];
  shorthand?: string;
  /** The units of all its fields, where another choice decides them. */
  unitsWhen?: [Declared["when"], Pick<Measured, "units" | "handyUnits">][];
};
export type RowsField = Declared & { type: "rows"; fields: Field[]; noun: string };
export type FindField = Declared & { type: "find"; fields: Field[]; optional?: string[] };
export type NamedField = Declared & { type: "named"; entry: Field; noun: string };
export type SeveralField = Declared & {
  type: "several";
  entry: ChoiceField | TextField;
  repeats: boolean;
};
export type AskField = Declared & { type: "ask" };
export type LettersField = Declared & { type: "letters" };
export type Field =
  | LettersField
  | AskField
  | QuantityField
  | PairField
  | CountField
  | TextField
  | ChoiceField
  | GroupField
  | RowsField
  | FindField
  | NamedField
  | SeveralField;

export interface Either {
  type: "either";
  label: string;
  ways: { label: string; fields: Field[] }[];
}
export interface Section {
  title: string;
  folded: boolean;
  items: (Field | Either)[];
}

/** Two ways may share a field. */
export const distinct = (fields: Field[]): Field[] => [
  ...new Map(fields.map((field) => [field.key, field])).values(),
];

export const fieldsOf = (item: Field | Either): Field[] =>
  item.type === "either" ? distinct(item.ways.flatMap((way) => way.fields)) : [item];

/** The option that a value means, however loosely a file spelt it. */
export function chosenOption(field: ChoiceField, value: Json | undefined): string | undefined {
  const spelling = folded(value ?? field.default ?? "");
  return field.options.find((option) =>
    [option.value, ...(option.aliases ?? [])].some((name) => folded(name) === spelling),
  )?.value;
}

export const unitsOf = (problem: Problem): string => chosenOption(unitsField, problem.units) ?? "";

export const topFields = (sections: Section[]): Field[] =>
  sections.flatMap(({ items }) => items).flatMap(fieldsOf);

export function chosenLabel(
  sections: Section[],
  problem: Problem,
  key: string,
): string | undefined {
  const field = topFields(sections).find((other) => other.key === key);
  if (field?.type !== "choice") return undefined;
  return field.options.find(({ value }) => value === chosenOption(field, problem[key]))?.label;
}
