"""The step that says what the letters are, and what is assumed of them."""

from collections.abc import Sequence

from loadpath.letters.assumptions import Assumption
from loadpath.letters.dimensions import Letter
from loadpath.letters.printing import symbol
from loadpath.letters.values import Values
from loadpath.problem.common import ASSUME
from loadpath.problem.units import UnitSystem
from loadpath.render.numbers import format_number, with_unit
from loadpath.working.prose import listed
from loadpath.working.sheet import Sheet, Step


def said(letters: Sequence[Letter], values: Values, units: UnitSystem) -> str:
    return listed(
        f"{symbol(name)} = {with_unit(format_number(values[name], 6), units.label(dimension))}"
        for name, dimension, _, _ in letters
    )


def write_opening(
    sheet: Sheet,
    letters: Sequence[Letter],
    assumed: list[Assumption],
    values: str,
    numbers_in: UnitSystem | None,
) -> None:
    """`numbers_in` are the units, if the problem has numbers among its letters."""
    step = Step(sheet, "The letters")
    sheet.steps.insert(0, step)
    meanings = listed(f"{symbol(each.name)} is {each.measures}" for each in letters)
    step.say(f"{meanings}. Every letter is positive.")
    if numbers_in:
        step.say(f"The numbers in a formula are in {numbers_in.force} and {numbers_in.length}.")
    order, peaks = (
        listed(each.text for each in assumed if (each.kind == "peak") == is_peak and each.text)
        for is_peak in (False, True)
    )
    notes = [f"Assume that {order}."] * bool(order)
    notes += [f"The greatest values, and their places, are for {peaks}."] * bool(peaks)
    if not all(each.text for each in assumed):
        notes.append(
            f"Which value is greatest, and where, depends on the letters. It is for {values}."
        )
    for note in notes:
        step.say(note)
    with step.aside():
        step.say(
            f"The diagrams are drawn for {values}. Those values also decide the sense of any "
            "formula that has a minus sign inside it. A value with no closed form is given as a "
            "decimal multiple, or is left out."
        )
    step.outcome = order or listed(symbol(each.name) for each in letters)
    step.extra = not (notes or numbers_in)
    sheet.answer = " ".join([sheet.answer, *notes])


def offer_opposites(sheet: Sheet, assumed: list[Assumption]) -> None:
    kept: list[str] = []
    for kind, text, opposite in assumed:
        if kind != "extent" and opposite:
            typed = [each.replace("‹", "").replace("›", "") for each in (*kept, opposite)]
            sheet.offer(f"Assume {opposite} instead", sheet.problem, {ASSUME.key: typed})
            kept.append(text)
