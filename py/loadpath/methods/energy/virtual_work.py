"""One movement by virtual work: the unit-load method."""

from loadpath.mechanics.response import Response
from loadpath.methods.energy.conclusion import write_movement
from loadpath.methods.energy.figures import probe_figure
from loadpath.methods.energy.probe import Probe
from loadpath.methods.energy.releases import (
    choose_releases,
    released_structure,
    releases_text,
    size_objection,
)
from loadpath.methods.energy.systems import (
    draw_side_by_side,
    unit_system,
    work_statics,
    write_real_system,
)
from loadpath.methods.find import Movement, wanted_movement
from loadpath.problem.units import FORCE, MOMENT
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.summary import reaction_table


def objection(analysis: Analysis) -> str | None:
    return size_objection(analysis)


def work(analysis: Analysis) -> Response:
    wanted = wanted_movement(analysis)
    return work_from(analysis, write_real_system(analysis, "Real system"), wanted)


def work_from(
    analysis: Analysis, real: Response, wanted: Movement, is_iterated: bool = False
) -> Response:
    """With real forces that have been found already."""
    sheet, probe = analysis.sheet, Probe.usual(wanted)

    step, releases = sheet.step("Virtual system"), choose_releases(analysis, probe.loads[0].point)
    load = "couple" if probe.turns else "load"
    step.say(f"Take the real loads off, and put a unit {load} {probe.placing(sheet)}.")
    if releases:
        step.say(
            "The virtual forces need only be in equilibrium, so a determinate structure can carry "
            f"them. Release {releases_text(releases)}."
        )
    shape = released_structure(analysis.structure, releases)
    step.figure(probe_figure(sheet, shape, probe, "1", f"The unit {load}", releases=releases))
    with sheet.under_unit_load(MOMENT if probe.turns else FORCE):
        if releases:
            virtual = unit_system(analysis, probe, releases)
            step.table(reaction_table(virtual))
        else:
            virtual = work_statics(step, analysis, probe.loads)

    step = sheet.step("Virtual work")
    step.say(
        f"The unit {load}'s work through the real movement equals the virtual forces' work "
        "through the real strains. Capitals are real forces, and small letters virtual ones."
    )
    draw_side_by_side(step, real, virtual, shape)
    return write_movement(step, analysis, probe, real, virtual, is_iterated=is_iterated)
