"""Fields for a stiffness, which may be rigid, a multiple of another, or different at each end."""

import math
import re
from contextlib import suppress
from dataclasses import dataclass, field

from loadpath.problem.errors import Json, ProblemError
from loadpath.problem.exact import untraced
from loadpath.problem.fields import POSITIVE, Place, Quantity, Series
from loadpath.problem.lists import split_series
from loadpath.problem.quantities import split_quantity
from loadpath.problem.units import UnitSystem

RIGID = math.inf
_RIGID_WORDS = ("rigid", "inf", "infinite", "infinity", "∞")
_MULTIPLE = re.compile(r"\s*([\d.,/ ]{0,20}?)\s*[*×]?\s*(EI|I|EA|AE|A)\s*(?:/\s*([\d.]{1,9}))?\s*")
_MEANINGS = {"EI": "bending", "I": "bending", "EA": "axial", "AE": "axial", "A": "axial"}


class Multiple(float):
    """So many times the default member's."""


class Varying(float):
    """The lesser of its `ends`, between which it runs straight."""

    ends: tuple[float, float]


def is_rigid(raw: object) -> bool:
    return isinstance(raw, str) and raw.strip().casefold() in _RIGID_WORDS


def as_multiple(raw: object, key: str) -> Multiple | None:
    """2EI and 2I mean the same, in either field; so do 2EA and 2A."""
    match = _MULTIPLE.fullmatch(raw) if isinstance(raw, str) else None
    if not match or _MEANINGS[match[2]] != _MEANINGS.get(key):
        return None
    with suppress(ProblemError):
        top, bottom = (split_quantity(part or 1)[0] for part in (match[1], match[3]))
        if top > 0 < bottom:
            return Multiple(top / bottom)
    return None


class Stiffness(Quantity):
    def read(self, raw: object, place: Place) -> float:
        if is_rigid(raw):
            return RIGID
        return as_multiple(raw, self.key) or super().read(raw, place)


class Stiffnesses(Series):
    """Ratios of I, of which any may be rigid or written as 2I."""

    def read_one(self, raw: object, place: Place, subject: str = "This") -> float:
        if is_rigid(raw):
            return RIGID
        return untraced(as_multiple(raw, "I") or super().read_one(raw, place, subject))


@dataclass(frozen=True, eq=False)
class Tapering(Quantity):
    """One value, or one at each end. They may differ by `most_ratio` times."""

    most_ratio: float = field(default=10, kw_only=True)
    may_be_rigid: bool = field(default=False, kw_only=True)

    @property
    def _ends(self) -> Series:
        return Series(self.key, self.label, self.dimension, POSITIVE, symbol=self.symbol, longest=2)

    def read(self, raw: object, place: Place) -> float:
        if self.may_be_rigid and is_rigid(raw):
            return RIGID
        if multiple := as_multiple(raw, self.key):
            return multiple
        if self.is_one(raw):
            return super().read(raw, place)
        ends = self._ends.read(raw, place)
        if ends[0] == ends[-1]:
            return ends[0]
        if max(ends) > self.most_ratio * min(ends):
            raise place.error(f"One end may be at most {self.most_ratio:g} times the other.")
        value = Varying(min(ends))
        value.ends = (ends[0], ends[1])
        return value

    @staticmethod
    def is_one(raw: object) -> bool:
        """Text that is one quantity stays one, whatever else it could be read as."""
        with suppress(ProblemError):
            return bool(split_quantity(raw))
        with suppress(ProblemError):
            return split_series(raw, 3) == [raw]
        return not isinstance(raw, list | tuple)

    def convert(self, raw: object, old: UnitSystem, new: UnitSystem) -> object:
        return (
            super().convert(raw, old, new)
            if self.is_one(raw)
            else self._ends.convert(raw, old, new)
        )

    def details(self) -> Json:
        return super().details() | {"type": "series", "longest": 2}
