"""What is asked and hidden follows from the roles and ids of values, and not from any wording."""

import json
import re

import pytest

from buildtools import ROOT
from loadpath.examples import NOTES, load_example
from loadpath.practice.checking import check
from loadpath.practice.worksheet import Worksheet
from loadpath.solving import work_out
from loadpath.working.blocks import Heading, Sentence
from loadpath.working.sheet import SLOT, Step

RELEASED = json.loads((ROOT / "tests/fixtures/format-1/attempts.json").read_text(encoding="utf-8"))


def reworded(text):
    pieces = text.split(SLOT)
    pieces[::2] = [" at most 12.34 kN of hogging = "] * len(pieces[::2])
    return SLOT.join(pieces)


def reword(step):
    step.title = reworded(step.title)
    for index, block in enumerate(step.blocks):
        if isinstance(block, Sentence | Heading):
            step.blocks[index] = block._replace(text=reworded(block.text))
        elif isinstance(block, Step):
            reword(block)


def hidden_and_marked(sheet):
    """With every third blank entered, a fifth of those wrongly."""
    blanks = Worksheet(sheet).blanks[::3]
    entries = {b.key: b.text if at % 5 else repr(b.value * 1.5 + 1) for at, b in enumerate(blanks)}
    seen = []
    for step in check(sheet, {"entries": entries})["steps"]:
        page = check(sheet, {"entries": entries, "step": step["key"]})
        text = json.dumps(page["blocks"], ensure_ascii=False)
        seen.append((re.findall('\ue000.*?\ue001|(?<=[ "])\\?', text), page["blanks"]))
    return seen


@pytest.mark.parametrize("name", [name for name in NOTES if name != "twenty-storeys"][::4])
def test_rewording_changes_nothing_that_is_hidden_or_marked(name):
    sheet, other = (work_out(load_example(name)) for _ in range(2))
    other.answer = reworded(other.answer)
    for step in other.steps:
        reword(step)
    assert hidden_and_marked(other) == hidden_and_marked(sheet)


def test_a_result_that_equals_a_given_value_is_hidden_and_the_given_one_is_not():
    loads = [{"type": "point", "p": 10, "at": 10}]
    problem = {"kind": "beam", "spans": [10], "left": "fixed", "right": "free", "loads": loads}
    sheet = work_out(problem | {"method": "statics"})
    page = check(sheet, {"step": "step.answer"})
    figures = [block["figure"] for block in page["blocks"][1]["blocks"]]
    arrows = {
        item["style"]: item["text"]
        for figure in figures
        for item in figure["items"]
        if item["type"] == "arrow"
    }
    assert arrows == {"load": "10 kN", "reaction": "? kN"}


def test_a_value_of_the_problem_is_not_asked_for_though_it_has_a_line():
    worksheet = Worksheet(work_out(load_example("sloped-roof-snow")))
    assert "θ" not in [blank.label for blank in worksheet.blanks]
    assert "θ = 30°" in json.dumps(check(worksheet.sheet, {})["sketch"], ensure_ascii=False)


@pytest.mark.parametrize("name", RELEASED)
def test_practice_begun_in_the_first_release_opens(name):
    problem, attempt, in_the_answer = RELEASED[name].values()
    sheet = work_out(problem)
    page = check(sheet, attempt)
    _, second, third, *_ = (step for step in page["steps"] if step["title"] != "Units")
    assert page["step"] == third["key"]
    assert second["shown"] + second["right"] == second["blanks"]
    assert page["steps"][-1]["right"] == in_the_answer
    assert not any(step["off"] for step in page["steps"])
    # The few others were values of the problem, which are no longer asked for.
    assert sum(step["right"] for step in page["steps"]) >= 0.85 * len(attempt["entries"])
    assert len(page["updated"]["entries"]) == len(attempt["entries"])
    assert check(sheet, page["updated"]) == page | {"updated": None}
