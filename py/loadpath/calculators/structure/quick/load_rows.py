"""Loads given by size and direction, and laid along a run of members by level distance."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from loadpath.calculators.structure.quick.draft import Draft, plain
from loadpath.problem.errors import Json
from loadpath.problem.exact import hypot
from loadpath.problem.fields import NOT_NEGATIVE, Choice, Count, Option, Quantity
from loadpath.problem.forms import Given, Group, Rows
from loadpath.problem.positions import at_place
from loadpath.problem.units import FORCE, LENGTH, LINE_LOAD, MOMENT
from loadpath.writeup import form

# Two places closer than this share of the whole length are one place.
SAME_PLACE = 1e-6

_SPREAD = {"type": ["uniform", "varying", "parabolic"]}
_CHANGING = {"type": ["varying", "parabolic"]}
_AXES = {"down": ("y", -1), "up": ("y", 1), "right": ("x", 1), "left": ("x", -1)}

TYPE = Choice(
    "type",
    "Load",
    options=[
        Option(name, name.title())
        for name in ("uniform", "point", "varying", "parabolic", "couple")
    ],
    default="uniform",
)
FORCE_SIZE = Quantity("p", "Force", FORCE, NOT_NEGATIVE, symbol="P")
DIRECTION = Choice(
    "direction",
    "Direction",
    options=[Option(way, way.title()) for way in _AXES],
    default="down",
    rare=True,
)
CASE = replace(form.LOAD_CASE, help="", default="D", rare=True)
_INTENSITY = Quantity(
    "w", "Intensity", LINE_LOAD, NOT_NEGATIVE, symbol="w", when={"type": ["uniform"]}
)
_END_INTENSITIES = [
    Quantity(key, label, LINE_LOAD, NOT_NEGATIVE, symbol=symbol, when=_CHANGING)
    for key, label, symbol in (("w1", "At its start", "w‹1›"), ("w2", "At its end", "w‹2›"))
]
_MIDDLE = Quantity(
    "w_mid", "At its middle", LINE_LOAD, NOT_NEGATIVE, symbol="w‹m›", when={"type": ["parabolic"]}
)
_COUPLE = Quantity("m", "Couple", MOMENT, NOT_NEGATIVE, symbol="M", when={"type": ["couple"]})
_SENSE = Choice(
    "sense",
    "Direction",
    options=[Option("clockwise", "Clockwise"), Option("anticlockwise", "Anticlockwise")],
    default="clockwise",
    when={"type": ["couple"]},
)
_AT = Quantity("at", "Distance", LENGTH, NOT_NEGATIVE, when={"type": ["point", "couple"]})
_FROM = Quantity("from", "From", LENGTH, NOT_NEGATIVE, when=_SPREAD, rare=True)
_TO = Quantity(
    "to", "To", LENGTH, NOT_NEGATIVE, when=_SPREAD, rare=True, help="Empty means the end."
)


def load_rows(label: str, places: Sequence[Count], advice: str) -> Rows:
    """`places` are the fields that say which span, or which floor and bay."""
    directions = [replace(DIRECTION, when={"type": ["point", *_SPREAD["type"]]}), _SENSE]
    distances = [_AT, _FROM, _TO]
    fields = [
        TYPE,
        replace(FORCE_SIZE, when={"type": ["point"]}),
        _INTENSITY,
        *_END_INTENSITIES,
        _MIDDLE,
        _COUPLE,
        *places,
        # The page sets fields two to a line, and From belongs beside To.
        *([*directions, *distances] if len(places) % 2 else [*distances, *directions]),
        CASE,
    ]
    return Rows("loads", label, row=Group("", "Load", fields), noun="load", help=advice)


def force(size: float, direction: str) -> Json:
    axis, sign = _AXES[direction]
    return {f"f{axis}": plain(sign * size)}


def case_of(row: Given) -> Json:
    return {} if row[CASE] == CASE.default else {"case": row[CASE]}


def numbered(row: Given, declared: Count, most: int, noun: str) -> int:
    """The index, from 0, of the span, floor or support that a row gives by number."""
    if row[declared] > most:
        there = f"is only one {noun}" if most == 1 else f"are only {most} {noun}s"
        raise row.error(declared, f"There {there}.")
    return row[declared] - 1


class Stretch(NamedTuple):
    """The part of a run in which distances are measured; `noun` names it in a message."""

    start: float
    end: float
    noun: str
    # The supports and other nodes, which a rounded distance may mean.
    marks: Sequence[float] = ()

    def place(self, row: Given, declared: Quantity) -> float:
        length = self.end - self.start
        inside = [mark - self.start for mark in self.marks if self.start < mark < self.end]
        distance = at_place(row[declared], [0.0, *inside, length])
        if distance > length * (1 + SAME_PLACE):
            raise row.error(declared, self.too_far(row))
        return self.start + min(distance, length)

    def too_far(self, given: Given) -> str:
        length = f"{self.end - self.start:.6g} {given.place.units.label(LENGTH)}"
        return f"The {self.noun} is {length} long, so give a distance from 0 to that."


class _Part(NamedTuple):
    member: str
    nodes: tuple[str, str]
    start: float
    end: float
    secant: float

    def along(self, x: float) -> float:
        return plain((x - self.start) * self.secant)


class Run:
    """Members end to end, from left to right. `marks` are the x of its supports or columns."""

    def __init__(self, draft: Draft, members: Sequence[str], marks: Sequence[float]) -> None:
        self._draft, self._marks = draft, marks
        self._parts = []
        for name in members:
            nodes = draft.members[name]["from"], draft.members[name]["to"]
            first, last = (draft.nodes[node] for node in nodes)
            secant = hypot(last[0] - first[0], last[1] - first[1]) / (last[0] - first[0])
            self._parts.append(_Part(name, nodes, first[0], last[0], secant))
        self._near = SAME_PLACE * self._parts[-1].end

    def load(self, row: Given, span: Count, whole: str) -> None:
        """On the span that the row names; with none, on the `whole` run."""
        nodes = [part.end for part in self._parts]
        stretch = Stretch(0.0, self._parts[-1].end, whole, nodes)
        if span in row:
            index = numbered(row, span, len(self._marks) - 1, span.key)
            stretch = Stretch(self._marks[index], self._marks[index + 1], span.key, nodes)
        if row[TYPE] in _SPREAD["type"]:
            loads = self._spread(row, stretch)
        else:
            loads = [self._concentrated(row, stretch)]
        self._draft.loads += [load | case_of(row) for load in loads]

    def _concentrated(self, row: Given, stretch: Stretch) -> Json:
        if row[TYPE] == "point":
            size = force(row[FORCE_SIZE], row[DIRECTION])
        else:
            size = {"m": plain(-row[_COUPLE] if row[_SENSE] == "clockwise" else row[_COUPLE])}
        x = stretch.place(row, _AT)
        part = next(part for part in self._parts if x <= part.end + self._near)
        for node, place in zip(part.nodes, (part.start, part.end), strict=True):
            if abs(x - place) <= self._near:
                if "m" in size and node in self._draft.hinges:
                    raise row.error(_AT, "A hinge cannot take a couple. Put it just to one side.")
                return {"node": node} | size
        return {"member": part.member, "at": part.along(x)} | size

    def _spread(self, row: Given, stretch: Stretch) -> list[Json]:
        sizes = [_INTENSITY] * 2 if row[TYPE] == "uniform" else _END_INTENSITIES
        axis, sign = _AXES[row[DIRECTION]]
        first, last = (sign * row[size] for size in sizes)
        start = stretch.place(row, _FROM) if _FROM in row else stretch.start
        end = stretch.place(row, _TO) if _TO in row else stretch.end
        if end - start <= 2 * self._near:
            blamed = _TO if _TO in row else _FROM
            raise row.error(blamed, "The load must end further along than it starts.")
        bulge = sign * row[_MIDDLE] - (first + last) / 2 if row[TYPE] == "parabolic" else 0.0

        def intensity(x: float) -> float:
            swell = 4 * bulge * (x - start) * (end - x) / (end - start)
            return plain((first * (end - x) + last * (x - start) + swell) / (end - start))

        loads = []
        for part in self._parts:
            covered = max(start, part.start), min(end, part.end)
            if covered[1] - covered[0] <= self._near:
                continue
            w = [*map(intensity, covered)]
            load: Json = {"member": part.member, "w": w[0] if first == last and not bulge else w}
            if bulge:
                load["w_mid"] = intensity(sum(covered) / 2)
            if covered[0] - part.start > self._near or part.end - covered[1] > self._near:
                load["over"] = [part.along(x) for x in covered]
            if axis == "x" or part.secant != 1:
                load["direction"] = "x" if axis == "x" else "y-projected"
            loads.append(load)
        return loads
