"""Nodes that look joined to something on the drawing, and are not."""

from bisect import bisect_left, bisect_right
from typing import NamedTuple

from loadpath.mechanics.model import Member, Node, Structure

# As a share of the member's length: what typing a coordinate to three figures can leave.
_NEAR = 0.004
_MOST_FOUND = 8


class Gap(NamedTuple):
    """`node` all but lies at `other`, a node, or on it, a member."""

    node: Node
    other: Node | Member

    @property
    def nodes(self) -> tuple[str, ...]:
        return (self.node.name, *[self.other.name] * isinstance(self.other, Node))

    @property
    def sentence(self) -> str:
        name, other = self.node.name, self.other.name
        if isinstance(self.other, Node):
            return (
                f"Nodes {other} and {name} are at one place, but are not joined. If they should "
                "be, make them one node."
            )
        return (
            f"Node {name} lies on member {other} but is not joined to it. If it should be, make "
            f"{other} two members that meet at {name}."
        )


def find_gaps(structure: Structure) -> list[Gap]:
    """The first few, in the order of the members."""
    nodes = list(structure.nodes.values())
    order = {node.name: index for index, node in enumerate(nodes)}
    by_axis = [sorted(nodes, key=lambda node: node.point[axis]) for axis in (0, 1)]
    places = [[node.point[axis] for node in by_axis[axis]] for axis in (0, 1)]
    gaps: dict[tuple[str, str, bool], Gap] = {}
    for member in structure.members.values():
        (start, end), near = member.ends, _NEAR * member.length
        # Only the nodes within its reach along one axis, whichever has fewer.
        reaches = [
            (bisect_left(along, min(pair) - near), bisect_right(along, max(pair) + near))
            for along, pair in zip(places, ((start.x, end.x), (start.y, end.y)), strict=True)
        ]
        axis = int(reaches[1][1] - reaches[1][0] < reaches[0][1] - reaches[0][0])
        cos, sin = member.cos, member.sin
        for node in by_axis[axis][slice(*reaches[axis])]:
            x, y = node.x - start.x, node.y - start.y
            if abs(y * cos - x * sin) >= near or node is start or node is end:
                continue
            if gap := _gap(structure, member, node, x * cos + y * sin):
                if isinstance(gap.other, Node) and order[node.name] < order[gap.other.name]:
                    gap = Gap(gap.other, node)
                gaps.setdefault((gap.node.name, gap.other.name, len(gap.nodes) > 1), gap)
        if len(gaps) >= _MOST_FOUND:
            break
    return list(gaps.values())[:_MOST_FOUND]


def _gap(structure: Structure, member: Member, node: Node, along: float) -> Gap | None:
    near = _NEAR * member.length
    if not -near < along < member.length + near:
        return None
    if near <= along <= member.length - near:
        return Gap(node, member)
    end = member.ends[along > near]
    if structure.ties.get(node.name, node.name) == structure.ties.get(end.name, end.name):
        return None
    # A short member between the two, or beside them, shows that the distance is meant.
    lengths = [other.length for at in (node, end) for other, _ in structure.meeting[at.name]]
    apart = abs(complex(node.x - end.x, node.y - end.y))
    return Gap(node, end) if apart < 10 * _NEAR * min(lengths) else None
