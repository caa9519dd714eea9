"""Whatever happens to the tab, the storage or the connection, what was typed is still there."""

import json
import shutil
from urllib.parse import unquote

import pytest
from playwright.sync_api import expect

from buildtools import DIST
from buildtools.site import write_precache_list
from tests.e2e.site import Student
from tests.e2e.test_editor import BEAM, problem_of

FILL_STORAGE = """() => {
  for (let size = 2 ** 22, count = 0; size >= 1; ) {
    try { localStorage.setItem(`x${count++}`, "x".repeat(size)); } catch { size >>= 1; }
  }
}"""


def stored(student, key):
    records = student.page.evaluate("Object.entries(localStorage)")
    return sorted(json.loads(text)["problem"][key] for name, text in records if ":problem:" in name)


def second_tab(student):
    return Student(student.page.context.new_page(), student.site)


@pytest.mark.first_visit
def test_with_storage_full_the_tab_keeps_the_work_until_there_is_room(student):
    student.open("example=hospital-wind")
    student.enter({"width": "36"})
    student.page.evaluate(FILL_STORAGE)
    # Longer than the record's name, whose room an edit frees.
    student.enter({"width": "6 m" + " + 6 m" * 11})
    warning = student.page.get_by_text("will not store your work")
    expect(warning).to_be_visible()
    student.page.get_by_role("link", name="Loadpath").tap()
    expect(student.page.get_by_role("searchbox")).to_be_visible()
    student.page.go_back()
    student.page.reload()
    assert "575.5 kN" in student.answer()
    expect(warning).to_be_visible()
    student.page.evaluate("localStorage.removeItem('x0')")
    student.enter({"width": "72"})
    expect(warning).to_have_count(0)
    assert stored(student, "width") == [72]


def test_two_tabs_on_one_problem_keep_both_versions(student):
    student.open("example=hospital-wind")
    student.enter({"width": "36"})
    other = second_tab(student)
    other.open(f"saved={student.page.evaluate('history.state.id')}")
    other.enter({"width": "40"})
    student.enter({"width": "50"})
    other.enter({"width": "41"})
    # One tab sees another's writes a moment later.
    student.page.wait_for_function(
        """() => Object.values(localStorage).some((text) => text.includes('"width":41'))"""
    )
    assert stored(student, "width") == [41, 50]
    for tab, width in ((student, "50"), (other, "41")):
        tab.page.reload()
        expect(tab.field("width")).to_have_value(width)


def test_a_reload_keeps_half_a_number_half_a_name_and_rows_not_yet_added(student):
    student.open_problem(BEAM)
    student.page.get_by_text("Paste from a spreadsheet").tap()
    student.page.locator("textarea").fill("C 9 0")
    student.enter({"table/nodes/B/0": "2*(3+", "table/nodes/A/name": "Wal"})
    # Chromium drops the entry's state if the address changes at the very moment of a reload.
    student.page.wait_for_function("() => history.state.problem.nodes.B[0] === '2*(3+'")
    student.page.reload()
    expect(student.field("table/nodes/B/0")).to_have_value("2*(3+")
    expect(student.page.locator("textarea")).to_have_value("C 9 0")
    expect(student.field("table/nodes/A/name")).to_have_value("Wal")
    student.field("table/nodes/A/name").press("End")
    student.page.keyboard.type("l\n")
    assert problem_of(student)["supports"] == {"Wall": "fixed", "B": "roller"}


@pytest.mark.parametrize("leave", ["location.reload()", "location.hash = 'home'"])
def test_an_edit_that_has_not_reached_the_address_survives_leaving_at_once(student, leave):
    student.open_problem(BEAM)
    student.enter({"table/nodes/B/0": "6"})
    assert problem_of(student)["nodes"]["B"] == [6, 0]
    in_entry = student.field("table/nodes/B/0").evaluate(
        f"""(input) => {{
          input.id = "before";
          input.value = "4";
          input.dispatchEvent(new Event("input", {{ bubbles: true }}));
          const {{ nodes }} = history.state.problem;
          {leave};
          return nodes.B;
        }}"""
    )
    assert in_entry == [6, 0]
    expect(student.page.locator("#before")).to_have_count(0)
    if "home" in leave:
        expect(student.page.get_by_role("searchbox")).to_be_visible()
        assert student.page.url.endswith("#home")
        student.page.go_back()
    expect(student.field("table/nodes/B/0")).to_have_value("4")
    assert "20 kN·m hogging" in student.answer()
    assert '"B":[4,0]' in unquote(student.page.evaluate("location.hash"))


def test_a_connection_that_drops_midway_through_the_solver(unlucky_student, site):
    student = unlucky_student
    site.dropped.add(".wasm")
    student.open("example=hospital-wind", "error")
    expect(student.page.get_by_role("alert")).to_contain_text("did not download completely")
    student.enter({"frame_spacing": "4"})
    student.page.reload()
    student.waits_for("error")
    site.dropped.clear()
    student.tap("Retry")
    assert "287.7 kN" in student.answer()


@pytest.mark.first_visit
@pytest.mark.offline
def test_an_update_from_another_tab_loses_nothing_in_this_one(student, site, tmp_path):
    student.open_problem(BEAM)
    student.waits_until_offline_ready()
    student.enter({"table/nodes/B/0": "4", "table/nodes/A/name": "Wal"})
    other = second_tab(student)
    other.open("home", "loading")
    other.waits_until_offline_ready()

    site.root = shutil.copytree(DIST, tmp_path / "next")
    page = site.root / "index.html"
    page.write_text(page.read_text().replace("<body>", '<body id="next">'))
    write_precache_list(site.root)
    other.page.evaluate("async () => { await (await navigator.serviceWorker.ready).update(); }")
    other.tap("Update")
    expect(student.page.locator("#next")).to_have_count(1)
    assert "20 kN·m hogging" in student.answer()
    expect(student.page.locator(".nodes .name input").first).to_have_value("Wal")
