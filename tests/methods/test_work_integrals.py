"""The work product gives the movements that the stiffness solver finds."""

import pytest

from loadpath.mechanics.loads import NodeLoad
from loadpath.mechanics.stiffness import StiffnessSolver
from loadpath.methods.energy.work_integrals import work_product, write_work_product
from loadpath.problem.units import SI
from loadpath.solving import solution_of
from loadpath.working.sheet import Sheet
from loadpath.writeup.scales import displacement_scale
from tests.mechanics.comparing import response
from tests.mechanics.random_structures import beam, frame, mixed, stable, truss
from tests.support import assert_lines_recalculate


@pytest.mark.parametrize("seed", range(2, 8))
@pytest.mark.parametrize("kind", [beam, frame, truss, mixed])
def test_a_unit_load_gives_the_movement_under_it(kind, seed):
    real = response(stable(kind, seed))
    structure = real.structure
    node = list(structure.nodes.values())[-2]
    virtual = StiffnessSolver(structure).solve([NodeLoad(node, 0.6, 0.8)])
    x, y, _ = real.displacements[node.name]
    expected = pytest.approx(0.6 * x + 0.8 * y, rel=1e-7, abs=1e-11)
    assert work_product(real, virtual) == expected

    sheet, scale = Sheet("structure", "", SI, 4), displacement_scale(structure, real.loads, SI)
    assert write_work_product(sheet.step("Work"), "Δ", real, virtual, scale) == expected
    assert_lines_recalculate(solution_of(sheet))
