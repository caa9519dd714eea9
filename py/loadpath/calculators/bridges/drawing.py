"""A structure with its deck, and lines over that deck. All the figures of one deck line up."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from loadpath.calculators.bridges.deck import Deck, Direct, Stringer
from loadpath.calculators.bridges.effects import Displacement, Effect, FloorBeam
from loadpath.mechanics.member_forces import Curve, Piece
from loadpath.mechanics.model import Member, Node
from loadpath.mechanics.polynomials import value_at
from loadpath.mechanics.statics import SectionForce
from loadpath.problem.units import Dimension
from loadpath.working.figure import DOWN, RIGHT, UP, Figure, Point
from loadpath.working.sheet import Sheet
from loadpath.working.values import worked
from loadpath.writeup.figures.curves import add_diagram
from loadpath.writeup.figures.parts import (
    add_dimensions,
    add_member_label,
    add_node_names,
    add_structure,
)
from loadpath.writeup.figures.stiffnesses import add_notes

DRAWN_SAGGING_UP = "Sagging is negative here, and is drawn above the axis as usual."

_MARGIN = 46
_TALLEST_SHARE = 0.7
_STRINGER_LIFT = 0.06
_TIP_GAP = 0.012
_MOST_TICKS = 40


def point_at(deck: Deck, distance: float) -> Point:
    """On the axis of a line's figure."""
    return deck.nodes[0].x + deck.sense * distance, 0.0


def aligned_figure(deck: Deck, name: str, title: str, description: str, key: str = "") -> Figure:
    """An empty figure as wide as the structure and its deck."""
    _, xs, ys = zip(*deck.structure.nodes.values(), strict=True)
    ends = [point_at(deck, x)[0] for x in (deck.lengths[0].start, deck.lengths[-1].end)]
    left, right = min(*xs, *ends), max(*xs, *ends)
    spare = max((max(ys) - min(ys)) / _TALLEST_SHARE - (right - left), 0) / 2
    figure = Figure(name, title, description, key)
    figure.arrange(None, 440, _MARGIN, (left - spare, right + spare))
    return figure


def deck_figure(
    sheet: Sheet,
    deck: Deck,
    marked: Iterable[tuple[Effect | Displacement, str]] = (),
    name: str = "sketch",
) -> Figure:
    """The structure, the way that the load takes, and each response with its label."""
    description = "The structure, with the path of the load marked."
    figure = aligned_figure(deck, name, "The structure", description)
    add_structure(figure, deck.structure)
    add_notes(figure, sheet, deck.structure)
    track = add_deck(figure, deck)
    for effect, label in marked:
        add_mark(figure, deck, effect, label)
    add_node_names(figure, deck.structure)
    ends = [Node("", x, deck.nodes[0].y) for way in track for x, _ in way]
    places = [*deck.structure.nodes.values(), *ends]
    # The margin that lines the figures up has no room for heights.
    lowest = min(node.y for node in places)
    add_dimensions(figure, sheet, [node._replace(y=lowest) for node in places])
    return figure


def deck_track(deck: Deck) -> list[tuple[Point, Point]]:
    """The two ends of each length of the deck, as it is drawn."""
    lift = _lift(deck)

    def point(length: Direct | Stringer, x: float) -> Point:
        if isinstance(length, Direct):
            return length.member.point(length.along(x))
        return _on_stringer(deck, length, x, lift)

    return [(point(length, length.start), point(length, length.end)) for length in deck.lengths]


def add_deck(figure: Figure, deck: Deck, style: str = "") -> list[tuple[Point, Point]]:
    """Draws the stringers and floor beams, and returns `deck_track`."""
    track, posts, lift = deck_track(deck), [], _lift(deck)
    for length in deck.lengths:
        if isinstance(length, Direct):
            continue
        for (distance, node), carrier in zip(length.bearings, length.hung_from, strict=True):
            top = _on_stringer(deck, length, distance, lift)
            if node:
                posts.append((node.point, top))
            elif not carrier:
                figure.support(top, "roller")
    figure.segments([post for post in posts if post[0] != post[1]], style or "post")
    drawn = list(track)
    for index, (before, after) in enumerate(pairwise(deck.lengths) if lift else ()):
        if not (isinstance(before, Stringer) and isinstance(after, Stringer)):
            continue
        if before.hung_from[1] or after.hung_from[0]:
            figure.hinge(track[index][1], style="joint")
        elif before.end > before.bearings[1][0] or after.start < after.bearings[0][0]:
            # Tips that only meet pass no force, so a gap is left between them.
            gap = _TIP_GAP * deck.structure.size
            drawn[index] = drawn[index][0], _on_stringer(deck, before, before.end - gap, lift)
            drawn[index + 1] = (
                _on_stringer(deck, after, after.start + gap, lift),
                track[index + 1][1],
            )
        else:
            figure.hinge(track[index][1], style="joint")
    figure.segments(drawn, style or "deck")
    return track


def _lift(deck: Deck) -> float:
    """Plain stringers in a truss are not drawn apart from its chord."""
    plain = all(
        isinstance(length, Stringer) and length[:2] == tuple(x for x, _ in length.bearings)
        for length in deck.lengths
    )
    return 0.0 if plain and deck.structure.is_truss else _STRINGER_LIFT * deck.structure.size


def _on_stringer(deck: Deck, stringer: Stringer, distance: float, lift: float) -> Point:
    levels = [(x, node.y) for x, node in stringer.bearings if node]
    levels = levels or [(0.0, min(deck.nodes, key=lambda n: abs(deck.distance(n) - distance)).y)]
    (a, first), (b, last) = levels[0], levels[-1]
    rise = (last - first) * (distance - a) / (b - a) if b > a else 0.0
    return point_at(deck, distance)[0], first + rise + lift


def add_mark(figure: Figure, deck: Deck, effect: Effect | Displacement, label: str) -> None:
    if isinstance(effect, FloorBeam | Displacement):
        figure.hinge(effect.node.point, style="dot wanted")
        figure.label(effect.node.point, label, DOWN, "wanted", 3)
    elif not isinstance(effect, SectionForce):
        at = effect.node.point
        if effect.axis == 2:
            figure.couple(at, True, label, "reaction")
        elif effect.axis:
            figure.arrow(at, UP, label, 0.6, "reaction", priority=3, offset=(0, -24))
        else:
            figure.arrow(at, RIGHT, label, 0.6, "reaction", priority=3, offset=(-8, 0))
    elif (member := effect.member).is_bar:
        figure.segments([(member.start.point, member.end.point)], "wanted")
        # A bar named for its joints needs no label, which would crowd their names out.
        if member.name != member.start.name + member.end.name:
            add_member_label(figure, member, label, member.to_global(0, 1), "wanted", 3)
    else:
        half = 0.025 * deck.structure.size
        inset = min(half / 2, member.length / 4)
        x, y = member.point(min(max(effect.at, inset), member.length - inset))
        # The label goes on top, unless stringers are there.
        on_top = isinstance(deck.lengths[0], Direct)
        across, up = member.to_global(0, half if (member.cos >= 0) == on_top else -half)
        figure.segments([((x - across, y - up), (x + across, y + up))], "wanted")
        figure.label((x + across, y + up), label, (across / half, up / half), "wanted", 3)


def line_figure(
    sheet: Sheet,
    deck: Deck,
    curve: Curve,
    name: str,
    title: str,
    symbol: str,
    unit: Dimension | str,
    key: str = "",
    up: int = 1,
) -> Figure:
    """Any curve over the deck's distance, with its key ordinates. The sign `up` is drawn upward."""
    start, end = curve.pieces[0].start, curve.pieces[-1].end
    description = (
        f"{title}. It runs from {sheet.show(worked(curve.least[1]), unit)} "
        f"to {sheet.show(worked(curve.greatest[1]), unit)}."
    )
    figure = aligned_figure(deck, name, title, description, key)
    # Ends of one name would be taken for one joint, and share a label.
    axis = Member("deck", Node("start", *point_at(deck, start)), Node("end", *point_at(deck, end)))
    figure.segments([(axis.start.point, axis.end.point)], "axis")
    pieces = [Piece(a - start, b - start, p) for a, b, p in _joined(curve)]
    add_diagram(figure, sheet, [(axis, Curve(pieces, curve.noise))], symbol, unit)
    figure.items[-1]["origin"] = start
    figure.items[-1]["traces"][0]["side"] *= up
    for node in named_nodes(deck):
        if start <= (x := deck.distance(node)) <= end:
            above = up * (curve.at(x) + curve.at(x, before=True)) < 0
            figure.label(point_at(deck, x), node.name, UP if above else DOWN, "name", 0.9)
    return figure


def named_nodes(deck: Deck) -> Sequence[Node]:
    """None, if there are too many to read."""
    return deck.nodes if len(deck.nodes) <= _MOST_TICKS else ()


def _joined(curve: Curve) -> list[Piece]:
    """Neighbours on one straight line become one piece, so that only corners are labelled."""
    pieces = curve.pieces[:1]
    for piece in curve.pieces[1:]:
        last = pieces[-1]
        if max(len(last.polynomial), len(piece.polynomial)) <= 2 and all(
            abs(value_at(last.polynomial, x - last.start) - piece.at(x)) <= 10 * curve.noise
            for x in piece[:2]
        ):
            pieces[-1] = last._replace(end=piece.end)
        else:
            pieces.append(piece)
    return pieces


def add_wheels(
    figure: Figure, sheet: Sheet, deck: Deck, wheels: Sequence[tuple[float, str, float]]
) -> None:
    """Point loads above a line's figure, each as its distance, its label and its ordinate."""
    diagram = next(item for item in figure.items if item["type"] == "diagram")
    (trace,), ordinates = diagram["traces"], [wheel for wheel in sorted(wheels) if wheel[2]]
    trace["ordinates"] = [[float(x - diagram["origin"]), float(y)] for x, _, y in ordinates]
    for distance, _, y in ordinates:
        clear = DOWN if y * trace["side"] * deck.sense > 0 else UP
        figure.label(point_at(deck, distance), sheet.show(worked(y)), clear, "ordinate", 3)
    for distance, text, _ in wheels:
        figure.arrow(point_at(deck, distance), DOWN, text, 0.6, offset=(0, 72))
        figure.hinge(point_at(deck, distance), style="dot")


def add_loaded_length(figure: Figure, deck: Deck, start: float, end: float, text: str) -> None:
    """A uniform load between two distances, above a line's figure."""
    figure.spread(point_at(deck, start), point_at(deck, end), DOWN, (0.4, 0.4), [text])
    figure.items[-1]["lift"] = 72
