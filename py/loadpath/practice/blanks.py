"""One value that the student is asked for, and how far hand rounding can move it."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field

from loadpath.working.expression import Expr, Term, evaluated

HAND_FIGURES = 3
# The most that rounding to three figures moves a value.
_ONE_ROUNDING = 0.005
# For a value whose arithmetic is not on the sheet, and which may have been rounded several times.
_UNSEEN_ROUNDING = 0.01
# More than this passes only if the student's own earlier entries lead to it.
_MOST_ROUNDING = 0.025


@dataclass(eq=False)
class Blank:
    """`text` is the value as the working prints it."""

    key: str
    label: str
    text: str
    value: float
    unit: str
    step: int
    order: int
    is_line: bool = False
    recipe: Expr | None = None
    # The earlier blanks that each number of the recipe is the value of, the latest first.
    sources: dict[Term, list["Blank"]] = field(default_factory=dict)
    # Rounding that it takes over from larger values beside it.
    slack: float = 0
    # In a table of successive corrections, late rows are only as exact as the first.
    converges: bool = False
    # Rounding that reaches it through its recipe.
    carried: float = 0
    # The part of that from numbers which are no blank's, and so can never be entered.
    unasked: float = 0
    # A size in a sentence that gives its direction in words.
    either_sign: bool = False
    # A count, or part of a name.
    exact: bool = False
    # The value with its formula, if that has letters.
    formula: float | None = None

    @property
    def is_worked(self) -> bool:
        """Whether the sheet has its arithmetic. A copy of an earlier result has none."""
        return self.recipe is not None and not isinstance(self.recipe, Term)

    @property
    def reach(self) -> float:
        """How far working to three figures throughout could move it."""
        once = _ONE_ROUNDING * abs(self.value)
        unseen = 0 if self.is_worked else _UNSEEN_ROUNDING * abs(self.value) - once
        return once + max(self.slack + unseen, self.carried)

    @property
    def allowance(self) -> float:
        if self.exact:
            return 0
        most = _MOST_ROUNDING * abs(self.value) + self.slack * self.converges + self.unasked
        return min(self.reach, most) if self.value else self.reach

    def follow(self, recipe: Expr, sources_of: Callable[[Term], list["Blank"]]) -> None:
        """Note where the recipe's numbers came from, and add up what their rounding does."""
        self.recipe = recipe
        effects: dict[Term, float] = {}
        for term in recipe.terms():
            doubt = _rounding(term.value)
            if term.value and (found := sources_of(term)):
                self.sources[term] = found
                # A value whose arithmetic is not on the sheet was rounded on the way there too.
                carried = found[0].carried if found[0].recipe else doubt
                # Writing a value down again does not round it again.
                doubt = (math.hypot if self.is_worked else max)(doubt, carried)
            if doubt:
                effect = evaluated(recipe, {term: float(term.value) + doubt}) - float(recipe.value)
                effects[term] = abs(effect) if math.isfinite(effect) else 0
        # A check that should come to zero has nothing else to absorb errors that all lean one way.
        self.carried = math.hypot(*effects.values()) if self.value else sum(effects.values())
        self.unasked = sum(effects[term] for term in effects if term not in self.sources)
        whole = all(float(part.value).is_integer() for part in (recipe, *recipe.terms()))
        self.exact |= whole and not self.unit and self.is_line and self.is_worked


def _rounding(value: float) -> float:
    """Half of the last figure that a hand calculation keeps, or 0 if it keeps them all."""
    if math.isclose(float(f"{value:.{HAND_FIGURES - 1}e}"), value):
        return 0
    return 0.5 * 10.0 ** (math.floor(math.log10(abs(value))) + 1 - HAND_FIGURES)
