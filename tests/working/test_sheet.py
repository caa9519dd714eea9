from loadpath.problem.units import SI
from loadpath.solving import solution_of
from loadpath.working.sheet import Sheet
from tests.support import warnings


def test_only_a_failed_check_of_the_arithmetic_is_said_first_and_once():
    sheet = Sheet("beam", "", SI, 4)
    sheet.warn("An earlier caution.")
    sheet.check("Drift", False, "")
    sheet.verify("Moments", True, "")
    assert len(solution_of(sheet)["warnings"]) == 1
    sheet.verify("Forces", False, "")
    sheet.verify("Joints", False, "")
    first, second = (warning["message"] for warning in solution_of(sheet)["warnings"])
    assert (first.startswith("Do not rely"), second) == (True, "An earlier caution.")


def test_a_scale_that_rounding_defeats_is_warned_of():
    problem = {
        "kind": "structure",
        "method": "least-work",
        "nodes": {"A": [0, 0], "B": [4e-20, 0], "C": [5e-20, 0]},
        "members": {"AB": {"from": "A", "to": "B"}, "BC": {"from": "B", "to": "C"}},
        "supports": {"A": {"type": "pin", "settlement": {"y": -0.01}}, "C": "pin"},
        "hinges": ["C"],
        "loads": [{"member": "AB", "w": [90, 0], "direction": "y"}],
    }
    assert warnings(problem).startswith("Do not rely")
