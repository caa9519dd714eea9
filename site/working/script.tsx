// The working as a list of steps with their outcomes, each of which opens.
import { useMemo, useRef, useState } from "preact/hooks";
import { Rich } from "../controls/rich";
import { Segmented } from "../controls/segmented";
import type { Solution, Step, Table } from "../model/solution";
import { preference } from "../platform/storage";
import { useStore } from "../platform/store";
import { extent, hasExtras, isWide, onShow } from "./brief";
import { Blocks, Checks, StepHeading } from "./steps";
import { TableNamer } from "./table";
import { tableName } from "./table-names";

const FEW_STEPS = 2;
const opening = preference("steps", ["to fit", "open", "closed"]);

export function Script({ steps: every, checks }: Pick<Solution, "steps" | "checks">) {
  const chosen = useStore(extent);
  const steps = useMemo(() => onShow(every), [every, chosen]);
  const usual = useStore(opening);
  const allOpen = usual === "to fit" ? isWide() || steps.length <= FEW_STEPS : usual === "open";
  // By title, so that a step stays open when an edit adds one before it.
  const [toggled, setToggled] = useState(new Map<string, boolean>());
  const openness = (key: string) => ({
    open: toggled.get(key) ?? allOpen,
    toggle: (open: boolean) => setToggled((earlier) => new Map(earlier).set(key, open)),
  });
  const latest = useRef(every);
  latest.current = every;
  const namer = useMemo(() => (table: Table) => tableName(table, latest.current), []);
  const keys = steps.map(keyOf);
  const anyShut = keys.some((key) => !openness(key).open);
  const failed = checks.filter(({ passed }) => !passed).length;
  return (
    <section id="working" aria-label="Working" tabIndex={-1}>
      <div class="working-head">
        <h2>Working</h2>
        {hasExtras(every) && (
          <Segmented
            quiet
            label="How much working"
            options={["Brief", "Everything"] as const}
            chosen={chosen}
            choose={extent.set}
          />
        )}
        <button
          type="button"
          class="quiet"
          onClick={() => {
            setToggled(new Map());
            opening.set(anyShut ? "open" : "closed");
          }}
        >
          {anyShut ? "Open all" : "Close all"}
        </button>
      </div>
      <TableNamer.Provider value={namer}>
        <ol class="steps">
          {steps.map((step, index) => (
            <li key={keys[index]}>
              <StepView step={step} number={index + 1} {...openness(keys[index] ?? "")} />
            </li>
          ))}
        </ol>
      </TableNamer.Provider>
      {checks.length > 0 && (
        <details class="all-checks" open={allOpen || failed > 0}>
          <summary>
            <h2>Checks</h2>
            <span class={failed ? "failed" : "help"}>
              {checks.length - failed} of {checks.length} met
            </span>
          </summary>
          <Checks checks={checks} />
        </details>
      )}
    </section>
  );
}

function keyOf({ title }: Step, index: number, steps: Step[]): string {
  return `${title} ${steps.slice(0, index).filter((other) => other.title === title).length}`;
}

interface StepProps {
  step: Step;
  number: number;
  open: boolean;
  toggle: (open: boolean) => void;
}

/** What is closed is not rendered, which keeps each edit quick. */
function StepView({ step, number, open, toggle }: StepProps) {
  return (
    <details open={open} onToggle={(event) => event.currentTarget.open !== open && toggle(!open)}>
      <summary>
        <StepHeading step={step} number={number} />
        {!open && step.outcome && (
          <span class="outcome">
            <Rich text={step.outcome} />
          </span>
        )}
      </summary>
      {open && <Blocks blocks={step.blocks} />}
    </details>
  );
}
