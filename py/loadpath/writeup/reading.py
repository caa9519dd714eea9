"""From the checked fields of a problem to a `Structure`."""

from collections.abc import Mapping
from dataclasses import replace
from typing import TypeVar

from loadpath.mechanics.model import Member, Node, Structure, Support
from loadpath.problem.errors import ProblemError, nearest, quoted
from loadpath.problem.fields import Field
from loadpath.problem.forms import Given
from loadpath.problem.spelling import as_declared, folded
from loadpath.problem.stiffness import RIGID
from loadpath.writeup import form
from loadpath.writeup.gaps import find_gaps
from loadpath.writeup.members import NEEDS_G, check_defaults, make_member

T = TypeVar("T")

_SHORTEST_SHARE = 1e-7
# The sine of an angle that rounded coordinates can leave between two members in line.
_IN_LINE = 0.01
_PUSHES = {"up": (1, 1), "down": (1, -1), "right": (0, 1), "left": (0, -1)}


def named(table: Mapping[str, T], name: str, noun: str, path: str) -> T:
    """The node or member that a field names, in any letter case, or a member by its ends."""
    return table[known_name(table, name, noun, path)]


def named_by(entry: Given, declared: Field[str], table: Mapping[str, T], noun: str) -> T:
    name = entry[declared]
    return table.get(name) or named(table, name, noun, entry.path(declared))


def known_name(table: Mapping[str, object], name: str, noun: str, path: str) -> str:
    if (declared := as_declared(name, table)) in table:
        return declared
    if by_ends := _called_by_ends(table, name):
        return by_ends
    guess = nearest(name, table)
    advice = f" Did you mean {quoted(guess)}?" if guess else ""
    raise ProblemError(f"There is no {noun} {quoted(name)}.{advice}", path)


def _called_by_ends(table: Mapping[str, object], name: str) -> str | None:
    """The one member whose ends make this name, in either order."""
    spelling = folded(name)
    found = [
        key
        for key, member in table.items()
        if isinstance(member, Member)
        for start, end in [(folded(member.start.name), folded(member.end.name))]
        if spelling in (start + end, end + start)
    ]
    return found[0] if len(found) == 1 else None


def read_structure(given: Given) -> Structure:
    """`given` holds `form.GEOMETRY_FIELDS`."""
    nodes = read_nodes(given)
    if not given.get(form.MEMBERS):
        raise given.error(form.MEMBERS, "Add a member between two nodes.")
    hinges = {
        named(nodes, name, "node", f"{given.path(form.HINGES)}/{index}").name
        for index, name in enumerate(given.get(form.HINGES) or ())
    }
    check_defaults(given[form.DEFAULTS])
    members = {
        name: read_member(name, entry, given[form.DEFAULTS], nodes, hinges)
        for name, entry in given[form.MEMBERS].items()
    }
    defaults = given[form.DEFAULTS]
    if (
        (form.SHEAR_AREA in defaults or form.SHEAR_FACTOR in defaults)
        and form.SHEAR_MODULUS not in defaults
        and form.POISSON not in defaults
        and not any(member.shear_rigidity for member in members.values())
    ):
        raise defaults.error(form.SHEAR_MODULUS, NEEDS_G)
    supports = {}
    for name, entry in (given.get(form.SUPPORTS) or {}).items():
        node = named(nodes, name, "node", entry.place.path)
        if node.name in supports:
            raise entry.place.error(f"Node {quoted(node.name)} has a support already.")
        supports[node.name] = read_support(node, entry)
    structure = Structure(nodes, members, supports)
    for name, ends in structure.meeting.items():
        if not ends:
            gap = next((gap for gap in find_gaps(structure) if name in gap.nodes), None)
            raise ProblemError(
                gap.sentence
                if gap
                else f"No member ends at node {quoted(name)}. Join it to one, or remove it.",
                f"{given.path(form.NODES)}/{name}",
            )
    for name, member in members.items():
        if member.length < _SHORTEST_SHARE * structure.size:
            raise _no_length(name, given[form.MEMBERS][name])
    for index, name in enumerate(given.get(form.THROUGH_PINS) or ()):
        path = f"{given.path(form.THROUGH_PINS)}/{index}"
        if name not in structure.ties.values():
            structure = with_pin_through(structure, named(nodes, name, "node", path), path)
    return structure


def with_pin_through(structure: Structure, node: Node, path: str) -> Structure:
    """Members that are in line at the node stay continuous. Any other is hinged there."""
    runs: dict[tuple[float, float], list[tuple[Member, int]]] = {}
    for member, end in structure.meeting[node.name]:
        in_line = (way for way in runs if abs(way[0] * member.sin - way[1] * member.cos) < _IN_LINE)
        if not member.hinged[end]:
            runs.setdefault(next(in_line, (member.cos, member.sin)), []).append((member, end))
    if not any(len(run) > 1 for run in runs.values()):
        raise ProblemError(
            f"No member runs on through {quoted(node.name)}. That takes two members in line, "
            "with no hinge there.",
            path,
        )
    if len(structure.meeting[node.name]) == 2:
        message = f"No other member meets this one at {quoted(node.name)}. Did you mean a hinge?"
        raise ProblemError(message, path)
    nodes, members, ties = dict(structure.nodes), dict(structure.members), dict(structure.ties)
    _, *others = sorted(runs.values(), key=lambda run: len(run) < 2)
    for run in others:
        own = node
        while len(run) > 1 and own.name in nodes:
            own = own._replace(name=f"{own.name}′")
        if own is not node:
            nodes[own.name], ties[own.name] = own, node.name
        for member, end in run:
            ends, hinged = list(member.ends), list(member.hinged)
            ends[end], hinged[end] = own, own is node
            changed = replace(member, start=ends[0], end=ends[1], hinged=(hinged[0], hinged[1]))
            members[member.name] = changed
    return Structure(nodes, members, structure.supports, ties)


def read_nodes(given: Given) -> dict[str, Node]:
    if not given.get(form.NODES):
        raise given.error(form.NODES, "Add two nodes and a member between them.")
    return {name: Node(name, x, y) for name, (x, y) in given[form.NODES].items()}


def read_member(
    name: str, entry: Given, defaults: Given, nodes: Mapping[str, Node], hinges: set[str]
) -> Member:
    start = named_by(entry, form.START, nodes, "node")
    end = named_by(entry, form.END, nodes, "node")
    if start.x == end.x and start.y == end.y:
        raise _no_length(name, entry)
    return make_member(
        name, (start, end), entry, defaults, (start.name in hinges, end.name in hinges)
    )


def read_support(node: Node, entry: Given) -> Support:
    kx, ky, kr = springs = [entry.get(spring) or 0.0 for spring in form.SPRINGS]
    kind = entry.get(form.SUPPORT_TYPE) or ("spring" if any(springs) else entry[form.SUPPORT_TYPE])
    if kind == "spring" and not any(springs):
        raise entry.error(form.SPRINGS[1], "Give the spring a stiffness.")
    support = Support(node, kind, entry.get(form.SURFACE_ANGLE) or 0.0, (kx, ky, kr))
    if RIGID in springs:
        held = [
            r._replace(stiffness=None) if r.stiffness == RIGID else r for r in support.restraints
        ]
        support = Support.giving(held)
    if way := entry.get(form.PUSHES):
        axis, sign = _PUSHES[way]
        (first, *others) = support.restraints
        if others or not first.direction[axis]:
            message = (
                f"Only a roller or one spring can lift off, and it must be able to push {way}."
            )
            raise entry.error(form.PUSHES, message)
        support = replace(support, pushes=sign if first.direction[axis] > 0 else -sign)
    return support


def _no_length(name: str, entry: Given) -> ProblemError:
    return entry.error(form.END, f"Member {quoted(name)} starts and ends at the same place.")
