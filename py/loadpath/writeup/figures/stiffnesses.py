"""The stiffnesses that a problem gives, written on its sketch."""

from collections.abc import Iterable

from loadpath.mechanics.model import PLAIN, Member, Structure
from loadpath.problem.exact import untraced
from loadpath.problem.units import INERTIA, LENGTH, LINE_LOAD, MOMENT, RIGIDITY
from loadpath.working.figure import DOWN, RIGHT, Figure
from loadpath.working.sheet import Sheet
from loadpath.writeup.figures.parts import add_member_label
from loadpath.writeup.figures.placing import underside

_MOST_LABELLED = 12
_LARGEST_RATIO = 20
_SMALLEST_RATIO = 1 / _LARGEST_RATIO


def add_springs_and_notes(figure: Figure, sheet: Sheet, structure: Structure) -> None:
    for support in structure.supports.values():
        for restraint in support.restraints:
            if restraint.stiffness:
                turns = restraint.is_moment
                rate = sheet.show(untraced(restraint.stiffness), MOMENT if turns else LINE_LOAD)
                figure.label(support.node.point, f"k = {rate}" + "/rad" * turns, DOWN, "given", 2)
    add_notes(figure, sheet, structure)


def add_sizes(figure: Figure, sheet: Sheet, structure: Structure) -> None:
    """Of the members that bend, if they are not all alike."""
    bending = [
        m for m in structure.members.values() if not (m.is_bar or m.is_rigid or m.special.taper)
    ]
    sizes = {_size(member) for member in bending}
    # An I from b and h is a result of the working.
    is_given = not any(member.properties.rectangle for member in bending)
    is_beside_taper = any(member.special.taper for member in structure.members.values())
    if len(sizes) < 2 - is_beside_taper or len(bending) > _MOST_LABELLED or not is_given:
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
    return (
        ("EI", untraced(given.rigidity)) if given.rigidity else ("I", untraced(given.inertia or 1))
    )


def add_notes(figure: Figure, sheet: Sheet, structure: Structure) -> None:
    for member in structure.members.values():
        if member.special is not PLAIN or member.is_rigid or member.properties.is_inextensible:
            for share, text in _notes(sheet, member):
                add_member_label(figure, member, text, underside(member), "given", 1.9, share)
    for support in structure.supports.values():
        if support.pushes:
            figure.label(support.node.point, "can lift off", DOWN, "given", 1.9)
        elif support.kind == "rotation":
            figure.label(support.node.point, "θ = 0", DOWN, "given", 1.9)


def _notes(sheet: Sheet, member: Member) -> Iterable[tuple[float, str]]:
    special = member.special
    if member.is_rigid or (member.is_bar and member.properties.is_inextensible):
        yield 0.5, "rigid"
    if special.only:
        yield 0.28, f"{'tension' if special.only > 0 else 'compression'} only"
    for end, spring in enumerate(special.springs):
        if spring:
            yield (0.2, 0.8)[end], f"k = {sheet.show(untraced(spring), MOMENT)}/rad"
    if taper := special.taper:
        symbol, unit = ("h", LENGTH) if taper.power > 1 else ("EI", RIGIDITY)
        sizes = [
            size
            for size, after in zip(taper.sizes, [*taper.sizes[1:], 0], strict=True)
            if size != after
        ]
        texts = [*map(sheet.show, sizes[:-1]), sheet.show(sizes[-1], unit)]
        yield 0.5, f"{symbol} = {' to '.join(texts)}"
