"""What is read as letters, what is assumed of them, and what the page is told."""

import subprocess
import sys
from contextlib import suppress

import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

from buildtools import ROOT
from loadpath import ProblemError, solve
from loadpath.examples import load_example
from loadpath.letters.lettering import Letters
from loadpath.letters.numbers import formula_of
from loadpath.letters.parsing import parse
from loadpath.letters.values import evaluated
from loadpath.problem.units import SI
from tests import support
from tests.support import refusal

VALUES = {"P": 23.17, "w": 10.43, "a": 2.311, "L": 6.029}


def ask(action, problem, **more):
    return support.ask(action, problem, **more)["value"]


def beam(*loads, **more):
    return {"kind": "beam", "spans": "L", "loads": list(loads)} | more


def point(p, at="L/2"):
    return {"type": "point", "p": p, "at": at}


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("2L/3", 2 * 6.029 / 3),
        ("wL²/8", 10.43 * 6.029**2 / 8),
        ("PL/4a", 23.17 * 6.029 / 4 / 2.311),
        ("−w*L^2", -10.43 * 6.029**2),
        ("a(L-a)", 2.311 * (6.029 - 2.311)),
        ("L sqrt(2)", 6.029 * 2**0.5),
        ("1.5e2a", 150 * 2.311),
    ],
)
def test_a_formula_is_read_as_a_book_means_it(text, value):
    assert evaluated(parse(text, VALUES), VALUES) == pytest.approx(value)


@settings(max_examples=60)
@given(st.text("LaPw0123456789+-*/^()√ .eEI_²Δ@,", max_size=24) | st.text(max_size=8))
def test_no_text_crashes_the_parser_or_the_solver(text):
    for problem in (
        beam(point(text)),
        beam(point("P"), spans=text),
        beam(point("P", "a"), assume=[text]),
    ):
        with suppress(ProblemError):
            assert solve(problem)["steps"]
        assert isinstance(ask("survey", problem)["letters"], list)


_TREES = st.recursive(
    st.sampled_from(["P", "a", "L", "2", "3"]),
    lambda inner: st.tuples(inner, st.sampled_from("+-*/"), inner).map(lambda t: f"({''.join(t)})"),
    max_leaves=9,
)


@given(_TREES, _TREES)
def test_the_algebra_gives_sympys_lowest_terms(first, second):
    letters, known = Letters(VALUES, SI), sympy.sympify(f"{first}*{second}+{first}").cancel()
    with suppress(ZeroDivisionError, ProblemError):
        one, other = (parse(text, VALUES).value(letters.leaf) for text in (first, second))
        if (formula := formula_of(one * other + one)) and known.is_finite is not False:
            top, bottom = sympy.fraction(sympy.sympify(letters.printer.python(formula)))
            assert sympy.cancel(top / bottom - known) == 0
            assert sympy.gcd(top, bottom).is_number


@pytest.mark.parametrize(("text", "force"), [("2 k", 8.896), ("2k", 8.896), ("5 kN", 5)])
def test_a_quantity_stays_one(text, force):
    found = solve(beam(point(text)))["results"]["reactions"]["A"]["fy"]
    assert found == pytest.approx(force / 2, rel=1e-3)


@pytest.mark.parametrize("text", ["5 m", "5m", "5 kNN", "ten", "P kN", "1e", "2/3L", "P +"])
def test_a_slip_in_a_number_is_not_taken_for_letters(text):
    assert refusal(beam(point(text))).field == "loads/0/p"


def test_heights_in_h_are_not_hours():
    frame = {"kind": "frame", "bays": "h", "storeys": "h, 2h", "lateral": "F"}
    assert list(solve(frame)["values"]) == ["F", "h"]


def test_a_letter_with_two_meanings_names_both_fields():
    error = refusal(beam(point("L")))
    assert error.field == "loads/0/p"
    assert "L is a length in “Spans”" in error.message
    assert "of load 1 needs a force" in error.message


def test_a_members_multiple_is_of_the_letter_and_not_of_the_default():
    problem = {
        "kind": "structure",
        "defaults": {"EI": "3EI"},
        "nodes": {"A": [0, 0], "B": ["L", 0]},
        "members": {"AB": {"from": "A", "to": "B", "EI": "2EI"}},
        "supports": {"A": "fixed"},
        "loads": [{"node": "B", "fy": "P"}],
    }
    assert solve(problem)["letters"]["displacements"]["B"]["y"] == "P*L**3/(6*EI)"


def test_an_order_is_stated_and_can_be_reversed():
    problem = beam(point("P", "a"), point("P", "b"))
    solution = solve(problem)
    assert "a > b" in solution["answer"]
    offer = next(each for each in solution["offers"] if each["label"] == "Assume a < b instead")
    assert "a < b" in solve(offer["problem"])["answer"]


def test_the_place_of_a_maximum_follows_the_assumption():
    near, far = (load_example("load-at-a") | {"assume": text} for text in ("a < L/2", "a > L/2"))
    assert "for a < L/2" in solve(near)["answer"]
    assert solve(far)["letters"]["max_deflection_at"] == "sqrt(3*a*(2*L - a))/3"


def test_assumptions_that_cannot_both_hold_are_refused():
    assert refusal(beam(point("P", "a"), assume="a < L/3, a > L/2")).field == "assume"


def test_values_give_the_numbers_too_even_where_points_fall_together():
    solution = solve(beam(point("P", "a"), values={"P": "10 kN", "a": 3, "L": "600 cm"}))
    assert solution["results"]["members"]["AB"]["m_max"] == pytest.approx(15)
    assert solution["letters"]["members"]["AB"]["m_max"] == "P*a*(L - a)/L"
    assert "15 kN·m" in solution["answer"]


def test_a_change_of_units_keeps_the_formulas_and_the_values():
    problem = beam(point("P"), values={"P": 10, "L": 6})
    reply = ask("convert", problem, units="kip-ft")
    assert reply["unread"] == {}
    assert reply["problem"]["values"] == {"P": "10 kN", "L": "6 m"}


@pytest.mark.parametrize(
    "problem",
    [
        beam(*(point(name) for name in "ABCDFGHJ")),
        beam(point("P"), spans="41@L"),
        beam(point("P", "a/2"), spans="a, b, c, d, e, f, g, a+b, c+d, e+f, a+g, b+f"),
    ],
)
def test_past_a_limit_it_is_refused(problem):
    assert refusal(problem).code == "too-large"


def test_the_full_editor_gets_the_letters():
    solution = solve(load_example("load-at-a"))
    whole = next(each for each in solution["offers"] if "editor" in each["label"])["problem"]
    assert whole["nodes"]["B"] == ["L", 0]
    assert solve(whole)["letters"]["deflection"] == solution["letters"]["deflection"]
    drawn = ask("outline", whole)
    assert dict(drawn["lengths"]) == {"L": 6, "a": 2.3}
    assert {"a", "L − a", "P"} <= {item.get("text") for item in drawn["figure"]["items"]}


def test_the_field_says_how_it_was_read():
    readings = ask("survey", beam(point("2k", "L2/3"), spans="3@L"))["readings"]
    assert readings["loads/0/p"].startswith("Read as 8.896")
    assert readings["loads/0/at"] == "Read in letters as L‹2›/3."


@pytest.mark.parametrize(
    ("typed", "state"),
    [
        ("3wL/8", "right"),
        ("0.375 L w", "right"),
        ("wL/2 - wL/8", "right"),
        ("3wL²/8", "off"),
        ("5wL/8", "off"),
        ("22.5", "off"),
        ("3qL/8", "unreadable"),
    ],
)
def test_practice_accepts_any_equal_formula(typed, state):
    problem = load_example("propped-in-letters")
    steps = ask("check", problem, attempt={})["steps"]
    step = next(each["key"] for each in steps if each["title"] == "Solve for the redundants")
    ((key, _),) = ask("check", problem, attempt={"step": step})["blanks"].items()
    marked = ask("check", problem, attempt={"step": step, "entries": {key: typed}})["blanks"][key]
    assert (marked["state"], marked["value"]) == (state, "3wL/8" * (state == "right"))


@pytest.mark.parametrize("name", ["load-at-a", "distribution-in-letters", "cable-in-letters"])
def test_each_blank_accepts_its_own_printed_value(name):
    problem = load_example(name)
    for step in [each["key"] for each in ask("check", problem, attempt={})["steps"]]:
        blanks = ask("check", problem, attempt={"step": step, "shown": [step]})["blanks"]
        entries = {key: blank["value"] for key, blank in blanks.items()}
        marked = ask("check", problem, attempt={"step": step, "entries": entries})["blanks"]
        assert {entries[key] for key in marked if marked[key]["state"] != "right"} == set()


def test_a_problem_in_numbers_loads_none_of_this():
    code = (
        "import json, sys; from loadpath.page import respond\n"
        "for action in ('solve', 'survey'):\n"
        "    problem = {'kind': 'beam', 'spans': '6 m'}\n"
        "    respond(json.dumps({'action': action, 'problem': problem}))\n"
        "sys.exit('loadpath.letters' in sys.modules)"
    )
    assert (
        subprocess.run([sys.executable, "-c", code], cwd=ROOT / "py", check=False).returncode == 0
    )


def test_a_trial_value_does_not_land_a_load_on_a_node():
    beam = {
        "format": 1,
        "kind": "beam",
        "spans": "3, 4",
        "loads": [{"type": "point", "p": 7, "at": "L/2"}],
    }
    assert all(check["passed"] for check in solve(beam)["checks"])
