"""The step that works out section properties, self-weight and load factors."""

from loadpath.mechanics.model import Properties
from loadpath.problem.units import AREA, FORCE, INERTIA, LINE_LOAD, MOMENT, UNIT_WEIGHT
from loadpath.working.expression import Term
from loadpath.working.prose import listed
from loadpath.working.sheet import Step
from loadpath.writeup.analysis import Analysis

_MOST_WRITTEN_SECTIONS = 8


def work_sections(analysis: Analysis) -> None:
    sections: dict[tuple[Properties, bool, bool], list[str]] = {}
    for name, member in analysis.structure.members.items():
        if (
            member.properties.rectangle
            or member.properties.unit_weight
            or member.properties.has_shape
        ):
            key = (member.properties, member.is_bar or member.is_rigid, member.ea is not None)
            sections.setdefault(key, []).append(name)
    if not 0 < len(sections) <= _MOST_WRITTEN_SECTIONS:
        return
    step = analysis.sheet.step("Sections")
    for (properties, is_bar, stretches), names in sections.items():
        step.heading(listed(names, most=6))
        if any(analysis.structure.members[name].special.taper for name in names):
            step.say("These are the values where the section is smallest.")
        _write_section(step, properties, is_bar, stretches)


def _write_section(step: Step, given: Properties, is_bar: bool, stretches: bool) -> None:
    if given.has_shape:
        step.say("From its shape:")
        step.equation("A", Term("", given.area or 0.0), AREA)
        step.equation("I", Term("", given.inertia or 0.0), INERTIA, "the least" * is_bar)
        if given.strength:
            step.equation(
                *(
                    ("N‹p›", Term("", given.strength), FORCE)
                    if is_bar
                    else ("M‹p›", Term("", given.strength), MOMENT)
                )
            )
    if given.rectangle:
        b, h = Term("b", given.rectangle[0]), Term("h", given.rectangle[1])
        if not is_bar and (inertia := b * h**3 / 12).value == given.inertia:
            step.equation("I", inertia, INERTIA)
        if (stretches or given.unit_weight) and (b * h).value == given.area:
            step.equation("A", b * h, AREA)
    if given.unit_weight and given.area:
        weight = Term("γ", given.unit_weight) * Term("A", given.area)
        density = step.sheet.show(given.unit_weight, UNIT_WEIGHT)
        step.equation("w", weight, LINE_LOAD, f"self-weight, at {density}")
