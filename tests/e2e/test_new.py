"""A clean start: the student's own problem, entered into an empty form."""

import json
import re

import pytest
from playwright.sync_api import expect

from loadpath import solve
from loadpath.catalog import CALCULATORS
from tests.e2e.entering import enter_problem
from tests.e2e.test_editor import problem_of
from tests.e2e.test_export import printout
from tests.e2e.test_saved import stored
from tests.own_problems import OWN
from tests.support import example


def test_a_problem_of_every_kind_is_entered_from_new(student, sample):
    page = student.page
    student.open("home", "loading")
    assert OWN.keys() == CALCULATORS.keys()
    for kind, problem in (entered := sample(OWN.items(), 4)):
        page.locator(f'.calculator-row > a[href="#new={kind}"]').tap()
        student.waits_for("error")
        texts = page.locator("form input:not([type=checkbox]), form textarea")
        assert set(texts.evaluate_all("boxes => boxes.map((box) => box.value)")) <= {""}, kind
        expect(page.locator(".error, .field-error, [aria-invalid=true]")).to_have_count(0)
        expect(page.locator(".answer-bar")).to_contain_text(
            re.compile("needed|Draw|Name|Choose|Add")
        )

        enter_problem(student, problem)
        wanted = solve(problem)
        assert student.answer() == re.sub("[‹›]", "", wanted["answer"]), kind
        assert solve(problem_of(student))["results"] == wanted["results"], kind
        assert student.layout_faults() == [], kind
        student.go("home", "loading")
    assert len(stored(student)) == len(entered)


def test_an_unfinished_form_says_what_it_needs_and_its_sketch_grows(student):
    page = student.page
    student.open("new=frame", "error")
    expect(page.locator(".needs li")).to_have_text(["Bay widths", "Storey heights"])
    assert student.serious_axe_findings() == []
    page.locator(".answer-bar").tap()
    expect(student.field("bays")).to_be_focused()
    page.keyboard.type("8, 6")
    expect(page.locator(".sketch text")).to_have_text(["8 m", "6 m"])
    expect(page.locator(".needs li")).to_have_text(["Storey heights"])
    student.enter({"storeys": "4@3"})
    student.tap("Add a load")
    expect(page.locator(".needs li")).to_have_text(["Intensity"])
    expect(student.field("loads/0/case")).to_have_attribute("placeholder", "D")
    page.reload()
    expect(page.locator(".sketch text", has_text="A").first).to_be_visible()
    expect(page.locator(".error")).to_have_count(0)


def test_new_keeps_the_units_and_examples_are_beside_it(student):
    student.open("example=flat-roof-snow")
    student.page.get_by_role("link", name="New", exact=True).tap()
    expect(student.field("ground_snow")).to_have_value("")
    expect(student.page.get_by_label("Units")).to_have_value("lb-ft")
    assert stored(student) == {}
    student.tap("Examples")
    student.page.get_by_role("link", name=example("sloped-roof-snow")["title"]).tap()
    assert student.answer() == solve(example("sloped-roof-snow"))["answer"]


def test_a_hand_method_on_the_home_page_starts_with_that_method(student):
    student.open("home", "loading")
    row = student.page.locator(".calculator-row", has_text="The table, cycle by cycle")
    row.get_by_role("link", name="Frame", exact=True).tap()
    expect(student.field("method")).to_have_value("moment-distribution")
    expect(student.field("bays")).to_have_value("")


def test_an_edited_example_is_named_from_its_data_everywhere(student):
    page, name = student.page, "Frame, 2 bays × 4 storeys"
    student.open("example=two-storey-frame")
    page.get_by_label("Units").select_option("kip-ft")
    assert "kip" in student.answer()
    expect(page.locator(".subtitle")).to_have_text(example("two-storey-frame")["title"])
    student.go("example=portal-frame")
    student.enter({"bays": "6, 5", "storeys": "4@3"})
    student.waits_for()
    expect(page.locator(".subtitle")).to_have_text(name)
    expect(page.locator("#answer > .notice")).to_have_count(0)
    assert "title" not in problem_of(student)
    assert name in json.dumps(printout(student), ensure_ascii=False)
    student.tap("Save")
    with page.expect_download() as download:
        student.tap("Save as a file")
    assert download.value.suggested_filename == "frame-2-bays-4-storeys.json"
    page.get_by_role("link", name="See saved problems").tap()
    expect(page.locator(".saved a").first).to_contain_text(name)


@pytest.mark.parametrize(
    ("name", "fold", "said"),
    [
        ("portal-frame", "Sections", "Relative I of the girders: 2"),
        ("cable-point-loads", "Stretch and temperature", "Cable modulus E"),
    ],
)
def test_an_examples_folded_values_are_in_the_heading_and_can_be_cleared(student, name, fold, said):
    student.open(f"example={name}")
    heading = student.page.locator("details.section > summary", has_text=said)
    expect(heading.locator(".own").first).to_be_visible()
    heading.tap()
    student.tap(f"Clear these: {fold}")
    assert problem_of(student).keys().isdisjoint({"girder_I", "E", "A"})


def test_a_frame_typed_over_the_example_is_told_of_the_examples_girder(student):
    student.open("calculator=frame")
    student.enter({"bays": "8", "storeys": "5", "loads/0/type": "point", "lateral": "25"})
    student.enter({"loads/0/p": "60", "loads/0/at": "3"})
    student.waits_for()
    student.page.locator(".answer-bar", has_text="1 warning").tap()
    expect(student.page.locator(".leftovers")).to_contain_text("Relative I of the girders: 2")
    expect(student.page.locator(".leftovers")).to_be_in_viewport(ratio=1)
    student.tap("Clear them")
    column = solve(problem_of(student))["results"]["members"]["AB"]
    assert abs(column["m"][1]) == pytest.approx(21.15, abs=0.005)
