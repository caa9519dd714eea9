"""A structure taken apart: rigid parts, and the forces that hinges, links and cuts pass on."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from loadpath.mechanics.loads import LineLoad, Load, NodeLoad, SpanLoad, span_loads
from loadpath.mechanics.member_forces import ACTIONS
from loadpath.mechanics.model import Member, Node, Restraint, Structure, Triple
from loadpath.mechanics.statics import Redundant, SectionForce
from loadpath.methods.determinate.free_body import AXES, Acting, Force, FreeBody
from loadpath.methods.determinate.resultants import Resultants, clipped, place, point_actions
from loadpath.methods.determinate.rigidity import rigid_groups
from loadpath.methods.fixed_end import end_label
from loadpath.methods.joint_equilibrium import bar_symbol
from loadpath.working.prose import listed
from loadpath.writeup.figures.placing import inward


class Span(NamedTuple):
    """A member, or its length between places where a force is given."""

    member: Member
    low: float
    high: float


Piece = Span | Node
Known = Mapping[Redundant, float]


class Assembly:
    """`actions` has what acts on each piece, and `welds` the pieces that it is one with."""

    def __init__(self, structure: Structure, loads: Sequence[Load], known: Known) -> None:
        self.structure, self.loads, self._known = structure, loads, known
        self.actions: dict[Piece, list[Acting]] = {node: [] for node in structure.nodes.values()}
        self.welds: dict[Piece, list[Piece]] = {node: [] for node in self.actions}
        self.spans: dict[Span, list[SpanLoad]] = {}
        self.links: dict[Member, Force] = {}
        self.reactions: dict[Restraint, Force] = {}
        self.resultants = Resultants()
        self._between: dict[Force, tuple[Piece, Piece]] = {}
        for restraint in structure.restraints:
            force = self._force(reaction_symbol(restraint), "reaction", restraint)
            self.reactions[restraint], force.is_moment = force, restraint.is_moment
            self.actions[restraint.node].append(Acting(force, restraint.node, restraint.direction))
        for load in loads:
            if isinstance(load, NodeLoad):
                pinned = load.node.name in structure.pins
                self.actions[load.node] += [
                    a for a in point_actions(load) if not (pinned and a.force.is_moment)
                ]
        on_member = span_loads(loads)
        hinged: dict[Node, list[Span]] = {}
        for name, member in structure.members.items():
            slides = member.special.slides
            if all(member.hinged) and name not in on_member and not any(slides):
                self._add_link(member)
                continue
            spans = self._add_spans(member, on_member.get(name, []))
            for end, (node, span) in enumerate(
                zip(member.ends, (spans[0], spans[-1]), strict=True)
            ):
                if slides[end]:
                    self._add_release(span, end)
                elif member.hinged[end]:
                    hinged.setdefault(node, []).append(span)
                else:
                    self._weld(node, span)
        for node, spans in hinged.items():
            # A pin is no body of its own: it goes with the first member on it.
            if node.name in structure.pins:
                self._weld(node, spans.pop(0))
            for span in spans:
                tag = f",{span.member.name}" if len(spans) > 1 else ""
                for letter, axis in zip("xy", AXES, strict=False):
                    force = Force(f"H‹{node.name}{letter}{tag}›", "hinge")
                    self._join(Acting(force, node, axis), span, node)
        for own, shared in structure.ties.items():
            node = structure.nodes[own]
            for letter, axis in zip("xy", AXES, strict=False):
                force = Force(f"H‹{own}{letter}›", "hinge")
                self._join(Acting(force, node, axis), node, structure.nodes[shared])

    def _add_release(self, span: Span, end: int) -> None:
        """Join a sliding end to its node by the forces that it does pass."""
        member, node = span.member, span.member.ends[end]
        for action, sense in zip(ACTIONS, cut_senses(member), strict=True):
            if action != member.special.slides[end] and not (action == "m" and member.hinged[end]):
                force = Force(
                    f"{action.upper()}‹{end_label(member, end)}›",
                    "release",
                    is_moment=action == "m",
                )
                acting = Acting(force, node, sense)
                self._join(acting if end else acting.reversed(), span, node)

    def _force(self, symbol: str, kind: str, key: Redundant) -> Force:
        return Force(symbol, kind, key in self._known, self._known.get(key, 0.0))

    def _weld(self, first: Piece, second: Piece) -> None:
        self.welds[first].append(second)
        self.welds[second].append(first)

    def _join(self, acting: Acting, on: Piece, other: Piece) -> None:
        self.actions[on].append(acting)
        self.actions[other].append(acting.reversed())
        self._between[acting.force] = (on, other)

    def _given_on(self, member: Member) -> list[SectionForce]:
        return [
            key for key in self._known if isinstance(key, SectionForce) and key.member is member
        ]

    def _add_link(self, member: Member) -> None:
        key = next(iter(self._given_on(member)), SectionForce(member, 0.0, "n"))
        force = self.links[member] = self._force(bar_symbol(member.name), "bar", key)
        for end, node in enumerate(member.ends):
            pull = (*inward(member, end), 0.0)
            self.actions[node].append(Acting(force, node, pull, member.ends[1 - end]))
        self._between[force] = member.ends

    def _add_spans(self, member: Member, loads: list[SpanLoad]) -> list[Span]:
        cuts = sorted({key.at for key in self._given_on(member)})
        spans = [Span(member, *ends) for ends in pairwise([0.0, *cuts, member.length])]
        for span in spans:
            self.actions[span], self.welds[span], self.spans[span] = [], [], []
        for load in loads:
            if isinstance(load, LineLoad):
                for span in spans:
                    if part := clipped(load, span.low, span.high):
                        self.spans[span].append(part)
                        self.actions[span] += self.resultants.of(part)
            else:
                # A force is given just after a point load, but inside one at the far end.
                holding = (span for span in spans if load.at <= span.high)
                span = next(holding) if load.at < member.length else spans[-1]
                self.spans[span].append(load)
                self.actions[span] += point_actions(load)
        for index, (before, after) in enumerate(pairwise(spans)):
            tag = member.name + (f",{index + 1}" if len(cuts) > 1 else "")
            for action, sense in zip(ACTIONS, cut_senses(member), strict=True):
                key = SectionForce(member, before.high, action)
                force = self._force(f"{action.upper()}‹{tag}›", "cut", key)
                force.is_moment = action == "m"
                self._join(Acting(force, place(member, before.high), sense), before, after)
        return spans

    @property
    def connections(self) -> list[Force]:
        return list(self._between)

    def parts(self, merged: bool) -> list[list[Piece]]:
        """If `merged`, members that brace each other into one rigid body stay together."""
        welds = {piece: list(others) for piece, others in self.welds.items()}
        whole = [
            m
            for m in self.structure.members.values()
            if not (self._given_on(m) or any(m.special.slides))
        ]
        groups = rigid_groups(self.structure, whole) if merged else []
        for group in groups:
            if len(group) == 1:
                continue
            pieces: list[Piece] = [Span(m, 0.0, m.length) for m in group if m not in self.links]
            nodes = dict.fromkeys(node for member in group for node in member.ends)
            # A pin that another part already holds is reached through the bars that meet it.
            pieces += [n for n in nodes if not welds[n] or not {*pieces}.isdisjoint(welds[n])]
            for first, second in pairwise(pieces):
                welds[first].append(second)
                welds[second].append(first)
        return connected(welds, welds)

    def body(self, pieces: Collection[Piece], name: str = "") -> FreeBody:
        inside = set(pieces)
        actions = [
            acting
            for piece in pieces
            for acting in self.actions[piece]
            if not (acting.force in self._between and inside >= {*self._between[acting.force]})
        ]
        spans = [piece for piece in pieces if isinstance(piece, Span)]
        spans += [Span(m, 0.0, m.length) for m in self.links if inside >= {*m.ends}]
        places = {piece for piece in pieces if isinstance(piece, Node)}
        places |= {place(member, at) for member, *ends in spans for at in ends}
        nodes = [node for node in self.structure.nodes.values() if node in places]
        names = [node.name for node in nodes]
        if len(inside) == len(self.actions):
            name = name or "The whole structure"
        elif not spans:
            name = name or f"Joint {listed(names)}"
        elif any(high - low < member.length for member, low, high in spans):
            name = name or f"The part {'with ' + listed(names, 4) if names else 'between the cuts'}"
        name = name or f"Part {'–'.join(names if len(names) < 6 else [names[0], '…', names[-1]])}"
        lines = [(m.point(low), m.point(high), m.is_bar) for m, low, high in spans]
        pins = {node for m, _, _ in spans if not m.is_bar for node in m.ends}
        hinges = [node for node in nodes if node in pins and node.name in self.structure.pins]
        return FreeBody(name, self.structure.size, actions, nodes, lines, hinges)

    def beyond(self, span: Span, end: int) -> list[Acting]:
        """What acts on the span's part at that end of it, and further on."""
        member = span.member
        node, last = member.ends[end], [s for s in self.spans if s.member is member][-end]
        if span == last and node in self.welds[span]:
            others = [piece for piece in self.welds if piece != span]
            pieces = connected([node, *others], self.welds)[0]
            return [acting for piece in pieces for acting in self.actions[piece]]
        joining = [acting for acting in self.actions[span] if acting.force.kind != "load"]
        if span == last:
            return [a for a in joining if a.force.kind in ("hinge", "release") and a.at == node]
        return [
            a for a in joining if a.force.kind == "cut" and self._between[a.force][1 - end] == span
        ]

    def sides(self, parts: list[list[Piece]]) -> list[list[Piece]]:
        """The groups of parts that are left when any one part is taken away."""
        joined = {piece: list(others) for piece, others in self.welds.items()}
        for first, second in self._between.values():
            joined[first].append(second)
            joined[second].append(first)
        return [
            side
            for part in parts
            for side in connected([piece for piece in joined if piece not in part], joined)
        ]

    def found_reactions(self) -> dict[Redundant, float]:
        return {restraint: force.value for restraint, force in self.reactions.items()}

    def reaction_triples(self) -> dict[str, Triple]:
        totals = {name: [0.0, 0.0, 0.0] for name in self.structure.supports}
        for restraint, force in self.reactions.items():
            for axis, part in enumerate(restraint.direction):
                totals[restraint.node.name][axis] += part * force.value
        for load in self.loads:
            if isinstance(load, NodeLoad) and load.m and load.node.name in self.structure.pins:
                totals.get(load.node.name, [0.0] * 3)[2] -= load.m
        return {name: (x, y, m) for name, (x, y, m) in totals.items()}


def cut_senses(member: Member) -> list[Triple]:
    """How positive n, v and m act on the length of member before a cut."""
    return [(member.cos, member.sin, 0.0), (member.sin, -member.cos, 0.0), AXES[2]]


def reaction_symbol(restraint: Restraint) -> str:
    (x, y, turning), name = restraint.direction, restraint.node.name
    return f"M‹{name}›" if turning else f"R‹{name}{'' if x and y else 'x' if x else 'y'}›"


def connected(pieces: Iterable[Piece], joined: Mapping[Piece, list[Piece]]) -> list[list[Piece]]:
    left, groups = dict.fromkeys(pieces), []
    while left:
        group = [next(iter(left))]
        del left[group[0]]
        for piece in group:
            for other in joined[piece]:
                if other in left:
                    del left[other]
                    group.append(other)
        groups.append(group)
    return groups
