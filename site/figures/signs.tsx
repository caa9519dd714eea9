// A figure's sign convention: its small key, and the student's choice of it.
import { Segmented } from "../controls/segmented";
import type { Figure, Signs } from "../model/figure";
import { endMoments, momentSide } from "../platform/signs";
import { useStore } from "../platform/store";

export const isSided = ({ items }: Figure): boolean =>
  items.some((item) => item.type === "diagram" && item.sided);

export const hasChoiceOfSigns = (figure: Figure): boolean =>
  isSided(figure) || Boolean(figure.signs?.endsWith("clockwise"));

/** The figure with its moments on the compression side. */
export const onCompressionSide = (figure: Figure): Figure => ({
  ...figure,
  items: figure.items.map((item) =>
    item.type === "diagram" && item.sided
      ? { ...item, traces: item.traces.map((trace) => ({ ...trace, side: -trace.side })) }
      : item,
  ),
});

export function SignChoices() {
  return (
    <div class="sign-choices">
      <Segmented
        label="Draw bending moments on the side in"
        options={["tension", "compression"]}
        chosen={useStore(momentSide)}
        choose={momentSide.set}
      />
      <Segmented
        label="Positive end moments in the working"
        options={["usual", "clockwise", "anticlockwise"]}
        chosen={useStore(endMoments)}
        choose={endMoments.set}
      />
    </div>
  );
}

export const KEY_SIZE = { width: 60, height: 26 };

// A short piece of a member, marked +, with the arrows on its two faces.
const PIECE = "M19 6h22v14h-22zM27 13h6M30 10v6";
const LEFT_ARC = "M14 22a11 11 0 0 1 0-18";
const RIGHT_ARC = "M46 22a11 11 0 0 0 0-18";
const [LEFT_TOP, LEFT_FOOT] = ["M9.5 4h4.5v4.5", "M9.5 22h4.5v-4.5"];
const [RIGHT_TOP, RIGHT_FOOT] = ["M50.5 4h-4.5v4.5", "M50.5 22h-4.5v-4.5"];
const ARROWS: Record<Signs, string> = {
  tension: "M17 13H3l4-3m-4 3l4 3M43 13h14l-4-3m4 3l-4 3",
  shear: "M14 24V2l-3 5m3-5l3 5M46 2v22l-3-5m3 5l3-5",
  sagging: LEFT_ARC + LEFT_TOP + RIGHT_ARC + RIGHT_TOP,
  clockwise: LEFT_ARC + LEFT_TOP + RIGHT_ARC + RIGHT_FOOT,
  anticlockwise: LEFT_ARC + LEFT_FOOT + RIGHT_ARC + RIGHT_TOP,
};

/** For use inside an `<svg>`. */
export const KeyStrokes = ({ signs }: { signs: Signs }) => (
  <path class="sign" d={PIECE + ARROWS[signs]} />
);

export function SignKey({ signs }: { signs?: Signs }) {
  if (!signs) return null;
  return (
    <svg
      class="sign-key"
      role="img"
      aria-label={`Positive: ${signs}`}
      viewBox={`0 0 ${KEY_SIZE.width} ${KEY_SIZE.height}`}
      {...KEY_SIZE}
    >
      <KeyStrokes signs={signs} />
    </svg>
  );
}
