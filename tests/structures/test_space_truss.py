"""Space trusses, against a dense solve."""

import random

import numpy as np
import pytest

from loadpath import solve
from tests.support import assert_lines_recalculate, example, refusal


def seeded(seed):
    """Each new node hangs on three others. Some have a spare bar, and some stand on rollers."""
    rng = random.Random(seed)
    nodes = {"A": [0, 0, 0], "B": [6, 0, 0], "C": [2, 0, 5]}
    pairs, supports = [], dict.fromkeys("ABC", "pin")
    if seed % 2:
        pairs, supports = ["AB", "BC", "AC"], {"A": "pin", "B": "yz", "C": "y"}
    for level, name in enumerate("DEFG"[: rng.randint(2, 4)], 1):
        count = 3 + (seed % 3 == 0 and level == 2)
        pairs += [other + name for other in rng.sample([*nodes], count)]
        nodes[name] = [rng.uniform(0, 6), 2 * level + rng.random(), rng.uniform(0, 5)]
    members = {p: {"from": p[0], "to": p[1], "EA": rng.randint(1, 5) * 1e5} for p in pairs}
    loads = [{"node": n, "fx": rng.randint(1, 9), "fy": -20, "fz": -4} for n in [*nodes][2:]]
    parts = {"nodes": nodes, "members": members, "supports": supports, "loads": loads}
    return {"format": 1, "kind": "space-truss", "find": {"node": "E", "component": "z"}} | parts


@pytest.mark.parametrize("seed", range(18))
def test_seeded_trusses_agree_with_a_dense_solve(seed):
    problem = seeded(seed)
    names, bars = [*problem["nodes"]], problem["members"].values()
    stretch, stiffness = np.zeros((len(bars), len(names), 3)), []
    for row, bar in zip(stretch, bars, strict=True):
        run = np.subtract(*(problem["nodes"][bar[end]] for end in ("to", "from")))
        row[names.index(bar["to"])], row[names.index(bar["from"])] = (
            s * run / np.linalg.norm(run) for s in (1, -1)
        )
        stiffness.append(bar["EA"] / np.linalg.norm(run))
    loads, free = np.zeros((len(names), 3)), np.ones((len(names), 3), bool)
    for load in problem["loads"]:
        loads[names.index(load["node"])] = [load[f"f{axis}"] for axis in "xyz"]
    for name, kind in problem["supports"].items():
        free[names.index(name)] = [kind != "pin" and axis not in kind for axis in "xyz"]
    moved, b = np.zeros_like(loads), stretch[:, free]
    moved[free] = np.linalg.solve(b.T @ np.diag(stiffness) @ b, loads[free])
    tensions, solution = stiffness * (b @ moved[free]), solve(problem)
    found = solution["results"]
    assert [*found["bars"].values()] == pytest.approx(tensions, rel=1e-5, abs=1e-5)
    reactions = np.tensordot(tensions, stretch, 1) - loads
    assert [*found["reactions"]["B"].values()] == pytest.approx(reactions[1], abs=1e-4)
    assert found["deflection"] == pytest.approx(moved[4, 2], rel=1e-5)
    assert all(check["passed"] for check in solution["checks"])
    assert_lines_recalculate(solution)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"supports": {"A": "pin", "B": "y"}}, "a body in space needs 6"),
        ({"supports": {"A": "pin", "B": "pin", "C": "xy"}}, "needs 1 more"),
        (
            {"nodes": {"A": [0, 0, 0], "B": [6, 0, 0], "C": [2, 0, 4], "D": [3, 0, 1]}},
            "D can move along y",
        ),
    ],
)
def test_a_mechanism_is_refused_with_its_cause(change, words):
    error = refusal(example("space-tripod", **change))
    assert error.code == "unstable"
    assert words in error.message
