"""The `column` kind: Euler's load about both axes, Rankine's formula and the secant formula."""

from typing import NamedTuple

from loadpath.calculators.strength.column import form
from loadpath.calculators.strength.column.figures import column_figure
from loadpath.calculators.strength.column.form import END_CONDITIONS, FORM
from loadpath.calculators.strength.column.secant import write_secant
from loadpath.problem.forms import Given
from loadpath.problem.units import AREA, FORCE, INERTIA, LENGTH, PRESSURE
from loadpath.working.expression import PI, Expr, Root, Term
from loadpath.working.lettering import Premise
from loadpath.working.sheet import Sheet
from loadpath.writeup.form import MODULUS
from loadpath.writeup.section_form import SECTION, YIELD, has_shape
from loadpath.writeup.section_reading import read_section, warn_of_size

__all__ = ["FORM", "work"]


class Axis(NamedTuple):
    name: str
    inertia: float | None
    length: float
    ends: str
    factor: float | None
    fibre: float | None


class Buckled(NamedTuple):
    axis: Axis
    load: Term
    slenderness: Term | None


def work(given: Given, sheet: Sheet) -> None:
    typed = sheet.show(given[form.LOAD], FORCE) if form.LOAD in given else "P"
    sheet.sketch = column_figure(sheet, given[form.HEIGHT], given[form.ENDS], typed)
    sheet.askable.append(lambda: form.RESULTS)
    area, axes = _read(given, sheet)
    every = [_write_euler(sheet, given, axis, area, len(axes) > 1) for axis in axes]
    if len(axes) > 1 and axes[1]._replace(name="x") == axes[0]:
        sheet.steps[-2].say("It is the same about y.")
        sheet.steps[-1].extra = True
    least = min(every, key=lambda each: each.load.value * (1 + 1e-9 * (each.axis.name == "y")))
    sheet.premises.append(
        lambda: [Premise("order", each.load.value - least.load.value) for each in every]
    )
    sheet.results["critical_load"] = least.load.value
    is_alone = all(each.load.value == least.load.value for each in every)
    about = "" if is_alone else sheet.verdict(f", about the {least.axis.name} axis")
    sheet.answer = f"Euler's load is {sheet.show(least.load.value, FORCE, 'Critical load')}{about}."
    shown = sheet.show(least.load.value, FORCE)
    sheet.figures.append(
        column_figure(sheet, least.axis.length, least.axis.ends, shown, least.axis.name)
    )
    strength = given.get(YIELD) or (given[SECTION].get(YIELD) if SECTION in given else None)
    _write_capacity(sheet, given, least, area, strength)
    is_stable = given.get(form.LOAD) is None or given[form.LOAD] < least.load.value
    if not is_stable and form.OFFSET in given:
        raise given.error(
            form.LOAD,
            f"The column buckles at {shown}, so it cannot carry this load. No stresses are given.",
        )
    if not is_stable and not sheet.letters:
        sheet.warn(
            "This load is more than Euler's load, so the column buckles.", given.path(form.LOAD)
        )
    if form.OFFSET not in given:
        sheet.warn_unused(given, [form.BENT, form.FIBRE], "there is no eccentricity")
        return
    if not (
        bent := next((each for each in every if each.axis.name[0] in (given[form.BENT], "m")), None)
    ):
        raise given.error(form.BENT, "Give the second moment about this axis.")
    inertia, fibre = bent.axis.inertia, given.get(form.FIBRE) or bent.axis.fibre
    section = (area, Term("I", inertia), Term("c", fibre)) if area and inertia and fibre else None
    if not section:
        sheet.warn(
            "To find the stress too, give I, A and the distance c to the outer fibre.",
            given.path(form.FIBRE),
        )
    write_secant(sheet, given, bent.axis.ends, bent.load, section, strength)


def _read(given: Given, sheet: Sheet) -> tuple[Term | None, list[Axis]]:

    ways = [
        form.ABOUT_X in given or form.ABOUT_Y in given or form.AREA in given,
        has_shape(given),
        form.RIGIDITY in given,
    ]
    if sum(ways) > 1:
        raise given.error(
            form.RIGIDITY if ways[2] else SECTION,
            "Give the section in one way only: I and A, a shape, or EI.",
        )
    x = Axis("x", None, given[form.HEIGHT], given[form.ENDS], given.get(form.FACTOR), None)
    own_ends = given.get(form.ENDS_Y)
    y = Axis(
        "y",
        None,
        given.get(form.LENGTH_Y) or x.length,
        own_ends or x.ends,
        given.get(form.FACTOR_Y) or (None if own_ends else x.factor),
        None,
    )
    if y.length > x.length * (1 + 1e-9):
        raise given.error(form.LENGTH_Y, "This cannot be more than the length of the column.")
    if has_shape(given):
        return _from_shape(given, sheet, x, y)
    area = Term("A", given[form.AREA]) if form.AREA in given else None
    if form.ABOUT_Y not in given:
        sheet.warn_unused(
            given, [form.LENGTH_Y, form.ENDS_Y, form.FACTOR_Y], "no second moment about y is given"
        )
    if ways[2]:
        sheet.warn_unused(given, [MODULUS], "EI is given too")
        return None, [x]
    axes = [x._replace(inertia=given[form.ABOUT_X])]
    return area, axes + [y._replace(inertia=given.get(form.ABOUT_Y))] * (form.ABOUT_Y in given)


def _from_shape(given: Given, sheet: Sheet, x: Axis, y: Axis) -> tuple[Term, list[Axis]]:
    section, step = read_section(given[SECTION]), sheet.step("The section")
    warn_of_size(sheet, given[SECTION], section)
    sheet.offer(
        "Work out its section", {"kind": "section"} | given[SECTION].as_typed(SECTION.fields)
    )
    area = step.equation("A", Term("", section.area), AREA)
    if section.ixy:
        step.say("x and y are not principal axes, so it buckles about the minor one.")
        sheet.warn_unused(
            given, [form.LENGTH_Y, form.ENDS_Y, form.FACTOR_Y], "it buckles about a sloping axis"
        )
        if form.OFFSET in given:
            raise given.error(
                form.OFFSET,
                "The secant formula needs bending about a principal axis, which x and y are not.",
            )
        return area, [
            x._replace(
                name="minor",
                inertia=step.equation("I‹min›", Term("", section.principal[1]), INERTIA).value,
            )
        ]
    axes = []
    for axis, own in ((x, section), (y, section.turned)):
        inertia = step.equation(f"I‹{axis.name}›", Term("", own.ix), INERTIA).value
        axes.append(
            axis._replace(inertia=inertia, fibre=max(own.levels[-1] - own.y, own.y - own.levels[0]))
        )
    return area, axes


def _write_euler(
    sheet: Sheet, given: Given, axis: Axis, area: Term | None, is_named: bool
) -> Buckled:
    step = sheet.step(
        f"Euler's load, about {axis.name}" if is_named else "Euler's load", gives="critical_load"
    )
    usual = END_CONDITIONS[axis.ends]
    if not axis.factor:
        rounding = " It is 0.699 before rounding; some books use 1/√2." * (
            axis.ends == "fixed-pinned"
        )
        step.say(
            f"With its ends {usual.label.lower()}, the effective length factor K is "
            f"{sheet.show(usual.factor)}.{rounding}"
        )
    length = step.equation(
        "L‹e›", Term("K", axis.factor or usual.factor) * Term("L", axis.length), LENGTH
    )
    found, slenderness = {"effective_length": length.value}, None
    rigidity: Expr = (
        Term("E", given[MODULUS]) * Term("I", axis.inertia)
        if axis.inertia
        else Term("EI", given[form.RIGIDITY])
    )
    if area and axis.inertia:
        radius = step.equation("r", Root(Term("I", axis.inertia) / area), LENGTH)
        slenderness = step.equation("λ", length / radius, note="the slenderness ratio")
        found["slenderness"] = slenderness.value
    load = step.equation("P‹cr›", PI**2 * rigidity / length**2, FORCE)
    sheet.results.setdefault("axes", {})[axis.name] = found | {"critical_load": load.value}
    return Buckled(axis, load, slenderness)


def _write_capacity(
    sheet: Sheet, given: Given, least: Buckled, area: Term | None, strength: float | None
) -> None:
    step, capacity = (
        sheet.step(
            "Stress and strength",
            extra=not (strength or form.SAFETY in given or form.LOAD in given),
        ),
        least.load,
    )
    if area:
        sheet.results["critical_stress"] = step.equation("σ‹cr›", least.load / area, PRESSURE).value
    if strength and not (area and least.slenderness):
        raise given.error(
            form.AREA if least.axis.inertia else form.STRENGTH,
            "To use the yield stress, give I and A, or a shape.",
        )
    if strength and area and least.slenderness:
        stress = Term("f‹y›", strength)
        squash = step.equation("P‹c›", stress * area, FORCE, "the crushing load")
        usual = stress / (PI**2 * Term("E", given[MODULUS]))
        constant = step.given(
            "a",
            Term("", given[form.RANKINE]) if form.RANKINE in given else usual,
            note="Rankine's constant",
        )
        capacity = step.equation(
            "P‹R›", squash / (1 + constant * least.slenderness**2), FORCE, "Rankine's load"
        )
        sheet.results |= {"squash_load": squash.value, "rankine_load": capacity.value}
        sheet.answer += (
            f" Rankine's load is {sheet.show(capacity.value, FORCE, 'Load by Rankine')}."
        )
        if squash.value < least.load.value and not sheet.letters:
            sheet.warn(
                "The column is too short for Euler's load: it crushes first. Use Rankine's load."
            )
    else:
        sheet.warn_unused(given, [form.RANKINE], "no yield or crushing stress is given")
    if form.SAFETY in given:
        safe = sheet.results["safe_load"] = step.equation(
            "P‹safe›", capacity / Term("F", given[form.SAFETY]), FORCE
        ).value
        sheet.answer += (
            f" The safe load is {sheet.show(safe, FORCE, 'Safe load')}, from "
            f"{'Rankine' if strength else 'Euler'}'s load."
        )
    if form.LOAD in given and form.OFFSET not in given:
        margin = step.equation(
            "F", capacity / Term("P", given[form.LOAD]), note="the factor of safety under P"
        ).value
        sheet.answer += (
            f" The factor of safety under P is {sheet.show(margin, name='Factor of safety')}."
        )
    if not step.blocks:
        sheet.steps.remove(step)
