"""Download sizes, and the time to a live answer against stock Pyodide in the same browser."""

import json
import shutil
import statistics
import tempfile
import threading
from pathlib import Path
from urllib.parse import quote

from playwright.sync_api import expect, sync_playwright

from buildtools import ROOT
from loadpath.examples import load_example
from tests.benchmarks import Measurement
from tests.e2e.site import LAUNCH, PHONE, Site, Student, script

VISITS = 7
_TIME_STOCK = """async () => {
  const { loadPyodide } = await import("./pyodide.mjs");
  const start = performance.now();
  await loadPyodide();
  return performance.now() - start;
}"""


def measure():
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as scratch:
        stock_root = shutil.copytree(ROOT / "node_modules/pyodide", Path(scratch) / "stock")
        (stock_root / "index.html").write_text('<!doctype html><link rel="icon" href="data:,">')
        site, stock = Site(), Site(stock_root)
        # A profile on disk, as a returning student has; a private window caches in memory.
        browser = playwright.chromium.launch_persistent_context(
            Path(scratch) / "profile", **LAUNCH, **PHONE
        )
        student = Student(browser.new_page(), site)
        student.page.add_init_script(script("time-of-answer"))
        yield from _first_visit(student, site)

        def time_stock():
            student.page.goto(stock.url)
            return student.page.evaluate(_TIME_STOCK)

        def time_ours():
            student.page.goto(f"{site.url}#example=hospital-wind")
            return student.page.evaluate("answered")

        time_stock()
        yield Measurement("Stock Pyodide's download, gzipped", _megabytes(stock), "MB")
        times = [(time_ours(), time_stock()) for _ in range(VISITS)]
        ours, theirs = (statistics.median(column) for column in zip(*times, strict=True))
        yield Measurement("Return visit: navigation to a live answer", ours, "ms")
        yield Measurement("Stock loadPyodide() alone, cached", theirs, "ms")
        yield Measurement("Return visit over stock", ours / theirs, budget=0.5)
        yield from _own_problem(student, site, time_stock)
        browser.close()


def _megabytes(site):
    return sum(size for _, size in site.sent) / 1e6


def _own_problem(student, site, time_stock):
    problem = load_example("two-span-beam") | {"spans": [7, 4]}
    link = f"{site.url}#problem={quote(json.dumps(problem))}"

    def time_ours():
        student.page.goto(link)
        student.page.evaluate("answered")
        return student.page.evaluate("readable")

    times = [(time_ours(), time_stock()) for _ in range(VISITS + 1)][1:]
    ours, theirs = (statistics.median(column) for column in zip(*times, strict=True))
    yield Measurement("Return visit: navigation to the student's last answer", ours, "ms")
    yield Measurement("That over stock", ours / theirs, budget=0.15)


def _first_visit(student, site):
    # Holding the worker back shows what the example needs without it.
    readable = threading.Event()
    site.damage["worker-"] = lambda body: readable.wait(60) and body
    student.open("example=hospital-wind", "loading")
    expect(student.page.locator('[data-figure="forces"] svg.drawing')).to_be_visible()
    before = sum(size for _, size in site.sent)
    readable.set()
    yield Measurement("Before the first example is readable, gzipped", before / 1e3, "KB", 100)
    student.page.evaluate("answered")
    yield Measurement("Before the first live answer, gzipped", _megabytes(site), "MB", 5.6)
    student.waits_until_offline_ready()
    yield Measurement("Everything that works offline, gzipped", _megabytes(site), "MB", 6.3)
