import { useState } from "preact/hooks";
import { FigureView } from "../figures/figure-view";
import type { Figure } from "../model/figure";
import { nearest, type Point } from "../model/geometry";
import type { Edit } from "../model/problem";
import { withValue } from "../model/problem";
import { listed } from "../model/typed";

const HEIGHT = 210;
const TAPPABLE_HEIGHT = 270;

/** The picture that follows the input. On request, a tap takes a frame's member out. */
export function Sketch({ figure, edit }: { figure: Figure; edit: Edit }) {
  const { toggles } = figure;
  const [tapping, setTapping] = useState(false);
  const [large, setLarge] = useState(false);
  const resize = (
    <button
      type="button"
      class={large ? "quiet" : "quiet enlarge"}
      onClick={() => setLarge(!large)}
    >
      {large ? "Make the sketch smaller" : "Enlarge"}
    </button>
  );
  if (large) {
    return (
      <>
        <FigureView figure={figure} />
        {resize}
      </>
    );
  }
  if (!toggles) return <FigureView figure={figure} fixedHeight={HEIGHT} ifCrowded={resize} />;
  const toggle = (point: Point, place: (point: Point) => Point) => {
    const tapped = nearest(point, toggles.members, place);
    if (!tapped) return;
    edit(({ problem, aside }) => {
      const names = listed(problem[toggles.field]);
      const others = names.filter((name) => name.toUpperCase() !== tapped);
      const next = others.length < names.length ? others : [...names, tapped];
      return { aside, problem: withValue(problem, [toggles.field], next[0] ? next : undefined) };
    });
  };
  return (
    <>
      <FigureView
        figure={figure}
        fixedHeight={tapping ? TAPPABLE_HEIGHT : HEIGHT}
        onTap={tapping ? toggle : undefined}
        ifCrowded={resize}
      />
      <div class="sketch-tools">
        <p class="help" role="status">
          {tapping && "Tap a member to take it out, or to put it back."}
        </p>
        <button type="button" class="quiet" onClick={() => setTapping(!tapping)}>
          {tapping ? "Done" : "Leave out members"}
        </button>
      </div>
    </>
  );
}
