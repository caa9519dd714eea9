import type { ComponentChildren } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { DownloadIcon, PictureButtons } from "../controls/downloads";
import { Rich } from "../controls/rich";
import type { Figure } from "../model/figure";
import type { Point } from "../model/geometry";
import { momentSide } from "../platform/signs";
import { useStore } from "../platform/store";
import { besideCloseUps, closeUps } from "./close-ups";
import { Drawing, Plain } from "./drawing";
import { fit, layOut } from "./layout";
import { Marker, pointOf, ReadOut, useProbe } from "./probe";
import { hasChoiceOfSigns, isSided, onCompressionSide, SignChoices, SignKey } from "./signs";
import { lostValues } from "./strips";
import { useTurning } from "./turning";
import { Ordinates, UnitLoad, useUnitLoad } from "./unit-load";
import { useWidth } from "./use-width";
import { CLOSEST_ZOOM, useZoom } from "./use-zoom";

const ZOOM_STEP = 1.6;

interface Props {
  figure: Figure;
  /** With this the figure has no caption, and never moves the form below it. */
  fixedHeight?: number;
  /** Shown under such a figure if it has no room for a value. */
  ifCrowded?: ComponentChildren;
  /** `place` takes a point of the model to the pixels that `point` is in. */
  onTap?: (point: Point, place: (point: Point) => Point) => void;
}

export function FigureView({ figure: still, fixedHeight, ifCrowded, onTap }: Props) {
  const { figure: given, controls: turning } = useTurning(still);
  const side = useStore(momentSide);
  const sided = isSided(given);
  const flipped = sided && side === "compression";
  const figure = useMemo(() => (flipped ? onCompressionSide(given) : given), [given, flipped]);
  const margin = fixedHeight ? null : figure.margin;
  const frame = useRef<HTMLDivElement>(null);
  const [panel, setPanel] = useState<"signs" | "saving">();
  const opens = (own: typeof panel) => ({
    "aria-expanded": panel === own,
    onClick: () => setPanel(panel === own ? undefined : own),
  });
  const width = useWidth(frame);
  const { zoom, zoomTo } = useZoom(frame);
  const scale = useMemo(
    () => (width ? fit(figure, width, fixedHeight) : null),
    [figure, width, fixedHeight],
  );
  const layout = useMemo(
    () => scale && layOut(figure, [scale[0] * zoom, scale[1] * zoom], width, margin),
    [figure, scale, zoom, width, margin],
  );
  const parts = useMemo(
    () => (layout && zoom === 1 && !fixedHeight ? closeUps(figure, layout, width) : []),
    [layout],
  );
  const load = useUnitLoad(figure, layout?.canvas);
  const probe = useProbe(figure, load ? undefined : layout?.canvas);
  const tapping = onTap &&
    layout && {
      onClick(event: MouseEvent) {
        const point = pointOf(event);
        if (point) onTap(point, (inModel) => layout.canvas.place(inModel));
      },
    };
  const view = layout?.view ?? { left: 0, top: 0, right: 0, bottom: 0 };
  const size = {
    width: Math.floor(view.right - view.left + 0.01),
    height: Math.ceil(view.bottom - view.top),
  };
  const restingHeight = useRef(0);
  if (zoom === 1) restingHeight.current = size.height;
  const height = fixedHeight ?? (zoom > 1 ? Math.max(restingHeight.current, 260) : undefined);

  return (
    <figure class={margin ? "figure aligned" : "figure"} data-figure={figure.id}>
      {!fixedHeight && (
        <div class="figure-head">
          <span>
            <Rich text={figure.title} />
          </span>
          {hasChoiceOfSigns(given) && (
            <button type="button" class="quiet side-switch" {...opens("signs")}>
              Signs
            </button>
          )}
          <button
            type="button"
            class="quiet"
            aria-label="Download this diagram"
            {...opens("saving")}
          >
            <DownloadIcon />
          </button>
          {zoom > 1 && (
            <button
              type="button"
              class="quiet"
              aria-label="Zoom out"
              onClick={() => zoomTo(zoom / ZOOM_STEP - 0.01)}
            >
              −
            </button>
          )}
          <button
            type="button"
            class="quiet"
            aria-label="Zoom in"
            disabled={zoom >= CLOSEST_ZOOM}
            onClick={() => zoomTo(zoom * ZOOM_STEP)}
          >
            +
          </button>
        </div>
      )}
      {panel === "signs" && <SignChoices />}
      {panel === "saving" && <PictureButtons figure={given} label="Download as" />}
      <div
        ref={frame}
        class={`frame${zoom > 1 ? " zoomed" : ""}${load || turning ? " travelled" : ""}`}
        style={{ height: height && `${height}px` }}
        tabIndex={zoom > 1 ? 0 : undefined}
        {...probe.controls}
        {...load?.controls}
        {...(zoom === 1 && turning)}
        {...tapping}
      >
        {layout && (
          <svg
            class="drawing"
            role="img"
            aria-label={figure.description}
            viewBox={`${view.left} ${view.top} ${size.width} ${size.height}`}
            {...size}
          >
            <Drawing layout={besideCloseUps(layout, parts)} />
            {probe.reading && <Marker reading={probe.reading} canvas={layout.canvas} />}
            {load && <UnitLoad {...load} figure={figure} canvas={layout.canvas} />}
          </svg>
        )}
      </div>
      {probe.controls && <ReadOut reading={probe.reading} />}
      {load && <Ordinates {...load} />}
      {parts.map(({ name, layout: own }, index) => (
        <div key={index} class="close-up">
          <p>{name}</p>
          <Plain layout={own} description={`${figure.title}: ${name}`} />
        </div>
      ))}
      {layout && lostValues(layout).length > 0 && ifCrowded}
      {!fixedHeight && (
        <figcaption>
          <SignKey signs={figure.signs} />
          {load && "Drag the unit load. "}
          {turning && "Drag sideways to turn it. "}
          {sided && `Drawn on the ${side} side. `}
          <Rich text={figure.key} />{" "}
          {parts.length === 0 && Boolean(layout?.omitted.length) && "Zoom in for more labels."}
        </figcaption>
      )}
    </figure>
  );
}
