"""Virtual work and Castigliano's theorem, against closed forms and the stiffness solver."""

import math
import random

import pytest

import loadpath
from loadpath.render.text import math_text
from tests.mechanics.random_structures import beam, frame, mixed, stable, truss
from tests.support import assert_lines_recalculate, blocks, example, refusal, results

both = pytest.mark.parametrize("method", ["virtual-work", "castigliano"])


def span(supports, loads, **more):
    """A 6 m beam with a node B at 3 m, and EI = 1000."""
    return {
        "kind": "structure",
        "defaults": {"E": 1000, "I": 1},
        "nodes": {"A": [0, 0], "B": [3, 0], "C": [6, 0]},
        "members": {"AB": {"from": "A", "to": "B"}, "BC": {"from": "B", "to": "C"}},
        "supports": supports,
        "loads": loads,
    } | more


SIMPLE, FIXED = {"A": "pin", "C": "roller"}, {"A": "fixed", "C": "fixed"}
UNIFORM = [{"member": "AB", "w": -10}, {"member": "BC", "w": -10}]
MIDDLE, TIP = [{"node": "B", "fy": -10}], [{"node": "C", "fy": -10}]
SHEARED = {"E": 1000, "I": 1, "G": 400, "As": 2}
CLOSED_FORMS = [
    (span(SIMPLE, UNIFORM), {"node": "B"}, -5 * 10 * 6**4 / 384e3),
    (span(SIMPLE, UNIFORM), {"node": "A", "component": "rz"}, -10 * 6**3 / 24e3),
    (span(SIMPLE, MIDDLE), {"member": "AB", "at": 2}, -10 * 2 * (3 * 36 - 4 * 4) / 48e3),
    (span(FIXED, UNIFORM), {"node": "B"}, -10 * 6**4 / 384e3),
    (span({"A": "pin", "C": {"ky": 50}}, MIDDLE), {"node": "B"}, -10 * 216 / 48e3 - 5 / 50 / 2),
    (
        span({"A": "pin", "C": {"type": "roller", "settlement": {"y": 0.02}}}, []),
        {"node": "B"},
        0.01,
    ),
    (
        span({"A": "fixed", "C": "roller"}, MIDDLE, hinges=["B"]),
        {"node": "B", "member": "AB", "component": "rz"},
        -10 * 9 / 2e3,
    ),
    (
        span({"A": "fixed", "C": "roller"}, MIDDLE, hinges=["B"]),
        {"node": "B", "member": "BC", "component": "rz"},
        10 * 27 / 3e3 / 3,
    ),
    (span({"A": "fixed"}, TIP, defaults=SHEARED), {"node": "C"}, -10 * 216 / 3e3 - 60 / 800),
    (span(FIXED, UNIFORM, defaults=SHEARED), {"node": "B"}, -10 * 6**4 / 384e3 - 360 / 8 / 800),
    (
        span(SIMPLE, MIDDLE, defaults={"E": 1000, "G": 400, "b": 1, "h": 2}),
        {"node": "B"},
        -10 * 216 / 48e3 * 1.5 - 1.2 * 60 / 4 / 800,
    ),
]


@both
@pytest.mark.parametrize(("problem", "find", "expected"), CLOSED_FORMS)
def test_closed_forms(method, problem, find, expected):
    solution = loadpath.solve(problem | {"method": method, "find": find})
    assert solution["results"]["deflection"] == pytest.approx(expected)
    assert all(check["passed"] for check in solution["checks"])
    assert assert_lines_recalculate(solution)


def random_problem(kind, seed):
    """Determinate for an even seed, and with shear strain in some members."""
    rng = random.Random(seed)
    problem = stable(kind, seed, static=0 if seed % 2 == 0 and kind is not mixed else None)
    for member in problem["members"].values():
        if rng.random() < 0.3:
            member |= {"G": 5000, "As": rng.randint(1, 6)}
    name, member = rng.choice(list(problem["members"].items()))
    ends = [member["from"], member["to"]]
    finds = [
        {"node": rng.choice(ends), "component": rng.choice("xy")},
        {"node": rng.choice(ends), "member": name, "component": "rz"},
        {"between": rng.sample(list(problem["nodes"]), 2)},
    ]
    if "type" not in member:
        at = math.dist(*(problem["nodes"][end] for end in ends)) * rng.randint(0, 10) / 10
        finds.append({"member": name, "at": at, "component": rng.choice(["x", "y", "rz"])})
    return problem, rng.choice(finds)


@pytest.mark.parametrize("seed", [2, 3, 4, 5, 6, 62])
@pytest.mark.parametrize("kind", [beam, frame, truss, mixed])
def test_random_structures_agree_with_the_stiffness_method(kind, seed):
    problem, find = random_problem(kind, seed)
    for choice in ({}, *({"method": m, "find": find} for m in ("virtual-work", "castigliano"))):
        solution = loadpath.solve(problem | choice)
        assert {check["passed"] for check in solution["checks"]} == {True}
        assert_lines_recalculate(solution)


def written(solution):
    return [f"{e['symbol']} = {math_text(e['result'])}" for e in blocks(solution, "equation")]


def test_castigliano_differentiates_the_real_load_from_the_free_end():
    lines = written(loadpath.solve(example("castigliano-beam")))
    assert {"M = −x P", "∂M/∂P = −x", "M = −15 x"} <= {line.replace("− ", "−") for line in lines}


@both
def test_a_beam_gives_its_greatest_deflection_over_ei(method):
    problem = span(SIMPLE, [{"node": "C", "m": 10}], defaults={}, method=method)
    answer = loadpath.solve(problem | {"find": {"node": "B"}})["answer"]
    # M L² / (9√3), at L / √3 from the far end.
    assert answer.endswith("23.09 kN·m³/EI down, in BC, 0.4641 m from B.")


def test_shear_strain_eases_a_propped_cantilever():
    found = results(span({"A": "fixed", "C": "roller"}, UNIFORM, defaults=SHEARED))
    free, flexibility = 10 * 6**4 / 8e3 + 10 * 36 / 2 / 800, 216 / 3e3 + 6 / 800
    assert found["reactions"]["C"]["fy"] == pytest.approx(free / flexibility)


@pytest.mark.parametrize(
    ("defaults", "field"),
    [
        ({"G": 1, "As": 1}, "E"),
        ({"G": 1, "EI": 1}, "As"),
        ({"EI": 1, "As": 1}, "G"),
        (SHEARED | {"shear_factor": 1}, "shear_factor"),
    ],
)
def test_shear_strain_asks_for_what_it_lacks(defaults, field):
    assert refusal(span(SIMPLE, MIDDLE, defaults=defaults)).field == f"defaults/{field}"


def test_castigliano_tabulates_each_bar_in_terms_of_p():
    solution = loadpath.solve(example("virtual-work-truss", method="castigliano"))
    rows = [" | ".join(row) for table in blocks(solution, "table") for row in table["rows"]]
    assert "DC | −12.5 − 0.8333 P | −0.8333" in [row.replace("\u00a0", " ") for row in rows]


def test_statics_takes_apart_rigid_bodies_that_share_a_pin():
    problem = random_problem(mixed, 62)[0] | {"method": "statics", "find": None}
    assert [check["passed"] for check in loadpath.solve(problem)["checks"]] == [True] * 3
