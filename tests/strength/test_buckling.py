"""Buckling and second-order analysis, against a fine mesh and closed forms."""

import math

import numpy as np
import pytest
from scipy.linalg import eigh

from loadpath import solve
from tests.strength.frames import Mesh, seeded_frame
from tests.support import assert_lines_recalculate, example, refusal, results

_ACROSS = np.ix_([1, 2, 4, 5], [1, 2, 4, 5])


def _pattern(length, a, b, c, d):
    scale = np.diag([1, length, 1, length])
    return scale @ [[a, b, -a, b], [b, c, -b, d], [-a, -b, a, -b], [b, d, -b, c]] @ scale


def matrices(mesh, moved):
    """The elastic stiffness, and the geometric one under the tensions of a displaced shape."""
    both = np.zeros((2, len(moved), len(moved)))
    for member, length, turn, freedoms in mesh.pieces:
        own, along = np.zeros((2, 6, 6)), member["EA"] / length
        own[0][np.ix_([0, 3], [0, 3])] = [[along, -along], [-along, along]]
        own[0][_ACROSS] = member["EI"] / length**3 * _pattern(length, 12, 6, 4, 2)
        tension = own[0][3] @ turn @ moved[freedoms]
        own[1][_ACROSS] = tension / 30 / length * _pattern(length, 36, 3, 4, -1)
        for whole, part in zip(both, own, strict=True):
            whole[np.ix_(freedoms, freedoms)] += turn.T @ part @ turn
    return [whole[np.ix_(mesh.free, mesh.free)] for whole in both]


def displaced(mesh, rounds):
    moved = np.zeros(len(mesh.loads))
    for _ in range(rounds):
        moved[mesh.free] = np.linalg.solve(sum(matrices(mesh, moved)), mesh.loads[mesh.free])
    return moved


@pytest.mark.parametrize("seed", range(9))
def test_the_critical_factor_agrees_with_a_fine_mesh(seed):
    problem = seeded_frame(seed, "buckling")
    mesh, solution = Mesh(problem, 12), solve(problem)
    elastic, geometric = matrices(mesh, displaced(mesh, 1))
    wanted = 1 / eigh(-geometric, elastic, eigvals_only=True)[-1]
    assert solution["results"]["buckling_factor"] == pytest.approx(wanted, rel=1e-3)
    assert_lines_recalculate(solution)


@pytest.mark.parametrize("seed", range(6))
def test_second_order_sway_agrees_with_a_fine_mesh(seed):
    problem = seeded_frame(seed, "second-order")
    mesh, solution = Mesh(problem, 20), solve(problem)
    moved = displaced(mesh, 6)
    sways = [solution["results"]["displacements"][name]["x"] for name in mesh.index]
    assert sways == pytest.approx(moved[: 3 * len(sways) : 3], abs=2e-3 * max(map(abs, sways)))
    assert all(check["passed"] for check in solution["checks"])


def strut(method, foot, head, *loads):
    return {"format": 1, "kind": "structure", "method": method} | {
        "nodes": {"A": [0, 0], "B": [5, 0]},
        "members": {"AB": {"from": "A", "to": "B", "EI": 2500}},
        "supports": {"A": foot} | ({"B": head} if head else {}),
        "loads": [{"node": "B", "fx": -100}, *loads],
    }


@pytest.mark.parametrize(
    ("foot", "head", "multiple"),
    [
        ("pin", "roller", math.pi**2),
        ("fixed", None, math.pi**2 / 4),
        ("fixed", "roller", 4.493409458**2),
        # No joint moves in this mode.
        ("fixed", {"type": "slider"}, 4 * math.pi**2),
    ],
)
def test_single_struts(foot, head, multiple):
    assert results(strut("buckling", foot, head))["buckling_factor"] == pytest.approx(multiple)


def test_a_leaning_column_weakens_the_cantilever_that_holds_it():
    problem = {"format": 1, "kind": "structure", "method": "buckling"} | {
        "nodes": {"A": [0, 0], "B": [0, 4], "C": [5, 4], "D": [5, 0]},
        "members": {"AB": {"from": "A", "to": "B", "EI": 1600}}
        | {
            name: {"from": name[0], "to": name[1], "type": "truss", "EA": 1e12}
            for name in ("BC", "CD")
        },
        "supports": {"A": "fixed", "D": "pin"},
        "loads": [{"node": name, "fy": -100} for name in "BC"],
    }
    phi = math.sqrt(results(problem)["buckling_factor"])
    assert math.tan(phi) == pytest.approx(2 * phi, rel=1e-5)


def test_a_beam_column_under_a_uniform_load():
    found = results(strut("second-order", "pin", "roller", {"member": "AB", "w": -4}))
    k = math.sqrt(100 / 2500)
    wanted = 4 / k**2 * (1 / math.cos(k * 2.5) - 1)
    assert found["members"]["AB"]["m_max"] == pytest.approx(wanted, rel=1e-6)


def test_no_forces_are_given_past_the_critical_load():
    problem = strut("second-order", "fixed", None, {"node": "B", "fx": -150, "fy": 1})
    assert "buckles at 0.9870" in refusal(problem).message


@pytest.mark.parametrize(("ends", "factor"), [("pinned", 1), ("fixed-free", 2), ("fixed", 0.5)])
def test_euler_and_rankine(ends, factor):
    column = {"format": 1, "kind": "column", "units": "N-mm", "length": 3000, "ends": ends}
    found = results(column | {"E": 2e5, "I": 4e6, "Iy": 1e6, "A": 2000, "fy": 300})
    euler = math.pi**2 * 2e11 / (3000 * factor) ** 2
    assert found["critical_load"] == pytest.approx(euler)
    assert 1 / found["rankine_load"] == pytest.approx(1 / euler + 1 / 6e5)


def test_the_secant_formula_reaches_the_yield_stress_at_the_yield_load():
    found = results(example("eccentric-strut"))
    secant = 1 / math.cos(math.pi / 2 * math.sqrt(9e4 / found["critical_load"]))
    assert found["max_moment"] == pytest.approx(9e4 * 15 * secant)
    at_yield = results(example("eccentric-strut", p=found["yield_load"]))
    assert at_yield["max_stress"] == pytest.approx(275)


@pytest.mark.parametrize(
    ("keys", "loads"),
    [
        ({"bars": 2, "kr": 30}, [15]),
        ({"bars": 2, "kx": 30}, [60]),
        ({"bars": "2@1", "kr": 2}, [3 - math.sqrt(5), 3 + math.sqrt(5)]),
        ({"bars": "3@2", "kx": 150, "top": "held"}, [100, 300]),
    ],
)
def test_rigid_bars(keys, loads):
    assert results({"format": 1, "kind": "rigid-bars"} | keys)["loads"] == pytest.approx(loads)
