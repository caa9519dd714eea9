"""Formulas as students type them: 2L/3, -wL^2/8, nEI, L - a, P1, √2 a."""

import math
import operator
import re
from collections.abc import Callable, Collection, Iterator
from fractions import Fraction
from typing import Any, NamedTuple

from loadpath.problem.errors import ProblemError, quoted
from loadpath.problem.spelling import normalised

_LONGEST = 80
_PI = Fraction(math.pi)
_DEEPEST = 8
_HIGHEST_POWER = 6
_MOST_TERMS = 64
_GREEK = {"alpha": "α", "Delta": "Δ", "delta": "δ", "theta": "θ", "lambda": "λ", "beta": "β"}
_GREEK |= {"∆": "Δ", "sqrt": "√", "pi": "π"}
_SPELT = re.compile("|".join(_GREEK))
_TIMES_TEN = re.compile(r"(?<![\w^./])(\d+\.?\d*)\*10\^(-?\d\d?)")
_TOKEN = re.compile(
    r" *(?:(?P<number>\d+\.?\d*(?:e[-+]?\d\d?(?!\d))?|\.\d+)"
    r"|(?P<letter>(?:EI|EA|AE|[MN]_?p|f_?y|Δ[Tt]|[A-Za-zα-ορ-ωΑ-Ω])(?:_?\d\d?(?![\d.]))?)"
    r"|(?P<sign>\*\*|[-+*·/^()√π]))"
)
# Words, units after a space, and the start of 1e5: these are slips in a number.
_NOT_A_FORMULA = re.compile(
    r"[a-z]{4}|(?<![a-z])[a-vx-z][a-z]{2}|[^\W\d] +[^\W\d]"
    r"|\d +(?!EI|EA|AE)[^\W\d]{2}|\d +[mNk]\b|\d[eE]$"
    r"|(?i:kn|mm|cm|ft|kip|lb|psi|ksi|[kmg]pa|inf|nan|sin|cos|tan)"
)
_OPERATIONS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
Powers = frozenset[tuple[str, Fraction]]


class Tree(NamedTuple):
    """`head` is an operation's sign, a letter or a number. The last two have no branches."""

    head: str | Fraction
    branches: tuple["Tree", ...] = ()

    def letters(self) -> Iterator[str]:
        if isinstance(self.head, str) and not self.branches:
            yield self.head
        for branch in self.branches:
            yield from branch.letters()

    def value(self, leaf: Callable[[str | Fraction], float]) -> float:
        if not self.branches:
            return leaf(self.head)
        first, second = self.branches
        if self.head == "^":
            found: Any = first.value(leaf) ** float(second.head)
        else:
            found = _OPERATIONS[str(self.head)](first.value(leaf), second.value(leaf))
        if isinstance(found, complex):
            raise ArithmeticError
        number: float = found
        return number

    def terms(self) -> set[Powers]:
        """The powers of the letters in each term, once it is multiplied out."""
        if not self.branches:
            return {frozenset((name, Fraction(1)) for name in self.letters())}
        first, second = (branch.terms() for branch in self.branches)
        if self.head == "^":
            times = Fraction(self.branches[1].head)
            return {frozenset((name, power * times) for name, power in term) for term in first}
        if self.head in ("+", "-"):
            return first | second
        sign = -1 if self.head == "/" else 1
        found = {_joined(one, other, sign) for one in first for other in second}
        return set(sorted(found, key=sorted)[:_MOST_TERMS])


def _joined(first: Powers, second: Powers, sign: int) -> Powers:
    powers = dict(first)
    for name, power in second:
        powers[name] = powers.get(name, 0) + sign * power
    return frozenset((name, power) for name, power in powers.items() if power)


def parse(text: str, known: Collection[str] = ()) -> Tree | None:
    """None if it is no formula. Once the letters are `known`, no text is taken for a slip.

    EI is E times I if those are known and it is not.
    """
    source = _SPELT.sub(lambda word: _GREEK[word[0]], normalised(text[: 4 * _LONGEST]))
    source = _TIMES_TEN.sub(r"\1e\2", source)
    if len(source) > _LONGEST or (not known and _NOT_A_FORMULA.search(source)):
        return None
    tokens, position = [], 0
    while position < len(source):
        if not (token := _TOKEN.match(source, position)):
            return None
        kind, position = str(token.lastgroup), token.end()
        name = token[kind].replace("_", "")
        if name in ("EI", "EA", "AE") and name not in known:
            name = name[::-1] if name[::-1] in known else name
            if set(name) <= set(known) and name not in known:
                tokens += [(kind, name[0]), (kind, name[1])]
                continue
        tokens.append((kind, name))
    try:
        return _Parser(tokens, text).whole()
    except (IndexError, ValueError):
        return None


class _Parser:
    """Letters side by side bind tighter than a slash, as in a book: PL/4EI is PL/(4EI)."""

    def __init__(self, tokens: list[tuple[str, str]], typed: str) -> None:
        self._tokens, self._typed, self._depth = tokens[::-1], typed, 0

    def whole(self) -> Tree:
        tree = self._sum()
        if self._tokens:
            raise ValueError("text left over")
        return tree

    def _take(self, *signs: str) -> str:
        return self._tokens.pop()[1] if self._tokens and self._tokens[-1][1] in signs else ""

    def _sum(self) -> Tree:
        tree = self._product()
        while sign := self._take("+", "-"):
            tree = Tree(sign, (tree, self._product()))
        return tree

    def _product(self) -> Tree:
        if self._take("+", "-") == "-":
            return Tree("*", (Tree(Fraction(-1)), self._unsigned()))
        return self._unsigned()

    def _unsigned(self) -> Tree:
        tree = self._run()
        while sign := self._take("*", "·", "/"):
            starts_with_number = self._tokens[-1][0] == "number"
            run = self._run()
            if sign == "/" and starts_with_number and any(run.letters()) > any(tree.letters()):
                raise ProblemError(
                    f"In {quoted(self._typed)}, the letters could be above or below the line. "
                    "Write them first, as in 2L/3, or use brackets."
                )
            tree = Tree("/" if sign == "/" else "*", (tree, run))
        return tree

    def _run(self) -> Tree:
        tree = self._power()
        while self._tokens and (self._tokens[-1][0] == "letter" or self._tokens[-1][1] in "(√π"):
            tree = Tree("*", (tree, self._power()))
        return tree

    def _power(self) -> Tree:
        base = self._atom()
        if not self._take("^", "**"):
            return base
        kind, digits = self._tokens.pop()
        if kind != "number" or not digits.isdigit() or not 0 < int(digits) <= _HIGHEST_POWER:
            raise ValueError("not a small power")
        return Tree("^", (base, Tree(Fraction(digits))))

    def _atom(self) -> Tree:
        self._depth += 1
        kind, text = self._tokens.pop()
        if self._depth > _DEEPEST:
            raise ValueError("nested too deeply")
        if kind != "sign":
            tree = Tree(Fraction(text) if kind == "number" else text)
        elif text == "π":
            tree = Tree(_PI)
        elif text == "√":
            tree = Tree("^", (self._atom(), Tree(Fraction(1, 2))))
        elif text != "(" or not ((tree := self._sum()) and self._take(")")):
            raise ValueError("a bracket is missing")
        self._depth -= 1
        return tree
