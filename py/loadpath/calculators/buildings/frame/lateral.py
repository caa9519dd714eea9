"""Runs a lateral method, and sets it beside the others and the exact answer."""

from collections.abc import Callable
from contextlib import suppress

from loadpath.calculators.buildings.frame import form
from loadpath.calculators.buildings.frame.cantilever import cantilever
from loadpath.calculators.buildings.frame.decks import Deck, UncoveredError, find_decks
from loadpath.calculators.buildings.frame.drift import work_drift
from loadpath.calculators.buildings.frame.factor import factor
from loadpath.calculators.buildings.frame.grid import Frame, column_areas
from loadpath.calculators.buildings.frame.portal import portal
from loadpath.calculators.buildings.frame.sway import Sway
from loadpath.calculators.buildings.frame.writing import (
    write_assumptions,
    write_joints,
    write_pieces,
    write_stages,
)
from loadpath.mechanics.loads import NodeLoad
from loadpath.mechanics.response import Response
from loadpath.problem.errors import ExplainedError
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.comparison import write_against_exact
from loadpath.writeup.equilibrium import check_equilibrium
from loadpath.writeup.figures import draw_response
from loadpath.writeup.summary import answer_sentence, reaction_table


def work_lateral(analysis: Analysis, frame: Frame, loads: list[NodeLoad]) -> Response:
    given, sheet, structure = analysis.given, analysis.sheet, analysis.structure
    areas = column_areas(given, frame)
    methods: dict[str, Callable[[list[Deck]], Sway]] = {
        "portal": portal,
        "portal-bay-width": lambda decks: portal(decks, by_width=True),
        "cantilever": lambda decks: cantilever(decks, areas),
        "factor": factor,
    }
    method, advice = given[form.METHOD], "the stiffness method"
    try:
        decks = find_decks(frame, loads)
        advice = "the cantilever, factor or stiffness method"
        sway = methods[method](decks)
    except UncoveredError as error:
        raise ExplainedError(f"{error} Use {advice}.", "method", "not-applicable") from None
    response = sway.response(structure, loads)
    sheet.answer = answer_sentence(sheet, response)
    draw_response(sheet, response, analysis.scale)
    write_assumptions(analysis, decks, method)
    write_stages(sheet, sway, response)
    if method != "factor":
        write_pieces(sheet, sway)
    write_joints(sheet, decks)
    sheet.step("Reactions", gives="reactions").table(reaction_table(response, ""))
    sheet.steps[-1].outcome = "The forces at the foot of each column"
    check_equilibrium(sheet, response)
    if form.COLUMN_EI in given and loads:
        work_drift(analysis, sway, analysis.exact)

    compared = {method.split("-")[0].capitalize(): response}
    for other in ("portal", "cantilever"):
        if other.capitalize() not in compared:
            with suppress(UncoveredError):
                compared[other.capitalize()] = methods[other](decks).response(structure, loads)
    write_against_exact(sheet, analysis.exact, compared, "m", _why_they_differ(analysis, decks))
    return response


def _why_they_differ(analysis: Analysis, decks: list[Deck]) -> str:
    given, ground = analysis.given, decks[-1]
    exact = analysis.exact.members
    hinges = [exact[p.member.name].m.sign_changes for p in ground.posts if not p.pinned]
    assumed = "" if form.GIRDER_EI in given else ", taking girders as stiff as columns"
    if given[form.METHOD] == "factor":
        return (
            "The factor method estimates each joint's turn from that joint alone, while the exact "
            f"answer balances all the joints together{assumed}."
        )
    if not hinges:
        return (
            "The exact answer shares the load by stiffness, which these methods ignore, and so "
            f"moves the points of inflection away from the middles{assumed}."
        )
    place = (
        f"at {sum(found[0] for found in hinges) / len(hinges) / ground.height:.2f} h, not 0.5 h"
        if all(hinges)
        else "missing from some"
    )
    return (
        "These methods ignore stiffness: the exact answer shares the load by it, and finds the "
        f"ground-storey columns' points of inflection {place}{assumed}."
    )
