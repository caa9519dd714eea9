"""What a floor's members need and which shapes give it, in a sentence and in two tables."""

from collections.abc import Mapping

from loadpath.calculators.design.beam.choice import lightest_name
from loadpath.calculators.design.beam.criteria import SECTION_MODULUS
from loadpath.calculators.design.beam.member import Member
from loadpath.problem.units import FORCE, INERTIA, MOMENT
from loadpath.working.prose import listed
from loadpath.working.sheet import Step
from loadpath.working.tables import Cell, Column, Table


def _lightest(member: Member) -> str:
    return member.criteria.name(member.lightest[0].shape) if member.lightest else "none"


def answer(members: Mapping[str, Member]) -> str:
    shapes = listed(
        (f"{lightest_name(member)} for {mark}" for mark, member in members.items()), len(members)
    )
    failures: dict[str, list[str]] = {}
    for mark, member in members.items():
        if (trial := member.checked) and trial.faults:
            failure = f"{member.criteria.name(trial.shape)} fails in {listed(trial.faults)}"
            failures.setdefault(failure, []).append(mark)
    said = [
        f" The assumed {failure} for {listed(marks, len(marks))}."
        for failure, marks in failures.items()
    ]
    if not said and any(member.checked for member in members.values()):
        said = [" Each assumed shape passes."]
    return f"Lightest shapes, if laterally braced: {shapes}.{''.join(said)}"


def write_summary(step: Step, members: Mapping[str, Member]) -> None:
    criteria = members["G1"].criteria
    needs: list[list[Cell]] = []
    shapes: list[list[Cell]] = []
    for mark, member in members.items():
        loading = member.loading
        s = criteria.tabulated(criteria.required_s(loading), SECTION_MODULUS)[0]
        i = criteria.tabulated(criteria.required_i(loading), INERTIA)[0]
        needs.append([mark, loading.for_shear.shear, loading.for_moment.moment, s, i])
        assumed = ""
        if trial := member.checked:
            assumed = f"{criteria.name(trial.shape)} {'fails' if trial.faults else 'passes'}"
        shapes.append([mark, assumed, _lightest(member)])
    columns = [Column(""), Column("V", FORCE), Column("M", MOMENT)]
    for symbol, unit in ((f"{criteria.modulus_symbol}‹req›", SECTION_MODULUS), ("I‹req›", INERTIA)):
        columns.append(Column(symbol, criteria.tabulated(0, unit)[1]))
    step.table(Table("Greatest effects, and what they require", columns, needs))
    if any(member.checked for member in members.values()):
        step.table(Table("Shapes", [Column(""), Column("Assumed"), Column("Lightest")], shapes))
    if not all(member.checked for member in members.values()):
        step.say("With no assumed shape, a member’s own weight is added when its shape is chosen.")
