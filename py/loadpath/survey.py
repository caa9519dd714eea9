"""What the page says of a form, solved or not: the problem's name, and how its text was read."""

from collections.abc import Mapping
from contextlib import suppress

from loadpath.catalog import Calculator
from loadpath.problem.errors import Json
from loadpath.problem.fields import Choice, Measured, is_blank
from loadpath.problem.forms import Named, Rows
from loadpath.problem.typed import Typed, how_read, typed_fields, unreadable
from loadpath.render.numbers import format_number, with_unit
from loadpath.solving import identify, letter_reports, letters_if_sound
from loadpath.working.prose import counted

_MOST_SUMMED = 4


def survey(problem: Mapping[str, object]) -> Json:
    _, calculator, units = identify(problem)
    fields = list(typed_fields(calculator.form, problem, units))
    readings = {typed.place.path: text for typed in fields if (text := how_read(typed))}
    filled = {typed.place.path: typed for typed in fields if not is_blank(typed.raw)}
    for path, typed in filled.items():
        if other := filled.get(typed.declared.replaces):
            used = f"This is used in place of the {other.declared.label.lower()}'s value."
            readings[path] = f"{readings.get(path, '')} {used}".strip()
    letters = []
    if found := letters_if_sound(problem):
        readings |= letter_reports().readings(found)
        letters = letter_reports().described(found)
    return {"name": _name(calculator, fields), "readings": readings, "letters": letters}


def unconvertible(problem: Mapping[str, object]) -> dict[str, str]:
    """The unit of each field, by its path, whose text a change of units would leave behind."""
    _, calculator, units = identify(problem)
    found = letters_if_sound(problem)
    # A formula is the same in any units, unless it has a term that is a bare number.
    kept = [
        spot.path for spot, tree in (found.formulas.values() if found else ()) if all(tree.terms())
    ]
    return {
        typed.place.path: units.label(typed.declared.dimension)
        for typed in typed_fields(calculator.form, problem, units)
        if isinstance(typed.declared, Measured)
        and unreadable(typed)
        and not any(f"{path}/".startswith(f"{typed.place.path}/") for path in kept)
    }


def _name(calculator: Calculator, fields: list[Typed]) -> str:
    """A part of the name is left out until its fields are filled in."""
    words = {typed.place.path: _Words(typed) for typed in fields}
    parts = []
    for template in calculator.name or [calculator.title]:
        with suppress(KeyError):
            parts.append(template.format_map(words))
    return ", ".join(parts)


class _Words:
    """A field in a name. `{bays}` is its value, and `{bays:bay}` is how many it holds."""

    def __init__(self, typed: Typed) -> None:
        self._typed = typed

    def __format__(self, noun: str) -> str:
        declared, raw, place = self._typed
        is_table = isinstance(declared, Rows | Named) and isinstance(raw, list | dict)
        value = raw if is_table else self._typed.read()
        if not value:
            raise KeyError(place.path)
        if noun:
            return counted(value if isinstance(value, int) else len(value), noun)
        if isinstance(declared, Choice):
            return declared.label_of(value)
        if not isinstance(declared, Measured):
            return str(value)
        values = value if isinstance(value, list) else [value]
        terms = values if len(values) <= _MOST_SUMMED else [sum(values)]
        loads = [place.units.as_load(term, declared.dimension) for term in terms]
        return with_unit(" + ".join(format_number(number, 4) for number, _ in loads), loads[0][1])
