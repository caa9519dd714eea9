"""Every field of the load and design calculators acts, and every option that is offered works."""

from random import Random

import pytest

from loadpath import ProblemError
from loadpath.calculators.loads.building import LOCATION
from loadpath.problem.fields import Choice
from loadpath.unfinished import unfinished
from tests.loads.variants import PROBLEMS, applicable, changed, offered, outcome, variants
from tests.support import example

BY_CATEGORY = ("design_category", "permitted_systems", "system")
CLASSES = (*BY_CATEGORY, "zone", "site_class", "slender", "flexible", "low_rise", "enclosure")
OVERRIDABLE = [
    name for name in PROBLEMS if PROBLEMS[name]["kind"] in ("wind", "seismic", "snow", "live-load")
]
# An option may be refused beside a value that it contradicts. The page itself sets aside the
# values of another code, or of another kind of live load.
CONFLICTS = (
    *("belongs to another code", "for ordinary roofs", "The simplified procedure needs"),
    *("Give only one of", "more than the uniform dead load"),
)


def shown(solution):
    """An offer to make a change repeats the whole problem, so it does not count."""
    offers = [offer for offer in solution["offers"] if "change" not in offer]
    return [
        offers,
        *(solution[part] for part in ("results", "steps", "sketch", "figures", "checks")),
    ]


def ignored(problem):
    """The fields whose change shows nowhere, and is named in no warning."""
    before, tried, seen = outcome(problem), set(), set()
    for declared, path, variant in variants(problem):
        after = outcome(variant)
        if isinstance(after, ProblemError):
            continue
        tried.add(path)
        if shown(after) != shown(before) or any(
            f"{path}/".startswith(f"{each['field']}/") or f"“{declared.label}”" in each["message"]
            for each in after["warnings"]
        ):
            seen.add(path)
    return tried - seen


@pytest.mark.parametrize("name", PROBLEMS)
@pytest.mark.long
def test_a_field_acts_or_is_named_in_a_warning(name):
    assert ignored(PROBLEMS[name]) == set()


def with_overrides(problem):
    for _, path, variant in variants(problem):
        if path.startswith("overrides/") and not isinstance(outcome(variant), ProblemError):
            yield path, variant


@pytest.mark.parametrize("name", PROBLEMS)
@pytest.mark.long
def test_an_override_changes_no_classification(name):
    before = outcome(PROBLEMS[name])["results"]
    for path, variant in with_overrides(PROBLEMS[name]):
        after, key = outcome(variant)["results"], path.removeprefix("overrides/")
        # ASCE 7-10 defines the category by SDS and SD1.
        free = key in ("category", "SDS", "SD1", "Fa", "Fv")
        kept = [each for each in CLASSES if not (free and each in BY_CATEGORY)]
        assert [after.get(each) for each in kept] == [before.get(each) for each in kept], path


@pytest.mark.parametrize("name", OVERRIDABLE)
@pytest.mark.long
def test_a_field_that_an_override_replaces_is_named(name):
    for path, variant in Random(name).sample(list(with_overrides(PROBLEMS[name])), 1):
        assert ignored(variant) == set(), path


def refused(problem, declared, given):
    for value in offered(declared, given):
        variant = changed(problem, given.path(declared), value)
        error = outcome(variant)
        if (
            isinstance(error, ProblemError)
            and not any(phrase in error.message for phrase in CONFLICTS)
            and not unfinished(variant, error)
        ):
            yield f"{given.path(declared)} = {value}: {error}"


@pytest.mark.parametrize("name", PROBLEMS)
@pytest.mark.long
def test_an_option_works_or_asks_for_what_is_missing(name):
    problem = PROBLEMS[name]
    faults = [
        fault
        for declared, given in applicable(problem)
        if isinstance(declared, Choice)
        for fault in refused(problem, declared, given)
    ]
    assert faults == []


@pytest.mark.parametrize("code", ["bnbc-1993", "bnbc-2020"])
@pytest.mark.parametrize(
    ("name", "missing"), [("hospital-wind", "speed"), ("office-seismic", "zone")]
)
def test_a_suggested_town_works_or_asks_for_the_one_missing_value(name, missing, code):
    for town in LOCATION.suggestions:
        problem = example(name, code=code, location=town, soil=None, zone=None, speed=None)
        if isinstance(error := outcome(problem), ProblemError):
            assert [need["field"] for need in unfinished(problem, error)["needs"]] == [missing]


@pytest.mark.parametrize("name", PROBLEMS)
def test_the_empty_option_works_or_asks_for_another_field(name):
    for declared, given in applicable(PROBLEMS[name]):
        if isinstance(declared, Choice) and declared.blank:
            problem = changed(PROBLEMS[name], path := given.path(declared), None)
            if isinstance(error := outcome(problem), ProblemError):
                assert error.field != path
                assert unfinished(problem, error)
