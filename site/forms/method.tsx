// The choice of method, sorted by what fits the structure, and of what the method is to find.
import { useEffect } from "preact/hooks";
import { fieldId } from "../controls/reveal";
import { Segmented } from "../controls/segmented";
import { type Draft, isObject, type Json, type JsonObject, valueAt } from "../model/problem";
import { type ChoiceField, chosenOption, type FindField } from "../model/schema";
import { listed, nameIn } from "../model/typed";
import { withField } from "../model/visibility";
import { ask } from "../platform/solver/client";
import { createStore, useStore } from "../platform/store";
import { ChoiceInput } from "./controls";
import { FieldView, Labelled, type Props } from "./fields";
import { isWithin, OwnRemarks } from "./remarks";

/** What `loadpath.methods.advice` returns. */
interface Advice {
  objections: Record<string, string | null>;
  nodes: string[];
  members: string[];
  hinges: string[];
  finds: Record<string, Json>;
}

// Advice can wait until the typing pauses; the answer cannot.
const PAUSE_MS = 200;
const latestAdvice = createStore<Advice | undefined>(undefined);

/** A list of bars is of no use for a deflection, nor a movement for a section: each is kept. */
function withFind(draft: Draft, suggested?: Json): Draft {
  const held = draft.problem.find ?? draft.aside.find;
  const shape = (find: Json) => (isObject(find) ? "?movement" : "?bars");
  if (!suggested || (held && shape(held) === shape(suggested))) return draft;
  return {
    problem: { ...draft.problem, find: draft.aside[shape(suggested)] ?? suggested },
    aside: held ? { ...draft.aside, [shape(held)]: held } : draft.aside,
  };
}

export function MethodPicker({ field, path, binding }: Props<ChoiceField>) {
  const { problem, refusal } = binding;
  const advice = useStore(latestAdvice);
  useEffect(() => () => latestAdvice.set(undefined), []);
  useEffect(() => {
    const superseded = new AbortController();
    const timer = setTimeout(async () => {
      const { value } = await ask<Advice>({ action: "advice", problem }, superseded.signal);
      if (value?.objections) latestAdvice.set(value);
    }, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      superseded.abort();
    };
  }, [problem]);

  const unfit = field.options.filter(({ value }) => advice?.objections[value]);
  const options = [
    ...field.options.filter((option) => !unfit.includes(option)),
    ...unfit.map((option) => ({ ...option, group: "These do not fit this structure" })),
  ];
  function choose(method: Json | undefined): void {
    const suggested = advice?.finds[String(method)];
    binding.edit((old) => withFind(withField(old, path, method), suggested));
  }
  const reasons = new Map<string, string[]>();
  for (const { value, label } of unfit) {
    const reason = advice?.objections[value] ?? "";
    reasons.set(reason, [...(reasons.get(reason) ?? []), label]);
  }
  const error = isWithin(refusal?.field, path) ? refusal?.message : undefined;
  return (
    <>
      <Labelled wide path={path} label={field.label} error={error}>
        {(attributes) => (
          <ChoiceInput
            field={{ ...field, options }}
            value={valueAt(problem, path)}
            set={choose}
            attributes={attributes}
          />
        )}
      </Labelled>
      <details class="why-not wide" hidden={advice && unfit.length === 0}>
        <summary>Methods that do not fit{advice && ` (${unfit.length})`}</summary>
        {[...reasons].map(([reason, labels]) => (
          <p key={reason}>
            <b>{labels.join("; ")}.</b> {reason}
          </p>
        ))}
      </details>
    </>
  );
}

const PLACES = ["At a node", "In a span", "Between two", "At a hinge"] as const;

export function FindView({ field, path, binding }: Props<FindField>) {
  const { nodes = [], members = [], hinges = [], finds } = useStore(latestAdvice) ?? {};
  const { problem, refusal } = binding;
  const value = valueAt(problem, path);
  const errorAt = (key: string) =>
    isWithin(refusal?.field, [...path, key]) ? refusal?.message : undefined;
  const ownError = refusal?.field === path.join("/") && (
    <p class="field-error wide">{refusal.message}</p>
  );

  if (nameIn(problem.method).toLowerCase() === "sections") {
    const bars = isObject(value) ? [] : listed(value);
    const toggled = (name: string) =>
      bars.includes(name) ? bars.filter((other) => other !== name) : [...bars, name];
    return (
      <fieldset class="chips wide" id={fieldId(path.join("/"))} tabIndex={-1}>
        <legend>Bars to find</legend>
        {[...new Set([...members, ...bars])].map((name) => (
          <button
            key={name}
            type="button"
            aria-pressed={bars.includes(name)}
            onClick={() => binding.set(path, toggled(name))}
          >
            {name}
          </button>
        ))}
        {isWithin(refusal?.field, path) && <p class="field-error">{refusal?.message}</p>}
        <OwnRemarks path={path} />
      </fieldset>
    );
  }

  const optional = field.optional?.includes(nameIn(problem.method).toLowerCase());
  const toggle = optional && (
    <label class="tick-box wide">
      <input
        type="checkbox"
        checked={value !== undefined}
        onChange={() =>
          binding.set(
            path,
            value === undefined ? (finds?.["virtual-work"] ?? { node: nodes[0] ?? "" }) : undefined,
          )
        }
      />
      Then find a deflection or rotation
    </label>
  );
  if (optional && !isObject(value)) return toggle;

  const find: JsonObject = isObject(value) ? value : {};
  const inSpan = "member" in find && !("node" in find);
  const place = PLACES["hinge" in find ? 3 : "between" in find ? 2 : inSpan ? 1 : 0];
  const pair = listed(find.between);
  const component: JsonObject = find.component ? { component: find.component } : {};
  const starts: Record<(typeof PLACES)[number], JsonObject> = {
    "At a node": { node: nodes[0] ?? "", ...component },
    "In a span": { member: members[0] ?? "", ...component },
    "Between two": { between: [nodes[0] ?? "", nodes.at(-1) ?? ""] },
    "At a hinge": { hinge: hinges[0] ?? "" },
  };
  const pick = (key: string, label: string, names: string[], blank?: string, index?: number) => (
    <Labelled
      path={index === undefined ? [...path, key] : [...path, key, index]}
      label={label}
      error={index ? undefined : errorAt(key)}
    >
      {(attributes) => (
        <ChoiceInput
          field={{ type: "choice", key, label, blank, options: names.map(asOption) }}
          value={index === undefined ? find[key] : pair[index]}
          set={(name) =>
            binding.set(
              [...path, key],
              index === undefined
                ? name
                : [0, 1].map((at) => (at === index ? name : pair[at]) ?? ""),
            )
          }
          attributes={attributes}
        />
      )}
    </Labelled>
  );
  const declared = (key: string) => {
    const inner = field.fields.find((other) => other.key === key);
    return inner && <FieldView field={inner} path={[...path, key]} binding={binding} />;
  };
  const movement = field.fields.find(({ key }) => key === "component");
  const turning = movement?.type === "choice" && chosenOption(movement, find.component) === "rz";
  return (
    <>
      {toggle}
      <Segmented
        label="Find the movement"
        options={hinges.length > 0 || place === "At a hinge" ? PLACES : PLACES.slice(0, 3)}
        chosen={place}
        choose={(next) => next !== place && binding.set(path, starts[next])}
      />
      {ownError}
      <OwnRemarks path={path} />
      {place === "At a node" && pick("node", "Node", nodes)}
      {place === "In a span" && [pick("member", "Member", members), declared("at")]}
      {place === "Between two"
        ? ["First node", "Second node"].map((label, at) => pick("between", label, nodes, "", at))
        : place === "At a hinge"
          ? pick("hinge", "Relative rotation at", hinges)
          : declared("component")}
      {place === "At a node" &&
        (turning || "member" in find) &&
        pick("member", "At a hinge, the end of", members, "The node itself")}
    </>
  );
}

const asOption = (name: string) => ({ value: name, label: name });
