import json

import pytest
from playwright.sync_api import expect

from buildtools import ROOT
from loadpath.examples import NOTES
from tests.support import example

RELEASED = ROOT / "tests/fixtures/format-1"


def test_every_example_fits_the_screen_with_no_overlapping_labels(student, swept):
    for size in ({"width": 360, "height": 740}, {"width": 1280, "height": 800}):
        student.page.set_viewport_size(size)
        for name in swept:
            student.open(f"example={name}")
            expect(student.page.locator(".subtitle")).to_have_text(example(name)["title"])
            assert student.layout_faults() == [], name


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_no_serious_accessibility_finding(student, scheme, one_of_each_kind, sample):
    student.page.emulate_media(color_scheme=scheme)
    # The two themes differ in colour alone, so they start from opposite ends of the list.
    for name in sample(one_of_each_kind[:: 1 if scheme == "dark" else -1], 5):
        student.open(f"example={name}")
        assert student.serious_axe_findings() == [], name
    student.open_problem(example("hospital-wind", width=-1), "error")
    assert student.serious_axe_findings() == []
    student.page.get_by_role("link", name="Loadpath").tap()
    expect(student.page.get_by_role("searchbox")).to_be_visible()
    assert student.serious_axe_findings() == []


def test_targets_are_44_px(student):
    student.open("example=warehouse-seismic")
    for control in student.page.locator(
        "button:visible, input:visible, select:visible, summary"
    ).all():
        box = control.bounding_box()
        assert min(box["width"], box["height"]) >= 44, control.evaluate("e => e.outerHTML")


def test_bad_input_is_explained_beside_its_field_and_kept(student):
    student.open("example=hospital-wind")
    student.enter({"storeys": "3, -3"})
    student.waits_for("error")
    expect(student.field("storeys")).to_have_accessible_description(
        "Entry 2 must be more than zero."
    )
    expect(student.page.locator(".answer")).to_have_count(0)
    student.page.reload()
    student.waits_for("error")
    expect(student.field("storeys")).to_have_value("3, -3")


def test_a_stray_key_in_a_link_can_be_removed(student):
    student.open_problem(example("hospital-wind", colour="red"), "error")
    student.tap("Remove it")
    assert "575.5 kN" in student.answer()


def test_changing_units_converts_shown_and_hidden_values(student):
    student.open("example=shed-wind")
    student.enter({"method": "projected-area", "storeys": "2@3"})
    student.page.get_by_label("Units").select_option("kip-ft")
    assert "kip" in student.answer()
    expect(student.field("storeys")).to_have_value("2@9.84252")
    student.enter({"method": "surface-area"})
    expect(student.field("roof_rise")).to_have_value("7.874016")
    student.page.get_by_label("Units").select_option("kN-m")
    expect(student.field("storeys")).to_have_value("2@3")


def test_switching_between_alternatives_loses_nothing(student):
    student.open("example=office-seismic")
    student.tap("Level weights")
    student.enter({"weights": "3456"})
    assert "V = 1197 kN" in student.answer()
    student.page.reload()
    student.tap("Floor loads")
    assert "V = 2395 kN" in student.answer()
    student.tap("Level weights")
    expect(student.field("weights")).to_have_value("3456")


def test_a_share_link_opens_the_same_problem_and_a_cut_one_says_so(student):
    student.open("example=hospital-wind")
    student.enter({"frame_spacing": "4"})
    student.tap("Share")
    address = student.page.get_by_label("Link to this problem").input_value().split("#")[1]
    student.open(address)
    assert "287.7 kN" in student.answer()
    student.open(address[:-9], "error")
    expect(student.page.get_by_role("alert")).to_contain_text("cut short")


def test_save_a_file_and_open_it(student, tmp_path):
    student.open("example=office-seismic")
    student.enter({"storeys": "10@3"})
    answer = student.answer()
    student.tap("Save")
    with student.page.expect_download() as download:
        student.tap("Save as a file")
    saved = download.value.path().read_text(encoding="utf-8")
    assert json.loads(saved) == example("office-seismic", storeys="10@3", title=None)

    student.open("example=hospital-wind")
    (tmp_path / "cut.json").write_text(saved[:50])
    student.page.set_input_files("input[type=file]", tmp_path / "cut.json")
    expect(student.page.get_by_text("cut.json did not open")).to_be_visible()
    (tmp_path / "notepad.json").write_text(saved, encoding="utf-16")
    student.page.set_input_files("input[type=file]", tmp_path / "notepad.json")
    expect(student.page.locator(".answer")).to_have_text(answer)


def test_home_searches_and_lists_autosaved_problems(student):
    student.open("calculator=wind")
    student.enter({"width": "36"})
    student.open("home", "loading")
    student.page.get_by_role("searchbox").fill("base shear")
    expect(student.page.locator(".card h3")).to_have_text(["Earthquake load"])
    student.page.get_by_role("searchbox").fill("castigliano")
    expect(student.page.locator(".card h3")).to_have_text(["Castigliano’s theorem", "Least work"])
    student.page.get_by_role("searchbox").fill("stepped beam")
    examples = student.page.locator('li > a[href^="#example="]')
    expect(examples).to_have_text([example("moment-area")["title"]])
    student.page.get_by_role("searchbox").fill("")
    expect(examples).to_have_count(0)
    for unfold in student.page.locator(".calculator-row > button").all():
        unfold.click()
    expect(examples).to_have_count(len(NOTES))
    student.tap("Loads")
    expect(student.page.get_by_role("heading", name="Wind load")).to_be_in_viewport()
    student.page.locator('a[href^="#saved="]').tap()
    expect(student.field("width")).to_have_value("36")


@pytest.mark.first_visit
def test_input_survives_a_reload_where_storage_is_blocked(student):
    student.page.add_init_script(
        "Object.defineProperty(window, 'localStorage', { get() { throw new Error('blocked'); } })"
    )
    student.open("example=hospital-wind")
    student.enter({"width": "36"})
    expect(student.page.get_by_text("will not store your work")).to_be_visible()
    student.page.reload()
    expect(student.field("width")).to_have_value("36")


def test_markup_in_a_title_stays_text(student):
    title = "<img src=x onerror=alert(1)>"
    student.open_problem(example("hospital-wind", title=title))
    expect(student.page.locator(".subtitle")).to_have_text(title)
    expect(student.page.locator("main img")).to_have_count(0)


def test_dark_mode_is_remembered(student):
    student.open("home", "loading")
    student.tap("Switch between light and dark")
    student.page.reload()
    expect(student.page.locator("html")).to_have_attribute("data-theme", "dark")


def test_pinching_a_crowded_figure_shows_more_labels(student):
    student.open_problem(example("office-seismic", storeys="8@0.8, 5@12"))
    frame = student.page.locator('[data-figure="forces"] .frame')
    before = frame.locator("text").count()
    frame.scroll_into_view_if_needed()
    box = frame.bounding_box()
    touch = student.page.context.new_cdp_session(student.page)
    for kind, gap in [("touchStart", 20), ("touchMove", 60), ("touchMove", 140)]:
        fingers = [
            {"x": 180 + side * gap, "y": box["y"] + box["height"] / 2, "id": side + 1}
            for side in (-1, 1)
        ]
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
    touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    expect(frame.locator("text")).to_have_count(2 * 13 + 1)
    assert before < 2 * 13 + 1


def test_files_links_and_storage_of_format_1_still_open(student):
    for link, answer in json.loads((RELEASED / "links.json").read_text(encoding="utf-8")).items():
        student.open(link)
        assert answer in student.answer()
    stored = json.loads((RELEASED / "storage.json").read_text(encoding="utf-8"))
    student.page.evaluate("stored => Object.assign(localStorage, stored)", stored)
    student.open("saved=released")
    assert "V = 1197 kN" in student.answer()
    student.tap("Floor loads")
    assert "V = 2395 kN" in student.answer()
    student.page.set_input_files("input[type=file]", RELEASED / "wind.json")
    expect(student.page.locator(".answer")).to_contain_text("575.5 kN")


def test_a_calculator_with_nothing_to_draw_leaves_no_empty_box(student):
    student.open("example=space-frame-count")
    expect(student.page.locator(".sketch")).to_have_count(0)


def test_a_clause_number_cannot_be_read_as_a_value(student):
    student.open("example=hospital-wind")
    clauses = student.page.locator(".steps h3 small").all_inner_texts()
    assert any(clause.startswith("§") for clause in clauses)
    assert not any(clause[0].isdigit() for clause in clauses)
