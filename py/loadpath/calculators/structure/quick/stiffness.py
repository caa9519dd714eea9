"""One reference section, of which each member's I is a plain multiple."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from loadpath.calculators.structure.cut import CUT
from loadpath.calculators.structure.quick.draft import PLASTIC, plain
from loadpath.problem.errors import Json
from loadpath.problem.exact import Exact
from loadpath.problem.fields import POSITIVE, Field, Series
from loadpath.problem.forms import Either, Given
from loadpath.problem.positions import Converted
from loadpath.problem.stiffness import RIGID
from loadpath.problem.units import INERTIA, MOMENT
from loadpath.working.sheet import Sheet
from loadpath.writeup import form
from loadpath.writeup.section_form import SECTION, has_shape
from loadpath.writeup.section_reading import read_section, warn_of_size

_RIGIDITY = replace(form.FLEXURAL_RIGIDITY, help="")
_BY_INERTIA: list[Field[Any]] = [form.SECOND_MOMENT]
_BY_SIZE: list[Field[Any]] = [form.WIDTH, form.DEPTH, form.DENSITY]
_WAYS: dict[str, list[Field[Any]]] = {
    "I": _BY_INERTIA,
    "b × h": _BY_SIZE,
    "EI": [_RIGIDITY],
    "Shape": [SECTION],
}
ITEMS: list[Field[Any] | Either] = [form.MODULUS, Either("Section given by", _WAYS), CUT]


def strengths(declared: Series, given: Given, count: int, noun: str) -> list[Json]:
    """Each member's own Mp, if any is given."""
    return (
        [{"Mp": plain(size)} for size in given.each(declared, count, noun)]
        if declared in given
        else [{}] * count
    )


def plastic_moments(key: str, label: str, noun: str) -> Series:
    return Series(
        key,
        label,
        MOMENT,
        POSITIVE,
        symbol="M‹p›",
        when=PLASTIC,
        help=f"One for all, or one for each {noun}.",
    )


class Reference:
    """`ratios` holds every member's relative I. `defaults` is for the full problem."""

    def __init__(self, given: Given, ratios: Sequence[float], sheet: Sheet) -> None:
        used = [
            way
            for way in _WAYS.values()
            if any(has_shape(given) if part is SECTION else part in given for part in way)
        ]
        if len(used) > 1:
            raise given.error(
                used[1][0], "Give the section in one way only: I, b × h, EI or a shape."
            )
        self.defaults = given.as_typed([form.MODULUS, *(used[0] if used else [])])
        # The ratios have a field of their own here, so this I is a real one.
        if form.SECOND_MOMENT in given and not isinstance(
            given[form.SECOND_MOMENT], Converted | Exact
        ):
            self.defaults["I"] = f"{plain(given[form.SECOND_MOMENT])} {sheet.units.label(INERTIA)}"
        self.is_complete = _RIGIDITY in given or (bool(used) and form.MODULUS in given)
        self._key, self._unit_ratio = (_RIGIDITY.key if _RIGIDITY in given else "I"), 1.0
        if [SECTION] in used:
            warn_of_size(sheet, given[SECTION], section := read_section(given[SECTION]))
            self._size = section.ix
        elif _BY_SIZE in used:
            self._size = given[form.WIDTH] * given[form.DEPTH] ** 3 / 12
        else:
            self._size = given.get(_RIGIDITY) or given.get(form.SECOND_MOMENT) or 1.0
        if not used and 1 not in ratios and min(ratios) < RIGID:
            # Deflections are given over I only while some member has no I of its own.
            self._unit_ratio = min(ratios)
            sheet.warn(
                "No member has a relative I of 1, so each was divided by "
                f"{sheet.show(min(ratios))}. In the results, I is that of the most flexible "
                "section."
            )

    def section(self, ratio: float) -> Json:
        if ratio == RIGID:
            return {self._key: "rigid"}
        ratio /= self._unit_ratio
        return {} if ratio == 1 else {self._key: plain(ratio * self._size)}
