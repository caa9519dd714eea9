"""Dead load, self-weight and settlement, written out."""

from loadpath.calculators.bridges import fields
from loadpath.calculators.bridges.effects import FloorBeam
from loadpath.calculators.bridges.moving.loading import Patch, signed_lengths
from loadpath.calculators.bridges.moving.permanent import Permanent, read_off
from loadpath.calculators.bridges.moving.working import Subject, write_area
from loadpath.calculators.bridges.setup import Bridge
from loadpath.mechanics.loads import NodeLoad, Settlement
from loadpath.mechanics.response import Response
from loadpath.problem.forms import Given
from loadpath.problem.units import FORCE, LENGTH, LINE_LOAD, MOMENT
from loadpath.working.expression import Expr, Term, total
from loadpath.working.prose import listed
from loadpath.working.sheet import Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked
from loadpath.writeup.form import GEOMETRY_FIELDS
from loadpath.writeup.scales import missing_stiffness
from loadpath.writeup.sections import work_sections


def describe_permanent(given: Given, bridge: Bridge, permanent: Permanent) -> None:
    """The steps that say what the self-weight and the settlement are."""
    sheet, (_, weights, off_deck, settled) = bridge.analysis.sheet, permanent
    if weights or off_deck:
        work_sections(bridge.analysis)
        step = sheet.step("Self-weight")
        step.say("The weight of the members acts all the time. It takes no impact and no share.")
        if weights:
            step.say(
                "The members that the load travels on weigh w‹s› = γA / cos θ per level length, "
                "where θ is their slope. Their effect is w‹s› times the area under the line."
            )
        if off_deck:
            _describe_weight(step, off_deck, "the other members" if weights else "the members")
    if settled:
        _describe_settlement(sheet.step("Settlement"), bridge, settled)
    if off_deck or settled:
        drawn = given[fields.STRUCTURE].as_typed(GEOMETRY_FIELDS)
        sheet.offer("The structure with no traffic", {"kind": "structure"} | drawn)


def _describe_weight(step: Step, solved: Response, members: str) -> None:
    at_joints: dict[str, float] = {}
    for load in solved.loads:
        if isinstance(load, NodeLoad):
            at_joints[load.node.name] = at_joints.get(load.node.name, 0.0) - load.fy
    if at_joints:
        step.say("Half of each bar's weight, γAL, is put on each of its two joints.")
        rows: list[list[Cell]] = [[*joint] for joint in at_joints.items()]
        columns = [Column("Joint"), Column("Weight", FORCE)]
        step.fold("Weights at the joints").table(Table("Half the bars' weights", columns, rows))
    step.say(
        f"The structure is solved once by the stiffness method, under the weight of {members}."
    )
    step.table(_reactions(solved, "Reactions from that weight"))


def _describe_settlement(step: Step, bridge: Bridge, solved: Response) -> None:
    rows: list[list[Cell]] = [
        [load.node.name, *load.movement] for load in solved.loads if isinstance(load, Settlement)
    ]
    columns = [Column("Support"), *(Column(way, LENGTH, "given") for way in ("Right", "Up"))]
    step.table(Table("Movements", [*columns, Column("Anticlockwise", "rad", "given")], rows))
    if not bridge.analysis.stability.static:
        step.say("The structure is determinate, so it follows its supports with no force.")
        return
    step.say(
        "These movements stay, wherever the live load stands. The structure is solved once for "
        "them alone, by the stiffness method."
    )
    step.table(_reactions(solved, "Reactions from the settlement"))
    members = bridge.deck.structure.members.values()
    missing = sorted({symbol for member in members for symbol in missing_stiffness(member)})
    strained = any(any(forces.first) for forces in solved.members.values())
    # Where the unit load's forces depend on them too, the warning has been given already.
    if missing and strained and not bridge.analysis.scale.assumed:
        step.sheet.warn(
            f"With no value given, {listed(missing)} {'is' if len(missing) == 1 else 'are'} taken "
            "as 1 in the problem's units. The forces from settlement depend on the true size, so "
            "give it.",
            f"{fields.STRUCTURE.key}/defaults/{missing[0]}",
        )


def _reactions(solved: Response, caption: str) -> Table:
    columns = [Column("Support"), Column("Right", FORCE), Column("Up", FORCE)]
    rows: list[list[Cell]] = [[name, *forces] for name, forces in solved.reactions.items()]
    return Table(caption, [*columns, Column("Anticlockwise", MOMENT)], rows)


def write_permanent(step: Step, subject: Subject, permanent: Permanent) -> None:
    """The permanent part of one response."""
    dead, weights, off_deck, settled = permanent
    line, parts = subject.line, list[tuple[str, Expr, str]]()
    if isinstance(subject.effect, FloorBeam) and not permanent.is_dead_load_only:
        step.say("A floor beam carries only what stands on its stringers, and not the structure.")
    if dead:
        lengths = sorted(signed_lengths(line, 1) + signed_lengths(line, -1))
        area = write_area(step, subject, "A‹net›", lengths)
        parts.append(("g", Term("g", dead) * area, "dead load"))
    if weights:
        parts.append(("w", _deck_weight(step, subject, weights), "self-weight along the path"))
    for tag, solved, note in (
        ("o" if weights else "w", off_deck, "other members' weight" if weights else "self-weight"),
        ("Δ", settled, "settlement"),
    ):
        if solved:
            value = subject.sign * read_off(solved, subject.effect) + 0.0
            parts.append((tag, Term("", value), f"{note}, from the solution above"))
    terms = [
        step.equation(f"{subject.symbol}‹{tag if parts[1:] else 'D'}›", part, subject.unit, note)
        for tag, part, note in parts
    ]
    if len(terms) > 1:
        step.equation(f"{subject.symbol}‹D›", total(terms), subject.unit, "all that is permanent")


def _deck_weight(step: Step, subject: Subject, weights: list[Patch]) -> Expr:
    if len(weights) == 1:
        ((start, end, w),) = weights
        return Term("w‹s›", w) * write_area(step, subject, "A", [(start, end)])
    areas = [subject.line.area(start, end) for start, end, _ in weights]
    products = [w * area for (_, _, w), area in zip(weights, areas, strict=True)]
    rows: list[list[Cell]] = [
        [*patch, *found] for patch, *found in zip(weights, areas, products, strict=True)
    ]
    columns = [
        Column("From x", LENGTH, "given"),
        Column("To x", LENGTH, "given"),
        Column("w‹s›", LINE_LOAD),
    ]
    columns += [Column("A", subject.area_unit), Column("w‹s›A", subject.unit)]
    whole = worked(total(products).value)
    step.table(Table("Self-weight along the path", columns, rows, ["Σ", None, None, None, whole]))
    return Term("Σw‹s›A", whole)
