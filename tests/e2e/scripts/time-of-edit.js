export default (input, text) =>
  new Promise((resolve) => {
    const start = performance.now();
    const [root, answer] = [document.documentElement, document.querySelector("#answer")];
    // A task queued from a frame callback runs once that frame is painted. This one goes ahead of
    // the page's own, which start on the next frame.
    const urgent = { priority: "user-blocking" };
    const painted = () =>
      new Promise((done) =>
        requestAnimationFrame(() =>
          done(scheduler.postTask(() => performance.now() - start, urgent)),
        ),
      );
    let screen;
    const observer = new MutationObserver((changes) => {
      // A change to the section itself only fades the old answer.
      if (changes.some(({ target }) => target !== root && target !== answer)) screen ??= painted();
      if (root.dataset.state === "loading") return;
      observer.disconnect();
      const page = painted();
      Promise.all([screen ?? page, page]).then(([screen, page]) => resolve({ screen, page }));
    });
    observer.observe(root, { attributeFilter: ["data-state"] });
    observer.observe(answer, { subtree: true, childList: true, characterData: true });
    input.value = text;
    input.dispatchEvent(new Event("input", { bubbles: true }));
  });
