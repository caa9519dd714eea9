"""The free bodies of a bent."""

from collections.abc import Mapping, Sequence

from loadpath.calculators.buildings.bent.bent import Bent, Leg
from loadpath.mechanics.loads import LineLoad, Load, NodeLoad
from loadpath.mechanics.model import Member, Node, Triple
from loadpath.problem.units import FORCE
from loadpath.working.figure import DOWN, LEFT, RIGHT, UP, Figure, Point
from loadpath.working.sheet import Sheet
from loadpath.working.values import worked
from loadpath.writeup.figures.forces import add_loads, add_reactions
from loadpath.writeup.figures.parts import (
    add_dimensions,
    add_hinges,
    add_members,
    add_node_names,
    add_structure,
    add_supports,
)
from loadpath.writeup.figures.placing import blank_figure

_KEY = "Each arrow points the way that its force acts."


def hinges_figure(sheet: Sheet, bent: Bent) -> Figure:
    structure = bent.structure
    description = "The bent with a hinge at each assumed point of inflection."
    figure = blank_figure(structure, "assumed-hinges", "Assumed hinges", description)
    add_structure(figure, structure)
    for leg in bent.legs:
        figure.hinge(bent.hinge_of(leg))
    add_node_names(figure, structure)
    add_dimensions(figure, sheet, [*bent.legs[0].nodes, _cut(bent, bent.legs[1])])
    return figure


def upper_figure(sheet: Sheet, bent: Bent, at_hinges: Sequence[Point]) -> Figure:
    structure = bent.structure
    description = "The part above the hinges, with its loads and the forces at the hinges."
    figure = blank_figure(structure, "above-hinges", "Above the hinges", description, _KEY)
    add_members(figure, [member for member in structure.members.values() if member.cos])
    add_hinges(figure, structure)
    loads: list[Load] = [load for load in bent.loads if isinstance(load, NodeLoad)]
    for leg, force in zip(bent.legs, at_hinges, strict=True):
        loads += _add_piece(figure, leg, _cut(bent, leg), leg.nodes[-1])
        _add_hinge_forces(figure, sheet, bent.hinge_of(leg), force, DOWN)
    add_loads(figure, sheet, structure, loads)
    add_node_names(figure, structure, [n for n in structure.nodes.values() if n.y > bent.hinge])
    return figure


def lower_figure(
    sheet: Sheet, bent: Bent, at_hinges: Sequence[Point], reactions: Mapping[str, Triple]
) -> Figure:
    structure = bent.structure
    description = "The columns below the hinges, with the reactions at their bases."
    figure = Figure("below-hinges", "Below the hinges", description, f"Not to scale. {_KEY}", 230)
    loads: list[Load] = []
    for leg, (fx, fy) in zip(bent.legs, at_hinges, strict=True):
        loads += _add_piece(figure, leg, leg.base, _cut(bent, leg))
        _add_hinge_forces(figure, sheet, bent.hinge_of(leg), (-fx, -fy), UP)
    add_supports(figure, structure)
    add_loads(figure, sheet, structure, loads)
    add_reactions(figure, sheet, structure, reactions)
    add_node_names(figure, structure, [leg.base for leg in bent.legs])
    return figure


def column_figure(
    sheet: Sheet, bent: Bent, leg: Leg, at_hinge: Point, pulls: Mapping[str, tuple[Node, Point]]
) -> Figure:
    """`pulls` gives the place and the direction of each unknown force, by its symbol."""
    title = f"The {leg.side} column"
    key = "Known forces point the way that they act. Unknown bar forces are drawn as tension."
    figure = Figure(f"{leg.side}-column", title, f"{title} above its hinge, cut free.", key)
    figure.arrange(None, 340)
    cut, top = _cut(bent, leg), leg.nodes[-1]
    loads = _add_piece(figure, leg, cut, top)
    loads += [ld for ld in bent.loads if isinstance(ld, NodeLoad) and ld.node in leg.nodes]
    add_loads(figure, sheet, bent.structure, loads)
    _add_hinge_forces(figure, sheet, cut.point, at_hinge, DOWN)
    for symbol, (node, direction) in pulls.items():
        figure.arrow(node.point, direction, symbol, 1.1, "reaction", True, 3)
    add_node_names(figure, bent.structure, leg.nodes[1:])
    add_dimensions(figure, sheet, [cut, *leg.nodes[1:]])
    return figure


def _cut(bent: Bent, leg: Leg) -> Node:
    return Node(leg.side, *bent.hinge_of(leg))


def _add_piece(figure: Figure, leg: Leg, low: Node, high: Node) -> list[Load]:
    """Draws a length of the column, and returns the wind on it."""
    piece = Member(leg.side, low, high)
    add_members(figure, [piece])
    return [LineLoad(piece, (0.0, piece.length), (leg.wind, leg.wind), "x")] if leg.wind else []


def _add_hinge_forces(figure: Figure, sheet: Sheet, at: Point, force: Point, free: Point) -> None:
    figure.hinge(at)
    for part, senses in zip(force, ((LEFT, RIGHT), (DOWN, UP)), strict=True):
        if part:
            sense, text = senses[part > 0], sheet.show(abs(worked(part)), FORCE)
            offset = (0.0, 7 * free[1])
            figure.arrow(at, sense, text, 0.7, "positive", sense == free, 3, offset)
