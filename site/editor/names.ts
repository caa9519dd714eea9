// Python takes a node or member in any letter case, so the editor does too.

import { isObject, type Json, objectIn } from "../model/problem";
import { listed, nameIn } from "../model/typed";
import { namesOf, PIN_LISTS, type Structure } from "./model";

/** Gives the known name that differs only in case, if there is just one. */
export function speller(known: Iterable<string>): (name: string) => string {
  const exact = new Set(known);
  const loose = new Map<string, string | undefined>();
  for (const name of exact) {
    const key = nameIn(name).toLowerCase();
    loose.set(key, loose.has(key) ? undefined : name);
  }
  return (name) => (exact.has(name) ? name : (loose.get(name.toLowerCase()) ?? name));
}

/** The same object if every reference is spelt as its node or member is. */
export function withNamesAsDeclared(structure: Structure): Structure {
  const [node, member] = [
    speller(namesOf(structure, "nodes")),
    speller(namesOf(structure, "members")),
  ];
  let changed = false;
  const respelt = (value: Json, spell = node): Json => {
    const [typed, name] = [nameIn(value), spell(nameIn(value))];
    changed ||= name !== typed;
    return name === typed ? value : name;
  };
  const inEntry = (entry: Json): Json => {
    if (!isObject(entry)) return entry;
    const next = { ...entry };
    for (const key of ["from", "to", "node", "member"]) {
      const value = entry[key];
      if (value !== undefined) next[key] = respelt(value, key === "member" ? member : node);
    }
    return next;
  };
  const { members, supports, loads } = structure;
  const next = { ...structure };
  if (isObject(members)) {
    next.members = Object.fromEntries(Object.entries(members).map(([k, v]) => [k, inEntry(v)]));
  }
  if (isObject(supports)) {
    const free = (name: string) => !Object.hasOwn(objectIn(supports), node(name));
    next.supports = Object.fromEntries(
      Object.entries(supports).map(([name, held]) => [free(name) ? respelt(name) : name, held]),
    );
  }
  for (const key of PIN_LISTS) {
    if (structure[key]) next[key] = listed(structure[key]).map((name) => respelt(name));
  }
  if (Array.isArray(loads)) next.loads = loads.map(inEntry);
  return changed ? next : structure;
}
