"""The static force method of BNBC 1993: base shear, and its spread up the building."""

from collections.abc import Sequence

from loadpath.calculators.loads.building import OCCUPANCY, level_heights, level_name
from loadpath.calculators.loads.seismic import factors, form
from loadpath.calculators.loads.seismic.applicability import check_applicability
from loadpath.calculators.loads.seismic.outcome import conclude, summarise, work_base_shear
from loadpath.calculators.loads.seismic.period import work_period
from loadpath.calculators.loads.seismic.site import work_zone
from loadpath.calculators.loads.seismic.weight import work_weight
from loadpath.codes.bnbc1993 import seismic, systems
from loadpath.problem.forms import Given
from loadpath.problem.units import FORCE, LENGTH, MOMENT
from loadpath.working.expression import Term
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Column, Table


def work_static_method(given: Given, sheet: Sheet) -> None:
    overrides = given[factors.OVERRIDES]
    step = sheet.step(
        "Coefficients of the site and the structure", "§2.5.6.1", gives="zone site_class system"
    )
    zone = work_zone(given, step, seismic.ZONES, seismic.town_zone_source)
    sheet.results["zone"] = zone
    if zone is None:
        step.say("Your Z is no zone's. Choose the zone to check that the system is allowed in it.")
    # There is no zone only if Z is overridden, and then it is not looked up.
    z = step.coefficient(factors.Z, overrides, lambda: seismic.zone_coefficient(zone or 0))
    i = step.coefficient(
        factors.IMPORTANCE, overrides, lambda: seismic.importance(given[OCCUPANCY])
    )
    if factors.IMPORTANCE in overrides:
        label = OCCUPANCY.label_of(given[OCCUPANCY])
        step.say(f"The occupancy stays “{label}” for the code's limits.")
    r = step.coefficient(
        factors.R,
        overrides,
        lambda: systems.response_modification(systems.SYSTEMS[given[form.SYSTEM]]),
    )
    s = step.coefficient(
        factors.S, overrides, lambda: seismic.site_coefficient(given.get(form.SOIL))
    )
    sheet.results["coefficients"] = {term.symbol: term.value for term in (z, i, r, s)}

    heights = level_heights(given)
    weight = work_weight(given, sheet, "§2.5.5.2")
    t = work_period(given, sheet, heights[-1], weight)
    c = _work_response_coefficient(overrides, sheet, s, t, r)
    v = work_base_shear(
        sheet.step("Base shear", "§2.5.6.1"), seismic.shear_ratio(z, i, c, r), weight
    )
    ending = f"from C = {sheet.show(c.value, name='C')}"
    if weight:
        step = sheet.step("Forces at the levels", "§2.5.6")
        ft = _work_top_force(step, t, v)
        conclude(given, sheet, _work_distribution(step, heights, weight.levels, v, ft), v, ft.value)
        ending = (
            f"with F‹t› = {sheet.show(ft.value, FORCE, 'F‹t›')} of it at the roof"
            if ft.value
            else "with no extra force at the roof"
        )

    sheet.results["coefficients"]["C"] = c.value

    named = {"site_class": form.SOIL, "system": form.SYSTEM}
    sheet.results |= {
        name: given[declared] for name, declared in named.items() if declared in given
    }
    check_applicability(given, sheet, zone, t.value)
    summarise(given, sheet, t, ending)


def _work_response_coefficient(overrides: Given, sheet: Sheet, s: Term, t: Term, r: Term) -> Term:
    step = sheet.step("Response coefficient and its limits", "§2.5.6.1")
    if factors.C in overrides:
        step.say("Your value is used as it stands, without the code's limits.")
        return step.own_value(factors.C, overrides[factors.C], overrides.path(factors.C))
    c = step.equation("C", seismic.response_coefficient(s, t))
    if c.value > seismic.GREATEST_C:
        step.say(f"C need not exceed {seismic.GREATEST_C}, so take")
        c = step.equation("C", Term("", seismic.GREATEST_C))
    else:
        step.say(f"C ≤ {seismic.GREATEST_C}, so the upper limit is met.")
    if step.equation("C/R", c / r).value < seismic.LEAST_C_OVER_R:
        step.say(f"C/R may not be less than {seismic.LEAST_C_OVER_R}, so take")
        return step.equation("C", seismic.LEAST_C_OVER_R * r)
    step.say(f"C/R ≥ {seismic.LEAST_C_OVER_R}, so the lower limit is met.")
    return c


def _work_top_force(step: Step, t: Term, v: Term) -> Term:
    if t.value <= seismic.TOP_FORCE_PERIOD:
        step.say(f"T ≤ {seismic.TOP_FORCE_PERIOD} s, so there is no extra force at the roof.")
        return step.equation("F‹t›", Term("", 0), FORCE)
    step.say(f"T > {seismic.TOP_FORCE_PERIOD} s, so part of V acts at the roof.")
    force = seismic.top_force(t, v)
    capped = force.value == seismic.TOP_FORCE_CAP * v.value
    return step.equation("F‹t›", force, FORCE, "the cap governs" if capped else "within the cap")


def _work_distribution(
    step: Step, heights: Sequence[float], weights: Sequence[float], v: Term, ft: Term
) -> list[float]:
    count = len(heights)
    products = [w * h for w, h in zip(weights, heights, strict=True)]
    sum_wh = Term("Σ w‹i› h‹i›", sum(products))
    shares = [
        seismic.storey_force(v, ft, Term("w‹x›", w) * Term("h‹x›", h), sum_wh)
        for w, h in zip(weights, heights, strict=True)
    ]
    step.say("The rest is shared in proportion to each level's weight times its height.")
    step.equation("F‹x›", shares[-1], FORCE, "at the roof")
    forces = [share.value for share in shares]
    columns = [
        Column("Level"),
        Column("h‹x›", LENGTH, "given"),
        Column("w‹x›", FORCE, "given"),
        Column("w‹x› h‹x›", MOMENT),
        Column("F‹x›", FORCE),
    ]
    rows = [
        (level_name(i, count), heights[i], weights[i], products[i], forces[i])
        for i in reversed(range(count))
    ]
    step.table(
        Table(
            "Force at each level, without F‹t›",
            columns,
            rows,
            ["Σ", None, sum(weights), sum_wh.value, sum(forces)],
        )
    )
    return forces
