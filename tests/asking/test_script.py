"""The working as an examiner reads it."""

import re

import pytest

import loadpath
from loadpath.examples import NOTES
from loadpath.render.text import solution_text
from tests.support import example, results

FRAME = {"kind": "building-frame", "bays": [6, 4], "storeys": [4, 3], "lateral": [40, 20]}
PORTAL = {"kind": "frame", "bays": [6], "storeys": [4], "loads": [{"w": 15}]}
BENT_BAR = {
    "kind": "structure",
    "method": "virtual-work",
    "nodes": {"A": [0, 0], "B": [0, 4], "C": [6, 4]},
    "members": {"AB": {"from": "A", "to": "B"}, "BC": {"from": "B", "to": "C"}},
    "supports": {"A": "pin", "C": "roller"},
    "loads": [{"node": "B", "fx": 10}, {"member": "BC", "w": -8}],
    "find": {"node": "C", "component": "x"},
}


def brief(problem):
    return solution_text(loadpath.solve(problem), brief=True)


def tables(blocks):
    for block in blocks:
        yield from [block] if block.get("type") == "table" else tables(block.get("blocks", ()))


def headings(table):
    return [column["heading"] for column in table["columns"]]


def test_a_substitution_is_in_the_units_that_were_typed():
    truss = {
        "kind": "structure",
        "units": "kip-ft",
        "method": "virtual-work",
        "nodes": {"A": [0, 0], "B": [12, 0], "C": [12, 9]},
        "members": {name: {"from": name[0], "to": name[1]} for name in ("AB", "BC", "AC")},
        "defaults": {"type": "truss", "E": "29000 ksi", "A": "2 in^2"},
        "supports": {"A": "pin", "B": "roller"},
        "loads": [{"node": "C", "fx": 10}],
        "find": {"node": "C", "component": "x"},
    }
    real, virtual = brief(truss).split("Virtual system")
    assert "AE = 2 in² × 29000 ksi = 58000 kip" in virtual
    assert "R_By = 7.5 kip" in real
    assert "R_By = 0.75\n" in virtual


def test_virtual_work_has_the_table_of_portions():
    found = [headings(table) for table in tables(loadpath.solve(BENT_BAR)["steps"])]
    assert any(names[:3] == ["Portion", "Origin", "Limits"] and "EI" in names for names in found)


@pytest.mark.parametrize("method", ["portal", "cantilever"])
def test_a_load_to_the_left_is_worked_as_its_mirror_image(method):
    leftward = FRAME | {"method": method, "lateral_direction": "left", "loaded_end": "right"}
    mirrored = FRAME | {"method": method, "bays": [4, 6]}

    def numbers(problem):
        return re.findall(r"= (−?[\d.]+) kN", brief(problem))

    assert numbers(leftward) == numbers(mirrored)
    assert len(numbers(leftward)) > 20


def test_the_students_own_letters_name_the_members():
    lettered = FRAME | {"joints": list("ABCDEFGHI")}
    assert "V_BE = (w/Σw) H = (2/4) × 60 = 30 kN" in brief(lettered)
    assert results(lettered)["members"]["BE"] == results(FRAME)["members"]["C1.2"]


def test_a_distribution_goes_round_the_frame():
    steps = loadpath.solve(PORTAL | {"method": "moment-distribution"})["steps"]
    table = next(table for table in tables(steps) if "groups" in table)
    assert headings(table)[1:] == ["AB", "BA", "BC", "CB", "CD", "DC"]


@pytest.mark.parametrize("name", NOTES)
def test_a_script_has_no_words_of_the_screen_or_of_the_solver(name):
    solution = loadpath.solve(example(name))
    keys = " ".join(figure["key"] for figure in solution["figures"])
    text = f"{solution_text(solution | {'warnings': []}, brief=True)} {keys}"
    assert re.findall(r"(?i)\b(?:tap|drag|in the form|under free bodies|rank)\b", text) == []


@pytest.mark.parametrize("name", NOTES)
def test_every_step_has_an_outcome(name):
    steps = loadpath.solve(example(name))["steps"]
    assert [step["title"] for step in steps if not step["outcome"]] == []


@pytest.mark.parametrize(
    ("name", "title", "outcome"),
    [
        ("office-seismic", "Seismic weight", "W = 138240 kN"),
        ("virtual-work-frame", "Virtual work", "Δ‹C› = 18.5 mm"),
        ("compound-beam", "Axial force, shear and moment", "Equations for V and M"),
        ("three-hinged-arch", "Greatest moments", "M = 48 kN·m, M = −48 kN·m"),
        ("slope-deflection", "Unknowns", "θ‹B›, θ‹C› and Δ"),
        ("floor-beam", "Check of W250x28", "It fails in bending"),
    ],
)
def test_an_outcome_is_what_the_step_leads_to(name, title, outcome):
    steps = loadpath.solve(example(name))["steps"]
    assert next(step["outcome"] for step in steps if step["title"] == title) == outcome


def test_a_sway_on_upright_columns_is_held_by_their_shears():
    text = " ".join(brief(example("slope-deflection", method="moment-distribution")).split())
    assert "H_AB = (M_AB + M_BA)/h" in text
    assert "R = − H_AB − H_DC − W" in text
    assert "links" not in text
    assert "straight links" in " ".join(brief(example("sway-distribution")).split())


def test_the_place_of_an_arch_moment_is_found_from_its_gradient():
    # M = 72x − 6x² − 48 (x − x²/16) on the loaded half.
    assert "dM/dx: 24 − 6 x = 0" in brief(example("three-hinged-arch"))


def test_a_unit_redundant_has_no_unit_of_force():
    found = tables(loadpath.solve(example("force-method"))["steps"])
    units = {c["unit"] for table in found for c in table["columns"] if c["heading"] == "m‹1›"}
    assert units == {""}
