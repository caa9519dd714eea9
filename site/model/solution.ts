// The shapes that `loadpath.solve` returns.
import type { Figure } from "./figure";
import type { Target } from "./geometry";
import type { Problem } from "./problem";

export type Token =
  string | { frac: [Token[], Token[]] } | { pow: [Token[], Token[]] } | { sqrt: [Token[]] };

export interface Equation {
  type: "equation";
  symbol: string;
  formula: Token[];
  numbers: Token[];
  result: Token[];
  /** In an exercise: text with blanks, in place of the result. */
  asked?: string;
  unit: string;
  note: string;
}
export interface Statement {
  type: "statement";
  label: string;
  left: Token[];
  right: Token[];
  unit: string;
}
export interface Fold {
  type: "fold";
  title: string;
  shut: boolean;
  blocks: Block[];
}
export interface Table {
  type: "table";
  caption: string;
  columns: { heading: string; unit: string; numeric: boolean }[];
  rows: string[][];
  footer: string[];
  marked: [number, number][];
  matrix: boolean;
  groups?: [string, number][];
}
export interface Coefficient {
  type: "coefficient";
  name: string;
  field: string;
  source: { edition: string; clause: string; status: string; provenance: string } | null;
  reading: string;
  table: Table | null;
  lines: Equation[];
}
export type Block = (
  | Equation
  | Table
  | Coefficient
  | Statement
  | Fold
  | { type: "text" | "heading"; text: string }
  | { type: "figure"; figure: Figure }
) & { extra?: boolean };

export interface Step {
  title: string;
  clause: string;
  blocks: Block[];
  /** What it finds, in a few words. */
  outcome?: string;
  /** The question does not need it. */
  extra?: boolean;
}
/** Another problem that the student may want to open. */
export interface Offer {
  label: string;
  problem: Problem;
  /** If it is this same problem with a few values changed, they are made as an edit. */
  change?: Problem;
}
/** Working that the solver writes when it is asked for by name. */
export type Detail = [name: string, group: string, label: string];

export interface Solution {
  title: string;
  answer: string;
  sketch: Figure | null;
  figures: Figure[];
  steps: Step[];
  details: Detail[];
  offers: Offer[];
  checks: { label: string; passed: boolean; detail: string }[];
  warnings: { message: string; field: string }[];
}
/** What a question may ask for. An owner is a support, member or point, with its two ends. */
export interface Choices {
  choices: [path: string, label: string, owner: string][];
  owners: Target[];
  /** Of the paths that are asked for now. */
  names: Record<string, string>;
}
/** `label` is empty if the message says more than "Fill in". */
export interface Need {
  field: string;
  message: string;
  label: string;
}
export interface Refusal {
  message: string;
  field: string;
  code: string;
  unknownKey: boolean;
  codePage?: boolean;
  /** Nothing is wrong, but the form is not filled in yet. */
  unfinished?: { needs: Need[]; sketch: Figure | null } | null;
  working?: Pick<Solution, "sketch" | "figures" | "steps" | "offers"> | null;
}
