"""The portal method: each bay is a portal that takes a share of the storey's shear."""

from loadpath.calculators.buildings.frame.decks import Deck, Post, UncoveredError
from loadpath.calculators.buildings.frame.sway import Stage, Sway
from loadpath.problem.units import FORCE, MOMENT
from loadpath.working.expression import Term, total


def portal(decks: list[Deck], by_width: bool = False) -> Sway:
    sway = Sway(decks)
    rule = (
        "Each column shares the storey shear H by the width w of floor that it carries."
        if by_width
        else "An interior column takes w = 2 shares of the storey shear H; an exterior one, 1."
    )
    shears = sway.stage("Column shears", rule, "column shear")
    moments = sway.stage(
        "Column moments", "The shear, times the distance to the hinge.", "column moment"
    )
    for deck in decks:
        _share_shear(sway, shears, deck, by_width)
        for post in deck.posts:
            couple = Term("V", sway.shear[post]) * Term("h", deck.height)
            symbol, note = f"M‹{post.member.name}›", "pinned foot" if post.pinned else ""
            top = moments.put(deck, symbol, couple if post.pinned else couple / 2, MOMENT, note)
            sway.moments[post] = (0.0 if post.pinned else top, top)
    _find_girder_moments(sway)
    sway.find_girder_shears()
    sway.find_column_axial_forces()
    sway.find_girder_axial_forces()
    return sway


def _share_shear(sway: Sway, stage: Stage, deck: Deck, by_width: bool) -> None:
    shear = sway.find_storey_shear(stage, deck)
    mixed = len({post.pinned for post in deck.posts}) > 1
    if mixed:
        stage.add(
            deck,
            "The bases differ. A pinned column has twice the lever arm, so its share is halved: "
            "only then can every girder keep its hinge at mid-span.",
        )

    def share(post: Post) -> float:
        whole = sum(span.length / 2 for span in post.spans) if by_width else len(post.spans)
        return whole / 2 if mixed and post.pinned else whole

    whole = Term("Σw", stage.put(deck, "Σw", total([share(post) for post in deck.posts])))
    for post in deck.posts:
        part = Term("w", share(post)) / whole * shear
        sway.shear[post] = stage.put(deck, f"V‹{post.member.name}›", part, FORCE)


def _find_girder_moments(sway: Sway) -> None:
    stage = sway.stage(
        "Girder moments",
        f"At each joint the girders' moments balance the columns'. Start at the {sway.near} end; "
        "a girder has the same moment at both ends.",
        "girder moment",
    )
    for deck in sway.decks:
        for post in deck.posts:
            moment = columns = sway.columns_moment(post)
            if post.left:
                moment = columns - Term(f"M‹{sway.near}›", sway.moments[post.left][1])
            if post.right:
                both = stage.put(deck, f"M‹{post.right.name}›", moment, MOMENT)
                sway.moments[post.right] = (both, both)
            elif abs(moment.value) > 1e-8 * max(abs(sway.moments[s][0]) for s in deck.spans):
                raise UncoveredError(
                    f"A bay of storey {deck.storey + 2} bridges a column of the storey below. With "
                    "the portal method's shears, hinges at mid-span then leave joint "
                    f"{post.member.end.name} out of balance."
                )
