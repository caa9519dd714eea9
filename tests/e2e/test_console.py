"""The Python console. Starting it takes seconds, so each test goes a long way."""

import hashlib
import shutil

import pytest
from playwright.sync_api import expect

from buildtools import DIST
from buildtools.site import write_precache_list
from tests.e2e.console import Console, PackageHosts
from tests.support import example

SIMPLE_BEAM = {"format": 1, "kind": "beam", "spans": 5, "loads": [{"type": "uniform", "w": 8}]}
CONSOLE_FILES = sorted(file.relative_to(DIST).as_posix() for file in DIST.glob("*/console-*"))
KEPT = """async () => {
  const name = (await caches.keys()).find((name) => name.startsWith("console-"));
  const kept = name ? await (await caches.open(name)).keys() : [];
  return kept.map(({ url }) => url.split("/").slice(-2).join("/")).sort();
}"""


@pytest.mark.first_visit
def test_a_parameter_study_on_a_phone(student):
    page, console = student.page, Console(student)
    student.open_problem(SIMPLE_BEAM | {"title": "<b>Mine</b>"})
    console.open()
    expect(console.dialog).to_contain_text("a copy of “<b>Mine</b>”")
    console.tap("Starter")
    expect(console.box).not_to_have_value("")
    expect(console.entries).to_have_count(0)
    # With w = 8, the moment wL²/8 is L².
    table = [tuple(map(float, row.split())) for row in console.run().splitlines()[1:]]
    assert table == [(span, span**2) for span in (5, 5.5, 6, 6.5, 7)]

    console.box.press_sequentially("for n in (1, 2):\nif n > 1:\nprint('<i>', n)\n")
    console.tap("Indent less")
    console.box.press_sequentially("print(n)")
    typed = "for n in (1, 2):\n    if n > 1:\n        print('<i>', n)\n    print(n)"
    expect(console.box).to_have_value(typed)
    console.box.press("Control+Enter")
    assert console.outcome() == "1\n<i> 2\n2"
    console.box.fill("unfinished")
    console.box.press("Home")
    console.box.press("ArrowUp")
    expect(console.box).to_have_value(typed)
    console.tap("Later code")
    expect(console.box).to_have_value("unfinished")

    modules = "import decimal, sqlite3, statistics, unittest, xml.etree.ElementTree"
    assert console.run(f"{modules}\nstatistics.median([3, 1, 2])") == "2"
    assert "Solve one problem" in console.run("help(loadpath.solve)")
    assert "Serialize" in console.run("import json\nhelp(json.dumps)")
    assert console.run("x = 1\nproblme") == (
        "Line 2: problme\nNameError: name 'problme' is not defined. Did you mean: 'problem'?"
    )
    assert "cannot ask here" in console.run("input()")
    assert "put “await” before install" in console.run("micropip.install('numpy')")
    flood = console.run("for n in range(50_000): print(n, 'x' * 50)\n1 / 0")
    assert len(flood) < 20_200
    assert flood.endswith("left out.\nLine 2: 1 / 0\nZeroDivisionError: division by zero")
    for part in (console.dialog, page.get_by_role("log")):
        assert part.evaluate("part => part.scrollWidth <= part.clientWidth")
    assert student.serious_axe_findings() == []
    page.emulate_media(color_scheme="dark")
    assert student.serious_axe_findings() == []

    console.run("problem['spans'] = 99")
    assert console.run("problem['spans']") == "99"
    console.tap("Close")
    assert "25 kN·m" in student.answer()
    student.enter({"spans": "6"})
    console.open()
    assert console.run("float(problem['spans']), x") == "(6.0, 1)"


def test_stuck_or_crashed_code_leaves_the_calculator_working(unlucky_student):
    student, console = unlucky_student, Console(unlucky_student)
    student.open("example=hospital-wind")
    console.open()
    assert console.run("import js\nhasattr(js, 'caches')") == "False"
    console.box.fill("loadpath.solve = None\nprint('begun')\nwhile True: pass")
    console.tap("Run")
    expect(console.entries.last.locator(".output")).to_have_text("begun")
    console.tap("Close")
    student.enter({"frame_spacing": "4"})
    assert "287.7 kN" in student.answer()
    student.tap("Python console")
    console.tap("Stop")
    expect(console.entries.last).to_contain_text("Stopped. Variables")
    assert console.run("round(loadpath.solve(problem)['results']['frame_total'], 1)") == "287.7"
    assert console.run("import os\nos.abort()").startswith("Python crashed")
    assert console.run("problem['kind']") == "'wind'"


@pytest.mark.offline
def test_it_is_fetched_on_demand_then_works_offline_through_an_update(
    unlucky_student, site, tmp_path
):
    student, page, console = unlucky_student, unlucky_student.page, Console(unlucky_student)
    student.open_problem(example("hospital-wind", title="print('ran')"))
    student.waits_until_offline_ready()
    assert [name for name, _ in site.sent if "console" in name] == []

    site.damage["console-stdlib"] = lambda body: bytes(len(body))
    student.tap("Python console")
    expect(console.dialog.get_by_role("alert")).to_contain_text("did not download")
    expect(console.box).to_have_value("")
    console.box.fill("print('ran')")
    site.damage.clear()
    console.tap("Retry")
    console.waits_until_ready()
    assert page.evaluate(KEPT) == CONSOLE_FILES

    site.root = shutil.copytree(DIST, tmp_path / "next")
    (site.root / "assets/console-added.json").write_text("[]")
    write_precache_list(site.root)
    console.tap("Close")
    page.evaluate("async () => { await (await navigator.serviceWorker.ready).update(); }")
    with page.expect_event("load"):
        student.tap("Update")
    assert page.evaluate(KEPT) == sorted([*CONSOLE_FILES, "assets/console-added.json"])

    site.damage[""] = lambda body: None
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")
    page.context.set_offline(True)
    page.reload()
    student.waits_for("solved")
    console.open()
    expect(console.box).to_have_value("print('ran')")
    expect(console.entries).to_have_count(0)
    assert console.run() == "ran"
    assert [url for url in student.requests if not url.startswith(site.url)] == []


# A route does not see the requests of a page that a service worker controls.
@pytest.mark.browser_context_args(service_workers="block")
@pytest.mark.offline
def test_packages_install_only_when_asked_for(unlucky_student, site):
    student, console = unlucky_student, Console(unlucky_student)
    hosts = PackageHosts(student.page.context, site)
    student.open("home", "loading")
    console.open()
    assert console.run("await micropip.install('loadpath')") == "Already installed: loadpath."
    assert 'micropip.install("numpy")' in console.run("import numpy")
    assert hosts.asked == []

    hosts.reachable = False
    student.page.context.set_offline(True)
    console.tap("Install numpy")
    assert console.outcome().startswith("You are offline, so numpy cannot be downloaded.")
    assert console.run("await micropip.install('sections')").startswith("You are offline")
    hosts.reachable = True
    student.page.context.set_offline(False)

    assert console.run("await micropip.install('sections')") == "Installed sections 1.0."
    assert console.run("import sections\nsections.inertia(3, 2)") == "2.0"
    assert "correct package name" in console.run("await micropip.install('sectoins')")
    # The stand-in is refused until the lock file is given its hash.
    assert "numpy did not download" in console.run("await micropip.install('numpy')")
    digest = hashlib.sha256(hosts.numpy).hexdigest()
    console.run(f"import pyodide_js\npyodide_js.lockfile.packages.numpy.sha256 = '{digest}'")
    assert console.run("await micropip.install('numpy')") == "Installed numpy 2.4.6."
    assert console.run("import numpy\nnumpy.STAND_IN") == "True"
