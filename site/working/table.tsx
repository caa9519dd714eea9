import { createContext } from "preact";
import { useContext, useMemo } from "preact/hooks";
import { DownloadIcon, useSavers } from "../controls/downloads";
import { isPlain, Rich, richParts } from "../controls/rich";
import type { Table } from "../model/solution";
import { kept } from "./unchanged";

export const TableNamer = createContext((table: Table) => table.caption);

function classesOf({ columns, groups = [] }: Table) {
  const starts = new Set<number>();
  let column = 0;
  for (const [, span] of groups) {
    if (column) starts.add(column);
    column += span;
  }
  return columns.map(
    ({ numeric }, index) =>
      [numeric && "number", starts.has(index) && "group-start"].filter(Boolean).join(" ") ||
      undefined,
  );
}

interface RowProps extends Pick<Table, "marked"> {
  cells: string[];
  classes: (string | undefined)[];
  at: number;
}

const Row = kept(({ cells, classes, marked, at }: RowProps) => {
  const content = (text: string, index: number) => {
    if (marked.some(([row, column]) => row === at && column === index)) return <mark>{text}</mark>;
    return isPlain(text) ? text || null : <Rich text={text} />;
  };
  return (
    <tr>
      {cells.map((text, index) => (
        <td key={index} class={classes[index]}>
          {content(text, index)}
        </td>
      ))}
    </tr>
  );
});

export function TableView({ table }: { table: Table }) {
  const { run, alert } = useSavers();
  const nameOf = useContext(TableNamer);
  const classes = useMemo(() => classesOf(table), [table.columns, table.groups]);
  const row = (cells: string[], at: number) => (
    <Row key={at} cells={cells} classes={classes} marked={table.marked} at={at} />
  );
  const name = richParts(table.caption).join("");
  return (
    <figure class="table">
      <figcaption>
        <span>
          <Rich text={table.caption} />
        </span>
        <button
          type="button"
          class="quiet"
          aria-label={`Download as CSV: ${name || "table"}`}
          onClick={() => run(({ saveTable }) => saveTable(table, nameOf(table)))}
        >
          <DownloadIcon /> CSV
        </button>
      </figcaption>
      {alert}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
      <div class="table-scroll" tabIndex={0}>
        <table aria-label={name || undefined} class={table.matrix ? "matrix" : undefined}>
          <thead>
            {table.groups && (
              <tr class="groups">
                {table.groups.map(([text, span], index) => (
                  <th key={index} scope="colgroup" colSpan={span}>
                    {text}
                  </th>
                ))}
              </tr>
            )}
            <tr>
              {table.columns.map(({ heading, unit }, index) => (
                <th key={index} scope="col" class={classes[index]}>
                  <Rich text={heading} />
                  {unit !== "" && <small>{unit}</small>}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>{table.rows.map(row)}</tbody>
          {table.footer.length > 0 && <tfoot>{row(table.footer, -1)}</tfoot>}
        </table>
      </div>
    </figure>
  );
}
