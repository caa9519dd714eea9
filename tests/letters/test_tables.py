"""Formulas in letters, against the standard tables. SymPy says whether two are equal."""

import pytest
import sympy

from loadpath import solve
from loadpath.examples import load_example
from tests.support import lookup

UNIFORM, MIDDLE = {"type": "uniform", "w": "w"}, {"type": "point", "p": "P", "at": "L/2"}
AT_A, RISING = MIDDLE | {"at": "a"}, {"type": "varying", "w1": 0, "w2": "w"}
SIMPLE, FIXED = {}, {"left": "fixed", "right": "fixed"}
CANTILEVER, PROPPED = {"left": "fixed", "right": "free"}, {"left": "fixed"}
EXACT = ["stiffness", "force", "least-work", "slope-deflection", "moment-distribution"]
MOVEMENT = ["virtual-work", "castigliano", "double-integration", "moment-area", "conjugate-beam"]


def exact(text):
    names = {
        str(each): each for each in sympy.symbols("E I EI EA L a b h k n w P M", positive=True)
    }
    return sympy.parse_expr(text, names)


def assert_formulas(problem, expected):
    solution = solve(problem)
    assert [check["label"] for check in solution["checks"] if not check["passed"]] == []
    for path, formula in expected.items():
        found = lookup(solution["letters"], path)
        assert sympy.simplify(exact(found) - exact(formula)) == 0, (path, found)
    return solution


def beam(ends, *loads, **more):
    return {"kind": "beam", "spans": "L", "EI": "EI", "loads": list(loads)} | ends | more


@pytest.mark.parametrize("method", MOVEMENT)
@pytest.mark.parametrize(
    ("ends", "load", "at", "formula"),
    [
        (SIMPLE, UNIFORM, "L/2", "5*w*L**4/(384*EI)"),
        (SIMPLE, AT_A, "a", "P*a**2*(L - a)**2/(3*EI*L)"),
        (SIMPLE, RISING, "L/2", "5*w*L**4/(768*EI)"),
        (CANTILEVER, AT_A, "L", "P*a**2*(3*L - a)/(6*EI)"),
        (CANTILEVER, RISING, "L", "11*w*L**4/(120*EI)"),
        (FIXED, MIDDLE, "L/2", "P*L**3/(192*EI)"),
    ],
)
def test_the_table_of_deflections(ends, load, at, formula, method):
    problem = beam(ends, load, method=method, find={"member": "AB", "at": at})
    assert_formulas(problem, {"deflection": f"-{formula}"})


@pytest.mark.parametrize("method", EXACT)
@pytest.mark.parametrize(
    ("load", "left", "right"),
    [
        (UNIFORM, "w*L**2/12", "w*L**2/12"),
        (AT_A, "P*a*(L - a)**2/L**2", "P*a**2*(L - a)/L**2"),
        (RISING, "w*L**2/30", "w*L**2/20"),
        (UNIFORM | {"to": "L/2"}, "11*w*L**2/192", "5*w*L**2/192"),
        (
            UNIFORM | {"to": "a"},
            "w*a**2*(6*L**2 - 8*a*L + 3*a**2)/(12*L**2)",
            "w*a**3*(4*L - 3*a)/(12*L**2)",
        ),
    ],
)
def test_the_table_of_fixed_end_moments(load, left, right, method):
    expected = {"members/AB/m/0": f"-{left}", "members/AB/m/1": f"-{right}"}
    assert_formulas(beam(FIXED, load, method=method), expected)


@pytest.mark.parametrize(
    ("problem", "expected"),
    [
        (
            beam(FIXED, settlements=[{"support": 2, "down": "b"}]),
            {"reactions/A/m": "6*EI*b/L**2"},
        ),
        (
            beam(PROPPED, UNIFORM),
            {
                "members/AB/deflection_at": "L*(15 - sqrt(33))/16",
                "members/AB/contraflexure/0": "L/4",
            },
        ),
        (
            beam(SIMPLE, RISING),
            {"members/AB/m_max": "w*L**2/(9*sqrt(3))", "members/AB/m_max_at": "L/sqrt(3)"},
        ),
        (
            beam(SIMPLE, UNIFORM | {"span": 1}, spans="2@L", relative_I="1, n"),
            {"members/AB/m/1": "-n*w*L**2/(8*(n + 1))"},
        ),
        (
            {"kind": "beam", "spans": "L", "E": "E", "I": "I", "loads": [MIDDLE]},
            {"displacements/A/rz": "-P*L**2/(16*E*I)"},
        ),
        (load_example("portal-in-letters"), {"reactions/A/m": "P*h*(3*h + L)/(2*(6*h + L))"}),
        (
            load_example("lines-in-letters"),
            {"lines/1/areas/positive": "a*(L - a)/2", "lines/1/areas/negative": "-a*b**2/(2*L)"},
        ),
        (
            load_example("arch-in-letters"),
            {"thrust": "w*L**2/(16*h)", "max_sagging/m": "w*L**2/64"},
        ),
        (load_example("cable-in-letters"), {"max_tension": "w*L*sqrt(L**2 + 16*h**2)/(8*h)"}),
        (load_example("truss-in-letters"), {"deflection": "-(7 + 4*sqrt(2))*P*L/EA"}),
    ],
)
def test_other_closed_forms(problem, expected):
    assert_formulas(problem, expected)


@pytest.mark.parametrize("method", ["stiffness", "force", "least-work"])
def test_three_hangers_keep_their_surd(method):
    nodes = {"A": ["-a", "h"], "B": [0, "h"], "C": ["a", "h"], "D": [0, 0]}
    problem = {
        "kind": "structure",
        "method": method,
        "defaults": {"type": "truss", "EA": "EA"},
        "nodes": nodes,
        "members": {f"{top}D": {"from": top, "to": "D"} for top in "ABC"},
        "supports": dict.fromkeys("ABC", "pin"),
        "loads": [{"node": "D", "fy": "-P"}],
    }
    found = exact(solve(problem)["letters"]["members"]["BD"]["n"][0])
    known = exact("P/(1 + 2*(h/sqrt(a**2 + h**2))**3)")
    point = {exact("a"): 2, exact("h"): 3}
    assert sympy.radsimp((found / known).subs(point)).simplify() == 1


def test_a_roller_on_a_slope_of_thirty_degrees_is_exact():
    problem = {
        "kind": "structure",
        "nodes": {"A": [0, 0], "B": ["L", 0]},
        "members": {"AB": {"from": "A", "to": "B"}},
        "supports": {"A": "pin", "B": {"type": "roller", "angle": 30}},
        "loads": [{"member": "AB", "w": "-w"}],
    }
    assert_formulas(problem, {"reactions/A/fx": "w*L/(2*sqrt(3))"})


def test_what_has_no_closed_form_is_a_decimal_multiple_and_no_formula():
    solution = solve(
        beam(SIMPLE, RISING, method="double-integration", find={"node": "A", "component": "rz"})
    )
    assert "0.006522wL⁴/EI down, 0.5193L from A" in solution["answer"]
    assert "max_deflection" not in solution["letters"]


def test_formulas_are_factored_as_a_book_prints_them():
    assert "Pa²(L − a)²/3EIL down" in solve(load_example("load-at-a"))["answer"]


def test_moment_distribution_shows_multiples_and_the_exact_moments():
    steps = solve(load_example("distribution-in-letters"))["steps"]
    tables = {b["caption"]: b for step in steps for b in step["blocks"] if b["type"] == "table"}
    assert tables["Moment distribution, in multiples of wL²"]["rows"][1][1] == "−0.08333"
    assert tables["End moments"]["rows"][0] == ["M‹AB›", "0.01724wL²", "wL²/58"]
