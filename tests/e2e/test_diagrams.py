"""Reading, flipping and opening the diagrams of a structure."""

import re

import pytest
from playwright.sync_api import expect

BEAM = {
    "format": 1,
    "kind": "structure",
    "units": "kN-m",
    "nodes": {"A": [0, 0], "B": [6, 0]},
    "members": {"AB": {"from": "A", "to": "B"}},
    "supports": {"A": "pin", "B": "roller"},
    "loads": [{"member": "AB", "at": 2, "fy": -10}],
}


def figure(student, name):
    return student.page.locator(f'[data-figure="{name}"]')


def tap_along(student, name, share):
    axis = figure(student, name).locator("path.axis")
    figure(student, name).evaluate("figure => figure.scrollIntoView({ block: 'center' })")
    x, y, width = axis.evaluate(
        "path => { const box = path.getBoundingClientRect(); return [box.x, box.y, box.width] }"
    )
    student.page.touchscreen.tap(x + share * width, y)


def test_a_beams_diagrams_line_up_and_can_be_read_and_flipped(student):
    student.open_problem(BEAM)
    shear, moment = figure(student, "shear"), figure(student, "moment")
    lines = student.page.locator(".figures path:is(.member, .axis, .faint)")
    spans = lines.evaluate_all(
        "paths => paths.map(p => p.getBoundingClientRect()).map(b => [b.left, b.right])"
    )
    assert len(spans) == 4
    assert all(span == spans[0] for span in spans)

    tap_along(student, "shear", 0.345)
    expect(shear.locator(".read-out p")).to_have_text(
        "AB, 2 m from A: V = 6.667 kN on the side of A, −3.333 kN beyond"
    )
    expect(shear.locator(".marker")).to_be_visible()
    moment.locator(".frame").focus()
    for _ in range(2):
        student.page.keyboard.press("ArrowRight")
    expect(moment.locator(".read-out p")).to_have_text("AB, 1.5 m from A: M = 10 kN·m")
    assert student.layout_faults() == []
    assert student.serious_axe_findings() == []

    top = "path => path.getBBox().y"
    assert moment.locator("path.area").evaluate(top) == 0
    student.tap("Signs")
    student.tap("compression")
    student.open_problem(BEAM)
    expect(moment).to_contain_text("Drawn on the compression side")
    assert moment.locator("path.area").evaluate(top) < -40


def test_a_tap_opens_a_free_body_and_a_refusal_shows_the_mechanism(student):
    student.open_problem(BEAM)
    tap_along(student, "moment", 0)
    student.tap("Free body of joint A")
    expect(figure(student, "free-body")).to_contain_text("Joint A")
    student.page.get_by_label("Free body", exact=True).select_option("member/AB")
    expect(figure(student, "free-body")).to_contain_text("3.333 kN")
    assert student.layout_faults() == []

    student.open_problem(BEAM | {"supports": {"A": "roller", "B": "roller"}}, "error")
    expect(figure(student, "mechanism").locator("path.mechanism")).to_be_attached()


@pytest.mark.parametrize("height", ["9", "9.18", "12"])
def test_a_girder_with_axial_force_keeps_its_room_on_a_phone(student, height):
    student.open("example=bus-stop")
    student.field("table/nodes/B/1").fill(height)
    student.waits_for("solved")
    student.page.get_by_label("Free body", exact=True).select_option("member/BD")
    expect(figure(student, "free-body")).to_contain_text("Member BD")
    assert figure(student, "free-body").locator("path.member").bounding_box()["width"] > 60
    assert student.layout_faults() == []


def test_the_values_of_close_loads_stay_in_line_with_their_arrows(student):
    student.open("example=pratt-truss")
    sketch = figure(student, "sketch")
    shafts = re.findall(r"M([-\d.]+)", sketch.locator("path.shaft.load").get_attribute("d"))
    labels = [label.get_attribute("x") for label in sketch.locator("text.load").all()]
    assert len(shafts) == 5
    assert sorted(map(float, labels)) == pytest.approx(sorted(map(float, shafts)), abs=0.2)


def test_the_sense_of_end_moments_is_chosen_once_for_figures_and_working(student):
    student.open("example=slope-deflection")
    answer = student.answer()
    assert "−48.37" in student.labels("end-moments")
    student.tap("Signs")
    student.tap("anticlockwise")
    figure = student.page.locator('[data-figure="end-moments"]')
    expect(figure.get_by_role("img", name="Positive: anticlockwise")).to_be_visible()
    assert "48.37" in student.labels("end-moments")
    expect(student.page.locator("#working")).to_contain_text("are anticlockwise positive")
    assert student.answer() == answer
    assert student.layout_faults() == []

    student.go("example=sway-distribution")
    assert "57.07" in student.labels("end-moments")
    assert student.page.evaluate("localStorage['loadpath:end-moments']") == "anticlockwise"


def test_a_crowded_sketch_is_enlarged_to_show_every_load(student):
    frame = {"kind": "building-frame", "bays": "4@5", "storeys": "4@3", "method": "gravity"}
    student.open_problem(frame | {"dead": "21; 22; 23; 24", "live": "11; 12; 13; 14"})
    student.tap("Enlarge")
    for w in (11, 12, 13, 14, 21, 22, 23, 24):
        expect(student.page.locator(".sketch text", has_text=f"{w} kN/m").first).to_be_visible()
