"""One member to be sized, and the search for its shape."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from operator import attrgetter
from typing import NamedTuple

from loadpath.calculators.design.askable import member_names
from loadpath.calculators.design.beam.criteria import SECTION_MODULUS, Criteria
from loadpath.calculators.design.beam.deflection import greatest_deflection
from loadpath.calculators.design.beam.form import MODULUS
from loadpath.calculators.design.beam.loading import Loading, peak
from loadpath.codes.steel.shapes import Shape, shapes
from loadpath.problem.errors import Json
from loadpath.problem.units import INERTIA
from loadpath.working.results import Result

_LISTED = 4
_ROUNDING = 1 + 1e-9


class Trial(NamedTuple):
    """A shape, and what is required of it once it carries its own weight."""

    shape: Shape
    loading: Loading
    required_s: float
    required_i: float
    faults: list[str]


class _Screen(NamedTuple):
    """The modulus or the I that one section needs, which is linear in the shape's extra weight."""

    size_of: Callable[[Shape], float]
    need: float
    per_weight: float


@dataclass
class Member:
    """`self_weight` is the part of the dead load that stands for the member's own weight."""

    name: str
    criteria: Criteria
    loading: Loading
    self_weight: float
    named: Shape | None
    max_depth: float | None

    def title(self, text: str) -> str:
        return f"{self.name}: {text}" if self.name else text[0].upper() + text[1:]

    def extra_weight(self, shape: Shape) -> float:
        """A self-weight that is the shape's to three figures is the shape's."""
        extra = shape.weight - self.self_weight
        return extra if abs(extra) > 0.005 * shape.weight else 0.0

    def trial(self, shape: Shape) -> Trial:
        loading = self.loading.heavier(self.extra_weight(shape))
        s, i = self.criteria.required_s(loading), self.criteria.required_i(loading)
        ratios = {
            "bending": s / self.criteria.modulus_of(shape),
            "deflection": i / shape.inertia,
            "depth": shape.depth / (self.max_depth or shape.depth),
        }
        faults = [fault for fault, ratio in ratios.items() if ratio > _ROUNDING]
        return Trial(shape, loading, s, i, faults)

    @cached_property
    def checked(self) -> Trial | None:
        return self.trial(self.named) if self.named else None

    @cached_property
    def lightest(self) -> list[Trial]:
        """A shape is tried in full only if it passes at the peaks that are known so far."""
        criteria, passing = self.criteria, []
        screens = self._screens(self.loading, 0.0)
        for shape in sorted(
            shapes(criteria.sheet.units), key=lambda its: (its.weight, -criteria.modulus_of(its))
        ):
            extra = self.extra_weight(shape)
            if shape.depth <= (self.max_depth or shape.depth) * _ROUNDING and all(
                abs(need + per_weight * extra) <= size_of(shape) * _ROUNDING
                for size_of, need, per_weight in screens
            ):
                if (trial := self.trial(shape)).faults:
                    screens += self._screens(trial.loading, extra)
                else:
                    passing.append(trial)
            if len(passing) == _LISTED:
                break
        return passing

    def _screens(self, loading: Loading, extra: float) -> list[_Screen]:
        """At the peaks of a `loading` that already holds this `extra` weight."""
        criteria, span, worst = self.criteria, loading.span, loading.for_moment
        x = peak(worst.beam)
        rate = worst.factors.get("D", 0) * x * (span - x) / 2 / criteria.stress
        need = worst.beam.m.at(x) / criteria.stress
        screens = [_Screen(criteria.modulus_of, need - rate * extra, rate)]
        for cases, ratio in criteria.limits:
            x, drop = greatest_deflection(loading.combined(dict.fromkeys(cases, 1)))
            scale = ratio / (criteria.given[MODULUS] * span)
            rate = ("D" in cases) * x * (span**3 - 2 * span * x**2 + x**3) / 24 * scale
            screens.append(_Screen(attrgetter("inertia"), drop * scale - rate * extra, rate))
        return screens

    def paths(self, keys: str) -> str:
        """Of its results. A floor keeps them under each member's mark, which ends its name."""
        inside = f"members/{self.name.rpartition(' ')[2]}/" * bool(self.name)
        return " ".join(inside + key for key in keys.split(" "))

    def result_names(self) -> Iterator[Result]:
        sizes = {each: self.criteria.tabulated(1, each) for each in (SECTION_MODULUS, INERTIA)}
        return member_names(self.paths(""), self.name.rpartition(" ")[2], sizes)

    def results(self) -> Json:
        criteria, loading = self.criteria, self.loading
        found: Json = {
            "shear": loading.for_shear.shear,
            "moment": loading.for_moment.moment,
            "required_S": criteria.required_s(loading),
            "required_I": criteria.required_i(loading),
            "reactions": {case: [beam.left, beam.right] for case, beam in loading.cases.items()},
            "lightest": [criteria.name(trial.shape) for trial in self.lightest],
        }
        if trial := self.checked:
            found["check"] = {
                "passes": not trial.faults,
                "required_S": trial.required_s,
                "required_I": trial.required_i,
            }
        if criteria.plastic:
            for part in filter(None, (found, found.get("check"))):
                part["required_Z"] = part["required_S"]
        return found
