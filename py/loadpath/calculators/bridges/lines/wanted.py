"""The lines that are asked for, each with its symbol."""

from collections.abc import Iterator
from string import ascii_lowercase
from typing import NamedTuple

from loadpath.calculators.bridges import fields
from loadpath.calculators.bridges.deck import Deck
from loadpath.calculators.bridges.effects import (
    Displacement,
    Effect,
    FloorBeam,
    Reaction,
    effect_name,
    is_moment,
    read_displacement,
    read_effect,
)
from loadpath.calculators.bridges.influence import InfluenceLine
from loadpath.calculators.bridges.lines.form import RESPONSES
from loadpath.calculators.bridges.lines.reciprocal import movement_line
from loadpath.calculators.bridges.setup import Bridge
from loadpath.mechanics.model import Member
from loadpath.mechanics.statics import SectionForce
from loadpath.methods.joint_equilibrium import bar_symbol
from loadpath.problem.forms import Given
from loadpath.problem.units import AREA, LENGTH, NUMBER, Dimension
from loadpath.working.sheet import Sheet


class Moving(NamedTuple):
    """The line of a movement. Its units are per unit of load."""

    effect: Displacement
    line: InfluenceLine
    name: str
    symbol: str
    tag: str
    given: Given
    unit: str
    area_unit: str


class Wanted(NamedTuple):
    """`tag` marks the place on the structure: a section's letter, or else the symbol."""

    effect: Effect
    line: InfluenceLine
    name: str
    symbol: str
    tag: str
    given: Given

    @property
    def unit(self) -> Dimension:
        return LENGTH if is_moment(self.effect) else NUMBER

    @property
    def area_unit(self) -> Dimension:
        return AREA if is_moment(self.effect) else LENGTH


Line = Wanted | Moving


def unit_text(sheet: Sheet, unit: Dimension | str) -> str:
    return unit if isinstance(unit, str) else sheet.units.label(unit)


def section_letters(deck: Deck) -> Iterator[str]:
    return (a + b for b in ("", "′") for a in ascii_lowercase if a + b not in deck.structure.nodes)


def symbol_of(effect: Effect, section: str) -> str:
    if isinstance(effect, FloorBeam):
        return f"P‹{effect.node.name}›"
    if isinstance(effect, Reaction):
        return ("R‹{}x›", "R‹{}y›", "M‹{}›")[effect.axis].format(effect.node.name)
    if effect.member.is_bar:
        return bar_symbol(effect.member.name)
    return f"{effect.action.upper()}‹{section}›"


def _moving(response: Given, sheet: Sheet, bridge: Bridge) -> Moving:
    effect = read_displacement(response, bridge.deck)
    symbol = f"{'uΔθ'[effect.axis]}‹{effect.node.name}›"
    unit, area_unit = (
        bridge.analysis.scale.unit(Dimension(-1, power + (effect.axis < 2)), sheet.units)
        for power in (0, 1)
    )
    line, name = movement_line(bridge, effect), effect_name(sheet, effect)
    return Moving(effect, line, name, symbol, symbol, response, unit, area_unit)


def read_wanted(given: Given, sheet: Sheet, bridge: Bridge) -> list[Line]:
    single = given[fields.RESPONSE]
    responses = [single] * bool(single.values) + (given.get(RESPONSES) or [])
    if not responses:
        raise given.error(RESPONSES, "Choose a response: tap a support or a member.")
    letters = section_letters(bridge.deck)
    sections: dict[tuple[Member, float], str] = {}
    wanted: list[Line] = []
    for response in responses:
        if fields.DISPLACEMENT in response:
            wanted.append(_moving(response, sheet, bridge))
            continue
        effect, tag = read_effect(response, bridge.deck), ""
        if isinstance(effect, SectionForce) and not effect.member.is_bar:
            place = (effect.member, effect.at)
            tag = sections[place] = sections.get(place) or next(letters, str(len(sections)))
        symbol = symbol_of(effect, tag)
        line = bridge.influences.line(effect)
        name = effect_name(sheet, effect)
        wanted.append(Wanted(effect, line, name, symbol, tag or symbol, response))
    return wanted
