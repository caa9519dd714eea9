"""A level beam as one line, with x from its left end, whichever way its members were drawn.

Slopes and deflections are carried times one reference EI, as on paper.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from loadpath.mechanics.loads import Settlement, Stretch
from loadpath.mechanics.member_forces import Curve, Piece
from loadpath.mechanics.model import Member, Node, Restraint
from loadpath.mechanics.polynomials import Polynomial, shifted
from loadpath.mechanics.response import Response
from loadpath.writeup.analysis import Analysis

# A hinge can be on either side of a node, so what lies at one x has an order.
LEFT_MEMBER, LEFT_HINGE, NODE, RIGHT_HINGE, RIGHT_MEMBER = range(5)
_MOST_MEMBERS = 60
_MOST_REDUNDANTS = 30


class Place(NamedTuple):
    x: float
    order: int
    name: str


class Hold(NamedTuple):
    """A support's hold on the deflection, or on the slope if it `turns`."""

    place: Place
    turns: bool
    restraint: Restraint
    settlement: float

    @property
    def symbol(self) -> str:
        return f"{'M' if self.turns else 'R'}‹{self.place.name}›"

    def reaction(self, response: Response) -> float:
        return response.reactions[self.place.name][1 + self.turns]


def objection(analysis: Analysis) -> str | None:
    structure = analysis.structure
    members = structure.members.values()
    if not structure.is_beam:
        return "This method is for a straight, level beam. Virtual work suits a frame or a truss."
    nodes = sorted(structure.nodes.values(), key=lambda node: node.x)
    chain = {frozenset(pair) for pair in pairwise(nodes)}
    if len(members) != len(chain) or chain != {frozenset(member.ends) for member in members}:
        return "This method needs one beam, with its members joined end to end."
    if any(member.shear_rigidity for member in members):
        return "This method counts bending alone, and leaves out shear strain."
    if all(member.is_rigid for member in members) or analysis.undetermined:
        return "This method works from bending, and the rigid parts here leave too little of it."
    if len(members) > _MOST_MEMBERS or analysis.stability.static > _MOST_REDUNDANTS:
        return "This beam has too many members or supports to work by hand."
    sloping = [r.node.name for r in structure.restraints if r.direction[0] and r.direction[1]]
    if sloping and (
        _may_slide(analysis) or any(any(structure.supports[name].springs[:2]) for name in sloping)
    ):
        return (
            f"The beam can ride up the sloping support at {sloping[0]}, which bending alone does "
            "not tell."
        )
    return None


def _may_slide(analysis: Analysis) -> bool:
    structure = analysis.structure
    return (
        not any(r.direction == (1, 0, 0) and not r.stiffness for r in structure.restraints)
        or any(member.ea for member in structure.members.values())
        or any(
            isinstance(load, Stretch) or (isinstance(load, Settlement) and load.movement[0])
            for load in analysis.loads
        )
    )


class Beam:
    def __init__(self, analysis: Analysis) -> None:
        self.analysis, self.sheet = analysis, analysis.sheet
        self.structure = structure = analysis.structure
        self.nodes = sorted(structure.nodes.values(), key=lambda node: node.x)
        self.members = sorted(structure.members.values(), key=lambda m: m.start.x + m.end.x)
        self.left, self.right = self.place(self.nodes[0]), self.place(self.nodes[-1])
        self.length = self.right.x
        self._stations = [self.place(node).x for node in self.nodes]
        self.ei = 1.0 if analysis.scale.over == "EI" else min(m.ei for m in self.members)
        self.hinges = []
        for node, pair in zip(self.nodes[1:], pairwise(self.members), strict=False):
            before, after = (member.hinged[member.ends.index(node)] for member in pair)
            if before or after:
                order = LEFT_HINGE if before else RIGHT_HINGE
                self.hinges.append(self.place(node)._replace(order=order))
        self.holds = sorted(self._holds(), key=lambda hold: hold[:2])

    def place(self, node: Node) -> Place:
        return Place(node.x - self.nodes[0].x, NODE, node.name)

    def along(self, member: Member, at: float) -> Place:
        """Places that differ only by rounding get the very same x."""
        x = self.place(member.start).x + at * member.cos
        near = (station for station in self._stations if abs(station - x) < 1e-9 * member.length)
        if (known := next(near, None)) is None:
            self._stations.append(known := x)
        at_right_end = known == max(self.place(node).x for node in member.ends)
        return Place(known, LEFT_MEMBER if at_right_end else RIGHT_MEMBER, "")

    def point(self, x: float, rise: float = 0.0) -> tuple[float, float]:
        return self.nodes[0].x + x, self.nodes[0].y + rise

    def curvature(self, response: Response) -> Curve:
        """M/EI times the reference EI, sagging positive."""
        pieces, noise = [], 0.0
        for member in self.members:
            moment, factor = response.members[member.name].m, member.cos * self.ei / member.ei
            noise = max(noise, moment.noise * abs(factor))
            for start, end, polynomial in moment.pieces:
                low, high = sorted(self.along(member, at).x for at in (start, end))
                forward = polynomial if member.cos > 0 else mirrored(polynomial, end - start)
                if low < high:
                    pieces.append(Piece(low, high, [factor * part for part in forward]))
        return Curve(sorted(pieces), noise)

    def _holds(self) -> Iterator[Hold]:
        settlements = [load for load in self.analysis.loads if isinstance(load, Settlement)]
        for restraint in self.structure.restraints:
            turns, node = restraint.is_moment, restraint.node
            if turns or restraint.direction[1]:
                moved = sum(load.movement[1 + turns] for load in settlements if load.node == node)
                yield Hold(self.place(node), turns, restraint, moved)


def mirrored(polynomial: Polynomial, length: float) -> list[float]:
    """The coefficients of p(length − x)."""
    return [part * (-1) ** power for power, part in enumerate(shifted(polynomial, length))]
