"""The forces that a lateral method finds, with the line of working that found each one.

Every value is positive for sway to the right: column shears; anticlockwise moments on columns and
clockwise moments on girders; girder shears that pull their left column up. N is tension.
A frame that is pushed to the left is worked as it is seen from behind, so the same holds.
"""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from loadpath.calculators.buildings.frame.decks import Deck, Post, Span
from loadpath.mechanics.loads import NodeLoad
from loadpath.mechanics.member_forces import MemberForces
from loadpath.mechanics.model import Member, Structure, Triple
from loadpath.mechanics.response import Response
from loadpath.problem.units import FORCE, NUMBER, Dimension
from loadpath.working.expression import Expr, Term, signed_sum, total
from loadpath.working.tables import Table
from loadpath.working.values import worked

Found = Literal[
    "column shear", "column moment", "column axial", "girder shear", "girder moment", "girder axial"
]
_LONGEST_WRITTEN_SUM = 6


class Line(NamedTuple):
    symbol: str
    expression: Expr
    unit: Dimension | str
    note: str


@dataclass
class Stage:
    """One step of a method. `found` is the force that its figure shows."""

    title: str
    introduction: str
    found: Found | None = None
    parts: dict[Deck, list[Line | Table | str]] = field(default_factory=dict)

    def add(self, deck: Deck, part: Line | Table | str) -> None:
        self.parts.setdefault(deck, []).append(part)

    def put(
        self,
        deck: Deck,
        symbol: str,
        expression: Expr,
        unit: Dimension | str = NUMBER,
        note: str = "",
    ) -> float:
        expression.value = worked(expression.value)
        self.add(deck, Line(symbol, expression, unit, note))
        return expression.value


class Sway:
    def __init__(self, decks: list[Deck]) -> None:
        self.decks, self.mirrored = decks, decks[0].mirrored
        # The end that the working starts from, and the one that it goes to.
        self.near, self.far = ("right", "left") if self.mirrored else ("left", "right")
        self.stages: list[Stage] = []
        self.storey_shear: dict[Deck, float] = {}
        self.shear: dict[Post | Span, float] = {}
        # A column's foot and top; a span's left and right end.
        self.moments: dict[Post | Span, tuple[float, float]] = {}
        self.axial: dict[Member, float] = {}

    def stage(self, title: str, introduction: str, found: Found | None = None) -> Stage:
        self.stages.append(stage := Stage(title, introduction, found))
        return stage

    def find_storey_shear(self, stage: Stage, deck: Deck) -> Term:
        forces = [load.fx for load in deck.loads]
        if len(forces) > _LONGEST_WRITTEN_SUM:
            forces = [self.storey_shear[upper] for upper in deck.carried]
            forces += [load.fx for load in deck.own_loads]
        self.storey_shear[deck] = stage.put(deck, "H", total(forces), FORCE, "storey shear")
        return Term("H", self.storey_shear[deck])

    def from_above(self, post: Post) -> list[tuple[float, Expr]]:
        return [(1, Term("M‹above›", self.moments[post.above][0]))] if post.above else []

    def columns_moment(self, post: Post) -> Expr:
        """What the columns put on the joint at the top of this one."""
        return signed_sum([(1, Term("M‹below›", self.moments[post][1])), *self.from_above(post)])

    def find_girder_shears(self, equal_ends: bool = True) -> None:
        stage = self.stage("Girder shears", "The end moments make a couple.", "girder shear")
        for deck in self.decks:
            for span in deck.spans:
                left, right = self.moments[span]
                couple = (
                    2 * Term("M", left)
                    if equal_ends
                    else Term(f"M‹{self.near}›", left) + Term(f"M‹{self.far}›", right)
                )
                shear = couple / Term("L", span.length)
                self.shear[span] = stage.put(deck, f"S‹{span.name}›", shear, FORCE)

    def find_column_shears(self, stage: Stage, deck: Deck, equal_ends: bool = True) -> None:
        for post in deck.posts:
            foot, top = self.moments[post]
            couple: Expr = Term("M", top)
            if not post.pinned:
                couple = 2 * couple if equal_ends else Term("M‹top›", top) + Term("M‹foot›", foot)
            shear = couple / Term("h", deck.height)
            self.shear[post] = stage.put(deck, f"V‹{post.member.name}›", shear, FORCE)

    def find_column_axial_forces(self) -> None:
        stage = self.stage(
            "Column axial forces",
            "Going down, each joint adds the shears of the girders beside it. Tension is positive.",
            "column axial",
        )
        for deck in self.decks:
            for post in deck.posts:
                above = [(1, Term("N‹above›", self.axial[post.above.member]))] if post.above else []
                right = [(1, Term(f"S‹{self.far}›", self.shear[post.right]))] if post.right else []
                left = [(-1, Term(f"S‹{self.near}›", self.shear[post.left]))] if post.left else []
                force = signed_sum([*above, *right, *left])
                self.axial[post.member] = stage.put(deck, f"N‹{post.member.name}›", force, FORCE)

    def find_girder_axial_forces(self) -> None:
        stage = self.stage(
            "Girder axial forces",
            f"From ΣF‹x› = 0 at each joint, going {self.far}.",
            "girder axial",
        )
        for deck in self.decks:
            posts = {post.member.end: post for post in deck.posts}
            parts: list[tuple[float, Expr]] = []
            for girder in deck.girders:
                if post := posts.get(girder.start):
                    parts.append((1, Term("V‹below›", self.shear[post])))
                    if post.above:
                        parts.append((-1, Term("V‹above›", self.shear[post.above])))
                parts += [(-1, Term("P", p.fx)) for p in deck.own_loads if p.node == girder.start]
                self.axial[girder] = stage.put(deck, f"N‹{girder.name}›", signed_sum(parts), FORCE)
                parts = [(1, Term(f"N‹{self.near}›", self.axial[girder]))]

    def _unmirrored(self, member: Member, n: float, v: float, m: float) -> Triple:
        if not self.mirrored:
            return n, v, m
        return n, 0.0 - v, total([m, v * member.length]).value if member.cos else 0.0 - m

    def response(self, structure: Structure, loads: list[NodeLoad]) -> Response:
        first: dict[Member, Triple] = {}
        for deck in self.decks:
            for post in deck.posts:
                foot = 0.0 - self.moments[post][0]
                first[post.member] = (self.axial[post.member], self.shear[post], foot)
            for span in deck.spans:
                for girder in span.girders:
                    run = girder.start.x - span.girders[0].start.x
                    moment = total([self.moments[span][0], -self.shear[span] * run]).value
                    first[girder] = (self.axial[girder], 0.0 - self.shear[span], moment)
        found = {member.name: self._unmirrored(member, *forces) for member, forces in first.items()}
        members = {name: MemberForces(m, (), found[name]) for name, m in structure.members.items()}
        reactions = {
            name: members[structure.meeting[name][0][0].name].global_end_force(0)
            for name in structure.supports
        }
        return Response(structure, loads, reactions, members)
