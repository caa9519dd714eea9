"""The last binary digit of an input decides nothing that a student reads."""

import json
import re

import pytest

from loadpath import solve
from loadpath.examples import load_example
from loadpath.problem import fields
from loadpath.problem.units import NUMBER
from tests.support import IN_NUMBERS

_NOISE = re.compile("×10⁻¹[²³⁴-⁹]")
_PROBLEMS = {name: load_example(name) for name in IN_NUMBERS if name != "twenty-storeys"} | {
    f"{name}-{method}": load_example(name) | {"method": method}
    for name, method in [
        ("hinged-beam", "statics"),
        ("three-hinged-gable", "slope-deflection"),
        ("three-hinged-gable", "moment-distribution"),
        ("two-storey-frame", "force"),
    ]
}


def choices(part):
    """Each place that is named as the greatest, and whether each fold starts shut."""
    if isinstance(part, dict):
        named = [part[key] for key in ("answer", "description", "shut", "label") if key in part]
        return named + choices([value for key, value in part.items() if key != "results"])
    return [found for each in part for found in choices(each)] if isinstance(part, list) else []


@pytest.mark.parametrize("name", _PROBLEMS)
@pytest.mark.long
def test_rounding_settles_no_tie_and_is_never_printed(name, monkeypatch):
    read, solutions = fields.read_quantity, []
    for factor in (1, 1 + 2**-50, 1 - 2**-51):
        monkeypatch.setattr(
            fields,
            "read_quantity",
            lambda raw, kind, units, by=factor: (
                read(raw, kind, units) * (by if kind != NUMBER else 1)
            ),
        )
        solutions.append(solve(_PROBLEMS[name]))
    assert choices(solutions[0]) == choices(solutions[1]) == choices(solutions[2])
    assert not _NOISE.search(json.dumps(solutions, ensure_ascii=False))


def test_of_two_twins_the_first_is_named():
    solution = solve(load_example("bus-stop"))
    (moment,) = (figure for figure in solution["figures"] if figure["id"] == "moment")
    assert moment["description"].endswith("19.34 kip·ft, in GB.")
