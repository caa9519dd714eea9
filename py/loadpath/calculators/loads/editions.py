"""Working one building under both BNBC 1993 and BNBC 2020, for wind or earthquake."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from loadpath.calculators.loads.building import BNBC_1993, BNBC_2020, CODE, IN_BNBC
from loadpath.calculators.loads.elevations import elevation_height
from loadpath.problem.errors import Json, ProblemError
from loadpath.problem.fields import Flag, Measured
from loadpath.problem.forms import Form, Given, Group
from loadpath.problem.units import LENGTH, Dimension
from loadpath.working.figure import LEFT, RIGHT, UP, Figure, Point
from loadpath.working.prose import listed
from loadpath.working.sheet import Sheet

COMPARE = Flag("compare", "Show both editions", when=IN_BNBC)
OTHER_EDITION = {BNBC_1993: BNBC_2020, BNBC_2020: BNBC_1993}
SIDE_BY_SIDE = "BNBC 1993 and BNBC 2020 side by side"

Work = Callable[[Given, Sheet], None]


class Editions(NamedTuple):
    """The results under each."""

    old: Json
    new: Json


def other_name(given: Given) -> str:
    return CODE.label_of(OTHER_EDITION[given[CODE]])


def is_compared(given: Given, sheet: Sheet, form: Form, objection: str) -> bool:
    """Whether to compare now. If it was not asked for and nothing stands in its way, offer it."""
    if given[CODE] not in OTHER_EDITION:
        return False
    if given[COMPARE] and objection:
        sheet.warn(objection, given.path(COMPARE))
    elif not given[COMPARE] and not objection:
        problem = {"kind": sheet.kind, **given.as_typed(form.fields)}
        sheet.offer(f"Compare with {other_name(given)}", problem, {COMPARE.key: True})
    return given[COMPARE] and not objection


def one_sided(given: Given, own: Sequence[str]) -> str:
    """For the answer: which of the student's `own` values the other edition does not get."""
    if not own:
        return ""
    return f" Only the {CODE.label_of(given[CODE])} figure uses your {listed(own)}."


def overridden(overrides: Given, declared: Group) -> list[str]:
    return [
        field.symbol if isinstance(field, Measured) and field.symbol else field.label.lower()
        for field in declared.fields
        if field in overrides
    ]


def work_other_edition(
    given: Given, sheet: Sheet, form: Form, building: Json, work: Work
) -> Editions | None:
    """`building` is in the other edition's terms. If that edition refuses it, warn."""
    name, path = other_name(given), given.path(COMPARE)
    problem = building | {CODE.key: OTHER_EDITION[given[CODE]]}
    other = sheet.scratch(name)
    try:
        work(form.read(problem, sheet.units), other)
    except ProblemError as error:
        sheet.warn(f"{name} cannot be compared. {error.message}", path)
        return None
    for warning in other.all_warnings():
        sheet.warn(f"Under {name}: {warning['message']}")
    sheet.offer(f"Open the working under {name}", {"kind": sheet.kind} | problem)
    if given[CODE] == BNBC_1993:
        return Editions(sheet.results, other.results)
    return Editions(other.results, sheet.results)


def back_to_back(
    sheet: Sheet,
    title: str,
    edges: Sequence[float],
    values: Sequence[Sequence[float]],
    dimension: Dimension,
) -> Figure:
    """`values` holds those of 1993, then of 2020: one for each band between the `edges`."""
    key = (
        f"BNBC 1993 on the left and BNBC 2020 on the right, to one scale, in "
        f"{sheet.units.label(dimension)}. The top is at {sheet.show(edges[-1], LENGTH)}."
    )
    height = elevation_height(len(edges) - 1)
    figure = Figure("comparison", title, f"{title}, by both editions.", key, height)
    sides = (("1993", LEFT, "negative"), ("2020", RIGHT, "positive"))
    reaches = [max(map(abs, column)) for column in values]
    for (name, side, style), column, reach in zip(sides, values, reaches, strict=True):
        outline: list[Point] = [(0, edges[0])]
        for foot, top, value in zip(edges, edges[1:], column, strict=False):
            x = side[0] * abs(value)
            outline += [(x, foot), (x, top)]
            priority = 2 + (abs(value) == reach)
            figure.label((x, (foot + top) / 2), sheet.show(value), side, priority=priority)
        figure.area([*outline, (0, edges[-1])], style)
        figure.label((side[0] * max(reaches) / 2, edges[-1]), name, UP, "note", 4)
    figure.line([(0, 0), (0, edges[-1])])
    figure.ground((-reaches[0], 0), (reaches[1], 0))
    return figure
