"""Fields put together: objects, lists of objects, and the form of a calculator."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import lru_cache
from typing import Any, TypeVar

from loadpath.problem.errors import (
    Json,
    MissingError,
    ProblemError,
    UnknownKeyError,
    nearest,
    quoted,
)
from loadpath.problem.fields import Choice, Conversion, Field, Place, Series, Text, is_blank
from loadpath.problem.lists import expanded, split_names, split_words
from loadpath.problem.units import UnitSystem

T = TypeVar("T")

_NAME = Text("", "Name")


class Given:
    """The checked values of one object. Asking for one that is missing tells the student so."""

    def __init__(self, place: Place, raw: Mapping[str, object] | None = None) -> None:
        self.place = place
        self.raw = raw or {}
        self.values: dict[str, Any] = {}
        # Each warning's message and field; the whole problem shares one list.
        self.cautions: list[tuple[str, str]] = place.outer.cautions if place.outer else []
        # Shared likewise: the values that were typed in units of their own.
        self.conversions: list[Conversion] = place.outer.conversions if place.outer else []
        # And each distance in letters along a member, by that member's name.
        self.distances: list[tuple[str, float]] = place.outer.distances if place.outer else []

    def choice(self, key: str) -> object:
        """A value of this object, or of the nearest one around it that has the key."""
        if key in self.values or self.place.outer is None:
            return self.values.get(key)
        return self.place.outer.choice(key)

    def meets(self, when: Mapping[str, Sequence[str]]) -> bool:
        """A flag's values are named "true" and "false", as on the page."""
        for key, values in when.items():
            chosen = self.choice(key)
            if (str(chosen).lower() if isinstance(chosen, bool) else chosen) not in values:
                return False
        return True

    def get(self, declared: Field[T]) -> T | None:
        return self.values.get(declared.key)

    def __contains__(self, declared: Field[Any]) -> bool:
        return declared.key in self.values

    def __getitem__(self, declared: Field[T]) -> T:
        value = self.get(declared)
        if value is None:
            verb = "Choose" if isinstance(declared, Choice) else "Fill in"
            raise self.error(declared, f"{verb} “{declared.label}”.")
        return value

    def each(self, declared: Series, count: int, noun: str) -> list[float]:
        """One value per storey or bay; a single value stands for all."""
        values = self[declared]
        if len(values) not in (1, count):
            raise self.error(
                declared,
                f"Give one value for all, or one per {noun}: that is {count}, not {len(values)}.",
            )
        return values * (count // len(values))

    def as_typed(self, fields: Sequence[Field[Any]]) -> Json:
        """What the student gave for those of these fields that apply, units and all."""
        keys = [declared.key for declared in fields if declared in self]
        return {key: self.raw[key] for key in keys if not is_blank(self.raw.get(key))}

    def path(self, declared: Field[Any]) -> str:
        return self.place.inside(declared.key).path

    def error(self, declared: Field[Any], message: str) -> ProblemError:
        return (ProblemError if declared in self else MissingError)(message, self.path(declared))


def read_object(
    fields: Sequence[Field[Any]], raw: object, place: Place, also: Sequence[str] = ()
) -> Given:
    if not isinstance(raw, Mapping):
        raise place.error(f"Give an object here, not {quoted(raw)}.")
    known, wanted, others = _plan(tuple(fields), tuple(raw))
    for key in others:
        if key not in also:
            guess = nearest(str(key), [*known, *also], 0)
            raise UnknownKeyError(
                f"{quoted(key)} is not a known key. The nearest is “{guess}”.",
                place.inside(str(key)[:80]).path,
            )
    given = Given(place, raw)
    place = Place(place.units, place.path, given)
    for declared in wanted:
        value = raw.get(declared.key)
        value = declared.default if value is None or is_blank(value) else value
        if value is not None and (not declared.when or given.meets(declared.when)):
            given.values[declared.key] = declared.read(value, place.inside(declared.key))
    for key, value in raw.items():
        if key in known and key not in given.values and not is_blank(value) and value != {}:
            caution = f"“{known[key]}” does not apply to these choices, and was left out."
            given.cautions.append((caution, place.inside(key).path))
    return given


# The rows of a long table mostly have the same keys.
@lru_cache(maxsize=64)
def _plan(
    fields: tuple[Field[Any], ...], keys: tuple[str, ...]
) -> tuple[dict[str, str], list[Field[Any]], list[str]]:
    """The labels by key, the fields that are given or have a default, and the other keys."""
    labels = {declared.key: declared.label for declared in fields}
    wanted = [each for each in fields if each.key in keys or each.default is not None]
    return labels, wanted, [key for key in keys if key not in labels]


def convert_object(
    fields: Sequence[Field[Any]], raw: Mapping[str, object], old: UnitSystem, new: UnitSystem
) -> Json:
    by_key = {declared.key: declared for declared in fields}
    return {
        key: by_key[key].convert(value, old, new) if key in by_key else value
        for key, value in raw.items()
    }


@dataclass(frozen=True, eq=False)
class Group(Field[Given]):
    """An object. Text in its place is the value of the key that `shorthand` names."""

    fields: Sequence[Field[Any]] = ()
    default: Any = field(default_factory=dict, kw_only=True)
    shorthand: str = field(default="", kw_only=True)

    def read(self, raw: object, place: Place) -> Given:
        if self.shorthand and isinstance(raw, str):
            try:
                return read_object(self.fields, {self.shorthand: raw}, place)
            except ProblemError as error:
                raise place.error(error.message) from None
        return read_object(self.fields, raw, place)

    def convert(self, raw: object, old: UnitSystem, new: UnitSystem) -> object:
        return convert_object(self.fields, raw, old, new) if isinstance(raw, Mapping) else raw

    def details(self) -> Json:
        fields = [declared.describe() for declared in self.fields]
        return {"type": "group", "fields": fields, "shorthand": self.shorthand}


@dataclass(frozen=True, eq=False)
class Rows(Field[list[Given]]):
    """A list of objects; `noun` names one of them."""

    _: KW_ONLY
    row: Group
    noun: str
    longest: int = 100

    def read(self, raw: object, place: Place) -> list[Given]:
        if not isinstance(raw, list | tuple):
            raise place.error(f"Give a list here, not {quoted(raw)}.")
        if len(raw) > self.longest:
            raise place.error(f"Give at most {self.longest} {self.noun}s.", "too-large")
        return [self.row.read(entry, place.inside(index)) for index, entry in enumerate(raw)]

    def convert(self, raw: object, old: UnitSystem, new: UnitSystem) -> object:
        return (
            [self.row.convert(entry, old, new) for entry in raw] if isinstance(raw, list) else raw
        )

    def details(self) -> Json:
        return self.row.details() | {"type": "rows", "noun": self.noun, "longest": self.longest}


@dataclass(frozen=True, eq=False)
class Named(Field[dict[str, T]]):
    """An object whose keys are the student's own names; `noun` says what each one names."""

    _: KW_ONLY
    entry: Field[T]
    noun: str
    longest: int

    def read(self, raw: object, place: Place) -> dict[str, T]:
        if not isinstance(raw, Mapping):
            raise place.error(f"Give an object of {self.noun}s by name, not {quoted(raw)}.")
        if len(raw) > self.longest:
            raise place.error(f"Give at most {self.longest} {self.noun}s.", "too-large")
        entries = {}
        for key, value in raw.items():
            name = _NAME.read(key, place)
            if not name or name in entries:
                raise place.inside(key).error(f"Give each {self.noun} a name of its own.")
            entries[name] = self.entry.read(value, place.inside(key))
        return entries

    def convert(self, raw: object, old: UnitSystem, new: UnitSystem) -> object:
        if not isinstance(raw, Mapping):
            return raw
        return {name: self.entry.convert(value, old, new) for name, value in raw.items()}

    def details(self) -> Json:
        return {
            "type": "named",
            "noun": self.noun,
            "entry": self.entry.describe(),
            "longest": self.longest,
        }


@dataclass(frozen=True, eq=False)
class Several(Field[list[str]]):
    """A list of names or choices. It may be typed as text, with commas between."""

    _: KW_ONLY
    entry: Field[str]
    longest: int
    # Whether it holds one choice per item, and not a set of choices.
    repeats: bool = False

    def read(self, raw: object, place: Place) -> list[str]:
        try:
            if isinstance(raw, str):
                raw = (split_words if self.repeats else split_names)(raw, self.longest)
            if self.repeats and isinstance(raw, list | tuple):
                raw = expanded(raw, self.longest, "4@pin")
        except ProblemError as error:
            raise place.error(error.message, error.code) from None
        if not isinstance(raw, list | tuple):
            raise place.error(f"Give a list here, not {quoted(raw)}.")
        if len(raw) > self.longest:
            raise place.error(f"Give at most {self.longest} entries.", "too-large")
        return [self.entry.read(value, place.inside(index)) for index, value in enumerate(raw)]

    def details(self) -> Json:
        return {
            "type": "several",
            "entry": self.entry.describe(),
            "repeats": self.repeats,
            "longest": self.longest,
        }


@dataclass(frozen=True)
class Either:
    """Alternative sets of fields. The form shows one at a time; the keys present say which."""

    label: str
    ways: Mapping[str, Sequence[Field[Any]]]

    def describe(self) -> Json:
        ways = [
            {"label": label, "fields": [declared.describe() for declared in fields]}
            for label, fields in self.ways.items()
        ]
        return {"type": "either", "label": self.label, "ways": ways}


@dataclass(frozen=True)
class Section:
    title: str
    items: Sequence[Field[Any] | Either]
    folded: bool = False


class Form:
    def __init__(self, *sections: Section) -> None:
        # What is folded away comes last.
        self.sections = sorted(sections, key=lambda section: section.folded)
        self.fields: list[Field[Any]] = []
        for item in (item for section in sections for item in section.items):
            ways = item.ways.values() if isinstance(item, Either) else [[item]]
            self.fields += dict.fromkeys(declared for way in ways for declared in way)

    def read(self, problem: Mapping[str, object], units: UnitSystem) -> Given:
        return read_object(self.fields, problem, Place(units), also=("format", "kind", "units"))

    def convert(self, problem: Mapping[str, object], old: UnitSystem, new: UnitSystem) -> Json:
        return convert_object(self.fields, problem, old, new)

    def describe(self) -> list[Json]:
        return [
            {
                "title": section.title,
                "folded": section.folded,
                "items": [item.describe() for item in section.items],
            }
            for section in self.sections
        ]
