"""The starter is run as the console runs it, and its table is checked."""

import ast
import copy
import json

import pytest

import loadpath
from loadpath.examples import load_example
from loadpath_console.starter import starter_code
from tests.support import IN_NUMBERS, example


def printed_by(problem, capsys):
    names = {"loadpath": loadpath, "problem": problem}
    exec(starter_code(problem), names)  # noqa: S102
    return capsys.readouterr().out.splitlines()


@pytest.mark.parametrize("name", IN_NUMBERS)
@pytest.mark.long
def test_every_example_gets_a_study_that_starts_from_its_own_answer(name, capsys):
    problem = load_example(name)
    untouched = copy.deepcopy(problem)
    heading, *rows = printed_by(problem, capsys)
    results = [float(row.split()[1]) for row in rows]
    own = loadpath.solve(problem)["results"]
    for key in heading.split("y: ")[1].rsplit(" (", 1)[0].split("/"):
        own = own[int(key) if isinstance(own, list) else key]
    assert len(results) == 5
    assert results[0] == pytest.approx(own, rel=1e-4, abs=1e-6)
    assert results[-1] != results[0]
    assert problem == untouched


def test_a_span_typed_with_its_own_unit_gives_wl2_over_8(capsys):
    loads = [{"type": "uniform", "w": 10}]
    beam = {"format": 1, "kind": "beam", "spans": "5000 mm", "loads": loads}
    table = [[float(cell) for cell in row.split()] for row in printed_by(beam, capsys)[1:]]
    assert table == [
        pytest.approx([span, 10 * span**2 / 8], rel=1e-4) for span in (5, 5.5, 6, 6.5, 7)
    ]


@pytest.mark.parametrize("name", ['"]+quit()+["', "{quit()}", "a\\", "ক'😀"])
def test_a_name_from_a_link_stays_a_string(name, capsys):
    def shape(code):
        return [type(node) for node in ast.walk(ast.parse(code))]

    plain = example("compound-beam")
    renamed = json.loads(json.dumps(plain).replace('"AB"', json.dumps(name)))
    assert shape(starter_code(renamed)) == shape(starter_code(plain))
    assert name in printed_by(renamed, capsys)[0]


def test_with_no_problem_it_makes_one(capsys):
    assert [row.split()[0] for row in printed_by(None, capsys)] == list("45678")


def test_a_refused_problem_is_just_solved_to_show_why(capsys):
    with pytest.raises(loadpath.ProblemError, match="width"):
        printed_by(example("hospital-wind", width="wide"), capsys)


@pytest.mark.parametrize(
    ("name", "heading"),
    [
        ("hospital-wind", "x: Storey heights (m), y: building_total (kN)"),
        ("two-span-beam", "x: Spans (m), y: members/AB/m_min (kN·m)"),
    ],
)
def test_each_column_is_headed_with_its_own_unit(name, heading, capsys):
    assert printed_by(example(name), capsys)[0] == heading
