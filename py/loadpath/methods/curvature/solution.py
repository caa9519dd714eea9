"""What the three methods share: the wanted point, the greatest deflection and the answer."""

import math
from dataclasses import replace
from typing import Protocol

from loadpath.mechanics.constraints import CONSTANT
from loadpath.mechanics.member_forces import Curve, Piece
from loadpath.mechanics.polynomials import crossings, integral
from loadpath.mechanics.response import Response
from loadpath.methods.confirmation import GREATEST, conclude_movement
from loadpath.methods.curvature.along import write_along
from loadpath.methods.curvature.beam import NODE, RIGHT_MEMBER, Beam, Hold, Place
from loadpath.methods.curvature.conditions import movement_at, unit_of
from loadpath.methods.find import Movement, wanted_movement
from loadpath.problem.exact import has_letters, untraced
from loadpath.problem.units import INERTIA, LENGTH, PRESSURE, RIGIDITY
from loadpath.working.expression import Expr, Term, Unknown, expr, linear
from loadpath.working.numbers import rank
from loadpath.working.prose import listed
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked


class Bent(Protocol):
    """A beam that a method has solved. Its movements are times the reference EI."""

    curvature: Curve
    # How the method gets the slope within one length of the beam.
    slope_rule: str

    def movement(self, place: Place, turns: bool) -> float: ...

    def write(self, step: Step, place: Place, turns: bool) -> float: ...


def symbol_of(place: Place, turns: bool) -> str:
    return f"{'θ' if turns else 'y'}‹{place.name}›"


def wanted_place(beam: Beam) -> tuple[Movement, Place]:
    wanted = wanted_movement(beam.analysis)
    if not wanted.member:
        assert wanted.node
        return wanted, beam.place(wanted.node)
    place = beam.along(wanted.member, wanted.at)
    return wanted, place._replace(name=_name_at(beam, place.x, "P"))


def _name_at(beam: Beam, x: float, otherwise: str) -> str:
    while otherwise in beam.structure.nodes:
        otherwise += "′"
    return next((node.name for node in beam.nodes if beam.place(node).x == x), otherwise)


def write_conventions(step: Step, beam: Beam) -> None:
    sheet, over = beam.sheet, beam.analysis.scale.over
    step.say(
        f"x runs from {beam.left.name}, the left end. Sagging moment, upward deflection y and "
        "anticlockwise slope θ are positive."
    )
    if over != "EI" and not (sheet.letters and sheet.letters.written(beam.ei, 4).text == "EI"):
        unit = {"E": INERTIA, "I": PRESSURE}.get(over, RIGIDITY)
        given = min(beam.members, key=lambda member: member.ei).properties
        rigidity: Expr = Term("", beam.ei)
        if given.modulus and given.inertia and not given.rigidity:
            rigidity = Term("E", given.modulus) * Term("I", given.inertia)
        step.given("EI", rigidity, sheet.units.label(unit) + f" × {over}" * bool(over))
    if any(member.ei != beam.ei for member in beam.members):
        groups: dict[float, tuple[float, list[str]]] = {}
        for member in beam.members:
            k = untraced(member.ei / beam.ei)
            groups.setdefault(rank(k), (k, []))[1].append(member.name)
        parts = [f"{_rigidity(sheet, k)} in {listed(names)}" for k, names in groups.values()]
        step.say(f"The rigidity is {'; '.join(parts)}.")


def _rigidity(sheet: Sheet, times: float) -> str:
    if times == math.inf:
        return "infinite"
    shown = f"({sheet.show(times)})" if has_letters(times) else sheet.show(times)
    return "EI" if rank(times) == 1 else f"{shown} EI"


def support_movements(step: Step, beam: Beam, response: Response) -> dict[Hold, float]:
    """Each support's movement times EI. Those that are not zero are written."""
    moved = {}
    for hold in beam.holds:
        reaction = hold.reaction(response)
        moved[hold] = movement_at(beam, hold, {CONSTANT: reaction}).get(CONSTANT, 0.0)
        if moved[hold]:
            movement: Expr = Term("Δ", hold.settlement)
            note = "the support settles"
            if stiffness := hold.restraint.stiffness:
                give = Term(hold.symbol, reaction) / Term("k", stiffness)
                movement, note = movement - give if hold.settlement else -give, "the spring gives"
            symbol, unit = f"EI{symbol_of(hold.place, hold.turns)}", unit_of(beam, hold.turns)
            step.equation(symbol, Term("EI", beam.ei) * movement, unit, note)
    return moved


def conclude(beam: Beam, bent: Bent, forces: Response, wanted: Movement, place: Place) -> Response:
    analysis, sheet, turns = beam.analysis, beam.sheet, wanted.component == "rz"
    if turns or wanted.component == "y":
        side = f", in {wanted.member.name}" if wanted.member and wanted.node else ""
        step = sheet.step(f"{'Slope' if turns else 'Deflection'} at {place.name}{side}")
        step.say(f"{place.name} is at x = {sheet.show(place.x, LENGTH)}.")
        value = _write_movement(step, beam, bent, place, turns)
        if wanted.before and (arriving := wanted.before.member):
            step = sheet.step(f"Slope at {place.name}, in {arriving.name}")
            other = beam.along(arriving, wanted.before.at)._replace(name=place.name)
            slopes = (value, _write_movement(step, beam, bent, other, turns))
            after, before = (
                Term(f"θ‹{m and m.name}›", s)
                for m, s in zip((wanted.member, arriving), slopes, strict=True)
            )
            unit, note = analysis.scale.rotation_unit, "across the hinge"
            value = step.equation("Δθ", after - before, unit, note).value
    else:
        value = write_along(beam, forces, wanted, place)
    found = sheet.steps[-1]
    step = sheet.step("Greatest deflection", gives="max_deflection*", extra=True)
    at, greatest = _write_greatest(step, beam, bent, place if wanted.component == "y" else None)

    conclude_movement(found, analysis, wanted, value)
    sheet.results |= {"max_deflection": greatest, "max_deflection_at": at}
    if greatest:
        size = analysis.scale.length(sheet, greatest, GREATEST, (" up", " down"))
        name = _name_at(beam, at, "")
        along = sheet.show(at, LENGTH, f"{GREATEST}, place")
        where = f"at {name}" if name else f"{along} from {beam.left.name}"
        sheet.answer += f" The greatest deflection is {size}, {where}."

    moved, axial = {}, analysis.exact.displacements or {}
    for node in beam.nodes:
        y, slope = (bent.movement(beam.place(node), turn) / beam.ei for turn in (False, True))
        moved[node.name] = (
            axial[node.name][0],
            y,
            0.0 if node.name in beam.structure.pins else slope,
        )
    if any(x for x, _, _ in moved.values()):
        step.say("In the deflected shape, movement along the beam is from the stiffness method.")
    return replace(forces, displacements=moved)


def _write_movement(step: Step, beam: Beam, bent: Bent, place: Place, turns: bool) -> float:
    scale, symbol = beam.analysis.scale, symbol_of(place, turns)
    for hold in beam.holds:
        still = not (hold.settlement or hold.restraint.stiffness)
        parted = turns and any(
            min(place, hold.place)[:2] < hinge[:2] < max(place, hold.place)[:2]
            for hinge in beam.hinges
        )
        if still and (hold.place.x, hold.turns) == (place.x, turns) and not parted:
            return step.equation(symbol, expr(0), note="the support holds it").value
    movement = Term(f"EI{symbol}", bent.write(step, place, turns)) / Term("EI", beam.ei)
    if scale.over != "EI" and movement.value:
        shown = movement if turns or scale.length_factor == 1 else movement * scale.length_factor
        step.equation(symbol, shown, scale.rotation_unit if turns else scale.length_unit)
    return movement.value


def _write_greatest(step: Step, beam: Beam, bent: Bent, known: Place | None) -> tuple[float, float]:
    """`known` is a place whose deflection is already written."""
    sheet, scale = beam.sheet, beam.analysis.scale
    slopes = [
        Piece(start, end, integral(curvature, bent.movement(Place(start, RIGHT_MEMBER, ""), True)))
        for start, end, curvature in bent.curvature.pieces
    ]
    flat = 1e-8 * abs(Curve(slopes).largest[1])
    reasons = {start: "Zero slope" for start, _, slope in slopes if abs(slope[0]) <= flat}
    roots = {
        worked(s.start + u): s for s in slopes for u in crossings(s.polynomial, s.end - s.start)
    }
    reasons |= dict.fromkeys(roots, "Zero slope") | {hinge.x: "Hinge" for hinge in beam.hinges}
    reasons |= {0.0: "End", beam.length: "End"}
    found = {x: bent.movement(Place(x, NODE, ""), False) for x in sorted(reasons)}
    largest = max(map(abs, found.values()))
    if not largest:
        step.say("The beam does not deflect anywhere.")
        return 0.0, 0.0
    # Of equal peaks, the first is named whatever the rounding.
    at = next(x for x, y in found.items() if abs(y) >= (1 - 1e-9) * largest)
    step.say("The deflection peaks at an end, at a hinge, or where the slope is zero.")
    rows: list[list[Cell]] = [
        [reasons[x], x, y / beam.ei * scale.length_factor]
        for x, y in found.items()
        if abs(y) > 1e-9 * largest
    ]
    if len(rows) > 1:
        columns = [Column("Place"), Column("x", LENGTH, "given"), Column("y", scale.length_unit)]
        marked = [(index, 2) for index, row in enumerate(rows) if row[1] == at]
        step.table(Table("Peaks", columns, rows, marked=marked))
    if at in roots:
        _write_root(step, roots[at], at, bent.slope_rule)
    else:
        reason = {"End": "the end of the beam", "Hinge": "a hinge"}.get(reasons[at], "where θ = 0")
        step.say(f"The greatest is at x = {sheet.show(at, LENGTH)}, {reason}.")
    if known and abs(at - known.x) <= 1e-9 * beam.length:
        step.say(f"That is {known.name}, whose deflection is found above.")
        return at, found[at] / beam.ei
    peak = Place(at, NODE, _name_at(beam, at, "Q"))
    if peak.name not in beam.structure.nodes:
        step.say(f"Call this point {peak.name}.")
    return at, _write_movement(step, beam, bent, peak, False)


def _write_root(step: Step, slope: Piece, at: float, rule: str) -> None:
    show, (start, end, polynomial) = step.sheet.show, slope
    u = Unknown("u" if start else "x", at - start)
    origin = f", with u = x − {show(start)}" if start else ""
    step.say(
        f"The greatest lies between x = {show(start)} and {show(end, LENGTH)}. {rule}{origin}:"
    )
    terms = ((worked(c), u**n if n > 1 else u if n else None) for n, c in enumerate(polynomial))
    step.statement("EIθ", linear(terms))
    root = step.equation(u.text, expr(u.value), LENGTH)
    if start:
        step.equation("x", start + root, LENGTH)
