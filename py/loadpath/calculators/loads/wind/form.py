"""The fields of a wind problem."""

from loadpath.calculators.loads.building import (
    CODE,
    IN_2020,
    IN_ASCE,
    IN_BNBC,
    IN_NEWER,
    LOCATION,
    OCCUPANCY,
    STOREYS,
)
from loadpath.calculators.loads.editions import COMPARE
from loadpath.calculators.loads.wind.conditions import ANALYTICAL, HILLY, ROOFED, STOREYED, SURFACE
from loadpath.calculators.loads.wind.factors import OVERRIDES
from loadpath.codes.asce7_10.wind import HILLS, TERRAINS
from loadpath.codes.bnbc1993.pressure_coefficients import OPENINGS as OPENING_KINDS
from loadpath.problem.common import COMMON
from loadpath.problem.fields import (
    NOT_NEGATIVE,
    POSITIVE,
    Bounds,
    Choice,
    Flag,
    Option,
    Quantity,
)
from loadpath.problem.forms import Either, Form, Group, Section
from loadpath.problem.units import ANGLE, AREA, LENGTH, TIME
from loadpath.problem.units import FREQUENCY as HERTZ
from loadpath.problem.units import SPEED as VELOCITY

METHOD = Choice(
    "method",
    "Method",
    options=[
        Option("projected-area", "Storey forces (projected area)"),
        Option("surface-area", "Gabled or one storey (surface area)"),
        Option("simplified", "Simplified (low buildings)", when=IN_2020),
    ],
    per=["code"],
    default="projected-area",
)
SPEED = Quantity(
    "speed",
    "Basic wind speed",
    VELOCITY,
    POSITIVE,
    symbol="V‹b›",
    handy_units=("km/h", "m/s", "mph", "km/h"),
    handy_when=[(IN_2020, ("m/s", "km/h", "mph", "m/s")), (IN_ASCE, ("m/s", "km/h", "mph"))],
    replaces=LOCATION.key,
    # Each code defines the speed in its own way.
    per=["code"],
    help="It replaces the town's speed. ASCE 7-10 always needs it.",
)
EXPOSURE = Choice(
    "exposure",
    "Exposure",
    options=[
        Option(letter, f"{letter} · {terrain.capitalize()}", when=when)
        for letters, when in (("ABC", IN_BNBC), ("BCD", IN_ASCE))
        for letter, terrain in zip(letters, TERRAINS, strict=True)
    ],
    per=["code"],
)
WIDTH = Quantity("width", "Width across the wind", LENGTH, POSITIVE, symbol="B")
DEPTH = Quantity("depth", "Depth along the wind", LENGTH, POSITIVE, symbol="L")
FRAME_SPACING = Quantity(
    "frame_spacing",
    "Frame spacing",
    LENGTH,
    POSITIVE,
    symbol="s",
    help="Optional. It gives the load on one inner frame.",
)
FREQUENCY = Quantity(
    "frequency",
    "Natural frequency",
    HERTZ,
    POSITIVE,
    symbol="f",
    help="Optional. Below 1 Hz the building is slender or flexible.",
)
ROOF_RISE = Quantity(
    "roof_rise",
    "Rise from eaves to ridge",
    LENGTH,
    NOT_NEGATIVE,
    when=ROOFED,
    help="Leave empty for a flat roof.",
)
ROOF_ANGLE = Quantity("roof_angle", "Roof slope", ANGLE, Bounds(0, 80), symbol="θ", when=ROOFED)
WIND_DIRECTION = Choice(
    "wind_direction",
    "Wind direction",
    options=[Option("across-ridge", "Across the ridge"), Option("along-ridge", "Along the ridge")],
    default="across-ridge",
    when=ROOFED,
)
OPENINGS = Choice(
    "openings",
    "Wall openings",
    options=[Option(*entry) for entry in OPENING_KINDS.items()],
    default="usual",
    when=SURFACE,
    help="“Mostly in one wall”: 10% more open than the others, which are at most 20% open.",
)
CYCLONE_PRONE = Flag(
    "cyclone_prone", "Cyclone-prone region", when=IN_2020 | {"occupancy": ["low-risk"]}, rare=True
)
PARAPET = Quantity("parapet", "Parapet height", LENGTH, NOT_NEGATIVE, when=STOREYED, rare=True)
KZ_FROM = Choice(
    "kz_from",
    "Exposure coefficient from",
    options=[Option("formula", "The formula"), Option("table", "The table")],
    default="formula",
    when=ANALYTICAL,
)
TOPOGRAPHY = Choice(
    "topography",
    "Ground",
    options=[Option("flat", "Flat"), *(Option(key, hill.label) for key, hill in HILLS.items())],
    default="flat",
    when=IN_NEWER,
)
HILL_HEIGHT = Quantity(
    "hill_height", "Height of the hill", LENGTH, POSITIVE, symbol="H", when=HILLY
)
HILL_LENGTH = Quantity(
    "hill_length",
    "Crest to half height",
    LENGTH,
    POSITIVE,
    symbol="L‹h›",
    when=HILLY,
    help="Measured upwind, on plan.",
)
CREST_DISTANCE = Quantity(
    "crest_distance", "Crest to building", LENGTH, NOT_NEGATIVE, symbol="x", when=HILLY
)
HILL_SIDE = Choice(
    "hill_side",
    "Side of the crest",
    options=[Option("downwind", "Downwind"), Option("upwind", "Upwind")],
    default="downwind",
    when=HILLY,
)
GUST = Choice(
    "gust",
    "Gust factor if rigid",
    options=[Option("constant", "0.85"), Option("formula", "By formula")],
    default="constant",
    when=ANALYTICAL,
)
PERIOD = Quantity("period", "Natural period", TIME, Bounds(0.01, 100), symbol="T", when=IN_NEWER)
ESTIMATE = Choice(
    "frequency_estimate",
    "Or estimate the frequency",
    options=[
        Option("100-over-h", "100 / h, with h in ft"),
        Option("concrete-frame", "From a concrete frame's seismic period"),
        Option("steel-frame", "From a steel frame's seismic period"),
    ],
    blank="No",
    when=IN_NEWER,
)
DAMPING = Quantity(
    "damping",
    "Damping, % of critical",
    bounds=Bounds(0.1, 30),
    symbol="β",
    when=ANALYTICAL,
    help="For a flexible building only.",
)
ENCLOSURE = Choice(
    "enclosure",
    "Enclosure",
    options=[
        Option("enclosed", "Enclosed"),
        Option("partially-enclosed", "Partially enclosed"),
        Option("open", "Open"),
        Option("from-openings", "Find it from the openings"),
    ],
    default="enclosed",
    when=IN_NEWER,
)
OPENING_FACES = [
    Quantity(key, label, AREA, NOT_NEGATIVE)
    for key, label in (
        ("windward", "Windward wall"),
        ("leeward", "Leeward wall"),
        ("side_1", "One side wall"),
        ("side_2", "Other side wall"),
        ("roof", "Roof"),
    )
]
OPENING_AREAS = Group(
    "opening_areas", "Area of openings", OPENING_FACES, when={"enclosure": ["from-openings"]}
)


FORM = Form(
    Section("Procedure", [CODE, METHOD]),
    Section("Site", [LOCATION, SPEED, EXPOSURE, OCCUPANCY, CYCLONE_PRONE]),
    Section(
        "Building",
        [
            STOREYS,
            WIDTH,
            DEPTH,
            FRAME_SPACING,
            Either("Give the roof by", {"Rise": [ROOF_RISE], "Slope": [ROOF_ANGLE]}),
            WIND_DIRECTION,
            OPENINGS,
            PARAPET,
        ],
    ),
    Section(
        "Hill or escarpment",
        [TOPOGRAPHY, HILL_HEIGHT, HILL_LENGTH, CREST_DISTANCE, HILL_SIDE],
        folded=True,
    ),
    Section("Enclosure", [ENCLOSURE, OPENING_AREAS], folded=True),
    Section(
        "Gusts and options", [GUST, FREQUENCY, PERIOD, ESTIMATE, DAMPING, KZ_FROM], folded=True
    ),
    Section("Compare BNBC 1993 and 2020", [COMPARE], folded=True),
    Section("Override coefficients", [OVERRIDES], folded=True),
    *COMMON,
)
