"""The `known` field: forces that the question gives in place of releases."""

from loadpath.problem.fields import Quantity, Text
from loadpath.problem.forms import Group, Rows
from loadpath.problem.units import FORCE, LENGTH, MOMENT

KNOWN = Rows(
    "known",
    "Given forces",
    row=Group(
        "",
        "Given force",
        [
            Text("member", "In member"),
            Quantity(
                "at", "Distance from its start", LENGTH, help="At a load, it is just beyond it."
            ),
            Quantity("n", "Axial force, tension positive", FORCE),
            Quantity("v", "Shear", FORCE),
            Quantity(
                "m",
                "Moment",
                MOMENT,
                help="Sagging in a member drawn from left to right; anticlockwise at a support.",
            ),
            Text("node", "Or at support"),
            Quantity("fx", "Reaction to the right", FORCE),
            Quantity("fy", "Reaction upward", FORCE),
        ],
    ),
    noun="given force",
    longest=30,
    help="Only for an indeterminate structure: one for each redundant.",
    rare=True,
)
