import math
import random

import pytest

import loadpath
from tests.support import assert_lines_recalculate, blocks, example, refusal

METHODS = ["tension-diagonals", "shared-diagonals", "symmetry"]


def full(problem):
    return loadpath.solve(problem | {"method": "stiffness"})["offers"][0]["problem"]


def solved(problem, method):
    """The bar forces, once the working and the equilibrium of every joint have been checked."""
    solution = loadpath.solve(problem | {"method": method})
    assert_lines_recalculate(solution)
    assert solution["checks"]
    assert all(check["passed"] for check in solution["checks"])
    return {name: bar["n"][0] for name, bar in solution["results"]["members"].items()}


def girder(**changes):
    return full(example("braced-girder", **changes))


def random_truss(rng, symmetric=False, struts="all"):
    panels = rng.randint(1, 6)

    def sizes(count):
        return [rng.randint(20, 60) / 10 for _ in range(count)]

    if rng.random() < 0.5:
        chords = "LR"
        shape = {"shape": "tower", "panel_height": sizes(panels), "base_width": 5}
        shape |= {"top_width": rng.choice([5, 2, 6]), "base": rng.choice(["pins", "pin-roller"])}
    else:
        chords = "LU"
        pin, roller = rng.sample(range(panels + 1), 2)
        shape = {"panel_length": sizes(panels), "pin_at": pin, "roller_at": roller}
        shape["depth"] = sizes(1 if symmetric else rng.choice([1, panels + 1]))
    loads = [
        {
            "joint": f"{rng.choice(chords)}{rng.randint(0, panels)}",
            "p": rng.randint(1, 90),
            "direction": rng.choice(["up", "down", "left", "right"]),
        }
        for _ in range(rng.randint(1, 6))
    ]
    problem = {"kind": "braced-truss", "panels": panels, "struts": struts, "loads": loads}
    a, b = chords
    pairs = [(f"{a}{i}{b}{i + 1}", f"{b}{i}{a}{i + 1}") for i in range(panels)]
    return full(problem | shape), pairs


def run_of(problem, bar):
    """A diagonal's run along the girder, or its rise up the tower, over its length."""
    start, end = (problem["nodes"][problem["members"][bar][key]] for key in ("from", "to"))
    axis = int("R0" in problem["nodes"])
    return abs(end[axis] - start[axis]) / math.dist(start, end)


@pytest.mark.parametrize("seed", range(40))
@pytest.mark.long
def test_the_assumptions_hold_on_random_trusses(seed):
    problem, pairs = random_truss(random.Random(seed))
    tension, shared = (solved(problem, method) for method in METHODS[:2])
    for pair in pairs:
        assert min(tension[bar] for bar in pair) == 0
        first, second = (shared[bar] * run_of(problem, bar) for bar in pair)
        assert first == pytest.approx(-second, abs=1e-8)
        for bar in pair:
            assert tension[bar] == pytest.approx(max(0, 2 * shared[bar]), abs=1e-8)


@pytest.mark.parametrize("seed", range(40))
@pytest.mark.long
def test_the_split_is_exact_when_only_the_diagonals_stretch(seed):
    rng = random.Random(seed)
    problem, pairs = random_truss(rng, True, rng.choice(["ends", "ends", "all"]))
    for name, bar in problem["members"].items():
        bar["A"] = 1 if any(name in pair for pair in pairs) else 1e6
    assert solved(problem, "symmetry") == pytest.approx(solved(problem, "stiffness"), abs=0.02)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("seed", range(12))
@pytest.mark.long
def test_turning_and_reordering_change_no_force(seed, method):
    rng = random.Random(seed)
    problem, _ = random_truss(rng, method == "symmetry")
    before, angle = solved(problem, method), rng.choice([90, 180, 37, -112])
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))

    def turned(x, y):
        return [x * cos - y * sin, x * sin + y * cos]

    def shuffled(table):
        return dict(rng.sample(list(table.items()), len(table)))

    problem["nodes"] = shuffled({name: turned(*at) for name, at in problem["nodes"].items()})
    problem["members"] = shuffled(problem["members"])
    for bar in problem["members"].values():
        bar["from"], bar["to"] = rng.sample([bar["from"], bar["to"]], 2)
    for load in problem["loads"]:
        load["fx"], load["fy"] = turned(load.get("fx", 0), load.get("fy", 0))
    for name, kind in problem["supports"].items():
        if kind == "roller":
            problem["supports"][name] = {"type": kind, "angle": angle}
    assert solved(problem, method) == pytest.approx(before, abs=1e-7)


def test_two_like_panels_share_a_symmetric_load_equally():
    loads = [
        {"joint": "L1", "p": 12, "direction": "left"},
        {"joint": "R1", "p": 12, "direction": "right"},
    ]
    forces = solved(example("strutless-tower", lateral_loads=None, loads=loads), "symmetry")
    assert [forces[bar] for bar in ("L0R1", "R0L1", "L1R2", "R1L2")] == pytest.approx([10] * 4)


def test_sloping_end_posts_and_single_diagonals():
    problem = girder(pin_at=0, roller_at=5, loads=[{"joint": "L2", "p": 20, "direction": "down"}])
    del problem["nodes"]["U0"]
    for bar in ("U0U1", "L0U0", "U0L1", "L3U4"):
        del problem["members"][bar]
    forces = solved(problem, "tension-diagonals")
    assert [forces[bar] for bar in ("L0U1", "U1L2", "L2U3", "U3L4")] == pytest.approx(
        [-15, 15, 10, -10]
    )


def test_a_strut_between_two_pins_has_no_force():
    problem = full(example("tapered-tower"))
    before = solved(problem, "tension-diagonals")
    problem["members"]["base"] = {"from": "L0", "to": "R0"}
    assert solved(problem, "tension-diagonals") == pytest.approx(before | {"base": 0})


@pytest.mark.parametrize("method", METHODS)
def test_loads_on_bars_go_to_their_joints(method):
    on_bars = [{"member": "U1U2", "w": -4}, {"member": "L3U3", "at": 1, "fx": 8, "fy": -4, "m": 4}]
    on_joints = [
        {"node": "U1", "fy": -6},
        {"node": "U2", "fy": -6},
        {"node": "L3", "fx": 7, "fy": -3},
        {"node": "U3", "fx": 1, "fy": -1},
    ]
    found, expected = (solved(girder() | {"loads": p}, method) for p in (on_bars, on_joints))
    assert found == pytest.approx(expected | {"L3U3": expected["L3U3"] - 3})


def test_three_rollers_and_no_load():
    supports = {"L0": "roller", "L5": {"type": "roller", "angle": 30}}
    supports["U2"] = {"type": "roller", "angle": 80}
    assert any(solved(girder() | {"supports": supports}, "shared-diagonals").values())
    for method in METHODS:
        assert not any(solved(girder(loads=None), method).values())


def test_the_comparison_has_both_methods_and_the_exact_answer():
    *_, table = blocks(loadpath.solve(example("tapered-tower")), "table")
    headings = [column["heading"] for column in table["columns"]]
    assert headings[1:4] == ["Tension", "Shared", "Exact"]


@pytest.mark.parametrize(
    ("problem", "method", "reason"),
    [
        (example("strutless-tower"), METHODS[0], "no strut between"),
        (example("braced-girder", depth=[3, 4, 5, 5, 4, 3]), "symmetry", "not symmetric"),
        (example("pratt-truss"), METHODS[1], "no panel with two crossed"),
        (example("portal-frame"), METHODS[1], "for trusses"),
        (girder() | {"supports": {"L0": "pin", "L5": "pin"}}, METHODS[0], "4 reactions"),
        (girder() | {"supports": {"L0": "pin", "L2": "roller", "L5": "roller"}}, METHODS[0], "4 r"),
    ],
)
def test_objections(problem, method, reason):
    error = refusal(problem | {"method": method})
    assert reason in error.message
    assert error.field == "method"


@pytest.mark.parametrize(
    ("changes", "field"),
    [({"pin_at": 6}, "pin_at"), ({"pin_at": 1}, "roller_at"), ({"depth": [3, 4]}, "depth")],
)
def test_the_form_blames_the_right_field(changes, field):
    assert refusal(example("braced-girder", **changes)).field == field
