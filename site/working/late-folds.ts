// After an edit, what is folded away follows the rest of the answer, which then shows sooner.
import type { Block, Fold, Solution } from "./solution";

export const openedFolds = new WeakSet<Block>();

const isLate = (block: Block): block is Fold & { late: number } => "late" in block;

export const isWhole = ({ steps }: Solution): boolean =>
  !steps.some(({ blocks }) => blocks.some(isLate));

/** Whether an empty fold would take the place of one that the student has opened. */
export const wouldShowGap = (shown: Solution | undefined, next: Solution): boolean =>
  next.steps.some(({ blocks }, step) =>
    blocks.some((block, at) => {
      const old = shown?.steps[step]?.blocks[at];
      return isLate(block) && old && openedFolds.has(old);
    }),
  );

export function withFolds(solution: Solution, folds: Block[][]): Solution {
  const filled = (block: Block): Block => {
    if (!isLate(block)) return block;
    const { late, ...fold } = block;
    return { ...fold, blocks: folds[late] ?? [] };
  };
  const steps = solution.steps.map((step) => ({ ...step, blocks: step.blocks.map(filled) }));
  return { ...solution, steps };
}
