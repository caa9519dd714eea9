"""Both features on the fuzzer’s problems, which reach every kind and method."""

import json
from random import Random

import pytest

import loadpath
from loadpath.methods import METHODS
from loadpath.practice.checking import check
from loadpath.practice.variation import another
from loadpath.practice.worksheet import Worksheet
from loadpath.solving import work_out
from tests.fuzz.problems import KINDS, drawing_of, problem_of
from tests.fuzz.values import typed_text


def solvable(make, name, most=3):
    for seed in range(30):
        try:
            yield seed, work_out(make(name, seed))
        except loadpath.ProblemError:
            continue
        if not (most := most - 1):
            return


@pytest.mark.parametrize(
    ("make", "name"),
    [(problem_of, kind) for kind in KINDS] + [(drawing_of, method) for method in METHODS],
)
def test_any_solved_problem_can_be_checked_and_varied(make, name):
    sheets = dict(solvable(make, name))
    assert sheets
    for seed, sheet in sheets.items():
        random, worksheet = Random(seed), Worksheet(sheet)
        entries = {
            blank.key: random.choice([repr(blank.value * 1.7), typed_text(random), "0", "1e11"])
            for blank in worksheet.blanks[:100]
        }
        page = check(sheet, {"entries": entries, "step": random.choice(worksheet.parts).key})
        assert sum(step["blanks"] for step in page["steps"]) == len(worksheet.blanks)
        json.dumps(page, allow_nan=False)

        fresh = another(sheet, seed + 1)["problem"]
        assert fresh.get("method") == sheet.problem.get("method")
        assert loadpath.solve(fresh)["answer"]
