"""Section 2.4: what BNBC 2020 adds to, or changes in, the wind provisions of ASCE 7."""

from loadpath.codes.asce7_10.wind import WindCode
from loadpath.codes.bnbc1993.towns import Town
from loadpath.codes.bnbc2020 import EDITION, GAZETTE, source
from loadpath.codes.bnbc2020.towns import TOWNS
from loadpath.codes.interpolation import bracket, interpolate
from loadpath.working.expression import Expr, Term
from loadpath.working.provenance import CodeValue, Words
from loadpath.working.tables import Column, Table
from loadpath.working.values import value_of

_COURSE_TOOL = "A CE 311 course tool"
_CLAUSES = {
    "q": "Eq. 6.2.17",
    "Kd": "Table 6.2.12",
    "formula": "Tables 6.2.10 and 6.2.11",
    "table": "Table 6.2.11, case 2",
    "Kzt": "Fig. 6.2.4",
    "hill": "§2.4.7",
    "G": "§2.4.8",
    "p": "§2.4.11.2",
    "wall": "Fig. 6.2.6",
    "roof": "Fig. 6.2.6",
    "GCpi": "Fig. 6.2.5",
    "parapet": "§2.4.11.2",
    "minimum": "§2.4.1",
}
_HEIGHTS = (
    "4.6 6.1 7.6 9.1 12.2 15.2 18 21.3 24.4 27.41 30.5 36.6 42.7 48.8 54.9 61 76.2 91.4 106.7 "
    "121.9 137.2 152.4"
)
CODE = WindCode(
    EDITION,
    "ABC",
    4.57,
    [float(height) for height in _HEIGHTS.split()],
    (0.5, 0.5),
    (18.3, 4.5, 4.5),
    {topic: (clause, GAZETTE) for topic, clause in _CLAUSES.items()}
    | {
        "gust": ("§2.4.8", f"{GAZETTE}, with the equations' form from a CE 311 course tool"),
        "enclosure": ("§2.1.3", _COURSE_TOOL),
    },
)
_IMPORTANCE = {"I": (0.87, 0.77), "II": (1, 1), "III": (1.15, 1.15), "IV": (1.15, 1.15)}


def basic_speed(town: Town) -> CodeValue:
    listed = [other for other in TOWNS if other.speed]
    table = Table(
        "Basic wind speeds",
        [Column("Town"), Column("V", "m/s")],
        [[other.name, other.speed] for other in listed],
        marked=[(listed.index(town), 1)],
    )
    return CodeValue(Term("", town.speed), source("Table 6.2.8", GAZETTE), town.name, table)


CYCLONE_SPEED = 44


def importance(category: str, cyclone_prone: bool, speed: float) -> CodeValue:
    column = int(cyclone_prone and speed > CYCLONE_SPEED)
    table = Table(
        "Importance factors for wind",
        [Column("Category"), Column("Elsewhere"), Column("Cyclone-prone, V > 44 m/s")],
        [[name, *row] for name, row in _IMPORTANCE.items()],
        marked=[(list(_IMPORTANCE).index(category), column + 1)],
    )
    value = Term("", _IMPORTANCE[category][column])
    return CodeValue(value, source("Table 6.2.9", GAZETTE), f"category {category}", table)


LOW_RISE = 18.3
STEEPEST_SIMPLIFIED = 45
FASTEST_SIMPLIFIED = 76
ZONES = "ABCDEFGH"
PS30_SOURCE = source(
    "Fig. 6.2.2", f"{_COURSE_TOOL}'s column for 90 mph (40.23 m/s), scaled by V²", "derived"
)
_ADJUSTED_HEIGHTS = (4.6, 6, 7.6, 9.1, 10.7, 12.2, 13.7, 15.2, 16.8, 18.3)
_ADJUSTMENT = (
    (1, 1, 1, 1, 1.05, 1.09, 1.12, 1.16, 1.19, 1.22),
    (1.21, 1.29, 1.35, 1.4, 1.45, 1.49, 1.53, 1.56, 1.59, 1.62),
    (1.47, 1.55, 1.61, 1.66, 1.7, 1.74, 1.78, 1.81, 1.84, 1.87),
)
# In psf at 90 mph, by roof slope. Load case 2 changes only zones E to H.
_PS30 = {
    5: (12.8, -6.7, 8.5, -4.0, -15.4, -8.8, -10.7, -6.8),
    10: (14.5, -6.0, 9.6, -3.5, -15.4, -9.4, -10.7, -7.2),
    15: (16.1, -5.4, 10.7, -3.0, -15.4, -10.1, -10.7, -7.7),
    20: (17.8, -4.7, 11.9, -2.6, -15.4, -10.7, -10.7, -8.1),
    25: (16.1, 2.6, 11.7, 2.7, -7.2, -9.8, -5.2, -7.8),
    30: (14.4, 9.9, 11.5, 7.9, 1.1, -8.8, 0.4, -7.5),
}
_PS30_SECOND = {
    25: (*_PS30[25][:4], -2.7, -5.3, -0.7, -3.4),
    30: (*_PS30[30][:4], 5.6, -4.3, 4.8, -3.1),
}


def adjustment(terrain: int, h: float) -> CodeValue:
    table = Table(
        "Adjustment for height and exposure",
        [Column("h", "m"), *map(Column, CODE.exposures)],
        list(zip(_ADJUSTED_HEIGHTS, *_ADJUSTMENT, strict=True)),
        marked=[(row, terrain + 1) for row in bracket(_ADJUSTED_HEIGHTS, h)],
    )
    value = interpolate(_ADJUSTED_HEIGHTS, _ADJUSTMENT[terrain].__getitem__, h)
    reading: Words = [f"exposure {CODE.exposures[terrain]}, h = ", value_of(h, "m")]
    return CodeValue(value, source("Fig. 6.2.2", GAZETTE), reading, table)


def zone_readings(slope: float, second: bool) -> list[Expr]:
    """In psf at 90 mph, for zones A to H."""
    rows = _PS30_SECOND if second else _PS30
    columns = zip(*rows.values(), strict=True)
    return [interpolate(list(rows), column.__getitem__, slope) for column in columns]


def zone_scale(speed: Term) -> Expr:
    """From psf at 90 mph to kN/m² at this speed in m/s."""
    return 0.04788 * (speed / 40.23) ** 2


def zone_table(slope: float) -> Table:
    rows = bracket(list(_PS30), slope)
    return Table(
        "Pressures in psf at 90 mph. The 30° row holds up to 45°",
        [Column("θ"), *map(Column, ZONES)],
        [(f"{angle}°", *row) for angle, row in _PS30.items()]
        + [(f"{angle}°, case 2", *row) for angle, row in _PS30_SECOND.items()],
        marked=[(row, column + 1) for row in rows for column in range(len(ZONES))],
    )
