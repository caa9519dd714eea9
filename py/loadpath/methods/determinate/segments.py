"""N(x), V(x) and M(x) by segment, each from the free body on one side of a cut."""

import math
from collections.abc import Iterator
from itertools import pairwise, zip_longest
from typing import NamedTuple

from loadpath.mechanics.loads import LineLoad, PointLoad, span_loads
from loadpath.mechanics.member_forces import ACTIONS, Action, MemberForces, Piece
from loadpath.mechanics.model import Member
from loadpath.mechanics.polynomials import Polynomial, multiplied, shifted, value_at
from loadpath.methods.determinate.assembly import Assembly, Span, cut_senses
from loadpath.methods.determinate.drawing import body_figure
from loadpath.methods.determinate.free_body import AXES, Acting, Equation, Force, FreeBody
from loadpath.methods.determinate.resultants import Resultants, clipped, place, point_actions
from loadpath.problem.units import FORCE, LENGTH, MOMENT
from loadpath.working.expression import (
    Expr,
    Term,
    Verbatim,
    linear,
    series,
    settled_sum,
    signed_sum,
)
from loadpath.working.figure import RIGHT, UP, Figure
from loadpath.working.prose import listed
from loadpath.working.sheet import Sheet, Step
from loadpath.working.values import worked
from loadpath.writeup.equations import CONTRAFLEXURE, peak_sentence, piece_function
from loadpath.writeup.figures.line_loads import add_line_loads

_MOST_OPEN_MEMBERS = 4
_MOST_DRAWN_SEGMENTS = 24
_MOST_LISTED_FORCES = 6
_X = Verbatim("x")


class Addend(NamedTuple):
    sign: float
    written: Expr
    polynomial: Polynomial


class Side:
    """All that lies beyond one end of a span: `end` is 0 for its start, and 1 for its end."""

    def __init__(self, assembly: Assembly, span: Span, end: int) -> None:
        member, size = span.member, assembly.structure.size
        self.span, self.end, self.size = span, end, size
        self.node = place(member, span.high if end else span.low)
        self.actions = [acting for acting in assembly.beyond(span, end) if acting.force.value]
        self.count = len(self.actions)
        self._sums: list[Expr] = []
        off_line = (abs(_local(member, acting)[1]) > 1e-9 * size for acting in self.actions)
        if any(off_line) or self.count > _MOST_LISTED_FORCES:
            self._gather()

    def _gather(self) -> None:
        body = FreeBody("", self.size, self.actions)
        sums = (Equation(body, along=RIGHT), Equation(body, along=UP), Equation(body, self.node))
        self._sums = [equation.written() for equation in sums]
        self.actions = [
            Acting(Force("", "cut", True, total.value, bool(axis[2])), self.node, axis)
            for total, axis in zip(self._sums, AXES, strict=True)
            if total.value
        ]

    def write(self, step: Step) -> None:
        if not self._sums:
            return
        name = self.node.name or "the cut"
        step.say(f"Bring all that acts beyond {name} to {name} (right, up, anticlockwise):")
        for symbol, total in zip(("P‹x›", "P‹y›", "C"), self._sums, strict=True):
            step.equation(symbol, total, MOMENT if symbol == "C" else FORCE)
        self._sums = []


class Cut:
    """The free body between a `side` and a cut anywhere from `low` to `high`."""

    def __init__(self, assembly: Assembly, side: Side, low: float, high: float) -> None:
        self.side, self.member, self.low, self.high = side, side.span.member, low, high
        self.sense = -1 if side.end else 1
        self.points = list(side.actions)
        self.passed: list[LineLoad] = []
        self.through: list[LineLoad] = []
        for load in assembly.spans[side.span]:
            start, end = (load.at, load.at) if isinstance(load, PointLoad) else load.over
            if start >= high if side.end else end <= low:
                if isinstance(load, PointLoad):
                    self.points += point_actions(load)
                else:
                    self.passed.append(load)
            elif isinstance(load, LineLoad) and start <= low and high <= end:
                self.through.append(load)
        self.effort = len(self.points + self.passed + self.through) + side.count / 2

    def addends(self, action: Action) -> Iterator[Addend]:
        member, sense = self.member, self.sense
        lumps = [acting for load in self.passed for acting in Resultants().of(load)]
        for acting in self.points + lumps:
            (x, y, turning), value = acting.direction, acting.force.value
            along, across = member.to_local(x, y)
            share = {"n": -sense * along, "v": sense * across, "m": across - sense * turning}[
                action
            ]
            power = int(action == "m" and not turning)
            yield from self._addend(value, share, _local(member, acting)[0], power)
        for load in self.through:
            along, across = member.to_local(*load.per_length)
            share = {"n": -sense * along, "v": sense * across, "m": across}[action]
            (start, end), near = load.over, self.side.end
            slope = settled_sum([load.w[1 - near], -load.w[near], 4 * load.bulge]) / (end - start)
            curve = -8 * load.bulge / (end - start) ** 2
            for power, w in enumerate((load.w[near], slope, curve), 1 + (action == "m")):
                yield from self._addend(w, share, load.over[near], power)

    def _addend(self, value: float, share: float, at: float, power: int) -> Iterator[Addend]:
        """value × share × arm^power / power!, with the arm from `at` to the cut."""
        if not value or abs(share) < 1e-12:
            return
        at = at if abs(at) > 1e-9 * self.side.size else 0.0
        written = linear([(abs(share), Term("", abs(value)))])
        polynomial = [value * share / math.factorial(power)]
        if power:
            arm = linear([(1, _X), (-at, None)] if self.sense > 0 else [(at, None), (-1, _X)])
            written *= arm**power if power > 1 else arm
        if power > 1:
            written /= math.factorial(power)
        for _ in range(power):
            polynomial = multiplied(polynomial, [-self.sense * at, self.sense])
        yield Addend(value * share, written, polynomial)

    def polynomial(self, action: Action) -> list[float]:
        terms = zip_longest(*(a.polynomial for a in self.addends(action)), fillvalue=0.0)
        return [settled_sum(list(alike)) for alike in terms]

    def write(self, step: Step, drawn: bool) -> None:
        sheet, side = step.sheet, self.side
        kept = self.member.ends[side.end].name
        step.heading(f"x from {sheet.show(self.low)} to {sheet.show(self.high, LENGTH)}")
        side.write(step)
        if drawn:
            step.figure(self._figure(sheet, kept))
        else:
            step.say(f"Keep the side towards {kept}.")
        for action in ACTIONS:
            addends, polynomial = list(self.addends(action)), self.polynomial(action)
            if not addends and action == "n":
                continue
            piece = Piece(self.low, self.high, shifted(polynomial, self.low))
            result = piece_function(piece, sheet.digits)
            ends = " to ".join(sheet.show(worked(piece.at(x))) for x in (self.low, self.high))
            note = f"from {ends}" if any(polynomial[1:]) else ""
            written = signed_sum((a.sign, a.written) for a in addends)
            step.function(action.upper(), result, MOMENT if action == "m" else FORCE, note, written)

    def _figure(self, sheet: Sheet, kept: str) -> Figure:
        member, side = self.member, self.side
        at = self.low + (0.3 if side.end else 0.7) * (self.high - self.low)
        cut, inner = (
            place(member, at),
            [Force(action.upper(), "cut", is_moment=action == "m") for action in ACTIONS],
        )
        faces = [Acting(f, cut, sense) for f, sense in zip(inner, cut_senses(member), strict=True)]
        faces = [face.reversed() if side.end else face for face in faces]
        if not any(self.addends("n")):
            del faces[0]
        places = [side.node, *(acting.at for acting in self.points)]
        far = max(places, key=lambda node: math.dist(node.point, cut.point))
        body = FreeBody(
            f"Cut in {member.name}, keeping the side towards {kept}",
            side.size,
            self.points + faces,
            [node for node in places if node.name],
            [(far.point, cut.point, False)],
        )
        figure = body_figure(sheet, body, measured=False)
        figure.arrange(None, 230)
        reach = (at, member.length) if side.end else (0.0, at)
        parts = [part for load in self.through if (part := clipped(load, *reach))]
        add_line_loads(figure, sheet, self.passed + parts)
        # A varying load has no one value at a cut that may be anywhere.
        varying = [part for part in parts if part.w[0] != part.w[1] or part.bulge]
        for strip in figure.items:
            if strip["type"] == "spread" and len(strip["texts"]) > 1 and varying:
                strip["texts"] = [strip["texts"][0], strip["texts"][-1]]
                gaps = [math.dist(strip[end], cut.point) for end in ("from", "to")]
                plain = len(varying) == 1 and not varying[0].direction.endswith("projected")
                if min(gaps) < 1e-9 * side.size or not plain:
                    text = _intensity_text(sheet, varying[0], at) if plain else ""
                    strip["texts"][gaps[1] < gaps[0]] = text
        if not (member.cos and member.sin):
            ends = sorted([member.ends[side.end].point, cut.point])
            text = f"{sheet.show(member.length)} − x" if side.end else "x"
            figure.dimension(ends[0], ends[1], "below" if member.cos else "right", text)
        return figure


def _intensity_text(sheet: Sheet, load: LineLoad, at: float) -> str:
    sign = math.copysign(1, load.intensity(at))
    line = [sign * part for part in load.polynomial(0.0)]
    return f"w = {sheet.hold(series(line))}"


def write_segments(step: Step, assembly: Assembly) -> dict[str, MemberForces]:
    """Every reaction and connecting force must be known."""
    step.say(
        "Cut each segment at x, and balance the side that has fewer forces. N, V and M are drawn "
        "positive: tension, and sagging in a member that runs left to right."
    )
    on_member, found = span_loads(assembly.loads), {}
    forces = [a.force for actions in assembly.actions.values() for a in actions]
    lever = assembly.structure.size
    noise = 1e-10 * max((abs(f.value) / (lever if f.is_moment else 1) for f in forces), default=0)
    drawn = written = 0
    for name, member in assembly.structure.members.items():
        if link := assembly.links.get(member):
            found[name] = MemberForces(member, [], (link.value, 0.0, 0.0), noise)
            continue
        spans = [span for span in assembly.spans if span.member is member]
        outside = Cut(assembly, Side(assembly, spans[0], 0), -1.0, 0.0)
        n, v, m = (value_at(outside.polynomial(action), 0) for action in ACTIONS)
        first = (n * (abs(n) > noise), v * (abs(v) > noise), m * (abs(m) > noise * lever))
        n, v, m = (part + 0.0 for part in first)
        found[name] = MemberForces(member, on_member.get(name, []), (n, v, m), noise)
        title = f"Member {name}, x from {member.start.name}"
        part = step.fold(title, written >= _MOST_OPEN_MEMBERS)
        written += 1
        for span in spans:
            sides = [Side(assembly, span, end) for end in (0, 1)]
            stops = {x for piece in found[name].m.pieces for x in piece[:2]} | {span.low, span.high}
            for low, high in pairwise(sorted(x for x in stops if span.low <= x <= span.high)):
                cuts = [Cut(assembly, side, low, high) for side in sides]
                cuts[cuts[1].effort < cuts[0].effort - 1].write(part, drawn < _MOST_DRAWN_SEGMENTS)
                drawn += 1
        _write_turning_points(part, found[name])
    return found


def _write_turning_points(step: Step, forces: MemberForces) -> None:
    show, ends = step.sheet.show, {x for piece in forces.m.pieces for x in piece[:2]}
    for x, moment in forces.m.key_points:
        if x not in ends:
            step.say(peak_sentence(step.sheet, x, moment))
    if changes := forces.m.sign_changes:
        step.say(
            f"M changes sign at x = {listed(show(x, LENGTH, CONTRAFLEXURE) for x in changes)}."
        )


def _local(member: Member, acting: Acting) -> tuple[float, float]:
    return member.to_local(acting.at.x - member.start.x, acting.at.y - member.start.y)
