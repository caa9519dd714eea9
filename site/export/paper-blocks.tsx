// The blocks of the working as they are printed: unfolded, and with nothing to press.
import { createContext } from "preact";
import { useContext, useMemo } from "preact/hooks";
import { Rich } from "../controls/rich";
import { Plain } from "../figures/drawing";
import { SignKey } from "../figures/signs";
import type { Figure } from "../model/figure";
import type { Block, Table } from "../model/solution";
import { BlockView } from "../working/steps";
import { TableView } from "../working/table";
import { forPaper, TALLEST_FIGURE } from "./still";

/** A4 less the margins that sheet.css sets, in px. */
export const PAPER_WIDTH = 680;

// Labels of 13 px print at 8 pt.
const SCALE = 0.84;

const MOST_ROWS_UNSPLIT = 16;
const MOST_COLUMNS_AT_FULL_SIZE = 9;

/** Where each table was drawn, and the parts of those that proved too wide. */
export const TableFit = createContext({
  drawn: new Map<Table, Element>(),
  parts: new Map<Table, Table[]>(),
});

export function PaperTable({ table }: { table: Table }) {
  const { drawn, parts } = useContext(TableFit);
  const short = table.rows.length <= MOST_ROWS_UNSPLIT ? " short" : "";
  const tight = table.columns.length > MOST_COLUMNS_AT_FULL_SIZE ? " tight" : "";
  return (parts.get(table) ?? [table]).map((part, index) => (
    <div
      key={index}
      class={`paper-table${short}${tight}`}
      ref={(element) => void (element && drawn.set(table, element))}
    >
      <TableView table={part} />
    </div>
  ));
}

export function PaperFigure({ figure }: { figure: Figure }) {
  const still = useMemo(() => forPaper(figure), [figure]);
  const scale = Math.min(SCALE, PAPER_WIDTH / still.width, TALLEST_FIGURE / still.height);
  return (
    <figure class={still.width * scale < PAPER_WIDTH / 2 ? "paper-figure half" : "paper-figure"}>
      <b>
        <Rich text={figure.title} />
      </b>
      <Plain layout={still.layout} description={figure.description} scale={scale} />
      <figcaption>
        <SignKey signs={figure.signs} />
        <Rich text={still.caption} />
      </figcaption>
    </figure>
  );
}

export function PaperBlock({ block }: { block: Block }) {
  switch (block.type) {
    case "figure":
      return <PaperFigure figure={block.figure} />;
    case "table":
      return <PaperTable table={block} />;
    case "fold":
      return (
        <section class="unfolded">
          <h4>
            <Rich text={block.title} />
          </h4>
          {block.blocks.map((inner, index) => (
            <PaperBlock key={index} block={inner} />
          ))}
        </section>
      );
    default:
      return <BlockView block={block} />;
  }
}
