"""Warnings about a model that solves, but is probably not what the student meant."""

from loadpath.mechanics.loads import Imposed, NodeLoad, PointLoad, Settlement, resultant
from loadpath.mechanics.model import Structure
from loadpath.mechanics.response import Response
from loadpath.problem.errors import quoted
from loadpath.problem.forms import Given
from loadpath.problem.spelling import as_declared
from loadpath.working.prose import listed
from loadpath.working.sheet import Sheet
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.gaps import find_gaps
from loadpath.writeup.reading import named
from loadpath.writeup.scales import likely_ratios, missing_stiffness

_MOST_TWINS = 8
_SUSPICIOUS_MAGNIFICATION = 100
_LARGE_MOVEMENT = 1 / 20


def warn_of_model(analysis: Analysis) -> None:
    sheet, structure = analysis.sheet, analysis.structure
    if not analysis.loads:
        sheet.warn("There are no loads yet, so every force is zero.")
    warn_of_geometry(sheet, structure)
    _warn_of_turned_names(analysis)
    warn_of_undetermined(analysis)
    for name, support in structure.supports.items():
        acting = sum(restraint.stiffness is not None for restraint in support.restraints)
        if acting < sum(map(bool, support.springs)):
            sheet.warn(
                f"A spring at {name} acts in a direction that the support already holds, so it "
                "does nothing. Choose the type “Spring” to let it act.",
                f"supports/{name}",
            )
    for load in analysis.loads:
        if isinstance(load, Settlement):
            _warn_of_idle_settlement(sheet, structure, load)


def warn_of_undetermined(analysis: Analysis) -> None:
    if members := analysis.undetermined:
        analysis.sheet.warn(
            f"The rigid parts leave some forces in {listed((m.name for m in members), 8)} "
            "undetermined: equilibrium does not fix them, and a rigid part has no strain to share "
            "them by. The values shown there, and the reactions that they feed, take all rigid "
            "parts as equally stiff. Every other force, and every movement, is exact."
        )


def _warn_of_idle_settlement(sheet: Sheet, structure: Structure, load: Settlement) -> None:
    name = load.node.name
    restraints = structure.supports[name].restraints
    for axis, key in enumerate(("x", "y", "rz")):
        if load.movement[axis] and not any(r.direction[axis] for r in restraints):
            sheet.warn(
                f"The support at {name} does not hold {key}, so this settlement does nothing.",
                f"supports/{name}/settlement/{key}",
            )


def _warn_of_turned_names(analysis: Analysis) -> None:
    """A student who writes BA for AB may measure from B."""
    members = analysis.structure.members
    for held in analysis.given.values.values():
        for row in held if isinstance(held, list) else [held]:
            name = row.values.get("member") if isinstance(row, Given) else None
            if not name or as_declared(name, members) in members:
                continue
            sizes = row.values.get("w", (0, 0))
            if "at" in row.values or "over" in row.values or sizes[0] != sizes[1]:
                member = named(members, name, "member", path := row.place.inside("member").path)
                analysis.sheet.warn(
                    f"{quoted(name)} is member {member.name}, so its distances run from "
                    f"{member.start.name}.",
                    path,
                )


def warn_of_geometry(sheet: Sheet, structure: Structure) -> None:
    for gap in find_gaps(structure):
        sheet.warn(gap.sentence)
    twins = []
    spans: dict[frozenset[str], str] = {}
    for name, member in structure.members.items():
        twin = spans.setdefault(frozenset(node.name for node in member.ends), name)
        if twin != name:
            twins.append(f"Members {twin} and {name} join the same two nodes; both carry load.")
    for message in twins[:_MOST_TWINS]:
        sheet.warn(message)


def warn_of_stiffness(analysis: Analysis, deflects: bool) -> None:
    """Where the answer depends on a stiffness that is missing, or that looks like a ratio."""
    sheet, structure, place = analysis.sheet, analysis.structure, analysis.given.place
    if not (deflects or analysis.stability.static):
        return
    affected = " and ".join(
        ["forces"] * bool(analysis.stability.static) + ["deflections"] * deflects
    )
    if assumed := analysis.scale.assumed:
        lacking = [member for member in structure.members.values() if missing_stiffness(member)]
        every = len(lacking) == len(structure.members)
        path = "defaults" if every else f"members/{lacking[0].name}"
        names = [
            f"{symbol} of {listed((m.name for m in lacking if symbol in missing_stiffness(m)), 8)}"
            for symbol in assumed
        ]
        sheet.warn(
            f"No value is given for {', nor for '.join(names)}. "
            f"{'It is' if len(assumed) == 1 else 'They are'} taken as 1 in the problem's units. "
            f"Here the {affected} depend on the true size, so give it.",
            place.inside(f"{path}/{missing_stiffness(lacking[0])[0]}").path,
        )
    elif analysis.may_mix_stiffness and (ratios := likely_ratios(structure)):
        sheet.warn(
            f"The stiffness of {listed((member.name for member in ratios), 8)} looks like a ratio, "
            f"but other members have true sizes. It is taken in the problem's units, and the "
            f"{affected} depend on it. Give true sizes for all members, or ratios for all.",
            place.inside(f"members/{ratios[0].name}").path,
        )


def warn_of_response(analysis: Analysis, response: Response) -> None:
    sheet, structure, scale = analysis.sheet, analysis.structure, analysis.scale
    imposed = any(isinstance(load, Imposed) for load in analysis.loads)
    forced = any(not isinstance(load, Imposed) for load in analysis.loads)
    warn_of_stiffness(analysis, deflects=forced and bool(response.displacements))
    applied, shortest = 0.0, min(member.length for member in structure.members.values())
    for load in analysis.loads:
        fx, fy, _ = resultant(load, (0.0, 0.0))
        applied += abs(fx) + abs(fy)
        if isinstance(load, NodeLoad | PointLoad):
            applied += abs(load.m) / shortest
    axial = max(abs(forces.first[0]) for forces in response.members.values())
    if not imposed and 0 < _SUSPICIOUS_MAGNIFICATION * applied < axial:
        sheet.warn(
            "Some axial forces are over a hundred times the whole load. Members that are almost, "
            "but not exactly, in line do that. Check the coordinates."
        )
    if response.displacements and not (scale.over or scale.assumed):
        moved = max(abs(curve.across.largest[1]) for curve in response.elastic_curves.values())
        moved = max(moved, *(abs(x) + abs(y) for x, y, _ in response.displacements.values()))
        if moved > _LARGE_MOVEMENT * structure.size:
            sheet.warn(
                "The structure moves by over a twentieth of its size, which is beyond "
                "small-deflection theory. Check the units of E, I and A."
            )
