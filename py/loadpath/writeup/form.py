"""The fields of a `structure` problem."""

import math
from contextlib import suppress
from dataclasses import replace
from typing import Any

from loadpath.problem.errors import ProblemError
from loadpath.problem.fields import (
    NOT_NEGATIVE,
    POSITIVE,
    Bounds,
    Choice,
    Field,
    Option,
    Pair,
    Place,
    Quantity,
    Text,
)
from loadpath.problem.forms import Group, Named, Rows, Several
from loadpath.problem.limits import MAX_LOADS, MAX_MEMBERS
from loadpath.problem.quantities import split_quantity, tidied
from loadpath.problem.stiffness import Stiffness, Tapering
from loadpath.problem.units import (
    ANGLE,
    AREA,
    EXPANSION,
    FORCE,
    INERTIA,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    PRESSURE,
    RIGIDITY,
    TEMPERATURE,
    UNIT_WEIGHT,
)
from loadpath.writeup.section_form import SECTION

_SMALL_LENGTHS = ("mm", "in")

TYPE = Choice(
    "type",
    "Type",
    options=[
        Option("frame", "Frame", aliases=["beam"]),
        Option("truss", "Truss", aliases=["bar"]),
        Option("rigid", "Rigid"),
    ],
    blank="Default",
    help="A frame member unless said otherwise. A truss bar is pinned at both ends. "
    "A rigid member neither bends nor stretches.",
)
MODULUS = Quantity(
    "E", "Modulus", PRESSURE, POSITIVE, symbol="E", handy_units=("GPa", "MPa", "psi", "ksi")
)
SECOND_MOMENT = Quantity(
    "I", "Second moment", INERTIA, POSITIVE, symbol="I", handy_units=("mm⁴", "cm⁴", "in⁴")
)
SECTION_AREA = Quantity(
    "A",
    "Area",
    AREA,
    POSITIVE,
    symbol="A",
    handy_units=("mm²", "cm²", "in²"),
    help="With none, a frame member is axially rigid.",
)
FLEXURAL_RIGIDITY = Quantity(
    "EI", "Rigidity", RIGIDITY, POSITIVE, symbol="EI", help="Instead of E times I."
)
WIDTH = Quantity("b", "Section width", LENGTH, POSITIVE, symbol="b", handy_units=_SMALL_LENGTHS)
DEPTH = Quantity("h", "Section depth", LENGTH, POSITIVE, symbol="h", handy_units=_SMALL_LENGTHS)
AXIAL = Choice(
    "axial",
    "Axial strain",
    options=[Option("rigid", "Ignored"), Option("elastic", "Counted")],
    blank="If A is given",
)
DENSITY = Quantity(
    "unit_weight",
    "Unit weight",
    UNIT_WEIGHT,
    NOT_NEGATIVE,
    symbol="γ",
    handy_units=("kN/m³", "pcf"),
    help="Adds self-weight to case D.",
)
ALPHA = Quantity("alpha", "Thermal expansion", EXPANSION, symbol="α")
SHEAR_MODULUS = Quantity(
    "G",
    "Shear modulus",
    PRESSURE,
    POSITIVE,
    symbol="G",
    handy_units=MODULUS.handy_units,
    help="With none, shear strain is ignored.",
)
SHEAR_AREA = Quantity(
    "As",
    "Shear area",
    AREA,
    POSITIVE,
    symbol="A‹s›",
    handy_units=SECTION_AREA.handy_units,
    help="Such as the web of an I-section. With none, it is A over the form factor.",
)
SHEAR_FACTOR = Quantity(
    "shear_factor",
    "Form factor for shear",
    bounds=POSITIVE,
    symbol="K",
    help="1.2, for a rectangle, if left empty.",
)
POISSON = Quantity(
    "nu", "Poisson's ratio", bounds=Bounds(least=0, most=0.5), symbol="ν", help="Instead of G."
)
MEMBER_I = Stiffness(
    "I", "Second moment", INERTIA, POSITIVE, symbol="I", handy_units=SECOND_MOMENT.handy_units
)
MEMBER_A = Stiffness(
    "A",
    "Area",
    AREA,
    POSITIVE,
    symbol="A",
    handy_units=SECTION_AREA.handy_units,
    help=SECTION_AREA.help,
)
MEMBER_EI = Tapering(
    "EI",
    "Rigidity",
    RIGIDITY,
    POSITIVE,
    symbol="EI",
    help="Instead of E times I. You may write 2EI or rigid. "
    "Two values, such as 2, 1, are for its two ends.",
    most_ratio=1000,
    may_be_rigid=True,
)
AXIAL_RIGIDITY = Stiffness(
    "EA", "Axial rigidity", FORCE, POSITIVE, symbol="EA", help="Instead of E times A."
)
_MEMBER_DEPTH = Tapering(
    "h",
    "Section depth",
    LENGTH,
    POSITIVE,
    symbol="h",
    handy_units=_SMALL_LENGTHS,
    help="Two values make it tapered.",
)
PLASTIC_MOMENT = Quantity("Mp", "Plastic moment", MOMENT, POSITIVE, symbol="M‹p›")
YIELD_FORCE = Quantity("Np", "Yield force of a bar", FORCE, POSITIVE, symbol="N‹p›")
SECTION_FIELDS: list[Field[Any]] = [
    MODULUS,
    MEMBER_I,
    MEMBER_A,
    AXIAL_RIGIDITY,
    MEMBER_EI,
    WIDTH,
    _MEMBER_DEPTH,
    AXIAL,
    DENSITY,
    ALPHA,
    SHEAR_MODULUS,
    POISSON,
    SHEAR_AREA,
    SHEAR_FACTOR,
    PLASTIC_MOMENT,
    YIELD_FORCE,
    SECTION,
]
RELEASES = Several(
    "hinges",
    "Hinged ends",
    entry=Choice("", "End", options=[Option("from", "Start"), Option("to", "End")]),
    longest=2,
)


class PerRadian(Stiffness):
    """A radian is a pure number, so “kN·m/rad” is a moment."""

    def read(self, raw: object, place: Place) -> float:
        if isinstance(raw, str):
            top, _, bottom = raw.rpartition("/")
            is_per_radian = bottom.strip().lower() in ("rad", "radian")
            raw = top if is_per_radian and top.strip()[-1:].isalpha() else raw
        return super().read(raw, place)


_ENDS = (("from", "start"), ("to", "end"))
_SLIDING = Choice("", "Force", options=[Option("v", "Shear"), Option("n", "Axial force")])
SLIDES = Group(
    "releases",
    "Releases",
    [Several(key, f"Its {end} passes no", entry=_SLIDING, longest=2) for key, end in _ENDS],
    default=None,
    help="For a roller between two members, release the force along its surface, "
    "and hinge the same end.",
)
END_SPRINGS = Group(
    "end_springs",
    "Semi-rigid ends",
    [PerRadian(key, f"Spring at its {end}, per radian", MOMENT, POSITIVE) for key, end in _ENDS],
    default=None,
)
HAUNCHES = Group(
    "haunches",
    "Haunches",
    [
        Pair(
            key,
            f"Haunch at its {end}",
            LENGTH,
            POSITIVE,
            parts=(f"Haunch length at its {end}", f"Depth at its {end}"),
        )
        for key, end in _ENDS
    ],
    default=None,
    help="A haunch runs straight from its depth to h, and I varies as the depth cubed.",
)
ONLY = Choice(
    "only",
    "A bar carries",
    options=[Option("tension", "Tension only"), Option("compression", "Compression only")],
    blank="Both",
)
DEFAULTS = Group(
    "defaults",
    "All members",
    [TYPE, *SECTION_FIELDS, RELEASES],
    help="These apply to every member that has none of its own. With no E or I, each is 1, and "
    "deflections are given over EI.",
)

NODES = Named(
    "nodes",
    "Nodes",
    entry=Pair("", "Position", LENGTH, parts=("x", "y")),
    noun="node",
    longest=MAX_MEMBERS + 1,
)
START = Text("from", "From node")
END = Text("to", "To node")
MEMBER = Group("", "Member", [START, END, *DEFAULTS.fields, ONLY, SLIDES, END_SPRINGS, HAUNCHES])
MEMBERS = Named(
    "members",
    "Members",
    entry=MEMBER,
    noun="member",
    longest=MAX_MEMBERS,
)
HINGES = Several(
    "hinges",
    "Hinges",
    entry=Text("", "Node"),
    longest=NODES.longest,
    help="Nodes at which every member is pinned.",
)

THROUGH_PINS = replace(
    HINGES,
    key="through_pins",
    label="Pins that members run through",
    help="Nodes at which members that are in line stay continuous, and are pinned to the rest.",
)

SUPPORT_TYPE = Choice(
    "type",
    "Support",
    options=[
        Option("pin", "Pin", aliases=["pinned", "hinge", "hinged"]),
        Option("roller", "Roller"),
        Option("fixed", "Fixed", aliases=["clamped"]),
        Option("slider", "Slider"),
        Option("spring", "Spring"),
        Option("rotation", "No rotation"),
    ],
)
SURFACE_ANGLE = Quantity(
    "angle", "Surface angle", ANGLE, help="Anticlockwise from level; 90 is a wall."
)


class Radians(Quantity):
    """A bare number is in radians. One with a unit may be in degrees."""

    def read(self, raw: object, place: Place) -> float:
        with suppress(ProblemError):
            value, unit = split_quantity(raw)
            if unit and unit.dimension == ANGLE:
                return tidied(math.radians(value * unit.size))
        return super().read(raw, place)


SPRINGS = (
    Stiffness("kx", "Spring along x", LINE_LOAD, NOT_NEGATIVE, symbol="k‹x›"),
    Stiffness("ky", "Spring along y", LINE_LOAD, NOT_NEGATIVE, symbol="k‹y›"),
    PerRadian("kr", "Turning spring, per radian", MOMENT, NOT_NEGATIVE, symbol="k‹r›"),
)
MOVEMENTS = (
    Quantity("x", "Moves right", LENGTH, handy_units=_SMALL_LENGTHS),
    Quantity("y", "Moves up", LENGTH, handy_units=_SMALL_LENGTHS),
    Radians("rz", "Turns anticlockwise, in radians"),
)
SETTLEMENT = Group("settlement", "Settlement", MOVEMENTS, help="It belongs to case D.")
PUSHES = Choice(
    "pushes",
    "It can only push",
    options=[Option(way, way.title()) for way in ("up", "down", "right", "left")],
    blank="It holds both ways",
    help="For a roller or a spring that can lift off.",
)
SUPPORTS = Named(
    "supports",
    "Supports",
    entry=Group(
        "", "Support", [SUPPORT_TYPE, SURFACE_ANGLE, *SPRINGS, PUSHES, SETTLEMENT], shorthand="type"
    ),
    noun="support",
    longest=NODES.longest,
    help="By the name of the node.",
)

ON_NODE = Text("node", "Node")
ON_MEMBER = Text("member", "Member")
AT = Quantity("at", "Distance from the start", LENGTH)
COMPONENTS = (
    Quantity("fx", "Force to the right", FORCE),
    Quantity("fy", "Force upward", FORCE),
    Quantity("m", "Couple, anticlockwise", MOMENT),
)
INTENSITY = Pair(
    "w", "Distributed load", LINE_LOAD, parts=("Start value", "End value"), single=True
)
MIDDLE_INTENSITY = Quantity(
    "w_mid",
    "Value at the middle",
    LINE_LOAD,
    help="It makes the load parabolic. ",
)
OVER = Pair("over", "Loaded length", LENGTH, parts=("Starts at", "Ends at"))
DIRECTION = Choice(
    "direction",
    "Direction",
    options=[
        Option("y", "Vertical, per member length"),
        Option("x", "Horizontal, per member length"),
        Option("y-projected", "Vertical, per horizontal length"),
        Option("x-projected", "Horizontal, per vertical length"),
        Option("normal", "At right angles to the member"),
    ],
    help="Vertical unless said otherwise. Positive is up, right, or along local y.",
)
TEMPERATURE_RISE = Quantity("temperature", "Temperature rise", TEMPERATURE)
TEMPERATURE_DIFFERENCE = Quantity(
    "temperature_difference",
    "Top face warmer by",
    TEMPERATURE,
    help="Than the bottom face, for a member drawn left to right. It needs α and h.",
)
MISFIT = Quantity("misfit", "Made too long by", LENGTH, handy_units=_SMALL_LENGTHS)
LOAD_CASE = Text("case", "Load case", ("D", "L", "Lr", "S", "W", "E"), help="D if left empty.")
LOADS = Rows(
    "loads",
    "Loads",
    row=Group(
        "",
        "Load",
        [
            ON_NODE,
            ON_MEMBER,
            AT,
            *COMPONENTS,
            INTENSITY,
            MIDDLE_INTENSITY,
            OVER,
            DIRECTION,
            TEMPERATURE_RISE,
            TEMPERATURE_DIFFERENCE,
            MISFIT,
            LOAD_CASE,
        ],
    ),
    noun="load",
    longest=MAX_LOADS,
)
ONLY_CASE = Text("case", "Show only case", help="With none, all the load cases act together.")
FACTORS = Named(
    "factors",
    "Load factors",
    entry=Quantity("", "Factor"),
    noun="load case",
    longest=50,
    help="By load case. A case with no factor has 1.",
)

GEOMETRY_FIELDS: list[Field[Any]] = [NODES, MEMBERS, HINGES, THROUGH_PINS, SUPPORTS, DEFAULTS]
