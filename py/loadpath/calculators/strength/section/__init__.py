"""The `section` kind: the properties of a cross-section, and its stresses."""

from collections.abc import Iterator
from functools import partial

from loadpath.calculators.strength.section import form, properties
from loadpath.calculators.strength.section.figures import sketch
from loadpath.calculators.strength.section.flow import write_flow
from loadpath.calculators.strength.section.form import FORM, VOLUME
from loadpath.calculators.strength.section.normal import write_normal
from loadpath.calculators.strength.section.points import write_points
from loadpath.calculators.strength.section.shear import write_shear
from loadpath.calculators.strength.section.torsion import write_torsion
from loadpath.mechanics.sections.walls import Walls
from loadpath.mechanics.sections.whole import CrossSection
from loadpath.problem.forms import Given
from loadpath.problem.units import AREA, INERTIA, LENGTH, MOMENT
from loadpath.working.lettering import Premise
from loadpath.working.sheet import Sheet
from loadpath.writeup.premises import in_order
from loadpath.writeup.section_form import SECTION, THIN, YIELD
from loadpath.writeup.section_reading import read_section, warn_of_size

__all__ = ["FORM", "work"]

_FORCES = (form.AXIAL, form.ABOUT_X, form.ABOUT_Y, form.SHEAR, form.TORQUE)


def work(given: Given, sheet: Sheet) -> None:
    shear, torque = given.get(form.SHEAR) or 0.0, given.get(form.TORQUE)
    section = read_section(given, bool(given.get(THIN) or (torque and THIN in given)))
    warn_of_size(sheet, given, section)
    sheet.sketch = sketch(sheet, section, given.get(form.POINTS) or ())
    sheet.askable.append(lambda: form.RESULTS)
    sheet.premises.append(partial(_premises, section))
    if torque and THIN in given and not given[THIN]:
        sheet.warn(
            "For torsion, the section is treated as thin walls, on their centre lines.",
            given.path(form.TORQUE),
        )
    is_loaded = any(map(given.get, _FORCES))
    properties.write_centroid(sheet, given, section)
    properties.write_second_moments(
        sheet,
        section,
        not is_loaded or any(key in given for key in (form.ABOUT_Y, form.AXIAL_AT, YIELD)),
    )
    properties.write_moduli(sheet, section, is_loaded and YIELD not in given)
    properties.write_plastic(sheet, given, section, is_loaded)
    _say_properties(sheet, is_loaded)
    normal = write_normal(sheet, given, section)
    properties.write_core(sheet, section, form.AXIAL_AT in given)
    walls = Walls(section) if section.is_thin else None
    if walls and not walls.is_joined:
        if shear or torque:
            raise given.error(
                form.SHEAR if shear else form.TORQUE,
                "The walls are not all joined, so they cannot carry this together. Make "
                "their centre lines meet.",
            )
        walls = None
    if walls:
        write_flow(sheet, walls, shear)
    elif shear:
        write_shear(sheet, section, shear)
    if torque:
        write_torsion(sheet, given, section, walls)
    else:
        sheet.warn_unused(given, [form.SHEAR_MODULUS, form.TWISTED], "there is no torque")
    if not given.get(form.AXIAL):
        sheet.warn_unused(given, [form.AXIAL_AT], "there is no axial force")
    write_points(sheet, given, normal, walls)
    sheet.answer = sheet.answer.strip()
    own = {"section": given.as_typed(SECTION.fields)}
    sheet.offer("Use it in a beam", {"kind": "beam"} | own)
    sheet.offer("Use it in a column", {"kind": "column"} | own)


def _say_properties(sheet: Sheet, is_loaded: bool) -> None:
    found, show = sheet.results, sheet.show
    x, y = found["centroid"]
    sheet.answer = (
        f"The area is {show(found['area'], AREA, 'Area')}, and the centroid is at x = "
        f"{show(x, name='x of the centroid')}, y = {show(y, LENGTH, 'y of the centroid')}. "
        f"I‹x› is {show(found['Ix'], INERTIA, 'I‹x›')}"
    )
    sheet.answer += (
        "."
        if is_loaded
        else (
            f", I‹y› is {show(found['Iy'], INERTIA, 'I‹y›')} and Z‹x› is "
            f"{show(found['Zx'], VOLUME, 'Z‹x›')}."
        )
    )
    if "Mp" in found:
        sheet.answer += f" The plastic moment is {show(found['Mp'], MOMENT, 'Plastic moment')}."


def _premises(section: CrossSection) -> Iterator[Premise]:
    yield from in_order(section.turned.levels)
    for level in (section.y, section.plastic_axis):
        yield from (
            premise._replace(kind="extent") for premise in in_order([*section.levels, level])
        )
