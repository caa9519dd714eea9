"""Problems worked as on paper, without the solver, and then handed in."""

import random

import pytest

from loadpath.practice.judging import judged
from loadpath.practice.worksheet import Worksheet
from loadpath.solving import work_out
from tests.support import example

SEEDS = range(25)


def three_figures(value):
    return f"{value:#.3g}".rstrip(".")


def one_decimal(value):
    return f"{value:.1f}"


class Paper:
    """Each value is rounded as it is written down, and used as written."""

    def __init__(self, problem, rounding=three_figures):
        self.worksheet = Worksheet(work_out(problem))
        self.rounding = rounding
        self.entries = {}

    def write(self, label, value, rounding=None):
        text = (rounding or self.rounding)(value)
        for blank in self.worksheet.blanks:
            if blank.label == label:
                self.entries[blank] = text
        return float(text)

    def refused(self):
        """Handed in together, and then each alone."""
        assert len(self.entries) > 8
        typed = {blank.key: text for blank, text in self.entries.items()}
        return [
            (blank.label, self.entries[blank], blank.text)
            for attempt in (typed, *({key: text} for key, text in typed.items()))
            for blank, verdict in judged(self.worksheet, attempt).items()
            if verdict.state != "right" and "rounding may explain" not in verdict.message
        ]


@pytest.mark.parametrize("rounding", [three_figures, one_decimal])
@pytest.mark.parametrize("seed", SEEDS)
def test_a_moment_distribution(seed, rounding):
    draw = random.Random(seed)
    spans = [draw.choice([5, 5.5, 6, 7, 7.5, 9]) for _ in range(3)]
    loads = [draw.randrange(17, 45) for _ in spans]
    problem = example(
        "two-span-beam",
        method="moment-distribution",
        spans=spans,
        right="fixed",
        loads=[{"type": "uniform", "w": w, "span": n} for n, w in enumerate(loads, 1)],
    )
    paper = Paper(problem, rounding)
    sums, factors, stiffness = {}, {}, {}
    for end, span, w in zip(("AB", "BC", "CD"), spans, loads, strict=True):
        for name, sign in ((end, -1), (end[::-1], 1)):
            sums[name] = paper.write(f"{name}, FEM", sign * w * span**2 / 12)
            stiffness[name] = float(three_figures(1 / span))
    joints = [("BA", "BC"), ("CB", "CD")]
    for joint in joints:
        for end in joint:
            share = stiffness[end] / sum(stiffness[each] for each in joint)
            factors[end] = paper.write(f"{end}, DF", share, three_figures)
    row = dict(sums)
    for cycle in ("", " (2)", " (3)", " (4)", " (5)"):
        balance = {
            end: paper.write(f"{end}, Bal{cycle}", -factors[end] * sum(row[e] for e in joint))
            for joint in joints
            for end in joint
        }
        row = dict.fromkeys(sums, 0)
        for end, moment in balance.items():
            sums[end] += moment
            if cycle != " (5)":
                row[end[::-1]] = paper.write(f"{end[::-1]}, CO{cycle}", moment / 2)
                sums[end[::-1]] += row[end[::-1]]
    for end, moment in sums.items():
        paper.write(f"{end}, Σ", moment)
    assert paper.refused() == []


@pytest.mark.parametrize("seed", SEEDS)
def test_the_portal_method(seed):
    draw = random.Random(seed)
    bays = draw.sample(range(16, 33), 3)
    heights, loads = draw.sample(range(11, 19), 2), draw.sample(range(7, 24), 2)
    paper = Paper(example("portal-method", bays=bays, storeys=heights, lateral=loads))
    above, axial = 0, [0] * 4
    for level in (2, 1):
        shear = paper.write(f"V‹C{level}.1›", sum(loads[level - 1 :]) / 6)
        paper.write(f"V‹C{level}.2›", 2 * shear)
        column = paper.write(f"M‹C{level}.1›", shear * heights[level - 1] / 2)
        girder = paper.write(f"M‹G{level}.1›", column + above)
        above = column
        shears = [paper.write(f"S‹G{level}.{n}›", 2 * girder / b) for n, b in enumerate(bays, 1)]
        for n, (left, right) in enumerate(zip([0, *shears], [*shears, 0], strict=True)):
            axial[n] = paper.write(f"N‹C{level}.{n + 1}›", axial[n] + right - left)
    assert paper.refused() == []


@pytest.mark.parametrize("seed", SEEDS)
def test_a_truss_with_rounded_sines(seed):
    draw = random.Random(seed)
    rise, side = draw.choice([1.7, 2, 2.5, 3.5]), draw.randrange(3, 12)
    at_f, at_g = draw.sample(range(15, 50), 2)
    problem = example(
        "truss-by-joints",
        loads=[{"node": "F", "fx": side, "fy": -at_f}, {"node": "G", "fy": -at_g}],
    )
    problem["nodes"] = problem["nodes"] | {"F": [4, rise], "G": [8, 2 * rise], "H": [12, rise]}
    paper = Paper(problem)
    length = float(three_figures((16 + rise**2) ** 0.5))
    sin, cos = (float(three_figures(each / length)) for each in (rise, 4))
    right = paper.write("R‹Ey›", (4 * at_f + 8 * at_g + rise * side) / 16)
    left = paper.write("R‹Ay›", at_f + at_g - right)
    af = paper.write("F‹AF›", -left / sin)
    paper.write("F‹AB›", side - af * cos)
    he = paper.write("F‹HE›", -right / sin)
    paper.write("F‹DE›", -he * cos)
    paper.write("F‹CG›", -2 * he * sin - at_g)
    paper.write("F‹FC›", af - side / cos - paper.write("F‹FG›", he))
    paper.write("The largest compression", -af)
    assert paper.refused() == []
