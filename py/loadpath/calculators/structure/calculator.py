"""Reads a structure and its loads, runs the chosen method, and writes up the response."""

from functools import partial
from importlib import import_module

from loadpath.calculators.structure.cases import CASES_SECTION, combination_text, work_cases
from loadpath.calculators.structure.cut import CUT, offer_stresses
from loadpath.calculators.structure.offer import offer_influence_lines
from loadpath.calculators.structure.one_mass import offer_vibration
from loadpath.calculators.structure.unused import warn_of_unused
from loadpath.mechanics.one_way import restored
from loadpath.mechanics.response import Response
from loadpath.methods import METHODS, option_fields
from loadpath.methods.advice import advise
from loadpath.methods.options import JACK, has_jack
from loadpath.methods.slack import idle_sentence, work_slack
from loadpath.problem.common import COMMON, LETTERS
from loadpath.problem.fields import Choice, Option
from loadpath.problem.forms import Given, Section
from loadpath.working.sheet import Sheet
from loadpath.writeup import form
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.askable import structure_results
from loadpath.writeup.cautions import warn_of_model, warn_of_response
from loadpath.writeup.conversion import StructureForm
from loadpath.writeup.determinacy import work_determinacy
from loadpath.writeup.figures import draw_response, draw_sketch
from loadpath.writeup.loading import acting, load_factors, read_loads
from loadpath.writeup.premises import of_response
from loadpath.writeup.reading import read_structure
from loadpath.writeup.results import response_results
from loadpath.writeup.sections import work_sections
from loadpath.writeup.summary import answer_sentence

METHOD = Choice(
    "method",
    "Method",
    options=[Option(name, method.label, method.group) for name, method in METHODS.items()],
    default="stiffness",
    advised=True,
)
METHOD_SECTION = Section("Analysis", [METHOD, *option_fields()])
FORM = StructureForm(
    Section(
        "Structure",
        [form.NODES, form.MEMBERS, form.HINGES, form.THROUGH_PINS, form.SUPPORTS, form.LOADS],
    ),
    METHOD_SECTION,
    Section("Section and material", [form.DEFAULTS, CUT], folded=True),
    Section("Jack", [JACK], folded=True),
    CASES_SECTION,
    LETTERS,
    *COMMON,
)


def _respond(analysis: Analysis) -> tuple[Response, str]:
    """With what was found on the way: a jack's force, or the parts that carry nothing."""
    given, method = analysis.given, METHODS[analysis.given[METHOD]]
    if has_jack(given):
        jacked, force = import_module("loadpath.methods.energy.jack").work_jack(analysis)
        return method.work(jacked), force
    acting = work_slack(analysis)
    if acting is analysis:
        return method.work(analysis), ""
    analysis.sheet.advice = partial(advise, acting)
    response = method.work(acting)
    return restored(response, analysis.structure, analysis.loads), idle_sentence(analysis)


def work(given: Given, sheet: Sheet) -> None:
    structure = read_structure(given)
    sheet.member_count = len(structure.members)
    every_load = read_loads(given, structure)
    factors = load_factors(given, every_load)
    analysis = Analysis(given, sheet, structure, acting(every_load, factors))
    sheet.askable.append(partial(structure_results, analysis))
    draw_sketch(sheet, structure, analysis.loads)
    sheet.results["indeterminacy"] = work_determinacy(analysis)
    sheet.advice = partial(advise, analysis)
    warn_of_model(analysis)
    warn_of_unused(analysis, every_load, METHODS[given[METHOD]])
    work_sections(analysis)

    response, findings = _respond(analysis)

    sheet.results |= response_results(response)
    sags = "max_deflection" in sheet.results and not sheet.asked
    sheet.premises.append(
        partial(of_response, response, given.distances, not (sheet.answer or sheet.asked), sags)
    )
    ordinary_figures, sheet.figures = sheet.figures, []
    combined = work_cases(analysis, every_load, tabulate=given[METHOD] == "stiffness")
    envelopes, sheet.figures = sheet.figures, ordinary_figures
    sheet.answer = f"{findings} {sheet.answer or answer_sentence(sheet, response)}".strip()
    loading = combination_text(sheet, factors)
    if combined:
        sheet.premise = f"Unless it names a combination, each value is under {loading}."
        sheet.answer = f"{combined} The working solves {loading} first, then combines the cases."
    elif any(factors.get(load.case) != 1 or load.case != every_load[0].case for load in every_load):
        sheet.premise = f"Under {loading}:"
        sheet.answer = f"{sheet.premise} {sheet.answer}"
    warn_of_response(analysis, response)
    draw_response(sheet, response, analysis.scale)
    if combined:
        for figure in sheet.figures:
            figure.heading["title"] += f" under {loading}"
        sheet.figures[:0] = envelopes
    if METHODS[given[METHOD]].is_linear:
        offer_influence_lines(given, sheet, structure)
        offer_vibration(analysis)
    if given[METHOD] == "second-order":
        # A free body, drawn straight, would not balance.
        sheet.details.clear()
    offer_stresses(given, sheet, response)
