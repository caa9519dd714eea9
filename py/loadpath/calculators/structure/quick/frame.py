"""The `frame` kind: bays and storeys, under a flat or gabled roof."""

from itertools import accumulate, pairwise

from loadpath.calculators.structure.quick import stiffness
from loadpath.calculators.structure.quick.draft import Draft, letters, plain, quick_form
from loadpath.calculators.structure.quick.load_rows import (
    SAME_PLACE,
    Run,
    force,
    load_rows,
    numbered,
)
from loadpath.problem.errors import Json, ProblemError
from loadpath.problem.fields import NOT_NEGATIVE, POSITIVE, Choice, Count, Option, Quantity, Series
from loadpath.problem.forms import Given, Group, Rows, Section
from loadpath.problem.limits import MAX_MEMBERS
from loadpath.problem.stiffness import RIGID, Stiffnesses
from loadpath.problem.units import FORCE, LENGTH, LINE_LOAD, MOMENT, NUMBER
from loadpath.working.sheet import Sheet
from loadpath.writeup import form

_BASES = form.SUPPORT_TYPE.options[:3]
_LATERAL_CASE = "W"

BAYS = Series("bays", "Bay widths", LENGTH, POSITIVE, help="From left to right: 6, 4 or 3@5.")
STOREYS = Series("storeys", "Storey heights", LENGTH, POSITIVE, help="From the ground up.")
BASE = Choice("base", "Bases", options=_BASES, default="fixed")
RISE = Quantity("rise", "Gable rise", LENGTH, NOT_NEGATIVE, help="Above the eaves.")
CROWN = Choice(
    "crown",
    "Middle of the roof",
    options=[Option("rigid", "Rigid"), Option("hinge", "Hinged")],
    default="rigid",
)
LINE = Count("line", "Column number", help="From the left.")
OWN_BASE = Choice("base", "Base", options=_BASES, blank="As the others")
HEIGHT = Quantity("height", "Height to floor 1", LENGTH, POSITIVE)
LEGS = Rows("legs", "Legs that differ", row=Group("", "Leg", [LINE, OWN_BASE, HEIGHT]), noun="leg")

FLOOR = Count("floor", "Only on floor", rare=True)
BAY = Count("bay", "Only in bay", rare=True)
LOADS = load_rows(
    "Girder loads",
    [FLOOR, BAY],
    "Distances and vertical loads are measured on plan, from the left of the frame, or of the bay "
    "if you give its number.",
)
LATERAL = Series(
    "lateral",
    "Sideways force at each floor",
    FORCE,
    NOT_NEGATIVE,
    help="One for all, or one each from floor 1 up. Case W.",
)
TOWARDS = Choice(
    "towards",
    "Sideways loads act",
    options=[Option("right", "To the right"), Option("left", "To the left")],
    default="right",
    rare=True,
)
WINDWARD = Series(
    "windward", "On the windward columns", LINE_LOAD, NOT_NEGATIVE, help="By storey. Case W."
)
LEEWARD = Series(
    "leeward", "On the leeward columns", LINE_LOAD, NOT_NEGATIVE, help="Suction, acting downwind."
)
COLUMN_I = Stiffnesses(
    "column_I",
    "Relative I of the columns",
    NUMBER,
    POSITIVE,
    default=1,
    help="One for all, or one each from left to right.",
)
GIRDER_I = Stiffnesses(
    "girder_I",
    "Relative I of the girders",
    NUMBER,
    POSITIVE,
    default=1,
    help="One for all, or one for each bay. You may write rigid.",
)
JOINT_SPRING = form.PerRadian(
    "joint_spring",
    "Spring at each girder end, per radian",
    MOMENT,
    POSITIVE,
    help="For semi-rigid joints.",
)

COLUMN_MP = stiffness.plastic_moments("column_Mp", "Plastic moment of the columns", "column")
GIRDER_MP = stiffness.plastic_moments("girder_Mp", "Plastic moment of the girders", "bay")

FORM = quick_form(
    Section("Frame", [BAYS, STOREYS, BASE]),
    Section("Loading", [LOADS, LATERAL, TOWARDS]),
    Section("Gable, hinge and unequal legs", [RISE, CROWN, LEGS], folded=True),
    Section("Wind on the columns", [WINDWARD, LEEWARD], folded=True),
    Section("Sections", [COLUMN_I, GIRDER_I, *stiffness.ITEMS, JOINT_SPRING], folded=True),
    strengths=[COLUMN_MP, GIRDER_MP],
)


def work(given: Given, sheet: Sheet) -> None:
    frame = _Frame(given, sheet)
    for row in given.get(LOADS) or ():
        floors = frame.floors
        if FLOOR in row:
            floors = [floors[numbered(row, FLOOR, len(floors), "floor")]]
        for floor in floors:
            floor.load(row, BAY, "frame")
    if not any(loads in given for loads in (LATERAL, WINDWARD, LEEWARD)):
        sheet.warn_unused(given, [TOWARDS], "there is no sideways load")
    frame.load_sideways()
    frame.draft.solve(given, sheet)


class _Frame:
    """A place is (level, position): even positions are column lines, odd ones are crowns."""

    def __init__(self, given: Given, sheet: Sheet) -> None:
        self._given, self.draft = given, Draft()
        bays, self._top = len(given[BAYS]), len(given[STOREYS])
        _check_size(given)
        columns = given.each(COLUMN_I, bays + 1, "column")
        girders = given.each(GIRDER_I, bays, "bay")
        reference = stiffness.Reference(given, columns + girders, sheet)
        self.draft.defaults = reference.defaults
        self._lines = list(accumulate(given[BAYS], initial=0.0))
        self._names = self._add_nodes()
        self._columns: dict[tuple[int, int], str] = {}
        self.floors: list[Run] = []
        if (COLUMN_MP in given) != (GIRDER_MP in given):
            missing = GIRDER_MP if COLUMN_MP in given else COLUMN_MP
            raise given.error(
                missing,
                "Give the plastic moments of both the columns and the girders, or of neither.",
            )
        posts, beams = (
            [
                reference.section(ratio) | own
                for ratio, own in zip(
                    ratios, stiffness.strengths(declared, given, len(ratios), noun), strict=True
                )
            ]
            for ratios, declared, noun in (
                (columns, COLUMN_MP, "column"),
                (girders, GIRDER_MP, "bay"),
            )
        )
        for level in range(1, self._top + 1):
            self._add_storey(level, posts, beams)

    def _add_nodes(self) -> dict[tuple[int, int], str]:
        given, lines, legs = self._given, self._lines, self._legs()
        heights = list(accumulate(given[STOREYS], initial=0.0))
        points = {
            (level, 2 * line): (x, y)
            for level, y in enumerate(heights)
            for line, x in enumerate(lines)
        }
        for line, leg in legs.items():
            points[0, 2 * line] = (lines[line], heights[1] - (leg.get(HEIGHT) or heights[1]))
        rise, hinged = given.get(RISE) or 0.0, given[CROWN] == "hinge"
        for bay, (left, right) in enumerate(pairwise(lines) if rise or hinged else ()):
            points[self._top, 2 * bay + 1] = ((left + right) / 2, heights[-1] + rise)
        order = sorted(points)
        if len(lines) == 2:
            # A single bay is lettered up one leg and down the other.
            order.sort(key=lambda place: (place[1], -place[0] if place[1] else place[0]))
        names = {
            place: self.draft.node(letter, *points[place])
            for place, letter in zip(order, letters(), strict=False)
        }
        self.draft.hinges = [name for place, name in names.items() if hinged and place[1] % 2]
        for line in range(len(lines)):
            own = legs[line].get(OWN_BASE) if line in legs else None
            self.draft.supports[names[0, 2 * line]] = own or given[BASE]
        return names

    def _legs(self) -> dict[int, Given]:
        legs = {}
        for row in self._given.get(LEGS) or ():
            line = numbered(row, LINE, len(self._lines), "column")
            if line in legs:
                raise row.error(LINE, "This column is already in the list.")
            if HEIGHT in row and row[HEIGHT] <= SAME_PLACE * self._lines[-1]:
                raise row.error(HEIGHT, "This is too short beside the rest. Check its units.")
            legs[line] = row
        return legs

    def _add_storey(self, level: int, columns: list[Json], girders: list[Json]) -> None:
        names, members = self._names, []
        for line, section in enumerate(columns):
            foot, head = names[level - 1, 2 * line], names[level, 2 * line]
            self._columns[level, line] = self.draft.member(foot, head, section)
        positions = [at for at in range(2 * len(columns)) if (level, at) in names]
        for left, right in pairwise(positions):
            ends = names[level, left], names[level, right]
            members.append(
                self.draft.member(*ends, girders[left // 2] | self._springs(left, right))
            )
        self.floors.append(Run(self.draft, members, self._lines))

    def _springs(self, left: int, right: int) -> Json:
        """At the columns, and not at a crown."""
        if not (typed := self._given.as_typed([JOINT_SPRING])):
            return {}
        if RIGID in self._given[GIRDER_I]:
            raise self._given.error(
                JOINT_SPRING, "A rigid girder cannot have semi-rigid ends here."
            )
        ends = [end for end, at in (("from", left), ("to", right)) if not at % 2]
        return {form.END_SPRINGS.key: dict.fromkeys(ends, typed[JOINT_SPRING.key])}

    def load_sideways(self) -> None:
        given, towards = self._given, self._given[TOWARDS]
        sign = 1 if towards == "right" else -1
        windward, leeward = (0, len(self._lines) - 1)[::sign]
        loads: list[Json] = []
        for declared, line in ((LATERAL, windward), (WINDWARD, windward), (LEEWARD, leeward)):
            sizes = given.each(declared, self._top, "storey") if declared in given else []
            for level, size in enumerate(sizes, 1):
                if size and declared is LATERAL:
                    loads.append({"node": self._names[level, 2 * line]} | force(size, towards))
                elif size:
                    column = self._columns[level, line]
                    loads.append({"member": column, "w": plain(sign * size), "direction": "x"})
        self.draft.loads += [load | {"case": _LATERAL_CASE} for load in loads]


def _check_size(given: Given) -> None:
    bays, storeys = given[BAYS], given[STOREYS]
    if len(storeys) * (2 * len(bays) + 1) + len(bays) > MAX_MEMBERS:
        message = f"A frame may have up to {MAX_MEMBERS} members. Use fewer storeys or bays."
        raise ProblemError(message, given.path(STOREYS), "too-large")
    for declared in (BAYS, STOREYS):
        if min(given[declared]) <= SAME_PLACE * max(sum(bays), sum(storeys)):
            raise given.error(declared, "This is too short beside the rest. Check the units.")
