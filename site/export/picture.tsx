// A figure as a file that needs nothing from the site.
import { render } from "preact";
import { Drawing, richSpans } from "../figures/drawing";
import { textWidth } from "../figures/label-boxes";
import { KEY_SIZE, KeyStrokes } from "../figures/signs";
import type { Figure } from "../model/figure";
import { download } from "../platform/files";
import { partName } from "./names";
import { forPicture, type Still } from "./still";

const MARGIN = 14;
const LINE = 18;
const PNG_DENSITY = 3;
// The largest canvas that an iPhone will draw.
const MOST_PIXELS = 16_000_000;
const LONGEST_SIDE = 16_000;

const FONTS = "system-ui, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif";
const PAINT = ["fill", "fill-opacity", "stroke", "stroke-opacity", "stroke-width"];
const INLINED: Record<string, string[]> = {
  text: ["fill", "font-size", "font-style", "font-weight", "text-anchor"],
  tspan: ["font-size"],
  path: [...PAINT, "stroke-dasharray"],
  rect: PAINT,
};
const NOT_IN_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.match(/(?:‹[^‹›]*›|\S)+/g) ?? []) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

function Picture({ still }: { still: Still }) {
  const { figure, layout } = still;
  // Another program may set the text in a wider font.
  const title = wrapped(figure.title, 0.85 * still.width);
  const key = wrapped(still.caption, 0.95 * still.width);
  const top = MARGIN + title.length * LINE + 6;
  const foot = top + still.height + (figure.signs ? KEY_SIZE.height + 2 : 0);
  const size = {
    width: still.width + 2 * MARGIN,
    height: foot + key.length * LINE + MARGIN,
  };
  const lines = (texts: string[], style: string, from: number) =>
    texts.map((text, index) => (
      <text key={index} class={style} x={MARGIN} y={from + (index + 0.8) * LINE}>
        {richSpans(text)}
      </text>
    ));
  return (
    <svg
      class="drawing"
      role="img"
      viewBox={`0 0 ${size.width} ${size.height}`}
      font-family={FONTS}
      stroke-linecap="round"
      stroke-linejoin="round"
      {...size}
    >
      <title>{figure.description}</title>
      <rect class="plate" {...size} />
      {lines(title, "heading", MARGIN)}
      <g transform={`translate(${MARGIN - layout.view.left} ${top - layout.view.top})`}>
        <Drawing layout={layout} />
      </g>
      {figure.signs && (
        <g transform={`translate(${MARGIN} ${top + still.height})`}>
          <KeyStrokes signs={figure.signs} />
        </g>
      )}
      {lines(key, "note key", foot)}
    </svg>
  );
}

/** Word and older editors ignore `paint-order`, so a label's halo is a copy behind it. */
function addHalo(text: Element): void {
  const { stroke, strokeWidth } = getComputedStyle(text);
  const halo = text.cloneNode(true) as Element;
  const paint = { fill: stroke, stroke, "stroke-width": strokeWidth, "aria-hidden": "true" };
  for (const [name, value] of Object.entries(paint)) halo.setAttribute(name, value);
  text.before(halo);
}

/** Styles become attributes, which every program that reads SVG understands. */
function inlineStyles(svg: Element): void {
  for (const element of svg.querySelectorAll("*")) {
    const style = getComputedStyle(element);
    for (const name of INLINED[element.tagName] ?? []) {
      element.setAttribute(name, style.getPropertyValue(name).replaceAll("px", ""));
    }
  }
  svg.querySelectorAll("g text").forEach(addHalo);
  for (const element of [svg, ...svg.querySelectorAll("[class]")]) element.removeAttribute("class");
}

function toSvg(figure: Figure): Blob {
  const bench = Object.assign(document.createElement("div"), { className: "light off-page" });
  document.body.append(bench);
  try {
    render(<Picture still={forPicture(figure)} />, bench);
    const svg = bench.firstElementChild as Element;
    inlineStyles(svg);
    const markup = new XMLSerializer().serializeToString(svg).replace(NOT_IN_XML, "");
    return new Blob([`<?xml version="1.0" encoding="UTF-8"?>\n${markup}\n`], {
      type: "image/svg+xml",
    });
  } finally {
    bench.remove();
  }
}

async function toPng(svg: Blob): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  try {
    await image.decode();
    const { width, height } = image;
    const density = Math.min(
      PNG_DENSITY,
      Math.sqrt(MOST_PIXELS / (width * height)),
      LONGEST_SIDE / Math.max(width, height),
    );
    const canvas = document.createElement("canvas");
    [canvas.width, canvas.height] = [Math.floor(width * density), Math.floor(height * density)];
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await new Promise((resolve, reject) =>
      canvas.toBlob((png) => (png ? resolve(png) : reject())),
    );
  } catch {
    throw new Error("This browser could not make the PNG. Save the SVG instead.");
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

export async function saveFigure(figure: Figure, type: "SVG" | "PNG"): Promise<void> {
  const svg = toSvg(figure);
  const name = partName(figure.title || figure.id);
  download(type === "SVG" ? svg : await toPng(svg), name, type.toLowerCase());
}
