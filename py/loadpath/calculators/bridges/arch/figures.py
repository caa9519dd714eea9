"""The arch with its loads and reactions, and its three diagrams."""

from collections.abc import Mapping, Sequence
from functools import partial
from itertools import pairwise

from loadpath.calculators.bridges.arch.model import Arch
from loadpath.calculators.bridges.arch.plotting import MARGIN, span_figure
from loadpath.mechanics.member_forces import Action
from loadpath.problem.units import FORCE, LENGTH, MOMENT, Dimension
from loadpath.working.figure import DOWN, LEFT, RIGHT, UP, Figure
from loadpath.working.sheet import Sheet
from loadpath.working.values import worked

DIAGRAMS: dict[Action, tuple[str, str, str, Dimension]] = {
    "m": ("moment", "Bending moment", "Sagging is positive.", MOMENT),
    "v": ("shear", "Radial shear", "Positive shear turns a short piece of rib clockwise.", FORCE),
    "n": ("axial", "Normal force", "Compression is negative.", FORCE),
}


def _loaded_arch(sheet: Sheet, arch: Arch, name: str, title: str, key: str = "") -> Figure:
    rib = arch.rib
    span, rise = sheet.show(rib.span, LENGTH), sheet.show(rib.rise, LENGTH)
    figure = Figure(name, title, f"{title}: a {rib.name} arch of span {span}, rise {rise}.", key)
    figure.arrange(None, 400, MARGIN)
    figure.line([(x, rib.y(x)) for x in rib.divided(64)])
    if arch.tie is not None:
        start, end = ((x, rib.y(x)) for x in arch.ends)
        figure.segments([(start, end)], "bar")
    figure.support((0.0, 0.0), "fixed" if arch.is_fixed else "pin")
    figure.support(
        (rib.span, rib.lift), "fixed" if arch.is_fixed else "pin" if arch.tie is None else "roller"
    )
    arch.beam.add_loads(figure, sheet, rib.rise + 0.025 * rib.span, rib.y)
    for p, at in arch.pushes:
        outward = (p > 0) == (at > rib.crown)
        text = sheet.show(abs(p), FORCE)
        figure.arrow((at, rib.y(at)), RIGHT if p > 0 else LEFT, text, 0.7, pulls=outward)
    figure.label((0.0, 0.0), "A", (-0.7, 0.7), "name", 1.8)
    figure.label((rib.span, rib.lift), "B", (0.7, 0.7), "name", 1.8)
    if arch.hinge is not None:
        figure.hinge(at_hinge := (arch.hinge, rib.y(arch.hinge)))
        figure.label(at_hinge, "C", DOWN, "name", 1.8)
    return figure


def sketch(sheet: Sheet, arch: Arch, sections: Sequence[float]) -> Figure:
    figure, rib = _loaded_arch(sheet, arch, "sketch", "The arch"), arch.rib
    figure.arrange(None, 400)
    half = 0.022 * rib.span
    for number, x in enumerate(sections, 1):
        y, (cos, sin) = rib.y(x), rib.tangent(x)
        inner = (x + half * sin, y - half * cos)
        figure.segments([((x - half * sin, y + half * cos), inner)], "wanted")
        figure.label(inner, str(number), (sin, -cos), "wanted", 1.5)
    arch.beam.add_dimensions(figure, sheet, min(0, rib.lift), [arch.hinge] if arch.hinge else [])
    levels = sorted({0.0, rib.lift, arch.tie or 0.0, rib.rise})
    for low, high in pairwise(levels):
        figure.dimension((rib.span, low), (rib.span, high), "right", sheet.show(high - low, LENGTH))
    return figure


def reactions_figure(sheet: Sheet, arch: Arch, reactions: Mapping[str, float]) -> Figure:
    key = f"Reactions are in {sheet.units.label(FORCE)}. Each arrow points the way its force acts."
    figure, rib = _loaded_arch(sheet, arch, "reactions", "Loads and reactions", key), arch.rib
    for side, at, way in (("left", (0.0, 0.0), 1), ("right", (rib.span, rib.lift), -1)):
        if up := reactions[side]:
            text = sheet.show(abs(up))
            figure.arrow(at, UP if up > 0 else DOWN, text, 0.7, "reaction", up < 0, 3, (0, -20))
        if moment := reactions.get(f"{side}_moment"):
            figure.couple(
                at, moment * way < 0, sheet.show(abs(moment), MOMENT), "reaction", (0.7 * way, -0.7)
            )
        if inward := reactions[f"{side}_horizontal"]:
            direction, text = RIGHT if inward * way > 0 else LEFT, sheet.show(abs(inward))
            figure.arrow(at, direction, text, 0.6, "reaction", inward < 0, 3, (-6 * way, 0))
    if arch.tie is not None and arch.thrust:
        run, length = arch.chord
        text = f"T = {sheet.show(worked(arch.thrust * length / run), FORCE)}"
        figure.label((rib.span / 2, arch.tie + rib.lift / 2), text, DOWN, "value", 3)
    return figure


def diagrams(sheet: Sheet, arch: Arch) -> list[Figure]:
    """Over the span. One that is zero everywhere is left out."""
    figures = []
    for action, (name, title, key, unit) in DIAGRAMS.items():
        value, stops = partial(arch.at, action), arch.stops
        if any(value(x) for x in arch.rib.divided(23, [x for x, _ in arch.moment_peaks])):
            drawn = (value, stops, arch.noise(action), action.upper(), unit, action == "m")
            figures.append(span_figure(sheet, arch, (name, title, key), *drawn))
    return figures
