"""Check my work, and Another like this, as a student on a phone meets them."""

import json
import re

import pytest
from playwright.sync_api import expect

from buildtools import ROOT
from loadpath.examples import load_example
from loadpath.practice.variation import another
from loadpath.solving import work_out
from tests.e2e.console import Console
from tests.e2e.site import PHONE, Student

BLOCK_STORAGE = "Storage.prototype.setItem = () => { throw new Error('blocked'); }"


def open_step(page, title):
    heading = page.locator(".practice h3 button", has_text=title).first
    heading.tap()
    expect(heading).to_have_attribute("aria-expanded", "true")


def blank(page, label):
    return page.get_by_role("textbox", name=re.compile(f"^{re.escape(label)},"))


def test_a_slip_is_found_named_and_mended(student):
    page = student.page
    student.open("example=sway-distribution")
    student.tap("Check my work")
    verdict = page.locator("#blank-verdict")

    open_step(page, "The answer")
    page.locator("summary", has_text="Diagrams").tap()
    expect(page.locator(".practice svg text", has_text="?").first).to_be_visible()
    assert not re.search(r"70\.21|54\.99|57\.07", page.content())
    expect(page.get_by_role("application", name=re.compile("arrow keys read"))).to_have_count(0)
    blank(page, "The largest bending moment").fill("81,5")
    student.tap("Check")
    expect(page.locator(".first-off")).to_contain_text("enter those to trace it")

    open_step(page, "Fixed-end moments")
    blank(page, "FEMBC").tap()
    expect(blank(page, "FEMBC")).to_have_attribute("inputmode", "decimal")
    page.keyboard.insert_text("৩০+৬")
    student.tap("Check")
    expect(verdict).to_contain_text("not the sign")
    expect(page.locator(".first-off")).to_contain_text("FEMBC, in step 4")
    assert student.serious_axe_findings() == []
    student.tap("Change the sign")
    student.tap("Check")
    expect(verdict).to_contain_text("Right.")
    expect(blank(page, "FEMCB")).to_be_focused()
    student.tap("abc: a keyboard for units and sums")
    expect(blank(page, "FEMCB")).to_have_attribute("inputmode", "text")
    page.keyboard.type("12*6^2/8\n")
    expect(verdict).to_contain_text("divided by 8 in place of 12")
    student.tap("Show")
    expect(verdict).to_contain_text("36 kN·m")

    student.tap("Next step")
    blank(page, "BA, Bal").fill("27")
    blank(page, "BC, Bal").fill("22.")
    expect(page.locator(".first-off")).to_contain_text("twice")
    expect(page.get_by_role("button", name=re.compile("CSV"))).to_have_count(0)
    assert student.layout_faults() == []

    page.reload()
    student.waits_for()
    expect(blank(page, "BC, Bal")).to_have_value("22.")
    open_step(page, "Reactions")
    student.tap("Go to it")
    expect(blank(page, "BA, Bal")).to_be_focused()
    student.tap("Show this step")
    expect(blank(page, "AB, Σ")).to_have_attribute("placeholder", "9.90")
    student.tap("Start again")
    expect(page.locator(".practice .answer")).to_contain_text("hidden")
    student.tap("Bring my entries back")
    expect(blank(page, "BA, Bal")).to_have_value("27")
    student.tap("Show the solution")
    assert "70.21" in student.answer()


@pytest.mark.first_visit
def test_entries_outlast_edits_and_a_reload_with_storage_blocked(student):
    page = student.page
    page.add_init_script(BLOCK_STORAGE)
    student.open("example=tank-wall")
    student.tap("Check my work")
    open_step(page, "The answer")
    assert not re.search(r"78\.48|1\.333|39\.24", page.content()), "not even on the sketch"
    blank(page, "The thrust").fill("9,81*5^2/2")
    page.keyboard.press("Enter")
    expect(page.locator(".first-off")).to_be_visible()
    student.enter({"depth": "x"})
    student.waits_for("error")
    student.enter({"depth": "5"})
    expect(page.locator(".practice .answer")).to_contain_text("1 of")
    page.reload()
    expect(blank(page, "The thrust")).to_have_value("9,81*5^2/2")
    page.get_by_role("textbox", name=re.compile("Height of the thrust")).first.press("?")
    expect(page.locator("#blank-verdict")).to_contain_text("1.667 m")


@pytest.mark.first_visit
def test_a_class_shares_a_fresh_problem(student, browser, site):
    page = student.page
    student.open("example=two-span-beam")
    student.enter({"spans": "7, 4"})
    own = student.answer()
    student.tap("Another like this")
    number = page.get_by_label("Problem number")
    number.fill("0")
    student.tap("Go")
    expect(page.get_by_role("alert")).to_contain_text("whole number from 1")
    number.fill("৪২৪২৪")
    student.tap("Go")
    expect(page.locator(".subtitle")).to_have_text("Practice problem 42424")
    expect(page.locator(".practice .answer")).to_contain_text("hidden")
    assert student.serious_axe_findings() == []
    assert student.layout_faults() == []

    # The browser's Python and this one draw the same numbers.
    drawn = another(work_out(load_example("two-span-beam") | {"spans": "7, 4"}), 42424)["problem"]
    with browser.new_context(**PHONE) as context:
        classmate = Student(context.new_page(), site)
        classmate.open(page.url.partition("#")[2])
        expect(classmate.field("spans")).to_have_value(drawn["spans"])
        expect(classmate.field("loads/0/w")).to_have_value(str(drawn["loads"][0]["w"]))
        expect(classmate.page.get_by_label("Problem number")).to_have_value("42424")
        expect(classmate.page.locator(".practice")).to_be_visible()

    page.get_by_role("link", name="Back to the original").tap()
    expect(student.field("spans")).to_have_value("7, 4")
    expect(page.locator(".practice .answer")).to_contain_text("hidden")
    student.tap("Show the solution")
    assert student.answer() == own


@pytest.mark.first_visit
def test_entries_outlast_units_undo_the_console_and_a_new_name(student):
    page = student.page
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    student.open("example=two-span-beam")
    student.tap("Another like this")
    open_step(page, "Fixed-end")
    link = page.url
    blank(page, "FEMAB").fill("1.25")
    page.locator("#field-units").select_option("kip-ft")
    expect(page.locator(".practice")).to_contain_text("entries in kN and m are kept")
    expect(blank(page, "FEMAB")).to_have_value("")
    student.tap("Undo")
    expect(blank(page, "FEMAB")).to_have_value("1.25")
    student.tap("Copy link")
    expect(page.get_by_text("Link copied")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()") == link

    student.enter({"spans": "11.5, 12.5"})
    student.waits_for()
    blank(page, "FEMBA").press("Control+z")
    student.tap("Python console")
    console = Console(student)
    console.box.press_sequentially("x")
    console.box.press("Control+z")
    expect(console.box).to_have_value("")
    console.tap("Close")
    expect(student.field("spans")).to_have_value("11.5, 12.5")
    assert page.evaluate("JSON.parse(localStorage['loadpath:attempts']).length") == 2

    page.evaluate("location.hash = 'saved'")
    page.get_by_role("button", name=re.compile("^Rename")).tap()
    page.get_by_label("Name", exact=True).fill("Homework")
    student.tap("OK")
    page.get_by_role("link", name=re.compile("Homework")).tap()
    student.tap("Check my work")
    expect(blank(page, "FEMAB")).to_have_value("1.25")


def test_a_released_practice_link_still_opens(student):
    kept = json.loads((ROOT / "tests/fixtures/format-1/practice.json").read_text(encoding="utf-8"))
    student.open(kept["link"])
    expect(student.page.get_by_label("Problem number")).to_have_value("7")
    student.tap("Show the solution")
    # wL²/8, for 12 kN/m on 5 m.
    assert "37.5 kN·m" in student.answer()
    student.open(kept["link"][:-20], "error")
    expect(student.page.get_by_role("alert")).to_contain_text("cut short")
