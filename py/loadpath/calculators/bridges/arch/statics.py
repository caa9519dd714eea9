"""The working by equilibrium: the free beam, a hinge's thrust, the reactions and the sections."""

from loadpath.calculators.bridges.arch.free_bodies import hinge_free_body
from loadpath.calculators.bridges.arch.model import Arch
from loadpath.calculators.bridges.arch.rib import Parabola
from loadpath.mechanics.polynomials import added, shifted
from loadpath.problem.errors import Json
from loadpath.problem.exact import atan_degrees
from loadpath.problem.units import FORCE, LENGTH, MOMENT
from loadpath.working.expression import Expr, Named, Term, Unknown, linear, signed_sum, total
from loadpath.working.sheet import Sheet, Step
from loadpath.working.values import worked
from loadpath.writeup.figures.spans import beam_free_body

_FREE = ("R‹A0›", "R‹B0›")


def write_free_beam(sheet: Sheet, arch: Arch) -> None:
    step = sheet.step("The equivalent simple beam")
    step.say(
        "Without its thrust the arch is a simple beam, with reactions R‹A0› and R‹B0›, moment "
        "M‹0› and shear V‹0›. Each load W acts at a distance a from A."
    )
    arch.beam.write_reactions(step, _FREE)
    step.figure(beam_free_body(sheet, arch.beam))
    if arch.pushes:
        step.say("A holds the horizontal loads F. Their moment adds R‹F› at A and takes it from B.")
        for _, at in arch.pushes:
            arch.rib.write_height(step, at, "y‹F›")
        moment = Named("ΣF y‹F›", _push_moments(arch, arch.rib.span))
        step.equation("R‹F›", -(moment / Term("L", arch.rib.span)), FORCE)


def _push_moments(arch: Arch, x: float) -> Expr:
    return signed_sum((p, abs(p) * Term("", arch.rib.y(min(x, at)))) for p, at in arch.pushes)


def _write_free_moment(step: Step, arch: Arch, x: float) -> Term:
    if not arch.pushes:
        return arch.beam.write_moment(step, x, reaction=_FREE[0])
    downward = arch.beam.write_moment(step, x, "M‹W›", _FREE[0])
    moment = downward + Term("R‹F›", arch.push_reaction) * Term("x", x)
    note = "e is y‹F› for a load left of the cut, and y for one on its right"
    return step.equation("M‹0›", moment + Named("ΣF e", _push_moments(arch, x)), MOMENT, note)


def _write_arm(step: Step, arch: Arch, x: float, height: Term) -> Term:
    if arch.tie:
        return step.equation("z", height - Term("t", arch.tie), LENGTH, "Above the tie")
    if arch.rib.lift:
        chord = Term("d", arch.rib.lift) * Term("x", x) / Term("L", arch.rib.span)
        return step.equation("z", height - chord, LENGTH, "Above the line AB")
    return height


def arm_symbol(arch: Arch) -> str:
    return "z" if arch.tie or arch.rib.lift else "y"


def write_hinge_thrust(sheet: Sheet, arch: Arch, x: float) -> Term:
    step = sheet.step("Thrust, from the hinge", gives="thrust")
    step.say(
        f"The moment in the rib is M = M‹0› − H{arm_symbol(arch)}. It is zero at the hinge C, "
        f"where x = {sheet.show(x, LENGTH)}."
    )
    step.figure(hinge_free_body(sheet, arch, x))
    crowned = x == arch.rib.crown
    height = Term("h", arch.rib.rise) if crowned else arch.rib.write_height(step, x)
    arm = _write_arm(step, arch, x, height)
    return step.equation("H", _write_free_moment(step, arch, x) / arm, FORCE)


def write_reactions(sheet: Sheet, arch: Arch, thrust: Term) -> Json:
    step, rib = sheet.step("Reactions", gives="reactions tie_force"), arch.rib
    left: Expr = Term(_FREE[0], arch.beam.left)
    right: Expr = Term(_FREE[1], arch.beam.right)
    if arch.pushes:
        turning = Term("R‹F›", arch.push_reaction)
        left, right = left + turning, right - turning
    if arch.is_fixed:
        fixing = Term("V‹O›", arch.fixing_shear)
        left, right = left + fixing, right - fixing
    if arch.tie is not None:
        step.say("The tie takes the thrust, and B is on a roller.")
    elif rib.lift:
        step.say(
            "The thrusts at A and B are out of line, and vertical forces balance their couple."
        )
        couple = thrust * Term("d", rib.lift) / Term("L", rib.span)
        left, right = left + couple, right - couple
    found = {
        "left": step.equation("R‹A›", left, FORCE).value,
        "right": step.equation("R‹B›", right, FORCE).value,
    }
    outer = thrust if arch.tie is None else Term("", 0.0)
    inward = outer - Named("ΣF", total(p for p, _ in arch.pushes)) if arch.pushes else outer
    found["left_horizontal"] = step.equation("H‹A›", inward, FORCE, "Inward is positive").value
    found["right_horizontal"] = outer.value
    if arch.is_fixed:
        found |= {"left_moment": arch.fixity[1], "right_moment": arch.fixity[2]}
    if arch.tie is not None:
        run, length = arch.chord
        tension = thrust * Term("AB", length) / Term("L", run) if rib.lift else thrust
        return {"reactions": found, "tie_force": step.equation("T", tension, FORCE, "Tie").value}
    step.equation("H‹B›", outer, FORCE)
    return {"reactions": found}


def write_moment(step: Step, arch: Arch, x: float) -> float:
    height = arch.rib.write_height(step, x)
    if arch.tie and not arch.arm(x):
        moment: Expr = _write_free_moment(step, arch, x)
    else:
        arm = _write_arm(step, arch, x, height)
        moment = _write_free_moment(step, arch, x) - Term("H", arch.thrust) * arm
    if arch.is_fixed:
        moment = (
            moment + Term("M‹A›", arch.fixity[1]) + Term("V‹O›", arch.fixing_shear) * Term("x", x)
        )
    return step.equation("M", moment, MOMENT).value


def write_section(step: Step, arch: Arch, x: float) -> Json:
    """`v` and `n` are just right of any force at x; `v_left` and `n_left` are just left of it."""
    moment = write_moment(step, arch, x)
    cos, sin = arch.rib.write_tangent(step, x)
    sides = []
    for before in (True, False) if arch.jumps_at(x) else (False,):
        if arch.jumps_at(x):
            step.heading(f"Just {'left' if before else 'right'} of the section")
        h, v = _write_cut(step, arch, x, before)
        shear = step.equation("V", v * cos - h * sin, FORCE, "Radial shear").value
        normal = -(v * sin + h * cos)
        note = "Compression" if normal.value < 0 else "Tension" if normal.value else ""
        sides.append((shear, step.equation("N", normal, FORCE, note).value))
    found = {"x": x, "y": arch.rib.y(x), "slope": atan_degrees(sin.value, cos.value)}
    found |= {"m": moment, "v": sides[-1][0], "n": sides[-1][1]}
    return found | {"v_left": sides[0][0], "n_left": sides[0][1]}


def _write_cut(step: Step, arch: Arch, x: float, before: bool) -> tuple[Term, Term]:
    """The level and the upward force on the rib left of the cut."""
    shear = arch.beam.write_shear(step, x, before, reaction=_FREE[0])
    thrust, upward = Term("H", arch.thrust), shear + Term("R‹F›", arch.push_reaction)
    if not arch.has_thrust(x, before):
        step.say("The section is outside the tie, so H = 0 here.")
        thrust = Term("H", 0.0)
    if arch.rib.lift:
        couple = thrust * Term("d", arch.rib.lift) / Term("L", arch.rib.span)
        upward = (upward if arch.pushes else shear) + couple
    if arch.is_fixed:
        upward = (upward if arch.pushes else shear) + Term("V‹O›", arch.fixing_shear)
    if arch.pushes or arch.rib.lift or arch.is_fixed:
        shear = step.equation("V‹y›", upward, FORCE, "Net upward force on the left")
    if beyond := [p for p, at in arch.pushes if arch.is_left_of(x, before, at)]:
        level = thrust - Named("ΣF", total(beyond))
        thrust = step.equation("H‹x›", level, FORCE, "F: the loads right of the cut")
    return thrust, shear


def write_extremes(sheet: Sheet, arch: Arch) -> Json:
    step, found = sheet.step("Greatest moments", gives="max_*"), {}
    if any(moment for _, moment in arch.moment_peaks):
        step.say("The moment peaks under a point force, or where the radial shear V is zero.")
    else:
        step.say("The line of thrust follows the rib, so there is no moment anywhere.")
    for sign, name in ((1, "sagging"), (-1, "hogging")):
        x, moment = arch.extreme_moment(sign)
        x = x if arch.jumps_at(x) or x in (0, arch.rib.span) else worked(x)
        found[f"max_{name}"] = {"m": moment, "x": x}
        if moment:
            why = (
                "at a support"
                if x in (0, arch.rib.span)
                else "under a force"
                if arch.jumps_at(x)
                else "where V = 0"
            )
            step.heading(f"{name.title()}: {why}, at x = {sheet.show(x, LENGTH)}")
            if x not in arch.stops:
                _write_place_of_peak(step, arch, x)
            write_moment(step, arch, x)
    return found


def _write_place_of_peak(step: Step, arch: Arch, x: float) -> None:
    if not isinstance(arch.rib, Parabola):
        step.say("Solve V‹0› cos θ − H sin θ = 0 for x, by trial.")
        return
    start = max(stop for stop in arch.stops if stop < x)
    shear, thrust = arch.shear_after(start)
    gradient = shifted(added(shear, [arch.rib.crown - start, -1], -2 * arch.rib.k * thrust), -start)
    place = Unknown("x", x)
    powers = [
        place**power if power > 1 else place if power else None for power in range(len(gradient))
    ]
    step.statement("dM/dx", linear(zip(map(worked, gradient), powers, strict=True)))
