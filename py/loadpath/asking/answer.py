"""The answer to a question: each result that it asks for, in its order, with unit and sense."""

from typing import Any

from loadpath.asking.paths import Found, Results
from loadpath.asking.steps import mark_extra
from loadpath.problem.common import ASK
from loadpath.problem.errors import ProblemError, nearest, quoted
from loadpath.problem.units import LENGTH
from loadpath.working.prose import listed
from loadpath.working.sheet import Sheet

_MOST_RESULTS = 300


def can_answer(sheet: Sheet) -> bool:
    """Whether an unfinished sheet has all that is asked. A group of results may still grow."""
    results = Results(sheet)
    found = [results.value_at(path) for path in sheet.asked]
    return not any(value is None or isinstance(value, dict) for value in found)


def answer_question(sheet: Sheet) -> None:
    results, asked = Results(sheet), dict[str, Found]()
    for index, path in enumerate(sheet.asked):
        if not (found := results.under(path)):
            raise ProblemError(_unknown(results, path), f"{ASK.key}/{index}")
        asked |= {each.path: each for each in found}
        if len(asked) > _MOST_RESULTS:
            message = f"Ask for at most {_MOST_RESULTS} results. The tables give the rest."
            raise ProblemError(message, f"{ASK.key}/{index}", "too-large")
    sentences = {
        each.result.words + str(each.entry): _sentence(results, each) for each in asked.values()
    }
    sheet.answer = " ".join([sheet.premise, *sentences.values()]).strip()
    mark_extra(sheet, [(each.path, each.value) for each in asked.values()])


def _unknown(results: Results, path: str) -> str:
    known = [each.path for each in results.declared if results.value_at(each.path) is not None]
    guess = nearest(path, known[:2000], 0.75)
    advice = f"The nearest is “{guess}”." if guess else "Take it out, or choose another method."
    return f"This problem and method give no result {quoted(path)}. {advice}"


def _sentence(results: Results, found: Found) -> str:
    sheet, result = results.sheet, found.result

    def said(value: Any, where: str = "") -> str:
        if isinstance(value, bool):
            return sheet.verdict((result.signs or ("yes", "no"))[not value])
        if isinstance(value, str):
            return sheet.verdict(value.replace("-", " ") if value.islower() else value)
        if isinstance(value, list):
            x, *rest = value
            if result.unit == LENGTH and result.each == "between":
                return f"from {sheet.show(x, LENGTH)} to {sheet.show(rest[0], LENGTH)}"
            return f"{said(rest[0], where)} at {sheet.show(x, LENGTH)}"
        name = f"{result.words} {where}".strip()
        return sheet.show(value * result.factor, result.unit, name, result.signs)

    def entry(index: int, value: Any) -> str:
        where = "" if isinstance(value, list) else result.each.format(index + 1)
        return f"{said(value, where)} {where}".strip()

    if found.entry is not None:
        return f"{result.words} is {entry(found.entry, found.value)}."
    if isinstance(found.value, list):
        entries = [entry(*each) for each in enumerate(found.value)]
        return f"{result.words} is {listed(entries, _MOST_RESULTS) or 'nowhere'}."
    along = ""
    if result.place and found.value:
        path, origin = result.place
        along = f", {sheet.show(results.value_at(path), LENGTH, f'{result.words}, place')} {origin}"
    return f"{result.words} is {said(found.value)}{along}."
