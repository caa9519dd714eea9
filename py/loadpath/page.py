"""The requests that the page's worker makes, as JSON text in and out."""

import base64
import json
from contextlib import suppress
from importlib import import_module

from loadpath.problem.errors import ExplainedError, Json, ProblemError, UnknownKeyError
from loadpath.problem.files import CodePageError, decode_problem
from loadpath.solving import (
    advice_of,
    detail_of,
    in_other_units,
    letter_reports,
    letters_if_sound,
    solution_of,
    work_out,
)
from loadpath.survey import survey, unconvertible
from loadpath.unfinished import unfinished
from loadpath.working.sheet import Sheet

# The last problem and its sheet, which answer the questions that follow a solve.
_latest: dict[str, list[Sheet]] = {}


def respond(request_text: str) -> str:
    request = json.loads(request_text)
    try:
        reply: Json = {"value": _answer(request)}
    except ProblemError as error:
        reply = {"error": _refusal(error)}
        if request["action"] == "solve":
            reply["error"]["unfinished"] = unfinished(request["problem"], error)
    return json.dumps(reply, allow_nan=False, check_circular=False, separators=(",", ":"))


def _refusal(error: ProblemError) -> Json:
    return {
        "message": error.message,
        "field": error.field,
        "code": error.code,
        "unknownKey": isinstance(error, UnknownKeyError),
        "codePage": isinstance(error, CodePageError),
        "working": error.working if isinstance(error, ExplainedError) else None,
    }


def _subject(request: Json) -> str:
    return json.dumps([request["problem"], request.get("endMoments", "")])


def _work_out(request: Json) -> Sheet:
    _latest.clear()
    begun = _latest.setdefault(_subject(request), [])
    return work_out(request["problem"], begun, request.get("endMoments", ""))


def _sheet_of(request: Json) -> Sheet:
    sheets = _latest.get(_subject(request))
    return sheets[0] if sheets else _work_out(request)


def _begun(request: Json) -> Sheet:
    """As far as it gets: a student may say what is asked before the form is full."""
    with suppress(ProblemError):
        return _sheet_of(request)
    return _sheet_of(request)


def _solved(request: Json) -> Sheet:
    """Raises again for a problem that was refused, whose sheet is unfinished."""
    sheet = _sheet_of(request)
    return sheet if sheet.is_answered else _work_out(request)


def _answer(request: Json) -> Json:
    match request["action"]:
        case "solve":
            return solution_of(_work_out(request))
        case "detail":
            return detail_of(_sheet_of(request), request["name"])
        case "advice":
            return advice_of(_sheet_of(request))
        case "choices":
            chooser = import_module("loadpath.asking.choices")
            offered: Json = chooser.choices(_begun(request))
            return offered
        case "outline":
            # Imported on first use, like a calculator: the other pages do not need it.
            outliner = import_module("loadpath.calculators.structure.outline")
            problem, letters, placing = request["problem"], None, {}
            if found := letters_if_sound(problem | {"kind": "structure"}):
                problem, letters, placing = letter_reports().drawable(found)
            drawn: Json = outliner.outline(problem, letters)
            return drawn | placing
        case "check":
            checking = import_module("loadpath.practice.checking")
            marked: Json = checking.check(_solved(request), request["attempt"])
            return marked
        case "another":
            variation = import_module("loadpath.practice.variation")
            fresh: Json = variation.another(_solved(request), request["seed"])
            return fresh
        case "convert":
            problem = request["problem"]
            converted = in_other_units(problem, request["units"])
            return {"problem": converted, "unread": unconvertible(problem)}
        case "survey":
            return survey(request["problem"])
        case "decode":
            return decode_problem(base64.b64decode(request["file"]))
        case "decode-all":
            reader = import_module("loadpath.problem.collection")
            collection: Json = reader.decode_collection(base64.b64decode(request["file"]))
            return collection
    raise ValueError(f"unknown action {request['action']!r}")
