"""Seeded problems of a course's size. As a module, it prints their figures for the Node tests."""

import json
from itertools import accumulate, pairwise
from random import Random

import loadpath
from loadpath.examples import NOTES, load_example
from loadpath.practice.variation import another
from loadpath.solving import work_out


def _lengths(random, most, sizes):
    return [random.choice(sizes) for _ in range(random.randint(1, most))]


def _beam(random):
    spans = _lengths(random, 6, [3, 4, 5, 6, 8])
    loads = [
        random.choice([{"w": random.randint(5, 40)}, {"p": random.randint(20, 90), "at": 1.5}])
        | {"span": span + 1}
        for span in range(len(spans))
    ]
    loads = [load | {"type": "point" if "p" in load else "uniform"} for load in loads]
    return {"spans": spans, "left": random.choice(["pin", "fixed"]), "loads": loads}


def _grid(random):
    storeys = _lengths(random, 4, [3, 3.5, 4])
    lateral = [random.randint(10, 60) for _ in storeys]
    return {"bays": _lengths(random, 4, [4, 5, 6, 7.5]), "storeys": storeys, "lateral": lateral}


def _frame(random):
    return _grid(random) | {"loads": [{"type": "uniform", "w": random.randint(10, 30)}]}


def _building_frame(random):
    method = random.choice(["portal", "cantilever", "factor", "gravity"])
    gravity = {"dead": 20, "live": 12, "lateral": None} if method == "gravity" else {}
    return _grid(random) | {"method": method} | gravity


def _panels(random):
    return {"panels": random.choice([4, 6, 8, 10]), "panel_length": random.choice([3, 4])}


def _truss(random):
    shape = {"shape": random.choice(["pratt", "howe", "warren"]), "depth": random.choice([3, 4])}
    return _panels(random) | shape | {"lower_load": random.randint(10, 120)}


def _braced_truss(random):
    return _panels(random) | {"depth": 3, "loads": [{"joint": "U2", "p": random.randint(10, 90)}]}


def _cable(random):
    return {
        "span": random.choice([40, 100]),
        "right_height": random.choice([0, 4, 9]),
        "sag": {"value": random.randint(5, 9)},
        "loads": [{"type": "uniform", "w": random.randint(2, 9)}],
    }


def _arch(random):
    load = {"type": "point", "p": random.randint(40, 200), "at": random.randint(2, 18)}
    return {"span": 20, "rise": random.randint(3, 6), "loads": [load]}


def _steep_arch(random):
    """Its normal force peaks just beside a support."""
    load = {"w": random.randint(10, 30), "over": [0, random.choice([10, 20])]}
    return {"span": 20, "rise": random.randint(8, 10), "shape": "circular", "loads": [load]}


def _influence_line(random):
    places = [0, *accumulate(_lengths(random, 4, [1, 1.5, 15, 20])), 90]
    names = "ABCDEF"[: len(places)]
    structure = {
        "nodes": {name: [x, 0] for name, x in zip(names, places, strict=True)},
        "members": {a + b: {"from": a, "to": b} for a, b in pairwise(names)},
        "supports": {names[1]: "pin", names[-1]: "roller"},
    }
    return {"structure": structure, "response": {"reaction": names[1]}}


_MAKERS = {
    "influence-line": _influence_line,
    "beam": _beam,
    "frame": _frame,
    "building-frame": _building_frame,
    "truss": _truss,
    "braced-truss": _braced_truss,
    "cable": _cable,
    "arch": lambda random: random.choice([_arch, _steep_arch])(random),
}


def course_problems(count):
    for kind, make in _MAKERS.items():
        for seed in range(count):
            data = make(Random(f"{kind} {seed}"))
            yield {"kind": kind} | {key: value for key, value in data.items() if value is not None}


def varied_examples():
    """Every example, with fresh numbers: so every kind and method."""
    for seed, name in enumerate(NOTES, 1):
        if name != "twenty-storeys":
            yield another(work_out(load_example(name)), seed)["problem"]


def figures_in(blocks):
    for block in blocks:
        yield from [block["figure"]] if "figure" in block else figures_in(block.get("blocks", ()))


def _figures(problem, in_steps):
    solution = loadpath.solve(problem)
    steps = figures_in(solution["steps"]) if in_steps else ()
    return [figure for figure in (solution["sketch"], *solution["figures"], *steps) if figure]


if __name__ == "__main__":
    drawn = [
        [problem, _figures(problem, at % 4 == 0)] for at, problem in enumerate(course_problems(8))
    ]
    print(json.dumps(drawn + [[problem, _figures(problem, True)] for problem in varied_examples()]))
