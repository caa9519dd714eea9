"""The `bent` kind: portal frames and mill bents, with assumed points of inflection."""

from dataclasses import replace
from functools import partial

from loadpath.calculators.buildings.bent import form
from loadpath.calculators.buildings.bent.bent import Bent
from loadpath.calculators.buildings.bent.members import bent_response, work_bars, write_bending
from loadpath.calculators.buildings.bent.model import (
    BAR_STIFFNESS,
    BASE_SPRING,
    draft_bent,
    inflection_height,
)
from loadpath.calculators.buildings.bent.reactions import (
    work_hinge_forces,
    work_reactions,
    write_assumptions,
)
from loadpath.calculators.structure import calculator
from loadpath.mechanics.response import Response
from loadpath.problem.forms import Given
from loadpath.problem.units import FORCE
from loadpath.working.sheet import Sheet
from loadpath.working.values import SIZE
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.askable import structure_results
from loadpath.writeup.comparison import write_against_exact
from loadpath.writeup.determinacy import work_determinacy
from loadpath.writeup.equilibrium import check_equilibrium
from loadpath.writeup.figures import draw_response, draw_sketch
from loadpath.writeup.loading import read_loads
from loadpath.writeup.reading import read_structure
from loadpath.writeup.results import force_results
from loadpath.writeup.summary import answer_sentence, reaction_table, write_force_tables

FORM = form.FORM


def work(given: Given, sheet: Sheet) -> None:
    problem = draft_bent(given).problem(given)
    hinge = inflection_height(given)
    sheet.offer("Open in the full editor", problem)
    full = calculator.FORM.read(problem, sheet.units)
    structure = read_structure(full)
    analysis = Analysis(full, sheet, structure, read_loads(full, structure))
    sheet.askable.append(partial(structure_results, analysis))
    bent = Bent(structure, analysis.loads, hinge)
    draw_sketch(sheet, structure, bent.loads)
    sheet.results["indeterminacy"] = work_determinacy(analysis)

    write_assumptions(sheet, bent, analysis.stability.static)
    at_hinges = work_hinge_forces(sheet, bent)
    reactions = work_reactions(sheet, bent, at_hinges)
    response = bent_response(bent, reactions, work_bars(sheet, bent, at_hinges))
    write_bending(sheet, bent, response, at_hinges)
    step = sheet.step("Summary of forces", extra=True)
    step.table(reaction_table(response))
    write_force_tables(step, response)
    check_equilibrium(sheet, response)
    ours = {"Approximate": _bending_only(response)}
    write_against_exact(sheet, _bending_only(analysis.exact), ours, "m", _why(given, sheet))

    sheet.results |= force_results(response) | {"inflection_height": hinge}
    shear = sheet.show(at_hinges[0][0], FORCE, "Column shear", SIZE)
    sheet.answer = f"Each column takes {shear} at its hinge. {answer_sentence(sheet, response)}"
    draw_response(sheet, response, analysis.scale)


def _bending_only(response: Response) -> Response:
    members = response.members.items()
    return replace(response, members={name: f for name, f in members if not f.member.is_bar})


def _why(given: Given, sheet: Sheet) -> str:
    stiffness = ["equal columns of stiffness EI"]
    if ratio := given.get(form.GIRDER_RATIO):
        stiffness.append(f"a girder of {sheet.show(ratio)} EI")
    if given[form.SHAPE] != "girder":
        stiffness.append(f"bars with EA = {BAR_STIFFNESS} EI over the square of the eaves height")
    if given[form.BASE] == "partial":
        stiffness.append(f"base springs of {BASE_SPRING} EI over the clear height")
    return (
        "The top of a real column turns, loads between the columns spread them, and the shears "
        f"are not quite equal. The exact answer takes {'; '.join(stiffness)}."
    )
