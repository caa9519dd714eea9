"""The `find` field: the bars that a section is for, or the movement that a method is to find."""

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
_MOVEMENT = Group("", "Movement", [_NODE, _COMPONENT, _MEMBER, _AT, _BETWEEN])
_BARS = Several("", "Bars", entry=Text("", "Bar"), longest=30)


@dataclass(frozen=True, eq=False)
class Find(Field[Given | list[str]]):
    fields = _MOVEMENT.fields

    def read(self, raw: object, place: Place) -> Given | list[str]:
        for_bars = place.outer is not None and place.outer.choice("method") == "sections"
        return _BARS.read(raw, place) if for_bars else _MOVEMENT.read(raw, place)

    def convert(self, raw: object, old: UnitSystem, new: UnitSystem) -> object:
        return _MOVEMENT.convert(raw, old, new)

    def details(self) -> Json:
        return _MOVEMENT.details() | {"type": "find"}


FIND = Find("find", "Find")


class Movement(NamedTuple):
    """`component` is x, y or rz in global signs, or `apart`: from `node` to `other`.

    It is at a `node`, or else `at` a distance along `member`. For the rotation of a member's end
    at a hinge, all three are given.
    """

    component: str
    node: Node | None = None
    member: Member | None = None
    at: float = 0.0
    other: Node | None = None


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


def wanted_movement(analysis: Analysis) -> Movement:
    find = analysis.given.get(FIND)
    if not isinstance(find, Given) or not find.values.keys() & {"node", "member", "between"}:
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


def exact_movement(analysis: Analysis, wanted: Movement) -> float:
    """By the stiffness method, for the closing check."""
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
