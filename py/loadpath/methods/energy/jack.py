"""The force in a jack that lifts a point by so much, or brings it back to level."""

from dataclasses import replace

from loadpath.mechanics.loads import NodeLoad
from loadpath.mechanics.one_way import one_way_parts
from loadpath.methods.energy.figures import probe_figure
from loadpath.methods.energy.probe import Probe
from loadpath.methods.energy.work_integrals import Notation, write_work_product
from loadpath.methods.energy.work_terms import work_terms
from loadpath.methods.find import Movement
from loadpath.methods.options import JACK, JACKED_NODE, LIFT
from loadpath.problem.errors import quoted
from loadpath.problem.units import FORCE, Dimension
from loadpath.working.expression import Expr, Term
from loadpath.working.figure import UP
from loadpath.working.results import Result
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.reading import named_by

_SIGNS = (" upward", " downward")


def work_jack(analysis: Analysis) -> tuple[Analysis, str]:
    """The problem with the jack's force among its loads, and a sentence that gives that force."""
    sheet, structure, scale = analysis.sheet, analysis.structure, analysis.scale
    jack = analysis.given[JACK]
    node, lift = named_by(jack, JACKED_NODE, structure.nodes, "node"), jack.get(LIFT)
    if one_way_parts(structure):
        message = "A jack cannot be used with bars that go slack or supports that lift off."
        raise jack.error(JACKED_NODE, message)
    if lift and (scale.over or scale.assumed):
        raise jack.error(LIFT, "The force for a given lift depends on the real stiffness. Give it.")
    probe = Probe(Movement("y", node), 1)
    unit = analysis.solver.solve(probe.loads)
    if not any(term.value for term in work_terms(unit, unit, written=False)):
        raise jack.error(JACKED_NODE, f"Node {quoted(node.name)} cannot move up or down.")

    if sheet.sketch:
        sheet.sketch.arrow(node.point, UP, "jack", 0.8)
    step = sheet.step("The jack", gives="jack")
    source = "the stiffness method" if analysis.stability.static else "statics"
    step.say(
        f"Put a unit load upward at {node.name}. Its forces come from {source}, and virtual work "
        f"gives the rise f of {node.name} for each unit of the jack's force."
    )
    step.figure(probe_figure(sheet, structure, probe, "1", "The unit load"))
    own = Notation(str.lower, has_units=False)
    per_force = Dimension(-1, 1)
    rate = write_work_product(
        step.fold("The rise f", False), "f", unit, unit, scale, per_force, own
    )
    needed: Expr
    if lift is None:
        step.say(
            f"To bring {node.name} back to level, the jack must cancel its rise Δ under the loads."
        )
        part = step.fold("The rise Δ", False)
        needed = -Term("Δ", write_work_product(part, "Δ", analysis.exact, unit, scale))
    else:
        step.say(f"The jack lifts {node.name} by δ from where the loads leave it.")
        needed = Term("δ", lift)
    force = step.equation("P", needed / Term("f", rate), FORCE, "upward").value
    step.say(f"From here on, P is one more load at {node.name}.")
    sheet.results["jack"] = force
    words = f"The jack's force at {node.name}"
    sheet.askable.append(lambda: [Result("jack", words, FORCE, _SIGNS, "Force in the jack")])
    if force < 0:
        sheet.warn(f"The jack at {node.name} would have to pull down.", jack.path(JACKED_NODE))
    jacked = replace(analysis, loads=[*analysis.loads, NodeLoad(node, fy=force)])
    return jacked, f"{words} is {sheet.show(force, FORCE, words, _SIGNS)}."
