"""The greatest and least factored value of one effect, from its value under each load case."""

from collections.abc import Mapping
from contextlib import suppress

from loadpath.calculators.design.askable import extreme_names
from loadpath.calculators.design.rules import (
    CODE,
    CODES,
    ONE_WAY,
    OWN,
    Combinations,
    cases_in,
    earthquake_factors,
    floor_uses,
    governing,
    read_combinations,
)
from loadpath.calculators.design.writing import SENSES, extreme_results, write_extreme, write_rules
from loadpath.problem.common import COMMON
from loadpath.problem.errors import Json, ProblemError
from loadpath.problem.fields import AREA_LOAD_UNITS, Choice, Option, Place, Quantity
from loadpath.problem.forms import Form, Given, Group, Section, convert_object
from loadpath.problem.load_cases import CASE_NAMES
from loadpath.problem.quantities import split_quantity
from loadpath.problem.units import (
    FORCE,
    LINE_LOAD,
    MOMENT,
    NUMBER,
    PRESSURE,
    Dimension,
    UnitSystem,
)
from loadpath.working.figure import LEFT, RIGHT, Figure
from loadpath.working.sheet import Sheet
from loadpath.working.values import worked

_KINDS = {
    "number": ("A plain number", "U", NUMBER),
    "force": ("A force", "F", FORCE),
    "moment": ("A moment", "M", MOMENT),
    "line-load": ("A load per length", "w", LINE_LOAD),
    "pressure": ("A load per area", "q", PRESSURE),
}
_ROW_HEIGHT = 30
# The form asks for these only under a code that has them.
_RARE = {
    case: [
        key
        for key, code in CODES.items()
        if not code.rules or case in code.extras or case in cases_in(code.rules)
    ]
    for case in "HFTP"
}

EFFECT = Choice(
    "effect",
    "The effect is",
    options=[Option(kind, label) for kind, (label, _, _) in _KINDS.items()],
    default="number",
)
_BY_KIND = {
    kind: Group(
        "effects",
        "Effects",
        [
            Quantity(
                case,
                name,
                unit,
                symbol=case,
                when={CODE.key: _RARE[case]} if rare else {},
                handy_units=AREA_LOAD_UNITS if unit == PRESSURE else (),
            )
            for case, name in CASE_NAMES.items()
            for rare in [case in _RARE]
        ],
    )
    for kind, (_, _, unit) in _KINDS.items()
}


def _kind_of(chosen: str, effects: object) -> str:
    """Plain numbers take the dimension of the first effect that is typed with a unit."""
    if chosen == EFFECT.default and isinstance(effects, Mapping):
        for effect in effects.values():
            with suppress(ProblemError):
                if unit := split_quantity(effect)[1]:
                    kinds = (kind for kind, (*_, its) in _KINDS.items() if its == unit.dimension)
                    return next(kinds, chosen)
    return chosen


class _Effects(Group):
    """Shown and read in whichever dimension is chosen."""

    def details(self) -> Json:
        units = [
            [{EFFECT.key: [kind]}, {key: details[key] for key in ("units", "handyUnits")}]
            for kind, group in _BY_KIND.items()
            for details in [group.fields[0].details()]
        ]
        return super().details() | {"unitsWhen": units}

    def read(self, raw: object, place: Place) -> Given:
        kind = place.outer[EFFECT] if place.outer else EFFECT.default
        return _BY_KIND[_kind_of(kind, raw)].read(raw, place)


EFFECTS = _Effects(
    "effects",
    "Effects",
    _BY_KIND["number"].fields,
    help="Each load's unfactored effect, with its sign.",
)


class _EffectsForm(Form):
    """The effects convert by whichever dimension is chosen."""

    def convert(self, problem: Mapping[str, object], old: UnitSystem, new: UnitSystem) -> Json:
        try:
            kind = EFFECT.read(problem.get(EFFECT.key), Place(old))
        except ProblemError:
            kind = EFFECT.default
        kind = _kind_of(kind, problem.get(EFFECTS.key))
        return convert_object([_BY_KIND[kind]], problem, old, new)


FORM = _EffectsForm(
    Section("Loads", [CODE, EFFECT, EFFECTS]),
    Section(
        "Exceptions and your own factors",
        [*floor_uses(), ONE_WAY, *earthquake_factors(), OWN],
        folded=True,
    ),
    *COMMON,
)


def work(given: Given, sheet: Sheet) -> None:
    _, symbol, unit = _KINDS[_kind_of(given[EFFECT], given[EFFECTS].raw)]
    effects: dict[str, float] = given[EFFECTS].values
    if not effects:
        raise given[EFFECTS].error(EFFECTS.fields[0], "Give the effect of at least one load.")
    bars = [(case, value, value, True) for case, value in effects.items()]
    sheet.sketch = _bar_figure(sheet, "sketch", "Unfactored effects", bars, unit)
    sheet.askable.append(
        lambda: [
            *extreme_names("", "effect", unit, offered=True),
            *extreme_names("by_combination/*/", "effect in case {0}", unit),
        ]
    )
    combinations = read_combinations(given, effects)
    write_rules(sheet.step("The combinations"), combinations, EFFECTS.key)

    said = []
    for sign, key, word in SENSES:
        step = sheet.step(f"The {word} effect", gives=f"{key}*")
        chosen = write_extreme(step, combinations, effects, sign, f"{symbol}‹{key}›", unit)
        value = sheet.show(chosen.value(effects), unit, f"The {word} effect")
        said.append(f"The {word} effect is {value}, from case {chosen.name}: {chosen.text}.")
    sheet.answer = " ".join(said)
    sheet.results |= extreme_results(combinations, effects)
    sheet.results["by_combination"] = {
        name: {key: governing(ways, effects, sign).value(effects) for sign, key, _ in SENSES}
        for name, ways in combinations.by_rule.items()
    }
    sheet.figures.append(_range_figure(sheet, combinations, unit))


def _range_figure(sheet: Sheet, combinations: Combinations, unit: Dimension) -> Figure:
    results = sheet.results
    governs = (results["max_combination"], results["min_combination"])
    bars = [
        (f"Case {name}", worked(found["min"]), worked(found["max"]), name in governs)
        for name, found in results["by_combination"].items()
    ]
    figure = _bar_figure(sheet, "ranges", combinations.code.title, bars, unit)
    figure.heading["key"] = "Each case's least and greatest effect. Coloured cases govern."
    return figure


def _bar_figure(
    sheet: Sheet, name: str, title: str, bars: list[tuple[str, float, float, bool]], unit: Dimension
) -> Figure:
    """Each bar is its name, its least and greatest values, and whether it is coloured."""
    label = sheet.units.label(unit)
    description = "; ".join(
        f"{text}: {' to '.join(sheet.show(value, unit) for value in dict.fromkeys(values))}"
        for text, *values, _ in bars
    )
    title = f"{title} ({label})" if label else title
    figure = Figure(name, title, description, height=_ROW_HEIGHT * len(bars))
    least = min(0.0, *(low for _, low, _, _ in bars))
    # The sketch is drawn to one scale both ways, so the bars are made wider than the rows are tall.
    across = 1.5 * len(bars) + 1
    width = (max(0.0, *(high for _, _, high, _ in bars)) - least or 1.0) / across
    margin = least / width - 0.3 * across
    for row, (text, low, high, coloured) in enumerate(bars):
        start, end = (min(low, 0), max(high, 0)) if low == high else (low, high)
        for left, right, style in (
            (start, min(end, 0), "negative"),
            (max(start, 0), end, "positive"),
        ):
            if left < right:
                corners = [(left, 0.3), (right, 0.3), (right, -0.3), (left, -0.3)]
                points = [(x / width, y - row) for x, y in corners]
                figure.area(points, f"area {style if coloured else 'note'}")
        ends = [(low, LEFT), (high, RIGHT)] if low < high else [(low, LEFT if low < 0 else RIGHT)]
        for value, side in ends:
            figure.label((value / width, -row), sheet.show(value), side, priority=3)
        figure.label((margin, -row), text, LEFT, "note", 4)
    figure.line([(0, 0.5), (0, 0.5 - len(bars))], "thin")
    return figure
