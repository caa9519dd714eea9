// The student's latest answers, to show while Python starts. They are kept in a cache, and not
// beside the problems, so that a large one can never take the room that a problem needs.
import { contentOf, type Problem } from "../model/problem";
import type { Solution } from "../model/solution";
import { endMoments } from "./signs";

const MOST_KEPT = 12;
// This file's name holds a hash of the whole release, the solver included.
const RELEASE = import.meta.url;

// Several sites may share one origin, and so one set of caches.
const openCache = () => caches.open(`answers-${new URL(".", location.href).pathname}`);

async function keyOf(problem: Problem): Promise<string> {
  const text = new TextEncoder().encode(RELEASE + endMoments.get() + contentOf(problem));
  return `answer?${new Uint32Array(await crypto.subtle.digest("SHA-256", text)).join("-")}`;
}

export async function recallAnswer(problem: Problem): Promise<Solution | undefined> {
  try {
    return await (await (await openCache()).match(await keyOf(problem)))?.json();
  } catch {
    return undefined;
  }
}

/** `earlier` is the same problem before an edit, whose answer is not wanted again. */
export async function keepAnswer(problem: Problem, solution: Solution, earlier?: Problem) {
  try {
    const cache = await openCache();
    if (earlier) await cache.delete(await keyOf(earlier));
    await cache.put(await keyOf(problem), new Response(JSON.stringify(solution)));
    const oldest = (await cache.keys()).slice(0, -MOST_KEPT);
    await Promise.all(oldest.map((key) => cache.delete(key)));
  } catch {
    // With no storage, the answer waits for Python.
  }
}
