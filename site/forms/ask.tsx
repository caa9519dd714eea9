// "What does the question ask for?": choices in words, and a sketch to tap.
import { createContext } from "preact";
import { useContext, useEffect, useState } from "preact/hooks";
import { GuideLink } from "../controls/guide-link";
import { fieldId } from "../controls/reveal";
import { Rich } from "../controls/rich";
import { FigureView } from "../figures/figure-view";
import type { Figure } from "../model/figure";
import { nearest } from "../model/geometry";
import { type Problem, valueAt } from "../model/problem";
import type { AskField } from "../model/schema";
import type { Choices } from "../model/solution";
import { listed } from "../model/typed";
import { ask } from "../platform/solver/client";
import type { Props } from "./fields";
import { isWithin } from "./remarks";

const SKETCH_HEIGHT = 220;

export const SketchOnShow = createContext<Figure | null | undefined>(undefined);

/** The last that Python gave: they stay up while a value is half typed. */
function useChoices(problem: Problem, wanted: boolean): Choices | undefined {
  const [choices, setChoices] = useState<Choices>();
  useEffect(() => {
    if (!wanted) return;
    const superseded = new AbortController();
    ask<Choices>({ action: "choices", problem }, superseded.signal).then(({ value }) =>
      setChoices((earlier) => value ?? earlier ?? { choices: [], owners: [], names: {} }),
    );
    return () => superseded.abort();
  }, [problem, wanted]);
  return choices;
}

export function AskView({ field, path, binding }: Props<AskField>) {
  const asked = listed(valueAt(binding.problem, path));
  const [choosing, setChoosing] = useState(false);
  const choices = useChoices(binding.problem, choosing || asked.length > 0);
  const toggle = (result: string) => {
    const others = asked.filter((other) => other !== result);
    const next = others.length < asked.length ? others : [...asked, result];
    binding.set(path, next.length > 0 ? next : undefined);
  };
  const nameOf = (result: string) =>
    choices?.names[result] ??
    choices?.choices.find(([offered]) => offered === result)?.[1] ??
    result;
  return (
    <fieldset class="ask wide">
      <legend>{field.label}</legend>
      {choosing && <Picker choices={choices} asked={asked} toggle={toggle} />}
      {asked.length > 0 && (
        <ol>
          {asked.map((result) => (
            <li key={result}>
              <span>
                <Rich text={nameOf(result)} />
              </span>
              <button type="button" class="quiet" onClick={() => toggle(result)}>
                Remove<span class="visually-hidden"> {nameOf(result)}</span>
              </button>
            </li>
          ))}
        </ol>
      )}
      {isWithin(binding.refusal?.field, path) && (
        <p class="field-error">{binding.refusal?.message}</p>
      )}
      <button
        type="button"
        id={fieldId(path.join("/"))}
        aria-expanded={choosing}
        onClick={() => setChoosing(!choosing)}
      >
        {choosing ? "Done" : "Choose what to find"}
      </button>
      {choosing && (
        <p class="help">
          {field.help} <GuideLink to="asking" />
        </p>
      )}
    </fieldset>
  );
}

interface PickerProps {
  choices?: Choices;
  asked: string[];
  toggle: (result: string) => void;
}

function Picker({ choices: given, asked, toggle }: PickerProps) {
  const sketch = useContext(SketchOnShow);
  const [wanted, setWanted] = useState("");
  if (!given) return <p class="help">The choices will appear when the solver is ready.</p>;
  const { choices, owners } = given;
  if (choices.length === 0)
    return <p class="help">Fill in the form, and the choices will appear.</p>;
  const owner = owners.some(([name]) => name === wanted) ? wanted : "";
  const buttons = (of: string) => (
    <div class="choices">
      {choices
        .filter(([, , own]) => own === of)
        .map(([result, label]) => (
          <button
            key={result}
            type="button"
            aria-pressed={asked.includes(result)}
            onClick={() => toggle(result)}
          >
            <Rich text={label} />
          </button>
        ))}
    </div>
  );
  return (
    <>
      {buttons("")}
      {owners.length > 0 && (
        <>
          {sketch && (
            <div class="sketch">
              <FigureView
                figure={sketch}
                fixedHeight={SKETCH_HEIGHT}
                onTap={(point, place) => setWanted(nearest(point, owners, place) ?? owner)}
              />
            </div>
          )}
          <select
            aria-label="Support, member or point"
            value={owner}
            onChange={(event) => setWanted(event.currentTarget.value)}
          >
            <option value="">{sketch ? "Tap the sketch, or choose here" : "Choose where"}</option>
            {owners.map(([name]) => (
              <option key={name}>{name}</option>
            ))}
          </select>
          {owner && buttons(owner)}
        </>
      )}
    </>
  );
}
