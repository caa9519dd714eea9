"""The equivalent simple beam: what is written agrees with its exact curves."""

import pytest

from loadpath.problem.units import SI
from loadpath.solving import solution_of
from loadpath.working.sheet import Sheet
from loadpath.writeup.simple_span import Force, SimpleSpan, Spread
from tests.support import assert_lines_recalculate


def test_a_triangular_load_has_its_closed_form():
    beam = SimpleSpan(9, spreads=[Spread((0, 6), (0, 9))])
    assert (beam.left, beam.right) == pytest.approx((9, 18))
    assert beam.m.greatest == pytest.approx((9 / 3**0.5, 6 * 81 / (9 * 3**0.5)))


def test_the_written_values_are_those_of_the_curves():
    forces = [Force(5, 0), Force(20, 4), Force(-3, 7), Force(8, 10)]
    spreads = [Spread((2, 2), (0, 10)), Spread((6, -2), (1, 8)), Spread((1, 4), (3, 9))]
    beam, sheet = SimpleSpan(10, forces, spreads), Sheet("arch", "", SI, 4)
    step = sheet.step("Beam")
    assert [r.value for r in beam.write_reactions(step)] == pytest.approx([beam.left, beam.right])
    for x in (0, 2, 4, 7, 8.5, 10):
        assert beam.write_moment(step, x).value == pytest.approx(beam.m.at(x))
        for before in (True, False):
            assert beam.write_shear(step, x, before).value == pytest.approx(beam.v.at(x, before))
    assert assert_lines_recalculate(solution_of(sheet))
