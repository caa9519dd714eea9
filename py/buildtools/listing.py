"""The rows of the home page: each calculator, and each hand method that students look for."""

from loadpath.catalog import CALCULATORS
from loadpath.examples import NOTES, load_example
from loadpath.methods import METHODS
from loadpath.problem.errors import Json


def home_listing() -> list[Json]:
    unlisted = {name: load_example(name) for name in NOTES}

    def examples(key: str, value: str) -> list[Json]:
        names = [name for name, problem in unlisted.items() if problem.get(key) == value]
        return [{"id": name, "title": unlisted.pop(name)["title"]} for name in names]

    methods = [
        {
            "method": name,
            "kinds": method.listed.kinds.split(),
            "title": method.label,
            "topic": "Hand methods",
            "summary": method.listed.summary,
            "keywords": method.listed.keywords,
            "examples": examples("method", name),
        }
        for name, method in METHODS.items()
        if method.listed
    ]
    rows = [
        {
            "kinds": [kind],
            "title": calculator.title,
            "topic": calculator.topic,
            "summary": calculator.summary,
            "keywords": calculator.keywords,
            "examples": examples("kind", kind),
        }
        for kind, calculator in CALCULATORS.items()
    ]
    # The page lists topics as they first appear, so this puts the methods second.
    return [rows[0], *methods, *rows[1:]]
