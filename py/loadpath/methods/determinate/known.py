"""Forces that the question gives, each of which stands in for one release."""

from loadpath.mechanics.loads import PointLoad, span_loads
from loadpath.mechanics.member_forces import ACTIONS
from loadpath.mechanics.model import Member
from loadpath.mechanics.response import Response
from loadpath.mechanics.statics import Redundant, SectionForce
from loadpath.methods.confirmation import confirm_forces
from loadpath.methods.determinate.assembly import Known, reaction_symbol
from loadpath.methods.joint_equilibrium import bar_symbol
from loadpath.methods.known_field import KNOWN
from loadpath.problem.errors import ProblemError, quoted
from loadpath.problem.forms import Given
from loadpath.problem.positions import at_place
from loadpath.problem.units import FORCE, MOMENT
from loadpath.working.expression import Term
from loadpath.working.prose import counted
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.equations import place_on
from loadpath.writeup.equilibrium import check_equilibrium
from loadpath.writeup.loading import distance_along
from loadpath.writeup.reading import named

_COMPONENTS = ("fx", "fy", "m")
_VALUES = {*_COMPONENTS, *ACTIONS}


def beyond_statics(analysis: Analysis, most_members: int) -> str | None:
    static = analysis.stability.static
    given = sum(max(1, len(row.values.keys() & _VALUES)) for row in analysis.given.get(KNOWN) or ())
    if given < static:
        return (
            f"The structure is indeterminate to degree {static}, so equilibrium is not enough "
            f"without {counted(static, 'given force')}."
        )
    if len(analysis.structure.members) > most_members:
        return f"More than {most_members} members are too many to work by hand."
    return None


def read_known(analysis: Analysis) -> Known:
    """Also writes the step that lists them."""
    known: dict[Redundant, float] = {}
    for row in analysis.given.get(KNOWN) or ():
        for key, force, value in _read_row(analysis, row):
            if force in known or len(analysis.statics.releasable([*known, force])) <= len(known):
                raise ProblemError(
                    "Equilibrium already fixes this force, so it cannot be given too. Remove it"
                    + (", or give another." if len(known) < analysis.stability.static else "."),
                    row.place.inside(key).path,
                )
            known[force] = value
    if known:
        _write(analysis, known)
    return known


def conclude(analysis: Analysis, response: Response, known: Known) -> Response:
    """A given force need not be the elastic one, so then there is no stiffness check."""
    check_equilibrium(analysis.sheet, response)
    if known:
        _verify(analysis, response, known)
    else:
        confirm_forces(analysis, response)
    return response


def _verify(analysis: Analysis, response: Response, known: Known) -> None:
    def in_forces(force: Redundant, value: float) -> float:
        turns = force.action == "m" if isinstance(force, SectionForce) else force.is_moment
        return abs(value) / (analysis.structure.size if turns else 1)

    def found(force: Redundant) -> float:
        if isinstance(force, SectionForce):
            return response.members[force.member.name].curve(force.action).at(force.at)
        parts = zip(response.reactions[force.node.name], force.direction, strict=True)
        return sum(size * share for size, share in parts)

    sizes = [abs(part) for forces in response.members.values() for part in forces.first[:2]]
    largest = max(*sizes, *(in_forces(*pair) for pair in known.items()))
    worst = max(in_forces(force, found(force) - value) for force, value in known.items())
    analysis.sheet.verify("Given forces", worst <= 1e-7 * largest, "the answer has each of them")


def _load_places(analysis: Analysis, member: Member) -> list[float]:
    loads = span_loads(analysis.loads).get(member.name, [])
    return [load.at for load in loads if isinstance(load, PointLoad)]


def _read_row(analysis: Analysis, row: Given) -> list[tuple[str, Redundant, float]]:
    structure, values = analysis.structure, row.values

    def path(key: str) -> str:
        return row.place.inside(key).path

    if ("member" in values) == ("node" in values):
        raise ProblemError("Name a member or a support, but not both.", path("member"))
    keys, noun = (ACTIONS, "member") if "member" in values else (_COMPONENTS, "support")
    if stray := sorted(
        values.keys() - {*keys, *(("member", "at") if keys is ACTIONS else ("node",))}
    ):
        raise ProblemError(f"This does not apply to a {noun}.", path(stray[0]))
    if values.keys().isdisjoint(keys):
        raise ProblemError("Give the value of the force.", path(keys[0]))
    if "member" in values:
        member = named(structure.members, values["member"], "member", path("member"))
        if "at" not in values and not member.is_bar:
            raise ProblemError("Say how far along the member this is.", path("at"))
        places = [0.0, *_load_places(analysis, member), member.length]
        at = distance_along(member, at_place(values.get("at", 0.0), places), row, path("at"))
        return [
            (key, SectionForce(member, at, key), values[key]) for key in ACTIONS if key in values
        ]
    node = named(structure.supports, values["node"], "support", path("node")).node
    found: list[tuple[str, Redundant, float]] = []
    for axis, key in enumerate(_COMPONENTS):
        if key in values:
            held = [r for r in structure.restraints if r.node == node and r.direction[axis]]
            if len(held) != 1:
                message = f"Support {quoted(node.name)} has no single reaction in this direction."
                raise ProblemError(message, path(key))
            found.append((key, held[0], values[key] / held[0].direction[axis]))
    return found


def _write(analysis: Analysis, known: Known) -> None:
    step = analysis.sheet.step("Given forces")
    step.say(
        "Each given force takes away one unknown, so equilibrium gives the rest. The answer rests "
        "on these values, and not on the stiffness of the members."
    )
    for force, value in known.items():
        if not isinstance(force, SectionForce):
            symbol, turning, note = reaction_symbol(force), force.is_moment, ""
        elif force.member.is_bar:
            symbol, turning, note = bar_symbol(force.member.name), False, ""
        else:
            symbol, turning = force.action.upper(), force.action == "m"
            note = place_on(analysis.sheet, force.member, force.at)
            if force.at in _load_places(analysis, force.member):
                note += (
                    f", just {'before' if force.at == force.member.length else 'beyond'} the load"
                )
        step.given(symbol, Term("", value), MOMENT if turning else FORCE, note)
