"""The hand-over from a cut in a solved structure to the stresses in its section."""

from dataclasses import replace

from loadpath.mechanics.response import Response
from loadpath.problem.errors import Json
from loadpath.problem.forms import Given, Group
from loadpath.problem.quantities import tidied
from loadpath.problem.units import LENGTH
from loadpath.working.numbers import rank
from loadpath.working.sheet import Sheet
from loadpath.writeup import form
from loadpath.writeup.loading import distance_along
from loadpath.writeup.members import held
from loadpath.writeup.reading import named_by
from loadpath.writeup.section_form import SECTION, has_shape

_MEMBER = replace(form.ON_MEMBER, label="For stresses, cut member")
_AT = replace(form.AT, label="Cut it at, from its start")
CUT = Group("cut", "Cut", [_MEMBER, _AT], default=None)


def offer_stresses(given: Given, sheet: Sheet, response: Response) -> None:
    """At the student's cut; or at the greatest moment, if the section there is known."""
    is_chosen = bool(held(given.values, CUT))
    if is_chosen:
        member = named_by(given[CUT], _MEMBER, response.structure.members, "member")
        at = distance_along(member, given[CUT][_AT], given[CUT], given[CUT].path(_AT))
    elif known := [
        f
        for f in response.members.values()
        if f.member.properties.has_shape or f.member.properties.rectangle
    ]:
        worst = max(
            known,
            key=lambda forces: (rank(abs(forces.m.largest[1])), rank(abs(forces.n.largest[1]))),
        )
        member, at = worst.member, worst.m.largest[0]
    else:
        return
    shape: Json = {}
    if member.properties.has_shape:
        entries = (given[form.MEMBERS][member.name], given[form.DEFAULTS])
        shape = next(each[SECTION] for each in entries if has_shape(each)).as_typed(SECTION.fields)
    elif member.properties.rectangle and not member.special.taper:
        shape = {"shape": "rectangle"} | dict(zip("bh", member.properties.rectangle, strict=True))
    elif not is_chosen:
        return
    forces = response.members[member.name]
    shear = max((forces.v.at(at, before) for before in (False, True)), key=abs)
    # The section's bottom is the lower side of the member as it is drawn.
    moment = max((forces.m.at(at, before) for before in (False, True)), key=abs) * (
        -1 if member.cos < 0 else 1
    )
    actions = {
        key: tidied(size)
        for key, size in (("n", forces.n.at(at)), ("mx", moment), ("v", shear))
        if size
    }
    label = f"Stresses in {member.name}, {sheet.show(at, LENGTH)} from {member.start.name}"
    sheet.offer(label, {"kind": "section"} | shape | actions)
