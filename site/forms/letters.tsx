// The values of a problem's letters, and what is assumed of them.
import { type ComponentChildren, createContext } from "preact";
import { useContext } from "preact/hooks";
import { objectIn, type Problem, withValue } from "../model/problem";
import type { LettersField, Section } from "../model/schema";
import { hasOwnUnit, shownText, storedValue } from "../model/typed";
import { LITERAL } from "./controls";
import { Labelled, type Props } from "./fields";
import { useNumberMode } from "./keyboard";
import { isWithin, OwnRemarks } from "./remarks";

export interface Letter {
  name: string;
  symbol: string;
  unit: string;
}

export const LettersInUse = createContext<Letter[]>([]);

export const isForLetters = ({ items }: Section): boolean => items[0]?.type === "letters";

interface SectionProps {
  section: Section;
  problem: Problem;
  children: ComponentChildren;
}

/** A problem in numbers does not show it. */
export function LettersSection({ section, problem, children }: SectionProps) {
  const isFilled = section.items.some((item) => "key" in item && item.key in problem);
  if (useContext(LettersInUse).length === 0 && !isFilled) return null;
  return (
    <fieldset class="section">
      <legend>{section.title}</legend>
      <div class="fields">{children}</div>
    </fieldset>
  );
}

export function LetterValues({ field, path, binding }: Props<LettersField>) {
  const [inUse, inputMode] = [useContext(LettersInUse), useNumberMode()];
  const values = objectIn(binding.problem[field.key]);
  const leftOver = Object.keys(values)
    .filter((name) => !inUse.some((letter) => letter.name === name))
    .map((name): Letter => ({ name, symbol: name, unit: "" }));
  function set(name: string, text: string): void {
    const next = withValue(values, [name], storedValue(text));
    binding.set(path, Object.keys(next).length > 0 ? next : undefined);
  }
  return (
    <>
      <p class="help wide">{field.help}</p>
      {[...inUse, ...leftOver].map(({ name, symbol, unit }) => {
        const [own, text] = [[...path, name], shownText(values[name])];
        const error = isWithin(binding.refusal?.field, own) ? binding.refusal?.message : undefined;
        return (
          <Labelled key={name} path={own} label="Value of" symbol={symbol} error={error}>
            {(attributes) => (
              <div class="quantity">
                <input
                  {...attributes}
                  {...LITERAL}
                  inputMode={inputMode}
                  value={text}
                  onInput={(event) => set(name, event.currentTarget.value)}
                />
                {!hasOwnUnit(text) && <span class="unit">{unit}</span>}
              </div>
            )}
          </Labelled>
        );
      })}
      <OwnRemarks path={path} />
    </>
  );
}
