// Between a problem's values and the text in an input. Python does all the real parsing.
import type { Json } from "./problem";
import { hasMinus, hasSize, negated } from "./signs";

/** A converted value is shown short, but stays exact in the problem until it is edited. */
export function shownText(value: Json | undefined): string {
  if (value === undefined || value === null) return "";
  if (typeof value === "number") return String(Number(value.toPrecision(7)));
  if (typeof value === "string") return value;
  if (!Array.isArray(value)) return JSON.stringify(value);
  // Rows of a grid each end in a semicolon, so that a single row stays a row.
  if (value.some(Array.isArray)) return value.map((row) => `${shownText(row)};`).join(" ");
  const runs: { text: string; count: number }[] = [];
  // A short list with a zero in it is likely to be a point: 6, 0, 0.
  if (value.length <= 3 && value.includes(0)) return value.map(shownText).join(", ");
  for (const text of value.map(shownText)) {
    const last = runs.at(-1);
    if (last?.text === text && !text.includes("@")) last.count += 1;
    else runs.push({ text, count: 1 });
  }
  return runs.map(({ text, count }) => (count > 1 ? `${count}@${text}` : text)).join(", ");
}

/** Plain numbers are stored as numbers; anything else is kept just as it was typed. */
export function storedValue(text: string): Json | undefined {
  if (text === "") return undefined;
  const number = Number(text);
  return Number.isFinite(number) && shownText(number) === text ? number : text;
}

/** The letters of a sum that name no unit. */
const ARITHMETIC =
  /(?:sin|cos|tan)\s*(?:\([^)]*\)?|[\p{N}.,\s]*(?:°|deg|rad)?)|sqrt|pi|π|x|[\p{N}.,]e|'\d{3}/giu;

export const hasOwnUnit = (text: string): boolean =>
  /[a-z'"#°′″’”]/i.test(text.replace(ARITHMETIC, ""));

const shortened = (text: string): string =>
  /^-?\d*\.\d{8,}(e-?\d+)?$/.test(text) ? shownText(Number(text)) : text;

/** The text of a value, and which of these units stands for all of it, if one does. */
export function apartFromUnit(value: Json | undefined, units: string[]): [string, string?] {
  const entries = (Array.isArray(value) ? value : [value]).map(shownText);
  for (const unit of units) {
    if (!entries.every((entry) => entry.endsWith(` ${unit}`))) continue;
    const bare = entries.map((entry) => shortened(entry.slice(0, -unit.length - 1)));
    if (bare.length === 0 || bare.some(hasOwnUnit)) continue;
    return [shownText(bare).replace(/^\[(.*)\]$/, "$1"), unit];
  }
  return [shownText(value)];
}

/** The reverse. Brackets put a whole list under its unit. */
export const underUnit = (text: string, unit: string, isList: boolean): string =>
  isList && !/^[\d.]+$/.test(text) ? `[${text}] ${unit}` : `${text} ${unit}`;

/** The entries of a list that may have been typed as text, with commas between. */
export function listed(value: Json | undefined): string[] {
  const entries =
    typeof value === "string" ? value.split(/[,;،؛\t\n]/) : Array.isArray(value) ? value : [];
  return entries.map(nameIn).filter(Boolean);
}

/** A name as Python reads it. */
export const nameIn = (value: Json | undefined): string =>
  (typeof value === "number" ? String(value) : shownText(value)).trim().replace(/\s+/g, " ");

export const withOtherSign = (text: string): string =>
  hasSize(text) || hasMinus(text) ? negated(text) : `-${text}`;

export const oneOf = (noun: string): string => `${/^[aeio]/.test(noun) ? "an" : "a"} ${noun}`;
