"""Members, hinges, supports, names and dimensions, each added to a figure on its own."""

from collections.abc import Callable, Collection, Iterable
from functools import cache, lru_cache
from itertools import groupby, pairwise
from operator import itemgetter

from loadpath.mechanics.loads import LineLoad, Load, PointLoad
from loadpath.mechanics.model import PLAIN, Member, Node, Structure
from loadpath.problem.units import LENGTH
from loadpath.working.figure import Figure, Point, Side
from loadpath.working.sheet import Sheet
from loadpath.writeup.figures.placing import (
    DIAGONALS,
    freest,
    inward,
    support_symbols,
    taken_directions,
)
from loadpath.writeup.figures.specials import add_end_symbols, add_outlines

_MOST_NAMES = 60
_MOST_DIMENSIONS = 24


def add_members(figure: Figure, members: Collection[Member], style: str = "") -> None:
    """Without a `style`, bars are lighter than members that bend."""
    for own_style, is_bar in (("member", False), ("bar", True)):
        ends = [(m.start, m.end) for m in members if m.is_bar == is_bar]
        figure.segments([((a.x, a.y), (b.x, b.y)) for a, b in ends], style or own_style)
    if not style:
        figure.segments(
            [(m.start.point, m.end.point) for m in members if m.is_rigid], "member rigid"
        )


def add_member_label(
    figure: Figure,
    member: Member,
    text: str,
    toward: Point,
    style: str,
    priority: float = 2,
    share: float = 0.5,
) -> None:
    """The page keeps it nearer to this member than to any other, or gives it a leader."""
    figure.label(member.point(share * member.length), text, toward, style, priority)
    ends = [[float(node.x), float(node.y)] for node in member.ends]
    figure.items[-1] |= {"owner": member.name, "along": ends}


def add_hinges(
    figure: Figure, structure: Structure, members: Iterable[Member] | None = None
) -> None:
    """On the node where everything is pinned; otherwise just inside the released end."""
    drawn = set()
    for member in structure.members.values() if members is None else members:
        if member.special is not PLAIN:
            add_end_symbols(figure, member)
        if not any(member.hinged):
            continue
        for end, node in enumerate(member.ends):
            if not member.hinged[end] or member.special.slides[end] == "v" or node.name in drawn:
                continue
            ends = structure.meeting[node.name]
            support = structure.supports.get(node.name)
            clamped = support and any(restraint.is_moment for restraint in support.restraints)
            if node.name in structure.pins or (len(ends) == 2 and not clamped):
                drawn.add(node.name)
                only_bars = all(other.is_bar for other, _ in ends)
                figure.hinge(node.point, style="joint" if only_bars else "hinge")
            else:
                figure.hinge(node.point, inward(member, end), "joint" if member.is_bar else "hinge")
    for name in dict.fromkeys(structure.ties.values()) if members is None else ():
        figure.hinge(structure.nodes[name].point, style="pivot")


def add_supports(figure: Figure, structure: Structure, nodes: Iterable[str] | None = None) -> None:
    for name in structure.supports if nodes is None else nodes:
        if support := structure.supports.get(name):
            for symbol, ground in support_symbols(structure, support):
                figure.support(support.node.point, symbol, ground)


def add_node_names(
    figure: Figure,
    structure: Structure,
    nodes: Collection[Node] | None = None,
    priority: float = 1.8,
) -> None:
    """Too many to read are left out, but for those of the supports."""
    if nodes is None:
        nodes = structure.nodes.values()
        if len(nodes) > _MOST_NAMES:
            nodes = [support.node for support in structure.supports.values()][:_MOST_NAMES]
    side_of = _name_sides(structure)
    for node in nodes:
        if node.name not in structure.ties:
            figure.label(node.point, node.name, side_of(node.name), "name", priority)


# Every figure of a structure names the same nodes. Only the latest structure is kept alive.
@lru_cache(maxsize=1)
def _name_sides(structure: Structure) -> Callable[[str], Point]:
    sides = DIAGONALS[2:] + DIAGONALS[:2] if structure.is_beam else DIAGONALS
    return cache(lambda node: freest(sides, taken_directions(structure, node)))


def add_structure(figure: Figure, structure: Structure, style: str = "") -> None:
    """Members, hinges and supports."""
    if not style:
        add_outlines(figure, structure.members.values(), structure.size)
    add_members(figure, structure.members.values(), style)
    add_hinges(figure, structure)
    add_supports(figure, structure)


def add_dimensions(
    figure: Figure, sheet: Sheet, nodes: Iterable[Node], loads: Iterable[Load] = ()
) -> None:
    """One chain below and one on the right, through the nodes and the places of the loads."""
    corners = [node.point for node in nodes]
    loaded: list[Point] = []
    for load in loads:
        if isinstance(load, PointLoad):
            loaded.append(load.point)
        elif isinstance(load, LineLoad) and load.over != (0, load.member.length):
            loaded += map(load.member.point, load.over)
    left, bottom = (min(axis) for axis in zip(*corners, strict=True))
    size = max(max(x - left, y - bottom) for x, y in corners)
    chains: list[tuple[Side, list[Point]]] = [("below", corners), ("right", corners)]
    if ends := _ends_of_taper(corners):
        chains[:1] = [("below", ends[0]), ("above", ends[1])]
    for side, points in chains:
        axis = int(side == "right")
        stops = _distinct([point[axis] for point in points + loaded * (points is corners)], size)
        if len(stops) > _MOST_DIMENSIONS:
            stops = _distinct([point[axis] for point in points], size)
        for low, high, count in _chain(stops):
            text = sheet.show((high - low) / count, LENGTH)
            start, end = ((left, low), (left, high)) if axis else ((low, bottom), (high, bottom))
            figure.dimension(start, end, side, f"{count} × {text}" if count > 1 else text)


def _ends_of_taper(corners: list[Point]) -> tuple[list[Point], list[Point]] | None:
    """A tapered tower is given by its base and its top, and not by each step of its legs."""
    levels = [
        list(level) for _, level in groupby(sorted(corners, key=itemgetter(1)), itemgetter(1))
    ]
    if len(levels) < 3 or any(len(level) != 2 for level in levels):
        return None
    (low, high), legs = (levels[0][0][1], levels[-1][0][1]), zip(*map(sorted, levels), strict=True)
    for (foot, _), *between, (head, _) in legs:
        on_leg = [foot + (head - foot) * (y - low) / (high - low) for _, y in between]
        if any(
            abs(x - at) > 1e-6 * (high - low) for (x, _), at in zip(between, on_leg, strict=True)
        ):
            return None
    return (
        (levels[0], levels[-1]) if {x for x, _ in levels[0]} != {x for x, _ in levels[-1]} else None
    )


def _distinct(values: list[float], size: float) -> list[float]:
    ordered = sorted(set(values))
    return ordered[:1] + [high for low, high in pairwise(ordered) if high - low > 1e-6 * size]


def _chain(stops: list[float]) -> list[tuple[float, float, int]]:
    """(from, to, equal parts). In a long chain, equal neighbours are written once: 6 × 4 m."""
    links: list[tuple[float, float, int]] = []
    for low, high in pairwise(stops):
        if links and len(stops) > 7:
            start, _, count = links[-1]
            if abs((low - start) / count - (high - low)) < 1e-6 * (high - low):
                links[-1] = (start, high, count + 1)
                continue
        links.append((low, high, 1))
    return links if len(links) <= _MOST_DIMENSIONS else [(stops[0], stops[-1], 1)]
