import { richParts } from "../controls/rich";
import type { PlacedLabel } from "./labels";
import { type Layout, sizeOf } from "./layout";

const BASELINE = 12.5;
const UNDERNEATH = /^(area|wash)/;
const ON_TOP = /^(hinge|joint|dot|head)/;

export function richSpans(text: string) {
  const parts = richParts(text);
  if (parts.length === 1) return text;
  return parts.map(
    (part, index) =>
      part !== "" && (
        <tspan
          key={index}
          class={index % 2 ? "sub" : undefined}
          dy={index === 0 ? 0 : index % 2 ? 3 : -3}
        >
          {part}
        </tspan>
      ),
  );
}

function labelText({ text, style, box }: PlacedLabel) {
  return (
    <text
      class={style}
      x={((box.left + box.right) / 2).toFixed(1)}
      y={(box.top + BASELINE).toFixed(1)}
    >
      {richSpans(text)}
    </text>
  );
}

function platedLabel(label: PlacedLabel) {
  const { box, plate } = label;
  if (!plate) return labelText(label);
  const [x, y] = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
  return (
    <g transform={`translate(${x.toFixed(1)} ${y.toFixed(1)}) rotate(${plate.degrees.toFixed(1)})`}>
      <rect class="plate" x={-plate.width / 2} y={-6} width={plate.width} height={12} rx={3} />
      {labelText({ ...label, box: { left: 0, right: 0, top: -8, bottom: 8 } })}
    </g>
  );
}

/** The strokes and labels of a laid-out figure, for use inside an `<svg>`. */
export function Drawing({ layout }: { layout: Layout }) {
  const leaders = layout.labels
    .map(({ leader }) =>
      leader ? `M${leader.map((end) => end.map((part) => part.toFixed(1))).join("L")}` : "",
    )
    .join("");
  const layer = ([style]: [string, string]) =>
    UNDERNEATH.test(style) ? 0 : ON_TOP.test(style) ? 2 : 1;
  return (
    <>
      {[...layout.canvas.paths()]
        .sort((a, b) => layer(a) - layer(b))
        .map(([style, path]) => (
          <path key={style} class={style} d={path} />
        ))}
      {leaders !== "" && <path class="thin" d={leaders} />}
      {layout.labels.map(platedLabel)}
    </>
  );
}

/** A drawing that nothing acts on. */
export function Plain({
  layout,
  description,
  scale = 1,
}: {
  layout: Layout;
  description: string;
  scale?: number;
}) {
  const { left, top } = layout.view;
  const { width, height } = sizeOf(layout);
  return (
    <svg
      class="drawing"
      role="img"
      aria-label={description}
      viewBox={`${left} ${top} ${width} ${height}`}
      width={width * scale}
      height={height * scale}
    >
      <Drawing layout={layout} />
    </svg>
  );
}
