import random
from itertools import product

import pytest

import loadpath
from loadpath.calculators.design.rules import CODES, expand
from loadpath.mechanics.polynomials import value_at
from loadpath.problem.load_cases import alternatives
from loadpath.solving import detail_of, in_other_units, solution_of, work_out
from tests.mechanics.random_structures import beam, frame, mixed, stable, truss
from tests.support import assert_lines_recalculate, example, refusal, results


def combine(code, effects, **more):
    return {"kind": "combinations", "code": code, "effects": effects} | more


def nbcc(companion):
    def totals(D, L, S, W, E, **_):
        yield from (1.4 * D, D + E + 0.5 * L + 0.25 * S)
        for dead in (1.25 * D, 0.9 * D):
            yield from (dead + 1.5 * L + other for other in (companion * S, 0.4 * W))
            yield from (dead + 1.5 * S + other for other in (companion * L, 0.4 * W))
            yield from (dead + 1.4 * W + other for other in (0.5 * L, 0.5 * S))

    return totals


def lrfd(D, L, Lr, S, R, W, E):
    yield from (1.4 * D, 1.2 * D + E + L + 0.2 * S, 0.9 * D + W, 0.9 * D + E)
    for roof in (Lr, S, R):
        yield from (1.2 * D + 1.6 * L + 0.5 * roof, 1.2 * D + W + L + 0.5 * roof)
        yield from (1.2 * D + 1.6 * roof + other for other in (L, 0.5 * W))


def asd(D, L, Lr, S, R, W, E):
    yield from (D + L, D + 0.75 * (L + 0.7 * E + S))
    yield from (dead + lateral for dead in (D, 0.6 * D) for lateral in (0.6 * W, 0.7 * E))
    for roof in (Lr, S, R):
        yield from (D + roof, D + 0.75 * (L + 0.6 * W + roof))


def concrete_1993(D, L, W, E, **_):
    yield from (1.4 * D + 1.7 * L, 1.4 * (D + L + E))
    for lateral in (W, 1.1 * E):
        yield from (0.9 * D + 1.3 * lateral, 0.75 * (1.4 * D + 1.7 * L + 1.7 * lateral))


def strength_2020(D, L, Lr, R, W, E, **_):
    yield from (1.4 * D, 1.2 * D + E + L, 0.9 * D + 1.6 * W, 0.9 * D + E)
    for roof in (Lr, R):
        yield from (1.2 * D + 1.6 * L + 0.5 * roof, 1.2 * D + 1.6 * W + L + 0.5 * roof)
        yield from (1.2 * D + 1.6 * roof + other for other in (L, 0.8 * W))


BY_HAND = {
    "nbcc-2010": nbcc(0.5),
    "nbcc-2020": nbcc(1.0),
    "asce-7-10-lrfd": lrfd,
    "asce-7-10-asd": asd,
    "bnbc-1993": concrete_1993,
    "bnbc-2020": strength_2020,
}


@pytest.mark.parametrize("code", BY_HAND)
def test_random_effects_agree_with_brute_force(code):
    rng = random.Random(code)
    for _ in range(15):
        effects = {case: rng.uniform(-50, 50) for case in ("D", "L", "Lr", "S", "R", "W", "E")}
        choices = [
            [v] if case == "D" else [v, 0, -v] if case in "WE" else [v, 0]
            for case, v in effects.items()
        ]
        totals = [
            total
            for values in product(*choices)
            for total in BY_HAND[code](**dict(zip(effects, values, strict=True)))
        ]
        solution = loadpath.solve(combine(code, effects))
        found = solution["results"]
        assert (found["min"], found["max"]) == pytest.approx((min(totals), max(totals)))
        assert_lines_recalculate(solution)


@pytest.mark.parametrize("code", sorted(CODES.keys() - {"own"}))
def test_every_line_of_every_code_reads(code):
    combinations = expand(code, ["D", "L", "W"])
    assert all(each.source and each.factors["D"] > 0 for each in combinations.every)


def test_an_own_line_replaces_the_codes_line_of_that_number():
    own = [{"name": "2", "formula": "1.2d + 2(l or s)"}]
    found = results(combine("asce-7-10-lrfd", {"D": 10, "L": 5, "S": 1}, own_combinations=own))
    assert (found["max"], found["max_factors"]) == (22, {"D": 1.2, "L": 2})


@pytest.mark.parametrize(("code", "greatest"), [("nbcc-2010", 27.5), ("nbcc-2020", 30.5)])
def test_the_editions_differ_in_their_companion_snow(code, greatest):
    found = results(combine(code, {"D": 10, "L": 8, "S": 6, "W": -12}, one_way=True))
    assert (found["max"], found["min"]) == pytest.approx((greatest, -7.8))


@pytest.mark.parametrize(
    ("code", "flag", "by_line"),
    [
        ("asce-7-10-lrfd", "light_floor", {"2": 28, "3": 22, "4": 37, "5": 47}),
        ("bnbc-2020", "light_floor", {"2": 28, "3": 28, "4": 49, "5": 47}),
        ("nbcc-2010", "storage", {"2": 35.5, "3": 22.5, "4": 50.5, "5": 50}),
        ("nbcc-2020", "storage", {"2": 35.5, "3": 27.5, "4": 50.5, "5": 50}),
    ],
)
def test_the_use_of_a_floor_changes_its_companion_factors(code, flag, by_line):
    found = results(combine(code, {"D": 10, "L": 10, "W": 20, "E": 30}, **{flag: True}))
    assert {n: found["by_combination"][n]["max"] for n in by_line} == pytest.approx(by_line)


def test_effects_may_carry_their_own_units():
    problem = combine("nbcc-2010", {"D": "10 kip", "L": 20})
    assert results(problem)["max"] == pytest.approx(1.25 * 44.48222 + 30)
    assert in_other_units(problem, "N-mm")["effects"] == {"D": "10 kip", "L": 20000}
    assert refusal(combine("nbcc-2010", {"D": "1 kN", "L": "1 kN/m"})).field == "effects/L"


def test_wind_can_be_kept_to_one_way():
    found = results(combine("nbcc-2020", {"D": 10, "W": -12}, one_way=True))
    assert (found["min"], found["max"]) == pytest.approx((-7.8, 14))


def test_brackets_multiply_out():
    assert alternatives("১,২D – 0,5(w OR e)") == [{"D": 1.2, "W": -0.5}, {"D": 1.2, "E": -0.5}]
    assert alternatives("0.5[2D ± 4(W or 2E)]") == [
        {"D": 1, "W": 2},
        {"D": 1, "W": -2},
        {"D": 1, "E": 4},
        {"D": 1, "E": -4},
    ]


@pytest.mark.parametrize(
    "formula", ["1.2D +", "D L", "1.2", "(D", "D)", "D + S or W", "1, 2D", "1.2.3D", "D²²/2", "()"]
)
def test_a_bad_formula_is_refused_at_its_field(formula):
    error = refusal(combine("own", {"D": 1}, own_combinations=[{"formula": formula}]))
    assert error.field == "own_combinations/0/formula"


def test_a_load_that_the_code_lacks_is_reported():
    warnings = loadpath.solve(combine("bnbc-2020", {"D": 1, "S": 9}))["warnings"]
    assert "No combination here has S" in warnings[0]["message"]


def test_units_convert_by_the_kind_of_effect():
    moment = in_other_units(example("factored-moment"), "N-mm")
    assert results(moment)["max"] == pytest.approx(131.5e6)
    assert in_other_units(combine("nbcc-2010", {"D": 3}), "kip-ft")["effects"] == {"D": 3}


def test_a_quick_form_passes_its_combinations_through():
    loads = [{"type": "uniform", "w": 13.25}, {"type": "uniform", "w": 16, "case": "L"}]
    problem = {"kind": "beam", "spans": [8], "loads": loads, "combinations": "nbcc-2020"}
    moment = results(problem)["envelope"]["members"]["AB"]["m"]
    assert (moment["max"], moment["max_at"]) == pytest.approx((324.5, 4))


@pytest.mark.parametrize("generator", [beam, frame, truss, mixed])
@pytest.mark.parametrize("seed", range(3))
@pytest.mark.long
def test_envelopes_agree_with_solving_every_combination(generator, seed):
    problem, rng = stable(generator, seed), random.Random(seed)
    for member in problem["members"].values():
        member.setdefault("A", 50)
    for load in problem["loads"]:
        load["case"] = rng.choice("DLW")
    sheet = work_out(problem | {"combinations": "nbcc-2010"})
    assert_lines_recalculate(solution_of(sheet))
    found = sheet.results["envelope"]
    assert detail_of(sheet, f"envelope/{next(iter(found['members']))}")["title"]
    cases = list(sheet.results["cases"])
    solved = [
        work_out(problem | {"factors": dict.fromkeys(cases, 0) | combination.factors})
        for combination in expand("nbcc-2010", cases).every
    ]
    names = [f"case {each.name}: {each.text}" for each in expand("nbcc-2010", cases).every]
    for name, reaction in found["reactions"].items():
        values = [each.results["reactions"][name]["fy"] for each in solved]
        extremes = reaction["fy"]["min"], reaction["fy"]["max"]
        assert extremes == pytest.approx((min(values), max(values)), abs=1e-6)
    for action, name in (("n", "axial"), ("v", "shear"), ("m", "moment")):
        separate = [traces(each, name) for each in solved]
        for label, pieces in traces(sheet, f"envelope-{action}").items():
            member, word = label.rsplit(" ", 1)
            for x in (rng.uniform(0, pieces[-1][1]) for _ in range(12)):
                values = [read(each[member], x) if each else 0 for each in separate]
                expected = max(values) if word == "(greatest)" else min(values)
                assert read(pieces, x) == pytest.approx(expected, abs=1e-6)
                index = next(i for i, piece in enumerate(pieces) if x <= piece[1])
                said = traces(sheet, f"envelope-{action}", "edge")[label]["cases"][index]
                assert values[names.index(said)] == pytest.approx(expected, abs=1e-6)


def traces(sheet, name, part="pieces"):
    items = [item for f in sheet.figures if f.heading["id"] == name for item in f.items]
    return {trace["name"]: trace[part] for item in items for trace in item.get("traces", ())}


def read(pieces, x):
    start, _, *polynomial = next(piece for piece in pieces if x <= piece[1])
    return value_at(polynomial, x - start)
