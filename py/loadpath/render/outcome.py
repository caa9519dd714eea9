"""What a step found, in one line, for the list of steps."""

from collections.abc import Iterator, Sequence

from loadpath.problem.errors import Json
from loadpath.render.maths import inline
from loadpath.render.numbers import with_unit

_MOST_RESULTS = 2
_LONGEST_RESULT = 44


def outcome_of(blocks: Sequence[Json]) -> str:
    """Its last results. A step that has only tables or figures names the first of them."""
    usual = list(_usual(blocks))
    found = {
        line["symbol"]: f"{line['symbol']} = {with_unit(inline(line['result']), line['unit'])}"
        for line in usual
        if line["type"] == "equation"
    }
    short = [text for text in found.values() if len(text) <= _LONGEST_RESULT]
    if short:
        others = len(short) - _MOST_RESULTS
        return ", ".join(short[-_MOST_RESULTS:]) + f" and {others} more" * (others > 0)
    for block in usual:
        if title := block.get("caption") or block.get("figure", {}).get("title"):
            return f"{block['type'].capitalize()}: {title}"
    return ""


def _usual(blocks: Sequence[Json]) -> Iterator[Json]:
    for block in blocks:
        if not block.get("extra"):
            yield block
            yield from _usual(block.get("blocks") or block.get("lines") or ())
