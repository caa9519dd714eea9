"""What the stiffness method prints."""

import numpy as np
import pytest

import loadpath
from loadpath.render.text import math_text
from tests.structures.models import PORTAL, beam, structure
from tests.support import assert_lines_recalculate, blocks, calculate, example

FIXED = {"A": "fixed", "B": "fixed"}
GABLE = structure(
    PORTAL | {"E": (2, 6)},
    "AB BE EC CD",
    {"A": "fixed", "D": {"type": "roller", "angle": 20}},
    [{"member": "BE", "w": [-2, -5], "direction": "normal"}, {"node": "B", "fx": 4}],
    hinges=["C"],
)


def printed_matrices(solution, caption):
    for table in blocks(solution, "table"):
        if table["matrix"] and table["caption"].split(" (")[0] == caption:
            entries = [[calculate(cell) for cell in row[1:]] for row in table["rows"]]
            yield [row[0] for row in table["rows"]], np.array(entries)


@pytest.mark.parametrize("problem", [example("bus-stop"), GABLE, GABLE | {"defaults": {"A": 9}}])
def test_the_printed_member_matrices_add_up_to_the_printed_k_which_gives_the_answer(problem):
    solution = loadpath.solve(problem | {"digits": 8})
    ((names, stiffness),), ((_, loads),) = (printed_matrices(solution, name) for name in "KP")
    assembled = np.zeros_like(stiffness)
    for own, part in printed_matrices(solution, "Tᵀ k T"):
        places = [names.index(name) for name in own]
        assembled[np.ix_(places, places)] += part
    assert assembled == pytest.approx(stiffness, rel=1e-6, abs=1e-7)
    moved = solution["results"]["displacements"]
    found = [moved[name[2:-1]][{"u": "x", "v": "y", "θ": "rz"}[name[0]]] for name in names]
    assert np.linalg.solve(stiffness, loads)[:, 0] == pytest.approx(found, rel=1e-4, abs=1e-10)
    assert assert_lines_recalculate(solution) > 10


@pytest.mark.parametrize(
    "load",
    [
        {"w": -4},
        {"w": [0, -4]},
        {"w": [4, 0]},
        {"w": [2, -5]},
        {"w": -4, "over": [1, 3]},
        {"w": [-1, -4], "over": [2, 6]},
        {"at": 3.5, "fy": -9},
        {"at": 2, "fy": 9, "m": 5},
        {"at": 6, "m": -5},
    ],
)
def test_fixed_end_formulas_give_the_reactions_of_a_fixed_beam(load):
    solution = loadpath.solve(beam([0, 7], FIXED, [{"member": "AB"} | load], digits=8))
    lines = [line for line in blocks(solution, "equation") if line["symbol"].startswith("FEM")]
    reactions = [reaction["m"] for reaction in solution["results"]["reactions"].values()]
    assert [calculate(math_text(line["numbers"])) for line in lines] == pytest.approx(reactions)


def test_printed_equations_hold_on_a_short_segment_far_from_the_origin():
    loads = [{"member": "AB", "w": [0, -900], "over": [99, 100]}]
    solution = loadpath.solve(beam([0, 100], {"A": "pin", "B": "roller"}, loads))
    *_, last = (line for line in blocks(solution, "equation") if line["symbol"] == "M")
    at_99 = calculate(math_text(last["result"]).replace("x", "99"))
    assert at_99 == pytest.approx(450 / 3 / 100 * 99, rel=3e-3)
