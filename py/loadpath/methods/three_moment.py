"""The three-moment equation: the moments at the supports of a continuous beam."""

from itertools import pairwise
from typing import NamedTuple

from loadpath.mechanics.constraints import CONSTANT, Row, combined
from loadpath.mechanics.loads import LineLoad, Load, NodeLoad, PointLoad, Settlement, resultant
from loadpath.mechanics.model import NOTHING, Node, Structure
from loadpath.mechanics.polynomials import net
from loadpath.mechanics.response import Response
from loadpath.mechanics.statics import Redundant, SectionForce
from loadpath.methods.confirmation import close_with_forces
from loadpath.methods.displacement.held import moment_about
from loadpath.methods.displacement.model import solve_equations
from loadpath.problem.units import FORCE, MOMENT, RIGIDITY
from loadpath.working.expression import Expr, Term, Unknown, linear, signed_sum, total
from loadpath.working.prose import counted
from loadpath.working.sheet import Step
from loadpath.working.values import worked
from loadpath.writeup.analysis import Analysis

_MOST_SPANS = 20
Force = NodeLoad | PointLoad | LineLoad


class Span(NamedTuple):
    """`ratio` is its I over the least, and `chord` the turn that settlement gives it."""

    ends: tuple[Node, Node]
    loads: list[Force]
    ratio: float
    chord: float

    @property
    def length(self) -> float:
        return self.ends[1].x - self.ends[0].x

    @property
    def name(self) -> str:
        return self.ends[0].name + self.ends[1].name


def _supported(structure: Structure) -> list[Node]:
    return sorted((support.node for support in structure.supports.values()), key=lambda n: n.x)


def _rigidities(structure: Structure, left: Node, right: Node) -> list[float]:
    return [m.ei for m in structure.members.values() if left.x < m.point(m.length / 2)[0] < right.x]


def objection(analysis: Analysis) -> str | None:
    structure, nodes = analysis.structure, _supported(analysis.structure)
    members, supports = structure.members.values(), structure.supports
    is_one_run = len(members) + 1 == len({node.x for node in structure.nodes.values()})
    if not (structure.is_beam and is_one_run) or any(
        any(m.hinged) or m.shear_rigidity for m in members
    ):
        return "This method is for a straight, level beam with no hinge and no shear strain."
    if not 1 < len(nodes) <= _MOST_SPANS + 1:
        return f"This method is worked for 1 to {_MOST_SPANS} spans between supports."
    if any(
        support.angle or any(support.springs) or support.kind not in allowed
        for node in nodes
        for support in [supports[node.name]]
        for allowed in [("pin", "roller", *["fixed"] * (node in (nodes[0], nodes[-1])))]
    ):
        return "This method needs pins or level rollers, with a fixed support only at an end."
    if len(nodes) == 2 and all(support.kind != "fixed" for support in supports.values()):
        return "This beam is determinate, so there is no support moment to find."
    if any(len(set(_rigidities(structure, *pair))) != 1 for pair in pairwise(nodes)):
        return "This method needs one I all along each span."
    if sum(s.kind != "roller" for s in supports.values()) > 1 and any(
        forces.n.largest[1] for forces in analysis.exact.members.values()
    ):
        return "This method does not share a force along the beam between its supports."
    return None


def _place(load: Force) -> float:
    return (load.member.point(sum(load.over) / 2) if isinstance(load, LineLoad) else load.point)[0]


def work(analysis: Analysis) -> Response:
    sheet, structure, nodes = analysis.sheet, analysis.structure, _supported(analysis.structure)
    forces = [load for load in analysis.loads if isinstance(load, Force)]
    settled = [load for load in analysis.loads if isinstance(load, Settlement)]
    ground = {
        node: [sum(s.movement[axis] for s in settled if s.node == node) for axis in range(3)]
        for node in nodes
    }
    first, last = nodes[0], nodes[-1]
    least = min(_rigidities(structure, first, last))
    spans = [
        Span(
            (a, b),
            [ld for ld in forces if a.x <= _place(ld) < b.x and _place(ld) > first.x],
            _rigidities(structure, a, b)[0] / least,
            net(ground[b][1], -ground[a][1]) / (b.x - a.x),
        )
        for a, b in pairwise(nodes)
    ]
    outside: dict[Node, list[Load]] = {
        first: [load for load in forces if _place(load) <= first.x],
        last: [load for load in forces if _place(load) >= last.x],
    }
    step = sheet.step("Known moments")
    step.say("Sagging is positive. At an end that is not fixed, statics gives the moment.")
    known = {
        node: step.equation(
            f"M‹{node.name}›", moment_about(node, outside[node], sign), MOMENT
        ).value
        for node, sign in ((first, -1), (last, 1))
        if structure.supports[node.name].kind != "fixed"
    }
    if len(known) < 2:
        step.say("Beyond a fixed end, imagine one more span, of no length.")
    step.outcome = f"{counted(len(nodes) - len(known), 'moment')} to find"
    terms = _write_load_terms(sheet.step("Load terms"), spans)
    turns = {node: ground[node][2] for node in nodes}
    moments = known | _write_equations(analysis, spans, terms, known, turns, least)
    _write_reactions(sheet.step("Reactions", gives="reactions"), spans, moments, outside)

    found: dict[Redundant, float] = {}
    for node in (node for node in nodes if node not in known):
        member, end = next(
            (m, end)
            for m, end in structure.meeting[node.name]
            if (m.ends[1 - end].x > node.x) == (node == first)
        )
        found[SectionForce(member, member.length * end, "m")] = moments[node] * member.cos
    found |= dict.fromkeys([r for r in structure.restraints if r.direction[0]][1:], 0.0)
    return close_with_forces(analysis, analysis.statics.solve(analysis.loads, found))


def _load_term(load: Force, span: Span, side: int) -> list[tuple[float, Expr]]:
    """6Ax̄/L for the support on that side, with x̄ from the other one."""
    length, origin = Term("L", span.length), span.ends[1 - side].x
    if isinstance(load, LineLoad):
        down, loaded = -load.per_length[1], load.over[1] - load.over[0]
        if load.w[0] == load.w[1] and not (load.bulge or net(loaded, -span.length)):
            return [(down * load.w[0], Term("w", abs(load.w[0])) * length**3 / 4)]
        places = [(abs(load.member.point(at)[0] - origin), down * w) for at, w in load.lumps()]
        size = sum(p * a * (span.length**2 - a * a) for a, p in places) / span.length
        return [(size, Term("(∫w a(L² − a²)/L da)", worked(abs(size))))]
    a = Term("a", abs(load.point[0] - origin))
    return [
        (
            -load.fy * bool(0 < a.value < span.length),
            Term("P", abs(load.fy)) * a * (length**2 - a**2) / length,
        ),
        (load.m * (-1 if side else 1), Term("C", abs(load.m)) * (length**2 - 3 * a**2) / length),
    ]


def _write_load_terms(step: Step, spans: list[Span]) -> list[list[float]]:
    step.say(
        "T = 6Ax̄/L, where A is the area of a span's free moment diagram. For the equation at one "
        "end of the span, x̄ and a load's distance a are measured from the other end."
    )
    return [
        [
            step.equation(
                f"T‹{span.ends[side].name}{span.ends[1 - side].name}›",
                signed_sum(term for load in span.loads for term in _load_term(load, span, side)),
                RIGIDITY,
            ).value
            for side in (0, 1)
        ]
        for span in spans
    ]


def _write_equations(
    analysis: Analysis,
    spans: list[Span],
    terms: list[list[float]],
    known: dict[Node, float],
    turns: dict[Node, float],
    rigidity: float,
) -> dict[Node, float]:
    wanted = [node for node in turns if node not in known]
    moments: dict[Node, Row] = {node: {CONSTANT: size} for node, size in known.items()}
    moments |= {node: {index: 1.0} for index, node in enumerate(wanted)}
    lefts: list[dict[Node, float]] = []
    rights: list[Expr] = []
    for node in wanted:
        left: dict[Node, float] = {}
        right: list[tuple[float, Expr]] = []
        chords = [turns[node], turns[node]]
        for span, own in zip(spans, terms, strict=True):
            if node in span.ends:
                side = span.ends.index(node)
                for end in span.ends:
                    left[end] = left.get(end, 0) + (1 + (end == node)) * span.length / span.ratio
                size = Term("", abs(own[side]))
                right.append((-own[side], size if span.ratio == 1 else size / span.ratio))
                chords[1 - side] = span.chord
        kink = net(chords[1], -chords[0])
        right.append((kink, 6 * Term("EI", rigidity) * Term("", worked(abs(kink)))))
        lefts.append(left)
        rights.append(signed_sum(right))
    rows = [
        combined([*((k, moments[end]) for end, k in left.items()), (-right.value, {CONSTANT: 1.0})])
        for left, right in zip(lefts, rights, strict=True)
    ]
    found = dict(zip(wanted, map(worked, solve_equations(rows)), strict=True))
    symbols: dict[Node, Expr] = {node: Unknown(f"M‹{node.name}›", m) for node, m in found.items()}
    symbols |= {node: Term("", size) for node, size in known.items() if size}
    step = analysis.sheet.step("Three-moment equations")
    step.say(
        "At a support B between A and C, M‹A›L‹1›/n‹1› + 2M‹B›(L‹1›/n‹1› + L‹2›/n‹2›) + "
        "M‹C›L‹2›/n‹2› = −T‹1›/n‹1› − T‹2›/n‹2›. Each span's I is n times the least."
    )
    if any(turns.values()) or any(span.chord for span in spans):
        step.say(
            "Settlement adds 6EI(ψ‹2› − ψ‹1›) on the right, where ψ is the slope of a span's "
            "chord, rising to the right. Beyond a fixed end, ψ is the turn of that support."
        )
    for number, (node, left, whole) in enumerate(zip(wanted, lefts, rights, strict=True), 1):
        written = linear((worked(k), symbols[end]) for end, k in left.items() if end in symbols)
        step.statement(f"At {node.name}", written, whole)
        row = rows[number - 1]
        unknowns = linear(
            (worked(row[i]), symbols[end]) for i, end in enumerate(wanted) if i in row
        )
        step.statement(f"({number})", unknowns, worked(-row.get(CONSTANT, 0.0)), RIGIDITY)
    step.outcome = counted(len(wanted), "equation")
    step = analysis.sheet.step("Support moments", gives="members/*/m")
    step.say("Solve the equations together." if wanted[1:] else "From equation (1):")
    return {n: step.equation(f"M‹{n.name}›", Term("", m), MOMENT).value for n, m in found.items()}


def _write_reactions(
    step: Step, spans: list[Span], moments: dict[Node, float], outside: dict[Node, list[Load]]
) -> None:
    step.say(
        "R⁰ is the upward reaction if every span is simply supported, with the whole load of any "
        "overhang. The support moments change it."
    )
    for node in sorted(moments, key=lambda node: node.x):
        beside = [(span, span.ends[span.ends[0] == node]) for span in spans if node in span.ends]
        simple = [-resultant(load, NOTHING[:2])[1] for load in outside.get(node, ())]
        simple += [
            resultant(load, far.point)[2] / (far.x - node.x)
            for span, far in beside
            for load in span.loads
        ]
        reaction: Expr = Term("R⁰", worked(total(simple).value))
        for span, far in beside:
            theirs, own = (Term(f"M‹{each.name}›", moments[each]) for each in (far, node))
            reaction += (theirs - own) / Term(f"L‹{span.name}›", span.length)
        step.equation(f"R‹{node.name}›", reaction, FORCE)
