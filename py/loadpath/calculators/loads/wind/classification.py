"""BNBC 2020 and ASCE 7-10: how a building is classed, and which procedure that allows."""

from typing import NamedTuple

from loadpath.calculators.loads.building import BNBC_2020, CODE
from loadpath.calculators.loads.wind import form
from loadpath.calculators.loads.wind.enclosure import work_enclosure
from loadpath.calculators.loads.wind.shed import Shed
from loadpath.codes.bnbc2020.wind import LOW_RISE, STEEPEST_SIMPLIFIED
from loadpath.codes.lateral_systems import SYSTEMS
from loadpath.problem.forms import Given
from loadpath.problem.quantities import tidied
from loadpath.problem.units import FOOT, FREQUENCY, LENGTH, TIME
from loadpath.working.expression import Expr, Term
from loadpath.working.prose import listed
from loadpath.working.sheet import Sheet, Step


class Classes(NamedTuple):
    """`unmet` is what the simplified procedure needs and the building lacks."""

    enclosure: str
    frequency: float | None
    flexible: bool
    unmet: list[str]


def work_classes(given: Given, sheet: Sheet, shed: Shed) -> Classes:
    enclosure = work_enclosure(given, sheet, shed)
    step = sheet.step(
        "Class of the building",
        "§2.1.3" if given[CODE] == BNBC_2020 else "§26.2",
        gives="low_rise flexible",
    )
    h, least = shed.mean_height, min(shed.span, shed.length)
    highest = LOW_RISE / sheet.units.size(LENGTH)
    low, squat = tidied(h.value / highest) <= 1, tidied(h.value / least) <= 1
    step.say(
        f"h = {sheet.show(h.value, LENGTH)} {'≤' if low else '>'} {sheet.show(highest, LENGTH)} "
        f"and h {'≤' if squat else '>'} the least width, {sheet.show(least, LENGTH)}, so its shape "
        f"is {'' if low and squat else 'not '}low-rise."
    )
    frequency = _work_frequency(given, step, h)
    flexible = frequency is not None and tidied(frequency) < 1
    if frequency is None:
        step.say("It is taken as rigid: its natural frequency is at least 1 Hz.")
    else:
        step.say("n‹1› < 1 Hz, so it is flexible." if flexible else "n‹1› ≥ 1 Hz, so it is rigid.")
    conditions = {
        f"a mean roof height of at most {LOW_RISE} m": low,
        "a height no more than the least width": squat,
        f"a roof no steeper than {STEEPEST_SIMPLIFIED}°": tidied(shed.slope) <= STEEPEST_SIMPLIFIED,
        "an enclosed building": enclosure == "enclosed",
        "a rigid building": not flexible,
    }
    unmet = [condition for condition, met in conditions.items() if not met]
    if given[CODE] == BNBC_2020:
        step.say(
            f"The simplified procedure needs {listed(unmet)} (§2.4.2.2), so use the analytical one."
            if unmet
            else "It is also enclosed, with a roof no steeper than 45°. If it is regular, "
            "with floors that act as diaphragms, the simplified procedure is allowed (§2.4.2.2)."
        )
    sheet.results |= {"low_rise": low and squat, "flexible": flexible}
    return Classes(enclosure, frequency, flexible, unmet)


def _work_frequency(given: Given, step: Step, h: Term) -> float | None:
    """The natural frequency in Hz, if anything gives it."""
    ways = [way for way in (form.FREQUENCY, form.PERIOD, form.ESTIMATE) if way in given]
    if len(ways) > 1:
        raise given.error(ways[-1], "Give only one of the frequency, the period and an estimate.")
    if not ways:
        return None
    found: Expr
    if form.FREQUENCY in given:
        found = Term("", given[form.FREQUENCY])
    elif form.PERIOD in given:
        found = 1 / Term("T", given[form.PERIOD])
    elif given[form.ESTIMATE] == "100-over-h":
        per_foot = tidied(FOOT / step.sheet.units.size(LENGTH))
        found = 100 / (
            h if per_foot == 1 else step.equation("h", Term("", h.value) / per_foot, "ft")
        )
    else:
        row = SYSTEMS[given[form.ESTIMATE].replace("frame", "smrf")].period
        period = Term("C‹t›", row.ct) * step.in_si(h, LENGTH) ** Term("m", row.exponent)
        found = 1 / step.equation("T", period, TIME, "the earthquake chapter's formula")
    if found.value < 0.01:
        raise given.error(ways[0], "The frequency must be at least 0.01 Hz.")
    return step.equation("n‹1›", found, FREQUENCY).value
