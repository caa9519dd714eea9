"""The `truss` kind: a standard truss on a pin and a roller, loaded at its joints."""

from dataclasses import replace

from loadpath.calculators.structure.quick.draft import PLASTIC, Draft, quick_form
from loadpath.calculators.structure.quick.load_rows import (
    CASE,
    DIRECTION,
    FORCE_SIZE,
    case_of,
    force,
)
from loadpath.calculators.structure.quick.truss_shapes import MOST_PANELS, SHAPES, Outline, Shape
from loadpath.problem.fields import (
    NOT_NEGATIVE,
    POSITIVE,
    Choice,
    Count,
    Option,
    Quantity,
    Series,
    Text,
)
from loadpath.problem.forms import Given, Group, Rows, Section
from loadpath.problem.units import FORCE, LENGTH
from loadpath.working.sheet import Sheet
from loadpath.writeup import form
from loadpath.writeup.reading import known_name

_END_SHARES = {"none": 0.0, "half": 0.5, "full": 1.0}
# Flatter or steeper than this, a triangle is a straight line to within rounding.
_MOST_SLENDER = 1e3

SHAPE = Choice(
    "shape",
    "Truss",
    options=[
        Option(name, shape.label, "Pitched roofs" if shape.is_roof else "Bridges and girders")
        for name, shape in SHAPES.items()
    ],
    default="pratt",
)
PANELS = Count("panels", "Panels", 1, MOST_PANELS)
PANEL_LENGTH = Quantity("panel_length", "Panel length", LENGTH, POSITIVE)
DEPTH = Series(
    "depth",
    "Depth",
    LENGTH,
    POSITIVE,
    help="One value, or one for each upper joint. For a roof, its rise.",
)
ENDS = Choice(
    "ends",
    "End posts",
    options=[Option("sloping", "Sloping"), Option("vertical", "Vertical")],
    default="sloping",
    when={"shape": [name for name, shape in SHAPES.items() if shape.may_end_square]},
)

LOWER_LOAD = Quantity("lower_load", "Each lower joint", FORCE, NOT_NEGATIVE, help="Downward.")
UPPER_LOAD = Quantity(
    "upper_load", "Each upper joint", FORCE, NOT_NEGATIVE, help="Downward.", rare=True
)
END_LOADS = Choice(
    "end_loads",
    "Joints at the supports take",
    options=[
        Option("none", "None of that load"),
        Option("half", "Half of that load"),
        Option("full", "All of that load"),
    ],
    default="none",
    rare=True,
)
JOINT = Text("joint", "Joint", help="Such as L2 or U1.")
LOADS = Rows(
    "loads",
    "Loads at single joints",
    row=Group("", "Load", [JOINT, FORCE_SIZE, DIRECTION, CASE]),
    noun="load",
)
_SECTION = [form.MODULUS, replace(form.SECTION_AREA, help=""), form.AXIAL_RIGIDITY]

_STRENGTH = replace(form.YIELD_FORCE, when=PLASTIC)

FORM = quick_form(
    Section("Shape", [SHAPE, PANELS, PANEL_LENGTH, DEPTH, ENDS]),
    Section("Loading", [LOWER_LOAD, UPPER_LOAD, END_LOADS, LOADS]),
    Section("Section and material", _SECTION, folded=True),
    strengths=[_STRENGTH],
)


def work(given: Given, sheet: Sheet) -> None:
    shape, draft = SHAPES[given[SHAPE]], Draft()
    shape.build(draft, _outline(given, shape))
    draft.defaults = {"type": "truss"} | given.as_typed([*_SECTION, _STRENGTH])
    lower, upper = ([name for name in draft.nodes if name[0] == chord] for chord in "LU")
    draft.supports = {lower[0]: "pin", lower[-1]: "roller"}
    if given.get(ENDS) != "vertical":
        upper = [lower[0], *upper, lower[-1]]
    for declared, (first, *inner, last) in ((LOWER_LOAD, lower), (UPPER_LOAD, upper)):
        end_share = _END_SHARES[given[END_LOADS]]
        for joint, share in (
            {first: end_share} | dict.fromkeys(inner, 1) | {last: end_share}
        ).items():
            if size := share * (given.get(declared) or 0):
                draft.loads.append({"node": joint} | force(size, "down"))
    if LOWER_LOAD not in given and UPPER_LOAD not in given:
        sheet.warn_unused(given, [END_LOADS], "no load is given for each joint")
    for row in given.get(LOADS) or ():
        joint = known_name(draft.nodes, row[JOINT], "joint", row.path(JOINT))
        draft.loads.append({"node": joint} | force(row[FORCE_SIZE], row[DIRECTION]) | case_of(row))
    draft.solve(given, sheet)


def _outline(given: Given, shape: Shape) -> Outline:
    panels, length, counts = given[PANELS], given[PANEL_LENGTH], shape.panels
    if panels not in counts:
        kind = "an even number of panels, " if counts.step == 2 else ""
        needs = f"{kind}{counts[0]} or more" if len(counts) > 1 else f"{counts[0]} panels"
        raise given.error(PANELS, f"This truss needs {needs}.")
    joints = shape.upper_joints(panels, given.get(ENDS) == "vertical")
    depths = given.each(DEPTH, len(joints), "upper joint")
    if not all(1 / _MOST_SLENDER <= depth / length <= _MOST_SLENDER for depth in depths):
        raise given.error(DEPTH, "This is out of all proportion to the panels. Check the units.")
    if shape.is_roof and len(given[DEPTH]) == 1:
        depths = [depths[0] * 2 * min(i, panels - i) / panels for i in joints]
    return Outline(panels, length, dict(zip(joints, depths, strict=True)))
