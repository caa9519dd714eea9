"""The names of a structure's results, with their senses."""

from collections.abc import Iterator

from loadpath.mechanics.model import Member, Support
from loadpath.problem.units import FORCE, LENGTH, MOMENT
from loadpath.working.results import ANTICLOCKWISE, RIGHTWARD, SHEAR, TENSION, UPWARD, Result
from loadpath.working.values import BENDING, Signs, Unit
from loadpath.writeup.analysis import Analysis

_REACTIONS = (
    ("fx", "horizontal reaction", FORCE, RIGHTWARD),
    ("fy", "vertical reaction", FORCE, UPWARD),
    ("m", "reaction moment", MOMENT, ANTICLOCKWISE),
)
_MAXIMA = {
    "girder_sagging": ("sagging moment in a girder", MOMENT),
    "girder_hogging": ("hogging moment in a girder", MOMENT),
    "girder_shear": ("shear in a girder", FORCE),
    "exterior_axial": ("compression in an exterior column", FORCE),
    "interior_axial": ("compression in an interior column", FORCE),
    "exterior_moment": ("moment in an exterior column", MOMENT),
    "interior_moment": ("moment in an interior column", MOMENT),
}


def structure_results(analysis: Analysis) -> Iterator[Result]:
    structure, scale = analysis.structure, analysis.scale
    yield Result("reactions", choice="All the reactions")
    yield Result("members", choice="All the bar forces" if structure.is_truss else "")
    for support in structure.supports.values():
        yield from _of_support(support)
    for member in structure.members.values():
        yield from _of_member(analysis, member)
    for name, node in structure.nodes.items():
        owner = (f"Joint {name}", node.point, node.point)
        for key, words, signs in (("y", "vertical", UPWARD), ("x", "horizontal", RIGHTWARD)):
            yield Result(
                f"displacements/{name}/{key}",
                f"The {words} deflection of {name}",
                scale.length_unit,
                signs,
                f"{words.capitalize()} deflection",
                factor=scale.length_factor,
                owner=owner,
            )
        pin = name in structure.pins
        yield Result(
            f"displacements/{name}/rz",
            f"The rotation of {name}" * (not pin),
            scale.rotation_unit,
            ANTICLOCKWISE,
            "Rotation" * (not pin),
            owner=owner,
        )
    along = ("max_deflection_at", "from the left end")
    words = "The greatest deflection"
    yield Result(
        "max_deflection",
        words,
        scale.length_unit,
        UPWARD,
        words[4:].capitalize(),
        factor=scale.length_factor,
        place=along,
    )
    yield Result("max_deflection_at", "The place of the greatest deflection", LENGTH)
    yield Result("maxima", choice="Greatest effects in girders and columns")
    for key, (words, unit) in _MAXIMA.items():
        yield Result(f"maxima/{key}", f"The greatest {words}", unit)
    yield Result("inflection_height", "The height of the points of inflection", LENGTH)
    unit = FORCE if structure.is_truss else MOMENT
    for path, which in (("against_exact/*", "{0}"), ("against_exact/*/*", "{0}, {1},")):
        yield Result(f"{path}/error_percent", f"The error in {which}", "%")
        yield Result(f"{path}/exact", f"The exact value in {which}", unit)


def _of_support(support: Support) -> Iterator[Result]:
    name, point = support.node.name, support.node.point
    for axis, (key, words, unit, signs) in enumerate(_REACTIONS):
        held = any(restraint.direction[axis] for restraint in support.restraints)
        yield Result(
            f"reactions/{name}/{key}",
            f"The {words} at {name}",
            unit,
            signs,
            words.capitalize() * held,
            minor=not held,
            owner=(f"Joint {name}", point, point),
        )


def _of_member(analysis: Analysis, member: Member) -> Iterator[Result]:
    name, scale, bending = member.name, analysis.scale, _bending_signs(member)
    owner = (f"{'Bar' if member.is_bar else 'Member'} {name}", member.start.point, member.end.point)
    origin = f"from {member.start.name}"

    def own(key: str, words: str, unit: Unit, signs: Signs | None, offered: bool = True) -> Result:
        choice = words[0].upper() + words[1:].replace(f" in {name}", "")
        return Result(
            f"members/{name}/{key}",
            f"The {words}",
            unit,
            signs,
            choice * offered,
            minor=not offered,
            owner=owner,
        )

    bends = not member.is_bar
    loaded = any(getattr(load, "member", None) is member for load in analysis.loads)
    for end, node in enumerate(member.ends):
        where = f"in {name} at {node.name}"
        if bends or loaded:
            yield own(
                f"n/{end}", f"axial force {where}", FORCE, TENSION, not analysis.structure.is_beam
            )
        else:
            yield own(f"n/{end}", f"force in {name}", FORCE, TENSION, not end)
        yield own(f"v/{end}", f"shear {where}", FORCE, SHEAR, bends)
        yield own(f"m/{end}", f"bending moment {where}", MOMENT, bending, bends)
        yield own(f"rotation/{end}", f"slope {where}", scale.rotation_unit, ANTICLOCKWISE, False)
    for key, sense in (("m_max", "positive"), ("m_min", "negative")):
        words = f"maximum {sense} moment"
        peak = own(key, f"{words} in {name}", MOMENT, bending, bends)
        yield peak._replace(place=(f"members/{name}/{key}_at", origin))
        yield own(f"{key}_at", f"place of the {words} in {name}, {origin},", LENGTH, None, False)
    points = own("contraflexure", f"point of contraflexure in {name}", LENGTH, None, bends)
    yield points._replace(each=origin, minor=True)
    across = (
        UPWARD
        if member.cos > 0
        else UPWARD[::-1]
        if member.cos
        else RIGHTWARD[:: -1 if member.sin > 0 else 1]
    )
    sag = own(
        "deflection",
        f"greatest deflection in {name}",
        scale.length_unit,
        (across[0], across[1]),
        bends,
    )
    yield sag._replace(
        factor=scale.length_factor, place=(f"members/{name}/deflection_at", origin), minor=True
    )
    yield own(
        "deflection_at",
        f"place of the greatest deflection in {name}, {origin},",
        LENGTH,
        None,
        False,
    )


def _bending_signs(member: Member) -> Signs:
    """A positive moment stretches the member's −y face."""
    first, second = BENDING
    upright = abs(member.sin) > abs(member.cos)
    if upright:
        first, second = ", with tension on the right", ", with tension on the left"
    return (first, second) if (member.sin if upright else member.cos) > 0 else (second, first)
