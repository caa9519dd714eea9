"""Free torsion of round and thin-walled sections."""

from loadpath.calculators.strength.section import form
from loadpath.calculators.strength.section.figures import add_distribution, outline
from loadpath.calculators.strength.section.flow import wall_name
from loadpath.mechanics.sections.shapes import Circle
from loadpath.mechanics.sections.walls import Walls
from loadpath.mechanics.sections.whole import CrossSection
from loadpath.problem.forms import Given
from loadpath.problem.units import AREA, INERTIA, LENGTH, LINE_LOAD, PRESSURE
from loadpath.working.expression import PI, Expr, Named, Term, total
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked


def radii_of(section: CrossSection) -> list[float] | None:
    """The outer and any inner radius, if it is a bar or a tube."""
    circles = [part.shape for part in section.parts if isinstance(part.shape, Circle)]
    is_round = (
        len(circles) == len(section.parts) <= 2 and len({circle.at for circle in circles}) == 1
    )
    return sorted((circle.radius for circle in circles), reverse=True) if is_round else None


def per_twist(walls: Walls, index: int) -> float:
    """The greatest stress in a wall for Gθ = 1."""
    thickness = walls.walls[index].thickness
    return thickness if index in walls.open_walls else walls.twisting_flows[index] / thickness


def write_torsion(sheet: Sheet, given: Given, section: CrossSection, walls: Walls | None) -> None:
    step, torque = sheet.step("Torsion", gives="J tau_torsion twist"), Term("T", given[form.TORQUE])
    if walls:
        constant, stress = _write_walls(step, walls, torque)
    elif radii := radii_of(section):
        outer = Term("d", 2 * radii[0]) ** 4
        constant = step.equation(
            "J",
            PI * (outer - Term("d‹i›", 2 * radii[1]) ** 4 if radii[1:] else outer) / 32,
            INERTIA,
        )
        stress = step.equation(
            "τ‹T›", torque * Term("r", radii[0]) / constant, PRESSURE, "at the outer face"
        ).value
        values = [(radius, stress * radius / radii[0]) for radius in [*radii, 0.0][1::-1]]
        figure = outline(
            section, "torsion", "Shear stress from the torque", "It grows in step with the radius."
        )
        add_distribution(figure, sheet, section, (0.0, 1.0), values, values)
        sheet.figures.append(figure)
    else:
        raise given.error(
            form.TORQUE,
            "Torsion is worked for a round bar, a round tube or thin walls. Enter this "
            "section as thin walls, or leave the torque out.",
        )
    sheet.results |= {"J": constant.value, "tau_torsion": abs(stress)}
    sheet.answer += (
        " The greatest shear stress from T is "
        f"{sheet.show(abs(stress), PRESSURE, 'Greatest stress from T')}."
    )
    if form.SHEAR_MODULUS in given or form.TWISTED in given:
        turn = (
            torque
            * Term("L", given[form.TWISTED])
            / (Term("G", given[form.SHEAR_MODULUS]) * constant)
        )
        twist = sheet.results["twist"] = step.equation("φ", turn, "rad" * (not sheet.letters)).value
        sheet.answer += f" It twists by {sheet.show(twist, 'rad', 'Angle of twist')}."


def _write_walls(step: Step, walls: Walls, torque: Term) -> tuple[Term, float]:
    step.say("The ends are free to warp. An open wall of length b adds bt³/3 to J.")
    parts: list[Expr] = []
    if len(walls.loops) == 1:
        (loop,) = walls.loops
        step.say(
            "A closed cell has the same flow all round. A‹m› is the area inside its centre line."
        )
        area = step.equation("A‹m›", Term("", worked(walls.enclosed(loop))), AREA)
        around = step.equation(
            "∮ds/t",
            total(
                Term("", walls.walls[i].length) / Term("", walls.walls[i].thickness) for i in loop
            ),
        )
        parts.append(4 * area**2 / Term("(∮ds/t)", around.value))
    elif walls.loops:
        step.say(
            "Every cell twists alike, so ∮q/t ds = 2A‹m›Gθ round each. Solve these for the "
            "flows with Gθ = 1. Their torque is the cells' J."
        )
        parts.append(
            Term("J‹cells›", worked(sum(walls.torques([[q] for q in walls.twisting_flows]))))
        )
    if walls.open_walls:
        strips = total(
            Term("", walls.walls[i].length) * Term("", walls.walls[i].thickness) ** 3
            for i in walls.open_walls
        )
        parts.append(Named("Σbt³", strips) / 3)
    constant = step.equation("J", total(parts), INERTIA)
    stresses = [
        worked(abs(torque.value * per_twist(walls, i) / constant.value))
        for i in range(len(walls.walls))
    ]
    worst = max(range(len(stresses)), key=stresses.__getitem__)
    thickness, where = Term("t", walls.walls[worst].thickness), f"in {wall_name(walls, worst)}"
    if worst in walls.open_walls:
        stress = step.equation("τ‹T›", torque * thickness / constant, PRESSURE, where)
    else:
        is_plain = len(walls.loops) == 1 and not walls.open_walls
        flow = torque / (2 * area) if is_plain else Term("", stresses[worst] * thickness.value)
        stress = step.equation(
            "τ‹T›", step.equation("q", flow, LINE_LOAD) / thickness, PRESSURE, where
        )
    rows: list[list[Cell]] = [
        [wall_name(walls, i), wall.length, wall.thickness, stresses[i]]
        for i, wall in enumerate(walls.walls)
    ]
    columns = [
        Column("Wall"),
        Column("b", LENGTH, "given"),
        Column("t", LENGTH, "given"),
        Column("τ", PRESSURE),
    ]
    step.table(Table("Greatest stress in each wall", columns, rows))
    return constant, stress.value
