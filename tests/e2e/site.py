"""A copy of the site to serve, and a student to use it."""

import json
import re
import threading
from pathlib import Path
from urllib.parse import quote

from playwright.sync_api import expect

from buildtools import DIST, ROOT
from buildtools.install import chromium_on_path
from buildtools.server import SiteServer

LAUNCH = {
    "executable_path": chromium_on_path(),
    "args": [
        "--disable-background-networking",
        # Whatever a test forgets to mock, it reaches no real host.
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
    ],
}
PHONE = {"viewport": {"width": 360, "height": 740}, "has_touch": True, "is_mobile": True}
expect.set_options(timeout=30_000)


def script(name):
    """JavaScript to run in the page, from the scripts folder."""
    source = (Path(__file__).parent / f"scripts/{name}.js").read_text(encoding="utf-8")
    return source.removeprefix("export default ")


def reading_everything(context):
    """Most tests need every field and every step open. One marked `as_shipped` opens its own."""
    context.add_init_script(script("open-working"))
    return context


class Site(SiteServer):
    """Serves under a sub-path. `damage` maps part of a file's name to a function of its bytes."""

    def __init__(self, root=DIST):
        super().__init__(root, prefix="/some/course/")
        self.damage = {}
        self.dropped = set()
        threading.Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()

    def content(self, name):
        body = super().content(name)
        for part, spoil in self.damage.items():
            if part in name:
                return spoil(body)
        return body

    def delivered(self, name, body):
        return body[: len(body) // 2] if any(part in name for part in self.dropped) else body

    def stop(self):
        self.shutdown()
        self.server_close()


class Student:
    def __init__(self, page, site):
        self.site = site
        self.use(page)

    def use(self, page):
        self.page = page
        self.errors = []
        self.requests = []
        page.on("console", lambda line: line.type == "error" and self.errors.append(line.text))
        page.on("pageerror", lambda error: self.errors.append(str(error)))
        page.context.on("request", lambda request: self.requests.append(request.url))

    def open(self, address, state="solved"):
        self.page.goto("about:blank")
        self.page.goto(f"{self.site.url}#{address}")
        self.waits_for(state)

    def go(self, address, state="solved"):
        """Within the page, whose Python is already running."""
        self.page.evaluate(script("follow-link"), address)
        self.waits_for(state)

    def open_problem(self, problem, state="solved"):
        self.open(f"problem={quote(json.dumps(problem))}", state)

    def assert_untroubled(self):
        assert self.errors == []
        assert [url for url in self.requests if not url.startswith((self.site.url, "blob:"))] == []

    def waits_for(self, state="solved"):
        expect(self.page.locator("html")).to_have_attribute("data-state", state)

    def waits_until_offline_ready(self):
        expect(self.page.get_by_text("Ready offline")).to_be_visible()

    def field(self, path):
        return self.page.locator(f'[name="{path}"]')

    def enter(self, values):
        for path, value in values.items():
            control = self.field(path)
            if control.evaluate("control => control.tagName") == "SELECT":
                control.select_option(value)
            else:
                control.fill("")
                control.press_sequentially(value)

    def tap(self, name):
        self.page.get_by_role("button", name=name, exact=True).first.tap()

    def answer(self):
        self.waits_for("solved")
        return self.page.locator(".answer").inner_text()

    def labels(self, figure):
        self.waits_for("solved")
        return self.page.locator(f'[data-figure="{figure}"] text').all_text_contents()

    def layout_faults(self):
        width = self.page.viewport_size["width"]
        sideways = self.page.evaluate("document.documentElement.scrollWidth") > width
        return (
            self.page.evaluate(script("label-faults"))
            + self.page.evaluate(script("spills"))
            + ["scrolls sideways"] * sideways
        )

    def serious_axe_findings(self):
        self.page.evaluate((ROOT / "node_modules/axe-core/axe.min.js").read_text(encoding="utf-8"))
        found = self.page.evaluate("axe.run({ resultTypes: ['violations'] })")["violations"]
        return [
            (fault["id"], fault["nodes"][0]["html"])
            for fault in found
            if fault["impact"] in ("serious", "critical")
        ]


class ReturningStudent(Student):
    """Keeps one page from test to test, with nothing stored at the start of each."""

    def __init__(self, browser, site):
        self.browser, self.site, self.page = browser, site, None

    def arrive(self):
        if self.page is None:
            self.use(reading_everything(self.browser.new_context(**PHONE)).new_page())
            Student.open(self, "home", "loading")
            self.waits_until_offline_ready()
        self.errors.clear()
        self.requests.clear()
        self.page.evaluate("localStorage.clear(), sessionStorage.clear()")
        self.page.evaluate(script("forget-answers"))
        # Whether the notice is due depends on the tests before, so it is tested on a first visit.
        self.page.evaluate("localStorage['loadpath:told-of-storage'] = 'yes'")

    def open(self, address, state="solved"):
        self.go(address, state)

    def leave(self, spoilt):
        """The page holds its preferences in memory, so one that has set any is reloaded."""
        spoilt = spoilt or self.page.url.partition("#")[0] != self.site.url
        keys = [] if spoilt else self.page.evaluate("Object.keys(localStorage)")
        if spoilt:
            self.page.context.close()
            self.page = None
            return
        if any(not re.search("problem:|attempts|told", key) for key in keys):
            self.go("home", "loading")
            self.page.evaluate("localStorage.clear()")
            self.page.reload()
        for other in self.page.context.pages[1:]:
            other.close()
        self.go("home", "loading")
        self.page.set_viewport_size(PHONE["viewport"])
        self.page.emulate_media(color_scheme="light", media="null")
