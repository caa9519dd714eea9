import { type ComponentType, Fragment } from "preact";
import { useState } from "preact/hooks";
import { Rich } from "../controls/rich";
import { FigureView } from "../figures/figure-view";
import type { Block, Fold, Solution, Step } from "../model/solution";
import { CoefficientView, cited } from "./coefficient";
import { EquationView, StatementView } from "./math";
import { TableView } from "./table";
import { kept } from "./unchanged";

export function BlockView({ block }: { block: Block }) {
  switch (block.type) {
    case "text":
      return (
        <p>
          <Rich text={block.text} />
        </p>
      );
    case "equation":
      return <EquationView equation={block} />;
    case "statement":
      return <StatementView statement={block} />;
    case "heading":
      return (
        <h4>
          <Rich text={block.text} />
        </h4>
      );
    case "fold":
      return <FoldView fold={block} />;
    case "table":
      return <TableView table={block} />;
    case "coefficient":
      return <CoefficientView coefficient={block} />;
    case "figure":
      return <FigureView figure={block.figure} />;
  }
}

export const KeptBlockView = kept(BlockView);

/** Figures that follow one another stand side by side, where there is room. */
export function Blocks({ blocks }: { blocks: Block[] }) {
  const runs: Block[][] = [];
  for (const block of blocks) {
    const run = runs.at(-1);
    if (block.type === "figure" && run?.[0]?.type === "figure") run.push(block);
    else runs.push([block]);
  }
  return runs.map((run, index) => {
    const views = run.map((block, at) => <KeptBlockView key={at} block={block} />);
    return run.length > 1 ? (
      <div key={index} class="figure-row">
        {views}
      </div>
    ) : (
      <Fragment key={index}>{views}</Fragment>
    );
  });
}

/** What is folded away is not rendered, which keeps each edit quick. */
function FoldView({ fold }: { fold: Fold }) {
  // Until the student chooses, it follows the solution: an edit may change which member governs.
  const [chosen, choose] = useState<boolean>();
  const open = chosen ?? !fold.shut;
  return (
    <details
      class="fold"
      open={open}
      onToggle={(event) => event.currentTarget.open !== open && choose(!open)}
    >
      <summary>
        <Rich text={fold.title} />
      </summary>
      {open && <Blocks blocks={fold.blocks} />}
    </details>
  );
}

export function StepTitle({ step }: { step: Pick<Step, "title" | "clause"> }) {
  return (
    <>
      <Rich text={step.title} /> {step.clause !== "" && <small>{cited(step.clause)}</small>}
    </>
  );
}

export function StepHeading({ step, number }: { step: Step; number: number }) {
  return (
    <h3>
      <span class="step-number">{number}</span>
      <span>
        <StepTitle step={step} />
      </span>
    </h3>
  );
}

/** All open, as on paper. */
export function Steps({ steps, View }: { steps: Step[]; View: ComponentType<{ block: Block }> }) {
  return (
    <>
      <h2>Working</h2>
      <ol class="steps">
        {steps.map((step, number) => (
          <li key={number}>
            <StepHeading step={step} number={number + 1} />
            {step.blocks.map((block, index) => (
              <View key={index} block={block} />
            ))}
          </li>
        ))}
      </ol>
    </>
  );
}

export function Checks({ checks }: Pick<Solution, "checks">) {
  return (
    <ul class="checks">
      {checks.map(({ label, passed, detail }, index) => (
        <li key={index} class={passed ? "passed" : "failed"}>
          <span role="img" aria-label={passed ? "Met" : "Not met"}>
            {passed ? "✓" : "✗"}
          </span>
          <span>
            <b>{label}:</b> <Rich text={detail} />
          </span>
        </li>
      ))}
    </ul>
  );
}
