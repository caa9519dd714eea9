"""The load that is put where a movement is wanted: a unit load, or Castigliano's P."""

from typing import NamedTuple

from loadpath.mechanics.loads import NodeLoad, PointLoad
from loadpath.mechanics.model import Member
from loadpath.methods.find import Movement
from loadpath.problem.units import LENGTH, NUMBER, Dimension
from loadpath.working.sheet import Sheet

_WAYS = {
    "x": ("to the left", "to the right"),
    "y": ("downward", "upward"),
    "rz": ("clockwise", "anticlockwise"),
}


class Probe(NamedTuple):
    """`sense` is 1 if it acts the way that the movement is positive, and otherwise −1."""

    wanted: Movement
    sense: int

    @classmethod
    def usual(cls, wanted: Movement) -> "Probe":
        return cls(wanted, -1 if wanted.component == "y" else 1)

    @property
    def turns(self) -> bool:
        return self.wanted.component == "rz"

    @property
    def dimension(self) -> Dimension:
        return NUMBER if self.turns else LENGTH

    @property
    def symbol(self) -> str:
        """That of the movement."""
        names = "".join(node.name for node in (self.wanted.node, self.wanted.other) if node)
        return ("θ" if self.turns else "Δ") + (f"‹{names}›" if names else "")

    @property
    def loads(self) -> list[NodeLoad | PointLoad]:
        """Of unit size. A bar is turned by a force across each of its ends."""
        component, node, member, at, other, before = self.wanted
        if before:
            sides = zip((self.wanted._replace(before=None), before), (1, -1), strict=True)
            return [load for side, way in sides for load in Probe(side, way * self.sense).loads]
        if node and other:
            line = Member("", node, other)
            return _pair(line, *line.to_global(self.sense, 0))
        if member and member.is_bar:
            return _pair(member, *member.to_global(0, self.sense / member.length))
        fx, fy, m = (float(self.sense * (component == axis)) for axis in _WAYS)
        if member:
            return [PointLoad(member, at, fx, fy, m)]
        assert node
        return [NodeLoad(node, fx, fy, m)]

    def placing(self, sheet: Sheet) -> str:
        """Such as “downward at B”."""
        component, node, member, at, other, before = self.wanted
        if before:
            back = Probe(before, -self.sense).placing(sheet)
            return (
                f"{Probe(self.wanted._replace(before=None), self.sense).placing(sheet)}, and {back}"
            )
        if node and other:
            return f"at each of {node.name} and {other.name}, pulling them apart"
        way = _WAYS[component][self.sense > 0]
        if not member:
            return f"{way} at {node and node.name}"
        if member.is_bar:
            return f"{way} on {member.name}, as two opposite forces across its ends"
        if node:
            return f"{way} on the end of {member.name} at {node.name}"
        return f"{way} on {member.name}, {sheet.show(at, LENGTH)} from {member.start.name}"


def _pair(line: Member, fx: float, fy: float) -> list[NodeLoad | PointLoad]:
    return [NodeLoad(line.start, -fx, -fy), NodeLoad(line.end, fx, fy)]
