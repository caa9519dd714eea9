"""The fields of an `influence-line` problem."""

from dataclasses import replace

from loadpath.calculators.bridges import fields
from loadpath.calculators.bridges.setup import BridgeForm
from loadpath.problem.common import COMMON, LETTERS
from loadpath.problem.fields import Pair, SeriesOrNone
from loadpath.problem.forms import Group, Rows, Section
from loadpath.problem.units import LENGTH

RESPONSES = Rows(
    "responses", "Lines", row=Group("", "Line", fields.LINE_FIELDS), noun="line", longest=12
)
RESPONSE = replace(
    fields.RESPONSE,
    fields=fields.LINE_FIELDS,
    help="Or one response alone. It comes before those above.",
)
STATIONS = SeriesOrNone(
    "stations",
    "Give ordinates at",
    LENGTH,
    longest=500,
    help="Distances along the path, such as 5, 12.5. The key points, if left empty.",
)
AREA_BETWEEN = Pair(
    "area_between",
    "Area between",
    LENGTH,
    parts=("Area under the line from", "Area up to"),
    rare=True,
)
DECK = [fields.STRUCTURE, fields.PATH, fields.PANEL_LOADING, fields.STRINGERS]
FORM = BridgeForm(
    Section("Structure", [fields.STRUCTURE]),
    Section("The unit load", [fields.PATH, fields.PANEL_LOADING, STATIONS, AREA_BETWEEN]),
    Section("Responses", [RESPONSES, RESPONSE], folded=True),
    Section("Overhanging stringers", [fields.STRINGERS], folded=True),
    LETTERS,
    *COMMON,
)
