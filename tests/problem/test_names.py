"""Names, choices and lists as people give them, through whole problems."""

import json
import re

import pytest

import loadpath
from loadpath.render.text import solution_text
from tests.support import IN_NUMBERS, example, refusal, results, warnings

OWN_NAMES = ("title", "name")
BEAM = {
    "kind": "structure",
    "nodes": {"A": [0, 0], "B": [4, 0]},
    "members": {"AB": {"from": "A", "to": "B"}},
    "supports": {"A": "fixed"},
    "loads": [{"node": "B", "fy": -3, "case": "Crane"}],
}
FRAME = {"kind": "building-frame", "bays": "4@5", "storeys": 3, "lateral": 10}


def in_other_case(value, key=""):
    """Every unit, choice and reference, but not the names that they refer to."""
    if isinstance(value, dict):
        spelt = str.swapcase if key in ("supports", "factors") else str
        return {spelt(inner): in_other_case(held, inner) for inner, held in value.items()}
    if isinstance(value, list):
        return [in_other_case(held, key) for held in value]
    return value.swapcase() if isinstance(value, str) and key not in OWN_NAMES else value


@pytest.mark.parametrize("name", IN_NUMBERS)
@pytest.mark.long
def test_letter_case_changes_nothing(name):
    assert results(in_other_case(example(name))) == results(example(name))


def in_bangla(value, key=""):
    """Every number as text, with Bangla digits, a decimal comma and a true minus."""
    if isinstance(value, dict):
        return {inner: in_bangla(held, inner) for inner, held in value.items()}
    if isinstance(value, list):
        return [in_bangla(held, key) for held in value]
    if isinstance(value, bool) or key in ("format", "from", "to", *OWN_NAMES):
        return value
    text = value if isinstance(value, str) else re.sub(r"\.(\d+)", r",\g<1>000", str(value))
    return text.translate(str.maketrans("0123456789-", "০১২৩৪৫৬৭৮৯−"))


@pytest.mark.parametrize("name", IN_NUMBERS)
@pytest.mark.long
def test_bangla_digits_and_decimal_commas_change_nothing(name):
    assert results(in_bangla(example(name))) == results(example(name))


def test_names_that_differ_only_in_case_stay_apart():
    nodes = {"Aa": [0, 0], "aA": [4, 0]}
    problem = BEAM | {"nodes": nodes, "members": {"1": {"from": "Aa", "to": "aA"}}, "loads": []}
    assert list(results(problem | {"supports": {"aA": "fixed"}})["reactions"]) == ["aA"]
    assert "no node" in refusal(problem | {"supports": {"aa": "fixed"}}).message
    assert "already" in refusal(BEAM | {"supports": {"A": "fixed", "a": "pin"}}).message


def test_a_load_case_takes_its_factor_in_any_case():
    assert results(BEAM | {"factors": {"CRANE": 2}})["reactions"]["A"]["m"] == pytest.approx(24)


@pytest.mark.parametrize(
    "base", ["fixed, 4@pin", "FIXED ৪ @ Pinned", "fixed\r\n2@pin\t2@pin", ["fixed", "4@pin"]]
)
def test_a_list_of_choices_takes_repeats(base):
    assert results(FRAME | {"base": base}) == results(FRAME | {"base": ["fixed", *["pin"] * 4]})


def test_a_huge_repeat_is_refused_before_it_is_written_out():
    error = refusal(FRAME | {"base": "999999999999@pin"})
    assert (error.code, error.field) == ("too-large", "base")


def test_a_block_from_a_spreadsheet_fills_a_grid():
    frame = {"kind": "building-frame", "method": "gravity", "bays": "2@5", "storeys": "2@3"}
    pasted = results(frame | {"dead": "10,5\t12\r\n8\t9,5\r\n"})
    assert pasted == results(frame | {"dead": [[10.5, 12], [8, 9.5]]})


def test_a_list_with_a_second_reading_is_solved_with_a_warning():
    assert "read as 2 numbers" in warnings(FRAME | {"storeys": "2@3", "lateral": "1 500"})
    moving = {"kind": "moving-load", "spans": 20, "response": {"quantity": "m"}}
    assert "one number, 6.4" in warnings(moving | {"train": {"loads": "9, 9", "spacings": "6,4"}})


@pytest.mark.parametrize(
    "name", [name for name in IN_NUMBERS if '"nodes"' in json.dumps(example(name))]
)
def test_a_name_cannot_mark_a_subscript_or_steer_a_terminal(name):
    problem = example(name)
    node = min(problem.get("structure", problem)["nodes"].keys() - set("AEIG"))
    odd = json.dumps("›q‹z›{0}\x1b\u202e")
    renamed = json.loads(json.dumps(problem).replace(json.dumps(node), odd))
    text = solution_text(loadpath.solve(renamed))
    assert not re.search("[‹›\x1b\u202e]|q_z", text)
