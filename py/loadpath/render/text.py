"""A solution as plain text, for the command line."""

import re
import textwrap

from loadpath.problem.errors import Json
from loadpath.render.maths import Tokens
from loadpath.render.numbers import with_unit

_WIDTH = 100


def solution_text(solution: Json, brief: bool = False) -> str:
    """If `brief`, without what is extra, and without the checks that are met."""
    if brief:
        failed = [check for check in solution["checks"] if not check["passed"]]
        solution = solution | {"steps": _needed(solution["steps"]), "checks": failed}
    lines = [solution["title"], "", *_wrapped(solution["answer"])]
    for warning in solution["warnings"]:
        lines += _wrapped(f"Warning: {warning['message']}")
    for number, step in enumerate(solution["steps"], 1):
        clause = f" ({step['clause']})" if step["clause"] else ""
        lines += ["", _plain(f"{number}. {step['title']}{clause}")]
        lines += [f"   {line}".rstrip() for block in step["blocks"] for line in _block(block)]
    if solution["checks"]:
        lines += ["", "Checks"]
    for check in solution["checks"]:
        mark = "ok" if check["passed"] else "NOT MET"
        lines.append(_plain(f"   [{mark}] {check['label']}: {check['detail']}"))
    return "\n".join(lines)


def _needed(parts: list[Json]) -> list[Json]:
    return [
        part | {"blocks": _needed(part["blocks"])} if "blocks" in part else part
        for part in parts
        if not part.get("extra")
    ]


def math_text(tokens: Tokens) -> str:
    words = []
    for index, token in enumerate(tokens):
        if isinstance(token, str):
            words.append(token)
        elif "frac" in token:
            fraction = "/".join(_grouped(part) for part in token["frac"])
            followed = index + 1 < len(tokens) and tokens[index + 1] not in ("+", "−", ")", ",")
            words.append(f"({fraction})" if followed else fraction)
        elif "pow" in token:
            base, exponent = token["pow"]
            words.append(f"{math_text(base)}^{_grouped(exponent)}")
        else:
            words.append(f"√({math_text(token['sqrt'][0])})")
    return _plain(re.sub(r"(?<=\() | (?=[),°])", "", " ".join(words)))


def _grouped(tokens: Tokens) -> str:
    text = math_text(tokens)
    return text if re.fullmatch(r"[\w.′]+", text) else f"({text})"


def _block(block: Json) -> list[str]:
    match block["type"]:
        case "text":
            return _wrapped(block["text"])
        case "equation":
            return _equation(block)
        case "statement":
            sides = f"{math_text(block['left'])} = {math_text(block['right'])}"
            label = f"{block['label']}: " if block["label"] else ""
            return _wrapped(with_unit(label + sides, block["unit"]), indent="    ")
        case "heading":
            return ["", _plain(block["text"])]
        case "fold":
            inner = [f"  {line}" for part in block["blocks"] for line in _block(part)]
            return [_plain(block["title"]), *inner] if inner else []
        case "table":
            return _table(block)
        case "coefficient":
            return _coefficient(block)
    return []


def _equation(block: Json) -> list[str]:
    stages = [math_text(block[stage]) for stage in ("formula", "numbers", "result") if block[stage]]
    line = with_unit(" = ".join([block["symbol"], *stages]), block["unit"])
    return _wrapped(f"{line}  ({block['note']})" if block["note"] else line, indent="    ")


def _coefficient(block: Json) -> list[str]:
    source = block["source"]
    origin = (
        f"{source['edition']}, {source['clause']}; {source['status']}" if source else "your value"
    )
    reading = f": {block['reading']}" if block["reading"] else ""
    lines = [f"  {text}" for line in block["lines"] for text in _equation(line)]
    return [*_wrapped(f"{block['name']}{reading} [{origin}]"), *lines]


def _table(block: Json) -> list[str]:
    columns = block["columns"]
    rows = [[column["heading"] for column in columns]]
    if any(column["unit"] for column in columns):
        rows.append([column["unit"] for column in columns])
    rows += block["rows"] + ([block["footer"]] if block["footer"] else [])
    rows = [[_plain(cell) for cell in row] for row in rows]
    widths = [max(map(len, cells)) for cells in zip(*rows, strict=True)]
    lines = [
        "  ".join(
            cell.rjust(width) if column["numeric"] else cell.ljust(width)
            for cell, width, column in zip(row, widths, columns, strict=True)
        )
        for row in rows
    ]
    return ["", _plain(block["caption"]), *lines, ""]


def _wrapped(text: str, indent: str = "") -> list[str]:
    return textwrap.wrap(_plain(text), _WIDTH, subsequent_indent=indent, break_on_hyphens=False)


def _plain(text: str) -> str:
    return re.sub("‹([^‹›]*)›", r"_\1", text)
