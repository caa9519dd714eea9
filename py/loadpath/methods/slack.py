"""The step that finds which one-way bars go slack, and which supports lift off."""

from dataclasses import replace

from loadpath.mechanics.loads import span_loads
from loadpath.mechanics.model import Member
from loadpath.mechanics.one_way import (
    Part,
    Slack,
    acting_on,
    carried,
    find_slack,
    one_way_parts,
    without,
)
from loadpath.mechanics.statics import SectionForce
from loadpath.problem.errors import ExplainedError, ProblemError, quoted
from loadpath.problem.units import FORCE
from loadpath.working.expression import Term
from loadpath.working.lettering import Premise
from loadpath.working.prose import listed
from loadpath.working.results import Result
from loadpath.working.sheet import Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import Verdict, worked
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.figures import model_figure

_MOST_PARTS = 40
_MOST_MEMBERS = 400
_ASKABLE = [
    Result("slack", "The place where bars go slack", each=""),
    Result("lifted", "The place where the structure lifts off", each=""),
]


def work_slack(analysis: Analysis) -> Analysis:
    """The same problem, without the parts that carry nothing."""
    sheet, structure = analysis.sheet, analysis.structure
    if not (parts := one_way_parts(structure)):
        return analysis
    slack = _find(analysis, parts)
    left = without(structure, list(slack.gaps))
    acting = replace(analysis, structure=left, loads=acting_on(left, analysis.loads))
    if acting.stability.mechanisms:
        raise _collapse(parts)
    sheet.results["slack"] = [part.name for part in slack.gaps if isinstance(part, Member)]
    sheet.results["lifted"] = [
        part.node.name for part in slack.gaps if not isinstance(part, Member)
    ]
    states = (slack.gaps.get(part) or carried(part, acting.exact) for part in parts)
    sheet.premises.append(lambda: [Premise("order", state) for state in states])
    sheet.askable.append(lambda: _ASKABLE)
    step = sheet.step("Which parts act", gives="slack lifted")
    step.say(
        "First let every part act both ways, and solve by the stiffness method. Leave out any "
        "that has a force which it cannot carry, and solve again. The choice is right when each "
        "part that is left has the right sign, and each one that is out has a gap."
    )
    _write_table(step, acting, slack)
    if not slack.gaps:
        step.say("Each has the right sign, so they all act.")
        step.outcome = "They all act"
        return analysis
    step.outcome = idle_sentence(analysis).removesuffix(".")
    step.say(
        f"{idle_sentence(analysis)} The working goes on without "
        f"{'them' if len(slack.gaps) > 1 else 'it'}."
    )
    before = Term("D‹s›", analysis.stability.static)
    step.equation("D′‹s›", before - Term("n", len(slack.gaps)), note="with n parts left out")
    figure = model_figure(sheet, left, acting.loads)
    figure.heading |= {"id": "acting", "title": "The parts that act"}
    step.figure(figure)
    return acting


def idle_sentence(analysis: Analysis) -> str:
    results, sentences = analysis.sheet.results, []
    if bars := results.get("slack"):
        sentences.append(f"{listed(bars, most=8)} {'go' if bars[1:] else 'goes'} slack")
    if seats := results.get("lifted"):
        sentences.append(f"the structure lifts off at {listed(seats, most=8)}")
    text = ", and ".join(sentences)
    return text and f"{text if bars else 'T' + text[1:]}."


def _find(analysis: Analysis, parts: list[Part]) -> Slack:
    if len(parts) > _MOST_PARTS or len(analysis.structure.members) > _MOST_MEMBERS:
        message = f"Up to {_MOST_PARTS} parts, among {_MOST_MEMBERS} members, can act one way only."
        raise ProblemError(message, "members", "too-large")
    loaded = span_loads(analysis.loads)
    for bar in (part for part in parts if isinstance(part, Member)):
        if bar.name in loaded:
            raise ProblemError(
                f"Bar {quoted(bar.name)} can go slack, so it cannot carry a load along it. Put "
                "that load, or its weight, on its joints.",
                f"members/{bar.name}/only",
            )
    spare = [
        part
        for part in parts
        for force in [
            SectionForce(part, 0.0, "n") if isinstance(part, Member) else part.restraints[0]
        ]
        if analysis.statics.releasable([force])
    ]
    if not (slack := find_slack(analysis.solver, analysis.loads, spare)):
        raise _collapse([part for part in parts if carried(part, analysis.exact) < 0] or parts)
    return slack


def _collapse(parts: list[Part]) -> ExplainedError:
    return ExplainedError(
        f"The structure is unstable under these loads. It needs a force in "
        f"{listed(map(_name, parts), most=6, word='or')} that acts the wrong way. Add a member or "
        "a support, or let one of these act both ways.",
        code="unstable",
    )


def _name(part: Part) -> str:
    return part.name if isinstance(part, Member) else f"support {part.node.name}"


def _write_table(step: Step, acting: Analysis, slack: Slack) -> None:
    scale = acting.scale
    rows: list[list[Cell]] = []
    for part, force in slack.trial.items():
        is_bar, gap = isinstance(part, Member), slack.gaps.get(part)
        sign = part.special.only if isinstance(part, Member) else 1
        rows.append(
            [
                part.name if isinstance(part, Member) else part.node.name,
                worked(sign * force + 0.0),
                Verdict(("slack" if is_bar else "lifts off") if gap else "acts"),
                None if gap else worked(sign * carried(part, acting.exact) + 0.0),
                gap and worked(gap * scale.length_factor),
            ]
        )
    columns = [Column("Part"), Column("If all act", FORCE), Column("State")]
    columns += [Column("Force", FORCE), Column("Gap", scale.length_unit)]
    width = 5 if slack.gaps else 3
    kinds = {isinstance(part, Member) for part in slack.trial}
    signs = listed(["tension"] * (True in kinds) + ["a support’s push"] * (False in kinds))
    step.table(
        Table(f"One-way parts: {signs} positive", columns[:width], [row[:width] for row in rows])
    )
