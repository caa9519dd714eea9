import { useCallback, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { UndoButtons } from "../controls/undo-buttons";
import { SketchOnShow } from "../forms/ask";
import { Form } from "../forms/form";
import { LettersInUse } from "../forms/letters";
import { Remarks } from "../forms/remarks";
import { unitsField } from "../model/catalog";
import { isUntouched, type Problem } from "../model/problem";
import { chosenLabel, unitsOf } from "../model/schema";
import { guidance, isShown } from "../model/structure-slot";
import { shownText } from "../model/typed";
import { newLink } from "../platform/links";
import { solverStatus } from "../platform/solver/client";
import { useStore } from "../platform/store";
import { usePractice } from "../practice/use-practice";
import { Needs, needsInBrief } from "../working/needs";
import { ChangeMaker } from "../working/offers";
import { RefusalView } from "../working/refusal-view";
import { SolutionView } from "../working/solution-view";
import { AnswerBar } from "./answer-bar";
import { Leftovers, leftovers } from "./leftovers";
import { usePage } from "./page-state";
import type { Opened } from "./route";
import { Sketch } from "./sketch";
import { StartBar } from "./start-bar";
import { StorageNotice } from "./storage-notice";
import { Toolbar } from "./toolbar";
import { useDraft } from "./use-draft";
import { useOverdue } from "./use-overdue";
import { useSolution } from "./use-solution";
import { remarksOf, useSurvey } from "./use-survey";
import { useUnits } from "./use-units";

const NOT_BEGUN = "Fill in the form, and the answer will appear.";
const NOT_READY = "The answer will appear as soon as the solver is ready.";
const KEEPING = {
  stored: "",
  copied: "Another tab has changed this problem, so your changes here are saved as a copy.",
  refused: "This browser will not store your work. Keep this tab, or use Save to get a file.",
};

export function CalculatorPage({ opened }: { opened: Opened }) {
  const { calculator, example, form } = opened;
  const { draft, edit, undo, keeping, save, autosave } = useDraft(opened);
  const { problem } = draft;
  const units = useUnits(form, draft, edit);
  const survey = useSurvey(problem);
  const editor = opened.editor && isShown(opened.editor.slot, draft) ? opened.editor : undefined;
  const outcome = useSolution(problem, opened);
  const { solution, solved = problem, current, state } = outcome;
  const { checking, practice, report, ...practising } = usePractice(opened, problem);
  const sketch = checking ? report?.sketch : outcome.sketch;
  const advice = editor && outcome.refusal && guidance(editor.slot, solved, outcome.refusal);
  const unfinished = advice ? undefined : outcome.refusal?.unfinished;
  const needs = unfinished?.needs ?? [];
  const refusal = advice || unfinished ? undefined : outcome.refusal;
  const warnings = (!checking && solution?.warnings) || [];
  const said = remarksOf(survey, warnings, needs);
  const remarks = useMemo(() => said, [JSON.stringify(said)]);
  const letters = useMemo(() => survey.letters, [JSON.stringify(survey.letters)]);
  const makeChange = useCallback(
    (change: Problem) => edit((old) => ({ ...old, problem: { ...old.problem, ...change } })),
    [],
  );
  const [accepted, setAccepted] = useState(false);
  const left = accepted ? [] : leftovers(form, draft, example?.problem);
  const stale = useOverdue(!current);
  const failed = useStore(solverStatus).phase === "failed";
  useLayoutEffect(() => {
    if (current) autosave.updateAddress();
  });
  const recordName = () => survey.problem && autosave.name(survey.problem, survey.name);
  useLayoutEffect(() => void recordName(), [survey]);
  const ownUnits = unitsOf(problem) === unitsField.default ? undefined : unitsOf(problem);
  const afresh = newLink(calculator.kind, { units: ownUnits });
  const method = opened.byMethod ? chosenLabel(form, problem, "method") : undefined;
  const untouched = isUntouched(problem);
  const name = shownText(problem.title) || (!untouched && survey.name) || calculator.title;
  usePage(`${name} · Loadpath`, units.wanted && !failed ? "loading" : state);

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
                afresh={afresh}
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

  const printed = {
    solution: solution && { ...solution, sketch: sketch ?? null },
    refusal: outcome.refusal,
  };
  const waiting = failed
    ? "No answer yet: the solver is not running. Use Retry at the top of the page."
    : (advice ?? (needsInBrief(needs) || (untouched ? NOT_BEGUN : NOT_READY)));
  return (
    <main class="page calculator">
      <section id="problem" aria-label="Problem" tabIndex={-1}>
        <div class="title-row">
          <h1 tabIndex={-1}>
            {method ?? calculator.title}
            {method && <small> {calculator.title}</small>}
          </h1>
          {!editor && <UndoButtons undo={undo} />}
        </div>
        <StartBar kind={calculator.kind} afresh={afresh} name={untouched ? "New problem" : name} />
        <Toolbar
          printable={{ form, draft, name, problemOnly: checking, ...(current && printed) }}
          whole={current && !units.wanted}
          units={units}
          exercise={checking ? (practice ?? { problem }) : undefined}
          save={() => {
            const saved = save();
            recordName();
            return saved;
          }}
        />
        {practising.controls}
        {keeping !== "stored" && (
          <p class="notice warning" role="status">
            {KEEPING[keeping]}
          </p>
        )}
        {!editor && !calculator.unsketched && (
          <div class={`sketch${(solution || unfinished || !sketch) && !stale ? "" : " stale"}`}>
            {sketch ? (
              <Sketch figure={sketch} edit={edit} />
            ) : (
              <p class="help">The sketch grows as you fill in the form.</p>
            )}
          </div>
        )}
        {/* What is typed while the units are changing would belong to neither system. */}
        <fieldset disabled={Boolean(units.wanted)}>
          <SketchOnShow.Provider value={sketch}>
            <LettersInUse.Provider value={letters}>
              <Remarks.Provider value={remarks}>{inputs}</Remarks.Provider>
            </LettersInUse.Provider>
          </SketchOnShow.Provider>
        </fieldset>
      </section>
      <div id="solution">
        <AnswerBar
          solution={solution}
          refusal={refusal}
          waiting={waiting}
          warnings={(solution?.warnings.length ?? 0) + Number(left.length > 0)}
          field={(refusal ?? needs[0])?.field}
          stale={stale}
          progress={checking ? (report?.progress ?? "The values are hidden.") : undefined}
        />
        <Leftovers fields={left} {...{ form, draft, edit }} keep={() => setAccepted(true)} />
        <StorageNotice />
        <section id="answer" aria-label="Solution" tabIndex={-1} class={stale ? "stale" : ""}>
          <h2>{checking ? "Check my work" : "Answer"}</h2>
          <div aria-live="polite">
            {refusal && <RefusalView refusal={refusal} problem={problem} edit={edit} />}
            {unfinished && <Needs needs={needs} />}
            {!refusal && !unfinished && (!solution || (checking && !report)) && (
              <p class="notice">{waiting}</p>
            )}
          </div>
          {checking && practising.exercise(solved, Boolean(solution))}
          {solution && !checking && (
            <ChangeMaker.Provider value={makeChange}>
              <SolutionView
                solution={solution}
                problem={solved}
                note={problem === example?.problem ? example.note : ""}
              />
            </ChangeMaker.Provider>
          )}
        </section>
      </div>
    </main>
  );
}
