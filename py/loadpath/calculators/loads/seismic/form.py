"""The fields of an earthquake problem."""

from loadpath.calculators.loads.building import (
    ASCE,
    BNBC_1993,
    BNBC_2020,
    CODE,
    IN_1993,
    IN_2020,
    IN_ASCE,
    IN_BNBC,
    IN_NEWER,
    LOCATION,
    OCCUPANCY,
    STOREYS,
    coefficient,
    under,
)
from loadpath.calculators.loads.editions import COMPARE
from loadpath.calculators.loads.seismic.choices import (
    FRAME_BY_CATEGORY,
    FROM_SPT,
    soils,
    systems,
    zones,
)
from loadpath.calculators.loads.seismic.factors import ETA, OVERRIDES, SD1, SDS
from loadpath.codes.bnbc1993.seismic import REGULARITIES
from loadpath.codes.lateral_systems import MOMENT
from loadpath.problem.common import COMMON
from loadpath.problem.fields import (
    AREA_LOAD_UNITS,
    NOT_NEGATIVE,
    POSITIVE,
    Bounds,
    Choice,
    Count,
    Flag,
    Option,
    Pair,
    Quantity,
    Series,
)
from loadpath.problem.forms import Either, Form, Group, Rows, Section
from loadpath.problem.units import AREA, FORCE, LENGTH, PRESSURE, TIME

_PER_LEVEL = "One value for all levels, or one each from the first floor up."

ZONE = Choice(
    "zone",
    "Seismic zone",
    options=[*zones(BNBC_1993, BNBC_1993), *zones(BNBC_2020, BNBC_2020)],
    blank="From the town",
    when=IN_BNBC,
    per=["code"],
)
SOIL = Choice(
    "soil",
    "Soil",
    options=[
        *(option for code in (BNBC_1993, BNBC_2020, ASCE) for option in soils(code, code)),
        Option(FROM_SPT, "Find it from SPT blow counts", when=IN_NEWER),
    ],
    blank="Not known",
    per=["code"],
)
BLOW_COUNTS = Series(
    "blow_counts",
    "Blow counts",
    bounds=POSITIVE,
    symbol="N",
    when={"soil": [FROM_SPT]},
    help="One per layer from the top down, or just their average.",
    rare=True,
)
LAYERS = Series(
    "layers",
    "Layer thicknesses",
    LENGTH,
    POSITIVE,
    symbol="d",
    when={"soil": [FROM_SPT]},
    help="One value for all, or one each. An average needs none.",
)
SS = coefficient("Ss", "S‹S›", "Mapped, at 0.2 s", IN_ASCE, Bounds(most=10, positive=True))
S1 = coefficient("S1", "S‹1›", "Mapped, at 1 s", IN_ASCE, Bounds(most=10, positive=True))
CAP_SS = Flag(
    "cap_Ss",
    "Limit Ss to 1.5",
    when=IN_ASCE,
    help="Allowed for a regular building of up to five storeys, with a period of up to 0.5 s.",
    rare=True,
)
SYSTEM = Choice(
    "system",
    "Structural system",
    options=[
        Option(FRAME_BY_CATEGORY, "Concrete frame, as the category needs", MOMENT, when=IN_NEWER),
        *systems({code: code for code in (BNBC_1993, BNBC_2020, ASCE)}),
    ],
    per=["code"],
)
DAMPING = Quantity(
    "damping", "Damping, per cent", bounds=Bounds(0, 100), symbol="ξ", default=5, when=IN_2020
)
FRAMES = Count(
    "frames",
    "Frames along the earthquake",
    help="Optional. It gives the forces on one of them.",
    rare=True,
)
REGULARITY = Choice(
    "regularity",
    "Regularity",
    options=[Option(*entry) for entry in REGULARITIES.items()],
    default="regular",
    rare=True,
)

WEIGHTS = Series(
    "weights",
    "Weight of each level",
    FORCE,
    POSITIVE,
    symbol="w",
    help=f"{_PER_LEVEL} Leave it empty for V as a share of W.",
)
FLOOR_LOAD = Series(
    "floor_load",
    "Dead load on each floor",
    PRESSURE,
    POSITIVE,
    symbol="DL",
    help=_PER_LEVEL,
    handy_units=AREA_LOAD_UNITS,
)
PLAN = Pair("plan", "Plan", LENGTH, POSITIVE, parts=("Plan length", "Plan width"))
LIVE = Series(
    "live_load",
    "Live load on each floor",
    PRESSURE,
    NOT_NEGATIVE,
    symbol="LL",
    when=IN_2020,
    handy_units=AREA_LOAD_UNITS,
)
ROOF_LIVE = Quantity(
    "roof_live_load",
    "Live load on the roof",
    PRESSURE,
    NOT_NEGATIVE,
    when=IN_2020,
    help="If it differs.",
    handy_units=AREA_LOAD_UNITS,
)
BASE_WEIGHT = Quantity(
    "base_weight",
    "Weight at the base",
    FORCE,
    NOT_NEGATIVE,
    help="Optional: pedestals, say.",
    rare=True,
)
PARTITIONS = Series(
    "partition_load",
    "Partitions",
    PRESSURE,
    NOT_NEGATIVE,
    help="Only if the dead load leaves them out.",
    handy_units=AREA_LOAD_UNITS,
)
STORAGE = Series(
    "storage_live_load",
    "Live load on storage floors",
    PRESSURE,
    NOT_NEGATIVE,
    when=under(BNBC_1993, ASCE),
    help="Optional. A quarter of it counts; give 0 for the other floors.",
    handy_units=AREA_LOAD_UNITS,
    rare=True,
)
EQUIPMENT = Series(
    "equipment",
    "Permanent equipment",
    FORCE,
    NOT_NEGATIVE,
    help="Optional. 5@0, 200 puts 200 on level 6 alone.",
    rare=True,
)

PERIOD_METHOD = Choice(
    "period_method",
    "Find the period by",
    options=[
        Option("A", "Height formula (A)"),
        Option("A-walls", "Shear-wall formula (A)"),
        Option("B", "Deflections (B, Rayleigh)"),
        Option("analysis", "A period from analysis", when=IN_NEWER),
    ],
    per=["code"],
    default="A",
)
WALL_AREA = Quantity("area", "Section area", AREA, POSITIVE, symbol="A‹e›")
WALL_LENGTH = Quantity("length", "Length", LENGTH, POSITIVE, symbol="D‹e›")
WALL_HEIGHT = Quantity(
    "height", "Height", LENGTH, POSITIVE, when=IN_NEWER, help="If less than the building's."
)
WALL_COUNT = Count("count", "How many", default=1)
WALLS = Rows(
    "walls",
    "Shear walls",
    row=Group("wall", "Wall", [WALL_AREA, WALL_LENGTH, WALL_HEIGHT, WALL_COUNT]),
    noun="wall",
    when={"period_method": ["A-walls"]},
    help="The first storey's walls that run along the earthquake.",
)
TRIAL_FORCES = Series(
    "trial_forces",
    "Trial lateral forces",
    FORCE,
    POSITIVE,
    symbol="f",
    when={"period_method": ["B"]},
    help="One per level, spread roughly like the earthquake's.",
)
DEFLECTIONS = Series(
    "deflections",
    "Deflections under them",
    LENGTH,
    POSITIVE,
    symbol="δ",
    when={"period_method": ["B"]},
    help="One per level, measured from the base. Units may be typed: 4 mm, 9 mm.",
)

ANALYSIS_PERIOD = Quantity(
    "analysis_period", "Period found", TIME, POSITIVE, when={"period_method": ["analysis"]}
)
BASE_AREA = Quantity(
    "base_area",
    "Area of the base",
    AREA,
    POSITIVE,
    symbol="A‹B›",
    when=IN_NEWER | {"period_method": ["A-walls"]},
    help="If blank, the plan's.",
)

OTHER_ZONE = Choice(
    "zone",
    "Zone in the other edition",
    options=[*zones(BNBC_1993, BNBC_2020), *zones(BNBC_2020, BNBC_1993)],
    twin=ZONE.key,
    blank="From the town",
)
OTHER_SOIL = Choice(
    "soil",
    "Soil in the other edition",
    options=[*soils(BNBC_1993, BNBC_2020), *soils(BNBC_2020, BNBC_1993)],
    twin=SOIL.key,
    blank="The nearest",
)
OTHER_SYSTEM = Choice(
    "system",
    "System in the other edition",
    options=systems({BNBC_1993: BNBC_2020, BNBC_2020: BNBC_1993}),
    twin=SYSTEM.key,
    blank="The nearest",
)
LIVE_IN_2020 = Series(
    "live_load_2020",
    "Live load, for BNBC 2020",
    PRESSURE,
    NOT_NEGATIVE,
    when=IN_1993 | {"compare": ["true"]},
    twin=LIVE.key,
    help=f"It goes with floor loads. {_PER_LEVEL}",
    handy_units=AREA_LOAD_UNITS,
)
COMPARE_WITH = Group(
    "compare_with",
    "The other edition",
    [OTHER_ZONE, OTHER_SOIL, OTHER_SYSTEM],
    when={"compare": ["true"]},
    per=["code"],
)

_ACCELERATIONS = Either("Accelerations, in g", {"Mapped": [SS], "Design values": [SDS, SD1]})
_DAMPING = Either("Give the damping by", {"Damping ratio": [DAMPING], "Factor η": [ETA]})
_WEIGHT = Either(
    "Give the weight by",
    {
        "Floor loads": [FLOOR_LOAD, PLAN, LIVE, ROOF_LIVE, PARTITIONS, STORAGE, EQUIPMENT],
        "Level weights": [WEIGHTS],
    },
)
FORM = Form(
    Section(
        "Site", [CODE, LOCATION, ZONE, _ACCELERATIONS, S1, SOIL, BLOW_COUNTS, LAYERS, OCCUPANCY]
    ),
    Section("Building", [SYSTEM, STOREYS, REGULARITY, _DAMPING, CAP_SS, FRAMES]),
    Section("Seismic weight", [_WEIGHT, BASE_WEIGHT]),
    Section(
        "Period", [PERIOD_METHOD, WALLS, BASE_AREA, TRIAL_FORCES, DEFLECTIONS, ANALYSIS_PERIOD]
    ),
    Section("Compare BNBC 1993 and 2020", [COMPARE, COMPARE_WITH, LIVE_IN_2020], folded=True),
    Section("Override coefficients", [OVERRIDES], folded=True),
    *COMMON,
)
