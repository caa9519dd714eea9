"""The Content-Security-Policy. Every other browser test fails if it refuses the site's own work."""

import pytest

from tests.e2e.site import Site, script


@pytest.mark.offline
def test_the_page_runs_no_injected_code_and_reaches_no_other_host(unlucky_student):
    student, elsewhere = unlucky_student, Site()
    student.open("example=hospital-wind")
    assert student.errors == []
    found = student.page.evaluate(script("policy-trials"), elsewhere.url)
    elsewhere.stop()
    assert elsewhere.sent == []
    assert not found["ran"]
    assert found["images"] == {"elsewhere": False, "data": True, "blob": True}
    assert set(found["refused"]) >= {
        *("script-src", "script-src-elem", "script-src-attr", "style-src-elem"),
        *("base-uri", "connect-src", "form-action", "frame-src", "img-src"),
    }
