"""Plastic collapse, against a linear programme of the lower bound and against closed forms."""

import math

import numpy as np
import pytest
from scipy.optimize import linprog

from loadpath import solve
from tests.strength.frames import Mesh, seeded_frame
from tests.support import assert_lines_recalculate, example, refusal, results


def greatest_safe_factor(problem):
    """The unknowns are each piece's tension and end moments, and last the load factor."""
    mesh = Mesh(problem, 40)
    balance, bounds = np.zeros((len(mesh.loads), 3 * len(mesh.pieces) + 1)), []
    for n, (member, length, turn, freedoms) in enumerate(mesh.pieces):
        k = 1 / length
        ends = [[-1, 0, 0], [0, k, k], [0, 1, 0], [1, 0, 0], [0, -k, -k], [0, 0, 1]]
        balance[freedoms, 3 * n : 3 * n + 3] += turn.T @ ends
        bounds += [(None, None), *[(-member["Mp"], member["Mp"])] * 2]
    balance[:, -1] = -mesh.loads
    cost, rows = [0] * len(bounds) + [-1], balance[mesh.free]
    return -linprog(cost, A_eq=rows, b_eq=np.zeros(len(rows)), bounds=[*bounds, (0, None)]).fun


def beam(loads, **keys):
    return {"format": 1, "kind": "beam", "method": "plastic", "spans": 6, "loads": loads} | keys


UNIFORM = [{"type": "uniform", "w": 1}]


@pytest.mark.parametrize("seed", range(18))
def test_seeded_frames_agree_with_a_linear_programme(seed):
    problem = seeded_frame(seed, "plastic")
    solution = solve(problem)
    found = solution["results"]
    # The programme looks only at its cuts, so it may be a little high.
    assert -1e-7 < greatest_safe_factor(problem) / found["collapse_factor"] - 1 < 2e-3
    assert all(check["passed"] for check in solution["checks"])
    factors = [stage["factor"] for stage in found.get("hinge_order", [])]
    assert factors == sorted(factors)
    assert_lines_recalculate(solution)


@pytest.mark.parametrize(
    ("ends", "multiple"),
    [({}, 8), ({"left": "fixed"}, 6 + 4 * math.sqrt(2)), ({"left": "fixed", "right": "fixed"}, 16)],
)
def test_one_span_under_a_uniform_load(ends, multiple):
    assert results(beam(UNIFORM, Mp=36, **ends))["collapse_factor"] == pytest.approx(multiple)


def test_the_hinge_of_a_propped_cantilever_is_placed_exactly():
    hinges = results(beam(UNIFORM, Mp=36, left="fixed"))["hinges"]
    assert [hinge["at"] for hinge in hinges] == pytest.approx([0, 6 * (2 - math.sqrt(2))])
    assert "2(3 + 2√2)M‹p›/wL²" in solve(example("plastic-propped"))["answer"]


def test_the_ends_of_a_fixed_beam_yield_first():
    found = results(beam(UNIFORM, Mp=36, left="fixed", right="fixed"))
    assert found["first_yield_factor"] == pytest.approx(12)
    assert found["hinge_order"][-1]["factor"] == pytest.approx(16)


def test_the_strength_that_is_needed_collapses_at_the_factor_asked():
    design = example("plastic-design")
    needed, factor = results(design)["required_strength"], design.pop("load_factor")
    assert results(design | {"Mp": needed})["collapse_factor"] == pytest.approx(factor)


def test_three_bars_yield_in_turn():
    nodes = {"A": [-3, 4], "B": [0, 4], "C": [3, 4], "D": [0, 0]}
    truss = {"format": 1, "kind": "structure", "method": "plastic", "nodes": nodes}
    truss |= {
        "defaults": {"type": "truss", "Np": 100},
        "members": {f"{name}D": {"from": name, "to": "D"} for name in "ABC"},
        "supports": dict.fromkeys("ABC", "pin"),
        "loads": [{"node": "D", "fy": -100}],
    }
    found = results(truss)
    assert found["collapse_factor"] == pytest.approx(1 + 2 * 0.8)
    assert found["first_yield_factor"] == pytest.approx(1 + 2 * 0.8**3)


def test_loads_that_do_no_work_are_refused():
    assert "no work" in refusal(beam([{"type": "point", "p": 5, "at": 0}], Mp=36)).message
