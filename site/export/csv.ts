// A table as a spreadsheet reads it.

import { richParts } from "../controls/rich";
import type { Table } from "../model/solution";
import { download } from "../platform/files";
import { partName } from "./names";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const NUMBER = /^([−+]?)((?:0|[1-9]\d*)(?:\.\d+)?)(?:×10(⁻?)([⁰¹²³⁴-⁹]+))?(%?)$/;
const WITH_UNIT = /^(\S+?)(°| (?:k?N|kip|lb|mm?|ft|in|rad)(?:[·/]\S+|[²³⁴])?)$/;
const UNIT_IN_CAPTION = /\(((?:k?N|kip|lb)(?:·\S+)?)\)$/;
// The row of a moment distribution that the unit in its caption does not cover.
const FACTORS = "DF";
const FORMULA = /^[\s\p{C}]*[=+\-@＝＋－＠]/u;
// Names such as 1-2, 007 and 1E5, which a spreadsheet would turn into dates and numbers.
const MISTAKEN = /^\s*(\d+([-/:]\d+)+|0\d+|[\d.]+e[-+]?\d+|\(\d+\))\s*$/i;

interface Column {
  heading: string;
  unit: string;
  cells: string[];
}

const plain = (text: string): string =>
  richParts(text)
    .map((part, index) => (index % 2 ? `_${part}` : part))
    .join("");

function asNumber(text: string, decimalMark: string): string | undefined {
  const [, sign, digits, negativePower, power, percent] = NUMBER.exec(text) ?? [];
  if (!digits) return undefined;
  const exponent = [...(power ?? "")].map((digit) => SUPERSCRIPTS.indexOf(digit)).join("");
  const scale = power ? `E${negativePower ? "-" : "+"}${exponent}` : "";
  return (sign === "−" ? "-" : "") + digits.replace(".", decimalMark) + scale + percent;
}

function asText(text: string): string {
  const guarded = FORMULA.test(text) || MISTAKEN.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/** Units written in the cells move to the heading or, if they differ, to a column of their own. */
function withBareNumbers(column: Column): Column[] {
  const split = column.cells.map((cell) => WITH_UNIT.exec(cell)?.slice(1) ?? [cell]);
  const numbers = split.map(([number = ""]) => number);
  const units = split.map(([, unit = ""]) => unit.trim());
  const [unit, ...others] = new Set(units.filter((_, row) => numbers[row]));
  const measured = units.some(Boolean) && numbers.every((text) => !text || NUMBER.test(text));
  if (column.unit || !measured) return [column];
  if (unit && others.length === 0) return [{ ...column, unit, cells: numbers }];
  return [
    { ...column, cells: numbers },
    { heading: "Unit", unit: "", cells: units },
  ];
}

function columnsOf(table: Table): Column[] {
  const rows = table.footer.length > 0 ? [...table.rows, table.footer] : table.rows;
  const groups = (table.groups ?? []).flatMap(([text, span]) => Array<string>(span).fill(text));
  const [, common = ""] = UNIT_IN_CAPTION.exec(table.caption) ?? [];
  const mixed = common && rows.some(([name]) => name === FACTORS);
  const columns = table.columns.flatMap(({ heading, unit, numeric }, index) =>
    withBareNumbers({
      // A matrix's empty corner carries its name.
      heading: [groups[index], heading].filter(Boolean).join(": ") || (index ? "" : table.caption),
      unit: unit || (numeric && !mixed ? common : ""),
      cells: rows.map((row) => row[index] ?? ""),
    }),
  );
  const units = rows.map(([name]) => (name === FACTORS ? "" : common));
  return mixed ? [...columns, { heading: "Unit", unit: "", cells: units }] : columns;
}

/** Where decimals take a comma, Excel expects semicolons between the cells. */
function toCsv(table: Table, decimalMark: "." | ","): string {
  const columns = columnsOf(table);
  const headings = columns.map(({ heading, unit }) =>
    asText(plain(unit ? `${heading} (${unit})`.trim() : heading)),
  );
  const rows = (columns[0]?.cells ?? []).map((_, row) =>
    columns.map(
      ({ cells: { [row]: cell = "" } }) => asNumber(cell, decimalMark) ?? asText(plain(cell)),
    ),
  );
  const lines = [headings, ...rows].map((cells) => cells.join(decimalMark === "," ? ";" : ","));
  // Without the byte-order mark, Excel reads the file in a Windows code page.
  return `\ufeff${lines.join("\r\n")}\r\n`;
}

export function saveTable(table: Table, name: string): void {
  const decimalMark = (0.5).toLocaleString().includes(",") ? "," : ".";
  const file = new Blob([toCsv(table, decimalMark)], { type: "text/csv;charset=utf-8" });
  download(file, partName(name || "table"), "csv");
}
