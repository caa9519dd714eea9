// An answer is many screens long. After an edit the cards in sight are drawn a frame before the rest.
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { afterPaint } from "../state/after-paint";
import type { Problem } from "../state/problem";
import type { Solution } from "./solution";

// A card that shrinks pulls its neighbour into sight.
const NEARBY_PIXELS = 200;

function isInSight(card: Element): boolean {
  const { top, bottom } = card.getBoundingClientRect();
  return bottom > -NEARBY_PIXELS && top < innerHeight + NEARBY_PIXELS;
}

function newWhereSeen<Card>(selector: string, drawn: Card[], next: Card[]): Card[] {
  const cards = document.querySelectorAll(selector);
  if (cards.length !== next.length || drawn.length !== next.length) return next;
  const mixed = [...cards].map((card, at) => (isInSight(card) ? next : drawn)[at] as Card);
  return mixed.every((card, at) => card === next[at]) ? next : mixed;
}

/** Undefined if nothing can wait. */
function firstFrame(drawn?: Solution, next?: Solution): Solution | undefined {
  // A hidden tab has no next frame.
  if (!drawn || !next || document.hidden) return undefined;
  const steps = newWhereSeen("#answer > .steps > li", drawn.steps, next.steps);
  const figures = next.figures.every(({ id }, at) => id === drawn.figures[at]?.id)
    ? newWhereSeen("#answer > .figures > .figure", drawn.figures, next.figures)
    : next.figures;
  return steps === next.steps && figures === next.figures ? undefined : { ...next, steps, figures };
}

/** What to draw of the `solution` of `solved`. While `lagging`, cards out of sight are old. */
export function useScreenFirst(solved: Problem, solution?: Solution) {
  const drawn = useRef(solution);
  const first = useMemo(() => firstFrame(drawn.current, solution), [solved]);
  const [painted, setPainted] = useState<Solution>();
  useLayoutEffect(() => {
    if (first) afterPaint(() => setPainted(first));
  }, [first]);
  const lagging = Boolean(solution && first && first !== painted);
  drawn.current = lagging ? first : solution;
  return { drawn: drawn.current, lagging };
}
