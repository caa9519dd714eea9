"""The fields of a `column` problem, and the names of its results."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from loadpath.problem.common import COMMON, LETTERS
from loadpath.problem.fields import POSITIVE, Choice, Option, Quantity
from loadpath.problem.forms import Either, Form, Section
from loadpath.problem.units import FORCE, LENGTH, MOMENT, PRESSURE
from loadpath.working.figure import SupportSymbol
from loadpath.working.results import Result
from loadpath.writeup import form
from loadpath.writeup.section_form import SECTION, SMALL, YIELD


class Ends(NamedTuple):
    label: str
    factor: float
    foot: SupportSymbol
    head: SupportSymbol | None


END_CONDITIONS = {
    "pinned": Ends("Both pinned", 1.0, "pin", "roller"),
    "fixed-free": Ends("Fixed and free", 2.0, "fixed", None),
    "fixed-pinned": Ends("Fixed and pinned", 0.7, "fixed", "roller"),
    "fixed": Ends("Both fixed", 0.5, "fixed", "slider"),
    "fixed-sway": Ends("Both fixed, with sway", 1.0, "fixed", "rotation"),
    "pinned-sway": Ends("Pinned and fixed, with sway", 2.0, "pin", "rotation"),
}
# Sideways movement, by the share of the height.
SHAPES: dict[str, Callable[[float], float]] = {
    "pinned": lambda s: math.sin(math.pi * s),
    "fixed-free": lambda s: 1 - math.cos(math.pi * s / 2),
    "fixed-pinned": lambda s: (math.sin(4.4934 * s) / 4.4934 - math.cos(4.4934 * s) + 1 - s) / 1.4,
    "fixed": lambda s: math.sin(math.pi * s) ** 2,
    "fixed-sway": lambda s: math.sin(math.pi * s / 2) ** 2,
    "pinned-sway": lambda s: math.sin(math.pi * s / 2),
}
_OPTIONS = [Option(name, ends.label) for name, ends in END_CONDITIONS.items()]

HEIGHT = Quantity("length", "Length", LENGTH, POSITIVE, symbol="L", handy_units=("m", "ft"))
ENDS = Choice("ends", "Ends", options=_OPTIONS, default="pinned")
FACTOR = Quantity("K", "Your own length factor", bounds=POSITIVE, symbol="K", rare=True)
ABOUT_X = replace(form.SECOND_MOMENT, label="Second moment about x", symbol="I‹x›")
ABOUT_Y = replace(form.SECOND_MOMENT, key="Iy", label="Second moment about y", symbol="I‹y›")
AREA = replace(form.SECTION_AREA, help="")
RIGIDITY = replace(form.FLEXURAL_RIGIDITY, help="")
LENGTH_Y = replace(HEIGHT, key="length_y", label="Length between braces, about y", symbol="L‹y›")
ENDS_Y = Choice("ends_y", "Ends, about y", options=_OPTIONS, blank="The same")
FACTOR_Y = replace(FACTOR, key="K_y", label="Your own factor, about y", symbol="K‹y›", rare=False)
STRENGTH = replace(YIELD, label="Yield or crushing stress")
RANKINE = Quantity(
    "rankine",
    "Rankine's constant",
    bounds=POSITIVE,
    symbol="a",
    help="Such as 1/7500. With none, it is the stress over π²E.",
)
SAFETY = Quantity("safety", "Factor of safety", bounds=POSITIVE)
LOAD = Quantity("p", "Load", FORCE, POSITIVE, symbol="P", handy_units=("kN", "kip"))
OFFSET = Quantity("e", "Eccentricity", LENGTH, POSITIVE, symbol="e", handy_units=SMALL)
BENT = Choice(
    "bends_about", "It bends about", options=[Option("x", "x"), Option("y", "y")], default="x"
)
FIBRE = Quantity(
    "c",
    "Distance to the outer fibre",
    LENGTH,
    POSITIVE,
    symbol="c",
    handy_units=SMALL,
    help="A shape gives its own.",
)

FORM = Form(
    Section("Column", [HEIGHT, ENDS, FACTOR]),
    Section(
        "Section",
        [
            form.MODULUS,
            Either(
                "Section given by",
                {"I and A": [ABOUT_X, ABOUT_Y, AREA], "Shape": [SECTION], "EI": [RIGIDITY]},
            ),
        ],
    ),
    Section("Bracing about y", [LENGTH_Y, ENDS_Y, FACTOR_Y], folded=True),
    Section("Rankine's formula and safe load", [STRENGTH, RANKINE, SAFETY], folded=True),
    Section("Eccentric load", [LOAD, OFFSET, BENT, FIBRE], folded=True),
    LETTERS,
    *COMMON,
)
RESULTS = [
    Result("critical_load", "Euler's load", FORCE, choice="Euler's load"),
    Result("critical_stress", "The critical stress", PRESSURE, choice="Critical stress"),
    Result("axes", choice="About each axis"),
    Result("axes/*/effective_length", "The effective length about {0}", LENGTH),
    Result("axes/*/slenderness", "The slenderness ratio about {0}"),
    Result("axes/*/critical_load", "Euler's load about {0}", FORCE),
    Result("squash_load", "The crushing load", FORCE, choice="Crushing load"),
    Result("rankine_load", "Rankine's load", FORCE, choice="Rankine's load"),
    Result("safe_load", "The safe load", FORCE, choice="Safe load"),
    Result("max_deflection", "The greatest deflection", LENGTH, choice="Greatest deflection"),
    Result("max_moment", "The greatest moment", MOMENT, choice="Greatest moment"),
    Result("max_stress", "The greatest compressive stress", PRESSURE, choice="Greatest stress"),
    Result("yield_load", "The eccentric load at first yield", FORCE, choice="Load at first yield"),
]
