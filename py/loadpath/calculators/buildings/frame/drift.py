"""Storey and roof drift: with rigid girders, and by the unit-load method."""

from collections.abc import Iterator
from functools import partial

from loadpath.calculators.buildings.frame import form
from loadpath.calculators.buildings.frame.decks import Deck, Post
from loadpath.calculators.buildings.frame.sway import Sway
from loadpath.calculators.buildings.frame.writing import deck_parts
from loadpath.mechanics.response import Response
from loadpath.problem.units import LENGTH, MOMENT
from loadpath.working.expression import Expr, Named, Term, total
from loadpath.working.results import RIGHTWARD, Result
from loadpath.working.sheet import Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import SIZE
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.scales import DisplacementScale


def work_drift(analysis: Analysis, sway: Sway, exact: Response) -> None:
    given, sheet, scale = analysis.given, analysis.sheet, analysis.scale
    flexible = form.GIRDER_EI in given
    step = sheet.step("Drift with rigid girders", gives="drift/roof drift/storeys")
    step.say(
        "If the joints cannot turn, a column's stiffness against sway is 12EI/h³, or 3EI/h³ on a "
        "pin. Real girders bend, so this is the least that the drift can be."
    )
    parts = deck_parts(step, sway.decks)
    rigid = {deck: _rigid_drift(parts.get(deck), sway, deck) for deck in sway.decks}

    step = sheet.step("Drift by the unit-load method")
    step.say(
        "Put a unit shear across one storey. Any moments m that balance it will do: share it "
        "between the columns, with hinges at mid-height or at a pinned foot, and pass each end "
        "moment equally to the girders there. "
        "Then Δ = Σ∫m M dx/EI, where M is the approximate moment. With end moments "
        "in one sense of turning, a member gives (2m₁M₁ + 2m₂M₂ − m₁M₂ − m₂M₁)L/6EI."
        + ("" if flexible else " With no girder rigidity given, the girders count as rigid.")
    )
    parts = deck_parts(step, sway.decks)
    below = {post.above: post for deck in sway.decks for post in deck.posts if post.above}
    by_work = {
        deck: _unit_load_drift(parts.get(deck), sway, deck, below, flexible) for deck in sway.decks
    }

    ratio, factor = given[form.DRIFT_LIMIT], scale.length_factor
    roofs = [_at_roof(sway.decks, drifts) for drifts in (rigid, by_work)]
    height = sway.decks[0].level
    rows: list[list[Cell]] = [
        [
            str(deck.storey + 1),
            *(factor * x for x in (rigid[deck], by_work[deck], deck.height / ratio)),
        ]
        for deck in sway.decks
    ]
    limit = f"h/{sheet.show(ratio)}"
    columns = [Column(name, scale.length_unit) for name in ("Rigid girders", "Unit load", limit)]
    footer: list[Cell] = ["Roof", *(value * factor for value in (*roofs, height / ratio))]
    step.table(Table("Storey drifts", [Column("Storey"), *columns], rows, footer))
    sheet.askable.append(partial(_names, scale))
    sense, upward = -1 if sway.mirrored else 1, sway.decks[::-1]
    if sway.mirrored:
        upward.sort(key=lambda deck: (deck.storey, deck.first_bay))
    sheet.results["drift"] = {
        "roof": sense * roofs[0],
        "storeys": [sense * rigid[deck] for deck in upward],
        "unit_load_roof": sense * roofs[1],
        "unit_load_storeys": [sense * by_work[deck] for deck in upward],
    }

    def shown(value: float, name: str = "") -> str:
        return scale.length(sheet, value, name, SIZE)

    if flexible and exact.displacements:
        roof_deck = upward[-1]
        corner = roof_deck.girders[-1].end if sway.mirrored else roof_deck.girders[0].start
        true = exact.displacements[corner.name][0]
        sheet.results["drift"]["exact_roof"] = true
        step.say(f"The stiffness method gives {shown(true)} at the roof.")
    roof = max(roofs, key=abs)
    worst = max(
        sway.decks, key=lambda deck: max(abs(rigid[deck]), abs(by_work[deck])) / deck.height
    )
    storey = max(rigid[worst], by_work[worst], key=abs)
    for label, drift, length in (("Roof", roof, height), (worst.title, storey, worst.height)):
        detail = f"{shown(drift)}, against {limit} = {shown(length / ratio)}"
        sheet.check(f"{label} drift", abs(drift) <= length / ratio, detail)
    girders = "" if flexible else ", with rigid girders"
    sheet.answer += f" The roof drifts {shown(roofs[flexible], 'Roof drift')}{girders}."


def _names(scale: DisplacementScale) -> Iterator[Result]:
    for key, words, choice in (
        ("roof", "With rigid girders, the drift of the roof", "Roof drift, with rigid girders"),
        ("storeys", "With rigid girders, the drift", ""),
        ("unit_load_roof", "By the unit-load method, the drift of the roof", "Roof drift"),
        ("unit_load_storeys", "By the unit-load method, the drift", "Storey drifts"),
        ("exact_roof", "By the stiffness method, the drift of the roof", ""),
    ):
        unit, factor = scale.length_unit, scale.length_factor
        yield Result(f"drift/{key}", words, unit, RIGHTWARD, choice, "in storey {}", factor)


def _at_roof(decks: list[Deck], drifts: dict[Deck, float]) -> float:
    """Of the highest deck; of several, the one that moves most."""
    moved: dict[Deck, float] = {}
    for deck in reversed(decks):
        moved[deck] = moved.get(deck, 0.0) + drifts[deck]
        moved |= dict.fromkeys(deck.carried, moved[deck])
    return max((moved[deck] for deck in decks if deck.storey == decks[0].storey), key=abs)


def _rigid_drift(step: Step | None, sway: Sway, deck: Deck) -> float:
    groups = [
        (3 if pinned else 12) * Term("ΣEI‹pin›" if pinned else "ΣEI", rigidity)
        for pinned in (False, True)
        if (rigidity := sum(post.member.ei for post in deck.posts if post.pinned == pinned))
    ]
    drift = Term("H", sway.storey_shear[deck]) * Term("h", deck.height) ** 3 / total(groups)
    if step:
        step.equation("Δ", drift, LENGTH)
    return drift.value


def _unit_load_drift(
    step: Step | None, sway: Sway, deck: Deck, below: dict[Post, Post], flexible: bool
) -> float:
    shears = [sway.shear[post] for post in deck.posts]
    alike = all(shear * shears[0] > 0 for shear in shears)
    rows: list[list[Cell]] = []
    works: list[float] = []
    on_joints: dict[Post, float] = {}

    def add(
        name: str, m: tuple[float, float], real: tuple[float, float], flexibility: float
    ) -> None:
        works.append(
            flexibility / 6 * (m[0] * (2 * real[0] - real[1]) + m[1] * (2 * real[1] - real[0]))
        )
        rows.append([name, *m, *real, works[-1]])

    for post, shear in zip(deck.posts, shears, strict=True):
        couple = deck.height * (shear / sum(shears) if alike else 1 / len(shears))
        ends = (0.0, couple) if post.pinned else (couple / 2, couple / 2)
        add(post.member.name, ends, sway.moments[post], deck.height / post.member.ei)
        on_joints[post] = ends[1]
        if post in below:
            on_joints[below[post]] = ends[0]
    if flexible:
        for span in dict.fromkeys(span for post in on_joints for span in post.spans):
            left, right = (on_joints.get(p, 0.0) / len(p.spans) for p in (span.left, span.right))
            flexibility = span.length**2 / sum(girder.ei * girder.length for girder in span.girders)
            add(span.name, (left, right), sway.moments[span], flexibility)
    drift: Expr = Named("Σ∫m M dx/EI", Term("", total(works).value))
    if step:
        columns = [Column("Member"), Column("m₁", LENGTH), Column("m₂", LENGTH)]
        columns += [Column("M₁", MOMENT), Column("M₂", MOMENT), Column("∫", LENGTH)]
        step.table(Table("", columns, rows))
        step.equation("Δ", drift, LENGTH)
    return drift.value
