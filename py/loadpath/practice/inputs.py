"""The numbers of a problem, found and replaced through its form's declarations."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from loadpath.catalog import CALCULATORS
from loadpath.problem.errors import Json, ProblemError
from loadpath.problem.fields import Field, Measured, Series, is_blank
from loadpath.problem.forms import Group, Named, Rows
from loadpath.problem.grids import Tabular, grid_rows
from loadpath.problem.limits import MAX_STOREYS
from loadpath.problem.lists import split_series
from loadpath.problem.quantities import read_quantity, split_quantity
from loadpath.problem.units import Dimension, UnitSystem
from loadpath.working.sheet import Sheet

_UNIT_TEXT = re.compile(r"[-+\d.e]+ ?([^\W\d].*)")


class Input(NamedTuple):
    """`keys` leads to the field, without positions in lists. `row` is the object that holds it."""

    keys: tuple[str, ...]
    entry: int
    row: Mapping[str, object]
    dimension: Dimension
    # In the problem's units.
    value: float
    # The number as it was typed, and its own unit if it has one: 12 and "mm".
    typed: float
    unit: str

    @property
    def key(self) -> str:
        return self.keys[-1]


# Gives what to write in place of an input, or None to leave it.
Change = Callable[[Input], float | str | None]


def inputs_of(sheet: Sheet) -> list[Input]:
    found: list[Input] = []
    rewritten(sheet, found.append)
    return found


def rewritten(sheet: Sheet, change: Change) -> Json:
    """A copy of the problem that was solved on the sheet."""
    fields = CALCULATORS[sheet.kind].form.fields
    return _Rewriter(sheet.units, change).members(fields, sheet.problem, ())


class _Rewriter(NamedTuple):
    units: UnitSystem
    change: Change

    def members(self, fields: Sequence[Field[Any]], row: Json, keys: tuple[str, ...]) -> Json:
        """In the form's order, so that the order of a file's keys changes nothing."""
        return row | {
            declared.key: self._field(declared, row[declared.key], (*keys, declared.key), row)
            for declared in fields
            if declared.key in row
        }

    def _field(self, declared: Field[Any], raw: Any, keys: tuple[str, ...], row: Json) -> object:
        if isinstance(declared, Group) and isinstance(raw, dict):
            return self.members(declared.fields, raw, keys)
        if isinstance(declared, Rows) and isinstance(raw, list):
            return [self._field(declared.row, entry, keys, row) for entry in raw]
        if isinstance(declared, Named) and isinstance(raw, dict):
            names = sorted(raw)
            return raw | {name: self._field(declared.entry, raw[name], keys, row) for name in names}
        if not isinstance(declared, Measured) or is_blank(raw):
            return raw
        try:
            changed = self._measured(declared, raw, keys, row)
            same = self._replace(change=lambda _: None)._measured(declared, raw, keys, row)
            return raw if changed == same else changed
        except ProblemError:
            # It does not apply to the choices made, so the solver never read it.
            return raw

    def _measured(
        self, declared: Measured[Any], raw: Any, keys: tuple[str, ...], row: Json
    ) -> object:
        def one(entry: object, index: int = 0) -> object:
            value = read_quantity(entry, declared.dimension, self.units)
            typed, unit = split_quantity(entry)
            own = unit and _UNIT_TEXT.fullmatch(str(entry).strip())
            if not own or re.search(r"\s\d", own[1]):
                typed, own = value, None
            found = Input(keys, index, row, declared.dimension, value, typed, own[1] if own else "")
            changed = self.change(found)
            return entry if changed is None else changed

        def series(entries: object) -> list[object]:
            longest = declared.longest if isinstance(declared, Series) else MAX_STOREYS
            return [one(entry, index) for index, entry in enumerate(split_series(entries, longest))]

        if isinstance(declared, Tabular) and (rows := grid_rows(raw)) is not None:
            return [series(entries) for entries in rows]
        if isinstance(declared, Series | Tabular):
            entries = series(raw)
            return entries if isinstance(raw, list) else _as_typed(entries)
        if isinstance(raw, list):
            return [one(entry, index) for index, entry in enumerate(raw)]
        return one(raw)


def _as_typed(entries: list[object]) -> object:
    """A list as a student types it: 4, 5@3."""
    if len(entries) == 1:
        return entries[0]
    if any(split_quantity(entry)[1] for entry in entries):
        return entries
    runs: list[list[object]] = []
    for entry in entries:
        if runs and runs[-1][0] == entry:
            runs[-1].append(entry)
        else:
            runs.append([entry])
    return ", ".join(f"{len(run)}@{run[0]}" if len(run) > 1 else str(run[0]) for run in runs)
