"""Fig. 27.4-1 and Table 26.11-1: pressure coefficients. BNBC 2020 has the same values."""

from collections.abc import Sequence

from loadpath.codes.asce7_10.wind import WindCode
from loadpath.codes.interpolation import bracket, interpolate
from loadpath.working.provenance import CodeValue
from loadpath.working.tables import Column, Table
from loadpath.working.values import Value, value_of

INTERNAL = {"enclosed": 0.18, "partially-enclosed": 0.55, "open": 0.0}
LEAST_PITCH = 10
# Where each zone of a low roof starts, in roof heights from the windward edge.
ZONE_STARTS = (0, 0.5, 1, 2)
ZONE_NAMES = ("0 to h/2", "h/2 to h", "h to 2h", "beyond 2h")

_TALLNESS = (0.25, 0.5, 1)
_SLOPES = (10, 15, 20, 25, 30, 35, 45, 60, 80)
_WINDWARD = (
    (-0.7, -0.5, -0.3, -0.2, -0.2, 0, 0, 0, 0),
    (-0.9, -0.7, -0.4, -0.3, -0.2, -0.2, 0, 0, 0),
    (-1.3, -1, -0.7, -0.5, -0.3, -0.2, 0, 0, 0),
)
_WINDWARD_SECOND = (
    (-0.18, 0, 0.2, 0.3, 0.3, 0.4, 0.4, 0.6, 0.8),
    (-0.18, -0.18, 0, 0.2, 0.2, 0.3, 0.4, 0.6, 0.8),
    (-0.18, -0.18, -0.18, 0, 0.2, 0.2, 0.3, 0.6, 0.8),
)
_LEEWARD = ((-0.3, -0.5, -0.6), (-0.5, -0.5, -0.6), (-0.7, -0.6, -0.6))
_ZONES = ((-0.9, -1.3), (-0.9, -0.7), (-0.5, -0.7), (-0.3, -0.7))


def leeward_wall(code: WindCode, elongation: float) -> CodeValue:
    ratios, values = (1, 2, 4), (-0.5, -0.3, -0.2)
    table = Table(
        "Leeward wall",
        [Column("L/B"), Column("C‹p›")],
        list(zip(ratios, values, strict=True)),
        marked=[(row, 1) for row in bracket(ratios, elongation)],
    )
    value = interpolate(ratios, values.__getitem__, elongation)
    return CodeValue(value, code.source("wall"), ["L/B = ", value_of(elongation)], table)


def windward_roof(code: WindCode, tallness: float, slope: float, second: bool) -> CodeValue:
    return _pitched(code, _WINDWARD_SECOND if second else _WINDWARD, tallness, slope)


def leeward_roof(code: WindCode, tallness: float, slope: float) -> CodeValue:
    return _pitched(code, _LEEWARD, tallness, slope)


def _pitched(
    code: WindCode, grid: Sequence[Sequence[float]], tallness: float, slope: float
) -> CodeValue:
    slopes = _SLOPES[: len(grid[0])]
    rows = bracket(_TALLNESS, tallness)
    along = {row: interpolate(slopes, grid[row].__getitem__, slope) for row in rows}
    values = {row: reading.value for row, reading in along.items()}
    reading: list[str | Value] = ["h/L = ", value_of(tallness), ", θ = ", value_of(slope, "°")]
    if min(values.values()) < 0 < max(values.values()):
        values = {row: max(value, 0) for row, value in values.items()}
        reading.append("; unlike signs are not interpolated, so the negative one counts as 0")
    table = Table(
        "Roof coefficients by slope",
        [Column("h/L"), *(Column(f"{angle}°") for angle in slopes)],
        [[ratio, *row] for ratio, row in zip(_TALLNESS, grid, strict=True)],
        marked=[(row, column + 1) for row in rows for column in bracket(slopes, slope)],
    )
    if len(set(values.values())) == 1:
        return CodeValue(along[rows[0]], code.source("roof"), reading, table)
    lead = [(f"C‹p,h/L={_TALLNESS[row]}›", along[row]) for row in rows]
    value = interpolate(_TALLNESS, values.__getitem__, tallness)
    return CodeValue(value, code.source("roof"), reading, table, lead)


def roof_zone(code: WindCode, tallness: float, zone: int) -> CodeValue:
    table = Table(
        "Low roofs, and wind along the ridge",
        [Column("From the edge"), Column("h/L ≤ 0.5"), Column("h/L ≥ 1")],
        [[name, *row] for name, row in zip(ZONE_NAMES, _ZONES, strict=True)],
        marked=[(zone, column + 1) for column in bracket((0.5, 1), tallness)],
    )
    value = interpolate((0.5, 1), _ZONES[zone].__getitem__, tallness)
    return CodeValue(value, code.source("roof"), ["h/L = ", value_of(tallness)], table)
