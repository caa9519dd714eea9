import { useEffect, useState } from "preact/hooks";

const PARTS = { problem: "Problem", answer: "Answer", diagrams: "Diagrams", working: "Working" };
export type Part = keyof typeof PARTS;
const ORDER = Object.keys(PARTS) as Part[];
const READING_LINE = 0.6;

export function goToPart(part: Part): void {
  // Notices that qualify the answer stand above it.
  document.getElementById(part === "answer" ? "solution" : part)?.scrollIntoView();
  document.getElementById(part)?.focus({ preventScroll: true });
}

function partInSight(): Part {
  const topOf = (part: Part) => document.getElementById(part)?.getBoundingClientRect().top;
  // A short last part can never be scrolled up to the line.
  const isAtEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
  const line = innerHeight * (isAtEnd ? 1 : READING_LINE);
  const begun = ORDER.filter((part) => (topOf(part) ?? innerHeight) < line);
  // A short part that has just been scrolled to has the next one close under it.
  const atTop = begun.find((part) => part !== "problem" && (topOf(part) ?? 0) >= 0);
  return atTop ?? begun.at(-1) ?? "problem";
}

export function usePartInSight(): Part {
  const [part, setPart] = useState<Part>("problem");
  useEffect(() => {
    const follow = () => setPart(partInSight());
    follow();
    addEventListener("scroll", follow, { passive: true });
    return () => removeEventListener("scroll", follow);
  });
  return part;
}

export function PartsNav({ inSight, missing }: { inSight: Part; missing: Part[] }) {
  return (
    <nav class="parts" aria-label="Parts of this page">
      {ORDER.map((part) => (
        <button
          key={part}
          type="button"
          class={`to-${part}`}
          aria-current={part === inSight || undefined}
          disabled={missing.includes(part)}
          onClick={() => goToPart(part)}
        >
          {PARTS[part]}
        </button>
      ))}
    </nav>
  );
}
