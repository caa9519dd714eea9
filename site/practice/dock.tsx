import { useLayoutEffect, useRef } from "preact/hooks";
import { LetterKeys, useAboveKeyboard } from "../controls/letter-keys";
import { Rich } from "../controls/rich";
import type { Marked } from "../model/marking";
import { withOtherSign } from "../model/typed";
import { type Actions, blankId, VERDICT_ID } from "./blank";

interface Props {
  name: string;
  marked: Marked;
  text: string;
  /** The value before this one, if it has just been found right. */
  previous?: Marked;
  /** The problem's own, if it is in letters. */
  own: string[];
  letters: boolean;
  setLetters: (letters: boolean) => void;
  actions: Actions;
}

function verdict({ label, unit, state, message, value }: Marked): string {
  const found = value && `${label}: ${value}${unit && ` ${unit}`}.`;
  return [
    state === "right" && "Right.",
    state !== "right" && message,
    found,
    state === "right" && message,
  ]
    .filter(Boolean)
    .join(" ");
}

/** The keys that a number pad lacks, and the verdict on the blank in hand. */
export function Dock({ name, marked, text, previous, own, letters, setLetters, actions }: Props) {
  const dock = useRef<HTMLFieldSetElement>(null);
  const judged = marked.state !== "empty" || marked.value ? marked : previous;

  useAboveKeyboard(dock);
  useLayoutEffect(() => {
    const blank = document.getElementById(blankId(name))?.getBoundingClientRect();
    const under = (blank?.bottom ?? 0) + 24 - (dock.current?.getBoundingClientRect().top ?? 0);
    if (under > 0) scrollBy(0, under);
  }, [name, judged?.message]);

  return (
    // Pressing a button leaves the focus in the blank, and so leaves the keyboard up.
    <fieldset ref={dock} class="dock" onMouseDown={(event) => event.preventDefault()}>
      <legend class="visually-hidden">Keys for this value</legend>
      <p id={VERDICT_ID} role="status" class={judged?.state}>
        {judged && <Rich text={verdict(judged)} />}
      </p>
      <p class="dock-label">
        <Rich text={marked.label} /> {marked.unit && <small>{marked.unit}</small>}
      </p>
      {own.length > 0 && !letters && <LetterKeys own={own} extra={["³", "⁴"]} />}
      <div class="toolbar">
        <button
          type="button"
          aria-label="Change the sign"
          onClick={() => actions.type(name, withOtherSign(text))}
        >
          ±
        </button>
        <button
          type="button"
          class="keyboard"
          aria-label={letters ? "123: the number pad" : "abc: a keyboard for units and sums"}
          onClick={() => setLetters(!letters)}
        >
          {letters ? "123" : "abc"}
        </button>
        {marked.hint && !marked.value && (
          <button type="button" aria-keyshortcuts="!" onClick={() => actions.hint(name)}>
            Hint
          </button>
        )}
        {!marked.value && (
          <button type="button" aria-keyshortcuts="?" onClick={() => actions.show(name)}>
            Show
          </button>
        )}
        <button type="button" class="onward" onClick={() => actions.next(name)}>
          {marked.value ? "Next" : text && marked.state === "empty" ? "Check" : "Skip"}
        </button>
      </div>
    </fieldset>
  );
}
