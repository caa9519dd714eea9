"""The `arch` kind: three-hinged, two-hinged and fixed arches, parabolic or circular."""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from loadpath.calculators.bridges.arch import figures, form, statics
from loadpath.calculators.bridges.arch.elastic_centre import write_elastic_centre
from loadpath.calculators.bridges.arch.free_bodies import section_free_body
from loadpath.calculators.bridges.arch.influence import write_influence_lines
from loadpath.calculators.bridges.arch.least_work import write_least_work
from loadpath.calculators.bridges.arch.model import Arch
from loadpath.problem.errors import Json
from loadpath.problem.forms import Given
from loadpath.problem.units import FORCE, LENGTH, MOMENT
from loadpath.working.expression import Root, Term, total
from loadpath.working.lettering import Premise
from loadpath.working.sheet import Sheet
from loadpath.working.values import BENDING
from loadpath.writeup.premises import greatest_among, in_order
from loadpath.writeup.simple_span import read_sections

FORM = form.FORM


def work(given: Given, sheet: Sheet) -> None:
    arch = form.read_arch(given)
    sections = read_sections(given, arch.beam, [*arch.stops, arch.hinge or 0.0, arch.rib.crown])
    sheet.sketch = figures.sketch(sheet, arch, sections)
    _write_geometry(sheet, arch)
    statics.write_free_beam(sheet, arch)
    if arch.is_fixed:
        arch = write_elastic_centre(sheet, arch)
        thrust = Term("H", arch.thrust)
    elif arch.hinge is None:
        thrust = write_least_work(sheet, arch)
    else:
        thrust = statics.write_hinge_thrust(sheet, arch, arch.hinge)
    if arch.tie is not None and thrust.value < 0:
        sheet.warn("The tie is in compression. These answers hold only if it can act as a strut.")
    _warn_of_unused(given, sheet, arch)
    results: Json = {"thrust": thrust.value} | statics.write_reactions(sheet, arch, thrust)
    results["sections"], at_a = (
        [],
        [results["reactions"][key] for key in ("left", "left_horizontal")],
    )
    for number, x in enumerate(sections, 1):
        step = sheet.step(f"Section {number}, at x = {sheet.show(x, LENGTH)}")
        if x:
            step.figure(section_free_body(sheet, arch, x, *at_a))
        results["sections"].append(statics.write_section(step, arch, x))
    results |= statics.write_extremes(sheet, arch)
    if not arch.is_fixed:
        results["influence"] = write_influence_lines(sheet, arch, sections)
    _check_balance(sheet, arch, results["reactions"])
    sheet.results |= results
    sheet.premises.append(partial(_premises, arch, sections))
    sheet.answer = _answer(sheet, results)
    sheet.figures.append(figures.reactions_figure(sheet, arch, results["reactions"]))
    sheet.figures += figures.diagrams(sheet, arch)


def _premises(arch: Arch, sections: list[float]) -> Iterator[Premise]:
    yield from in_order([*arch.stops, *sections, arch.hinge or 0.0])
    yield from (
        Premise("extent", arch.rib.rise - height) for height in (arch.rib.lift, arch.tie or 0)
    )
    for start, end in pairwise(arch.stops):
        yield from (Premise("peak", arch.at("v", x, x == end)) for x in (start, end))
    yield from greatest_among([moment for _, moment in arch.moment_peaks])


def _warn_of_unused(given: Given, sheet: Sheet, arch: Arch) -> None:
    elastic = arch.elastic
    if not elastic.temperature:
        sheet.warn_unused(given, [form.ALPHA], "no change of temperature is given")
        if not (elastic.ea or elastic.tie_ea):
            reason = "EI cancels, unless there is an EA or a change of temperature"
            sheet.warn_unused(given, [form.EI], reason)


def _write_geometry(sheet: Sheet, arch: Arch) -> None:
    step = sheet.step("Geometry and signs")
    step.say(
        "x and y are measured from the left support A, and θ is the rib’s slope. Sagging moment M "
        "and tensile normal force N are positive. So is a radial shear V that acts outward on the "
        "part left of the cut."
    )
    arch.rib.write(step)
    step.outcome = f"A {arch.rib.name} arch, with x and y from A"
    if arch.tie:
        start, end = (sheet.show(x, LENGTH, "End of the tie") for x in arch.ends)
        step.say(f"The tie meets the rib where y = t: at x = {start} and {end}.")
        step.equation("L‹t›", total([arch.ends[1], -arch.ends[0]]), LENGTH)
    elif arch.rib.lift and (arch.tie is not None or arch.elastic.temperature):
        span, lift = Term("L", arch.rib.span), Term("d", arch.rib.lift)
        step.equation("AB", Root(span**2 + lift**2), LENGTH)


def _check_balance(sheet: Sheet, arch: Arch, reactions: Json) -> None:
    """About A, which the working never uses."""
    rib = arch.rib
    loads = [size.value * at * (1 if sign > 0 else -1) for size, sign, at in arch.beam.parts()]
    turning = total([*loads, *(p * rib.y(at) for p, at in arch.pushes)]).value
    held = total([reactions["right"] * rib.span, reactions["right_horizontal"] * rib.lift]).value
    held += arch.fixity[2] - arch.fixity[1]
    sheet.verify(
        "Moments about A balance",
        abs(turning - held) <= 10 * arch.noise("m"),
        f"The loads give {sheet.show(turning, MOMENT)} and the reactions "
        f"{sheet.show(held, MOMENT)}.",
    )


def _answer(sheet: Sheet, results: Json) -> str:
    left, right = (
        sheet.show(results["reactions"][side], FORCE, f"Vertical reaction, {side}")
        for side in ("left", "right")
    )
    answer = (
        f"The thrust is {sheet.show(results['thrust'], FORCE, 'The thrust')}, and the vertical "
        f"reactions are {left} at A and {right} at B."
    )
    peaks = [
        f"{sheet.show(peak['m'], MOMENT, f'Largest {name} moment', BENDING)} at x = "
        + sheet.show(peak["x"], LENGTH, f"Largest {name} moment, place")
        for name in ("sagging", "hogging")
        if (peak := results[f"max_{name}"])["m"]
    ]
    if not peaks:
        return f"{answer} The rib carries no moment."
    return f"{answer} The moment reaches {' and '.join(peaks)}."
