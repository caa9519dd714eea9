"""Each number and sense word in the answer of a load or design calculator agrees with `results`."""

import re

import pytest

from loadpath import ProblemError
from loadpath.codes.steel.shapes import is_metric
from loadpath.problem.units import FORCE, LENGTH, LINE_LOAD, MOMENT, PRESSURE, SYSTEMS
from tests.fuzz.problems import problem_of
from tests.loads.variants import KINDS, PROBLEMS, outcome, variants
from tests.support import calculate, lookup

NUMBER = r"−?\d[\d.]*(?<!\.)(?:×10[⁻⁰¹²³⁴-⁹]+)?"
PSF = 0.04788025898


class Answer:
    """Each claim takes its words out of the sentence. No number may be left over."""

    def __init__(self, solution):
        self.text, self.results = solution["answer"], solution["results"]
        self.units = SYSTEMS[solution["units"]]

    def says(self, words, holds=True):
        assert (words in self.text) == bool(holds), (words, self.text)
        self.text = self.text.replace(words, "", 1)

    def quotes(self, words, value, unit=""):
        """`value` may be the path of a result. `#` in the words stands for it and its unit."""
        value = lookup(self.results, value) if isinstance(value, str) else value
        if unit == PRESSURE and self.units.is_us:
            value, unit = value * self.units.size(PRESSURE) / PSF, "psf"
        label = unit if isinstance(unit, str) else self.units.label(unit)
        before, after = map(re.escape, words.split("#"))
        found = re.search(f"{before}({NUMBER}) ?{re.escape(label)}{after}", self.text)
        assert found, (words, label, self.text)
        assert calculate(found[1]) == pytest.approx(value, rel=5.1e-3, abs=0), (words, self.text)
        self.text = self.text.replace(found[0], "…", 1)

    def forget(self, pattern):
        self.text = re.sub(pattern, "", self.text)


def wind(answer, found):
    if "zones" in found:
        answer.quotes("carry # in the end zone", "zones/A", PRESSURE)
        answer.quotes("# elsewhere", "zones/C", PRESSURE)
    if "building_forces" in found:
        if "frame_total" in found:
            answer.quotes("# on one frame", sum(found["frame_forces"]), FORCE)
        answer.quotes("# on the building", sum(found["building_forces"]), FORCE)
        answer.quotes("moment is #", "overturning_moment", MOMENT)
    else:
        cases = [value for case in found["surfaces"].values() for value in case.values()]
        net = [p for value in cases for p in (value if isinstance(value, list) else [value])]
        answer.quotes("pressures of up to #", max(0, *net), PRESSURE)
        answer.quotes("suctions of up to #", -min(0, *net), PRESSURE)
        force = found["building_total"]
        words = "building is #, against the wind" if force < 0 else "building with #"
        answer.quotes(words, abs(force), FORCE)
    if "comparison" in found:
        answer.quotes("BNBC 1993 gives #", "comparison/bnbc-1993", FORCE)
        answer.quotes("BNBC 2020 #", "comparison/bnbc-2020", FORCE)
    answer.forget("Only the BNBC.*")


def seismic(answer, found):
    answer.forget("Only the BNBC.*")
    answer.quotes("T = #", "period", "s")
    if "base_shear" in found:
        answer.quotes("is V = #", sum(found["forces"]) + found["top_force"], FORCE)
    else:
        answer.quotes("#% of the seismic weight", 100 * found["shear_ratio"])
    if category := found.get("design_category"):
        key = "Sa" if "Sa" in found["coefficients"] else "Cs"
        answer.quotes(f"from {key[0]}‹{key[1]}› = #", f"coefficients/{key}")
        answer.says(f"The design category is {category}.")
    elif found.get("top_force"):
        answer.quotes("F‹t› = # of it at the roof", "top_force", FORCE)
    elif "forces" in found:
        answer.says("no extra force at the roof")
    else:
        answer.quotes("from C = #", "coefficients/C")
    answer.says("needs only F‹x› = 0.01 w‹x›", category == "A")
    if "category_a" in found:
        answer.quotes("# in all", sum(found["weights"]) / 100, FORCE)
    if other := found.get("comparison"):
        answer.quotes(f"Under BNBC {other['code'][-4:]}, V = #", other["base_shear"], FORCE)
        answer.quotes("the 2020 shear is # times the 1993 one", other["ratio"])


def snow(answer, found):
    answer.quotes("balanced snow load is #", "balanced", PRESSURE)
    if found.get("pm", 0) > found["balanced"]:
        answer.quotes("minimum load, #, governs", "pm", PRESSURE)
    if "line_load" in found:
        answer.quotes("beam carries #", "line_load", LINE_LOAD)


def live_load(answer, found):
    if "I" in found:
        answer.quotes("impact factor is #", "I")
        if "force" in found:
            answer.quotes("the load is #", "force", FORCE)
        return
    answer.quotes("# on the member", "force", FORCE)
    if "levels" not in found:
        answer.quotes("roof live load is #", "reduced", PRESSURE)
        return
    answer.quotes("Under # floor", len(found["levels"]))
    how = "is reduced to" if found["reduced"] < found["Lo"] else "stays at"
    answer.quotes(f"{how} #", "reduced", PRESSURE)
    if "partitions" in found:
        answer.quotes("partitions add #", "partitions", PRESSURE)
    if len(found["levels"]) > 1:
        answer.quotes("one floor it is #", "levels/0/reduced", PRESSURE)
    elif "line_load" in found:
        answer.quotes("# along its span", "line_load", LINE_LOAD)


def load_takeoff(answer, found):
    if found.get("action") == "one-way":
        answer.quotes("one-way, and puts # on each long beam", "beams/long/peak", LINE_LOAD)
    elif "action" in found:
        answer.quotes("two-way, and its load peaks at #", "beams/long/peak", LINE_LOAD)
        for side in ("short", "long"):
            answer.quotes(f"# on a {side}", f"beams/{side}/for_moment", LINE_LOAD)
    if "action" in found:
        if found["line_load"]:
            answer.quotes("also carries #", "line_load", LINE_LOAD)
        if found["point_load"]:
            answer.quotes("point load on a beam is #", "point_load", FORCE)
        return
    for name, words, unit in (("line", "carries #", LINE_LOAD), ("point", " of #", FORCE)):
        if cases := found[f"{name}_loads"]:
            answer.quotes(words, f"{name}_load", unit)
        for case in cases if len(cases) > 1 else ():
            answer.quotes(f"{case}\N{NO-BREAK SPACE}#", cases[case])
    answer.forget(r"\d+ point loads")


def lateral_pressure(answer, found):
    answer.says("there is no thrust", not found["force"])
    if found["force"]:
        answer.quotes("thrust is #", "force", LINE_LOAD)
        answer.quotes("acting # above the base", "height", LENGTH)
        answer.quotes("about the base is #", found["force"] * found["height"], MOMENT)


def combinations(answer, found):
    for key, word in (("max", "greatest"), ("min", "least")):
        pattern = f"The {word} effect is ({NUMBER}) ?(.*?), from case (.*?): (.*?)\\.(?: |$)"
        sentence = re.search(pattern, answer.text)
        unit = PRESSURE if sentence[2] == "psf" else sentence[2]
        answer.quotes(f"{word} effect is #", key, unit)
        assert sentence[3] == found[f"{key}_combination"]
        terms = re.findall(r"(− )?([\d.e-]*)([A-Z]\w*)", sentence[4])
        factors = {case: (-1 if sign else 1) * float(size or 1) for sign, size, case in terms}
        assert factors == pytest.approx(found[f"{key}_factors"], rel=1e-5)
        answer.says(f"from case {sentence[3]}: {sentence[4]}")


def beam_design(answer, found):
    answer.quotes("shear is #", "shear", FORCE)
    answer.quotes("the moment #", "moment", MOMENT)
    answer.says("No W shape passes", not found["lightest"])
    if found["lightest"]:
        answer.says(f"The lightest shape that passes is {found['lightest'][0]}.")
    if "check" in found:
        verdict = "passes" if found["check"]["passes"] else "fails in"
        answer.says(re.match(f"W[\\d.x]+ {verdict}", answer.text)[0])
    metric, metres = is_metric(answer.units), answer.units.size(LENGTH)
    sizes = ((1e-6, "×10³ mm³"), (1e-6, "×10⁶ mm⁴"))
    (cube, modulus), (fourth, inertia) = (
        sizes if metric else ((0.0254**3, "in³"), (0.0254**4, "in⁴"))
    )
    symbol = "Z" if "required_Z" in found else "S"
    answer.quotes(f"{symbol} ≥ #", found[f"required_{symbol}"] * metres**3 / cube, modulus)
    if found["required_I"]:
        answer.quotes("I ≥ #", found["required_I"] * metres**4 / fourth, inertia)


def floor_framing(answer, found):
    members = found["members"]
    for mark, member in members.items():
        answer.says(f"{[*member['lightest'], 'none'][0]} for {mark}")
    checks = {mark: each["check"]["passes"] for mark, each in members.items() if "check" in each}
    answer.says("Each assumed shape passes", checks and all(checks.values()))
    failing = set(re.findall(r"\b[BG]\d+", answer.text))
    assert failing == {mark for mark, passes in checks.items() if not passes}
    answer.forget(r"The assumed W[\d.x]+ fails|\b[BG]\d+")


CLAIMS = {kind: globals()[kind.replace("-", "_")] for kind in KINDS}


def assert_true_answers(problems):
    solutions = [found for found in map(outcome, problems) if not isinstance(found, ProblemError)]
    assert solutions
    for solution in solutions:
        answer = Answer(solution)
        CLAIMS[solution["kind"]](answer, answer.results)
        assert not re.search(r"\d", answer.text), answer.text


@pytest.mark.parametrize("kind", KINDS)
def test_the_answer_to_a_seeded_problem_agrees_with_its_results(kind, sample):
    assert_true_answers(problem_of(kind, seed) for seed in sample(range(150), 3))


@pytest.mark.parametrize("name", PROBLEMS)
@pytest.mark.long
def test_the_answer_agrees_whichever_field_is_changed(name):
    assert_true_answers(variant for *_, variant in variants(PROBLEMS[name]))


def test_the_answer_names_every_member_of_a_large_floor():
    loads = [{"line": line, "p": 10 + line} for line in range(1, 13)]
    floor = PROBLEMS["floor-framing"] | {"spacing": 0.75, "point_loads": loads}
    assert_true_answers([floor])


def test_a_force_against_the_wind_is_not_called_a_push():
    shed = PROBLEMS["shed-wind"] | {"overrides": {"Cpe_windward_wall": -2}}
    assert outcome(shed)["results"]["building_total"] < 0
    assert_true_answers([shed])
