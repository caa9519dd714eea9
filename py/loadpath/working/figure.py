"""Figures as data. Points are in model coordinates; the page picks the scale and places labels."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from copy import copy
from typing import Literal

from loadpath.problem.errors import Json

Point = tuple[float, float]
Side = Literal["left", "right", "above", "below"]
SupportSymbol = Literal[
    "fixed",
    "pin",
    "roller",
    "slider",
    "spring",
    "coil",
    "rotation",
    "shear-release",
    "axial-release",
    "end-roller",
    "end-spring",
]

NOWHERE = (0.0, 0.0)
LEFT, RIGHT, UP, DOWN = (-1.0, 0.0), (1.0, 0.0), (0.0, 1.0), (0.0, -1.0)


class Figure:
    """`height` (px) stretches the drawing to fill that height, so it is not to scale.

    `description` is what a screen reader says; `key` is printed under the figure.
    """

    def __init__(
        self, name: str, title: str, description: str, key: str = "", height: float | None = None
    ) -> None:
        self.items: list[Json] = []
        self.heading: Json = {
            "id": name,
            "title": title,
            "description": description,
            "key": key,
            "height": height,
        }

    def without_findings(self) -> "Figure":
        bare = copy(self)
        bare.items = [item for item in self.items if "found" not in item]
        return bare

    @contextmanager
    def findings(self) -> Iterator[None]:
        """What is drawn inside was worked out, and is left off a sketch of the problem alone."""
        start = len(self.items)
        yield
        for item in self.items[start:]:
            item["found"] = True

    def arrange(
        self,
        spacing: float | None,
        tallest: float,
        margin: float | None = None,
        across: Point | None = None,
    ) -> None:
        """Loads and diagrams are kept small enough for members that are `spacing` apart.

        `tallest` is in px. Figures line up if they have one side `margin` (px) and one range of x,
        which is given as `across` where it is more than that of the drawing.
        """
        self.heading |= {"spacing": spacing, "tallest": tallest, "margin": margin}
        if across:
            self.heading["across"] = _plain(across)

    def segments(self, pairs: Iterable[tuple[Point, Point]], style: str = "member") -> None:
        if points := [[float(x), float(y)] for pair in pairs for x, y in pair]:
            self.items.append({"type": "segments", "points": points, "style": style})

    def support(self, at: Point, symbol: SupportSymbol, ground: Point = DOWN) -> None:
        """`ground` is the direction in which the ground lies, or a released end's member."""
        self.items.append(
            {"type": "support", "at": _plain(at), "symbol": symbol, "ground": _plain(ground)}
        )

    def hinge(self, at: Point, inside: Point = NOWHERE, style: str = "hinge") -> None:
        """An open circle on the point, or just beside it in the direction `inside`."""
        self.items.append(
            {"type": "hinge", "at": _plain(at), "inside": _plain(inside), "style": style}
        )

    def couple(
        self, at: Point, anticlockwise: bool, text: str, style: str = "load", toward: Point = UP
    ) -> None:
        """A curved arrow about `at`, with its middle on the side `toward`."""
        self.items.append(
            {
                "type": "couple",
                "at": _plain(at),
                "anticlockwise": anticlockwise,
                "text": text,
                "style": style,
                "toward": _plain(toward),
            }
        )

    def line(self, points: Sequence[Point], style: str = "member") -> None:
        self.items.append({"type": "line", "points": [_plain(p) for p in points], "style": style})

    def area(self, points: Sequence[Point], style: str) -> None:
        self.items.append({"type": "area", "points": [_plain(p) for p in points], "style": style})

    def ground(self, start: Point, end: Point) -> None:
        self.items.append({"type": "ground", "from": _plain(start), "to": _plain(end)})

    def arrow(
        self,
        at: Point,
        direction: Point,
        text: str,
        size: float = 1,
        style: str = "load",
        pulls: bool = False,
        priority: float = 2,
        offset: Point = NOWHERE,
        beside: Point | None = None,
    ) -> None:
        """A force with its head at `at`, or its tail if it `pulls`. `size` 1 is a full arrow.

        `offset` (px, y up) moves it clear of a symbol. The text stands `beside` it, or at its end.
        """
        self.items.append(
            {
                "type": "arrow",
                "at": _plain(at),
                "direction": _plain(direction),
                "text": text,
                "size": float(size),
                "style": style,
                "pulls": pulls,
                "offset": _plain(offset),
                "priority": float(priority),
            }
            | ({"beside": _plain(beside)} if beside else {})
        )

    def spread(
        self,
        start: Point,
        end: Point,
        direction: Point,
        sizes: tuple[float, float],
        texts: Sequence[str],
        pulls: bool = False,
        tier: int = 0,
        bulge: float = 0.0,
    ) -> None:
        """A distributed load, stacked on `tier` others. Texts are spaced along it."""
        self.items.append(
            {
                "type": "spread",
                "from": _plain(start),
                "to": _plain(end),
                "direction": _plain(direction),
                "sizes": _plain(sizes),
                "texts": list(texts),
                "tier": tier,
                "pulls": pulls,
            }
            | ({"bulge": float(bulge)} if bulge else {})
        )

    def dimension(self, start: Point, end: Point, side: Side, text: str) -> None:
        """Drawn clear of everything else on that side, other dimensions included."""
        self.items.append(
            {
                "type": "dimension",
                "from": _plain(start),
                "to": _plain(end),
                "side": side,
                "text": text,
            }
        )

    def label(
        self, at: Point, text: str, toward: Point = UP, style: str = "value", priority: float = 1
    ) -> None:
        """Where labels crowd, those of lower priority are left out until the student zooms."""
        self.items.append(
            {
                "type": "label",
                "at": _plain(at),
                "text": text,
                "toward": _plain(toward),
                "style": style,
                "priority": float(priority),
            }
        )


def _plain(pair: Point) -> list[float]:
    """Geometry is drawn and never printed, so it need not remember what it came from."""
    return [float(pair[0]), float(pair[1])]
