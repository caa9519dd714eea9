"""The worst effect of dead and moving load: on one response, or anywhere along the path."""

from collections.abc import Iterator
from functools import partial
from itertools import accumulate, pairwise
from string import ascii_uppercase

from loadpath.calculators.bridges import fields as shared
from loadpath.calculators.bridges.drawing import add_mark, deck_figure
from loadpath.calculators.bridges.effects import (
    Effect,
    Reaction,
    effect_name,
    is_moment,
    read_effect,
    reminders,
    sagging_sign,
    sign_rule,
    with_sense,
)
from loadpath.calculators.bridges.lines.equilibrium import write_by_statics
from loadpath.calculators.bridges.lines.wanted import Wanted, section_letters, symbol_of
from loadpath.calculators.bridges.moving import fields
from loadpath.calculators.bridges.moving.absolute import Envelope, Station, path_members
from loadpath.calculators.bridges.moving.counters import opposite_diagonal, work_counter
from loadpath.calculators.bridges.moving.envelopes import FORCES, envelope_figure, tabulate
from loadpath.calculators.bridges.moving.fields import FORM
from loadpath.calculators.bridges.moving.loading import Loading
from loadpath.calculators.bridges.moving.pairs import options_on, piers
from loadpath.calculators.bridges.moving.permanent import Permanent, read_permanent
from loadpath.calculators.bridges.moving.permanent_working import (
    describe_permanent,
    write_permanent,
)
from loadpath.calculators.bridges.moving.reading import NO_PAIRS, Pairing, live_kinds, read_loadings
from loadpath.calculators.bridges.moving.resultant import is_simple_span, write_resultant_rule
from loadpath.calculators.bridges.moving.sweep import Extreme, governing, with_sign
from loadpath.calculators.bridges.moving.working import WORDS, Subject, loaded_figure, write_extreme
from loadpath.calculators.bridges.setup import Bridge, set_up
from loadpath.calculators.bridges.unused import warn_of_response, warn_of_structure
from loadpath.mechanics.member_forces import ACTIONS, Action
from loadpath.mechanics.statics import SectionForce
from loadpath.problem.errors import ExplainedError, ProblemError
from loadpath.problem.forms import Given
from loadpath.problem.units import FORCE, LENGTH, MOMENT
from loadpath.working.prose import listed
from loadpath.working.results import Result
from loadpath.working.sheet import Sheet, Step
from loadpath.working.values import BENDING

__all__ = ["FORM", "work"]

_TITLES = {1: "Greatest", -1: "Least"}
# A search tries every wheel at every section. Even one wheel costs about as much as 15.
_MOST_MEMBERS_TIMES_WHEELS, _LEAST_WHEELS = 900, 15
# A bar that slopes less than 30° is taken for a chord.
_STEEPEST_CHORD = 0.5
_WHERE_TO_LOOK = {
    "m": "Sagging is positive. It peaks under a wheel, where the shear is zero in a uniform load, "
    "or at the end of a member; hogging peaks only at an end.",
    "v": "Downward loads change the shear one way along a member, so it peaks just inside an end.",
    "n": "Tension is positive. The axial force in a member peaks at one of its ends.",
}


def work(given: Given, sheet: Sheet) -> None:
    if fields.SPANS in given or shared.STRUCTURE.key not in given.raw:
        given = _with_beam(given, sheet)
    else:
        _warn_of_piers(given, sheet, "it is for plain spans. Put hinges in the structure instead")
    bridge, response, effect = set_up(given, sheet), given[shared.RESPONSE], None
    permanent = read_permanent(given, bridge)
    named = (shared.REACTION, shared.MEMBER, shared.FLOOR_BEAM)
    if shared.QUANTITY in response and not any(kind in response for kind in named):
        if shared.AT in response:
            raise response.error(shared.MEMBER, "Name the member, or clear the distance.")
        action = ACTIONS["nvm".index(response[shared.QUANTITY])]
        _work_absolute(given, sheet, bridge, permanent, action)
    else:
        effect = read_effect(response, bridge.deck)
        _work_response(given, sheet, bridge, permanent, effect)
    warn_of_response(response, sheet, effect)
    warn_of_structure(given, sheet, bridge.deck, permanent_acts=True)
    if "counter" not in sheet.results:
        reason = "the response is not a diagonal between two posts of a determinate truss"
        sheet.warn_unused(given, [fields.COUNTERS], reason)
    _warn_of_pairs(given, sheet, bridge, effect)


def _warn_of_piers(given: Given, sheet: Sheet, reason: str) -> None:
    if not given[fields.CONTINUOUS]:
        sheet.warn(f"“Separate spans” was left out: {reason}.", given.path(fields.CONTINUOUS))


def _with_beam(given: Given, sheet: Sheet) -> Given:
    """The same problem, with the spans drawn as a structure."""
    spans = given[fields.SPANS]
    if not spans or min(spans) < 1e-6 * sum(spans):
        raise given.error(fields.SPANS, "Give each span a length comparable with the others.")
    names = list(ascii_uppercase[: len(spans) + 1])
    places = zip(names, [0.0, *accumulate(spans)], strict=True)
    structure = {
        "nodes": {name: [x, 0] for name, x in places},
        "members": {a + b: {"from": a, "to": b} for a, b in pairwise(names)},
        "supports": {name: "pin" if name == "A" else "roller" for name in names},
        "hinges": [] if given[fields.CONTINUOUS] else names[1:-1],
    }
    kept = {key: raw for key, raw in given.raw.items() if key not in ("spans", "continuous")}
    problem = kept | {"kind": sheet.kind, "structure": structure, "path": names}
    sheet.offer("Open in the editor", problem)
    if given[shared.STRUCTURE].raw.get("nodes"):
        message = "Give either the spans or a structure, not both."
        raise ExplainedError(message, given.path(fields.SPANS), "invalid")
    if len(spans) == 1:
        _warn_of_piers(given, sheet, "one span has no pier")
    if any(given[shared.STRUCTURE].raw.values()):
        sheet.warn_unused(given, [shared.STRUCTURE], "the spans take its place")
    if given.get(shared.PATH) != names:
        sheet.warn_unused(given, [shared.PATH], "the load crosses all the spans")
    return FORM.read(problem, sheet.units)


def _symbol(effect: Effect) -> str:
    if isinstance(effect, SectionForce):
        return FORCES[effect.action][1]
    return "HRM"[effect.axis] if isinstance(effect, Reaction) else "F"


def _work_response(
    given: Given, sheet: Sheet, bridge: Bridge, permanent: Permanent, effect: Effect
) -> None:
    deck = bridge.deck
    line, unit = bridge.influences.line(effect), MOMENT if is_moment(effect) else FORCE
    subject = Subject(deck, effect, effect_name(sheet, effect), _symbol(effect), unit, line)
    sheet.sketch = deck_figure(sheet, deck, [(effect, subject.symbol)])
    bar = effect.member if isinstance(effect, SectionForce) and effect.member.is_bar else None
    counter = opposite_diagonal(deck.structure, bar) if bar else None
    is_chord = bar is not None and not counter and abs(bar.sin) < _STEEPEST_CHORD
    loadings = _write_loads(
        given, bridge, permanent, is_moment(effect) or is_chord, _pairing(bridge, effect)
    )
    step = sheet.step("Influence line")
    step.say(
        f"Its ordinate y is {subject.name} for a unit load at x from {deck.nodes[0].name}. "
        f"{sign_rule(effect)}"
    )
    if bridge.by_statics:
        cut = next(section_letters(deck), "1")
        wanted = Wanted(
            effect, line, subject.name, symbol_of(effect, cut), cut, given[shared.RESPONSE]
        )
        line = write_by_statics(bridge, [wanted], step.fold)[0].line
        subject = subject._replace(line=line)
    step.figure(subject.figure(sheet, "line", "Influence line"))
    write_permanent(step, subject, permanent)
    dead = permanent.effect_on(effect, line)
    options = options_on(deck, effect, line, subject.sagging, loadings, dead)
    for sign in WORDS:
        step = sheet.step(f"{_TITLES[sign]} value")
        _conclude(step, subject, with_sign(options, sign), sign)
    high, low = (
        with_sense(sheet, sheet.results[word], unit, subject.sagging, f"{subject.symbol}‹{word}›")
        for word in WORDS.values()
    )
    name = subject.name + "," * ("," in subject.name)
    axial = isinstance(effect, SectionForce) and effect.action == "n"
    sentences = [
        f"{name[0].upper()}{name[1:]} ranges from {low} to {high}"
        f"{', tension positive' * axial}{_impact_note(given, loadings)}.",
        *_included(permanent),
        *reminders(given[shared.RESPONSE], effect),
    ]
    if bar and counter and not bridge.analysis.stability.static:
        sentences.append(work_counter(sheet, bar, counter, line, given.get(fields.COUNTERS)))
    sheet.answer = " ".join(sentences)


def _pairing(bridge: Bridge, effect: Effect) -> Pairing:
    inner, bends = piers(bridge.deck), bool(sagging_sign(effect))
    at_pier = (
        isinstance(effect, Reaction)
        and effect.axis == 1
        and bridge.deck.distance(effect.node) in inner
    )
    is_continuous = bool(inner and bridge.analysis.stability.static)
    return Pairing(points=bends and is_continuous, trucks=at_pier or (bends and bool(inner)))


def _write_loads(
    given: Given, bridge: Bridge, permanent: Permanent, bending: bool, pairing: Pairing
) -> list[Loading]:
    if permanent.is_dead_load_only and not (permanent.dead or live_kinds(given)):
        message = "Give a live load: wheels, uniform or a standard vehicle."
        raise given[fields.TRAIN].error(fields.LOADS, message)
    step = bridge.analysis.sheet.step("Loads")
    loadings = read_loadings(given, step, bridge.deck, bending, pairing)
    describe_permanent(given, bridge, permanent)
    return loadings


def _included(permanent: Permanent) -> list[str]:
    causes = ["self-weight"] * bool(permanent.weights or permanent.off_deck)
    causes += ["settlement"] * bool(permanent.settled)
    return [f"This includes {listed(causes)}."] if causes else []


def _names(subject: Subject, word: str) -> Iterator[Result]:
    extreme, at = ("greatest" if word == "max" else "least"), f"at_{word}"
    case, unit = f"for the {extreme} value", subject.unit
    signs = (
        (BENDING if subject.sagging > 0 else (BENDING[1], BENDING[0])) if subject.sagging else None
    )
    yield Result(
        word, f"The {extreme} value of {subject.name}", unit, signs, f"{extreme.title()} value"
    )
    yield Result(at, choice=f"Position of the load {case}")
    yield Result(f"{at}/wheel", f"The wheel that governs {case}")
    yield Result(f"{at}/direction", f"The direction of travel {case}")
    yield Result(f"{at}/loading", f"The loading that governs {case}", minor=True)
    yield Result(f"{at}/wheels", f"The distance x {case}", LENGTH, each="to wheel {}")
    yield Result(f"{at}/point", f"The distance x to the point load {case}", LENGTH)
    yield Result(f"{at}/loaded", f"The uniform load {case}", LENGTH, each="between")
    yield Result(f"{at}/distance", f"The distance x of the section {case}", LENGTH)
    yield Result(f"{at}/at", f"The distance along the member {case}", LENGTH, minor=True)
    yield Result(f"{at}/member", f"The member {case}", minor=True)
    for part in ("live", "dead"):
        yield Result(
            f"{at}/{part}", f"The {part} load’s part of the {extreme} value", unit, minor=True
        )


def _conclude(step: Step, subject: Subject, options: list[Extreme], sign: int) -> None:
    step.gives = f"{WORDS[sign]} at_{WORDS[sign]}"
    step.sheet.askable.append(partial(_names, subject, WORDS[sign]))
    sheet, extreme = step.sheet, governing(options, sign)
    sheet.results[WORDS[sign]] = extreme.value
    sheet.results[f"at_{WORDS[sign]}"] = write_extreme(step, subject, options, sign)
    if extreme.placement or extreme.laid or extreme.point:
        sheet.figures.append(loaded_figure(sheet, subject, extreme, sign, "position"))


def _work_absolute(
    given: Given, sheet: Sheet, bridge: Bridge, permanent: Permanent, action: Action
) -> None:
    deck = bridge.deck
    members = [m for m in path_members(deck) if action == "n" or not m.member.is_bar]
    noun, symbol, unit = FORCES[action]
    if not members:
        message = f"No member along the path carries {noun}. Name a member, or another force."
        raise given[shared.RESPONSE].error(shared.QUANTITY, message)
    pairing = _pairing(bridge, SectionForce(members[0].member, 0.0, "m"))
    loadings = _write_loads(
        given, bridge, permanent, action != "v", pairing if action == "m" else NO_PAIRS
    )
    if loadings[0].point:
        message = "With wheels, a roving point load needs a named section. Name one, or clear this."
        raise given[fields.LIVE].error(fields.LIVE_P, message)
    wheels = max(_LEAST_WHEELS, *(len(loading.train.loads) for loading in loadings))
    if len(members) * wheels > _MOST_MEMBERS_TIMES_WHEELS:
        message = (
            f"With this loading, a search covers up to {_MOST_MEMBERS_TIMES_WHEELS // wheels} "
            "members along the path. Name a member, or shorten the path or the train."
        )
        raise ProblemError(message, given[shared.RESPONSE].path(shared.MEMBER), "too-large")
    envelopes = {action: Envelope(bridge.influences, members, action, loadings, permanent)}
    if action != "n":
        other: Action = "v" if action == "m" else "m"
        aside = sheet.scratch().step("")
        others = read_loadings(
            given, aside, deck, other == "m", pairing if other == "m" else NO_PAIRS
        )
        envelopes[other] = Envelope(bridge.influences, members, other, others, permanent)
    step = sheet.step("Envelopes" if len(envelopes) > 1 else "Envelope")
    step.say(
        "Each section has its own influence line, and so its own worst positions of the load. "
        f"Distances x are from {deck.nodes[0].name}. {_WHERE_TO_LOOK[action]}"
    )
    whole_span = step
    sheet.results["envelope"] = {key: tabulate(step, found) for key, found in envelopes.items()}
    sheet.figures += [envelope_figure(sheet, deck, found) for found in envelopes.values()]
    marks, phrases = list[tuple[Effect, str]](), []
    for sign, word in WORDS.items():
        station = envelopes[action].worst(sign)
        section, extreme = station.section, station.extreme(sign)
        name, turned = effect_name(sheet, section), sagging_sign(section) or 1
        subject = Subject(deck, section, name, symbol, unit, station.line, turned)
        if action == "m" and sign > 0:
            # Where the rule finds the place, nobody works out a whole envelope by hand.
            whole_span.extra = _resultant_rule(sheet, subject, station)
        step = sheet.step(f"{_TITLES[sign]} {noun}")
        if extreme.value:
            step.say(f"The worst of all is {subject.name}.")
            marks.append((section, f"{symbol}‹{word}›"))
        if extreme.dead:
            write_permanent(step, subject, permanent)
        _conclude(step, subject, with_sign(station.options, sign), sign)
        place = {"member": section.member.name, "at": section.at, "distance": station.distance}
        sheet.results[f"at_{word}"] |= place
        where = f", in {section.member.name}"
        if not section.member.is_bar:
            where += (
                f" at {sheet.show(station.distance, LENGTH, f'{symbol}‹{word}›, place')} from "
                f"{deck.nodes[0].name}"
            )
        shown = with_sense(sheet, extreme.value, unit, subject.sagging, f"{symbol}‹{word}›")
        phrases.append(shown + where * bool(extreme.value))
    if bridge.by_statics:
        bridge.confirm((effect, bridge.influences.line(effect)) for effect, _ in marks)
    sheet.sketch = sketch = deck_figure(sheet, deck)
    with sketch.findings():
        for effect, label in marks:
            add_mark(sketch, deck, effect, label)
    sentences = [
        f"The greatest {noun}{_impact_note(given, loadings).lstrip(',')} is {phrases[0]}.",
        f"The least is {phrases[1]}.",
        *["Tension is positive."] * (action == "n"),
        *_included(permanent),
    ]
    sheet.answer = " ".join(sentences)


def _resultant_rule(sheet: Sheet, subject: Subject, station: Station) -> bool:
    """Whether it finds the greatest moment."""
    extreme = station.extreme(1)
    placement = extreme.placement
    if placement and len(placement.train.loads) > 1 and is_simple_span(subject.deck, subject.line):
        step = sheet.step("The resultant rule")
        write_resultant_rule(step, subject.deck, placement.train, placement.heading)
        if extreme.dead or extreme.laid:
            step.say(
                "That is for the train alone. With the other loads on the span too, the total "
                f"peaks at x = {sheet.show(station.distance, LENGTH)}."
            )
        return not (extreme.dead or extreme.laid)
    return False


def _impact_note(given: Given, loadings: list[Loading]) -> str:
    if any(loading.has_impact for loading in loadings):
        return ", with impact"
    return ", without impact" if fields.NAME in given[fields.VEHICLE] else ""


def _warn_of_pairs(given: Given, sheet: Sheet, bridge: Bridge, effect: Effect | None) -> None:
    """The codes word their second load for a beam's moment, which a truss does not have."""
    vehicle = given[fields.VEHICLE]
    is_bar = isinstance(effect, SectionForce) and effect.member.is_bar
    is_truss = is_bar or (effect is None and bridge.deck.structure.is_truss)
    if is_truss and piers(bridge.deck) and vehicle.get(fields.PART) in ("all", "lane"):
        sheet.warn(
            "For hogging over a pier, the code adds a second truck or point load. It is not "
            "applied to a bar's force here, so the force in a chord near a pier may be too small."
        )
