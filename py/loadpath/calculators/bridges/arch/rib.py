"""The centre line of an arch, from A at the origin to B. θ is positive where it climbs."""

import math
from collections.abc import Iterable
from functools import cached_property

from loadpath.mechanics.polynomials import Polynomial, added, crossings, multiplied
from loadpath.problem.exact import atan_degrees, hypot, sqrt
from loadpath.problem.units import ANGLE, LENGTH
from loadpath.working.expression import Call, Root, Term, expr
from loadpath.working.sheet import Step
from loadpath.working.values import worked


class Rib:
    """`rise` is the height of the crown, the highest point, above A; `lift` is that of B."""

    name: str
    crown: float

    def __init__(self, span: float, rise: float, lift: float) -> None:
        self.span, self.rise, self.lift = span, rise, lift

    def y(self, x: float) -> float:
        return 0.0 if x <= 0 else self.lift if x >= self.span else self._height(x)

    def _height(self, x: float) -> float:
        raise NotImplementedError

    def tangent(self, x: float) -> tuple[float, float]:
        """cos θ and sin θ."""
        raise NotImplementedError

    def parameter(self, x: float) -> float:
        """A measure along the rib in which everything is smooth, even where it is upright."""
        return x

    def place(self, parameter: float) -> tuple[float, float]:
        """x, and the length of rib per unit of the parameter."""
        return parameter, 1 / self.tangent(parameter)[0]

    def half_width(self, depth: float) -> float:
        """At this depth below the crown."""
        raise NotImplementedError

    def shear_roots(self, start: float, end: float, v: Polynomial, h: float) -> list[float]:
        """Distances from `start` that include every zero of V cos θ − H sin θ."""
        raise NotImplementedError

    def write(self, step: Step) -> None:
        raise NotImplementedError

    def write_height(self, step: Step, x: float, symbol: str = "y") -> Term:
        raise NotImplementedError

    def write_tangent(self, step: Step, x: float) -> tuple[Term, Term]:
        raise NotImplementedError

    def divided(self, count: int, stops: Iterable[float] = ()) -> list[float]:
        """About `count` equal steps of the parameter, and the `stops` as well."""
        first, last = self.parameter(0), self.parameter(self.span)
        kept = {0.0, self.span, *stops}
        even = (self.place(first + (last - first) * i / count)[0] for i in range(1, count))
        gap = 0.01 * self.span / count
        return sorted(kept | {x for x in even if all(abs(x - stop) > gap for stop in kept)})

    @cached_property
    def crown_found(self) -> float:
        """As a value of the working. The rib's own arithmetic, which is long, takes `crown`."""
        return worked(self.crown) if self.lift else self.crown

    def _terms(self) -> tuple[Term, Term, Term]:
        return Term("L", self.span), Term("h", self.rise), Term("x‹c›", self.crown_found)

    def _write_other_rise(self, step: Step) -> Term:
        step.say("The crown is h above A and h‹B› above B, which is d above A.")
        return step.equation("h‹B›", Term("h", self.rise) - Term("d", self.lift), LENGTH)


class Parabola(Rib):
    name = "parabolic"

    def __init__(self, span: float, rise: float, lift: float) -> None:
        super().__init__(span, rise, lift)
        self.crown = span / (1 + sqrt((rise - lift) / rise))
        self.k = rise / self.crown**2

    def _height(self, x: float) -> float:
        return self.k * x * (2 * self.crown - x)

    def tangent(self, x: float) -> tuple[float, float]:
        slope = 2 * self.k * (self.crown - x)
        return 1 / hypot(1, slope), slope / hypot(1, slope)

    def half_width(self, depth: float) -> float:
        return sqrt(depth / self.k)

    def shear_roots(self, start: float, end: float, v: Polynomial, h: float) -> list[float]:
        return crossings(added(v, [self.crown - start, -1], -2 * self.k * h), end - start)

    def write(self, step: Step) -> None:
        span, rise, _ = self._terms()
        if not self.lift:
            step.say("The parabola is y = 4hx(L − x)/L², and its slope is tan θ = 4h(L − 2x)/L².")
            return
        other = Root(self._write_other_rise(step))
        along = span * Root(rise) / (Root(rise) + other)
        step.equation("x‹c›", along.giving(self.crown_found), LENGTH, "Crown, from A")
        step.say("The parabola is y = hx(2x‹c› − x)/x‹c›², and tan θ = 2h(x‹c› − x)/x‹c›².")

    def write_height(self, step: Step, x: float, symbol: str = "y") -> Term:
        (span, rise, crown), at = self._terms(), Term("x", x)
        if self.lift:
            return step.equation(symbol, rise * at * (2 * crown - at) / crown**2, LENGTH)
        return step.equation(symbol, 4 * rise * at * (span - at) / span**2, LENGTH)

    def write_tangent(self, step: Step, x: float) -> tuple[Term, Term]:
        (span, rise, crown), at = self._terms(), Term("x", x)
        level = 4 * rise * (span - 2 * at) / span**2
        slope = 2 * rise * (crown - at) / crown**2 if self.lift else level
        angle = Term("", Call("atan", slope).value)
        step.equation("tan θ", slope, note=f"θ = {step.sheet.show(worked(angle.value), ANGLE)}")
        if step.sheet.letters:
            tangent = Term("tan θ", slope.value)
            cos = step.equation("cos θ", 1 / Root(1 + Term("(tan θ)", slope.value) ** 2))
            return cos, step.equation("sin θ", tangent * cos)
        cos = step.equation("cos θ", Call("cos", angle))
        return cos, step.equation("sin θ", Call("sin", angle))


class Circle(Rib):
    name = "circular"

    def __init__(self, span: float, rise: float, lift: float) -> None:
        super().__init__(span, rise, lift)
        other = rise - lift
        root = sqrt(rise * other * (span**2 + lift**2))
        self.crown = rise * (span**2 - other * lift) / (rise * span + root) if lift else span / 2
        self.radius = (self.crown**2 + rise**2) / (2 * rise)

    @property
    def overhangs(self) -> bool:
        """Whether the arc would bulge out beyond a support."""
        reach = min(self.crown / self.rise, (self.span - self.crown) / (self.rise - self.lift))
        return reach < 1 - 1e-8

    def _height(self, x: float) -> float:
        run = x - self.crown
        return self.rise - run**2 / (self.radius + sqrt(max(self.radius**2 - run**2, 0)))

    def tangent(self, x: float) -> tuple[float, float]:
        cos = 1 - (self.rise - self.y(x)) / self.radius
        return cos if cos > 1e-8 else 0.0, (self.crown - x) / self.radius

    def parameter(self, x: float) -> float:
        cos, sin = self.tangent(x)
        return math.atan2(-sin, cos)

    def place(self, parameter: float) -> tuple[float, float]:
        return self.crown + self.radius * math.sin(parameter), self.radius

    def half_width(self, depth: float) -> float:
        return sqrt(depth * (2 * self.radius - depth))

    def shear_roots(self, start: float, end: float, v: Polynomial, h: float) -> list[float]:
        # Squaring clears the root in cos θ, but hides the zeros at which both terms vanish.
        run = [start - self.crown, 1.0]
        square = multiplied(run, run)
        upright = multiplied(multiplied(v, v), added([self.radius**2], square, -1))
        both = (added(upright, square, -h * h), v, run)
        return [x for polynomial in both for x in crossings(polynomial, end - start)]

    def write(self, step: Step) -> None:
        span, rise, crown = self._terms()
        if self.lift:
            other, lift = self._write_other_rise(step), Term("d", self.lift)
            step.say("Both sides have one radius: (x‹c›² + h²)/h = ((L − x‹c›)² + h‹B›²)/h‹B›. So:")
            root = Root(other / rise) * Root(span**2 + lift**2)
            along = (span**2 - other * lift) / (span + root)
            step.equation("x‹c›", along.giving(self.crown_found), LENGTH, "Crown, from A")
        else:
            step.equation("x‹c›", span / 2, LENGTH, "Crown, from A")
        step.equation("R", (crown**2 + rise**2) / (2 * rise), LENGTH, "Radius")

    def write_height(self, step: Step, x: float, symbol: str = "y") -> Term:
        (_, rise, crown), radius = self._terms(), Term("R", self.radius)
        if not 0 < x < self.span:
            return step.equation(symbol, expr(self.y(x)), LENGTH)
        height = Root(radius**2 - (crown - Term("x", x)) ** 2) - radius + rise
        return step.equation(symbol, height, LENGTH)

    def write_tangent(self, step: Step, x: float) -> tuple[Term, Term]:
        (_, rise, crown), radius = self._terms(), Term("R", self.radius)
        note = f"θ = {step.sheet.show(worked(atan_degrees(*self.tangent(x)[::-1])), ANGLE)}"
        sin = step.equation("sin θ", (crown - Term("x", x)) / radius, note=note)
        cos = (radius - rise + Term("y", self.y(x))) / radius if self.tangent(x)[0] else expr(0)
        return step.equation("cos θ", cos), sin
