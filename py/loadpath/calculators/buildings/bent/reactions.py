"""The assumptions, the forces at the hinges, and the reactions."""

from collections.abc import Iterable, Sequence

from loadpath.calculators.buildings.bent.bent import Bent, Force, component
from loadpath.calculators.buildings.bent.figures import hinges_figure, lower_figure, upper_figure
from loadpath.mechanics.model import Triple
from loadpath.problem.units import FORCE, LENGTH, MOMENT
from loadpath.working.expression import Expr, Named, Term, expr, signed_sum
from loadpath.working.figure import Point
from loadpath.working.prose import counted
from loadpath.working.sheet import Sheet


def resolved(forces: Iterable[Force], axis: int, sign: int = 1) -> list[tuple[float, Expr]]:
    return [(sign * force.sign, force.size) for force in forces if force.axis == axis]


def moments(forces: Iterable[Force], about: Point, sign: int = 1) -> list[tuple[float, Expr]]:
    """Anticlockwise, or clockwise if `sign` is −1."""
    return [(sign * arm, force.size * abs(arm)) for force in forces if (arm := force.arm(about))]


def write_assumptions(sheet: Sheet, bent: Bent, degree: int) -> None:
    step = sheet.step("Assumptions", gives="inflection_height")
    step.say(f"The degree of indeterminacy is {degree}, so make {counted(degree, 'assumption')}.")
    if degree > 1:
        clear = sheet.show(bent.legs[0].nodes[1].y, LENGTH)
        step.say(
            f"Each column has a point of inflection y = {sheet.show(bent.hinge, LENGTH)} above its "
            f"base, in a clear height of {clear}. Put a hinge at each: that makes two."
        )
    step.say("The two columns carry equal horizontal shears at their hinges.")
    if any(leg.wind for leg in bent.legs):
        step.say(
            "This is rough when wind acts along a column, which then takes more than its half."
            + " Wind below a hinge goes straight to that base." * bool(bent.hinge)
        )
    if any(fy for _, fy in bent.joint_loads.values()):
        step.say("So vertical load causes no thrust here, though in the real bent it causes some.")
    if degree > 1:
        step.figure(hinges_figure(sheet, bent))


def work_hinge_forces(sheet: Sheet, bent: Bent) -> list[Point]:
    """What each hinge applies to the part above it."""
    step = sheet.step("Forces at the hinges")
    step.say(
        "Cut at the hinges and take the part above. At each, H acts to the left and V acts "
        "upward. Moments of the loads are clockwise, about the left hinge."
    )
    loads, (left, right) = bent.loads_above(), bent.legs
    shear = step.equation("H", Named("ΣF‹x›", signed_sum(resolved(loads, 0))) / 2, FORCE, "each")
    turning = step.equation("ΣM", signed_sum(moments(loads, bent.hinge_of(left), -1)), MOMENT)
    on_right = step.equation("V‹right›", turning / Term("L", right.base.x - left.base.x), FORCE)
    weight = Named("ΣW", signed_sum(resolved(loads, 1, -1)))
    on_left = step.equation("V‹left›", weight - on_right if weight.value else -on_right, FORCE)
    forces = [(0.0 - shear.value, lift.value) for lift in (on_left, on_right)]
    step.figure(upper_figure(sheet, bent, forces))
    return forces


def work_reactions(sheet: Sheet, bent: Bent, at_hinges: Sequence[Point]) -> dict[str, Triple]:
    pairs = list(zip(bent.legs, at_hinges, strict=True))
    if not bent.hinge:
        return {leg.base.name: (fx, fy, 0.0) for leg, (fx, fy) in pairs}
    step = sheet.step("Reactions", gives="reactions")
    step.say(
        "Below its hinge each column is a cantilever, with the hinge forces reversed on its tip. "
        "Right, up and anticlockwise are positive."
    )
    reactions = {}
    for leg, (fx, fy) in pairs:
        name, (x, y) = leg.base.name, bent.hinge_of(leg)
        forces = component(0, -fx, (x, y))
        if leg.wind:
            forces.append(Force(0, 1 if leg.wind > 0 else -1, expr(abs(leg.wind)) * y, (x, y / 2)))
        reactions[name] = (
            step.equation(f"{name}‹x›", signed_sum(resolved(forces, 0, -1)), FORCE).value,
            step.equation(f"{name}‹y›", Term(f"V‹{leg.side}›", fy), FORCE).value,
            step.equation(f"M‹{name}›", signed_sum(moments(forces, (x, 0.0), -1)), MOMENT).value,
        )
    step.figure(lower_figure(sheet, bent, at_hinges, reactions))
    return reactions
