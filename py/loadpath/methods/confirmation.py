"""The check with which every exact hand method ends: agreement with the stiffness solver."""

from loadpath.mechanics.response import Response
from loadpath.methods.find import Movement, exact_movement
from loadpath.problem.units import LENGTH
from loadpath.working.results import Result
from loadpath.working.sheet import Step
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.equilibrium import check_equilibrium
from loadpath.writeup.summary import reaction_table, write_force_tables

GREATEST = "The greatest deflection"
_LABEL = "Stiffness method"
_DIRECTIONS = {
    "x": ("left", "right"),
    "y": ("down", "up"),
    "rz": ("clockwise", "anticlockwise"),
    "apart": ("closer", "further apart"),
}


def confirm_forces(analysis: Analysis, response: Response, tolerance: float = 1e-6) -> None:
    """`tolerance` is a share of the largest force. Only the members in `response` are compared."""
    exact, lever = analysis.exact, analysis.structure.size / len(analysis.structure.members) ** 0.5
    pairs = [(found.first, exact.members[name].first) for name, found in response.members.items()]
    pairs += [(found, exact.reactions[name]) for name, found in response.reactions.items()]
    scaled = [
        (a / length, b / length)
        for found, true in pairs
        for a, b, length in zip(found, true, (1, 1, lever), strict=True)
    ]
    largest = max(
        abs(part)
        for forces in exact.members.values()
        for part in forces.first[:2] + forces.last[:2]
    )
    largest = max(largest, *(abs(value) for pair in scaled for value in pair))
    share = max(abs(a - b) for a, b in scaled) / largest if largest else 0.0
    detail = (
        f"differs by at most {analysis.sheet.show(100 * share, digits=2)}% of the largest force"
    )
    analysis.sheet.verify(
        _LABEL, share <= tolerance, detail if share > 1e-6 else "gives the same forces"
    )


def close_with_forces(analysis: Analysis, response: Response) -> Response:
    """For a method whose last step is statics: its tables, and the checks."""
    step = analysis.sheet.step("Final forces", gives="reactions members/*/[nvm]")
    step.table(reaction_table(response))
    write_force_tables(step, response)
    check_equilibrium(analysis.sheet, response)
    confirm_forces(analysis, response)
    return response


def conclude_movement(
    step: Step, analysis: Analysis, wanted: Movement, value: float, allowance: float = 0.0
) -> None:
    """Set the result `deflection` and the answer, and check the value."""
    sheet, scale = analysis.sheet, analysis.scale
    turning = wanted.component == "rz"
    show = scale.rotation if turning else scale.length
    back, forward = _DIRECTIONS[wanted.component]
    name, signs = "Rotation" if turning else "Movement", (f" {forward}", f" {back}")
    true, curves = exact_movement(analysis, wanted), analysis.exact.elastic_curves.values()
    largest = max(abs(part.largest[1]) for curve in curves for part in (curve.across, curve.along))
    noise = 1e-9 * largest / (analysis.structure.size if turning else 1)
    value = value if abs(value) > noise else 0.0
    agrees = abs(value - true) <= 1e-6 * abs(true) + 100 * noise + allowance
    sheet.verify(
        _LABEL, agrees, f"gives {show(sheet, true if abs(true) > noise else 0, '', signs)}"
    )
    sheet.results["deflection"] = value

    subject, verb = movement_place(analysis, wanted), "turn" if turning else "move"
    ending = "" if wanted.other else "s"
    unit, factor = (scale.rotation_unit, 1) if turning else (scale.length_unit, scale.length_factor)
    relative = ""
    if wanted.before and wanted.before.member:
        name, relative = "Relative rotation", f", relative to {wanted.before.member.name}"
    words = f"The {name.lower()} of {subject[0].lower()}{subject[1:]}"
    sheet.askable.append(lambda: [Result("deflection", words, unit, signs, name, factor=factor)])
    step.gives += " deflection"
    if wanted.node and not (wanted.member or wanted.other):
        step.gives += f" displacements/{wanted.node.name.replace(' ', '?')}/{wanted.component}"
    if value:
        sheet.answer = f"{subject} {verb}{ending} {show(sheet, value, name, signs)}{relative}."
    else:
        way = {"x": " sideways", "y": " up or down", "apart": " apart"}.get(wanted.component, "")
        sheet.answer = f"{subject} do{ending and 'es'} not {verb}{way}{relative}."


def movement_place(analysis: Analysis, wanted: Movement) -> str:
    """Such as “Node B”, to begin a sentence."""
    node, member = wanted.node, wanted.member
    if node and wanted.other:
        return f"Nodes {node.name} and {wanted.other.name}"
    if node:
        return f"The end of {member.name} at {node.name}" if member else f"Node {node.name}"
    assert member
    distance = analysis.sheet.show(wanted.at, LENGTH)
    return f"The point of {member.name} {distance} from {member.start.name}"
