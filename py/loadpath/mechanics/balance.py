"""The forces in a structure while its nodes are moved, step by step, into equilibrium.

Each step's forces are added on, not recomputed from the total displacements. A very stiff member's
force is then as exact as equilibrium makes it, though its strain is lost in rounding.
"""

import math
from collections.abc import Sequence

from loadpath.mechanics.constraints import Row
from loadpath.mechanics.elements import SpanEffects, bending_stiffness, held_moments, span_effects
from loadpath.mechanics.freedoms import Freedoms, ground_movements
from loadpath.mechanics.loads import Load, NodeLoad, free_strains, span_loads
from loadpath.mechanics.member_forces import MemberForces
from loadpath.mechanics.model import Member, Triple
from loadpath.mechanics.response import Response

# Unbalanced forces as a share of the largest: what is aimed for, and what is accepted.
BALANCED, GOOD_ENOUGH = 1e-13, 1e-9
MOST_REFINEMENTS = 40

_NOISE = 1e-11
_UNLOADED = SpanEffects()


class Balance:
    def __init__(self, freedoms: Freedoms, loads: Sequence[Load], imposed: list[float]) -> None:
        self._freedoms, self._loads = freedoms, loads
        structure = freedoms.structure
        members = structure.members.values()
        self._ends = [(member, *freedoms.first_of(member)) for member in members]
        self._lever = sum(member.length for member in members) / len(members)
        self._span_loads = span_loads(loads)
        self._effects = {
            name: span_effects(structure.members[name], on_member)
            for name, on_member in self._span_loads.items()
        }
        self.displacements = [0.0] * freedoms.count
        self.tensions = dict.fromkeys(members, 0.0)
        self._moments = dict.fromkeys(members, (0.0, 0.0))
        self._applied = [0.0] * freedoms.count
        self._apply_loads()
        self._scale = self._largest_force(dict(enumerate(self._applied)))

        for member, (elongation, curvature) in free_strains(loads).items():
            self.tensions[member] -= member.axial_stiffness * elongation
            if curvature:
                effects, own = (
                    self._effects.get(member.name, _UNLOADED),
                    self._span_loads.get(member.name, ()),
                )
                self._moments[member] = held_moments(member, effects, own, curvature)
        settled = ground_movements(structure, loads)
        self._springs = {
            restraint: restraint.stiffness * settled.get(restraint, 0.0)
            for restraint in structure.restraints
            if restraint.stiffness
        }
        if any(imposed):
            self.move(imposed)
        # What it takes to hold an imposed movement may dwarf what is left once the nodes are free.
        self._scale = max(self._scale, 1e-4 * self._largest_member_force())

    def _apply_loads(self) -> None:
        applied, freedoms = self._applied, self._freedoms
        for load in self._loads:
            if isinstance(load, NodeLoad):
                first = 3 * freedoms.numbers[load.node.name]
                for axis, part in enumerate((load.fx, load.fy, load.m)):
                    applied[first + axis] += part
        for name, effects in self._effects.items():
            member = freedoms.structure.members[name]
            self._moments[member] = held_moments(member, effects, self._span_loads[name])
            if "n" in (slides := member.special.slides):
                self.tensions[member] = effects.along[0] if slides[0] == "n" else -effects.along[1]
            for end, first in enumerate(freedoms.first_of(member)):
                fx, fy = member.to_global(effects.along[end], effects.across[end])
                applied[first] -= fx
                applied[first + 1] -= fy

    def move(self, step: list[float]) -> None:
        for member, i, j in self._ends:
            x, y, cos, sin = step[j] - step[i], step[j + 1] - step[i + 1], member.cos, member.sin
            if member.ea:
                self.tensions[member] += member.axial_stiffness * (x * cos + y * sin)
            chord = (y * cos - x * sin) / member.length
            self.bend(member, bending_stiffness(member), step[i + 2] - chord, step[j + 2] - chord)
        for spring in self._springs:
            for index, part in self._freedoms.movement(spring).items():
                self._springs[spring] -= (spring.stiffness or 0.0) * part * step[index]
        self.displacements = [a + b for a, b in zip(self.displacements, step, strict=True)]

    def bend(self, member: Member, stiffness: Triple, first: float, last: float) -> None:
        """Turn each end against the chord."""
        (near, carry, far), (start, end) = stiffness, self._moments[member]
        self._moments[member] = (
            start + near * first + carry * last,
            end + carry * first + far * last,
        )

    def unbalanced(self, with_springs: bool = True) -> list[float]:
        """The net force on each node, by displacement number, before the rigid supports act."""
        forces = self._applied.copy()
        for member, i, j in self._ends:
            tension, (start, end) = self.tensions[member], self._moments[member]
            shear = (start + end) / member.length
            fx = tension * member.cos + shear * member.sin
            fy = tension * member.sin - shear * member.cos
            forces[i] += fx
            forces[i + 1] += fy
            forces[i + 2] -= start
            forces[j] -= fx
            forces[j + 1] -= fy
            forces[j + 2] -= end
        for spring, force in self._springs.items() if with_springs else ():
            for index, part in self._freedoms.movement(spring).items():
                forces[index] += part * force
        for own, shared in self._freedoms.tied:
            forces[shared] += forces[own]
            forces[own] = 0.0
        return forces

    def error(self, unbalanced: Row) -> float:
        """The worst of these forces, as a share of the forces in the structure."""
        if not math.isfinite(sum(unbalanced.values())):
            return math.inf
        worst = self._largest_force(unbalanced)
        return worst and worst / max(self._scale, self._largest_member_force(), worst)

    def _largest_force(self, forces: Row) -> float:
        lever = self._lever
        return max(
            [
                abs(force) / lever if index % 3 == 2 else abs(force)
                for index, force in forces.items()
            ],
            default=0.0,
        )

    def _largest_member_force(self) -> float:
        moments = max([abs(start) + abs(end) for start, end in self._moments.values()])
        others = [*self.tensions.values(), moments / self._lever]
        others += [f / self._lever if at.is_moment else f for at, f in self._springs.items()]
        return max(map(abs, others))

    def response(self) -> Response:
        structure, numbers = self._freedoms.structure, self._freedoms.numbers
        noise = _NOISE * max(self._scale, self._largest_member_force())
        members = {}
        for name, member in structure.members.items():
            effects, (start, end) = self._effects.get(name, _UNLOADED), self._moments[member]
            first = (
                _cleaned(self.tensions[member] - effects.along[0], noise),
                _cleaned((start + end) / member.length + effects.across[0], noise),
                _cleaned(-start, noise * member.length),
            )
            members[name] = MemberForces(member, self._span_loads.get(name, ()), first, noise)

        held = [-force for force in self.unbalanced(with_springs=False)]
        reactions = {}
        for name, support in structure.supports.items():
            fx, fy, m = _triple(held, numbers[name], noise, noise * self._lever)
            x, y, rz = (any(r.direction[axis] for r in support.restraints) for axis in range(3))
            reactions[name] = (fx if x else 0.0, fy if y else 0.0, m if rz else 0.0)

        moved, lever = self.displacements, self._lever
        rounding = 1e-13 * max(
            *map(abs, moved[::3] + moved[1::3]), max(map(abs, moved[2::3])) * lever
        )
        displacements = {
            name: _triple(moved, numbers[name], rounding, rounding / lever)
            for name in structure.nodes
        }
        return Response(structure, self._loads, reactions, members, displacements)


def _cleaned(value: float, noise: float) -> float:
    return value if abs(value) > noise else 0.0


def _triple(values: list[float], node: int, noise: float, turning_noise: float) -> Triple:
    x, y, turning = values[3 * node : 3 * node + 3]
    return _cleaned(x, noise), _cleaned(y, noise), _cleaned(turning, turning_noise)
