import { useLayoutEffect, useMemo } from "preact/hooks";
import { Form } from "../forms/form";
import { guidance, isShown } from "../forms/structure-slot";
import { solverStatus } from "../solver/client";
import type { Opened } from "../state/route";
import { useStore } from "../state/store";
import { useStudy } from "../study/use-study";
import { RefusalView } from "../working/refusal-view";
import { useScreenFirst } from "../working/screen-first";
import { SolutionView } from "../working/solution-view";
import { AnswerBar } from "./answer-bar";
import { usePage } from "./page-state";
import { Sketch } from "./sketch";
import { Toolbar } from "./toolbar";
import { UndoButtons } from "./undo-buttons";
import { useDraft } from "./use-draft";
import { useOverdue } from "./use-overdue";
import { useSolution } from "./use-solution";

export function CalculatorPage({ opened }: { opened: Opened }) {
  const { calculator, example, form } = opened;
  const { draft, edit, undo, stored, updateAddress, wantedUnits, changeUnits } = useDraft(opened);
  const { problem } = draft;
  const editor = opened.editor && isShown(opened.editor.slot, draft) ? opened.editor : undefined;
  const outcome = useSolution(problem, example);
  const { solution, solved = problem, current } = outcome;
  const { drawn, lagging } = useScreenFirst(solved, solution);
  const state = lagging && outcome.state === "solved" ? "loading" : outcome.state;
  const { checking, report, ...study } = useStudy(opened, problem);
  const sketch = checking ? report?.sketch : outcome.sketch;
  const advice = editor && outcome.refusal && guidance(editor.slot, solved, outcome.refusal);
  const refusal = advice ? undefined : outcome.refusal;
  const stale = useOverdue(!current);
  const failed = useStore(solverStatus).phase === "failed";
  useLayoutEffect(() => {
    if (current && !lagging) updateAddress();
  });
  const title = typeof problem.title === "string" ? problem.title : "";
  usePage(`${title || calculator.title} · Loadpath`, wantedUnits && !failed ? "loading" : state);

  // The arrival of an answer changes nothing in the form, which is slow to draw.
  const inputs = useMemo(
    () => (
      <Form
        sections={form}
        draft={draft}
        edit={edit}
        refusal={refusal}
        editor={
          editor && {
            slot: editor.slot,
            render: (binding) => (
              <editor.View
                root={editor.slot.root}
                fields={editor.slot.fields}
                binding={binding}
                edit={edit}
                undo={undo}
                sketch={example?.solution?.sketch}
              />
            ),
          }
        }
      />
    ),
    [draft, refusal, editor],
  );

  const printed = { solution: solution && { ...solution, sketch: sketch ?? null }, refusal };
  const waiting = failed
    ? "No answer yet: the solver is not running. Use Retry at the top of the page."
    : (advice ?? "The answer will appear as soon as the solver is ready.");
  return (
    <main class="page calculator">
      <section id="problem" aria-label="Problem" tabIndex={-1}>
        <div class="title-row">
          <h1 tabIndex={-1}>{calculator.title}</h1>
          {!editor && <UndoButtons undo={undo} />}
        </div>
        <p class="subtitle">{title}</p>
        <Toolbar
          printable={{ form, draft, problemOnly: checking, ...(current && printed) }}
          wantedUnits={wantedUnits}
          changeUnits={changeUnits}
        />
        {study.controls}
        {!stored && (
          <p class="notice warning" role="status">
            This browser will not store your work. Keep this tab, or use Save.
          </p>
        )}
        {!editor && !calculator.unsketched && (
          <div class={`sketch${solution && !stale ? "" : " stale"}`}>
            {sketch && <Sketch figure={sketch} edit={edit} />}
          </div>
        )}
        {inputs}
      </section>
      <section id="answer" aria-label="Solution" tabIndex={-1} class={stale ? "stale" : ""}>
        <h2>{checking ? "Check my work" : "Answer"}</h2>
        <div aria-live="polite">
          {refusal && <RefusalView refusal={refusal} problem={problem} edit={edit} />}
          {!refusal && (!solution || (checking && !report)) && <p class="notice">{waiting}</p>}
        </div>
        {checking && study.exercise(solved, Boolean(solution))}
        {drawn && !checking && (
          <SolutionView
            solution={drawn}
            problem={solved}
            note={problem === example?.problem ? example.note : ""}
          />
        )}
      </section>
      <AnswerBar
        solution={solution}
        refusal={refusal}
        waiting={waiting}
        stale={stale}
        progress={checking ? (report?.progress ?? "The values are hidden.") : undefined}
      />
    </main>
  );
}
