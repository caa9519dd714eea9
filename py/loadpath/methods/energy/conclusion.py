"""What both energy methods end with: the sum, its direction, and a beam's greatest deflection."""

from dataclasses import replace

from loadpath.mechanics.response import Response
from loadpath.methods.confirmation import GREATEST, conclude_movement
from loadpath.methods.energy.probe import Probe
from loadpath.methods.energy.releases import choose_releases, released_structure, releases_text
from loadpath.methods.energy.systems import diagrams, unit_system
from loadpath.methods.energy.work_integrals import (
    UNIT_LOAD,
    Notation,
    work_product,
    write_work_product,
)
from loadpath.methods.energy.work_terms import (
    Bar,
    FreeBend,
    FreeStretch,
    Segment,
    Spring,
    SupportMovement,
    WorkTerm,
    work_terms,
)
from loadpath.methods.find import Movement
from loadpath.working.expression import Expr, Symbols, Term, Verbatim, signed_sum
from loadpath.working.numbers import rank
from loadpath.working.sheet import Step
from loadpath.working.values import worked
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.equations import place_on
from loadpath.writeup.rigidities import write_rigidities


def write_movement(
    step: Step,
    analysis: Analysis,
    probe: Probe,
    real: Response,
    unit: Response,
    notation: Notation = UNIT_LOAD,
    is_iterated: bool = False,
) -> Response:
    """Returns the real system, with the displacements that its deflected shape is drawn from.

    Forces that are `is_iterated` are not quite the exact ones, and the check allows for that.
    """
    scale, terms = analysis.scale, list(work_terms(real, unit))
    if formulas := dict.fromkeys(_formula(term, notation) for term in terms):
        written = signed_sum((sign, _notation(*symbols)) for sign, symbols in formulas)
        step.function(probe.symbol, written, note=_key(terms, notation))
    if scale.over:
        step.say(f"{scale.over} is not given, so it stays in the answer.")
    else:
        axial = (
            t for t in terms if isinstance(t, Bar) or (isinstance(t, Segment) and t.action == "n")
        )
        stretches = any(term.value for term in axial)
        write_rigidities(step, analysis.structure.members.values(), stretches)
    value = write_work_product(step, probe.symbol, real, unit, scale, probe.dimension, notation)
    if value and not probe.turns and scale.length_factor != 1:
        step.equation(probe.symbol, Term("", value) * scale.length_factor, scale.length_unit)
    allowance = abs(value - work_product(analysis.exact, unit)) if is_iterated else 0.0
    conclude_movement(step, analysis, probe.wanted, probe.sense * value, allowance)
    if analysis.sheet.results["deflection"]:
        load = notation.variable.symbol if notation.variable else "the unit load"
        way = "positive, so the movement is with" if value > 0 else "negative, so it is against"
        step.say(f"The sum is {way} {load}. {analysis.sheet.repeat(analysis.sheet.answer)}")
    if real.displacements:
        return real
    with step.aside():
        step.say("The deflected shape among the diagrams is drawn by the stiffness method.")
    if analysis.structure.is_beam:
        _write_greatest(analysis, probe.wanted, real)
    return replace(real, displacements=analysis.exact.displacements)


def _formula(term: WorkTerm, notation: Notation) -> tuple[int, tuple[str, ...]]:
    """Its sign, and its symbols: a sum, then any fraction's top and bottom, then what follows."""

    def pair(force: str) -> str:
        return f"{notation.virtual(force)} {notation.real(force)}"

    if isinstance(term, Segment):
        rigidity = {"m": "EI", "v": "GA‹s›", "n": "AE"}[term.action]
        return 1, ("Σ∫", pair(term.action.upper()), rigidity, "dx")
    if isinstance(term, Bar):
        return 1, ("Σ", f"{pair('N')} L", "AE")
    if isinstance(term, Spring):
        return 1, ("Σ", pair(term.symbol), "k")
    if isinstance(term, FreeBend):
        return -1, ("Σ∫", f"{notation.virtual('M')} α ΔT", "h", "dx")
    if isinstance(term, FreeStretch):
        return 1, (f"Σ {notation.virtual('N')} {'α ΔT L' if term.load.temperature else 'ΔL'}",)
    return -1, (f"Σ {notation.virtual('R')} s",)


def _notation(lead: str, top: str = "", bottom: str = "", *rest: str) -> Expr:
    return Symbols(lead, Verbatim(top) / Verbatim(bottom), *rest) if top else Symbols(lead)


def _key(terms: list[WorkTerm], notation: Notation) -> str:
    settles = any(isinstance(term, SupportMovement) for term in terms)
    if not (settles or any(isinstance(term, Spring) and term.symbol == "R" for term in terms)):
        return ""
    reaction = "R" if notation.variable else "r"
    return f"{reaction} is a reaction" + ", and s its support's movement" * settles


def _write_greatest(analysis: Analysis, wanted: Movement, real: Response) -> None:
    sheet, scale = analysis.sheet, analysis.scale
    curves = analysis.exact.elastic_curves.values()
    curve = max(curves, key=lambda curve: rank(abs(curve.across.largest[1])))
    member, (at, size) = curve.member, curve.across.largest
    if not size:
        return
    inside = all(at not in piece[:2] for piece in curve.across.pieces)
    at = worked(at) if inside else at
    step, place = (
        sheet.step("Greatest deflection", gives="members/*/deflection", extra=True),
        place_on(sheet, member, at, f"{GREATEST}, place" * inside),
    )
    step.say(f"The stiffness method's elastic curve is furthest from the axis {place}.")
    probe = Probe.usual(Movement("y", None, member, at))
    asked = Probe.usual(wanted).loads[0].point
    if wanted.component == "y" and abs(asked[0] - member.point(at)[0]) < 1e-7 * member.length:
        step.say("That is the deflection just found.")
        sheet.answer += " That is the greatest deflection."
        return
    part, releases = step.fold("A unit load there"), choose_releases(analysis, probe.loads[0].point)
    unit = unit_system(analysis, probe, releases)
    released = f" Release {releases_text(releases)}." if releases else ""
    part.say(f"Put a unit load {probe.placing(sheet)}.{released}")
    for figure in diagrams(
        sheet, unit, released_structure(real.structure, releases), "virtual"
    ).values():
        part.figure(figure)
    value = write_work_product(part, "Δ‹max›", real, unit, scale)
    found = scale.length(sheet, -value, GREATEST, (" up", " down"))
    step.say(f"The unit-load method gives {found} there.")
    sheet.answer += f" The greatest deflection is {found}, {place}."
