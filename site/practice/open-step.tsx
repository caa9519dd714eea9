import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Blanks } from "../controls/rich";
import { useNumberMode } from "../forms/keyboard";
import type { Marked, Marking } from "../model/marking";
import { BlockView } from "../working/steps";
import { type Actions, Blank, blankId } from "./blank";
import { Dock } from "./dock";
import type { useAttempt } from "./use-attempt";

interface Props extends ReturnType<typeof useAttempt> {
  marking: Marking;
  /** The last blank has been passed. */
  onEnd: () => void;
}

/** The working of one step, with an input in each of its blanks. */
export function OpenStep({ attempt, marking, current, isMarked, keep, handIn, onEnd }: Props) {
  const [active, setActive] = useState("");
  const [passed, setPassed] = useState("");
  const [letters, setLetters] = useState(useNumberMode() === "text");
  const checked = useRef("");
  const body = useRef<HTMLDivElement>(null);

  function markOf(key: string): Marked | undefined {
    const marked = marking.blanks[key];
    return marked && !isMarked(key) ? { ...marked, state: "empty", message: "" } : marked;
  }

  function moveOn(from: string): void {
    const inputs = [...(body.current?.querySelectorAll("input") ?? [])];
    const later = inputs.slice(inputs.findIndex(({ id }) => id === blankId(from)) + 1);
    const next = later.find((input) => !input.placeholder);
    if (next) {
      next.focus();
      next.scrollIntoView({ block: "nearest", inline: "center" });
    } else onEnd();
    setPassed(from);
  }

  // A right value leads on to the next. A wrong one keeps the focus, with its verdict.
  useLayoutEffect(() => {
    const key = checked.current;
    if (!current || !key) return;
    checked.current = "";
    if (key === active && markOf(key)?.state === "right") moveOn(key);
  });

  const actions: Actions = {
    type: (key, text) => keep(({ entries }) => ({ entries: { ...entries, [key]: text } })),
    enter(key) {
      setActive(key);
      setPassed("");
    },
    leave: () => handIn(),
    next(key) {
      if (isMarked(key) || !attempt.entries[key]) return moveOn(key);
      checked.current = key;
      handIn();
    },
    show: (key) => handIn(({ shown }) => ({ shown: [...shown, key] })),
    hint: (key) => handIn(({ hinted }) => ({ hinted: [...hinted, key] })),
  };

  function switchKeyboard(wanted: boolean): void {
    setLetters(wanted);
    // A phone reads the mode only as an input takes the focus.
    const input = document.getElementById(blankId(active));
    input?.blur();
    input?.setAttribute("inputmode", wanted ? "text" : "decimal");
    input?.focus();
  }

  function blank(key: string) {
    const marked = markOf(key);
    const text = attempt.entries[key] ?? "";
    const shared = { text, letters, actions, active: key === active };
    return marked && <Blank key={key} name={key} marked={marked} {...shared} />;
  }

  const blocks = useMemo(
    () => marking.blocks.map((block, index) => <BlockView key={index} block={block} />),
    [marking],
  );
  const inHand = markOf(active);
  const previous = markOf(passed);
  function onFocusOut({ relatedTarget }: FocusEvent): void {
    const stays = relatedTarget instanceof Element && relatedTarget.closest(".blank, .dock");
    if (!stays) setActive("");
  }
  return (
    <div ref={body} onFocusOut={onFocusOut}>
      <Blanks.Provider value={blank}>{blocks}</Blanks.Provider>
      {inHand && (
        <Dock
          name={active}
          marked={inHand}
          text={attempt.entries[active] ?? ""}
          previous={previous?.state === "right" ? previous : undefined}
          own={marking.letters}
          letters={letters}
          setLetters={switchKeyboard}
          actions={actions}
        />
      )}
    </div>
  );
}
