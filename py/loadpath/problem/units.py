"""Dimensions, the five unit systems, and the units that a student may type."""

import math
import re
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple


class Dimension(NamedTuple):
    force: int = 0
    length: int = 0
    time: int = 0
    temperature: int = 0
    angle: int = 0


NUMBER = Dimension()
LENGTH = Dimension(length=1)
AREA = Dimension(length=2)
INERTIA = Dimension(length=4)
FORCE = Dimension(force=1)
MOMENT = Dimension(force=1, length=1)
LINE_LOAD = Dimension(force=1, length=-1)
PRESSURE = Dimension(force=1, length=-2)
UNIT_WEIGHT = Dimension(force=1, length=-3)
RIGIDITY = Dimension(force=1, length=2)
TIME = Dimension(time=1)
FREQUENCY = Dimension(time=-1)
SPEED = Dimension(length=1, time=-1)
ACCELERATION = Dimension(length=1, time=-2)
TEMPERATURE = Dimension(temperature=1)
EXPANSION = Dimension(temperature=-1)
ANGLE = Dimension(angle=1)

DIMENSION_NAMES = {
    NUMBER: "a plain number",
    LENGTH: "a length",
    AREA: "an area",
    INERTIA: "a second moment of area",
    FORCE: "a force",
    MOMENT: "a moment",
    LINE_LOAD: "a force per length",
    PRESSURE: "a force per area",
    UNIT_WEIGHT: "a force per volume",
    RIGIDITY: "a bending stiffness",
    TIME: "a time",
    FREQUENCY: "a frequency",
    SPEED: "a speed",
    TEMPERATURE: "a temperature change",
    EXPANSION: "a strain per degree",
    ANGLE: "an angle",
}


class Unit(NamedTuple):
    """`size` is in kN, m, s, °C and degrees of angle."""

    size: float
    dimension: Dimension

    def times(self, other: "Unit", power: int) -> "Unit":
        powers = (a + b * power for a, b in zip(self.dimension, other.dimension, strict=True))
        return Unit(self.size * other.size**power, Dimension(*powers))


FOOT = 0.3048
_INCH = 0.0254
_KIP = 4.4482216152605
_POUND = _KIP / 1000
STANDARD_GRAVITY = 9.80665

_SPELLINGS: list[tuple[str, float, Dimension]] = [
    ("m meter meters metre metres", 1, LENGTH),
    ("cm centimeter centimeters centimetre centimetres", 0.01, LENGTH),
    ("mm millimeter millimeters millimetre millimetres", 0.001, LENGTH),
    ("km", 1000, LENGTH),
    ("ft foot feet '", FOOT, LENGTH),
    ('in inch inches "', _INCH, LENGTH),
    ("yd yard yards", 3 * FOOT, LENGTH),
    ("rm", 1, LENGTH),
    ("rft", FOOT, LENGTH),
    ("sft", FOOT**2, AREA),
    ("cft", FOOT**3, Dimension(length=3)),
    ("n newton newtons", 0.001, FORCE),
    ("dan", 0.01, FORCE),
    ("kn kilonewton kilonewtons", 1, FORCE),
    ("mn", 1000, FORCE),
    ("gn", 1e6, FORCE),
    ("kg kgs kgf", STANDARD_GRAVITY / 1000, FORCE),
    ("t mt tf tonne tonnes", STANDARD_GRAVITY, FORCE),
    ("lb lbs lbf pound pounds #", _POUND, FORCE),
    ("k kip kips", _KIP, FORCE),
    ("klf", _KIP / FOOT, LINE_LOAD),
    ("plf", _POUND / FOOT, LINE_LOAD),
    ("pa", 1e-3, PRESSURE),
    ("kpa", 1, PRESSURE),
    ("mpa", 1e3, PRESSURE),
    ("gpa", 1e6, PRESSURE),
    ("ksc", 10 * STANDARD_GRAVITY, PRESSURE),
    ("psf", _POUND / FOOT**2, PRESSURE),
    ("ksf", _KIP / FOOT**2, PRESSURE),
    ("psi", _POUND / _INCH**2, PRESSURE),
    ("ksi", _KIP / _INCH**2, PRESSURE),
    ("pcf", _POUND / FOOT**3, UNIT_WEIGHT),
    ("kcf", _KIP / FOOT**3, UNIT_WEIGHT),
    ("s sec second seconds", 1, TIME),
    ("h hr hour", 3600, TIME),
    ("hz", 1, FREQUENCY),
    ("kph kmh kmph", 1 / 3.6, SPEED),
    ("mph", 0.44704, SPEED),
    ("°c degc c", 1, TEMPERATURE),
    ("°f degf f", 5 / 9, TEMPERATURE),
    ("° deg degree degrees", 1, ANGLE),
    ("rad radian radians", 180 / math.pi, ANGLE),
    ("mrad", 0.18 / math.pi, ANGLE),
]
# Nobody in US practice gives a floor load in kips.
_US_LOAD_UNITS = {PRESSURE: "psf", UNIT_WEIGHT: "pcf"}
_UNITS = {name: Unit(size, of) for names, size, of in _SPELLINGS for name in names.split()}
_FACTOR = re.compile(
    r"""((?:[/*·. -]|per\b)*)(?:(sq|square|cu|cubic)(?:[. ]+|(?=[cmfiy][mtnd]?\b)))?"""
    r"""([a-z°]+|['"#])(?:\.?(?:\^|\*\*)(-?\d)|\.?(\d))?(?: run\b)?"""
)
# Written with nothing between them, as in kNm² or ftlb. A power belongs to the second alone.
_PAIRS = {
    first + second: (first, second)
    for force in ("n", "kn", "mn", "kg", "kgf", "t", "lb", "lbf", "k", "kip")
    for length in ("m", "cm", "mm", "ft", "in")
    for first, second in ((force, length), (length, force))
    if first + second not in _UNITS and (first == force or length in ("ft", "in"))
}
_POWERS = {1: "", 2: "²", 3: "³", 4: "⁴", 5: "⁵"}


def leading_unit(text: str) -> tuple[Unit | None, str]:
    """A unit such as `kn/m^2` or `kip-ft` that starts lower-case `text`, and what follows it."""
    # In "3 m-2" the minus takes away. After a force, as in kN m-2, it is a power.
    text = re.sub(r"^( *k?n[ .·]?[cm]?m)(-[1-3])$", r"\1^\2", text)
    unit, position, side = Unit(1.0, NUMBER), 0, 1
    while factor := _FACTOR.match(text, position):
        gap, prefix, name, *powers = factor.groups()
        before, name = _PAIRS.get(name, ("", name))
        if name not in _UNITS:
            break
        side = -1 if "/" in gap or "per" in gap else side
        power = int(next(filter(None, powers), 1)) * {"s": 2, "c": 3}.get((prefix or " ")[0], 1)
        unit = unit.times(_UNITS[before], side) if before else unit
        unit = unit.times(_UNITS[name], side * power)
        position = factor.end()
    if not position:
        return None, text
    return unit, re.sub(r"^\.(?!\d)", "", text[position:])


@dataclass(frozen=True)
class UnitSystem:
    force: str
    length: str
    degree: str

    @property
    def name(self) -> str:
        return f"{self.force}-{self.length}"

    @property
    def is_us(self) -> bool:
        return self.force in ("kip", "lb")

    def as_load(self, value: float, dimension: Dimension) -> tuple[float, str]:
        """The number and unit in which a load is spoken of: psf or pcf in the US systems."""
        if not (self.is_us and dimension in _US_LOAD_UNITS):
            return value, self.label(dimension)
        unit = _US_LOAD_UNITS[dimension]
        return value * self.size(dimension) / _UNITS[unit].size, unit

    @property
    def unnamed(self) -> "UnitSystem":
        return UnnamedUnits(self.force, self.length, self.degree)

    def captioned(self, title: str, dimension: Dimension) -> str:
        return f"{title} ({unit})" if (unit := self.label(dimension)) else title

    def size(self, dimension: Dimension) -> float:
        """How many of the base units (kN, m, s, °C) make this system's unit."""
        return (
            _UNITS[self.force.casefold()].size ** dimension.force
            * _UNITS[self.length].size ** dimension.length
            * _UNITS[self.degree.casefold()].size ** dimension.temperature
        )

    @cache  # noqa: B019 (the five systems live for ever)
    def label(self, dimension: Dimension | str) -> str:
        """A fixed unit is its own label."""
        if isinstance(dimension, str):
            return dimension
        if dimension == FREQUENCY:
            return "Hz"
        parts = list(zip((self.force, self.length, "s", self.degree, "°"), dimension, strict=True))
        above = "·".join(name + _POWERS[power] for name, power in parts if power > 0)
        return above + "".join(f"/{name}{_POWERS[-power]}" for name, power in parts if power < 0)


class UnnamedUnits(UnitSystem):
    """For a sheet in letters, since a formula has no unit."""

    def as_load(self, value: float, dimension: Dimension) -> tuple[float, str]:
        return value, self.label(dimension)

    def label(self, dimension: Dimension | str) -> str:  # type: ignore[override]
        return dimension if isinstance(dimension, str) else "°" * (dimension == ANGLE)


SI = UnitSystem("kN", "m", "°C")
SYSTEMS = {
    system.name: system
    for system in (
        SI,
        UnitSystem("N", "mm", "°C"),
        UnitSystem("kip", "ft", "°F"),
        UnitSystem("kip", "in", "°F"),
        UnitSystem("lb", "ft", "°F"),
    )
}
