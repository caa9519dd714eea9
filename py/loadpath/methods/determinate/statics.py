"""Statics for beams and frames: reactions, the forces at hinges and in links, then N, V and M."""

from loadpath.mechanics.response import Response
from loadpath.methods.determinate import joints
from loadpath.methods.determinate.assembly import Assembly
from loadpath.methods.determinate.drawing import write_moves
from loadpath.methods.determinate.known import beyond_statics, conclude, read_known
from loadpath.methods.determinate.reactions import explain, find_reactions, plan
from loadpath.methods.determinate.segments import write_segments
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.summary import write_force_tables

_MOST_MEMBERS = 120


def objection(analysis: Analysis) -> str | None:
    if analysis.structure.is_truss:
        return joints.objection(analysis)
    return beyond_statics(analysis, _MOST_MEMBERS)


def work(analysis: Analysis) -> Response:
    sheet, structure = analysis.sheet, analysis.structure
    if structure.is_truss:
        return joints.work(analysis)
    known = read_known(analysis)
    assembly = Assembly(structure, analysis.loads, known)
    find_reactions(sheet.step("Reactions", gives="reactions"), assembly)
    if moves := plan(assembly, assembly.connections, merged=False):
        step = sheet.step("Forces between the parts")
        explain(step, moves)
        write_moves(step, moves)
    members = write_segments(sheet.step("Axial force, shear and moment", gives="members"), assembly)
    response = Response(structure, analysis.loads, assembly.reaction_triples(), members)
    write_force_tables(sheet.step("Member forces", extra=True), response)
    return conclude(analysis, response, known)
