import { FigureView } from "../figures/figure-view";
import type { Figure } from "../model/figure";
import { kept } from "./unchanged";

const KeptFigureView = kept(FigureView);

export function Figures({ figures }: { figures: Figure[] }) {
  return (
    <div class="figures" id="diagrams" tabIndex={-1}>
      {figures.map((figure) => (
        <KeptFigureView key={figure.id} figure={figure} />
      ))}
    </div>
  );
}
