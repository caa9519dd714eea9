export default async (trials) => {
  const frame = () => new Promise((resolve) => setTimeout(resolve));
  const unseen = [];
  for (const { problem, path, text, label } of trials) {
    const before = document.querySelector("main");
    history.replaceState(null, "", `#problem=${encodeURIComponent(JSON.stringify(problem))}`);
    dispatchEvent(new HashChangeEvent("hashchange"));
    for (const start = Date.now(); document.querySelector("main") === before; await frame()) {
      if (Date.now() - start > 30_000) throw new Error(`${path} did not open`);
    }
    const isSeen = (element) => element.checkVisibility();
    const boxes = [...document.querySelectorAll("form [name]")].filter(
      (box) => isSeen(box) && `${box.name.replace(/^table\//, "")}/`.startsWith(`${path}/`),
    );
    const inBox = boxes.some((box) =>
      [box.value || box.placeholder, box.selectedOptions?.[0]?.text].some((shown) =>
        shown?.includes(text),
      ),
    );
    const words = [...document.querySelectorAll("form :is(.in-force > span, .undrawn li, .ask)")];
    const inWords = words.some(
      (said) => isSeen(said) && [label, text].every((part) => said.textContent.includes(part)),
    );
    const pressed = [...document.querySelectorAll('form [aria-pressed="true"]')];
    const onButton = pressed.some((button) => isSeen(button) && button.textContent === text);
    if (!(inBox || inWords || onButton)) unseen.push(`${problem.kind}: ${path} = ${text}`);
  }
  return unseen;
};
