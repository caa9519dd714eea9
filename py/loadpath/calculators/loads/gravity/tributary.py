"""The tributary area of a column or a beam, and its plan."""

import math

from loadpath.calculators.loads.gravity import live_form as form
from loadpath.problem.forms import Given
from loadpath.problem.units import AREA, LENGTH
from loadpath.working.expression import Term, total
from loadpath.working.figure import UP, Figure
from loadpath.working.sheet import Sheet


def tributary_area(given: Given, sheet: Sheet) -> Term:
    """Of one floor. The plan becomes the sheet's sketch."""
    step = sheet.step("Tributary area")
    figure = sheet.sketch = Figure("plan", "Plan", "The member's tributary area, shaded.")
    left = bottom = 0.0
    if given[form.TRIBUTARY] == "bays":
        xs, ys = given[form.BAYS_X], given[form.BAYS_Y]
        step.say("The column takes half of each bay beside it.")
        area = step.equation("A", (total(xs) / 2) * (total(ys) / 2), AREA)
        across, up = ([-bays[0], 0, *bays[1:]] for bays in (xs, ys))
        figure.segments([((x, up[0]), (x, up[-1])) for x in across], "thin")
        figure.segments([((across[0], y), (across[-1], y)) for y in up], "thin")
        for x in filter(None, across):
            figure.dimension((x, up[0]), (0, up[0]), "below", sheet.show(abs(x), LENGTH))
        for y in filter(None, up):
            figure.dimension((across[0], y), (across[0], 0), "left", sheet.show(abs(y), LENGTH))
        left, right, bottom, top = across[0] / 2, across[-1] / 2, up[0] / 2, up[-1] / 2
        figure.hinge((0, 0), style="dot")
    elif given[form.TRIBUTARY] == "strip":
        right, top = given[form.SPAN], given[form.WIDTH]
        area = step.equation("A", Term("ℓ", right) * Term("B", top), AREA)
        figure.line([(0, top / 2), (right, top / 2)])
        figure.dimension((0, 0), (right, 0), "below", sheet.show(right, LENGTH))
        figure.dimension((0, 0), (0, top), "left", sheet.show(top, LENGTH))
    else:
        area = step.given("A", Term("A", given[form.GIVEN_AREA]), AREA)
        right = top = math.sqrt(area.value)
        figure.heading["key"] = "Drawn as a square of the same area."
    figure.area([(left, bottom), (right, bottom), (right, top), (left, top)], "positive")
    figure.label(((left + right) / 2, top), f"A = {sheet.show(area.value, AREA)}", UP)
    figure.arrange(None, 240)
    return area
