"""How displacements are printed: in a handy unit, or over EI where the stiffness is not given."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from loadpath.mechanics.loads import Imposed, Load
from loadpath.mechanics.model import Member, Structure
from loadpath.problem.positions import Converted
from loadpath.problem.units import Dimension, UnitSystem, UnnamedUnits
from loadpath.working.sheet import Sheet
from loadpath.working.values import Signs, worked

_HANDY_LENGTHS = {"m": ("mm", 1000.0), "mm": ("mm", 1.0), "ft": ("in", 12.0), "in": ("in", 1.0)}
# The dimensions of a length times the stiffness that it is divided by.
_NUMERATORS = {"EI": (1, 3), "AE": (1, 1), "E": (1, -1), "I": (0, 5), "A": (0, 3)}
_OUT_OF_SCALE = 200


class DisplacementScale(NamedTuple):
    """`over` is the stiffness that was left out (EI, AE, E, I or A), or empty.

    `assumed` lists the symbols that were taken as 1 and cannot be factored out like that.
    """

    over: str
    length_unit: str
    length_factor: float
    rotation_unit: str
    assumed: Sequence[str] = ()

    def length(self, sheet: Sheet, value: float, name: str = "", signs: Signs | None = None) -> str:
        unit = self.length_unit if value else ""
        return sheet.show(worked(value) * self.length_factor, unit, name, signs)

    def rotation(
        self, sheet: Sheet, value: float, name: str = "", signs: Signs | None = None
    ) -> str:
        return sheet.show(worked(value), self.rotation_unit if value else "", name, signs)

    def unit(self, dimension: Dimension, units: UnitSystem) -> str:
        """The problem's own unit for a movement or a flexibility, over any missing stiffness."""
        if not self.over:
            return units.label(dimension) or "rad" * (not isinstance(units, UnnamedUnits))
        force, length = _NUMERATORS[self.over]
        top = Dimension(dimension.force + force, dimension.length + length - 1)
        return f"{units.label(top)}/{self.over}"


def displacement_scale(
    structure: Structure, loads: Sequence[Load], units: UnitSystem, mixed: bool = False
) -> DisplacementScale:
    """If `mixed`, a missing value meets a true size, and cannot be factored out."""
    members = structure.members.values()
    missing = {symbol for member in members for symbol in missing_stiffness(member)}
    imposed = any(isinstance(load, Imposed) for load in loads)
    sprung = any(restraint.stiffness for restraint in structure.restraints)
    sprung = sprung or any(any(member.special.springs) for member in members)
    bending_only = all(member.ea is None for member in members)
    some_moduli = any(_has_modulus(member) for member in members)
    bars_only = all(member.is_bar or (member.is_rigid and not member.ea) for member in members)
    sheared = any(member.shear_rigidity for member in members)
    factors_out = not (imposed or sprung or sheared or mixed) and (
        bending_only or bars_only or (missing == {"E"} and not some_moduli)
    )
    if missing and factors_out:
        inertias = [member.properties.inertia or 1.0 for member in members]
        real = any(member.properties.inertia_is_real for member in members)
        if bending_only and not (some_moduli or real) and look_relative(inertias):
            missing.add("I")
        over = "AE" if missing == {"A", "E"} else "".join(sorted(missing))
        force, length = _NUMERATORS[over]
        length_unit, rotation_unit = (
            f"{units.label(Dimension(force, power))}/{over}" for power in (length, length - 1)
        )
        return DisplacementScale(over, length_unit, 1.0, rotation_unit)
    if isinstance(units, UnnamedUnits):
        return DisplacementScale("", "", 1.0, "", sorted(missing))
    return DisplacementScale("", *_HANDY_LENGTHS[units.length], "rad", sorted(missing))


def _has_modulus(member: Member) -> bool:
    given = member.properties
    rigidities = (given.rigidity, given.axial_rigidity)
    return bool(given.modulus) or any(value and value < math.inf for value in rigidities)


def look_relative(values: Sequence[float]) -> bool:
    """Whether second moments given with no E read as 1, 1.5, 2: multiples of one unnamed I."""
    return all(value <= 20 and (4 * value) % 1 == 0 for value in values)


def missing_stiffness(member: Member) -> list[str]:
    """Which of E, I and A the member needs, and has as 1 for want of a value."""
    given = member.properties
    if member.is_bar or member.is_rigid:
        stretches = member.ea and not given.axial_rigidity
        needed = [("E", given.modulus), ("A", given.area)] if stretches else []
    else:
        needed = [] if given.rigidity else [("E", given.modulus), ("I", given.inertia)]
    return [symbol for symbol, value in needed if value is None]


def is_real(value: float | None) -> bool:
    """Whether it is a true size. Only a bare number that is not far from 1 may be a ratio."""
    return value is not None and (isinstance(value, Converted) or not 0.05 <= value <= 20)


def _real_parts(member: Member) -> tuple[bool, bool]:
    """Whether its modulus and its section are true sizes."""
    given = member.properties
    if member.is_rigid:
        return False, False
    if rigidity := given.axial_rigidity if member.is_bar else given.rigidity:
        return (bool(member.ea or not member.is_bar) and is_real(rigidity),) * 2
    section = given.area if member.is_bar else given.inertia
    return is_real(given.modulus), bool(given.rectangle or given.has_shape) or is_real(section)


def meets_real_value(structure: Structure) -> bool:
    """Whether a 1 that stands for a missing value meets a true size on another member."""
    members = structure.members.values()
    missing = {symbol == "E" for member in members for symbol in missing_stiffness(member)}
    real = [_real_parts(member) for member in members] if missing else []
    return any(parts[not modulus] for parts in real for modulus in missing)


def likely_ratios(structure: Structure) -> list[Member]:
    """Those whose bare, small stiffness is out of all scale with the true ones of the others."""
    found = []
    for is_bar in (False, True):
        members = [
            m
            for m in structure.members.values()
            if m.is_bar == is_bar and (m.ea if is_bar else not m.is_rigid)
        ]
        sizes = {m: (m.ea or 0.0) if is_bar else m.ei for m in members}
        for part in (0, 1):
            real = [size for member, size in sizes.items() if _real_parts(member)[part]]
            low, high = (
                min(real, default=0) / _OUT_OF_SCALE,
                max(real, default=math.inf) * _OUT_OF_SCALE,
            )
            found += [m for m, size in sizes.items() if not low <= size <= high]
    return list(dict.fromkeys(found))
