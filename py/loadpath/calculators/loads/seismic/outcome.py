"""From the base shear to the forces, shears, moments and drawings."""

import math
from collections.abc import Sequence

from loadpath.calculators.loads import elevations
from loadpath.calculators.loads.building import STOREYS, level_heights, level_name
from loadpath.calculators.loads.seismic import factors, form
from loadpath.calculators.loads.seismic.weight import Weight
from loadpath.calculators.loads.storey_actions import storey_actions_step, work_storey_actions
from loadpath.calculators.loads.to_frame import offer_frame
from loadpath.codes.lateral_systems import distribution_exponent
from loadpath.problem.forms import Given
from loadpath.problem.units import FORCE, LENGTH, TIME
from loadpath.working.expression import Expr, Term
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Cell, Column, Table


def work_base_shear(step: Step, share: Expr, weight: Weight | None) -> Term:
    """`share` is V over W. With no weight, that is what is returned."""
    step.sheet.results["shear_ratio"] = share.value
    if weight:
        return step.equation("V", share * weight.whole, FORCE)
    step.say("No weight is given, so V is left as a share of the seismic weight W.")
    return step.equation("V/W", share)


def work_forces_by_power(
    given: Given, step: Step, weights: Sequence[float], t: Term, v: Term
) -> list[float]:
    """The distribution of BNBC 2020 and ASCE 7-10, in proportion to w hᵏ."""
    overrides, heights = given[factors.OVERRIDES], level_heights(given)
    if factors.K in overrides:
        k = step.own_value(factors.K, overrides[factors.K], overrides.path(factors.K))
    else:
        step.say("The exponent k is 1 up to T = 0.5 s, 2 from 2.5 s, and linear between.")
        k = step.equation("k", distribution_exponent(t))
    step.sheet.results["coefficients"]["k"] = k.value
    products = [
        Term("w‹x›", w) * Term("h‹x›", h) ** k for w, h in zip(weights, heights, strict=True)
    ]
    whole = Term("Σ w‹i› h‹i›ᵏ", sum(product.value for product in products))
    shares = [v * (product / whole) for product in products]
    forces = [share.value for share in shares]
    rows: list[list[Cell]] = [
        [level_name(i, len(heights)), heights[i], weights[i], products[i].value, forces[i]]
        for i in reversed(range(len(heights)))
    ]
    if base := given.get(form.BASE_WEIGHT) or 0:
        rows.append(["Base", 0, base, 0, 0])
    columns = [
        Column("Level"),
        Column("h‹x›", LENGTH, "given"),
        Column("w‹x›", FORCE, "given"),
        Column("w‹x› h‹x›ᵏ"),
        Column("F‹x›", FORCE),
    ]
    step.equation("F‹x›", shares[-1], FORCE, "at the roof")
    footer: list[Cell] = ["Σ", None, sum(weights) + base, whole.value, sum(forces)]
    step.table(Table("Force at each level", columns, rows, footer))
    return forces


def conclude(
    given: Given, sheet: Sheet, forces: Sequence[float], v: Term, top_force: float = 0
) -> None:
    heights = level_heights(given)
    applied = [*forces[:-1], forces[-1] + top_force]
    caption = "The roof's F includes F‹t›" if top_force else "The whole building"
    actions = work_storey_actions(storey_actions_step(sheet), caption, heights, applied, "h")
    sheet.results |= actions | {
        "base_shear": v.value,
        "top_force": top_force,
        "heights": heights,
        "forces": forces,
    }
    sheet.check(
        "Forces add up to the base shear",
        math.isclose(sum(applied), v.value),
        f"Σ F‹x›{' + F‹t›' if top_force else ''} = {sheet.show(sum(applied), FORCE)}",
    )
    _offer_frame(given, sheet, applied)
    sheet.figures += [
        elevations.forces_figure(sheet, "Earthquake forces", heights, forces, top_force),
        elevations.shear_figure(sheet, "Storey shears", heights, actions["storey_shears"]),
    ]


def _offer_frame(given: Given, sheet: Sheet, applied: Sequence[float]) -> None:
    plan, frames = given.get(form.PLAN), given.get(form.FRAMES)
    if frames:
        step = sheet.step("Forces on one frame")
        step.say(
            f"The {frames} frames are taken as equally stiff, under rigid floors that do not twist."
        )
        step.equation("F‹frame›", Term("F", applied[-1]) / Term("n", frames), FORCE, "at the roof")
        shares = [force / frames for force in applied]
        rows = [
            (level_name(i, len(applied)), *row)
            for i, row in enumerate(zip(applied, shares, strict=True))
        ]
        columns = [Column("Level"), Column("F", FORCE), Column("F‹frame›", FORCE)]
        step.table(Table("The building, and one frame", columns, rows[::-1]))
        applied = sheet.results["frame_forces"] = shares
    offer_frame(given, sheet, applied, plan[0] if plan else None, one_frame=bool(frames))


def summarise(given: Given, sheet: Sheet, t: Term, ending: str) -> None:
    """The sketch and the answer."""
    results, plan = sheet.results, given.get(form.PLAN)
    results["period"] = t.value
    note = f"Plan {sheet.show(plan[0])} × {sheet.show(plan[1], LENGTH)}" if plan else ""
    sheet.sketch = elevations.building_sketch(
        sheet, given[STOREYS], level_heights(given), plan[0] if plan else None, note
    )
    if "base_shear" in results:
        shear, advice = f"V = {sheet.show(results['base_shear'], FORCE, 'The base shear')}", ""
    else:
        shear = f"{sheet.show(100 * results['shear_ratio'], name='V/W, %')}% of the seismic weight"
        advice = " Give the weights to get the forces."
    sheet.answer = (
        f"The period is T = {sheet.show(t.value, TIME, 'The period')} and the base shear is "
        f"{shear}, {ending}.{advice}"
    )


def check_static_method(given: Given, sheet: Sheet, reasons: Sequence[str], clause: str) -> None:
    finding = " and ".join(reasons) or "nothing given calls for dynamic analysis"
    detail = f"{finding} ({clause})"
    if (regularity := given[form.REGULARITY]) != "regular":
        detail += f"; the building is classed as “{form.REGULARITY.label_of(regularity)}”"
    sheet.check("Static method allowed", not reasons, detail)
    if reasons:
        sheet.warn(
            f"The code wants a dynamic analysis of this building, because {finding} ({clause}). "
            "These static forces are only a first estimate: go on to the dynamic response method."
        )
