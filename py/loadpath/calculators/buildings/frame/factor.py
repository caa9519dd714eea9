"""The factor method: one step of slope-deflection, from the members' relative stiffness."""

from loadpath.calculators.buildings.frame.decks import Deck, Post, Span
from loadpath.calculators.buildings.frame.sway import Sway
from loadpath.problem.units import MOMENT
from loadpath.working.expression import Expr, Named, Term, total
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked

_Ends = dict[Post | Span, tuple[float, float]]


def factor(decks: list[Deck]) -> Sway:
    sway = Sway(decks)
    raw: dict[Post | Span, float] = {}
    for deck in decks:
        raw |= {post: post.member.ei / deck.height for post in deck.posts}
        raw |= {span: 1 / sum(g.length / g.ei for g in span.girders) for span in deck.spans}
    least = min(raw.values())
    stiffness = {part: worked(value / least) for part, value in raw.items()}
    factors = _find_moment_factors(sway, stiffness, _find_joint_factors(sway, stiffness))
    _find_column_moments(sway, factors)
    _find_girder_moments(sway, factors)
    shears = sway.stage("Column shears", "The end moments make a couple.", "column shear")
    for deck in decks:
        sway.find_column_shears(shears, deck, equal_ends=False)
    sway.find_girder_shears(equal_ends=False)
    sway.find_column_axial_forces()
    sway.find_girder_axial_forces()
    return sway


def _find_joint_factors(sway: Sway, stiffness: dict[Post | Span, float]) -> dict[str, float]:
    """The girder factor g of each joint, by its name."""
    pinned = any(post.pinned for deck in sway.decks for post in deck.posts)
    stage = sway.stage(
        "Joint factors",
        "K is EI/L, relative to the least. At a joint the girder factor g is the columns' share of "
        "ΣK, and the column factor is c = 1 − g. At a fixed base c = 1."
        + (" A column on a pin counts half its K." if pinned else ""),
    )
    factors = {}
    for deck in sway.decks:
        for post in deck.posts:
            columns = [stiffness[post] / (2 if post.pinned else 1)]
            columns += [stiffness[post.above]] if post.above else []
            every = columns + [stiffness[span] for span in post.spans]
            share = Named("ΣK‹c›", total(columns)) / Named("ΣK", total(every))
            joint = post.member.end.name
            factors[joint] = stage.put(deck, f"g‹{joint}›", share)
    return factors


def _find_moment_factors(
    sway: Sway, stiffness: dict[Post | Span, float], g: dict[str, float]
) -> _Ends:
    pinned = any(post.pinned for deck in sway.decks for post in deck.posts)
    stage = sway.stage(
        "Moment factors",
        "Add to the factor at each end half of that at the far end, and multiply by K. This gives "
        "C for a column's end and G for a girder's."
        + (" A column on a pin has C = 0.75 c K at its top, and 0 at its foot." if pinned else ""),
    )
    factors: _Ends = {}
    for deck in sway.decks:
        rows: list[list[Cell]] = []
        parts: list[Post | Span] = [*deck.posts, *deck.spans]
        for part in parts:
            if isinstance(part, Post):
                name, joints = part.member.name, [node.name for node in part.member.ends]
                own = [1 - g.get(joint, 0.0) for joint in joints]
            else:
                name, joints = part.name, [post.member.end.name for post in (part.left, part.right)]
                own = [g[joint] for joint in joints]
            sums = [worked(own[0] + own[1] / 2), worked(own[1] + own[0] / 2)]
            if isinstance(part, Post) and part.pinned:
                own[0], sums = 0.0, [0.0, 0.75 * own[1]]
            k = stiffness[part]
            factors[part] = (k * sums[0], k * sums[1])
            rows += [
                ["" if end else name, joints[end], own[end], sums[end], k, factors[part][end]]
                for end in (0, 1)
            ]
        headings = ("Member", "End", "c or g", "Sum", "K", "C or G")
        stage.add(deck, Table("", [Column(heading) for heading in headings], rows))
    return factors


def _find_column_moments(sway: Sway, factors: _Ends) -> None:
    stage = sway.stage(
        "Column moments",
        "A storey's column moments add up to its shear H times its height, and are shared by C.",
        "column moment",
    )
    for deck in sway.decks:
        shear = sway.find_storey_shear(stage, deck)
        whole = Term("ΣC", stage.put(deck, "ΣC", total([sum(factors[p]) for p in deck.posts])))
        constant = shear * Term("h", deck.height) / whole
        a = Term("A", stage.put(deck, "A", constant, MOMENT, "storey constant"))
        for post in deck.posts:
            foot, top = (
                stage.put(deck, f"M‹{post.member.name}›", a * Term("C", c), MOMENT, note)
                if c
                else 0.0
                for c, note in zip(factors[post], ("foot", "top"), strict=True)
            )
            sway.moments[post] = (foot, top)


def _find_girder_moments(sway: Sway, factors: _Ends) -> None:
    stage = sway.stage(
        "Girder moments",
        "At each joint the girders share the columns' moment by G.",
        "girder moment",
    )
    for deck in sway.decks:
        for span in deck.spans:
            ends = []
            for end, post in enumerate((span.left, span.right)):
                moment: Expr = sway.columns_moment(post)
                if post.left and post.right:
                    both = Named("ΣG", total([factors[post.left][1], factors[post.right][0]]))
                    moment = moment * (Term("G", factors[span][end]) / both)
                note = f"at {post.member.end.name}"
                ends.append(stage.put(deck, f"M‹{span.name}›", moment, MOMENT, note))
            sway.moments[span] = (ends[0], ends[1])
