import { revealField } from "../controls/reveal";
import { Rich } from "../controls/rich";
import type { Refusal, Solution } from "../model/solution";
import { goToPart, type Part, PartsNav, usePartInSight } from "./parts-nav";

interface Props {
  solution?: Solution;
  refusal?: Refusal;
  waiting: string;
  warnings: number;
  /** The field that a tap leads to, in place of the answer. */
  field?: string;
  stale: boolean;
  /** Stands in for the answer while the student checks their own work. */
  progress?: string;
}

/** Leads to each part of the page. On a phone it keeps the answer in sight from the form. */
export function AnswerBar({ solution, refusal, waiting, warnings, field, stale, progress }: Props) {
  const inSight = usePartInSight();
  const { figures = [], steps = [] } = (!progress && (solution ?? refusal?.working)) || {};
  const missing: Part[] = [];
  if (figures.length === 0) missing.push("diagrams");
  if (steps.length === 0 && !(progress && solution)) missing.push("working");
  return (
    <div class="page-foot">
      {inSight === "problem" && (
        <button
          type="button"
          class={`answer-bar${refusal ? " error" : ""}${stale ? " stale" : ""}`}
          onClick={() => (field && revealField(field)) || goToPart("answer")}
        >
          <span>
            {solution ? <Rich text={progress ?? solution.answer} /> : (refusal?.message ?? waiting)}
          </span>
          {solution && warnings > 0 && (
            <strong>{warnings > 1 ? `${warnings} warnings` : "1 warning"}</strong>
          )}
        </button>
      )}
      <PartsNav inSight={inSight} missing={missing} />
    </div>
  );
}
