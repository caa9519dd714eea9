"""The results that need only part of an earthquake problem, for a question that asks no more."""

from loadpath.calculators.loads.building import ASCE, BNBC_1993, CODE, level_heights
from loadpath.calculators.loads.seismic import asce7_10, bnbc2020, form
from loadpath.calculators.loads.seismic.period import work_period
from loadpath.problem.forms import Given
from loadpath.working.sheet import Sheet


def work_parts(given: Given, sheet: Sheet) -> bool:
    """False if the question needs more than these parts."""
    asked, code = {path.casefold() for path in sheet.asked}, given[CODE]
    site = asked & {"site_class", "average_n"}
    by_formula = given[form.PERIOD_METHOD] not in ("B", "analysis")
    if asked - site - {"period"} or (site and code == BNBC_1993) or not (site or by_formula):
        return False
    sheet.results["coefficients"] = {}
    edition = asce7_10 if code == ASCE else bnbc2020
    if site:
        edition.work_site(given, sheet.step("Site class", gives="site_class average_n"))
    if "period" in asked and code == BNBC_1993:
        sheet.results["period"] = work_period(given, sheet, level_heights(given)[-1], None).value
    elif "period" in asked:
        sheet.results["period"] = edition.work_period(given, sheet, None).value
    return True
