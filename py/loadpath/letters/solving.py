"""Solves a problem in letters: once in numbers, and once by the same code with formulas."""

from collections.abc import Callable, Iterable, Mapping
from itertools import islice
from typing import NamedTuple

from loadpath.letters.assumptions import assumptions
from loadpath.letters.dimensions import Letter, letters_of
from loadpath.letters.lettering import Letters
from loadpath.letters.opening import offer_opposites, said, write_opening
from loadpath.letters.parsing import Tree, parse
from loadpath.letters.reading import (
    Spot,
    Typed,
    formulas_in,
    number_at,
    rewritten,
    spots_of,
    with_default_letter,
)
from loadpath.letters.results import Formulas, require_closed_form
from loadpath.letters.values import (
    Values,
    assumed,
    evaluated,
    likely_values,
    nudged,
    own_values,
    trials,
)
from loadpath.problem.common import ASSUME, VALUES
from loadpath.problem.errors import ExplainedError, Json, MissingError, ProblemError, quoted
from loadpath.problem.fields import Place, is_blank
from loadpath.problem.forms import Form
from loadpath.problem.units import LENGTH, UnitSystem
from loadpath.render.solution import Renderer
from loadpath.working.sheet import Sheet

# Works a problem out on a new sheet, which has these letters.
Work = Callable[[Json, Letters | None], Sheet]

_MOST_VALUES = 300
_MOST_MEMBERS = 40
_MOST_TRIALS = 12


class InLetters(NamedTuple):
    form: Form
    problem: Json
    units: UnitSystem
    spots: list[Spot]
    formulas: dict[tuple[str, ...], Typed]
    letters: list[Letter]
    # Whether any length, load or stiffness is a number.
    has_numbers: bool

    def in_numbers(self, values: Values) -> Json:
        def change(spot: Spot) -> object:
            typed = self.formulas.get(spot.keys)
            return float(f"{evaluated(typed.tree, values):.14g}") if typed else spot.raw

        return self._changed(change)

    def in_letters(self, letters: Letters) -> Json:
        """Its numbers carry formulas too, so that a third of 2 m stays exact."""

        def change(spot: Spot) -> object:
            if typed := self.formulas.get(spot.keys):
                try:
                    return typed.tree.value(letters.leaf)
                except ArithmeticError:
                    return spot.raw
            number = number_at(spot, self.units)
            return letters.number(float(number), spot.raw) if number else spot.raw

        return self._changed(change)

    def _changed(self, change: Callable[[Spot], object]) -> Json:
        whole = rewritten(self.form, self.problem, change)
        return {key: part for key, part in whole.items() if key not in (VALUES.key, ASSUME.key)}

    def trials(self) -> Iterable[Values]:
        own = own_values(self.problem, self.letters, self.units)
        likely = likely_values(self.letters, self.units)
        # A round length could land a load just on a node that is given in numbers.
        for letter in self.letters if self.has_numbers else ():
            if letter.dimension == LENGTH:
                likely[letter.name] = float(f"{0.97 * likely[letter.name]:.3g}")
        return trials(likely, own, self.assumed(), self.formulas.values())

    def assumed(self) -> list[Tree]:
        raw = self.problem.get(ASSUME.key)
        texts = [] if is_blank(raw) else ASSUME.read(raw, Place(self.units, ASSUME.key))
        return assumed(texts, [letter.name for letter in self.letters])


def read_letters(form: Form, problem: Mapping[str, object], units: UnitSystem) -> InLetters | None:
    """None if it has none."""
    if not formulas_in(spots := spots_of(form, problem), units):
        return None
    whole = with_default_letter(problem, spots)
    formulas = formulas_in(spots := spots_of(form, whole), units)
    numbers = {
        spot.declared.dimension
        for spot in spots
        if spot.keys not in formulas and number_at(spot, units)
    }
    letters = letters_of(formulas.values(), LENGTH in numbers)
    return InLetters(
        form,
        whole,
        units,
        spots,
        formulas,
        letters,
        any(each.force or each.length for each in numbers),
    )


def work_in_letters(typed: Mapping[str, object], problem: InLetters, work: Work) -> Sheet:
    _check_range(problem)
    values, twin = _in_numbers(problem, work)
    letters, sheet = _in_letters(problem, values, work)
    sheet.problem, letters.in_numbers = dict(typed), twin.problem
    require_closed_form(sheet.results, letters)
    own, words = (
        own_values(typed, problem.letters, problem.units),
        said(problem.letters, values, problem.units),
    )
    formulas, numbers = Formulas(letters, values), Renderer(twin).plain(twin.results)
    if sheet.converges:
        numbers = formulas.values_of(sheet.results, numbers)
    letters.gains = {
        "results": numbers,
        "letters": formulas.of(sheet.results, numbers),
        "values": values,
    }
    # At the student's own values two points may fall together, and a result may jump there.
    if not (sheet.converges or own):
        agrees = not formulas.faults
        detail = (
            f"With {words}, the formulas {'give' if agrees else 'do not give'} the same results."
        )
        sheet.verify("The same problem in numbers", agrees, detail)
    premises = (premise for source in sheet.premises for premise in source())
    found = assumptions(premises, letters.algebra, letters.printer)
    write_opening(
        sheet, problem.letters, found, words, problem.units if problem.has_numbers else None
    )
    _warn_of_units(problem, sheet)
    if len(own) == len(values):
        sheet.answer += f" With {words}: {sheet.verdict(Renderer(twin).words(twin.answer))}"
        sheet.offer("Work it in numbers", twin.problem)
    elif not own:
        offer_opposites(sheet, found)
    return sheet


def _check_range(problem: InLetters) -> None:
    if problem.problem.get("combinations"):
        message = "Which combination governs depends on the values. Give numbers, or use factors."
        raise ProblemError(message, "combinations", "not-applicable")
    if len(problem.spots) > _MOST_VALUES:
        message = f"A problem in letters may have up to {_MOST_VALUES} values."
        raise ProblemError(message, code="too-large")
    if not is_blank(raw := problem.problem.get(VALUES.key)):
        VALUES.read(raw, Place(problem.units, VALUES.key))


def _in_numbers(problem: InLetters, work: Work) -> tuple[Values, Sheet]:
    """At the first values that make a sound structure, with its members apart."""
    refusals, solved = [], []
    lengths = sum(letter.dimension == LENGTH for letter in problem.letters)
    can_differ = lengths > 1 or (lengths and problem.has_numbers)
    for values in islice(problem.trials(), _MOST_TRIALS if can_differ else 1):
        try:
            sheet = work(problem.in_numbers(values), None)
        except (MissingError, ExplainedError):
            # The same run in letters says the same, with its working in letters.
            _in_letters(problem, values, work)
            raise
        except ProblemError as error:
            refusals.append((values, error))
            if error.code != "invalid":
                break
            continue
        if sheet.member_count > _MOST_MEMBERS:
            message = f"A problem in letters may have up to {_MOST_MEMBERS} members."
            raise ProblemError(message, code="too-large")
        solved.append((values, sheet))
        if not any("nodes" in warning["field"].split("/")[:2] for warning in sheet.warnings):
            return values, sheet
    if solved:
        return solved[0]
    values, refusal = refusals[0]
    if refusal.code == "invalid" and any(map(str.isdigit, refusal.message)) and lengths:
        note = f" This is with {said(problem.letters, values, problem.units)}."
        raise ProblemError(refusal.message + note, refusal.field) from None
    raise refusal


def _in_letters(problem: InLetters, values: Values, work: Work) -> tuple[Letters, Sheet]:
    """A value at the end of its range may be nudged out of it, so a few are tried."""
    refusal = ProblemError("These assumptions leave no room. Change one.", ASSUME.key)
    for near in islice(nudged(values, problem.assumed()), 4):
        letters = Letters(near, problem.units)
        letters.printer.keeps_decimals = problem.has_numbers
        try:
            return letters, work(problem.in_letters(letters), letters)
        except (MissingError, ExplainedError):
            raise
        except ProblemError as error:
            if error.code != "invalid":
                raise
            refusal = error
    raise refusal


def _warn_of_units(problem: InLetters, sheet: Sheet) -> None:
    names = {letter.name for letter in problem.letters}
    for spot in problem.spots:
        is_quantity = isinstance(spot.raw, str) and number_at(spot, problem.units)
        tree = parse(spot.raw, names) if is_quantity else None
        if tree and any(tree.letters()) and names.issuperset(tree.letters()):
            advice = "For the letter, put * before it."
            sheet.warn(f"{quoted(spot.raw)} was read as a number with a unit. {advice}", spot.path)
