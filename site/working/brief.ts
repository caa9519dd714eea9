// How much of the working is on show, on the page and on paper.
import type { Block, Step } from "../model/solution";
import { preference } from "../platform/storage";

export const extent = preference("extent", ["Brief", "Everything"]);

export const isWide = (): boolean => matchMedia("(min-width: 900px)").matches;

const isPadded = (block: Block): boolean =>
  Boolean(block.extra) || (block.type === "fold" && block.blocks.some(isPadded));

function needed(blocks: Block[]): Block[] {
  return blocks
    .filter((block) => !block.extra)
    .map((block) =>
      block.type === "fold" && isPadded(block) ? { ...block, blocks: needed(block.blocks) } : block,
    );
}

export const hasExtras = (steps: Step[]): boolean =>
  steps.some((step) => step.extra || step.blocks.some(isPadded));

/** Without the steps and the lines that the question does not need. */
export const inBrief = (steps: Step[]): Step[] =>
  steps.filter((step) => !step.extra).map((step) => ({ ...step, blocks: needed(step.blocks) }));

export const onShow = (steps: Step[]): Step[] =>
  extent.get() === "Brief" ? inBrief(steps) : steps;
