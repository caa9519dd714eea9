"""Warnings for keys that are accepted, but cannot act in this problem."""

from loadpath.calculators.bridges import fields
from loadpath.calculators.bridges.deck import Deck
from loadpath.calculators.bridges.effects import Displacement, Effect, FloorBeam, Reaction
from loadpath.mechanics.statics import SectionForce
from loadpath.problem.fields import Flag, is_blank
from loadpath.problem.forms import Given
from loadpath.problem.stiffness import RIGID
from loadpath.working.sheet import Sheet
from loadpath.writeup import form
from loadpath.writeup.reading import named


def is_switched_off(given: Given, flag: Flag) -> bool:
    """By the student, and not by default."""
    return not given.get(flag) and not is_blank(given.raw.get(flag.key))


def warn_of_response(response: Given, sheet: Sheet, effect: Effect | Displacement | None) -> None:
    """With no effect, the response is an absolute maximum."""
    if not isinstance(effect, Reaction | Displacement):
        sheet.warn_unused(response, [fields.COMPONENT], "it belongs to a reaction")
    if isinstance(effect, Reaction | FloorBeam | Displacement):
        sheet.warn_unused(response, [fields.AT, fields.QUANTITY], "it belongs to a member")
    elif isinstance(effect, SectionForce) and effect.member.is_bar:
        sheet.warn_unused(response, [fields.AT], "a bar has one force all along it")


def warn_of_structure(given: Given, sheet: Sheet, deck: Deck, *, permanent_acts: bool) -> None:
    drawn = given[fields.STRUCTURE]
    stringers = given.get(fields.STRINGERS)
    if is_switched_off(given, fields.PANEL_LOADING) and (deck.structure.is_truss or stringers):
        message = (
            "“Directly” is not used, because a truss, or a deck with stringers, has floor beams."
        )
        sheet.warn(message, given.path(fields.PANEL_LOADING))
    unit_load = "an influence line is for the unit load alone. Moving loads can include it"
    sections = [drawn[form.DEFAULTS], *drawn[form.MEMBERS].values()]
    idle = {form.ALPHA: "there is no change of temperature here"}
    idle |= dict.fromkeys([form.PLASTIC_MOMENT, form.YIELD_FORCE], "nothing yields here")
    if not permanent_acts:
        idle[form.DENSITY] = f"it gives self-weight, and {unit_load}"
    for declared, reason in idle.items():
        # One warning stands for all the members.
        if section := next((section for section in sections if section.get(declared)), None):
            sheet.warn_unused(section, [declared], reason)
    for name, entry in (drawn.get(form.SUPPORTS) or {}).items():
        support = named(deck.structure.supports, name, "support at", entry.place.path)
        where, moved = f"the support at {support.node.name}", entry[form.SETTLEMENT]
        if support.kind not in ("roller", "slider"):
            sheet.warn_unused(entry, [form.SURFACE_ANGLE], f"{where} does not roll or slide")
        for axis, (spring, movement) in enumerate(zip(form.SPRINGS, form.MOVEMENTS, strict=True)):
            acting = [restraint for restraint in support.restraints if restraint.direction[axis]]
            if not any(restraint.stiffness for restraint in acting) and entry.get(spring) != RIGID:
                sheet.warn_unused(entry, [spring], f"{where} is already held that way")
            if permanent_acts and not acting:
                sheet.warn_unused(moved, [movement], f"{where} cannot pass this settlement on")
        if not permanent_acts and any(moved.values.values()):
            sheet.warn_unused(entry, [form.SETTLEMENT], unit_load)
