"""A suspension bridge with a three-hinged or two-hinged stiffening girder or truss."""

from loadpath.calculators.bridges.cable.backstays import read_backstays
from loadpath.calculators.bridges.suspension import figures
from loadpath.calculators.bridges.suspension.bridge import Bridge, read_bridge
from loadpath.calculators.bridges.suspension.cable_forces import write_cable, write_pull, write_sag
from loadpath.calculators.bridges.suspension.form import DEAD_LOAD, FORM
from loadpath.calculators.bridges.suspension.lines import write_lines
from loadpath.calculators.bridges.suspension.truss import read_truss, write_bars
from loadpath.problem.forms import Given
from loadpath.problem.units import FORCE, LENGTH, LINE_LOAD, MOMENT
from loadpath.working.expression import Expr, Term
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.writeup.figures.spans import beam_free_body
from loadpath.writeup.simple_span import LOADS, SimpleSpan, read_sections, read_span

__all__ = ["FORM", "work"]


def work(given: Given, sheet: Sheet) -> None:
    bridge = read_bridge(given, read_backstays(given, sheet))
    truss = read_truss(given, bridge)
    places = [*bridge.panel_points, bridge.hinge or 0.0]
    loads = read_span(given, known=places)
    sections = read_sections(given, loads, places)
    sheet.sketch = figures.sketch(sheet, bridge, loads, truss)

    step = sheet.step("The equivalent simple beam")
    step.say("Put the girder's loads on a simple beam of the same span. x runs from A.")
    if truss and (loads.spreads or any(at not in places for _, at in loads.forces)):
        loads = bridge.at_panel_points(loads)
        columns = [Column("x", LENGTH, "given"), Column("P", FORCE)]
        rows = [[at, p] for p, at in loads.forces]
        step.table(Table("The loads, shared to the panel points", columns, rows))
    simple = loads.write_reactions(step)
    step.figure(beam_free_body(sheet, loads))
    pull = write_pull(sheet, bridge, loads)
    write_cable(sheet, bridge, pull, given.get(DEAD_LOAD) or 0.0)
    if sheet.results["horizontal_tension"] < 0:
        message = "These loads lift the girder, and would put the cable in compression."
        raise given.error(LOADS, f"{message} Downward loads are positive; add any dead load.")

    girder, hanger = bridge.girder(loads, pull.value), pull.value * bridge.hanger_share
    step = sheet.step("The stiffening girder", gives="reactions [mv]_m*")
    step.figure(figures.free_body(sheet, bridge, loads, girder, hanger))
    _write_girder(step, bridge, loads, girder, simple, hanger)
    _write_sections(sheet, bridge, loads, pull, sections)
    sheet.answer = _answer(sheet, girder)
    if loads.size:
        sheet.figures += figures.diagrams(sheet, bridge, girder)
    if truss:
        sheet.results["bars"] = write_bars(sheet, truss, girder, hanger)
        sheet.figures += figures.bar_figures(sheet, truss, sheet.results["bars"])
    write_lines(given, sheet, bridge, truss, sections)
    if bridge.hinge:
        moment = girder.m.at(bridge.hinge)
        sheet.verify(
            "No moment at the hinge",
            abs(moment) <= 1e-8 * girder.size * bridge.span,
            f"The forces on the girder left of C give {sheet.show(moment, MOMENT)}.",
        )


def _write_girder(
    step: Step,
    bridge: Bridge,
    loads: SimpleSpan,
    girder: SimpleSpan,
    simple: tuple[Term, Term],
    hanger: float,
) -> None:
    sheet = step.sheet
    half: Expr = Term("q", hanger) * Term("L", bridge.span) / 2
    if bridge.panels:
        half = Term("n", bridge.panels - 1) * Term("F", hanger) / 2
    step.say("The hangers relieve each support of half their pull. Upward reactions are positive.")
    left, right = (step.equation(f"V‹{'AB'[i]}›", simple[i] - half, FORCE) for i in (0, 1))
    sheet.results["reactions"] = {"left": left.value, "right": right.value}
    step.say("Sagging moments are positive. M peaks where the shear changes sign.")
    places = sorted({*(x for x, _ in girder.m.key_points), bridge.hinge or 0.0})
    rows: list[list[Cell]] = [
        [
            x,
            loads.m.at(x),
            bridge.cable.sag(x),
            girder.m.at(x),
            girder.v.at(x, before=True) if x else None,
            girder.v.at(x) if x < bridge.span else None,
        ]
        for index, x in enumerate(places)
        if not index or x - places[index - 1] > 1e-9 * bridge.span
    ]
    columns = [Column("x", LENGTH, "given"), Column("M‹0›", MOMENT), Column("y", LENGTH)]
    columns += [Column("M", MOMENT), Column("V left", FORCE), Column("V right", FORCE)]
    step.table(Table("M = M‹0› − H y, and the shear on each side", columns, rows))
    for name, curve in (("m", girder.m), ("v", girder.v)):
        for key, (x, value) in (("max", curve.greatest), ("min", curve.least)):
            sheet.results |= {f"{name}_{key}": value, f"{name}_{key}_at": x}


def _write_sections(
    sheet: Sheet, bridge: Bridge, loads: SimpleSpan, pull: Term, sections: list[float]
) -> None:
    sheet.results["sections"] = []
    if not sections:
        return
    step, span = sheet.step("Sections"), Term("L", bridge.span)
    step.say(
        "The cable carries the shear H y′, where y′ is the slope of its sag."
        + " It is straight between hangers, with the parabola's slope at the panel's middle, x‹m›."
        * bool(bridge.panels)
    )
    for index, x in enumerate(sections):
        part = step.fold(f"At x = {sheet.show(x, LENGTH)}", shut=index > 1)
        simple = loads.write_moment(part, x)
        moment = part.equation("M", simple - pull * write_sag(part, bridge, x), MOMENT)
        shears = []
        jumps = loads.jumps_at(x) or bridge.cable.beam.jumps_at(x)
        for before in (True, False) if jumps else (False,):
            at = Term("x", x)
            if bridge.panels:
                passed = sum(a < x or (a == x and not before) for a in bridge.panel_points[1:-1])
                at = Term("x‹m›", (passed + 0.5) * bridge.span / bridge.panels)
            simple = loads.write_shear(part, x, before)
            slope = part.equation("y′", 4 * Term("h", bridge.sag) * (span - 2 * at) / span**2)
            note = f"Just {'left' if before else 'right'}" if jumps else ""
            shears.append(part.equation("V", simple - pull * slope, FORCE, note).value)
        found = {"x": x, "m": moment.value, "v": shears[-1], "v_left": shears[0]}
        sheet.results["sections"].append(found)


def _answer(sheet: Sheet, girder: SimpleSpan) -> str:
    results, show = sheet.results, sheet.show
    if not results["horizontal_tension"] and not girder.size:
        return "No fixed load stands on the bridge."
    hangers = f"The hangers carry {show(results['hanger_load'], LINE_LOAD, 'Hanger load')}."
    if "hanger_force" in results:
        hangers = f"Each hanger carries {show(results['hanger_force'], FORCE, 'Hanger force')}."
    bending = "The girder does not bend under these loads."
    if girder.m.largest[1]:
        low, high = (
            show(results["m_min"], MOMENT, "Least moment"),
            show(results["m_max"], MOMENT, "Greatest moment"),
        )
        bending = f"The girder's moment runs from {low} to {high}."
    pull = show(results["horizontal_tension"], FORCE, "The horizontal tension")
    most = show(results["max_tension"], FORCE, "The greatest cable tension")
    return (
        f"The horizontal tension is {pull} and the greatest cable tension is {most}. "
        f"{hangers} {bending}"
    )
