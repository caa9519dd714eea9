"""The working for the cable and the hangers of a suspension bridge."""

from loadpath.calculators.bridges.cable.backstays import CableEnd, write_backstays
from loadpath.calculators.bridges.suspension.bridge import Bridge
from loadpath.calculators.bridges.suspension.curves import product_integral
from loadpath.problem.units import FORCE, LENGTH, LINE_LOAD, Dimension
from loadpath.working.expression import Expr, Root, Term, expr
from loadpath.working.sheet import Sheet, Step
from loadpath.writeup.simple_span import SimpleSpan

_LENGTH_CUBED = Dimension(length=3)


def write_sag(step: Step, bridge: Bridge, x: float) -> Term:
    if bridge.panels and x not in bridge.panel_points:
        note = "The cable is straight between hangers"
        return step.equation("y", expr(bridge.cable.sag(x)), LENGTH, note)
    span, at = Term("L", bridge.span), Term("x", x)
    return step.equation("y", 4 * Term("h", bridge.sag) * at * (span - at) / span**2, LENGTH)


def write_pull(sheet: Sheet, bridge: Bridge, loads: SimpleSpan) -> Term:
    """The horizontal tension that the loads on the girder cause."""
    step = sheet.step("Horizontal tension")
    span, sag = Term("L", bridge.span), Term("h", bridge.sag)
    step.say(
        "The girder keeps the cable parabolic, so all the hangers pull equally. Where the cable "
        "is y below its chord, the girder's moment is M = M‹0› − H y."
    )
    if bridge.hinge:
        step.say(f"M is zero at the hinge C, where x = {sheet.show(bridge.hinge, LENGTH)}.")
        moment = loads.write_moment(step, bridge.hinge)
        return step.equation("H", moment / write_sag(step, bridge, bridge.hinge), FORCE)
    if bridge.theory == "uniform":
        step.say(
            "With two hinges the bridge is indeterminate. Assume that the girder spreads the "
            "whole load evenly along the cable, wherever it stands. This is an approximation."
        )
        return step.equation("H", loads.total() * span / (8 * sag), FORCE)
    step.say(
        "With two hinges, H is redundant. By least work, ∂U/∂H = 0. The girder is a beam of "
        "constant EI, and the hangers and towers keep their lengths"
        + ("." if bridge.rigidities else ", as does the cable.")
    )
    product = expr(product_integral(loads.m, bridge.cable.beam.m))
    top = step.equation("∫M‹0›y dx", product, Dimension(force=1, length=3))
    squares = expr(bridge.sag_squares) if bridge.panels else 8 * sag**2 * span / 15
    bottom: Expr = step.equation("∫y² dx", squares, _LENGTH_CUBED)
    if bridge.rigidities:
        stays = any(stay.anchor for stay in bridge.stays)
        note = (
            f"∫(T/H)² ds, {'with the backstays of known length' if stays else 'between the towers'}"
        )
        length = step.equation("L‹s›", expr(bridge.stretch_length), LENGTH, note)
        bottom += Term("EI", bridge.rigidities[0]) * length / Term("AE", bridge.rigidities[1])
    return step.equation("H", top / bottom, FORCE)


def write_cable(sheet: Sheet, bridge: Bridge, live: Term, dead_load: float) -> None:
    step, results = sheet.step("Hangers and cable", gives="length"), sheet.results
    span, sag, pull = Term("L", bridge.span), Term("h", bridge.sag), live
    load = step.equation("q", 8 * live * sag / span**2, LINE_LOAD, "The hangers' pull")
    if bridge.panels:
        spacing = Term("s", bridge.span / bridge.panels)
        force = step.equation("F", load * spacing, FORCE, "In each hanger")
    if dead_load:
        step.say("The cable carries the dead load alone, so it does not bend the girder.")
        dead = Term("w‹d›", dead_load)
        dead_pull = step.equation("H‹d›", dead * span**2 / (8 * sag), FORCE)
        pull = step.equation("H‹t›", live + dead_pull, FORCE, "In total")
        load = step.equation("q‹t›", load + dead, LINE_LOAD)
        if bridge.panels:
            force = step.equation("F‹t›", load * spacing, FORCE)
    results |= {
        "horizontal_tension": pull.value,
        "live_tension": live.value,
        "hanger_load": load.value,
    }
    half: Expr = load * span / 2
    if bridge.panels:
        results["hanger_force"] = force.value
        half = Term("n", bridge.panels - 1) * force / 2
    step.say(
        f"The cable is steepest at the towers, which share {'the n' if bridge.panels else 'the'} "
        "hangers' pull."
    )
    lift = pull * Term("tan γ", bridge.cable.chord_slope)
    if bridge.rise:
        step.equation("tan γ", Term("", bridge.rise) / span, note="The chord's slope")
    ends = []
    sides = (
        [("‹left›", half - lift), ("‹right›", half + lift)] if bridge.rise else [("‹max›", half)]
    )
    for side, share in sides:
        vertical = step.equation(f"V{side}", share, FORCE)
        tension = step.equation(f"T{side}", Root(pull**2 + vertical**2), FORCE)
        ends.append(CableEnd(tension, vertical))
    results["max_tension"] = max(end.tension.value for end in ends)
    if bridge.panels:
        step.say("A cable taken as a smooth parabola is a little steeper at its ends, and gives:")
        slope: Expr = 4 * sag / span
        if bridge.rise:
            slope += Term("|tan γ|", abs(bridge.cable.chord_slope))
        smooth = step.equation("T‹smooth›", pull * Root(1 + slope**2), FORCE)
        results["smooth_max_tension"] = smooth.value
    results["length"] = bridge.cable.length
    step.say(
        f"The cable is {sheet.show(bridge.cable.length, LENGTH, 'Length')} long between the towers."
    )
    write_backstays(sheet, bridge.stays, pull, [ends[0], ends[-1]], "tower")
