"""The formulas in a problem, and the same problem with something else in their places."""

from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from loadpath.letters.parsing import Tree, parse
from loadpath.problem.errors import Json, ProblemError, quoted
from loadpath.problem.fields import Field, Measured, Pair, Series
from loadpath.problem.forms import Form, Named, Rows
from loadpath.problem.grids import Tabular, grid_rows
from loadpath.problem.lists import expanded, split_names, split_series
from loadpath.problem.quantities import read_quantity, split_quantity
from loadpath.problem.stiffness import Stiffnesses, Tapering, as_multiple
from loadpath.problem.units import ANGLE, UnitSystem

_SECTION_KEYS = {"E", "I", "A", "EI", "EA", "b"}


class Spot(NamedTuple):
    """One value of the problem. `holder` names its row, such as “load 2”."""

    declared: Measured[Any]
    raw: Any
    keys: tuple[str, ...]
    holder: str

    @property
    def path(self) -> str:
        return "/".join(self.keys)

    @property
    def words(self) -> str:
        return f"“{self.declared.label}”" + f" of {self.holder}" * bool(self.holder)


class Typed(NamedTuple):
    spot: Spot
    tree: Tree


def rewritten(form: Form, problem: Mapping[str, object], change: Callable[[Spot], object]) -> Json:
    def inside(declared: Field[Any], raw: Any, keys: tuple[str, ...], holder: str) -> Any:
        if isinstance(declared, Rows) and isinstance(raw, list):
            return [
                inside(declared.row, row, (*keys, str(index)), f"{declared.noun} {index + 1}")
                for index, row in enumerate(raw)
            ]
        if isinstance(declared, Named) and isinstance(raw, Mapping):
            return {
                name: inside(
                    declared.entry,
                    entry,
                    (*keys, str(name)),
                    f"{declared.noun} {quoted(name)[1:-1]}",
                )
                for name, entry in raw.items()
            }
        if isinstance(raw, Mapping):
            fields = {each.key: each for each in getattr(declared, "fields", ())}
            return members(fields, raw, keys, holder)
        if not isinstance(declared, Measured):
            return raw
        if isinstance(declared, Tabular):
            line, rows = (
                Series(declared.key, declared.label, declared.dimension),
                grid_rows(raw) or [raw],
            )
            lines = [inside(line, row, (*keys, str(at)), holder) for at, row in enumerate(rows)]
            return raw if all(a is b for a, b in zip(lines, rows, strict=True)) else lines
        entries = _entries(declared, raw)
        if len(entries) == 1 and not isinstance(raw, list | tuple):
            new = change(Spot(declared, entries[0], keys, holder))
            return raw if new is entries[0] else new
        changed = [
            change(Spot(declared, each, (*keys, str(at)), holder))
            for at, each in enumerate(entries)
        ]
        return raw if all(a is b for a, b in zip(changed, entries, strict=True)) else changed

    def members(
        fields: Mapping[str, Field[Any]], raw: Mapping[str, Any], keys: tuple[str, ...], holder: str
    ) -> Json:
        return {
            key: inside(fields[key], value, (*keys, key), holder) if key in fields else value
            for key, value in raw.items()
        }

    return members({each.key: each for each in form.fields}, problem, (), "")


def _entries(declared: Measured[Any], raw: Any) -> list[Any]:
    if isinstance(declared, Pair) and isinstance(raw, list | tuple):
        return list(raw)
    if isinstance(declared, Series | Tapering):
        longest = declared.longest if isinstance(declared, Series) else 2
        with suppress(ProblemError):
            return (
                [raw]
                if isinstance(declared, Tapering) and declared.is_one(raw)
                else split_series(raw, longest)
            )
        # In "h, 2h" the last entry looks as if it alone had a unit.
        with suppress(ProblemError):
            if isinstance(raw, str):
                return expanded(split_names(raw, longest), longest, "3@L")
    return [raw]


def spots_of(form: Form, problem: Mapping[str, object]) -> list[Spot]:
    spots: list[Spot] = []

    def note(spot: Spot) -> object:
        spots.append(spot)
        return spot.raw

    rewritten(form, problem, note)
    return spots


def number_at(spot: Spot, units: UnitSystem) -> float | None:
    try:
        return read_quantity(spot.raw, spot.declared.dimension, units)
    except ProblemError:
        return None


def formulas_in(spots: list[Spot], units: UnitSystem) -> dict[tuple[str, ...], Typed]:
    """Text that is a quantity of its field's kind stays one."""
    sure, doubtful = list[Typed](), list[Typed]()
    for spot in spots:
        if isinstance(spot.raw, str) and number_at(spot, units) is None:
            try:
                tree = parse(spot.raw)
            except ProblemError as error:
                raise ProblemError(error.message, spot.path) from None
            if tree and any(tree.letters()) and not _is_ratio(spot):
                (doubtful if _has_other_reading(spot, tree) else sure).append(Typed(spot, tree))
    known = {name for _, tree in sure for name in tree.letters()}
    if {"E", "I"} <= known or {"E", "A"} <= known or {"EA", "AE"} <= known:
        known -= {"AE", *(f"E{other}" for other in known if "E" in known)}
    found = {}
    for index, (spot, tree) in enumerate([*sure, *doubtful] if sure else ()):
        again = parse(spot.raw, known) or tree
        if index < len(sure) or known.issuperset(again.letters()):
            _check(spot, again)
            found[spot.keys] = Typed(spot, again)
    return found


def _is_ratio(spot: Spot) -> bool:
    return isinstance(spot.declared, Stiffnesses) and as_multiple(spot.raw, "I") is not None


def _has_other_reading(spot: Spot, tree: Tree) -> bool:
    """A member's 2EI may be twice the default, and 5m for a force is more likely a slip."""
    if as_multiple(spot.raw, spot.declared.key):
        return "members" in spot.keys
    try:
        split_quantity(spot.raw)
    except ProblemError:
        return False
    names = set(tree.letters())
    return len(names) > 1 or " " in spot.raw.strip() or not names.isdisjoint("mN")


def _check(spot: Spot, tree: Tree) -> None:
    if spot.declared.dimension == ANGLE:
        raise ProblemError("Give an angle as a number, in degrees.", spot.path)
    if "x" in tree.letters():
        message = "The working uses x for the distance along a member. Choose another letter."
        raise ProblemError(message, spot.path)


def with_default_letter(problem: Mapping[str, object], spots: Collection[Spot]) -> Json:
    """If some members are 2EI and there is no default, the rest are EI."""
    whole = dict(problem)
    for spot in spots:
        key = spot.declared.key
        if key in ("EI", "EA") and "members" in spot.keys and as_multiple(spot.raw, key):
            holder = whole
            if spot.keys[0] != "members":
                holder = whole[spot.keys[0]] = dict(whole[spot.keys[0]])  # type: ignore[call-overload]
            defaults = holder.get("defaults") or {}
            if isinstance(defaults, Mapping) and _SECTION_KEYS.isdisjoint(defaults):
                holder["defaults"] = {**defaults, key: key}
    return whole
