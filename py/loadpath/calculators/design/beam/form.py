"""The fields of the `beam-design` kind. A floor shares those of the steel and the limits."""

import re
from dataclasses import replace

from loadpath.calculators.design.rules import (
    CODE,
    CODES,
    ONE_WAY,
    OWN,
    earthquake_factors,
    floor_uses,
)
from loadpath.problem.common import COMMON
from loadpath.problem.fields import (
    NOT_NEGATIVE,
    POSITIVE,
    Bounds,
    Choice,
    Option,
    Place,
    Quantity,
    Text,
)
from loadpath.problem.forms import Form, Section
from loadpath.problem.units import LENGTH, LINE_LOAD, PRESSURE
from loadpath.writeup import simple_span

CASES = {
    "D": "Dead",
    "L": "Live",
    "Lr": "Roof live",
    "S": "Snow",
    "R": "Rain",
    "W": "Wind",
    "E": "Earthquake",
}
ALLOWABLE_STRESS = [key for key, code in CODES.items() if not code.is_strength]
_OPTIONS = [Option(case, f"{name}, {case}") for case, name in CASES.items()]

CASE = Choice("case", "Case", options=_OPTIONS, default="D")
LOADS = replace(
    simple_span.LOADS,
    row=replace(simple_span.LOADS.row, fields=[CASE, *simple_span.LOADS.row.fields]),
    help="Unfactored. Distances are from the left support. A spread load covers the span by "
    "default.",
)
SELF_WEIGHT = Quantity(
    "self_weight",
    "Self-weight already in the dead load",
    LINE_LOAD,
    NOT_NEGATIVE,
    help="Each shape’s own weight takes its place. Blank if the loads leave it out.",
)
SHAPE = Text("shape", "Shape to check", help="Such as W250x28 or W10x19. Blank to choose one.")
FY = Quantity(
    "fy",
    "Yield stress",
    PRESSURE,
    POSITIVE,
    symbol="f‹y›",
    default="350 MPa",
    handy_units=("MPa", "ksi"),
)
MODULUS = Quantity(
    "E",
    "Elastic modulus",
    PRESSURE,
    POSITIVE,
    symbol="E",
    default="200 GPa",
    handy_units=("GPa", "MPa", "ksi"),
)
PHI = Quantity(
    "phi",
    "Resistance factor",
    bounds=Bounds(most=1, positive=True),
    symbol="φ",
    help="Blank for 0.9. By allowable stress, the share of fy allowed, such as 0.66.",
)
OMEGA = Quantity(
    "omega",
    "Safety factor",
    bounds=Bounds(least=1),
    symbol="Ω",
    when={"code": ALLOWABLE_STRESS},
    help="Blank for 1.67.",
)


class _SpanRatio(Quantity):
    """360, which may also be written L/360 or 1/360."""

    def read(self, raw: object, place: Place) -> float:
        if isinstance(raw, str):
            raw = re.sub(r"(?i)^\s*(?:l|span|1)\s*/", "", raw)
        return super().read(raw, place)


LIMIT = _SpanRatio(
    "deflection_limit", "Live-load deflection: span over", bounds=Bounds(least=1), default=360
)
TOTAL_LIMIT = _SpanRatio(
    "total_deflection_limit",
    "Dead plus live deflection: span over",
    bounds=Bounds(least=1),
    help="Such as 240. Blank for no limit.",
)
DEFLECTION_CASE = Choice(
    "deflection_case", "Live load for deflection", options=_OPTIONS[1:-1], default="L"
)
MAX_DEPTH = Quantity("max_depth", "Greatest depth", LENGTH, POSITIVE, handy_units=("mm", "in"))
CRITERIA = [FY, MODULUS, PHI, OMEGA, LIMIT, TOTAL_LIMIT, DEFLECTION_CASE]

FORM = Form(
    Section("Beam", [CODE, simple_span.SPAN, SHAPE]),
    Section("Loading", [LOADS, SELF_WEIGHT]),
    Section("Steel and limits", [*CRITERIA, MAX_DEPTH], folded=True),
    Section("Combinations", [*floor_uses(), ONE_WAY, *earthquake_factors(), OWN], folded=True),
    *COMMON,
)
