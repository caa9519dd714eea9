"""The slope-deflection method."""

from loadpath.mechanics.constraints import CONSTANT, Row, combined
from loadpath.mechanics.model import Member, Restraint
from loadpath.mechanics.response import Response
from loadpath.methods.displacement import sway as sways
from loadpath.methods.displacement.closing import conclude, respond
from loadpath.methods.displacement.halves import work_by_halves
from loadpath.methods.displacement.held import (
    write_constants,
    write_fixed_end_moments,
    write_imposed,
    write_known,
)
from loadpath.methods.displacement.model import (
    End,
    Model,
    along,
    objection,
    solve_equations,
)
from loadpath.problem.units import FORCE, LENGTH, MOMENT
from loadpath.working.expression import Expr, Term, Unknown, linear, signed_sum, total
from loadpath.working.prose import counted, listed
from loadpath.working.sheet import Step
from loadpath.working.values import worked
from loadpath.writeup.analysis import Analysis

__all__ = ["objection", "work"]

_MOST_OPEN = 5


class _System:
    """Every quantity as a `Row` in the unknowns: the joints' rotations, then the sways."""

    def __init__(self, model: Model, names: list[str]) -> None:
        self.model = model
        self.swaying = dict(enumerate(model.sways, len(model.joints)))
        self.turns: dict[End, Row] = {end: {CONSTANT: end.turn} for end in model.ends}
        self.turns |= {end: {i: 1.0} for i, joint in enumerate(model.joints) for end in joint.ends}
        self.chords = {member: self._chord(member) for member in model.core.members.values()}
        self.moments = {end: self._moment(end) for end in model.ends}
        self.springs: dict[Restraint, Row] = {
            spring: {
                i: -(spring.stiffness or 0.0) * along(spring, sway.shift)
                for i, sway in self.swaying.items()
            }
            | {CONSTANT: force}
            for spring, force in model.spring_forces(model.imposed).items()
        }
        self.equations = [
            combined([(-joint.couple, {CONSTANT: 1}), *((1, self.moments[e]) for e in joint.ends)])
            for joint in model.joints
        ]
        for sway in model.sways:
            parts = [(sways.load_work(model, sway).value, {CONSTANT: 1.0})]
            parts += [(along(spring, sway.shift), row) for spring, row in self.springs.items()]
            parts += [
                (model.drift(end.member, sway.shift) / end.member.length, row)
                for end, row in self.moments.items()
                if end.member
            ]
            self.equations.append(combined(parts))
        self.values = [*map(worked, solve_equations(self.equations))]
        self.unknowns = [Unknown(*pair) for pair in zip(names, self.values, strict=True)]

    def _chord(self, member: Member) -> Row:
        shifts = {i: sway.shift for i, sway in self.swaying.items()}
        shifts[CONSTANT] = self.model.imposed
        chord = {i: self.model.drift(member, shift) / member.length for i, shift in shifts.items()}
        return chord | {CONSTANT: worked(chord[CONSTANT])}

    def _moment(self, end: End) -> Row:
        if end.known is not None:
            return {CONSTANT: end.known}
        k, carries = end.stiffness, self.model.carries(end)
        parts = [(k, self.turns[end]), (end.fixed, {CONSTANT: 1.0})]
        if carries:
            parts.append((k * end.carry, self.turns[self.model.far[end]]))
        if end.member:
            parts.append((-k * (1 + end.carry * carries), self.chords[end.member]))
        else:
            parts.append((-k, {CONSTANT: end.turn}))
        return combined(parts)

    def written(self, row: Row, solved: bool = False) -> Expr:
        """With the unknowns as symbols, or once `solved` as numbers."""
        symbols = [Term("", value) for value in self.values] if solved else self.unknowns
        terms: list[tuple[float, Expr | None]] = [
            (row[i], symbol) for i, symbol in enumerate(symbols) if i in row
        ]
        return linear([*terms, (row.get(CONSTANT, 0.0), None)])

    def angle(self, row: Row) -> Expr | None:
        return self.written(row) if any(row.values()) else None

    def named(self, symbol: str, row: Row) -> Unknown:
        return Unknown(symbol, self.written(row).value)


def work(analysis: Analysis) -> Response:
    model = Model(analysis)
    response = work_by_halves(model, _solve) or _solve(model)
    conclude(model, response)
    return response


def _solve(model: Model) -> Response:
    names = _write_unknowns(model)
    write_constants(model)
    write_imposed(model)
    if model.elastic:
        write_fixed_end_moments(model)
    system = _System(model, names)
    if model.elastic:
        _write_members(system)
    if names:
        _write_equilibrium(system)
        _write_solution(system)
    moments = {end: system.written(row).value for end, row in system.moments.items()}
    if names and model.elastic:
        step = model.sheet.step("End moments")
        step.say("Put these values back into the member equations.")
        for end in model.elastic:
            step.equation(end.symbol, system.written(system.moments[end], solved=True), MOMENT)
    turns = {end: system.values[i] for i, joint in enumerate(model.joints) for end in joint.ends}
    largest = max((abs(row.get(CONSTANT, 0.0)) for row in system.moments.values()), default=0.0)
    return respond(model, moments, turns, system.values[len(model.joints) :], largest)


def _write_unknowns(model: Model) -> list[str]:
    step, over = model.sheet.step("Unknowns"), model.scale.over
    write_known(step, model)
    turns = [f"θ‹{joint.name}›" for joint in model.joints]
    shifts = [f"Δ{sways.number(model, index)}" for index in range(len(model.sways))]
    if not (turns or shifts):
        step.say("No rotation or sway is left to find.")
        step.outcome = "None"
        return []
    parts = turns + [
        f"the sway {name} ({sways.direction(sway)})"
        for name, sway in zip(shifts, model.sways, strict=True)
    ]
    step.say(
        f"To find: {listed(parts, most=40)}."
        + ("" if shifts else " There is no sway.")
        + (f" {over} is not given, so each is found times {over}." if over else "")
    )
    step.outcome = listed(turns + shifts, most=6)
    for index in range(len(shifts)):
        part = step.fold(f"Sway {index + 1}", shut=index > 1) if len(shifts) > 1 else step
        part.figure(sways.sway_figure(model, index))
    return [over + name for name in turns + shifts]


def _write_members(system: _System) -> None:
    model = system.model
    step = model.sheet.step("Slope-deflection equations")
    kinds = {model.carries(e) for e in model.elastic if e.member and not e.member.is_irregular}
    step.say("N is the near end, F the far end, and ψ the turn of the chord.")
    if True in kinds:
        step.say("M‹N› = (2EI/L)(2θ‹N› + θ‹F› − 3ψ) + FEM‹N›")
    if False in kinds:
        step.say("With the far end pinned, M‹N› = (3EI/L)(θ‹N› − ψ) + FEM′‹N›")
    if any(end.member and end.member.is_irregular for end in model.elastic):
        step.say(
            "With a member's own constants, M‹N› = k(θ‹N› + Cθ‹F› − (1 + C)ψ) + FEM‹N›. If its far "
            "end is pinned, put k = 1/f for the near end, and C = 0."
        )
    if over := model.scale.over:
        step.say(f"The common {over} goes with each unknown, leaving the member's multiple of it.")
    bending = [m for m, pair in model.pairs.items() if any(end.known is None for end in pair)]
    step.outcome = f"One each for {listed((end.symbol for end in model.elastic), most=4)}"
    for count, member in enumerate(bending):
        part = step.fold(f"Member {member.name}", shut=count >= _MOST_OPEN)
        chord = system.angle(system.chords[member])
        if chord:
            part.statement("", Unknown(f"{model.scale.over}ψ", chord.value), chord)
        for end in model.pairs[member]:
            if end.known is None:
                near, far = (system.angle(system.turns[at]) for at in (end, model.far[end]))
                turned = model.bending(end, near, far, chord)
                moment = system.named(end.symbol, system.moments[end])
                if near or far or chord:
                    part.statement("", moment, total([turned, *filter(None, [end.fixed])]))
                part.statement("", moment, system.written(system.moments[end]))
    for coil in model.coils.values():
        row = system.moments[coil]
        label = f"Spring at {coil.node.name}"
        step.statement(label, system.named(coil.symbol, row), system.written(row))


def _write_equilibrium(system: _System) -> None:
    model = system.model
    step = model.sheet.step("Equilibrium equations")
    moments: dict[End, Expr] = {
        end: Term("", end.known) if end.known else system.named(end.symbol, row)
        for end, row in system.moments.items()
        if end.known != 0
    }
    step.outcome = f"{counted(len(system.unknowns), 'equation')}, one for each unknown"
    if model.joints:
        step.say("At each joint, the end moments add up to the couple applied there.")
    for index, joint in enumerate(model.joints):
        acting = total(moments[end] for end in joint.ends if end in moments)
        step.statement(f"Joint {joint.name}", acting, joint.couple)
        _write_simplified(step, system, index)
    if model.sways:
        step.say(sways.explanation(model))
    springs = {}
    for spring, row in system.springs.items():
        if any(along(spring, sway.shift) for sway in model.sways):
            springs[spring] = system.named(sways.spring_symbol(spring), row)
            step.statement("Spring force", springs[spring], system.written(row))
    for index, sway in enumerate(model.sways):
        loads = sways.write_load_work(step, model, index).value
        terms = [*sways.work_terms(model, sway, moments, springs), (loads, Term("", abs(loads)))]
        step.statement(f"Sway {index + 1}" if len(model.sways) > 1 else "Sway", signed_sum(terms))
        _write_simplified(step, system, len(model.joints) + index)


def _write_simplified(step: Step, system: _System, index: int) -> None:
    row = system.equations[index]
    left = system.written(row | {CONSTANT: 0.0})
    unit = MOMENT if index < len(system.model.joints) else FORCE
    step.statement(f"({index + 1})", left, -row.get(CONSTANT, 0.0), unit)


def _write_solution(system: _System) -> None:
    model, scale, count = system.model, system.model.scale, len(system.unknowns)
    step = model.sheet.step("Solution", gives="displacements")
    step.say(f"Solve equations (1) to ({count}) together." if count > 1 else "From equation (1):")
    for index, unknown in enumerate(system.unknowns):
        turning = index < len(model.joints)
        unit = scale.rotation_unit if turning else scale.length_unit
        if not (turning or scale.over):
            unit = model.sheet.units.label(LENGTH)
        step.equation(unknown.text, Term("", unknown.value), unit.removesuffix(f"/{scale.over}"))
