"""Kani's method: each end's rotation and sway contributions, improved in turn."""

import math
from dataclasses import replace
from typing import NamedTuple

from loadpath.mechanics.response import Response
from loadpath.methods.displacement import sway as sways
from loadpath.methods.displacement.closing import conclude, respond
from loadpath.methods.displacement.distribution import end_table
from loadpath.methods.displacement.held import write_held_moments, write_known
from loadpath.methods.displacement.model import End, Model, Moments, Sway
from loadpath.methods.displacement.model import objection as displacement_objection
from loadpath.problem.errors import ExplainedError
from loadpath.problem.units import FORCE, MOMENT
from loadpath.working.expression import Named, Term, settled_sum, total
from loadpath.working.figure import NOWHERE, Figure
from loadpath.working.sheet import Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import Value, worked
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.figures.parts import add_supports
from loadpath.writeup.figures.placing import blank_figure, underside

_MOST_JOINTS, _MOST_CYCLES, _MOST_SHOWN = 16, 4000, 12


class Storey(NamedTuple):
    """`moment` is M_r. `weights` multiply the rotation contributions that are added to it."""

    moment: float
    factors: Moments
    weights: Moments
    # Each end's sway contribution when the storey drifts by 1.
    unit: Moments


def _storey_sways(model: Model) -> list[Sway]:
    """The floors above a storey move with it."""
    if not sways.is_upright(model):
        return model.sways
    return [
        sway._replace(
            shift={n: (sum(s.shift[n][0] for s in model.sways[i:]), 0.0) for n in sway.shift}
        )
        for i, sway in enumerate(model.sways)
    ]


def objection(analysis: Analysis) -> str | None:
    if reason := displacement_objection(analysis):
        return reason
    if analysis.sheet.letters:
        return "This method is worked in numbers."
    if any(restraint.stiffness for restraint in analysis.structure.restraints):
        return "This method is not worked with springs."
    model = Model(analysis)
    if not 0 < len(model.joints) <= _MOST_JOINTS:
        return f"This method needs from 1 to {_MOST_JOINTS} joints that can turn."
    storeys = _storey_sways(model)
    bending = {end.member for end in model.elastic if end.member}
    if any(sum(bool(model.drift(m, s.shift)) for s in storeys) > 1 for m in bending):
        return "This method needs each member to sway with one storey only."
    return None


def work(analysis: Analysis) -> Response:
    model, sheet = Model(analysis), analysis.sheet
    step = sheet.step("Signs and known moments")
    write_known(step, model)
    step.outcome = f"{model.turning.word.capitalize()} is positive"
    fixed = write_held_moments(model)
    factors, sums = _write_rotation_factors(model, fixed)
    storeys = _write_storeys(model, fixed)
    cycles = _cycles(model, factors, sums, storeys)
    turned, swayed = ({end: worked(m) for end, m in part.items()} for part in cycles[-1])
    step = sheet.step("Iteration")
    step.figure(_boxes(model, factors, sums, turned))
    _write_cycles(step, model, factors, storeys, cycles)

    far = {end: turned.get(model.far[end], 0.0) for end in model.elastic if model.carries(end)}
    parts = {"FEM": fixed, "2M′": {end: 2 * m for end, m in turned.items()}, "Far M′": far}
    parts |= {"M″": swayed} if storeys else {}
    moments = {e: settled_sum([part.get(e, 0.0) for part in parts.values()]) for e in model.ends}
    step = sheet.step("End moments")
    step.say("M = FEM + 2M′ + the far end's M′" + " + M″" * bool(storeys) + ".")
    rows: list[list[Cell]] = [[name, *map(part.get, model.ends)] for name, part in parts.items()]
    caption = sheet.units.captioned("Final end moments", MOMENT)
    step.table(end_table(model, caption, rows, ["Σ", *moments.values()]))

    turns = {end: 2 * moment / end.stiffness for end, moment in turned.items()}
    drifts = [swayed[end] / storey.unit[end] for storey in storeys for end in [*storey.unit][:1]]
    if sways.is_upright(model):
        drifts = [sum(drifts[: floor + 1]) for floor in range(len(drifts))]
    largest = max(abs(m) for part in parts.values() for m in part.values())
    response = respond(model, moments, turns, drifts, largest)
    conclude(model, response)
    return response


def _write_rotation_factors(model: Model, fixed: Moments) -> tuple[Moments, list[float]]:
    step, factors, sums = model.sheet.step("Rotation factors"), {}, []
    step.say(
        "K is EI/L, or ¾ of that if the far end is pinned. At each joint the rotation factors μ "
        "add up to −½. ΣFEM is the joint's fixed-end moments, less any couple applied there."
    )
    for count, joint in enumerate(model.joints):
        part = step.fold(f"Joint {joint.name}", shut=count > 2)
        own = {e: Term(f"K‹{e.label}›", worked(e.stiffness / 4)) for e in joint.ends if e.stiffness}
        whole = part.equation("ΣK", total(own.values()))
        for end, stiffness in own.items():
            factors[end] = part.equation(f"μ‹{end.label}›", -(stiffness / (2 * whole))).value
        acting = filter(None, [*(fixed[end] for end in joint.ends), -joint.couple])
        sums.append(part.equation(f"ΣFEM‹{joint.name}›", total(acting), MOMENT).value)
    step.outcome = "They add up to −½ at each joint"
    return factors, sums


def _write_storeys(model: Model, fixed: Moments) -> list[Storey]:
    if not model.sways:
        return []
    step, storeys = model.sheet.step("Storey moments and sway factors"), []
    step.say(
        "Q is the load that moves with the storey, and h is the height of its first column. A "
        "member whose chord turns c times as much as that one has the factor c. Its sway "
        "contribution M″ is in proportion to cK, where K is EI/L, or half of that if it is pinned "
        "at one end. The sway factor is ν = −3cK/Σc²K, with the sum over every end that is held."
    )
    for number, sway in enumerate(_storey_sways(model), 1):
        part = step.fold(f"Storey {number}", number > 2) if model.sways[1:] else step
        chords = {
            end: chord
            for end in model.ends
            if end.member and (chord := model.drift(end.member, sway.shift) / end.member.length)
        }
        unit = {
            end: -end.stiffness * (1.5 if model.carries(end) else 1) * chord
            for end, chord in chords.items()
            if end.known is None
        }
        first = chords[next(iter(unit))]
        shares = {end: chord / first for end, chord in chords.items()}
        load = part.equation("Q", sways.load_work(model, sway), FORCE)
        turning = load * Term("h", 1 / abs(first))
        turning = turning if first > 0 else -turning
        if held := [shares[end] * fixed[end] for end in chords if fixed[end]]:
            turning += Named("Σc FEM", total(held))
        moment = part.equation("M‹r›", turning / 3, MOMENT).value
        ratios = {end: worked(-size / first / 6) for end, size in unit.items()}
        whole = part.equation("Σc²K", total(shares[end] * size for end, size in ratios.items()))
        factors: Moments = {}
        for end, size in ratios.items():
            factor = -(3 * Term("cK", size) / whole)
            twin = factors.get(model.far[end])
            factors[end] = twin or part.equation(f"ν‹{end.label}›", factor).value
        weights = {end: shares[end] * (1 if model.carries(end) else 2 / 3) for end in unit}
        storeys.append(Storey(moment, factors, weights, unit))
    return storeys


def _cycles(
    model: Model, factors: Moments, sums: list[float], storeys: list[Storey]
) -> list[tuple[Moments, Moments]]:
    """The rotation and the sway contributions after each, until they change no more."""
    turned, swayed = dict.fromkeys(factors, 0.0), {e: 0.0 for s in storeys for e in s.factors}
    cycles = [(dict(turned), dict(swayed))]
    while len(cycles) < _MOST_CYCLES:
        for joint, whole in zip(model.joints, map(float, sums), strict=True):
            whole += sum(turned.get(model.far[e], 0.0) + swayed.get(e, 0.0) for e in joint.ends)
            turned |= {end: float(factors[end]) * whole for end in joint.ends if end in factors}
        for storey in storeys:
            whole = float(storey.moment) + sum(
                g * turned.get(e, 0) for e, g in storey.weights.items()
            )
            swayed |= {end: float(factor) * whole for end, factor in storey.factors.items()}
        cycles.append((dict(turned), dict(swayed)))
        if _change(*cycles[-2:]) <= 1e-14 * _largest(cycles[-1]):
            return cycles[1:]
    message = "The cycles do not settle, because the stiffnesses differ too widely."
    raise ExplainedError(f"{message} Use “Stiffness method”.", "method", "not-applicable")


def _largest(cycle: tuple[Moments, Moments]) -> float:
    return max(abs(moment) for part in cycle for moment in part.values())


def _change(old: tuple[Moments, Moments], new: tuple[Moments, Moments]) -> float:
    return max(abs(a[end] - b[end]) for a, b in zip(old, new, strict=True) for end in a)


def _write_cycles(
    step: Step,
    model: Model,
    factors: Moments,
    storeys: list[Storey],
    cycles: list[tuple[Moments, Moments]],
) -> None:
    sheet, largest = step.sheet, _largest(cycles[-1])
    if not largest:
        step.say("Every joint is in balance already, so no joint turns.")
        step.outcome = "Nothing to balance"
        return
    step.say(
        "Go from joint to joint, always with the latest values: M′ = μ(ΣFEM + Σ far M′"
        + (" + ΣM″). Then, for each storey, M″ = ν(M‹r› + ΣcM′)." if storeys else ").")
        + " In that sum, a member that is pinned at one end counts ⅔."
        * any(not model.carries(end) for storey in storeys for end in storey.unit)
    )
    places = max(0, sheet.digits - 1 - math.floor(math.log10(largest)))
    near = (n for n, each in enumerate(cycles, 1) if _change(each, cycles[-1]) < 10.0**-places)
    shown = min(next(near), _MOST_SHOWN)
    drifting: Moments = {}
    for storey in storeys:
        for end, factor in storey.factors.items():
            drifting |= {} if model.far[end] in drifting else {end: factor}
    tables = [("Rotation contributions M′", "μ", factors), ("Sway contributions M″", "ν", drifting)]
    for index, (caption, symbol, own) in enumerate(tables[: 1 + bool(storeys)]):
        rows: list[list[Cell]] = [
            [symbol, *(Value(round(f, 4), role="result") for f in own.values())]
        ]
        rows += [[str(n), *map(each[index].get, own)] for n, each in enumerate(cycles[:shown], 1)]
        columns = [Column("Cycle"), *(Column(end.label) for end in own)]
        last: list[Cell] = ["Final", *map(cycles[-1][index].get, own)]
        table = Table(sheet.units.captioned(caption, MOMENT), columns, rows, last, unit=MOMENT)
        step.table(replace(table, decimals=places))
    step.say("More cycles lead to the last row, which then stays the same.")
    step.outcome = "The contributions settle"


def _boxes(model: Model, factors: Moments, sums: list[float], turned: Moments) -> Figure:
    core, show = model.core, model.sheet.show
    key = "Each box holds ΣFEM, and has the rotation factors around it. The final M′ are in colour."
    figure = blank_figure(core, "kani", "Kani's diagram", "A box at each joint that turns.", key)
    boxed = {end.node: whole for j, whole in zip(model.joints, sums, strict=True) for end in j.ends}
    half = min(0.1 * core.size, 0.22 * min(member.length for member in core.members.values()))

    def beside(end: End, distance: float) -> tuple[float, float]:
        assert end.member
        return end.member.point(
            distance if end.node == end.member.start else end.member.length - distance
        )

    for member in core.members.values():
        figure.line([beside(end, half * (end.node in boxed)) for end in model.pairs[member]], "bar")
    add_supports(figure, core, [name for name in core.supports if core.nodes[name] not in boxed])
    for (_, x, y), whole in boxed.items():
        corners = [(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)]
        figure.line([(x + half * a, y + half * b) for a, b in corners], "fine")
        figure.label((x, y), show(whole), NOWHERE, "value", 4)
    for end, factor in factors.items():
        assert end.member
        below = underside(end.member)
        at = beside(end, min(2 * half, 0.36 * end.member.length))
        figure.label(at, show(factor, digits=3), (-below[0], -below[1]), "note", 3)
        figure.label(at, show(turned[end]), below, "positive", 3)
    for node in core.nodes.values():
        gap = half * (node in boxed)
        figure.label((node.x - gap, node.y + gap), node.name, (-0.7, 0.7), "name", 2)
    return figure
