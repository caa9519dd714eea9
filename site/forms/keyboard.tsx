import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { LetterKeys, useAboveKeyboard } from "../controls/letter-keys";
import { Segmented } from "../controls/segmented";
import { preference } from "../platform/storage";
import { useStore } from "../platform/store";

const KEYBOARDS = ["Number pad", "With letters", "Full"] as const;
const NUMBER_BOX = 'form input[inputmode="decimal"]:not([name^="values/"])';
const keyboard = preference("keyboard", KEYBOARDS);

/** A phone's number pad has no keys for units, fractions or feet and inches. */
export const useNumberMode = (): "decimal" | "text" =>
  useStore(keyboard) === "Full" ? "text" : "decimal";

/** `letters` are those of the problem, or undefined if it is of a kind that takes none. */
export function KeyboardChoice({ letters }: { letters?: string[] }) {
  const chosen = useStore(keyboard);
  const options = KEYBOARDS.filter((name) => letters || name !== "With letters");
  return (
    <div class="section fields touch-only">
      <Segmented
        label={`Keyboard: use Full for 12'6", 1/3 or 5 kip`}
        options={options}
        chosen={options.includes(chosen) ? chosen : KEYBOARDS[0]}
        choose={keyboard.set}
      />
      {letters && (chosen === "With letters" || letters.length > 0) && (
        <FloatingKeys own={letters} />
      )}
    </div>
  );
}

/** They show while a number pad does. */
function FloatingKeys({ own }: { own: string[] }) {
  const [isWanted, setWanted] = useState(false);
  const bar = useRef<HTMLDivElement>(null);
  useAboveKeyboard(bar);
  useLayoutEffect(() => {
    const follow = () => setWanted(document.activeElement?.matches(NUMBER_BOX) ?? false);
    const listening = new AbortController();
    for (const event of ["focusin", "focusout"]) {
      addEventListener(event, follow, { signal: listening.signal });
    }
    follow();
    return () => listening.abort();
  }, []);
  useLayoutEffect(() => {
    const box = document.activeElement?.getBoundingClientRect();
    const under = (box?.bottom ?? 0) + 24 - (bar.current?.getBoundingClientRect().top ?? 0);
    if (isWanted && under > 0) scrollBy(0, under);
  }, [isWanted]);
  return (
    <div ref={bar} class="floating-keys" hidden={!isWanted}>
      <LetterKeys own={own} />
    </div>
  );
}
