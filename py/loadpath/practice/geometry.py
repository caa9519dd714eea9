"""New lengths for a problem, with each load, hinge and section still in its place along them."""

import math
from bisect import bisect_right
from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise
from typing import Any

from loadpath.practice.inputs import Input
from loadpath.practice.tidy import Dice, on_grid, plain, redrawn, tidy_numbers
from loadpath.problem.quantities import read_quantity
from loadpath.problem.units import LENGTH
from loadpath.working.sheet import Sheet

Lengths = Callable[[Input], float]

_SPREAD, _SCALE_SPREAD = (0.74, 1.41), (0.6, 1.55)
# Distances along something else.
_PLACES = {"at", "from", "to", "over", "hinges", "hinge_at", "sections", "points_at", "stations"}
_PLACES |= {"abutment"}
# Lengths that fit the others only in proportion: a span is a whole number of hanger spacings.
_IN_PROPORTION = {"hanger_spacing", "spacing", "brace_run", "stations", "stringers"}
# Lengths that fit whatever the others are.
_FREE = {"depth", "beam_span", "spacings", "backstays"}
# What lies end to end along a beam, in order.
_ALONG = ("left_overhang", "spans", "span", "right_overhang")
_MOST_MODULES = 60


def new_lengths(sheet: Sheet, lengths: Sequence[Input], dice: Dice) -> Lengths:
    """Each length is drawn afresh where it can be. Otherwise the shape is kept, at another size."""
    fixed_shape = any(not _IN_PROPORTION.isdisjoint(length.keys) for length in lengths)
    if not fixed_shape and not any(length.keys == ("length",) for length in lengths):
        layout = _Layout(sheet, lengths, dice)
        if layout.holds(lengths):
            return layout.moved
    return scaled_lengths(sheet, lengths, dice)


def scaled_lengths(_: Sheet, lengths: Sequence[Input], dice: Dice) -> Lengths:
    """A similar shape, which keeps slopes such as 3 in 4 and joints that are in line."""
    free = [length for length in lengths if not _FREE.isdisjoint(length.keys)]
    sizes = redrawn((length.value for length in free), _SPREAD, dice)
    fitted = [abs(length.value) for length in lengths if length not in free]
    module = _module(fitted)
    new = dice.pick(_tidiest_modules(module, fitted)) if module else 0
    factor = dice.pick((0.8, 1, 1.2, 1.5))

    def scaled(length: Input) -> float:
        if length in free:
            return math.copysign(sizes[plain(abs(length.value))], length.value)
        return round(length.value / module) * new if module else length.value * factor

    return scaled


def _tidiest_modules(module: float, sizes: list[float]) -> list[float]:
    """Those that leave every length with three figures at most, if any do."""
    counts = {round(size / module) for size in sizes}
    near = tidy_numbers(module, _SCALE_SPREAD)
    tidy = [new for new in near if all(float(f"{n * new:.3g}") == plain(n * new) for n in counts)]
    return tidy or near


def _module(sizes: list[float]) -> float:
    """The longest length of which each of these is a whole number, or 0."""
    least = min(filter(None, sizes), default=0)
    for parts in range(1, _MOST_MODULES if least else 0):
        counts = (size * parts / least for size in sizes)
        if all(abs(count - round(count)) < 1e-6 for count in counts):
            return plain(least / parts)
    return 0


class _Ruler:
    """Old and new marks along a line. A place between two marks keeps its share of the way."""

    def __init__(self, old: Sequence[float], sizes: dict[float, float]) -> None:
        self._old = old
        gaps = (sizes[plain(end - start)] for start, end in pairwise(old))
        new = list(accumulate(gaps, initial=0.0))
        origin = new[old.index(0)] if 0 in old else 0
        self._new = [mark - origin for mark in new]

    def __call__(self, place: float) -> float:
        if len(self._old) < 2:
            return place
        index = bisect_right(self._old, place, 1, len(self._old) - 1)
        start, end = self._new[index - 1 : index + 1]
        share = (place - self._old[index - 1]) / (self._old[index] - self._old[index - 1])
        return start + _along(share, end - start)


def _along(share: float, length: float) -> float:
    """Measured from the nearer end, so that mirrored places stay so."""
    share = round(share, 7)
    if share in (0, 0.5, 1):
        return share * length
    if share < 0.5:
        return on_grid(share * length, length)
    return length - on_grid(round(1 - share, 7) * length, length)


class _Layout:
    """Spans end to end, or nodes on a square grid, with every gap drawn afresh."""

    def __init__(self, sheet: Sheet, lengths: Sequence[Input], dice: Dice) -> None:
        self._units = sheet.units
        self._structure: Any = sheet.problem.get("structure") or sheet.problem
        self._spans = [length.value for length in lengths if length.keys == ("spans",)]
        nodes = [length for length in lengths if length.key == "nodes"]
        axes = [sorted({node.value for node in nodes if node.entry == axis}) for axis in (0, 1)]
        along = [each.value for key in _ALONG for each in lengths if each.keys == (key,)]
        marks = list(accumulate(filter(None, along), initial=0.0))
        gaps = [end - start for line in (*axes, marks) for start, end in pairwise(line)]
        sizes = [each.value for each in lengths if each.key not in {*_PLACES, "nodes"}]
        self._sizes = redrawn(gaps + sizes, _SPREAD if len(lengths) > 1 else _SCALE_SPREAD, dice)
        self._axes = [_Ruler(axis, self._sizes) for axis in axes]
        self._beam = _Ruler(marks, self._sizes) if along else None

    def holds(self, lengths: Sequence[Input]) -> bool:
        is_plane = all(length.entry < 2 for length in lengths if length.key == "nodes")
        if not is_plane:
            return False
        members = self._structure.get("members")
        if isinstance(members, dict) and not all(self._member(name) for name in members):
            return False
        return all(self._place(length) is not None for length in lengths if length.key in _PLACES)

    def moved(self, length: Input) -> float:
        if length.key == "nodes":
            return self._axes[length.entry](length.value)
        if length.key in _PLACES:
            return self._place(length) or 0
        return math.copysign(self._sizes[plain(abs(length.value))], length.value)

    def _place(self, place: Input) -> float | None:
        span = place.row.get("span") if len(place.keys) > 1 else None
        if "member" in place.row:
            stretch = self._member(place.row["member"])
        elif isinstance(span, int) and span <= len(self._spans):
            stretch = self._spans[span - 1], self._sizes[plain(self._spans[span - 1])]
        else:
            return self._beam(place.value) if self._beam and span is None else None
        return stretch and _along(place.value / stretch[0], stretch[1])

    def _member(self, name: object) -> tuple[float, float] | None:
        """Its old and new lengths; None unless it is level or upright."""
        try:
            member = self._structure["members"][name]
            ends = [self._structure["nodes"][member[end]] for end in ("from", "to")]
        except (KeyError, TypeError):
            return None
        runs = [
            (abs(end - start), abs(ruler(end) - ruler(start)))
            for ruler, typed in zip(self._axes, zip(*ends, strict=True), strict=True)
            for start, end in [[read_quantity(each, LENGTH, self._units) for each in typed]]
            if start != end
        ]
        return runs[0] if len(runs) == 1 else None
