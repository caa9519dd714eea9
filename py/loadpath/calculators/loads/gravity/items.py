"""The rows of a take-off: their fields, and the load that each one gives."""

from dataclasses import replace
from typing import Any, NamedTuple

from loadpath.codes.asce7_10.gravity import COMPONENTS, FILLS, MATERIALS, Schedule
from loadpath.codes.asce7_10.live import OCCUPANCIES, PARTITION_RULE, partition_load
from loadpath.problem.fields import (
    NOT_NEGATIVE,
    POSITIVE,
    Choice,
    Count,
    Field,
    Option,
    Quantity,
    Text,
    is_blank,
)
from loadpath.problem.forms import Given, Group, Rows
from loadpath.problem.load_cases import standard_case
from loadpath.problem.units import FORCE, LENGTH, LINE_LOAD, PRESSURE, UNIT_WEIGHT, Dimension
from loadpath.working.expression import Expr, Term
from loadpath.working.sheet import Step

_SCHEDULES = {name: table for table in (MATERIALS, FILLS, COMPONENTS) for name in table.entries}
_SOLIDS = ["unit-weight", *MATERIALS.entries, *FILLS.entries]


def options_of(table: Schedule) -> list[Option]:
    return [Option(name, entry.label, table.caption) for name, entry in table.entries.items()]


def _size(key: str, label: str, symbol: str, **when: list[str]) -> Quantity:
    handy = ("mm", "in") if key in ("thickness", "b", "h") else ()
    return Quantity(key, label, LENGTH, POSITIVE, symbol=symbol, handy_units=handy, when=when)


NAME = Text("name", "Name")
TYPE = Choice(
    "type",
    "Item",
    options=[Option(name, name.title()) for name in ("layer", "wall", "member", "live")],
    default="layer",
)
MATERIAL = Choice(
    "material",
    "Made of",
    options=[
        Option("unit-weight", "My own unit weight"),
        Option("pressure", "My own weight per area"),
        Option("line", "My own weight per length"),
        *(option for table in (MATERIALS, FILLS, COMPONENTS) for option in options_of(table)),
    ],
    default="unit-weight",
    when={"type": ["layer", "wall", "member"]},
)
OCCUPANCY = Choice(
    "occupancy",
    "Occupancy",
    options=[
        Option("own", "My own live load"),
        *options_of(OCCUPANCIES),
        Option("partitions", "Office partitions"),
    ],
    default="own",
    when={"type": ["live"]},
)
DENSITY = Quantity(
    "unit_weight",
    "Unit weight",
    UNIT_WEIGHT,
    POSITIVE,
    symbol="γ",
    handy_units=("kN/m³", "pcf"),
    when={"material": ["unit-weight"]},
)
PER_AREA = Quantity(
    "pressure",
    "Weight per area",
    PRESSURE,
    NOT_NEGATIVE,
    symbol="q",
    handy_units=("kPa", "psf"),
    when={"material": ["pressure"]},
)
LIVE = replace(PER_AREA, key="live", label="Live load", when={"occupancy": ["own"]})
PER_LENGTH = Quantity(
    "w", "Weight per length", LINE_LOAD, NOT_NEGATIVE, symbol="w‹0›", when={"material": ["line"]}
)
THICKNESS = _size("thickness", "Thickness", "t", type=["layer", "wall"], material=_SOLIDS)
HEIGHT = _size(
    "height", "Height", "H", type=["wall"], material=[*_SCHEDULES, "unit-weight", "pressure"]
)
BREADTH = _size(
    "b", "Breadth", "b", type=["member"], material=[*_SCHEDULES, "unit-weight", "pressure"]
)
DEPTH = _size("h", "Depth", "h", type=["member"], material=_SOLIDS)
OWN_WIDTH = _size("width", "Own width", "B", type=["layer", "live"])
COUNT = Count("count", "How many", default=1, when={"type": ["wall", "member"]})
RUN = _size("length", "Length across", "ℓ")
CASE = Text("case", "Load case", ("D", "L", "Lr", "S"))
_FIELDS: list[Field[Any]] = [NAME, TYPE, MATERIAL, OCCUPANCY, DENSITY, PER_AREA, LIVE, PER_LENGTH]
_FIELDS += [THICKNESS, HEIGHT, BREADTH, DEPTH, OWN_WIDTH, COUNT, RUN, CASE]
ITEMS = Rows(
    "items",
    "What it carries",
    row=Group("", "Item", _FIELDS),
    noun="item",
    longest=40,
    help="An item with a length across the beam gives a point load. "
    "With no case, an item is D, or L if it is live.",
)


class Item(NamedTuple):
    """`dimension` says whether the load is per area, per length or at a point."""

    name: str
    case: str
    load: float
    dimension: Dimension


def _term(row: Given, declared: Quantity) -> Term:
    return Term(declared.symbol, row[declared])


def covers_floor(row: Given) -> bool:
    """Whether its weight is per area. Otherwise it is per length."""
    return row[TYPE] in ("layer", "live") and row.get(MATERIAL) != "line"


def _live_load(row: Given, step: Step) -> Term:
    sheet, occupancy = step.sheet, row[OCCUPANCY]
    if occupancy == "own":
        return _term(row, LIVE)
    if occupancy == "partitions":
        found = partition_load(sheet.units)
    else:
        found = OCCUPANCIES.look_up(occupancy, sheet.units)
    load = step.code_value(LIVE, found, row.path(OCCUPANCY), sheet.units.label(PRESSURE))
    if occupancy == "office":
        step.say(f"{PARTITION_RULE} That takes a row of its own.")
    if not is_blank(row.raw.get(LIVE.key)):
        sheet.warn(
            f"The code's {sheet.show(load.value, PRESSURE)} for “{OCCUPANCY.label_of(occupancy)}” "
            f"is used. To use your value, choose “{OCCUPANCY.label_of('own')}”.",
            row.path(LIVE),
        )
    return load


def _weight(row: Given, step: Step) -> Expr:
    def value(declared: Quantity, table: Schedule | None) -> Term:
        if table is None:
            return _term(row, declared)
        units = step.sheet.units
        found = table.look_up(row[MATERIAL], units)
        return step.code_value(declared, found, row.path(MATERIAL), units.label(declared.dimension))

    kind = row[TYPE]
    if kind == "live":
        return _live_load(row, step)
    material = row[MATERIAL]
    if material == "line":
        return _term(row, PER_LENGTH)
    if material in _SOLIDS:
        density = value(DENSITY, _SCHEDULES.get(material))
        if kind == "member":
            return density * _term(row, BREADTH) * _term(row, DEPTH)
        face: Expr = density * _term(row, THICKNESS)
    else:
        face = value(PER_AREA, _SCHEDULES.get(material))
    return face if kind == "layer" else face * _term(row, HEIGHT if kind == "wall" else BREADTH)


def _name(row: Given) -> str:
    if NAME in row:
        return row[NAME]
    if row[TYPE] == "live":
        return "Live load" if LIVE in row else OCCUPANCY.label_of(row[OCCUPANCY])
    return MATERIAL.label_of(row[MATERIAL]) if row[MATERIAL] in _SCHEDULES else row[TYPE].title()


def weigh(row: Given, step: Step, width: float | None) -> Item:
    """With no `width` and none of its own, a layer stays a load per area."""
    case = standard_case(row.get(CASE) or ("L" if row[TYPE] == "live" else "D"))
    step.heading(f"{_name(row)} ({case})")
    load, dimension = _weight(row, step), LINE_LOAD
    if not covers_floor(row):
        step.sheet.warn_unused(row, [OWN_WIDTH], "the weight is already per length")
        if (count := row.get(COUNT) or 1) > 1:
            load = Term("n", count) * load
    elif width := row.get(OWN_WIDTH) or width:
        load *= Term("B", width)
    elif RUN in row:
        raise row.error(OWN_WIDTH, "A point load from a layer needs a width as well as a length.")
    else:
        dimension = PRESSURE
    if RUN in row:
        load, dimension = load * _term(row, RUN), FORCE
    step.given({PRESSURE: "q", LINE_LOAD: "w", FORCE: "P"}[dimension], load, dimension)
    return Item(_name(row), case, load.value, dimension)
