// The structure as tables, a page at a time.
import { Fragment } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { fieldId } from "../controls/reveal";
import { Segmented } from "../controls/segmented";
import { FieldView } from "../forms/fields";
import { isWithin, OwnRemarks, RemarkLines, useRemarks } from "../forms/remarks";
import { type JsonObject, type Path, withValue } from "../model/problem";
import { type Editing, isSame } from "./context";
import { freeMemberName, freeNodeName, withLoad } from "./edits";
import { isConcentrated, LOAD_KINDS, type LoadKind, nextLoad } from "./loads";
import { NOUNS, namesOf, PIN_LISTS, type Table, tidy, titleOf } from "./model";
import { PasteBox, useTablePaste } from "./paste-box";
import { CELLS, errorId } from "./rows";

interface Props {
  editing: Editing;
  table: Table;
  showTable: (table: Table) => void;
  lengthUnit: string;
  /** How far a new node is put from the last. */
  stride: number;
  memberType: JsonObject;
}

const PAGE = 12;
const TITLES = { nodes: "Nodes", members: "Members", supports: "Supports", loads: "Loads" };

export function Tables(props: Props) {
  const { editing, table, lengthUnit } = props;
  const { structure, selected, faulty, binding, root, fields } = editing;
  const tables = (Object.keys(TITLES) as Table[]).filter((name) =>
    fields.some(({ key }) => key === name),
  );
  const names = namesOf(structure, table);
  const [pages, setPages] = useState<Partial<Record<Table, number>>>({});
  const turnTo = (page: number) => setPages((old) => ({ ...old, [table]: page }));
  const count = Math.max(Math.ceil(names.length / PAGE), 1);
  const page = Math.min(pages[table] ?? 0, count - 1);
  useLayoutEffect(() => {
    const index = selected?.table === table ? names.indexOf(selected.name) : -1;
    if (index >= 0) turnTo(Math.floor(index / PAGE));
  }, [selected, table]);

  const headings = {
    nodes: ["Name", `x (${lengthUnit})`, `y (${lengthUnit})`],
    members: ["Name", "From", "To"],
    supports: ["Node", "Type"],
    loads: ["On", "Way", "Size"],
  }[table];
  const paste = useTablePaste(editing, table, props.memberType);
  const Cells = CELLS[table];
  const path = [...root, table].join("/");
  const stray = PIN_LISTS.find(
    (key) => !faulty && isWithin(binding.refusal?.field, [...root, key]),
  );
  const [listing, setListing] = useState<string>();
  if (stray && listing !== stray) setListing(stray);
  const hinges = fields.find(({ key }) => key === listing);
  return (
    <div class="tables" id={fieldId(path)} tabIndex={-1}>
      <Segmented
        label="Table"
        quiet
        options={tables.map((name) => TITLES[name])}
        chosen={TITLES[table]}
        choose={(title) => props.showTable(title.toLowerCase() as Table)}
      />
      {names.length > 0 && (
        <table class={table} aria-label={TITLES[table]}>
          <thead>
            <tr>
              {headings.map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
              <th>More</th>
            </tr>
          </thead>
          <tbody>
            {names.slice(page * PAGE, (page + 1) * PAGE).map((name, index) => {
              const entry = { table, name };
              return (
                <Fragment key={`${table}${page}/${index}`}>
                  <tr
                    class={isSame(selected, entry) ? "selected" : ""}
                    onPaste={(event) => paste.intoRow(event, page * PAGE + index)}
                  >
                    <Cells editing={editing} entry={entry} />
                    <td>
                      <button
                        type="button"
                        aria-label={`Edit or remove ${titleOf(entry)}`}
                        onClick={() => editing.open(entry)}
                      >
                        ⋯
                      </button>
                    </td>
                  </tr>
                  <RowRemarks path={[...root, table, name]} width={headings.length + 1} />
                  {isSame(faulty, entry) && (
                    <tr>
                      <td colSpan={headings.length + 1} class="field-error" id={errorId}>
                        {binding.refusal?.message}
                      </td>
                    </tr>
                  )}
                </Fragment>
              );
            })}
          </tbody>
        </table>
      )}
      {count > 1 && (
        <div class="toolbar">
          <button
            type="button"
            aria-label="Previous rows"
            disabled={page === 0}
            onClick={() => turnTo(page - 1)}
          >
            ‹
          </button>
          <select
            aria-label="Rows shown"
            value={page}
            onChange={(event) => turnTo(Number(event.currentTarget.value))}
          >
            {Array.from({ length: count }, (_, index) => (
              <option key={index} value={index}>
                {index + 1} of {count}: from {titleOf({ table, name: names[index * PAGE] ?? "" })}
              </option>
            ))}
          </select>
          <button
            type="button"
            aria-label="Next rows"
            disabled={page === count - 1}
            onClick={() => turnTo(page + 1)}
          >
            ›
          </button>
        </div>
      )}
      {binding.refusal?.field === path && <p class="help">{binding.refusal.message}</p>}
      <OwnRemarks path={[...root, table]} />
      <Adders {...props} added={() => turnTo(Math.floor(names.length / PAGE))} />
      <PasteBox key={table} table={table} paste={paste} />
      {paste.fault && (
        <p class="field-error" role="alert">
          {paste.fault}
        </p>
      )}
      {hinges && (
        <div class="fields">
          <FieldView field={hinges} path={[...root, hinges.key]} binding={binding} />
        </div>
      )}
    </div>
  );
}

function RowRemarks({ path, width }: { path: Path; width: number }) {
  const remarks = useRemarks(path).filter(({ text }) => text !== "");
  if (remarks.length === 0) return null;
  return (
    <tr>
      <td colSpan={width}>
        <RemarkLines remarks={remarks} />
      </td>
    </tr>
  );
}

/** A new row starts as a likely guess, so that it is drawn at once. */
function Adders({ editing, table, stride, memberType, added }: Props & { added: () => void }) {
  const { structure, shape } = editing;
  const [nodes, members] = [namesOf(structure, "nodes"), namesOf(structure, "members")];
  const supported = new Set(namesOf(structure, "supports"));
  const unsupported = nodes.find((name) => !supported.has(name));

  function withRow() {
    if (table === "nodes") {
      const [x, y] = [...shape.points.values()].at(-1) ?? [-stride, 0];
      return withValue(structure, [table, freeNodeName(structure)], [tidy(x + stride), y]);
    }
    if (table === "supports") {
      return withValue(structure, [table, unsupported ?? ""], supported.size ? "roller" : "pin");
    }
    const met = new Set([...shape.spans.values()].flatMap(({ from, to }) => [from, to]));
    const loose = nodes.findIndex((name, index) => index > 0 && !met.has(name));
    const [from = "", to = ""] = nodes.slice(loose > 0 ? loose - 1 : -2);
    const name = freeMemberName(structure, from, to);
    return withValue(structure, [table, name], { from, to, ...memberType });
  }

  function addLoad(kind: LoadKind): void {
    const member = members[0] ?? "";
    const at = tidy((shape.spans.get(member)?.length ?? 0) / 2);
    const place: JsonObject = isConcentrated(kind) ? { member, at } : { member };
    editing.change(withLoad(structure, { ...place, ...nextLoad(structure, kind) }));
    added();
  }

  if (table === "loads") {
    return (
      <fieldset class="adders" disabled={members.length === 0}>
        <Segmented label="Add a load" options={LOAD_KINDS} chosen={undefined} choose={addLoad} />
      </fieldset>
    );
  }
  const possible = { nodes: true, members: nodes.length > 1, supports: unsupported !== undefined };
  return (
    <button
      type="button"
      class="adders"
      disabled={!possible[table]}
      onClick={() => {
        editing.change(withRow());
        added();
      }}
    >
      Add a {NOUNS[table]}
    </button>
  );
}
