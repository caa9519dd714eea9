"""The form of a moving load."""

from dataclasses import replace

from loadpath.calculators.bridges import fields
from loadpath.calculators.bridges.setup import BridgeForm
from loadpath.problem.common import COMMON
from loadpath.problem.fields import (
    NOT_NEGATIVE,
    POSITIVE,
    Bounds,
    Choice,
    Flag,
    Option,
    Quantity,
    Series,
    SeriesOrNone,
)
from loadpath.problem.forms import Either, Group, Section
from loadpath.problem.units import FORCE, LENGTH, LINE_LOAD, NUMBER

MAX_WHEELS = 60

RESPONSE = replace(
    fields.RESPONSE,
    help="For the absolute maximum, choose a force and name no member. For one section, name its "
    "member, such as AB.",
)
SPANS = Series(
    "spans", "Spans", LENGTH, POSITIVE, longest=25, help="The supports are A, B, C, from the left."
)
CONTINUOUS = Flag(
    "continuous", "Over a pier", labels=("Separate spans", "Continuous"), default=True
)

DEAD = Quantity("dead", "Dead load", LINE_LOAD, NOT_NEGATIVE, symbol="g")
LIVE_W = Quantity("w", "Uniform, of any length", LINE_LOAD, NOT_NEGATIVE, symbol="w")
LIVE_P = Quantity("p", "Roving point load", FORCE, NOT_NEGATIVE, symbol="P")
LIVE = Group("live", "Live load", [LIVE_W, LIVE_P])

LOADS = SeriesOrNone("loads", "Wheel loads, front to back", FORCE, POSITIVE, longest=MAX_WHEELS)
SPACINGS = SeriesOrNone("spacings", "Spacings", LENGTH, POSITIVE, longest=MAX_WHEELS)
TRAILING_W = Quantity("w", "Trailing load", LINE_LOAD, NOT_NEGATIVE, symbol="w")
GAP = Quantity("gap", "Gap before it", LENGTH, NOT_NEGATIVE)
TRAILING_LENGTH = Quantity("length", "Its length", LENGTH, POSITIVE, help="Endless if left blank.")
TRAILING = Group("trailing", "Uniform load that follows", [TRAILING_W, GAP, TRAILING_LENGTH])
DIRECTION = Choice(
    "direction",
    "It travels",
    options=[
        Option("both", "Either way"),
        Option("right", "To the right"),
        Option("left", "To the left"),
    ],
    default="both",
)
TRAIN = Group("train", "Train", [LOADS, SPACINGS, DIRECTION, TRAILING])

_HIGHWAY = {"name": ("hs20", "hl93", "hl93-si")}
_RAILWAY = {"name": ("cooper",)}
NAME = Choice(
    "name",
    "Loading",
    options=[
        Option("hs20", "HS20-44", aliases=["hs20-44"]),
        Option("hl93", "HL-93"),
        Option("hl93-si", "HL-93, SI edition"),
        Option("cooper", "Cooper E"),
    ],
    blank="Choose…",
)
E_NUMBER = Quantity("e", "E number", NUMBER, POSITIVE, default=80, when=_RAILWAY)
PER = Choice(
    "per",
    "Loads per",
    options=[Option("track", "Track"), Option("rail", "Rail")],
    default="track",
    when=_RAILWAY,
)
PART = Choice(
    "part",
    "Use",
    options=[
        Option("all", "The whole loading"),
        Option("truck", "The truck alone"),
        Option("tandem", "The tandem alone"),
        Option("lane", "The lane load alone"),
    ],
    default="all",
    when=_HIGHWAY,
)
WITH_IMPACT = Flag("with_impact", "Impact", labels=("Left out", "Added"))
VEHICLE = Group(
    "vehicle", "Standard vehicle", [NAME, E_NUMBER, PER, PART, WITH_IMPACT], shorthand="name"
)

IMPACT = Quantity(
    "impact", "Impact factor", NUMBER, Bounds(0, 2), symbol="I", help="0.3 adds 30% to live load."
)
SHARE = Quantity(
    "share", "Share of the live load", NUMBER, POSITIVE, help="0.5 if two girders carry it."
)
IMPACT_LENGTH = Quantity("impact_length", "Loaded length for impact", LENGTH, POSITIVE, symbol="L")
AXLES = Series("axles", "Axle loads", FORCE, POSITIVE, longest=MAX_WHEELS, symbol="P")
AXLE_SPACINGS = Series("spacings", "Axle spacings", LENGTH, POSITIVE, longest=MAX_WHEELS)
TANDEM_AXLE = Quantity("tandem", "Tandem axle load", FORCE, POSITIVE, symbol="P")
UNIFORM = Quantity("w", "Lane or trailing load", LINE_LOAD, NOT_NEGATIVE, symbol="w")
LANE_POINT = Quantity("p", "Point load with the lane", FORCE, NOT_NEGATIVE, symbol="P")
PAIR_POINTS = Quantity(
    "hogging_points", "Point loads for hogging", NUMBER, Bounds(1, 2), symbol="n"
)
PAIR_SHARE = Quantity(
    "two_truck_share", "Factor on two trucks and the lane", NUMBER, POSITIVE, symbol="k"
)
PAIR_GAP = Quantity("truck_gap", "Least gap between two trucks", LENGTH, POSITIVE, symbol="s")
OVERRIDES = Group(
    "overrides",
    "In place of the standard vehicle's values",
    [
        AXLES,
        AXLE_SPACINGS,
        TANDEM_AXLE,
        UNIFORM,
        LANE_POINT,
        IMPACT_LENGTH,
        PAIR_POINTS,
        PAIR_SHARE,
        PAIR_GAP,
    ],
)

COUNTERS = Choice(
    "counters",
    "Diagonals and counters carry",
    options=[Option("tension", "Tension only"), Option("compression", "Compression only")],
    blank="What a full uniform load gives",
    help="For a diagonal between two posts of a truss. It decides whether a counter is needed.",
)

FORM = BridgeForm(
    Section(
        "Structure",
        [
            Either(
                "Given as",
                {
                    "Plain spans": [SPANS, CONTINUOUS],
                    "Any structure": [fields.STRUCTURE, fields.PATH, fields.PANEL_LOADING],
                },
            )
        ],
    ),
    Section("Response", [RESPONSE]),
    Section(
        "Loads",
        [
            Either(
                "Live load",
                {
                    "Wheels": [TRAIN],
                    "Uniform": [LIVE],
                    "Both": [TRAIN, LIVE],
                    "Standard": [VEHICLE, DIRECTION],
                },
            ),
            DEAD,
        ],
    ),
    Section("Impact and your own values", [IMPACT, SHARE, OVERRIDES], folded=True),
    Section("Stringers", [fields.STRINGERS], folded=True),
    Section("Counters", [COUNTERS], folded=True),
    *COMMON,
)
