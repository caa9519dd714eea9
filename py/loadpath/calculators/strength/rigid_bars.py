"""The `rigid-bars` kind: the buckling loads of rigid bars on springs, by equilibrium."""

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from loadpath.mechanics.constraints import Constraints, Row, combined
from loadpath.mechanics.polynomials import (
    added,
    crossings,
    derivative,
    multiplied,
    trimmed,
    value_at,
)
from loadpath.problem.common import COMMON, LETTERS
from loadpath.problem.errors import ProblemError
from loadpath.problem.fields import NOT_NEGATIVE, POSITIVE, Choice, Option, Series
from loadpath.problem.forms import Form, Given, Section
from loadpath.problem.units import FORCE, LENGTH, LINE_LOAD, MOMENT
from loadpath.working.expression import Expr, Term, Unknown, Verbatim, linear
from loadpath.working.figure import DOWN, LEFT, RIGHT, Figure
from loadpath.working.lettering import Premise
from loadpath.working.prose import listed
from loadpath.working.results import Result
from loadpath.working.sheet import Sheet
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked

BARS = Series(
    "bars",
    "Lengths of the bars",
    LENGTH,
    POSITIVE,
    longest=4,
    help="From the bottom up. They are pinned to the ground and to each other.",
)
TOP = Choice(
    "top",
    "The top is",
    options=[Option("free", "Free"), Option("held", "Held sideways")],
    default="free",
)
TURNING = Series(
    "kr",
    "Turning spring at the foot of each bar, per radian",
    MOMENT,
    NOT_NEGATIVE,
    longest=4,
    help="One for all, or one each. Write 0 where there is none.",
)
SIDEWAYS = Series(
    "kx",
    "Sideways spring at the top of each bar",
    LINE_LOAD,
    NOT_NEGATIVE,
    longest=4,
    help="One for all, or one each.",
)
FORM = Form(Section("Bars", [BARS, TOP]), Section("Springs", [TURNING, SIDEWAYS]), LETTERS, *COMMON)

_NAMES = "ABCDE"
_SWING = 0.16
_RESULTS = [
    Result("critical_load", "The critical load", FORCE, choice="Critical load"),
    Result("loads", "The buckling load", FORCE, choice="Every buckling load", each="in mode {}"),
    Result("modes", choice="Mode shapes"),
    Result("modes/*", "The sideways movement in mode {0}", each="at the top of bar {}"),
]


class Chain(NamedTuple):
    """Joint 0 is the base. `turning` springs are at each bar's foot, and `sideways` at its top."""

    lengths: list[float]
    turning: list[float]
    sideways: list[float]
    is_held: bool

    @property
    def heights(self) -> list[float]:
        return list(accumulate(self.lengths, initial=0.0))

    @property
    def moving(self) -> range:
        return range(1, len(self.lengths) + (not self.is_held))

    def movement(self, joint: int) -> Row:
        return {joint: 1.0} if joint in self.moving else {}

    def lean(self, bar: int) -> Row:
        if bar < 0:
            return {}
        return combined(
            (sign / self.lengths[bar], self.movement(bar + up)) for sign, up in ((1, 1), (-1, 0))
        )

    def resisting(self, joint: int) -> Row:
        """The springs' moment about a joint, on all that is above it."""
        heights, spring = self.heights, self.turning[joint]
        parts = [(spring, self.lean(joint)), (-spring, self.lean(joint - 1))]
        above = range(joint + 1, len(heights))
        return combined(
            parts
            + [
                (self.sideways[at - 1] * (heights[at] - heights[joint]), self.movement(at))
                for at in above
            ]
        )

    def arm(self, joint: int) -> Row:
        return combined([(1, self.movement(len(self.lengths))), (-1, self.movement(joint))])


def work(given: Given, sheet: Sheet) -> None:
    lengths = given[BARS]
    springs = [
        given.each(each, len(lengths), "bar") if each in given else [0.0] * len(lengths)
        for each in (TURNING, SIDEWAYS)
    ]
    chain = Chain(lengths, springs[0], springs[1], given[TOP] == "held")
    sheet.sketch = _figure(sheet, chain, "sketch", "The bars", {})
    if not any(springs[0] + springs[1]):
        raise given.error(TURNING, "Give at least one spring.")
    if not chain.moving:
        raise given.error(
            TOP,
            "One rigid bar that is held at both ends cannot buckle. Add a bar, or free the top.",
        )
    equations = _write_equilibrium(sheet, chain)
    loads = _write_loads(sheet, chain, equations)
    modes = [_mode(chain, equations, load) for load in loads]
    sheet.results |= {"critical_load": loads[0], "loads": loads, "modes": modes}
    sheet.askable.append(lambda: _RESULTS)
    sheet.premises.append(lambda: [Premise("order", higher - loads[0]) for higher in loads[1:]])
    if len(chain.moving) > 1:
        step = sheet.step("Mode shapes", gives="modes")
        step.say(
            "Put each load back into the equations. Only the ratios of the movements are found."
        )
        rows: list[list[Cell]] = [
            [str(n), *(worked(mode[joint - 1]) for joint in chain.moving)]
            for n, mode in enumerate(modes, 1)
        ]
        step.table(
            Table(
                "Sideways movements",
                [Column("Mode"), *(Column(f"y‹{_NAMES[joint]}›") for joint in chain.moving)],
                rows,
            )
        )
    for number, mode in enumerate(modes, 1):
        sheet.figures.append(
            _figure(sheet, chain, f"mode-{number}", f"Mode {number}", dict(enumerate(mode, 1)))
        )
    sheet.answer = f"The critical load is {sheet.show(loads[0], FORCE, 'Critical load')}."
    if higher := [sheet.show(load, FORCE) for load in loads[1:]]:
        sheet.answer += f" The higher mode{'s need' if higher[1:] else ' needs'} {listed(higher)}."


def _in_movements(row: Row) -> Expr:
    return linear(
        (worked(part), Verbatim(f"y‹{_NAMES[joint]}›")) for joint, part in sorted(row.items())
    )


def _write_equilibrium(sheet: Sheet, chain: Chain) -> list[tuple[Row, Row]]:
    """Each equation is the springs' moment, and the arm of P that it balances."""
    step, heights, equations = sheet.step("Equilibrium in the displaced shape"), chain.heights, []
    step.say(
        "Move each joint a little to the right, by y. Cut at each pin, and take moments "
        "about it for the "
        "part above. The springs resist with the moment M, and P overturns with the arm e, "
        "so M = Pe."
    )
    base = chain.resisting(0)
    if chain.is_held:
        step.say(
            "The top's reaction R, to the left, comes from moments about A. It is part of each M."
        )
        step.function("R", _in_movements(combined([(-1 / heights[-1], base)])))
    for joint in range(chain.is_held, len(chain.lengths)):
        share = (heights[-1] - heights[joint]) / heights[-1] * chain.is_held
        equations.append(
            (combined([(1, chain.resisting(joint)), (-share, base)]), chain.arm(joint))
        )
        for letter, row in zip("Me", equations[-1], strict=True):
            step.function(f"{letter}‹{_NAMES[joint]}›", _in_movements(row))
    return equations


def _determinant(rows: Sequence[Sequence[list[float]]]) -> list[float]:
    total: list[float] = [] if rows else [1.0]
    for column, entry in enumerate(rows[0] if rows else ()):
        minor = _determinant([[*row[:column], *row[column + 1 :]] for row in rows[1:]])
        total = added(total, multiplied(entry, minor), (-1) ** column)
    return total


def _write_loads(sheet: Sheet, chain: Chain, equations: list[tuple[Row, Row]]) -> list[float]:
    step = sheet.step("Buckling loads", gives="critical_load loads")
    terms = trimmed(
        _determinant(
            [
                [[moment.get(j, 0.0), -arm.get(j, 0.0)] for j in chain.moving]
                for moment, arm in equations
            ]
        )
    )
    terms = [part / terms[-1] for part in terms]
    largest = abs(terms[-2])
    if abs(terms[0]) <= 1e-9 * largest ** (len(terms) - 1) / 4 ** len(terms):
        raise ProblemError(
            "The bars can move with no spring resisting, so they carry no load. Add a spring.",
            TURNING.key,
            "unstable",
        )
    if len(terms) == 2:
        step.say("The movement cancels, and leaves the load.")
        ((moment, arm),) = equations
        return [
            step.equation(
                "P‹cr›", Term("", worked(abs(moment[1]))) / Term("", worked(abs(arm[1]))), FORCE
            ).value
        ]
    step.say(
        "The movements can be other than zero only if the determinant of these equations is zero."
    )
    loads = _roots(terms, 2 * largest)
    load = Unknown(sheet.free_letter("P", "Q"), loads[0])
    powers = (load**power if power > 1 else load if power else None for power in range(len(terms)))
    step.statement("Determinant", linear([*zip(map(worked, terms), powers, strict=True)][::-1]))
    return [
        step.equation(f"P‹{n}›", Term("", each), FORCE, "the least, so critical" * (n == 1)).value
        for n, each in enumerate(loads, 1)
    ]


def _roots(terms: list[float], beyond: float) -> list[float]:
    """They are all real. One that is repeated is a root of the derivative too."""
    found = crossings(terms, beyond)
    if len(found) < len(terms) - 1:
        twice = (x for x in _roots(derivative(terms), beyond) if not value_at(terms, x))
        found += [x for x in twice if all(abs(x - other) > 1e-4 * x for other in found)]
    return sorted(found)


def _mode(chain: Chain, equations: list[tuple[Row, Row]], load: float) -> list[float]:
    system = Constraints()
    for moment, arm in equations:
        if system.rank < len(equations) - 1:
            system.add(combined([(1, moment), (-load, arm)]))
    free = next(joint for joint in chain.moving if joint not in system.dependent)
    shape = [
        system.reduced(chain.movement(joint)).get(free, 0.0)
        for joint in range(1, len(chain.lengths) + 1)
    ]
    first = next(part for part in shape if abs(part) > 1e-9)
    return [part / first + 0.0 for part in shape]


def _figure(sheet: Sheet, chain: Chain, name: str, title: str, shape: Row) -> Figure:
    figure, heights = Figure(name, title, f"{title}."), [*map(float, chain.heights)]
    figure.arrange(None, 300)
    gain = _SWING * heights[-1] / max(map(abs, shape.values()), default=1)
    points = [(float(gain * shape.get(joint, 0.0)), height) for joint, height in enumerate(heights)]
    figure.line([(0, 0), (0, heights[-1])], "faint")
    figure.line(points, "member rigid")
    figure.support((0, 0), "pin")
    for joint, point in enumerate(points):
        if joint < len(chain.lengths) and (spring := chain.turning[joint]):
            figure.support(point, "end-spring", (0.0, 1.0))
            if not shape:
                figure.label(point, f"{sheet.show(spring, MOMENT)} per rad", LEFT, "given", 2)
        if joint in chain.moving and (spring := chain.sideways[joint - 1]):
            figure.support(point, "spring", RIGHT)
            if not shape:
                figure.label(point, sheet.show(spring, LINE_LOAD), (1, 0.6), "given", 2)
        figure.hinge(point)
        figure.label(point, _NAMES[joint], (-0.7, -0.7), "name", 2.5)
        if joint and not shape:
            figure.dimension(
                (0, heights[joint - 1]),
                point,
                "right",
                sheet.show(chain.lengths[joint - 1], LENGTH),
            )
    if chain.is_held:
        figure.support(points[-1], "roller", RIGHT)
    figure.arrow(points[-1], DOWN, "P", 0.9, offset=(0, 5))
    return figure
