"""What every method of analysis returns, so that one set of diagrams and checks serves them all."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from loadpath.mechanics.deflection import ElasticCurve
from loadpath.mechanics.loads import NO_STRAIN, Load, free_strains
from loadpath.mechanics.member_forces import MemberForces
from loadpath.mechanics.model import Structure, Triple


@dataclass(frozen=True, eq=False)
class Response:
    """Tables are keyed by node or member name. A method that finds no displacements gives None."""

    structure: Structure
    loads: Sequence[Load]
    reactions: dict[str, Triple]
    members: dict[str, MemberForces]
    displacements: dict[str, Triple] | None = None

    @cached_property
    def elastic_curves(self) -> dict[str, ElasticCurve]:
        if not (moved := self.displacements):
            return {}
        free = free_strains(self.loads)
        return {
            name: ElasticCurve(
                forces,
                moved[member.start.name],
                moved[member.end.name],
                free.get(member, NO_STRAIN),
            )
            for name, forces in self.members.items()
            for member in [forces.member]
        }
