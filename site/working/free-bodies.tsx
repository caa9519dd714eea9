import type { ComponentChildren } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { DetailOpener } from "../figures/probe";
import type { Problem } from "../model/problem";
import type { Detail, Step } from "../model/solution";
import { ask, type Reply } from "../platform/solver/client";
import { createStore } from "../platform/store";
import { BlockView } from "./steps";

interface Props {
  details: Detail[];
  problem?: Problem;
  /** The diagrams, whose read-outs can open a free body. */
  children: ComponentChildren;
}

/** The free body on show, which is printed with the rest. */
export const openFreeBody = createStore<Step | "on its way" | undefined>(undefined);

function useDetail(problem: Problem | undefined, name: string) {
  const [found, setFound] = useState<{ problem: Problem; name: string; reply: Reply<Step> }>();
  useEffect(() => {
    if (!problem || !name) return;
    const superseded = new AbortController();
    ask<Step>({ action: "detail", problem, name }, superseded.signal).then((reply) =>
      setFound({ problem, name, reply }),
    );
    return () => superseded.abort();
  }, [problem, name]);
  const reply = found?.name === name ? found.reply : undefined;
  return { reply, awaited: name !== "" && !(reply && found?.problem === problem) };
}

/** A picker under the diagrams, and the working of the member or joint that is picked. */
export function FreeBodies({ details, problem, children }: Props) {
  const [wanted, setWanted] = useState("");
  const names = useMemo(() => new Set(details.map(([name]) => name)), [details]);
  const chosen = names.has(wanted) ? wanted : "";
  const { reply, awaited } = useDetail(problem, chosen);
  useLayoutEffect(() => {
    openFreeBody.set(awaited ? "on its way" : reply?.value);
    return () => openFreeBody.set(undefined);
  }, [reply, awaited]);
  const section = useRef<HTMLElement>(null);
  const opener = useMemo(
    () => ({
      has: (name: string) => Boolean(problem) && names.has(name),
      open(name: string) {
        setWanted(name);
        section.current?.focus({ preventScroll: true });
        section.current?.scrollIntoView();
      },
    }),
    [names, problem],
  );
  const options = useMemo(
    () =>
      [...new Set(details.map(([, group]) => group))].map((heading) => (
        <optgroup key={heading} label={heading}>
          {details
            .filter(([, group]) => group === heading)
            .map(([name, , label]) => (
              <option key={name} value={name}>
                {label}
              </option>
            ))}
        </optgroup>
      )),
    [details],
  );

  return (
    <>
      <DetailOpener.Provider value={opener}>{children}</DetailOpener.Provider>
      {problem && details.length > 0 && (
        <section ref={section} class="free-bodies" tabIndex={-1}>
          <select
            aria-label="Free body"
            value={chosen}
            onChange={(event) => setWanted(event.currentTarget.value)}
          >
            <option value="">Free body of a member or joint</option>
            {options}
          </select>
          {chosen !== "" && !reply && <p class="help">Working it out…</p>}
          {reply?.error && <p class="notice error">{reply.error.message}</p>}
          {reply?.value && (
            <ul class="steps">
              <li key={chosen}>
                {reply.value.blocks.map((block, index) => (
                  <BlockView key={index} block={block} />
                ))}
              </li>
            </ul>
          )}
        </section>
      )}
    </>
  );
}
