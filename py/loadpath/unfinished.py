"""A form that is not filled in yet: what it still needs, and what can be drawn so far."""

import copy
from collections.abc import Iterator, Mapping
from itertools import accumulate, pairwise
from typing import Any

from loadpath.catalog import Extent
from loadpath.problem.errors import Json, ProblemError, UnknownKeyError
from loadpath.problem.fields import Choice, Count, Field, Measured, Pair, Text
from loadpath.problem.forms import Group, Rows
from loadpath.problem.typed import Typed, is_empty, typed_fields
from loadpath.problem.units import LENGTH
from loadpath.render.solution import Renderer
from loadpath.solving import identify, work_out
from loadpath.working.figure import Figure, Point, Side
from loadpath.working.sheet import Sheet

_MOST_TRIALS = 24
_MOST_DIMENSIONS = 8


def unfinished(problem: Json, error: ProblemError) -> Json | None:
    """None if something that was typed is at fault, and not something that is still to come."""
    if not _empty_field(problem, error):
        return None
    return {"needs": _needs(problem, error), "sketch": _sketch(problem)}


def _fields(problem: Json) -> dict[str, Typed]:
    _, calculator, units = identify(problem)
    every = typed_fields(calculator.form, problem, units, empty=True)
    return {typed.place.path: typed for typed in every}


def _empty_field(problem: Json, error: ProblemError) -> Typed | None:
    heading = error.field in ("", "format", "kind", "units")
    if heading or error.code != "invalid" or isinstance(error, UnknownKeyError):
        return None
    typed = _fields(problem).get(error.field)
    return typed if typed and is_empty(typed.raw) else None


def _attempt(problem: Json) -> tuple[ProblemError | None, Sheet | None]:
    begun: list[Sheet] = []
    try:
        return None, work_out(problem, begun)
    except ProblemError as error:
        return error, begun[0] if begun else None


def _needs(problem: Json, first: ProblemError) -> list[Json]:
    """The solver stops at the first gap, so each is filled on trial to find the next."""
    trial, order = copy.deepcopy(problem), list(_fields(problem))
    needs: dict[str, Json] = {}
    stand_ins: Iterator[object] = iter(())
    error: ProblemError | None = first
    path = ""
    value: object = None
    for _ in range(_MOST_TRIALS):
        if error is None:
            break
        # A town that brings a question of its own is no stand-in for the student's.
        if error.field != path and not (isinstance(value, str) and f" {value}." in error.message):
            if not (gap := _empty_field(trial, error)):
                break
            path, stand_ins = error.field, _stand_ins(gap.declared, 8 / 2 ** len(needs))
            if path in order and not any(path.startswith(f"{outer}/") for outer in needs):
                asked = f" “{gap.declared.label}”."
                plain = error.message in (f"Fill in{asked}", f"Choose{asked}")
                label = gap.declared.label if plain else ""
                needs[path] = {"field": path, "message": error.message, "label": label}
        if (value := next(stand_ins, None)) is None or not _put(trial, path, value):
            break
        error, _sketch_on_trial = _attempt(trial)
    return [needs[path] for path in order if path in needs]


def _stand_ins(declared: Field[Any], size: float) -> Iterator[object]:
    """Values that may pass for the student's. Nothing worked from them is ever shown."""
    if isinstance(declared, Choice):
        yield from (option.value for option in declared.options)
    elif isinstance(declared, Count):
        yield from (max(declared.least, count) for count in (4, 1))
    elif isinstance(declared, Measured):
        for value in (size, 1, 40):
            yield [value, value] if isinstance(declared, Pair) else value
    elif isinstance(declared, Text):
        yield from declared.suggestions[:8]
    elif isinstance(declared, Rows):
        yield [{}]
    elif isinstance(declared, Group):
        first = declared.fields[0]
        yield from ({first.key: value} for value in _stand_ins(first, size))


def _put(problem: Json, path: str, value: object) -> bool:
    """Sets the value, or removes it if it is None. False if the path leads nowhere."""
    *outer, last = path.split("/")
    holder: Any = problem
    try:
        for key in outer:
            holder = holder[int(key)] if isinstance(holder, list) else holder.setdefault(key, {})
        place = int(last) if isinstance(holder, list) else last
        if value is None:
            del holder[place]
        else:
            holder[place] = value
    except (AttributeError, LookupError, TypeError, ValueError):
        return False
    return True


def _sketch(problem: Json) -> Json | None:
    """The calculator's own, without the rows that are unfinished; or else the lengths given."""
    trial = copy.deepcopy(problem)
    for _ in range(_MOST_TRIALS):
        error, sheet = _attempt(trial)
        if sheet and sheet.sketch and sheet.sketch.items:
            return Renderer(sheet).figure(sheet.sketch.without_findings())
        key, _slash, inner = (error.field if error else "").partition("/")
        row = inner.partition("/")[0]
        if not (row.isdigit() and _put(trial, f"{key}/{row}", None)):
            break
    kind, calculator, units = identify(problem)
    return _outline(Sheet(kind, "", units, 4), calculator.extent, _fields(problem))


def _outline(sheet: Sheet, extent: Extent, fields: Mapping[str, Typed]) -> Json | None:
    def lengths(keys: str) -> list[float]:
        for key in keys.split():
            if key in fields and (value := fields[key].read()):
                found = value if isinstance(value, list) else [value]
                repeated = key.startswith("panel_") and len(found) == 1
                return found * ((repeated and fields["panels"].read()) or 1)
        return []

    widths, heights = lengths(extent.across), lengths(extent.up)[: extent.levels]
    if not (widths or heights):
        return None
    xs, ys = (list(accumulate(parts, initial=0.0)) for parts in (widths, heights))
    figure = Figure("sketch", "The lengths so far", "An outline of the lengths given so far.")
    figure.segments([((0, y), (xs[-1], y)) for y in ys if widths], "action")
    figure.segments([((x, 0), (x, ys[-1])) for x in xs if heights], "action")
    chains: dict[Side, list[Point]] = {
        "below": [(x, 0) for x in xs],
        "right": [(xs[-1], y) for y in ys],
    }
    for side, points in chains.items():
        shown = points if len(points) <= _MOST_DIMENSIONS + 1 else [points[0], points[-1]]
        for start, end in pairwise(shown):
            figure.dimension(start, end, side, sheet.show(sum(end) - sum(start), LENGTH))
    return Renderer(sheet).figure(figure)
