"""Section 2.4.6.7: pressure coefficients. L is along the wind and B across it."""

from loadpath.codes.bnbc1993 import source
from loadpath.codes.interpolation import bracket, interpolate, interpolate_grid
from loadpath.working.expression import Term
from loadpath.working.provenance import CodeValue, Words
from loadpath.working.tables import Column, Table
from loadpath.working.values import value_of

_SHEDS = "Published design spreadsheets for sheds"
_FIGURE = "Fig. 6.2.5"

_OVERALL_L_OVER_B = [0.1, 0.5, 0.65, 1, 2, 3]
_OVERALL_H_OVER_B = [0.5, 10, 20, 40]
_OVERALL = [
    [1.40, 1.45, 1.55, 1.40, 1.15, 1.10],
    [1.55, 1.85, 2.00, 1.70, 1.30, 1.15],
    [1.80, 2.25, 2.55, 2.00, 1.40, 1.20],
    [1.95, 2.50, 2.80, 2.20, 1.60, 1.25],
]

_LEEWARD_L_OVER_B = [0.1, 0.65, 1, 2, 4]
_LEEWARD_WALL = [-0.5, -0.6, -0.5, -0.3, -0.2]

_ROOF_H_OVER_L = [0.3, 0.5, 1, 1.5]
# From 60° the coefficient is 0.01θ, which the last two columns reproduce.
_ROOF_SLOPES = [0, 10, 15, 20, 30, 40, 50, 60, 90]
_WINDWARD_ROOF = [
    [-0.7, -0.9, -0.9, 0.2, 0.3, 0.4, 0.5, 0.6, 0.9],
    [-0.7, -0.9, -0.9, -0.75, -0.2, 0.3, 0.5, 0.6, 0.9],
    [-0.7, -0.9, -0.9, -0.75, -0.2, 0.3, 0.5, 0.6, 0.9],
    [-0.7, -0.9, -0.9, -0.9, -0.9, -0.35, 0.2, 0.6, 0.9],
]
_WINDWARD_ROOF_SECOND = [[-0.7, 0.2, 0.2, *_WINDWARD_ROOF[0][3:]], *_WINDWARD_ROOF[1:]]

# Cpi for internal pressure, and for internal suction.
_INTERNAL = {"usual": (0.25, -0.25), "dominant": (0.75, -0.25)}
OPENINGS = {"usual": "Spread evenly", "dominant": "Mostly in one wall"}


def overall(h_over_b: float, l_over_b: float) -> CodeValue:
    """Table 6.2.15: a rectangular building with a flat roof, for the projected-area method."""
    keys = _OVERALL_H_OVER_B, _OVERALL_L_OVER_B
    value, along = interpolate_grid(*keys, _OVERALL, (h_over_b, l_over_b))
    cells = [(r, c) for r in bracket(keys[0], h_over_b) for c in bracket(keys[1], l_over_b)]
    # No source shows the two entries of 2.00.
    recalled = any(_OVERALL[row][column] == 2 for row, column in cells)
    seen_in = "Published design spreadsheets; the course notes confirm part of the first row"
    table = Table(
        "Overall C‹p›: h/B down, L/B across",
        [Column("h/B"), *(Column(f"{ratio:g}") for ratio in keys[1])],
        [[ratio, *row] for ratio, row in zip(("≤ 0.5", "10", "20", "≥ 40"), _OVERALL, strict=True)],
        marked=[(row, column + 1) for row, column in cells],
    )
    return CodeValue(
        value,
        source("Table 6.2.15", None if recalled else seen_in),
        ["h/B = ", value_of(h_over_b), ", L/B = ", value_of(l_over_b)],
        table,
        [(f"C‹p, h/B={keys[0][row]:g}›", reading) for row, reading in along.items()],
    )


def windward_wall() -> CodeValue:
    return CodeValue(Term("", 0.8), source(_FIGURE, _SHEDS), "for any proportions")


def side_wall() -> CodeValue:
    return CodeValue(Term("", -0.7), source(_FIGURE, _SHEDS), "for any proportions")


def leeward_roof() -> CodeValue:
    return CodeValue(Term("", -0.7), source(_FIGURE, _SHEDS), "for any slope")


def leeward_wall(l_over_b: float) -> CodeValue:
    table = Table(
        "Leeward wall",
        [Column("L/B"), Column("C‹pe›")],
        list(zip(_LEEWARD_L_OVER_B, _LEEWARD_WALL, strict=True)),
        marked=[(row, 1) for row in bracket(_LEEWARD_L_OVER_B, l_over_b)],
    )
    value = interpolate(_LEEWARD_L_OVER_B, _LEEWARD_WALL.__getitem__, l_over_b)
    return CodeValue(value, source(_FIGURE, None), ["L/B = ", value_of(l_over_b)], table)


def windward_roof(h_over_l: float, slope: float, second: bool = False) -> CodeValue:
    grid = _WINDWARD_ROOF_SECOND if second else _WINDWARD_ROOF
    value, along = interpolate_grid(_ROOF_H_OVER_L, _ROOF_SLOPES, grid, (h_over_l, slope))
    table = Table(
        "Windward roof: h/L down, slope across",
        [Column("h/L"), *(Column(f"{angle}°") for angle in _ROOF_SLOPES)],
        [[ratio, *row] for ratio, row in zip(_ROOF_H_OVER_L, grid, strict=True)],
        marked=[
            (row, column + 1)
            for row in bracket(_ROOF_H_OVER_L, h_over_l)
            for column in bracket(_ROOF_SLOPES, slope)
        ],
    )
    lead = [(f"C‹pe, h/L={_ROOF_H_OVER_L[row]:g}›", reading) for row, reading in along.items()]
    reading: Words = ["h/L = ", value_of(h_over_l), ", θ = ", value_of(slope, "°")]
    return CodeValue(value, source(_FIGURE, None), reading, table, lead)


def has_second_roof_value(h_over_l: float, slope: float) -> bool:
    """A low, gently sloping windward roof may be pushed as well as lifted."""
    return h_over_l < 0.5 and 10 - 1e-9 <= slope < 20


def roof_along_ridge(h_over_least_width: float) -> CodeValue:
    tall = h_over_least_width > 2.5
    reading = f"wind along the ridge; h is {'over' if tall else 'within'} 2.5 times the least width"
    return CodeValue(Term("", -0.8 if tall else -0.7), source(_FIGURE, None), reading)


def internal(openings: str, suction: bool) -> CodeValue:
    table = Table(
        "Internal peak pressure coefficients",
        [Column("Openings"), Column("Pressure"), Column("Suction")],
        [[OPENINGS[name], *values] for name, values in _INTERNAL.items()],
        marked=[(list(_INTERNAL).index(openings), 1 + suction)],
    )
    origin = source("Table 6.2.14", _SHEDS if openings == "usual" else None)
    reading = f"openings {OPENINGS[openings].lower()}"
    return CodeValue(Term("", _INTERNAL[openings][suction]), origin, reading, table)
