import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Rich } from "../controls/rich";
import type { Attempt, Marking, Report, StepSummary } from "../model/marking";
import type { Problem } from "../model/problem";
import { StepTitle } from "../working/steps";
import { NO_ATTEMPT } from "./attempts";
import { blankId } from "./blank";
import { OpenStep } from "./open-step";
import { useAttempt } from "./use-attempt";

interface Props {
  problem: Problem;
  /** While the problem is refused, the entries wait. */
  solvable: boolean;
  report: (report: Report) => void;
  leave: () => void;
}

const stepId = (key: string): string => `step-${key}`;

function tally({ blanks, right, shown, off }: Omit<StepSummary, "key" | "title" | "clause">) {
  const parts = [`${right} of ${blanks} right`, shown && `${shown} shown`, off && `${off} off`];
  return parts.filter(Boolean).join(", ");
}

function progressOf({ steps, firstOff }: Marking): string {
  const sum = (count: "blanks" | "right" | "shown" | "off") =>
    steps.reduce((total, step) => total + step[count], 0);
  const all = { blanks: sum("blanks"), right: sum("right"), shown: sum("shown"), off: sum("off") };
  if (firstOff) return `${tally(all)}. The first that is off is in step ${firstOff.step + 1}.`;
  if (!all.right && !all.shown) return "The values are hidden. Enter yours to check them.";
  const answer = steps.at(-1);
  const solved = answer?.right && answer.right === answer.blanks;
  return `${solved ? "Your answer is right. " : ""}${tally(all)}.`;
}

function standing({ blanks, right, shown, off }: StepSummary): string {
  return off ? "off" : blanks && right + shown === blanks ? "done" : "";
}

export function CheckView({ problem, solvable, report, leave }: Props) {
  const work = useAttempt(problem, solvable);
  const { attempt, marking, current, handIn } = work;
  const [cleared, setCleared] = useState<Attempt>();
  // Counts the jumps to a blank: each draws the step afresh, with that blank's fold open.
  const [jumps, setJumps] = useState(0);
  const wanted = useRef("");
  const onward = useRef<HTMLButtonElement>(null);

  useLayoutEffect(() => {
    if (marking) report({ sketch: marking.sketch, progress: progressOf(marking) });
  }, [marking]);

  useLayoutEffect(() => {
    if (!current || !wanted.current) return;
    const target = document.getElementById(wanted.current);
    wanted.current = "";
    target?.scrollIntoView({
      block: target.matches("input") ? "center" : "start",
      inline: "center",
    });
    target?.focus({ preventScroll: true });
  });

  if (!marking) return null;
  const { steps, firstOff } = marking;
  function open(step: string, id = stepId(step)): void {
    wanted.current = id;
    handIn(() => ({ step }));
  }
  function startAgain(): void {
    setCleared(attempt);
    handIn(() => NO_ATTEMPT);
  }
  const begun = attempt.shown.length + Object.keys(attempt.entries).length > 0;

  const pointer = firstOff && (
    <p class="notice error first-off">
      <b>
        <Rich text={`First off: ${firstOff.label}, in step ${firstOff.step + 1}.`} />
      </b>{" "}
      <Rich text={firstOff.message} />
      {!firstOff.traced && " It may have begun in an earlier value: enter those to trace it."}
      <button
        type="button"
        class="quiet"
        onClick={() => {
          setJumps(jumps + 1);
          open(steps[firstOff.step]?.key ?? "", blankId(firstOff.key));
        }}
      >
        Go to it
      </button>
    </p>
  );

  function foot(step: StepSummary, next?: StepSummary) {
    const unfinished = step.right + step.shown < step.blanks;
    return (
      <div class="toolbar step-foot">
        {unfinished && (
          <button
            type="button"
            onClick={() => {
              onward.current?.focus({ preventScroll: true });
              handIn(({ shown }) => ({ shown: [...shown, step.key] }));
            }}
          >
            Show this step
          </button>
        )}
        <button ref={onward} type="button" onClick={next ? () => open(next.key) : leave}>
          {next
            ? unfinished && !step.right
              ? "Skip this step"
              : "Next step"
            : "See it all worked"}
        </button>
      </div>
    );
  }

  return (
    <div class="practice" aria-busy={!current}>
      <p class="answer" role="status">
        {progressOf(marking)}
      </p>
      <p class="help">
        Work it on paper, and enter as many of your values as you like, in any step. Three figures
        are enough.
      </p>
      {marking.warnings.map((message, index) => (
        <p class="notice warning" key={index}>
          <Rich text={message} />
        </p>
      ))}
      <ol class="steps" id="working" tabIndex={-1}>
        {steps.map((step, index) => (
          <li key={step.key} class={standing(step)}>
            <h3>
              <button
                type="button"
                id={stepId(step.key)}
                class="quiet"
                aria-expanded={step.key === marking.step}
                onClick={() => open(step.key)}
              >
                <span class="step-number">{index + 1}</span>
                <span>
                  <StepTitle step={step} />
                  <small class="tally">{step.blanks ? tally(step) : "Nothing to enter"}</small>
                </span>
              </button>
            </h3>
            {step.key === marking.step && (
              <>
                <OpenStep
                  key={jumps}
                  {...work}
                  marking={marking}
                  onEnd={() => onward.current?.focus()}
                />
                {pointer}
                {foot(step, steps[index + 1])}
              </>
            )}
          </li>
        ))}
      </ol>
      {(begun || cleared) && (
        <button type="button" onClick={begun ? startAgain : () => handIn(() => cleared ?? {})}>
          {begun ? "Start again" : "Bring my entries back"}
        </button>
      )}
    </div>
  );
}
