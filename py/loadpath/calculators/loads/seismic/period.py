"""The fundamental period, by method A or B."""

from loadpath.calculators.loads.building import BNBC_1993, CODE, level_name
from loadpath.calculators.loads.seismic import factors, form
from loadpath.calculators.loads.seismic.weight import Weight
from loadpath.codes.bnbc1993 import seismic, systems
from loadpath.problem.forms import Given
from loadpath.problem.units import (
    ACCELERATION,
    AREA,
    FORCE,
    LENGTH,
    MOMENT,
    RIGIDITY,
    STANDARD_GRAVITY,
    TIME,
)
from loadpath.working.expression import Call, Expr, Named, Term, total
from loadpath.working.provenance import CodeValue
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Column, Table
from loadpath.working.values import worked

_PERIOD_FIELDS = (
    *(form.WALLS, form.PERIOD_METHOD, form.BASE_AREA),
    *(form.TRIAL_FORCES, form.DEFLECTIONS, form.ANALYSIS_PERIOD),
)


def warn_of_period(given: Given, sheet: Sheet) -> None:
    """Names what was typed about the period, but is not reached."""
    overrides, method = given[factors.OVERRIDES], given[form.PERIOD_METHOD]
    formula = [factors.CT, factors.CT_FEET, factors.M, factors.X]
    if factors.T in overrides:
        sheet.warn_unused(given, _PERIOD_FIELDS, "you gave the period T")
        sheet.warn_unused(overrides, [*formula, factors.CU], "you gave the period T")
        return
    if method == "A-walls" and given[CODE] == BNBC_1993:
        if factors.CT in overrides:
            sheet.warn_unused(given, [form.WALLS, form.PERIOD_METHOD], "you gave C‹t›")
    elif method == "A-walls":
        sheet.warn_unused(overrides, formula, "the period is from the shear walls")
    elif factors.CT_FEET in overrides:
        sheet.warn_unused(overrides, [factors.CT], "you also gave it for feet")
    if method not in ("B", "analysis"):
        sheet.warn_unused(overrides, [factors.CU], "it limits only a period from analysis")


def work_period(given: Given, sheet: Sheet, height: float, weight: Weight | None) -> Term:
    overrides, method = given[factors.OVERRIDES], given[form.PERIOD_METHOD]
    step = sheet.step("Fundamental period", "§2.5.6.2")
    warn_of_period(given, sheet)
    if factors.T in overrides:
        return step.own_value(factors.T, overrides[factors.T], overrides.path(factors.T), "s")
    hn = Term("h‹n›", height)

    def from_code() -> CodeValue:
        if method == "A-walls":
            return seismic.wall_period_coefficient(_work_wall_area(given, step, hn))
        return systems.period_coefficient(systems.SYSTEMS[given[form.SYSTEM]])

    ct = step.coefficient(factors.CT, overrides, from_code)
    sheet.results["coefficients"]["Ct"] = ct.value
    by_height = seismic.period_method_a(ct, step.in_si(hn, LENGTH))
    period_a = step.equation("T‹A›" if method == "B" else "T", by_height, TIME, "method A")
    if method != "B":
        return period_a
    period_b = work_method_b(given, step, weight, "T‹B›", "method B")
    cap = seismic.METHOD_B_CAP * period_a
    note = "the cap governs" if period_b.value > cap.value else "within the cap"
    return step.equation("T", Call("min", period_b, cap), TIME, note)


def _work_wall_area(given: Given, step: Step, hn: Term) -> Term:
    walls = given.get(form.WALLS)
    if not walls:
        raise given.error(form.WALLS, "Add at least one shear wall.")
    system = given.get(form.SYSTEM)
    if system and not systems.SYSTEMS[system].shear_walls:
        step.sheet.warn(
            "The shear-wall period needs concrete or masonry walls, which this system lacks.",
            given.path(form.SYSTEM),
        )
    step.say(f"A wall's length over the height, ρ, counts as at most {seismic.LONGEST_WALL_RATIO}.")
    shares: list[Expr] = []
    for number, wall in enumerate(walls, 1):
        capped = Call("min", Term("D‹e›", wall[form.WALL_LENGTH]) / hn, seismic.LONGEST_WALL_RATIO)
        ratio = step.equation(f"ρ‹{number}›", capped)
        share = seismic.wall_effective_area(Term("A‹e›", wall[form.WALL_AREA]), ratio)
        count = wall[form.WALL_COUNT]
        shares.append(count * share if count > 1 else share)
    area = step.equation("A‹c›", Named("Σ A‹e› (0.2 + ρ²)", total(shares)), AREA)
    return step.in_si(area, AREA)


def work_method_b(given: Given, step: Step, weight: Weight | None, symbol: str, name: str) -> Term:
    if not weight:
        raise given.error(
            form.FLOOR_LOAD, "This way of finding the period needs the weight of each level."
        )
    weights, count = weight.levels, len(weight.levels)
    forces = given.each(form.TRIAL_FORCES, count, "level")
    deflections = given[form.DEFLECTIONS]
    if len(deflections) != count:
        raise given.error(
            form.DEFLECTIONS,
            f"Give one deflection per level: that is {count}, not {len(deflections)}.",
        )
    inertia = [w * d**2 for w, d in zip(weights, deflections, strict=True)]
    work = [f * d for f, d in zip(forces, deflections, strict=True)]
    sums = [worked(sum(column)) for column in (inertia, work)]
    columns = [
        Column("Level"),
        Column("w", FORCE, "given"),
        Column("f", FORCE, "given"),
        Column("δ", LENGTH, "given"),
        Column("w δ²", RIGIDITY),
        Column("f δ", MOMENT),
    ]
    rows = [
        (level_name(i, count), weights[i], forces[i], deflections[i], inertia[i], work[i])
        for i in reversed(range(count))
    ]
    step.table(
        Table(
            "Trial forces and deflections",
            columns,
            rows,
            ["Σ", None, None, None, *sums],
        )
    )
    g = Term("g", STANDARD_GRAVITY / step.sheet.units.size(ACCELERATION))
    period = seismic.period_method_b(Term("Σ w δ²", sums[0]), Term("Σ f δ", sums[1]), g)
    return step.equation(symbol, period, TIME, name)
