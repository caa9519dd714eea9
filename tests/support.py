"""Helpers that many tests share."""

import json
import math
import re
from decimal import Decimal
from typing import NamedTuple

import pytest

import loadpath
from loadpath.examples import NOTES, load_example
from loadpath.page import respond
from loadpath.render.text import math_text
from loadpath.solving import letters_in
from loadpath.working.sheet import SLOT


def example(name, **changes):
    """An example with some keys changed; None removes a key."""
    problem = load_example(name) | changes
    return {key: value for key, value in problem.items() if value is not None}


def results(problem):
    return loadpath.solve(problem)["results"]


def ask(action, problem, **more):
    """The reply to a request of the page."""
    return json.loads(respond(json.dumps({"action": action, "problem": problem, **more})))


def foreign_parts(data):
    """What a renderer left behind: slots in text, and numbers that are no built-in type."""
    if type(data) in (dict, list):
        parts = [*data, *data.values()] if type(data) is dict else data
        return [found for part in parts for found in foreign_parts(part)]
    is_plain = SLOT not in data if type(data) is str else type(data) in (float, int, bool)
    return [] if is_plain or data is None else [data]


def refusal(problem):
    with pytest.raises(loadpath.ProblemError) as caught:
        loadpath.solve(problem)
    return caught.value


def warnings(problem):
    return " ".join(warning["message"] for warning in loadpath.solve(problem)["warnings"])


def lookup(value, path):
    for key in path.split("/"):
        value = value[int(key)] if isinstance(value, list) else value[key]
    return value


class Printed(NamedTuple):
    """A problem with the answers that a source prints, as text, so that their digits are known."""

    name: str
    problem: dict
    answers: dict

    def check(self, found):
        for path, printed in self.answers.items():
            value = lookup(found, path)
            values = value if isinstance(value, list) else [value]
            for got, text in zip(values, printed.split(), strict=True):
                last_digit = 10.0 ** Decimal(text).as_tuple().exponent
                assert got == pytest.approx(float(text), abs=0.51 * last_digit), (self.name, path)


def blocks(solution, kind):
    def within(parts):
        for part in parts:
            if part.get("type") == kind:
                yield part
            yield from within(part.get("blocks", []) + part.get("lines", []))

    return within(solution["steps"])


_SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_FUNCTIONS = {
    "sqrt": math.sqrt,
    "min": min,
    "max": max,
    "sin": lambda angle: math.sin(math.radians(angle)),
    "cos": lambda angle: math.cos(math.radians(angle)),
    "tan": lambda angle: math.tan(math.radians(angle)),
    "atan": lambda ratio: math.degrees(math.atan(ratio)),
}


def calculate(text):
    """Key a printed line in, as a student would on a calculator. A variable counts as 1."""
    text = re.sub("×10([⁻⁰¹²³⁴-⁹]+)", lambda power: f"e{power[1].translate(_SUPERSCRIPTS)}", text)
    text = text.replace("π", repr(math.pi)).replace("√", "sqrt").replace("°", "")
    text = re.sub(r"(?<![\w.])(?!(?:sqrt|min|max|sin|cos|tan|atan) ?\()[^\W\d][\w′]*", "1", text)
    text = re.sub(r"(?<=[\d)]) (?=[\w(])", "*", text)
    text = text.replace("−", "-").replace("×", "*").replace("·", "*").replace("^", "**")
    return eval(text, {"__builtins__": {}}, _FUNCTIONS)  # noqa: S307


def assert_lines_recalculate(solution):
    """Every substitution, as printed, gives its printed result. Returns how many there were."""
    lines = [line for line in blocks(solution, "equation") if line["numbers"]]
    for line in lines:
        text = math_text(line["numbers"])
        printed = calculate(math_text(line["result"]))
        # Terms that cancel leave the rounding of the largest of them.
        numbers = [calculate(n) for n in re.findall(r"\d[\d.]*(?:×10[⁻⁰¹²³⁴-⁹]+)?", text)]
        slack = 0 if printed else 2e-3 * max(numbers) * max(1, *numbers)
        assert calculate(text) == pytest.approx(printed, rel=1.6e-3, abs=slack), (
            line["symbol"],
            text,
        )
    statements = list(blocks(solution, "statement"))
    for statement in statements:
        _assert_statement_holds(statement)
    return len(lines) + len(statements)


def _assert_statement_holds(statement):
    """With the values found put back in, the sides agree to the rounding of their largest term."""

    def filled(tokens):
        return [
            {form: [filled(part) for part in parts] for form, parts in token.items()}
            if isinstance(token, dict)
            else f"({statement['unknowns'][token]:.30f})"
            if token in statement["unknowns"]
            else token
            for token in tokens
        ]

    left, right = (math_text(filled(statement[side])) for side in ("left", "right"))
    size = sum(abs(calculate(re.sub("[−-](?=[ \\d])", "+", side))) for side in (left, right))
    assert abs(calculate(left) - calculate(right)) <= 2e-3 * size, (statement["label"], left, right)


# Those in letters have tests of their own.
IN_NUMBERS = [name for name in NOTES if not letters_in(load_example(name))]
