// Ranks the rows of the home page by the words that a student typed.

export interface Searchable {
  title: string;
  topic: string;
  summary: string;
  keywords: string;
  examples: { title: string }[];
}

// Other names for one thing. Each is read as the word after it, in the query and in the rows.
const SYNONYMS: [RegExp, string][] = [
  [/\bshear(ing)? force diagrams?\b/g, "sfd"],
  [/\bbending moment diagrams?\b/g, "bmd"],
  [/\b(influence lines?( diagrams?)?|ilds?)\b/g, "influenceline influence"],
  [/\b(unit|dummy) load\b/g, "unitload"],
  [/\b(moment area|area moment)\b/g, "momentarea moment area"],
  [/\b2\b/g, "two"],
  [/\b3\b/g, "three"],
  [/\b(hinges?|pinned)\b/g, "hinged"],
  [/\bmueller\b/g, "muller"],
  [/\b(story|stories)\b/g, "storey"],
  [/\bmulti ?stor(e?y|ied)\b/g, "multistorey"],
  [/\bdisplacements?\b/g, "deflection"],
  [/\b(seismic|quake)\b/g, "earthquake"],
];
const FILLERS = new Set(
  "a an and by calculate calculator find for how in is of on solve the to use using with".split(
    " ",
  ),
);
// They tell little, so a row may lack them.
const VAGUE = new Set(["method", "theorem", "principle", "analysi", "diagram", "problem"]);
const [IN_TITLE, IN_KEYWORDS, IN_SUMMARY, IN_EXAMPLE] = [6, 3, 2, 1];
const FOR_A_VAGUE_WORD = 3.5;
const LEAST_SHARE_OF_BEST = 0.3;

function wordsOf(text: string): string[] {
  const plain = text
    .normalize("NFD")
    .toLowerCase()
    .replace(/\p{M}|['’]s\b/gu, "")
    .replace(/[^\p{L}\p{N}]+/gu, " ");
  return SYNONYMS.reduce((read, [other, word]) => read.replace(other, word), plain)
    .split(" ")
    .filter((word) => word && !FILLERS.has(word))
    .map((word) => word.replace(/(?<=..[^s])s$|(?<=ss|ch)es$/, ""));
}

/** The start of a word counts, so that rows appear while it is typed. */
const has = (words: string[], typed: string): boolean =>
  words.some((word) => word.startsWith(typed));

export const holdsAll = (text: string, query: string): boolean =>
  wordsOf(query).every((typed) => has(wordsOf(text), typed));

function weightsIn(row: Searchable, typed: string[]): number[] {
  const places: [string, number][] = [
    [row.title, IN_TITLE],
    [row.keywords, IN_KEYWORDS],
    [row.summary, IN_SUMMARY],
    [[row.topic, ...row.examples.map(({ title }) => title)].join(" "), IN_EXAMPLE],
  ];
  const read = places.map(([text, weight]) => ({ words: wordsOf(text), weight }));
  return typed.map((word) => read.find(({ words }) => has(words, word))?.weight ?? 0);
}

/** Best first: those with the most of the words, and then with them in the title. */
export function ranked<Row extends Searchable>(rows: Row[], query: string): Row[] {
  const all = wordsOf(query);
  const telling = all.filter((word) => !VAGUE.has(word));
  const typed = telling.length > 0 ? telling : all;
  const scored = rows.map((row) => {
    const weights = weightsIn(row, typed);
    const found = weights.filter(Boolean).length;
    const title = wordsOf(row.title);
    const shareOfTitle = title.filter((word) => all.includes(word)).length / title.length;
    const vague = weightsIn(
      row,
      all.filter((word) => VAGUE.has(word)),
    ).filter((weight) => weight > IN_EXAMPLE);
    const bonus = shareOfTitle + vague.length * FOR_A_VAGUE_WORD;
    return { row, found, score: weights.reduce((sum, weight) => sum + weight, bonus) };
  });
  const most = Math.max(...scored.map(({ found }) => found));
  if (most === 0 || most * 2 < typed.length) return [];
  const best = scored.filter(({ found }) => found === most).sort((a, b) => b.score - a.score);
  const least = (best[0]?.score ?? 0) * LEAST_SHARE_OF_BEST;
  return best.filter(({ score }, place) => place < 3 || score >= least).map(({ row }) => row);
}
