"""No position in a sweep of direct solves beats an extreme, and the reported one attains it."""

import math
import random
from itertools import accumulate, product

import numpy as np
import pytest

import loadpath
from loadpath.calculators.bridges.deck import Direct, read_deck
from loadpath.calculators.bridges.fields import STRUCTURE
from loadpath.calculators.bridges.moving.fields import FORM
from loadpath.mechanics.loads import LineLoad, NodeLoad, PointLoad
from loadpath.mechanics.stiffness import StiffnessSolver
from loadpath.problem.units import SI
from loadpath.writeup.loading import read_loads
from tests.bridges.test_influence_engine import GABLE
from tests.mechanics import random_structures
from tests.structures.models import beam
from tests.support import assert_lines_recalculate, blocks, example, refusal, results

PARKER = example("truss-counter")


def moving(structure, path, **more):
    keys = ("nodes", "members", "hinges", "supports", "defaults")
    drawn = {key: structure[key] for key in keys if key in structure}
    return {"kind": "moving-load", "structure": drawn, "path": list(path)} | more


def spans(lengths, response, **more):
    return {"kind": "moving-load", "units": "kip-ft", "spans": lengths, "response": response} | more


class DirectSolver:
    """Puts real loads on the structure, and uses no influence line."""

    def __init__(self, problem):
        given = FORM.read(problem, SI)
        self.deck = read_deck(given)
        self.permanent = read_loads(given[STRUCTURE], self.deck.structure)
        self.solver = StiffnessSolver(self.deck.structure)
        self.end = self.deck.lengths[-1].end
        self.dead = [(0, self.end, problem.get("dead", 0))]

    def solve(self, wheels, patches):
        loads = [*self.permanent]
        for length in self.deck.lengths:
            a, b = length[:2]
            points = [(x, p) for x, p in wheels if a <= x < b or x == b == self.end]
            parts = [(max(a, s), min(b, e), w) for s, e, w in patches + self.dead]
            parts = [(s, e, w) for s, e, w in parts if e - s > 1e-9]
            if isinstance(length, Direct):
                member = length.member
                loads += [PointLoad(member, length.along(x), fy=-p) for x, p in points]
                for s, e, w in parts:
                    force = (-w * abs(member.cos),) * 2
                    loads.append(LineLoad(member, tuple(sorted(map(length.along, (s, e)))), force))
                continue
            (_, first), (_, last) = length.bearings
            for x, p in points + [((s + e) / 2, w * (e - s)) for s, e, w in parts]:
                share = (x - a) / (b - a)
                loads += [NodeLoad(first, fy=-p * (1 - share)), NodeLoad(last, fy=-p * share)]
        return self.solver.solve(loads)


def read(solved, response, members):
    """The least and the greatest value."""
    if "reaction" in response:
        return (solved.reactions[response["reaction"]][1],) * 2
    action = response["quantity"]
    if "member" in response:
        return (solved.members[response["member"]].curve(action).at(response["at"]),) * 2
    values = [
        value * (-1 if action == "m" and forces.member.cos < 0 else 1)
        for forces in (solved.members[name] for name in members)
        for _, value in forces.curve(action).key_points
    ]
    return min(values), max(values)


def random_problem(seed):
    rng = random.Random(seed)
    if seed % 6 == 0:
        structure, path = PARKER["structure"], PARKER["path"]
        members, quantities = [f"L{i}L{i + 1}" for i in range(6)], "n"
    elif seed % 6 == 1:
        structure, path, members, quantities = GABLE, "BCD", ["CB", "CD"], "mmvn"
    else:
        structure = random_structures.stable(random_structures.beam, seed)
        for support in structure["supports"].values():
            # An axially rigid beam cannot follow a movement along itself.
            if isinstance(support, dict):
                support.get("settlement", {}).pop("x", None)
        path, members, quantities = list(structure["nodes"]), list(structure["members"]), "mmmv"
    problem = moving(structure, path[:: rng.choice([1, -1])], panel_loading=rng.random() < 0.2)
    if seed >= 48 and seed % 6:
        problem["structure"]["members"] = {
            name: member | {"A": 0.1, "axial": "rigid", "unit_weight": rng.choice([0, 25, 400])}
            for name, member in structure["members"].items()
        }
        problem["panel_loading"] = rng.random() < 0.4
    direct = DirectSolver(problem)
    member = rng.choice(list(direct.deck.structure.members.values()))
    at = rng.choice([0, 1, rng.random()]) * member.length
    anywhere = {"quantity": rng.choice(quantities)}
    section = anywhere | {"member": member.name, "at": at}
    reaction = {"reaction": direct.deck.nodes[0].name}
    support = direct.deck.structure.supports.get(reaction["reaction"])
    held = support and any(restraint.direction[1] for restraint in support.restraints)
    problem["response"] = rng.choice([anywhere, anywhere, section, reaction if held else section])
    count = rng.randint(0, 4)
    train = {
        "loads": [rng.uniform(5, 50) for _ in range(count)],
        "spacings": [rng.uniform(0.03, 0.4) * direct.end for _ in range(count - 1)],
        "direction": rng.choice(["both", "left", "right"]),
    }
    if not count or rng.random() < 0.5:
        train["trailing"] = {"w": rng.uniform(20, 300) / direct.end, "gap": rng.uniform(0, 2)}
        if rng.random() < 0.5:
            train["trailing"]["length"] = rng.uniform(0.1, 0.7) * direct.end
    return problem | {"train": train, "dead": rng.choice([0, 60 / direct.end])}, members


@pytest.mark.parametrize("seed", range(96))
@pytest.mark.long
def test_no_position_beats_the_extreme_and_the_reported_one_attains_it(seed):
    problem, members = random_problem(seed)
    solution, direct, train = loadpath.solve(problem), DirectSolver(problem), problem["train"]
    assert_lines_recalculate(solution)
    found, tail = solution["results"], train.get("trailing", {"w": 0, "gap": 0})
    behind = [0, *accumulate(train["spacings"])]
    head, length = behind[-1] + tail["gap"], tail.get("length", 2 * direct.end)
    slack = 1e-5 * max(abs(found["max"]), abs(found["min"]), 1)
    reach = head + length + direct.end
    for name, way in (("right", 1), ("left", -1)):
        heading = way * direct.deck.sense
        for travel in (
            np.linspace(-1e-3, reach, 150) if train["direction"] in (name, "both") else ()
        ):
            front = travel if heading > 0 else direct.end - travel
            wheels = [
                (front - heading * d, p) for d, p in zip(behind, train["loads"], strict=False)
            ]
            ends = sorted(front - heading * d for d in (head, head + tail.get("length", math.inf)))
            solved = direct.solve(wheels, [(*ends, tail["w"])])
            low, high = read(solved, problem["response"], members)
            assert found["min"] - slack <= low <= high <= found["max"] + slack
    for index, word in enumerate(("min", "max")):
        at = found[f"at_{word}"]
        patches = [(*at["covered"], tail["w"])] if "covered" in at else []
        attained = []
        for nudge in (-1e-7 * direct.end, 0, 1e-7 * direct.end):
            places = [x + nudge for x in at.get("wheels", [])]
            solved = direct.solve(list(zip(places, train["loads"], strict=False)), patches)
            attained.append(read(solved, problem["response"], members)[index])
        assert min(abs(value - found[word]) for value in attained) <= slack


@pytest.mark.parametrize("seed", range(8))
def test_no_section_beats_the_absolute_moment_under_a_patterned_load(seed):
    rng = random.Random(seed)
    lengths = [rng.uniform(15, 60) for _ in range(3)]
    load = {"vehicle": "hl93"} if seed % 2 else {"live": {"w": 2, "p": rng.choice([0, 30])}}
    found = results(spans(lengths, {"quantity": "m"}, dead=0.5, **load))
    at = found["at_max"]
    for shift in (0, -2, -0.3, -0.01, 0.01, 0.3, 2):
        section = {"member": at["member"], "at": at["at"] + shift, "quantity": "m"}
        there = results(spans(lengths, section, dead=0.5, **load))["max"]
        assert there < found["max"] if shift else there == pytest.approx(found["max"])


@pytest.mark.parametrize("seed", range(50, 74))
@pytest.mark.long
def test_no_section_beats_the_absolute_moment_with_permanent_loads_and_a_lane(seed):
    problem, _ = random_problem(6 * seed + 1 + seed % 5)
    problem |= {"train": None, "vehicle": "hl93-si", "share": 0.1, "response": {"quantity": "m"}}
    found, members = results(problem), DirectSolver(problem).deck.structure.members
    at, slack = found["at_max"], 1e-7 * abs(found["max"])
    member = members[at["member"]]

    def sagging(x):
        there = results(problem | {"response": {"member": member.name, "at": x, "quantity": "m"}})
        return there["max"] if member.cos > 0 else -there["min"]

    assert sagging(at["at"]) == pytest.approx(found["max"], abs=slack)
    for x in np.clip(
        at["at"] + member.length * np.array([-0.3, -0.01, 0.01, 0.3]), 0, member.length
    ):
        assert sagging(float(x)) <= found["max"] + slack


def test_two_equal_spans_under_uniform_live_load_meet_the_closed_form():
    found = results(spans([16, 16], {"quantity": "m"}, live={"w": 1}))
    assert [found["max"], found["at_max"]["at"], found["min"]] == pytest.approx([24.5, 7, -32])
    assert found["at_max"]["loaded"] == [[0, 16]]


@pytest.mark.parametrize("lengths", [[20, 20], [28, 31], [12, 25, 14], [60, 60]])
def test_the_rear_spacing_is_the_worst_in_its_range(lengths):
    pier = {"member": "BC", "at": 0, "quantity": "m"}
    found = results(spans(lengths, pier, vehicle={"name": "hs20", "part": "truck"}))["min"]
    tried = [
        results(spans(lengths, pier, train={"loads": [8, 32, 32], "spacings": [14, rear]}))["min"]
        for rear in np.linspace(14, 30, 33).tolist()
    ]
    assert found <= min(tried) + 1e-9
    assert found == pytest.approx(min(tried), rel=1e-3)


def test_wheels_on_both_tips_count_together():
    tips = beam([0, 2, 8, 10], {"B": "pin", "C": "roller"})
    middle = {"member": "BC", "at": 3, "quantity": "m"}
    train = {"loads": [10, 10], "spacings": [10]}
    assert results(moving(tips, "ABCD", response=middle, train=train))["min"] == pytest.approx(-20)


def test_the_counter_carries_what_the_opposite_diagonal_would():
    members = dict(PARKER["structure"]["members"], U2L3={"from": "L2", "to": "U3"})
    swapped = PARKER | {"structure": PARKER["structure"] | {"members": members}}
    assert results(PARKER)["counter"] == {
        "needed": True,
        "force": pytest.approx(results(swapped)["max"]),
    }
    assert results(PARKER | {"dead": 20})["counter"] == {"needed": False, "force": 0}
    assert "counter" not in results(PARKER | {"response": {"member": "L0U1"}})


def test_the_governing_wheel_meets_the_criterion():
    solution = loadpath.solve(example("pier-reaction"))
    tables = [t for t in blocks(solution, "table") if t["caption"].startswith("Travelling")]
    marked = [table["rows"][row] for table in tables for row, _ in table["marked"]]
    assert (marked[0][0], marked[0][2]) == (str(solution["results"]["at_max"]["wheel"]), "yes")


def test_the_resultant_rule_finds_the_same_section():
    for problem in (example("wheels-on-a-span"), spans([140], {"quantity": "m"}, vehicle="cooper")):
        solution = loadpath.solve(problem)
        (line,) = (line for line in blocks(solution, "equation") if line["symbol"] == "x")
        place = solution["results"]["at_max"]["distance"]
        assert float(line["result"][0]) == pytest.approx(place, rel=1e-3)


def test_impact_share_and_overrides():
    middle = {"member": "AB", "at": 50, "quantity": "m"}
    hl93 = spans([100], middle, vehicle={"name": "hl93", "with_impact": True})
    assert results(hl93)["max"] == pytest.approx(1.33 * 1520 + 800)
    assert results(hl93 | {"share": 0.5, "impact": 0.1})["max"] == pytest.approx(836 + 400)
    assert results(hl93 | {"overrides": {"w": 0}})["max"] == pytest.approx(1.33 * 1520)
    hs20 = spans([100], middle, vehicle={"name": "hs20", "with_impact": True})
    assert results(hs20)["max"] == pytest.approx(1520 * (1 + 50 / 225))
    long = results(spans([200], {"quantity": "m"}, vehicle="hs20"))
    assert (long["max"], long["at_max"]["loading"]) == (pytest.approx(4100), "HS20-44 lane load")


def test_a_vehicle_is_the_same_in_any_units():
    for name, quantity in product(("hs20", "hl93-si", "cooper"), "mv"):
        problem = spans(["50 ft"], {"quantity": quantity}, vehicle=name)
        factor = 4.4482216 * (0.3048 if quantity == "m" else 1)
        in_si = results(problem | {"units": "kN-m"})["max"]
        assert in_si == pytest.approx(results(problem)["max"] * factor)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"train": {"loads": [1, 2, 3], "spacings": [1, 2, 3]}}, "train/spacings"),
        ({"train": {"loads": [1, 2]}}, "train/spacings"),
        ({"train": None}, "train/loads"),
        ({"train": None, "vehicle": "hs20", "live": {"w": 1}}, "vehicle"),
        ({"structure": example("stringer-lines")["structure"]}, "spans"),
        ({"response": {"quantity": "m", "at": 3}}, "response/member"),
        ({"train": None, "vehicle": {"name": "hs20", "part": "tandem"}}, "vehicle/part"),
    ],
)
def test_bad_input_is_blamed_on_its_field(changes, field):
    assert refusal(example("wheels-on-a-span", **changes)).field == field
