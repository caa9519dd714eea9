"""The lines that are asked for, each with its symbol."""

from collections.abc import Iterator
from string import ascii_lowercase
from typing import NamedTuple

from loadpath.calculators.bridges import fields
from loadpath.calculators.bridges.deck import Deck
from loadpath.calculators.bridges.effects import (
    Effect,
    FloorBeam,
    Reaction,
    effect_name,
    is_moment,
    read_effect,
)
from loadpath.calculators.bridges.influence import InfluenceLine
from loadpath.calculators.bridges.lines.form import RESPONSES
from loadpath.calculators.bridges.setup import Bridge
from loadpath.mechanics.model import Member
from loadpath.mechanics.statics import SectionForce
from loadpath.methods.joint_equilibrium import bar_symbol
from loadpath.problem.forms import Given
from loadpath.problem.units import AREA, LENGTH, NUMBER, Dimension
from loadpath.working.sheet import Sheet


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


def read_wanted(given: Given, sheet: Sheet, bridge: Bridge) -> list[Wanted]:
    single = given[fields.RESPONSE]
    responses = [single] * bool(single.values) + (given.get(RESPONSES) or [])
    if not responses:
        raise given.error(RESPONSES, "Choose a response: tap a support or a member.")
    letters = section_letters(bridge.deck)
    sections: dict[tuple[Member, float], str] = {}
    wanted = []
    for response in responses:
        effect, tag = read_effect(response, bridge.deck), ""
        if isinstance(effect, SectionForce) and not effect.member.is_bar:
            place = (effect.member, effect.at)
            tag = sections[place] = sections.get(place) or next(letters, str(len(sections)))
        symbol = symbol_of(effect, tag)
        line = bridge.influences.line(effect)
        name = effect_name(sheet, effect)
        wanted.append(Wanted(effect, line, name, symbol, tag or symbol, response))
    return wanted
