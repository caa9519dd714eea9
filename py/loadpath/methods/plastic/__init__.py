"""Plastic collapse by the mechanism method, proved by the moments at collapse."""

from loadpath.mechanics.collapse.limit import Collapse, collapse, forces_at, search
from loadpath.mechanics.collapse.mechanisms import Mechanisms, Section
from loadpath.mechanics.collapse.placing import (
    Travelling,
    best_place,
    sections_under_spread_loads,
    travelling,
)
from loadpath.mechanics.loads import Imposed, Load
from loadpath.mechanics.model import Member
from loadpath.mechanics.response import Response
from loadpath.methods.options import LOAD_FACTOR
from loadpath.methods.plastic.equations import Question
from loadpath.methods.plastic.kinematic import write_collapse, write_count, write_independent
from loadpath.methods.plastic.naming import Names
from loadpath.methods.plastic.order import write_order
from loadpath.methods.plastic.proof import conclude, is_safe, write_proof
from loadpath.problem.errors import ExplainedError
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.equilibrium import check_equilibrium

_MOST_MEMBERS = 30


def objection(analysis: Analysis) -> str | None:
    if len(analysis.structure.members) > _MOST_MEMBERS:
        return f"This method is worked for up to {_MOST_MEMBERS} members."
    return None


def _strengths(analysis: Analysis) -> tuple[dict[Member, float], Question]:
    """If none is given, every member has the one strength that is to be found."""
    members = analysis.structure.members.values()
    given = {member: size for member in members if (size := member.properties.strength)}
    factor = analysis.given.get(LOAD_FACTOR) or (None if given else 1.0)
    is_truss = all(member.is_bar for member in given or members)
    strengths = given or {member: 1.0 for member in members if member.is_bar == is_truss}
    unit = min(size for member, size in strengths.items() if member.is_bar == is_truss)
    return strengths, Question(factor, unit, "N‹p›" if is_truss else "M‹p›")


def _solve(
    analysis: Analysis, loads: list[Load], strengths: dict[Member, float]
) -> tuple[Collapse, Collapse, Travelling | None]:
    """On the sections of the working; with every section that proves it; and its moving hinge."""
    structure, elastic = analysis.structure, analysis.solver.solve(loads)
    if not (searched := search(Mechanisms(structure, loads, strengths), analysis.statics, elastic)):
        raise ExplainedError(
            "These loads do no work in any mechanism, so they cause no plastic collapse. Give the "
            "members that carry them an Mp, or the bars an Np.",
            "method",
            "not-applicable",
        )
    hinges, rest = sections_under_spread_loads(*searched)

    def on(extra: list[Section]) -> Collapse:
        return collapse(Mechanisms(structure, loads, strengths, extra)) or searched[0]

    found, moving = on(hinges + rest), None
    if len(hinges) == 1 and hinges[0] in found.hinges and (moving := travelling(found, hinges[0])):
        moving = moving._replace(section=hinges[0]._replace(at=best_place(moving)))
        found = on([moving.section, *rest])
    is_proved = is_safe(forces_at(found, analysis.statics, elastic), strengths)
    return found, found if is_proved else searched[0], moving


def work(analysis: Analysis) -> Response:
    sheet, (strengths, question) = analysis.sheet, _strengths(analysis)
    loads: list[Load] = [load for load in analysis.loads if not isinstance(load, Imposed)]
    found, proof, moving = _solve(analysis, loads, strengths)
    mechanisms = found.mechanisms
    names = Names(analysis.structure, mechanisms.sections)
    write_count(analysis, mechanisms, names, question)
    movements = write_independent(sheet, mechanisms, names, question)
    movement, answer = write_collapse(sheet, found, movements, names, question, moving)
    if question.factor:
        times = question.factor / found.factor
        strengths = {member: size * times for member, size in strengths.items()}
        found, proof = (_stronger(each, strengths, times) for each in (found, proof))
    forces = forces_at(proof, analysis.statics, analysis.solver.solve(loads))
    write_proof(sheet, found, forces, names)
    write_order(analysis, found, movement, names)
    check_equilibrium(sheet, forces)
    conclude(sheet, found, names, question, answer)
    return forces


def _stronger(found: Collapse, strengths: dict[Member, float], times: float) -> Collapse:
    old = found.mechanisms
    mechanisms = Mechanisms(old.structure, old.loads, strengths, list(old.kinks))
    moments = {section: times * moment for section, moment in found.moments.items()}
    return found._replace(mechanisms=mechanisms, factor=found.factor * times, moments=moments)
