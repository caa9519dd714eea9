"""From the checked fields of a problem to its loads."""

from collections import Counter
from itertools import pairwise
from typing import Any

from loadpath.mechanics.loads import (
    DEFAULT_CASE,
    LineLoad,
    Load,
    NodeLoad,
    PointLoad,
    Settlement,
    Stretch,
    Warp,
    factored,
)
from loadpath.mechanics.model import Member, Structure
from loadpath.mechanics.polynomials import net
from loadpath.problem.errors import ProblemError, quoted
from loadpath.problem.exact import Exact
from loadpath.problem.fields import Field
from loadpath.problem.forms import Given
from loadpath.problem.limits import MAX_LOADS_ON_A_MEMBER
from loadpath.problem.load_cases import standard_case
from loadpath.problem.positions import at_place
from loadpath.problem.units import LENGTH
from loadpath.writeup import form
from loadpath.writeup.reading import known_name, named, named_by

# A sloping member's length can be typed only to so many digits.
_ROUNDED_LENGTH = 2e-4


def read_loads(given: Given, structure: Structure) -> list[Load]:
    """Every load of every case, unfactored, with self-weight and settlement."""
    loads = [load for row in given.get(form.LOADS) or () for load in read_load(row, structure)]
    on_members = Counter(ld.member.name for ld in loads if isinstance(ld, PointLoad | LineLoad))
    for name, count in on_members.most_common(1):
        if count > MAX_LOADS_ON_A_MEMBER:
            message = f"Give at most {MAX_LOADS_ON_A_MEMBER} loads on member {quoted(name)}."
            raise ProblemError(message, given.path(form.LOADS), "too-large")
    for member in structure.members.values():
        if member.properties.unit_weight:
            loads += _self_weight(member)
    for name, entry in (given.get(form.SUPPORTS) or {}).items():
        x, y, rz = (entry[form.SETTLEMENT].get(part) or 0.0 for part in form.MOVEMENTS)
        if x or y or rz:
            loads.append(
                Settlement(named(structure.nodes, name, "node", entry.place.path), (x, y, rz))
            )
    return loads


def _self_weight(member: Member) -> list[LineLoad]:
    given, taper = member.properties, member.special.taper
    weight = (given.unit_weight or 0) * (given.area or 0)
    if not (taper and taper.power == 3 and given.depth):
        return [LineLoad(member, (0.0, member.length), (-weight, -weight))]
    weights = [-weight * depth / given.depth for depth in taper.sizes]
    return [
        LineLoad(member, *pair)
        for pair in zip(pairwise(taper.places), pairwise(weights), strict=True)
    ]


def load_factors(given: Given, loads: list[Load]) -> dict[str, float]:
    """The factor on each case that is to act."""
    factors = dict.fromkeys((load.case for load in loads), 1.0)
    given_for: dict[str, str] = {}
    for name, factor in (given.get(form.FACTORS) or {}).items():
        path = f"{given.path(form.FACTORS)}/{name}"
        case = known_name(factors, standard_case(name), "load of case", path)
        if (other := given_for.setdefault(case, name)) != name and factors[case] != factor:
            message = f"{quoted(other)} and {quoted(name)} are one load case. Give it one factor."
            raise ProblemError(message, path)
        factors[case] = factor
    if only := given.get(form.ONLY_CASE):
        only = known_name(factors, standard_case(only), "load of case", given.path(form.ONLY_CASE))
        return {only: factors[only]}
    return factors


def acting(loads: list[Load], factors: dict[str, float]) -> list[Load]:
    return [
        load if factor == 1 else factored(load, factor)
        for load in loads
        if (factor := factors.get(load.case))
    ]


def case_keys(given: Given, loads: list[Load]) -> dict[str, str]:
    """What `results` calls each case: the student's spelling, if they kept to one."""
    usual = {name.casefold(): name for name in form.LOAD_CASE.suggestions}
    typed = [row.get(form.LOAD_CASE) or DEFAULT_CASE for row in given.get(form.LOADS) or ()]
    spellings: dict[str, set[str]] = {load.case: set() for load in loads}
    for name in set(typed):
        spellings.setdefault(standard_case(name), set()).add(usual.get(name.casefold(), name))
    return {case: names.pop() if len(names) == 1 else case for case, names in spellings.items()}


def read_load(row: Given, structure: Structure) -> list[Load]:
    case = standard_case(row.get(form.LOAD_CASE) or DEFAULT_CASE)
    fx, fy, m = (row.get(part) or 0.0 for part in form.COMPONENTS)
    concentrated = any(part in row for part in form.COMPONENTS)
    if form.INTENSITY not in row:
        _refuse(
            row,
            [form.OVER, form.DIRECTION, form.MIDDLE_INTENSITY],
            "needs a distributed load w",
            form.INTENSITY,
        )
    if form.ON_NODE in row:
        misplaced: list[Field[Any]] = [form.ON_MEMBER, form.AT, form.INTENSITY]
        _refuse(
            row,
            [*misplaced, form.TEMPERATURE_RISE, form.TEMPERATURE_DIFFERENCE, form.MISFIT],
            "does not go with a node",
        )
        node = named_by(row, form.ON_NODE, structure.nodes, "node")
        if not concentrated:
            raise row.error(form.COMPONENTS[1], "Give the size of this load.")
        return [NodeLoad(node, fx, fy, m, case)]
    if form.ON_MEMBER not in row:
        raise row.error(form.ON_MEMBER, "Say which member or node this load acts on.")
    member = named_by(row, form.ON_MEMBER, structure.members, "member")
    loads: list[Load] = []
    if concentrated:
        at = distance_along(member, row[form.AT], row, row.path(form.AT))
        loads.append(PointLoad(member, at, fx, fy, m, case))
    else:
        _refuse(row, [form.AT], "needs a force or a couple", form.COMPONENTS[1])
    if form.INTENSITY in row:
        direction = row.get(form.DIRECTION) or "y"
        w, middle = row[form.INTENSITY], row.get(form.MIDDLE_INTENSITY)
        bulge = 0.0 if middle is None else net(middle, -(w[0] + w[1]) / 2)
        loads.append(LineLoad(member, _extent(row, member), w, direction, case, bulge))
    if form.TEMPERATURE_RISE in row:
        rise = row[form.TEMPERATURE_RISE]
        loads.append(Stretch(member, _expansion(member) * rise * member.length, rise, case))
    if form.TEMPERATURE_DIFFERENCE in row:
        loads.append(_warp(row, member, case))
    if form.MISFIT in row:
        loads.append(Stretch(member, row[form.MISFIT], None, case))
    if not loads:
        raise row.error(form.INTENSITY, "Give the size of this load.")
    return loads


def _expansion(member: Member) -> float:
    if member.properties.expansion is None:
        raise ProblemError(
            f"A temperature change needs the thermal expansion α of {quoted(member.name)}.",
            f"{form.MEMBERS.key}/{member.name}/{form.ALPHA.key}",
        )
    return member.properties.expansion


def _warp(row: Given, member: Member, case: str) -> Warp:
    difference, taper = row[form.TEMPERATURE_DIFFERENCE], member.special.taper
    if member.is_bar or member.is_rigid or (taper and taper.power == 3):
        message = "This needs a member that bends, and that has one depth."
        raise row.error(form.TEMPERATURE_DIFFERENCE, message)
    expansion = _expansion(member)
    if not member.properties.depth:
        raise ProblemError(
            f"A temperature difference needs the depth h of {quoted(member.name)}.",
            f"{form.MEMBERS.key}/{member.name}/{form.DEPTH.key}",
        )
    return Warp(member, -expansion * difference / member.properties.depth, difference, case)


def distance_along(member: Member, distance: float, given: Given, path: str) -> float:
    distance = at_place(distance, (0.0, member.length))
    # To twelve figures, 4.4 − 2.1 and 2.3 are one place.
    short = float(f"{distance:.12g}")
    if isinstance(distance, Exact):
        given.distances.append((member.name, distance := distance.standing_for(short)))
    else:
        distance = short
    if not -1e-9 <= distance / member.length <= 1 + _ROUNDED_LENGTH:
        raise ProblemError(
            f"Member {quoted(member.name)} is {member.length:.6g} "
            f"{given.place.units.label(LENGTH)} long, so give a distance from 0 to that.",
            path,
        )
    if distance < 1e-9 * member.length:
        return 0.0
    return member.length if distance > (1 - 1e-9) * member.length else distance


def _extent(row: Given, member: Member) -> tuple[float, float]:
    if form.OVER not in row:
        return 0.0, member.length
    path = row.path(form.OVER)
    start, end = (
        distance_along(member, distance, row, f"{path}/{index}")
        for index, distance in enumerate(row[form.OVER])
    )
    if end - start <= 1e-9 * member.length:
        raise ProblemError("The load must end further along than it starts.", f"{path}/1")
    return start, end


def _refuse(
    row: Given, unwanted: list[Field[Any]], fault: str, blamed: Field[Any] | None = None
) -> None:
    for declared in unwanted:
        if declared in row:
            raise row.error(blamed or declared, f"“{declared.label}” {fault}.")
