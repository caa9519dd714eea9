import type { Editor } from "../editor/editor";
import { type CalculatorEntry, calculatorFor, type Example, examples } from "../model/catalog";
import { type Draft, isObject, isUntouched, type Problem } from "../model/problem";
import type { Section } from "../model/schema";
import type { Solution } from "../model/solution";
import { type StructureSlot, structureSlot } from "../model/structure-slot";
import { isPractice } from "../model/titles";
import { loadExample, loadForm } from "../platform/content";
import { recallAnswer } from "../platform/last-answers";
import { type Practice, readPlainLink, readShareLink } from "../platform/links";
import { onDemand } from "../platform/on-demand";
import { findSaved, readHeld, readSaved, type Saved } from "../platform/storage";

export interface Opened {
  calculator: CalculatorEntry;
  form: Section[];
  editor?: { slot: StructureSlot; View: typeof Editor };
  draft: Draft;
  example?: Example;
  saved?: Saved;
  practice?: Practice;
  /** Its answer at the last visit. */
  recalled?: Solution;
  /** It was started from the row of a method. */
  byMethod?: boolean;
  /** It opens on "Check my work". */
  hidden?: boolean;
}

/** What the address asks for; undefined is the home page. Throws a message for the student. */
export async function openAddress(): Promise<Opened | undefined> {
  const [, name, value = ""] = /^#(\w+)=(.*)$/s.exec(location.hash) ?? [];
  switch (name) {
    case "example":
    case "calculator": {
      const entry = examples.find(({ id, kind }) => value === (name === "example" ? id : kind));
      if (!entry) throw new Error(`This link is cut short, or Loadpath has no such ${name}.`);
      const [example, opened] = await Promise.all([loadExample(entry), open({ kind: entry.kind })]);
      return { ...opened, draft: { problem: example.problem, aside: {} }, example };
    }
    case "new": {
      const chosen = new URLSearchParams(`kind=${value}`);
      const filled = ["kind", "units", "method"].filter((key) => chosen.get(key));
      const opened = await open({
        format: 1,
        ...Object.fromEntries(filled.map((key) => [key, chosen.get(key)])),
      });
      return { ...opened, byMethod: chosen.has("method") };
    }
    case "problem":
      return isObject(history.state?.problem)
        ? resume(latestOf(history.state))
        : openLinked(readPlainLink(value));
    case "share":
      return openLinked(await readShareLink(value));
    case "practice": {
      const { seed, problem, origin } = await readShareLink(value);
      if (!isObject(problem)) throw new Error("This link holds no practice problem.");
      const opened = { ...(await openLinked(problem)), hidden: true };
      return typeof seed === "number" && isObject(origin)
        ? { ...opened, practice: { seed, problem: opened.draft.problem, origin } }
        : opened;
    }
    case "saved": {
      const saved = readSaved(value);
      if (!saved)
        throw new Error("That problem was saved in another browser, or has been removed.");
      return { ...(await resume(saved)), hidden: isPractice(saved.problem.title) };
    }
  }
  return undefined;
}

async function open(problem: Problem): Promise<Opened> {
  const calculator = calculatorFor(problem);
  if (!calculator) throw new Error("This version of Loadpath has no calculator for this problem.");
  const [form, recalled] = await Promise.all([
    loadForm(calculator),
    isUntouched(problem) ? undefined : recallAnswer(problem),
  ]);
  const slot = structureSlot(form);
  const editor = slot && { slot, View: (await onDemand(import("../editor/editor"))).Editor };
  return { calculator, form, editor, recalled, draft: { problem, aside: {} } };
}

/** A link to a problem that is stored carries on in its record. */
function openLinked(problem: Problem): Promise<Opened> {
  const saved = findSaved(problem);
  return saved ? resume(saved) : open(problem);
}

/** The problem may have been edited or renamed since this history entry was left. */
function latestOf(entry: Saved): Saved {
  return [readHeld(entry.id), readSaved(entry.id)].reduce<Saved>(
    (latest, other) => (other && other.savedAt > latest.savedAt ? other : latest),
    entry,
  );
}

async function resume(saved: Saved): Promise<Opened> {
  return { ...(await open(saved.problem)), draft: saved, saved };
}
