"""The working for a section's area, second moments and moduli."""

from loadpath.calculators.strength.section.figures import add_axis, axes_figure, outline
from loadpath.calculators.strength.section.form import VOLUME
from loadpath.mechanics.polynomials import net
from loadpath.mechanics.sections.shapes import Circle, Polygon, Wall
from loadpath.mechanics.sections.whole import CrossSection
from loadpath.problem.exact import atan_degrees
from loadpath.problem.forms import Given
from loadpath.problem.units import ANGLE, AREA, INERTIA, LENGTH, MOMENT
from loadpath.working.expression import Named, Root, Term, total
from loadpath.working.figure import UP
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked
from loadpath.writeup.section_form import NAME, YIELD
from loadpath.writeup.section_reading import plastic_modulus

_OWN_RULES = {
    Polygon: "A rectangle's own I is bh³/12, and a triangle's is bh³/36.",
    Circle: "A circle's own I is πd⁴/64.",
    Wall: "A thin wall's own I is A times the square of its depth, over 12.",
}
_MOST_CORNERS = 8


def _summed(
    step: Step, caption: str, columns: list[Column], rows: list[list[Cell]], added: tuple[int, ...]
) -> list[float]:
    sums = {
        at: worked(total(cell for row in rows if isinstance(cell := row[at], float)).value)
        for at in added
    }
    footer: list[Cell] = ["Σ", *(sums.get(at) for at in range(1, len(columns) + 1))]
    step.table(Table(caption, [Column("Part"), *columns], rows, footer * (len(rows) > 1)))
    return list(sums.values())


def write_centroid(sheet: Sheet, given: Given, section: CrossSection) -> None:
    step = sheet.step("Area and centroid", gives="area centroid")
    step.say(
        "x and y place each part's own centroid, from the origin O."
        + " A hole has a negative area." * any(p.sign < 0 for p in section.parts)
    )
    if NAME in given:
        step.say("The W shape's values and dimensions are from the AISC Shapes Database v15.0.")
    is_even = all(not net(part.own.x, -section.x) for part in section.parts)
    rows: list[list[Cell]] = [
        [name, area, worked(own.y), area * own.y, *[worked(own.x), area * own.x] * (not is_even)]
        for name, _, own, sign, _ in section.parts
        for area in [worked(sign * own.area)]
    ]
    columns = [Column("A", AREA), Column("y", LENGTH), Column("Ay", VOLUME)]
    columns += [Column("x", LENGTH), Column("Ax", VOLUME)] * (not is_even)
    area, *moments = _summed(step, "Parts", columns, rows, (1, 3) if is_even else (1, 3, 5))
    whole = step.equation("A", Term("ΣA", area), AREA)
    y = step.equation("ȳ", Term("ΣAy", moments[0]) / whole, LENGTH)
    x = (
        step.equation("x̄", Term("", section.x), LENGTH, "as for every part")
        if is_even
        else step.equation("x̄", Term("ΣAx", moments[1]) / whole, LENGTH)
    )
    section.area, section.x, section.y = whole.value, x.value, y.value
    sheet.results |= {"area": whole.value, "centroid": [x.value, y.value]}


def _write_about(step: Step, section: CrossSection, axis: str, centre: float) -> float:
    rows: list[list[Cell]] = [
        [name, worked(sign * own.ix), arm, sign * own.area * arm * arm]
        for name, _, own, sign, _ in section.parts
        for arm in [worked(net(own.y, -centre))]
    ]
    columns = [Column("I‹own›", INERTIA), Column("d", LENGTH), Column("Ad²", INERTIA)]
    own, moved = _summed(step, f"Parallel axes, about {axis}", columns, rows, (1, 3))
    return step.equation(f"I‹{axis}›", Term("ΣI‹own›", own) + Term("ΣAd²", moved), INERTIA).value


def write_second_moments(sheet: Sheet, section: CrossSection, needs_y: bool) -> None:
    step = sheet.step("Second moment about x", gives="Ix")
    rules = dict.fromkeys(_OWN_RULES[type(part.shape)] for part in section.parts)
    step.say(
        f"d is the distance from the centroid of the section to that of the part. {' '.join(rules)}"
    )
    section.ix = _write_about(step, section, "x", section.y)
    step = sheet.step("Second moment about y", gives="Iy", extra=not (needs_y or section.ixy))
    section.iy = _write_about(step, section.turned, "y", section.x)
    step = sheet.step("Principal axes", gives="Ixy I1 I2 principal_angle", extra=not section.ixy)
    ix, iy = Term("I‹x›", section.ix), Term("I‹y›", section.iy)
    if section.ixy:
        rows: list[list[Cell]] = [
            [
                name,
                worked(sign * own.ixy),
                worked(sign * own.area * net(own.x, -section.x) * net(own.y, -section.y)),
            ]
            for name, _, own, sign, _ in section.parts
        ]
        own, moved = _summed(
            step,
            "Product of area",
            [Column("I‹own›", INERTIA), Column("A d‹x› d‹y›", INERTIA)],
            rows,
            (1, 2),
        )
        product = step.equation(
            "I‹xy›", Term("ΣI‹own›", own) + Term("ΣA d‹x› d‹y›", moved), INERTIA
        )
        mean = step.equation("I‹m›", (ix + iy) / 2, INERTIA)
        reach = step.equation("R", Root(((ix - iy) / 2) ** 2 + product**2), INERTIA)
        first, second = (
            step.equation(f"I‹{n}›", each, INERTIA).value
            for n, each in ((1, mean + reach), (2, mean - reach))
        )
        step.say("tan 2θ = −2I‹xy›/(I‹x› − I‹y›), with θ anticlockwise from x to axis 1.")
        angle = step.equation(
            "θ",
            Term("", worked(atan_degrees(-2 * product.value, net(ix.value, -iy.value)) / 2)),
            ANGLE,
        ).value
        section.ixy = product.value
    else:
        step.say("The product of area is zero, so x and y are the principal axes.")
        (second, first), angle = (
            sorted((section.ix, section.iy)),
            90.0 * (section.iy > section.ix * (1 + 1e-9)),
        )
    sheet.results |= {
        "Ix": section.ix,
        "Iy": section.iy,
        "Ixy": section.ixy,
        "I1": first,
        "I2": second,
        "principal_angle": angle,
    }
    sheet.figures.append(axes_figure(sheet, section, angle))


def write_moduli(sheet: Sheet, section: CrossSection, is_extra: bool) -> None:
    step, found = sheet.step("Elastic moduli and radii of gyration", extra=is_extra), sheet.results
    area, ix, iy = Term("A", section.area), Term("I‹x›", section.ix), Term("I‹y›", section.iy)
    step.say(
        "c is the distance from the centroid to the furthest fibre on that side."
        + (
            " These moduli give the stress only if the section is held so that it bends about "
            "that axis."
        )
        * bool(section.ixy)
    )
    found["Sx_top"] = step.equation(
        "S‹top›", ix / Term("c", section.levels[-1] - section.y), VOLUME
    ).value
    found["Sx_bottom"] = step.equation(
        "S‹bottom›", ix / Term("c", section.y - section.levels[0]), VOLUME
    ).value
    with step.aside("Sy_*"):
        widths = section.turned.levels
        found["Sy_left"] = step.equation(
            "S‹left›", iy / Term("c", section.x - widths[0]), VOLUME
        ).value
        found["Sy_right"] = step.equation(
            "S‹right›", iy / Term("c", widths[-1] - section.x), VOLUME
        ).value
    found["rx"], found["ry"] = (
        step.equation(f"r‹{n}›", Root(each / area), LENGTH).value
        for n, each in (("x", ix), ("y", iy))
    )
    least = Root(Term("I‹2›", found["I2"]) / area)
    found["r_min"] = (
        step.equation("r‹min›", least, LENGTH).value
        if section.ixy
        else min(found["rx"], found["ry"])
    )


def write_plastic(sheet: Sheet, given: Given, section: CrossSection, is_extra: bool) -> None:
    step, found = (
        sheet.step(
            "Plastic modulus", gives="plastic_axis Z*", extra=is_extra and YIELD not in given
        ),
        sheet.results,
    )
    step.say(
        "When it is fully plastic, the neutral axis has half of the area above it and half below."
    )
    axis = step.equation(
        "y‹p›", Term("", worked(section.plastic_axis)), LENGTH, "from the origin"
    ).value
    rows: list[list[Cell]] = [
        [f"{part.name}, {word}", worked(area), arm, area * arm]
        for side, word in ((1, "above"), (-1, "below"))
        for part, area, y in section.split(section.plastic_axis, side)
        for arm in [worked(abs(net(y, -axis)))]
    ]
    if (tabled := plastic_modulus(given, section)) != section.plastic_modulus:
        modulus = step.given("Z‹x›", Term("", tabled), VOLUME, "from the table")
    else:
        if NAME in given:
            step.say("The W shape is taken as three plates here, with no fillets.")
        (moment,) = _summed(
            step,
            "About the plastic neutral axis",
            [Column("A", AREA), Column("d", LENGTH), Column("Ad", VOLUME)],
            rows,
            (3,),
        )
        modulus = step.equation("Z‹x›", Term("ΣAd", moment), VOLUME)
    elastic = Term("S", min(found["Sx_top"], found["Sx_bottom"]))
    found |= {"plastic_axis": axis, "Zx": modulus.value, "Zy": section.turned.plastic_modulus}
    found["shape_factor"] = step.equation(
        "f", modulus / elastic, note="the shape factor, on the lesser S"
    ).value
    if YIELD in given:
        stress = Term("f‹y›", given[YIELD])
        found["My"] = step.equation("M‹y›", stress * elastic, MOMENT, "at first yield").value
        found["Mp"] = step.equation("M‹p›", stress * modulus, MOMENT).value
    if section.ixy:
        step.say("This is for a section that is held so that its neutral axis stays level.")
    figure = outline(
        section,
        "plastic",
        "Plastic neutral axis",
        "It halves the area. The dotted line is through the centroid.",
    )
    add_axis(figure, section, (section.x, section.y), 0, "")
    add_axis(figure, section, (section.x, axis), 0, "PNA", "mechanism fine load")
    step.figure(figure)


def write_core(sheet: Sheet, section: CrossSection, is_wanted: bool) -> None:
    step, corners = sheet.step("The core", gives="core*", extra=not is_wanted), section.core()
    step.say(
        "An axial force inside the core causes stress of one sign only. Put the neutral axis "
        "along each "
        "side of the outline in turn. For a principal axis, the force is then r²/c from the "
        "centroid, on the other side."
    )
    figure = outline(
        section,
        "core",
        "The core",
        "A force inside the shaded area causes no stress of the other sign.",
    )
    figure.area([(section.x + x, section.y + y) for x, y in corners], "load")
    step.figure(figure)
    if all(
        isinstance(p.shape, Circle) and p.shape.at == section.parts[0].shape[0]
        for p in section.parts
    ):
        radius = Named("r²", Term("I", section.ix) / Term("A", section.area)) / Term(
            "c", section.levels[-1] - section.y
        )
        sheet.results["core_radius"] = step.equation("e", radius, LENGTH).value
    elif not section.is_curved:
        sheet.results["core"] = [[worked(x), worked(y)] for x, y in corners]
        if len(corners) <= _MOST_CORNERS:
            for number, (x, y) in enumerate(corners, 1):
                figure.label(
                    (section.x + x, section.y + y),
                    str(number),
                    (float(x), float(y)) if x or y else UP,
                    "load",
                )
            rows: list[list[Cell]] = [
                [str(n), *each] for n, each in enumerate(sheet.results["core"], 1)
            ]
            step.table(
                Table(
                    "Corners, from the centroid",
                    [Column("Corner"), Column("e‹x›", LENGTH), Column("e‹y›", LENGTH)],
                    rows,
                )
            )
