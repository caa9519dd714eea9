"""The influence line of a movement: by the reciprocal theorem, the deck's own deflected shape."""

from collections.abc import Iterator

from loadpath.calculators.bridges.deck import Deck, Direct
from loadpath.calculators.bridges.effects import Displacement
from loadpath.calculators.bridges.influence import InfluenceLine, straight_piece
from loadpath.calculators.bridges.setup import Bridge
from loadpath.mechanics.loads import Load, NodeLoad, PointLoad
from loadpath.mechanics.member_forces import Curve, Piece
from loadpath.mechanics.polynomials import added, shifted, trimmed
from loadpath.mechanics.response import Response
from loadpath.methods.energy.figures import probe_figure
from loadpath.methods.energy.probe import Probe
from loadpath.methods.energy.systems import diagrams
from loadpath.methods.find import Movement
from loadpath.problem.units import FORCE, MOMENT
from loadpath.writeup.cautions import warn_of_stiffness
from loadpath.writeup.equations import piece_function, range_of
from loadpath.writeup.summary import reaction_table

_MOST_WRITTEN_PIECES = 12


def _probe(effect: Displacement) -> Probe:
    return Probe(Movement(("x", "y", "rz")[effect.axis], effect.node), 1)


def movement_line(bridge: Bridge, effect: Displacement) -> InfluenceLine:
    response = bridge.analysis.solver.solve(_probe(effect).loads)
    pieces = list(_sinking(bridge.deck, response))
    curves = response.elastic_curves.values()
    largest = max(abs(part.largest[1]) for curve in curves for part in (curve.along, curve.across))
    return InfluenceLine(Curve(pieces, 1e-10 * largest))


def _sinking(deck: Deck, response: Response) -> Iterator[Piece]:
    moved = response.displacements or {}
    for length in deck.lengths:
        if not isinstance(length, Direct):
            yield straight_piece(length, lambda node: -moved[node.name][1])
            continue
        member, pieces = length.member, []
        curve = response.elastic_curves[member.name]
        rate = member.length / (length.end - length.start) * (1 if length.forward else -1)
        for along, (start, end, across) in zip(
            curve.along.pieces, curve.across.pieces, strict=True
        ):
            down = added([-member.cos * part for part in across], along.polynomial, -member.sin)
            down = down if length.forward else shifted(down, end - start)
            low, high = sorted(map(length.distance, (start, end)))
            pieces.append(Piece(low, high, trimmed([c * rate**k for k, c in enumerate(down)])))
        yield from sorted(pieces)


def write_reciprocal(
    bridge: Bridge, effect: Displacement, line: InfluenceLine, symbol: str, unit: str
) -> None:
    analysis, probe, name = bridge.analysis, _probe(effect), effect.node.name
    sheet, structure = analysis.sheet, analysis.structure
    load, verb = ("couple", "turns") if probe.turns else ("load", "moves")
    step = sheet.step(f"The reciprocal theorem, for {symbol}")
    step.say(
        f"A unit load at x {verb} {name} by as much as a unit {load} at {name} moves the point x "
        f"down. So put one unit {load} {probe.placing(sheet)}. The downward deflection of the deck "
        "is the line."
    )
    step.figure(probe_figure(sheet, structure, probe, "1", f"The unit {load}"))
    response = analysis.solver.solve(probe.loads)
    with sheet.under_unit_load(MOMENT if probe.turns else FORCE):
        step.table(reaction_table(response))
    for figure in diagrams(sheet, response, structure, "virtual").values():
        step.figure(figure)
    step.say(
        "The stiffness method gives these forces and the movements of the joints. Along a member, "
        f"integrate m/EI twice between its ends. With x from {bridge.deck.nodes[0].name}:"
    )
    if any(len(piece.polynomial) > 4 for piece in line.curve.pieces):
        step.say("EI varies, so the line is integrated numerically. Its ordinates are below.")
    else:
        part = step.fold("The equations", len(line.curve.pieces) > _MOST_WRITTEN_PIECES)
        for piece in line.curve.pieces:
            part.function(symbol, piece_function(piece, sheet.digits), unit, range_of(sheet, piece))
    step.outcome = "The deflected shape of the deck"
    warn_of_stiffness(analysis, deflects=True)
    _check(bridge, effect, line, symbol)


def _check(bridge: Bridge, effect: Displacement, line: InfluenceLine, symbol: str) -> None:
    lengths, worst = bridge.deck.lengths, 0.0
    for length in dict.fromkeys([lengths[0], lengths[len(lengths) // 2], lengths[-1]]):
        x = length.start + 0.37 * (length.end - length.start)
        loads: list[Load] = (
            [PointLoad(length.member, length.along(x), fy=-1.0)]
            if isinstance(length, Direct)
            else [NodeLoad(node, fy=-share) for node, share in length.shares(x).items()]
        )
        moved = bridge.analysis.solver.solve(loads).displacements or {}
        worst = max(worst, abs(moved[effect.node.name][effect.axis] - line.curve.at(x)))
    agrees = worst <= 1e-6 * abs(line.curve.largest[1]) + 1e3 * line.curve.noise + 1e-15
    detail = f"A unit load put on the deck gives the same {symbol}."
    bridge.analysis.sheet.verify("Reciprocal theorem", agrees, detail if agrees else "They differ.")
