import type { Problem } from "../../model/problem";

/** What a worker must know before its first line runs. It travels as JSON in the worker's name. */
export interface Birth {
  /** The service worker has already checked its files. */
  cached: boolean;
  touchPoints: number;
}

/** What `loadpath.page.respond` takes. */
export type Request =
  | { action: "solve" | "survey" | "outline" | "advice" | "choices"; problem: Problem }
  | { action: "detail"; problem: Problem; name: string }
  | { action: "check"; problem: Problem; attempt: object }
  | { action: "another"; problem: Problem; seed: string | number }
  | { action: "convert"; problem: Problem; units: string }
  | { action: "decode" | "decode-all"; file: string };

export type WorkerMessage =
  | { type: "progress"; fraction: number }
  | { type: "ready" }
  | { type: "failed"; stage: "download" | "start" }
  | { type: "reply"; text: string }
  | { type: "crashed"; detail: string };
