"""One movement by Castigliano's second theorem: the energy's rate of change with a load.

Every force is linear in that load P, so statics gives its constant part and its coefficient of P.
"""

import math
from dataclasses import replace

from loadpath.mechanics.loads import Imposed, Load, NodeLoad, PointLoad
from loadpath.mechanics.response import Response
from loadpath.methods.energy.conclusion import write_movement
from loadpath.methods.energy.figures import probe_figure
from loadpath.methods.energy.probe import Probe
from loadpath.methods.energy.releases import choose_releases, releases_text, size_objection
from loadpath.methods.energy.systems import diagrams, unit_system, work_statics, write_real_system
from loadpath.methods.energy.work_integrals import Notation
from loadpath.methods.find import wanted_movement
from loadpath.problem.units import FORCE, MOMENT
from loadpath.working.expression import Term, Verbatim, linear, settled_sum
from loadpath.working.sheet import Step
from loadpath.writeup.analysis import Analysis


def objection(analysis: Analysis) -> str | None:
    return size_objection(analysis)


def work(analysis: Analysis) -> Response:
    sheet = analysis.sheet
    probe, size, others = _take_out_load(analysis, Probe.usual(wanted_movement(analysis)))
    name, noun = ("M′", "couple") if probe.turns else (sheet.free_letter("P", "Q", "F"), "load")
    variable = Term(name, size)
    real = write_real_system(analysis, "Forces under the real loads")
    for figure in diagrams(sheet, real, real.structure, "real").values():
        sheet.steps[-1].figure(figure)

    step = sheet.step(f"Forces in terms of {name}")
    if size:
        value = sheet.show(size, MOMENT if probe.turns else FORCE)
        step.say(f"Write {name} for the {value} that acts {probe.placing(sheet)}, and let it vary.")
    else:
        step.say(f"Add a dummy {noun} {name} {probe.placing(sheet)}. Its real value is 0.")
    title = f"The loads, with {name}"
    step.figure(probe_figure(sheet, analysis.structure, probe, name, title, others))
    if releases := choose_releases(analysis, probe.loads[0].point):
        rates = unit_system(analysis, probe, releases)
        step.say(
            "The energy is stationary in the redundants, so keep them at their real values while "
            f"{name} varies. They are {releases_text(releases)}."
        )
    else:
        with sheet.under_unit_load(MOMENT if probe.turns else FORCE):
            rates = work_statics(step.fold(f"What each unit of {name} adds"), analysis, probe.loads)
    _write_reactions(step, real, rates, variable)

    step = sheet.step("Castigliano’s theorem")
    imposed = any(isinstance(load, Imposed) for load in analysis.loads)
    energy = (
        "U is the complementary energy: the strain energy, plus each N times its free stretch, "
        "less each reaction times its support's movement."
        if imposed
        else "U is the strain energy."
    )
    step.say(
        f"The movement along {name} is ∂U/∂{name}. {energy} Differentiate each force first, then "
        f"put {name} = {sheet.show(size)} and add up."
    )
    notation = Notation(virtual=lambda force: f"(∂{force}/∂{name})", variable=variable)
    return write_movement(step, analysis, probe, real, rates, notation)


def _take_out_load(analysis: Analysis, probe: Probe) -> tuple[Probe, float, list[Load]]:
    """The probe turned to match any real load in its place, that load's size, and the others."""
    place, *partner = probe.loads
    if partner:
        return probe, 0.0, analysis.loads
    key = {"x": "fx", "y": "fy", "rz": "m"}[probe.wanted.component]
    sizes, others = [], []
    for load in analysis.loads:
        if isinstance(load, NodeLoad | PointLoad) and _coincide(load, place):
            sizes.append(getattr(load, key))
            fx, fy, m = (getattr(load, part) * (part != key) for part in ("fx", "fy", "m"))
            load = replace(load, fx=fx, fy=fy, m=m)
        others.append(load)
    size = settled_sum(sizes)
    return probe._replace(sense=int(math.copysign(1, size or probe.sense))), abs(size), others


def _coincide(load: NodeLoad | PointLoad, place: NodeLoad | PointLoad) -> bool:
    if isinstance(load, NodeLoad):
        return isinstance(place, NodeLoad) and load.node == place.node
    return (
        isinstance(place, PointLoad)
        and load.member is place.member
        and math.isclose(load.at, place.at)
    )


def _write_reactions(step: Step, real: Response, rates: Response, variable: Term) -> None:
    step.say("The reactions, with right, up and anticlockwise positive, are:")
    for name, reaction in real.reactions.items():
        symbols = (f"R‹{name}x›", f"R‹{name}y›", f"M‹{name}›")
        for axis, (value, rate) in enumerate(zip(reaction, rates.reactions[name], strict=True)):
            if value or rate:
                rest = settled_sum([value, -rate * variable.value])
                force = linear([(rest, None), (rate, Verbatim(variable.symbol))])
                unit = MOMENT if axis == 2 else FORCE
                step.function(symbols[axis], force, unit)
