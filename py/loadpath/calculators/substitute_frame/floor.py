"""One floor with its columns fixed at their far ends: its fields, and its exact moments."""

from functools import cached_property
from itertools import accumulate

from loadpath.mechanics.loads import LineLoad, Load
from loadpath.mechanics.model import Member, Node, Structure, Support
from loadpath.mechanics.stiffness import StiffnessSolver
from loadpath.problem.common import COMMON
from loadpath.problem.fields import NOT_NEGATIVE, POSITIVE, Quantity, Series
from loadpath.problem.forms import Form, Given, Section
from loadpath.problem.units import LENGTH, LINE_LOAD

_MOST_SPANS = 8
_EACH = "One for all, or one for each {}."
SPANS = Series("spans", "Spans", LENGTH, POSITIVE, longest=_MOST_SPANS, help="From left to right.")
BELOW = Quantity("below", "Storey height below", LENGTH, POSITIVE)
ABOVE = Quantity(
    "above", "Storey height above", LENGTH, POSITIVE, help="Leave it blank for a roof."
)
DEAD = Series(
    "dead",
    "Dead load",
    LINE_LOAD,
    NOT_NEGATIVE,
    longest=_MOST_SPANS,
    help="With any load factor. " + _EACH.format("span"),
)
LIVE = Series("live", "Live load", LINE_LOAD, NOT_NEGATIVE, longest=_MOST_SPANS)
GIRDER_I = Series(
    "girder_I",
    "Relative I of the girders",
    bounds=POSITIVE,
    longest=_MOST_SPANS,
    default=1,
    help=_EACH.format("span"),
)
COLUMN_I = Series(
    "column_I",
    "Relative I of the columns",
    bounds=POSITIVE,
    longest=_MOST_SPANS + 1,
    default=1,
    help=_EACH.format("column"),
)
UPPER_I = Series(
    "upper_I",
    "Relative I of the columns above",
    bounds=POSITIVE,
    longest=_MOST_SPANS + 1,
    rare=True,
    help="Leave it blank if they are the same.",
)
FORM = Form(
    Section("Floor", [SPANS, BELOW, ABOVE, GIRDER_I, COLUMN_I, UPPER_I]),
    Section("Loading", [DEAD, LIVE]),
    *COMMON,
)


class Floor:
    """`posts` holds, for each joint, the column below it and then any above."""

    def __init__(self, given: Given) -> None:
        spans = given[SPANS]
        count = len(spans)
        self.dead = given.each(DEAD, count, "span")
        self.live = given.each(LIVE, count, "span") if LIVE in given else [0.0] * count
        self.joints = [
            Node(name, x, 0.0)
            for name, x in zip("ABCDEFGHJ", accumulate(spans, initial=0.0), strict=False)
        ]
        self.girders = [
            Member(a.name + b.name, a, b, inertia)
            for a, b, inertia in zip(
                self.joints, self.joints[1:], given.each(GIRDER_I, count, "span"), strict=False
            )
        ]
        storeys = [("′", -given[BELOW], given.each(COLUMN_I, count + 1, "column"))]
        if ABOVE in given:
            storeys.append(
                (
                    "″",
                    given[ABOVE],
                    given.each(UPPER_I if UPPER_I in given else COLUMN_I, count + 1, "column"),
                )
            )
        self.posts = [
            [
                Member(2 * node.name + mark, node, Node(node.name + mark, node.x, y), sizes[index])
                for mark, y, sizes in storeys
            ]
            for index, node in enumerate(self.joints)
        ]

    @cached_property
    def structure(self) -> Structure:
        posts = [post for own in self.posts for post in own]
        supports = {post.end.name: Support(post.end, "fixed") for post in posts}
        return Structure(
            {node.name: node for node in [*self.joints, *(post.end for post in posts)]},
            {member.name: member for member in [*self.girders, *posts]},
            supports,
        )

    @cached_property
    def solver(self) -> StiffnessSolver:
        """The rest of the building stops the floor from swaying."""
        structure, first = self.structure, self.joints[0]
        held = structure.supports | {first.name: Support(first, "roller", 90)}
        return StiffnessSolver(Structure(structure.nodes, structure.members, held))

    def intensities(self, loaded: frozenset[int]) -> list[float]:
        return [
            dead + live * (span in loaded)
            for span, (dead, live) in enumerate(zip(self.dead, self.live, strict=True))
        ]

    def loads(self, loaded: frozenset[int]) -> list[Load]:
        return [
            LineLoad(girder, (0.0, girder.length), (-w, -w))
            for girder, w in zip(self.girders, self.intensities(loaded), strict=True)
            if w
        ]

    @property
    def patterns(self) -> list[frozenset[int]]:
        """Alternate spans; then the two beside each inner joint, and alternate ones beyond."""
        spans = range(len(self.girders))
        if not any(self.live):
            return [frozenset()]
        found = [frozenset(spans[first::2]) for first in (0, 1)]
        found += [frozenset([*spans[joint - 1 :: -2], *spans[joint::2]]) for joint in spans[1:]]
        return [pattern for pattern in dict.fromkeys(found) if pattern]
