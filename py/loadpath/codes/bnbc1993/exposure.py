"""The coefficients that depend on height and terrain: Cz and Gh."""

from collections.abc import Sequence

from loadpath.codes.bnbc1993 import COURSE_NOTES, source
from loadpath.codes.interpolation import bracket, interpolate
from loadpath.working.expression import Expr
from loadpath.working.provenance import CodeValue, Source
from loadpath.working.tables import Column, Table
from loadpath.working.values import value_of

EXPOSURES = {
    "A": "A · Urban or suburban",
    "B": "B · Open, few obstructions",
    "C": "C · Flat or coastal",
}

# Height in m: Cz (Table 6.2.10) and Gh (Table 6.2.11), each for exposures A, B and C.
_BY_HEIGHT = {
    4.5: ((0.368, 0.801, 1.196), (1.654, 1.321, 1.154)),
    6: ((0.415, 0.866, 1.263), (1.592, 1.294, 1.140)),
    9: ((0.497, 0.972, 1.370), (1.511, 1.258, 1.121)),
    12: ((0.565, 1.055, 1.451), (1.457, 1.233, 1.107)),
    15: ((0.624, 1.125, 1.517), (1.418, 1.215, 1.097)),
    18: ((0.677, 1.185, 1.573), (1.388, 1.201, 1.089)),
    21: ((0.725, 1.238, 1.623), (1.363, 1.189, 1.082)),
    24: ((0.769, 1.286, 1.667), (1.342, 1.178, 1.077)),
    27: ((0.810, 1.330, 1.706), (1.324, 1.170, 1.072)),
    30: ((0.849, 1.371, 1.743), (1.309, 1.162, 1.067)),
    35: ((0.909, 1.433, 1.797), (1.287, 1.151, 1.061)),
    40: ((0.965, 1.488, 1.846), (1.268, 1.141, 1.055)),
    45: ((1.017, 1.539, 1.890), (1.252, 1.133, 1.051)),
    50: ((1.065, 1.586, 1.930), (1.238, 1.126, 1.046)),
    60: ((1.155, 1.671, 2.002), (1.215, 1.114, 1.039)),
    70: ((1.237, 1.746, 2.065), (1.196, 1.103, 1.033)),
    80: ((1.313, 1.814, 2.120), (1.180, 1.095, 1.028)),
    90: ((1.383, 1.876, 2.171), (1.166, 1.087, 1.024)),
    100: ((1.450, 1.934, 2.217), (1.154, 1.081, 1.020)),
    110: ((1.513, 1.987, 2.260), (1.144, 1.075, 1.016)),
    120: ((1.572, 2.037, 2.299), (1.134, 1.070, 1.013)),
    130: ((1.629, 2.084, 2.337), (1.126, 1.065, 1.010)),
    140: ((1.684, 2.129, 2.371), (1.118, 1.061, 1.008)),
    150: ((1.736, 2.171, 2.404), (1.111, 1.057, 1.005)),
    160: ((1.787, 2.212, 2.436), (1.104, 1.053, 1.003)),
    170: ((1.835, 2.250, 2.465), (1.098, 1.049, 1.001)),
    180: ((1.883, 2.287, 2.494), (1.092, 1.046, 1.000)),
    190: ((1.928, 2.323, 2.521), (1.087, 1.043, 1.000)),
    200: ((1.973, 2.357, 2.547), (1.082, 1.040, 1.000)),
    220: ((2.058, 2.422, 2.596), (1.073, 1.035, 1.000)),
    240: ((2.139, 2.483, 2.641), (1.065, 1.030, 1.000)),
    260: ((2.217, 2.541, 2.684), (1.058, 1.026, 1.000)),
    280: ((2.291, 2.595, 2.724), (1.051, 1.022, 1.000)),
    300: ((2.362, 2.647, 2.762), (1.045, 1.018, 1.000)),
}
_HEIGHTS = list(_BY_HEIGHT)
_CZ = [cz for cz, _ in _BY_HEIGHT.values()]
_GH = [gh for _, gh in _BY_HEIGHT.values()]
HIGHEST = _HEIGHTS[-1]


def height_coefficient(exposure: str, z: float) -> Expr:
    """Cz at z metres."""
    return interpolate(_HEIGHTS, lambda row: _CZ[row]["ABC".index(exposure)], z)


def height_coefficient_source(exposure: str, highest: float) -> Source:
    if highest <= {"A": 190, "B": HIGHEST, "C": 180}[exposure]:
        return source("Table 6.2.10", "Published design spreadsheets")
    formula = "The top rows are computed from the power law that gives the published rows"
    return source("Table 6.2.10", formula, "derived")


def height_coefficient_table(exposure: str, heights: Sequence[float]) -> Table:
    return _table("C‹z›", _CZ, exposure, heights)


def gust_coefficient(exposure: str, h: float) -> CodeValue:
    """Gh of a building that is not slender, at its mean roof height of h metres."""
    column = "ABC".index(exposure)
    rows = bracket(_HEIGHTS, h)
    # The table's lowest height and its floor of 1.000 are recalled.
    recalled = rows[0] == 0 or _GH[rows[-1]][column] == 1
    formula = (
        "Computed from the ASCE 7-88 formula. It agrees with six published values for exposures "
        f"A and B between 15 and 20 m, one of them in the {COURSE_NOTES}; the rest is unchecked"
    )
    return CodeValue(
        interpolate(_HEIGHTS, lambda row: _GH[row][column], h),
        source("Table 6.2.11", None if recalled else formula, "derived"),
        [f"G‹h› for exposure {exposure} at h = ", value_of(h, "m")],
        _table("G‹h›", _GH, exposure, [h]),
    )


def _table(
    symbol: str, values: Sequence[Sequence[float]], exposure: str, heights: Sequence[float]
) -> Table:
    used = sorted({row for z in heights for row in bracket(_HEIGHTS, z)})
    return Table(
        f"{symbol} by height and exposure",
        [Column("Height", "m"), *map(Column, "ABC")],
        [[z if z > 4.5 else "0–4.5", *row] for z, row in zip(_HEIGHTS, values, strict=True)],
        marked=[(row, 1 + "ABC".index(exposure)) for row in used],
    )
