"""What the sections and the mechanisms are called."""

from collections.abc import Sequence
from string import ascii_uppercase

from loadpath.mechanics.collapse.mechanisms import Mechanism, Section
from loadpath.mechanics.model import Member, Node, Structure


class Names:
    """A section inside a member takes a letter that no node has."""

    def __init__(self, structure: Structure, sections: Sequence[Section]) -> None:
        letters = [
            *ascii_uppercase[23:],
            *ascii_uppercase[19:22],
            *(f"X{n}" for n in range(1, 200)),
        ]
        spare = (name for name in letters if name not in structure.nodes)
        self.points: dict[tuple[Member, float], str] = {}
        self._names: dict[Section, str] = {}
        nodes = [s.member.ends[s.end] for s in sections if s.end is not None]
        for section in sections:
            member, at, end, before = section
            if member.is_bar:
                name = f"bar {member.name}"
            elif end is not None:
                node = member.ends[end]
                name = node.name + f" in {member.name}" * (nodes.count(node) > 1)
            else:
                name = self.points.setdefault(
                    (member, at), self.points.get((member, at)) or next(spare)
                )
                is_pair = section._replace(before=not before) in sections
                name += (" before the couple" if before else " after the couple") * is_pair
            self._names[section] = name

    def __getitem__(self, section: Section) -> str:
        """One that the working does not list is known by its member."""
        return self._names.get(section) or f"the span of {section.member.name}"

    def title(self, mechanism: Mechanism) -> str:
        about = mechanism.about
        if isinstance(about, Node):
            return f"Joint mechanism at {about.name}"
        if isinstance(about, Member):
            return f"{mechanism.kind.title()} mechanism, in which {about.name} turns"
        if about.member.is_bar:
            return f"Bar {about.member.name} yields"
        return f"Beam mechanism, with a hinge at {self[about]}"
