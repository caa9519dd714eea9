"""The pure numbers that fix a structure's behaviour, whatever its scale.

If none of them has a letter in it, an answer found by trial is a decimal multiple of the letters.
"""

from collections.abc import Iterable, Mapping, Sequence

from loadpath.mechanics.loads import LineLoad, Load, NodeLoad, PointLoad
from loadpath.mechanics.model import Member, Structure


def _over_first(values: Iterable[float]) -> list[float]:
    sizes = [value for value in values if value]
    return [size / sizes[0] for size in sizes]


def proportions(
    structure: Structure, loads: Sequence[Load], sizes: Mapping[Member, float] | Sequence[float]
) -> list[float]:
    """`sizes` are all of one kind; or they are strengths, of which a bar's is a force."""
    members = structure.members.values()
    length = next(iter(members)).length
    lengths = [part * member.length for member in members for part in (member.cos, member.sin)]
    forces: list[float] = []
    for load in loads:
        if isinstance(load, NodeLoad | PointLoad):
            forces += [load.fx, load.fy, load.m / length]
            lengths += [load.at] if isinstance(load, PointLoad) else []
        elif isinstance(load, LineLoad):
            forces += [part * length for part in (*load.w, load.bulge)]
            lengths += load.over
    if isinstance(sizes, Mapping):
        sizes = [size * (length if member.is_bar else 1) for member, size in sizes.items()]
    return [*_over_first(lengths), *_over_first(forces), *_over_first(sizes)]
