"""The `floor-framing` kind: a one-way slab on steel beams, and the girder that carries them."""

from loadpath.calculators.design.beam.choice import write_scope, write_shapes
from loadpath.calculators.design.beam.criteria import Criteria
from loadpath.calculators.design.beam.demand import write_stiffness, write_strength
from loadpath.calculators.design.beam.figures import diagrams
from loadpath.calculators.design.beam.member import Member
from loadpath.calculators.design.floor import form
from loadpath.calculators.design.floor.plan import Plan
from loadpath.calculators.design.floor.summary import answer, write_summary
from loadpath.calculators.design.floor.takedown import (
    load_beam,
    load_girder,
    work_columns,
    work_slab,
)
from loadpath.calculators.design.rules import CODE, OWN
from loadpath.calculators.design.writing import write_rules
from loadpath.problem.errors import Json
from loadpath.problem.forms import Given
from loadpath.problem.quantities import tidied
from loadpath.problem.units import FORCE, PRESSURE
from loadpath.working.results import Result
from loadpath.working.sheet import Sheet

FORM = form.FORM


def work(given: Given, sheet: Sheet) -> None:
    plan, criteria = Plan(given), Criteria(given, sheet, ["L"])
    sheet.sketch = plan.figure(sheet, "sketch")
    summary, step = sheet.step("Summary"), sheet.step("Tributary areas")
    step.figure(plan.figure(sheet, "plan"))
    step.say("The slab is taken to span one way, from beam to beam.")
    if plan.beam_span < 2 * plan.spacing * (1 - 1e-9):
        step.say(
            "Its panels are less than twice as long as they are wide, so it would span two ways "
            "if it also rested on the girders."
        )
    floor = work_slab(given, sheet)
    write_rules(sheet.step("The combinations"), criteria.rules)
    beams = [_sized(sheet, load_beam(criteria, plan, kind, floor)) for kind in plan.beams]
    girder = _sized(sheet, load_girder(criteria, plan, beams))
    columns = work_columns(sheet, girder)
    write_scope(criteria, "L")

    members = dict(zip([*(kind.mark for kind in plan.beams), "G1"], [*beams, girder], strict=True))
    for mark, member in members.items():
        sheet.offer(f"Open {mark} on its own", _alone(given, member))
        if mark in ("B1", "G1"):
            sheet.figures += diagrams(sheet, member, f"{mark}-")
    for declared, group in ((form.BEAM_SHAPE, beams), (form.GIRDER_SHAPE, [girder])):
        if any(member.checked and member.checked.faults for member in group):
            sheet.warn(
                f"The {declared.label.lower()} fails, but its weight is what is carried down. "
                "Change it, or clear it to carry down a shape that passes.",
                given.path(declared),
            )
    sheet.results |= {
        "dead": floor["D"].value,
        "members": {mark: member.results() for mark, member in members.items()},
        "columns": columns,
    }
    sheet.askable += [_floor_names, *(member.result_names for member in members.values())]
    write_summary(summary, members)
    sheet.answer = answer(members)


def _floor_names() -> list[Result]:
    return [
        Result("dead", "The dead load on the floor", PRESSURE, choice="Dead load on the floor"),
        Result("columns", choice="Loads on the columns"),
        Result("columns/*", "The {0} load", FORCE, each="on column {}"),
    ]


def _sized(sheet: Sheet, member: Member) -> Member:
    write_strength(sheet, member)
    write_stiffness(sheet, member)
    write_shapes(sheet, member)
    return member


def _alone(given: Given, member: Member) -> Json:
    """The member as a `beam-design` problem."""
    loads: list[Json] = []
    for case, beam in member.loading.cases.items():
        loads += [{"case": case, "type": "uniform", "w": tidied(w[0])} for w, _ in beam.spreads]
        loads += [
            {"case": case, "type": "point", "p": tidied(p), "at": tidied(at)}
            for p, at in beam.forces
        ]
    problem = given.as_typed([CODE, OWN, *form.STEEL])
    problem |= {"title": member.name, "span": tidied(member.loading.span), "loads": loads}
    if member.named:
        problem["shape"] = member.criteria.name(member.named)
        problem["self_weight"] = tidied(member.self_weight)
    if member.max_depth:
        problem["max_depth"] = tidied(member.max_depth)
    return {"kind": "beam-design"} | problem
