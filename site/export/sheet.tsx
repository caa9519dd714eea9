// The sheet that is printed in place of the page.
import { render } from "preact";
import { Rich } from "../controls/rich";
import { calculatorFor, unitsField } from "../model/catalog";
import type { Figure } from "../model/figure";
import { type GivenSection, givenSections, withUnit } from "../model/given";
import type { Marking } from "../model/marking";
import type { Draft } from "../model/problem";
import { type Section, unitsOf } from "../model/schema";
import type { Choices, Refusal, Solution, Table } from "../model/solution";
import { ask, solverStatus } from "../platform/solver/client";
import { onShow } from "../working/brief";
import { openFreeBody } from "../working/free-bodies";
import { Checks, Steps } from "../working/steps";
import { PAPER_WIDTH, PaperBlock, PaperFigure, PaperTable, TableFit } from "./paper-blocks";
import { inParts } from "./wide-tables";

export interface Printable {
  form: Section[];
  draft: Draft;
  name: string;
  solution?: Solution;
  refusal?: Refusal;
  /** Leaves out the answer and the working. */
  problemOnly?: boolean;
  /** What the question asks for, in words. */
  sought?: string[];
}

// The browser's own Print cannot be made to wait.
const NOT_READY = "The answer is still being worked out. Close this, and use Print on the page.";

function Given({ sections, sketch }: { sections: GivenSection[]; sketch?: Figure | null }) {
  return (
    <>
      <h2>Given</h2>
      {sketch && (
        <div class="paper-sketch">
          <PaperFigure figure={{ ...sketch, title: "", margin: null }} />
        </div>
      )}
      {sections.map(({ title, data, tables }) => (
        <section key={title} class="given">
          <h3>{title}</h3>
          <dl>
            {data.map((datum, index) => (
              <div key={index}>
                <dt>
                  <Rich text={datum.label} />
                </dt>
                <dd>{withUnit(datum)}</dd>
              </div>
            ))}
          </dl>
          {tables.map((table, index) => (
            <PaperTable key={index} table={table} />
          ))}
        </section>
      ))}
    </>
  );
}

function Working({ solution, refusal }: Printable) {
  const { figures = [], steps: every = [] } = solution ?? refusal?.working ?? {};
  const steps = onShow(every);
  const open = solution && openFreeBody.get();
  const freeBody = open === "on its way" ? undefined : open;
  return (
    <>
      <h2>Answer</h2>
      <p class={solution ? "answer" : "notice error"}>
        <Rich text={solution?.answer ?? refusal?.message ?? NOT_READY} />
      </p>
      {solution?.warnings.map(({ message }, index) => (
        <p class="notice warning" key={index}>
          <Rich text={message} />
        </p>
      ))}
      {figures.map((figure) => (
        <PaperFigure key={figure.id} figure={figure} />
      ))}
      {steps.length > 0 && <Steps steps={steps} View={PaperBlock} />}
      {freeBody && <h2>Free body</h2>}
      {freeBody?.blocks.map((block, index) => (
        <PaperBlock key={index} block={block} />
      ))}
      {Boolean(solution?.checks.length) && <h2>Checks</h2>}
      {solution && <Checks checks={solution.checks} />}
    </>
  );
}

function Heading({ draft: { problem }, name }: Printable) {
  const calculator = calculatorFor(problem)?.title;
  const units = unitsField.options.find(({ value }) => value === unitsOf(problem))?.label;
  const date = new Date().toLocaleDateString([], { dateStyle: "long" });
  return (
    <>
      <h1>{name}</h1>
      <p class="help">
        {[name !== calculator && calculator, units && `Units: ${units}`, `Loadpath, ${date}`]
          .filter(Boolean)
          .join(" · ")}
      </p>
    </>
  );
}

/** A sketch may carry a result or two, which a handout hides as "Check my work" does. */
export async function handoutOf(printable: Printable): Promise<Printable> {
  const { draft, solution } = printable;
  const request = { action: "check", problem: draft.problem, attempt: {} } as const;
  const ready = solution && solverStatus.get().phase !== "failed";
  const sketch = (ready && solution.sketch && (await ask<Marking>(request)).value?.sketch) || null;
  const asked =
    ready && draft.problem.ask && (await ask<Choices>({ ...request, action: "choices" })).value;
  const sought = asked ? Object.values(asked.names) : [];
  return { ...printable, solution: solution && { ...solution, sketch }, problemOnly: true, sought };
}

let sheet: HTMLElement | undefined;

export function clearSheet(): void {
  if (sheet) render(null, sheet);
  sheet?.remove();
  sheet = undefined;
}

/** All at once, as `beforeprint` requires: it draws, measures the tables, and draws again. */
export function prepareSheet(printable: Printable): void {
  clearSheet();
  const paper = Object.assign(document.createElement("div"), {
    className: "printout light off-page",
  });
  sheet = document.body.appendChild(paper);
  const { form, draft, solution, refusal, problemOnly, sought = [] } = printable;
  const sections = givenSections(form, draft);
  const drawn = new Map<Table, Element>();
  const draw = (parts: Map<Table, Table[]>) =>
    render(
      <TableFit.Provider value={{ drawn, parts }}>
        <Heading {...printable} />
        <Given sections={sections} sketch={(solution ?? refusal?.working)?.sketch} />
        {sought.length > 0 && <h2>Find</h2>}
        {sought.map((words) => (
          <p key={words}>
            <Rich text={words} />
          </p>
        ))}
        {!problemOnly && <Working {...printable} />}
      </TableFit.Provider>,
      paper,
    );
  draw(new Map());
  const parts = new Map<Table, Table[]>();
  for (const [table, element] of drawn) {
    const headings = [...element.querySelectorAll("thead tr:last-child th")];
    const widths = headings.map((heading) => heading.getBoundingClientRect().width);
    if (widths.reduce((sum, width) => sum + width, 0) > PAPER_WIDTH + 1) {
      parts.set(table, inParts(table, widths, PAPER_WIDTH));
    }
  }
  if (parts.size > 0) draw(parts);
  paper.classList.remove("off-page");
}
