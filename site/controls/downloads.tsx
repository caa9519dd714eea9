// The buttons that download a figure or a table. The page says how, and loads that on first use.
import { createContext } from "preact";
import { useContext, useState } from "preact/hooks";
import type { Figure } from "../model/figure";
import type { Table } from "../model/solution";

export interface Savers {
  saveFigure: (figure: Figure, type: "SVG" | "PNG") => unknown;
  saveTable: (table: Table, name: string) => unknown;
}

export const SaversLoader = createContext<() => Promise<Savers>>(() =>
  Promise.reject(new Error("Nothing can be downloaded here.")),
);

/** Runs a task with what `load` brings, and says if either fails. */
export function useLoaded<T>(load: () => Promise<T>) {
  const [fault, setFault] = useState("");
  const run = (task: (loaded: T) => unknown) =>
    load()
      .then(task)
      .then(
        () => setFault(""),
        (error: Error) => setFault(error.message),
      );
  const alert = fault !== "" && (
    <p class="field-error" role="alert">
      {fault}
    </p>
  );
  return { run, alert };
}

export const useSavers = () => useLoaded(useContext(SaversLoader));

export function DownloadIcon() {
  return (
    <svg class="download" viewBox="0 0 16 16" width="16" height="16" aria-hidden="true">
      <path d="M8 2v8M4.5 7 8 10.5 11.5 7M3 13.5h10" />
    </svg>
  );
}

export function PictureButtons({ figure, label }: { figure: Figure; label: string }) {
  const { run, alert } = useSavers();
  return (
    <>
      <div class="downloads">
        <span>{label}</span>
        {(["SVG", "PNG"] as const).map((type) => (
          <button
            key={type}
            type="button"
            aria-label={`${label} ${type}`}
            onClick={() => run(({ saveFigure }) => saveFigure(figure, type))}
          >
            {type}
          </button>
        ))}
      </div>
      {alert}
    </>
  );
}
