"""Declarations of single values. Validation, forms, unit changes and the reference use them."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar

from loadpath.problem.errors import ErrorCode, Json, ProblemError, nearest, quoted
from loadpath.problem.limits import MAX_STOREYS, MAX_TEXT_LENGTH
from loadpath.problem.lists import second_reading, split_series
from loadpath.problem.positions import Converted
from loadpath.problem.quantities import read_quantity, split_quantity, tidied
from loadpath.problem.spelling import folded, literal
from loadpath.problem.units import (
    ANGLE,
    DIMENSION_NAMES,
    INERTIA,
    NUMBER,
    SI,
    SPEED,
    SYSTEMS,
    Dimension,
    UnitSystem,
)

if TYPE_CHECKING:
    from loadpath.problem.forms import Given

T_co = TypeVar("T_co", covariant=True)


class Conversion(NamedTuple):
    symbol: str
    value: Converted
    dimension: Dimension


class Place(NamedTuple):
    """Where in the problem a value stands, and the object that encloses it."""

    units: UnitSystem
    path: str = ""
    outer: "Given | None" = None

    def inside(self, key: str | int) -> "Place":
        units, path, outer = self
        # This runs for every value read, and the usual constructor takes twice as long.
        return tuple.__new__(Place, (units, f"{path}/{key}" if path else str(key), outer))

    def error(self, message: str, code: ErrorCode = "invalid") -> ProblemError:
        return ProblemError(message, self.path, code)


@dataclass(frozen=True, eq=False)
class Field(Generic[T_co]):
    """`when` maps the key of an earlier choice to the values for which this field applies.

    `per` names the choices that change what this field's value means. The page then keeps a value
    for each of their options, unless the value is an `Option` that they share. All are top-level.

    `twin` is the top-level field that holds this same fact once another code is chosen.
    `replaces` is the one whose value from a table is not used while this one is filled in.
    A `rare` field, which few questions give, is shown on request.
    """

    key: str
    label: str
    _: KW_ONLY
    help: str = ""
    default: Any = None
    when: Mapping[str, Sequence[str]] = field(default_factory=dict)
    per: Sequence[str] = ()
    twin: str = ""
    replaces: str = ""
    rare: bool = False

    def read(self, raw: object, place: Place) -> T_co:
        raise NotImplementedError

    def convert(self, raw: object, old: UnitSystem, new: UnitSystem) -> object:
        """The value as written in other units. What cannot be read stays as it was typed."""
        return raw

    def details(self) -> Json:
        raise NotImplementedError

    def describe(self) -> Json:
        shared = {"key": self.key, "label": self.label, "help": self.help, "when": dict(self.when)}
        described = shared | {"default": self.default, "per": list(self.per), "twin": self.twin}
        described |= self.details() | ({"rare": True} if self.rare else {})
        return {key: value for key, value in described.items() if value not in ("", None, {}, [])}


@dataclass(frozen=True)
class Bounds:
    """Limits on a value, in kN and m."""

    least: float | None = None
    most: float | None = None
    positive: bool = False

    def fault(self, value: float, dimension: Dimension, units: UnitSystem) -> str | None:
        if self.positive and value <= 0:
            return "must be more than zero"
        if self.least is None and self.most is None:
            return None
        size, unit = units.size(dimension), units.label(dimension)
        if self.least is not None and tidied(value * size) < self.least:
            if self.least == 0:
                return "cannot be negative"
            return f"must be at least {self.least / size:.4g} {unit}".strip()
        if self.most is not None and tidied(value * size) > self.most:
            return f"must be at most {self.most / size:.6g} {unit}".strip()
        return None


ANY = Bounds()
POSITIVE = Bounds(positive=True)
NOT_NEGATIVE = Bounds(least=0)
AREA_LOAD_UNITS = ("kN/m²", "psf")


@dataclass(frozen=True, eq=False)
class Measured(Field[T_co]):
    """`handy_units` are offered beside the input; the first is for SI and the last for US units.

    `handy_when` pairs a condition with the units that are offered instead while it holds.
    """

    dimension: Dimension = NUMBER
    bounds: Bounds = ANY
    _: KW_ONLY
    symbol: str = ""
    handy_units: Sequence[str] = ()
    handy_when: Sequence[tuple[Mapping[str, Sequence[str]], Sequence[str]]] = ()

    @property
    def is_load(self) -> bool:
        """Whether US units give it in psf or pcf."""
        return not {"psf", "pcf"}.isdisjoint(self.handy_units)

    def read_one(self, raw: object, place: Place, subject: str = "This") -> float:
        try:
            value = read_quantity(raw, self.dimension, place.units)
        except ProblemError as error:
            raise place.error(error.message) from None
        if fault := self.bounds.fault(value, self.dimension, place.units):
            raise place.error(f"{subject} {fault}.")
        if isinstance(raw, str) and place.outer:
            doubt = _as_radians(raw, value) if self.dimension == ANGLE else _as_tons(raw, place)
            place.outer.cautions += [(doubt, place.path)] if doubt else []
            if isinstance(value, Converted) and value.written and self.dimension != SPEED:
                symbol = self.symbol or self.label
                place.outer.conversions.append(Conversion(symbol, value, self.dimension))
        return value

    def convert_one(self, raw: object, old: UnitSystem, new: UnitSystem) -> object:
        factor = old.size(self.dimension) / new.size(self.dimension)
        try:
            value, unit = split_quantity(raw)
        except ProblemError:
            return raw
        if not self.is_load or old == new:
            return raw if unit or factor == 1 else tidied(value * factor)
        if unit and (unit.dimension != self.dimension or old.is_us == new.is_us):
            return raw
        # A load goes into the unit that its field offers first.
        usual = self.handy_units[-1 if new.is_us else 0]
        size = read_quantity(f"1 {usual}", self.dimension, SI)
        value = tidied(value * (unit.size if unit else old.size(self.dimension)) / size)
        return (
            value
            if size == new.size(self.dimension) == 1
            else f"{value!r} {usual}".replace(".0 ", " ")
        )

    def details(self) -> Json:
        labels = {name: system.label(self.dimension) for name, system in SYSTEMS.items()}
        return {
            "symbol": self.symbol,
            "measures": DIMENSION_NAMES[self.dimension],
            "units": {} if self.dimension == NUMBER else labels,
            "handyUnits": list(self.handy_units),
            "handyWhen": [[dict(when), list(units)] for when, units in self.handy_when],
            # A bare I may be read as a ratio, so the page writes its unit out.
            "keepsUnit": self.dimension == INERTIA or None,
            "signed": not self.bounds.positive
            and (self.bounds.least is None or self.bounds.least < 0),
        }


@dataclass(frozen=True, eq=False)
class Quantity(Measured[float]):
    def read(self, raw: object, place: Place) -> float:
        return self.read_one(raw, place)

    def convert(self, raw: object, old: UnitSystem, new: UnitSystem) -> object:
        return self.convert_one(raw, old, new)

    def details(self) -> Json:
        return super().details() | {"type": "quantity"}


@dataclass(frozen=True, eq=False)
class Series(Measured[list[float]]):
    """One value per storey, floor or bay."""

    longest: int = field(default=MAX_STOREYS, kw_only=True)

    def read(self, raw: object, place: Place) -> list[float]:
        try:
            entries = split_series(raw, self.longest)
        except ProblemError as error:
            raise place.error(error.message, error.code) from None
        if len(entries) == 1 and not isinstance(raw, list):
            values = [self.read_one(entries[0], place)]
        else:
            values = [
                self.read_one(entry, place.inside(index), f"Entry {index + 1}")
                for index, entry in enumerate(entries)
            ]
        if place.outer and (doubt := second_reading(raw, entries, values)):
            place.outer.cautions.append((doubt, place.path))
        return values

    def convert(self, raw: object, old: UnitSystem, new: UnitSystem) -> object:
        try:
            entries = split_series(raw, self.longest)
        except ProblemError:
            return raw
        converted = [self.convert_one(entry, old, new) for entry in entries]
        return raw if converted == entries else converted

    def details(self) -> Json:
        return super().details() | {"type": "series", "longest": self.longest}


class SeriesOrNone(Series):
    """It may be empty: one wheel has no spacings, and a file may ask for no sections."""

    def read(self, raw: object, place: Place) -> list[float]:
        return [] if raw == [] else super().read(raw, place)


@dataclass(frozen=True, eq=False)
class Pair(Measured[tuple[float, float]]):
    """Two values in a list. With `single`, one value stands for both."""

    _: KW_ONLY
    parts: tuple[str, str]
    single: bool = False

    def part(self, label: str) -> Quantity:
        return Quantity("", label, self.dimension, self.bounds)

    def read(self, raw: object, place: Place) -> tuple[float, float]:
        if self.single and not isinstance(raw, list | tuple):
            value = self.read_one(raw, place)
            return value, value
        if not isinstance(raw, list | tuple) or len(raw) != 2:
            raise place.error(f"Give a list of two values: {' and '.join(self.parts)}.")
        for index, entry in enumerate(raw):
            if is_blank(entry):
                raise place.inside(index).error(f"Fill in “{self.parts[index]}”.")
        return self.read_one(raw[0], place.inside(0)), self.read_one(raw[1], place.inside(1))

    def convert(self, raw: object, old: UnitSystem, new: UnitSystem) -> object:
        if isinstance(raw, list | tuple):
            return [self.convert_one(entry, old, new) for entry in raw]
        return self.convert_one(raw, old, new)

    def details(self) -> Json:
        return super().details() | {"type": "pair", "parts": self.parts, "single": self.single}


@dataclass(frozen=True, eq=False)
class Count(Field[int]):
    least: int = 1
    most: int = 1000

    def read(self, raw: object, place: Place) -> int:
        value = Quantity(self.key, self.label).read(raw, place)
        if not (value.is_integer() and self.least <= value <= self.most):
            code: ErrorCode = "too-large" if value > self.most else "invalid"
            raise place.error(f"Give a whole number from {self.least} to {self.most}.", code)
        return int(value)

    def details(self) -> Json:
        return {"type": "count", "least": self.least, "most": self.most}


@dataclass(frozen=True, eq=False)
class Text(Field[str]):
    suggestions: Sequence[str] = ()

    def read(self, raw: object, place: Place) -> str:
        if isinstance(raw, str) and len(raw) <= MAX_TEXT_LENGTH:
            return literal(raw)
        if isinstance(raw, bool) or not isinstance(raw, str | int):
            raise place.error(f"Give text here, not {quoted(raw)}.")
        if (isinstance(raw, int) and abs(raw) > 10**40) or len(str(raw)) > MAX_TEXT_LENGTH:
            raise place.error(f"Use at most {MAX_TEXT_LENGTH} characters.")
        return literal(str(raw))

    def details(self) -> Json:
        return {"type": "text", "suggestions": list(self.suggestions)}


class Option(NamedTuple):
    """It is offered only `when` these top-level choices have these values."""

    value: str
    label: str
    group: str = ""
    aliases: Sequence[str] = ()
    when: Mapping[str, Sequence[str]] | None = None


@dataclass(frozen=True, eq=False)
class Choice(Field[str]):
    """`blank` names the empty choice of an optional field. The page asks about an `advised` one."""

    _: KW_ONLY
    options: Sequence[Option]
    blank: str = ""
    advised: bool = False

    @cached_property
    def _conditions(self) -> list[str]:
        return sorted({key for option in self.options for key in option.when or ()})

    @cached_property
    def _by_spelling(self) -> dict[str, str]:
        return {
            folded(spelling): option.value
            for option in self.options
            for spelling in (option.value, *option.aliases)
        }

    def read(self, raw: object, place: Place) -> str:
        if isinstance(raw, int | float) and not isinstance(raw, bool) and abs(raw) < 1e9:
            raw = f"{raw:g}"
        value = (
            self._by_spelling.get(folded(raw[:MAX_TEXT_LENGTH])) if isinstance(raw, str) else None
        )
        if value and not self._conditions:
            return value
        values = [
            option.value
            for option in self.options
            if not (option.when and place.outer) or place.outer.meets(option.when)
        ]
        if value in values:
            return value
        if value:
            raise place.error(
                f"{quoted(raw)} belongs to another {' or '.join(self._conditions)}. Choose again"
                + (f": {', '.join(values)}." if len(values) <= 8 else ".")
            )
        if len(values) > 8 and (guess := nearest(quoted(raw), values, 0)):
            raise place.error(f"{quoted(raw)} is not a choice here. The nearest is “{guess}”.")
        raise place.error(f"{quoted(raw)} is not a choice here. Use one of: {', '.join(values)}.")

    def label_of(self, value: str) -> str:
        return next(option.label for option in self.options if option.value == value)

    def details(self) -> Json:
        options = [
            {key: value for key, value in option._asdict().items() if value}
            for option in self.options
        ]
        return {
            "type": "choice",
            "options": options,
            "blank": self.blank,
            "advised": self.advised or None,
        }


@dataclass(frozen=True, eq=False)
class Flag(Field[bool]):
    """True or false. The form shows it as a choice between `labels`, for false and for true."""

    labels: tuple[str, str] = field(default=("No", "Yes"), kw_only=True)
    default: Any = field(default=False, kw_only=True)

    def read(self, raw: object, place: Place) -> bool:
        spelling = folded(raw) if isinstance(raw, str) else raw
        if spelling not in (True, "true", "yes", "1", False, "false", "no", "0"):
            raise place.error(f"Give true or false, not {quoted(raw)}.")
        return spelling in (True, "true", "yes", "1")

    def details(self) -> Json:
        options = [
            {"value": value, "label": label, "aliases": aliases}
            for value, label, aliases in zip(
                ("false", "true"), self.labels, (["no", "0"], ["yes", "1"]), strict=True
            )
        ]
        return {"type": "choice", "options": options, "default": str(self.default).lower()}


def _as_tons(raw: str, place: Place) -> str | None:
    if place.units.is_us and re.search(r"\d ?t\b", raw, re.IGNORECASE):
        return f"In {quoted(raw)}, t was read as 1000 kg. For a US ton, write 2 kips."
    return None


def _as_radians(raw: str, degrees: float) -> str | None:
    if (
        isinstance(degrees, Converted)
        or not re.search("(?i)pi|π", raw)
        or re.search("180|sin|cos|tan", raw)
    ):
        return None
    return (
        f"{quoted(raw)} was read as {degrees:.4g} degrees. For radians, write "
        f"{quoted(raw + ' rad')}, which is {math.degrees(degrees):.4g} degrees."
    )


def is_blank(raw: object) -> bool:
    return raw is None or (isinstance(raw, str) and not raw.strip())
