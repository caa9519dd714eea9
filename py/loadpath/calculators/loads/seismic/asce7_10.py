"""The equivalent lateral force procedure of ASCE 7-10."""

import math
from functools import partial
from typing import NamedTuple

from loadpath.calculators.loads.building import CATEGORIES, OCCUPANCY, STOREYS, say_risk_category
from loadpath.calculators.loads.seismic import factors, form, outcome
from loadpath.calculators.loads.seismic.allowances import work_capped_sds, work_category_a
from loadpath.calculators.loads.seismic.capped_period import PeriodRules, work_capped_period
from loadpath.calculators.loads.seismic.choices import FROM_SPT
from loadpath.calculators.loads.seismic.effect import EFFECT, work_redundancy, work_vertical_effect
from loadpath.calculators.loads.seismic.site import work_site_class
from loadpath.calculators.loads.seismic.spectrum import Curve, spectrum_figure
from loadpath.calculators.loads.seismic.system import SystemTable, work_category, work_system
from loadpath.calculators.loads.seismic.weight import Weight, work_weight
from loadpath.codes.asce7_10 import seismic
from loadpath.codes.asce7_10.systems import RATINGS
from loadpath.problem.forms import Given
from loadpath.problem.quantities import tidied
from loadpath.problem.units import FOOT, LENGTH
from loadpath.working.expression import Call, Expr, Term
from loadpath.working.sheet import Sheet, Step

_SYSTEMS = SystemTable(RATINGS, seismic.SYSTEM_TABLE, "ft", FOOT)


class _Demand(NamedTuple):
    """What Cs depends on, besides the period."""

    sds: Term
    sd1: Term
    s1: Term
    tl: Term
    r: Term
    ie: Term

    def floors(self) -> list[tuple[str, Expr, str]]:
        floors = [("C‹s,min›", seismic.least_response(self.sds, self.ie), "Eq. 12.8-5")]
        if self.s1.value >= seismic.NEAR_FAULT_S1:
            near = seismic.least_response_near_fault(self.s1, self.r, self.ie)
            floors.append(("C‹s,min,1›", near, "Eq. 12.8-6, as S‹1› ≥ 0.6"))
        return floors

    def ceiling(self, t: Term) -> Expr:
        return seismic.greatest_response(self.sd1, t, self.tl, self.r, self.ie)

    def response(self, period: float) -> float:
        cs = seismic.response_coefficient(self.sds, self.r, self.ie).value
        cs = min(cs, self.ceiling(Term("", period)).value) if period else cs
        return max(cs, *(floor.value for _, floor, _ in self.floors()))

    def spectrum(self, period: float) -> float:
        return seismic.spectrum(period, self.sds.value, self.sd1.value, self.tl.value)


def work_asce7_10(given: Given, sheet: Sheet) -> None:
    overrides, risk = given[factors.OVERRIDES], CATEGORIES[given[OCCUPANCY]]
    coefficients = sheet.results["coefficients"] = {}
    step = sheet.step("Design accelerations", "§11.4", gives="site_class average_n")
    sds, sd1 = _work_accelerations(given, step)
    coefficients |= {"SDS": sds.value, "SD1": sd1.value}
    s1 = Term("S‹1›", given.get(form.S1) or 0)
    if s1.value and "Fv" not in coefficients:
        step.say(
            f"S‹1› = {sheet.show(s1.value)} counts only toward the category and the least C‹s›."
        )
    # No site class has Fv below 0.8, so a smaller SD1 cannot come from an S1 of 0.6.
    if not s1.value and sd1.value >= 2 / 3 * 0.8 * seismic.NEAR_FAULT_S1:
        sheet.warn(
            "Give S‹1› too: from 0.6 it raises the floor on C‹s›, and from 0.75 the category.",
            given.path(form.S1),
        )

    step = sheet.step(
        "Design category and structural system",
        "§11.6, §12.2",
        gives="design_category *system*",
        needs="site_class",
    )
    say_risk_category(given, step)
    ie = step.coefficient(factors.IE, overrides, lambda: seismic.importance(risk))
    found = seismic.design_category(sds.value, sd1.value, s1.value, risk)
    reason = f"these accelerations and risk category {risk}"
    category = work_category(given, step, found, seismic.CATEGORY_TABLE, reason)
    r = work_system(given, step, _SYSTEMS, category)
    step.outcome = f"Category {category}, R = {sheet.show(r.value)}"
    weight = work_weight(given, sheet, "§12.7.2")

    coefficients["Cu"] = overrides.get(factors.CU) or seismic.period_cap(sd1.value).expression.value
    t = work_period(given, sheet, weight)
    step = sheet.step("Response coefficient", "§12.8.1.1")
    tl = Term("T‹L›", overrides.get(factors.TL) or math.inf)
    demand = _Demand(work_capped_sds(given, step, sds, t), sd1, s1, tl, r, ie)
    cs = _work_response(overrides, step, demand, t)
    step.outcome = f"C‹s› = {sheet.show(cs.value)}"
    v = outcome.work_base_shear(sheet.step("Base shear", "§12.8.1"), cs, weight)
    if weight:
        step = sheet.step("Forces at the levels", "§12.8.3")
        forces = outcome.work_forces_by_power(given, step, weight.levels, t, v)
        outcome.conclude(given, sheet, forces, v)
    least = work_category_a(sheet, weight.levels if weight else []) if category == "A" else ""
    step = sheet.step(EFFECT, "§12.4.2")
    work_redundancy(given, step, category, v if weight else None)
    work_vertical_effect(given, step, seismic.vertical_share(sds))

    coefficients |= {"Ie": ie.value, "R": r.value}
    coefficients["Cs"] = cs.value
    ts = sd1.value / sds.value
    curves = [Curve("S‹a›", demand._replace(sds=sds).spectrum, "positive")]
    key = "The elastic spectrum S‹a› against period"
    if factors.CS not in overrides:
        curves.append(Curve("C‹s›", demand.response, "reaction"))
        key += ", and C‹s› with its bounds"
    corners = [0.2 * ts, ts, demand.tl.value]
    sheet.figures.append(spectrum_figure(sheet, curves, corners, t.value, f"{key}."))
    _check_procedure(given, sheet, category, risk, t.value / ts)
    ending = f"from C‹s› = {sheet.show(cs.value, name='C‹s›')}. The design category is {category}"
    outcome.summarise(given, sheet, t, ending)
    sheet.answer += least


def work_period(given: Given, sheet: Sheet, weight: Weight | None) -> Term:
    def cap(step: Step) -> Term:
        if "SD1" not in (found := sheet.results["coefficients"]):
            raise given.error(form.S1, f"Fill in “{form.S1.label}”, which sets the period's cap.")
        look_up = partial(seismic.period_cap, found["SD1"])
        return step.coefficient(factors.CU, given[factors.OVERRIDES], look_up)

    in_feet = sheet.units.length in ("ft", "in")
    rules = PeriodRules(factors.X, seismic.PERIOD_TABLE, seismic.WALL_PERIOD, cap, in_feet)
    return work_capped_period(given, sheet.step("Fundamental period", "§12.8.2"), rules, weight)


def _work_accelerations(given: Given, step: Step) -> list[Term]:
    overrides, soil = given[factors.OVERRIDES], ""
    found = []
    for design, factor, mapped in (
        (factors.SDS, factors.FA, form.SS),
        (factors.SD1, factors.FV, form.S1),
    ):
        if own := overrides.get(design) or given.get(design):
            found.append(step.given(design.symbol, Term("", own), note="as given"))
            reason = f"you gave {design.symbol}"
            step.sheet.warn_unused(overrides, [factor], reason)
            if mapped is form.SS:
                step.sheet.warn_unused(given, [mapped], reason)
            if design in overrides:
                step.sheet.warn_unused(given, [design], "your override takes its place")
            continue
        if mapped not in given and (factors.SDS in given or factors.SD1 in given):
            raise given.error(design, f"Fill in “{design.label}”.")
        value = Term(mapped.symbol, given[mapped])
        soil = soil or work_site(given, step)
        table = seismic.site_coefficient(soil, value.value, mapped is form.SS)
        if factor in overrides:
            site = step.own_value(factor, overrides[factor], overrides.path(factor))
        else:
            site = step.code_value(factor, table, overrides.path(factor))
        step.sheet.results["coefficients"][factor.key] = site.value
        found.append(step.equation(design.symbol, seismic.design_acceleration(site, value)))
    if not soil:
        reason = "S‹DS› and S‹D1› already allow for the soil"
        step.sheet.warn_unused(given, [form.SOIL, form.BLOW_COUNTS, form.LAYERS], reason)
    return found


def work_site(given: Given, step: Step) -> str:
    soil = given.get(form.SOIL)
    if soil == FROM_SPT:
        source, greatest = seismic.SITE_CLASSES, seismic.GREATEST_BLOW_COUNT
        soil = work_site_class(given, step, "CDE", 100 * FOOT, source, greatest)
    elif not soil:
        soil = seismic.UNKNOWN_SOIL
        step.say(f"The soil is not known, so take site class {soil}.")
    step.sheet.results["site_class"] = soil
    return soil


def _work_response(overrides: Given, step: Step, demand: _Demand, t: Term) -> Term:
    if factors.CS in overrides:
        step.sheet.warn_unused(overrides, [factors.TL], "you gave C‹s›")
        step.say("Your value is used as it stands, without the code's bounds.")
        return step.own_value(factors.CS, overrides[factors.CS], overrides.path(factors.CS))
    formula = seismic.response_coefficient(demand.sds, demand.r, demand.ie)
    plateau = step.equation("C‹s,0›", formula, note="Eq. 12.8-2")
    if factors.TL in overrides:
        step.own_value(factors.TL, demand.tl.value, overrides.path(factors.TL), "s")
    note = "Eq. 12.8-3" if t.value <= demand.tl.value else "Eq. 12.8-4, as T > T‹L›"
    ceiling = step.equation("C‹s,max›", demand.ceiling(t), note=note)
    if t.value > seismic.SHORTEST_TL and factors.TL not in overrides:
        step.sheet.warn(
            "T is taken to be below T‹L›, which is safe. Give T‹L› from the map to be exact.",
            overrides.path(factors.TL),
        )
    floors = [step.equation(symbol, floor, note=note) for symbol, floor, note in demand.floors()]
    cs = Call("max", Call("min", plateau, ceiling), *floors)
    governing = next(term for term in (plateau, ceiling, *floors) if term.value == cs.value)
    return step.equation("C‹s›", cs, note=f"{governing.symbol} governs")


def _check_procedure(given: Given, sheet: Sheet, category: str, risk: str, ratio: float) -> None:
    storeys, regularity = given[STOREYS], given[form.REGULARITY]
    feet = tidied(sum(storeys) * sheet.units.size(LENGTH) / FOOT)
    exempt = category in "ABC" or (risk in ("I", "II") and len(storeys) <= 2)
    reasons = [] if exempt else seismic.why_dynamic(regularity, feet, ratio)
    outcome.check_static_method(given, sheet, reasons, "Table 12.6-1")
    if not exempt and not reasons and regularity == "irregular":
        sheet.warn("If the plan is irregular in torsion, the code wants a dynamic analysis.")
