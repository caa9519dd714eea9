export default (input, text) =>
  new Promise((resolve) => {
    const root = document.documentElement;
    const cards = () =>
      [...document.querySelectorAll("#answer > .steps > li, .figures > .figure")].map((card) => {
        const { top, bottom } = card.getBoundingClientRect();
        return { seen: bottom > 0 && top < innerHeight, text: card.textContent };
      });
    const before = cards();
    let first;
    const observer = new MutationObserver((changes) => {
      if (changes.some(({ target }) => target !== root)) first ??= cards();
      if (root.dataset.state !== "solved") return;
      observer.disconnect();
      resolve({ before, first, solved: cards() });
    });
    observer.observe(root, { attributeFilter: ["data-state"] });
    observer.observe(document.querySelector("#answer"), { subtree: true, characterData: true });
    input.value = text;
    input.dispatchEvent(new Event("input", { bubbles: true }));
  });
