"""The sense of end moments changes the working and its figures, and no result."""

from itertools import count

import pytest

from loadpath.solving import solution_of, work_out
from tests.course_problems import figures_in
from tests.mechanics.random_structures import FEATURES, beam, frame, mixed, stable
from tests.support import ask, assert_lines_recalculate, example

SENSES = ("clockwise", "anticlockwise")
METHODS = ("stiffness", "moment-distribution", "slope-deflection")


def solved(problem, sense):
    return solution_of(work_out(problem, end_moments=sense))


def lines(blocks):
    for block in blocks:
        yield from [block] if block.get("type") == "equation" else lines(block.get("blocks", ()))


def numbers(value):
    if isinstance(value, dict | list):
        return [
            n for v in (value.values() if isinstance(value, dict) else value) for n in numbers(v)
        ]
    return [value]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(("sense", "at_a"), [("clockwise", "−60"), ("anticlockwise", "60")])
def test_a_propped_cantilever_has_its_moment_in_the_chosen_sense(method, sense, at_a):
    # wL²/8 = 60, and it acts anticlockwise on the left end.
    problem = {"kind": "beam", "spans": 4, "left": "fixed", "loads": [{"w": 30}], "method": method}
    steps = solved(problem, sense)["steps"]
    figure = next(figure for figure in figures_in(steps) if figure["id"] == "end-moments")
    assert figure["signs"] == sense
    assert [item["text"] for item in figure["items"] if "owner" in item] == [at_a]
    fixed = next(line for line in lines(steps) if line["symbol"] == "FEM‹AB›")
    assert fixed["result"] == [at_a.replace("6", "4")]


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("generator", [beam, frame, mixed])
@pytest.mark.parametrize("method", METHODS)
def test_no_result_depends_on_it(method, generator, seed):
    seeds = count(100 * seed)
    drawn = (stable(generator, each, FEATURES - {"elastic"}) | {"method": method} for each in seeds)
    problem = next(each for each in drawn if "value" in ask("solve", each))
    first, second = (solved(problem, sense) for sense in SENSES)
    for solution in (first, second):
        assert_lines_recalculate(solution)
        assert all(check["passed"] for check in solution["checks"])
    assert numbers(first["results"]) == pytest.approx(numbers(second["results"]), abs=1e-7)


@pytest.mark.parametrize(
    "problem",
    [example("gravity-method"), example("portal-frame"), example("slope-deflection")],
    ids=["gravity", "stiffness", "slope-deflection"],
)
def test_the_two_senses_give_opposite_end_moments(problem):
    def moments(sense):
        steps = [
            s for s in solved(problem, sense)["steps"] if s["title"].startswith(("Column m", "End"))
        ]
        found = (line for line in lines(steps) if line["symbol"].startswith("M‹"))
        return [float(line["result"][0].replace("−", "-")) for line in found]

    first, second = map(moments, SENSES)
    assert any(first)
    assert first == [-moment for moment in second]


def test_the_clockwise_stiffness_equations_hold():
    steps = {step["title"]: step for step in solved(example("portal-frame"), "clockwise")["steps"]}
    k, _, p = (b["rows"] for b in steps["Assembly"]["blocks"] if "rows" in b)
    table = next(block for block in steps["Displacements"]["blocks"] if "rows" in block)

    def read(text):
        return float(text.replace("−", "-"))

    (_, u, _, at_b), (*_, at_c) = table["rows"][1:3]
    for row, load in zip(k, p, strict=True):
        force = sum(read(a) * read(b) for a, b in zip(row[1:], (u, at_b, at_c), strict=True))
        assert force == pytest.approx(read(load[-1]), rel=2e-3)
