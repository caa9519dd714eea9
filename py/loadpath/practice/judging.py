"""Each entry judged in the order of the working, so that rounding and errors are followed down."""

import math
from collections.abc import Mapping
from typing import Literal, NamedTuple

from loadpath.practice.blanks import Blank
from loadpath.practice.entries import Entry, read_entry
from loadpath.practice.slips import likely_slip
from loadpath.practice.worksheet import Worksheet
from loadpath.problem.errors import ProblemError
from loadpath.render.solution import stiffness_in
from loadpath.working.expression import Expr, evaluated

State = Literal["right", "off", "carried", "unreadable"]

_FEWEST_FIGURES = 2
_MOST_DRIFT = 0.03
_ROUGHEST = 0.2
_LAST_PLACES = 1.5
_SAME_PROPORTION = 0.005
_CANCELS = (
    "This is a small difference of large values, so rounding may explain it. Keep more figures, or "
    "enter the earlier values that you used."
)
_ONE_FIGURE = "One figure is too few to tell. Give three."
_NO_SLIP = "This is off by more than rounding."


class Verdict(NamedTuple):
    """`carried` is wrong only because an earlier entry is."""

    state: State
    message: str = ""


def judged(worksheet: Worksheet, entries: Mapping[str, str]) -> dict[Blank, Verdict]:
    marker = _Marker(worksheet)
    for blank in worksheet.blanks:
        if typed := entries.get(blank.key, "").strip():
            marker.mark(blank, typed)
    return marker.verdicts


class _Marker:
    def __init__(self, worksheet: Worksheet) -> None:
        self.verdicts: dict[Blank, Verdict] = {}
        self._worksheet = worksheet
        self._wrote: dict[Blank, float] = {}
        self._off: list[Blank] = []
        # The coarsest rounding accepted so far, as a share of the value.
        self._drift = 0.0

    def mark(self, blank: Blank, typed: str) -> None:
        try:
            if blank.formula is not None and (letters := self._worksheet.sheet.letters):
                fault = letters.verdict(
                    typed, blank.formula, blank.either_sign, stiffness_in(blank.unit)
                )
                self.verdicts[blank] = Verdict("off" if fault else "right", fault)
                return
            entry = read_entry(typed, blank.unit)
        except ProblemError as error:
            self.verdicts[blank] = Verdict("unreadable", error.message)
            return
        if blank.either_sign:
            entry = entry._replace(value=-entry.value if entry.in_tension else abs(entry.value))
        self.verdicts[blank] = verdict = self._verdict(blank, entry)
        self._wrote[blank] = entry.value
        if verdict.state == "off":
            self._off.append(blank)

    def _verdict(self, blank: Blank, entry: Entry) -> Verdict:
        allowance = _allowance(blank, entry)
        if _is_near(entry, blank.value, allowance):
            return Verdict("right")
        if entry.last_place / 2 <= blank.slack and _is_near(
            entry, blank.value, entry.last_place / 2
        ):
            return Verdict("right")
        if _rounds_to(entry, blank.value) and not blank.exact:
            self._drift = max(self._drift, min(abs(entry.value / blank.value - 1), _MOST_DRIFT))
            return Verdict("right")
        carried = Verdict("right", "Your earlier rounding carries through to here.")
        sound, _ = self._own_numbers(blank, ("right",))
        if self._follows(blank, entry, sound):
            return carried
        drifted = allowance + self._drift * abs(blank.value)
        if not (blank.is_worked or blank.exact) and _is_near(entry, blank.value, drifted):
            return carried
        if entry.figures == 1 and _is_near(entry, blank.value, entry.last_place / 2):
            return Verdict("off", _ONE_FIGURE)
        own, faulty = self._own_numbers(blank, ("right", "off", "carried"))
        if faulty and self._follows(blank, entry, own):
            return Verdict(
                "carried", f"This follows from your {self._named(faulty[0])}. Mend that."
            )
        neighbours = self._worksheet.parts[blank.step].blanks
        near = sorted(neighbours, key=lambda other: abs(other.order - blank.order))[:12]
        slip = likely_slip(blank, entry.value, sound, near)
        if not slip and (cause := self._off_in_proportion(blank, entry.value)):
            message = f"This is off in the same proportion as your {self._named(cause)}."
            return Verdict("carried", message)
        cancels = not blank.exact and _is_near(entry, blank.value, blank.reach)
        if cancels and not (slip and blank.converges):
            return Verdict("off", _CANCELS)
        return Verdict("off", slip or _NO_SLIP)

    def _own_numbers(
        self, blank: Blank, states: tuple[State, ...]
    ) -> tuple[dict[Expr, float], list[Blank]]:
        """The student's values for the numbers in a recipe, and which of them are wrong."""
        swaps: dict[Expr, float] = {}
        faulty = []
        for term, sources in blank.sources.items():
            entered = (each for each in sources if each in self._wrote and each.value)
            source = next((each for each in entered if self.verdicts[each].state in states), None)
            if source:
                swaps[term] = float(term.value) * self._wrote[source] / source.value
                faulty += [source] * (self.verdicts[source].state != "right")
        return swaps, faulty

    @staticmethod
    def _follows(blank: Blank, entry: Entry, swaps: dict[Expr, float]) -> bool:
        if not blank.recipe or not swaps:
            return False
        own = evaluated(blank.recipe, swaps)
        shrunk = min(abs(own / blank.value), 1) if blank.value else 1
        allowance = _allowance(blank, entry) * shrunk
        return _is_near(entry, own, allowance) or (_rounds_to(entry, own) and not blank.exact)

    def _off_in_proportion(self, blank: Blank, wrote: float) -> Blank | None:
        for cause in self._off:
            if cause.value and blank.value and wrote:
                ratios = self._wrote[cause] / cause.value, wrote / blank.value
                if math.isclose(*ratios, rel_tol=_SAME_PROPORTION):
                    return cause
        return None

    @staticmethod
    def _named(blank: Blank) -> str:
        return f"{blank.label} in step {blank.step + 1}"


def _allowance(blank: Blank, entry: Entry) -> float:
    """A late row of a distribution is rough, but not so rough that a missed ½ may pass."""
    if not (blank.converges and blank.value):
        return blank.allowance
    last_place = max(entry.last_place, 10.0 ** -len(blank.text.partition(".")[2]))
    return min(blank.allowance, _ROUGHEST * abs(blank.value) + _LAST_PLACES * last_place)


def _is_near(entry: Entry, value: float, allowance: float) -> bool:
    noise = 1e-9 * abs(value) or 1e-12
    return entry.value * value >= 0 and abs(entry.value - value) <= allowance + noise


def _rounds_to(entry: Entry, value: float) -> bool:
    """Whether it is the value, correctly rounded to as few as two figures."""
    enough = entry.figures >= _FEWEST_FIGURES and value != 0
    return enough and _is_near(entry, value, entry.last_place / 2)
