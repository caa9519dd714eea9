"""The hand-over from a solved beam or truss to its influence lines."""

from loadpath.mechanics.chords import likely_path
from loadpath.mechanics.model import Structure
from loadpath.mechanics.one_way import one_way_parts
from loadpath.problem.errors import Json
from loadpath.problem.forms import Given
from loadpath.problem.limits import MAX_BRIDGE_MEMBERS
from loadpath.problem.quantities import tidied
from loadpath.working.sheet import Sheet
from loadpath.writeup.features import features
from loadpath.writeup.form import GEOMETRY_FIELDS


def offer_influence_lines(given: Given, sheet: Sheet, structure: Structure) -> None:
    """It opens on a reaction, and on the forces in a member of the deck and one that meets it."""
    wanted = sheet.kind in ("beam", "truss", "structure")
    if not wanted or len(structure.members) > MAX_BRIDGE_MEMBERS:
        return
    found = features(structure)
    is_curved = "taper" in found and sheet.results["indeterminacy"]["static"]
    if is_curved or "pin" in found or one_way_parts(structure):
        return
    path = likely_path(structure)
    if len(path) < 2:
        return
    deck = [m for m in structure.members.values() if {m.start.name, m.end.name} <= {*path}]
    upward = [r.node.name for r in structure.restraints if r.direction[1]]
    responses: list[Json] = [{"reaction": name} for name in upward[:1]]
    member = deck[len(deck) // 3] if structure.is_truss else max(deck, key=lambda m: m.length)
    if member.is_bar:
        meeting = [other for node in member.ends for other, _ in structure.meeting[node.name]]
        web = [other for other in meeting if other.is_bar and other.cos and other not in deck]
        responses += [{"member": bar.name} for bar in [member, *web[:1]]]
    else:
        section = {"member": member.name, "at": tidied(member.length / 2)}
        responses += [section | {"quantity": quantity} for quantity in "vm"]
    problem = {"structure": given.as_typed(GEOMETRY_FIELDS), "path": path, "responses": responses}
    sheet.offer("Influence lines", {"kind": "influence-line"} | problem)
