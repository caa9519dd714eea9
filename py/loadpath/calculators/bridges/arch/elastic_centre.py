"""A fixed arch: three redundants at the elastic centre, where each has an equation of its own."""

from dataclasses import replace
from itertools import pairwise

from loadpath.calculators.bridges.arch.model import Arch
from loadpath.problem.units import FORCE, LENGTH, MOMENT, RIGIDITY, Dimension
from loadpath.working.expression import Expr, Term, settled_sum
from loadpath.working.figure import DOWN, Figure
from loadpath.working.sheet import Sheet
from loadpath.working.values import worked

_SEGMENTS = 8
_CUBE, _TURNING = Dimension(length=3), Dimension(force=1, length=3)


def write_elastic_centre(sheet: Sheet, arch: Arch) -> Arch:
    """The same arch, with its thrust and end moments."""
    rib, elastic = arch.rib, arch.elastic
    stops = rib.divided(_SEGMENTS, arch.stops)
    points = [point for pair in pairwise(stops) for point in arch.gauss_points(*pair)]
    xs, lengths, weights, ys, _ = zip(*points, strict=True)
    ds = "dx" if elastic.secant else "ds"

    step = sheet.step("The elastic centre", gives="elastic_centre")
    step.say(
        "The elastic centre O is the centroid of ds/EI, on the axis of symmetry. Each integral is "
        "by Gauss’s rule." + " With I = I‹c› sec θ, ds/I becomes dx/I‹c›." * elastic.secant
    )

    def integral(symbol: str, unit: Dimension, *factors: tuple[float, ...] | list[float]) -> Term:
        products = [
            float(a * b * c)
            for a, b, c in zip(*factors, *[[1] * len(xs)] * (3 - len(factors)), strict=True)
        ]
        return step.equation(symbol, Term("", worked(settled_sum(products))), unit)

    length = integral(f"∫{ds}", LENGTH, weights)
    moment = integral(f"∫y {ds}", Dimension(length=2), weights, ys)
    height = step.equation("y‹0›", moment / length, LENGTH, "O above the supports")
    step.figure(_figure(sheet, arch, height.value))
    across, up = [x - rib.span / 2 for x in xs], [y - float(height.value) for y in ys]
    step.say("x′ and y′ are measured from O.")
    wide = integral(f"∫x′² {ds}", _CUBE, weights, across, across)
    tall = integral(f"∫y′² {ds}", _CUBE, weights, up, up)

    step = sheet.step("Redundants at the elastic centre", gives="thrust")
    step.say(
        "M = M‹0› + M‹O› + V‹O›x′ − Hy′. The supports do not move, so each redundant is "
        "found alone."
    )
    free = [arch.free_moment(x) for x in xs]
    area = integral(f"∫M‹0› {ds}", RIGIDITY, weights, free)
    tops: list[Expr] = [
        integral(f"∫M‹0›{name} {ds}", _TURNING, weights, free, arms)
        for name, arms in (("x′", across), ("y′", up))
    ]
    bottoms: list[Expr] = [wide, tall]
    rigidity, span = Term("EI", elastic.ei), Term("L", rib.span)
    if elastic.ea:
        step.say("The rib shortens too. N‹0› is its normal force as a simple beam, and r² = EI/EA.")
        ratio = step.equation("r²", rigidity / Term("EA", elastic.ea), Dimension(length=2))
        normal = [arch.action("n", x, False, 0) for x in xs]
        for index, name in enumerate(("sin", "cos")):
            parts = [rib.tangent(x)[1 - index] for x in xs]
            shortening = ratio * integral(f"∫N‹0› {name} θ ds", MOMENT, lengths, normal, parts)
            tops[index] = tops[index] + shortening if index else tops[index] - shortening
            bottoms[index] += ratio * integral(f"∫{name}² θ ds", LENGTH, lengths, parts, parts)
    if elastic.temperature:
        tops[1] += rigidity * Term("α", elastic.expansion) * Term("ΔT", elastic.temperature) * span
    couple = step.equation("M‹O›", -(area / length), MOMENT)
    shear = step.equation("V‹O›", -(tops[0] / bottoms[0]), FORCE)
    thrust = step.equation("H", tops[1] / bottoms[1], FORCE)

    step = sheet.step("Moments at the supports", gives="reactions")
    left = step.equation("M‹A›", couple - shear * span / 2 + thrust * height, MOMENT)
    right = step.equation("M‹B›", couple + shear * span / 2 + thrust * height, MOMENT)
    sheet.results["elastic_centre"] = height.value
    return replace(arch, fixity=(thrust.value, left.value, right.value))


def _figure(sheet: Sheet, arch: Arch, height: float) -> Figure:
    rib, key = arch.rib, "The redundants act at O, on a rigid arm from A."
    figure, centre = (
        Figure("elastic-centre", "The elastic centre", key, key),
        (rib.span / 2, height),
    )
    figure.line([(x, rib.y(x)) for x in rib.divided(64)])
    figure.line([(0.0, 0.0), (centre[0], 0.0), centre], "action")
    figure.hinge(centre, style="dot load")
    figure.label(centre, "O", (1.0, 0.0), "load", 3)
    for name, x in (("A", 0.0), ("B", rib.span)):
        figure.label((x, 0.0), name, DOWN, "name", 2)
    figure.dimension((rib.span, 0.0), (rib.span, height), "right", sheet.show(height, LENGTH))
    return figure
