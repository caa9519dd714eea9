"""“Another like this”: the same kind of problem and method, with fresh loads and lengths."""

import math
import re
from collections.abc import Callable, Sequence

from loadpath.practice.geometry import Lengths, new_lengths, scaled_lengths
from loadpath.practice.inputs import Input, inputs_of, rewritten
from loadpath.practice.tidy import Dice, Spread, plain, redrawn
from loadpath.problem.errors import Json, ProblemError
from loadpath.problem.fields import Count, Place
from loadpath.problem.quantities import split_quantity
from loadpath.problem.units import (
    ANGLE,
    AREA,
    FORCE,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    PRESSURE,
    SPEED,
    TEMPERATURE,
)
from loadpath.solving import solution_of, work_out
from loadpath.working.sheet import Sheet

Reshape = Callable[[Sheet, Sequence[Input], Dice], Lengths]

SEED = Count("seed", "Problem number", 1, 999_999)
_WIDE, _NARROW = (0.6, 1.6), (0.79, 1.26)
_LOADS = (FORCE, MOMENT, LINE_LOAD, PRESSURE, TEMPERATURE)
# Materials, sections, springs, code values and what was measured stay as they are.
_KEPT = {"E", "G", "EA", "tie_EA", "A", "As", "b", "h", "kx", "ky", "kr", "self_weight"}
_KEPT |= {"max_depth", "beam_max_depth", "girder_max_depth", "trial_forces", "deflections"}
_KEPT_GROUPS = {"overrides", "items", "walls", "supports"}
_MOVEMENTS = {"settlement", "settlements", "misfit"}
# Later tries change less, and so are surer to stay in the method's range.
_TRIES: list[Reshape | None] = [*[new_lengths] * 8, *[scaled_lengths] * 3, *[None] * 5]


def another(sheet: Sheet, typed_seed: object) -> Json:
    """The seed and the new problem. One problem and one seed always give the same, in numbers."""
    seed = SEED.read(typed_seed, Place(sheet.units, SEED.key))
    sheet = work_out(sheet.letters.in_numbers) if sheet.letters else sheet
    dice, inputs = Dice(seed), inputs_of(sheet)
    allowed, solvable = _doubts(sheet), None
    for reshape in _TRIES:
        problem = _redrawn(sheet, inputs, reshape, dice)
        if sheet.kind == "determinacy":
            problem = _recounted(problem, dice)
        if problem == sheet.problem:
            continue
        problem["title"] = f"Practice problem {seed}"
        try:
            doubts = _doubts(work_out(problem))
        except ProblemError:
            continue
        if doubts <= allowed:
            return {"seed": seed, "problem": problem}
        solvable = solvable or problem
    if solvable is None:
        raise ProblemError(
            "No other numbers suit this problem. Check that it has a load, or try again."
        )
    return {"seed": seed, "problem": solvable}


def _doubts(sheet: Sheet) -> set[str]:
    """Its warnings and failed checks, without their numbers."""
    solution = solution_of(sheet)
    texts = [warning["message"] for warning in solution["warnings"]]
    texts += [check["label"] for check in solution["checks"] if not check["passed"]]
    return {re.sub(r"[−\d.]+", "", text) for text in texts}


def _spread(given: Input) -> Spread | None:
    """How far a load, or the like, may move. None for what is no load."""
    if given.keys[0] == "effects" or not _MOVEMENTS.isdisjoint(given.keys):
        return _WIDE
    if given.keys[0] == "items" and given.key in ("pressure", "live", "w", "thickness", "height"):
        return _NARROW if given.dimension == LENGTH else _WIDE
    # At the top of a problem, fy is the steel's strength.
    if given.key in _KEPT or given.keys == ("fy",) or not _KEPT_GROUPS.isdisjoint(given.keys):
        return None
    if given.dimension in (SPEED, ANGLE) or given.keys == ("vehicle", "e"):
        return _NARROW
    return _WIDE if given.dimension in (*_LOADS, AREA) else None


def _is_geometry(given: Input) -> bool:
    if given.dimension != LENGTH or given.key in _KEPT or given.keys == ("thickness",):
        return False
    follows_the_slab = given.keys in (("items", "length"), ("items", "width"))
    return follows_the_slab or (_KEPT_GROUPS | _MOVEMENTS).isdisjoint(given.keys)


def _redrawn(sheet: Sheet, inputs: list[Input], reshape: Reshape | None, dice: Dice) -> Json:
    own_weights = [given.value for given in inputs if given.key == "self_weight"]
    loads: dict[object, list[Input]] = {}
    for given in inputs:
        if _spread(given) and not (given.dimension == LINE_LOAD and given.value in own_weights):
            loads.setdefault((given.dimension, given.unit), []).append(given)
    sizes = {
        sort: redrawn((given.typed for given in alike), _spread(alike[0]) or _WIDE, dice)
        for sort, alike in loads.items()
    }
    lengths = reshape and reshape(sheet, list(filter(_is_geometry, inputs)), dice)

    def change(given: Input) -> float | str | None:
        if lengths and _is_geometry(given):
            return plain(lengths(given))
        size = sizes.get((given.dimension, given.unit), {}).get(plain(abs(given.typed)))
        if size is None or not _spread(given):
            return None
        value = plain(math.copysign(size, given.typed))
        return f"{value} {given.unit}" if given.unit else value

    return rewritten(sheet, change)


def _recounted(problem: Json, dice: Dice) -> Json:
    """A problem of counts alone gets more joints, each with at least the members that hold it."""
    system = str(problem.get("system")).casefold()
    per_joint = (3 if "space" in system else 2) if "truss" in system else 1
    joints = dice.pick(range(1, 13))
    members = per_joint * joints + dice.pick(range(joints // 2 + 2))
    added = {"joints": joints, "members": members}
    return problem | {key: int(split_quantity(problem[key])[0]) + added[key] for key in added}
