"""“Check my work”: what the page shows for a student's attempt. It holds no hidden value."""

from collections.abc import Collection, Mapping
from functools import lru_cache

from loadpath.practice.blanks import Blank
from loadpath.practice.hiding import Hiding
from loadpath.practice.judging import Verdict, judged
from loadpath.practice.released_keys import migrated
from loadpath.practice.worksheet import Worksheet
from loadpath.problem.errors import Json
from loadpath.working.sheet import Sheet, Step

_worksheet_of = lru_cache(maxsize=1)(Worksheet)


def check(sheet: Sheet, attempt: Json) -> Json:
    """`attempt` holds `entries` by key, the keys `shown` and `hinted`, and the open `step`."""
    worksheet = _worksheet_of(sheet)
    attempt = {"entries": {}, "shown": [], "hinted": [], "step": ""} | attempt
    attempt = (updated := migrated(worksheet, attempt)) or attempt
    verdicts = judged(worksheet, attempt["entries"])
    revealed = set(attempt["shown"])
    shown = {
        blank
        for blank in worksheet.blanks
        if blank.key in revealed or worksheet.parts[blank.step].key in revealed
    }
    right = {blank for blank, verdict in verdicts.items() if verdict.state == "right"}
    wrong = [blank for blank in verdicts if blank not in right and blank not in shown]
    settled = right | shown
    finished = len(settled) == len(worksheet.blanks)

    def hiding(index: int) -> Hiding:
        key, _, blanks = worksheet.parts[index]
        done = finished or (bool(blanks) and settled.issuperset(blanks)) or key in revealed
        return Hiding(worksheet, index, settled, done, set(attempt["hinted"]), verdicts)

    def summary(index: int) -> Json:
        key, step, every = worksheet.parts[index]
        blanks = set(every)
        return {
            "key": key,
            "title": hiding(index).words(step.title),
            "clause": step.clause,
            "blanks": len(blanks),
            "right": len(blanks & right),
            "shown": len(blanks & shown - right),
            "off": len(blanks.intersection(wrong)),
        }

    keys = [part.key for part in worksheet.parts]
    index = keys.index(attempt["step"]) if attempt["step"] in keys else 0
    opened, page = worksheet.parts[index], hiding(index)
    outside = Hiding(worksheet, index, settled, finished)
    blocks = [page.block(b) for b in opened.step.blocks if not isinstance(b, Step) or b.blocks]
    first = next((blank for blank in wrong if verdicts[blank].state != "unreadable"), None)
    marking = {
        "letters": list(sheet.letters.values) if sheet.letters else [],
        "steps": [summary(index) for index in range(len(keys))],
        "step": opened.key,
        "blocks": blocks,
        "blanks": {
            blank.key: _described(blank, verdicts.get(blank), blank in settled)
            | {"hint": blank in page.with_hints}
            for blank in opened.blanks
        },
        "firstOff": first
        and _described(first, verdicts[first], False)
        | {"key": first.key, "step": first.step, "traced": _is_traced(first, worksheet, settled)},
        "sketch": sheet.sketch and outside.figure(sheet.sketch.without_findings()),
        "warnings": [
            *(outside.words(warning["message"]) for warning in sheet.all_warnings()),
            *([] if verdicts else _kept_in_other_units(attempt["entries"], sheet)),
        ],
        "updated": updated,
    }
    return page.finished(marking)


def _kept_in_other_units(entries: Mapping[str, str], sheet: Sheet) -> list[str]:
    used = {key.rpartition(":")[0] for key, typed in entries.items() if typed.strip()}
    return [
        f"Your entries in {name.replace('-', ' and ')} are kept. Choose those units to see them."
        for name in sorted(used - {sheet.units.name, ""})
    ]


def _described(blank: Blank, verdict: Verdict | None, settled: bool) -> Json:
    return {
        "label": blank.label,
        "unit": blank.unit,
        "state": verdict.state if verdict else "empty",
        "message": verdict.message if verdict else "",
        "value": blank.text if settled else "",
    }


def _is_traced(first: Blank, worksheet: Worksheet, settled: Collection[Blank]) -> bool:
    """Whether the slip must be here, and not in an earlier value that was left empty."""
    if first.sources:
        return all(any(each in settled for each in found) for found in first.sources.values())
    return first.recipe is not None or all(
        blank in settled for blank in worksheet.blanks[: first.order]
    )
