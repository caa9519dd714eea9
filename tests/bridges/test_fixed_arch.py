"""Fixed arches, against a frame of many straight pieces."""

import math
from itertools import pairwise

import pytest

from loadpath import solve
from tests.support import assert_lines_recalculate, results

_PIECES = 120


@pytest.mark.parametrize("shape", ["parabolic", "circular"])
@pytest.mark.parametrize("extras", [{}, {"EA": 4e5}, {"temperature": 25, "alpha": 1e-5, "EA": 9e5}])
def test_a_fixed_arch_agrees_with_a_frame(shape, extras):
    arch = {"format": 1, "kind": "arch", "hinges": "none", "shape": shape, "span": 24, "rise": 5}
    arch |= {
        "loads": [{"p": 70, "at": 6}],
        "horizontal_loads": [{"p": 20, "at": 16}],
        "sections": [9],
    }
    solution = solve(arch | extras | ({"EI": 2e5} if extras else {}))
    radius, xs = 16.9, [24 * i / _PIECES for i in range(_PIECES + 1)]
    heights = {
        "parabolic": lambda x: 20 * x * (24 - x) / 24**2,
        "circular": lambda x: math.sqrt(radius**2 - (x - 12) ** 2) - radius + 5,
    }
    nodes = {f"N{i}": [x, heights[shape](x)] for i, x in enumerate(xs)}
    members = {f"M{i}": {"from": a, "to": b} for i, (a, b) in enumerate(pairwise(nodes))}
    loads = [{"node": "N30", "fy": -70}, {"node": "N80", "fx": 20}]
    loads += [{"member": name, "temperature": 25} for name in members if "alpha" in extras]
    frame = {"format": 1, "kind": "structure", "nodes": nodes, "members": members, "loads": loads}
    frame["defaults"] = {"EI": 2e5, "EA": extras.get("EA", 1e12), "alpha": 1e-5}
    other = results(frame | {"supports": {"N0": "fixed", f"N{_PIECES}": "fixed"}})
    left, found = other["reactions"]["N0"], solution["results"]
    own = [found["reactions"][key] for key in ("left_horizontal", "left", "left_moment")]
    wanted = [left["fx"], left["fy"], -left["m"], other["members"]["M45"]["m"][0]]
    assert [*own, found["sections"][0]["m"]] == pytest.approx(wanted, abs=0.05)
    assert all(check["passed"] for check in solution["checks"])
    assert_lines_recalculate(solution)
