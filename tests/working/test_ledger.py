"""Values keep their meaning until they are rendered, and each step knows what it uses and gives."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import loadpath
from loadpath.examples import NOTES, load_example
from loadpath.problem.positions import Converted
from loadpath.problem.units import FORCE, LENGTH, MOMENT, SI
from loadpath.solving import solution_of, work_out
from loadpath.working.expression import Term
from loadpath.working.ledger import Ledger
from loadpath.working.sheet import Sheet
from loadpath.working.tables import Column, Table
from loadpath.working.values import Value, worked
from tests.support import foreign_parts


def names(entries):
    return {entry.value.name for entry in entries}


def test_a_step_uses_a_value_that_is_handed_on_or_named_but_not_one_that_is_only_equal():
    sheet = Sheet("beam", "", SI, 4)
    first = sheet.step("One")
    reaction = first.equation("R", Term("P", 8) / 2, FORCE)
    first.equation("V", Term("P", 8) - 3, FORCE)
    sheet.step("Handed on").equation("M", Term("", -reaction.value * 1.5) * 2, MOMENT)
    sheet.step("Named").equation("N", 2 * Term("V", 5.0), FORCE)
    sheet.step("Equal").equation("a", Term("L", 4.0) + 5.0, LENGTH)
    rows = [["A", 4.0, Converted(3) * reaction.value]]
    columns = [Column(""), Column("x", LENGTH, "given"), Column("M", MOMENT)]
    sheet.step("In a table").table(Table("", columns, rows))
    ledger = Ledger(sheet, sheet.steps)
    assert [names(ledger.uses(step)) for step in range(5)] == [set(), {"R"}, {"V"}, set(), {"R"}]
    assert [entry.value for entry in ledger.gives(4)] == [
        Value(12, MOMENT, "result", "M, A", id="M, A#1")
    ]


def test_the_storey_forces_use_the_pressures_and_not_the_other_way_round():
    sheet = work_out(load_example("hilltop-wind"))
    ledger, titles = Ledger(sheet, sheet.steps), [step.title for step in sheet.steps]
    velocity = titles.index("Velocity pressure at each height")
    used = {titles[entry.step] for entry in ledger.uses(velocity)}
    assert {"Wind speed and velocity pressure", "Topographic factor"} <= used
    assert not ledger.uses(0)


def test_a_value_is_printed_only_when_the_sheet_is():
    sheet = Sheet("beam", "", SI, 4)
    sheet.answer = f"It is {sheet.show(-12.3456, FORCE, 'N', (' T', ' C'))}."
    assert solution_of(sheet)["answer"] == "It is 12.35 kN C."
    sheet.digits = 6
    assert solution_of(sheet)["answer"] == "It is 12.3456 kN C."


@given(st.floats(-1e9, 1e9), st.floats(0.01, 100))
def test_a_worked_number_does_the_arithmetic_of_a_plain_one(a, b):
    for apply in (
        lambda x, y: (x + y, x - y, y - x, x * y, x / y, -x, abs(x), x**2, y**0.5, x * 0),
        lambda x, y: (sum([x, y, 1]), max(x, y), math.copysign(1, -x), math.copysign(1, abs(x))),
    ):
        plain = pytest.approx(apply(a, b), rel=1e-15, abs=1e-7)
        assert apply(worked(a), b) == apply(a, worked(b)) == apply(worked(a), worked(b))
        assert apply(worked(a), b) == plain


@pytest.mark.parametrize("name", NOTES)
def test_a_solution_holds_only_what_json_has(name):
    assert foreign_parts(loadpath.solve(load_example(name))) == []
