"""Influence lines for the thrust, and for the moment, shear and normal force at each section."""

from collections.abc import Callable, Sequence

from loadpath.calculators.bridges.arch.figures import DIAGRAMS
from loadpath.calculators.bridges.arch.model import Arch
from loadpath.calculators.bridges.arch.plotting import Sided, fitted, span_figure
from loadpath.calculators.bridges.arch.statics import arm_symbol
from loadpath.calculators.bridges.arch.unit_thrust import unit_thrust
from loadpath.mechanics.member_forces import Action, Curve
from loadpath.mechanics.polynomials import shifted
from loadpath.problem.errors import Json
from loadpath.problem.units import LENGTH, NUMBER
from loadpath.working.expression import Verbatim, linear, series
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Cell, Column, Table

_NOISE = 1e-9


def write_influence_lines(sheet: Sheet, arch: Arch, sections: Sequence[float]) -> Json:
    """Returns the key ordinates of each line, as [a, value]. A jump has two at one place."""
    step, span = sheet.step("Influence lines", gives="influence", extra=True), arch.rib.span
    thrust = unit_thrust(arch)
    corners = [arch.hinge] if arch.hinge else [span * i / 4 for i in (1, 2, 3)]
    stops, z = [0.0, *corners, span], arm_symbol(arch)
    curve = fitted(lambda a, _: thrust(a), stops, _NOISE)
    step.say(f"A unit downward load stands at a distance {_variable(sheet)} from A.")
    if arch.hinge:
        step.say(f"The line for H is the simple beam’s line for M‹0› at C, divided by {z} at C.")
        _write_pieces(step, "H", curve)
    elif arch.is_polynomial and z == "y" and not arch.elastic.tie_ea:
        step.say("Least work gives H = 5a(L − a)(L² + aL − a²)/(8hL³).")
    else:
        step.say("Each ordinate of H is found by least work, as above, with the unit load alone.")
    heading = ("influence-thrust", "Influence line for the thrust", "")
    step.figure(span_figure(sheet, arch, heading, curve.at, stops, _NOISE, "H", NUMBER))
    lines = []
    for number, x in enumerate(sections, 1):
        fold = step.fold(f"Section {number}, at x = {sheet.show(x, LENGTH)}", shut=number > 1)
        lines.append(_write_section(fold, arch, number, x, sorted({*stops, x}), thrust, curve))
    return {"thrust": [[a, thrust(a)] for a in stops], "sections": lines}


def _variable(sheet: Sheet) -> str:
    return sheet.free_letter("a", "s", "u")


def _factors(arch: Arch, action: Action, x: float) -> tuple[float, float]:
    """What the simple beam's M₀ or V₀, and the thrust, are multiplied by."""
    if action == "m":
        return 1.0, -arch.arm(x)
    (cos, sin), inside = arch.rib.tangent(x), arch.has_thrust(x)
    if action == "v":
        return cos, inside * (arch.gradient * cos - sin)
    return -sin, inside * (-cos - arch.gradient * sin)


def _line(arch: Arch, action: Action, x: float, thrust: Callable[[float], float]) -> Sided:
    span, (of_beam, of_thrust) = arch.rib.span, _factors(arch, action, x)

    def ordinate(a: float, before: bool) -> float:
        passed = a < x or (a == x and before)
        free = min(a, x) * (span - max(a, x)) / span if action == "m" else 1 - a / span - passed
        value = of_beam * free + of_thrust * thrust(a)
        return value if abs(value) > _NOISE * (span if action == "m" else 1) else 0.0

    return ordinate


def _write_section(
    step: Step,
    arch: Arch,
    number: int,
    x: float,
    stops: list[float],
    thrust: Callable[[float], float],
    fitted_thrust: Curve,
) -> Json:
    sheet, found = step.sheet, {}
    places = [(a, before) for a in stops for before in ((True, False) if a == x else (False,))]
    for action, (name, title, _, _) in DIAGRAMS.items():
        symbol, unit = action.upper(), LENGTH if action == "m" else NUMBER
        free = Verbatim("M‹0›" if action == "m" else "V‹0›")
        parts = zip(_factors(arch, action, x), (free, Verbatim("H")), strict=True)
        step.heading(title)
        step.function(symbol, linear(parts))
        value, exact = (_line(arch, action, x, h) for h in (fitted_thrust.at, thrust))
        noise = _NOISE * (arch.rib.span if action == "m" else 1)
        if arch.hinge:
            _write_pieces(step, symbol, fitted(value, stops, noise))
        heading = (f"influence-{name}-{number}", f"Influence line for {symbol} at {number}", "")
        step.figure(span_figure(sheet, arch, heading, value, stops, noise, symbol, unit))
        found[action] = [[a, exact(a, side)] for a, side in places]
    rows: list[list[Cell]] = [
        [
            sheet.show(a) + ("" if a != x else ", left" if before else ", right"),
            thrust(a),
            *(line[index][1] for line in found.values()),
        ]
        for index, (a, before) in enumerate(places)
    ]
    columns = [
        Column(_variable(sheet), LENGTH),
        Column("H"),
        Column("M", LENGTH),
        Column("V"),
        Column("N"),
    ]
    step.table(Table("Key ordinates", columns, rows))
    return {str(action): line for action, line in found.items()}


def _write_pieces(step: Step, symbol: str, curve: Curve) -> None:
    sheet = step.sheet
    for start, end, polynomial in curve.pieces:
        note = f"{_variable(sheet)} from {sheet.show(start)} to {sheet.show(end, LENGTH)}"
        step.function(symbol, series(shifted(polynomial[:2], -start), _variable(sheet)), note=note)
