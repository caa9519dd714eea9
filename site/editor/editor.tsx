// The structure editor: a grid to tap and tables to type in, both views of the one problem.

import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { focusField, interceptReveal } from "../controls/reveal";
import { Segmented } from "../controls/segmented";
import { useWidth } from "../figures/use-width";
import type { Binding } from "../forms/fields";
import { isWithin } from "../forms/remarks";
import type { Figure } from "../model/figure";
import type { Edit, Undo } from "../model/problem";
import { objectIn, type Path, valueAt, withValue } from "../model/problem";
import { type Field, unitsOf } from "../model/schema";
import { withField } from "../model/visibility";
import { CaseBar, ToolOptions, ViewBar } from "./bars";
import { Board } from "./board";
import { type Editing, entryField } from "./context";
import { deckMarks, withRenamed } from "./deck";
import { DECK_HINTS, DECK_TOOLS, type DeckTool, PathBar, ResponseBar, useDeck } from "./deck-bar";
import { withDeckFollowing } from "./deck-follow";
import { JoinOffers } from "./joining";
import { inLetters } from "./lettering";
import { type Entry, entryAt, entryOf, NOUNS, namesOf, type Structure, type Table } from "./model";
import { withNamesAsDeclared } from "./names";
import { Panel } from "./panel";
import { Unsplittable } from "./split";
import { Tables } from "./tables";
import { type Aim, nodeNear } from "./targets";
import { type Hand, hintFor, isTruss, memberType, TOOLS, tapped } from "./tools";
import { Undrawn } from "./undrawn";
import { useOutline } from "./use-outline";
import { fitted, onGrid, roundStep, shifted, type View } from "./view";

interface EditorProps {
  /** Where the structure is in the problem, and which of its fields exist. */
  root: Path;
  fields: Field[];
  binding: Binding;
  /** The address of an empty form. */
  afresh: string;
  undo: Undo;
  /** What to show until Python is ready. */
  sketch?: Figure | null;
}

const NEW_NODE_PIXELS = 80;

function firstHand(structure: Structure): Hand {
  const members = Object.values(objectIn(structure.members));
  const type = objectIn(members.at(-1)).type ?? valueAt(structure, ["defaults", "type"]);
  const member = isTruss(type) ? "Truss" : "Frame";
  return { tool: members.length > 0 ? "Select" : "Draw", member, support: "Pin", load: "Spread" };
}

export function Editor({ root, fields, binding: plain, afresh, undo, sketch }: EditorProps) {
  const held = valueAt(plain.problem, root);
  const structure = useMemo(() => withNamesAsDeclared(objectIn(held)), [held]);
  const units = unitsOf(plain.problem);
  const position = entryField({ fields }, "nodes");
  const unit = (position?.type === "pair" && position.units?.[units]) || "";
  const loaded = fields.some(({ key }) => key === "loads");
  const { shape, figure, gaps, letters, caseNames } = useOutline(structure, units, sketch);

  const [hand, setHand] = useState(() => firstHand(structure));
  // A structure inside a problem is a bridge, with a path and responses beside it.
  const bridged = root.length > 0;
  const edit: Edit = (change) =>
    plain.edit((old) => {
      const next = change(old);
      if (!bridged) return next;
      return { ...next, problem: withDeckFollowing(old.problem, next.problem, root, shape) };
    });
  const set: Binding["set"] = (path, value) => edit((old) => withField(old, path, value));
  const binding = { ...plain, edit, set };
  const deck = useDeck(binding.problem, structure, shape, edit);
  const [deckTool, setDeckTool] = useState<DeckTool | undefined>(
    bridged && hand.tool === "Select" ? "Response" : undefined,
  );
  const [chosen, setChosen] = useState<Entry>();
  const [table, setTable] = useState<Table>("nodes");
  const [hint, setHint] = useState<string>();
  const [wanted, setWanted] = useState<{ path: string }>();
  const [ownSpacing, setSpacing] = useState<number>();
  // The view fits the structure until the student works on the grid, and then holds still.
  const [ownView, setView] = useState<View>();
  const frame = useRef<HTMLDivElement>(null);
  const tappedLast = useRef(false);
  const width = useWidth(frame);
  const view = ownView ?? fitted([...shape.points.values()], width || 1, unit);
  const spacing = ownSpacing ?? roundStep(view.scale);

  const local = (path?: string) =>
    path && (root.length === 0 || isWithin(path, root))
      ? path.split("/").slice(root.length).join("/")
      : "";
  const selected = chosen && entryOf(structure, chosen) !== undefined ? chosen : undefined;
  const faulty = entryAt(structure, local(binding.refusal?.field));
  const take = (part: Partial<Hand>) => {
    setHand((old) => ({ ...old, ...part }));
    setHint(undefined);
  };
  const change: Editing["change"] = (next, renamed) =>
    edit((draft) => {
      const problem = withValue(draft.problem, root, next);
      return { ...draft, problem: bridged && renamed ? withRenamed(problem, ...renamed) : problem };
    });
  const changeView = (move: (old: View) => View) => setView((old) => move(old ?? view));
  function select(entry?: Entry): void {
    setChosen(entry);
    if (entry) setTable(entry.table);
  }
  function open(entry: Entry, path = [...root, entry.table, entry.name].join("/")): void {
    tappedLast.current = false;
    setDeckTool(undefined);
    select(entry);
    setWanted({ path });
  }

  // Nodes that change other than on the grid (typed, undone, converted) may have left the view.
  const drawn = useRef(structure.nodes);
  useLayoutEffect(() => {
    if (drawn.current === structure.nodes) return;
    drawn.current = structure.nodes;
    take({ pen: undefined });
    if (hand.tool !== "Draw" || !undo.travelled) setView(undefined);
  }, [structure.nodes]);
  useLayoutEffect(() => {
    setSpacing(undefined);
    setView(undefined);
  }, [unit]);
  useLayoutEffect(() => {
    if (wanted) focusField(wanted.path);
  }, [wanted]);
  useLayoutEffect(() => {
    // On a phone, what a tap offers would be just out of sight.
    const offered = tappedLast.current && ".panel .field, .deck-bar > .chips:has(button)";
    if (offered) document.querySelector(offered)?.scrollIntoView({ block: "nearest" });
    tappedLast.current = false;
  }, [chosen, deck.place]);
  useLayoutEffect(() =>
    interceptReveal((path) => {
      const [key = ""] = local(path).split("/");
      const entry = entryAt(structure, local(path));
      if (entry) open(entry, path);
      else if (Object.hasOwn(NOUNS, key) && fields.some((field) => field.key === key)) {
        setTable(key as Table);
        setWanted({ path });
      } else return false;
      setDeckTool(undefined);
      return true;
    }),
  );

  function changeOnGrid(next: Structure): void {
    try {
      const written = inLetters(structure, next, shape, letters);
      drawn.current = written.nodes;
      change(written);
    } catch (error) {
      if (!(error instanceof Unsplittable)) throw error;
      setHint(error.message);
    }
  }
  function tap(aim: Aim): void {
    tappedLast.current = true;
    if (deckTool) {
      deck.tap(deckTool, aim);
      return;
    }
    const outcome = tapped(structure, shape, aim, hand);
    setView(view);
    take({ pen: outcome.pen });
    setHint(outcome.hint);
    select(outcome.selected);
    if (outcome.structure && outcome.structure !== structure) changeOnGrid(outcome.structure);
  }
  function grab(aim: Aim) {
    const name = hand.tool === "Select" && !deckTool ? nodeNear(shape, aim) : undefined;
    if (name === undefined) return undefined;
    let last = String(shape.points.get(name));
    return (to: Aim) => {
      const point = onGrid(to.point, to.spacing);
      if (String(point) === last) return;
      last = String(point);
      tappedLast.current = false;
      setView(view);
      select({ table: "nodes", name });
      changeOnGrid(withValue(structure, ["nodes", name], [...point]));
    };
  }

  const editing: Editing = {
    ...{ structure, shape, root, fields, binding, units, selected, faulty },
    ...{ change, select, open },
  };
  const movable = hand.tool === "Select" && selected?.table === "nodes";
  const marked = useMemo(() => {
    if (!bridged || !figure) return figure;
    const tappedAt = deckTool === "Response" && deck.place ? [deck.place] : [];
    const marks = deckMarks(deck.problem, [...deck.responses, ...tappedAt], shape, view.scale);
    return { ...figure, items: [...figure.items, ...marks] };
  }, [figure, bridged && deck.problem, deck.place, deckTool, shape, view.scale]);
  return (
    <div class={bridged ? "editor bridged" : "editor"}>
      {bridged && (
        <Segmented
          quiet
          label="What a tap chooses"
          options={["Structure", ...DECK_TOOLS] as const}
          chosen={deckTool ?? "Structure"}
          choose={(tool) => {
            setDeckTool(tool === "Structure" ? undefined : tool);
            take({ pen: undefined });
            select();
          }}
        />
      )}
      {!deckTool && (
        <Segmented
          quiet
          label="Tool"
          options={TOOLS.filter((tool) => loaded || tool !== "Load")}
          chosen={hand.tool}
          choose={(tool) => {
            take({ tool, pen: undefined });
            select();
          }}
        />
      )}
      <div class="sheet">
        <ViewBar
          {...{ undo, unit, setSpacing }}
          automatic={roundStep(view.scale)}
          spacing={ownSpacing}
          zoom={(factor) => changeView((old) => shifted(old, factor))}
          fit={() => setView(undefined)}
        />
        <div ref={frame} class={letters.length > 0 ? "unnumbered" : undefined}>
          <Board
            {...{ structure, shape, view, spacing, selected, faulty }}
            figure={marked}
            {...{ width, changeView, tap, grab }}
            pen={hand.pen}
            handle={movable ? shape.points.get(selected.name) : undefined}
          />
        </div>
      </div>
      <div class="hint">
        <p class="help" role="status">
          {deckTool ? DECK_HINTS[deckTool] : (hint ?? hintFor(hand))}
        </p>
        <button type="button" class="quiet" onClick={() => location.assign(afresh)}>
          Start afresh
        </button>
      </div>
      {deckTool === "Response" && <ResponseBar deck={deck} lengthUnit={unit} />}
      {deckTool === "Path" && <PathBar deck={deck} />}
      {!deckTool && <ToolOptions hand={hand} take={take} />}
      {selected && <Panel key={panelKey(structure, selected)} editing={editing} entry={selected} />}
      <JoinOffers editing={editing} gaps={gaps} />
      <Undrawn editing={editing} />
      {loaded && root.length === 0 && (
        <CaseBar structure={structure} binding={binding} names={caseNames} />
      )}
      {!deckTool && (
        <Tables
          editing={editing}
          table={table}
          showTable={setTable}
          lengthUnit={unit}
          stride={roundStep(fitted([], width || 1, unit).scale, NEW_NODE_PIXELS)}
          memberType={memberType(structure, hand)}
        />
      )}
    </div>
  );
}

/** By its place in the table, so that a rename keeps the panel and the focus in it. */
const panelKey = (structure: Structure, { table, name }: Entry): string =>
  `${table}/${namesOf(structure, table).indexOf(name)}`;
