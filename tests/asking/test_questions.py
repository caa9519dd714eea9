"""`ask`: the answer, the steps that lead to it, and the fields that it does not need."""

from random import Random

import pytest

import loadpath
from loadpath.examples import NOTES
from loadpath.render.text import solution_text
from tests.support import ask, example, foreign_parts, lookup, refusal

SPAN = {
    "kind": "beam",
    "spans": [8],
    "loads": [{"type": "point", "p": 40, "at": 3}],
    "method": "statics",
}


def needed(solution):
    return [step["title"] for step in solution["steps"] if not step["extra"]]


def test_one_reaction_of_a_simple_span():
    solution = loadpath.solve(SPAN | {"ask": ["reactions/B/fy"]})
    assert solution["answer"] == "The vertical reaction at B is 15 kN upward."
    assert needed(solution) == ["Determinacy and stability", "Reactions"]
    assert len(solution["steps"]) == len(loadpath.solve(SPAN)["steps"])


def test_the_answer_keeps_the_order_of_the_question():
    answer = loadpath.solve(SPAN | {"ask": ["reactions/b/fy", "reactions/A/fy"]})["answer"]
    assert 0 < answer.index("15 kN") < answer.index("25 kN")


def test_brief_text_leaves_out_the_extra_steps():
    solution = loadpath.solve(SPAN | {"ask": ["reactions/B/fy"]})
    assert "Member forces" in solution_text(solution)
    assert "Member forces" not in solution_text(solution, brief=True)


def test_a_result_that_does_not_exist_is_refused_at_its_entry():
    error = refusal(SPAN | {"ask": ["reactions/A/fy", "reaction/B/fy"]})
    assert (error.field, error.code) == ("ask/1", "invalid")
    assert "reactions/B/fy" in error.message


def test_an_enclosure_class_needs_no_wind_speed():
    walls = {"windward": 140, "leeward": 48.5, "side_1": 48.5, "side_2": 48.5}
    building = {
        "kind": "wind",
        "units": "kip-ft",
        "code": "bnbc-2020",
        "storeys": [10],
        "width": 40,
        "depth": 40,
        "enclosure": "from-openings",
        "opening_areas": walls,
    }
    assert refusal(building).code == "invalid"
    # 140 is less than 1.1 times the other 145.5.
    assert loadpath.solve(building | {"ask": ["enclosure"]})["results"]["enclosure"] == "enclosed"


def test_a_site_class_needs_no_weights():
    site = example("dhaka-seismic-2020", floor_load=None, weights=None, storeys=None, soil="SC")
    assert loadpath.solve(site | {"ask": ["site_class"]})["answer"] == "The site class is SC."
    assert refusal(site | {"ask": ["base_shear"]}).code == "invalid"


def test_a_method_finds_the_movement_that_is_asked_for():
    problem = SPAN | {"method": "virtual-work", "ask": ["displacements/A/rz"]}
    found = lookup(loadpath.solve(problem)["results"], "displacements/A/rz")
    assert found == pytest.approx(-40 * 3 * 5 * (8 + 5) / (6 * 8))


@pytest.mark.parametrize("name", NOTES)
@pytest.mark.long
def test_what_the_page_offers_is_answered_without_changing_a_result(name):
    problem = example(name)
    offered = ask("choices", problem)["value"]
    paths = [path for path, _, _ in offered["choices"]]
    assert {owner for _, _, owner in offered["choices"]} - {""} == {
        owner[0] for owner in offered["owners"]
    }
    whole = loadpath.solve(problem)["results"]
    for path in Random(name).sample(paths, min(2, len(paths))):
        solution = loadpath.solve(problem | {"ask": [path]})
        assert lookup(solution["results"], path) == lookup(whole, path)
        assert solution["answer"].endswith(".")
        assert needed(solution)
        assert foreign_parts(solution) == []
    assert paths


@pytest.mark.parametrize("path", ["reactions/B/fy", "members/AB", "indeterminacy/static"])
def test_a_question_can_be_practised_and_varied(path):
    problem = SPAN | {"ask": [path]}
    assert ask("check", problem, attempt={})["value"]["steps"][-1]["blanks"] > 0
    assert ask("another", problem, seed=3)["value"]["problem"]["ask"] == [path]
