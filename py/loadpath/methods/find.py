"""The `find` field: the bars that a section is for, or the movement that a method is to find."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from loadpath.mechanics.model import Member, Node
from loadpath.problem.errors import Json, ProblemError, quoted
from loadpath.problem.fields import Choice, Field, Option, Place, Quantity, Text
from loadpath.problem.forms import Given, Group, Several
from loadpath.problem.units import LENGTH, UnitSystem
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.loading import distance_along
from loadpath.writeup.reading import named

_NODE = Text("node", "At node")
_COMPONENT = Choice(
    "component",
    "Movement",
    options=[Option("y", "Vertical"), Option("x", "Horizontal"), Option("rz", "Rotation")],
    default="y",
)
_MEMBER = Text(
    "member",
    "Member",
    help="With `node`, the side of a hinge whose rotation is wanted. With `at`, a point in a span.",
)
_AT = Quantity("at", "Distance from its start", LENGTH)
_BETWEEN = Several(
    "between", "Between nodes", entry=Text("", "Node"), longest=2, help="Positive when they part."
)
_HINGE = Text(
    "hinge",
    "At hinge",
    help="The rotation of the member that leaves it, less that of the one that arrives.",
)
_MOVEMENT = Group("", "Movement", [_NODE, _COMPONENT, _MEMBER, _AT, _BETWEEN, _HINGE])
_PLACES = {"node", "member", "between", "hinge"}
NOT_FOUND = "No movement was found."
_BARS = Several("", "Bars", entry=Text("", "Bar"), longest=30)


@dataclass(frozen=True, eq=False)
class Find(Field[Given | list[str]]):
    """The methods in `optional` find forces first, and only warn of a `find` at fault."""

    optional: Sequence[str] = ()
    fields = _MOVEMENT.fields

    def read(self, raw: object, place: Place) -> Given | list[str]:
        method = place.outer and place.outer.choice("method")
        try:
            return (_BARS if method == "sections" else _MOVEMENT).read(raw, place)
        except ProblemError as error:
            if not place.outer or method not in self.optional:
                raise
            place.outer.cautions.append((f"{NOT_FOUND} {error.message}", error.field))
            return []

    def convert(self, raw: object, old: UnitSystem, new: UnitSystem) -> object:
        return _MOVEMENT.convert(raw, old, new)

    def details(self) -> Json:
        return _MOVEMENT.details() | {"type": "find", "optional": list(self.optional)}


FIND = Find(
    "find",
    "Find",
    [
        "moment-distribution",
        "slope-deflection",
        "force",
        "least-work",
        "kani",
        "three-moment",
        "flexibility",
        "column-analogy",
    ],
)


class Movement(NamedTuple):
    """`component` is x, y or rz in global signs, or `apart`: from `node` to `other`.

    It is at a `node`, or else `at` a distance along `member`. For the rotation of a member's end
    at a hinge, all three are given. With `before`, it is that rotation less another end's.
    """

    component: str
    node: Node | None = None
    member: Member | None = None
    at: float = 0.0
    other: Node | None = None
    before: "Movement | None" = None


def wanted_bars(analysis: Analysis) -> list[Member]:
    given = analysis.given
    names = given.get(FIND) or [path[1] for path in _asked(analysis, "members")]

    if not names or isinstance(names, Given):
        raise given.error(FIND, "Name the bars whose forces you want.")
    bars = [
        named(analysis.structure.members, name, "member", f"{given.path(FIND)}/{index}")
        for index, name in enumerate(names)
    ]
    return list({bar.name: bar for bar in bars}.values())


def is_given(analysis: Analysis) -> bool:
    find = analysis.given.get(FIND)
    return isinstance(find, Given) and not _PLACES.isdisjoint(find.values)


def wanted_movement(analysis: Analysis) -> Movement:
    find = analysis.given.get(FIND)
    if not isinstance(find, Given) or not is_given(analysis):
        for _, node, *component in _asked(analysis, "displacements"):
            asked = {"node": node, "component": component[0] if component else None}
            return _movement(analysis, _MOVEMENT.read(asked, Place(analysis.sheet.units, "ask")))
        raise analysis.given.error(FIND, "Say which movement to find.")
    return _movement(analysis, find)


def _asked(analysis: Analysis, group: str) -> list[list[str]]:
    """With nothing to find, a method finds what the question asks for."""
    paths = [path.split("/") for path in analysis.sheet.asked]
    return [path for path in paths if path[0] == group and path[1:]]


def _movement(analysis: Analysis, find: Given) -> Movement:
    structure = analysis.structure
    if _HINGE in find:
        return _across_hinge(analysis, find)
    if _BETWEEN in find:
        ends = [
            named(structure.nodes, name, "node", find.path(_BETWEEN)) for name in find[_BETWEEN]
        ]
        if len(ends) != 2 or ends[0].point == ends[1].point or _NODE in find or _MEMBER in find:
            raise find.error(_BETWEEN, "Name just two nodes, at different places.")
        analysis.sheet.warn_unused(
            find, [_COMPONENT, _AT], "the movement is along the line between the nodes"
        )
        return Movement("apart", ends[0], other=ends[1])
    component, member = find[_COMPONENT], None
    if _MEMBER in find:
        member = named(structure.members, find[_MEMBER], "member", find.path(_MEMBER))
    if member and _NODE not in find:
        if member.is_bar:
            raise find.error(_MEMBER, "A truss bar stays straight. Ask for one of its joints.")
        return Movement(
            component, None, member, distance_along(member, find[_AT], find, find.path(_AT))
        )
    if _AT in find:
        raise find.error(_AT, "Give a node, or a member and a distance, but not both.")
    node = named(structure.nodes, find[_NODE], "node", find.path(_NODE))
    if member and node not in member.ends:
        raise find.error(
            _MEMBER, f"Member {quoted(member.name)} does not end at {quoted(node.name)}."
        )
    if component != "rz":
        return Movement(component, node)
    if member:
        return Movement(component, node, member, member.length * member.ends.index(node))
    if node.name not in structure.pins:
        return Movement(component, node)
    (only, end), *others = structure.meeting[node.name]
    if others:
        raise ProblemError(
            f"Each member turns separately at the pin {quoted(node.name)}. Say which you mean.",
            find.path(_MEMBER),
        )
    return Movement(component, node, only, only.length * end)


def _across_hinge(analysis: Analysis, find: Given) -> Movement:
    if len(_PLACES & find.values.keys()) > 1:
        raise find.error(_HINGE, "Give a hinge or another place, but not both.")
    node = named(analysis.structure.nodes, find[_HINGE], "node", find.path(_HINGE))
    ends = analysis.structure.meeting[node.name]
    ends = ends if len(ends) == 2 else [(member, end) for member, end in ends if not member.is_bar]
    if len(ends) != 2:
        raise find.error(
            _HINGE,
            f"This needs two members that meet at {quoted(node.name)}. Ask for the rotation of "
            "each member's end instead.",
        )
    if not any(member.hinged[end] or member.special.springs[end] for member, end in ends):
        raise find.error(_HINGE, f"There is no hinge at {quoted(node.name)}.")
    before, after = (
        Movement("rz", node, member, member.length * end)
        for member, end in sorted(ends, key=lambda pair: -pair[1])
    )
    return after._replace(before=before)


def exact_movement(analysis: Analysis, wanted: Movement) -> float:
    """By the stiffness method, for the closing check."""
    if wanted.before:
        after = exact_movement(analysis, wanted._replace(before=None))
        return after - exact_movement(analysis, wanted.before)
    exact, axis = analysis.exact, {"x": 0, "y": 1, "rz": 2}.get(wanted.component, 0)
    moved = exact.displacements or {}
    if wanted.member:
        curve = exact.elastic_curves[wanted.member.name]
        return curve.slope.at(wanted.at) if axis == 2 else curve.displacement(wanted.at)[axis]
    assert wanted.node
    if not wanted.other:
        return moved[wanted.node.name][axis]
    (x1, y1, _), (x2, y2, _) = moved[wanted.node.name], moved[wanted.other.name]
    return Member("", wanted.node, wanted.other).to_local(x2 - x1, y2 - y1)[0]
