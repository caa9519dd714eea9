"""Takes out of rendered working whatever has no closed form."""

import re
from typing import Any

from loadpath.problem.errors import Json
from loadpath.working.lettering import NO_FORM

_SENTENCE_END = re.compile(r"(?<=\.) (?=[^\d])")
_LEFT_OUT = "Part of the answer has no closed form in these letters. Give them values to see it."


def without_formless(data: Any) -> Any:
    if isinstance(data, str):
        return data.replace(NO_FORM, "…")
    if isinstance(data, list):
        return [without_formless(each) for part in data if (each := _kept(part)) is not _GONE]
    if not isinstance(data, dict):
        return data
    if NO_FORM in data.get("answer", ""):
        data = data | {"answer": f"{_sentences(data['answer'])} {_LEFT_OUT}".strip()}
    if NO_FORM in data.get("outcome", ""):
        data = data | {"outcome": "No closed form"}
    return {key: part if key == "points" else without_formless(part) for key, part in data.items()}


_GONE = object()


def _kept(part: Any) -> Any:
    if not isinstance(part, dict):
        return part
    match part.get("type"):
        case "equation":
            return _equation(part)
        case "statement" if _has_gap([part["left"], part["right"]]):
            return _GONE
        case "text":
            return part | {"text": text} if (text := _sentences(part["text"])) else _GONE
    return part


def _sentences(text: str) -> str:
    return " ".join(each for each in _SENTENCE_END.split(text) if NO_FORM not in each)


def _has_gap(tokens: Any) -> bool:
    if isinstance(tokens, str):
        return NO_FORM in tokens
    return any(map(_has_gap, tokens.values() if isinstance(tokens, dict) else tokens))


def _equation(line: Json) -> Any:
    """It goes as far as it can: θ = atan(4h/L)."""
    stages: list[list[Any]] = [line[key] for key in ("formula", "numbers", "result")]
    formula, numbers, result = (stage * (not _has_gap(stage)) for stage in stages)
    if line["result"] and not result:
        if not (formula or numbers):
            return _GONE
        formula, numbers, result = (formula, [], numbers) if numbers else ([], [], formula)
    note = "" if NO_FORM in line["note"] else line["note"]
    return line | {"note": note, "formula": formula, "numbers": numbers, "result": result}
