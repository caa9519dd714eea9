import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";

import type { Problem } from "../model/problem";
import type { Refusal, Solution } from "../model/solution";
import { keepAnswer } from "../platform/last-answers";
import { endMoments } from "../platform/signs";
import { ask, type Reply, solverStatus } from "../platform/solver/client";
import { useStore } from "../platform/store";
import { keepingUnchanged } from "../working/unchanged";
import type { PageState } from "./page-state";
import type { Opened } from "./route";

const PAUSE_IN_TYPING_MS = 400;

interface Outcome {
  problem?: Problem;
  sense?: string;
  live: boolean;
  solution?: Solution;
  refusal?: Refusal;
  /** The last sketch that could be drawn; it stays up while a half-typed value is refused. */
  sketch?: Solution["sketch"];
}

/** `current` is false while the outcome shown belongs to an earlier input. */
export function useSolution(problem: Problem, { example, recalled, draft }: Opened) {
  const known = example?.solution ?? recalled;
  const sense = useStore(endMoments);
  const { phase } = useStore(solverStatus);
  const [outcome, setOutcome] = useState<Outcome>({
    // An example comes solved in the usual sense.
    problem: known && draft.problem,
    sense: example ? "usual" : sense,
    live: false,
    solution: known,
    sketch: known?.sketch,
  });

  useLayoutEffect(() => {
    const superseded = new AbortController();
    const { signal } = superseded;
    const show = ({ value, error }: Reply<Solution>) =>
      setOutcome((earlier) => ({
        problem,
        sense,
        live: true,
        solution: value && keepingUnchanged(earlier.solution, value),
        refusal: error,
        sketch: error?.unfinished
          ? error.unfinished.sketch
          : (value?.sketch ?? error?.working?.sketch ?? earlier.sketch),
      }));
    ask<Solution>({ action: "solve", problem }, signal).then(show);
    return () => superseded.abort();
  }, [problem, sense]);

  const kept = useRef<Problem | undefined>(undefined);
  useEffect(() => {
    const { problem: solved, solution, live } = outcome;
    if (!live || !solved || !solution || solved === example?.problem || outcome.sense !== sense)
      return;
    const keep = () => {
      keepAnswer(solved, solution, kept.current);
      kept.current = solved;
    };
    const timer = setTimeout(keep, kept.current ? PAUSE_IN_TYPING_MS : 0);
    return () => clearTimeout(timer);
  }, [outcome, sense]);

  const current = outcome.problem === problem && outcome.sense === sense;
  let state: PageState = phase === "failed" ? "error" : "loading";
  if (current && outcome.live) state = outcome.refusal ? "error" : "solved";
  // An old answer may linger for the moment that a solve takes, but not through a download.
  const shown = current || phase === "ready";
  return {
    solution: shown ? outcome.solution : undefined,
    refusal: shown ? outcome.refusal : undefined,
    sketch: outcome.sketch,
    solved: outcome.problem,
    current,
    state,
  };
}
