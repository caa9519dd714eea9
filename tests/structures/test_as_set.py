"""Rigid, released, semi-rigid, tapered and one-way parts, against a fine mesh and closed forms."""

import math
import random
from itertools import combinations

import pytest

from loadpath import ProblemError, solve
from loadpath.examples import load_example
from loadpath.methods import METHODS
from loadpath.solving import in_other_units
from tests.mechanics.comparing import assert_agree, flat
from tests.mechanics.fine_mesh import FineMesh, MechanismError

FEATURES = ["rigid", "release", "spring", "taper", "haunch", "warp", "parabola", "pin"]
EXACT = [name for name, method in METHODS.items() if method.group != "Approximate"]


def structure(nodes, members, supports, loads, **rest):
    members = {name: {"from": name[0], "to": name[1]} | own for name, own in members.items()}
    parts = {"nodes": nodes, "members": members, "supports": supports, "loads": loads}
    return {"format": 1, "kind": "structure", "units": "kN-m"} | parts | rest


def span(member, supports, loads, length=6, **rest):
    nodes = {"A": [0, 0], "B": [length, 0]}
    return structure(nodes, {"AB": member}, dict(zip("AB", supports, strict=False)), loads, **rest)


def seeded(seed, features):
    rng = random.Random(f"{seed}{features}")
    a, b, h = (rng.randint(4, 8) for _ in range(3))
    if "pin" in features:
        nodes = {"A": [0, 0], "B": [2 * a, 0], "C": [0, 2 * h], "D": [2 * a, 2 * h], "E": [a, h]}
        names, held = ["AE", "ED", "BE", "EC", "CD"], "AB"
    elif seed % 2:
        nodes = {"A": [0, 0], "B": [a, 0], "C": [a + b, 0], "D": [a + b + h, 0]}
        names, held = ["AB", "BC", "CD"], rng.choice(["AC", "ABD", "ABC", "AD"])
    else:
        nodes = {"A": [0, 0], "B": [rng.choice([0, 0, 1]), h], "C": [a, h], "D": [a, 0]}
        nodes["E"] = [a + b, h]
        names, held = ["AB", "BC", "CD", "CE"], rng.choice(["AD", "ADE"])
    names = [name[:: rng.choice([1, 1, -1])] for name in names]
    members = {name: {"EI": rng.randint(2, 9) * 1e4, "EA": 1e6} for name in names}
    supports = {
        n: rng.choice(["fixed", "pin", "pin", "roller", "roller", "rotation"]) for n in held
    }
    supports["A"] = rng.choice(["fixed", "pin"])
    loads = [{"node": rng.choice("BC"), "fx": 7, "fy": -9}]
    for name in names:
        loads.append(
            rng.choice([{"w": [-3, -8]}, {"at": 1.5, "fx": 2, "fy": -12, "m": 5}])
            | {"member": name}
        )
    for feature, name in zip(features, rng.sample(names, len(features)), strict=True):
        member, end = members[name], rng.choice(["from", "to"])
        if rng.random() < 0.25 and feature != "spring":
            member["hinges"] = [rng.choice(["from", "to"])]
        member |= {
            "rigid": {"EI": "rigid"},
            "release": {"releases": {end: [rng.choice("nv")]}},
            "spring": {"end_springs": rng.choice([{end: 9e3}, {"from": 2e4, "to": 5e3}])},
            "taper": {"EI": rng.choice([[6e4, 2e4], [1e4, 5e4]])},
            "haunch": {"h": 0.4, "haunches": {"from": [1, 0.7], "to": [1.25, 0.6]}},
            "warp": {"h": 0.4, "alpha": 1e-5},
        }.get(feature, {})
        if feature == "warp":
            loads.append({"member": name, "temperature_difference": rng.choice([25, -15])})
        if feature == "parabola":
            part = rng.choice([{}, {"over": [0.5, 3]}])
            loads.append({"member": name, "w": rng.choice([0, [-2, -6]]), "w_mid": -9} | part)
    through = {"through_pins": ["E"]} if "pin" in features else {}
    if through:
        for member in members.values():
            member.pop("hinges", None)
    return structure(nodes, members, supports, loads, **through)


def passes(solution):
    return all(check["passed"] for check in solution["checks"])


def chosen(seed):
    return [FEATURES[seed % 8], *random.Random(seed).sample(FEATURES[:7], seed // 8 % 2)]


@pytest.mark.parametrize("seed", range(96))
def test_the_stiffness_method_agrees_with_a_fine_mesh(seed):
    problem = seeded(seed // 8 + seed, chosen(seed))
    try:
        mesh = FineMesh(problem)
    except MechanismError:
        with pytest.raises(ProblemError) as refusal:
            solve(problem)
        assert refusal.value.code == "unstable"
        return
    solution = solve(problem)
    assert passes(solution)
    assert any("undetermined" in w["message"] for w in solution["warnings"]) != mesh.is_determined
    known = mesh.results if mesh.is_determined else {"displacements": mesh.results["displacements"]}
    assert_agree(flat(solution["results"]), flat(known), 2e-3)


@pytest.mark.parametrize("seed", range(48))
def test_each_hand_method_agrees_or_names_one_that_fits(seed):
    problem = seeded(seed // 8 + seed, chosen(seed))
    for member in problem["members"].values() if seed % 3 else ():
        del member["EA"]
    name = next(iter(problem["members"]))
    find = [
        {"node": "B"},
        {"member": name, "at": 1, "component": "rz"},
        {"member": name, "at": 2, "component": "x"},
    ]
    outcomes = {
        method: outcome(problem | {"method": method, "find": find[seed % 3]})
        for method in EXACT
        if method not in ("sections", "buckling")
    }
    allowed = {"unstable"} if outcomes["stiffness"] == "unstable" else {"checked", "another named"}
    assert {method: found for method, found in outcomes.items() if found not in allowed} == {}


def outcome(problem):
    try:
        return "checked" if passes(solve(problem)) else "a check failed"
    except ProblemError as refusal:
        named = refusal.code == "not-applicable" and "Use “Stiffness method”" in refusal.message
        return (
            "another named"
            if named
            else "unstable"
            if refusal.code == "unstable"
            else refusal.message
        )


@pytest.mark.parametrize("seed", range(24))
def test_one_way_parts_agree_with_trying_every_choice(seed):
    rng = random.Random(seed)
    nodes = {"A": [0, 0], "B": [4, 0], "C": [9, 0], "D": [0, 3], "E": [4, 3], "F": [9, 3]}
    bar = {"type": "truss", "EI": 1e4, "EA": 1e5}
    members = dict.fromkeys(["AB", "BC", "DE", "EF", "AD", "BE", "CF"], bar)
    signs = {name: rng.choice([1, 1, -1]) for name in ("AE", "BD", "BF", "CE")}
    loads = [{"node": n, "fx": rng.uniform(-9, 9), "fy": rng.uniform(-30, 6)} for n in "DEF"]
    held = {"A": "pin", "B": "roller", "C": "roller"}
    # The true state has the least complementary energy of those that keep the signs.
    states = []
    for gone in (out for size in range(4) for out in combinations([*signs, "C"], size)):
        bars = members | {name: bar for name in signs if name not in gone}
        supports = {name: kind for name, kind in held.items() if name not in gone}
        try:
            found = FineMesh(structure(nodes, bars, supports, loads)).results
        except MechanismError:
            continue
        forces = {
            name: found["members"].get(name, {"n": [0]})["n"][0] for name in [*members, *signs]
        }
        push = found["reactions"].get("C", {"fy": 0})["fy"]
        if min(push, *(sign * forces[name] for name, sign in signs.items())) > -1e-7:
            energy = sum(n**2 * math.dist(*map(nodes.get, name)) for name, n in forces.items())
            states.append((energy, forces))
    ways = {
        name: bar | {"only": "tension" if sign > 0 else "compression"}
        for name, sign in signs.items()
    }
    problem = structure(
        nodes, members | ways, held | {"C": {"type": "roller", "pushes": "up"}}, loads
    )
    if not states:
        with pytest.raises(ProblemError, match="unstable under these loads"):
            solve(problem)
        return
    found = {name: member["n"][0] for name, member in solve(problem)["results"]["members"].items()}
    assert found == pytest.approx(min(states, key=lambda state: state[0])[1], abs=1e-6)


def test_a_slack_guy_leaves_its_anchor_unloaded():
    nodes = {"A": [0, 0], "B": [0, 4], "L": [-3, 0], "R": [3, 0]}
    guy = {"type": "truss", "only": "tension"}
    problem = structure(
        nodes,
        {"AB": {"type": "truss"}, "LB": guy, "RB": guy},
        dict.fromkeys("ALR", "pin"),
        [{"node": "B", "fx": 6}],
    )
    results = solve(problem | {"method": "joints"})["results"]
    assert results["slack"] == ["RB"]
    assert results["members"]["LB"]["n"][0] == pytest.approx(10)
    assert results["reactions"]["R"] == {"fx": 0, "fy": 0, "m": 0}


def test_a_beam_lifts_off_and_is_then_a_span_with_an_overhang():
    solution = solve(load_example("lifting-support"))
    assert solution["results"]["lifted"] == ["C"]
    assert solution["results"]["reactions"]["A"]["fy"] == pytest.approx(49 - 13.5 / 7)
    assert solution["answer"].startswith("The structure lifts off at C.")


def test_a_haunched_member_has_the_published_constants():
    # The Portland Cement Association's table, for haunches of 0.3L that double the depth.
    member = {"EI": 1, "h": 1, "haunches": {"from": [3, 2], "to": [3, 2]}}
    turned = span(member, ["pin", "fixed"], [{"node": "A", "m": 1}], 10)
    results = solve(turned)["results"]
    assert results["reactions"]["B"]["m"] == pytest.approx(0.705, abs=6e-4)
    assert 10 / results["displacements"]["A"]["rz"] == pytest.approx(10.85, abs=6e-3)


def test_a_tapered_member_weighs_what_its_volume_does():
    member = {"E": 2e7, "b": 0.3, "h": [0.8, 0.4], "unit_weight": 25}
    reaction = solve(span(member, ["fixed"], []))["results"]["reactions"]["A"]
    assert reaction == pytest.approx({"fx": 0, "fy": 27, "m": 18 * 3 + 9 * 2})


@pytest.mark.parametrize(
    ("defaults", "own"),
    [
        ({"EI": 500}, {"EI": "2EI"}),
        ({"EI": 500}, {"I": "2I"}),
        ({"E": 100, "I": 5}, {"EI": "2 EI"}),
        ({"E": 100, "I": 20}, {"I": "I/2"}),
        ({"E": 6000, "b": 1, "h": 1}, {"I": "2*I"}),
        ({"E": 500}, {"I": "2I"}),
    ],
)
def test_a_multiple_is_of_the_default_member_in_any_units(defaults, own):
    problem = span(own, ["fixed"], [{"node": "B", "fy": -3}], 10, defaults=defaults)
    assert solve(problem)["results"]["displacements"]["B"]["y"] == pytest.approx(-1)
    in_feet = solve(in_other_units(problem, "kip-ft"))["results"]
    assert in_feet["displacements"]["B"]["y"] == pytest.approx(-1 / 0.3048)


@pytest.mark.parametrize("seed", range(16))
def test_a_change_of_units_keeps_the_forces(seed):
    problem = seeded(seed, chosen(seed)) | {"supports": {"A": "fixed", "D": "fixed"}}
    before, after = (solve(p)["results"] for p in (problem, in_other_units(problem, "N-mm")))
    assert after["reactions"]["A"]["m"] == pytest.approx(1e6 * before["reactions"]["A"]["m"], abs=1)


def test_poissons_ratio_stands_for_the_shear_modulus():
    section, loads = {"E": 2.6e6, "b": 0.2, "h": 0.9}, [{"node": "B", "fy": -3}]
    by_ratio, by_modulus = (
        solve(span(section | own, ["fixed"], loads))["results"] for own in ({"nu": 0.3}, {"G": 1e6})
    )
    assert by_ratio["displacements"]["B"] == pytest.approx(by_modulus["displacements"]["B"])


@pytest.mark.parametrize("word", ["rigid", "inf", "∞", " Rigid "])
def test_a_rigid_spring_is_a_support(word):
    problem = span({}, ["fixed", {"ky": word}], [{"member": "AB", "w": -8}])
    assert solve(problem)["results"]["reactions"]["B"]["fy"] == pytest.approx(18)


def test_a_rigid_beam_on_three_supports_is_said_to_be_undetermined():
    problem = {
        "format": 1,
        "kind": "beam",
        "spans": [4, 4],
        "relative_I": "rigid",
        "loads": [{"w": 5}],
    }
    assert "forces in AB and BC undetermined" in solve(problem)["warnings"][0]["message"]
    with pytest.raises(ProblemError, match="no equation finds it"):
        solve(problem | {"method": "force"})


@pytest.mark.parametrize(
    ("name", "static", "kinematic"),
    [
        ("sliding-joints", 0, 5),
        ("scissor-frame", 0, 9),
        ("rigid-girder", 3, 1),
        ("semi-rigid-portal", 3, 5),
    ],
)
def test_the_counts_allow_for_each_feature(name, static, kinematic):
    degrees = solve(load_example(name))["results"]["indeterminacy"]
    assert (degrees["static"], degrees["kinematic"]) == (static, kinematic)


def test_a_jack_levels_mid_span_with_five_eighths_of_the_load():
    problem = load_example("jacked-beam")
    assert solve(problem)["results"]["jack"] == pytest.approx(50)
    lifted = problem | {"EI": 32000, "jack": {"node": "M", "lift": "10 mm"}}
    assert solve(lifted)["results"]["jack"] == pytest.approx(48 * 32000 * 0.01 / 8**3)


def test_a_warm_top_lifts_two_spans_off_their_middle_support():
    curvature = 1.2e-5 * 20 / 0.6
    reaction = solve(load_example("warm-top"))["results"]["reactions"]["B"]["fy"]
    assert reaction == pytest.approx(-3 * 90000 * curvature / 10)


def test_a_quick_parabolic_load_runs_across_the_nodes():
    problem = load_example("parabolic-load") | {"points": [{"at": 1}], "method": "stiffness"}
    assert solve(problem)["results"]["members"]["CB"]["m_max"] == pytest.approx(5 * 9 * 36 / 48)


@pytest.mark.parametrize(
    "method", ["virtual-work", "castigliano", "double-integration", "moment-area", "conjugate-beam"]
)
def test_the_relative_rotation_at_a_hinge(method):
    tip, slope = (8 * 3**4 / 8 + 20 * 3**3 / 3) / 12000, (8 * 3**3 / 6 + 20 * 3**2 / 2) / 12000
    solution = solve(load_example("hinge-rotation") | {"method": method})
    assert solution["results"]["deflection"] == pytest.approx(
        tip / 5 - 8 * 5**3 / 24 / 12000 + slope
    )
    assert passes(solution)


@pytest.mark.parametrize(
    "method", ["force", "least-work", "slope-deflection", "moment-distribution"]
)
def test_a_movement_follows_from_the_methods_own_moments(method):
    problem = load_example("sway-after-force-method") | {"method": method}
    sway = 12 * 4**2 * (2 * 4 + 5) / (12 * 20000)
    assert solve(problem)["results"]["deflection"] == pytest.approx(sway, rel=2e-3)
    # These methods once passed `find` over, so one at fault still stops nothing.
    for find in (["AB"], {"node": "Z"}):
        solution = solve(problem | {"find": find})
        assert solution["warnings"][0]["message"].startswith("No movement was found.")


@pytest.mark.parametrize(
    ("member", "load", "field"),
    [
        ({"releases": {"from": ["v"], "to": ["v"]}}, {}, "members/AB/releases"),
        ({"releases": {"to": ["v", "n"]}}, {}, "members/AB/releases"),
        ({"only": "tension"}, {}, "members/AB/only"),
        ({"EI": [1, 5000]}, {}, "members/AB/EI"),
        ({"EI": [1, 2, 3]}, {}, "members/AB/EI"),
        ({"EI": "2EA"}, {}, "members/AB/EI"),
        ({"h": [1, 2], "I": 3}, {}, "members/AB/h"),
        ({"h": 1, "haunches": {"from": [4, 2], "to": [4, 2]}}, {}, "members/AB/haunches"),
        ({"EI": "rigid", "end_springs": {"to": 5}}, {}, "members/AB/end_springs"),
        ({"E": 1, "b": 1, "h": 1, "G": 1, "nu": 0.2}, {}, "members/AB/nu"),
        ({"alpha": 1e-5}, {"temperature_difference": 5}, "members/AB/h"),
    ],
)
def test_what_cannot_be_meant_is_refused_at_its_field(member, load, field):
    with pytest.raises(ProblemError) as refusal:
        solve(span(member, ["fixed", "fixed"], [{"member": "AB", "w": -1} | load]))
    assert refusal.value.field == field


@pytest.mark.parametrize("method", ["moment-area", "conjugate-beam"])
def test_a_parabolic_load_sags_a_simple_span_by_the_tabled_amount(method):
    loads = [{"member": "AB", "w": 0, "w_mid": -12}]
    find = {"member": "AB", "at": 3}
    solution = solve(span({"EI": 2e4}, ["pin", "roller"], loads, method=method, find=find))
    assert passes(solution)
    assert solution["results"]["deflection"] == pytest.approx(-61 * 12 * 6**4 / 5760 / 2e4)


def test_a_joint_that_can_only_turn_is_named():
    member = {"releases": {"from": ["v"]}}
    with pytest.raises(ProblemError, match="A and B can turn") as refusal:
        solve(span(member, ["pin", "pin"], [{"member": "AB", "w": -2}]))
    assert refusal.value.code == "unstable"


@pytest.mark.parametrize(
    ("name", "asked", "part"),
    [("slack-diagonal", "slack", "BD"), ("lifting-support", "lifted", "C")],
)
def test_the_parts_that_do_not_act_can_be_asked_for(name, asked, part):
    assert solve(load_example(name) | {"ask": [asked]})["answer"].endswith(f" is {part}.")
