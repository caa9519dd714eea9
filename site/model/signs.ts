// The sign of a value that is still text. Python accepts the same dashes and digits.
const DASHES = "-−–—‐‑‒➖﹣－";
const MINUS = new RegExp(`^[\\s\\p{Cf}=]*[${DASHES}]`, "u");
/** A sum or difference, which a minus in front would not negate. */
const SUM = new RegExp(`[^eE\\s\\p{Cf}=]\\s*[${DASHES}+]`, "u");

export const hasMinus = (text: string): boolean => MINUS.test(text);
export const withoutMinus = (text: string): string => text.replace(MINUS, "");
export const hasSize = (text: string): boolean =>
  /[^\P{N}0০٠۰०０]|^[\p{P}\p{S}\s]*\p{L}/u.test(text);

/** The text of minus this value. */
export function negated(text: string): string {
  if (!hasSize(text) && !/[\p{L}(]/u.test(text)) return withoutMinus(text);
  const inside = /^-\((.*)\)$/.exec(text)?.[1];
  if (inside !== undefined && SUM.test(inside) && closesInOrder(inside)) return inside;
  const bare = text.replace(/^\s*=/, "");
  if (SUM.test(bare)) return `-(${bare})`;
  return hasMinus(bare) ? withoutMinus(bare) : `-${bare}`;
}

function closesInOrder(text: string): boolean {
  let depth = 0;
  return [...text].every((mark) => {
    depth += Number(mark === "(") - Number(mark === ")");
    return depth >= 0;
  });
}
