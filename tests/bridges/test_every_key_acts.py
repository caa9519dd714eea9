"""Change any declared field: the problem is refused, the sheet changes, or a warning names it."""

import copy

import pytest

import loadpath
from loadpath.catalog import CALCULATORS
from loadpath.examples import NOTES, load_example
from tests.support import example

KINDS = ("influence-line", "moving-load", "arch", "cable", "suspension-bridge")
# A line depends only on ratios of stiffness, so those that cancel are used, and change nothing.
STIFFNESS = {"E", "I", "A", "EI", "b", "h", "axial", "G", "As", "shear_factor"}
# Between level ends every datum is the chord, and a moving load always needs its lines.
SAME_EITHER_WAY = {"below", "influence_lines"}

FRAME = {
    "nodes": {"A": [0, 0], "B": [0, 4], "C": [6, 4], "D": [14, 4]},
    "members": {name: {"from": name[0], "to": name[1]} for name in ("BC", "AB", "CD")},
    "supports": {"A": "fixed", "C": {"type": "spring", "ky": 5000}, "D": "pin"},
    "defaults": {"E": 2e8, "b": 0.2, "h": 0.4, "G": 8e7},
}
ON_FRAME = {"structure": FRAME, "response": {"reaction": "C"}}
SPANS = {"kind": "moving-load", "spans": [20, 24], "response": {"reaction": "B"}}
PROBLEMS = {name: p for name in NOTES if (p := load_example(name))["kind"] in KINDS} | {
    "lines of a frame": ON_FRAME | {"kind": "influence-line"},
    "a load on a frame": ON_FRAME | {"kind": "moving-load", "live": {"w": 2}},
    "dead load alone": SPANS | {"dead": 2},
    "a uniform train": SPANS | {"train": {"trailing": {"w": 2, "length": 5}}},
    "an HL-93 lane": SPANS | {"vehicle": {"name": "hl93", "part": "lane"}},
    "an HS20 truck": SPANS | {"vehicle": {"name": "hs20", "part": "truck"}, "impact": 0.2},
    "a Cooper train": SPANS | {"vehicle": {"name": "cooper", "with_impact": True}},
    "a plain arch": {
        "kind": "arch",
        "hinges": "two",
        "span": 20,
        "rise": 4,
        "loads": [{"p": 9, "at": 5}],
    },
    "a level backstay": example("cable-point-loads", backstays=[{"angle": 0}]),
}


def other_values(field, held):
    match field["type"]:
        case "choice":
            return [option["value"] for option in field["options"]]
        case "quantity":
            return [held * 0.9 if held and not isinstance(held, str) else 0.7]
        case "count":
            return [(held or 4) + 4]
        case "series":
            return [[1.3]]
        case "pair":
            return [[0.3, 0.9]]
        case "several" if field["entry"]["type"] == "text":
            return [["B", "C"]]
        case "text":
            return [name for name in ("B", "BC") if name != held]
    return []


def changes(fields, holder, path=()):
    """Each field's path with other values, in the first row of every list."""
    for field in fields:
        key, held = field["key"], holder.get(field["key"])
        inner, at = field.get("entry", field).get("fields"), (*path, key)
        if field["type"] == "group":
            spelt = {field["shorthand"]: held} if isinstance(held, str) else held or {}
            holder[key] = spelt if held else held
            yield from changes(inner, spelt, at)
        elif inner:
            for name in [0][: len(held or ())] if field["type"] == "rows" else list(held or ())[:2]:
                if isinstance(held[name], str):
                    held[name] = {field["entry"]["shorthand"]: held[name]}
                yield from changes(inner, held[name], (*at, name))
        elif values := other_values(field, held):
            yield at, values


def changed(problem, path, value):
    holder = problem = copy.deepcopy(problem)
    for key in path[:-1]:
        if isinstance(holder, dict) and not holder.get(key):
            holder[key] = {}
        holder = holder[key]
    holder[path[-1]] = value
    return problem


def shown(solution):
    return {key: solution[key] for key in ("title", "answer", "results", "steps", "sketch")}


def is_noticed(problem, before, path, value):
    try:
        after = loadpath.solve(changed(problem, path, value))
    except loadpath.ProblemError:
        return True
    place = "/".join(map(str, path)) + "/"
    named = any(place.startswith(warning["field"] + "/") for warning in after["warnings"])
    return named or shown(after) != before


@pytest.mark.parametrize("name", PROBLEMS)
@pytest.mark.long
def test_a_key_acts_or_is_named_in_a_warning(name):
    problem = copy.deepcopy(PROBLEMS[name])
    before = shown(loadpath.solve(problem))
    fields = [field.describe() for field in CALCULATORS[problem["kind"]].form.fields]
    exempt = SAME_EITHER_WAY | (
        STIFFNESS if "structure" in problem and "frame" not in name else set()
    )
    tried = [(path, values) for path, values in changes(fields, problem) if path[-1] not in exempt]
    assert len(tried) > 15
    assert not [
        path
        for path, values in tried
        if not any(is_noticed(problem, before, path, value) for value in values)
    ]
