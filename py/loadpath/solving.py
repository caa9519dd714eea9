"""From a problem to its solution: the one way through, for the page, the API and the command."""

import gc
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING

from loadpath.catalog import CALCULATORS, Calculator
from loadpath.problem.common import ASK, ASSUME, DIGITS, FORMAT, TITLE, UNITS, VALUES, check_format
from loadpath.problem.errors import ExplainedError, Json, MissingError, ProblemError
from loadpath.problem.fields import Choice, Measured, Option, Place
from loadpath.problem.stiffness import Multiple
from loadpath.problem.typed import typed_fields
from loadpath.problem.units import SYSTEMS, UnitSystem
from loadpath.render.solution import Renderer
from loadpath.working.lettering import Lettering
from loadpath.working.sheet import Sheet

if TYPE_CHECKING:
    from loadpath.letters.solving import InLetters

_KIND = Choice(
    "kind",
    "Kind of problem",
    options=[Option(kind, calculator.title) for kind, calculator in CALCULATORS.items()],
)


def solve(problem: Mapping[str, object]) -> Json:
    """Solve one problem, and return its results, steps, figures, checks and warnings.

    The problem is left unchanged and the solution is ready for `json.dumps`.
    Raises `ProblemError` if the problem cannot be solved.
    """
    with _without_collection():
        solution = solution_of(sheet := work_out(problem))
        # A sheet and its steps hold each other, so otherwise only a collection would free them.
        vars(sheet).clear()
    return solution


@contextmanager
def _without_collection() -> Iterator[None]:
    """A large model makes many small objects and no garbage; collecting would only rescan them."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()


@_without_collection()
def work_out(
    problem: Mapping[str, object], begun: list[Sheet] | None = None, end_moments: str = ""
) -> Sheet:
    """The sheet is put in `begun` before the work starts, so that it outlives a refusal."""
    begun = [] if begun is None else begun
    try:
        return _work(problem, None, begun, end_moments)
    except ProblemError as error:
        # Only a problem that is at fault as numbers can be one in letters.
        if error.code != "invalid" or not (found := letters_in(problem)):
            raise
    work = partial(_work, begun=begun, end_moments=end_moments)
    sheet: Sheet = _letters().work_in_letters(problem, found, work)
    return sheet


def letters_in(problem: Mapping[str, object]) -> "InLetters | None":
    _, calculator, units = identify(problem)
    if VALUES not in calculator.form.fields or not _may_have_letters(calculator, problem, units):
        return None
    found: InLetters | None = _letters().read_letters(calculator.form, problem, units)
    return found


def _may_have_letters(
    calculator: Calculator, problem: Mapping[str, object], units: UnitSystem
) -> bool:
    """Whether any of its values is text that cannot be read as it stands, or is a bare EI."""
    return any(
        isinstance(typed.declared, Measured)
        and any(isinstance(each, str) and each.strip() for each in _entries(typed.raw))
        and (typed.read() is None or isinstance(typed.read(), Multiple))
        for typed in typed_fields(calculator.form, problem, units)
    )


def _entries(raw: object) -> list[object]:
    rows = raw if isinstance(raw, list) else [raw]
    return [each for row in rows for each in (row if isinstance(row, list) else [row])]


def letters_if_sound(problem: Mapping[str, object]) -> "InLetters | None":
    """For a form that is still being typed."""
    try:
        return letters_in(problem)
    except ProblemError:
        return None


def letter_reports() -> ModuleType:
    return import_module("loadpath.letters.reporting")


def _letters() -> ModuleType:
    """Imported on first use, so that a problem in numbers starts no slower."""
    return import_module("loadpath.letters.solving")


def _work(
    problem: Mapping[str, object], letters: Lettering | None, begun: list[Sheet], end_moments: str
) -> Sheet:
    kind, calculator, units = identify(problem)
    given = calculator.form.read(problem, units)
    units = units.unnamed if letters else units

    def begin() -> Sheet:
        sheet = Sheet(kind, given.get(TITLE) or calculator.title, units, given[DIGITS])
        sheet.problem, sheet.asked = dict(problem), given.get(ASK) or []
        sheet.end_moments, sheet.letters = end_moments, letters
        sheet.warn_unused(given, [VALUES, ASSUME], "the problem has no letters")
        for message, path in given.cautions:
            sheet.warn(message, path)
        begun[:] = [sheet]
        return sheet

    sheet = begin()
    try:
        with _readable_refusals(sheet):
            calculator.work(given, sheet)
        sheet.is_whole = True
    except MissingError:
        if not sheet.asked:
            raise
        if not _asking().can_answer(sheet):
            first, sheet = sheet, begin()
            with _readable_refusals(sheet):
                if not calculator.work_parts(given, sheet):
                    begun[:] = [first]
                    raise
        sheet.steps = [step for step in sheet.steps if step.blocks]
    if given.conversions:
        import_module("loadpath.writeup.units_step").write_conversions(sheet, given.conversions)
    if sheet.asked:
        with _readable_refusals(sheet):
            _asking().answer_question(sheet)
    sheet.is_answered = True
    return sheet


def _asking() -> ModuleType:
    """Imported on first use: most problems ask for nothing in particular."""
    return import_module("loadpath.asking.answer")


@_without_collection()
def solution_of(sheet: Sheet) -> Json:
    with _readable_refusals(sheet):
        return Renderer(sheet).solution()


def detail_of(sheet: Sheet, name: str) -> Json:
    with _readable_refusals(sheet):
        renderer = Renderer(sheet)
        return renderer.finished(renderer.step(sheet.detail(name)))


def advice_of(sheet: Sheet) -> Json:
    with _readable_refusals(sheet):
        advice: Json = Renderer(sheet).plain(sheet.advice())
        return advice


@contextmanager
def _readable_refusals(sheet: Sheet) -> Iterator[None]:
    """A refusal may hold values of the sheet, and so is rendered like the rest of it."""
    try:
        yield
    except (OverflowError, ZeroDivisionError) as error:
        raise ProblemError(
            "These values are too large or too small to work with. Check their units."
        ) from error
    except ProblemError as error:
        error.message = Renderer(sheet).words(error.message)
        error.args = (error.message, error.field, error.code)
        if isinstance(error, ExplainedError):
            solution = solution_of(sheet)
            error.working = {key: solution[key] for key in ("sketch", "figures", "steps", "offers")}
        raise


def in_other_units(problem: Mapping[str, object], name: str) -> Json:
    """The same physical problem, with its bare numbers written in another system."""
    _, calculator, units = identify(problem)
    converted = calculator.form.convert(problem, units, SYSTEMS[name]) | {"units": name}
    if problem.get(VALUES.key) and (found := letters_if_sound(problem)):
        converted[VALUES.key] = letter_reports().with_units(found)
    return converted


def identify(problem: object) -> tuple[str, Calculator, UnitSystem]:
    if not isinstance(problem, Mapping):
        raise ProblemError('A problem is one JSON object, such as {"kind": "wind", ...}.')
    check_format(problem.get("format", FORMAT))
    place = Place(SYSTEMS["kN-m"])
    if "kind" not in problem:
        raise place.inside("kind").error(f"Give the kind of problem: {', '.join(CALCULATORS)}.")
    kind = _KIND.read(problem["kind"], place.inside("kind"))
    units = UNITS.read(problem.get("units") or UNITS.default, place.inside("units"))
    return kind, CALCULATORS[kind], SYSTEMS[units]
