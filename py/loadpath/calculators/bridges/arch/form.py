"""The fields of the `arch` kind, and the arch that they describe."""

from dataclasses import replace

from loadpath.calculators.bridges.arch.model import Arch, Elastic
from loadpath.calculators.bridges.arch.rib import Circle, Parabola, Rib
from loadpath.problem.common import COMMON, LETTERS
from loadpath.problem.fields import NOT_NEGATIVE, POSITIVE, Choice, Option, Quantity
from loadpath.problem.forms import Form, Given, Group, Rows, Section
from loadpath.problem.positions import at_place
from loadpath.problem.units import EXPANSION, FORCE, LENGTH, RIGIDITY, TEMPERATURE
from loadpath.working.values import worked
from loadpath.writeup.simple_span import LOADS, SECTIONS, SPAN, Force, on_span, read_span

_ELASTIC, _TIED = {"hinges": ["two", "none"]}, {"tie": ["tied"]}
# The least and greatest height of the crown above a support, as shares of the span.
_FLATTEST, _STEEPEST = 0.001, 3

SHAPE = Choice(
    "shape",
    "Shape",
    options=[Option("parabolic", "Parabolic"), Option("circular", "Circular")],
    default="parabolic",
)
HINGES = Choice(
    "hinges",
    "Hinges",
    options=[
        Option("three", "Three", aliases=["3"]),
        Option("two", "Two", aliases=["2"]),
        Option("none", "None: fixed", aliases=["0", "fixed"]),
    ],
    default="three",
)
RISE = Quantity("rise", "Rise", LENGTH, POSITIVE, symbol="h", help="Highest point, above A.")
INERTIA = Choice(
    "inertia",
    "Second moment of area",
    options=[Option("constant", "Constant"), Option("secant", "Crown’s I × sec θ")],
    default="constant",
    when=_ELASTIC,
)
RIGHT_HEIGHT = Quantity(
    "right_height", "B above A", LENGTH, symbol="d", help="Negative if B is lower."
)
HINGE_AT = Quantity(
    "hinge_at",
    "Third hinge at",
    LENGTH,
    POSITIVE,
    when={"hinges": ["three"]},
    help="Blank for the highest point.",
)
TIE = Choice(
    "tie",
    "Thrust taken by",
    options=[Option("none", "The supports"), Option("tied", "A tie")],
    default="none",
)
TIE_HEIGHT = Quantity(
    "tie_height", "Tie above the supports", LENGTH, NOT_NEGATIVE, symbol="t", when=_TIED
)
PUSH = Quantity("p", "Force to the right", FORCE, symbol="F")
PUSH_AT = Quantity("at", "At", LENGTH, NOT_NEGATIVE, symbol="x")
PUSHES = Rows(
    "horizontal_loads",
    "Horizontal loads on the rib",
    row=Group("", "Load", [PUSH, PUSH_AT]),
    noun="horizontal load",
    longest=20,
)
EI = Quantity("EI", "Rib’s EI at the crown", RIGIDITY, POSITIVE, when=_ELASTIC)
EA = Quantity("EA", "Rib’s EA", FORCE, POSITIVE, when=_ELASTIC, help="For rib shortening.")
TIE_EA = Quantity(
    "tie_EA", "Tie’s EA", FORCE, POSITIVE, when=_ELASTIC | _TIED, help="Blank if rigid."
)
WARMING = Quantity("temperature", "Rib’s temperature rise", TEMPERATURE, when=_ELASTIC)
ALPHA = Quantity("alpha", "Thermal expansion", EXPANSION, POSITIVE, symbol="α", when=_ELASTIC)

FORM = Form(
    Section("Arch", [SHAPE, HINGES, SPAN, RISE, INERTIA]),
    Section("Loading", [LOADS, SECTIONS]),
    Section("Levels, hinge and tie", [RIGHT_HEIGHT, HINGE_AT, TIE, TIE_HEIGHT], folded=True),
    Section("Other effects", [EI, EA, TIE_EA, WARMING, ALPHA, PUSHES], folded=True),
    LETTERS,
    *COMMON,
)


def read_arch(given: Given) -> Arch:
    rib = _read_rib(given)
    span, ends = rib.span, (0.0, rib.span)
    tie = (given.get(TIE_HEIGHT) or 0.0) if given[TIE] == "tied" else None
    if is_fixed := given[HINGES] == "none":
        if tie is not None:
            raise given.error(TIE, "A fixed arch is worked with no tie.")
        if rib.lift:
            raise given.error(
                RIGHT_HEIGHT, "A fixed arch is worked with its supports at one level."
            )
    if tie:
        if rib.lift:
            raise given.error(TIE_HEIGHT, "A raised tie needs supports at one level.")
        if tie > 0.99 * rib.rise:
            raise given.error(TIE_HEIGHT, "The tie must be below the crown.")
        half = rib.half_width(rib.rise - tie)
        ends = (worked(rib.crown - half), worked(rib.crown + half))
        if ends[0] < 1e-6 * span:
            raise given.error(TIE_HEIGHT, "This is all but at the supports. Give 0, or more.")
    hinge = None
    if given[HINGES] == "three":
        hinge = at_place(given.get(HINGE_AT) or rib.crown, [0.0, rib.crown_found, span])
    if hinge is not None and not ends[0] + 1e-4 * span < hinge < ends[1] - 1e-4 * span:
        between = "the ends of the tie" if tie else "the supports"
        raise given.error(HINGE_AT, f"The hinge must lie between {between}, or the arch will fall.")
    known = [*ends, hinge or rib.crown]
    beam = read_span(given, known=known)
    known += beam.stops
    pushes = []
    for row in given.get(PUSHES) or []:
        known.append(at := on_span(row, PUSH_AT, row[PUSH_AT], span, known))
        pushes.append(Force(row[PUSH], at))
    arch = Arch(rib, beam, hinge, tie, ends, [push for push in pushes if push.p])
    return arch if hinge else replace(arch, elastic=_read_elastic(given), is_fixed=is_fixed)


def _read_rib(given: Given) -> Rib:
    span, rise, lift = given[SPAN], given[RISE], given.get(RIGHT_HEIGHT) or 0.0
    if rise < _FLATTEST * span:
        raise given.error(RISE, "This is too flat for an arch. Check the units.")
    if rise - lift < _FLATTEST * span:
        raise given.error(RIGHT_HEIGHT, "B must be below the crown, whose rise is measured from A.")
    if max(rise, rise - lift) > _STEEPEST * span:
        message = f"The crown can be at most {_STEEPEST} spans above a support."
        raise given.error(RISE if rise > _STEEPEST * span else RIGHT_HEIGHT, message)
    if given[SHAPE] == "parabolic":
        return Parabola(span, rise, lift)
    if not lift and rise > span / 2:
        rise = at_place(rise, [0.0, span / 2])
    if (circle := Circle(span, rise, lift)).overhangs:
        limit = "" if lift else " A semicircle’s rise is half its span."
        raise given.error(RISE, f"A circle this high would bulge out beyond a support.{limit}")
    return circle


def _read_elastic(given: Given) -> Elastic:
    warming = given.get(WARMING) or 0.0
    needs_ei = warming or EA in given or TIE_EA in given
    return Elastic(
        given[INERTIA] == "secant",
        given[EI] if needs_ei else 1.0,
        given.get(EA),
        given.get(TIE_EA),
        warming,
        given[ALPHA] if warming else 0.0,
    )
