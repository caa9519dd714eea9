"""The lower bound: moments at collapse that pass no strength, and then the answer."""

import math
from collections.abc import Iterator
from functools import partial

from loadpath.mechanics.collapse.limit import Collapse
from loadpath.mechanics.model import Member
from loadpath.mechanics.response import Response
from loadpath.methods.plastic.equations import Question
from loadpath.methods.plastic.kinematic import is_under_point_load
from loadpath.methods.plastic.naming import Names
from loadpath.problem.units import FORCE, LENGTH, MOMENT, Dimension
from loadpath.working.lettering import Premise
from loadpath.working.prose import listed
from loadpath.working.results import Result
from loadpath.working.sheet import Sheet
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import Verdict, worked
from loadpath.writeup.summary import reaction_table

_SAFE = 1e-6


def is_safe(forces: Response, strengths: dict[Member, float]) -> bool:
    return (
        max(
            abs(own.n.at(member.length / 2) if member.is_bar else own.m.largest[1]) / strength
            for member, strength in strengths.items()
            for own in [forces.members[member.name]]
        )
        < 1 + _SAFE
    )


def write_proof(sheet: Sheet, found: Collapse, forces: Response, names: Names) -> None:
    step, strengths = (
        sheet.step("Moments at collapse", gives="reactions members"),
        found.mechanisms.strengths,
    )
    step.always = True
    step.say(
        "Put M‹p› at each hinge, and the loads times λ. The work equations of the independent "
        "mechanisms are equations of equilibrium, and give the other moments. Sagging and "
        "tension are positive."
    )
    if found.is_partial:
        step.say(
            "The collapse is partial: the rest of the structure is still indeterminate. Any "
            "moments there that are in equilibrium will do. These leave the greatest margin."
        )
    has_columns = any(m.end.x <= m.start.x for m in strengths if not m.is_bar)
    if has_columns:
        step.say(
            "In any member, M is positive with tension on the right, looking from its first letter."
        )
    rows: list[list[Cell]] = []
    for section in found.moments:
        member, own = section.member, forces.members[section.member.name]
        size = (
            own.n.at(member.length / 2) if member.is_bar else own.m.at(section.at, section.before)
        )
        size = size if section.end is None else (own.first, own.last)[section.end][2]
        state = Verdict(
            ("yields" if member.is_bar else "hinge") if section in found.hinges else "safe"
        )
        rows.append(
            [names[section], *[member.name] * has_columns, worked(size), strengths[member], state]
        )
        if section not in found.hinges:
            sheet.premises.append(partial(_within, size, strengths[member]))
    kinds = {member.is_bar for member in strengths}
    unit = sheet.units.label(FORCE if kinds == {True} else MOMENT) * (len(kinds) == 1)
    symbol = listed(["M"] * (False in kinds) + ["N"] * (True in kinds), word="or")
    columns = [
        Column("Place"),
        *[Column("In")] * has_columns,
        Column(symbol, unit),
        Column("Strength", unit, "given"),
        Column("State"),
    ]
    step.table(Table("At collapse", columns, rows))
    with step.aside("reactions"):
        step.table(reaction_table(forces))
    holds = is_safe(forces, dict(strengths))
    if holds:
        step.say(
            "No strength is passed anywhere, and there is a mechanism. So this is the true "
            "collapse load."
        )
    step.outcome = "No strength is passed" * holds
    sheet.verify(
        "Yield condition", holds, "no moment is more than M‹p›, and no bar force more than N‹p›"
    )


def _within(size: float, strength: float) -> list[Premise]:
    return [Premise("order", strength - size), Premise("order", strength + size)]


def conclude(
    sheet: Sheet, found: Collapse, names: Names, question: Question, answer: float
) -> None:
    sheet.results["collapse_factor"] = question.factor or answer
    sheet.results["hinges"] = [
        {"member": s.member.name, "at": s.at} for s in found.hinges if not s.member.is_bar
    ]
    sheet.results["yielded"] = [s.member.name for s in found.hinges if s.member.is_bar]
    sheet.verify(
        "Upper and lower bound",
        math.isclose(
            (question.factor and answer / min(_alike(found, question))) or answer / found.factor,
            1,
            rel_tol=1e-6,
        ),
        "the mechanism and the moments give the same load",
    )
    unit = MOMENT if question.symbol[0] == "M" else FORCE
    if question.factor:
        sheet.results["required_strength"] = answer
        size = sheet.show(answer, unit, "The strength needed")
        sheet.answer = (
            f"For a load factor of {sheet.show(question.factor)}, it needs {question.symbol} = "
            f"{size}."
        )
    else:
        sheet.answer = (
            "It collapses at a load factor of "
            f"{sheet.show(answer, name='The collapse load factor')}."
        )
    inside = [
        f" {names[s]} is {sheet.show(s.at, LENGTH, asked)} from {s.member.start.name}, "
        f"in {s.member.name}."
        for s in found.hinges
        if s.is_inside
        for asked in ["" if is_under_point_load(found.mechanisms, s) else f"Place of {names[s]}"]
    ]
    places = sheet.verdict(listed(sorted(map(names.__getitem__, found.hinges))))
    sheet.answer += (
        f" It yields at {places}.{''.join(inside[:3])} The diagrams are for the loads at collapse."
    )
    sheet.askable.append(lambda: _results(unit))


def _alike(found: Collapse, question: Question) -> list[float]:
    return [
        size
        for member, size in found.mechanisms.strengths.items()
        if member.is_bar == (question.symbol[0] == "N")
    ]


def _results(unit: Dimension) -> Iterator[Result]:
    yield Result("collapse_factor", "The collapse load factor", choice="Collapse load factor")
    yield Result("required_strength", "The strength that is needed", unit, choice="Strength needed")
    yield Result("first_yield_factor", "The load factor at first yield", choice="First hinge")
    yield Result("hinges", choice="Places of the hinges")
    yield Result("hinges/*/member", "The member with hinge {0}")
    yield Result("hinges/*/at", "The distance of hinge {0} along its member", LENGTH)
    yield Result("hinge_order/*/factor", "The load factor at stage {0}")
