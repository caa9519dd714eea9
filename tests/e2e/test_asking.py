"""A question, and the way through its answer on a phone, as a student first finds the page."""

import json
import threading
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from tests.e2e.site import PHONE, Student
from tests.support import example

pytestmark = [pytest.mark.first_visit, pytest.mark.as_shipped]
SCREEN = PHONE["viewport"]["height"]


def _link(problem):
    return f"problem={quote(json.dumps(problem))}"


def test_a_reaction_is_asked_for_by_a_tap(student):
    page = student.page
    student.open("new=beam&method=statics", "error")
    expect(page.locator("h1")).to_have_text("Statics: free bodies Beam")
    student.enter({"spans": "7"})
    student.tap("Add a load")
    student.enter({"loads/0/w": "12"})
    expect(student.field("loads/0/to")).to_have_count(0)
    page.get_by_role("button", name="Direction: Down").tap()
    student.enter({"loads/0/to": "3.5"})

    student.tap("Choose what to find")
    letter = page.locator(".ask .sketch text", has_text="B")
    letter.scroll_into_view_if_needed()
    box = letter.bounding_box()
    page.touchscreen.tap(box["x"], box["y"] + box["height"] + 4)
    student.tap("Vertical reaction")
    assert student.answer() == "The vertical reaction at B is 10.5 kN upward."
    expect(page.locator("#working h3")).to_have_count(1)
    assert student.layout_faults() + student.serious_axe_findings() == []

    def printed():
        page.evaluate("dispatchEvent(new Event('beforeprint'))")
        return page.locator(".printout").text_content()

    assert "Determinacy" not in printed()
    student.tap("Everything")
    expect(page.locator("#working h3", has_text="Determinacy")).to_be_visible()
    assert "Determinacy" in printed()
    page.get_by_role("button", name="Remove Joint B").tap()
    assert student.answer().startswith("The largest moment")


def test_the_first_examples_are_short_and_each_part_is_a_tap_away(student):
    page = student.page
    student.open("home", "loading")
    for name in ("two-span-beam", "portal-frame"):
        student.go(f"example={name}")
        expect(page.locator('[data-figure="moment"] svg.drawing')).to_be_visible()
        assert page.evaluate("document.documentElement.scrollHeight") <= 5 * SCREEN
    for part in ("Working", "Problem", "Diagrams", "Answer"):
        student.tap(part)
        assert 0 <= page.locator(f"#{part.lower()}").bounding_box()["y"] < SCREEN / 2
        expect(page.locator(".parts [aria-current]")).to_have_text(part)
    student.tap("Shear force (kN)")
    assert "39.07" in student.labels("shear")
    assert student.layout_faults() + student.serious_axe_findings() == []

    student.go(_link(example("portal-frame", method="moment-distribution")))
    expect(page.locator("#working table")).to_have_count(0)
    student.tap("Open all")
    tables = page.locator(".table-scroll:has(.groups)")
    assert set(tables.evaluate_all("all => all.map(e => e.scrollWidth - e.clientWidth)")) == {0}


def test_a_return_visit_shows_the_last_answer_before_python_starts(student):
    problem = example("two-span-beam", spans=[7, 4])
    student.open(_link(problem))
    answer = student.answer()
    student.page.wait_for_function(
        "async () => (await (await caches.open((await caches.keys())[0])).keys()).length"
    )
    held = threading.Event()
    student.site.damage["worker-"] = lambda body: held.wait(60) and body
    student.page.context.route("**/worker-*", lambda route: route.continue_())
    later = Student(student.page.context.new_page(), student.site)
    later.open(_link(problem | {"spans": [7, 5]}), "loading")
    expect(later.page.locator("#answer .notice")).to_contain_text("as soon as")
    later.go(_link(problem), "loading")
    expect(later.page.locator(".answer")).to_have_text(answer)
    later.waits_for("loading")
    held.set()
    assert later.answer() == answer


def test_the_search_is_kept_on_back_and_every_row_has_its_picture(student):
    page = student.page
    student.open("home", "loading")
    expect(page.locator(".thumbnail").first).to_be_visible()
    pictures = page.locator(".thumbnail path:first-child").evaluate_all(
        "paths => paths.map(path => path.getAttribute('d'))"
    )
    assert len(pictures) == page.locator(".calculator-row").count()
    assert all(pictures)
    page.get_by_role("searchbox").fill("3 hinged arch")
    page.locator(".calculator-row > a").first.tap()
    expect(page.locator("h1")).to_have_text("Arch")
    page.go_back()
    expect(page.get_by_role("searchbox")).to_have_value("3 hinged arch")


@pytest.mark.offline
def test_help_leads_to_the_guide_offline(student):
    page = student.page
    student.open("new=beam", "error")
    student.enter({"spans": "6, 4"})
    student.waits_until_offline_ready()
    page.context.set_offline(True)
    page.get_by_role("link", name="How to type values").first.tap()
    expect(page.locator("#values")).to_be_in_viewport()
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert student.serious_axe_findings() == []
    page.go_back()
    expect(student.field("spans")).to_have_value("6, 4")
