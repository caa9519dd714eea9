"""What the sketch says of the problem, and the distances on a beam's diagrams."""

import pytest

import loadpath
from tests.support import example


def texts(figure, kind="label", **match):
    return [
        item["text"]
        for item in figure["items"]
        if item["type"] == kind and match.items() <= item.items()
    ]


def test_relative_stiffnesses_are_written_only_if_they_differ():
    portal = loadpath.solve(example("portal-frame"))["sketch"]
    assert sorted(texts(portal, style="given")) == ["2I", "I", "I"]
    alike = loadpath.solve(example("portal-frame", girder_I=None))["sketch"]
    assert texts(alike, style="given") == []


def test_a_spring_has_its_stiffness():
    propped = {
        "kind": "structure",
        "nodes": {"A": [0, 0], "B": [4, 0]},
        "members": {"AB": {"from": "A", "to": "B", "EI": 9000}},
        "supports": {"A": "fixed", "B": {"type": "spring", "ky": 500}},
        "loads": [{"node": "B", "fy": -10}],
    }
    assert texts(loadpath.solve(propped)["sketch"], style="given") == ["k = 500 kN/m"]


def test_a_tapered_tower_is_given_by_its_base_and_its_top():
    tower = {"kind": "braced-truss", "shape": "tower", "panels": 3, "panel_height": 3}
    sketch = loadpath.solve(tower | {"base_width": 4, "top_width": 2, "lateral_loads": 10})[
        "sketch"
    ]
    assert [texts(sketch, "dimension", side=side) for side in ("below", "above")] == [
        ["4 m"],
        ["2 m"],
    ]


@pytest.mark.parametrize(("name", "place"), [("shear", "3 m"), ("moment", "2 m")])
def test_a_propped_cantilever_has_its_zeros_at_3l_over_8_and_l_over_4(name, place):
    beam = {"kind": "beam", "spans": [8], "left": "fixed", "loads": [{"w": 10}]}
    figure = next(each for each in loadpath.solve(beam)["figures"] if each["id"] == name)
    assert texts(figure, "dimension") == [place]
