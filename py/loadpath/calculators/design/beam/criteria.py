"""What a steel beam must meet, and the units in which sections are worked."""

from collections.abc import Iterable

from loadpath.calculators.design.beam import form
from loadpath.calculators.design.beam.deflection import greatest_deflection
from loadpath.calculators.design.beam.loading import Loading
from loadpath.calculators.design.rules import CODE, OWN, read_combinations
from loadpath.codes.steel import resistance_factor, safety_factor
from loadpath.codes.steel.shapes import Shape, is_metric, nearest_name, shape_named
from loadpath.problem.errors import quoted
from loadpath.problem.fields import Text
from loadpath.problem.forms import Given
from loadpath.problem.units import MOMENT, PRESSURE, SYSTEMS, Dimension
from loadpath.working.expression import Expr, Term
from loadpath.working.sheet import Sheet
from loadpath.working.values import Value, worked

SECTION_MODULUS = Dimension(length=3)
_MOST_ALLOWED = 0.75


class Criteria:
    def __init__(self, given: Given, sheet: Sheet, cases: Iterable[str]) -> None:
        self.given, self.sheet, self.code = given, sheet, given[CODE]
        # Dead load is always there, since the beam has a weight.
        self.rules = read_combinations(given, dict.fromkeys(["D", *cases]))
        for case in self.rules.left_out:
            message = f"No combination holds the {form.CASES[case].lower()} load, {case}."
            raise given.error(OWN, message + " Add a combination, or change the load’s case.")
        if self.code.endswith("concrete"):
            sheet.warn("These load factors are for concrete, and the beam is steel.", CODE.key)
        self.allowable = self.code in form.ALLOWABLE_STRESS
        self.canadian = self.code.startswith("nbcc")
        self.plastic = self.code.startswith("bnbc-2020")
        self.modulus_symbol = "Z" if self.plastic else "S"
        self.section_units = SYSTEMS["N-mm" if is_metric(sheet.units) else "kip-in"]
        if self.allowable and form.PHI in given:
            self._question_share()
        self.divides = self.allowable and form.PHI not in given
        self.factor_field = form.OMEGA if self.divides else form.PHI
        self.code_factor = safety_factor() if self.divides else resistance_factor(self.canadian)
        self.factor = given.get(self.factor_field) or self.code_factor.expression.value
        self.stress = given[form.FY] * (1 / self.factor if self.divides else self.factor)
        live = given.get(form.DEFLECTION_CASE) or "L"
        # The cases that act together, and the span over the deflection that they may cause.
        self.limits: list[tuple[tuple[str, ...], float]] = [((live,), given[form.LIMIT])]
        if total := given.get(form.TOTAL_LIMIT):
            self.limits.append((("D", live), total))
        for declared, low, high in ((form.FY, 150, 1000), (form.MODULUS, 150e3, 250e3)):
            if not low <= given[declared] * sheet.units.size(PRESSURE) / 1000 <= high:
                message = f"“{declared.label}” is not that of structural steel. Check its unit."
                sheet.warn(message, given.path(declared))

    def _question_share(self) -> None:
        """By allowable stress, φ is the share of the yield stress that is allowed."""
        if form.OMEGA in self.given:
            raise self.given.error(form.OMEGA, "Give φ or Ω, not both.")
        if self.given[form.PHI] > _MOST_ALLOWED:
            message = (
                "These loads are not factored, so this φ leaves little margin. Clear it to use "
                "Ω = 1.67, or give the allowable share of the yield stress, such as 0.66."
            )
            self.sheet.warn(message, self.given.path(form.PHI))

    def modulus_of(self, shape: Shape) -> float:
        return shape.plastic if self.plastic else shape.modulus

    def required_s(self, loading: Loading) -> float:
        """The section modulus: Z if the code sizes on that."""
        return loading.for_moment.moment / self.stress

    def required_i(self, loading: Loading) -> float:
        return max(self.ei_deflection(loading, cases) * ratio for cases, ratio in self.limits) / (
            self.given[form.MODULUS] * loading.span
        )

    def ei_deflection(self, loading: Loading, cases: Iterable[str]) -> float:
        return abs(greatest_deflection(loading.combined(dict.fromkeys(cases, 1)))[1])

    def modulus_for(self, moment: float) -> Expr:
        """The section modulus that a moment needs, in the units of sections."""
        factor = Term(self.factor_field.symbol, self.factor)
        m, fy = self.term("M", moment, MOMENT), self.term("f‹y›", self.given[form.FY], PRESSURE)
        return factor * m / fy if self.divides else m / (factor * fy)

    def term(self, symbol: str, value: float, dimension: Dimension) -> Term:
        """In N and mm, or in kip and in."""
        factor = self.sheet.units.size(dimension) / self.section_units.size(dimension)
        return Term(symbol, value * factor)

    def unit(self, dimension: Dimension) -> str:
        if dimension == PRESSURE:
            return "MPa" if is_metric(self.section_units) else "ksi"
        return self.section_units.label(dimension)

    def tabulated(self, value: float, dimension: Dimension) -> tuple[float, str]:
        """As steel tables give it: S in 10³ mm³ and I in 10⁶ mm⁴."""
        powers = {3: (1e3, "×10³ "), 4: (1e6, "×10⁶ ")} if is_metric(self.section_units) else {}
        size, prefix = powers.get(dimension.length, (1, ""))
        return self.term("", value, dimension).value / size, prefix + self.unit(dimension)

    def show(self, value: float, dimension: Dimension, name: str = "") -> str:
        return self.sheet.show(*self.tabulated(value, dimension), name)

    def name(self, shape: Shape) -> str:
        if not is_metric(self.section_units):
            return shape.us
        return shape.canadian if self.canadian else shape.metric

    def chosen(self, shape: Shape) -> str:
        """The name of a shape that the working chose, whose two numbers are results."""
        sizes = zip(("Depth", "Weight"), self.name(shape)[1:].split("x"), strict=True)
        depth, weight = (
            Value(worked(float(size)), "", "result", f"{part} of the W shape", digits=6, exact=True)
            for part, size in sizes
        )
        return self.sheet.phrase(["W", depth, "x", weight])

    def read_shape(self, declared: Text) -> Shape | None:
        if not (name := self.given.get(declared)):
            return None
        if shape := shape_named(name, self.sheet.units):
            return shape
        guess = nearest_name(name, self.sheet.units)
        advice = f"The nearest is {guess}." if guess else "Write it like W250x28 or W10x19."
        message = f"{quoted(name)} is not in the table of W shapes. {advice}"
        raise self.given.error(declared, message)
