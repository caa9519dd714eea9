"""Sections and stresses, against sectionproperties and closed forms."""

import math
import random

import pytest
from sectionproperties.analysis import Section
from sectionproperties.pre import Geometry
from shapely import Polygon, box

from loadpath import solve
from tests.support import assert_lines_recalculate, example, refusal, results


def section(**keys):
    return {"format": 1, "kind": "section", "units": "N-mm"} | keys


def rectangle(b, h, x, y, **more):
    return {"shape": "rectangle", "b": b, "h": h, "at": [x, y]} | more


def seeded(seed):
    """Plates stacked off centre, with a sloping top and a hole."""
    rng, parts, solid, y = random.Random(seed), [], Polygon(), 0
    for _ in range(rng.randint(1, 3)):
        left, b, h = -rng.randint(12, 80), rng.randint(95, 200), rng.randint(20, 90)
        parts.append(rectangle(b, h, left, y))
        solid, y = solid | box(left, y, left + b, y + h), y + h
    roof = [(-10, y), (rng.randint(5, 15), y), (rng.randint(-40, 40), y + rng.randint(20, 70))]
    parts.append({"shape": "polygon", "points": [list(p) for p in roof[:: rng.choice([1, -1])]]})
    solid |= Polygon(roof)
    if seed % 2:
        parts.append(rectangle(14, 9, -6, 4, hole=True))
        solid -= box(-6, 4, 8, 13)
    return parts, solid


@pytest.mark.parametrize("seed", range(10))
def test_properties_and_stresses_agree_with_sectionproperties(seed):
    parts, solid = seeded(seed)
    solution = solve(section(parts=parts, n=-4e4, mx=7e6, my=2e6))
    found, other = solution["results"], Section(Geometry(solid).create_mesh(0))
    other.calculate_geometric_properties()
    other.calculate_plastic_properties()
    # Its Mx stretches the top; its My stretches the left, as ours does.
    stresses = other.calculate_stress(n=-4e4, mxx=-7e6, myy=2e6).get_stress()[0]["sig_zz"]
    names = "area Ix Iy Ixy I1 I2 Sx_top Sx_bottom Sy_right Sy_left Zx Zy sigma_max sigma_min"
    wanted = [other.get_area(), *other.get_ic(), *other.get_ip(), *other.get_z(), *other.get_s()]
    wanted += [max(stresses), min(stresses)]
    assert [found[name] for name in names.split()] == pytest.approx(wanted, rel=1e-5)
    assert found["centroid"] == pytest.approx(other.get_c())
    assert found["plastic_axis"] == pytest.approx(other.get_pc()[1], rel=1e-4)
    assert_lines_recalculate(solution)


@pytest.mark.parametrize("seed", range(4))
def test_a_force_at_a_corner_of_the_core_just_causes_no_tension(seed):
    parts = seeded(seed)[0]
    found = results(section(parts=parts))
    for corner in found["core"]:
        at = [a + b for a, b in zip(corner, found["centroid"], strict=True)]
        stressed = results(section(parts=parts, n=-1e5, n_at=at))
        assert stressed["sigma_max"] == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize(
    ("keys", "wanted"),
    [
        (
            {"shape": "rectangle", "b": 40, "h": 90, "v": 3600},
            {"tau_max": 1.5, "shape_factor": 1.5},
        ),
        (
            {"shape": "circle", "d": 60, "v": 900 * math.pi, "torque": 1e6},
            {"tau_max": 4 / 3, "Zx": 60**3 / 6, "tau_torsion": 16e6 / math.pi / 60**3},
        ),
        (
            {"shape": "tube", "d": 60, "t": 5, "torque": 1},
            {"J": math.pi * (60**4 - 50**4) / 32, "Zx": (60**3 - 50**3) / 6},
        ),
        (
            {"parts": [{"shape": "polygon", "points": "0, 0; 60, 0; 30, 90"}], "v": 2700},
            {"Ix": 60 * 90**3 / 36, "tau_max": 1.5, "shape_factor": 8 - 4 * math.sqrt(2)},
        ),
        (
            {"shape": "box", "b": 105, "h": 65, "tf": 5, "tw": 5, "torque": 6e5},
            {"tau_torsion": 6e5 / (2 * 6000 * 5), "J": 4 * 6000**2 * 5 / 320},
        ),
    ],
)
def test_closed_forms(keys, wanted):
    found = results(section(**keys))
    assert {name: found[name] for name in wanted} == pytest.approx(wanted)


def test_the_shear_centre_of_a_channel():
    b, h, t = 80, 200, 4
    wall = {"shape": "wall", "t": t, "points": [[b, 0], [0, 0], [0, h], [b, h]]}
    found = results(section(parts=[wall], v=1000))
    assert found["shear_centre"] == pytest.approx([-3 * b * b / (h + 6 * b), h / 2])


def test_principal_stresses_at_the_centroid_are_those_of_pure_shear():
    found = results(section(shape="rectangle", b=40, h=90, v=3600, mx=1e6, points="0, 45"))
    assert found["stresses"][0]["principal"] == pytest.approx([1.5, -1.5])


def test_a_w_shape_has_the_values_of_its_table():
    found = results(section(units="kip-in", shape="W", name="W16x40"))
    assert [found[name] for name in ("area", "Ix", "Zx")] == pytest.approx([11.8, 518, 73])


@pytest.mark.parametrize(
    ("second", "words"),
    [(rectangle(50, 50, 40, 40), "overlap"), (rectangle(20, 20, 45, 10, hole=True), "inside")],
)
def test_parts_that_do_not_fit_are_refused_by_name(second, words):
    error = refusal(section(parts=[rectangle(50, 50, 0, 0), second]))
    assert words in error.message
    assert error.field.startswith("parts/1")


def test_a_section_in_letters():
    assert "bh³/12" in solve(section(shape="rectangle", b="b", h="h"))["answer"]


def test_a_member_takes_its_stiffness_and_strength_from_its_shape():
    shape = {"shape": "rectangle", "b": 0.1, "h": 0.3, "fy": 250e3}
    beam = {"format": 1, "kind": "beam", "spans": 6, "section": shape, "E": 2e8}
    beam["loads"] = [{"type": "point", "p": 100, "at": 3}]
    plastic_moment = 250e3 * 0.1 * 0.3**2 / 4
    found = results(beam | {"method": "plastic"})
    assert found["collapse_factor"] == pytest.approx(4 * plastic_moment / 600)
    sag = 100 * 6**3 / (48 * 2e8 * 0.1 * 0.3**3 / 12)
    assert results(beam)["members"]["AB"]["deflection"] == pytest.approx(-sag)


@pytest.mark.parametrize("name", ["tee-section", "angle-section", "channel-flow", "twisted-box"])
def test_the_working_recalculates(name):
    assert_lines_recalculate(solve(example(name)))


def test_millimetres_read_as_metres_are_warned_of():
    (warning,) = solve(section(units="kN-m", shape="rectangle", b=200, h=400))["warnings"]
    assert "400 m across" in warning["message"]


def test_a_cut_hands_its_forces_and_its_shape_to_a_section():
    beam = {"format": 1, "kind": "beam", "spans": 6, "loads": [{"type": "uniform", "w": 10}]}
    beam |= {
        "section": {"shape": "rectangle", "b": 0.2, "h": 0.3},
        "cut": {"member": "AB", "at": 2},
    }
    found = results(solve(beam)["offers"][-1]["problem"])
    assert [found["sigma_max"], found["tau_max"]] == pytest.approx([40 / 0.003, 15 / 0.06])
