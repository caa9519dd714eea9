"""The reference of every problem field, written from the declarations."""

import re
from collections.abc import Iterator

from loadpath.catalog import CALCULATORS
from loadpath.problem.errors import Json

_INTRODUCTION = """# Fields

Every key that each kind of problem takes. [The problem format](problem-format.md) explains units,
lists and results. `python3 build.py docs` writes this page from the field declarations.
"""


def field_reference() -> str:
    lines = [_INTRODUCTION]
    for kind, calculator in CALCULATORS.items():
        lines += [
            f"## `{kind}`",
            "",
            calculator.summary,
            "",
            "| Key | Meaning | Value |",
            "|---|---|---|",
        ]
        lines += [row for field in calculator.form.fields for row in _rows(field.describe(), "")]
        lines.append("")
    return re.sub("‹([^›]*)›", r"<sub>\1</sub>", "\n".join(lines))


def _rows(field: Json, parent: str) -> Iterator[str]:
    path = parent + field["key"]
    meaning = [field["label"] + (f", {field['symbol']}." if "symbol" in field else ".")]
    meaning += [field["help"]] if "help" in field else []
    meaning += [
        f"Only with `{key}` {_listed(values)}." for key, values in field.get("when", {}).items()
    ]
    default = f"; default `{field['default']}`" if "default" in field else ""
    most = f"; at most {field['longest']:,}" if "longest" in field else ""
    yield f"| `{path}` | {' '.join(meaning)} | {_value(field)}{most}{default} |"
    entry = {"rows": "N/", "named": "NAME/"}.get(field["type"], "")
    for inner in field.get("entry", field).get("fields", []):
        yield from _rows(inner, f"{path}/{entry}")


def _value(field: Json) -> str:
    match field["type"]:
        case "choice":
            return _options(field["options"])
        case "quantity":
            return str(field["measures"])
        case "series" if field.get("grid"):
            return f"a list or a list of lists, each {field['measures']}"
        case "series":
            return f"a list, each {field['measures']}"
        case "pair":
            return (
                f"{'one value or ' if field['single'] else ''}two values, each {field['measures']}"
            )
        case "letters":
            return "an object of [letters](letters.md) and their values"
        case "ask":
            return "a list of [result paths](problem-format.md#asking)"
        case "find":
            return "an object; for `sections`, a list of bars"
        case "named":
            return f"an object by {field['noun']} name, each {_value(field['entry'])}"
        case "several":
            return f"a list, each {_value(field['entry'])}"
        case "group" if "shorthand" in field:
            return f"an object, or just its `{field['shorthand']}`"
        case "count":
            return f"a whole number from {field['least']} to {field['most']}"
    return {"text": "text", "group": "an object", "rows": "a list of objects"}[field["type"]]


def _options(options: list[Json]) -> str:
    by_condition: dict[str, list[str]] = {}
    for option in options:
        when = option.get("when", {}).items()
        condition = "".join(f" with `{key}` {_listed(values)}" for key, values in when)
        by_condition.setdefault(condition, []).append(option["value"])
    first, *others = by_condition.values()
    if others and all(values == first for values in others):
        return _listed(first)
    return "; ".join(_listed(values) + condition for condition, values in by_condition.items())


def _listed(values: list[str]) -> str:
    return ", ".join(f"`{value}`" for value in values)
