"""The upper bound: the mechanisms, their work equations, and the one that governs."""

from loadpath.mechanics.collapse.limit import Collapse
from loadpath.mechanics.collapse.mechanisms import Mechanisms, Section
from loadpath.mechanics.collapse.placing import (
    Travelling,
)
from loadpath.mechanics.constraints import CONSTANT, Constraints, Row, combined
from loadpath.methods.plastic.equations import Question, scaled, write_work
from loadpath.methods.plastic.figures import mechanism_figure, sections_figure
from loadpath.methods.plastic.naming import Names
from loadpath.problem.units import LENGTH
from loadpath.working.expression import Term, Unknown, Verbatim, linear, series
from loadpath.working.prose import counted, listed
from loadpath.working.sheet import Sheet, Step
from loadpath.working.values import worked
from loadpath.writeup.analysis import Analysis

_MOST_OPEN = 6


def write_count(
    analysis: Analysis, mechanisms: Mechanisms, names: Names, question: Question
) -> None:
    sheet, sections = analysis.sheet, mechanisms.sections
    step = sheet.step("Hinges and independent mechanisms")
    step.say(
        "A plastic hinge can form at a fixed end, at a joint, under a point load, or at one place "
        "under a spread load. Where only two members meet, it forms in the weaker. Axial force and "
        "shear are taken to leave M‹p› as it is."
    )
    if len(mechanisms.loads) < len(analysis.loads):
        step.say(
            "Settlement, temperature and misfit do not change the collapse load, so they are "
            "left out."
        )
    if strong := [
        m.name for m in analysis.structure.members.values() if m not in mechanisms.strengths
    ]:
        step.say(
            f"No strength is given for {listed(strong, most=6)}, so no yield is allowed there."
        )
    if question.factor:
        step.say(
            f"{question.symbol} is to be found, for a load factor of "
            f"{sheet.show(question.factor)}. "
            "Each strength below is a multiple of it."
        )
    step.figure(sections_figure(sheet, mechanisms, names, question))
    if places := [
        f"{name} is in {m.name}, {sheet.show(at, LENGTH)} from {m.start.name}"
        for (m, at), name in names.points.items()
    ]:
        step.say(f"{listed(places)}.")
    step.say(
        f"It can yield at N = {counted(len(sections), 'place')}: "
        f"{listed(map(names.__getitem__, sections), most=16)}."
    )
    redundants = len(sections) - len(mechanisms.independent)
    if redundants != analysis.stability.static:
        step.say(f"Of its redundants, r = {redundants} can change the forces at those places.")
    step.equation(
        "m", Term("N", len(sections)) - Term("r", redundants), note="independent mechanisms"
    )
    step.say(f"Complete collapse needs r + 1 = {redundants + 1} of those places to yield.")


def write_independent(
    sheet: Sheet, mechanisms: Mechanisms, names: Names, question: Question
) -> list[Row]:
    step, movements = sheet.step("Independent mechanisms"), []
    step.say(
        "Give each mechanism a small movement θ. The hinges turn by φ and absorb the work "
        "W‹i›. The loads move by δ and do the work λW‹e›. For a uniform load, δ is the area that "
        "it sweeps. The two works are equal."
    )
    for number, each in enumerate(mechanisms.independent, 1):
        movements.append(movement := scaled(mechanisms, each.movement))
        part = step.fold(f"{number}. {names.title(each)}", len(mechanisms.independent) > _MOST_OPEN)
        if each.kind != "joint":
            part.figure(
                mechanism_figure(
                    sheet, mechanisms, movement, f"mechanism-{number}", f"Mechanism {number}"
                )
            )
        write_work(part, mechanisms, movement, names, question, f"‹{number}›")
    return movements


def write_collapse(
    sheet: Sheet,
    found: Collapse,
    movements: list[Row],
    names: Names,
    question: Question,
    moving: Travelling | None,
) -> tuple[Row, float]:
    mechanisms, step, system = (
        found.mechanisms,
        sheet.step("The collapse mechanism", gives="hinges"),
        Constraints(),
    )
    turns = [mechanisms.turning(each) for each in movements]
    for section in mechanisms.sections:
        row = {number: own[section] for number, own in enumerate(turns) if section in own}
        system.add(row | {CONSTANT: -found.hinges.get(section, 0.0)})
    shares = {n: share for n in range(len(turns)) if (share := system.expression(n).get(CONSTANT))}
    shares = {
        n: share
        for n, share in shares.items()
        if abs(share) > 1e-9 * max(map(abs, shares.values()))
    }
    whole = combined((share, movements[n]) for n, share in shares.items())
    movement = scaled(mechanisms, whole)
    best = f"the greatest {question.symbol}" if question.factor else "the least load factor"
    if len(shares) == 1:
        step.say(
            f"Mechanism {min(shares) + 1} gives {best}. No combination does better, as the "
            "next step proves."
        )
    else:
        first = next(iter(whole))
        parts = linear(
            (worked(share * movement[first] / whole[first]), Verbatim(f"({n + 1})"))
            for n, share in shares.items()
        )
        closed = [
            names[s]
            for s in mechanisms.sections
            if s not in found.hinges and any(s in turns[n] for n in shares)
        ]
        step.say(
            "Add mechanisms in such proportions that hinges close, and so absorb no work. "
            "This gives "
            f"{best}: {sheet.hold(parts)}." + f" It closes {listed(closed)}." * bool(closed)
        )
    if moving:
        _write_place(step, moving, names, question)
    elif any(s.is_inside and not is_under_point_load(mechanisms, s) for s in found.hinges):
        step.say(
            "Each hinge under a spread load is moved, by trial, until the shear there is zero."
        )
    figure = mechanism_figure(sheet, mechanisms, movement, "collapse", "Collapse mechanism")
    sheet.figures.append(figure)
    step.figure(figure)
    answer = write_work(step, mechanisms, movement, names, question, "")
    return movement, answer or 0.0


def is_under_point_load(mechanisms: Mechanisms, section: Section) -> bool:
    return any(
        getattr(load, "at", None) == section.at and getattr(load, "member", None) is section.member
        for load in mechanisms.loads
    )


def _write_place(step: Step, moving: Travelling, names: Names, question: Question) -> None:
    sheet, member, start = step.sheet, moving.section.member, moving.piece.start
    origin = f"{sheet.show(start, LENGTH)} from " * bool(start) + member.start.name
    step.say(
        f"To place the hinge {names[moving.section]}, let it be a distance x past {origin}, "
        "and turn by 1."
    )
    unit = question.unit if question.factor else 1.0
    step.function("W‹i›", series(worked(part / unit) for part in moving.internal))
    step.function("W‹e›", series(map(worked, moving.external)))
    step.say(
        "W‹i›/W‹e› is least where its derivative is zero, that is where W‹i›′W‹e› − W‹i›W‹e›′ = 0."
    )
    x, slope = Unknown("x", moving.section.at - start), moving.slope
    powers = (x**power if power > 1 else x if power else None for power in range(len(slope)))
    step.statement(
        "Least", linear(zip((worked(part / slope[-1]) for part in slope), powers, strict=True))
    )
    step.equation("x", Term("", x.value), LENGTH)
