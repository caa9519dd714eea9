"""Müller-Breslau's principle: each line as the moved shape of the released structure."""

from loadpath.calculators.bridges.deck import Deck, Direct, Stringer
from loadpath.calculators.bridges.drawing import add_deck, aligned_figure, deck_track
from loadpath.calculators.bridges.effects import Effect, FloorBeam, Reaction, sagging_sign
from loadpath.calculators.bridges.lines.shapes import Shape, released_shape
from loadpath.calculators.bridges.lines.wanted import Wanted
from loadpath.calculators.bridges.setup import Bridge
from loadpath.mechanics.member_forces import Curve, Piece
from loadpath.mechanics.model import Member, Node
from loadpath.mechanics.statics import SectionForce
from loadpath.problem.errors import ProblemError
from loadpath.working.figure import Figure
from loadpath.working.sheet import Sheet
from loadpath.writeup.figures.curves import add_traces, member_trace, pieces_of
from loadpath.writeup.figures.parts import add_hinges, add_members, add_node_names, add_supports


def write_shapes(bridge: Bridge, wanted: list[Wanted]) -> None:
    sheet, deck = bridge.analysis.sheet, bridge.deck
    step = sheet.step("Müller-Breslau shapes")
    step.outcome = "The released shape for each line"
    step.say(
        "Release the response, and give it a unit movement in its positive sense. By virtual work, "
        "the rise of the deck is then the influence line. "
        + (
            "What is left may still resist, so its members can bend or stretch."
            if bridge.analysis.stability.static
            else "A determinate structure becomes a mechanism, so its parts stay straight."
        )
    )
    agreed = []
    for index, one in enumerate(wanted):
        part = step.fold(one.symbol, index > 0) if len(wanted) > 1 else step
        part.say(_release(one))
        effect = one.effect
        if sagging_sign(effect) < 0:
            part.say(
                "In this member hogging is positive. The figure shows the opposite turn, so that "
                "the deck rises where the load makes the section sag."
            )
        if isinstance(effect, SectionForce) and not _can_be_cut(effect.member):
            part.say("No shape is drawn for a cut in a rigid, tapered or sliding member.")
            continue
        try:
            shape = (
                {}
                if isinstance(effect, FloorBeam)
                else released_shape(bridge.analysis.solver, effect)
            )
        except ProblemError:
            part.say("Rigid members prevent this movement. Give them a stiffness to see it.")
            continue
        part.figure(_figure(sheet, deck, one, shape))
        curve = one.line.curve
        agreed += [
            abs(_rise(deck, effect, shape, length, x) - curve.at(x))
            <= 1e-5 * max(abs(curve.largest[1]), 1e7 * curve.noise)
            for length in deck.lengths
            for x in (length.start + (length.end - length.start) * k for k in (0.137, 0.871))
        ]
    if agreed:
        verdict = "equals" if all(agreed) else "differs from"
        detail = f"The rise of the released structure's deck {verdict} the ordinate."
        sheet.verify("Müller-Breslau", all(agreed), detail)


def _can_be_cut(member: Member) -> bool:
    return not (member.is_rigid or member.special.taper or any(member.special.slides))


def _release(wanted: Wanted) -> str:
    effect, tag = wanted.effect, wanted.tag
    if isinstance(effect, FloorBeam):
        return f"Free the floor beam at {effect.node.name} from the structure, and lift it by 1."
    if isinstance(effect, Reaction):
        held = ("horizontal", "vertical", "moment")[effect.axis]
        move = (
            "move that point 1 to the right",
            "lift that point by 1",
            "turn that point 1 radian anticlockwise",
        )
        return f"Remove the {held} reaction at {effect.node.name}, and {move[effect.axis]}."
    if effect.member.is_bar:
        return f"Cut {effect.member.name}, and draw its two joints together by 1."
    return {
        "n": f"Put a sleeve at {tag}, which passes shear and moment, and close it by 1.",
        "v": f"Put a slider at {tag}, which passes moment and axial force, and slide its sides 1 "
        "apart. They turn alike.",
        "m": f"Put a hinge at {tag}, and turn its two sides 1 radian against each other.",
    }[effect.action]


def _rise(deck: Deck, effect: Effect, shape: Shape, length: Direct | Stringer, x: float) -> float:
    if isinstance(length, Direct):
        return _member_rise(shape, length.member, length.along(x))
    shares = length.shares(x)
    if isinstance(effect, FloorBeam):
        return shares.get(effect.node, 0.0)
    return sum(share * _node_rise(deck, effect, shape, node) for node, share in shares.items())


def _member_rise(shape: Shape, member: Member, at: float) -> float:
    return member.to_global(*(curve.at(at) for curve in shape[member]))[1] if shape else 0.0


def _node_rise(deck: Deck, effect: Effect, shape: Shape, node: Node) -> float:
    member, end = min(deck.structure.meeting[node.name], key=lambda at: at[0].special.slides[at[1]])
    rise = _member_rise(shape, member, end * member.length)
    # A break at the very end of a member lies between it and its node.
    at_end = (member, end * member.length)
    if isinstance(effect, SectionForce) and effect[:2] == at_end and not member.is_bar:
        slip = {"n": -member.sin, "v": member.cos, "m": 0.0}[effect.action]
        rise += slip if end else -slip
    return rise


def _figure(sheet: Sheet, deck: Deck, wanted: Wanted, shape: Shape) -> Figure:
    structure, effect = deck.structure, wanted.effect
    description = f"The structure with {wanted.name} released, and its moved shape."
    title = f"Released for {wanted.symbol}"
    figure = aligned_figure(deck, "released", title, description, "The movement is exaggerated.")
    add_members(figure, structure.members.values(), "faint")
    add_hinges(figure, structure)
    freed = effect.node.name if isinstance(effect, Reaction) else None
    kept = [n for n, s in structure.supports.items() if n != freed or len(s.restraints) > 1]
    add_supports(figure, structure, kept)
    if isinstance(effect, SectionForce) and not effect.member.is_bar:
        figure.hinge(effect.member.point(effect.at), style="hinge wanted")
    moved = dict(shape)
    if not structure.is_truss or not shape:
        add_deck(figure, deck, "faint")
    for length, (first, last) in zip(deck.lengths, deck_track(deck), strict=True):
        if isinstance(length, Stringer) and (not structure.is_truss or not shape):
            stringer = Member("Stringer", Node("its start", *first), Node("its end", *last))
            a, b = (_rise(deck, effect, shape, length, x) for x in (length.start, length.end))
            along, across = (
                Curve([Piece(0.0, stringer.length, [a * part, (b - a) * part / stringer.length])])
                for part in stringer.to_local(0, 1)
            )
            moved[stringer] = along, across
    up = sagging_sign(effect) or 1
    traces = [
        member_trace(member, across, sign=up) | {"along": pieces_of(along, up)}
        for member, (along, across) in moved.items()
    ]
    largest = max(abs(curve.largest[1]) for curves in moved.values() for curve in curves)
    add_traces(figure, sheet, traces, "", wanted.unit, largest if largest > 1e-9 else 1.0)
    add_node_names(figure, structure, priority=0.9)
    return figure
