"""Equivalent static analysis by BNBC 2020."""

from functools import partial

from loadpath.calculators.loads.building import CATEGORIES, OCCUPANCY, STOREYS
from loadpath.calculators.loads.seismic import factors, form, outcome
from loadpath.calculators.loads.seismic.capped_period import PeriodRules, work_capped_period
from loadpath.calculators.loads.seismic.choices import FROM_SPT
from loadpath.calculators.loads.seismic.effect import EFFECT, work_vertical_effect
from loadpath.calculators.loads.seismic.site import work_site_class, work_zone
from loadpath.calculators.loads.seismic.spectrum import Curve, spectrum_figure
from loadpath.calculators.loads.seismic.system import SystemTable, work_category, work_system
from loadpath.calculators.loads.seismic.weight import Weight, work_weight
from loadpath.codes.bnbc2020 import seismic
from loadpath.codes.bnbc2020.systems import RATINGS
from loadpath.problem.forms import Given
from loadpath.problem.quantities import tidied
from loadpath.problem.units import LENGTH
from loadpath.working.expression import Call, Term
from loadpath.working.figure import Figure
from loadpath.working.sheet import Sheet, Step

_SYSTEMS = SystemTable(RATINGS, seismic.SYSTEM_TABLE, "m", 1)
_PERIOD = PeriodRules(
    factors.M, seismic.PERIOD_TABLE, seismic.WALL_PERIOD, lambda _: Term("", seismic.PERIOD_CAP)
)
_LEAST_USUAL_DAMPING = 0.5
_ASSUMED_SOIL = "SD"
_SOIL_PARAMETERS = (factors.S, factors.TB, factors.TC, factors.TD)


def work_site(given: Given, step: Step) -> str:
    site_class = given.get(form.SOIL) or _ASSUMED_SOIL
    if form.SOIL not in given:
        step.sheet.warn(
            f"The soil is not known, so site class {site_class} (loose or soft) is assumed. This "
            "is not a rule of BNBC 2020. Choose the soil if your question describes it.",
            given.path(form.SOIL),
        )
    if site_class == FROM_SPT:
        site_class = work_site_class(given, step, ("SB", "SC", "SD"), 30, seismic.SITE_CLASSES)
    step.sheet.results["site_class"] = site_class
    return site_class


def work_period(given: Given, sheet: Sheet, weight: Weight | None) -> Term:
    return work_capped_period(given, sheet.step("Fundamental period", "§2.5.7.2"), _PERIOD, weight)


def work_bnbc2020(given: Given, sheet: Sheet) -> None:
    overrides, occupancy = given[factors.OVERRIDES], CATEGORIES[given[OCCUPANCY]]
    coefficients = sheet.results["coefficients"] = {}

    step = sheet.step("Site class and its spectrum", "§2.5.3.2", gives="site_class average_n")
    site_class = work_site(given, step)
    step.outcome = f"Site class {site_class}"
    soil = _work_soil(overrides, step, site_class)

    step = sheet.step("Zone and importance", "§2.5.4.2", gives="zone")
    zone, z = _work_zone(given, step)
    sheet.results["zone"], coefficients["Z"] = zone, z.value
    i = step.coefficient(factors.IMPORTANCE, overrides, lambda: seismic.importance(occupancy))

    step = sheet.step(
        "Design category and structural system",
        "§2.5.5",
        gives="design_category *system*",
        needs="site_class zone",
    )
    found = seismic.design_category(site_class, zone, occupancy)
    reason = f"site class {site_class}, zone {zone} and occupancy {occupancy}"
    category = work_category(given, step, found, seismic.CATEGORY_TABLE, reason)
    r = work_system(given, step, _SYSTEMS, category)
    step.outcome = f"Category {category}, R = {sheet.show(r.value)}"

    weight = work_weight(given, sheet, "§2.5.7.3")
    t = work_period(given, sheet, weight)
    step = sheet.step("Design spectral acceleration", "§2.5.4.3")
    sa, spectrum = _work_acceleration(given, step, t, soil, (z, i, r))
    v = outcome.work_base_shear(sheet.step("Base shear", "§2.5.7.1"), sa, weight)
    if weight:
        step = sheet.step("Forces at the levels", "§2.5.7.4")
        forces = outcome.work_forces_by_power(given, step, weight.levels, t, v)
        outcome.conclude(given, sheet, forces, v)
    work_vertical_effect(given, sheet.step(EFFECT, "§2.5.13"), seismic.vertical_share(z, soil[0]))

    coefficients |= {"I": i.value, "R": r.value, "Sa": sa.value}

    sheet.figures += spectrum
    metres = tidied(sum(given[STOREYS]) * sheet.units.size(LENGTH))
    reasons = seismic.why_dynamic(zone, given[form.REGULARITY], metres, t.value, soil[2].value)
    outcome.check_static_method(given, sheet, reasons, "§2.5.6 and §2.5.8.1")
    ending = f"from S‹a› = {sheet.show(sa.value, name='S‹a›')}. The design category is {category}"
    outcome.summarise(given, sheet, t, ending)


def _work_soil(overrides: Given, step: Step, site_class: str) -> list[Term]:
    soil = []
    for index, declared in enumerate(_SOIL_PARAMETERS):
        look_up = partial(seismic.soil_parameter, site_class, index)
        soil.append(step.coefficient(declared, overrides, look_up, "s" if index else ""))
        step.sheet.results["coefficients"][declared.key] = soil[-1].value
    if not soil[1].value <= soil[2].value <= soil[3].value:
        own = next(declared for declared in _SOIL_PARAMETERS[1:] if declared in overrides)
        raise overrides.error(own, "The corner periods must rise from TB through TC to TD.")
    return soil


def _work_zone(given: Given, step: Step) -> tuple[int, Term]:
    overrides = given[factors.OVERRIDES]
    zone = work_zone(given, step, seismic.ZONES, lambda _: seismic.TOWN_ZONES)
    if zone is None:
        zone = next((zone for zone, z in seismic.ZONES.items() if z > overrides[factors.Z]), 4)
        step.say(f"Your Z is no zone's, so the code's limits are taken for zone {zone}.")
    return zone, step.coefficient(factors.Z, overrides, partial(seismic.zone_coefficient, zone))


def _work_acceleration(
    given: Given, step: Step, t: Term, soil: list[Term], scales: tuple[Term, Term, Term]
) -> tuple[Term, list[Figure]]:
    """Sa, and the spectrum unless the student's own value has taken the building off it."""
    sheet, overrides = step.sheet, given[factors.OVERRIDES]
    z, i, r = scales
    if factors.SA in overrides:
        sheet.warn_unused(given, [form.DAMPING, factors.ETA], "you gave S‹a›")
        sheet.warn_unused(overrides, [factors.ETA, factors.CS], "you gave S‹a›")
        step.say("Your value is used as it stands, without the code's floor.")
        return step.own_value(factors.SA, overrides[factors.SA], overrides.path(factors.SA)), []
    if own := overrides.get(factors.ETA) or given.get(factors.ETA):
        eta = step.given("η", Term("", own), note="as given")
        sheet.warn_unused(given, [form.DAMPING], "you gave η")
        if factors.ETA in overrides:
            sheet.warn_unused(given, [factors.ETA], "your override takes its place")
    else:
        damping = Term("ξ", given[form.DAMPING])
        if 0 < damping.value < _LEAST_USUAL_DAMPING:
            sheet.warn(
                "The damping is in per cent: for a ratio of 0.05, give 5.", given.path(form.DAMPING)
            )
        eta = step.equation("η", seismic.damping_correction(damping), note="ξ is in per cent")
    if factors.CS in overrides:
        cs = step.own_value(factors.CS, overrides[factors.CS], overrides.path(factors.CS))
    else:
        formula, branch = seismic.normalised_spectrum(t, eta, soil)
        cs = step.equation("C‹s›", formula, note=f"as {branch}")
        if t.value > seismic.LONGEST_PERIOD:
            sheet.warn("The code's spectrum ends at 4 s. Its last branch is extended here.")
    sheet.results["coefficients"] |= {"eta": eta.value, "Cs": cs.value}
    if i.value > r.value:
        step.say("I/R may not exceed 1, so it is taken as 1.")
    sa = step.equation("S‹a›", seismic.spectral_acceleration(z, i, r, cs))
    least = step.equation("S‹a,min›", seismic.least_acceleration(z, i, soil[0]))
    if sa.value < least.value:
        sa = step.equation("S‹a›", Call("max", sa, least), note="the floor governs")
    else:
        step.say("S‹a› is not below this floor, so it stands.")

    def ordinate(period: float) -> float:
        shape, _ = seismic.normalised_spectrum(Term("", period), eta, soil)
        return max(seismic.spectral_acceleration(z, i, r, shape).value, least.value)

    key = f"S‹a› against period, never below {sheet.show(least.value)}. The dot is this building."
    curves, corners = [Curve("S‹a›", ordinate, "positive")], [term.value for term in soil[1:]]
    figure = spectrum_figure(sheet, curves, corners, t.value, key)
    return sa, [] if factors.CS in overrides else [figure]
