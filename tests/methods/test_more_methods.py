"""Kani, three moments, column analogy and the rest, against the stiffness method and tables."""

import itertools
import random

import pytest

from loadpath import solve
from tests.mechanics.comparing import flat
from tests.strength.frames import seeded_frame
from tests.support import assert_lines_recalculate, example, refusal, results


def structure(rng, nodes, pairs, supports, **rest):
    """Any member may be drawn backward."""
    members = {
        a + b: {"from": a, "to": b, "EI": rng.randint(1, 4) * 1e4}
        for pair in pairs
        for a, b in [pair[:: rng.choice([1, 1, -1])]]
    }
    return {
        "format": 1,
        "kind": "structure",
        "nodes": nodes,
        "members": members,
        "supports": supports,
    } | rest


def loaded(rng, problem, sideways=True):
    loads = []
    for name in problem["members"]:
        ways = ["y", "y", "normal", "x", "y-projected"] if sideways else ["y", "normal"]
        choices = [
            {"w": -rng.randint(3, 20)},
            {"w": [-4, -rng.randint(5, 15)], "over": [0.5, 2.5], "direction": rng.choice(ways)},
            {"w": [0, -3], "w_mid": -8},
            {"at": rng.choice([1, 1.5, 2]), "fy": -rng.randint(9, 60), "fx": 6 * sideways},
            {"at": rng.choice([0, 1, 2]), "m": rng.randint(5, 30)},
        ]
        loads += [{"member": name} | load for load in rng.sample(choices, rng.randint(0, 2))]
    node = rng.choice([name for name in problem["nodes"] if name not in problem.get("hinges", ())])
    return problem | {"loads": [*loads, {"node": node, "fx": 8 * sideways, "fy": -11, "m": 13}]}


def beam(rng):
    names, x, nodes = "ABCDEF"[: rng.randint(4, 6)], 0, {}
    for name in names:
        nodes[name], x = [x, 0], x + rng.randint(3, 7)
    held = names[rng.randint(0, 1) :]
    held = held[:-1] if len(held) > 3 and rng.random() < 0.4 else held
    supports = {name: {"type": "roller"} for name in held}
    supports[held[0]]["type"] = rng.choice(["fixed", "pin"])
    supports[held[-1]]["type"] = rng.choice(["fixed", "roller"])
    sinking = rng.choice(held)
    turn = {"rz": 0.001} if supports[sinking]["type"] == "fixed" else {}
    supports[sinking]["settlement"] = {"y": -0.004} | turn
    return loaded(
        rng, structure(rng, nodes, list(itertools.pairwise(names)), supports), sideways=False
    )


def portal(rng, feet=None, **rest):
    nodes = {"A": [0, 0], "B": [rng.choice([0, 1]), 4], "C": [4, rng.choice([4, 6])], "D": [8, 4]}
    nodes["E"] = [8, rng.choice([0, -1])]
    feet = feet or rng.choices(["fixed", "fixed", "pin"], k=2)
    return loaded(
        rng,
        structure(
            rng, nodes, ["AB", "BC", "CD", "DE"], dict(zip("AE", feet, strict=False)), **rest
        ),
    )


def building(rng):
    problem = seeded_frame(3 * rng.randint(0, 99) + 1, "stiffness")
    for member in problem["members"].values():
        del member["EA"]
    return loaded(rng, problem)


def symmetric(rng):
    bays, floors = rng.randint(1, 3), rng.randint(0, 2)
    bays += not floors
    widths = {1: [6], 2: [5, 5], 3: [4, 6, 4], 4: [4, 6, 6, 4]}[bays]
    xs = [sum(widths[:i]) for i in range(bays + 1)]
    nodes = {f"N{i}{j}": [x, 4 * j] for i, x in enumerate(xs) for j in range(floors + 1)}
    pairs = [(f"N{i}{j}", f"N{i}{j + 1}") for i in range(bays + 1) for j in range(floors)]
    pairs += [
        (f"N{i}{j}", f"N{i + 1}{j}") for i in range(bays) for j in range(bool(floors), floors + 1)
    ]
    if bays == 1 and rng.random() < 0.5:
        left, right = pairs.pop()
        nodes["R"] = [3, 4 * floors + 2]
        pairs += [(left, "R"), ("R", right)]
    outer = rng.choice(["fixed", "pin"])
    supports = {f"N{i}0": outer if i in (0, bays) else "pin" for i in range(bays + 1)}
    problem = structure(rng, nodes, pairs, supports, halves=True)
    for member in problem["members"].values():
        member["EI"] = 1e4 * (1 + (member["from"][-1] == member["to"][-1]))
    return loaded(rng, problem)


def truss(rng):
    nodes = {
        name: [3 * i, 0 if i % 2 == 0 else rng.randint(2, 5)] for i, name in enumerate("ABCDE")
    }
    pairs, supports = ["AB", "AC", "BC", "BD", "CD", "CE", "DE"], {"A": "pin", "E": "roller"}
    if rng.random() < 0.4:
        pairs, supports = pairs[1:], {"A": "pin", "B": "pin"}
    problem = structure(rng, nodes, pairs, supports)
    for member in problem["members"].values():
        member |= {"type": "truss", "EA": 10 * member.pop("EI")}
    loads = [{"node": name, "fx": rng.randint(0, 9), "fy": -rng.randint(5, 40)} for name in "CD"]
    return problem | {"loads": [*loads, {"member": [*problem["members"]][2], "misfit": 0.002}]}


def three_hinged(rng):
    problem = portal(rng, ["pin", "pin"], hinges=["C"])
    cut = {"member": rng.choice([*problem["members"]]), "at": 2, "quantity": rng.choice("nvm")}
    return problem | {"internal": cut}


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize(
    ("method", "make"),
    [
        ("three-moment", beam),
        ("kani", beam),
        ("kani", building),
        ("flexibility", beam),
        ("flexibility", portal),
        ("column-analogy", portal),
        ("virtual-displacements", three_hinged),
        ("virtual-displacements", truss),
        ("williot", truss),
        ("slope-deflection", symmetric),
        ("moment-distribution", symmetric),
    ],
)
def test_seeded_structures_agree_with_the_stiffness_method(method, make, seed):
    problem = make(random.Random(seed))
    solution = solve(problem | {"method": method})
    exact = results(
        {key: part for key, part in problem.items() if key not in ("halves", "internal")}
    )
    share = 5e-3 if method == "moment-distribution" else 1e-7
    for key in {"reactions", "displacements"} & solution["results"].keys():
        found, wanted = (flat({key: each[key]}) for each in (solution["results"], exact))
        assert found == pytest.approx(wanted, abs=share * max(map(abs, wanted.values())))
    assert [check for check in solution["checks"] if not check["passed"]] == []
    assert_lines_recalculate(solution)


@pytest.mark.parametrize("method", ["three-moment", "column-analogy", "flexibility"])
def test_a_fixed_beam_in_letters(method):
    fixed = {"format": 1, "kind": "beam", "spans": "L", "left": "fixed", "right": "fixed"}
    fixed["loads"] = [{"type": "uniform", "w": "w"}]
    assert "wL²/12" in solve(fixed | {"method": method})["answer"]


def test_symmetry_is_offered_only_where_it_fits():
    whole = example("symmetric-portal", halves=False)
    assert {"halves": True} in [offer.get("change") for offer in solve(whole)["offers"]]
    uneven = whole | {"column_I": "1, 2"}
    assert {"halves": True} not in [offer.get("change") for offer in solve(uneven)["offers"]]
    assert "not symmetric" in refusal(uneven | {"halves": True}).message


def test_two_cycles_of_a_substitute_frame_by_hand():
    # Each end has DF = 1/3: 36 − 12 + 6 − 2 in the girder, and (36 + 6)/3 in each column.
    floor = {"format": 1, "kind": "substitute-frame", "spans": 6, "below": 6, "above": 6}
    found = results(floor | {"dead": 8, "live": 4})
    assert [found["hogging"]["AB"], found["sagging"]["AB"]] == pytest.approx([28, 26])
    assert [*found["columns"].values()] == pytest.approx([14] * 4)
    assert found["exact"]["hogging"]["AB"] == pytest.approx(36 * 8 / 10)


@pytest.mark.parametrize("seed", range(6))
def test_two_cycles_come_near_the_exact_moments(seed):
    rng = random.Random(seed)
    spans = [rng.randint(4, 7) for _ in range(rng.randint(2, 6))]
    found = results(example("substitute-floor", spans=spans))
    for group, exact in found["exact"].items():
        assert found[group] == pytest.approx(exact, abs=0.04 * max(found["hogging"].values()))


@pytest.mark.parametrize("spans", ["5, 5", "4, 6, 4"])
@pytest.mark.parametrize("at", [0, 2.5, 3, 5])
def test_halves_take_a_load_on_or_beside_the_axis(spans, at):
    problem = solve({"format": 1, "kind": "beam", "spans": spans})["offers"][0]["problem"]
    problem |= {
        "loads": [{"member": "BC", "at": at, "fy": -9, "m": 14}],
        "method": "slope-deflection",
    }
    assert flat(results(problem | {"halves": True})) == pytest.approx(flat(results(problem)))
