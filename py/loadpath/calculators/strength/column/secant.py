"""An eccentric load on a column, by the secant formula."""

import math

from loadpath.calculators.strength.column import form
from loadpath.problem.exact import applied
from loadpath.problem.forms import Given
from loadpath.problem.units import FORCE, LENGTH, MOMENT, PRESSURE
from loadpath.working.expression import PI, Expr, Root, Term
from loadpath.working.sheet import Sheet, Step
from loadpath.working.values import worked

# With other ends, a support takes part of the moment.
_SUITED = ("pinned", "fixed-free")


def _secant(share: float) -> float:
    return 1 / math.cos(math.pi / 2 * math.sqrt(share))


def write_secant(
    sheet: Sheet,
    given: Given,
    ends: str,
    euler: Term,
    section: tuple[Term, Term, Term] | None,
    strength: float | None,
) -> None:
    """`section` is A, I and c, if they are known."""
    if ends not in _SUITED:
        raise given.error(
            form.OFFSET,
            "The secant formula is for pinned ends, or one fixed and one free. For others, "
            "draw the column in “Any structure”, and use the second-order method.",
        )
    step, offset = (
        sheet.step("The secant formula", gives="max_* yield_load"),
        Term("e", given[form.OFFSET]),
    )
    step.say(
        "The load bends the column, and the deflection adds to its lever arm. P‹e› is "
        "Euler's load about the axis of bending."
    )
    euler = Term("P‹e›", euler.value)
    if form.LOAD in given or not (section and strength):
        load = Term("P", given[form.LOAD])
        step.equation("u", PI / 2 * Root(load / euler), "rad")
        secant = step.equation(
            "sec u", Term("", worked(applied(_secant, load.value / euler.value)))
        )
        secant = Term("(sec u)", secant.value)
        bow = sheet.results["max_deflection"] = step.equation(
            "δ", offset * (secant - 1), LENGTH
        ).value
        moment = step.equation("M‹max›", load * offset * secant, MOMENT)
        sheet.results["max_moment"] = moment.value
        sheet.answer += (
            f" Under the eccentric load it deflects {sheet.show(bow, LENGTH, 'Deflection')}"
        )
        if section:
            stress = sheet.results["max_stress"] = step.equation(
                "σ‹max›",
                load / section[0] + moment * section[2] / section[1],
                PRESSURE,
                "compression",
            ).value
            sheet.answer += (
                f", and its greatest stress is {sheet.show(stress, PRESSURE, 'Greatest stress')}"
            )
            if strength and stress > strength and not sheet.letters:
                sheet.warn(
                    "The greatest stress is more than the yield stress, so the column is no "
                    "longer elastic.",
                    given.path(form.LOAD),
                )
        sheet.answer += "."
    if section and strength and not sheet.letters:
        _write_first_yield(
            step,
            euler.value,
            offset * section[2] * section[0] / section[1],
            strength * section[0].value,
        )


def _write_first_yield(step: Step, euler: float, ratio: Expr, squash: float) -> None:
    lever = step.equation("ec/r²", ratio).value
    step.say(
        "At first yield, (P/A)[1 + (ec/r²) sec u] equals the yield stress. u depends on P, "
        "so solve this by trial."
    )
    low, high = 0.0, float(euler)
    for _ in range(60):
        load = (low + high) / 2
        low, high = (
            (load, high) if load * (1 + lever * _secant(load / euler)) < squash else (low, load)
        )
    found = step.sheet.results["yield_load"] = step.equation(
        "P‹y›", Term("", worked(float(low))), FORCE
    ).value
    step.sheet.answer += (
        " With this eccentricity it first yields at "
        f"{step.sheet.show(found, FORCE, 'Load at first yield')}."
    )
