"""The lines that multiply out EI, AE and GAs, once for each set of members that share them."""

from collections.abc import Callable, Collection

from loadpath.mechanics.model import Member
from loadpath.problem.units import FORCE, PRESSURE, RIGIDITY, Dimension
from loadpath.working.expression import Expr, Term
from loadpath.working.prose import listed
from loadpath.working.sheet import Step

_MOST_WRITTEN = 8


def write_rigidities(step: Step, members: Collection[Member], axial: bool = True) -> None:
    _write(step, "EI", RIGIDITY, members, _bending)
    if axial:
        _write(step, "AE", FORCE, members, _axial)
    write_shear_rigidities(step, members)


def write_shear_rigidities(step: Step, members: Collection[Member]) -> None:
    _write(step, "G", PRESSURE, members, _from_poisson)
    _write(step, "GA‹s›", FORCE, members, _shear)


def _write(
    step: Step,
    symbol: str,
    unit: Dimension,
    members: Collection[Member],
    formula: Callable[[Member], Expr | None],
) -> None:
    groups: dict[float, tuple[Expr, list[str]]] = {}
    for member in members:
        if expression := formula(member):
            groups.setdefault(expression.value, (expression, []))[1].append(member.name)
    for expression, names in groups.values() if len(groups) <= _MOST_WRITTEN else ():
        step.given(symbol, expression, unit, listed(names, 6) * (len(names) < len(members)))


def _bending(member: Member) -> Expr | None:
    given = member.properties
    if (
        member.is_bar
        or member.is_rigid
        or member.special.taper
        or given.rigidity
        or not (given.modulus and given.inertia)
    ):
        return None
    return Term("E", given.modulus) * Term("I", given.inertia)


def _axial(member: Member) -> Expr | None:
    given = member.properties
    if given.axial_rigidity or not (member.ea and given.area and given.modulus):
        return None
    return Term("A", given.area) * Term("E", given.modulus)


def _from_poisson(member: Member) -> Expr | None:
    given = member.properties
    if given.poisson is None or not given.modulus:
        return None
    return Term("E", given.modulus) / (2 * (1 + Term("ν", given.poisson)))


def _shear(member: Member) -> Expr | None:
    given = member.properties
    if not (given.shear_modulus and given.shear_area):
        return None
    modulus = Term("G", given.shear_modulus)
    if given.shear_factor and given.area:
        return modulus * Term("A", given.area) / Term("K", given.shear_factor)
    return modulus * Term("A‹s›", given.shear_area)
