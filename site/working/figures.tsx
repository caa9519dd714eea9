import { useState } from "preact/hooks";
import { Rich } from "../controls/rich";
import { FigureView } from "../figures/figure-view";
import type { Figure } from "../model/figure";
import { useStore } from "../platform/store";
import { extent, isWide } from "./brief";
import { kept } from "./unchanged";

const KeptFigureView = kept(FigureView);

/** A phone shows a minor diagram on request. */
function Diagram({ figure }: { figure: Figure }) {
  const [wanted, setWanted] = useState(false);
  const everything = useStore(extent) === "Everything";
  if (!figure.minor || wanted || everything || isWide()) return <KeptFigureView figure={figure} />;
  return (
    <button type="button" class="minor-figure" onClick={() => setWanted(true)}>
      <Rich text={figure.title} />
    </button>
  );
}

export function Figures({ figures }: { figures: Figure[] }) {
  return (
    <div class="figures" id="diagrams" tabIndex={-1}>
      {figures.map((figure) => (
        <Diagram key={figure.id} figure={figure} />
      ))}
    </div>
  );
}
