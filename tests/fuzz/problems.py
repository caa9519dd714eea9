"""The problem of a seed: an example that is changed, a form filled at random, or a drawing."""

import copy
import json
from functools import cache
from itertools import combinations, pairwise
from random import Random

from loadpath.catalog import CALCULATORS
from loadpath.examples import load_example
from loadpath.methods import METHODS
from tests.fuzz.values import EXTREME, MARKUP, PLAIN, WRONG, Values
from tests.support import IN_NUMBERS

KINDS = list(CALCULATORS)


@cache
def fields_of(kind):
    """`tests/asking/` tries the questions, and `tests/letters/` the letters."""
    return [
        field.describe()
        for field in CALCULATORS[kind].form.fields
        if field.key not in ("ask", "values", "assume")
    ]


@cache
def _examples_of(kind):
    return [problem for problem in map(load_example, IN_NUMBERS) if problem["kind"] == kind]


def problem_of(kind, seed):
    random = Random(f"{kind} {seed}")
    wildness = random.choice([0, 0, 0.1, 0.5])
    if random.random() < 0.15:
        values = Values(random, wildness / 5)
        filled = values.filled(fields_of(kind), random.choice([0.4, 0.7, 0.95]))
        return {"kind": kind, "units": values.units()} | copy.deepcopy(filled)
    problem = copy.deepcopy(random.choice(_examples_of(kind)))
    for _ in range(random.choice([1, 1, 2, 3, 5])):
        change = random.choice([_set_a_field] * 4 + [_change_a_value] * 3 + [_rename, _rescale])
        problem = copy.deepcopy(change(problem, kind, Values(random, wildness, problem)))
    return problem


def _set_a_field(problem, kind, values):
    """Any declared field, at any depth that the problem reaches."""
    holder, field = problem, values.random.choice(fields_of(kind))
    while values.chance(0.7):
        held, inner = holder.get(field["key"]), field.get("entry", field).get("fields")
        if field["type"] in ("rows", "named") and isinstance(held, list | dict) and held:
            held = values.random.choice(held if isinstance(held, list) else [*held.values()])
        if not inner or not isinstance(held, dict):
            break
        holder, field = held, values.random.choice(inner)
    holder[field["key"]] = values.of(field)
    for key, among in field.get("when", {}).items():
        if key in holder or holder is problem:
            holder[key] = values.random.choice(among)
    return problem


def _slots(value):
    for key in list(value) if isinstance(value, dict) else range(len(value)):
        yield value, key
        if isinstance(value[key], dict | list):
            yield from _slots(value[key])


def _change_a_value(problem, kind, values):
    random = values.random
    slots = [slot for slot in _slots(problem) if slot[1] not in ("kind", "format", "title")]
    if not slots:
        return problem
    holder, key = random.choice(slots)
    held = holder[key]
    if values.chance(values.wildness):
        holder[key] = random.choice(EXTREME + EXTREME + WRONG)
    elif isinstance(held, int | float) and abs(held) < 1e30:
        # Another number of the problem puts a load on a support, or two nodes in one place.
        others = [owner[at] for owner, at in slots if isinstance(owner[at], int | float)]
        nearly = held * (1 + random.choice([1e-15, 1e-11, 1e-8, 1e-5]))
        holder[key] = random.choice([0, -held, held * random.choice(PLAIN), nearly, *others[:4]])
    elif key == "units":
        holder[key] = values.units()
    elif isinstance(holder, list) and values.chance(0.5):
        holder.append(held)
    else:
        del holder[key]
    return problem


def _rescale(problem, kind, values):
    """Every number under one key, so that the problem stays whole at an absurd size."""
    keys = [key for key in problem if key != "format"]
    factor = values.random.choice([0, 1e-20, 1e-12, 1e-6, 1e-3, 1e3, 1e6, 1e12, 1e20])
    chosen = values.random.sample(keys, min(len(keys), values.random.randint(1, 3)))
    scaled = {key: problem[key] for key in chosen}
    for holder, key in _slots(scaled):
        if isinstance(holder[key], int | float) and abs(holder[key]) < 1e30:
            holder[key] *= factor
    return problem | scaled


def _rename(problem, kind, values):
    names = [name for names in values.names.values() for name in names]
    if not names:
        return problem | {"title": values.random.choice(MARKUP)}
    old, new = values.random.choice(names), values.random.choice(MARKUP + names)
    return json.loads(json.dumps(problem).replace(json.dumps(old), json.dumps(new)))


def drawing_of(method, seed):
    """A small beam, frame or truss of the sort that the method takes, more often than not."""
    random = Random(f"{method} {seed}")
    values = Values(random, random.choice([0, 0, 0, 0.05]))
    family = METHODS[method].module.partition(".")[0]
    shapes = {"curvature": [_beam], "braced": [_truss], "gravity": [_frame]}
    shapes |= {"displacement": [_beam, _frame], "joints": [_truss], "sections": [_truss]}
    shapes |= {"three_moment": [_run], "column_analogy": [_run], "williot": [_truss]}
    shape = random.choice(shapes.get(method) or shapes.get(family) or [_beam, _frame, _truss])
    problem = {"kind": "structure", "method": method} | shape(random, family)
    values = Values(random, values.wildness, problem)
    problem["loads"] = [_load(problem, values) for _ in range(random.choice([0, 1, 1, 2, 3]))]
    if family == "elastic_stability":
        problem["defaults"] = problem.get("defaults", {}) | {"EI": 5e4}
        problem["loads"] += [{"node": name, "fx": -3, "fy": -40} for name in problem["nodes"]]
    if method == "sections":
        problem["find"] = random.sample(list(problem["members"]), 2)
    elif METHODS[method].finds == "movement":
        find = next(field for field in fields_of("structure") if field["key"] == "find")
        problem["find"] = values.of(find)
    for _ in range(random.choice([0, 0, 1, 2])):
        change = random.choice([_set_a_field, _change_a_value, _rename, _rescale])
        problem = copy.deepcopy(change(problem, "structure", values))
    return problem


def _marks(random, count):
    marks = [0]
    for _ in range(count):
        marks.append(marks[-1] + random.choice([1, 2, 3, 4, 4, 2.4, 6]))
    return marks


def _members(random, pairs):
    ends = [pair[::-1] if random.random() < 0.2 else pair for pair in pairs]
    return {start + end: {"from": start, "to": end} for start, end in ends}


def _support(random):
    held = random.choice(["pin", "pin", "roller", "roller", "fixed", "fixed", "slider"])
    extras = [{"angle": 30}, {"angle": 90}, {"ky": 2}, {"kr": 5}, {"settlement": {"y": -0.01}}]
    return {"type": held} | random.choice(extras) if random.random() < 0.2 else held


def _beam(random, family):
    marks = _marks(random, random.randint(1, 4))
    nodes = {name: [x, 0] for name, x in zip("ABCDE", marks, strict=False)}
    held = random.sample(list(nodes), random.randint(1, len(nodes)))
    return {
        "nodes": nodes,
        "members": _members(random, pairwise(nodes)),
        "supports": {name: _support(random) for name in held},
        "hinges": random.sample(list(nodes), random.choice([0, 0, 1])),
    }


def _run(random, family):
    """From one support to another, with no hinge."""
    problem = _beam(random, family) | {"hinges": []}
    first, *inner, last = problem["nodes"]
    problem["supports"] = {first: "fixed", last: random.choice(["fixed", "pin", "roller"])}
    for name in inner:
        if family == "three_moment":
            problem["supports"] |= {name: "roller"} if random.random() < 0.7 else {}
        else:
            problem["nodes"][name][1] = random.choice([0, 3, 4])
    return problem


def _frame(random, family):
    xs, ys = _marks(random, random.randint(1, 2)), _marks(random, random.randint(1, 2))
    lean = random.choice([0, 0, 0, 1])
    grid = [[f"{letter}{level}" for letter in "ABC"[: len(xs)]] for level in range(len(ys))]
    nodes = {
        name: [x + lean * (y > 0 and x == 0) / 2, y]
        for row, y in zip(grid, ys, strict=True)
        for name, x in zip(row, xs, strict=True)
    }
    lines = [*grid[1:], *zip(*grid, strict=True)]
    held = random.sample(grid[0], len(xs) if family == "gravity" else random.randint(1, len(xs)))
    return {
        "nodes": nodes,
        "members": _members(random, [pair for line in lines for pair in pairwise(line)]),
        "supports": {name: _support(random) for name in held},
        "hinges": random.sample(list(nodes), random.choice([0, 0, 1])),
    }


def _truss(random, family):
    xs, rise = _marks(random, random.randint(1, 4)), random.choice([0, 0, 0.5])
    nodes = {f"L{i}": [x, 0] for i, x in enumerate(xs)}
    nodes |= {f"U{i}": [x, 3 + rise * i] for i, x in enumerate(xs)}
    pairs = [("L0", "U0")]
    for i in range(len(xs) - 1):
        _, *bars = combinations([f"L{i}", f"U{i}", f"L{i + 1}", f"U{i + 1}"], 2)
        if family != "braced" and random.random() < (0.7 if family == "flexibility" else 0.95):
            del bars[random.choice([1, 2])]
        pairs += bars
    return {
        "defaults": {"type": "truss"},
        "nodes": nodes,
        "members": _members(random, pairs),
        "supports": {"L0": "pin", f"L{random.randrange(1, len(xs))}": "roller"},
    }


def _load(problem, values):
    random = values.random
    size = values.of({"type": "quantity", "signed": True})
    component = random.choice(["fy", "fy", "fy", "fx", "m"])
    member = {"member": random.choice(values.names["member"])}
    on_node = {"node": random.choice(values.names["node"]), component: size}
    if values.chance(0.1):
        return member | {"misfit": 0.01}
    if "defaults" in problem:
        return on_node
    direction = random.choice(["y", "y", "x", "normal", "y-projected", "x-projected"])
    return random.choice(
        [
            on_node,
            member | {"at": random.choice([0, 0.5, 1, 2]), component: size},
            member | {"w": -2},
            member | {"w": [size, random.choice([0, -3])], "direction": direction},
            member | {"w": size, "over": [0.5, 1], "case": "L"},
        ]
    )
