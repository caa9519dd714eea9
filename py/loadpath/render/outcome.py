"""What a step found, in one line, for the list of steps."""

from collections.abc import Iterator, Sequence

from loadpath.problem.errors import Json
from loadpath.render.maths import inline
from loadpath.render.numbers import with_unit
from loadpath.working.blocks import Coefficient, Function, Line, Statement
from loadpath.working.prose import counted, listed
from loadpath.working.sheet import Block, Step
from loadpath.working.values import is_worked

_MOST_RESULTS = 2
_LONGEST_RESULT = 44
_LONGEST_SENTENCE = 80

# A block, and how it was rendered.
_Shown = tuple[Block, Json]


def outcome_of(step: Step, rendered: Sequence[Json]) -> str:
    """The results that the step leads to; with none, its equations, or else what it shows."""
    usual = list(_usual(step.blocks, rendered))
    ends = _ends(usual)
    symbols = list(dict.fromkeys(line["symbol"] for _, line in ends))
    texts = [
        f"{line['symbol']} = {with_unit(inline(line['result']), line['unit'])}" for _, line in ends
    ]
    # One piece of a function would be taken for the whole of it.
    in_pieces = len(symbols) < len(ends) and any(isinstance(block, Function) for block, _ in ends)
    shown = [text for text in texts if len(text) <= _LONGEST_RESULT][:_MOST_RESULTS]
    if shown and not in_pieces:
        others = len(texts) - len(shown)
        return ", ".join(shown) + f" and {others} more" * (others > 0)
    if ends:
        return f"Equation{'s' * (len(ends) > 1)} for {listed(symbols, most=4)}"
    if count := sum(isinstance(block, Statement) for block, _ in usual):
        return counted(count, "equation")
    for _, other in usual:
        if title := other.get("caption") or other.get("figure", {}).get("title"):
            return f"{other['type'].capitalize()}: {title}"
    sentences = [other["text"] for _, other in usual if other["type"] == "text"]
    return _opening(sentences[0]) if sentences else ""


def _opening(text: str) -> str:
    if len(text) <= _LONGEST_SENTENCE:
        return text
    return f"{text[:_LONGEST_SENTENCE].rpartition(' ')[0].rstrip(',.:;')} …"


def _usual(blocks: Sequence[Block], rendered: Sequence[Json]) -> Iterator[_Shown]:
    for block, shown in zip(blocks, rendered, strict=True):
        if not shown.get("extra"):
            yield block, shown
            if isinstance(block, Step):
                yield from _usual(block.blocks, shown["blocks"])
            elif isinstance(block, Coefficient):
                yield from _usual(block.lines, shown["lines"])


def _ends(usual: list[_Shown]) -> list[_Shown]:
    """The lines that no later line uses, with the others of their letter: every M, and no K."""
    used: set[object] = set()
    letters = set()
    for block, shown in reversed(usual):
        if isinstance(block, Line | Function):
            identity = _identity(block.value.number) if isinstance(block, Line) else None
            if used.isdisjoint((shown["symbol"], identity)):
                letters.add(_letter(shown))
        if isinstance(block, Line | Statement):
            for term in (block.expression if isinstance(block, Line) else block.left).terms():
                used.update(filter(None, (term.symbol, _identity(term.value))))
    ends = [(b, s) for b, s in usual if s["type"] == "equation" and _letter(s) in letters]
    if ends and isinstance(ends[-1][0], Function):
        return ends
    lines: list[_Shown] = [(block, line) for block, line in ends if isinstance(block, Line)]
    return [(block, line) for block, line in lines if line["unit"]] or lines


def _identity(number: float) -> int | None:
    return id(number.original) if is_worked(number) else None


def _letter(line: Json) -> tuple[str, ...]:
    return *line["symbol"].partition("‹")[:2], line["unit"]
