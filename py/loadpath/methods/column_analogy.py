"""Column analogy: the indeterminate moments as the stresses in a column of width 1/EI."""

from collections.abc import Callable
from typing import NamedTuple

from loadpath.mechanics.loads import Imposed
from loadpath.mechanics.member_forces import MemberForces
from loadpath.mechanics.model import Member, Node, Structure
from loadpath.mechanics.polynomials import integral, multiplied, net, value_at
from loadpath.mechanics.response import Response
from loadpath.mechanics.statics import Redundant, SectionForce
from loadpath.methods.confirmation import close_with_forces
from loadpath.methods.displacement.model import made_rigid
from loadpath.problem.units import FORCE, LENGTH, MOMENT, RIGIDITY, Dimension
from loadpath.working.expression import Expr, Term, settled_sum, total
from loadpath.working.figure import UP, Figure
from loadpath.working.prose import listed
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.figures.actions import action_figure
from loadpath.writeup.figures.parts import add_node_names
from loadpath.writeup.figures.placing import blank_figure
from loadpath.writeup.summary import reaction_table

_MOST_MEMBERS = 12
_CUBE, _TURNING = Dimension(length=3), Dimension(force=1, length=3)
# A distance across the column's section, of a point.
Offset = Callable[[Node], float]


class Strip(NamedTuple):
    """`way` is 1 if the member runs on from the left support, and −1 if it runs back."""

    member: Member
    way: int
    width: float

    @property
    def area(self) -> float:
        return self.member.length * self.width

    def product(self, first: Offset, second: Offset) -> float:
        (a, b), (c, d) = (map(offset, self.member.ends) for offset in (first, second))
        return self.area * settled_sum([2 * a * c, a * d, b * c, 2 * b * d]) / 6

    def load(self, forces: MemberForces, offset: Offset) -> float:
        """The integral of its determinate moment, times the offset, over its area."""
        near, far = map(offset, self.member.ends)
        slope = (far - near) / self.member.length
        return (self.way * self.width) * settled_sum(
            [
                value_at(integral(multiplied(terms, [near + slope * start, slope])), end - start)
                for start, end, terms in forces.m.pieces
            ]
        )


def _strips(structure: Structure) -> list[Strip]:
    """Empty unless the members make one run from one support to the other."""
    ends = sorted((support.node for support in structure.supports.values()), key=lambda n: n.point)
    least, node = min(member.ei for member in structure.members.values()), ends[0]
    strips: list[Strip] = []
    while (
        len(
            onward := [
                (m, e)
                for m, e in structure.meeting[node.name]
                if not strips or m is not strips[-1].member
            ]
        )
        == 1
    ):
        member, end = onward[0]
        strips.append(Strip(member, -1 if end else 1, least / member.ei))
        node = member.ends[1 - end]
    return strips * (ends[1:] == [node] and len(strips) == len(structure.members))


def _hinges(structure: Structure) -> list[Node]:
    return [
        node
        for name, node in structure.nodes.items()
        if any(member.hinged[end] for member, end in structure.meeting[name])
        or (name in structure.supports and structure.supports[name].kind != "fixed")
    ]


def objection(analysis: Analysis) -> str | None:
    structure, members = analysis.structure, analysis.structure.members.values()
    if len(members) > _MOST_MEMBERS or not _strips(structure):
        return f"This method needs one run of up to {_MOST_MEMBERS} members, between two supports."
    kinds = ("fixed", "pin", *["roller"] * structure.is_beam)
    if any(s.kind not in kinds or s.angle or any(s.springs) for s in structure.supports.values()):
        return "This method needs fixed or pinned supports."
    if len(_hinges(structure)) > 2 - structure.is_beam:
        return "Statics alone gives the moments here, so there are none for this method to find."
    if any(isinstance(ld, Imposed) for ld in analysis.loads) or any(
        m.shear_rigidity for m in members
    ):
        return "This method is not worked with settlement, temperature, misfit or shear strain."
    if any(made_rigid(analysis).statics.undetermined()) and (
        not structure.is_beam or any(f.n.largest[1] for f in analysis.exact.members.values())
    ):
        return "This method does not share a force along a straight run between its supports."
    return None


def work(given: Analysis) -> Response:
    analysis, sheet = made_rigid(given), given.sheet
    if analysis is not given:
        sheet.warn("This method ignores axial strain, so no area A is used.", "method")
    structure, strips = analysis.structure, _strips(analysis.structure)
    # Moments go first, so that it is simply supported if it can be.
    held = sorted(
        structure.restraints, key=lambda r: (not r.is_moment, not r.direction[0], -r.node.x)
    )
    releases = analysis.statics.releasable(held)
    free = analysis.statics.solve(analysis.loads, dict.fromkeys(releases, 0.0))
    step = sheet.step("The determinate moments")
    step.say(
        "Release reactions until statics gives the moments M‹s›. In the working, tension on the "
        "inside, or below a beam, is positive."
    )
    step.table(reaction_table(free, "Reactions, by equilibrium"))
    step.outcome = f"{len(releases)} released"
    if figure := action_figure(sheet, structure, free.members.values(), "m"):
        figure.heading |= {"id": "determinate", "title": sheet.units.captioned("M‹s›", MOMENT)}
        step.figure(figure)
    stress = _write_column(sheet, structure, strips, free)

    step, found = sheet.step("End moments", gives="members/*/m"), {}
    step.say("The stress in the column is the indeterminate moment M‹i›, and M = M‹s› − M‹i›.")
    stresses: dict[Node, Term] = {}
    for member, way, _ in strips:
        for end in (0, 1)[::way]:
            node, static = member.ends[end], way * free.members[member.name].m.ends[end]
            is_new = node not in stresses
            if is_new:
                stresses[node] = step.equation(f"M‹i,{node.name}›", stress(node), MOMENT)
            moment = Term("M‹s›", worked(static)) - stresses[node]
            if is_new or any(getattr(load, "m", 0) for load in analysis.loads):
                step.equation(f"M‹{node.name}›", moment, MOMENT, f"in {member.name}")
            found[SectionForce(member, member.length * end, "m")] = way * moment.value
    candidates: list[Redundant] = [*found, *held]
    known = {
        force: found[force] if isinstance(force, SectionForce) else 0.0
        for force in analysis.statics.releasable(candidates)
    }
    return close_with_forces(analysis, analysis.statics.solve(analysis.loads, known))


def _write_centroid(step: Step, strips: list[Strip], axes: str) -> tuple[Term, list[float]]:
    middles = [strip.member.point(strip.member.length / 2) for strip in strips]
    rows: list[list[Cell]] = [
        [
            strip.member.name,
            strip.member.length,
            worked(strip.width),
            worked(strip.area),
            *at[: len(axes)],
        ]
        for strip, at in zip(strips, middles, strict=True)
    ]
    columns = [Column("Member"), Column("L", LENGTH, "given"), Column("1/n"), Column("a", LENGTH)]
    step.table(Table("Strips", [*columns, *(Column(axis, LENGTH) for axis in axes)], rows))
    area = step.equation("A", total(worked(strip.area) for strip in strips), LENGTH)
    centre = list(middles[0])
    for i, axis in enumerate(axes):
        moment = total(
            Term("", worked(s.area)) * at[i] for s, at in zip(strips, middles, strict=True) if at[i]
        )
        centre[i] = step.equation(f"{axis}‹0›", moment / area, LENGTH).value
    return area, centre


def _write_column(
    sheet: Sheet, structure: Structure, strips: list[Strip], free: Response
) -> Callable[[Node], Expr]:
    """Returns the stress at a point."""
    step, hinges, area = sheet.step("The analogous column"), _hinges(structure), None
    step.say("Each member is a strip of width 1/n, where its I is n times the least. EI cancels.")
    axes = "x" if structure.is_beam else "xy"
    if hinges:
        centre = list(hinges[0].point)
        step.say(
            f"A hinge has an endless area, so P/A is zero, and M‹i› is zero at "
            f"{listed(node.name for node in hinges)}."
        )
    else:
        area, centre = _write_centroid(step, strips, axes)
    offsets: dict[str, Offset] = {
        "x": lambda n: net(n.x, -centre[0]),
        "y": lambda n: net(n.y, -centre[1]),
    }
    offsets = {axis: offsets[axis] for axis in axes}
    if hinges[1:]:
        line = Member("", hinges[0], hinges[1])
        offsets = {"z": lambda n: net((n.y - centre[1]) * line.cos, (centre[0] - n.x) * line.sin)}
        step.say(
            "The column bends only about the line through them. z is the distance from that line."
        )
    else:
        step.say(
            f"From here on, distances are from {hinges[0].name if hinges else 'the centroid, O'}."
        )
    step.figure(_figure(structure, strips, None if hinges else (centre[0], centre[1])))
    seconds = {
        a + b: step.equation(
            f"∫{a}² da" if a == b else "∫xy da",
            total(filter(None, (worked(s.product(offsets[a], offsets[b])) for s in strips))),
            _CUBE,
        )
        for a in offsets
        for b in offsets
        if a <= b
    }
    step = sheet.step("The load on the column")
    step.say(
        "The column carries the M‹s› diagram. P is its area over n, and Px is the moment of that."
    )
    weights: dict[str, Offset] = {"": lambda _: 1.0} | offsets
    table = [
        [worked(s.load(free.members[s.member.name], each)) for each in weights.values()]
        for s in strips
    ]
    sums = {
        a: Term(f"ΣP{a}", worked(settled_sum([*own])))
        for a, *own in zip(weights, *table, strict=True)
    }
    columns = [Column("Member"), *(Column(f"P{a}", _TURNING if a else RIGIDITY) for a in weights)]
    rows: list[list[Cell]] = [[s.member.name, *row] for s, row in zip(strips, table, strict=True)]
    step.table(
        Table("Elastic loads", columns, rows, ["Σ", *(term.value for term in sums.values())])
    )
    even = step.equation("P/A", sums[""] / area, MOMENT) if area else None
    slopes = {}
    for a, b in zip(offsets, reversed(offsets), strict=True):
        slope: Expr = sums[a] / seconds[a + a]
        if a != b and (skew := seconds["xy"]).value:
            top = sums[a] * seconds[b + b] - sums[b] * skew
            slope = top / (seconds["xx"] * seconds["yy"] - skew * skew)
        slopes[a] = step.equation(f"k‹{a}›", slope, FORCE, f"stress for each unit of {a}")

    def stress(node: Node) -> Expr:
        bending = (k * Term(a, worked(offsets[a](node))) for a, k in slopes.items() if k.value)
        return total([*filter(None, [even]), *bending])

    return stress


def _figure(
    structure: Structure, strips: list[Strip], centre: tuple[float, float] | None
) -> Figure:
    key = "A strip is wider where its member is more flexible."
    figure = blank_figure(structure, "column", "Section of the analogous column", key, key)
    for member, _, width in strips:
        dx, dy = member.to_global(0, 0.035 * structure.size * float(width))
        (_, x1, y1), (_, x2, y2) = member.ends
        figure.area(
            [(x1 + dx, y1 + dy), (x2 + dx, y2 + dy), (x2 - dx, y2 - dy), (x1 - dx, y1 - dy)],
            "solid",
        )
    for node in _hinges(structure):
        figure.hinge(node.point)
    if centre:
        figure.hinge(centre, style="dot load")
        figure.label(centre, "O", UP, "load", 3)
    add_node_names(figure, structure)
    return figure
