"""Lines of movements, paired vehicles and warm cables, against direct solves and brute force."""

import math
import random

import numpy as np
import pytest

from loadpath import ProblemError, solve
from loadpath.examples import load_example
from tests.bridges.test_influence_lines import checked, problem_of
from tests.mechanics.fine_mesh import FineMesh, MechanismError
from tests.structures.models import beam
from tests.structures.test_as_set import seeded
from tests.support import results

TWO_SPANS = {"A": "pin", "B": "roller", "C": "roller"}


def with_unit_load(model, x):
    for name, member in model["members"].items():
        start, end = (model["nodes"][member[key]][0] for key in ("from", "to"))
        if min(start, end) < x < max(start, end):
            return model | {"loads": [{"member": name, "at": abs(x - start), "fy": -1}]}
    raise ValueError(x)


@pytest.mark.parametrize("seed", range(1, 40, 2))
def test_lines_of_special_beams_agree_with_a_fine_mesh(seed):
    feature = ["rigid", "release", "spring", "taper", "haunch"][seed % 5]
    model = seeded(seed, [feature])
    stations = [1.5, model["nodes"]["B"][0] + 2.5, model["nodes"]["C"][0] + 1]
    responses = [{"displacement": "B", "component": "rz"}, {"displacement": "D", "component": "y"}]
    problem = problem_of(model, responses=[*responses, {"reaction": "A"}], stations=stations)
    try:
        meshes = [FineMesh(with_unit_load(model, x)).results for x in stations]
    except MechanismError:
        with pytest.raises(ProblemError):
            solve(problem)
        return
    if feature in ("taper", "haunch") and results(model)["indeterminacy"]["static"]:
        with pytest.raises(ProblemError, match="by the stiffness method"):
            solve(problem)
        return
    solution = checked(problem)
    turn, tip, reaction = (line["ordinates"] for line in solution["results"]["lines"])
    for found, path in ((turn, "B rz"), (tip, "D y")):
        node, axis = path.split()
        known = [mesh["displacements"][node][axis] for mesh in meshes]
        assert found == pytest.approx(known, rel=3e-3, abs=1e-9)
    assert reaction == pytest.approx([m["reactions"]["A"]["fy"] for m in meshes], abs=2e-3)


def test_the_line_of_a_tips_deflection_has_its_closed_form():
    model = beam([0, 6], {"A": "fixed"}) | {"defaults": {"EI": 2e4}}
    problem = problem_of(model, responses=[{"displacement": "B"}], stations=[2, 6])
    line = checked(problem | {"area_between": [0, 6]})["results"]["lines"][0]
    assert line["ordinates"] == pytest.approx([-(x**2) * (18 - x) / 12e4 for x in (2, 6)])
    assert line["areas"]["between"] == pytest.approx(-(6**4) / 16e4)


def test_an_area_between_two_places_is_the_effect_of_a_load_there():
    model = beam([0, 10, 22], TWO_SPANS)
    problem = problem_of(model, responses=[{"reaction": "B"}], area_between=[3, 15])
    loads = [{"member": "AB", "w": -1, "over": [3, 10]}, {"member": "BC", "w": -1, "over": [0, 5]}]
    known = results(model | {"loads": loads})["reactions"]["B"]["fy"]
    assert checked(problem)["results"]["lines"][0]["areas"]["between"] == pytest.approx(known)


def pier_moment(x, span):
    """Of two equal spans, under a unit load at x."""
    a = np.clip(np.minimum(x, 2 * span - x), 0, None)
    return -a * (span**2 - a**2) / (4 * span**2)


def over_the_pier(span, units, **more):
    response = {"member": "AB", "at": span, "quantity": "m"}
    return {
        "kind": "moving-load",
        "units": units,
        "spans": [span, span],
        "response": response,
    } | more


@pytest.mark.parametrize("span", [12, 20, 35, 60])
def test_two_trucks_over_a_pier_agree_with_trying_every_place(span):
    front = np.arange(0, 2 * span + 9, 0.05)

    def truck(rear):
        axles = zip((35, 145, 145), (0, 4.3, 4.3 + rear), strict=True)
        return sum(load * pier_moment(front - back, span) for load, back in axles)

    lane, one, apart = -9.3 * span**2 / 8, truck(4.3), round((8.6 + 15) / 0.05)
    two = (one[apart:] + np.minimum.accumulate(one)[:-apart]).min()
    tandem = 110 * (pier_moment(front, span) + pier_moment(front - 1.2, span)).min()
    single = min(tandem, *(truck(rear).min() for rear in np.linspace(4.3, 9, 48)))
    known = min(single + lane, 0.9 * (two + lane))
    found = results(over_the_pier(span, "kN-m", vehicle={"name": "hl93-si"}))
    assert found["min"] == pytest.approx(known, rel=2e-4)


def test_the_hs20_lane_has_a_point_load_in_each_span():
    vehicle = {"name": "hs20"}
    found = results(over_the_pier(100, "kip-ft", vehicle=vehicle))
    known = -0.64 * 100**2 / 8 + 2 * 18 * pier_moment(100 / math.sqrt(3), 100)
    assert found["min"] == pytest.approx(known)


@pytest.mark.parametrize("seed", range(6))
def test_own_wheels_and_a_lane_load_add(seed):
    rng = random.Random(seed)
    train = {"loads": [rng.randint(40, 150) for _ in range(3)], "spacings": [2.5, 4]}
    span, w = rng.randint(10, 30), rng.randint(3, 12)
    alone = results(over_the_pier(span, "kN-m", train=train))["min"]
    both = results(over_the_pier(span, "kN-m", train=train, live={"w": w}))
    assert both["min"] == pytest.approx(alone - w * span**2 / 8)


def parabola_length(span, dip):
    n = 4 * dip / span
    return span / 2 * (math.hypot(1, n) + math.asinh(n) / n)


@pytest.mark.parametrize("warming", [30, -25])
def test_a_warmed_cable_has_the_length_that_it_grew_to(warming):
    found = checked(load_example("warm-cable") | {"temperature": warming})["results"]
    dip, change = 8 * 120**2 / 8 / found["horizontal_tension"], found["temperature"]
    assert parabola_length(120, dip) == pytest.approx(122)
    assert found["series_sag"] == pytest.approx(math.sqrt(3 * 120 * 2 / 8))
    grown = parabola_length(120, dip + change["sag_change"])
    assert grown == pytest.approx(122 * (1 + 1.2e-5 * warming), rel=1e-9)
    assert change["series_sag_change"] == pytest.approx(change["sag_change"], rel=0.04)
