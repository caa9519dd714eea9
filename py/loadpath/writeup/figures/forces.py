"""Loads and reactions. An arrow shows the sense, so its label is only a size."""

import math
from collections.abc import Mapping, Sequence

from loadpath.mechanics.loads import LineLoad, Load, NodeLoad, PointLoad, Settlement, Stretch, Warp
from loadpath.mechanics.model import Structure, Triple
from loadpath.problem.exact import hypot
from loadpath.problem.units import FORCE, LENGTH, MOMENT, NUMBER, TEMPERATURE
from loadpath.working.figure import DOWN, LEFT, NOWHERE, RIGHT, UP, Figure, Point
from loadpath.working.sheet import Sheet
from loadpath.working.values import worked
from loadpath.writeup.figures.line_loads import add_line_loads
from loadpath.writeup.figures.parts import add_member_label, add_structure
from loadpath.writeup.figures.placing import (
    DIAGONALS,
    crowding,
    freest,
    member_directions,
    opposite,
    support_symbols,
    taken_directions,
)

# How far each support symbol reaches from its node, in px.
_DEPTHS = {
    "fixed": 6,
    "pin": 20,
    "roller": 22,
    "slider": 13,
    "spring": 32,
    "coil": 25,
    "rotation": 9,
}
_MOST_WITH_UNITS = 6
_SHORT_ARROW = 0.7
_LEVEL_ARROW_ROOM = 28


def add_loaded_structure(
    figure: Figure, sheet: Sheet, structure: Structure, loads: Sequence[Load]
) -> None:
    """The sketch and the figure of the reactions share this part, so it is drawn once."""
    subject = (structure, *loads)
    if sheet.last_drawn[0] != subject:
        part = Figure("", "", "")
        add_structure(part, structure)
        add_loads(part, sheet, structure, loads)
        sheet.last_drawn = (subject, part.items)
    figure.items += sheet.last_drawn[1]


def add_loads(figure: Figure, sheet: Sheet, structure: Structure, loads: Sequence[Load]) -> None:
    """Loads of several cases are marked with their case."""
    with_cases = len({load.case for load in loads if not isinstance(load, Settlement)}) > 1
    lines = [load for load in loads if isinstance(load, LineLoad)]
    tiers = add_line_loads(figure, sheet, lines, with_cases)
    covered = {node.name for load in lines for node in load.member.ends}
    together: dict[Point, list[NodeLoad | PointLoad]] = {}
    for load in loads:
        if isinstance(load, NodeLoad | PointLoad):
            together.setdefault(load.point, []).append(load)
        elif isinstance(load, Stretch):
            _add_stretch(figure, sheet, load)
        elif isinstance(load, Warp):
            _add_warp(figure, sheet, load)
        elif isinstance(load, Settlement):
            _add_settlement(figure, sheet, load)
    xs = sorted(x for x, _ in together)
    for at, group in together.items():
        first = group[0]
        if isinstance(first, NodeLoad):
            taken = taken_directions(structure, first.node.name)
            over_spread = first.node.name in covered
        else:
            along = (first.member.cos, first.member.sin)
            taken = [along, opposite(along)]
            over_spread = all(node.name in covered for node in first.member.ends)
        texts: dict[tuple[int, bool], list[str]] = {}
        for load in group:
            case = f" ({load.case})" if with_cases else ""
            for axis, part in enumerate((load.fx, load.fy, load.m)):
                if part:
                    text = sheet.show(abs(part), MOMENT if axis == 2 else FORCE) + case
                    texts.setdefault((axis, part > 0), []).append(text)
        for (axis, positive), sizes in texts.items():
            text = " + ".join(sizes)
            if axis == 2:
                side = freest([UP, *DIAGONALS], taken, 0.3)
                both = (2, not positive) in texts
                figure.couple(
                    at, positive, text, toward=opposite(side) if both and positive else side
                )
            else:
                direction = (LEFT, RIGHT, DOWN, UP)[2 * axis + positive]
                size = 0.1 + 1.1 * tiers if over_spread and axis else 0.9
                # Ahead of the last of several loads, there are no other arrows to cross.
                leads = not axis and xs[0] < xs[-1] and at[0] == xs[-positive]
                pulls = isinstance(first, NodeLoad) and _pulls(direction, taken, leads)
                _add_force(figure, at, direction, text, taken, size, pulls)


def _pulls(direction: Point, taken: list[Point], wins_ties: bool) -> bool:
    """Whether there is more room for the arrow ahead of its node than behind it."""
    behind, ahead = crowding(opposite(direction), taken), crowding(direction, taken)
    return behind > 0.3 and ahead < (min(behind + 0.01, 0.97) if wins_ties else behind - 0.1)


def _add_force(
    figure: Figure,
    at: Point,
    direction: Point,
    text: str,
    taken: list[Point],
    size: float,
    pulls: bool,
) -> None:
    on_a_member = crowding(direction if pulls else opposite(direction), taken) > 0.97
    offset = (7 * abs(direction[1]), -8 * abs(direction[0])) if on_a_member else NOWHERE
    figure.arrow(at, direction, text, size, pulls=pulls, offset=offset)


def _add_stretch(figure: Figure, sheet: Sheet, load: Stretch) -> None:
    member = load.member
    if load.temperature is not None:
        text = f"ΔT = {'+' * (load.temperature > 0)}{sheet.show(load.temperature, TEMPERATURE)}"
    else:
        fault = "long" if load.elongation > 0 else "short"
        text = f"{sheet.show(abs(load.elongation), LENGTH)} too {fault}"
    side = (member.sin, -member.cos)
    add_member_label(figure, member, text, side, "load")


def _add_warp(figure: Figure, sheet: Sheet, load: Warp) -> None:
    x, y = side = (-load.member.sin, load.member.cos)
    face = ("bottom", "top")[y > 0] if abs(y) >= abs(x) else ("left face", "right face")[x > 0]
    change = "warmer" if load.difference > 0 else "colder"
    text = f"{face} {sheet.show(abs(load.difference), TEMPERATURE)} {change}"
    add_member_label(figure, load.member, text, side, "load")


def _add_settlement(figure: Figure, sheet: Sheet, load: Settlement) -> None:
    (x, y, turn), at = load.movement, load.node.point
    for part, direction, offset in (
        (x, RIGHT if x > 0 else LEFT, (math.copysign(14, x), -28.0)),
        (y, UP if y > 0 else DOWN, (21.0, -8.0)),
    ):
        if part:
            text = f"Δ = {sheet.show(abs(part), LENGTH)}"
            pulls = direction != UP
            figure.arrow(at, direction, text, 0.55, "load movement", pulls, offset=offset)
    if turn:
        text = f"θ = {sheet.show(abs(turn), 'rad')}"
        figure.couple(at, turn > 0, text, "load movement", DIAGONALS[3])


def add_reactions(
    figure: Figure,
    sheet: Sheet,
    structure: Structure,
    reactions: Mapping[str, Triple],
    moments_above: bool = False,
) -> None:
    """Clear of the support symbols. An inclined roller has one reaction, square to its surface."""
    force_unit, moment_unit = FORCE, MOMENT
    if sum(bool(part) for reaction in reactions.values() for part in reaction) > _MOST_WITH_UNITS:
        units = sheet.units
        figure.heading["key"] += (
            f" Reactions are in {units.label(FORCE)} and {units.label(MOMENT)}."
        )
        force_unit = moment_unit = NUMBER
    # In a row of columns, a level arrow beside one foot would reach the next.
    in_a_row = not structure.is_beam and len(reactions) > 2
    for name, (fx, fy, m) in reactions.items():
        support = structure.supports[name]
        at, members = support.node.point, member_directions(structure, name)
        symbols = support_symbols(structure, support)
        forces = [(fx, 0.0), (0.0, fy)]
        if support.kind in ("roller", "slider") and not any(support.springs[:2]):
            forces = [(fx, fy)]
        drop = 0
        if in_a_row and fx and members == [UP] and symbols in ([("fixed", DOWN)], [("pin", DOWN)]):
            drop, forces = _LEVEL_ARROW_ROOM, forces[1:]
            way, text = RIGHT if fx > 0 else LEFT, sheet.show(abs(worked(fx)), force_unit)
            under = (-16 * way[0], -_DEPTHS[symbols[0][0]] - (16 if m else 8))
            figure.arrow(at, way, text, _SHORT_ARROW, "reaction", True, 3, under, DOWN)
            drop += 8 * bool(m)
        for x, y in forces:
            if not (size := hypot(x, y)):
                continue
            direction = (x / size, y / size)
            sides = sorted([opposite(direction), direction], key=lambda side: side[1])
            side = freest(sides, members, 0.3 if y else -1)
            depths = [_DEPTHS[symbol] for symbol, to in symbols if crowding(side, [to]) > 0.9]
            gap = max(depths, default=14 if y or support.kind == "fixed" else 4) + drop
            offset = (side[0] * gap, side[1] * gap)
            if crowding(side, members) > 0.97:
                offset = (offset[0] + 9 * abs(side[1]), offset[1] - 9 * abs(side[0]))
            text = sheet.show(worked(size if x and y else abs(x or y)), force_unit)
            figure.arrow(
                at,
                direction,
                text,
                _SHORT_ARROW,
                "reaction",
                side == direction,
                3 if y else 2.5,
                offset,
            )
        if m:
            side = freest(DIAGONALS, members) if structure.is_beam else DIAGONALS[1]
            text = sheet.show(abs(worked(m)), moment_unit)
            figure.couple(at, m > 0, text, "reaction", UP if moments_above else side)
