"""A field with a value for each floor and bay."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from loadpath.problem.errors import Json, ProblemError
from loadpath.problem.fields import Measured, Place, Series, T_co
from loadpath.problem.limits import MAX_STOREYS
from loadpath.problem.units import UnitSystem

_ROW_END = re.compile("[;؛\r\n]")


class GridValues(NamedTuple):
    """A `flat` list is one row, which does not itself say whether it runs up or across."""

    rows: list[list[float]]
    flat: bool
    place: Place

    def filled(
        self, rows: tuple[int, str], columns: tuple[int, str], up: bool
    ) -> list[list[float]]:
        """Sizes come with their nouns. A flat list runs `up` or across, if that fits."""
        (height, row_noun), (width, column_noun) = rows, columns
        given = self.rows
        if self.flat:
            count = len(given[0])
            if count not in (1, height, width):
                size, noun = rows if up else columns
                raise self.place.error(
                    f"Give one value for all, or one per {noun}: that is {size}, not {count}."
                )
            if count == height and (up or count != width):
                given = [[value] for value in given[0]]
        if len(given) not in (1, height):
            raise self.place.error(
                f"Give one row per {row_noun}: that is {height}, not {len(given)}."
            )
        for index, row in enumerate(given):
            if len(row) not in (1, width):
                raise self.place.inside(index).error(
                    f"Row {index + 1} needs one value, or one per {column_noun}: that is {width}, "
                    f"not {len(row)}."
                )
        return [row * (width // len(row)) for row in given] * (height // len(given))


@dataclass(frozen=True, eq=False)
class Tabular(Measured[T_co]):
    """A list, or a list of lists. In text, a semicolon or a line break ends a row."""

    @cached_property
    def _row(self) -> Series:
        return Series(self.key, self.label, self.dimension, self.bounds)

    def values(self, raw: object, place: Place) -> GridValues:
        rows = grid_rows(raw)
        if rows is None:
            return GridValues([self._row.read(raw, place)], True, place)
        if not 0 < len(rows) <= MAX_STOREYS:
            raise ProblemError(
                f"Give from 1 to {MAX_STOREYS} rows.",
                place.path,
                "too-large" if rows else "invalid",
            )
        values = [self._row.read(row, place.inside(index)) for index, row in enumerate(rows)]
        return GridValues(values, False, place)

    def convert(self, raw: object, old: UnitSystem, new: UnitSystem) -> object:
        if (rows := grid_rows(raw)) is None:
            return self._row.convert(raw, old, new)
        converted = [self._row.convert(row, old, new) for row in rows]
        if converted == rows:
            return raw
        return [row if isinstance(row, list) else [row] for row in converted]

    def details(self) -> Json:
        return super().details() | {"type": "series", "grid": True, "longest": MAX_STOREYS}


class Grid(Tabular[GridValues]):
    def read(self, raw: object, place: Place) -> GridValues:
        return self.values(raw, place)


@dataclass(frozen=True, eq=False)
class Points(Tabular[list[tuple[float, float]]]):
    """A row of x and y for each."""

    longest: int = field(default=60, kw_only=True)

    def read(self, raw: object, place: Place) -> list[tuple[float, float]]:
        rows = [] if raw == [] else self.values(raw, place).rows
        if len(rows) > self.longest:
            raise place.error(f"Give at most {self.longest} points.", "too-large")
        for number, row in enumerate(rows, 1):
            if len(row) != 2:
                raise place.error(
                    f"Point {number} needs two values, x and y. Put a semicolon between points."
                )
        return [(x, y) for x, y in rows]


def grid_rows(raw: object) -> list[object] | None:
    if isinstance(raw, str) and _ROW_END.search(raw.strip()):
        return [row for row in _ROW_END.split(raw) if row.strip()]
    if isinstance(raw, list | tuple) and any(isinstance(row, list | tuple) for row in raw):
        return list(raw)
    return None
