"""Fixed-end moments by the formulas of the tables."""

from collections.abc import Sequence
from dataclasses import replace

from loadpath.mechanics.elements import span_effects
from loadpath.mechanics.loads import LineLoad, PointLoad, SpanLoad
from loadpath.mechanics.model import Member
from loadpath.working.expression import Expr, Named, Term, signed_sum

# The sign of a moment, anticlockwise positive, and its size.
_Signed = tuple[float, Expr]


def end_label(member: Member, end: int) -> str:
    """AB for the end at A, and BA for the end at B."""
    near, far = member.ends[end].name, member.ends[1 - end].name
    return near + far if len(near) + len(far) <= 4 else f"{near},{far}"


def fixed_end_moments(loads: Sequence[SpanLoad], sign: int) -> tuple[Expr, Expr]:
    """At the start and the end of the member, with both fixed. `sign` is 1 for anticlockwise."""
    pairs = [
        pair
        for load in loads
        for pair in (
            _of_line(load) + _of_bulge(load) if isinstance(load, LineLoad) else _of_point(load)
        )
    ]

    start, end = (
        signed_sum((sign * pair[end][0], pair[end][1]) for pair in pairs if pair[end][1].value)
        for end in (0, 1)
    )
    return start, end


def _of_point(load: PointLoad) -> list[tuple[_Signed, _Signed]]:
    member = load.member
    span = Term("L", member.length)
    a, b = Term("a", load.at), Term("b", member.length - load.at)
    pairs: list[tuple[_Signed, _Signed]] = []
    if down := -member.to_local(load.fx, load.fy)[1]:
        p = Term("P", abs(down))
        if abs(a.value - b.value) < 1e-9 * member.length:
            pairs.append(((down, p * span / 8), (-down, p * span / 8)))
        else:
            pairs.append(((down, p * a * b**2 / span**2), (-down, p * a**2 * b / span**2)))
    if load.m:
        m = Term("M", abs(load.m))
        pairs.append(
            ((load.m, m * b * (2 * a - b) / span**2), (load.m, m * a * (2 * b - a) / span**2))
        )
    return pairs


def _of_bulge(load: LineLoad) -> list[tuple[_Signed, _Signed]]:
    """The part of a parabolic load beyond the straight line between its ends."""
    member = load.member
    if not (down := -member.to_local(*load.per_length)[1] * load.bulge):
        return []
    span = Term("L", member.length)
    near = far = Term("w‹p›", abs(down)) * span**2 / 15
    if load.over != (0, member.length):
        moments = span_effects(member, [replace(load, w=(0.0, 0.0))]).moments
        near, far = (
            Named(name, Term("", abs(moment) * member.length**2)) / span**2
            for name, moment in zip(("∫w‹p› a b² da", "∫w‹p› a² b da"), moments, strict=True)
        )
    return [((down, near), (-down, far))]


def _of_line(load: LineLoad) -> list[tuple[_Signed, _Signed]]:
    member, (start, end) = load.member, load.over
    across = member.to_local(*load.per_length)[1]
    first, last = (-across * w for w in load.w)
    if not (first or last):
        return []
    span, whole = Term("L", member.length), load.over == (0, member.length)
    down = max(first, last, key=abs)
    w = Term("w", abs(down))
    sizes: tuple[Expr, Expr]
    if whole and first == last:
        sizes = (w * span**2 / 12, w * span**2 / 12)
    elif whole and not (first and last):
        heavy, light = w * span**2 / 20, w * span**2 / 30
        sizes = (heavy, light) if first else (light, heavy)
    elif whole:
        w1, w2 = (Term(f"w‹{n}›", w * down / abs(down)) for n, w in ((1, first), (2, last)))
        sizes = ((3 * w1 + 2 * w2) * span**2 / 60, (2 * w1 + 3 * w2) * span**2 / 60)
    elif first == last:
        # A patch of length c, with its middle a from the start and b from the end.
        a, b = Term("a", (start + end) / 2), Term("b", member.length - (start + end) / 2)
        c = Term("c", end - start)
        sizes = (
            w * c / span**2 * (a * b**2 + (a - 2 * b) * c**2 / 12),
            w * c / span**2 * (b * a**2 + (b - 2 * a) * c**2 / 12),
        )
    else:
        near, far = (
            moment * member.length**2 * down / abs(down)
            for moment in span_effects(member, [replace(load, bulge=0.0)]).moments
        )
        sizes = (
            Named("∫w a b² da", Term("", near)) / span**2,
            Named("∫w a² b da", Term("", -far)) / span**2,
        )
    return [((down, sizes[0]), (-down, sizes[1]))]
