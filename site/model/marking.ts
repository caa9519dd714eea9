// What `loadpath.practice.checking` takes and returns.
import type { Figure } from "./figure";
import type { Block } from "./solution";

/** Blanks and steps are named by keys that the solver makes. */
export interface Attempt {
  entries: Record<string, string>;
  shown: string[];
  hinted: string[];
  step: string;
}

export interface Marked {
  label: string;
  unit: string;
  state: "empty" | "right" | "off" | "carried" | "unreadable";
  message: string;
  /** Empty until the entry is right, or the student asks to see it. */
  value: string;
  hint: boolean;
}
export interface StepSummary {
  key: string;
  title: string;
  clause: string;
  blanks: number;
  right: number;
  shown: number;
  off: number;
}
export interface Marking {
  letters: string[];
  steps: StepSummary[];
  /** The open step, which `blocks` and `blanks` belong to. */
  step: string;
  blocks: Block[];
  blanks: Record<string, Marked>;
  /** It is `traced` if the slip cannot lie in an earlier value that was left empty. */
  firstOff: (Marked & { key: string; step: number; traced: boolean }) | null;
  sketch: Figure | null;
  warnings: string[];
  /** The attempt under today's keys, if it was kept by an earlier release. */
  updated: Attempt | null;
}

/** What the rest of the page shows in place of the solution's sketch and answer. */
export interface Report {
  sketch: Figure | null;
  progress: string;
}
