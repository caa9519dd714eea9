import { useLayoutEffect, useState } from "preact/hooks";
import type { Letter } from "../forms/letters";
import type { Remark } from "../forms/remarks";
import type { Problem } from "../model/problem";
import type { Need, Solution } from "../model/solution";
import { ask } from "../platform/solver/client";

/** What `loadpath.survey` returns, with the problem that it is of. */
interface Survey {
  problem?: Problem;
  name: string;
  readings: Record<string, string>;
  letters: Letter[];
}

const NONE: Survey = { name: "", readings: {}, letters: [] };

/** Call it before `useSolution`, so that it is never later than the answer. */
export function useSurvey(problem: Problem): Survey {
  const [survey, setSurvey] = useState(NONE);
  useLayoutEffect(() => {
    const superseded = new AbortController();
    ask<Survey>({ action: "survey", problem }, superseded.signal).then(({ value }) =>
      setSurvey({ ...(value ?? NONE), problem }),
    );
    return () => superseded.abort();
  }, [problem]);
  return survey;
}

export function remarksOf({ readings }: Survey, warnings: Solution["warnings"], needs: Need[]) {
  // A warning of a second reading says the same, and comes only with an answer.
  const warned = warnings.filter(({ field }) => field !== "");
  const read = Object.entries(readings).filter(
    ([, text]) => !warned.some(({ message }) => message === text),
  );
  return [
    ...read.map(([field, text]): Remark => ({ field, text, kind: "reading" })),
    ...warned.map(({ field, message }): Remark => ({ field, text: message, kind: "warning" })),
    ...needs.map(({ field, label, message }): Remark => {
      return { field, text: label ? "" : message, kind: "need" };
    }),
  ];
}
