"""The fields of a `section` problem, and the names of its results."""

from loadpath.problem.common import COMMON, LETTERS
from loadpath.problem.fields import POSITIVE, Pair, Quantity
from loadpath.problem.forms import Form, Section
from loadpath.problem.grids import Points
from loadpath.problem.units import (
    ANGLE,
    AREA,
    FORCE,
    INERTIA,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    PRESSURE,
    Dimension,
)
from loadpath.working.results import TENSION, Result
from loadpath.writeup.section_form import PARTS, SMALL, STRESS_UNITS, THIN, USUAL, YIELD

VOLUME = Dimension(length=3)
_FORCES, _MOMENTS = ("kN", "kip"), ("kN·m", "kip·ft")

AXIAL = Quantity(
    "n", "Tension", FORCE, symbol="N", handy_units=_FORCES, help="Compression is negative."
)
ABOUT_X = Quantity(
    "mx",
    "Sagging moment",
    MOMENT,
    symbol="M‹x›",
    handy_units=_MOMENTS,
    help="It stretches the bottom.",
)
SHEAR = Quantity("v", "Vertical shear", FORCE, symbol="V", handy_units=_FORCES)
ABOUT_Y = Quantity(
    "my",
    "Moment about y",
    MOMENT,
    symbol="M‹y›",
    handy_units=_MOMENTS,
    help="It stretches the left side.",
    rare=True,
)
TORQUE = Quantity(
    "torque", "Torque, anticlockwise", MOMENT, symbol="T", handy_units=_MOMENTS, rare=True
)
AXIAL_AT = Pair(
    "n_at",
    "Place of the axial force",
    LENGTH,
    parts=("N acts at x", "N acts at y"),
    handy_units=SMALL,
    rare=True,
)
POINTS = Points(
    "points",
    "Stresses at the points",
    LENGTH,
    longest=12,
    help="x, y for each, with semicolons between: 0, 100; 0, 180.",
)
SHEAR_MODULUS = Quantity(
    "G", "Shear modulus", PRESSURE, POSITIVE, symbol="G", handy_units=("GPa", *STRESS_UNITS)
)
TWISTED = Quantity(
    "length", "Length that twists", LENGTH, POSITIVE, symbol="L", handy_units=("m", "ft")
)

FORM = Form(
    Section("Section", [*USUAL, THIN, PARTS]),
    Section("Forces on it", [AXIAL, ABOUT_X, SHEAR, ABOUT_Y, TORQUE, AXIAL_AT, POINTS]),
    Section("Material and twist", [YIELD, SHEAR_MODULUS, TWISTED], folded=True),
    LETTERS,
    *COMMON,
)


def _named(path: str, words: str, unit: Dimension) -> Result:
    return Result(path, f"The {words}", unit, choice=words[0].upper() + words[1:])


RESULTS = [
    _named("area", "area", AREA),
    Result("centroid", choice="Centroid"),
    Result("centroid/0", "x of the centroid", LENGTH),
    Result("centroid/1", "y of the centroid", LENGTH),
    _named("Ix", "second moment about x", INERTIA),
    _named("Iy", "second moment about y", INERTIA),
    _named("Ixy", "product of area", INERTIA),
    _named("I1", "greater principal second moment", INERTIA),
    _named("I2", "lesser principal second moment", INERTIA),
    _named("principal_angle", "angle of the major axis", ANGLE),
    _named("rx", "radius of gyration about x", LENGTH),
    _named("ry", "radius of gyration about y", LENGTH),
    Result("r_min", "The least radius of gyration", LENGTH),
    _named("Sx_top", "elastic modulus for the top", VOLUME),
    _named("Sx_bottom", "elastic modulus for the bottom", VOLUME),
    Result("Sy_left", "The elastic modulus for the left side", VOLUME),
    Result("Sy_right", "The elastic modulus for the right side", VOLUME),
    _named("plastic_axis", "height of the plastic neutral axis", LENGTH),
    _named("Zx", "plastic modulus", VOLUME),
    Result("Zy", "The plastic modulus about y", VOLUME),
    Result("shape_factor", "The shape factor", choice="Shape factor"),
    _named("My", "yield moment", MOMENT),
    _named("Mp", "plastic moment", MOMENT),
    Result("core", choice="Core"),
    Result("core/*/0", "x of corner {0} of the core, from the centroid,", LENGTH),
    Result("core/*/1", "y of corner {0} of the core, from the centroid,", LENGTH),
    _named("core_radius", "radius of the core", LENGTH),
    Result("sigma_max", "The greatest normal stress", PRESSURE, TENSION, "Greatest normal stress"),
    Result("sigma_min", "The least normal stress", PRESSURE, TENSION, "Least normal stress"),
    Result("neutral_axis", choice="Neutral axis"),
    Result("neutral_axis/angle", "The angle of the neutral axis", ANGLE),
    Result("neutral_axis/offset", "The distance of the neutral axis from the centroid", LENGTH),
    _named("tau_max", "greatest shear stress from V", PRESSURE),
    _named("q_max", "greatest shear flow", LINE_LOAD),
    Result("shear_centre", choice="Shear centre"),
    Result("shear_centre/0", "x of the shear centre", LENGTH),
    Result("shear_centre/1", "y of the shear centre", LENGTH),
    _named("J", "torsion constant", INERTIA),
    _named("tau_torsion", "greatest shear stress from T", PRESSURE),
    Result("twist", "The angle of twist", "rad", choice="Angle of twist"),
    Result("stresses", choice="Stresses at the points"),
    Result("stresses/*/sigma", "The normal stress at point {0}", PRESSURE, TENSION),
    Result("stresses/*/tau", "The shear stress at point {0}", PRESSURE),
    Result(
        "stresses/*/principal/0", "The greater principal stress at point {0}", PRESSURE, TENSION
    ),
    Result("stresses/*/principal/1", "The lesser principal stress at point {0}", PRESSURE, TENSION),
    Result("stresses/*/tau_max", "The greatest shear stress at point {0}", PRESSURE, minor=True),
    Result(
        "stresses/*/angle",
        "The angle of the greater principal stress at point {0}",
        ANGLE,
        minor=True,
    ),
]
