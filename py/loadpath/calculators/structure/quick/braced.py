"""The `braced-truss` kind: a girder or a tower with crossed diagonals in every panel."""

from dataclasses import replace
from itertools import accumulate, pairwise

from loadpath.calculators.structure import calculator
from loadpath.calculators.structure.quick.draft import Draft, plain
from loadpath.calculators.structure.quick.load_rows import DIRECTION, FORCE_SIZE, force
from loadpath.calculators.structure.quick.truss import JOINT
from loadpath.problem.common import COMMON
from loadpath.problem.errors import Json
from loadpath.problem.fields import NOT_NEGATIVE, POSITIVE, Choice, Count, Option, Quantity, Series
from loadpath.problem.forms import Form, Given, Group, Rows, Section
from loadpath.problem.units import FORCE, LENGTH
from loadpath.working.sheet import Sheet
from loadpath.writeup import form
from loadpath.writeup.reading import known_name

_MOST_PANELS = 40
_MOST_SLENDER = 1e3
_GIRDER, _TOWER = {"shape": ["girder"]}, {"shape": ["tower"]}
_METHODS = ("tension-diagonals", "shared-diagonals", "symmetry", "stiffness")

SHAPE = Choice(
    "shape",
    "Truss",
    options=[Option("girder", "Girder"), Option("tower", "Tower")],
    default="girder",
)
PANELS = Count("panels", "Panels", 1, _MOST_PANELS)
PANEL_LENGTH = Series(
    "panel_length",
    "Panel length",
    LENGTH,
    POSITIVE,
    when=_GIRDER,
    help="One value, or one for each panel from the left.",
)
DEPTH = Series(
    "depth", "Depth", LENGTH, POSITIVE, when=_GIRDER, help="One value, or one for each panel point."
)
PIN_AT = Count("pin_at", "Pin at point", 0, _MOST_PANELS, when=_GIRDER, help="0 is the left end.")
ROLLER_AT = Count(
    "roller_at", "Roller at point", 0, _MOST_PANELS, when=_GIRDER, help="Blank is the right end."
)
PANEL_HEIGHT = Series(
    "panel_height",
    "Panel height",
    LENGTH,
    POSITIVE,
    when=_TOWER,
    help="One value, or one for each panel from the base.",
)
BASE_WIDTH = Quantity("base_width", "Base width", LENGTH, POSITIVE, when=_TOWER)
TOP_WIDTH = Quantity("top_width", "Top width", LENGTH, POSITIVE, when=_TOWER, help="If it tapers.")
BASE = Choice(
    "base",
    "Base",
    options=[Option("pins", "Two pins"), Option("pin-roller", "Pin, roller and strut")],
    default="pins",
    when=_TOWER,
)
STRUTS = Choice(
    "struts",
    "Struts",
    options=[Option("all", "Between all panels"), Option("ends", "At the ends only")],
    default="all",
)
LATERAL = Series(
    "lateral_loads",
    "Lateral loads",
    FORCE,
    when=_TOWER,
    help="To the right, on the left leg. One value, or one for each level above the base, upward.",
)
VERTICAL = Series(
    "vertical_loads",
    "Vertical loads",
    FORCE,
    NOT_NEGATIVE,
    when=_TOWER,
    help="Downward, on each leg. One value, or one for each level above the base, upward.",
)
LOADS = Rows(
    "loads",
    "Loads at single joints",
    row=Group("", "Load", [replace(JOINT, help="As in the sketch."), FORCE_SIZE, DIRECTION]),
    noun="load",
)
METHOD = replace(
    calculator.METHOD,
    options=[o for name in _METHODS for o in calculator.METHOD.options if o.value == name],
    default=_METHODS[0],
)
_SECTION = [form.MODULUS, replace(form.SECTION_AREA, help="")]
_GIRDER_FIELDS = (PANEL_LENGTH, DEPTH, PIN_AT, ROLLER_AT)
_TOWER_FIELDS = (PANEL_HEIGHT, BASE_WIDTH, TOP_WIDTH, BASE)

FORM = Form(
    Section("Shape", [SHAPE, PANELS, *_GIRDER_FIELDS, *_TOWER_FIELDS, STRUTS]),
    Section("Loading", [LATERAL, VERTICAL, LOADS]),
    Section("Analysis", [METHOD]),
    Section("Section and material", _SECTION, folded=True),
    *COMMON,
)


class _BracedDraft(Draft):
    def problem(self, given: Given) -> Json:
        """The default method here is not that of the full form, so it is always written."""
        return super().problem(given) | {METHOD.key: given[METHOD]}


def work(given: Given, sheet: Sheet) -> None:
    draft = _BracedDraft()
    draft.defaults = {"type": "truss"} | given.as_typed(_SECTION)
    levels = (_tower if given[SHAPE] == "tower" else _girder)(given, draft)
    for (a, b), (c, d) in pairwise(levels):
        for start, end in ((a, c), (b, d), (a, d), (b, c)):
            draft.member(start, end)
    for index, level in enumerate(levels):
        grounded = all(draft.supports.get(joint) == "pin" for joint in level)
        if not grounded and (given[STRUTS] == "all" or index in (0, len(levels) - 1)):
            draft.member(*level)
    for row in given.get(LOADS) or ():
        joint = known_name(draft.nodes, row[JOINT], "joint", row.path(JOINT))
        draft.loads.append({"node": joint} | force(row[FORCE_SIZE], row[DIRECTION]))
    draft.solve(given, sheet)


def _girder(given: Given, draft: Draft) -> list[tuple[str, str]]:
    panels = given[PANELS]
    lengths = given.each(PANEL_LENGTH, panels, "panel")
    depths = given.each(DEPTH, panels + 1, "panel point")
    _check_proportions(given, DEPTH, [*lengths, *depths])
    pin, roller = given.get(PIN_AT) or 0, given.get(ROLLER_AT)
    roller = panels if roller is None else roller
    for declared, point in ((PIN_AT, pin), (ROLLER_AT, roller)):
        if point > panels:
            raise given.error(declared, f"The panel points run from 0 to {panels}.")
    if pin == roller:
        raise given.error(ROLLER_AT, "Put the pin and the roller at different points.")
    draft.supports = {f"L{pin}": "pin", f"L{roller}": "roller"}
    return [
        (draft.node(f"L{i}", x, 0), draft.node(f"U{i}", x, depth))
        for i, (x, depth) in enumerate(zip(accumulate(lengths, initial=0.0), depths, strict=True))
    ]


def _tower(given: Given, draft: Draft) -> list[tuple[str, str]]:
    panels, base = given[PANELS], given[BASE_WIDTH]
    heights, top = given.each(PANEL_HEIGHT, panels, "panel"), given.get(TOP_WIDTH) or base
    _check_proportions(given, PANEL_HEIGHT, [*heights, base, top])
    levels = []
    for i, y in enumerate(accumulate(heights, initial=0.0)):
        inset = (base - top) / 2 * y / sum(heights)
        levels.append((draft.node(f"L{i}", inset, y), draft.node(f"R{i}", base - inset, y)))
    draft.supports = {"L0": "pin", "R0": "pin" if given[BASE] == "pins" else "roller"}
    for declared, key, sign, legs in ((LATERAL, "fx", 1, 1), (VERTICAL, "fy", -1, 2)):
        if declared in given:
            for level, size in zip(levels[1:], given.each(declared, panels, "level"), strict=True):
                draft.loads += [{"node": j, key: plain(sign * size)} for j in level[:legs] if size]
    return levels


def _check_proportions(given: Given, blamed: Series, sizes: list[float]) -> None:
    if max(sizes) > _MOST_SLENDER * min(sizes):
        raise given.error(blamed, "The panels are out of all proportion. Check the units.")
