"""Another like this: every example, under many seeds."""

import json
import re

import pytest

import loadpath
from loadpath.examples import NOTES, load_example
from loadpath.practice.tidy import Dice
from loadpath.practice.variation import another
from loadpath.solving import in_other_units, work_out
from tests.support import assert_lines_recalculate, example, results

SEEDS = range(1, 7)
NUMBER = re.compile(r"\d+(?:\.\d+)?(?:e[-+]?\d+)?")


def variants(problem, seeds=SEEDS):
    sheet = work_out(problem)
    return [another(sheet, seed)["problem"] for seed in seeds]


def untidy(problem):
    numbers = NUMBER.findall(json.dumps(problem | {"title": ""}))
    return {n for n in numbers if len(n.partition("e")[0].replace(".", "").strip("0")) > 3}


@pytest.mark.parametrize("name", NOTES)
@pytest.mark.long
def test_every_example_gives_fresh_tidy_problems_for_the_same_method(name):
    origin = load_example(name)
    first = loadpath.solve(origin)
    fresh = variants(origin)
    assert origin == load_example(name)
    assert len({json.dumps(problem | {"title": ""}) for problem in fresh}) >= 3
    for problem in fresh:
        solution = loadpath.solve(problem)
        assert problem.keys() == origin.keys()
        assert [problem.get(key) for key in ("kind", "method", "units", "code")] == [
            origin.get(key) for key in ("kind", "method", "units", "code")
        ]
        assert untidy(problem) <= untidy(origin)
        assert solution["results"] != first["results"]
        assert len(solution["warnings"]) <= len(first["warnings"])
        assert all(check["passed"] for check in solution["checks"])
        assert_lines_recalculate(solution)


@pytest.mark.parametrize("name", NOTES)
@pytest.mark.long
def test_a_converted_problem_stays_in_its_units(name):
    for units in ("N-mm", "kip-ft"):
        (problem,) = variants(in_other_units(load_example(name), units), [1])
        assert loadpath.solve(problem)["units"] == units


def test_the_dice_are_splitmix64():
    # The first outputs of the reference generator for this seed.
    dice = Dice(1234567)
    assert [dice.pick(range(10**9)) for _ in range(2)] == [
        6457827717110365317 % 10**9,
        3203168211198807973 % 10**9,
    ]


def test_a_seed_gives_one_problem_however_the_keys_are_ordered():
    origin = load_example("compound-beam")
    shuffled = json.loads(json.dumps(origin, sort_keys=True))
    assert variants(shuffled) == variants(origin)
    assert another(work_out(origin), "৪২") == another(work_out(origin), 42)


def test_loads_keep_their_places_and_symmetry_is_kept():
    loads = [{"type": "point", "p": 40, "at": at} for at in (2, 6, 10)]
    origin = {"kind": "beam", "spans": [12], "loads": loads}
    for problem in variants(origin, range(1, 40)):
        (span,), (left, middle, right) = problem["spans"], (row["at"] for row in problem["loads"])
        assert (0 < left < middle, middle, right) == (True, span / 2, span - left)
        reactions = results(problem)["reactions"]
        assert reactions["A"]["fy"] == pytest.approx(1.5 * problem["loads"][0]["p"])


def test_slopes_materials_and_units_of_their_own_are_kept():
    for problem in variants(load_example("virtual-work-truss")):
        run, rise = problem["nodes"]["D"]
        assert rise / run == pytest.approx(3 / 4)
        assert problem["defaults"] == load_example("virtual-work-truss")["defaults"]
    for problem in variants(
        example("two-span-beam", spans="19'8\", ৪ m", E="200 GPa", I="2e8 mm^4")
    ):
        assert (problem["E"], problem["I"]) == ("200 GPa", "2e8 mm^4")
        assert not untidy(problem)
    assert all(each["live"].endswith(" psf") for each in variants(load_example("office-floor")))


@pytest.mark.parametrize("seed", ["", "x", 0, 1.5, 10**7, None])
def test_a_bad_seed_is_refused(seed):
    with pytest.raises(loadpath.ProblemError) as caught:
        another(work_out(load_example("tank-wall")), seed)
    assert caught.value.field == "seed"
