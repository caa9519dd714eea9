"""For any values that meet its assumptions, a formula gives what the numbers do."""

import json
import math
import random
import re

import pytest
import sympy

from loadpath import ProblemError, solve
from loadpath.letters.parsing import parse
from loadpath.letters.values import assumed, evaluated
from loadpath.render.text import solution_text
from loadpath.solving import letters_in
from tests.letters.problems import EXAMPLES, in_letters
from tests.support import lookup

METHODS = ["stiffness", "force", "least-work", "slope-deflection", "moment-distribution"]
METHODS += ["virtual-work", "castigliano", "double-integration", "moment-area", "conjugate-beam"]
METHODS += ["statics"]
# Which of several peaks is the greatest in one member is for the stated values alone.
PEAKS = re.compile(
    "m_m|contraflexure|deflection_at|members/.*deflection|^max_|lowest|key_points|stations|ordinates"
)
NO_CLOSED_FORM = {"two-hinged-arch", "tied-arch", "haunched-beam", "second-order-portal"}
# A rolled shape has the numbers of its table.
NO_CLOSED_FORM |= {"braced-column", "kani-portal", "fixed-arch"}


def leaves(data, path=""):
    if isinstance(data, str):
        yield path[1:], data
    elif data is not None:
        for key, part in data.items() if isinstance(data, dict) else enumerate(data):
            yield from leaves(part, f"{path}/{key}")


def value(formula, values):
    names = {name: sympy.Float(size) for name, size in values.items()}
    return float(sympy.parse_expr(formula, names))


def seeded(seed):
    rng = random.Random(seed)
    method = METHODS[seed % len(METHODS)]
    loads = [
        {"type": "uniform", "w": rng.choice(["w", "2w", "P/L"])},
        {"type": "point", "p": rng.choice(["P", "wL"]), "at": rng.choice(["a", "L/3", "L - a"])},
        {"type": "couple", "m": "M", "at": "L/4"},
        {"type": "varying", "w1": 0, "w2": "w", "to": "L"},
    ]
    beam = {"kind": "beam", "method": method, "loads": rng.sample(loads, 2), "EI": "EI"}
    beam |= (
        {"spans": "L"} if method == "statics" else {"spans": rng.choice(["L, L", "L, 2L", "L, b"])}
    )
    beam |= {"left": "fixed"} if method != "statics" and rng.random() < 0.5 else {}
    if method == "moment-distribution":
        beam["spans"] = "L, 3L/2"
    if method in METHODS[5:10]:
        beam["find"] = {"member": "AB", "at": rng.choice(["L/2", "c"])}
    if seed % 3 == 2 and method in METHODS[:4]:
        frame = {"kind": "frame", "method": method, "bays": "L", "storeys": "h", "lateral": "P"}
        return frame | {"girder_I": rng.choice([1, 2, "n"]), "EI": "EI"}
    if seed % 7 == 3:
        load = rng.choice([{"p": "P", "at": "a"}, {"w": "w", "over": [0, "a"]}])
        if seed % 2:
            return {"kind": "arch", "span": "L", "rise": "h", "loads": [load], "sections": "L/4"}
        return {"kind": "cable", "span": "L", "sag": {"value": "h", "at": "L/2"}, "loads": [load]}
    return beam


def stated_order(solution):
    found = re.search(r"Assume that (.*?)\.(?: |$)", solution["answer"])
    return re.split(", | and ", found[1]) if found else []


@pytest.mark.parametrize("seed", range(66))
def test_each_formula_equals_the_numeric_solve(seed):
    problem, rng = seeded(seed), random.Random(seed)
    solution = solve(problem)
    assert all(check["passed"] for check in solution["checks"])
    positive = assumed(stated_order(solution), solution["values"])
    draws = (
        {name: size * math.exp(rng.uniform(-1.5, 1.5)) for name, size in solution["values"].items()}
        for _ in range(500)
    )
    fitting = (values for values in draws if all(evaluated(t, values) > 0 for t in positive))
    formulas = {path: text for path, text in leaves(solution["letters"]) if not PEAKS.search(path)}
    assert formulas
    for _, values in zip(range(3), fitting, strict=False):
        twin = letters_in(problem).in_numbers(values)
        twin |= {"tolerance": 1e-9} if problem.get("method") == "moment-distribution" else {}
        numbers = solve(twin)["results"]
        found = {path: value(text, values) for path, text in formulas.items()}
        known = {path: lookup(numbers, path) for path in formulas}
        assert found == pytest.approx(known, rel=1e-6, abs=1e-7)


@pytest.mark.parametrize("name", [name for name in EXAMPLES if name not in NO_CLOSED_FORM])
def test_an_example_keeps_its_letters_through_every_line(name):
    problem = in_letters(EXAMPLES[name])
    solution = solve(
        problem | {"method": "slope-deflection"} if name == "sway-distribution" else problem
    )
    assert all(check["passed"] for check in solution["checks"])
    assert "\\ue002" not in json.dumps(solution)
    if not re.search("cable|arch|taper|plated", name):
        assert "…" not in solution_text(solution, brief=False)


@pytest.mark.parametrize("seed", range(0, 66, 5))
def test_what_the_working_prints_can_be_typed_back(seed):
    problem = seeded(seed)
    solution = solve(problem | {"ask": ["reactions"]})
    printed = re.findall(
        r" is (.+?)(?: upward| downward| to the| anti| clock|\.$|\. )", solution["answer"]
    )
    assert printed
    sizes = [
        abs(value(text, solution["values"])) for _, text in leaves(solution["letters"]["reactions"])
    ]
    for text in printed:
        if (tree := parse(text, solution["values"])) and {*tree.letters()} <= {*solution["values"]}:
            size = abs(evaluated(tree, solution["values"]))
            assert any(math.isclose(size, known, rel_tol=2e-3, abs_tol=1e-9) for known in sizes), (
                text
            )


@pytest.mark.parametrize("name", sorted(NO_CLOSED_FORM))
def test_a_problem_with_no_closed_form_is_refused(name):
    with pytest.raises(ProblemError) as refusal:
        solve(in_letters(EXAMPLES[name]))
    assert refusal.value.code == "not-applicable"
