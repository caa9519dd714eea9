import gc
from collections import defaultdict
from itertools import count

import pytest
from hypothesis import HealthCheck, settings

from loadpath.examples import NOTES, load_example

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption(
        "--sweep", action="store_true", help="take every example and field through long tests"
    )


def pytest_collection_modifyitems(config, items):
    """Outside a sweep, a long test takes every third of its cases."""
    if not config.getoption("sweep"):
        cases = defaultdict(count)
        items[:] = [
            item
            for item in items
            if not item.get_closest_marker("long") or not next(cases[item.function]) % 3
        ]


def pytest_collection_finish():
    # Otherwise each full collection of garbage walks every collected test and imported module.
    gc.freeze()
    # A solution is thousands of small objects, nearly all of which are freed without a collection.
    gc.set_threshold(100_000)


@pytest.fixture(scope="session")
def one_of_each_kind():
    return list({load_example(name)["kind"]: name for name in reversed(NOTES)}.values())


@pytest.fixture(scope="session")
def sample(request):
    """Every one of a long list in a sweep, and otherwise one in so many."""
    return lambda items, one_in: list(items)[:: 1 if request.config.getoption("sweep") else one_in]


@pytest.fixture(scope="session")
def swept(request, one_of_each_kind):
    """The examples that a long test goes through."""
    if request.config.getoption("sweep"):
        return list(NOTES)
    return list(dict.fromkeys([*one_of_each_kind[::4], "hospital-wind", "twenty-storeys"]))
