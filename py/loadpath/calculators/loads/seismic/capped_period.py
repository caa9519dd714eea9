"""The period under BNBC 2020 and ASCE 7-10: a formula, or an analysis that the formula caps."""

from collections.abc import Callable
from typing import NamedTuple

from loadpath.calculators.loads.building import STOREYS
from loadpath.calculators.loads.seismic import factors, form
from loadpath.calculators.loads.seismic.period import warn_of_period, work_method_b
from loadpath.calculators.loads.seismic.weight import Weight
from loadpath.codes import lateral_systems
from loadpath.problem.fields import Quantity
from loadpath.problem.forms import Given
from loadpath.problem.positions import at_place
from loadpath.problem.units import AREA, FOOT, LENGTH, TIME
from loadpath.working.expression import Call, Expr, Named, Term, total
from loadpath.working.provenance import CodeValue, Source
from loadpath.working.sheet import Step


class PeriodRules(NamedTuple):
    """`cap` writes down and returns the most that an analysis may give, over the formula."""

    exponent: Quantity
    table: Source
    walls: Source
    cap: Callable[[Step], Term]
    in_feet: bool = False


def work_capped_period(given: Given, step: Step, rules: PeriodRules, weight: Weight | None) -> Term:
    overrides, method = given[factors.OVERRIDES], given[form.PERIOD_METHOD]
    warn_of_period(given, step.sheet)
    if factors.T in overrides:
        step.say("Your period is used as it stands, without the code's cap.")
        return step.own_value(factors.T, overrides[factors.T], overrides.path(factors.T), "s")
    height = Term("h‹n›", sum(given[STOREYS]))
    step.given(height.symbol, height, LENGTH, "from the base")
    if method == "A-walls":
        formula = _by_walls(given, step, rules, height)
    else:
        formula = _by_height(given, step, rules, height)
    analysed = method in ("B", "analysis")
    approximate = step.equation("T‹a›" if analysed else "T", formula, TIME)
    step.sheet.results["coefficients"]["Ta"] = approximate.value
    if not analysed:
        return approximate
    if method == "B":
        period = work_method_b(given, step, weight, "T‹calc›", "Rayleigh's method")
    else:
        period = step.given("T‹calc›", Term("", given[form.ANALYSIS_PERIOD]), TIME, "as given")
    cap = rules.cap(step) * approximate
    note = "the cap governs" if period.value > cap.value else "within the cap"
    return step.equation("T", Call("min", period, cap), TIME, note)


def _in_formula_units(step: Step, height: Term, in_feet: bool) -> Term:
    if not in_feet:
        return step.in_si(height, LENGTH)
    if step.sheet.units.length == "ft":
        return height
    per_foot = FOOT / step.sheet.units.size(LENGTH)
    return step.equation(height.symbol, Term("", height.value) / per_foot, "ft")


def _by_height(given: Given, step: Step, rules: PeriodRules, height: Term) -> Expr:
    overrides = given[factors.OVERRIDES]
    in_feet = factors.CT_FEET in overrides or (rules.in_feet and factors.CT not in overrides)

    def look_up(exponent: bool) -> CodeValue:
        name = step.sheet.results.get("system") or given[form.SYSTEM]
        row = lateral_systems.SYSTEMS[name].period
        value = row.exponent if exponent else row.ct_feet if in_feet else row.ct
        table = lateral_systems.period_table(row, rules.exponent.symbol, in_feet)
        return CodeValue(Term("", value), rules.table, row.name.lower(), table)

    ct = step.coefficient(
        factors.CT_FEET if in_feet else factors.CT, overrides, lambda: look_up(False)
    )
    power = step.coefficient(rules.exponent, overrides, lambda: look_up(True))
    step.sheet.results["coefficients"] |= {"Ct": ct.value, rules.exponent.key: power.value}
    return ct * _in_formula_units(step, height, in_feet) ** power


def _by_walls(given: Given, step: Step, rules: PeriodRules, height: Term) -> Expr:
    walls = given.get(form.WALLS)
    if not walls:
        raise given.error(form.WALLS, "Add at least one shear wall.")
    name = step.sheet.results.get("system")
    if name and "walls" not in lateral_systems.SYSTEMS[name].name:
        step.sheet.warn(
            "The shear-wall period needs concrete or masonry walls, which this system lacks.",
            given.path(form.SYSTEM),
        )
    declared = Quantity("T", "Period of a shear-wall building", symbol="the shear-wall period")
    step.cite(declared, given[factors.OVERRIDES].path(factors.T), rules.walls)
    if form.PLAN in given and form.BASE_AREA not in given:
        area: Expr = Term("", given[form.PLAN][0]) * given[form.PLAN][1]
    else:
        area = Term("", given[form.BASE_AREA])
    base = step.equation("A‹B›", area, AREA, "of the base")
    shares: list[Expr] = []
    for number, wall in enumerate(walls, 1):
        own = Term("h‹i›", at_place(wall.get(form.WALL_HEIGHT) or height.value, (0, height.value)))
        if own.value > height.value:
            raise wall.error(form.WALL_HEIGHT, "A wall cannot be taller than the building.")
        sizes = Term("A‹i›", wall[form.WALL_AREA]), Term("D‹i›", wall[form.WALL_LENGTH])
        share = step.equation(f"a‹{number}›", lateral_systems.wall_share(height, own, *sizes), AREA)
        count = wall[form.WALL_COUNT]
        shares.append(count * share if count > 1 else share)
    added = total(shares)
    cw = step.equation("C‹w›", 100 * Named("Σ a", added) / base)
    step.sheet.results["coefficients"]["Cw"] = cw.value
    hn = _in_formula_units(step, height, rules.in_feet)
    return lateral_systems.wall_period(hn, cw, rules.in_feet)
