"""What the page saved in format 1 gives the same results for ever. Never rewrite these fixtures."""

import json

import pytest

from buildtools import ROOT
from loadpath.catalog import CALCULATORS
from loadpath.problem.files import decode_problem
from tests.support import lookup, results

RELEASED = ROOT / "tests/fixtures/format-1"
KINDS = {
    kind: released
    for file in sorted(RELEASED.glob("kinds*.json"))
    for kind, released in json.loads(file.read_text(encoding="utf-8")).items()
}


def released_file(kind):
    return decode_problem((RELEASED / f"kinds/{kind}.json").read_bytes())


@pytest.mark.parametrize("kind", CALCULATORS)
def test_a_saved_file_gives_the_results_that_it_gave(kind):
    found, wanted = results(released_file(kind)), KINDS[kind]["results"]
    assert {path: lookup(found, path) for path in wanted} == pytest.approx(wanted, rel=1e-6)
