"""The response whose influence line is wanted."""

from typing import NamedTuple

from loadpath.calculators.bridges import fields
from loadpath.calculators.bridges.deck import Deck, Stringer
from loadpath.mechanics.member_forces import ACTIONS
from loadpath.mechanics.model import Node
from loadpath.mechanics.statics import SectionForce
from loadpath.problem.errors import quoted
from loadpath.problem.forms import Given
from loadpath.problem.units import LENGTH
from loadpath.working.sheet import Sheet
from loadpath.working.values import Unit
from loadpath.writeup.loading import distance_along
from loadpath.writeup.reading import named, named_by

_AXES = {"fx": 0, "fy": 1, "m": 2, "x": 0, "y": 1, "rz": 2}


class Reaction(NamedTuple):
    """`axis` is 0 for fx, 1 for fy and 2 for m."""

    node: Node
    axis: int


class FloorBeam(NamedTuple):
    """The downward force that the stringers put on the floor beam at a node."""

    node: Node


class Displacement(NamedTuple):
    """`axis` is 0 for x, 1 for y and 2 for rz."""

    node: Node
    axis: int


Effect = Reaction | SectionForce | FloorBeam


def read_displacement(response: Given, deck: Deck) -> Displacement:
    for other in (fields.REACTION, fields.MEMBER, fields.FLOOR_BEAM):
        if other in response:
            raise response.error(other, "Choose one response: a force or a movement.")
    node = named_by(response, fields.DISPLACEMENT, deck.structure.nodes, "node")
    axis = _AXES[response.get(fields.COMPONENT) or "y"]
    if axis == 2 and node.name in deck.structure.pins:
        message = (
            f"Each member turns separately at the pin {quoted(node.name)}. Choose another node."
        )
        raise response.error(fields.COMPONENT, message)
    return Displacement(node, axis)


def read_effect(response: Given, deck: Deck) -> Effect:
    """`response` holds the fields of `fields.RESPONSE`."""
    structure = deck.structure
    kinds = [
        kind for kind in (fields.REACTION, fields.MEMBER, fields.FLOOR_BEAM) if kind in response
    ]
    if len(kinds) != 1:
        blamed = kinds[-1] if kinds else fields.MEMBER
        raise response.error(blamed, "Choose one response: a reaction, or a force in a member.")
    name, path = response[kinds[0]], response.path(kinds[0])
    if kinds[0] is fields.REACTION:
        support = named(structure.supports, name, "support at", path)
        axis = _AXES[response.get(fields.COMPONENT) or "fy"]
        if not any(restraint.direction[axis] for restraint in support.restraints):
            raise response.error(
                fields.COMPONENT, f"The support at {quoted(name)} has no such reaction."
            )
        return Reaction(support.node, axis)
    if kinds[0] is fields.FLOOR_BEAM:
        stringers = [length for length in deck.lengths if isinstance(length, Stringer)]
        beams = {node.name: node for s in stringers for _, node in s.bearings if node}
        return FloorBeam(named(beams, name, "floor beam at", path))
    member = named(structure.members, name, "member", path)
    chosen = response.get(fields.QUANTITY) or ("n" if member.is_bar else response[fields.QUANTITY])
    if member.is_bar and chosen != "n":
        raise response.error(fields.QUANTITY, "A truss bar carries only axial force.")
    at = (response.get(fields.AT) or 0.0) if member.is_bar or chosen == "n" else response[fields.AT]
    at = distance_along(member, at, response, response.path(fields.AT))
    return SectionForce(member, at, ACTIONS["nvm".index(chosen)])


def is_moment(effect: Effect | Displacement) -> bool:
    if isinstance(effect, SectionForce):
        return effect.action == "m"
    return isinstance(effect, Reaction) and effect.axis == 2


def sagging_sign(effect: Effect | Displacement) -> int:
    """The sign of a sagging moment in the member's own signs, or 0 if the effect cannot sag."""
    if not isinstance(effect, SectionForce) or effect.action != "m":
        return 0
    return (effect.member.cos > 0) - (effect.member.cos < 0)


def bending_word(sagging: float) -> str:
    return "sagging" if sagging > 0 else "hogging" if sagging < 0 else ""


def with_sense(sheet: Sheet, value: float, unit: Unit, sagging: int, name: str) -> str:
    """Such as “−12 kN·m (hogging)”. `sagging` is the sign of a sagging value, or 0."""
    word = bending_word(sagging * value)
    return sheet.show(value, unit, name) + f" ({word})" * bool(word)


def sign_rule(effect: Effect | Displacement) -> str:
    match effect:
        case FloorBeam():
            return "Downward on the floor beam is positive."
        case Reaction(axis=axis) | Displacement(axis=axis):
            return f"{('To the right', 'Upward', 'Anticlockwise')[axis]} is positive."
        case SectionForce(action="v"):
            return "Positive shear turns a short piece clockwise."
        case SectionForce(member=member, action="m"):
            if not member.cos:
                return f"Tension on the right, looking from {member.start.name}, is positive."
            if member.cos < 0:
                return f"{member.name} runs from right to left, so hogging is positive in it."
            return "Sagging is positive."
    return "Tension is positive."


def reminders(response: Given, effect: Effect | Displacement) -> list[str]:
    """What the answer must add where a member runs the other way from what a student expects."""
    if not isinstance(effect, SectionForce) or effect.member.is_bar:
        return []
    name, (start, end) = effect.member.name, (node.name for node in effect.member.ends)
    found = [sign_rule(effect)] if effect.action == "m" and effect.member.cos <= 0 else []
    if _letters(response[fields.MEMBER]) == _letters(end + start):
        found.append(f"Member {name} starts at {start}, so the distance is measured from {start}.")
    return found


def _letters(name: str) -> str:
    return "".join(filter(str.isalnum, name.casefold()))


def effect_name(sheet: Sheet, effect: Effect | Displacement) -> str:
    """Such as “the shear in AB, 4 m from A”."""
    if isinstance(effect, FloorBeam):
        return f"the load on the floor beam at {effect.node.name}"
    if isinstance(effect, Displacement):
        kind = ("horizontal movement", "deflection", "rotation")[effect.axis]
        return f"the {kind} of {effect.node.name}"
    if isinstance(effect, Reaction):
        kind = ("horizontal", "vertical", "moment")[effect.axis]
        return f"the {kind} reaction at {effect.node.name}"
    member, at, action = effect
    if member.is_bar:
        return f"the force in {member.name}"
    kind = {"n": "axial force", "v": "shear", "m": "moment"}[action]
    subject = f"the {kind} in {member.name}"
    if at in (0, member.length):
        return f"{subject}, at {member.ends[at > 0].name}"
    return f"{subject}, {sheet.show(at, LENGTH)} from {member.start.name}"
