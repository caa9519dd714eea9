"""The stiffnesses that a problem gives, written on its sketch."""

from loadpath.mechanics.model import Member, Structure
from loadpath.problem.units import INERTIA, LINE_LOAD, MOMENT, RIGIDITY
from loadpath.working.figure import DOWN, RIGHT, Figure
from loadpath.working.sheet import Sheet
from loadpath.writeup.figures.parts import add_member_label

_MOST_LABELLED = 12
_LARGEST_RATIO = 20
_SMALLEST_RATIO = 1 / _LARGEST_RATIO


def add_stiffnesses(figure: Figure, sheet: Sheet, structure: Structure) -> None:
    """Of the springs, and of the members that bend if they are not all alike."""
    for support in structure.supports.values():
        for restraint in support.restraints:
            if restraint.stiffness:
                turns = restraint.is_moment
                rate = sheet.show(float(restraint.stiffness), MOMENT if turns else LINE_LOAD)
                figure.label(support.node.point, f"k = {rate}" + "/rad" * turns, DOWN, "given", 2)
    bending = [member for member in structure.members.values() if not member.is_bar]
    sizes = {_size(member) for member in bending}
    # An I from b and h is a result of the working.
    is_given = not any(member.properties.rectangle for member in bending)
    if len(sizes) < 2 or len(bending) > _MOST_LABELLED or not is_given:
        return
    are_ratios = all(_SMALLEST_RATIO <= size <= _LARGEST_RATIO for _, size in sizes) and not any(
        member.properties.inertia_is_real for member in bending
    )
    for member in bending:
        symbol, size = _size(member)
        if are_ratios:
            text = symbol if size == 1 else sheet.show(size) + symbol
        else:
            text = f"{symbol} = {sheet.show(size, INERTIA if symbol == 'I' else RIGIDITY)}"
        side = DOWN if member.cos else RIGHT
        add_member_label(figure, member, text, side, "given", 1.9)


def _size(member: Member) -> tuple[str, float]:
    given = member.properties
    return ("EI", float(given.rigidity)) if given.rigidity else ("I", float(given.inertia or 1))
