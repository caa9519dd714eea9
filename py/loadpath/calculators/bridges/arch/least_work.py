"""The thrust of a two-hinged arch, written from ∂U/∂H = 0."""

from loadpath.calculators.bridges.arch.model import Arch
from loadpath.calculators.bridges.arch.rib import Circle
from loadpath.calculators.bridges.arch.statics import arm_symbol
from loadpath.mechanics.polynomials import shifted
from loadpath.problem.units import FORCE, LENGTH, MOMENT, Dimension
from loadpath.working.expression import Expr, Term, series, total
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked

_MOMENT_AREA, _CUBE = Dimension(force=1, length=3), Dimension(length=3)
_FLEXIBILITY = Dimension(force=-1, length=1)


def write_least_work(sheet: Sheet, arch: Arch) -> Term:
    step, elastic, z = (
        sheet.step("Thrust, by least work", gives="thrust"),
        arch.elastic,
        arm_symbol(arch),
    )
    ds = "dx" if elastic.secant else "ds"
    line = "the tie" if arch.tie else "the line AB"
    step.say(
        f"The thrust H is the redundant. The moment is M = M‹0› − H{z}, where {z} is the rib’s "
        f"height above {line}, and least work needs ∂U/∂H = 0."
        + " With I = I‹c› sec θ, ds/I becomes dx/I‹c›."
        * elastic.secant
    )
    names = f"∫M‹0›{z} {ds}", f"∫{z}² {ds}"
    if arch.is_polynomial and not arch.pushes:
        _write_functions(step, arch, z)
        step.say("The products are polynomials, and are integrated exactly.")
    else:
        step.say("Each length of the rib is integrated by Gauss’s eight-point rule.")
    moments, arms = [s.moment for s in arch.segments], [s.arm for s in arch.segments]
    top, bottom = _write_table(step, arch, names, (_MOMENT_AREA, _CUBE), moments, arms)
    if closed := _closed_form(step, arch):
        bottom = step.equation(names[1], closed, _CUBE, "In closed form")
    if not (elastic.ea or elastic.tie_ea or elastic.temperature):
        return step.equation("H", top / bottom, FORCE, "EI cancels")

    rigidity, (run, length) = Term("EI", elastic.ei), arch.chord
    spread, closing = top / rigidity, bottom / rigidity
    if elastic.ea:
        step.say(
            "The rib shortens too, with EA constant. N‹0› is its normal force without the thrust, "
            "and n that from a unit thrust."
        )
        columns = [s.normal for s in arch.segments], [s.unit_normal for s in arch.segments]
        top, bottom = _write_table(step, arch, ("∫N‹0›n ds", "∫n² ds"), (MOMENT, LENGTH), *columns)
        spread -= top / Term("EA", elastic.ea)
        closing += bottom / Term("EA", elastic.ea)
    level, chord = Term("L‹t›" if arch.tie else "L", run), Term("AB", length)
    if elastic.temperature:
        strain = Term("α", elastic.expansion) * Term("ΔT", elastic.temperature)
        spread += strain * (chord**2 / level if arch.rib.lift else level)
    if elastic.tie_ea:
        closing += (chord**3 / level**2 if arch.rib.lift else level) / Term("EA‹t›", elastic.tie_ea)
    free = step.equation("Δ", spread, LENGTH, "Spread with no thrust")
    unit = step.equation("f", closing, _FLEXIBILITY, "Closing from a unit thrust")
    return step.equation("H", free / unit, FORCE)


def _write_functions(step: Step, arch: Arch, z: str) -> None:
    rib, sheet = arch.rib, step.sheet
    k = rib.rise / rib.crown**2
    arm = [-(arch.tie or 0.0), k * rib.span, -k]
    step.function(z, series(arm))
    for start, end, polynomial in arch.beam.m.pieces:
        note = f"x from {sheet.show(start)} to {sheet.show(end, LENGTH)}"
        step.function("M‹0›", series(shifted(polynomial, -start)), note=note)


def _write_table(
    step: Step,
    arch: Arch,
    names: tuple[str, str],
    units: tuple[Dimension, Dimension],
    first: list[float],
    second: list[float],
) -> tuple[Term, Term]:
    show, sums = step.sheet.show, [worked(total(part).value) for part in (first, second)]
    rows: list[list[Cell]] = [
        [f"{show(segment.start)} to {show(segment.end)}", *values]
        for segment, *values in zip(arch.segments, first, second, strict=True)
    ]
    columns = [Column("x", LENGTH), *map(Column, names, units)]
    step.table(Table("Integrals along the rib", columns, rows, ["Σ", *sums]))
    return Term(names[0], sums[0]), Term(names[1], sums[1])


def _closed_form(step: Step, arch: Arch) -> Expr | None:
    """Of the integral of z², where a textbook gives one."""
    rib, (run, _) = arch.rib, arch.chord
    if rib.lift:
        return None
    if not isinstance(rib, Circle):
        rise = Term("h", rib.rise) - Term("t", arch.tie) if arch.tie else Term("h", rib.rise)
        span = Term("L‹t›" if arch.tie else "L", run)
        return 8 * rise**2 * span / 15 if arch.elastic.secant else None
    # In a flat arc the terms cancel, and take the precision with them.
    if arch.elastic.secant or (half := rib.parameter(arch.ends[1])) < 0.3:
        return None
    half = worked(half)
    cos, sin = map(Term, ("cos β", "sin β"), rib.tangent(arch.ends[0]))
    step.say(f"The arc subtends 2β, where β = {step.sheet.show(half, 'rad', 'β')}.")
    bracket = Term("β", half) * (1 + 2 * cos * cos) - 3 * sin * cos
    return Term("R", rib.radius) ** 3 * bracket
