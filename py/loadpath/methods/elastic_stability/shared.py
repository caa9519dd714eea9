"""What buckling and second-order analysis both need: axial forces, and stability functions."""

import math
from collections.abc import Mapping

from loadpath.mechanics.beam_columns import Frame, bends, squared_phi, stability_functions
from loadpath.mechanics.buckling import can_bend
from loadpath.mechanics.model import Member
from loadpath.problem.units import FORCE, LENGTH, RIGIDITY
from loadpath.working.prose import listed
from loadpath.working.sheet import Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked
from loadpath.writeup.analysis import Analysis

MOST_ROWS = 24
_MOST_MEMBERS = 60
FUNCTIONS = (
    "With a compression P, let φ = L√(P/EI). An end that turns by θ takes the moment sEIθ/L, and "
    "carries over c times that, where s = φ(sin φ − φ cos φ)/(2 − 2 cos φ − φ sin φ) and "
    "c = (φ − sin φ)/(sin φ − φ cos φ). If the far end is pinned, s″ = s(1 − c²) takes the place "
    "of s. A member whose chord turns by ψ also pushes its ends sideways, with Pψ."
)


def objection(analysis: Analysis) -> str | None:
    members = analysis.structure.members.values()
    if len(members) > _MOST_MEMBERS:
        return f"This method is worked for up to {_MOST_MEMBERS} members."
    if any(member.shear_rigidity for member in members):
        return "This method leaves out shear strain, which some members here are set to include."
    if missing := analysis.scale.over or "".join(analysis.scale.assumed):
        return f"This method needs the real stiffness, so give {listed(missing)}."
    return None


def write_axial_forces(analysis: Analysis) -> None:
    step = analysis.sheet.step("Axial forces")
    step.say(
        "A first-order analysis, by the stiffness method, gives the greatest compression P "
        "in each member. A minus sign is tension."
    )
    forces = sorted(analysis.exact.members.values(), key=lambda each: each.n.least[1])[:MOST_ROWS]
    rows: list[list[Cell]] = [
        [
            member.name,
            member.length,
            member.ei if can_bend(member) else "rigid" * member.is_rigid,
            worked(0.0 - each.n.least[1]),
        ]
        for each in analysis.exact.members.values()
        if each in forces
        for member in [each.member]
    ]
    columns = [Column("Member"), Column("L", LENGTH, "given"), Column("EI", RIGIDITY, "given")]
    step.table(Table("Under the given loads", [*columns, Column("P", FORCE)], rows))
    unchecked = [
        f.member.name
        for f in forces
        if f.member.is_bar and f.n.least[1] < 0 and not can_bend(f.member)
    ]
    if unchecked:
        analysis.sheet.warn(
            f"No EI is given for {listed(unchecked, most=6)}, so buckling between a bar's own ends "
            "is not checked. It may come first."
        )


def unknown_symbol(frame: Frame, index: int) -> str:
    return f"{'uvθ'[index % 3]}‹{frame.freedoms.names[index // 3]}›"


def write_functions(step: Step, tensions: Mapping[Member, float], caption: str) -> None:
    rows: list[list[Cell]] = []
    for member, tension in tensions.items():
        if bends(member) and not all(member.hinged):
            squared = squared_phi(member, tension)
            s, sc = stability_functions(squared)
            functions = [None, None, s - sc**2 / s] if any(member.hinged) else [s, sc / s, None]
            sizes = [math.sqrt(abs(squared)), *functions]
            rows.append(
                [
                    member.name + " (tension)" * (tension > 0),
                    *(None if v is None else worked(_tidy(v)) for v in sizes),
                ]
            )
    if 0 < len(rows) <= MOST_ROWS:
        used = [index for index in range(5) if any(row[index] is not None for row in rows)]
        columns = [Column(("Member", "φ", "s", "c", "s″")[index]) for index in used]
        step.table(Table(caption, columns, [[row[index] for index in used] for row in rows]))


def _tidy(value: float) -> float:
    return float(f"{value:.5g}") if abs(value) > 1e-7 else 0.0
