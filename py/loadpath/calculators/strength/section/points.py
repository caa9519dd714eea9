"""The stresses at chosen points, with their principal values and Mohr's circle."""

import math

from loadpath.calculators.strength.section import form
from loadpath.calculators.strength.section.figures import mohr_figure
from loadpath.calculators.strength.section.flow import wall_name
from loadpath.calculators.strength.section.normal import Normal
from loadpath.calculators.strength.section.shear import side_for, write_at_level
from loadpath.calculators.strength.section.torsion import per_twist
from loadpath.mechanics.polynomials import net, value_at
from loadpath.mechanics.sections.shapes import Point
from loadpath.mechanics.sections.walls import Walls
from loadpath.problem.exact import atan_degrees
from loadpath.problem.forms import Given
from loadpath.problem.units import ANGLE, LENGTH, PRESSURE
from loadpath.working.expression import Root, Term
from loadpath.working.results import TENSION
from loadpath.working.sheet import Sheet, Step
from loadpath.working.values import worked

_MOST_ANSWERED = 2


def write_points(sheet: Sheet, given: Given, normal: Normal, walls: Walls | None) -> None:
    points, found = given.get(form.POINTS) or [], []
    for number, point in enumerate(points, 1):
        if not (_is_on_wall(walls, point) if walls else normal.section.holds(point)):
            raise given.error(
                form.POINTS,
                f"Point {number} is not on the section. Measure x and y from the origin O.",
            )
        step = sheet.step(f"Stresses at point {number}", gives=f"stresses/{number - 1}")
        step.say(
            f"It is at x = {sheet.show(point[0])}, y = {sheet.show(point[1], LENGTH)} from "
            "the origin."
        )
        sigma = step.equation("σ", normal.at(point), PRESSURE)
        tau = (
            _in_wall(step, given, walls, point) if walls else _in_solid(step, given, normal, point)
        )
        radius = step.equation(
            "τ‹max›", Root((sigma / 2) ** 2 + tau**2), PRESSURE, "the radius of Mohr's circle"
        )
        principal = [
            step.equation(f"σ‹{n}›", each, PRESSURE).value
            for n, each in ((1, sigma / 2 + radius), (2, sigma / 2 - radius))
        ]
        angle = (
            abs(atan_degrees(2 * tau.value, sigma.value) / 2)
            if tau.value
            else 90.0 * (sigma.value < 0)
        )
        if tau.value:
            step.say(
                "tan 2θ = 2τ/σ, so σ‹1› is at "
                f"{sheet.show(angle, ANGLE, f'Angle of σ‹1› at point {number}')} to the "
                "member's axis."
            )
        if radius.value:
            step.figure(mohr_figure(sheet, number, sigma.value, tau.value, principal))
        found.append(
            {
                "sigma": sigma.value,
                "tau": tau.value,
                "principal": principal,
                "tau_max": radius.value,
                "angle": angle,
            }
        )
        if len(points) <= _MOST_ANSWERED:
            sheet.answer += (
                f" At point {number}, σ is "
                f"{sheet.show(sigma.value, PRESSURE, f'σ at point {number}', TENSION)}"
            )
            sheet.answer += (
                f", τ is {sheet.show(tau.value, PRESSURE, f'τ at point {number}')}, and the "
                "principal stresses are "
                f"{sheet.show(principal[0], name=f'σ‹1› at point {number}')} and "
                f"{sheet.show(principal[1], PRESSURE, f'σ‹2› at point {number}')}."
                if tau.value
                else "."
            )
    if points:
        sheet.results["stresses"] = found


def _is_on_wall(walls: Walls, point: Point) -> bool:
    index, at = walls.nearest(point)
    wall = walls.walls[index]
    return math.dist(wall.point(at / wall.length), point) <= max(
        0.75 * max(w.thickness for w in walls.walls), 1e-3 * walls.section.size
    )


def _in_solid(step: Step, given: Given, normal: Normal, point: Point) -> Term:
    section, shear, torque = normal.section, given.get(form.SHEAR), given.get(form.TORQUE)
    tau = (
        write_at_level(step, section, shear, point[1], side_for(section, point))
        if shear
        else Term("τ", 0.0)
    )
    if not torque:
        return tau
    step.say(
        "The torque's stress acts round the centre. Add its parts to that of V, which acts upward."
    )
    rate = Term("T", torque) / Term("J", step.sheet.results["J"])
    level = step.equation("τ‹x›", -(rate * Term("y", net(point[1], -section.y))), PRESSURE)
    upward = rate * Term("x", net(point[0], -section.x))
    upright = step.equation("τ‹y›", tau + upward if shear else upward, PRESSURE)
    return step.equation("τ", Root(level**2 + upright**2), PRESSURE)


def _in_wall(step: Step, given: Given, walls: Walls, point: Point) -> Term:
    (index, at), torque = walls.nearest(point), given.get(form.TORQUE)
    flow = value_at(walls.flows(0.0, given.get(form.SHEAR) or 0.0)[index], at)
    thickness, where = Term("t", walls.walls[index].thickness), f"in {wall_name(walls, index)}"
    tau = step.equation(
        "τ‹V›" if torque else "τ", Term("q", worked(abs(flow))) / thickness, PRESSURE, where
    )
    if not torque:
        return tau
    twisting = torque * per_twist(walls, index) / step.sheet.results["J"]
    own = Term("τ‹T›", worked(abs(twisting)))
    if index in walls.open_walls or twisting * flow >= 0:
        return step.equation("τ", tau + own, PRESSURE, "where both act the same way")
    return step.equation(
        "τ",
        own - tau if own.value > tau.value else tau - own,
        PRESSURE,
        "they act against each other",
    )
