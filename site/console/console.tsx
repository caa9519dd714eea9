// The console's window. This file, and all that it alone needs, loads on first use.
import { render } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { currentProblem } from "../platform/current-problem";
import { useStore } from "../platform/store";
import { loadStyles } from "../platform/styles";
import { start, status } from "./client";
import { CodeBox } from "./code-box";
import { code } from "./editing";
import { busy, type Entry, entries, offerStarter, run } from "./transcript";

declare const CONSOLE_STYLES_URL: string;

const dialog = document.createElement("dialog");
dialog.className = "console";
dialog.setAttribute("aria-labelledby", "console-title");

// The header's button shows that code is still running behind a closed console.
busy.subscribe(() => document.documentElement.classList.toggle("console-busy", busy.get()));

// Some of its files may have come before the service worker did, so ask it to complete the set.
status.subscribe(() => {
  if (status.get().phase !== "ready") return;
  navigator.serviceWorker?.ready.then(({ active }) => active?.postMessage("keep-console"));
});

export async function openConsole(): Promise<void> {
  if (!dialog.isConnected) {
    await loadStyles(CONSOLE_STYLES_URL);
    render(<Console />, document.body.appendChild(dialog));
  }
  start();
  if (!dialog.open) dialog.showModal();
  // On a phone, the keyboard would cover half of the console before it is wanted.
  if (matchMedia("(pointer: fine)").matches) dialog.querySelector("textarea")?.focus();
}

function Console() {
  const shown = useStore(entries);
  const running = useStore(busy);
  // The code box grows at the expense of the output.
  const lines = useStore(code).split("\n").length;
  const log = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const frame = requestAnimationFrame(() => log.current?.scrollTo(0, log.current.scrollHeight));
    return () => cancelAnimationFrame(frame);
  }, [shown, lines]);
  return (
    <>
      <div class="title-row">
        <h2 id="console-title">Python console</h2>
        <button type="button" class="quiet" aria-disabled={running} onClick={offerStarter}>
          Starter
        </button>
        <button type="button" class="quiet" onClick={() => entries.set([])}>
          Clear
        </button>
        <button type="button" class="quiet" onClick={() => dialog.close()}>
          Close
        </button>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
      <div ref={log} class="log" role="log" aria-label="Output" aria-busy={running} tabIndex={0}>
        <Introduction />
        {shown.map((entry) => (
          <Outcome key={entry.id} entry={entry} running={running} />
        ))}
      </div>
      <Progress running={running} />
      <CodeBox />
    </>
  );
}

function Introduction() {
  const problem = useStore(currentProblem);
  const title = typeof problem?.title === "string" && problem.title.slice(0, 200);
  return (
    <div class="introduction">
      <p>
        <code>loadpath.solve(problem)</code> solves a problem.{" "}
        {problem ? (
          <>
            <code>problem</code> is a copy of {title ? `“${title}”` : "the one on the page"}.
          </>
        ) : (
          <>
            Open a calculator first to have its input in <code>problem</code>.
          </>
        )}{" "}
        “Starter” writes a parameter study for you.
      </p>
      <p>
        Add a package with <code>await micropip.install("numpy")</code>. Run only code that you
        trust.
      </p>
    </div>
  );
}

function Outcome({ entry, running }: { entry: Entry; running: boolean }) {
  const { code: source, output, value, error, install } = entry;
  return (
    <div class="entry">
      {source && <pre class="source">{source}</pre>}
      {output && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
        <pre class="output" tabIndex={0}>
          {output}
        </pre>
      )}
      {value && <pre class="output value">{value}</pre>}
      {error && <pre class="notice error">{error}</pre>}
      {install && (
        <button
          type="button"
          aria-disabled={running}
          onClick={() => run(`await micropip.install("${install}")`)}
        >
          Install {install}
        </button>
      )}
    </div>
  );
}

function Progress({ running }: { running: boolean }) {
  const python = useStore(status);
  if (python.phase === "failed") {
    return (
      <div class="banner error" role="alert">
        <p>{python.message} Your code is kept.</p>
        <button type="button" onClick={start}>
          Retry
        </button>
      </div>
    );
  }
  const downloading = python.phase === "loading" && python.fraction < 1;
  const state = python.phase === "loading" ? "Starting Python…" : running ? "Running…" : "Ready";
  return (
    <div class="progress">
      <span role="status">{downloading ? "Loading Python…" : state}</span>
      {downloading && <progress aria-label="Loading Python" value={python.fraction} />}
    </div>
  );
}
