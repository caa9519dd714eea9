"""The spectrum that the modes are read from: the student's own, or a code's."""

from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from loadpath.calculators.loads.building import ASCE, BNBC_2020
from loadpath.calculators.loads.vibration import form
from loadpath.codes.asce7_10 import seismic as asce
from loadpath.codes.bnbc1993 import seismic as bnbc1993
from loadpath.codes.bnbc2020 import seismic as bnbc2020
from loadpath.codes.dynamic import SPECTRA
from loadpath.problem.forms import Given
from loadpath.working.expression import Call, Expr, Term
from loadpath.working.sheet import Step
from loadpath.working.values import worked


class Spectrum(NamedTuple):
    """Sa/g at a period, and the periods at which that kinks."""

    at: Callable[[Term], Expr]
    corners: list[float]


def write_spectrum(given: Given, step: Step) -> Spectrum:
    code = given[form.SOURCE]
    if code == "own":
        step.say("The spectrum is straight between your points, and level beyond them.")
        return _own(given)
    source = SPECTRA[code]
    step.say(f"The spectrum is that of {source.edition}, {source.clause}. {source.provenance}")
    if source.status == "unverified":
        step.sheet.unverified.append("the spectrum")
    r = Term("R", given[form.REDUCTION])
    if code == ASCE:
        sds, sd1, ie = (given[each] for each in form.ACCELERATIONS[:3])
        tl = given.get(form.ACCELERATIONS[3]) or float("inf")

        def reduced(t: Term) -> Expr:
            return Term("S‹e›", worked(asce.spectrum(t.value, sds, sd1, tl))) * Term("I‹e›", ie) / r

        step.say("S‹e› is the elastic spectrum at that period.")
        return Spectrum(reduced, [0.2 * sd1 / sds, sd1 / sds, tl])
    z, i, s = (Term(each.symbol, given[each]) for each in (form.ZONE, form.IMPORTANCE, form.SOIL))
    if code != BNBC_2020:

        def static(t: Term) -> Expr:
            return z * i * Call("min", bnbc1993.response_coefficient(s, t), bnbc1993.GREATEST_C) / r

        return Spectrum(static, [])
    corners = [Term(each.symbol, given[each]) for each in form.CORNERS]
    if not corners[0].value <= corners[1].value <= corners[2].value:
        raise given.error(form.CORNERS[1], "The corner periods must rise from TB through TC to TD.")
    eta = step.equation("η", bnbc2020.damping_correction(Term("ξ", given[form.DAMPING])))
    least = step.equation("S‹a,min›", bnbc2020.least_acceleration(z, i, s))

    def design(t: Term) -> Expr:
        shape = bnbc2020.normalised_spectrum(t, eta, [s, *corners])[0]
        found = bnbc2020.spectral_acceleration(z, i, r, Term("C‹s›", worked(shape.value)))
        return found if found.value >= least.value else least

    return Spectrum(design, [corner.value for corner in corners])


def _own(given: Given) -> Spectrum:
    points = given[form.SPECTRUM]
    if any(b[0] <= a[0] for a, b in pairwise(points)):
        raise given.error(form.SPECTRUM, "Each period must be more than the one before it.")
    if not any(size for _, size in points):
        raise given.error(form.SPECTRUM, "Give at least one Sa/g that is more than zero.")

    def between(t: Term) -> Expr:
        for (start, first), (end, last) in pairwise(points):
            if start <= t.value < end and first != last:
                near, rise = Term("", first), Term("", last) - Term("", first)
                return near + rise * (t - Term("", start)) / (Term("", end) - Term("", start))
        return Term("", next((size for at, size in points if at >= t.value), points[-1][1]))

    return Spectrum(between, [at for at, _ in points])
