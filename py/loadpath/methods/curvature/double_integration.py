"""Double integration of one Macaulay expression for the whole beam."""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from math import comb

from loadpath.mechanics.constraints import CONSTANT, Row, combined
from loadpath.mechanics.loads import LineLoad, NodeLoad, PointLoad
from loadpath.mechanics.response import Response
from loadpath.methods.curvature.beam import Beam, Hold, Place, objection
from loadpath.methods.curvature.conditions import (
    COUPLE,
    DEFLECTION,
    FORCE,
    SLOPE,
    Condition,
    Unknowns,
    movement_at,
    unit_of,
)
from loadpath.methods.curvature.forces import Forces
from loadpath.methods.curvature.solution import (
    conclude,
    support_movements,
    symbol_of,
    wanted_place,
    write_conventions,
)
from loadpath.problem.units import LENGTH
from loadpath.working.expression import Expr, Term, Verbatim, linear, signed_sum
from loadpath.working.sheet import Step
from loadpath.working.values import worked
from loadpath.writeup.analysis import Analysis

__all__ = ["objection", "work"]

# A coefficient times ⟨x − a⟩ to a power.
Bracket = tuple[Place, int, Row]


def work(analysis: Analysis) -> Response:
    beam = Beam(analysis)
    wanted, place = wanted_place(beam)
    sheet, forces, unknowns = beam.sheet, Forces(beam), Unknowns(beam, over=False)
    response = None if forces.redundants else forces.write(sheet.step("Reactions"), {})
    reactions = {
        hold: {CONSTANT: hold.reaction(response)}
        if response
        else unknowns.add(hold.symbol, COUPLE if hold.turns else FORCE)
        for hold in beam.holds
    }
    moment = list(_moment(beam, reactions))
    step = sheet.step("The moment equation")
    write_conventions(step, beam)
    curve = Integrated(beam, unknowns, moment)
    curve.write_moment(step, known=bool(response))
    curve.write_integrals(sheet.step("Integrate twice"))

    step = sheet.step("Boundary conditions")
    conditions: list[Condition] = []
    if response:
        support_movements(step, beam, response)
    else:
        step.say("Equilibrium and the supports give one equation for each unknown.")
        conditions += _equilibrium(beam, moment)
    conditions += [curve.condition(h, movement_at(beam, h, reactions[h])) for h in beam.holds]
    unknowns.solve(step, conditions)
    if not response:
        found = {hold: unknowns.value(reactions[hold]) for hold in forces.redundants}
        response = forces.write(sheet.step("Reactions"), found)
    curve.settle(step, response)
    return conclude(beam, curve, response, wanted, place)


def _moment(beam: Beam, reactions: Mapping[Hold, Row]) -> Iterator[Bracket]:
    """The moment at x of all that lies to its left."""
    for hold, row in reactions.items():
        yield hold.place, int(not hold.turns), combined([(-1 if hold.turns else 1, row)])
    for load in beam.analysis.loads:
        if isinstance(load, NodeLoad | PointLoad):
            on_node = isinstance(load, NodeLoad)
            place = (
                beam.place(load.node)
                if isinstance(load, NodeLoad)
                else beam.along(load.member, load.at)
            )
            yield place, 1, {CONSTANT: load.fy}
            # A couple on a pin goes straight into its support.
            if not (on_node and place.name in beam.structure.pins):
                yield place, 0, {CONSTANT: -load.m}
        elif isinstance(load, LineLoad):
            (start, first), (end, last) = sorted(
                (beam.along(load.member, at), w * load.per_length[1])
                for at, w in zip(load.over, load.w, strict=True)
            )
            rate = (last - first) / (load.over[1] - load.over[0])
            swell, length = 4 * load.bulge * load.per_length[1], load.over[1] - load.over[0]
            for place, w, sign in ((start, first, 1), (end, last, -1)):
                yield place, 2, {CONSTANT: sign * w / 2}
                yield place, 3, {CONSTANT: (sign * rate + swell / length) / 6}
                if swell:
                    yield place, 4, {CONSTANT: -sign * swell / length**2 / 12}


def _equilibrium(beam: Beam, moment: list[Bracket]) -> Iterator[Condition]:
    shear = combined((n * (beam.length - a.x) ** (n - 1), row) for a, n, row in moment if n)
    yield Condition("ΣF‹y›", shear, {})
    for hinge in beam.hinges:
        yield Condition(f"M at the hinge {hinge.name}", _at(moment, hinge), {})
    whole = combined(((beam.length - a.x) ** n, row) for a, n, row in moment)
    yield Condition(f"ΣM‹{beam.right.name}› ↻", whole, {})


def _acts(bracket: Bracket, place: Place) -> bool:
    start, power, _ = bracket
    return start.x < place.x or (not power and start[:2] < place[:2])


def _at(brackets: list[Bracket], place: Place) -> Row:
    return combined(((place.x - b[0].x) ** b[1], b[2]) for b in brackets if _acts(b, place))


def _gathered(beam: Beam, brackets: list[Bracket]) -> list[Bracket]:
    """Like terms together, without those that start at the right end and so never act."""
    like: dict[tuple[float, int], list[tuple[float, Row]]] = {}
    for start, power, row in brackets:
        like.setdefault((start.x, power), []).append((1, {i: c for i, c in row.items() if c}))
    return [
        (Place(x, -1, ""), power, row)
        for (x, power), rows in sorted(like.items())
        if x < beam.length and (row := combined(rows))
    ]


def _over_rigidity(beam: Beam, moment: list[Bracket]) -> list[Bracket]:
    """At each step in EI, the terms so far start again, times the change in 1/EI."""
    places = [beam.place(node) for node in beam.nodes]
    shares = [0.0, *(beam.ei / member.ei for member in beam.members)]
    brackets = []
    for place, (before, after) in zip(places, pairwise(shares), strict=False):
        for start, n, row in moment if after != before else ():
            if start.x >= place.x:
                brackets.append((start, n, combined([(after - before, row)])))
                continue
            for k in range(n + 1):
                factor = (after - before) * comb(n, k) * (place.x - start.x) ** (n - k)
                brackets.append((place, k, combined([(factor, row)])))
    return _gathered(beam, brackets)


def _integral(brackets: list[Bracket]) -> list[Bracket]:
    return [(start, n + 1, combined([(1 / (n + 1), row)])) for start, n, row in brackets]


class Integrated:
    slope_rule = "Expand the brackets that act there, and set the slope to zero"

    def __init__(self, beam: Beam, unknowns: Unknowns, moment: list[Bracket]) -> None:
        self.beam, self.unknowns = beam, unknowns
        self._moment = _gathered(beam, moment)
        self._bending = _over_rigidity(beam, self._moment)
        origin = Place(0.0, -1, "")
        self._slope = [*_integral(self._bending), (origin, 0, unknowns.add("C‹1›", SLOPE))]
        constant = unknowns.add("C‹2›", DEFLECTION)
        self._slope += [(h, 0, unknowns.add(f"K‹{h.name}›", SLOPE)) for h in beam.hinges]
        self._deflection = [*_integral(self._slope), (origin, 0, constant)]

    def write_moment(self, step: Step, known: bool) -> None:
        step.say(
            "Take moments of all that lies left of x."
            + " The reactions are unknowns, upward and anticlockwise positive." * (not known)
        )
        self._write_function(step, "M", self._moment, COUPLE)
        if any(start.x for start, _, _ in self._bending + self._moment) or self.beam.hinges:
            text = "A bracket ⟨x − a⟩ is zero until x passes a, and is integrated whole."
            if any(start.x and power > 1 for start, power, _ in self._moment):
                text += " A spread load runs on to the end; where it stops, its opposite is added."
            step.say(text)

    def write_integrals(self, step: Step) -> None:
        if len({member.ei for member in self.beam.members}) > 1:
            step.say(
                "Divide M by each length’s multiple of EI. At a step, the terms so far are written "
                "in powers of ⟨x − a⟩ and added again, times the change in 1/multiple."
            )
        self._write_function(step, "EIy″", self._bending, COUPLE)
        if self.beam.hinges:
            step.say("The slope jumps at a hinge. K is EI times that jump.")
        self._write_function(step, "EIθ", self._slope, SLOPE)
        self._write_function(step, "EIy", self._deflection, DEFLECTION)

    def condition(self, hold: Hold, movement: Row) -> Condition:
        brackets, place = self._slope if hold.turns else self._deflection, hold.place
        known = []
        for bracket in brackets:
            start, power, row = bracket
            if CONSTANT in row and _acts(bracket, place):
                # A high power magnifies the rounding of its base.
                arm = Term("", place.x - start.x, self.beam.sheet.digits + 1)
                known.append((row[CONSTANT], abs(worked(row[CONSTANT])) * _power(arm, power)))
        label = f"EI{symbol_of(place, hold.turns)}, x = {self.beam.sheet.show(place.x, LENGTH)}"
        return Condition(label, _at(brackets, place), movement, known)

    def settle(self, step: Step, response: Response) -> None:
        """Put the values of the unknowns into the equations."""
        self.curvature = self.beam.curvature(response)
        self._slope, self._deflection = (
            [(a, n, {CONSTANT: c}) for a, n, row in brackets if (c := self.unknowns.value(row))]
            for brackets in (self._slope, self._deflection)
        )
        step.heading("The elastic curve")
        self._write_function(step, "EIθ", self._slope, SLOPE)
        self._write_function(step, "EIy", self._deflection, DEFLECTION)

    def movement(self, place: Place, turns: bool) -> float:
        return self._substituted(place, turns).value

    def write(self, step: Step, place: Place, turns: bool) -> float:
        symbol, value = symbol_of(place, turns), self._substituted(place, turns)
        if self.beam.analysis.scale.over == "EI":
            return step.equation(symbol, value, unit_of(self.beam, turns, over=True)).value
        return step.equation(f"EI{symbol}", value, unit_of(self.beam, turns)).value

    def _substituted(self, place: Place, turns: bool) -> Expr:
        acting = [b for b in (self._slope if turns else self._deflection) if _acts(b, place)]
        return linear(
            (worked(row[CONSTANT]), _power(Term("", place.x - start.x), power) if power else None)
            for start, power, row in acting
        )

    def _write_function(self, step: Step, symbol: str, brackets: list[Bracket], kind: int) -> None:
        terms = []
        for start, power, row in brackets:
            sign = next(iter(row.values())) if len(row) == 1 else 1.0
            term = self.unknowns.written(combined([(1 if sign > 0 else -1, row)]))
            if start.x:
                bracket = Verbatim(f"⟨x − {step.sheet.show(start.x)}⟩")
                term *= _power(bracket, power)
            elif power:
                term *= _power(Verbatim("x"), power)
            terms.append((sign, term))
        step.function(symbol, signed_sum(terms), unit_of(self.beam, kind))


def _power(base: Expr, power: int) -> Expr:
    return base if power == 1 else base**power
