"""The hand-over of a building, its spectrum and its static forces to a modal analysis."""

from loadpath.calculators.loads.building import BNBC_1993, CODE, STOREYS
from loadpath.calculators.loads.seismic import factors, form
from loadpath.problem.forms import Given
from loadpath.problem.quantities import tidied
from loadpath.working.sheet import Sheet

_COEFFICIENTS = ("Z", "I", "S", "TB", "TC", "TD", "SDS", "SD1", "Ie", "R")


def offer_vibration(given: Given, sheet: Sheet) -> None:
    found = sheet.results
    if "forces" not in found:
        return
    forces = [*found["forces"][:-1], found["forces"][-1] + found["top_force"]]
    lists = {"weights": found["weights"], "static_forces": forces, "storeys": given[STOREYS]}
    problem = {"kind": "vibration", "code": given[CODE]} | given.as_typed([form.DAMPING])
    problem |= {key: [*map(tidied, sizes)] for key, sizes in lists.items()}
    problem |= {
        key: tidied(size) for key, size in found["coefficients"].items() if key in _COEFFICIENTS
    }
    problem |= given[factors.OVERRIDES].as_typed([factors.TL])
    if given[CODE] == BNBC_1993 and given[form.REGULARITY] != "regular":
        problem["least_share"] = 1
    sheet.offer("Dynamic response method", problem)
