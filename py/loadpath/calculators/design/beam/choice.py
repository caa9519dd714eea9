"""The working that checks a named shape and chooses the lightest."""

from loadpath.calculators.design.beam import form
from loadpath.calculators.design.beam.criteria import SECTION_MODULUS, Criteria
from loadpath.calculators.design.beam.deflection import EI_DEFLECTION
from loadpath.calculators.design.beam.loading import peak
from loadpath.calculators.design.beam.member import Member, Trial
from loadpath.problem.units import INERTIA, LENGTH, LINE_LOAD, MOMENT, PRESSURE
from loadpath.working.expression import Term
from loadpath.working.prose import listed
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked


def write_shapes(sheet: Sheet, member: Member) -> None:
    criteria = member.criteria
    if checked := member.checked:
        step = sheet.step(
            member.title(f"check of {criteria.name(checked.shape)}"), gives=member.paths("check")
        )
        _write_trial(step, member, checked)
        step.outcome = f"It fails in {listed(checked.faults)}" if checked.faults else "It passes"
    step = sheet.step(member.title("lightest W shapes"), gives=member.paths("lightest"))
    step.outcome = f"The lightest is {lightest_name(member)}" if member.lightest else "None passes"
    depth = f" within a depth of {criteria.show(d, LENGTH)}" if (d := member.max_depth) else ""
    if not member.lightest:
        step.say(f"No W shape{depth} is strong and stiff enough, once it carries its own weight.")
        if member.self_weight:
            assumed = sheet.show(member.self_weight, LINE_LOAD)
            step.say(f"Each was tried with its weight in place of the assumed {assumed}.")
        return
    sizes = [(f"{criteria.modulus_symbol}‹x›", SECTION_MODULUS), ("I‹x›", INERTIA), ("d", LENGTH)]
    columns = [Column(symbol, criteria.tabulated(0, unit)[1]) for symbol, unit in sizes]
    rows: list[list[Cell]] = []
    for trial in member.lightest:
        values = zip(
            (criteria.modulus_of(trial.shape), trial.shape.inertia, trial.shape.depth),
            sizes,
            strict=True,
        )
        cells = [criteria.tabulated(value, unit)[0] for value, (_, unit) in values]
        rows.append([criteria.name(trial.shape), *cells])
    caption = f"Shapes that pass with their own weight{depth}"
    step.table(Table(caption, [Column("Shape"), *columns], rows, marked=[(0, 0)]))
    best = member.lightest[0]
    if best.shape != member.named:
        step.heading(f"Recheck {criteria.name(best.shape)} with its own weight")
        _write_trial(step, member, best)


def _write_trial(step: Step, member: Member, trial: Trial) -> None:
    criteria, shape, show = member.criteria, trial.shape, step.sheet.show
    metric = f"{shape.metric} in AISC’s metric table and {shape.canadian} in Canada"
    if shape.metric == shape.canadian:
        metric = f"{shape.metric} in metric tables"
    step.say(f"It weighs {show(shape.weight, LINE_LOAD)}. It is {shape.us} in the US, {metric}.")
    extra = Term("w", shape.weight)
    if not member.extra_weight(shape):
        step.say("That weight is already in the dead load.")
    else:
        if member.self_weight:
            note = "Less the self-weight that is already in the dead load"
            extra = step.equation("Δw", extra - Term("w‹0›", member.self_weight), LINE_LOAD, note)
        else:
            step.say("The loads are taken to leave that weight out, so it is added as dead load.")
        worst, span = trial.loading.for_moment, Term("L", member.loading.span)
        x = Term("x", peak(worst.beam))
        middle = abs(2 * x.value / span.value - 1) < 1e-9
        weight = worst.factors.get("D", 0) * extra
        more = weight * span**2 / 8 if middle else weight * x * (span - x) / 2
        before = Term("M‹0›", worked(member.loading.combined(worst.factors).m.at(x.value)))
        note = f"Under {worst.label}, at x = {show(x.value, LENGTH)}"
        moment = step.equation("M", before + more, MOMENT, note).value
        required = criteria.modulus_for(abs(moment))
        step.equation(f"{criteria.modulus_symbol}‹req›", required, criteria.unit(SECTION_MODULUS))
    name, size = f"{criteria.modulus_symbol}‹x›", criteria.modulus_of(shape)
    comparisons = [
        ("bending", name, size, trial.required_s, SECTION_MODULUS, "required"),
        ("deflection", "I‹x›", shape.inertia, trial.required_i, INERTIA, "required"),
    ]
    if not trial.required_i:
        comparisons.pop()
    if member.max_depth:
        comparisons.append(("depth", "d", shape.depth, member.max_depth, LENGTH, "allowed"))
    for fault, symbol, has, bound, unit, word in comparisons:
        outcome = step.sheet.verdict("fails" if fault in trial.faults else "passes")
        limit = criteria.show(bound if fault == "depth" else worked(bound), unit)
        step.say(
            f"{fault.title()} {outcome}: {symbol} = "
            f"{criteria.show(has, unit)}, against {limit} {word}."
        )
    modulus = criteria.term("E", criteria.given[form.MODULUS], PRESSURE)
    rigidity = modulus * criteria.term("I‹x›", shape.inertia, INERTIA)
    for cases, ratio in criteria.limits:
        if drop := criteria.ei_deflection(trial.loading, cases):
            limit = criteria.show(worked(member.loading.span / ratio), LENGTH)
            deflection = criteria.term("EIΔ", worked(drop), EI_DEFLECTION) / rigidity
            note = f"Under {' + '.join(cases)}; the limit is {limit}"
            step.equation("Δ", deflection, criteria.unit(LENGTH), note)


def verdict(member: Member) -> str:
    name, words = member.criteria.name, ""
    if trial := member.checked:
        outcome = f"fails in {listed(trial.faults)}" if trial.faults else "passes"
        words = f"{name(trial.shape)} {outcome}. "
    if not member.lightest:
        return words + "No W shape passes."
    return words + f"The lightest shape that passes is {lightest_name(member)}."


def lightest_name(member: Member) -> str:
    if not member.lightest:
        return "none"
    shape = member.lightest[0].shape
    return member.criteria.name(shape) if shape == member.named else member.criteria.chosen(shape)


def write_scope(criteria: Criteria, live: str) -> None:
    strength = "at first yield, from S"
    if criteria.plastic:
        strength = "as the plastic moment of a compact section, from Z"
    step = criteria.sheet.step("What is assumed, and what is not checked")
    step.outcome = "Braced simple spans, in bending and deflection alone"
    step.say(
        "Each member is simply supported and laterally braced along its length, and bends about "
        f"its strong axis. Its strength is taken {strength}, with no help from the "
        f"slab. Deflection is checked under {form.CASES[live].lower()} load, with dead load only "
        "if you give a limit for the two together."
    )
    step.say(
        "Not checked: lateral-torsional buckling, shear strength, compactness and local buckling, "
        "web bearing, connections, vibration, ponding and fire."
    )
    step.say("Shapes are from the AISC Shapes Database v15.0, by way of the xsect package.")
