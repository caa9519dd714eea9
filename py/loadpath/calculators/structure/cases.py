"""Load cases: which of them act, the response to each one alone, and their combinations."""

from loadpath.calculators.design.rules import read_combinations
from loadpath.calculators.design.structure import COMBINATIONS, FIELDS, work_envelopes
from loadpath.mechanics.loads import Load
from loadpath.problem.forms import Section
from loadpath.working.expression import Verbatim, linear
from loadpath.working.sheet import Sheet
from loadpath.writeup import form
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.figures.reactions import reactions_figure
from loadpath.writeup.loading import case_keys
from loadpath.writeup.results import force_results
from loadpath.writeup.summary import MOST_ROWS, reaction_table

_MOST_CASES = 12
_MOST_DRAWN = 12

CASES_SECTION = Section("Load cases", [*FIELDS, form.ONLY_CASE, form.FACTORS], folded=True)


def combination_text(sheet: Sheet, factors: dict[str, float]) -> str:
    """Such as “1.2 D + 1.6 L”."""
    return sheet.hold(linear((factor, Verbatim(case)) for case, factor in factors.items()))


def work_cases(analysis: Analysis, every_load: list[Load], tabulate: bool) -> str:
    """Each case unfactored, from the one factorised matrix, and then any code's combinations.

    Returns the answer that the combinations give, if there are any.
    """
    given, sheet, structure = analysis.given, analysis.sheet, analysis.structure
    cases: dict[str, list[Load]] = {}
    for load in every_load:
        cases.setdefault(load.case, []).append(load)
    combining = COMBINATIONS in given
    if "jack" in sheet.results or "slack" in sheet.results:
        if combining:
            raise given.error(
                COMBINATIONS,
                "With a jack, or parts that act one way only, the cases do not add. Solve one "
                "combination at a time, with “Load factors”.",
            )
        return ""
    if combining and not 0 < len(cases) <= _MOST_CASES:
        message = f"Combinations need loads in 1 to {_MOST_CASES} load cases."
        raise given.error(COMBINATIONS, message)
    if not (combining or (tabulate and 1 < len(cases) <= _MOST_CASES)):
        return ""
    responses = {case: analysis.solver.solve(loads) for case, loads in cases.items()}
    if len(structure.supports) <= MOST_ROWS:
        step = sheet.step("Each load case alone", gives="cases", extra=not combining)
        step.say("These are unfactored.")
        for case, response in responses.items():
            if combining and len(structure.members) <= _MOST_DRAWN:
                figure = reactions_figure(sheet, response)
                figure.heading |= {"id": f"reactions-{case}", "title": f"Free body under {case}"}
                step.figure(figure)
            step.table(reaction_table(response, f"Reactions under {case}"))
    keys = case_keys(given, every_load)
    sheet.results["cases"] = {keys[case]: force_results(r) for case, r in responses.items()}
    if not combining:
        return ""
    combinations = read_combinations(given, cases, COMBINATIONS)
    return work_envelopes(given, sheet, structure, responses, combinations)
