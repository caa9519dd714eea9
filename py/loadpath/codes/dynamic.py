"""What each code asks of a modal analysis."""

from loadpath.codes import asce7_10, bnbc1993, bnbc2020
from loadpath.working.expression import Term
from loadpath.working.provenance import CodeValue, Source

_NOT_SEEN = "No source at hand gives this clause."
LEAST_MASS = 0.9
SPECTRA = {
    "bnbc-2020": Source(bnbc2020.EDITION, "§2.5.4.3", "derived", "The static method's formulas."),
    "asce-7-10": Source(
        asce7_10.EDITION, "§11.4.5, over R/Ie", "derived", "The static method's formulas."
    ),
    "bnbc-1993": Source(
        bnbc1993.EDITION,
        "§2.5.7.1",
        "unverified",
        "The code's spectra are a chart, which is not at hand. ZIC/R of the static method "
        "stands in.",
    ),
}
_LEAST_SHARES = {
    "bnbc-2020": (0.85, "§2.5.9.4", ""),
    "asce-7-10": (0.85, "§12.9.4.1", ""),
    "bnbc-1993": (0.9, "§2.5.7.2", "For a regular building. An irregular one takes 1."),
}


def least_share(code: str) -> CodeValue:
    """Of the static base shear, to which the modal one is raised."""
    share, clause, reading = _LEAST_SHARES[code]
    return CodeValue(
        Term("", share), Source(SPECTRA[code].edition, clause, "unverified", _NOT_SEEN), reading
    )
