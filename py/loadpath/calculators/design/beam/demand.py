"""The working from a member's loads to the section modulus and I that it needs."""

import math

from loadpath.calculators.design.beam import form
from loadpath.calculators.design.beam.criteria import SECTION_MODULUS
from loadpath.calculators.design.beam.deflection import (
    EI_DEFLECTION,
    greatest_deflection,
    write_deflection,
)
from loadpath.calculators.design.beam.loading import peak
from loadpath.calculators.design.beam.member import Member
from loadpath.codes.steel import PLASTIC_STRENGTH
from loadpath.problem.units import FORCE, INERTIA, LENGTH, MOMENT, PRESSURE
from loadpath.working.expression import Term, linear
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked
from loadpath.writeup.figures.spans import beam_free_body
from loadpath.writeup.simple_span import SimpleSpan


def write_strength(sheet: Sheet, member: Member) -> None:
    _write_cases(sheet.step(member.title("effects of each load case")), member)
    moment = _write_combinations(
        sheet.step(member.title("load combinations"), gives=member.paths("shear moment")), member
    )
    _write_modulus(
        sheet.step(member.title("required section modulus"), gives=member.paths("required_[SZ]")),
        member,
        moment,
    )


def _write_cases(step: Step, member: Member) -> None:
    sheet = step.sheet
    for case, beam in member.loading.cases.items():
        title = f"{form.CASES[case]} load"
        step.heading(title)
        beam.write_reactions(step)
        step.figure(beam_free_body(sheet, beam, f"{member.name[-3:].strip()}-{case}", title))
        step.equation(f"V‹max,{case}›", Term("", abs(beam.v.largest[1])), FORCE)
        beam.write_moment(step, _write_peak(step, beam), f"M‹max,{case}›")


def _write_peak(step: Step, beam: SimpleSpan) -> float:
    x = peak(beam)
    start, end, shear = next(piece for piece in beam.v.pieces if x <= piece.end)
    if not beam.m.largest[1]:
        return x
    if x < end and len(shear) > 1 and shear[1] and not any(shear[2:]):
        run = Term("V‹0›", worked(shear[0])) / Term("w", worked(-shear[1]))
        note = f"Zero shear; V‹0› is the shear just right of {'x‹0›' if start else 'A'}"
        step.equation("x", Term("x‹0›", start) + run if start else run, LENGTH, note)
    else:
        step.say(
            "The shear passes through zero at x = "
            f"{step.sheet.show(x, LENGTH, 'x of zero shear' * (x < end))}."
        )
    return x


def _write_combinations(step: Step, member: Member) -> float:
    """Returns the design moment."""
    loading = member.loading
    by_shear, by_moment = loading.for_shear, loading.for_moment
    shown = loading.worst_of_each_line
    rows: list[list[Cell]] = [
        [f"{each.combination.name}: {each.label}", each.shear, each.moment] for each in shown
    ]
    columns = [Column("Combination"), Column("V‹max›", FORCE), Column("M‹max›", MOMENT)]
    marked = [(shown.index(by_shear), 1), (shown.index(by_moment), 2)]
    step.say(
        "Each case is shown at its worst, unless it repeats another. The marked values govern."
    )
    step.table(Table(loading.rules.code.title, columns, rows, marked=marked))
    mark = "a" if member.criteria.allowable else "f" if member.criteria.canadian else "u"

    step.heading(f"Shear, under {by_shear.label}")
    x, value = by_shear.beam.v.largest
    if math.isclose(abs(at_a := by_shear.beam.v.at(0)), abs(value)):
        x, value = 0.0, at_a
    before = abs(by_shear.beam.v.at(x, True) - value) < abs(by_shear.beam.v.at(x) - value)
    sign = -1 if value < 0 else 1
    shears = linear(
        (factor, Term(f"V‹{case}›", worked(sign * loading.cases[case].v.at(x, before))))
        for case, factor in by_shear.factors.items()
        if case in loading.cases
    )
    place = {0.0: "A", loading.span: "B"}.get(x, f"x = {step.sheet.show(x, LENGTH)}")
    step.equation(f"V‹{mark}›", shears, FORCE, f"At {place}")

    step.heading(f"Moment, under {by_moment.label}")
    x = _write_peak(step, by_moment.beam)
    moments = linear(
        (factor, Term(f"M‹{case}›", worked(loading.cases[case].m.at(x))))
        for case, factor in by_moment.factors.items()
        if case in loading.cases
    )
    moment = step.equation(f"M‹{mark}›", moments, MOMENT, "Each case’s moment at this x")
    if any(at in (0, loading.span) for _, at in by_shear.beam.forces):
        step.say("A load on a support goes straight into it, and adds no shear or moment.")
    if loading.bends_upward:
        step.sheet.warn(
            member.title("a combination bends the beam upward. Its bottom flange is then in ")
            + "compression, and must be braced too."
        )
    return abs(moment.value)


def _write_modulus(step: Step, member: Member, moment: float) -> None:
    criteria = member.criteria
    step.coefficient(criteria.factor_field, criteria.given, lambda: criteria.code_factor)
    symbol = criteria.modulus_symbol
    if criteria.plastic:
        step.say(
            f"In {PLASTIC_STRENGTH.edition} the strength of a compact beam is its plastic moment, "
            f"f‹y› Z ({PLASTIC_STRENGTH.clause}). So it is sized on the plastic modulus Z."
        )
    step.say(
        f"{'The ratio' if criteria.plastic else 'The bending stress'} M/{symbol} must not exceed "
        f"{'f‹y›/Ω' if criteria.divides else 'φf‹y›'}. "
        f"M is in {criteria.unit(MOMENT)} and f‹y› in {criteria.unit(PRESSURE)}."
    )
    required = criteria.modulus_for(moment)
    step.equation(f"{symbol}‹req›", required, criteria.unit(SECTION_MODULUS))
    step.say(
        f"So {symbol} ≥ "
        f"{criteria.show(worked(criteria.required_s(member.loading)), SECTION_MODULUS)}."
    )


def write_stiffness(sheet: Sheet, member: Member) -> None:
    criteria, step = (
        member.criteria,
        sheet.step(member.title("required I for deflection"), gives=member.paths("required_I")),
    )
    for cases, ratio in criteria.limits:
        names = " and ".join(form.CASES[case].lower() for case in cases)
        step.heading(f"Under unfactored {names} load")
        beam = member.loading.combined(dict.fromkeys(cases, 1))
        if not greatest_deflection(beam)[1]:
            step.say(
                f"No {names} load bends the beam, so the limit of span/{sheet.show(ratio)} asks "
                f"for no stiffness. It does not need E = "
                f"{criteria.show(criteria.given[form.MODULUS], PRESSURE)}."
            )
            continue
        found = criteria.term("EIΔ", abs(write_deflection(step, beam).value), EI_DEFLECTION)
        span = criteria.term("L", beam.span, LENGTH)
        limit = step.equation("Δ‹limit›", span / ratio, criteria.unit(LENGTH))
        modulus = criteria.term("E", criteria.given[form.MODULUS], PRESSURE)
        note = f"EIΔ in {criteria.unit(EI_DEFLECTION)}, E in {criteria.unit(PRESSURE)}"
        step.equation("I‹req›", found / (modulus * limit), criteria.unit(INERTIA), note)
