// The values of members, supports and loads that the grid does not draw.

import { Rich } from "../controls/rich";
import { inWords } from "../forms/fold";
import { entriesIn } from "../model/given";
import { type Editing, entryFields, pathOf } from "./context";
import { type Entry, entryOf, NOUNS, namesOf, type Table } from "./model";

const DRAWN: Partial<Record<Table, string[]>> = {
  members: ["from", "to", "type", "hinges"],
  supports: ["type"],
  loads: [
    "node",
    "member",
    "at",
    "fx",
    "fy",
    "m",
    "w",
    "w_mid",
    "over",
    "temperature",
    "temperature_difference",
    "misfit",
  ],
};
const MOST_NAMED = 6;
const MOST_LINES = 12;

/** Entries that hold the same values share a line. */
function linesOf(editing: Editing, table: Table): [Entry[], string][] {
  const fields = entryFields(editing, table).filter(({ key }) => !DRAWN[table]?.includes(key));
  const scope = {
    form: [{ title: "", folded: false, items: editing.fields }],
    draft: {
      problem: { ...editing.structure, kind: "structure", units: editing.units },
      aside: {},
    },
    defaults: false,
  };
  const alike = new Map<string, Entry[]>();
  for (const name of namesOf(editing.structure, table)) {
    const entry = { table, name };
    const held = entryOf(editing.structure, entry);
    const text = entriesIn(fields, held, pathOf(editing, entry).slice(editing.root.length), scope)
      .map(inWords)
      .join("; ");
    if (!text) continue;
    if (!alike.has(text)) alike.set(text, []);
    alike.get(text)?.push(entry);
  }
  return [...alike].map(([text, entries]) => [entries, text]);
}

function heading(table: Table, entries: Entry[]): string {
  const names = entries.map(({ name }) => (table === "loads" ? Number(name) + 1 : name));
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "";
  return `${NOUNS[table]}${names.length > 1 ? "s" : ""} ${names.slice(0, MOST_NAMED).join(", ")}${more}`;
}

export function Undrawn({ editing }: { editing: Editing }) {
  const lines = (Object.keys(DRAWN) as Table[]).flatMap((table) =>
    linesOf(editing, table).map(([entries, text]) => ({ table, entries, text })),
  );
  if (lines.length === 0) return null;
  return (
    <ul class="undrawn" aria-label="Values that are not drawn">
      {lines.slice(0, MOST_LINES).map(({ table, entries, text }) => (
        <li key={table + text}>
          <button
            type="button"
            class="quiet"
            onClick={() => entries[0] && editing.open(entries[0])}
          >
            <b>{heading(table, entries)}</b> <Rich text={text} />
          </button>
        </li>
      ))}
      {lines.length > MOST_LINES && (
        <li class="help">And {lines.length - MOST_LINES} more, each under ⋯ in the tables.</li>
      )}
    </ul>
  );
}
