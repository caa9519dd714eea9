import type { Refusal } from "../../model/solution";
import { endMoments } from "../signs";
import { createStore } from "../store";
import type { Birth, Request, WorkerMessage } from "./protocol";

declare const WORKER_URL: string;
declare const RUNTIME_SCRIPTS: string[];

export type Reply<T> = { value: T; error?: undefined } | { value?: undefined; error: Refusal };
type SolverStatus =
  | { phase: "idle" | "ready" }
  | { phase: "loading"; fraction: number }
  | { phase: "failed"; message: string };

interface Job {
  request: Request;
  signal?: AbortSignal;
  finish: (reply: Reply<never>) => void;
}

const SILENT_DOWNLOAD_MS = 60_000;
const LONGEST_JOB_MS = 30_000;
const FAILURES = {
  unsupported:
    "This browser has no WebAssembly, which the solver needs. Turn off Lockdown Mode for this " +
    "site, or use a newer browser.",
  download: "The solver did not download completely. Check your connection.",
  start: "The solver could not start. Close some tabs, or use a newer browser.",
  stuck: "The solver stopped responding.",
  crashed: "The solver hit a fault of its own on this problem.",
};

export const solverStatus = createStore<SolverStatus>({ phase: "idle" });

let worker: Worker | undefined;
let watchdog: number | undefined;
/** With the worker, which answers them in order. */
let sent: Job[] = [];
let waiting: Job[] = [];
let restartOnEdit = false;
let retrying = false;

export function pythonWorker(url: string, trustCache = true): Worker {
  const cached = trustCache && Boolean(navigator.serviceWorker?.controller);
  const birth: Birth = { cached, touchPoints: navigator.maxTouchPoints };
  return new Worker(url, { type: "module", name: JSON.stringify(birth) });
}

/** Start Python, unless it is already running. */
export function startSolver(): void {
  if (worker) return;
  restartOnEdit = false;
  if (typeof WebAssembly !== "object" || typeof Worker !== "function") {
    fail("unsupported");
    return;
  }
  solverStatus.set({ phase: "loading", fraction: 0 });
  worker = pythonWorker(WORKER_URL, !retrying);
  worker.onmessage = ({ data }: MessageEvent<WorkerMessage>) => receive(data);
  worker.onerror = (event) => {
    event.preventDefault();
    fail(sent.length ? "crashed" : "download");
  };
  expectMessage(SILENT_DOWNLOAD_MS, "download");
}

/** A damaged script would otherwise come straight back from the browser's own cache. */
export async function retrySolver(): Promise<void> {
  retrying = true;
  solverStatus.set({ phase: "loading", fraction: 0 });
  const signal = AbortSignal.timeout(SILENT_DOWNLOAD_MS);
  await Promise.allSettled(
    [WORKER_URL, ...RUNTIME_SCRIPTS].map(async (url) =>
      (await fetch(url, { cache: "reload", signal })).arrayBuffer(),
    ),
  );
  startSolver();
}

/** Requests outlive a failure, and run after a retry. One that `signal` aborts never settles. */
export function ask<T>(request: Request, signal?: AbortSignal): Promise<Reply<T>> {
  return new Promise((resolve) => {
    const job: Job = { request, signal, finish: (reply) => signal?.aborted || resolve(reply) };
    signal?.addEventListener("abort", () => {
      waiting = waiting.filter((other) => other !== job);
    });
    waiting.push(job);
    if (restartOnEdit) startSolver();
    queueMicrotask(sendWaiting);
  });
}

/** An edit's requests go together, so that Python does not idle while the first reply is drawn. */
function sendWaiting(): void {
  if (sent.length || !waiting.length || solverStatus.get().phase !== "ready") return;
  [sent, waiting] = [waiting, []];
  const setting = { endMoments: endMoments.get() };
  for (const { request } of sent) worker?.postMessage(JSON.stringify({ ...request, ...setting }));
  expectMessage(LONGEST_JOB_MS, "stuck");
}

function receive(message: WorkerMessage): void {
  clearTimeout(watchdog);
  switch (message.type) {
    case "progress":
      solverStatus.set({ phase: "loading", fraction: message.fraction });
      expectMessage(SILENT_DOWNLOAD_MS, message.fraction < 1 ? "download" : "start");
      return;
    case "failed":
      fail(message.stage);
      return;
    case "crashed":
      console.error(message.detail);
      fail("crashed");
      return;
    case "ready":
      solverStatus.set({ phase: "ready" });
      break;
    case "reply":
      sent.shift()?.finish(JSON.parse(message.text));
      if (sent.length) expectMessage(LONGEST_JOB_MS, "stuck");
  }
  sendWaiting();
}

function expectMessage(within: number, otherwise: keyof typeof FAILURES): void {
  clearTimeout(watchdog);
  watchdog = setTimeout(() => fail(otherwise), within);
}

/** A static host cannot let us interrupt Python, so a worker in trouble is thrown away. */
function fail(reason: keyof typeof FAILURES): void {
  clearTimeout(watchdog);
  worker?.terminate();
  worker = undefined;
  restartOnEdit = sent.length > 0;
  waiting.unshift(...sent.filter(({ signal }) => !signal?.aborted));
  sent = [];
  solverStatus.set({ phase: "failed", message: FAILURES[reason] });
}
