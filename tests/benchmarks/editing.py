"""The time from a keystroke to the redrawn screen, and to the whole page, in the browser."""

import re
import statistics

from playwright.sync_api import sync_playwright

from loadpath.examples import NOTES, load_example
from tests.benchmarks import Measurement
from tests.e2e.site import LAUNCH, PHONE, Site, Student, script

BUDGET = 100
# A phone shows the form and the answer's first line. A desktop shows the diagrams beside them.
VIEWS = {"Phone": PHONE, "Desktop": {"viewport": {"width": 1280, "height": 900}}}
# The example, what changes, its field, its first value and the size of each change.
EDITS = [
    ("bus-stop", "E", "defaults/E", 3000, 1),
    ("bus-stop", "a node", "table/nodes/B/1", 9, 0.1),
    ("portal-method", "the loads", "lateral", 10, 1),
]
# The budget is for these kinds: any plane structure, and its quick forms.
STRUCTURES = ("structure", "beam", "frame", "truss")
# In "3@10" the 3 is a count.
_FIRST_NUMBER = re.compile(r"(?:\d+@)?[−-]?(\d+(?:\.\d+)?)")


def _median_times(box, texts):
    times = [box.evaluate(script("time-of-edit"), text) for text in texts]
    return {part: statistics.median(each[part] for each in times) for part in ("screen", "page")}


def edit_time(student, edits):
    """The medians for the first number in the form that can change a little and still solve."""
    for box in student.page.locator("#problem input[name]:visible").all():
        typed = box.input_value()
        found = _FIRST_NUMBER.match(typed)
        if not found or not float(found[1]):
            continue
        values = (float(found[1]) * (1 + step / 100) for step in range(1, edits + 1))
        texts = [f"{typed[: found.start(1)]}{value:.4g}{typed[found.end() :]}" for value in values]
        times = _median_times(box, texts)
        if student.page.locator("html").get_attribute("data-state") == "solved":
            return times
        box.fill(typed)
        student.waits_for("solved")
    return None


def _listed_edits(student, view):
    for example, subject, field, first, change in EDITS:
        student.open(f"example={example}")
        student.waits_until_offline_ready()
        texts = [f"{first + step * change:g}" for step in range(1, 16)]
        taken = _median_times(student.field(field).first, texts)
        # A refusal is quick to draw, and must not pass for an answer.
        student.waits_for("solved")
        yield Measurement(f"{view}, screen: {example}, {subject}", taken["screen"], "ms", BUDGET)
        yield Measurement("  and the whole page", taken["page"], "ms")


def _examples(student, view, group, names, budget=None):
    taken = {}
    for name in names:
        student.open(f"example={name}")
        student.waits_until_offline_ready()
        if found := edit_time(student, 15):
            taken[name] = found
    for part, limit in (("screen", budget), ("page", None)):
        times = {name: found[part] for name, found in taken.items()}
        label = f"{view}, {part}: median of {len(times)} {group}"
        yield Measurement(label, statistics.median(times.values()), "ms", limit)
        for name in sorted(times, key=times.get, reverse=True)[:4]:
            yield Measurement(f"  among the slowest: {name}", times[name], "ms", limit)


def measure():
    structures = [name for name in NOTES if load_example(name)["kind"] in STRUCTURES]
    others = [name for name in NOTES if name not in structures]
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(**LAUNCH)
        for view, options in VIEWS.items():
            student = Student(browser.new_page(**options), Site())
            yield from _listed_edits(student, view)
            yield from _examples(student, view, "structures", structures, BUDGET)
            if options is PHONE:
                yield from _examples(student, view, "other examples", others)
            student.page.close()
        browser.close()
