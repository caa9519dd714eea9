import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Attempt, Marking } from "../model/marking";
import type { Problem } from "../model/problem";
import { endMoments } from "../platform/signs";
import { ask } from "../platform/solver/client";
import { useStore } from "../platform/store";
import { readAttempt, writeAttempt } from "./attempts";

type Change = (attempt: Attempt) => Partial<Attempt>;

/** Every keystroke is kept, but only what is handed in is marked: half a number is not wrong. */
export function useAttempt(problem: Problem, solvable: boolean) {
  const [attempt, setAttempt] = useState(() => readAttempt(problem));
  const [handedIn, setHandedIn] = useState(attempt);
  const [marked, setMarked] = useState<{ attempt: Attempt; marking: Marking }>();
  const sense = useStore(endMoments);
  const latest = useRef(attempt);

  function keep(change: Change): void {
    latest.current = { ...latest.current, ...change(latest.current) };
    setAttempt(latest.current);
    writeAttempt(problem, latest.current);
  }
  function handIn(change?: Change): void {
    if (change) keep(change);
    setHandedIn(latest.current);
  }

  useLayoutEffect(() => {
    if (!solvable) return;
    const superseded = new AbortController();
    ask<Marking>({ action: "check", problem, attempt: handedIn }, superseded.signal).then(
      ({ value }) => {
        if (value?.updated) handIn(() => value.updated ?? {});
        else setMarked(value && { attempt: handedIn, marking: value });
      },
    );
    return () => superseded.abort();
  }, [problem, solvable, handedIn, sense]);

  const isMarked = (key: string) => marked?.attempt.entries[key] === attempt.entries[key];
  const current = marked?.attempt === handedIn;
  return {
    attempt,
    marking: solvable ? marked?.marking : undefined,
    current,
    isMarked,
    keep,
    handIn,
  };
}
