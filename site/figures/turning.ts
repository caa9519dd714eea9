// A figure of something in three dimensions, which a sideways drag turns about the upright axis.

import { useMemo, useRef, useState } from "preact/hooks";
import type { Figure, Item } from "../model/figure";
import type { Point } from "../model/geometry";

const RADIANS_PER_PX = 0.012;
const RADIANS_PER_KEY = 0.2;

export function turned(figure: Figure, by: number): Figure {
  if (!figure.view || by === 0) return figure;
  const [turn, tilt] = [figure.view[0] + by, figure.view[1]];
  const seen = ([x = 0, y = 0, z = 0]: number[]): Point => [
    x * Math.cos(turn) - z * Math.sin(turn),
    y * Math.cos(tilt) - (z * Math.cos(turn) + x * Math.sin(turn)) * Math.sin(tilt),
  ];
  const moved = (item: Item & { space?: number[][] }): Item => {
    const points = (item.space ?? []).map(seen);
    const [at, second, third] = points;
    if (!at) return item;
    if (item.type === "line") return { ...item, points };
    if (item.type === "arrow" && second) return { ...item, at, direction: second };
    if (item.type === "label" && second && third) return { ...item, at, along: [second, third] };
    return "at" in item ? { ...item, at } : item;
  };
  return { ...figure, items: figure.items.map(moved) };
}

export function useTurning(given: Figure) {
  const [angle, setAngle] = useState(0);
  const last = useRef<number | undefined>(undefined);
  const figure = useMemo(() => turned(given, angle), [given, angle]);
  const release = () => {
    last.current = undefined;
  };
  const controls = given.view && {
    tabIndex: 0,
    onPointerDown(event: PointerEvent) {
      last.current = event.clientX;
    },
    onPointerMove({ clientX }: PointerEvent) {
      const from = last.current;
      if (from === undefined) return;
      last.current = clientX;
      setAngle((old) => old - (clientX - from) * RADIANS_PER_PX);
    },
    onPointerUp: release,
    onPointerLeave: release,
    onKeyDown({ key }: KeyboardEvent) {
      const way = Number(key === "ArrowLeft") - Number(key === "ArrowRight");
      setAngle((old) => old + way * RADIANS_PER_KEY);
    },
  };
  return { figure, controls };
}
