"""The step that converts, once, each value that was typed in a unit of its own."""

from loadpath.problem.fields import Conversion
from loadpath.working.blocks import Line, Statement
from loadpath.working.expression import Term
from loadpath.working.prose import listed
from loadpath.working.sheet import Sheet
from loadpath.working.typed_units import typed_in

_MOST_LINES = 8


def write_conversions(sheet: Sheet, conversions: list[Conversion]) -> None:
    """A value that is converted where it is substituted, and nowhere else, needs no line here."""
    explained, bare = set(), set()
    for block in (block for step in sheet.steps for block in step.flat()):
        if isinstance(block, Line) and block.typed:
            explained |= {abs(block.value.number), *map(abs, typed_in(block.expression))}
        elif isinstance(block, Line | Statement):
            whole = block.expression if isinstance(block, Line) else block.left - block.right
            bare |= {*map(abs, typed_in(whole))}
    wanted = {
        (each.symbol, each.value.written): each
        for each in conversions
        if each.value and (abs(each.value) in bare or abs(each.value) not in explained)
    }
    if not wanted:
        return
    step = sheet.step("Units")
    sheet.steps.insert(0, sheet.steps.pop())
    step.always = True
    if len(wanted) <= _MOST_LINES:
        for symbol, value, dimension in wanted.values():
            step.given(symbol, Term(symbol, value), dimension)
        return
    factors = {
        value.written[1]: (value / value.written[0], sheet.units.label(dimension))
        for _, value, dimension in wanted.values()
        if value.written
    }
    said = (f"1 {unit} = {sheet.show(*factor)}" for unit, factor in factors.items())
    step.say(f"The values are converted with {listed(said)}.")
