window.answered = new Promise((resolve) =>
  new MutationObserver(
    () => document.documentElement.dataset.state === "solved" && resolve(performance.now()),
  ).observe(document, { subtree: true, attributeFilter: ["data-state"] }),
);
window.readable = new Promise((resolve) =>
  new MutationObserver(
    () =>
      document.querySelector(".answer") && requestAnimationFrame(() => resolve(performance.now())),
  ).observe(document, { subtree: true, childList: true }),
);
