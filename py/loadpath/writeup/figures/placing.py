"""Which side of a node is free for a symbol, and how much room a structure's figures need."""

from collections.abc import Iterable, Sequence
from functools import lru_cache

from loadpath.mechanics.model import Member, Structure, Support, unit_vector
from loadpath.working.figure import DOWN, LEFT, RIGHT, UP, Figure, Point, SupportSymbol

DIAGONALS = [(-0.707, 0.707), (0.707, 0.707), (-0.707, -0.707), (0.707, -0.707)]
_BEAM_MARGIN = 46
_ROOMY_STOREY = 88
_STOREY_HEIGHT = 56


def opposite(direction: Point) -> Point:
    return 0.0 - direction[0], 0.0 - direction[1]


def inward(member: Member, end: int) -> Point:
    """From that end into the member."""
    return (-member.cos, -member.sin) if end else (member.cos, member.sin)


def runs_backward(member: Member) -> bool:
    """Right to left, or straight down."""
    return member.cos < 0 or (member.cos == 0 and member.sin < 0)


def underside(member: Member) -> Point:
    """Below it, or to the right of an upright one."""
    right = (member.sin, -member.cos)
    return opposite(right) if runs_backward(member) else right


def crowding(direction: Point, taken: Sequence[Point]) -> float:
    """The cosine of the angle to the nearest direction that is taken."""
    x, y = direction
    return max([x * a + y * b for a, b in taken], default=-1.0)


def freest(choices: Iterable[Point], taken: Sequence[Point], enough: float = -1.0) -> Point:
    """The first of the least crowded choices. Any crowding below `enough` is as good as none."""
    return _freest(tuple(choices), tuple(taken), enough)


# Most joints of a large frame look alike.
@lru_cache(maxsize=256)
def _freest(choices: tuple[Point, ...], taken: tuple[Point, ...], enough: float) -> Point:
    return min(choices, key=lambda choice: max(round(crowding(choice, taken), 2), enough))


def member_directions(structure: Structure, node: str) -> list[Point]:
    tied = [own for own, shared in structure.ties.items() if shared == node]
    return [inward(*end) for name in (node, *tied) for end in structure.meeting[name]]


def taken_directions(structure: Structure, node: str) -> list[Point]:
    """Those of the members and of the support."""
    taken = member_directions(structure, node)
    if support := structure.supports.get(node):
        taken += [ground for _, ground in support_symbols(structure, support)]
    return taken


def support_symbols(structure: Structure, support: Support) -> list[tuple[SupportSymbol, Point]]:
    """Each symbol of a support, with the direction of its ground."""
    taken = member_directions(structure, support.node.name)
    cos, sin = unit_vector(support.angle)
    normals = sorted([(sin, -cos), (-sin, cos)], key=lambda normal: normal[1])
    symbols: list[tuple[SupportSymbol, Point]] = []
    match support.kind:
        case "fixed":
            symbols.append(("fixed", freest([DOWN, UP, LEFT, RIGHT], taken, -0.5)))
        case "pin":
            symbols.append(("pin", freest([DOWN, LEFT, RIGHT, UP], taken, 0.3)))
        case "roller":
            symbols.append(("roller", freest(normals, taken, 0.75 if cos else -1)))
        case "slider":
            symbols.append(("slider", freest(normals, taken)))
        case "rotation":
            symbols.append(("rotation", freest([DOWN, UP, LEFT, RIGHT], taken, 0.3)))
    for restraint in support.restraints:
        if restraint.stiffness:
            sides = [LEFT, RIGHT] if restraint.direction[0] else [DOWN, UP]
            beside = taken + [ground for _, ground in symbols]
            if restraint.is_moment:
                symbols.append(("coil", freest([LEFT, RIGHT, DOWN, UP], beside, 0.3)))
            else:
                symbols.append(("spring", freest(sides, beside, 0.3)))
    return symbols


def blank_figure(
    structure: Structure, name: str, title: str, description: str, key: str = ""
) -> Figure:
    """An empty figure with room for this structure. Those of a beam line up with each other."""
    figure = Figure(name, title, description, key)
    if structure.is_beam:
        figure.arrange(None, 440, _BEAM_MARGIN)
        return figure
    spacing, tallest, least_height = _room_for(structure)
    figure.arrange(spacing, tallest)
    if least_height:
        figure.heading["leastHeight"] = least_height
    return figure


@lru_cache(maxsize=1)
def _room_for(structure: Structure) -> tuple[float, int, int]:
    """The usual gap between members, and the greatest and least heights in px."""
    lengths = sorted(
        member.length for ends in structure.meeting.values() if len(ends) > 2 for member, _ in ends
    )
    spacing = min([0.45 * structure.size, *lengths[len(lengths) // 3 :][:1]])
    levels = [node.y for node in structure.nodes.values()]
    storeys = (max(levels) - min(levels)) / spacing
    tallest = min(max(400, round(_STOREY_HEIGHT * storeys)), 1400)
    # Wide, low storeys would leave no room for their values, so a square frame is drawn taller.
    floors = len(set(levels)) - 1
    members = structure.members.values()
    if floors > 1 and not any(member.is_bar or (member.cos and member.sin) for member in members):
        return spacing, tallest, min(floors * _ROOMY_STOREY, 200 + floors * 40, 1400)
    return spacing, tallest, 0
