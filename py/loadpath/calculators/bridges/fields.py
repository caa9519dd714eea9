"""The fields that influence lines and moving loads share."""

from collections.abc import Mapping
from dataclasses import replace

from loadpath.problem.fields import Choice, Flag, Option, Place, Quantity, Text
from loadpath.problem.forms import Given, Group, Rows, Several
from loadpath.problem.limits import MAX_BRIDGE_MEMBERS
from loadpath.problem.units import LENGTH
from loadpath.writeup.form import GEOMETRY_FIELDS

MAX_DECK_LENGTHS = 100


class _Unloaded(Group):
    def read(self, raw: object, place: Place) -> Given:
        if isinstance(raw, Mapping) and "loads" in raw:
            if raw["loads"]:
                raise place.inside("loads").error("Leave out the structure's own loads here.")
            raw = {key: value for key, value in raw.items() if key != "loads"}
        return super().read(raw, place)


STRUCTURE = _Unloaded("structure", "Structure", GEOMETRY_FIELDS)
PATH = Several(
    "path",
    "The load travels along",
    entry=Text("", "Node"),
    longest=MAX_BRIDGE_MEMBERS,
    help="Nodes in order, such as A, B, C. Distance is measured level, from the first. "
    "If left empty, it is the deck that looks most likely.",
)
PANEL_LOADING = Flag(
    "panel_loading",
    "The load reaches it",
    labels=("Directly", "Through floor beams at those nodes"),
    help="A truss is always loaded at its joints.",
)

STRINGER_START = Quantity("from", "Starts at", LENGTH)
STRINGER_END = Quantity("to", "Ends at", LENGTH)
RESTS_ON = Several("on", "On floor beams at nodes", entry=Text("", "Node"), longest=2)
ABUTMENT = Quantity("abutment", "Or one end on the ground at", LENGTH)
HUNG = Choice(
    "hung",
    "Or hung from the next stringer’s tip at",
    options=[Option("start", "Its start"), Option("end", "Its end"), Option("both", "Both ends")],
    blank="Neither end",
)
STRINGERS = Rows(
    "stringers",
    "Stringers that overhang",
    row=Group("", "Stringer", [STRINGER_START, STRINGER_END, RESTS_ON, ABUTMENT, HUNG]),
    noun="stringer",
    help="Each rests on two floor beams. Elsewhere a simple stringer spans each panel.",
)

REACTION = Text("reaction", "Or the reaction at node")
COMPONENT = Choice(
    "component",
    "Component",
    options=[Option("fy", "Vertical"), Option("fx", "Horizontal"), Option("m", "Moment")],
    blank="Vertical",
)
MEMBER = Text("member", "In member")
AT = Quantity("at", "At, from its start", LENGTH)
QUANTITY = Choice(
    "quantity",
    "Force",
    options=[Option("m", "Moment"), Option("v", "Shear"), Option("n", "Axial force")],
    blank="Choose…",
)
FLOOR_BEAM = Text("floor_beam", "Or the floor beam at node")
DISPLACEMENT = Text("displacement", "Or the movement of node")
MOVEMENTS = ("x", "y", "rz")
LINE_COMPONENT = replace(
    COMPONENT,
    options=[
        *COMPONENT.options,
        *map(Option, MOVEMENTS, ("Movement to the right", "Movement upward", "Rotation")),
    ],
)
LINE_FIELDS = [MEMBER, AT, QUANTITY, FLOOR_BEAM, REACTION, DISPLACEMENT, LINE_COMPONENT]
RESPONSE = Group("response", "Response", [MEMBER, AT, QUANTITY, FLOOR_BEAM, REACTION, COMPONENT])
