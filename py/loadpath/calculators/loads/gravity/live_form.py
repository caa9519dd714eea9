"""The fields of the `live-load` kind."""

from dataclasses import replace

from loadpath.codes.asce7_10.live import ALLOWANCES, ELEMENTS, OCCUPANCIES
from loadpath.problem.common import COMMON
from loadpath.problem.fields import (
    AREA_LOAD_UNITS,
    POSITIVE,
    Bounds,
    Choice,
    Count,
    Flag,
    Option,
    Quantity,
    Series,
)
from loadpath.problem.forms import Form, Group, Section
from loadpath.problem.units import ANGLE, AREA, FORCE, LENGTH, NUMBER, PRESSURE


def _choice(key: str, label: str, options: dict[str, str], **when: list[str]) -> Choice:
    """The first option is the default."""
    listed = [Option(*option) for option in options.items()]
    return Choice(key, label, options=listed, default=listed[0].value, when=when)


def _length(key: str, label: str, symbol: str, **when: list[str]) -> Quantity:
    return Quantity(key, label, LENGTH, POSITIVE, symbol=symbol, when=when)


_FLOOR, _REDUCED = ["floor"], ["floor", "roof"]
LOAD = _choice("load", "Live load", {"floor": "Floor", "roof": "Roof", "impact": "Impact"})
CODE = _choice("code", "Code", {"ASCE 7-10": "ASCE 7-10", "BNBC 2020": "BNBC 2020"}, load=_REDUCED)
OCCUPANCY = Choice(
    "occupancy",
    "Occupancy",
    options=[Option(name, entry.label) for name, entry in OCCUPANCIES.entries.items()],
    blank="My own live load",
    when={"load": _FLOOR, "code": ["ASCE 7-10"]},
)
UNREDUCED = Quantity(
    "Lo",
    "Unreduced live load",
    PRESSURE,
    POSITIVE,
    symbol="L‹0›",
    handy_units=("kPa", "psf"),
    replaces=OCCUPANCY.key,
    per=["load", "occupancy"],
    help="For a floor with no occupancy, or to replace the code's value.",
    when={"load": _REDUCED},
)
USE = Choice(
    "use",
    "Special use",
    options=[
        Option("ordinary", "Ordinary floor"),
        Option("garage", "Car garage"),
        Option("assembly", "Public assembly"),
        Option("shelter", "Cyclone shelter"),
    ],
    blank="As usual",
    when={"load": _FLOOR},
)
PARTITIONS = Flag(
    "partitions",
    "Add partitions",
    help="15 lb/ft² (0.72 kN/m²), which ASCE 7-10 asks for in offices.",
    when={"load": _FLOOR, "code": ["ASCE 7-10"]},
)
ELEMENT = _choice("member", "Member", {k: label for k, (label, _) in ELEMENTS.items()}, load=_FLOOR)
FLOORS = Count("floors", "Floors carried", 1, 100, default=1, when={"load": _FLOOR})
SLAB_SPAN = _length("slab_span", "Span of the slab", "ℓ", member=["one-way-slab"])
TRIBUTARY = _choice(
    "tributary",
    "Tributary area",
    {"area": "Area", "bays": "Column bays", "strip": "Span × width"},
    load=_REDUCED,
)
GIVEN_AREA = Quantity(
    "area", "Area of one level", AREA, POSITIVE, symbol="A", when={"tributary": ["area"]}
)
BAYS_X = Series(
    "bays_x",
    "Bays left and right",
    LENGTH,
    POSITIVE,
    longest=2,
    help="4, 8; or one bay at an edge.",
    when={"tributary": ["bays"]},
)
BAYS_Y = replace(BAYS_X, key="bays_y", label="Bays front and back", help="")
SPAN = _length("span", "Span", "ℓ", tributary=["strip"])
WIDTH = _length("width", "Tributary width", "B", tributary=["strip"])
ROOF = _choice(
    "roof",
    "Roof",
    {
        "flat": "Flat",
        "pitched": "Pitched, by rise and run",
        "angle": "Pitched, by angle",
        "arch": "Arch or dome",
    },
    load=["roof"],
)
RISE = _length("rise", "Rise", "h", roof=["pitched", "arch"])
RUN = _length("run", "Run", "a", roof=["pitched"])
ARCH_SPAN = _length("arch_span", "Span of the arch", "a", roof=["arch"])
SLOPE = Quantity("slope", "Slope", ANGLE, Bounds(0, 89), symbol="θ", when={"roof": ["angle"]})
CAUSE = _choice(
    "cause",
    "Impact from",
    {"highway": "Highway traffic"} | {name: entry[0] for name, entry in ALLOWANCES.items()},
    load=["impact"],
)
LOADED = _length("loaded_length", "Loaded length", "L", cause=["highway"])
STATIC = Quantity("static", "Static load", FORCE, POSITIVE, symbol="P", when={"load": ["impact"]})

K_LL, FACTOR, R1, R2, IMPACT = (
    Quantity(
        key, label, NUMBER, Bounds(most=most, positive=True), symbol=symbol, when={"load": [on]}
    )
    for key, label, symbol, most, on in (
        ("KLL", "Element factor", "K‹LL›", None, "floor"),
        ("factor", "Reduction factor", "r", 1, "floor"),
        ("R1", "Area factor", "R‹1›", 1, "roof"),
        ("R2", "Slope factor", "R‹2›", 1, "roof"),
        ("I", "Impact factor", "I", None, "impact"),
    )
)
AREA_LIMIT = Quantity(
    "area_limit",
    "Greatest area",
    AREA,
    POSITIVE,
    symbol="A‹max›",
    when={"member": ["one-way-slab"]},
)
PARTITION_LOAD = Quantity(
    "partition_load",
    "Partition load",
    PRESSURE,
    POSITIVE,
    symbol="L‹p›",
    handy_units=AREA_LOAD_UNITS,
    when={"partitions": ["true"]},
)
OVERRIDES = Group(
    "overrides", "Coefficients", [K_LL, FACTOR, AREA_LIMIT, PARTITION_LOAD, R1, R2, IMPACT]
)

_LOADING = [LOAD, CODE, OCCUPANCY, UNREDUCED, USE, PARTITIONS, CAUSE, LOADED, STATIC]
_MEMBER = [ELEMENT, FLOORS, SLAB_SPAN, TRIBUTARY, GIVEN_AREA, BAYS_X, BAYS_Y, SPAN, WIDTH]
FORM = Form(
    Section("Load and member", [*_LOADING, *_MEMBER, ROOF, RISE, RUN, ARCH_SPAN, SLOPE]),
    Section("Override coefficients", [OVERRIDES], folded=True),
    *COMMON,
)
