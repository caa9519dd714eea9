import csv
import io
import json
import re
import struct
from collections import Counter
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from loadpath import solve
from tests.e2e.site import PHONE, Student, reading_everything, script
from tests.support import example

SVG = "{http://www.w3.org/2000/svg}"
INK = "rgb(27, 33, 39)"
A4_TEXT = {"width": 680, "height": 1000}
WIDE = example("two-storey-frame", bays="4@6", method="moment-distribution")
FORMULA, MARKUP, DATE = '=SUM(1,"2")', "<i>&amp;", "1-2"
NAMED = {
    "format": 1,
    "kind": "structure",
    "title": "<img src=x> বিম",
    "defaults": {"E": "200 GPa", "I": 1},
    "nodes": {FORMULA: [0, 0], MARKUP: [4, 0]},
    "members": {DATE: {"from": FORMULA, "to": MARKUP}},
    "supports": {FORMULA: "fixed"},
    "loads": [{"node": MARKUP, "fy": -2.5}],
}


def blocks(kind, within):
    """Folded or not. A code's whole table is for reference, and is left out."""
    if isinstance(within, dict):
        if within.get("type") == kind:
            yield within
        within = [value for key, value in within.items() if key != "table"]
    if isinstance(within, list):
        for inner in within:
            yield from blocks(kind, inner)


def typed_numbers(value):
    if isinstance(value, dict | list):
        for inner in value.values() if isinstance(value, dict) else value:
            yield from typed_numbers(inner)
    elif isinstance(value, int | float) and not isinstance(value, bool):
        yield f"{abs(value):.7g}"


def printout(student):
    """What is on the paper when the browser's own menu prints."""
    page = student.page
    page.wait_for_function(
        "() => dispatchEvent(new Event('beforeprint')) && document.querySelector('.printout')"
    )
    page.emulate_media(media="print")
    printed = page.evaluate(script("printout"))
    page.emulate_media(media="screen")
    return printed


def assert_prints_whole(student, problem):
    student.page.evaluate(
        "p => location.hash = `problem=${encodeURIComponent(p)}`", json.dumps(problem)
    )
    expect(student.page.locator(".subtitle")).to_have_text(problem["title"])
    student.waits_for("solved")
    printed, solution = printout(student), solve(problem)
    steps = solution["steps"]
    assert (printed["faults"], printed["ink"]) == ([], INK), problem["title"]
    assert printed["equations"] == len([*blocks("equation", steps)])
    figures = [*solution["figures"], *blocks("figure", steps), solution["sketch"]]
    assert printed["figures"] == len([figure for figure in figures if figure])
    rows = [row for table in blocks("table", steps) for row in (*table["rows"], table["footer"])]
    cells = Counter(re.sub("[‹›]", "", cell) for row in rows for cell in row)
    assert cells - Counter(printed["cells"]) == {}
    given = {float(number) for number in re.findall(r"\d+\.?\d*(?:e-?\d+)?", printed["given"])}
    data = {key: value for key, value in problem.items() if key not in ("format", "digits")}
    assert {float(number) for number in typed_numbers(data)} <= given, problem["title"]
    return printed


def download(student, button):
    with student.page.expect_download() as started:
        student.tap(button)
    return started.value.suggested_filename, started.value.path().read_bytes()


def table(student, caption, delimiter=","):
    content = download(student, f"Download as CSV: {caption}")[1]
    assert content.startswith(b"\xef\xbb\xbf")
    return list(csv.reader(io.StringIO(content.decode("utf-8-sig")), delimiter=delimiter))


def test_every_calculator_prints_whole_and_light_on_a4(student, one_of_each_kind, sample):
    student.page.emulate_media(color_scheme="dark")
    student.page.set_viewport_size(A4_TEXT)
    student.open("home", "loading")
    for name in sample(one_of_each_kind, 4):
        assert_prints_whole(student, example(name))
    assert "(part 2 of" in assert_prints_whole(student, WIDE)["text"]
    assert f"{DATE}\t{FORMULA}\t{MARKUP}" in assert_prints_whole(student, NAMED)["given"]

    size = re.search(rb"MediaBox \[0 0 (\S+) (\S+)\]", student.page.pdf(prefer_css_page_size=True))
    assert [float(points) * 25.4 / 72 for points in size.groups()] == pytest.approx(
        [210, 297], abs=1
    )

    student.page.get_by_label("Free body").select_option(index=1)
    expect(student.page.locator(".free-bodies .drawing")).to_be_visible()
    assert "Free body" in printout(student)["text"]

    assert "139.1" in assert_prints_whole(student, example("retaining-wall"))["text"]
    student.page.evaluate("() => { window.print = () => { window.printed = true; }; }")
    student.tap("Print")
    assert student.serious_axe_findings() == []
    student.tap("The problem only")
    student.page.wait_for_function("() => window.printed")
    handout = printout(student)
    assert (handout["figures"], "139.1" in handout["text"]) == (1, False)
    student.tap("With the working")
    assert "139.1" in printout(student)["text"]


@pytest.mark.first_visit
@pytest.mark.offline
def test_diagrams_and_tables_download_offline_with_names_as_text(student):
    student.page.emulate_media(color_scheme="dark")
    student.open_problem(NAMED)
    student.waits_until_offline_ready()
    student.page.context.set_offline(True)
    student.page.reload()
    student.waits_for("solved")

    student.tap("Download this diagram")
    assert student.serious_axe_findings() == student.layout_faults() == []
    name, content = download(student, "Download as SVG")
    assert name == "img-src-x-বিম-loads-and-reactions.svg"
    svg = ElementTree.fromstring(content)
    labels = {"".join(text.itertext()): text for text in svg.iter(f"{SVG}text")}
    assert {"Loads and reactions", FORMULA, MARKUP, "2.5 kN", "10 kN·m"} <= labels.keys()
    assert labels["Loads and reactions"].get("fill") == INK
    assert svg.find(f"{SVG}rect").get("fill") == "rgb(255, 255, 255)"
    assert all(path.get("stroke") and path.get("fill") for path in svg.iter(f"{SVG}path"))
    assert not re.search(rb"class=|<style| style=|var\(|href", content)

    png = download(student, "Download as PNG")[1]
    assert struct.unpack(">II", png[16:24]) == (
        3 * int(svg.get("width")),
        3 * int(svg.get("height")),
    )
    assert len(png) > 20_000

    # A cantilever's tip drops by PL³/3EI and turns by PL²/2EI.
    headings, root, tip = table(student, "Joint displacements")
    assert headings == ["Joint", "u → (mm)", "v ↑ (mm)", "θ ↺ (rad)"]
    assert (root[0], tip[0]) == (f"'{FORMULA}", MARKUP)
    moved = [-2.5 * 4**3 / (3 * 2e8) * 1000, -2.5 * 4**2 / (2 * 2e8)]
    assert [float(cell) for cell in tip[2:]] == pytest.approx(moved, rel=1e-3)
    assert table(student, "Members")[1][0] == f"'{DATE}"


def test_csv_follows_a_decimal_comma_and_keeps_units_out_of_numbers(browser, site):
    with browser.new_context(**PHONE, locale="de-DE") as context:
        student = Student(reading_everything(context).new_page(), site)
        student.open("example=gravity-method")
        headings, first, *_ = table(student, "Largest values", ";")
        assert (headings[2], first[:3]) == ("Unit", ["Girder sagging", "25,6", "kip·ft"])
        student.page.evaluate("location.hash = 'example=bus-stop-distribution'")
        headings, factors, fixed, *_ = table(student, "Moment distribution (kip·ft)", ";")
        assert (headings[3], factors[3]) == ("B: BD", "0,802")
        assert (headings[-1], factors[-1], fixed[-1]) == ("Unit", "", "kip·ft")
