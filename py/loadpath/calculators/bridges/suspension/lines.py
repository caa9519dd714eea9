"""Influence lines of a suspension bridge, and the worst effects of a moving live load."""

from collections.abc import Callable
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from loadpath.calculators.bridges.deck import Deck
from loadpath.calculators.bridges.drawing import add_loaded_length, add_wheels, line_figure
from loadpath.calculators.bridges.influence import InfluenceLine
from loadpath.calculators.bridges.moving.loading import signed_lengths
from loadpath.calculators.bridges.suspension import form
from loadpath.calculators.bridges.suspension.bridge import Bridge
from loadpath.calculators.bridges.suspension.curves import combined, polyline
from loadpath.calculators.bridges.suspension.figures import deck_of
from loadpath.calculators.bridges.suspension.truss import Truss
from loadpath.mechanics.member_forces import Curve
from loadpath.problem.errors import Json
from loadpath.problem.forms import Given
from loadpath.problem.units import FORCE, LENGTH, LINE_LOAD, MOMENT, Dimension
from loadpath.working.expression import Expr, Root, Term, total
from loadpath.working.figure import Figure
from loadpath.working.prose import listed
from loadpath.working.sheet import Sheet, Step
from loadpath.writeup.simple_span import Force, SimpleSpan

_PULL_RULES = {
    "hinge": "H = M‹0›/y at the hinge, so its line is a triangle with its peak there.",
    "uniform": "By this theory H = L/8h wherever the unit load stands.",
    "elastic": "By Maxwell's theorem, the line for H has the shape that the girder takes under "
    "the hangers' pull alone.",
}


class Line(NamedTuple):
    """`unit` is that of the effect. `standing` is its value under the dead and the fixed loads."""

    name: str
    symbol: str
    unit: Dimension
    curve: Curve
    standing: float
    # Where its results go.
    found: Json


def _curves(bridge: Bridge, truss: Truss | None, sections: list[float]) -> list[Curve]:
    """For H, a hanger, V and M at each section, and then each wanted bar."""
    span, sag = bridge.span, bridge.cable.beam
    if truss:
        rows = []
        for x in bridge.panel_points:
            pull = bridge.pull(load := SimpleSpan(span, [Force(1.0, x)]))
            girder, hanger = bridge.girder(load, pull), pull * bridge.hanger_share
            actions = [curve.at(at) for at in sections for curve in (girder.v, girder.m)]
            bars = [truss.force(bar, girder, hanger).value for bar in truss.wanted]
            rows.append([pull, hanger, *actions, *bars])
        return [
            polyline(
                [*zip(bridge.panel_points, column, strict=True)], 1e-10 * max(map(abs, column))
            )
            for column in zip(*rows, strict=True)
        ]
    line = bridge.pull_line
    curves = [line, combined(polyline([(0.0, 0.0), (span, 0.0)]), line, bridge.hanger_share)]
    for x in sections:
        shear = polyline([(0.0, 0.0), (x, -x / span), (x, 1 - x / span), (span, 0.0)])
        moment = polyline([(0.0, 0.0), (x, x * (span - x) / span), (span, 0.0)])
        curves += combined(shear, line, -sag.v.at(x)), combined(moment, line, -sag.m.at(x))
    return curves


def _lines(sheet: Sheet, bridge: Bridge, truss: Truss | None, sections: list[float]) -> list[Line]:
    results = sheet.results
    found: Json = {"horizontal_tension": {}, "hanger": {}, "sections": [], "bars": {}}
    results["influence"] = found
    hanger = ("the force in a hanger", "F", FORCE, results.get("hanger_force", 0.0))
    if not bridge.panels:
        hanger = ("hanger load", "q", LINE_LOAD, results["hanger_load"])
    effects = [
        ("H", "H", FORCE, results["horizontal_tension"], found["horizontal_tension"]),
        (*hanger, found["hanger"]),
    ]
    for x, at in zip(sections, results["sections"], strict=True):
        own: Json = {"v": {}, "m": {}}
        found["sections"].append(own)
        place = sheet.show(x, LENGTH)
        effects.append((f"shear at {place}", "V", FORCE, at["v"], own["v"]))
        effects.append((f"moment at {place}", "M", MOMENT, at["m"], own["m"]))
    for bar in truss.wanted if truss else ():
        force = results["bars"][bar.name]
        effects.append(
            (f"bar {bar.name}", "N", FORCE, force, found["bars"].setdefault(bar.name, {}))
        )
    return [
        Line(name, symbol, unit, curve, standing, holder)
        for (name, symbol, unit, standing, holder), curve in zip(
            effects, _curves(bridge, truss, sections), strict=True
        )
    ]


def write_lines(
    given: Given, sheet: Sheet, bridge: Bridge, truss: Truss | None, sections: list[float]
) -> None:
    live = given[form.LIVE]
    w, p = live.get(form.LIVE_W) or 0.0, live.get(form.LIVE_P) or 0.0
    if not (w or p or given[form.INFLUENCE]):
        return
    step, deck = sheet.step("Influence lines"), deck_of(bridge)
    step.say(
        f"A unit load crosses the girder. {_PULL_RULES[bridge.theory]} The hangers' line is that "
        "line to another scale. For the girder, take it from the simple beam's lines: "
        "M = M‹0› − H y and V = V‹0› − H y′."
    )
    if truss:
        step.say("The load reaches the truss at its joints, so each line is straight between them.")
    if w or p:
        step.say(
            "For the worst effect, w covers the area Ω of one sign, and P stands at the largest "
            "ordinate η of that sign. The effect of the dead and fixed loads is added."
        )
    lines = _lines(sheet, bridge, truss, sections)
    for index, line in enumerate(lines):
        curve, unit = line.curve, line.unit._replace(force=0)
        line.found["ordinates"] = _ordinates(curve)
        label = "per " + sheet.units.label(LENGTH) if unit.length < 0 else sheet.units.label(unit)
        title = f"Influence line for {line.name}" + (f" ({label})" if label else "")
        figure = partial(
            line_figure, sheet, deck, curve, title=title, symbol=line.symbol, unit=unit
        )
        part = step.fold(line.name[0].upper() + line.name[1:], shut=index > 5)
        if w or p:
            _write_worst(part, deck, line, figure, f"line-{index}", w, p)
        else:
            part.figure(figure(f"line-{index}"))
    if w or p:
        slope = Term("u", abs(bridge.cable.slope.largest[1]))
        most = Term("H‹max›", lines[0].found["max"])
        tension = step.equation("T‹max›", most * Root(1 + slope**2), FORCE, "With the moving load")
        shown = sheet.show(tension.value, FORCE, "T‹max›, with the moving load")
        sheet.results["influence"]["max_tension"] = tension.value
        sheet.answer += f" The moving load raises the cable's tension to {shown}."
        for line in lines[2:6]:
            low, high = (
                sheet.show(line.found[key], line.unit, f"{line.symbol}‹{key}›")
                for key in ("min", "max")
            )
            sheet.answer += f" The {line.name} ranges from {low} to {high}."


def _write_worst(
    step: Step, deck: Deck, line: Line, draw: Callable[..., Figure], name: str, w: float, p: float
) -> None:
    """The line is drawn once for each sign that it has, with the live load in place."""
    show, whole = step.sheet.show, InfluenceLine(line.curve)
    if not line.curve.largest[1]:
        step.figure(draw(name))
    for key, sign, (at, peak) in (("max", 1, line.curve.greatest), ("min", -1, line.curve.least)):
        lengths = signed_lengths(whole, sign)
        line.found[key] = line.standing
        if not lengths:
            continue
        terms: list[Expr] = [Term(f"{line.symbol}‹fixed›", line.standing)] if line.standing else []
        places = []
        worst = "greatest" if sign > 0 else "least"
        figure = draw(f"{name}-{key}", key=f"The live load is placed for the {worst} value.")
        if w:
            for start, end in lengths:
                add_loaded_length(figure, deck, start, end, "" if p else show(w, LINE_LOAD))
            terms.append(Term("w", w) * Term("Ω", sum(whole.area(*part) for part in lengths)))
            places.append("w from " + listed(f"{show(a)} to {show(b, LENGTH)}" for a, b in lengths))
        if p:
            terms.append(Term("P", p) * Term("η", peak))
            places.append(f"P at {show(at, LENGTH)}")
            add_wheels(figure, step.sheet, deck, [(at, show(p, FORCE), peak)])
        step.figure(figure)
        found = step.equation(f"{line.symbol}‹{key}›", total(terms), line.unit, "; ".join(places))
        line.found[key] = found.value


def _ordinates(curve: Curve) -> list[list[float]]:
    """Two at one place only where the line jumps, and not where rounding alone parts them."""
    points = curve.key_points
    slack = 1e-9 * abs(curve.largest[1])
    return [list(points[0])] + [
        [x, y]
        for (last_x, last_y), (x, y) in pairwise(points)
        if x != last_x or abs(y - last_y) > slack
    ]
