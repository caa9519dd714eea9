"""The lines of a determinate structure, segment by segment, from its free bodies."""

from bisect import bisect
from collections.abc import Callable, Sequence
from dataclasses import replace

from loadpath.calculators.bridges.deck import Direct, Stringer
from loadpath.calculators.bridges.effects import FloorBeam, Reaction
from loadpath.calculators.bridges.influence import InfluenceLine, piece_through
from loadpath.calculators.bridges.lines.travelling import (
    Line,
    Travelling,
    is_zero,
    segments_of,
    unloaded,
)
from loadpath.calculators.bridges.lines.wanted import Wanted
from loadpath.calculators.bridges.setup import Bridge
from loadpath.mechanics.loads import PointLoad
from loadpath.mechanics.member_forces import Curve, Piece
from loadpath.mechanics.polynomials import shifted, trimmed
from loadpath.mechanics.statics import Redundant, SectionForce
from loadpath.methods.determinate.assembly import Assembly, reaction_symbol
from loadpath.methods.determinate.drawing import body_figure
from loadpath.methods.determinate.free_body import Equation, Force, Move
from loadpath.methods.determinate.reactions import explain, plan
from loadpath.methods.determinate.resultants import place
from loadpath.methods.determinate.sections import route
from loadpath.methods.determinate.truss import Truss
from loadpath.problem.units import LENGTH, NUMBER
from loadpath.working.expression import Expr, Unknown, linear, settled_sum
from loadpath.working.prose import listed
from loadpath.working.sheet import Step
from loadpath.writeup.equations import piece_function, range_of

_MOST_OPEN_MOVES = 4


def write_by_statics(
    bridge: Bridge, wanted: list[Wanted], begin: Callable[[str], Step]
) -> list[Wanted]:
    """The same responses, with their lines as written. `begin` starts a step or a fold."""
    working = _Working(bridge, wanted)
    working.write_reactions(begin("Lines of the reactions"))
    lines = {
        symbol: working.write_response(begin(f"{symbol}: {one.name}"), one)
        for symbol, one in {one.symbol: one for one in wanted}.items()
    }
    found = [one._replace(line=working.as_drawn(lines[one.symbol], one.line)) for one in wanted]
    bridge.confirm((one.effect, one.line) for one in found)
    return found


class _Working(Travelling):
    def __init__(self, bridge: Bridge, wanted: list[Wanted]) -> None:
        deck, self.sheet = bridge.deck, bridge.analysis.sheet
        sections = [one.effect for one in wanted if isinstance(one.effect, SectionForce)]
        direct = [length for length in deck.lengths if isinstance(length, Direct)]
        cuts = [
            length.distance(at)
            for length in direct
            for member, at, _ in sections
            if member is length.member and 0 < at < member.length
        ]
        super().__init__(deck, segments_of(deck, cuts))
        # With a load on it, even of no size, a member pinned at both ends is not taken for a link.
        bending = [length.member for length in direct] + [s.member for s in sections]
        self._loads = [PointLoad(member, 0.0) for member in bending if not member.is_bar]
        self._truss = Truss(bridge.analysis) if deck.structure.is_truss else None
        self._assembly = self._truss.assembly if self._truss else self._taken_apart({})
        self.adopt(self._assembly)
        if self._truss:
            joints = deck.structure.nodes.values()
            self._truss.joints = [self._assembly.body([node]) for node in joints]

    def _taken_apart(self, cuts: dict[Redundant, float]) -> Assembly:
        return Assembly(self.deck.structure, self._loads, cuts)

    def as_drawn(self, line: Line, layout: InfluenceLine) -> InfluenceLine:
        """In the pieces of `layout`, which do not break at the other responses' sections."""
        middles = [(start + end) / 2 for start, end, _ in self.segments]
        pieces, noise = [], layout.curve.noise
        for piece in layout.curve.pieces:
            inside = line[bisect(middles, piece.start) : bisect(middles, piece.end)]
            pieces.append(
                piece_through(piece, (inside[0][0], inside[-1][1]), noise) if inside else piece
            )
        return replace(layout, curve=Curve(pieces, noise))

    def write_reactions(self, step: Step) -> None:
        step.say(
            f"Put a downward unit load at a level distance x from {self.deck.nodes[0].name}. "
            "Right, up and anticlockwise are positive."
        )
        if any(isinstance(length, Stringer) for length in self.deck.lengths):
            step.say(
                "A stringer shares the load between its bearings by the lever rule. A free body "
                "feels only the shares that reach its own floor beams."
            )
        reactions = list(self._assembly.reactions.values())
        self._write_moves(step, plan(self._assembly, reactions, merged=True))

    def write_response(self, step: Step, wanted: Wanted) -> Line:
        effect = wanted.effect
        if isinstance(effect, FloorBeam):
            line = self._floor_beam(step, effect)
        elif isinstance(effect, Reaction):
            line = self._reaction(step, wanted.symbol, effect)
        elif wanted.symbol in self.lines:
            step.say("This was found on the way, above.")
            line = self.lines[wanted.symbol]
        else:
            self._write_moves(step, self._section(step, wanted, effect), wanted.symbol)
            return self.lines[wanted.symbol]
        self._write_line(step, wanted.symbol, line, wanted.unit == LENGTH)
        return line

    def _floor_beam(self, step: Step, beam: FloorBeam) -> Line:
        step.say(
            "Take moments for the loaded stringer about its other bearing. The floor beam takes "
            "the load's distance from that bearing, over the distance between the two."
        )
        if any(isinstance(s, Stringer) and any(s.hung_from) for s in self.deck.lengths):
            step.say("A hung stringer passes its share to the tip of the one that carries it.")
        return [
            (length.shares(a).get(beam.node, 0.0), length.shares(b).get(beam.node, 0.0))
            if isinstance(length, Stringer)
            else (0.0, 0.0)
            for a, b, length in self.segments
        ]

    def _reaction(self, step: Step, symbol: str, reaction: Reaction) -> Line:
        parts = [
            (restraint.direction[reaction.axis], reaction_symbol(restraint))
            for restraint in self.deck.structure.restraints
            if restraint.node == reaction.node and restraint.direction[reaction.axis]
        ]
        if [name for _, name in parts] == [symbol]:
            step.say("From the reactions above:")
        elif parts:
            step.say("The support slopes, so take the component of its reaction:")
            terms = linear((share, Unknown(name)) for share, name in parts)
            step.function(symbol, terms)
        else:
            step.say("Every member is hinged there, so the support takes no moment.")

        def value(index: int, end: int) -> float:
            return settled_sum([share * self.lines[name][index][end] for share, name in parts])

        return [(value(index, 0), value(index, 1)) for index in range(len(self.segments))]

    def _section(self, step: Step, wanted: Wanted, section: SectionForce) -> list[Move]:
        member = section.member
        if self._truss:
            step.say(f"Cut {member.name}, and take each cut bar as in tension.")
            return route(self._truss, member, [self._truss.bars[member.name]], ())
        assembly = self._taken_apart({section: 0.0})
        for force in assembly.connections:
            if force.kind == "cut":
                force.symbol = f"{force.symbol[0]}‹{wanted.tag}›"
        self.adopt(assembly)
        where = "" if member.is_bar else f" at {wanted.tag}"
        step.say(f"Cut {member.name}{where}, and draw the forces there in their positive senses.")
        sought = [force for force in assembly.connections if force.symbol == wanted.symbol]
        moves = plan(assembly, sought, merged=True)
        cut = place(member, section.at)
        for equation in (equation for move in moves for equation in move.equations):
            if equation.centre == cut and not cut.name:
                equation.centre = cut._replace(name=wanted.tag)
        return moves

    def _write_moves(self, step: Step, moves: Sequence[Move], sought: str = "") -> None:
        for move in moves:
            self.solve(move)
        shown = [
            move
            for move in moves
            if any(f.symbol == sought or not is_zero(self.lines[f.symbol]) for f in move.found)
        ]
        if not (sought or self._truss):
            explain(step, shown)
        if idle := [force.symbol for move in moves if move not in shown for force in move.found]:
            step.say(f"Wherever the load stands, {' = '.join(idle)} = 0.")
        drawn = None
        for move in shown:
            bodies = list(dict.fromkeys(equation.body for equation in move.equations))
            title = listed(force.symbol for force in move.found)
            part = step
            if len(shown) > 1:
                part = step.fold(title, len(shown) > _MOST_OPEN_MOVES and move is not shown[-1])
            if len(bodies) > 1:
                part.say("No equation has just one unknown, so solve several together.")
            for body in bodies if bodies != drawn and len(bodies) <= _MOST_OPEN_MOVES else ():
                equations = [e for m in shown for e in m.equations if e.body is body]
                forces = [acting.force for acting in body.actions]
                centres = [e.centre for e in equations if e.centre]
                figure = body_figure(self.sheet, unloaded(body), forces, centres)
                figure.heading["key"] = "The unit load is not drawn, since it moves."
                part.figure(figure)
            drawn = bodies
            self._write_move(part, move)

    def _write_move(self, step: Step, move: Move) -> None:
        loads = [self.load_term(equation) for equation in move.equations]
        for equation in move.equations:
            if equation.centre and not equation.centre.name:
                point = ", ".join(map(self.sheet.show, equation.centre.point))
                step.say(f"Take moments about O′ ({point}), where the other forces' lines meet.")
            elif not equation.centre and all(equation.along):
                step.say("Resolve square to the other unknown forces.")
        for run in self.runs(loads):
            absent = all(is_zero(load[run.start : run.stop]) for load in loads)
            where = range_of(self.sheet, self._piece(loads[0], run))
            step.say(f"For {where}{', the load does not enter the equation' * absent}:")
            for equation, load in zip(move.equations, loads, strict=True):
                step.statement(equation.label, self._written(equation, move.found, load, run))
            for force in move.found:
                self._write_line(step, force.symbol, self.lines[force.symbol], force.is_moment, run)

    def _written(self, equation: Equation, found: list[Force], load: Line, run: range) -> Expr:
        """Each symbol carries its value for one place of the load, so the line can be checked."""
        start, end, _ = self.segments[run.start]

        def symbol(force: Force) -> Expr:
            first, last = self.lines[force.symbol][run.start]
            return Unknown(force.symbol, (first + last) / 2)

        factors = sorted(self.factors(equation).items(), key=lambda item: item[0] not in found)
        terms: list[tuple[float, Expr | None]] = [
            (factor, symbol(force))
            for force, factor in factors
            if force in found or not is_zero(self.lines[force.symbol])
        ]
        piece = self._piece(load, run)
        constant, slope = [*shifted(piece.polynomial, -piece.start), 0.0, 0.0][:2]
        x = Unknown("x", (start + end) / 2)
        if slope and constant:
            # As a share times an arm: the load's distance from where its term vanishes.
            root = -constant / slope
            ahead = x.value > root
            arm = linear([(1, x), (-root, None)] if ahead else [(root, None), (-1, x)])
            factor = slope if ahead else -slope
            return linear([*terms, (factor, arm)])
        return linear([*terms, (slope, x), (constant, None)])

    def _piece(self, line: Line, run: range) -> Piece:
        start, end = self.segments[run[0]].start, self.segments[run[-1]].end
        first, last = line[run[0]][0], line[run[-1]][1]
        return Piece(start, end, trimmed([first, settled_sum([last, -first]) / (end - start)]))

    def _write_line(
        self, step: Step, symbol: str, line: Line, is_moment: bool, within: range | None = None
    ) -> None:
        runs = self.runs([line], within)
        for run in runs:
            piece = self._piece(line, run)
            note = range_of(self.sheet, piece) if len(runs) > 1 or not within else ""
            equation = piece_function(piece, self.sheet.digits)
            step.function(symbol, equation, LENGTH if is_moment else NUMBER, note)
