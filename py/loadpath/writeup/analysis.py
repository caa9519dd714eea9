"""What a method of analysis is given to work with."""

from dataclasses import dataclass
from functools import cached_property

from loadpath.mechanics.loads import Load
from loadpath.mechanics.model import Member, Structure
from loadpath.mechanics.response import Response
from loadpath.mechanics.stability import Stability
from loadpath.mechanics.statics import Statics
from loadpath.mechanics.stiffness import StiffnessSolver
from loadpath.problem.forms import Given
from loadpath.working.sheet import Sheet
from loadpath.writeup.scales import DisplacementScale, displacement_scale, meets_real_value


@dataclass(frozen=True, eq=False)
class Analysis:
    given: Given
    sheet: Sheet
    structure: Structure
    loads: list[Load]

    @cached_property
    def stability(self) -> Stability:
        return Stability(self.structure)

    @cached_property
    def solver(self) -> StiffnessSolver:
        return StiffnessSolver(self.structure)

    @cached_property
    def statics(self) -> Statics:
        return Statics(self.structure)

    @cached_property
    def exact(self) -> Response:
        return self.solver.solve(self.loads)

    @cached_property
    def undetermined(self) -> list[Member]:
        """Those whose forces depend on how stiff the parts that were called rigid really are."""
        members = self.structure.members.values()
        if not (
            self.stability.static
            and any(m.is_rigid or m.properties.is_inextensible for m in members)
        ):
            return []
        free = self.statics.undetermined()
        is_meant = any(bends or member.properties.is_inextensible for member, bends in free.items())
        return list(free) if is_meant else []

    @property
    def may_mix_stiffness(self) -> bool:
        """Not in a quick form, whose ratios are known for ratios, however large."""
        return self.sheet.kind not in ("beam", "frame", "bent", "building-frame")

    @cached_property
    def scale(self) -> DisplacementScale:
        mixed = self.may_mix_stiffness and meets_real_value(self.structure)
        return displacement_scale(self.structure, self.loads, self.sheet.units, mixed)
