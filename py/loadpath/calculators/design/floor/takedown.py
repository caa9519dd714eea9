"""Loads carried from the slab to the beams, the girder and the columns, case by case."""

from collections.abc import Sequence

from loadpath.calculators.design.beam.criteria import Criteria
from loadpath.calculators.design.beam.form import CASES
from loadpath.calculators.design.beam.loading import Loading, merged, uniform
from loadpath.calculators.design.beam.member import Member
from loadpath.calculators.design.floor import form
from loadpath.calculators.design.floor.plan import BeamType, Plan
from loadpath.calculators.design.rules import CODE
from loadpath.codes.asce7_10.live import PARTITION_RULE
from loadpath.problem.forms import Given
from loadpath.problem.units import FORCE, LENGTH, LINE_LOAD, PRESSURE
from loadpath.working.expression import Expr, Term, total
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked
from loadpath.writeup.simple_span import Force

_GRAVITY = 9.81


def work_slab(given: Given, sheet: Sheet) -> dict[str, Term]:
    """The loads per area."""
    step, units = sheet.step("Loads on the floor"), sheet.units
    if form.DENSITY in given and form.SLAB_WEIGHT in given:
        raise given.error(form.DENSITY, "Give the unit weight or the density, not both.")
    thickness = Term("t", given[form.THICKNESS])
    if not thickness.value:
        sheet.warn_unused(given, [form.DENSITY, form.SLAB_WEIGHT], "the slab has no thickness")
        slab = 0.0
    elif form.DENSITY in given:
        mass = step.in_si(thickness, LENGTH) * Term("ρ", given[form.DENSITY])
        slab = step.equation("q‹slab›", mass * Term("g", _GRAVITY) / 1000, "kN/m²").value
        slab /= units.size(PRESSURE)
    else:
        slab = step.equation(
            "q‹slab›", thickness * Term("γ", given[form.SLAB_WEIGHT]), PRESSURE
        ).value
    items = [("Slab", slab)] + [
        (row.get(form.FINISH_NAME) or "Other", row[form.FINISH_LOAD])
        for row in given.get(form.FINISHES) or []
    ]
    dead = worked(sum(load for _, load in items))
    if not dead + given[form.LIVE]:
        raise given.error(form.LIVE, "Give the floor a dead or a live load.")
    columns = [Column("Item"), Column("Load", PRESSURE, "given")]
    step.table(Table("Dead load", columns, items, ["Total, q‹D›", dead]))
    live = step.given("q‹L›", Term("", given[form.LIVE]), PRESSURE, "Not reduced for area")
    if given[CODE].startswith("asce"):
        step.say(f"{PARTITION_RULE} It counts here only if your loads include it.")
    return {"D": Term("q‹D›", dead), "L": live}


def load_beam(criteria: Criteria, plan: Plan, beam: BeamType, floor: dict[str, Term]) -> Member:
    sheet, name = criteria.sheet, f"Beam {beam.mark}"
    step, shape = sheet.step(f"{name}: loads"), criteria.read_shape(form.BEAM_SHAPE)
    step.say(
        "The slab spans one way, so the beam carries a strip as wide as the spacing. Its end A "
        "is on the girder."
    )
    cases = {}
    for case, pressure in floor.items():
        w: Expr = Term("s", plan.spacing) * pressure
        note = ""
        if case == "D" and shape:
            w, note = w + Term("w‹self›", shape.weight), f"With the assumed {criteria.name(shape)}"
        step.equation(f"w‹{case}›", w, LINE_LOAD, note)
        forces = [force for its, force in beam.loads if its == case]
        for p, at in forces:
            step.given(f"P‹{case}›", Term("", p), FORCE, f"At {sheet.show(at, LENGTH)} from A")
        cases[case] = merged(plan.beam_span, forces, [uniform(w.value, plan.beam_span)])
    loading, depth = (
        Loading(criteria.rules, plan.beam_span, cases),
        criteria.given.get(form.BEAM_DEPTH),
    )
    return Member(name, criteria, loading, shape.weight if shape else 0.0, shape, depth)


def _passed_down(step: Step, member: Member) -> Loading:
    """The loads with the member's weight: the assumed shape's, or else the chosen one's."""
    if member.named:
        return member.loading
    if not member.lightest:
        step.sheet.warn(f"{member.name} has no shape, so its own weight is not carried down.")
        return member.loading
    best, span = member.lightest[0], Term("L", member.loading.span)
    half = Term("w‹self›", best.shape.weight) * span / 2
    note = f"{member.name}: each dead reaction grows by the weight of half a "
    step.equation("ΔR‹D›", half, FORCE, note + member.criteria.name(best.shape))
    return best.loading


def load_girder(criteria: Criteria, plan: Plan, beams: Sequence[Member]) -> Member:
    step, span = criteria.sheet.step("Girder G1: loads"), plan.girder_span
    step.say("Each beam’s unfactored reaction at A is a point load on the girder.")
    carried = [
        (kind, _passed_down(step, beam)) for kind, beam in zip(plan.beams, beams, strict=True)
    ]
    shape, cases = criteria.read_shape(form.GIRDER_SHAPE), {}
    weight = shape.weight if shape else 0.0
    for case in ("D", "L"):
        step.heading(f"{CASES[case]} load")
        if shape and case == "D":
            step.given("w‹D›", Term("", weight), LINE_LOAD, f"The assumed {criteria.name(shape)}")
        forces = []
        for line in range(1, plan.spaces):
            reactions = [
                Term(f"R‹{kind.mark}›", loading.combined({case: 1}).left)
                for kind, loading in carried
                for its, _ in kind.places
                if its == line
            ]
            p = step.equation(f"P‹{case}{line}›", total(reactions), FORCE)
            forces.append(Force(p.value, line * plan.spacing))
        cases[case] = merged(span, forces, [uniform(weight, span)] if case == "D" else [])
    loading, depth = Loading(criteria.rules, span, cases), criteria.given.get(form.GIRDER_DEPTH)
    return Member("Girder G1", criteria, loading, weight, shape, depth)


def work_columns(sheet: Sheet, girder: Member) -> dict[str, list[float]]:
    step = sheet.step("Loads on the columns")
    loading = _passed_down(step, girder)
    found = {case: [beam.left, beam.right] for case, beam in loading.cases.items()}
    rows: list[list[Cell]] = [[CASES[case], *pair] for case, pair in found.items()]
    found["combined"] = [
        loading.rules.governing(effects, 1).value(effects)
        for effects in ({case: pair[end] for case, pair in found.items()} for end in (0, 1))
    ]
    columns = [Column("Load"), Column("Column A", FORCE), Column("Column B", FORCE)]
    step.table(Table("Reactions of G1", columns, [*rows, ["Combined", *found["combined"]]]))
    step.say(
        "“Combined” is the greatest of the code’s combinations. These come from this girder "
        "alone: add the beams on the column lines, and any other girder."
    )
    return found
