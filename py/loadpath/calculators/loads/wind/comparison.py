"""The same building under BNBC 1993 and BNBC 2020, side by side."""

from loadpath.calculators.loads.building import (
    BNBC_1993,
    BNBC_2020,
    LOCATION,
    OCCUPANCY,
    STOREYS,
    level_name,
)
from loadpath.calculators.loads.editions import (
    COMPARE,
    SIDE_BY_SIDE,
    Work,
    back_to_back,
    is_compared,
    one_sided,
    other_name,
    overridden,
    work_other_edition,
)
from loadpath.calculators.loads.wind import factors, form
from loadpath.calculators.loads.wind.storeys import strip_edges
from loadpath.codes.bnbc1993.towns import find_town
from loadpath.problem.common import DIGITS
from loadpath.problem.errors import Json
from loadpath.problem.forms import Given
from loadpath.problem.units import FORCE, MOMENT, PRESSURE
from loadpath.working.sheet import Sheet
from loadpath.working.tables import Cell, Column, Table

_SHARED = (
    *(form.METHOD, LOCATION, form.EXPOSURE, OCCUPANCY, STOREYS, form.WIDTH, form.DEPTH),
    *(form.ROOF_RISE, form.ROOF_ANGLE, form.WIND_DIRECTION, form.FRAME_SPACING, DIGITS),
)


def compare_editions(given: Given, sheet: Sheet, work: Work) -> None:
    if not is_compared(given, sheet, form.FORM, _objection(given)):
        return
    name = other_name(given)
    if sheet.results.get("flexible") or (given.get(form.FREQUENCY) or 1) < 1:
        # The other edition would need a damping or a gust coefficient that was not given.
        sheet.warn(
            f"The {name} figures treat this flexible building as rigid.", given.path(COMPARE)
        )
    if editions := work_other_edition(given, sheet, form.FORM, given.as_typed(_SHARED), work):
        _write(given, sheet, editions.old, editions.new, name)


def _objection(given: Given) -> str:
    if given[form.METHOD] == "simplified":
        return "BNBC 1993 has no simplified procedure. Choose another method to compare."
    if not find_town(given.get(LOCATION) or "") or form.EXPOSURE not in given:
        return (
            "To compare, choose an exposure and a town that both editions list. They define wind "
            "speed differently, so one speed cannot serve for both."
        )
    return ""


def _write(given: Given, sheet: Sheet, old: Json, new: Json, other: str) -> None:
    step = sheet.step(SIDE_BY_SIDE)
    was, now = old["coefficients"], new["coefficients"]
    force = sheet.units.label(FORCE)
    pairs = [
        ("Speed, m/s", was["Vb"] / 3.6, now["V"]),
        ("Importance", was["CI"], now["I"]),
        ("Exposure, at top", was["Cz"][-1], now["Kz"][-1]),
        ("Gust", was["CG"], now["G"]),
        (f"Total, {force}", old["building_total"], new["building_total"]),
    ]
    heights, storeyed = new["heights"], "building_forces" in new
    if storeyed:
        moment = f"Moment, {sheet.units.label(MOMENT)}"
        pairs.append((moment, old["overturning_moment"], new["overturning_moment"]))
        forces = enumerate(zip(old["building_forces"], new["building_forces"], strict=True))
        pairs += [(f"F at {level_name(i, len(heights))}, {force}", *f) for i, f in forces][::-1]
    rows: list[list[Cell]] = [[name, a, b, b / a if a else None] for name, a, b in pairs]
    columns = [Column(name) for name in ("Quantity", "1993", "2020", "Ratio")]
    step.table(Table("The whole building, unfactored", columns, rows))
    edges = strip_edges(heights) if storeyed else [0, *heights]
    title = "Pressure along the wind" if storeyed else "Pressure on the windward wall"
    pressures = old["pressures"], new["pressures"]
    sheet.figures.insert(0, back_to_back(sheet, title, edges, pressures, PRESSURE))
    step.say(
        "BNBC 1993 starts from a fastest-mile speed and raises the pressure for gusts. BNBC 2020 "
        "starts from a faster, 3-second gust, then lowers it by G and K‹d›. Their pressure "
        "coefficients differ too, so compare the forces, not single factors. Each edition also has "
        "its own load factors."
    )
    step.say(
        f"Exposure {given[form.EXPOSURE]} describes the same terrain in both. The {other} figures "
        "use that edition's own speed for the town and its usual coefficients: your speed, "
        "overrides, hill, parapet and openings are not carried over."
    )
    totals = {BNBC_1993: old["building_total"], BNBC_2020: new["building_total"]}
    sheet.results["comparison"] = totals
    sheet.answer += (
        f" BNBC 1993 gives {sheet.show(totals['bnbc-1993'], FORCE, 'BNBC 1993')}, and BNBC 2020 "
        f"{sheet.show(totals['bnbc-2020'], FORCE, 'BNBC 2020')}."
    ) + one_sided(given, _not_carried(given))


def _not_carried(given: Given) -> list[str]:
    own = {
        "wind speed": form.SPEED in given,
        "hill": given.get(form.TOPOGRAPHY) not in (None, form.TOPOGRAPHY.default),
        "parapet": bool(given.get(form.PARAPET)),
    }
    names = [name for name, is_given in own.items() if is_given]
    return names + overridden(given[factors.OVERRIDES], factors.OVERRIDES)
