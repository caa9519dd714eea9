"""Each number and sense word in a structure's answer agrees with its `results`."""

import re

import pytest

from loadpath import ProblemError, solve
from loadpath.methods import METHODS
from tests.fuzz.problems import drawing_of, problem_of
from tests.support import calculate

KINDS = [
    "beam",
    "frame",
    "truss",
    "structure",
    "building-frame",
    "braced-truss",
    "bent",
    "determinacy",
]
SEEDS = range(40)
_NUMBER = r"(−?\d[\d.]*(?:×10[⁻⁰¹²³⁴-⁹]+)?)"
_VALUE = rf"{_NUMBER}(?: ([^\s,]*[^\s,.]))?"
_PLACE = rf"(?:at \S+ in (\S+?)|in (\S+?), {_NUMBER} \w+ from \S+?)"
_SIGNS = {"tension": 1, "T": 1, "up": 1, "right": 1, "anticlockwise": 1, "further apart": 1}
_PER_UNIT = {"mm": {"m": 1000}, "in": {"ft": 12}}


class Claims:
    """Each method takes the words that it checks out of the answer."""

    def __init__(self, problem, solution):
        self.problem, self.results, self.text = problem, solution["results"], solution["answer"]
        self.members, self.length = self.results.get("members", {}), solution["units"].split("-")[1]
        sizes = [abs(v) for m in self.members.values() for v in (*m["n"], *m["v"])]
        self.noise = 1e-7 * max(sizes, default=0)

    def take(self, pattern):
        found = [match.groups() for match in re.finditer(pattern, self.text)]
        self.text = re.sub(pattern, "", self.text)
        return found

    def same(self, text, value, unit=""):
        value *= _PER_UNIT.get(unit, {}).get(self.length, 1)
        assert calculate(text) == pytest.approx(value, rel=6e-3, abs=self.noise)

    def peak(self, name):
        return max(self.members[name]["m_max"], -self.members[name]["m_min"])

    def forces(self):
        largest = max(map(self.peak, self.members), default=0)
        for size, _, end, inside, _at in self.take(
            rf"bending moment is {_VALUE}, {_PLACE}\.(?!\S)"
        ):
            self.same(size, largest)
            self.same(size, self.peak(end or inside))
        for size, _, sense, end, inside, at in self.take(
            rf"{_VALUE} (sagging|hogging) \({_PLACE}\)"
        ):
            name, sign = (
                end or inside,
                self.rightward(end or inside) * (1 if sense == "sagging" else -1),
            )
            key = "m_max" if sign > 0 else "m_min"
            self.same(size, sign * self.members[name][key])
            if at:
                self.same(at, self.members[name][f"{key}_at"])
        # `results` has the ends of each member, and a load along it may make more between them.
        for size, _ in self.take(rf"largest shear is {_VALUE}"):
            self.at_least(size, [abs(v) for member in self.members.values() for v in member["v"]])
        for sense, size, _, name in self.take(
            rf"largest (tension|compression) is {_VALUE}, in (\S+)\."
        ):
            sign = _SIGNS.get(sense, -1)
            self.at_least(size, [sign * n for member in self.members.values() for n in member["n"]])
            if not self.is_loaded(name):
                self.same(size, sign * self.members[name]["n"][0])
        for name, size, _, sense in self.take(rf"(\S+) = {_VALUE} \(([TC])\)"):
            for n in self.members[name]["n"]:
                self.same(size, _SIGNS.get(sense, -1) * n)
        for (name,) in self.take(r"(\S+) = 0\b"):
            assert self.members[name]["n"] == [0, 0]
        for name, *_ in self.take(
            rf"(\S+) varies from (?:{_VALUE} \([TC]\)|0) to (?:{_VALUE} \([TC]\)|0)"
        ):
            assert self.is_loaded(name)
        if self.take("(No member carries any force)"):
            assert (largest, self.noise) == (0, 0)

    def at_least(self, text, values):
        assert calculate(text) >= max(values) * (1 - 6e-3) - self.noise

    def is_loaded(self, name):
        return (
            self.problem["kind"] != "structure"
            or name in str(self.problem.get("loads"))
            or "unit_weight" in str(self.problem)
        )

    def rightward(self, name):
        if self.problem["kind"] != "structure":
            return 1
        member, nodes = self.problem["members"][name], self.problem["nodes"]
        return 1 if float(nodes[member["to"]][0]) > float(nodes[member["from"]][0]) else -1

    def movements(self):
        ways = "up|down|left|right|anticlockwise|clockwise|closer|further apart"
        for size, unit, way in self.take(
            rf"^(?:Under .*?: )?(?:Node|The end|The point).*? (?:move|turn)s? {_VALUE} ({ways})"
            rf"(?:, relative to \S+)?\."
        ):
            self.same(size, _SIGNS.get(way, -1) * self.results["deflection"], unit)
        if self.take(r"^(?:Under .*?: )?(Node|The end|The point).*? do(?:es)? not (?:move|turn)"):
            assert self.results["deflection"] == 0
        for size, unit, way in self.take(rf"greatest deflection is {_VALUE} (up|down), .*"):
            found = {
                name: self.rightward(name) * m["deflection"] for name, m in self.members.items()
            }
            assert any(
                calculate(size)
                == pytest.approx(
                    _SIGNS.get(way, -1) * value * _PER_UNIT.get(unit, {}).get(self.length, 1),
                    rel=6e-3,
                )
                for value in found.values()
                if abs(value) > 0.999 * max(map(abs, found.values()))
            )
        for size, unit, rigid in self.take(rf"roof drifts {_VALUE}(, with rigid girders)?"):
            self.same(size, abs(self.results["drift"]["roof" if rigid else "unit_load_roof"]), unit)

    def limits(self):
        for key, words in [
            ("collapse_factor", "(?:collapses at|For) a load factor of"),
            ("required_strength", "it needs [MN]‹p› ="),
            ("buckling_factor", "buckles at a load factor of"),
        ]:
            for (size,) in self.take(rf"{words} {_NUMBER}"):
                self.same(size.rstrip("."), self.results[key])
        for size, _, name in self.take(rf"\S+ is {_VALUE} from \S+, in (\S+)\."):
            places = [hinge["at"] for hinge in self.results["hinges"] if hinge["member"] == name]
            self.same(size, min(places, key=lambda at: abs(at - calculate(size))))
        for (places,) in self.take(r"It yields at (.*?)\.(?!\S)"):
            assert sorted(re.findall(r"bar ([^\s,]+)", places)) == sorted(self.results["yielded"])
        for size, _ in self.take(rf"To first order, the largest moment is {_VALUE}"):
            first = solve(self.problem | {"method": "stiffness"})["results"]["members"].values()
            self.same(size, max(max(each["m_max"], -each["m_min"]) for each in first))

    def joints(self):
        for name, parts in self.take(r"Joint (\S+) moves furthest: (.*)"):
            for size, unit, way in re.findall(rf"{_VALUE} (left|right|up|down)", parts):
                moved = self.results["displacements"][name]["y" if way in ("up", "down") else "x"]
                self.same(size, _SIGNS.get(way, -1) * moved, unit)
        for (sentence,) in self.take(r"The (?:moment|shear|axial force) (?:in|at) .* is (.*)"):
            size = calculate(re.match(_NUMBER, sentence)[1].rstrip("."))
            assert abs(size) == pytest.approx(abs(self.results["internal"]), rel=6e-3)

    def others(self):
        maxima = self.results.get("maxima")
        pattern = (
            rf"up to {_VALUE} sagging, {_VALUE} hogging and {_VALUE} of shear\. "
            rf"Columns carry up to {_VALUE} and {_VALUE}"
        )
        for found in self.take(pattern):
            wanted = [maxima[f"girder_{key}"] for key in ("sagging", "hogging", "shear")]
            wanted += [
                max(maxima[f"exterior_{key}"], maxima[f"interior_{key}"])
                for key in ("axial", "moment")
            ]
            for text, value in zip(found[::2], wanted, strict=True):
                self.same(text, value)
        for static, kinematic in self.take(
            r"static degree is (\d+) and the kinematic degree is (\d+)"
        ):
            self.same(static, self.results["indeterminacy"]["static"])
            self.same(kinematic, self.results["indeterminacy"]["kinematic"])
        for word, low, high, _ in self.take(
            rf"(moment|shear|axial force) from {_NUMBER} to {_VALUE}"
        ):
            ranges = [
                member.get("mvn"["msa".index(word[0])])
                for member in self.results["envelope"]["members"].values()
            ]
            self.same(low, min(each["min"] for each in ranges if each))
            self.same(high, max(each["max"] for each in ranges if each))
        for size, _ in self.take(rf"Each column takes {_VALUE} at its hinge"):
            if not self.problem.keys() & {"windward_wall", "leeward_wall"}:
                for reaction in self.results["reactions"].values():
                    self.same(size, abs(reaction["fx"]))
        self.take(r"^(?:Under|BNBC|NBCC|ASCE) .*?: |The working solves .*")


def check(problem):
    try:
        solution = solve(problem)
    except ProblemError:
        return False
    if re.search(
        "[ ,]",
        "".join(
            [
                *solution["results"].get("members", ()),
                *solution["results"].get("displacements", ()),
                *problem.get("nodes", ()),
            ]
        ),
    ):
        return False
    claims = Claims(problem, solution)
    try:
        claims.movements()
        claims.others()
        claims.joints()
        claims.limits()
        claims.forces()
    except (KeyError, ValueError):
        # Names and coordinates that are spelt loosely are read by the solver alone.
        if problem["kind"] == "structure" and "title" in problem:
            return False
        raise
    assert not re.search(r"\d|sagging|hogging|tension|compression", claims.text), claims.text
    return True


@pytest.mark.parametrize(
    ("make", "name"),
    [(problem_of, kind) for kind in KINDS] + [(drawing_of, method) for method in METHODS],
)
def test_the_answer_agrees_with_the_results(make, name, sample):
    assert sum(check(make(name, seed)) for seed in sample(SEEDS, 2)) > 0
