"""Influence lines: their figures, equations, Müller-Breslau shapes and ordinates."""

from collections.abc import Iterator
from functools import partial

from loadpath.calculators.bridges import fields
from loadpath.calculators.bridges.effects import (
    FloorBeam,
    Reaction,
    reminders,
    sagging_sign,
    with_sense,
)
from loadpath.calculators.bridges.lines.cubics import write_cubics
from loadpath.calculators.bridges.lines.equilibrium import write_by_statics
from loadpath.calculators.bridges.lines.figures import draw_lines
from loadpath.calculators.bridges.lines.form import DECK, FORM
from loadpath.calculators.bridges.lines.ordinates import write_ordinates
from loadpath.calculators.bridges.lines.reciprocal import write_reciprocal
from loadpath.calculators.bridges.lines.released import write_shapes
from loadpath.calculators.bridges.lines.wanted import Line, Moving, Wanted, read_wanted
from loadpath.calculators.bridges.setup import set_up
from loadpath.calculators.bridges.unused import warn_of_response, warn_of_structure
from loadpath.problem.forms import Given
from loadpath.problem.units import LENGTH
from loadpath.working.numbers import rank
from loadpath.working.results import Result
from loadpath.working.sheet import Sheet

__all__ = ["FORM", "work"]


def work(given: Given, sheet: Sheet) -> None:
    bridge = set_up(given, sheet)
    wanted = read_wanted(given, sheet, bridge)
    forces = [one for one in wanted if isinstance(one, Wanted)]
    if forces and bridge.by_statics:
        worked = iter(forces := write_by_statics(bridge, forces, sheet.step))
        wanted = [next(worked) if isinstance(one, Wanted) else one for one in wanted]
    elif forces:
        write_cubics(bridge, forces)
    for one in wanted:
        if isinstance(one, Moving):
            write_reciprocal(bridge, one.effect, one.line, one.symbol, one.unit)
    draw_lines(sheet, bridge.deck, wanted)
    sheet.askable.append(partial(_names, wanted))
    if forces:
        write_shapes(bridge, forces)
    write_ordinates(given, sheet, bridge.deck, wanted)
    sentences = [_peaks(sheet, one, placed=len(wanted) < 3) for one in wanted]
    sentences += dict.fromkeys(note for one in wanted for note in reminders(one.given, one.effect))
    sheet.answer = " ".join(sentences)
    warn_of_structure(given, sheet, bridge.deck, permanent_acts=False)
    for one in wanted:
        warn_of_response(one.given, sheet, one.effect)
    _offer_moving_loads(given, sheet, forces)


def _names(wanted: list[Line]) -> Iterator[Result]:
    yield Result("stations", "The distance x", LENGTH, each="at station {}")
    for index, one in enumerate(wanted):
        line, words = f"lines/{index}", f"The ordinate of {one.symbol}"
        for path in [f"{line}/ordinates", *["ordinates"] * (not index)]:
            yield Result(path, words, one.unit, each="at station {}", minor=True)
        yield Result(f"{line}/key_points", words, one.unit, choice=f"Ordinates of {one.symbol}")
        yield Result(f"{line}/areas", choice=f"Areas under {one.symbol}")
        yield Result(f"{line}/areas/between", f"The chosen area under {one.symbol}", one.area_unit)
        yield Result(f"{line}/areas/*", f"The {{0}} area under {one.symbol}", one.area_unit)


def _peaks(sheet: Sheet, wanted: Line, placed: bool) -> str:
    curve = wanted.line.curve
    points = [*curve.key_points, *wanted.line.on_node.items()]
    peaks = [
        with_sense(
            sheet, value, wanted.unit, sagging_sign(wanted.effect), f"{wanted.symbol}, {word} peak"
        )
        + f" at x = {sheet.show(x, LENGTH)}" * placed
        for sign, word in ((1, "positive"), (-1, "negative"))
        for x, value in [max(points, key=lambda point: rank(sign * point[1]))]
        if sign * value > 0
    ]
    if not peaks:
        return f"{wanted.symbol} is zero wherever the load stands."
    return f"{wanted.symbol} peaks at {' and '.join(peaks)}."


def _in_short(wanted: Wanted) -> str:
    """Short enough for two buttons to share a row on a phone."""
    effect = wanted.effect
    if isinstance(effect, FloorBeam):
        return f"load on {effect.node.name}"
    if isinstance(effect, Reaction):
        return f"{('thrust', 'reaction', 'moment')[effect.axis]} at {effect.node.name}"
    if effect.member.is_bar:
        return f"force in {effect.member.name}"
    noun = {"n": "axial force", "v": "shear", "m": "moment"}[effect.action]
    return f"{noun} at {wanted.tag}"


def _offer_moving_loads(given: Given, sheet: Sheet, wanted: list[Wanted]) -> None:
    problem = {"kind": "moving-load"} | given.as_typed(DECK)
    # Round loads to start from, whatever the units.
    live = {"w": "10 kN/m", "p": "100 kN"}
    if sheet.units.length in ("ft", "in"):
        live = {"w": "1 kip/ft", "p": "20 kip"}
    for one in wanted:
        response = one.given.as_typed(fields.RESPONSE.fields)
        label = "Moving loads on this" if len(wanted) == 1 else f"Worst {_in_short(one)}"
        sheet.offer(label, problem | {"response": response, "live": live})
