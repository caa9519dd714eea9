"""The elastic curve of a member, by integrating its exact strains between its end displacements."""

from collections.abc import Iterator

from loadpath.mechanics.loads import NO_STRAIN, FreeStrain
from loadpath.mechanics.member_forces import Curve, MemberForces, Piece
from loadpath.mechanics.model import Triple
from loadpath.mechanics.polynomials import (
    Polynomial,
    added,
    derivative,
    integral,
    net,
    shifted,
    value_at,
)


class ElasticCurve:
    """`along` and `across` are displacements in local axes. A truss bar stays straight."""

    __slots__ = ("across", "along", "forces", "member", "rotations")

    def __init__(
        self, forces: MemberForces, start: Triple, end: Triple, free: FreeStrain = NO_STRAIN
    ) -> None:
        self.forces = forces
        self.member = member = forces.member
        (u1, w1), (u2, w2) = member.to_local(start[0], start[1]), member.to_local(end[0], end[1])
        stretching = 1 / member.ea if member.ea else 0.0
        bending = 0.0 if member.is_bar else 1 / member.ei
        along, across = [], []
        u = slope = w = 0.0
        for low, high, axial, moment in _strained(forces):
            gradients = slopes = integral(moment, slope, bending)
            if free.curvature:
                gradients = slopes = added(slopes, [0.0, free.curvature])
            if member.shear_rigidity:
                gradients = added(slopes, derivative(moment), -1 / member.shear_rigidity)
            stretch, bend = integral(axial, u, stretching), integral(gradients, w)
            along.append((low, high, stretch))
            across.append((low, high, bend))
            u, w = value_at(stretch, high - low), value_at(bend, high - low)
            slope = value_at(slopes, high - low)
        # What the strains leave unexplained is a turn of the whole member, and a free stretch.
        turn, strain = net(w2 - w1, -w) / member.length, net(u2 - u1, -u) / member.length
        # A sliding end does not follow its joint, so the other end places the member.
        if "n" in (slides := member.special.slides):
            strain = free.elongation / member.length
            u1 = u2 - u - free.elongation if slides[0] == "n" else u1
        if "v" in slides:
            held = member.hinged.index(False)
            turn = (start, end)[held][2] - self._slip(held) - held * slope
            w1 = w2 - w - turn * member.length if slides[0] == "v" else w1
        self.rotations = (turn, net(turn, slope))
        self.along = _with_line(along, u1, strain)
        self.across = _with_line(across, w1, turn)

    def _slip(self, end: int) -> float:
        spring = self.member.special.springs[end]
        return self.forces.end_force(end)[2] / spring if spring else 0.0

    def joint_rotation(self, end: int) -> float:
        """That of the member's end, and the give of any spring there."""
        return net(self.rotations[end], self._slip(end))

    @property
    def slope(self) -> Curve:
        """The turn of the cross-section: the curve's own slope, less any shear strain."""
        pieces = [Piece(start, end, derivative(w)) for start, end, w in self.across.pieces]
        if rigidity := self.member.shear_rigidity:
            pieces = [
                Piece(start, end, added(slope, shear.polynomial, 1 / rigidity))
                for (start, end, slope), shear in zip(pieces, self.forces.v.pieces, strict=True)
            ]
        return Curve(pieces)

    def displacement(self, at: float) -> tuple[float, float]:
        """In global axes."""
        return self.member.to_global(self.along.at(at), self.across.at(at))


def _strained(forces: MemberForces) -> Iterator[tuple[float, float, Polynomial, Polynomial]]:
    """Each length's N, and the M that would bend the member's least section as much."""
    taper = forces.member.special.taper
    for (start, end, axial), (_, _, moment) in zip(forces.n.pieces, forces.m.pieces, strict=True):
        if not taper:
            yield start, end, axial, moment
            continue
        for low, high, softened in taper.softened(start, end, moment):
            yield low, high, shifted(axial, low - start), softened


def _with_line(
    spans: list[tuple[float, float, list[float]]], offset: float, gradient: float
) -> Curve:
    pieces = []
    for start, end, polynomial in spans:
        polynomial[0] = value_at((polynomial[0], offset, gradient * start), 1) if start else offset
        polynomial[1] = net(polynomial[1], gradient)
        pieces.append(Piece(start, end, polynomial))
    return Curve(pieces)
