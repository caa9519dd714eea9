"""The cantilever method: axial stress in the columns varies as in a bent beam."""

from itertools import accumulate

from loadpath.calculators.buildings.frame.decks import Deck, Post
from loadpath.calculators.buildings.frame.sway import Stage, Sway
from loadpath.problem.units import AREA, FORCE, LENGTH, MOMENT
from loadpath.working.expression import Expr, Named, Term, settled_sum, signed_sum, total
from loadpath.working.values import worked

_LONGEST_WRITTEN_SUM = 6


def cantilever(decks: list[Deck], areas: list[list[float]]) -> Sway:
    """`areas` are relative, by storey and line."""
    sway = Sway(decks)
    axial = sway.stage(
        "Column axial forces",
        "Cut each storey through its hinges. The columns' axial forces resist the overturning "
        f"moment M there, each in proportion to its area A and its distance d to the {sway.near} "
        "of the centroid. Tension is positive.",
        "column axial",
    )
    girder_shears = sway.stage(
        "Girder shears", f"From ΣF‹y› = 0 at each joint, going {sway.far}.", "girder shear"
    )
    girder_moments = sway.stage(
        "Girder moments", "The shear, times half the span.", "girder moment"
    )
    column_moments = sway.stage(
        "Column moments",
        "At each joint the columns' moments balance the girders'. Start at the roof and go down.",
        "column moment",
    )
    column_shears = sway.stage(
        "Column shears",
        "The moment, over the distance to the hinge. They add up to the storey shear H.",
        "column shear",
    )
    sections: dict[tuple[tuple[int, float], ...], tuple[float, float]] = {}
    for deck in decks:
        area = {
            post: areas[deck.storey][-1 - post.line if deck.mirrored else post.line]
            for post in deck.posts
        }
        layout = tuple((post.line, value) for post, value in area.items())
        if layout not in sections:
            sections[layout] = _find_section(axial, deck, area)
        _find_axial_forces(sway, axial, deck, area, *sections[layout])
        for span in deck.spans:
            post = span.left
            parts: list[tuple[float, Expr]] = [(1, Term("N‹below›", sway.axial[post.member]))]
            parts += [(-1, Term("N‹above›", sway.axial[post.above.member]))] if post.above else []
            parts += [(1, Term(f"S‹{sway.near}›", sway.shear[post.left]))] if post.left else []
            sway.shear[span] = girder_shears.put(deck, f"S‹{span.name}›", signed_sum(parts), FORCE)
            moment = Term("S", sway.shear[span]) * Term("L", span.length) / 2
            both = girder_moments.put(deck, f"M‹{span.name}›", moment, MOMENT)
            sway.moments[span] = (both, both)
        for post in deck.posts:
            parts = [
                (1, Term(f"M‹{side}›", sway.moments[span][0]))
                for side, span in ((sway.near, post.left), (sway.far, post.right))
                if span
            ]
            moment = signed_sum([*parts, *((-1, term) for _, term in sway.from_above(post))])
            top = column_moments.put(deck, f"M‹{post.member.name}›", moment, MOMENT)
            sway.moments[post] = (0.0 if post.pinned else top, top)
        sway.find_column_shears(column_shears, deck)
        sway.storey_shear[deck] = column_shears.put(
            deck, "H", total([sway.shear[post] for post in deck.posts]), FORCE, "check"
        )
    sway.find_girder_axial_forces()
    return sway


def _find_section(stage: Stage, deck: Deck, area: dict[Post, float]) -> tuple[float, float]:
    """The centroid, and the second moment about it."""
    moments = total([Term("", area[post]) * post.member.start.x for post in deck.posts])
    centroid = Named("ΣA x", moments) / Named("ΣA", total(area.values()))
    stage.put(deck, "x̄", centroid, LENGTH, f"from the {'right' if deck.mirrored else 'left'} end")
    second = total(
        [area[post] * Term("", abs(_arm(post, centroid.value))) ** 2 for post in deck.posts]
    )
    return centroid.value, stage.put(deck, "I", Named("ΣA d²", second), AREA)


def _arm(post: Post, centroid: float) -> float:
    return settled_sum([centroid, -post.member.start.x])


def _find_axial_forces(
    sway: Sway, stage: Stage, deck: Deck, area: dict[Post, float], centroid: float, inertia: float
) -> None:
    pins = [post.pinned for post in deck.posts]
    cut = deck.level - deck.height * (1 if any(pins) else 0.5)
    levers = total([Term("", load.fx) * (load.node.y - cut) for load in deck.loads])
    written = levers if len(deck.loads) <= _LONGEST_WRITTEN_SUM else Term("", worked(levers.value))
    where = "at the base" if any(pins) else "at mid-height"
    moment = Term("M", stage.put(deck, "M", Named("ΣP y", written), MOMENT, where))
    if any(pins) and not all(pins):
        shares = {post: area[post] * _arm(post, centroid) / inertia for post in deck.posts}
        moment = _share_with_fixed_feet(sway, stage, deck, shares, moment)
    for post in deck.posts:
        force = (
            moment * Term("A", area[post]) * Term("d", _arm(post, centroid)) / Term("I", inertia)
        )
        sway.axial[post.member] = stage.put(deck, f"N‹{post.member.name}›", force, FORCE)


def _share_with_fixed_feet(
    sway: Sway, stage: Stage, deck: Deck, shares: dict[Post, float], overturning: Term
) -> Term:
    """With mixed bases no one cut passes through every hinge, so the fixed feet take a part."""

    def fixed_feet(changes: list[float]) -> float:
        ends = [
            s * span.length / 2 for s, span in zip(accumulate(changes), deck.spans, strict=False)
        ]
        joints = zip(deck.posts, [0.0, *ends], [*ends, 0.0], strict=True)
        return sum(left + right for post, left, right in joints if not post.pinned)

    carried = [-sway.axial[post.above.member] if post.above else 0.0 for post in deck.posts]
    above = sum(sway.moments[p.above][0] for p in deck.posts if p.above and not p.pinned)
    stage.add(
        deck,
        "The bases differ, so the axial forces take only a part M′ of this. Carrying an unknown M′ "
        "through the next three steps gives moments at the fixed feet that add up to a + b M′.",
    )
    a = Term("a", stage.put(deck, "a", total([fixed_feet(carried), -above]), MOMENT))
    b = Term("b", stage.put(deck, "b", Term("", fixed_feet(list(shares.values())))))
    return Term("M′", stage.put(deck, "M′", (overturning - a) / (1 + b), MOMENT))
