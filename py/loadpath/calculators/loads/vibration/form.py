"""The fields of a `vibration` problem, and the names of its results."""

from dataclasses import replace
from typing import NamedTuple

from loadpath.calculators.loads.building import CODE, IN_2020, IN_ASCE, IN_BNBC, STOREYS
from loadpath.calculators.loads.seismic import factors
from loadpath.problem.common import COMMON
from loadpath.problem.fields import (
    NOT_NEGATIVE,
    POSITIVE,
    Bounds,
    Choice,
    Count,
    Option,
    Quantity,
    Series,
)
from loadpath.problem.forms import Form, Section
from loadpath.problem.grids import Points
from loadpath.problem.units import FORCE, LENGTH, LINE_LOAD, RIGIDITY, TIME, Dimension
from loadpath.working.results import Result


class Spring(NamedTuple):
    """Its stiffness is `multiple` times EI/L³."""

    label: str
    multiple: float


SPRINGS = {
    "columns": Spring("Columns, fixed at both ends", 12),
    "pinned-columns": Spring("Columns, pinned at one end", 3),
    "cantilever": Spring("A cantilever, at its tip", 3),
    "simple": Spring("A simple beam, at its middle", 48),
    "propped": Spring("A propped beam, at its middle", 768 / 7),
    "fixed": Spring("A fixed beam, at its middle", 192),
}
_COLUMNS, _MEMBERS = {"spring": ["columns", "pinned-columns"]}, {"spring": list(SPRINGS)}
_CODED = {"code": [option.value for option in CODE.options]}
DAMPER = Dimension(force=1, length=-1, time=1)

WEIGHTS = Series(
    "weights",
    "Weights",
    FORCE,
    POSITIVE,
    symbol="W",
    help="One for each floor, from the bottom up. For a mass, write 500 kg.",
)
SPRING = Choice(
    "spring",
    "Stiffness from",
    options=[
        Option("given", "A given value"),
        *(Option(key, each.label) for key, each in SPRINGS.items()),
    ],
    default="given",
)
STIFFNESSES = Series(
    "stiffnesses",
    "Stiffnesses",
    LINE_LOAD,
    POSITIVE,
    symbol="k",
    when={"spring": ["given"]},
    help="One for all, or one for each storey.",
)
RIGIDITIES = Series("EI", "Rigidity of one member", RIGIDITY, POSITIVE, symbol="EI", when=_MEMBERS)
LENGTHS = Series("lengths", "Its length", LENGTH, POSITIVE, symbol="L", when=_MEMBERS)
COLUMNS = Count("columns", "Columns in a storey", default=2, when=_COLUMNS)
DAMPING = Quantity(
    "damping",
    "Damping, per cent of critical",
    bounds=Bounds(least=0, most=99),
    symbol="ξ",
    default=5,
)
SOURCE = replace(
    CODE,
    label="Spectrum from",
    options=[Option("own", "My own points"), *CODE.options],
    default="own",
    help="",
)
SPECTRUM = Points(
    "spectrum",
    "Points of the spectrum",
    bounds=NOT_NEGATIVE,
    when={"code": ["own"]},
    help="T in seconds and Sa/g for each, with semicolons between: 0, 0.12; 0.5, 0.3; 2, 0.08.",
)
ZONE, IMPORTANCE, SOIL = (
    replace(each, when=IN_BNBC) for each in (factors.Z, factors.IMPORTANCE, factors.S)
)
REDUCTION = replace(factors.R, when=_CODED)
CORNERS = [replace(each, when=IN_2020) for each in (factors.TB, factors.TC, factors.TD)]
ACCELERATIONS = [
    replace(each, when=IN_ASCE) for each in (factors.SDS, factors.SD1, factors.IE, factors.TL)
]
COEFFICIENTS = [ZONE, IMPORTANCE, SOIL, *CORNERS, *ACCELERATIONS, REDUCTION]
RULE = Choice(
    "combination",
    "Modes added by",
    options=[Option("srss", "SRSS"), Option("cqc", "CQC")],
    default="srss",
)
STATIC = Series("static_forces", "Static forces at the floors", FORCE, NOT_NEGATIVE, symbol="F")
SHARE = Quantity(
    "least_share",
    "Least share of the static base shear",
    bounds=Bounds(least=0, most=1),
    symbol="Share",
    help="Leave it blank for the code's.",
)
HEIGHTS = replace(STOREYS, help="Only for the drawings.")

FORM = Form(
    Section(
        "Masses and springs", [WEIGHTS, SPRING, STIFFNESSES, RIGIDITIES, LENGTHS, COLUMNS, DAMPING]
    ),
    Section("Earthquake", [SOURCE, SPECTRUM, *COEFFICIENTS, RULE]),
    Section("Beside the static method", [STATIC, SHARE, HEIGHTS], folded=True),
    *COMMON,
)
_MODE, _STOREY = "in mode {}", "in storey {}"
RESULTS = [
    Result("periods", "The period", TIME, choice="Periods", each=_MODE),
    Result("frequencies", "The frequency", "Hz", choice="Frequencies", each=_MODE),
    Result(
        "circular_frequencies",
        "The circular frequency",
        "rad/s",
        choice="Circular frequencies",
        each=_MODE,
    ),
    Result("stiffnesses", "The stiffness", LINE_LOAD, choice="Stiffness", each=_STOREY),
    Result("damped_period", "The damped period", TIME, choice="Damped period"),
    Result("damping_constant", "The damping constant", DAMPER, choice="Damping constant"),
    Result("decrement", "The logarithmic decrement", choice="Logarithmic decrement"),
    Result("modes", choice="Mode shapes"),
    Result("modes/*", "The movement in mode {0}", each="at floor {}"),
    Result("participation", "The participation factor", choice="Participation factors", each=_MODE),
    Result("mass_ratios", "The mass ratio", choice="Mass ratios", each=_MODE),
    Result("base_shear", "The base shear", FORCE, choice="Base shear"),
    Result("storey_shears", "The shear", FORCE, choice="Storey shears", each=_STOREY),
    Result("scale", "The scale factor", choice="Scale factor"),
    Result("design_shears", "The scaled shear", FORCE, choice="Scaled shears", each=_STOREY),
]
