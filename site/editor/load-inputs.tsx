// A load's arrow and size. The iPhone's number pad has no minus key.
import { useState } from "preact/hooks";
import { type Control, LITERAL } from "../forms/controls";
import { useNumberMode } from "../forms/keyboard";
import { type Json, objectIn, withValue } from "../model/problem";
import { hasMinus, negated, withoutMinus } from "../model/signs";
import { hasOwnUnit, shownText, storedValue } from "../model/typed";
import { type Editing, entryFields } from "./context";
import { axisOf, type Direction, directionsFor, isNegative, mainKey, pointed } from "./loads";
import { type Entry, entryOf } from "./model";

type Sizing = ReturnType<typeof useSizing>;

export function useSizing(editing: Editing, entry: Entry) {
  const load = objectIn(entryOf(editing.structure, entry));
  const key = mainKey(load) ?? "";
  const size = load[key];
  const directions = directionsFor(load);
  // An empty or zero size has no sign, so the arrow is remembered meanwhile.
  const [wasNegative, setWasNegative] = useState(true);
  const negative =
    directions.length > 0 && (isNegative([size ?? "", load.w_mid ?? ""].flat()) ?? wasNegative);
  const field = entryFields(editing, "loads").find((declared) => declared.key === key);
  const store = (next: Json) =>
    editing.change(withValue(editing.structure, ["loads", entry.name], next));
  const [start, end] = Array.isArray(size) ? size : [size];
  return {
    key,
    negative,
    directions,
    sizes: [start, end, load.w_mid],
    unit: (field && "units" in field && field.units?.[editing.units]) || "",
    direction: directions.find((way) => way.axis === axisOf(load) && way.negative === negative),
    point(way: Direction): void {
      setWasNegative(way.negative);
      store(pointed(load, way));
    },
    resize(part: number, value: Json | undefined, sign: boolean): void {
      setWasNegative(sign);
      if (part === 2) {
        store(withValue(load, ["w_mid"], value));
        return;
      }
      const [first = "", last] = part === 0 ? [value, end] : [start, value];
      store({ ...load, [key]: last === undefined ? first : [first, last] });
    },
  };
}

interface SizeProps {
  sizing: Sizing;
  /** 1 is the far end of a varying load, and 2 the middle of a parabolic one. */
  part: 0 | 1 | 2;
  attributes: Control["attributes"];
}

export function SizeInput({ sizing, part, attributes }: SizeProps) {
  const { negative, sizes, unit } = sizing;
  const [typing, setTyping] = useState<{ text: string; stored?: Json; negative: boolean }>();
  const value = sizes[part];
  const fresh = typing?.negative === negative && (typing.stored ?? "") === (value ?? "");
  const text = fresh ? typing.text : negative ? negated(shownText(value)) : shownText(value);
  function type(typed: string): void {
    // A student who types a minus means down, left or clockwise, whatever the arrow said.
    const signed = part === 0 && sizing.directions.length > 0 && hasMinus(typed);
    const [bare, sign] = signed ? [withoutMinus(typed), true] : [typed, negative];
    const stored = storedValue(sign ? negated(bare) : bare);
    setTyping({ text: typed, stored, negative: sign });
    sizing.resize(part, stored, sign);
  }
  return (
    <div class="quantity">
      {part === 1 && (
        <button
          type="button"
          aria-label="Reverse the load at its end"
          onClick={() => type(negated(text))}
        >
          ±
        </button>
      )}
      <input
        {...attributes}
        {...LITERAL}
        inputMode={useNumberMode()}
        placeholder={[undefined, "Same", "Straight"][part]}
        value={text}
        onFocus={(event) => event.currentTarget.select()}
        onBlur={() => setTyping(undefined)}
        onInput={(event) => type(event.currentTarget.value)}
      />
      {!hasOwnUnit(text) && <span class="unit">{unit}</span>}
    </div>
  );
}

export function DirectionButtons({ sizing }: { sizing: Sizing }) {
  return (
    <fieldset class="segmented arrows wide">
      <legend class="visually-hidden">Direction</legend>
      <div>
        {sizing.directions.map((way) => (
          <button
            key={way.label}
            type="button"
            aria-label={way.label}
            aria-pressed={way === sizing.direction}
            onClick={() => sizing.point(way)}
          >
            {way.arrow}
          </button>
        ))}
      </div>
    </fieldset>
  );
}

export function DirectionMenu({ sizing, label }: { sizing: Sizing; label: string }) {
  return (
    <select
      aria-label={label}
      value={sizing.direction?.label}
      onChange={({ currentTarget }) => {
        const way = sizing.directions[currentTarget.selectedIndex];
        if (way) sizing.point(way);
      }}
    >
      {sizing.directions.map((way) => (
        <option key={way.label} value={way.label} aria-label={way.label}>
          {way.arrow}
        </option>
      ))}
    </select>
  );
}
