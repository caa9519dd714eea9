"""Writes a first parameter study for a problem: one input to vary, and a result that it moves.

A problem may come from a stranger's link, so its text enters the code only as string literals.
"""

import copy
import json
import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from loadpath import ProblemError, solve
from loadpath.asking.paths import Results
from loadpath.catalog import CALCULATORS
from loadpath.problem.common import UNITS
from loadpath.problem.errors import Json
from loadpath.problem.fields import Place
from loadpath.problem.forms import Form, Given
from loadpath.problem.units import SYSTEMS
from loadpath.solving import letters_in, work_out

Path = tuple[str | int, ...]

# What a study most often varies and watches, best first. Any other number will do after these.
_INPUTS = ("rise sag", "spans span beam_span bays storeys", "depth", "w p fx fy")
# Deflections are left out: without a stiffness they are multiples of 1/EI, which a table hides.
_RESULTS = (
    "base_shear building_total thrust horizontal_tension",
    "moment force max min load line_load static",
    "m_max m_min",
    "n",
)
_FACTORS = (1, 1.1, 1.2, 1.3, 1.4)
_MOST_TRIALS = 8

_WITHOUT_A_PROBLEM = """\
# No problem is open, so make one.
for span in [4, 5, 6, 7, 8]:
    beam = {
        "format": 1,
        "kind": "beam",
        "spans": [span, 4],
        "loads": [
            {"type": "uniform", "w": 20}
        ],
    }
    solution = loadpath.solve(beam)
    print(span, solution["answer"])
"""
_WITHOUT_A_STUDY = """\
solution = loadpath.solve(problem)
solution["results"]
"""
_STUDY = """\
from copy import deepcopy

print({heading})
for x in {values}:
    trial = deepcopy(problem)
    trial{input} = {entry}
    solved = loadpath.solve(trial)
    r = solved["results"]
    y = r{result}
    print(f"{{x:<8g}} {{y:.5g}}")
"""


class _Input(NamedTuple):
    """A number, or a list of which the first entry varies; equal entries vary together."""

    path: Path
    given: float | list[float]

    def values(self) -> list[float]:
        first = self.given[0] if isinstance(self.given, list) else self.given
        if isinstance(first, int):
            return [first + step for step in range(len(_FACTORS))]
        return [float(f"{first * factor:.6g}") for factor in _FACTORS]

    def entry(self, x: float) -> float | list[float]:
        if not isinstance(self.given, list):
            return x
        return [x] * len(self.given) if len(set(self.given)) == 1 else [x, *self.given[1:]]

    def entry_code(self) -> str:
        if not isinstance(self.given, list):
            return "x"
        if len(self.given) > 1 and len(set(self.given)) == 1:
            return f"[x] * {len(self.given)}"
        return f"[{', '.join(['x', *map(_number, self.given[1:])])}]"


def starter_code(problem: Json | None) -> str:
    if problem is None:
        return _WITHOUT_A_PROBLEM
    try:
        solution = solve(problem)
    except ProblemError:
        return _WITHOUT_A_STUDY
    if letters_in(problem):
        return _WITHOUT_A_STUDY
    before = dict(_numbers(solution["results"], ()))
    units = UNITS.read(problem.get("units") or UNITS.default, Place(SYSTEMS["kN-m"]))
    form = CALCULATORS[solution["kind"]].form
    given = form.read(problem, SYSTEMS[units])
    inputs = sorted(_inputs(given, problem, ()), key=_input_rank)
    for varied in inputs[:_MOST_TRIALS]:
        if result := _moved_result(problem, varied, before):
            return _STUDY.format(
                heading=_literal(
                    f"x: {_input_name(form, varied.path, units)}, y: "
                    f"{_result_name(problem, result)}"
                ),
                values=f"[{', '.join(map(_number, varied.values()))}]",
                input=_subscripts(varied.path),
                entry=varied.entry_code(),
                result=_subscripts(result),
            )
    return _WITHOUT_A_STUDY


def _inputs(value: object, raw: Any, path: Path) -> Iterator[_Input]:
    """The numbers that the student gave, read into the problem's units."""
    if isinstance(value, Given):
        value = value.values
    if isinstance(value, dict) and isinstance(raw, dict):
        for key in value:
            if key in raw and key != "digits":
                yield from _inputs(value[key], raw[key], (*path, key))
    elif isinstance(value, tuple) and isinstance(raw, list):
        for index, entry in enumerate(value):
            yield from _inputs(entry, None, (*path, index))
    elif isinstance(value, tuple):
        yield from _inputs(value[0], None, path)
    elif isinstance(value, list) and value and all(isinstance(entry, float) for entry in value):
        if value[0]:
            yield _Input(path, value)
    elif isinstance(value, list) and isinstance(raw, list):
        for index, (entry, typed) in enumerate(zip(value, raw, strict=False)):
            if isinstance(entry, Given):
                yield from _inputs(entry, typed, (*path, index))
    elif isinstance(value, float | int) and not isinstance(value, bool) and value:
        yield _Input(path, value)


def _input_rank(varied: _Input) -> tuple[bool, bool, int]:
    # A whole number is as likely to name a span as to measure it, and one moved node skews a frame.
    return isinstance(varied.given, int), "nodes" in varied.path, _rank(varied.path, _INPUTS)


def _rank(path: Path, favourites: tuple[str, ...]) -> int:
    ranks = (rank for rank, names in enumerate(favourites) if set(names.split()) & set(path))
    return next(ranks, len(favourites))


def _moved_result(problem: Json, varied: _Input, before: dict[Path, float]) -> Path | None:
    trial = copy.deepcopy(problem)
    holder: Any = trial
    for key in varied.path[:-1]:
        holder = holder[key]
    holder[varied.path[-1]] = varied.entry(varied.values()[-1])
    try:
        after = dict(_numbers(solve(trial)["results"], ()))
    except ProblemError:
        return None
    moved = [
        path
        for path, value in before.items()
        if not math.isclose(value, after.get(path, value), rel_tol=1e-6, abs_tol=1e-9)
    ]
    return min(
        moved,
        key=lambda path: (_rank(path, _RESULTS), len(path), -abs(before[path])),
        default=None,
    )


def _numbers(value: object, path: Path) -> Iterator[tuple[Path, float]]:
    if isinstance(value, dict):
        for key, inner in value.items():
            yield from _numbers(inner, (*path, key))
    elif isinstance(value, list):
        for index, inner in enumerate(value):
            # In a run of stations, the same index may be another place in the next trial.
            if len(value) <= 2 or isinstance(inner, dict):
                yield from _numbers(inner, (*path, index))
    elif isinstance(value, float | int) and not isinstance(value, bool):
        yield path, value


def _number(value: float) -> str:
    return f"{value:.12g}"


def _literal(key: str | int) -> str:
    plain = str(key).isprintable()
    return json.dumps(key, ensure_ascii=False) if plain else ascii(key)


def _subscripts(path: Path) -> str:
    return "".join(f"[{_literal(key)}]" for key in path)


def _input_name(form: Form, path: Path, units: str) -> str:
    fields, found = [field.describe() for field in form.fields], {"label": _name(path)}
    for key in path:
        found = next((field for field in fields if field["key"] == key), found)
        holder: Any = found.get("entry", found)
        fields = holder.get("fields", [])
    return _with_unit(found["label"], holder.get("units", {}).get(units, ""))


def _result_name(problem: Json, path: Path) -> str:
    sheet = work_out(problem)
    found = [each.result for each in Results(sheet).under(_name(path))]
    known = found and found[0].factor == 1
    return _with_unit(_name(path), sheet.units.label(found[0].unit) if known else "")


def _with_unit(name: str, unit: str) -> str:
    return f"{name} ({unit})" if unit else name


def _name(path: Path) -> str:
    return "/".join(map(str, path))
