"""W shapes by their US, metric and Canadian names, in a problem's own units."""

import re
from functools import cache
from typing import NamedTuple

from loadpath.codes.steel.table import PROFILES, ROWS
from loadpath.problem.units import LENGTH, LINE_LOAD, SI, STANDARD_GRAVITY, SYSTEMS, UnitSystem

_NAME = re.compile(r"w?(\d+)[x×*](\d+\.?\d*)")
_INCH = SYSTEMS["kip-in"].size(LENGTH)
_POUND_PER_FOOT = SYSTEMS["lb-ft"].size(LINE_LOAD)


class Shape(NamedTuple):
    """`weight` is a force per length; `inertia`, `modulus` and `plastic` are Ix, Sx and Zx."""

    us: str
    metric: str
    canadian: str
    weight: float
    depth: float
    inertia: float
    modulus: float
    plastic: float

    @property
    def names(self) -> tuple[str, str, str]:
        return self.us, self.metric, self.canadian


def is_metric(units: UnitSystem) -> bool:
    return units.degree == SI.degree


@cache
def shapes(units: UnitSystem) -> list[Shape]:
    """Lightest first, then strongest, from the table that users of these units look in."""
    length, line_load = units.size(LENGTH), units.size(LINE_LOAD)
    if is_metric(units):
        first, sizes = 7, (STANDARD_GRAVITY / 1000, 1e-3, 1e-6, 1e-6, 1e-6)
    else:
        first, sizes = 1, (_POUND_PER_FOOT, _INCH, _INCH**4, _INCH**3, _INCH**3)
    found = []
    for row in map(str.split, ROWS.splitlines()):
        w, d, i, s, z = (float(cell) * size for cell, size in zip(row[first:], sizes, strict=False))
        names = row[0], row[6], row[12] if len(row) > 12 else row[6]
        moduli = s / length**3, z / length**3
        found.append(Shape(*names, w / line_load, d / length, i / length**4, *moduli))
    return sorted(found, key=lambda shape: (shape.weight, -shape.modulus))


def profile_of(shape: Shape, units: UnitSystem) -> list[float]:
    """Its area, the width and thickness of a flange, the thickness of its web, and Iy."""
    index = [row.partition(" ")[0] for row in ROWS.splitlines()].index(shape.us)
    cells, metric = PROFILES.splitlines()[index].split(), is_metric(units)
    unit = (1e-3 if metric else _INCH) / units.size(LENGTH)
    sizes = (unit**2, unit, unit, unit, unit**4 * (1e6 if metric else 1))
    return [float(cell) * size for cell, size in zip(cells[5 * metric :], sizes, strict=False)]


def _sizes(name: str) -> tuple[float, float] | None:
    """The nominal depth and the weight that a name holds."""
    found = _NAME.fullmatch(re.sub(r"\s", "", name.lower()).replace(",", "."))
    return (float(found[1]), float(found[2])) if found else None


@cache
def _names(units: UnitSystem) -> dict[tuple[float, float], tuple[str, Shape]]:
    named = ((name, shape) for shape in reversed(shapes(units)) for name in shape.names)
    return {sizes: (name, shape) for name, shape in named if (sizes := _sizes(name))}


def shape_named(name: str, units: UnitSystem) -> Shape | None:
    sizes, known = _sizes(name), _names(units)
    return known[sizes][1] if sizes and sizes in known else None


def nearest_name(name: str, units: UnitSystem) -> str | None:
    """The nearest in nominal depth, and then in weight."""
    if not (sizes := _sizes(name)):
        return None
    known = _names(units)
    return known[min(known, key=lambda its: (abs(its[0] - sizes[0]), abs(its[1] - sizes[1])))][0]
