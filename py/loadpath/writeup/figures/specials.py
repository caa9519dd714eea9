"""The symbols of tapered members, and of released and semi-rigid ends."""

from collections.abc import Iterable

from loadpath.mechanics.model import PLAIN, Member
from loadpath.working.figure import Figure, SupportSymbol
from loadpath.writeup.figures.placing import inward

_SLIDES: dict[str, SupportSymbol] = {"v": "shear-release", "n": "axial-release"}
# The deepest section is drawn this share of the structure's size.
_DRAWN_DEPTH = 0.05


def add_outlines(figure: Figure, members: Iterable[Member], size: float) -> None:
    """A tapered member's depth, on both sides of its axis and not to scale."""
    for member in members:
        if member.special is not PLAIN and (taper := member.special.taper):
            half = min(_DRAWN_DEPTH * size, member.length / 5) / max(taper.sizes) / 2
            faces = [
                [
                    (x - side * half * depth * member.sin, y + side * half * depth * member.cos)
                    for (x, y), depth in zip(
                        map(member.point, taper.places), taper.sizes, strict=True
                    )
                ][::side]
                for side in (1, -1)
            ]
            figure.area(faces[0] + faces[1], "taper")


def add_end_symbols(figure: Figure, member: Member) -> None:
    special = member.special
    for end, node in enumerate(member.ends):
        if slide := special.slides[end]:
            rolls = slide == "v" and member.hinged[end]
            symbol = "end-roller" if rolls else _SLIDES[slide]
            figure.support(node.point, symbol, inward(member, end))
        elif special.springs[end]:
            figure.support(node.point, "end-spring", inward(member, end))
