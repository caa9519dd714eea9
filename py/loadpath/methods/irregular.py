"""The constants of a tapered, haunched or semi-rigid member, and its fixed-end moments."""

from collections.abc import Sequence
from itertools import pairwise

from loadpath.mechanics.elements import span_effects
from loadpath.mechanics.flexibility import bending_flexibility, flexibility, load_turns
from loadpath.mechanics.loads import SpanLoad, Warp
from loadpath.mechanics.model import Member
from loadpath.mechanics.taper import Taper
from loadpath.methods.fixed_end import end_label, fixed_end_moments
from loadpath.problem.units import LENGTH, MOMENT, RIGIDITY, Dimension
from loadpath.working.expression import Expr, Named, Term, addends_of, series, signed_sum
from loadpath.working.prose import listed
from loadpath.working.sheet import Step
from loadpath.working.values import worked
from loadpath.writeup.analysis import Analysis

_NAMES = ("f‹11›", "f‹12›", "f‹22›")
_INTEGRALS = ("∫(1 − x/L)² dx/EI", "∫(x/L)(1 − x/L) dx/EI", "∫(x/L)² dx/EI")
_PER_MOMENT = Dimension(-1, -1)


def rigidity_function(ei: float, taper: Taper, low: float, high: float) -> Expr:
    """EI in x, between two places where it is smooth. `ei` is the member's least."""
    first, last = (taper.size(x) / min(taper.sizes) for x in (low, high))
    if first == last:
        return Term("", ei * first**taper.power)
    slope = (last - first) / (high - low)
    line = series([first - slope * low, slope])
    shape = line**taper.power if taper.power > 1 else line
    return shape if ei == 1 else Term("", ei) * shape


def write_member_constants(analysis: Analysis, members: Sequence[Member]) -> None:
    """Each one's stiffnesses and carry-over factors, with both its ends joined."""
    if not members:
        return
    step = analysis.sheet.step("Member constants")
    names = listed((member.name for member in members), most=6)
    step.say(
        f"The usual 4EI/L and ½ do not hold for {names}. Take each as a simple span. A unit moment "
        "at its start turns the start by f‹11› and the end by f‹12›. One at its end turns the end "
        "by f‹22›. These give the stiffness k of each end, and its carry-over factor C."
    )
    step.outcome = f"k and C for {names}"
    for index, member in enumerate(members):
        _write_constants(step.fold(f"Member {member.name}", index > 1), analysis, member)


def _write_constants(step: Step, analysis: Analysis, member: Member) -> None:
    sheet, over = step.sheet, analysis.scale.over
    if taper := member.special.taper:
        for low, high in pairwise(taper.places):
            note = f"for x from {sheet.show(low)} to {sheet.show(high, LENGTH)}"
            rigidity = rigidity_function(member.ei, taper, low, high)
            step.function("EI", rigidity, f"× {over}" if over else RIGIDITY, note)
        step.say(f"x runs from {member.start.name}. The integrals are worked numerically.")
    rigidity, span = Term("EI", member.ei), Term("L", member.length)
    parts: list[Expr] = [span / (3 * rigidity), span / (6 * rigidity), span / (3 * rigidity)]
    if taper or member.shear_rigidity:
        sizes = zip(_INTEGRALS, (1, -1, 1), bending_flexibility(member), strict=True)
        parts = [Named(name, Term("", worked(sign * size))) for name, sign, size in sizes]
    if member.shear_rigidity:
        step.say("Shear strain adds 1/(GA‹s›L) to each f, and is included in these values.")
    parts[1] = -parts[1]
    for end, spring in enumerate(member.special.springs):
        if spring:
            parts[2 * end] += 1 / Term(f"k‹s{member.ends[end].name}›", spring)
    unit = analysis.scale.unit(_PER_MOMENT, sheet.units)
    f11, f12, f22 = (step.equation(*pair, unit) for pair in zip(_NAMES, parts, strict=True))
    for end, far in enumerate((f22, f11)):
        label, per_radian = end_label(member, end), f"× {over}" if over else MOMENT
        step.equation(f"k‹{label}›", far / (f11 * f22 - f12**2), per_radian)
        step.equation(f"C‹{label}›", -f12 / far)


def has_constants(member: Member) -> bool:
    special = member.special
    return bool(special.taper or any(special.springs)) and not all(member.hinged)


def both_ends_fixed(
    step: Step,
    analysis: Analysis,
    member: Member,
    loads: Sequence[SpanLoad],
    sign: int,
) -> tuple[Expr, Expr]:
    """The fixed-end moments of any member. `sign` is 1 for anticlockwise."""
    warps = [load for load in analysis.loads if isinstance(load, Warp) and load.member is member]
    if has_constants(member):
        return _from_flexibility(step, analysis, member, loads, warps, sign)
    moments = fixed_end_moments(loads, sign)
    if not warps:
        return moments
    rate = Term("EI", member.ei) * Term("α", member.properties.expansion or 0.0)
    depth = Term("h", member.properties.depth or 0.0)
    heat = [(sign * w.curvature, rate * Term("ΔT", abs(w.difference)) / depth) for w in warps]
    first, last = (
        signed_sum(
            [
                *(addends_of(moment) if moment.value else ()),
                *((way * sense * (1 if size.value > 0 else -1), size) for sense, size in heat),
            ]
        )
        for moment, way in zip(moments, (1, -1), strict=True)
    )
    return first, last


def _from_flexibility(
    step: Step,
    analysis: Analysis,
    member: Member,
    loads: Sequence[SpanLoad],
    warps: Sequence[Warp],
    sign: int,
) -> tuple[Expr, Expr]:
    shear, curvature = span_effects(member, loads).across[0], sum(w.curvature for w in warps)
    if not any(turns := load_turns(member, loads, shear, curvature)):
        return Term("", 0.0), Term("", 0.0)
    step.say(
        f"As a simple span, {member.name} turns at its ends by θ⁰: the integral of its curvature "
        "times (1 − x/L) for the start, and times x/L for the end. The fixed-end moments turn the "
        "ends back."
    )
    unit = analysis.scale.rotation_unit
    first, last = (
        step.equation(f"θ⁰‹{end_label(member, end)}›", Term("", worked(sign * turn)), unit)
        for end, turn in enumerate(turns)
    )
    f11, f12, f22 = map(Term, _NAMES, map(worked, flexibility(member)))
    whole = f11 * f22 - f12**2
    return (f12 * last - f22 * first) / whole, (f12 * first - f11 * last) / whole
