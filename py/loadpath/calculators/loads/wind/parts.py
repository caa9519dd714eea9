"""The results that need only part of a wind problem, for a question that asks no more."""

from loadpath.calculators.loads.building import BNBC_1993, CODE, level_heights
from loadpath.calculators.loads.wind import form
from loadpath.calculators.loads.wind.analytical import work_outline
from loadpath.calculators.loads.wind.chosen_code import wind_code
from loadpath.calculators.loads.wind.enclosure import work_enclosure
from loadpath.calculators.loads.wind.topography import work_topography
from loadpath.calculators.loads.wind.velocity import work_exposure
from loadpath.problem.forms import Given
from loadpath.working.sheet import Sheet


def work_parts(given: Given, sheet: Sheet) -> bool:
    """False if the question needs more than these parts."""
    asked = {"/".join(path.split("/")[: 1 + ("/" in path)]).casefold() for path in sheet.asked}
    hill = asked & {f"coefficients/k{name}" for name in ("zt", "1", "2", "3")}
    known = hill | {"enclosure", "coefficients/kz"}
    if given[CODE] == BNBC_1993 or given[form.METHOD] == "simplified" or not asked <= known:
        return False
    coefficients = sheet.results["coefficients"] = {}
    if "enclosure" in asked:
        work_enclosure(given, sheet, work_outline(given, sheet))
    if hill:
        coefficients["Kzt"] = work_topography(given, sheet, level_heights(given))
    if "coefficients/kz" in asked:
        heights = level_heights(given)
        step = sheet.step("Exposure coefficient", wind_code(given).clause("q"))
        coefficients["Kz"] = work_exposure(given, step, heights, len(heights))
    return True
