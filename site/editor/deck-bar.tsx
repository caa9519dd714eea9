// Choosing the path of a moving load, and the responses, by tapping the structure.

import { useState } from "preact/hooks";
import { useNumberMode } from "../forms/keyboard";
import { distance } from "../model/geometry";
import type { Edit } from "../model/problem";
import { type JsonObject, type Problem, valueAt, withValue } from "../model/problem";
import { listed, nameIn, shownText, storedValue } from "../model/typed";
import {
  chord,
  FORCES,
  isBar,
  MOVEMENTS,
  pathToggled,
  REACTIONS,
  responseName,
  responsesOf,
  takesSeveral,
  withResponses,
} from "./deck";
import { isHinge, namesOf, type Shape, type Structure, tidy } from "./model";
import { type Aim, entryNear, nodeNear, pointOn, spanNear } from "./targets";

export const DECK_TOOLS = ["Response", "Path"] as const;
export type DeckTool = (typeof DECK_TOOLS)[number];
export const DECK_HINTS = {
  Response: "Tap a support, a bar or a place on a member.",
  Path: "Tap the nodes that the load passes.",
};

/** `place` is where the student has tapped, while the force there is still to be chosen. */
export function useDeck(problem: Problem, structure: Structure, shape: Shape, edit: Edit) {
  const [place, setPlace] = useState<JsonObject>();
  const responses = responsesOf(problem);
  const change = (next: (old: Problem) => Problem) =>
    edit((draft) => ({ ...draft, problem: next(draft.problem) }));
  const setPath = (path: string[]) =>
    change((old) => withValue(old, ["path"], path.length > 0 ? path : undefined));
  const keep = (kept: JsonObject[]) => change((old) => withResponses(old, kept));
  const same = (a: JsonObject, b: JsonObject) => responseName(a, "") === responseName(b, "");
  const has = (response: JsonObject) => responses.some((other) => same(other, response));
  const toggle = (response: JsonObject) =>
    keep(has(response) ? responses.filter((r) => !same(r, response)) : [...responses, response]);

  function tap(tool: DeckTool, aim: Aim): void {
    if (tool === "Path") {
      const node = nodeNear(shape, aim);
      if (node !== undefined) setPath(pathToggled(listed(problem.path), node, shape));
      return;
    }
    const entry = entryNear(structure, shape, aim);
    const span = entry?.table === "members" ? spanNear(shape, aim) : undefined;
    if (span && isBar(structure, span.name)) {
      setPlace(undefined);
      toggle({ member: span.name });
    } else if (span) {
      setPlace({ member: span.name, at: tidy(distance(span.ends[0], pointOn(span, aim))) });
    } else setPlace(entry && { reaction: entry.name });
  }
  return { problem, structure, shape, responses, place, setPlace, setPath, keep, has, toggle, tap };
}

interface Props {
  deck: ReturnType<typeof useDeck>;
  lengthUnit: string;
}

function Chip(props: { label: string; pressed: boolean; act: () => void }) {
  return (
    <button type="button" aria-pressed={props.pressed} onClick={props.act}>
      {props.label}
    </button>
  );
}

/** What can be asked for at a node: its reactions, floor beam, movements and the sections beside it. */
function nodeChoices({ problem, structure, shape }: Props["deck"], node: string) {
  const choices: [string, JsonObject][] = [];
  if (namesOf(structure, "supports").includes(node)) {
    const support = valueAt(structure, ["supports", node]);
    const type = nameIn(valueAt(support, ["type"]) ?? support).toLowerCase();
    const held = type.startsWith("pin") ? 2 : support === "roller" ? 1 : 3;
    for (const [component, label] of Object.entries(REACTIONS).slice(0, held)) {
      choices.push([`${label} reaction`, { reaction: node, component }]);
    }
  }
  const spans = [...shape.spans.values()].filter(({ from, to }) => from === node || to === node);
  const bending = spans.filter(({ name }) => !isBar(structure, name));
  if (String(problem.panel_loading) === "true" || problem.stringers || bending.length === 0) {
    choices.push(["Floor beam", { floor_beam: node }]);
  }
  for (const { name, from, length } of bending) {
    for (const quantity of ["v", "m"] as const) {
      const at = from === node ? 0 : tidy(length);
      choices.push([`${FORCES[quantity]} in ${name}`, { member: name, at, quantity }]);
    }
  }
  for (const [component, label] of takesSeveral(problem) ? Object.entries(MOVEMENTS) : []) {
    const turns = bending.length > 0 && !isHinge(structure, node);
    if (component !== "rz" || turns) choices.push([label, { displacement: node, component }]);
  }
  return choices;
}

function PlaceChoices({ deck, lengthUnit }: Props) {
  const numberMode = useNumberMode();
  const { place, setPlace, shape, structure } = deck;
  const [node, member] = [nameIn(place?.reaction), nameIn(place?.member)];
  const bends = member && !isBar(structure, member);
  const choices: [string, JsonObject][] = node
    ? nodeChoices(deck, node)
    : bends
      ? Object.entries(FORCES).map(([quantity, label]) => [label, { ...place, quantity }])
      : member
        ? [["Bar force", { member }]]
        : [];
  function choose(value: string): void {
    const [name, span] = [value.slice(1), shape.spans.get(value.slice(1))];
    if (value[0] === "m" && span) setPlace({ member: name, at: tidy(span.length / 2) });
    else setPlace(name ? { reaction: name } : undefined);
  }
  return (
    <>
      <div class="fields">
        <label class="field">
          Or choose a place
          <select
            value={node ? `n${node}` : member && `m${member}`}
            onChange={(event) => choose(event.currentTarget.value)}
          >
            <option value="">Choose…</option>
            {[...shape.points.keys()].map((name) => (
              <option key={`n${name}`} value={`n${name}`}>
                Node {name}
              </option>
            ))}
            {[...shape.spans.keys()].map((name) => (
              <option key={`m${name}`} value={`m${name}`}>
                Member {name}
              </option>
            ))}
          </select>
        </label>
        {bends && (
          <label class="field">
            From {shape.spans.get(member)?.from} ({lengthUnit})
            <input
              inputMode={numberMode}
              value={shownText(place?.at)}
              onInput={(event) =>
                setPlace({ member, at: storedValue(event.currentTarget.value) ?? "" })
              }
            />
          </label>
        )}
      </div>
      <div class="chips">
        {choices.map(([label, response]) => (
          <Chip
            key={label}
            label={label}
            pressed={deck.has(response)}
            act={() => deck.toggle(response)}
          />
        ))}
      </div>
    </>
  );
}

export function ResponseBar({ deck, lengthUnit }: Props) {
  const { responses } = deck;
  return (
    <div class="deck-bar">
      <PlaceChoices deck={deck} lengthUnit={lengthUnit} />
      {responses.length > 0 && (
        <p class="help">{takesSeveral(deck.problem) ? "Lines drawn" : "Response"}</p>
      )}
      <div class="chips">
        {responses.map((response, index) => (
          <button
            key={index}
            type="button"
            aria-label={`Remove: ${responseName(response, lengthUnit)}`}
            onClick={() => deck.keep(responses.filter((other) => other !== response))}
          >
            {responseName(response, lengthUnit)} ✕
          </button>
        ))}
      </div>
    </div>
  );
}

export function PathBar({ deck: { problem, shape, setPath } }: Pick<Props, "deck">) {
  const path = listed(problem.path);
  const chords = [-1, 1].map((up) => chord(shape, up)).filter((names) => names.length > 1);
  const two = chords.length > 1 && String(chords[0]) !== String(chords[1]);
  return (
    <div class="deck-bar">
      <div class="chips">
        {chords.slice(0, two ? 2 : 1).map((names, index) => (
          <Chip
            key={index}
            label={two ? (index ? "Upper chord" : "Lower chord") : "End to end"}
            pressed={String(names) === String(path)}
            act={() => setPath(names)}
          />
        ))}
      </div>
      <p class="help">Or node by node. With none, the likeliest deck is taken.</p>
      <div class="chips">
        {[...shape.points.keys()].map((name) => (
          <Chip
            key={name}
            label={name}
            pressed={path.includes(name)}
            act={() => setPath(pathToggled(path, name, shape))}
          />
        ))}
      </div>
    </div>
  );
}
