"""Standard highway and railway loads, in the units in which they are published."""

from typing import NamedTuple

from loadpath.working.expression import Call, Expr, Term
from loadpath.working.provenance import CodeValue, Source

_STANDARD = "AASHTO Standard Specifications"
_LRFD = "AASHTO LRFD"
_AREMA = "AREMA Manual"
_BOOK = "the book Bridge and Highway Structure Rehabilitation and Repair"
_CIVILPY = "Not read in the code itself. The package civilpy 0.6.1 agrees."


class Vehicle(NamedTuple):
    """`slack` is how far the last spacing may grow. `w` is the lane load, or the trailing load."""

    title: str
    units: str
    source: Source
    axles: tuple[float, ...]
    spacings: tuple[float, ...]
    w: float
    slack: float = 0.0
    gap: float = 0.0
    tandem_axle: float = 0.0
    tandem_spacing: float = 0.0


HS20_POINT_FOR_MOMENT, HS20_POINT_FOR_SHEAR = 18.0, 26.0
COOPER_NUMBER = 80

VEHICLES = {
    "hs20": Vehicle(
        "HS20-44",
        "kip-ft",
        Source(
            _STANDARD,
            "HS20-44 loading",
            "sourced",
            f"Not read in the specification. PyCBA 1.0.2 and {_BOOK} agree; the range of the rear "
            "spacing is from PyCBA alone.",
        ),
        (8, 32, 32),
        (14, 14),
        0.64,
        slack=16,
    ),
    "hl93": Vehicle(
        "HL-93",
        "kip-ft",
        Source(
            _LRFD,
            "HL-93 loading",
            "sourced",
            f"Not read in the specification. From {_BOOK} and a published worked problem.",
        ),
        (8, 32, 32),
        (14, 14),
        0.64,
        slack=16,
        tandem_axle=25,
        tandem_spacing=4,
    ),
    "hl93-si": Vehicle(
        "HL-93",
        "kN-m",
        Source(
            f"{_LRFD}, SI",
            "HL-93 loading",
            "sourced",
            "Not read in the specification. One source only: PyCBA 1.0.2.",
        ),
        (35, 145, 145),
        (4.3, 4.3),
        9.3,
        slack=4.7,
        tandem_axle=110,
        tandem_spacing=1.2,
    ),
    "cooper": Vehicle(
        "Cooper E",
        "kip-ft",
        Source(
            _AREMA,
            "Cooper E80 loading",
            "sourced",
            "Not read in the manual. PyCBA 1.0.2 and the repository mwhit74/moving_loads agree; "
            "the gap before the uniform load is from the second alone.",
        ),
        (40, 80, 80, 80, 80, 52, 52, 52, 52) * 2,
        (8, 5, 5, 5, 9, 5, 6, 5, 8, 8, 5, 5, 5, 9, 5, 6, 5),
        8,
        gap=5,
    ),
}

LRFD_IMPACT = CodeValue(
    Term("", 0.33),
    Source(_LRFD, "Dynamic load allowance", "sourced", "One source only: PyCBA 1.0.2."),
    "On the truck or tandem, and not on the lane load.",
)


HS20_POINTS_FOR_HOGGING = CodeValue(
    Term("", 2),
    Source(
        _STANDARD,
        "Lane loads on continuous spans",
        "unverified",
        "Not read in the specification. An engineers' mailing list confirms one or two point "
        "loads, but not where they stand.",
    ),
    "For hogging, a second equal point load stands in another span.",
)
_TWO_TRUCKS = "Not read in the specification. The MIDAS Civil manual quotes the rule"
LRFD_PAIR_SHARE = CodeValue(Term("", 0.9), Source(_LRFD, "3.6.1.3.1", "sourced", f"{_TWO_TRUCKS}."))


def truck_gap(vehicle: Vehicle, size: float) -> CodeValue:
    """`size` is the vehicle's own unit of length, in the problem's."""
    is_si = vehicle.units == "kN-m"
    note = f"{_TWO_TRUCKS} with 50 ft, and an engineers' mailing list with 15 m."
    source = Source(vehicle.source.edition, "3.6.1.3.1", "sourced", note)
    reading = "From the rear axle of one to the front axle of the other."
    return CodeValue(Term("", (15 if is_si else 50) * size), source, reading)


def highway_impact(feet: Term) -> CodeValue:
    source = Source(_STANDARD, "Impact formula", "sourced", _CIVILPY)
    return CodeValue(Call("min", 50 / (feet + 125), 0.3), source)


def railway_impact(feet: Term) -> CodeValue:
    percent: Expr = 40 - 3 * feet**2 / 1600 if feet.value < 80 else 16 + 600 / (feet - 30)
    source = Source(_AREMA, "Impact on steel spans", "sourced", _CIVILPY)
    return CodeValue(percent / 100, source, "No hammer blow, and no allowance for rocking.")
