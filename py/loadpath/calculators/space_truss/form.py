"""The fields of a `space-truss` problem, and the truss that they describe."""

import math
from dataclasses import replace

from loadpath.mechanics.constraints import Row
from loadpath.mechanics.polynomials import net
from loadpath.mechanics.space_truss import Bar, SpaceTruss, Vector
from loadpath.problem.common import COMMON
from loadpath.problem.fields import POSITIVE, Choice, Option, Quantity, Series, Text
from loadpath.problem.forms import Form, Given, Group, Named, Rows, Section
from loadpath.problem.units import FORCE, LENGTH
from loadpath.writeup import form
from loadpath.writeup.reading import named, named_by

AXES = "xyz"
NODES = Named(
    "nodes",
    "Nodes",
    entry=Series("", "x, y, z", LENGTH, longest=3),
    noun="node",
    longest=60,
    help="y is up, and z is towards you.",
)
AREA = replace(form.SECTION_AREA, help="")
RIGIDITY = Quantity("EA", "Axial rigidity", FORCE, POSITIVE, symbol="EA", rare=True)
_OWN = [replace(AREA, rare=True), replace(form.MODULUS, rare=True), RIGIDITY]
DEFAULTS = Group("defaults", "Every bar", [form.MODULUS, AREA, RIGIDITY])
MEMBERS = Named(
    "members",
    "Bars",
    entry=Group("", "Bar", [form.START, form.END, *_OWN]),
    noun="bar",
    longest=200,
)
HOLDS = Choice(
    "type",
    "It holds",
    options=[
        Option("pin", "x, y and z (a ball joint)", aliases=["xyz", "ball", "fixed"]),
        *(
            Option(axes, " and ".join(axes), aliases=["roller"] * (axes == "y"))
            for axes in ("y", "x", "z", "xy", "yz", "xz")
        ),
    ],
    default="pin",
)
SUPPORTS = Named(
    "supports",
    "Supports",
    entry=Group("", "Support", [HOLDS], shorthand="type"),
    noun="support",
    longest=60,
    help="By the name of the node.",
)
COMPONENTS = [
    Quantity(f"f{axis}", f"Force along {axis}", FORCE, symbol=f"F‹{axis}›") for axis in AXES
]
LOADS = Rows("loads", "Loads", row=Group("", "Load", [form.ON_NODE, *COMPONENTS]), noun="load")
MOVED = Text("node", "Find the movement of node")
ALONG = Choice("component", "Along", options=[Option(axis, axis) for axis in AXES], default="y")
FIND = Group("find", "Deflection", [MOVED, ALONG], default=None)

FORM = Form(
    Section("Truss", [NODES, MEMBERS, SUPPORTS]),
    Section("Loading", [LOADS]),
    Section("E and A of every bar", [DEFAULTS], folded=True),
    Section("Deflection", [FIND], folded=True),
    *COMMON,
)


def read_truss(given: Given) -> tuple[SpaceTruss, str]:
    """With the stiffness that was left out for every bar: AE, E or A; or none."""
    nodes: dict[str, Vector] = {}
    for name, place in given[NODES].items():
        path = given.place.inside(NODES.key).inside(name)
        if len(place) != 3:
            raise path.error("Give three values: x, y and z.")
        if twin := next((other for other, at in nodes.items() if [*at] == place), None):
            raise path.error(f"This node is at the same place as {twin}.")
        nodes[name] = (place[0], place[1], place[2])
    numbers, points = {name: index for index, name in enumerate(nodes)}, [*nodes.values()]
    bars, missing = [], set()
    for name, entry in given[MEMBERS].items():
        start, end = (named_by(entry, each, numbers, "node") for each in (form.START, form.END))
        if start == end:
            raise entry.error(form.END, "A bar needs two different nodes.")
        rigidity, lacks = _rigidity(entry, given[DEFAULTS])
        missing.add(lacks)
        if len(missing) > 1:
            raise entry.place.error(
                "Give E and A for every bar alike, or for none. Those under “Every bar” "
                "count for all."
            )
        x, y, z = (net(b, -a) for a, b in zip(points[start], points[end], strict=True))
        bars.append(Bar(name, (start, end), (x, y, z), rigidity))
    if not bars:
        raise given.error(MEMBERS, "Add a bar.")
    held = {
        3 * named(numbers, name, "node", entry.place.path) + AXES.index(axis)
        for name, entry in given[SUPPORTS].items()
        for axis in (AXES if entry[HOLDS] == "pin" else entry[HOLDS])
    }
    return SpaceTruss(nodes, bars, sorted(held)), missing.pop()


def _rigidity(entry: Given, defaults: Given) -> tuple[float, str]:
    own = entry.values if entry.values.keys() & {"E", "A", "EA"} else defaults.values
    if "EA" in own:
        if own.keys() & {"E", "A"}:
            raise (entry if own is entry.values else defaults).error(
                RIGIDITY, "Give EA, or E and A, but not both."
            )
        return own["EA"], ""
    values = defaults.values | entry.values
    return math.prod(values.get(key, 1.0) for key in "AE"), "".join(
        key for key in "AE" if key not in values
    )


def freedom(truss: SpaceTruss, entry: Given, node: Text, axis: int) -> int:
    return 3 * named_by(entry, node, {name: i for i, name in enumerate(truss.names)}, "node") + axis


def read_loads(given: Given, truss: SpaceTruss) -> Row:
    loads: Row = {}
    for row in given.get(LOADS) or ():
        for axis, declared in enumerate(COMPONENTS):
            index = freedom(truss, row, form.ON_NODE, axis)
            loads[index] = net(loads.get(index, 0.0), row.get(declared) or 0.0)
    return {index: size for index, size in loads.items() if size}
