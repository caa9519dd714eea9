"""What holds for every kind of problem."""

import copy
import json

import pytest

import loadpath
from buildtools import ROOT
from buildtools.reference import field_reference
from loadpath.examples import load_example
from loadpath.problem.units import SYSTEMS
from loadpath.render.text import solution_text
from loadpath.solving import in_other_units
from tests.support import IN_NUMBERS, assert_lines_recalculate, blocks, example, refusal, results


def leaves(value, path=()):
    if isinstance(value, dict | list):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from leaves(inner, (*path, key))
    else:
        yield path, value


def test_the_public_surface_is_small():
    assert loadpath.__all__ == ["ProblemError", "solve"]


@pytest.mark.parametrize("name", IN_NUMBERS)
@pytest.mark.parametrize("units", SYSTEMS)
@pytest.mark.long
def test_every_printed_line_of_every_example_recalculates(name, units):
    problem = in_other_units(load_example(name), units)
    untouched = copy.deepcopy(problem)
    solution = loadpath.solve(problem)
    assert problem == untouched
    assert json.loads(json.dumps(solution, allow_nan=False)) == solution
    assert assert_lines_recalculate(solution) > 0
    assert all(check["passed"] for check in solution["checks"])
    assert "‹" not in solution_text(solution)


@pytest.mark.parametrize("name", IN_NUMBERS)
def test_changing_units_and_back_changes_nothing(name):
    problem = load_example(name)
    returned = in_other_units(in_other_units(problem, "kip-in"), problem["units"])
    assert dict(leaves(results(returned))) == pytest.approx(dict(leaves(results(problem))))


@pytest.mark.parametrize(
    ("name", "force"),
    [
        ("hospital-wind", "frame_total"),
        ("shed-wind", "frame_total"),
        ("warehouse-seismic", "base_shear"),
    ],
)
def test_us_units_give_the_same_force(name, force):
    in_kips = results(in_other_units(load_example(name), "kip-ft"))[force]
    assert in_kips * 4.4482216 == pytest.approx(results(load_example(name))[force])


@pytest.mark.parametrize("name", IN_NUMBERS)
def test_every_code_value_says_where_it_came_from(name):
    for block in blocks(loadpath.solve(load_example(name)), "coefficient"):
        assert all(block["source"][part] for part in ("edition", "clause", "status", "provenance"))


def test_precision_can_be_raised():
    assert "575.499 kN" in loadpath.solve(example("hospital-wind", digits=6))["answer"]


@pytest.mark.parametrize(
    ("problem", "field", "phrase"),
    [
        ([], "", "one JSON object"),
        ({}, "kind", "wind"),
        ({"kind": "wind", "format": 2}, "format", "newer"),
        ({"kind": "wind", "units": "cubits"}, "units", "kN-m"),
        (example("hospital-wind", widht=3), "widht", "“width”"),
        (example("hospital-wind", overrides={"cg": 1}), "overrides/cg", "“CG”"),
    ],
)
def test_refusals_say_what_would_work(problem, field, phrase):
    error = refusal(problem)
    assert (error.code, error.field) == ("invalid", field)
    assert phrase in error.message


def test_the_field_reference_is_current():
    assert (ROOT / "docs/fields.md").read_text(encoding="utf-8") == field_reference()
