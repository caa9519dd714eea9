"""Arches against closed forms, and against the stiffness method on many straight pieces."""

import math
import random
from itertools import pairwise

import numpy as np
import pytest

import loadpath
from loadpath.calculators.bridges.arch.form import FORM, read_arch
from loadpath.mechanics.polynomials import value_at
from loadpath.problem.units import SI
from tests.support import assert_lines_recalculate, example, refusal, results, warnings

SECANT = {"hinges": "two", "inertia": "secant"}
SEMICIRCLE = {"shape": "circular", "rise": 20}
CENTRAL = [{"p": 100, "at": 20}]


def arch(**changes):
    return {"kind": "arch", "span": 40, "rise": 8} | changes


@pytest.mark.parametrize(
    ("changes", "thrust"),
    [
        ({"loads": [{"w": 10}]}, 10 * 40**2 / 64),
        ({"loads": [{"w": [0, 10]}]}, 10 * 40**2 / 128),
        ({"loads": [{"w": 0, "w_end": 10}]}, 10 * 40**2 / 128),
        ({"loads": [{"w": 10}], "rise": 9, "right_height": 5}, 10 * 40**2 / (2 * (3 + 2) ** 2)),
        ({"loads": CENTRAL, "tie": "tied", "tie_height": 3}, 100 * 40 / 4 / 5),
        (SECANT | {"loads": CENTRAL}, 25 * 100 * 40 / (128 * 8)),
        (SECANT | {"temperature": 30, "alpha": 1e-5, "EI": 1e6}, 15 * 300 / (8 * 64)),
        (SEMICIRCLE | {"hinges": 2, "loads": CENTRAL}, 100 / math.pi),
        (SEMICIRCLE | {"hinges": 2, "loads": [{"w": 10}]}, 4 * 10 * 20 / (3 * math.pi)),
    ],
)
def test_thrust_has_its_closed_form(changes, thrust):
    assert results(arch(**changes))["thrust"] == pytest.approx(thrust, rel=1e-10)


def test_greatest_moments_have_their_closed_forms():
    found = results(arch(loads=[{"p": 100, "at": 10}]))
    assert found["max_sagging"] == pytest.approx({"m": 0.1875 * 100 * 20, "x": 10})
    assert found["max_hogging"] == pytest.approx({"m": -100 * 40 / 32, "x": 30})
    found = results(arch(**SEMICIRCLE, loads=[{"w": 10}]))
    assert found["max_hogging"] == pytest.approx({"m": -10 * 400 / 8, "x": 20 - 10 * 3**0.5})


@pytest.mark.parametrize("changes", [{}, SECANT, {"hinges": 2}, {"right_height": -3}])
def test_a_parabola_under_uniform_load_does_not_bend(changes):
    solution = loadpath.solve(arch(loads=[{"w": 10}], sections=[7], **changes))
    assert "no moment" in solution["answer"]
    assert [solution["results"]["sections"][0][key] for key in "mv"] == [0, 0]
    assert [figure["id"] for figure in solution["figures"]] == ["reactions", "axial"]


def test_the_examination_question():
    section = results(example("three-hinged-arch"))["sections"][0]
    assert [section[key] for key in "mvn"] == pytest.approx([36, -11.64171, -46.56684])


def random_arch(seed):
    rng = random.Random(seed)
    pick = lambda low, high: round(rng.uniform(low, high), 1)  # noqa: E731
    start, at = pick(0, 20), pick(2, 38)
    problem = arch(shape=rng.choice(["parabolic", "circular"]), rise=pick(6, 15))
    problem["loads"] = [
        {"p": pick(-20, 90), "at": at},
        {"w": [pick(-3, 9), pick(0, 9)], "over": [start, start + pick(3, 20)]},
    ]
    problem["sections"] = [at, pick(1, 39)]
    problem |= rng.choice(
        [
            {},
            SEMICIRCLE,
            {"right_height": pick(-3, 4)},
            {"tie": "tied", "right_height": pick(-3, 4)},
            {"tie": "tied", "tie_height": pick(1, 3)},
        ]
    )
    if rng.random() < 0.5:
        problem["horizontal_loads"] = [{"p": pick(-40, 40), "at": pick(1, 39)}]
    if seed % 2:
        return problem | rng.choice([{}, {"hinge_at": pick(12, 28)}])
    problem |= {"hinges": 2, "inertia": rng.choice(["constant", "secant"]), "EI": 2e5}
    problem |= rng.choice([{}, {"EA": 1e5}]) | rng.choice([{}, {"temperature": 40, "alpha": 1e-4}])
    return problem | ({"tie_EA": 5e4} if "tie" in problem else {})


def as_frame(model, places):
    """Straight pieces between points on the rib."""
    elastic, nodes = model.elastic, {f"N{i}": [x, model.rib.y(x)] for i, x in enumerate(places)}
    name = dict(zip(places, nodes, strict=True))
    members, loads = {}, []
    for i, (a, b) in enumerate(pairwise(places)):
        cos = (b - a) / math.dist(nodes[name[a]], nodes[name[b]])
        members[f"M{i}"] = {
            "from": name[a],
            "to": name[b],
            "EI": 2e5 / (cos if elastic.secant else 1),
        }
        members[f"M{i}"] |= {"E": 1, "A": elastic.ea or 1e10, "alpha": 1e-4}
        for w, over in model.beam.spreads:
            if over[0] <= a < over[1]:
                ends = [-float(np.interp(x, over, w)) for x in (a, b)]
                loads.append({"member": f"M{i}", "w": ends, "direction": "y-projected"})
        if elastic.temperature:
            loads.append({"member": f"M{i}", "temperature": elastic.temperature})
    loads += [{"node": name[at], "fy": -p} for p, at in model.beam.forces]
    loads += [{"node": name[at], "fx": p} for p, at in model.pushes]
    if model.tie is not None:
        first, last = (name[x] for x in model.ends)
        members["tie"] = {"from": first, "to": last, "type": "truss", "E": 1, "A": 5e4}
    supports = {"N0": "pin", name[40]: "pin" if model.tie is None else "roller"}
    hinges = [name[model.hinge]] if model.hinge else []
    frame = {"nodes": nodes, "members": members, "supports": supports, "loads": loads}
    return {"kind": "structure", "hinges": hinges} | frame


@pytest.mark.parametrize("seed", range(24))
def test_a_random_arch_agrees_with_the_stiffness_method(seed):
    problem = random_arch(seed)
    solution, model = loadpath.solve(problem), read_arch(FORM.read(problem, SI))
    found = solution["results"]
    assert assert_lines_recalculate(solution)
    assert all(check["passed"] for check in solution["checks"])
    stops = [*model.stops, model.hinge or 0, *problem["sections"]]
    places = model.rib.divided(90, stops)
    exact = results(as_frame(model, places))
    close = {"abs": 1e-3 * model.size}
    assert exact["reactions"]["N0"]["fy"] == pytest.approx(found["reactions"]["left"], **close)
    if model.tie is not None:
        assert exact["members"]["tie"]["n"][0] == pytest.approx(found["tie_force"], **close)
    assert found["thrust"] == pytest.approx(model.thrust)
    inward = found["reactions"]["left_horizontal"]
    assert exact["reactions"]["N0"]["fx"] == pytest.approx(inward, **close)
    for section in found["sections"]:
        i = places.index(section["x"])
        for piece, end, side in ((i, 0, ""), (i - 1, 1, "_left")):
            forces = exact["members"][f"M{piece}"]
            m, v, n = (forces[key][end] for key in "mvn")
            a, b = places[piece : piece + 2]
            chord = math.atan2(model.rib.y(b) - model.rib.y(a), b - a)
            turned = complex(n, -v) * np.exp(1j * (chord - math.radians(section["slope"])))
            assert section["m"] == pytest.approx(m, abs=2e-3 * model.size)
            ours = [section["n" + side], section["v" + side]]
            assert ours == pytest.approx([turned.real, -turned.imag], **close)

    sweep = [model.at("m", x) for x in np.linspace(0, 40, 801)]
    assert found["max_hogging"]["m"] - 1e-7 <= min(sweep)
    assert max(sweep) <= found["max_sagging"]["m"] + 1e-7
    for figure, action in zip(solution["figures"][1:], "mvn", strict=True):
        diagram = next(item for item in figure["items"] if item["type"] == "diagram")
        for start, end, *polynomial in diagram["traces"][0]["pieces"]:
            drawn, x = value_at(polynomial, 0.3 * (end - start)), 0.7 * start + 0.3 * end
            assert drawn == pytest.approx(model.at(action, x), abs=1e-4 * diagram["largest"])


@pytest.mark.parametrize("seed", range(12))
def test_an_ordinate_is_the_effect_of_a_unit_load_there(seed):
    problem = random_arch(seed)
    lines = results(problem)["influence"]["sections"][0]
    bare = {k: v for k, v in problem.items() if k not in ("horizontal_loads", "temperature")}
    for index, (a, _) in enumerate(lines["m"]):
        section = results(bare | {"loads": [{"p": 1, "at": a}]})["sections"][0]
        side = "_left" if index and lines["m"][index - 1][0] == a else ""
        direct = [section["m"], section["v" + side], section["n" + side]]
        assert [lines[key][index][1] for key in "mvn"] == pytest.approx(direct, abs=1e-7)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"shape": "circular", "rise": 21}, "rise"),
        ({"right_height": 8}, "right_height"),
        ({"hinge_at": 40}, "hinge_at"),
        ({"tie": "tied", "tie_height": 6, "hinge_at": 5}, "hinge_at"),
        ({"tie": "tied", "tie_height": 8}, "tie_height"),
        ({"hinges": 2, "EA": 1e6}, "EI"),
        ({"sections": [41]}, "sections"),
        ({"loads": [{"p": 5}]}, "loads/0/at"),
        ({"loads": [{"p": 5, "w": 2}]}, "loads/0/type"),
        ({"loads": [{"w": 5, "over": [9, 3]}]}, "loads/0/over"),
    ],
)
def test_bad_input_is_refused_beside_its_field(changes, field):
    assert refusal(arch(**changes)).field == field


def test_a_tie_in_compression_is_pointed_out():
    assert "strut" in warnings(arch(tie="tied", loads=[{"w": -2}]))


@pytest.mark.parametrize(
    "rib", [{"shape": "circular"}, {"shape": "parabolic", "inertia": "secant"}]
)
def test_the_closed_form_above_a_raised_tie_is_the_tabled_integral(rib):
    problem = example("tied-arch", **rib)
    tabled = read_arch(FORM.read(problem, SI)).thrust
    assert results(problem)["thrust"] == pytest.approx(tabled, rel=1e-10)


def test_a_peak_beside_a_support_says_where_it_is():
    arch = {"kind": "arch", "span": 20, "rise": 10, "shape": "circular", "loads": [{"w": 20}]}
    axial = next(figure for figure in loadpath.solve(arch)["figures"] if figure["id"] == "axial")
    (diagram,) = (item for item in axial["items"] if item["type"] == "diagram")
    at_a, peak, *_ = (text for _, _, text, *_ in diagram["traces"][0]["marks"])
    # N = wR (cos² φ + ½ sin φ) is greatest where sin φ = ¼.
    assert (at_a, peak) == ("−200", "−212.5 at x = 0.3175 m")
