"""The trimmed Python runtime, its failures, and updates of the site."""

import json
import shutil
import threading

import pytest
from playwright.sync_api import expect

import loadpath
from buildtools import DIST
from buildtools.site import write_precache_list
from loadpath.examples import NOTES, load_example
from tests.e2e.site import LAUNCH, Student, script
from tests.textbook import CASES


def solve_in_browser(student, problems):
    student.open("home", "loading")
    worker = next(DIST.glob("assets/worker-*.js")).relative_to(DIST).as_posix()
    return [
        json.loads(text)
        for text in student.page.evaluate(script("solve-in-worker"), [worker, json.dumps(problems)])
    ]


@pytest.mark.first_visit
def test_every_case_and_example_solves_on_the_shipped_runtime(student):
    examples = [load_example(name) for name in NOTES]
    replies = solve_in_browser(student, [case.problem for case in CASES] + examples)
    for case, reply in zip(CASES, replies, strict=False):
        case.check(reply["value"]["results"])
    for problem, reply in zip(examples, replies[len(CASES) :], strict=True):
        assert reply["value"]["answer"] == loadpath.solve(problem)["answer"]


@pytest.mark.first_visit
def test_the_example_is_readable_while_python_downloads(student, site):
    arrived = threading.Event()
    site.damage[".wasm"] = lambda body: arrived.wait(60) and body
    student.open("example=hospital-wind", "loading")
    expect(student.page.locator(".answer")).to_contain_text("575.5 kN")
    expect(student.page.get_by_role("progressbar")).to_be_visible()
    student.enter({"frame_spacing": "4"})
    expect(student.page.locator(".answer")).to_have_count(0)
    arrived.set()
    assert "287.7 kN" in student.answer()


@pytest.mark.parametrize(
    ("part", "spoil"),
    [
        (".wasm", lambda body: body[:1_000_000]),
        (".wasm", lambda body: None),
        ("stdlib", lambda body: bytes(len(body))),
        ("worker-", lambda body: body[:500]),
    ],
    ids=["truncated", "missing", "garbled", "broken worker"],
)
def test_a_failed_download_offers_retry_and_keeps_the_input(unlucky_student, site, part, spoil):
    student = unlucky_student
    site.damage[part] = spoil
    student.open("example=hospital-wind", "error")
    expect(student.page.get_by_role("alert")).to_contain_text("did not download")
    student.enter({"frame_spacing": "4"})
    site.damage.clear()
    student.tap("Retry")
    assert "287.7 kN" in student.answer()


@pytest.mark.first_visit
def test_a_stuck_worker_is_replaced(student):
    student.page.clock.install()
    student.open("example=hospital-wind")
    student.page.workers[0].evaluate("() => { self.onmessage = () => { for (;;); }; }")
    student.enter({"frame_spacing": "4"})
    student.page.clock.fast_forward(31_000)
    expect(student.page.get_by_role("alert")).to_contain_text("stopped responding")
    student.tap("Retry")
    assert "287.7 kN" in student.answer()


@pytest.mark.parametrize("answered", [0, 1])
@pytest.mark.first_visit
def test_every_request_of_an_edit_outlives_a_stuck_worker(student, answered):
    page = student.page
    page.clock.install()
    student.open("example=bus-stop")
    expect(page.get_by_text("Methods that do not fit")).to_be_visible()
    page.workers[0].evaluate(
        """(answers) => {
          const respond = self.onmessage;
          self.onmessage = (event) => {
            if (answers-- > 0) respond(event);
          };
        }""",
        answered,
    )
    student.field("table/nodes/H/0").fill("26")
    board = page.locator("#problem .drawing")
    if answered:
        expect(board).to_contain_text("6 ft")
    # The method picker asks after a pause. If that came after the failure, it would restart Python.
    page.clock.run_for(2000)
    page.clock.fast_forward(31_000)
    expect(page.get_by_role("alert")).to_contain_text("stopped responding")
    student.tap("Retry")
    assert "at F in FH" in student.answer()
    expect(board).to_contain_text("6 ft")


@pytest.mark.first_visit
def test_a_browser_without_webassembly_is_told_so(student):
    student.page.add_init_script("delete window.WebAssembly")
    student.open("example=hospital-wind", "error")
    expect(student.page.get_by_role("alert")).to_contain_text("no WebAssembly")
    expect(student.page.get_by_role("button", name="Retry", exact=True)).to_be_visible()
    expect(student.page.locator(".answer")).to_contain_text("575.5 kN")


@pytest.mark.offline
def test_not_ready_offline_until_every_file_is_cached(unlucky_student, site):
    student = unlucky_student
    site.damage["office-seismic"] = lambda body: body[:100]
    student.open("example=hospital-wind")
    expect(student.page.get_by_text("Not saved offline")).to_be_visible()
    site.damage.clear()
    student.tap("Try again")
    student.waits_until_offline_ready()


def test_the_site_is_installable(browser_type, site):
    # Only the whole browser installs sites.
    with browser_type.launch(**LAUNCH, channel="chromium") as browser:
        student = Student(browser.new_page(), site)
        student.open("example=hospital-wind")
        student.waits_until_offline_ready()
        devtools = student.page.context.new_cdp_session(student.page)
        found = devtools.send("Page.getInstallabilityErrors")["installabilityErrors"]
    assert {error["errorId"] for error in found} <= {"in-incognito"}
    student.assert_untroubled()


@pytest.mark.offline
def test_an_update_installs_whole_keeps_the_runtime_and_loses_no_input(
    unlucky_student, site, tmp_path
):
    student = unlucky_student
    student.open("example=hospital-wind")
    student.waits_until_offline_ready()
    student.enter({"frame_spacing": "4"})

    site.root = shutil.copytree(DIST, tmp_path / "next")
    page = site.root / "index.html"
    page.write_text(page.read_text().replace("<body>", '<body id="next">'))
    (site.root / "assets/added.json").write_text("[1, 2, 3]")
    write_precache_list(site.root)
    student.page.context.new_cdp_session(student.page).send("Network.clearBrowserCache")
    site.sent.clear()
    try_update = """async () => {
      const registration = await (await navigator.serviceWorker.ready).update();
      const worker = registration.installing ?? registration.waiting;
      while (worker?.state === "installing") await new Promise((done) => setTimeout(done, 20));
      return worker?.state ?? "redundant";
    }"""

    site.damage["added"] = lambda body: body[:3]
    assert student.page.evaluate(try_update) == "redundant"
    student.page.reload()
    assert "287.7 kN" in student.answer()
    expect(student.page.locator("#next")).to_have_count(0)

    site.damage.clear()
    assert student.page.evaluate(try_update) == "installed"
    student.tap("Update")
    expect(student.page.locator("#next")).to_have_count(1)
    assert "287.7 kN" in student.answer()
    student.waits_until_offline_ready()
    assert [name for name, _ in site.sent if name.startswith("runtime/")] == []
