"""The tables and the sentence that sum up a response, whatever method found it."""

from collections.abc import Sequence

from loadpath.mechanics.member_forces import MemberForces
from loadpath.mechanics.response import Response
from loadpath.problem.units import FORCE, LENGTH, MOMENT
from loadpath.working.numbers import rank
from loadpath.working.prose import listed
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import BENDING, SIZE, Verdict
from loadpath.writeup.equations import SIGNS, place_on, write_member_equations
from loadpath.writeup.scales import DisplacementScale

MOST_ROWS = 60
_MOST_WRITTEN_MEMBERS = 10
# Times the largest shear: an axial force that the answer names, and one that it names first.
_PLAINLY_AXIAL, _MOSTLY_AXIAL = 1.5, 20


def reaction_table(response: Response, caption: str = "Reactions") -> Table:
    structure = response.structure
    held = {
        name: [any(r.direction[axis] for r in support.restraints) for axis in range(3)]
        for name, support in structure.supports.items()
    }
    axes = [axis for axis in range(3) if any(row[axis] for row in held.values())]
    columns = [Column("R‹x› →", FORCE), Column("R‹y› ↑", FORCE), Column("M ↺", MOMENT)]
    rows: list[list[Cell]] = [
        [name, *(reaction[axis] if held[name][axis] else None for axis in axes)]
        for name, reaction in response.reactions.items()
    ]
    return Table(caption, [Column("Support"), *(columns[axis] for axis in axes)], rows)


def bar_state(force: float) -> str:
    return "tension" if force > 0 else "compression" if force < 0 else "zero"


def bar_note(sheet: Sheet, force: float, idle: str = "") -> str:
    return sheet.verdict(bar_state(force) if force else idle)


def write_force_tables(step: Step, response: Response) -> None:
    every = response.members.values()
    if bending := [forces for forces in every if not forces.member.is_bar]:
        step.say(SIGNS)
        shown, caption = _governing(bending, "m", "Forces just inside each end")
        rows: list[list[Cell]] = [
            [forces.member.name if end == 0 else "", node.name]
            + [curve.ends[end] for curve in (forces.n, forces.v, forces.m)]
            for forces in shown
            for end, node in enumerate(forces.member.ends)
        ]
        columns = [Column("N", FORCE), Column("V", FORCE), Column("M", MOMENT)]
        step.table(Table(caption, [Column("Member"), Column("End"), *columns], rows))
    if bars := [forces for forces in every if forces.member.is_bar]:
        shown, caption = _governing(bars, "n", "Bar forces")
        rows = [
            [forces.member.name, forces.member.length, n, Verdict(bar_state(n))]
            for forces in shown
            for n in [forces.n.largest[1]]
        ]
        columns = [Column("Bar"), Column("L", LENGTH, "given"), Column("N", FORCE), Column("State")]
        step.table(Table(caption, columns, rows))
        if any(forces.loads for forces in bars):
            step.say(
                "A bar that is loaded along its length passes that load to its joints as a simple "
                "span. Where its N varies, the table gives the largest; see its free body."
            )


def _governing(
    members: list[MemberForces], action: str, caption: str
) -> tuple[Sequence[MemberForces], str]:
    if len(members) <= MOST_ROWS:
        return members, caption
    ranked = sorted(members, key=lambda f: -rank(abs((f.m if action == "m" else f.n).largest[1])))
    return ranked[:12], f"{caption}: the 12 most loaded of {len(members)}"


def write_equations_step(sheet: Sheet, response: Response, scale: DisplacementScale) -> None:
    bending = [forces for forces in response.members.values() if not forces.member.is_bar]
    if not 0 < len(bending) <= _MOST_WRITTEN_MEMBERS:
        return
    step = sheet.step(
        "Equations of the diagrams",
        gives="members/*/m_m* members/*/contraflexure members/*/deflection* members/*/rotation",
        extra=True,
    )
    worst = max(bending, key=lambda forces: (bool(forces.loads), rank(abs(forces.m.largest[1]))))
    for forces in bending:
        name = forces.member.name
        curve = response.elastic_curves.get(name)
        part = step.fold(f"Member {name}", shut=forces is not worst)
        write_member_equations(part, forces, curve, scale)


def answer_sentence(sheet: Sheet, response: Response) -> str:
    """The bending and the axial force, with whichever carries the load first."""
    members = list(response.members.values())
    bending = [forces for forces in members if forces.m.largest[1]]
    axial = _axial_sentence(sheet, members)
    if not bending:
        return axial or "No member carries any force."
    shear = max(abs(forces.v.largest[1]) for forces in members)
    moments = _beam_sentence if response.structure.is_beam else _frame_sentence
    flexure = (
        f"{moments(sheet, bending)} The largest shear is "
        f"{sheet.show(shear, FORCE, 'The largest shear', SIZE)}."
    )
    force = max(abs(forces.n.largest[1]) for forces in members)
    if response.structure.is_truss or force > _MOSTLY_AXIAL * shear:
        return f"{axial} {flexure}".strip()
    return f"{flexure} {_axial_sentence(sheet, members, _PLAINLY_AXIAL * shear)}".strip()


def _axial_sentence(sheet: Sheet, members: list[MemberForces], least: float = 0) -> str:
    pulled = max(members, key=lambda forces: rank(forces.n.greatest[1]))
    pushed = max(members, key=lambda forces: rank(-forces.n.least[1]))
    peaks = (pulled, max(pulled.n.greatest[1], 0)), (pushed, min(pushed.n.least[1], 0))
    return " ".join(
        f"{name} is {sheet.show(force, FORCE, name, None if force > 0 else SIZE)}, "
        f"in {forces.member.name}."
        for forces, force in peaks
        for name in [f"The largest {bar_state(force)}"]
        if abs(force) > least
    )


def _place_of(sheet: Sheet, forces: MemberForces, at: float, name: str) -> str:
    """A place under a load is given. One where the shear passes zero has to be found."""
    found = all(at not in piece[:2] for piece in forces.m.pieces)
    return place_on(sheet, forces.member, at, f"{name}, place" * found)


def _frame_sentence(sheet: Sheet, members: list[MemberForces]) -> str:
    worst = max(members, key=lambda forces: rank(abs(forces.m.largest[1])))
    (at, moment), name = worst.m.largest, "The largest bending moment"
    return (
        f"{name} is {sheet.show(moment, MOMENT, name, SIZE)}, {_place_of(sheet, worst, at, name)}."
    )


def _beam_sentence(sheet: Sheet, members: list[MemberForces]) -> str:
    points = [
        (value * forces.member.cos, at, forces)
        for forces in members
        for at, value in forces.m.key_points
    ]
    peaks = []
    for sign, word in ((1, "sagging"), (-1, "hogging")):
        if alike := [point for point in points if sign * point[0] > 0]:
            moment, at, forces = max(alike, key=lambda point: rank(sign * point[0]))
            name = f"The largest {word} moment"
            size = sheet.show(moment, MOMENT, name, BENDING)
            peaks.append(f"{size} ({_place_of(sheet, forces, at, name)})")
    return f"The largest {'moments are' if len(peaks) > 1 else 'moment is'} {listed(peaks)}."
