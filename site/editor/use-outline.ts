import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Figure } from "../model/figure";
import { ask, solverStatus } from "../platform/solver/client";
import { useStore } from "../platform/store";
import type { Gap } from "./joining";
import type { Drawn } from "./lettering";
import { reader, type Structure, shapeOf } from "./model";

/** What `loadpath.calculators.structure.outline` returns. */
interface Outline {
  figure: Figure | null;
  gaps?: Gap[];
  letters?: Drawn[];
  cases?: [string, string][];
  lengths?: [string, number][];
  intensities?: [string, number][];
}

/** The shape follows the input at once; supports, loads and text with units wait for Python. */
export function useOutline(structure: Structure, units: string, sketch?: Figure | null) {
  const ready = useStore(solverStatus).phase === "ready";
  const [last, setLast] = useState({
    structure,
    units,
    outline: { figure: sketch ?? null } as Outline,
  });
  useLayoutEffect(() => {
    const superseded = new AbortController();
    ask<Outline>({ action: "outline", problem: { ...structure, units } }, superseded.signal).then(
      ({ value }) => setLast({ structure, units, outline: value ?? { figure: null } }),
    );
    return () => superseded.abort();
  }, [structure, units]);

  const outline = last.units === units ? last.outline : undefined;
  const shape = useMemo(
    () => shapeOf(structure, reader(outline?.lengths), reader(outline?.intensities)),
    [structure, outline],
  );
  // An old figure may linger for the moment that Python takes, but not through a download.
  const figure = ready || last.structure === structure ? outline?.figure : undefined;
  const gaps = (last.structure === structure && outline?.gaps) || [];
  return {
    shape,
    figure: figure ?? undefined,
    gaps,
    letters: outline?.letters ?? [],
    caseNames: new Map(outline?.cases),
  };
}
