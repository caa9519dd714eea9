"""The examples of the load and design calculators, with one declared field changed at a time."""

import copy

import loadpath
from loadpath.catalog import CALCULATORS
from loadpath.examples import NOTES, load_example
from loadpath.problem.common import COMMON
from loadpath.problem.fields import Choice, Count, Flag, Measured, Pair, Text
from loadpath.problem.forms import Group, Rows
from loadpath.solving import identify
from tests.support import example, lookup

KINDS = (
    *("wind", "seismic", "snow", "live-load", "load-takeoff", "lateral-pressure"),
    *("combinations", "beam-design", "floor-framing"),
)
_WALLS = {"period_method": "A-walls", "walls": [{"area": 1.5, "length": 6, "count": 4}]}
_NO_WEIGHT = dict.fromkeys(("floor_load", "weights", "live_load", "roof_live_load", "base_weight"))
_ASCE_WIND = {"code": "asce-7-10", "speed": "50 m/s", "location": None, "exposure": "C"}
PROBLEMS = {name: load_example(name) for name in NOTES if load_example(name)["kind"] in KINDS} | {
    "walls-1993": example("office-seismic", **_WALLS),
    "walls-2020": example("dhaka-seismic-2020", **_WALLS),
    "no-weight": example("dhaka-seismic-2020", **_NO_WEIGHT),
    "design-values": example("steel-frame-seismic-asce", Ss=None, SDS=1, SD1=0.6),
    "asce-wind": example("hospital-wind", **_ASCE_WIND),
    "earthquake": example("factored-column", code="asce-7-10-lrfd", effects={"D": 9, "E": 4}),
    "bnbc-beam": example("floor-beam", code="bnbc-2020-strength"),
    "bnbc-roof": example("roof-live-load", code="BNBC 2020"),
}


def outcome(problem):
    try:
        return loadpath.solve(problem)
    except loadpath.ProblemError as error:
        return error


def changed(problem, path, value):
    problem = copy.deepcopy(problem)
    *outer, key = path.split("/")
    holder = problem
    for step in outer:
        holder = holder[int(step)] if isinstance(holder, list) else holder.setdefault(step, {})
    holder[key] = value
    return problem


def typed_at(problem, path):
    try:
        return lookup(problem, path)
    except KeyError:
        return None


def applicable(problem):
    """Each single-valued field that the form shows, with the object that holds it."""

    def within(fields, given):
        for declared in fields:
            if declared in COMMON[1].items or not given.meets(declared.when):
                continue
            if isinstance(declared, Rows):
                for row in given.get(declared) or []:
                    yield from within(declared.row.fields, row)
            elif isinstance(declared, Group):
                yield from within(declared.fields, given[declared])
            else:
                yield declared, given

    form = CALCULATORS[problem["kind"]].form
    return within(form.fields, form.read(problem, identify(problem)[2]))


def offered(declared, given):
    """What the form lets a student pick."""
    if isinstance(declared, Choice):
        return [each.value for each in declared.options if given.meets(each.when or {})]
    if isinstance(declared, Flag):
        return [False, True]
    return list(declared.suggestions) if isinstance(declared, Text) else []


def other_values(declared, given):
    """A few values that are neither the present one nor the default."""
    now = given.get(declared)
    if isinstance(declared, Count):
        return [(now or 1) + 1]
    if not isinstance(declared, Measured):
        picks = [each for each in offered(declared, given) if each not in (now, declared.default)]
        return picks[:: max(1, len(picks) // 3)]
    if isinstance(now, list | tuple):
        return [[0.83 * value + 0.01 for value in now]]
    if now:
        return [0.83 * now]
    return [[1.7, 3.1]] if isinstance(declared, Pair) else [0.83, 3.1]


def variants(problem):
    """The field, its path, and the problem with another value in it."""
    for declared, given in applicable(problem):
        for value in other_values(declared, given):
            yield declared, given.path(declared), changed(problem, given.path(declared), value)
