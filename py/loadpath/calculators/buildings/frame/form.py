"""The fields of a `building-frame` problem."""

from dataclasses import replace

from loadpath.calculators.loads.building import STOREYS
from loadpath.methods.options import INFLECTION
from loadpath.problem.common import COMMON
from loadpath.problem.errors import ProblemError
from loadpath.problem.fields import (
    NOT_NEGATIVE,
    POSITIVE,
    Bounds,
    Choice,
    Count,
    Option,
    Place,
    Quantity,
    Series,
    Text,
)
from loadpath.problem.forms import Form, Section, Several
from loadpath.problem.grids import Grid, GridValues
from loadpath.problem.limits import MAX_BAYS, MAX_MEMBERS
from loadpath.problem.units import AREA, FORCE, LENGTH, LINE_LOAD, NUMBER, RIGIDITY, SYSTEMS

_TWO_SYSTEMS = SYSTEMS["kN-m"], SYSTEMS["N-mm"]

METHOD = Choice(
    "method",
    "Method",
    options=[
        Option("portal", "Portal method"),
        Option("portal-bay-width", "Portal method, shear by bay width"),
        Option("cantilever", "Cantilever method"),
        Option("factor", "Factor method"),
        Option("gravity", "Gravity loads, approximate"),
        Option("stiffness", "Stiffness method (exact)"),
    ],
    default="portal",
)
BAYS = Series("bays", "Bay widths", LENGTH, POSITIVE, longest=MAX_BAYS, help="From the left.")
BASE = Several(
    "base",
    "Bases",
    entry=Choice(
        "", "Base", options=[Option("fixed", "Fixed"), Option("pin", "Pin", aliases=["pinned"])]
    ),
    longest=MAX_BAYS + 1,
    default="fixed",
    repeats=True,
    help="One per column line from the left, such as: fixed, pin, pin",
)
OMIT = Several(
    "omit",
    "Members left out",
    entry=Text("", "Member"),
    longest=MAX_MEMBERS,
    help="Use the sketch, or type names: C2.1 is storey 2, line 1; G2.1 is floor 2, bay 1.",
)

LATERAL = Series("lateral", "Lateral load at each floor", FORCE, help="From the first floor up.")
LOADED_END = Choice(
    "loaded_end",
    "Applied at",
    options=[Option("left", "The left end"), Option("right", "The right end")],
    default="left",
    rare=True,
)
LATERAL_DIRECTION = Choice(
    "lateral_direction",
    "Acting",
    options=[Option("right", "→ Right"), Option("left", "← Left")],
    default="right",
)
FRAMES = Count("frames", "Frames sharing it", default=1, rare=True)
_BY_BAY = "One value, one per floor, or by bay with ; after each floor: 2, 3; 1, 1.5"
DEAD = Grid("dead", "Dead load on girders", LINE_LOAD, help=_BY_BAY)
LIVE = Grid("live", "Live load on girders", LINE_LOAD)


class RelativeAreas(Grid):
    """Plain ratios, or true areas with their units, which are then taken over the least."""

    @property
    def _true(self) -> Grid:
        return Grid(self.key, self.label, AREA, self.bounds)

    def read(self, raw: object, place: Place) -> GridValues:
        try:
            return super().read(raw, place)
        except ProblemError as error:
            try:
                found = self._true.read(raw, place)
            except ProblemError:
                raise error from None
        # Beside a true area, a bare number would change its meaning with the units.
        if self._true.convert(raw, *_TWO_SYSTEMS) != self._true.convert(raw, *_TWO_SYSTEMS[::-1]):
            raise place.error("Give a unit with every area, or with none.")
        least = min((area for row in found.rows for area in row if area), default=1)
        return found._replace(rows=[[area / least for area in row] for row in found.rows])


AREAS = RelativeAreas(
    "column_areas",
    "Relative column areas",
    NUMBER,
    NOT_NEGATIVE,
    default=1,
    help="For the cantilever method. One per line, or with ; after each storey.",
)
COLUMN_EI = Grid(
    "column_EI",
    "Column rigidity",
    RIGIDITY,
    POSITIVE,
    symbol="EI",
    help="One value, one per storey, or by line with ; after each storey. It gives the drift.",
)
GIRDER_EI = Grid(
    "girder_EI",
    "Girder rigidity",
    RIGIDITY,
    POSITIVE,
    symbol="EI",
    help="With none, a girder is as stiff as the columns below it, except for the drift.",
)
DRIFT_LIMIT = Quantity("drift_limit", "Drift limit: height over", bounds=Bounds(1), default=500)

JOINTS = Several(
    "joints",
    "Your own letters for the joints",
    entry=Text("", "Joint"),
    longest=200,
    help="From left to right: the feet first, then each floor going up. Such as A, B, C, D, E, F.",
)

FORM = Form(
    Section("Frame", [METHOD, BAYS, STOREYS, BASE]),
    Section("Letters and missing members", [JOINTS, OMIT], folded=True),
    Section("Lateral loads", [LATERAL, LATERAL_DIRECTION, LOADED_END, FRAMES]),
    Section("Gravity loads", [DEAD, LIVE, replace(INFLECTION, when={"method": ["gravity"]})]),
    Section("Areas, stiffness and drift", [AREAS, COLUMN_EI, GIRDER_EI, DRIFT_LIMIT], folded=True),
    *COMMON,
)
