"""A change of units for a structure in which some E, I or A is missing, and so is 1.

Converting the values that are given would change their ratio to those that are not.
"""

from collections.abc import Mapping
from typing import Any

from loadpath.problem.errors import Json
from loadpath.problem.fields import is_blank
from loadpath.problem.forms import Form, convert_object
from loadpath.problem.spelling import folded
from loadpath.problem.stiffness import as_multiple, is_rigid
from loadpath.problem.units import UnitSystem
from loadpath.writeup.scales import look_relative


class StructureForm(Form):
    def convert(self, problem: Mapping[str, object], old: UnitSystem, new: UnitSystem) -> Json:
        prepared, relative = prepare_stiffness(problem)
        return keep_relative(prepared, convert_object(self.fields, prepared, old, new), relative)


def prepare_stiffness(problem: Mapping[str, Any]) -> tuple[Json, str]:
    """The problem with each 1 that matters written in, and the key, if any, that holds ratios."""
    defaults = _filled(problem.get("defaults"))
    problem = _with_plain_ratios(problem, defaults)
    if any(
        _filled(own).get("section")
        for own in [defaults, *_entries(problem.get("members")).values()]
    ):
        return dict(problem), ""
    members = {
        name: _section(defaults, own) for name, own in _entries(problem.get("members")).items()
    }
    needs = {name: _needs(values) for name, values in members.items()}
    missing = {name: needs[name] - members[name].keys() for name in members}
    absent = {key for keys in missing.values() for key in keys}
    given = {key for values in members.values() for key in values}

    relative, common = "", set()
    if not _has_absolute_effects(problem):
        common = {"E"} if given.isdisjoint({"E", "EI", "EA"}) else set()
        key = "A" if all("A" in keys for keys in needs.values() if keys) else "I"
        uniform = key == "A" or not (
            given & {"A", "EA", "axial"} or any("A" in n for n in needs.values())
        )
        values = [member.get(key, 1) for member in members.values()]
        bare = given.isdisjoint({"b", "EI", "EA"}) and all(
            isinstance(v, int | float) for v in values
        )
        if (
            uniform
            and bare
            and (key in absent or (common and key == "I" and look_relative(values)))
        ):
            relative = key
    written = {name: sorted(keys - common - {relative}) for name, keys in missing.items()}
    if not any(written.values()):
        return dict(problem), relative
    completed = {
        name: member | dict.fromkeys(written[name], 1) if written.get(name) else member
        for name, member in problem["members"].items()
    }
    return {**problem, "members": completed}, relative


def _with_plain_ratios(problem: Mapping[str, Any], defaults: Json) -> Mapping[str, Any]:
    """With no default to multiply, 2EI is an I of 2, and is converted as one."""
    changed = {}
    for name, own in _entries(problem.get("members")).items():
        for section, rigidity in (("I", "EI"), ("A", "EA")):
            multiple = as_multiple(own.get(section), section) or as_multiple(
                own.get(rigidity), rigidity
            )
            if multiple and defaults.keys().isdisjoint({section, rigidity, "b"}):
                own = {key: raw for key, raw in own.items() if key != rigidity}
                changed[name] = own = own | {section: float(multiple)}
    return {**problem, "members": problem["members"] | changed} if changed else problem


def _section(defaults: Json, own: Json) -> Json:
    """A multiple needs what the default does, and what is rigid needs nothing."""
    values = defaults | {key: raw for key, raw in own.items() if not as_multiple(raw, key)}
    rigid = {key for key in ("I", "EI", "A", "EA") if is_rigid(values.get(key))}
    if folded(str(values.get("type"))) == "rigid":
        return {"unbending": True}
    marks = {"unbending" if "I" in key else "inextensible" for key in rigid}
    dropped = rigid | ({"I", "EI"} if "unbending" in marks else set())
    return {key: raw for key, raw in values.items() if key not in dropped} | dict.fromkeys(
        marks, True
    )


def keep_relative(original: Json, converted: Json, key: str) -> Json:
    """Put the ratios back as they were."""
    pairs = [(original.get("defaults"), converted.get("defaults"))]
    pairs += [
        (own, converted["members"][name]) for name, own in _entries(original.get("members")).items()
    ]
    for before, after in pairs:
        if isinstance(before, dict) and isinstance(after, dict) and key in before:
            after[key] = before[key]
    return converted


def _needs(values: Json) -> set[str]:
    if folded(str(values.get("type"))) in ("truss", "bar"):
        if "EA" in values or "inextensible" in values:
            return set()
        return {"E"} if "b" in values else {"E", "A"}
    if "unbending" in values:
        return {"E"} if "A" in values else set()
    return set() if "EI" in values else {"E"} if "b" in values else {"E", "I"}


def _has_absolute_effects(problem: Mapping[str, Any]) -> bool:
    loads = problem.get("loads")
    entries = [*_entries(problem.get("supports")).values()]
    entries += map(_filled, loads if isinstance(loads, list) else [])
    entries += [
        _filled(problem.get("jack")),
        _filled(problem.get("defaults")),
        *_entries(problem.get("members")).values(),
    ]
    absolute = (
        "kx",
        "ky",
        "kr",
        "settlement",
        "temperature",
        "misfit",
        "G",
        "nu",
        "end_springs",
        "temperature_difference",
        "lift",
    )
    return any(entry.get(key) and not is_rigid(entry[key]) for entry in entries for key in absolute)


def _entries(table: object) -> dict[str, Json]:
    if not isinstance(table, dict):
        return {}
    return {name: _filled(entry) for name, entry in table.items() if isinstance(entry, dict)}


def _filled(entry: object) -> Json:
    if not isinstance(entry, dict):
        return {}
    return {key: value for key, value in entry.items() if not is_blank(value)}
