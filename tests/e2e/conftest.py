"""Starting Python takes seconds, so most tests share one page on which it is running."""

import pytest

from buildtools.install import headless_shell_on_path
from tests.e2e.site import LAUNCH, PHONE, ReturningStudent, Site, Student, reading_everything


@pytest.fixture(scope="session")
def browser_type_launch_args(browser_type_launch_args):
    # Python runs too briefly in a test to repay optimising it, and no test sees the toolbar.
    quicker = [
        "--js-flags=--no-wasm-tier-up --no-wasm-dynamic-tiering",
        "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess",
    ]
    program = headless_shell_on_path() or LAUNCH["executable_path"]
    return browser_type_launch_args | {"executable_path": program, "args": LAUNCH["args"] + quicker}


@pytest.fixture(scope="session")
def browser_context_args(browser_context_args):
    return browser_context_args | PHONE


@pytest.fixture
def site():
    server = Site()
    yield server
    server.stop()


@pytest.fixture
def unlucky_student(page, site, request):
    """One on a first visit, whose browser is expected to log failures."""
    if not request.node.get_closest_marker("offline"):
        # Saving the whole site takes longer than most tests do.
        page.context.add_init_script("delete Navigator.prototype.serviceWorker")
    if not request.node.get_closest_marker("as_shipped"):
        reading_everything(page.context)
    return Student(page, site)


@pytest.fixture(scope="session")
def _returning_student(browser):
    server = Site()
    yield ReturningStudent(browser, server)
    server.stop()


@pytest.fixture
def student(_returning_student, request):
    """A test of how the page loads, or one that changes the browser, is marked `first_visit`."""
    if request.node.get_closest_marker("first_visit"):
        yield (newcomer := request.getfixturevalue("unlucky_student"))
        newcomer.assert_untroubled()
        return
    failures = request.session.testsfailed
    _returning_student.arrive()
    yield _returning_student
    try:
        _returning_student.assert_untroubled()
    finally:
        _returning_student.leave(spoilt=request.session.testsfailed > failures)
