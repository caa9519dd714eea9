// A name for each table of the working that no other has, for its download.
import type { Block, Step, Table } from "../model/solution";

function tablesIn(blocks: Block[], title: string): [Table, string][] {
  let under = title;
  return blocks.flatMap((block): [Table, string][] => {
    if (block.type === "heading") under = block.text;
    if (block.type === "fold") return tablesIn(block.blocks, block.title);
    const table = block.type === "coefficient" ? block.table : block;
    return table?.type === "table" ? [[table, table.caption || under]] : [];
  });
}

/** Numbered, because a long name is cut short and two captions may begin alike. */
export function tableName(table: Table, steps: Step[]): string {
  const tables = steps.flatMap(({ blocks, title }) => tablesIn(blocks, title));
  const place = tables.findIndex(([other]) => other === table);
  return place < 0 ? table.caption : `${place + 1} ${tables[place]?.[1]}`;
}
