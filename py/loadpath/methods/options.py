"""The fields that only some methods take."""

from loadpath.problem.fields import POSITIVE, Bounds, Choice, Count, Flag, Option, Quantity, Text
from loadpath.problem.forms import Given, Group
from loadpath.problem.units import LENGTH

PINNED_ENDS = Choice(
    "pinned_ends",
    "A pinned far end",
    options=[Option("modified", "Use 3EI/L"), Option("plain", "Treat as any joint")],
    default="modified",
    help="3EI/L is ¾ of the usual stiffness. It shortens the working, and the answer is the same.",
    rare=True,
)
HALVES = Flag(
    "halves",
    "Work on",
    labels=("The whole structure", "Two halves, by symmetry"),
    help="A symmetric structure under any load is a symmetric half plus an antisymmetric one.",
    rare=True,
)
TOLERANCE = Quantity(
    "tolerance",
    "Stop below this share of the largest moment",
    bounds=Bounds(least=1e-9, most=0.5),
    help="0.01 is 1%. Leave this and the cycles blank to go on until the moments settle to 0.1%.",
    rare=True,
)
CYCLES = Count(
    "cycles",
    "Stop after this many cycles",
    most=50,
    help="A cycle is a balance and a carry-over. One last balance closes the table.",
    rare=True,
)

INFLECTION = Quantity(
    "inflection",
    "Inflection points, as a share of the span",
    bounds=Bounds(least=0, most=0.45),
    default=0.1,
    help="0 is a simple span, and 0.21 has fully fixed ends.",
)

RELEASED_MEMBER = Text("member", "Also find a force in member")
RELEASED_AT = Quantity("at", "At this distance from its start", LENGTH)
RELEASED_ACTION = Choice(
    "quantity",
    "That force is the",
    options=[Option("m", "Moment"), Option("v", "Shear"), Option("n", "Axial force")],
    blank="Moment, or a bar's force",
)
RELEASED = Group(
    "internal", "Internal force", [RELEASED_MEMBER, RELEASED_AT, RELEASED_ACTION], default=None
)

JACKED_NODE = Text("node", "A jack pushes up at node")
LIFT = Quantity(
    "lift",
    "It lifts that node by",
    LENGTH,
    handy_units=("mm", "in"),
    help="Leave this empty to bring the node back to level.",
)
JACK = Group("jack", "Jack", [JACKED_NODE, LIFT], default=None)


def has_jack(given: Given) -> bool:
    return JACK in given and bool(given[JACK].values)


LOAD_FACTOR = Quantity(
    "load_factor",
    "Find the strength for a load factor of",
    bounds=POSITIVE,
    help="Each strength that is given is then only a ratio. With no strength, it is found for 1.",
)
