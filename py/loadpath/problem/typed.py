"""A problem as it stands in the form, whole or not. A value at fault hides no other."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from loadpath.problem.errors import ProblemError
from loadpath.problem.fields import Field, Measured, Pair, Place, Series, is_blank
from loadpath.problem.forms import Form, Given, Named, Rows
from loadpath.problem.grids import Tabular, grid_rows
from loadpath.problem.limits import MAX_STOREYS
from loadpath.problem.lists import split_series
from loadpath.problem.quantities import read_quantity, split_quantity
from loadpath.problem.spelling import normalised
from loadpath.problem.units import UnitSystem

# A comma or space inside a number, a sum, or feet and inches.
_NOT_PLAIN = re.compile(
    r"""\d,\d|\d +[\d.]|[\d)] *[-x*/^(]|[^e]\+|sqrt|√|sin|cos|tan|pi|π|['"]|\d[kt]$"""
)
_MOST_LISTED = 8


class Typed(NamedTuple):
    declared: Field[Any]
    raw: Any
    place: Place

    def read(self) -> Any:
        """None if it is empty or at fault."""
        try:
            return None if is_blank(self.raw) else self.declared.read(self.raw, self.place)
        except ProblemError:
            return None


def is_empty(raw: object) -> bool:
    if isinstance(raw, Mapping):
        return all(map(is_empty, raw.values()))
    return all(map(is_empty, raw)) if isinstance(raw, list) else is_blank(raw)


def typed_fields(
    form: Form, problem: Mapping[str, object], units: UnitSystem, empty: bool = False
) -> Iterator[Typed]:
    """Every field that holds something, in the form's order; with `empty`, the others too."""

    def inside(declared: Field[Any], raw: object, place: Place) -> Iterator[Typed]:
        if raw is None and not empty:
            return
        yield Typed(declared, raw, place)
        if isinstance(declared, Rows) and isinstance(raw, list):
            for index, row in enumerate(raw[: declared.longest]):
                yield from members(declared.row.fields, row, place.inside(index))
        elif isinstance(declared, Named) and isinstance(raw, Mapping):
            for name, entry in raw.items():
                yield from inside(declared.entry, entry, place.inside(name))
        elif isinstance(declared, Pair) and isinstance(raw, list):
            for index, (part, label) in enumerate(zip(raw, declared.parts, strict=False)):
                yield Typed(declared.part(label), part, place.inside(index))
        else:
            yield from members(getattr(declared, "fields", ()), raw, place)

    def members(fields: Sequence[Field[Any]], raw: object, place: Place) -> Iterator[Typed]:
        held = raw if isinstance(raw, Mapping) else {}
        for declared in fields:
            if empty or declared.key in held:
                yield from inside(declared, held.get(declared.key), place.inside(declared.key))

    return members(form.fields, problem, Place(units))


def _rows_of(typed: Typed) -> list[list[object]]:
    declared, raw = typed.declared, typed.raw
    if isinstance(declared, Tabular):
        return [split_series(row, MAX_STOREYS) for row in grid_rows(raw) or [raw]]
    return [split_series(raw, declared.longest) if isinstance(declared, Series) else [raw]]


def _is_text(typed: Typed) -> bool:
    listed = isinstance(typed.declared, Series | Tabular) and isinstance(typed.raw, list)
    return isinstance(typed.declared, Measured) and (isinstance(typed.raw, str) or listed)


def unreadable(typed: Typed) -> bool:
    """Whether it holds text that is no number yet, and so cannot be put into other units."""
    if not _is_text(typed) or is_empty(typed.raw) or typed.read() is not None:
        return False
    try:
        for row in _rows_of(typed):
            for entry in row:
                split_quantity(entry)
    except ProblemError:
        return True
    return False


def how_read(typed: Typed) -> str:
    """Empty unless the text could be taken in more than one way."""
    declared, raw, place = typed
    if not (isinstance(declared, Measured) and isinstance(raw, str)):
        return ""
    if not _NOT_PLAIN.search(normalised(raw).casefold()):
        return ""
    outer = Given(place)
    try:
        declared.read(raw, place._replace(outer=outer))
        rows = [
            [read_quantity(entry, declared.dimension, place.units) for entry in row]
            for row in _rows_of(typed)
        ]
    except ProblemError:
        return ""
    if outer.cautions:
        return outer.cautions[0][0]
    scale, unit = 1.0, place.units.label(declared.dimension)
    if declared.is_load:
        scale, unit = place.units.as_load(1, declared.dimension)
    count = sum(map(len, rows))
    if count > _MOST_LISTED:
        return f"Read as {count} values."
    numbers = "; ".join(", ".join(f"{value * scale:.6g}" for value in row) for row in rows)
    return f"Read as {f'{count} values: ' * (count > 1)}{numbers} {unit}".strip() + "."
