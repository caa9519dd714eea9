"""The working of the stiffness method. Matrices are shown for a small model, else summarised."""

from collections.abc import Mapping
from dataclasses import replace

from loadpath.mechanics.model import Triple
from loadpath.mechanics.response import Response
from loadpath.methods.irregular import has_constants, write_member_constants
from loadpath.methods.stiffness.matrices import write_assembly, write_member_matrices
from loadpath.methods.stiffness.member_ends import write_end_forces, write_fixed_end_forces
from loadpath.methods.stiffness.unknowns import write_freedoms, write_solution
from loadpath.working.values import worked
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.equilibrium import check_equilibrium
from loadpath.writeup.summary import write_equations_step

_MOST_SHOWN_FREEDOMS = 16
_MOST_SHOWN_MEMBERS = 14


def objection(analysis: Analysis) -> None:
    """It fits every stable structure."""


def _with_worked_joints(response: Response) -> Response:
    """The member forces are written out from these, which the tables give."""

    def marked(triples: Mapping[str, Triple]) -> dict[str, Triple]:
        return {name: (worked(x), worked(y), worked(z)) for name, (x, y, z) in triples.items()}

    moved = marked(response.displacements or {})
    return replace(response, reactions=marked(response.reactions), displacements=moved)


def work(analysis: Analysis) -> Response:
    solver, sheet = analysis.solver, analysis.sheet
    solved = solver.solve_in_full(analysis.loads)
    small = (
        len(solver.matrix.order) <= _MOST_SHOWN_FREEDOMS
        and len(analysis.structure.members) <= _MOST_SHOWN_MEMBERS
    )
    if small:
        solved = solved._replace(response=_with_worked_joints(solved.response))
    write_freedoms(analysis, small)
    if small:
        write_member_constants(
            analysis, [*filter(has_constants, analysis.structure.members.values())]
        )
    write_member_matrices(analysis, small)
    write_fixed_end_forces(analysis, solved, small)
    write_assembly(analysis, solved, small)
    write_solution(analysis, solved, small)
    write_end_forces(analysis, solved.response, small)
    write_equations_step(sheet, solved.response, analysis.scale)
    check_equilibrium(sheet, solved.response)
    return solved.response
