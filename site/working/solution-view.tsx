import { revealField } from "../controls/reveal";
import { Rich } from "../controls/rich";
import type { Problem } from "../model/problem";
import type { Solution } from "../model/solution";
import { Figures } from "./figures";
import { FreeBodies } from "./free-bodies";
import { Offers } from "./offers";
import { Script } from "./script";
import { kept } from "./unchanged";

interface Props {
  solution: Solution;
  note: string;
  /** The problem that was solved. With it, the student can ask for free bodies. */
  problem?: Problem;
}

export const SolutionView = kept(({ solution, note, problem }: Props) => (
  <>
    <p class="answer" role="status">
      <Rich text={solution.answer} />
    </p>
    {solution.warnings.map(({ message, field }, index) => (
      <p class="notice warning" key={index}>
        <Rich text={message} />
        {field !== "" && (
          <button type="button" class="quiet" onClick={() => revealField(field)}>
            Go to the field
          </button>
        )}
      </p>
    ))}
    {note !== "" && (
      <p class="notice">
        <Rich text={note} />
      </p>
    )}
    <Offers offers={solution.offers} />
    <FreeBodies details={solution.details} problem={problem}>
      <Figures figures={solution.figures} />
    </FreeBodies>
    <Script steps={solution.steps} checks={solution.checks} />
  </>
));
