// A phone's number pad has no letters.
import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";

const USUAL = ["L", "w", "P", "EI", "a", "h", "M", "k", "b", "Δ"];
const SIGNS = ["/", "+", "-", "²", "(", ")"];
const SPOKEN: Record<string, string> = { "/": "over", "-": "minus", "²": "squared" };

function insert(text: string): void {
  const input = document.activeElement;
  if (!(input instanceof HTMLInputElement)) return;
  const end = input.value.length;
  input.setRangeText(text, input.selectionStart ?? end, input.selectionEnd ?? end, "end");
  input.dispatchEvent(new Event("input", { bubbles: true }));
}

/** They type into the input that has the focus, so pressing one must not take it. */
export function LetterKeys({ own, extra = [] }: { own: string[]; extra?: string[] }) {
  const letters = [...new Set([...own, ...USUAL])].slice(0, USUAL.length - extra.length);
  return (
    <fieldset class="letter-keys" onMouseDown={(event) => event.preventDefault()}>
      <legend class="visually-hidden">Letters and signs</legend>
      {[...letters, ...extra, ...SIGNS].map((key) => (
        <button key={key} type="button" aria-label={SPOKEN[key]} onClick={() => insert(key)}>
          {key.replace("-", "−")}
        </button>
      ))}
    </fieldset>
  );
}

/** A phone's keyboard covers what is fixed to the foot of the page. */
export function useAboveKeyboard(element: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => {
    const place = () => {
      const seen = visualViewport;
      const covered = seen ? innerHeight - seen.height - seen.offsetTop : 0;
      element.current?.style.setProperty("bottom", `${Math.max(covered, 0)}px`);
    };
    const listening = new AbortController();
    for (const event of ["resize", "scroll"]) {
      visualViewport?.addEventListener(event, place, { signal: listening.signal });
    }
    place();
    return () => listening.abort();
  }, []);
}
