"""Moment distribution, with a correction for each sway."""

import math
from functools import cached_property, lru_cache

from loadpath.mechanics.constraints import CONSTANT
from loadpath.mechanics.model import Member
from loadpath.mechanics.response import Response
from loadpath.methods.displacement import sway as sways
from loadpath.methods.displacement.closing import conclude, respond
from loadpath.methods.displacement.distribution import (
    CONVERGED,
    MOST_CYCLES,
    Distribution,
    Rule,
    distribution_factors,
    end_table,
)
from loadpath.methods.displacement.halves import work_by_halves
from loadpath.methods.displacement.held import (
    write_constants,
    write_held_moments,
    write_known,
)
from loadpath.methods.displacement.model import (
    End,
    Model,
    Moments,
    solve_equations,
)
from loadpath.methods.displacement.model import objection as displacement_objection
from loadpath.methods.options import CYCLES, TOLERANCE
from loadpath.problem.exact import has_letters
from loadpath.problem.units import FORCE, MOMENT
from loadpath.working.expression import Expr, Term, Unknown, linear, settled_sum, signed_sum, total
from loadpath.working.prose import counted, listed
from loadpath.working.sheet import Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.writeup.analysis import Analysis

# By default each final moment settles to this share of itself. One under a hundredth of the
# largest is judged as if it were that big.
_SETTLED = 1e-3
# A small shear or reaction is a difference of large moments, so each is also judged by itself.
_FORCES_SETTLED = 4e-3


# Every stopping rule that is tried needs the same two.
@lru_cache(maxsize=1)
def _load_works(model: Model) -> list[float]:
    return [sways.load_work(model, sway).value for sway in model.sways]


@lru_cache(maxsize=1)
def _unit_sway_moments(model: Model) -> list[Moments]:
    return [
        {end: moment.value for end, moment in _sway_moments(model, index, 1).items()}
        for index in range(len(model.sways))
    ]


class _Solution:
    """The held structure's distribution, then one for each sway, and the sum of them all."""

    def __init__(self, model: Model, fixed: Moments, rule: Rule) -> None:
        self.model, self.rule = model, rule
        self.tables = [Distribution(model, fixed, rule, loaded=True)]
        self.springs = [model.spring_forces(model.imposed)]
        self.works = _load_works(model)
        self.sizes: list[float] = []
        self.factors: list[float] = []
        count = range(len(model.sways))
        held = [self.restraint(0, index).value for index in count]
        if any(held):
            for index in count:
                self._add_sway(index, max(map(abs, held)) * model.structure.size)
            self.factors = solve_equations(
                [
                    {j: self.restraint(j + 1, i).value for j in count} | {CONSTANT: held[i]}
                    for i in count
                ]
            )
        self.parts = list(zip([1.0, *self.factors], self.tables, strict=True))
        self.moments = {
            end: settled_sum([factor * table.moments[end] for factor, table in self.parts])
            for end in model.ends
        }

    def _add_sway(self, index: int, likely: float) -> None:
        """Its size makes the largest fixed-end moment a round number."""
        model = self.model
        unit = _unit_sway_moments(model)[index]
        round_number = 100 * 1000.0 ** max(0, round(math.log10(likely / 100) / 3))
        round_number = 100 if model.sheet.letters else round_number
        size = round_number / max(map(abs, unit.values())) if unit else 1.0
        self.sizes.append(size)
        fixed = {end: size * moment for end, moment in unit.items()}
        self.tables.append(Distribution(model, fixed, self.rule, loaded=False))
        forces = model.spring_forces(model.sways[index].shift, settled=False)
        self.springs.append({spring: size * force for spring, force in forces.items()})

    def terms(self, case: int) -> dict[End, Term]:
        return {end: Term(end.symbol, m) for end, m in self.tables[case].moments.items() if m}

    def restraint(self, case: int, index: int, shears: dict[Member, Term] | None = None) -> Expr:
        """The force that holds a sway, in the held structure (case 0) or in an arbitrary sway."""
        springs = {
            spring: Term(sways.spring_symbol(spring), force)
            for spring, force in self.springs[case].items()
            if force
        }
        terms = sways.work_terms(
            self.model, self.model.sways[index], self.terms(case), springs, shears
        )
        if not case and self.works[index]:
            terms.append((1, Term(f"W{sways.number(self.model, index)}", self.works[index])))
        return signed_sum((-sign, term) for sign, term in terms)

    @cached_property
    def response(self) -> Response:
        turns = {
            end: settled_sum([factor * table.turns[end] for factor, table in self.parts])
            for end in self.tables[0].turns
        }
        sizes = [factor * size for factor, size in zip(self.factors, self.sizes, strict=True)]
        largest = max(abs(factor) * table.largest for factor, table in self.parts)
        sizes = sizes or [0.0] * len(self.model.sways)
        return respond(self.model, self.moments, turns, sizes, largest)


def objection(analysis: Analysis) -> str | None:
    if (reason := displacement_objection(analysis)) or not analysis.sheet.letters:
        return reason
    model = Model(analysis)
    if any(
        map(
            has_letters,
            [*distribution_factors(model).values(), *(end.carry for end in model.elastic)],
        )
    ):
        return "The distribution factors have letters in them, so the table would never settle."
    return None


def work(analysis: Analysis) -> Response:
    model = Model(analysis)
    if by_halves := work_by_halves(model, lambda half: _distribute(half)[0]):
        response, limit = by_halves, model.rigid.exact
    else:
        response, limit = _distribute(model)
    conclude(model, response, limit, "cycles" if analysis.given.get(CYCLES) else "tolerance")
    return _write_exact(model, response) if analysis.sheet.letters else response


def _distribute(model: Model) -> tuple[Response, Response]:
    """Where the cycles stop, and where endless ones would."""
    analysis, sheet = model.given, model.sheet
    step = sheet.step("Signs and known moments")
    write_known(step, model)
    step.outcome = f"{model.turning.word.capitalize()} is positive"
    write_constants(model)
    _write_factors(model)
    fixed = write_held_moments(model)

    converged = _Solution(model, fixed, Rule(CONVERGED))
    limit = converged.response
    tolerance, cycles = analysis.given.get(TOLERANCE), analysis.given.get(CYCLES)
    if tolerance or cycles:
        solution = _Solution(model, fixed, Rule(tolerance or CONVERGED, cycles or MOST_CYCLES))
    else:
        solution = _settled(model, fixed, converged.moments, limit)
    _write_held(solution, cycles)
    if solution.factors:
        _write_sways(solution)
        _write_correction(solution)
    return solution.response, limit


def _write_exact(model: Model, distributed: Response) -> Response:
    """In letters, the answer is the fraction that the decimals come near."""
    model.sheet.converges, exact = True, model.rigid.exact
    step = model.sheet.step("The exact moments")
    step.say("More cycles would lead to these. They come from the stiffness method.")
    rows: list[list[Cell]] = [
        [
            end.symbol,
            *(
                model.turning.sign * each.members[member.name].end_force(side)[2]
                for each in (distributed, exact)
            ),
        ]
        for end in model.ends
        if (member := end.member)
        for side in [member.ends.index(end.node)]
    ]
    columns = [Column("End"), Column("Distribution", MOMENT, "given"), Column("Exact", MOMENT)]
    step.table(Table("End moments", columns, rows))
    return exact


def _settled(model: Model, fixed: Moments, moments: Moments, limit: Response) -> _Solution:
    """By the loosest rule under which more cycles would hardly change any moment or force."""
    floor, forces = max(map(abs, moments.values()), default=0.0) / 100, _forces(limit)
    noise = 1e-7 * max(map(abs, forces))
    for power in range(3, 10):
        solution = _Solution(model, fixed, Rule(10.0**-power))
        if all(
            abs(solution.moments[end] - moment) <= _SETTLED * max(abs(moment), floor)
            for end, moment in moments.items()
        ) and all(
            abs(found - true) <= _FORCES_SETTLED * abs(true)
            for found, true in zip(_forces(solution.response), forces, strict=True)
            if abs(true) > noise
        ):
            break
    return solution


def _forces(response: Response) -> list[float]:
    """Every reaction, end force and peak moment. Moments are over the structure's size."""
    triples = list(response.reactions.values())
    for forces in response.members.values():
        moments = [moment for _, moment in forces.m.key_points]
        triples += [forces.first, forces.last, (0, 0, max(moments)), (0, 0, min(moments))]
    return [part for x, y, m in triples for part in (x, y, m / response.structure.size)]


def _write_factors(model: Model) -> None:
    if not model.joints:
        return
    step = model.sheet.step("Stiffnesses and distribution factors")
    given = [end.member.properties for end in model.elastic if end.member]
    one_modulus = len({part.modulus for part in given}) == 1
    relative = one_modulus and not model.coils and not any(part.rigidity for part in given)
    irregular = any(end.member and end.member.is_irregular for end in model.elastic)
    relative = relative and not irregular
    symbol = "I" if relative else "EI"
    step.say(
        f"A member's stiffness is 4EI/L. Only ratios matter, so take K = {symbol}/L. Half of a "
        "balancing moment carries over to the far end."
    )
    if irregular:
        step.say(
            "For a member with its own constants, take K = k/4, and carry over C times the moment. "
            "If its far end is pinned, k is 1/f for the near end."
        )
    if any(
        end.member and not (model.carries(end) or end.member.is_irregular) for end in model.elastic
    ):
        step.say("Where the far end is pinned, take ¾ of K, and carry nothing over to it.")
    terms: dict[End, Term] = {}
    for end in (end for joint in model.joints for end in joint.ends if end.known is None):
        is_plain = end.member and not end.member.is_irregular
        if is_plain and model.far[end] in terms:
            terms[end] = terms[model.far[end]]
            continue
        stiffness, note = Term("k", end.stiffness) / 4, "" if end.member else "the spring"
        if is_plain and (member := end.member):
            rigidity = (member.properties.inertia or 1.0) if relative else member.ei
            stiffness, note = Term(symbol, rigidity) / Term("L", member.length), ""
            if not model.carries(end):
                stiffness = Term("", 3) / 4 * stiffness
                note = f"{model.far[end].node.name} is pinned"
        terms[end] = step.equation(f"K‹{end.label}›", stiffness, note=note)
    for count, joint in enumerate(model.joints):
        sharing = [end for end in joint.ends if end in terms]
        if len(sharing) > 1:
            part = step.fold(f"Joint {joint.name}", shut=count > 2)
            whole = part.equation("ΣK", total(terms[end] for end in sharing))
            for end in sharing:
                part.equation(f"DF‹{end.label}›", terms[end] / whole)
    step.say("DF is 1 at a pinned end, and 0 at a fixed end or for an overhang.")


def _sway_moments(model: Model, index: int, size: float) -> dict[End, Expr]:
    moments: dict[End, Expr] = {}
    for end in model.elastic:
        if (member := end.member) and (offset := model.drift(member, model.sways[index].shift)):
            drift, span = Term("δ", offset * size), Term("L", member.length)
            if member.is_irregular:
                k = Term("k", end.stiffness)
                moments[end] = -(
                    (k * (1 + Term("C", end.carry)) if model.carries(end) else k) * drift / span
                )
            else:
                top = (6 if model.carries(end) else 3) * Term("EI", member.ei)
                moments[end] = -(top * drift / span**2)
    return moments


def _write_held(solution: _Solution, cycles: int | None) -> None:
    model, sheet = solution.model, solution.model.sheet
    step = sheet.step("Distribution, with sway prevented" if model.sways else "Distribution")
    if model.sways:
        props = listed(
            f"R{sways.number(model, index)} pushes {sways.direction(sway)}"
            for index, sway in enumerate(model.sways)
        )
        step.say(f"The joints can sway, so prop them first: {props}.")
    stops = [f"after {counted(cycles, 'cycle')}"] if cycles else []
    if solution.rule.tolerance > CONVERGED:
        share = sheet.show(100 * solution.rule.tolerance)
        stops.append(f"when no joint is out by more than {share}% of the largest starting moment")
    if model.joints:
        step.say(
            "In each cycle, balance every joint (Bal is −DF times its unbalanced moment), then "
            f"carry over (CO). Stop {', or '.join(stops)}."
        )
    else:
        step.say("No joint is left to balance, so these moments stand.")
    for joint in model.joints:
        if joint.couple:
            couple = sheet.show(joint.couple, MOMENT)
            step.say(f"The moments at {joint.name} must add up to the couple there, {couple}.")
    solution.tables[0].write(step)
    step.outcome = _summary(model, solution.tables[0].moments)
    if not model.sways:
        return
    step = sheet.step("Restraint forces" if len(model.sways) > 1 else "Restraint force")
    step.say(f"{sways.explanation(model)} The prop's force R makes the sum zero.")
    for index in range(len(model.sways)):
        sways.write_load_work(step, model, index)
    _write_restraints(step, solution, 0)
    if not solution.factors:
        step.say(
            "No force is needed to stop the sway, as in any symmetric frame under symmetric load. "
            "So there is no sway correction, and the moments above are final."
        )


def _restraint_symbol(model: Model, case: int, index: int) -> str:
    return f"R‹{index + 1},{case}›" if len(model.sways) > 1 else "R′" if case else "R"


def _write_restraints(step: Step, solution: _Solution, case: int) -> None:
    model = solution.model
    for spring, force in solution.springs[case].items():
        if force:
            stiffness = Term("k", spring.stiffness or 0.0)
            pull = -(stiffness * Term("δ", -force / stiffness.value))
            note = f"the spring's force, {'right' if spring.direction[0] else 'up'} positive"
            step.equation(sways.spring_symbol(spring), pull, FORCE, note)
    shears = None
    if sways.is_upright(model):
        shears = sways.write_column_shears(step, model, solution.terms(case), "H′" if case else "H")
    for index in range(len(model.sways)):
        prop = solution.restraint(case, index, shears)
        step.equation(_restraint_symbol(model, case, index), prop, FORCE)


def _write_sways(solution: _Solution) -> None:
    model, sheet = solution.model, solution.model.sheet
    several = len(model.sways) > 1
    step = sheet.step("Arbitrary sways" if several else "Arbitrary sway")
    step.say(
        "Take the loads off, lock the joints against turning, and impose "
        f"{'each sway in turn' if several else 'the sway'}. Any size will do, so choose one that "
        "gives a round moment. δ is how far one end of a member passes the other, "
        f"{model.turning.word}."
    )
    for index, size in enumerate(solution.sizes):
        part = step.fold(f"Sway {index + 1}", shut=index > 1) if several else step
        table = solution.tables[index + 1]
        part.figure(sways.sway_figure(model, index, table.rows[0][1]))
        amount = model.scale.length(sheet, size)
        part.say(f"Move {sways.direction(model.sways[index])} by {amount}.")
        written = set()
        for end, moment in _sway_moments(model, index, size).items():
            is_plain = not (end.member and end.member.is_irregular)
            if not (is_plain and model.far[end] in written):
                note = f"and the same at {model.far[end].node.name}" * (
                    is_plain and model.carries(end)
                )
                part.equation(f"FEM‹{end.label}›", moment, MOMENT, note)
                written.add(end)
        table.write(part)
        _write_restraints(part, solution, index + 1)


def _write_correction(solution: _Solution) -> None:
    model, count = solution.model, range(len(solution.factors))
    step = model.sheet.step("Sway correction")
    names = [f"c{sways.number(model, index)}" for index in count]
    step.say(f"There is really no prop. Add {listed(names)} times the sway, to cancel its force.")
    if len(names) == 1:
        held, swayed = (
            Term(name, solution.restraint(i, 0).value) for i, name in enumerate(("R", "R′"))
        )
        step.equation("c", -(held / swayed))
    else:
        factors = [Unknown(*pair) for pair in zip(names, solution.factors, strict=True)]
        for i in count:
            left = linear((solution.restraint(j + 1, i).value, factors[j]) for j in count)
            step.statement(f"Prop {i + 1}", left, -solution.restraint(0, i).value)
        for factor in factors:
            step.equation(factor.text, Term("", factor.value))
    labels = ["Held", *(f"{name} × sway" for name in names)]
    rows: list[list[Cell]] = [
        [label, *(factor * table.moments[end] for end in model.ends)]
        for label, (factor, table) in zip(labels, solution.parts, strict=True)
    ]
    caption = model.sheet.units.captioned("Final end moments", MOMENT)
    step.table(end_table(model, caption, rows, ["Σ", *solution.moments.values()]))
    step.outcome = _summary(model, solution.moments)


def _summary(model: Model, moments: Moments) -> str:
    found = (f"{end.symbol} = {model.sheet.show(m, MOMENT)}" for end, m in moments.items() if m)
    return listed(found, most=3) or "No moments"
