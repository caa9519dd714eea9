import { useState } from "preact/hooks";
import { offlineStatus, saveForOffline, waitingUpdate } from "../platform/offline/install";
import { retrySolver, solverStatus } from "../platform/solver/client";
import { useStore } from "../platform/store";
import { switchTheme } from "../platform/theme";

const OFFLINE_TEXT = {
  unknown: "",
  saving: "Saving for offline use…",
  ready: "✓ Ready offline",
  incomplete: "",
};

export function Header() {
  const solver = useStore(solverStatus);
  const offline = useStore(offlineStatus);
  const update = useStore(waitingUpdate);
  const [consoleFailed, setConsoleFailed] = useState(false);
  const openConsole = () =>
    import("../console/console")
      .then((loaded) => loaded.openConsole())
      .then(
        () => setConsoleFailed(false),
        () => setConsoleFailed(true),
      );
  return (
    <header>
      <div class="masthead">
        <a class="brand" href="#home">
          <img src="icon.svg" alt="" width="28" height="28" />
          Loadpath
        </a>
        <span class="status" role="status">
          {solver.phase === "loading" ? "Loading the solver…" : OFFLINE_TEXT[offline]}
        </span>

        <button
          type="button"
          class="open-console"
          aria-label="Python console"
          title="Python console"
          onClick={openConsole}
        >
          <svg viewBox="0 0 20 20" width="20" height="20" aria-hidden="true">
            <path d="m2 4 6 6-6 6m8 0h8" fill="none" stroke="currentColor" stroke-width="1.8" />
          </svg>
        </button>
        <button type="button" aria-label="Switch between light and dark" onClick={switchTheme}>
          <svg viewBox="0 0 20 20" width="20" height="20" aria-hidden="true">
            <circle cx="10" cy="10" r="8" fill="none" stroke="currentColor" stroke-width="1.6" />
            <path d="M10 2a8 8 0 0 1 0 16z" fill="currentColor" />
          </svg>
        </button>
        {solver.phase === "loading" && (
          <progress aria-label="Downloading the solver" value={solver.fraction} />
        )}
      </div>
      {solver.phase === "failed" && (
        <div class="banner error" role="alert">
          <p>{solver.message} Your input is kept.</p>
          <button type="button" onClick={retrySolver}>
            Retry
          </button>
        </div>
      )}
      {offline === "incomplete" && (
        <div class="banner" role="status">
          <p>Not saved offline.</p>
          <button type="button" onClick={saveForOffline}>
            Try again
          </button>
        </div>
      )}
      {consoleFailed && (
        <div class="banner error" role="alert">
          <p>The console did not download. Its first use needs a connection.</p>
          <button type="button" onClick={() => location.reload()}>
            Reload
          </button>
        </div>
      )}
      {update && (
        <div class="banner" role="status">
          <p>A new version is ready. Your input is kept.</p>
          <button type="button" onClick={() => update.postMessage("update")}>
            Update
          </button>
        </div>
      )}
    </header>
  );
}
