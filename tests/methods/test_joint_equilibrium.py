import pytest

from loadpath.mechanics.model import Member, Node, Structure
from loadpath.methods.joint_equilibrium import joint_order, solve_joints
from loadpath.problem.units import SI
from loadpath.solving import solution_of
from loadpath.working.sheet import Sheet
from tests.support import assert_lines_recalculate


def truss(points, bars):
    nodes = {name: Node(name, *point) for name, point in points.items()}
    members = {
        bar: Member(bar, nodes[bar[0]], nodes[bar[1]], hinged=(True, True), is_bar=True)
        for bar in bars.split()
    }
    return Structure(nodes, members, {})


KING_POST = truss({"C": (4, 3), "A": (0, 0), "B": (8, 0), "D": (4, 0)}, "AC CB AD DB CD")


def test_king_post_truss():
    sheet = Sheet("structure", "", SI, 4)
    loads = {"A": (0, 6), "B": (0, 6), "D": (0, -12)}
    forces = solve_joints(sheet.step("Joints"), KING_POST, loads, {})
    assert forces == pytest.approx({"AC": -10, "CB": -10, "AD": 8, "DB": 8, "CD": 12})
    assert_lines_recalculate(solution_of(sheet))


def test_a_bar_is_found_across_two_in_line_and_the_rest_are_left_out():
    sheet = Sheet("structure", "", SI, 4)
    forces = solve_joints(sheet.step("Joints"), KING_POST, {"D": (0, -12)}, {}, skip="ABC")
    assert forces == {"CD": 12}
    assert joint_order(KING_POST, [], "ABC")[0].in_line == ["AD", "DB"]
    assert_lines_recalculate(solution_of(sheet))
