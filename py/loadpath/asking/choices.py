"""What the page offers under “What does the question ask for?”."""

from loadpath.asking.paths import Results
from loadpath.problem.errors import Json
from loadpath.working.sheet import Sheet

_MOST_CHOICES = 1500


def choices(sheet: Sheet) -> Json:
    """Until the whole problem is solved, nobody knows which results it will lack."""
    results = Results(sheet)
    offered = [
        result
        for result in results.declared
        if result.choice and (not sheet.is_whole or results.value_at(result.path) is not None)
    ]
    names = {result.path: result.words for result in results.declared}
    names |= {result.path: _label(result.owner, result.choice) for result in offered}

    def name(path: str) -> str:
        found = results.under(path)
        return names.get(path) or (found[0].result.words if len(found) == 1 else path)

    offered = offered[:_MOST_CHOICES]
    owners = dict.fromkeys(result.owner for result in offered if result.owner)
    return {
        "choices": [[r.path, r.choice, r.owner[0] if r.owner else ""] for r in offered],
        "owners": [[label, *start, *end] for label, start, end in owners],
        "names": {path: name(path) for path in sheet.asked},
    }


def _label(owner: tuple[str, object, object] | None, choice: str) -> str:
    return f"{owner[0]}: {choice[0].lower()}{choice[1:]}" if owner else choice
