"""A member's N(x), V(x), M(x) and elastic curve, written out by segment."""

from loadpath.mechanics.deflection import ElasticCurve
from loadpath.mechanics.member_forces import Curve, MemberForces, Piece
from loadpath.mechanics.model import Member
from loadpath.mechanics.polynomials import shifted, value_at
from loadpath.problem.exact import first_exact
from loadpath.problem.units import FORCE, LENGTH, MOMENT
from loadpath.working.expression import Expr, series
from loadpath.working.numbers import rounded
from loadpath.working.sheet import Sheet, Step
from loadpath.writeup.scales import DisplacementScale

CONTRAFLEXURE = "x of contraflexure"
SIGNS = (
    "A member's x runs from its start, and its y is a quarter turn anticlockwise from that. N is "
    "positive in tension. M is positive with tension on the −y face (sagging, for a beam drawn "
    "left to right), and V = dM/dx."
)


def write_member_equations(
    step: Step,
    forces: MemberForces,
    curve: ElasticCurve | None = None,
    scale: DisplacementScale | None = None,
) -> None:
    sheet, member = step.sheet, forces.member
    for index, (start, end, _) in enumerate(forces.m.pieces):
        origin = "" if index else f", with x from {member.start.name}"
        step.say(f"For x from {sheet.show(start)} to {sheet.show(end, LENGTH)}{origin}:")
        for symbol, action, unit in (
            ("N", forces.n, FORCE),
            ("V", forces.v, FORCE),
            ("M", forces.m, MOMENT),
        ):
            if action.largest[1] or symbol == ("N" if member.is_bar else "M"):
                step.function(symbol, piece_function(action.pieces[index], sheet.digits), unit)
        if curve and scale and not (member.is_bar or member.special.taper):
            shape = piece_function(curve.across.pieces[index], sheet.digits, scale.length_factor)
            step.function("y", shape, scale.length_unit)
    if remarks := _moment_remarks(sheet, forces.m):
        step.say(remarks)
    if curve and scale and not member.is_bar:
        at, deflection = curve.across.largest
        first, last = (
            scale.rotation(sheet, turn, f"θ at {node.name}" * bool(turn))
            for turn, node in zip(curve.rotations, member.ends, strict=True)
        )
        inside = all(at not in piece[:2] for piece in forces.m.pieces)
        place = sheet.show(at, LENGTH, "x of the largest y" * inside)
        peak = f" It is largest at x = {place}: {scale.length(sheet, deflection, 'Largest y')}."
        step.say(
            f"y is the movement along local y.{peak if deflection else ''}"
            f" The member turns by {first} at {member.start.name} and {last} at {member.end.name} "
            "(anticlockwise positive)."
        )


def piece_function(piece: Piece, digits: int, factor: float = 1) -> Expr:
    """In x from the member's start, with the digits that it takes to give the right values."""
    exact = [factor * part for part in shifted(piece.polynomial, -piece.start)]
    if first_exact(exact):
        return series(exact)
    places = (piece.start, (piece.start + piece.end) / 2, piece.end)
    values = [factor * piece.at(x) for x in places]
    tolerance = max(map(abs, values)) * 2 * 10.0 ** (1 - digits)
    for shown in range(digits, 13):
        printed = [rounded(part, shown) for part in exact]
        misses = (value_at(printed, x) - value for x, value in zip(places, values, strict=True))
        if max(map(abs, misses)) <= tolerance:
            break
    return series(exact, digits=shown)


def place_on(sheet: Sheet, member: Member, at: float, name: str = "") -> str:
    """Such as “at B in AB”, or “in AB, 2.5 m from A”."""
    for node, distance in zip(member.ends, (0, member.length), strict=True):
        if abs(at - distance) <= 1e-9 * member.length:
            return f"at {node.name} in {member.name}"
    return f"in {member.name}, {sheet.show(at, LENGTH, name)} from {member.start.name}"


def peak_sentence(sheet: Sheet, x: float, moment: float) -> str:
    place, peak = sheet.show(x, LENGTH, "x of zero shear"), sheet.show(moment, MOMENT, "Peak M")
    return f"V = 0 at x = {place}, where M peaks at {peak}."


def _moment_remarks(sheet: Sheet, moment: Curve) -> str:
    ends = {place for start, end, _ in moment.pieces for place in (start, end)}
    remarks = [peak_sentence(sheet, x, value) for x, value in moment.key_points if x not in ends]
    if changes := moment.sign_changes:
        places = " and ".join(sheet.show(x, LENGTH, CONTRAFLEXURE) for x in changes)
        remarks.append(f"M changes sign (contraflexure) at x = {places}.")
    return " ".join(remarks)


def range_of(sheet: Sheet, piece: Piece) -> str:
    return f"x from {sheet.show(piece.start)} to {sheet.show(piece.end, LENGTH)}"
