import random

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import loadpath
from loadpath.calculators.design.rules import CODES, expand
from loadpath.codes.steel.shapes import shape_named, shapes
from loadpath.problem.units import SI, SYSTEMS
from tests.support import assert_lines_recalculate, blocks, example, refusal, results, warnings


def test_a_shape_answers_to_each_of_its_names():
    found = {shape_named(name, SI) for name in ("W10X19", "w250×28.4", " W 250 x 28", "250x28")}
    (shape,) = found
    assert (shape.modulus, shape.inertia) == pytest.approx((308e-6, 40.1e-6))


def test_the_us_and_metric_rows_are_the_same_shapes():
    for us in shapes(SYSTEMS["kip-in"]):
        metric = shape_named(us.us, SYSTEMS["N-mm"])
        assert metric.modulus == pytest.approx(us.modulus * 25.4**3, rel=0.01)
        assert metric.plastic == pytest.approx(us.plastic * 25.4**3, rel=0.01)
        assert 1.09 < us.plastic / us.modulus < 1.34
        assert metric.inertia == pytest.approx(us.inertia * 25.4**4, rel=0.01)
        assert metric.weight == pytest.approx(us.weight * 4448.22 / 25.4, rel=0.03)


def test_the_course_s_beam_fails_and_its_weight_is_counted_once():
    found = results(example("floor-beam"))
    assert (found["lightest"][0], found["check"]["passes"]) == ("W360x45", False)
    assert found["check"]["required_S"] == pytest.approx(found["required_S"], rel=1e-4)
    added = results(example("floor-beam", self_weight=None))["check"]["required_S"]
    assert added - found["required_S"] == pytest.approx(1.25 * 0.2785 * 5.5**2 / 8 / 315e3, 1e-3)
    assert results(example("floor-girder"))["lightest"][0] == "W760x134"


def test_a_shape_that_passes_only_without_its_weight_is_not_chosen():
    w = 0.999 * shape_named("W360x45", SI).modulus * 315e3 * 8 / 5.5**2 / 1.4
    problem = example("floor-beam", loads=[{"w": w}], self_weight=None, shape="W360x45")
    found = results(problem)
    assert not found["check"]["passes"]
    assert found["lightest"][0] == "W410x46"


def test_limits_on_depth_and_total_deflection():
    for name in results(example("floor-beam", max_depth="300 mm"))["lightest"]:
        assert shape_named(name, SI).depth <= 0.3
    assert results(example("floor-beam", max_depth="100 mm"))["lightest"] == []
    drop = 5 * 22.467 * 5.5**4 / 384 + 55 * 5.5**3 / 48
    found = results(example("floor-beam", total_deflection_limit=240))
    assert found["required_I"] == pytest.approx(drop / 200e6 / (5.5 / 240))


@pytest.mark.parametrize(
    ("code", "dead", "share"), [("bnbc-2020", 1.4, 0.9), ("bnbc-2020-allowable", 1, 1 / 1.67)]
)
def test_bnbc_2020_sizes_on_the_plastic_modulus(code, dead, share):
    """AISC's manual lists W18x35 with Zx = 66.5 in³ and Sx = 57.6 in³."""
    w = 66 * 50 * share / 12 * 8 / 20**2 / dead
    problem = {"kind": "beam-design", "units": "kip-ft", "span": 20, "fy": "50 ksi"}
    problem |= {"shape": "W18x35", "self_weight": 0.035, "loads": [{"w": w}]}
    solution = loadpath.solve(problem | {"code": code})
    found = solution["results"]
    assert (found["lightest"][0], found["check"]["passes"]) == ("W18x35", True)
    assert found["required_Z"] == found["required_S"] == pytest.approx(66 / 12**3)
    assert "Z ≥ 66 in³" in solution["answer"]
    assert_lines_recalculate(solution)
    elastic = "asce-7-10-lrfd" if dead > 1 else "asce-7-10-asd"
    assert not results(problem | {"code": elastic})["check"]["passes"]


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.long
def test_the_lightest_shapes_are_the_first_that_pass_when_named(seed):
    """Uplift and a long span make the beam's own weight change which combination governs."""
    pick = random.Random(seed)
    loads = [
        {"case": case, "w": pick.uniform(-3, 3), "over": [0, pick.uniform(5, 18)]} for case in "DLW"
    ]
    problem = {"kind": "beam-design", "code": pick.choice(["bnbc-2020", "asce-7-10-lrfd"])}
    problem |= {"span": 18, "loads": loads, "total_deflection_limit": pick.choice([60, 240])}
    lightest = results(problem)["lightest"]
    heaviest = shape_named(lightest[-1], SI).weight
    lighter = [shape.metric for shape in shapes(SI) if shape.weight < heaviest]
    passing = [
        n for n in {*lighter, *lightest} if results(problem | {"shape": n})["check"]["passes"]
    ]
    assert set(passing) == set(lightest)


def test_allowable_stress_divides_by_the_safety_factor():
    found = results(example("floor-beam", code="asce-7-10-asd"))
    assert found["required_S"] == pytest.approx((22.467 * 5.5**2 / 8 + 55 * 5.5 / 4) * 1.67 / 350e3)


def test_allowable_stress_may_be_a_share_of_the_yield_stress():
    problem = example("floor-beam", code="asce-7-10-asd", phi=0.66)
    moment = 22.467 * 5.5**2 / 8 + 55 * 5.5 / 4
    assert results(problem)["required_S"] == pytest.approx(moment / (0.66 * 350e3))
    assert "not factored" in warnings(problem | {"phi": 0.9})
    assert refusal(problem | {"omega": 2}).field == "omega"


@pytest.mark.parametrize("limit", ["L/240", "1/240", "span / 240"])
def test_a_deflection_limit_may_be_written_as_a_fraction(limit):
    found = results(example("floor-beam", deflection_limit=limit))
    assert found["required_I"] == pytest.approx(5 * 7.2 * 5.5**3 * 240 / 384 / 200e6)


@pytest.mark.parametrize(("typed", "meant"), [("W250x28.5", "W250x28.4"), ("W14x29", "W14x30")])
def test_an_unknown_shape_is_answered_with_its_neighbour(typed, meant):
    assert refusal(example("floor-beam", shape=typed)).message.endswith(f"nearest is {meant}.")


def test_the_table_of_cases_has_each_line_at_its_worst():
    tables = blocks(loadpath.solve(example("floor-beam")), "table")
    rows = next(t["rows"] for t in tables if t["columns"][0]["heading"] == "Combination")
    assert rows[:2] == [["1: 1.4D", "97.28", "186.7"], ["2: 1.25D + 1.5L", "116.6", "207.5"]]
    assert [row[0][0] for row in rows] == ["1", "2", "3", "5"]


@settings(max_examples=40, derandomize=True, deadline=None)
@given(st.integers(0, 10**6))
def test_any_mix_of_loads_agrees_with_summed_unit_loads(seed):
    pick, span, loads = random.Random(seed), 8, []
    x = np.linspace(0, span, 801)[:, None]
    moments, drop = {}, 0
    for case in ["L", *pick.choices("DLW", k=pick.randint(0, 4))]:
        a, b = sorted(pick.sample(range(span + 1), 2))
        size, end = pick.uniform(-9, 30), pick.uniform(0, 20)
        if pick.random() < 0.4:
            loads.append({"case": case, "p": size, "at": (a + b) / 2})
            at, p = np.array([(a + b) / 2]), np.array([size])
        else:
            end = pick.choice([size, end])
            loads.append({"case": case, "w": [size, end], "over": [a, b]})
            share = (np.arange(400) + 0.5) / 400
            at, p = a + share * (b - a), (size + share * (end - size)) * (b - a) / 400
        near, far = np.minimum(x, at), span - np.maximum(x, at)
        moments[case] = moments.get(case, 0) + (near * far / span) @ p
        if case == "L":
            drop = drop + (near * far * (span**2 - near**2 - far**2) / (6 * span)) @ p
    code = pick.choice([code for code in CODES if code != "own"])
    solution = loadpath.solve({"kind": "beam-design", "code": code, "span": span, "loads": loads})
    combined = [
        sum(factor * moments[case] for case, factor in each.factors.items()) + 0 * x[:, 0]
        for each in expand(code, moments).every
    ]
    found = solution["results"]
    assert found["moment"] == pytest.approx(np.abs(combined).max(), rel=1e-3)
    assert found["shear"] == pytest.approx(np.abs(np.diff(combined)).max() / 0.01, rel=0.03)
    assert found["required_I"] == pytest.approx(abs(drop).max() / 200e6 * 360 / span, rel=1e-3)
    assert_lines_recalculate(solution)


@pytest.mark.parametrize("name", ["floor-framing", "office-floor"])
def test_each_member_opens_alone_with_the_same_answer(name):
    solution = loadpath.solve(example(name))
    members = solution["results"]["members"].values()
    for offer, member in zip(solution["offers"], members, strict=True):
        alone = results(offer["problem"])
        assert alone["lightest"] == member["lightest"]
        for key in ("shear", "moment", "required_S", "required_I"):
            assert alone[key] == pytest.approx(member[key])


def test_the_columns_take_the_slab_the_chosen_steel_and_the_point_loads():
    loads = [{"line": 1, "case": "L", "p": 10, "at": 6}]
    found = results(example("office-floor", point_loads=loads))
    weight = {mark: int(m["lightest"][0].split("x")[1]) for mark, m in found["members"].items()}
    pounds = 60 * 16 * 15 + 15 * (weight["B1"] + weight["B2"]) + 24 * weight["G1"]
    assert sum(found["columns"]["D"]) == pytest.approx(pounds / 1000)
    assert found["columns"]["L"] == pytest.approx([6 + 8 * 2 / 3, 6 + 8 / 3])


@pytest.mark.parametrize(
    ("problem", "field"),
    [
        (example("floor-beam", shape="W250x29"), "shape"),
        (example("floor-beam", loads=[]), "loads"),
        (example("floor-beam", self_weight=20), "self_weight"),
        (example("floor-beam", loads=[{"case": "R", "w": 1}]), "own_combinations"),
        (example("floor-framing", spacing=5), "spacing"),
        (example("floor-framing", spacing=50), "spacing"),
        (example("floor-framing", point_loads=[{"line": 4, "p": 1}]), "point_loads/0/line"),
    ],
)
def test_bad_input_is_named(problem, field):
    assert refusal(problem).field == field


def test_a_stress_without_its_unit_is_questioned():
    assert "Check its unit" in warnings(example("floor-beam", fy=350))
