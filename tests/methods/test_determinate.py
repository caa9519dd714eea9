import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import loadpath
from loadpath.render.text import math_text
from tests.mechanics.random_structures import beam, frame, stable, tangle, truss
from tests.support import assert_lines_recalculate, blocks, calculate, example, refusal

SEEDS = st.integers(0, 10**6)
QUICK = settings(max_examples=12, deadline=None, derandomize=True)


def structure(nodes, members, supports, loads, **more):
    joined = {name: {"from": name[0], "to": name[1]} for name in members.split()}
    return {
        "format": 1,
        "kind": "structure",
        "nodes": nodes,
        "members": joined,
        "supports": supports,
        "loads": loads,
    } | more


def pin_jointed(*parts, **more):
    return structure(*parts, defaults={"type": "truss"}, **more)


PROPPED = structure(
    {"A": [0, 0], "B": [8, 0]},
    "AB",
    {"A": "fixed", "B": "roller"},
    [{"member": "AB", "w": -10}],
    method="statics",
)
COMPOUND = pin_jointed(
    {"A": [0, 0], "B": [12, 0], "C": [6, 9], "D": [4, 1], "E": [8, 3], "F": [5, 6]},
    "AB BC CA DE EF FD AD BE CF",
    {"A": "pin", "B": "roller"},
    [{"node": "F", "fx": 5, "fy": -20}],
)
COMPLEX = pin_jointed(
    {"A": [0, 0], "B": [8, 0], "C": [10, 4], "D": [7, 8], "E": [1, 7], "F": [-2, 3]},
    "AB BC CD DE EF FA AD BE CF",
    {"A": "pin", "B": "roller"},
    [{"node": "D", "fx": 5, "fy": -20}],
)


def checked(problem):
    solution = loadpath.solve(problem)
    assert all(check["passed"] for check in solution["checks"]), solution["checks"]
    assert assert_lines_recalculate(solution)
    return solution


def forces(solution):
    found = solution["results"]
    members = [value for m in found["members"].values() for key in "nvm" for value in m[key]]
    return members + [value for r in found["reactions"].values() for value in r.values()]


def agreeing(problem, **method):
    solution, exact = checked(problem | method), forces(loadpath.solve(problem))
    assert forces(solution) == pytest.approx(exact, abs=1e-5 * max(1, *map(abs, exact)))
    return solution


def said(solution):
    return " ".join(block["text"] for block in blocks(solution, "text"))


def titles(solution):
    return [fold["title"] for fold in blocks(solution, "fold")]


def labels(solution):
    return [statement["label"] for statement in blocks(solution, "statement")]


def at_x(tokens, x):
    def filled(part):
        if isinstance(part, dict):
            return {form: [[filled(t) for t in p] for p in parts] for form, parts in part.items()}
        return f"({x})" if part == "x" else part

    return calculate(math_text([filled(token) for token in tokens]))


@QUICK
@given(st.sampled_from([beam, frame, tangle]), SEEDS)
def test_statics_agrees_with_the_stiffness_method(generator, seed):
    agreeing(stable(generator, seed, static=0), method="statics")


@QUICK
@given(st.sampled_from([beam, frame]), SEEDS)
def test_each_segments_sum_and_polynomial_give_the_diagram(generator, seed):
    solution = loadpath.solve(
        stable(generator, seed, static=0) | {"method": "statics", "digits": 6}
    )
    for fold in blocks(solution, "fold"):
        if not fold["title"].startswith("Member"):
            continue
        member = solution["results"]["members"][fold["title"].split()[1].rstrip(",")]
        headings = [b["text"].split() for b in fold["blocks"] if b["type"] == "heading"]
        for action in "vm":
            lines = [b for b in fold["blocks"] if b.get("symbol") == action.upper()]
            for end, x in ((0, 0), (-1, headings[-1][4])):
                for tokens in filter(None, (lines[end]["formula"], lines[end]["result"])):
                    assert at_x(tokens, x) == pytest.approx(member[action][end], rel=1e-3, abs=0.1)


@QUICK
@given(SEEDS)
def test_joints_and_sections_agree_with_the_stiffness_method(seed):
    problem = stable(truss, seed, static=0)
    agreeing(problem, method="joints")
    agreeing(problem, method="sections", find=list(problem["members"])[::2])


@QUICK
@given(st.sampled_from([beam, frame, truss, tangle]), SEEDS)
def test_giving_an_elastic_force_recovers_the_elastic_answer(generator, seed):
    problem = stable(generator, seed, static=1)
    exact = loadpath.solve(problem)["results"]
    rows = [
        {"member": name, "at": 0, action: member[action][0]}
        for name, member in exact["members"].items()
        for action in "nvm"
    ]
    rows += [{"node": name, key: r[key]} for name, r in exact["reactions"].items() for key in r]
    random.Random(seed).shuffle(rows)
    for row in rows:
        try:
            agreeing(problem, method="statics", known=[row])
            return
        except loadpath.ProblemError as error:
            if not error.field.startswith("known/0"):
                raise
    pytest.fail("no force could be given")


def test_a_compound_beam_is_taken_apart_from_its_suspended_span():
    solution = checked(example("compound-beam"))
    assert [title.split(":")[0] for title in titles(solution)[:2]] == ["Part C–D", "Part A–B–C"]
    assert all(len(s["unknowns"]) == 1 for s in blocks(solution, "statement"))
    reactions = [solution["results"]["reactions"][name]["fy"] for name in "ABD"]
    assert reactions == pytest.approx([30 - 32 / 3, 30 + 128 / 3, 34])


def test_only_uneven_feet_need_simultaneous_equations():
    assert "together" in said(checked(example("uneven-three-hinged-frame")))
    assert "together" not in said(checked(example("three-hinged-gable", method="statics")))


def test_a_closed_loop_is_opened_at_its_hinges():
    nodes = {"A": [0, 0], "B": [0, 4], "C": [3, 5], "D": [6, 4], "E": [6, 0]}
    loads = [{"member": "BC", "w": -6}, {"member": "AE", "at": 2, "fy": -9}]
    ring = structure(nodes, "AB BC CD DE AE", {"A": "pin", "E": "roller"}, loads, hinges=[*"ACE"])
    solution = agreeing(ring, method="statics")
    assert "Forces between the parts" in [step["title"] for step in solution["steps"]]


@pytest.mark.parametrize(
    "row",
    [
        {"member": "AB", "at": 2, "m": 30},
        {"member": "AB", "at": 4, "v": 5},
        {"node": "B", "fy": 35},
    ],
)
def test_a_given_force_stands_for_a_release(row):
    solution = checked(PROPPED | {"known": [row]})
    assert solution["results"]["reactions"]["A"] == pytest.approx({"fx": 0, "fy": 45, "m": 40})
    assert "Stiffness method" not in [check["label"] for check in solution["checks"]]


@pytest.mark.parametrize(
    ("rows", "field"),
    [
        ([{"member": "AB", "at": 2, "n": 1}], "known/0/n"),
        ([{"member": "AB", "at": 8, "m": 1}], "known/0/m"),
        ([{"member": "AB", "at": 9, "m": 1}], "known/0/at"),
        ([{"member": "AB", "m": 1}], "known/0/at"),
        ([{"member": "AB", "at": 1}], "known/0/n"),
        ([{"member": "AB", "at": 1, "fy": 1}], "known/0/fy"),
        ([{"member": "XY", "at": 1, "m": 1}], "known/0/member"),
        ([{"m": 1}], "known/0/member"),
        ([{"node": "B", "fx": 1}], "known/0/fx"),
        ([{"node": "B", "fy": 1}, {"node": "A", "m": 1}], "known/1/m"),
    ],
)
def test_a_force_that_cannot_be_given_is_refused_at_its_field(rows, field):
    error = refusal(PROPPED | {"known": rows})
    assert (error.code, error.field) == ("invalid", field)


def test_methods_that_do_not_fit_are_refused():
    assert refusal(PROPPED).code == "not-applicable"
    assert refusal(example("compound-beam", method="joints")).code == "not-applicable"


def test_zero_force_members_come_with_their_rules():
    text = said(checked(example("truss-by-joints")))
    assert "so BF is zero" in text
    assert "At H, with DH gone, GH and HE are in line" in text


def test_a_cantilever_truss_starts_without_its_reactions():
    nodes = {"A": [0, 0], "B": [0, 3], "C": [4, 0], "D": [4, 3], "E": [8, 0]}
    loads = [{"node": "E", "fy": -12}, {"member": "BD", "w": -2}]
    problem = pin_jointed(nodes, "AC CE BD DE CD BC", {"A": "pin", "B": "pin"}, loads)
    steps = [step["title"] for step in agreeing(problem, method="joints")["steps"]]
    assert steps.index("Loads at the joints") < steps.index("Joints") < steps.index("Reactions")


def test_a_compound_truss_takes_a_section_and_a_complex_one_simultaneous_equations():
    assert "so take a section" in said(agreeing(COMPOUND, method="joints"))
    assert "no section helps" in said(agreeing(COMPLEX, method="joints"))
    for problem in (COMPOUND, COMPLEX):
        agreeing(problem, method="sections", find=["AD", "AB"])


def test_one_cut_serves_three_bars_each_by_its_own_equation():
    solution = checked(example("pratt-truss", method="sections", find=["U1U2", "U1L2", "L1L2"]))
    assert labels(solution)[-3:] == ["ΣM‹U1›", "ΣM‹L2›", "ΣF‹y›"]
    assert solution["answer"] == "U1U2 = 120 kN (C), U1L2 = 75 kN (T) and L1L2 = 75 kN (T)."


def test_a_k_truss_chord_takes_the_bent_cut():
    solution = checked(example("k-truss-by-sections", find=["U2U3"]))
    assert labels(solution)[3:] == ["ΣM‹L2›"]
    assert solution["answer"] == "U2U3 = 160 kN (C)."


@pytest.mark.parametrize("shape", ["k", "baltimore", "pettit", "fink"])
def test_every_bar_of_a_subdivided_truss_can_be_found(shape):
    problem = example("pratt-truss", shape=shape, panels=4)
    bars = list(agreeing(problem, method="joints")["results"]["members"])
    for start in range(4):
        agreeing(problem, method="sections", find=bars[start::4])
