"""The half of a structure that is symmetric about an upright line, and its share of the loads."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count, filterfalse

from loadpath.mechanics.loads import LineLoad, Load, NodeLoad, PointLoad, factored, part_between
from loadpath.mechanics.model import PLAIN, Member, Node, Special, Structure, Support
from loadpath.mechanics.polynomials import net

Force = NodeLoad | PointLoad | LineLoad


class Mirror:
    """`twins` pairs each node with its image, if the structure `is_symmetric`.

    A `sign` is 1 for the symmetric part, and −1 for the antisymmetric.
    """

    def __init__(self, structure: Structure) -> None:
        self.structure, nodes = structure, structure.nodes.values()
        self.axis = (min(node.x for node in nodes) + max(node.x for node in nodes)) / 2
        self._near = 1e-9 * structure.size
        self.twins = {
            node: other
            for node in nodes
            for other in nodes
            if math.dist(self.image(node.point), other.point) <= self._near
        }
        joining = {frozenset(member.ends): member for member in structure.members.values()}
        self.images = {
            member: image
            for member in structure.members.values()
            if (
                image := joining.get(
                    frozenset(self.twins.get(n, Node("", 0, 0)) for n in member.ends)
                )
            )
        }

    def image(self, point: tuple[float, float]) -> tuple[float, float]:
        return 2 * self.axis - point[0], point[1]

    def side(self, x: float) -> int:
        return 0 if abs(x - self.axis) <= self._near else 1 if x > self.axis else -1

    def sides(self, member: Member) -> set[int]:
        return {self.side(node.x) for node in member.ends}

    def _kind(self, node: Node) -> str:
        kind = support.kind if (support := self.structure.supports.get(node.name)) else ""
        return "pin" if kind == "roller" and self.structure.is_beam else kind

    @property
    def is_symmetric(self) -> bool:
        return (
            len(self.images) == len(self.structure.members)
            and all(self._kind(node) == self._kind(twin) for node, twin in self.twins.items())
            and all(
                math.isclose(member.ei, image.ei)
                and hinged == image.hinged[image.ends.index(self.twins[node])]
                for member, image in self.images.items()
                for node, hinged in zip(member.ends, member.hinged, strict=True)
            )
        )

    @property
    def is_plain(self) -> bool:
        """Whether the supports that `half` gives are the true ones."""
        structure, members = self.structure, self.structure.members.values()
        upright = {node.name for m in members if self.sides(m) == {0} for node in m.ends}
        return (
            not structure.ties
            and all(m.special == PLAIN and not (m.is_rigid or m.is_bar) for m in members)
            and not any(any(m.hinged) for m in members if self.sides(m) == {-1, 1})
            and all(
                support.kind in ("fixed", "pin", "roller")
                and not (support.angle or any(support.springs))
                for support in structure.supports.values()
            )
            and upright <= self._propped()
        )

    def _propped(self) -> set[str]:
        """The nodes on the axis that cannot move up or down."""
        structure = self.structure
        held = {name for name in structure.supports if not self.side(structure.nodes[name].x)}
        posts = [{n.name for n in m.ends} for m in self.images if self.sides(m) == {0}]
        for _ in posts:
            held = held.union(*(ends for ends in posts if ends & held))
        return held

    def half(self, sign: int) -> Structure:
        structure, members, propped = self.structure, {}, self._propped()
        spare = filterfalse(structure.nodes.__contains__, (f"O{n or ''}" for n in count()))
        supports = dict(structure.supports)
        for name, member in structure.members.items():
            sides = self.sides(member)
            if sides == {-1, 1}:
                left = min(member.ends, key=lambda node: node.x)
                middle = Node(next(spare), self.axis, left.y)
                # A guided end is a fixed one that passes no shear.
                ends = Special(("", "v")) if sign > 0 else PLAIN
                members[name] = replace(member, start=left, end=middle, special=ends)
                supports[middle.name] = Support(middle, "fixed" if sign > 0 else "roller")
            elif -1 in sides:
                members[name] = member
            elif sides == {0} and sign < 0:
                given = member.properties
                halved = given._replace(inertia=(given.inertia or 1.0) / 2)
                members[name] = replace(member, ei=member.ei / 2, properties=halved)
        nodes = {node.name: node for member in members.values() for node in member.ends}
        for name, node in nodes.items():
            if self.side(node.x) or name not in structure.nodes:
                continue
            if sign > 0:
                supports[name] = (
                    Support(node, "fixed") if name in propped else Support(node, "slider", 90)
                )
            elif name not in propped:
                supports[name] = Support(node, "roller")
        kept = {name: support for name, support in supports.items() if name in nodes}
        if structure.is_beam and all(support.kind == "roller" for support in kept.values()):
            first = next(iter(kept))
            kept[first] = replace(kept[first], kind="pin")
        return Structure(nodes, members, kept)

    def loads_on(self, half: Structure, loads: Sequence[Force], sign: int) -> list[Load]:
        """Half of each load, and half of its image. Those in one place are added."""
        merged: dict[object, Force] = {}
        for load in loads:
            for is_image in (False, True):
                for placed in self._placed(half, load, is_image):
                    share = (sign if is_image else 1) / (2 if self._is_off_axis(placed) else 4)
                    part = factored(placed, share)
                    assert isinstance(part, Force)
                    key = _place_of(part)
                    merged[key] = _sum(merged[key], part) if key in merged else part
        return [load for load in merged.values() if any(_sizes(load))]

    def _is_off_axis(self, load: Force) -> bool:
        """If not, both it and its image land on the half, which takes only half of them."""
        if isinstance(load, NodeLoad):
            return bool(self.side(load.node.x))
        sides = self.sides(self.structure.members[load.member.name])
        if isinstance(load, PointLoad) and sides == {-1, 1}:
            return bool(self.side(load.point[0]))
        return sides != {0}

    def _placed(self, half: Structure, load: Force, is_image: bool) -> Iterator[Force]:
        flip = -1 if is_image else 1
        if isinstance(load, NodeLoad):
            node = self.twins[load.node] if is_image else load.node
            if node.name in half.nodes:
                yield NodeLoad(node, flip * load.fx, load.fy, flip * load.m)
            return
        member = load.member
        if not (host := half.members.get((self.images[member] if is_image else member).name)):
            return

        def along(at: float) -> float:
            x, y = self.image(member.point(at)) if is_image else member.point(at)
            found = host.to_local(x - host.start.x, y - host.start.y)[0]
            return next(
                (end for end in (0.0, host.length) if abs(found - end) <= self._near), found
            )

        if isinstance(load, PointLoad):
            if (at := along(load.at)) <= host.length:
                yield PointLoad(host, at, flip * load.fx, load.fy, flip * load.m)
            return
        (a, first), (b, last) = sorted(zip(map(along, load.over), load.w, strict=True))
        own = LineLoad(host, (a, b), (first, last), load.direction, bulge=load.bulge)
        (x, y), (right, up) = load.per_length, own.per_length
        turned = factored(own, math.copysign(1, flip * x * right + y * up))
        assert isinstance(turned, LineLoad)
        yield from part_between(turned, 0.0, host.length)


def _place_of(load: Force) -> object:
    if isinstance(load, NodeLoad):
        return load.node
    places = (load.at,) if isinstance(load, PointLoad) else load.over
    return load.member, getattr(load, "direction", ""), *(f"{at:.9g}" for at in places)


def _sizes(load: Force) -> list[float]:
    return [*load.w, load.bulge] if isinstance(load, LineLoad) else [load.fx, load.fy, load.m]


def _sum(first: Force, second: Force) -> Force:
    a, b, c = map(net, _sizes(first), _sizes(second))
    if isinstance(first, LineLoad):
        return replace(first, w=(a, b), bulge=c)
    return replace(first, fx=a, fy=b, m=c)
