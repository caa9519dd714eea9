import operator

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from loadpath.problem.units import SI
from loadpath.render.maths import digits_to_show
from loadpath.render.numbers import format_number
from loadpath.render.solution import Renderer
from loadpath.render.text import math_text
from loadpath.working.expression import Call, Term
from loadpath.working.sheet import Sheet
from tests.support import calculate

tokens = Renderer(Sheet("beam", "", SI, 4)).tokens


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0.0, "0"),
        (-0.0, "0"),
        (3, "3"),
        (5.3297, "5.330"),
        (575.499, "575.5"),
        (5179.49, "5179"),
        (138240, "138240"),
        (999.96, "1000"),
        (9.99996, "10.00"),
        (-0.00012344, "−0.0001234"),
        (47.2e-6, "47.2×10⁻⁶"),
        (28.07578e6, "28.08×10⁶"),
        (9999999.7, "10.00×10⁶"),
        (0.1 + 0.2, "0.3"),
    ],
)
def test_numbers_print_to_four_figures(value, text):
    assert format_number(value) == text


def test_one_expression_gives_formula_substitution_and_value():
    a, b = Term("a", 5), Term("b", -2)
    expression = (a - b) * b**2 / (a + 2)
    assert math_text(tokens(expression, None)) == "((a − b) b^2)/(a + 2)"
    assert math_text(tokens(expression, 4)) == "((5 − (−2)) × (−2)^2)/(5 + 2)"
    assert expression.value == 4


def test_near_cancellation_is_printed_with_more_digits():
    expression = Term("a", 100.0412) - Term("b", 100.0101)
    assert math_text(tokens(expression, digits_to_show(expression, 4))) == "100.0412 − 100.0101"


def _combine(parts):
    left, right, apply = parts
    assume(apply is not operator.truediv or right.value != 0)
    return apply(left, right)


def _grow(inner):
    operators = st.sampled_from([operator.add, operator.sub, operator.mul, operator.truediv])
    return st.one_of(
        st.tuples(inner, inner, operators).map(_combine),
        inner.map(lambda e: -e),
        inner.map(lambda e: e**2),
    )


@given(
    st.recursive(
        st.sampled_from([-7, -2.5, 3, 11, 2e-5, 4e8]).map(lambda v: Term("x", v)),
        _grow,
        max_leaves=7,
    )
)
def test_no_bracket_is_ever_dropped(expression):
    assume(expression.value != 0)
    assert calculate(math_text(tokens(expression, 4))) == pytest.approx(expression.value, rel=1e-4)


def test_an_angle_in_numbers_has_its_degree_sign():
    sine = Call("sin", Term("θ", 30))
    assert [math_text(tokens(sine, digits)) for digits in (None, 4)] == ["sin (θ)", "sin (30°)"]
    assert sine.value == pytest.approx(0.5)
