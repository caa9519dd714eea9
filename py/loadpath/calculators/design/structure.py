"""Load combinations on a whole structure: envelopes, and what governs at any section."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, partial

from loadpath.calculators.design.askable import extreme_names
from loadpath.calculators.design.envelope_figures import HEADINGS, envelope_figure
from loadpath.calculators.design.envelopes import Cut, Edge, envelope, peak
from loadpath.calculators.design.rules import (
    CODE,
    CODES,
    ONE_WAY,
    OWN,
    Combinations,
    earthquake_factors,
    floor_uses,
)
from loadpath.calculators.design.writing import SENSES, extreme_results, write_extreme, write_rules
from loadpath.mechanics.member_forces import Action
from loadpath.mechanics.model import Member, Structure
from loadpath.mechanics.response import Response
from loadpath.problem.errors import ExplainedError, Json
from loadpath.problem.fields import Quantity, Text
from loadpath.problem.forms import Given, Group, Rows
from loadpath.problem.units import FORCE, LENGTH, MOMENT
from loadpath.working.numbers import rank
from loadpath.working.prose import listed
from loadpath.working.results import Result
from loadpath.working.sheet import Detail, Sheet, Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked
from loadpath.writeup.equations import SIGNS, place_on
from loadpath.writeup.loading import distance_along
from loadpath.writeup.reading import named
from loadpath.writeup.summary import MOST_ROWS

_ORDER: tuple[Action, ...] = ("m", "v", "n")
_REACTIONS = (("fx", "R‹x› →", FORCE), ("fy", "R‹y› ↑", FORCE), ("m", "M ↺", MOMENT))
# Members times combinations; more would keep a phone busy for many seconds.
_MOST_CURVES = 40_000

COMBINATIONS = replace(CODE, key="combinations", label="Load combinations", blank="None")
_CHOSEN = {COMBINATIONS.key: list(CODES)}
_MEMBER = Text("member", "Member")
_AT = Quantity("at", "Distance from its start", LENGTH)
SECTIONS = Rows(
    "design_sections",
    "Sections to work out",
    row=Group("", "Section", [_MEMBER, _AT]),
    noun="section",
    longest=20,
    when=_CHOSEN,
    help="With none, the critical sections are worked out.",
)
FIELDS = [COMBINATIONS, SECTIONS, *floor_uses(COMBINATIONS)]
FIELDS += [
    replace(ONE_WAY, when=_CHOSEN),
    *earthquake_factors(COMBINATIONS),
    replace(OWN, when=_CHOSEN),
]


@dataclass(frozen=True, eq=False)
class _Combined:
    sheet: Sheet
    structure: Structure
    responses: Mapping[str, Response]
    combinations: Combinations

    @cached_property
    def envelopes(self) -> dict[Action, dict[Member, dict[int, Edge]]]:
        return {
            action: {
                member: envelope(
                    {case: r.members[name].curve(action) for case, r in self.responses.items()},
                    self.combinations.every,
                )
                for name, member in self.structure.members.items()
                if action == "n" or not member.is_bar
            }
            for action in _ORDER
        }

    @cached_property
    def critical(self) -> dict[Action, dict[int, tuple[float, Cut]]]:
        """The peaks of each action that is not zero everywhere."""
        found: dict[Action, dict[int, tuple[float, Cut]]] = {}
        for action, members in self.envelopes.items():
            if any(curve.largest[1] for pair in members.values() for curve in pair.values()):
                found[action] = {}
                for sign in (1, -1):
                    peaks = [peak(member, pair[sign], sign) for member, pair in members.items()]
                    ranks = [rank(sign * value) for value, _ in peaks]
                    found[action][sign] = peaks[ranks.index(max(ranks))]
        return found

    def sides(self, member: Member, at: float) -> list[Cut]:
        """Both sides of the place if any force jumps there, and otherwise the one."""
        before, after = Cut(member, at, True), Cut(member, at)
        for action in _ORDER:
            first, second = (cut.effects(self.responses, action) for cut in (before, after))
            if any(abs(a - second[case]) > 1e-7 * abs(a) for case, a in first.items()):
                return [before, after]
        return [after]

    def place(self, cut: Cut) -> str:
        place = place_on(self.sheet, cut.member, cut.at)
        if len(self.sides(cut.member, cut.at)) == 1:
            return place
        return f"{place}, just {'before' if cut.before else 'beyond'} the load"


def work_envelopes(
    given: Given,
    sheet: Sheet,
    structure: Structure,
    responses: Mapping[str, Response],
    combinations: Combinations,
) -> str:
    """Writes the steps, figures and results, and returns the answer."""
    every = (forces for response in responses.values() for forces in response.members.values())
    stretches = len(structure.members) + sum(len(forces.m.pieces) - 1 for forces in every)
    if stretches * len(combinations.every) > _MOST_CURVES:
        raise ExplainedError(
            "There are too many members, loads and combinations for envelopes. Use fewer cases.",
            COMBINATIONS.key,
            "too-large",
        )
    combined = _Combined(sheet, structure, responses, combinations)
    sheet.askable.append(_envelope_names)
    wanted = []
    for row in given.get(SECTIONS) or ():
        member = named(structure.members, row[_MEMBER], "member", row.path(_MEMBER))
        wanted.append(combined.sides(member, distance_along(member, row[_AT], row, row.path(_AT))))

    step = sheet.step("Load combinations")
    write_rules(step, combinations, COMBINATIONS.key)
    step.say(
        "Each load case is solved alone by the stiffness method, then factored and added. A case "
        "acts whole or not at all: live load is not moved from span to span."
    )
    reactions = _work_reactions(
        sheet.step("Envelope of the reactions", gives="envelope/reactions"), combined
    )
    _write_critical(sheet.step("Critical sections"), combined, in_full=not wanted)
    for cut in (cut for sides in wanted for cut in sides):
        _write_section(sheet.step(f"Section {combined.place(cut)}"), combined, cut)

    for action, members in combined.envelopes.items():
        if figure := envelope_figure(sheet, structure, members, action):
            sheet.figures.append(figure)
    for name, member in structure.members.items():
        write = partial(_write_member, combined, member)
        sheet.details[f"envelope/{name}"] = Detail("Combinations", f"Combinations in {name}", write)
    sheet.results["envelope"] = {
        "reactions": reactions,
        "members": {name: _member_results(combined, m) for name, m in structure.members.items()},
        "sections": [
            {"member": sides[0].member.name, "at": sides[0].at}
            | {"before": _cut_results(combined, sides[0])}
            | {"after": _cut_results(combined, sides[-1])}
            for sides in wanted
        ],
    }
    ranges = [
        f"{noun} from {sheet.show(peaks[-1][0], name=f'Least {noun}')} to "
        + sheet.show(peaks[1][0], unit, f"Greatest {noun}")
        for action, peaks in combined.critical.items()
        for noun, unit in [HEADINGS[action]]
    ]
    return f"{combinations.code.title}: {listed(ranges) or 'no member carries any force'}."


def _cut_results(combined: _Combined, cut: Cut) -> Json:
    return {
        action: extreme_results(combined.combinations, cut.effects(combined.responses, action))
        for action in _ORDER
    }


def _member_results(combined: _Combined, member: Member) -> Json:
    results: Json = {}
    for action, members in combined.envelopes.items():
        for sign, key, _ in SENSES if member in members else ():
            value, cut = peak(member, members[member][sign], sign)
            effects = cut.effects(combined.responses, action)
            results.setdefault(action, {}).update(
                {
                    key: value,
                    f"{key}_at": cut.at,
                    f"{key}_combination": combined.combinations.governing(effects, sign).name,
                }
            )
    return results


def _envelope_names() -> Iterator[Result]:
    yield Result("envelope/reactions", choice="Greatest and least combined reactions")
    yield Result("envelope/sections", choice="Combined forces at the sections")
    for key, label, unit in _REACTIONS:
        noun = f"combined reaction {label} at {{0}}"
        yield from extreme_names(f"envelope/reactions/*/{key}/", noun, unit)
    for action, (name, unit) in HEADINGS.items():
        path, noun = f"envelope/members/*/{action}/", f"combined {name} in {{0}}"
        yield from extreme_names(path, noun, unit)
        for key, word in (("max", "greatest"), ("min", "least")):
            yield Result(f"{path}{key}_at", f"The place of the {word} {noun}", LENGTH, minor=True)
        for side in ("before", "after"):
            noun = f"combined {name} just {side} section {{0}}"
            yield from extreme_names(f"envelope/sections/*/{side}/{action}/", noun, unit)


def _work_reactions(step: Step, combined: _Combined) -> Json:
    results: Json = {}
    rows: list[list[Cell]] = []
    for name, support in combined.structure.supports.items():
        results[name] = {}
        for axis, (key, label, unit) in enumerate(_REACTIONS):
            effects = {case: r.reactions[name][axis] for case, r in combined.responses.items()}
            results[name][key] = found = extreme_results(combined.combinations, effects)
            if any(restraint.direction[axis] for restraint in support.restraints):
                cells = [
                    found[end + part] for end in ("max", "min") for part in ("", "_combination")
                ]
                rows.append([f"{name}: {label} ({step.sheet.units.label(unit)})", *cells])
    columns = [Column(text) for text in ("Reaction", "Greatest", "Case", "Least", "Case")]
    part = step.fold("Every support") if len(rows) > MOST_ROWS else step
    part.table(Table("Combined reactions", columns, rows))
    step.say("Each value has its own combination, so they do not all act at once.")
    return results


def _write_critical(step: Step, combined: _Combined, in_full: bool) -> None:
    step.say(SIGNS)
    for action, peaks in combined.critical.items():
        for sign, (_, cut) in peaks.items():
            _write_peak(step, combined, cut, action, sign, shut=not in_full or action != "m")


def _write_peak(
    step: Step, combined: _Combined, cut: Cut, action: Action, sign: int, shut: bool
) -> None:
    (name, unit), (_, key, word) = HEADINGS[action], SENSES[sign < 0]
    effects = cut.effects(combined.responses, action)
    chosen = combined.combinations.governing(effects, sign)
    value = step.sheet.show(worked(chosen.value(effects)), unit)
    part = step.fold(f"{word.capitalize()} {name}: {value}, case {chosen.name}", shut)
    effects = {case: worked(effect) for case, effect in effects.items()}
    unfactored = listed(
        f"{case} = {step.sheet.show(v, unit, case * bool(v))}" for case, v in effects.items()
    )
    part.say(f"It is {combined.place(cut)}, where {unfactored}.")
    write_extreme(part, combined.combinations, effects, sign, f"{action.upper()}‹{key}›", unit)


def _write_section(step: Step, combined: _Combined, cut: Cut) -> None:
    every = {action: cut.effects(combined.responses, action) for action in _ORDER}
    columns = [Column(action.upper(), HEADINGS[action][1]) for action in _ORDER]
    rows: list[list[Cell]] = [
        [case, *(effects[case] for effects in every.values())] for case in combined.responses
    ]
    step.table(Table("Unfactored forces", [Column("Load"), *columns], rows))
    found = _cut_results(combined, cut)
    rows = [[word.title(), *(found[action][key] for action in _ORDER)] for _, key, word in SENSES]
    step.table(Table("Combined", [Column("Value"), *columns], rows))
    for action, effects in every.items():
        if any(effects.values()):
            part = step.fold(f"Every case for {HEADINGS[action][0]}")
            _write_every_case(combined.combinations, action, effects, part)


def _write_every_case(
    combinations: Combinations, action: Action, effects: Mapping[str, float], step: Step
) -> None:
    for sign, key, _ in SENSES:
        symbol = f"{action.upper()}‹{key}›"
        write_extreme(step, combinations, effects, sign, symbol, HEADINGS[action][1])


def _write_member(combined: _Combined, member: Member, step: Step) -> None:
    """The member's peaks, then its ends, its middle, and each place where a load changes."""
    for action, members in combined.envelopes.items():
        pair = members.get(member, {})
        if any(curve.largest[1] for curve in pair.values()):
            for sign, curve in pair.items():
                _write_peak(step, combined, peak(member, curve, sign)[1], action, sign, True)
    if member.is_bar:
        return
    places = {0.0, member.length / 2}
    for response in combined.responses.values():
        places.update(piece.end for piece in response.members[member.name].m.pieces)
    for at in sorted({rank(at): at for at in places}.values()):
        for cut in combined.sides(member, at):
            _write_section(step.fold(f"Section {combined.place(cut)}"), combined, cut)
