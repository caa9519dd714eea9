"""How a determinate structure moves, as rigid parts, once one force in it is released."""

from loadpath.mechanics.constraints import CONSTANT, Constraints, Row, combined
from loadpath.mechanics.loads import LineLoad, Load, NodeLoad, PointLoad, part_between
from loadpath.mechanics.model import Member, Restraint, Structure, Triple
from loadpath.mechanics.polynomials import net
from loadpath.mechanics.statics import Redundant, SectionForce


class Motion:
    """A reaction's support moves by 1 along it. A force in a member opens its cut by 1."""

    def __init__(self, structure: Structure, released: Redundant) -> None:
        self.cut = released if isinstance(released, SectionForce) else None
        # The unknowns are x and y of each node and its turn, and then the turn of each member.
        self._nodes = {name: 3 * index for index, name in enumerate(structure.nodes)}
        self._turns = {
            m: 3 * len(self._nodes) + i for i, m in enumerate(structure.members.values())
        }
        self._equations = Constraints()
        for member in structure.members.values():
            for end, node in enumerate(member.ends):
                rows = self._rows(member, member.length * end, bool(end))
                for axis in range(2 * (1 - end), 3 - member.hinged[end]):
                    own = {self._nodes[node.name] + axis: 1.0}
                    self._equations.add(combined([(1, rows[axis]), (-1, own)]))
        for held in structure.restraints:
            first = self._nodes[held.node.name]
            row = {first + axis: part for axis, part in enumerate(held.direction) if part}
            self._equations.add(
                row | {CONSTANT: -float(isinstance(released, Restraint) and held == released)}
            )

    def _rows(self, member: Member, at: float, is_past: bool) -> list[Row]:
        first, turn = self._nodes[member.start.name], self._turns[member]
        jump = [0.0, 0.0, 0.0]
        if is_past and self.cut and self.cut.member is member:
            along, across = {"n": (1.0, 0.0), "v": (0.0, -1.0), "m": (0.0, at - self.cut.at)}[
                self.cut.action
            ]
            jump = [*member.to_global(along, across), float(self.cut.action == "m")]
        rows: list[Row] = [
            {first: 1.0, turn: -at * member.sin},
            {first + 1: 1.0, turn: at * member.cos},
            {turn: 1.0},
        ]
        return [
            combined([(1, row), (1, {CONSTANT: part})])
            for row, part in zip(rows, jump, strict=True)
        ]

    def _value(self, row: Row) -> float:
        return self._equations.reduced(row).get(CONSTANT, 0.0)

    def at(self, member: Member, at: float, is_past: bool) -> Triple:
        x, y, turn = map(self._value, self._rows(member, at, is_past))
        return x, y, turn

    def of_loads(self, load: Load) -> list[tuple[Load, tuple[float, float], Triple]]:
        """Each part of a load that moves as one, with a point and the movement of that."""
        if isinstance(load, NodeLoad):
            x, y, turn = (
                self._value({self._nodes[load.node.name] + axis: 1.0}) for axis in range(3)
            )
            return [(load, load.point, (x, y, turn))]
        if not isinstance(load, PointLoad | LineLoad):
            return []
        member = load.member
        cut = self.cut.at if self.cut and self.cut.member is member else member.length
        if isinstance(load, PointLoad):
            is_past = net(load.at, -cut) > 0 or load.at == member.length
            return [(load, load.point, self.at(member, load.at, is_past))]
        return [
            (part, member.point(middle), self.at(member, middle, is_past))
            for is_past, limits in ((False, (0.0, cut)), (True, (cut, member.length)))
            for part in part_between(load, *limits)
            for middle in [sum(part.over) / 2]
        ]
