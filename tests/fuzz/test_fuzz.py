import contextlib
import math
from fractions import Fraction
from random import Random

import pytest

from loadpath import ProblemError
from loadpath.methods import METHODS
from loadpath.problem.lists import split_series
from loadpath.problem.quantities import read_quantity
from loadpath.problem.units import LENGTH, SI
from tests.fuzz.problems import KINDS, drawing_of, problem_of
from tests.fuzz.values import typed_text
from tests.fuzz.verdict import examine

SEEDS = range(30)


@pytest.mark.parametrize(
    ("make", "name"),
    [(problem_of, kind) for kind in KINDS] + [(drawing_of, method) for method in METHODS],
)
def test_only_finite_numbers_or_a_refusal_come_out(make, name, sample):
    outcomes = [examine(make(name, seed)) for seed in sample(SEEDS, 3)]
    assert any(isinstance(outcome, dict) for outcome in outcomes), "no seed reached the solver"


def test_any_text_gives_a_finite_number_or_a_refusal():
    random = Random(1)
    for text in (typed_text(random) for _ in range(5000)):
        with contextlib.suppress(ProblemError):
            assert math.isfinite(read_quantity(text, LENGTH, SI))
        with contextlib.suppress(ProblemError):
            for entry in split_series(text, 50):
                assert math.isfinite(read_quantity(entry, LENGTH, SI))


@pytest.mark.parametrize("digits", ["0123456789", "০১২৩৪৫৬৭৮৯", "٠١٢٣٤٥٦٧٨٩", "۰۱۲۳۴۵۶۷۸۹"])
@pytest.mark.parametrize("marks", [",.", ".,", " ,", "\u202f,", "'.", "٬٫"])
def test_a_column_from_any_country_reads_as_the_numbers_that_were_written(digits, marks):
    random = Random(digits + marks)
    local = str.maketrans("0123456789,.-", digits + marks + "−")
    for _ in range(40):
        cents = [random.randint(-(10**size), 10**size) for size in random.choices(range(11), k=3)]
        cells = [f"{value / 100:,.2f}".translate(local) for value in cents]
        entries = split_series(random.choice(["\r\n", "\t", "; ", ", "]).join(cells), 50)
        wanted = [float(Fraction(value, 100)) for value in cents]
        assert [read_quantity(entry, LENGTH, SI) for entry in entries] == wanted, cells


def test_redundants_that_rounding_cannot_tell_apart_are_refused_by_name():
    nodes = {"A0": [0, 0], "B0": [3, 0], "C0": [5, 0], "A1": [0.5, 2], "B1": [3, 2], "C1": [5, 2]}
    nodes |= {"A2": [0.5, 4.4], "B2": [3.00000003, 4.4], "C2": [5, 4.4]}
    names = ["A1B1", "B1C1", "A2B2", "B2C2", "A0A1", "A1A2", "B0B1", "B1B2", "C0C1", "C1C2"]
    error = examine(
        {
            "kind": "structure",
            "method": "least-work",
            "nodes": nodes,
            "members": {name: {"from": name[:2], "to": name[2:]} for name in names},
            "supports": {"B0": "fixed"},
            "loads": [{"member": "C1C2", "misfit": 0.01}],
        }
    )
    assert (error.code, error.field) == ("not-applicable", "method")
