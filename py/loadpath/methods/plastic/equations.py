"""The work equation of one mechanism."""

import math
from typing import NamedTuple

from loadpath.mechanics.collapse.mechanisms import Mechanisms, work_of
from loadpath.mechanics.constraints import Row, combined
from loadpath.mechanics.loads import LineLoad, Load, NodeLoad, PointLoad
from loadpath.methods.plastic.naming import Names
from loadpath.problem.exact import hypot
from loadpath.problem.units import MOMENT, NUMBER
from loadpath.working.expression import Expr, Named, Term, signed_sum, total
from loadpath.working.prose import listed
from loadpath.working.sheet import Step
from loadpath.working.values import worked

_LONGEST_SUM = 12


class Question(NamedTuple):
    """With a `factor`, the strengths are multiples of one `unit` that is to be found."""

    factor: float | None
    unit: float
    symbol: str


def scaled(mechanisms: Mechanisms, movement: Row) -> Row:
    """So that the loads do positive work, and the first hinge at an end turns by θ."""
    turns = mechanisms.turning(movement)
    hinges = sorted(
        turns,
        key=lambda s: (
            s.member.is_bar,
            s.is_inside,
            round(abs(turns[s]) / max(map(abs, turns.values())), 9),
        ),
    )
    if not hinges:
        return movement
    size = abs(turns[hinges[0]])
    return combined([((-1 if work_of(mechanisms.work, movement) < 0 else 1) / size, movement)])


def _load_term(load: Load, work: float) -> Expr:
    """Its size times how far it moves; for a uniform load, times the area that it sweeps."""
    size = 0.0
    if isinstance(load, NodeLoad | PointLoad) and not (load.m and (load.fx or load.fy)):
        size = abs(load.m) or hypot(load.fx, load.fy)
    elif isinstance(load, LineLoad) and load.w[0] == load.w[1] and not load.bulge:
        size = abs(load.w[0])
    return (
        Term("", size) * Term("", worked(abs(work) / size)) if size else Term("", worked(abs(work)))
    )


def write_work(
    step: Step, mechanisms: Mechanisms, movement: Row, names: Names, question: Question, mark: str
) -> float | None:
    """Returns the load factor or the strength that it gives, if the loads do any work."""
    turns, sheet = mechanisms.turning(movement), step.sheet
    step.say(f"It yields at {listed(map(names.__getitem__, turns))}.")
    works = [work_of(row, movement) for row in mechanisms.works]
    outer = signed_sum(
        (work, _load_term(load, work))
        for load, work in zip(mechanisms.loads, works, strict=True)
        if work
    )
    unit = question.unit if question.factor else 1.0
    inner = total(
        Term("", mechanisms.strengths[section.member] / unit) * Term("", worked(abs(turn)))
        for section, turn in turns.items()
    )
    if len(turns) > _LONGEST_SUM or sum(map(bool, works)) > _LONGEST_SUM:
        inner, outer = Term("", worked(inner.value)), Term("", worked(outer.value))
    is_bars = all(section.member.is_bar for section in turns)
    per = "for a unit stretch" if is_bars else "times θ"
    unit_of = "" if is_bars else MOMENT
    note = f"internal work, {per}" + f" and {question.symbol}" * bool(question.factor)
    internal = step.equation(
        "W‹i›",
        Named("ΣN‹p› e" if is_bars else "ΣM‹p› φ", inner),
        NUMBER if question.factor else unit_of,
        note,
    )
    if not outer.value or math.isclose(internal.value, 0):
        step.say("The loads do no work in it, so it cannot form alone.")
        return None
    external = step.equation("W‹e›", Named("ΣPδ", outer), unit_of, f"external work, {per} and λ")
    if not question.factor:
        return step.equation(f"λ{mark}", internal / external).value
    needed = Term("λ", question.factor) * external / internal
    return step.equation(
        f"{question.symbol[:-1]}{f',{mark[1:]}' if mark else '›'}",
        needed,
        sheet.units.label(MOMENT if question.symbol[0] == "M" else MOMENT._replace(length=0)),
    ).value
