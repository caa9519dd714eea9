"""Expressions as typeset mathematics.

That is a list of tokens: text, or `{"frac": [top, bottom]}`, `{"pow": [base, exponent]}` or
`{"sqrt": [inside]}`. In text, `C‹z›` marks a subscript.
"""

import re
from collections.abc import Callable
from typing import Any, NamedTuple

from loadpath.render.numbers import SUPERSCRIPT
from loadpath.working.expression import (
    Call,
    Expr,
    Named,
    Power,
    Product,
    Quotient,
    Root,
    Sum,
    Swaps,
    Symbols,
    Term,
    Unknown,
    Verbatim,
    evaluated,
)
from loadpath.working.lettering import Written
from loadpath.working.numbers import rounded

Tokens = list["str | dict[str, list[Tokens]]"]
# The tokens, and how tightly they bind.
_Set = tuple[Tokens, int]

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
# A fraction cannot wrap, so one wider than a phone is written on the line instead.
_WIDEST_FRACTION = 28
_FORMULA_DIGITS = 4
_ONE_THING = re.compile(r"√?[\d.]+|\w(‹\d+›)?")


class Typesetter(NamedTuple):
    """`digits` are those of the substituted numbers, or None for the formula in symbols."""

    number: Callable[[Term, int], str | Written]
    words: Callable[[str], str]
    digits: int | None
    in_letters: bool = False

    def tokens(self, expression: Expr, binding: int = _SUM) -> Tokens:
        tokens, own = _RULES[type(expression)](self, expression)
        return tokens if own >= binding else ["(", *tokens, ")"]

    def _term(self, term: Term) -> _Set:
        if self.digits is None and term.symbol:
            return [self.words(term.symbol)], _ATOM
        text = self.number(term, max(self.digits or _FORMULA_DIGITS, term.digits))
        if isinstance(text, Written):
            return formula_tokens(text)
        return [text], _SUM if text[0] == "−" else _PRODUCT if "×" in text else _ATOM

    def _verbatim(self, part: Verbatim) -> _Set:
        return [self.words(part.text)], _PRODUCT if "/" in part.text else _ATOM

    def _named(self, part: Named) -> _Set:
        if self.digits is None:
            return [self.words(part.symbol)], _PRODUCT
        return _RULES[type(part.inside)](self, part.inside)

    def _symbols(self, part: Symbols) -> _Set:
        return [
            token for symbol in part.symbols for token in self.tokens(symbol, _PRODUCT)
        ], _PRODUCT

    def _sum(self, part: Sum) -> _Set:
        tokens: Tokens = []
        for sign, addend in part.addends:
            if tokens or sign < 0:
                tokens += ["+" if sign > 0 else "−", *self.tokens(addend, _PRODUCT)]
            else:
                tokens += self.tokens(addend)
        return tokens, _SUM

    def _product(self, part: Product) -> _Set:
        left, right = self.tokens(part.left, _PRODUCT), self.tokens(part.right, _PRODUCT)
        joins = self.in_letters and isinstance(part.left, Term) and _is_variable(part.right)
        if joins and len(left) == 1 and isinstance(left[0], dict):
            top, bottom = left[0]["frac"]
            top = ["(", *top, ")"] if Written(False, inline(top)).is_sum else top * (top != ["1"])
            return [{"frac": [[*top, *right], bottom]}], _PRODUCT
        first = right[0]
        while isinstance(first, dict) and "pow" in first:
            first = first["pow"][0][0]
        numeric = (
            not isinstance(first, str)
            or first[0] in "0123456789?"
            or (first == "(" and bool(self.digits))
            or (self.in_letters and bool(self.digits) and not _is_variable(part.right))
        )
        return [*left, *(["×"] if numeric or "/" in left else []), *right], _PRODUCT

    def _quotient(self, part: Quotient) -> _Set:
        top, bottom = self.tokens(part.top), self.tokens(part.bottom)
        if max(_width(top), _width(bottom)) <= _WIDEST_FRACTION:
            return [{"frac": [top, bottom]}], _PRODUCT
        return [*self.tokens(part.top, _PRODUCT), "/", *self.tokens(part.bottom, _POWER)], _PRODUCT

    def _power(self, part: Power) -> _Set:
        return [{"pow": [self.tokens(part.base, _ATOM), self.tokens(part.exponent)]}], _POWER

    def _root(self, part: Root) -> _Set:
        return [{"sqrt": [self.tokens(part.inside)]}], _POWER

    def _call(self, call: Call) -> _Set:
        tokens: Tokens = [call.name]
        for index, argument in enumerate(call.arguments):
            tokens += ["," if index else "(", *self.tokens(argument)]
        last = call.arguments[-1]
        in_numbers = isinstance(last, Term) and (self.digits or not last.symbol)
        if in_numbers and call.name in ("sin", "cos", "tan"):
            tokens.append("°")
        return [*tokens, ")"], _POWER


_RULES: dict[type[Expr], Callable[[Typesetter, Any], _Set]] = {
    Term: Typesetter._term,
    Verbatim: Typesetter._verbatim,
    Unknown: Typesetter._verbatim,
    Named: Typesetter._named,
    Symbols: Typesetter._symbols,
    Sum: Typesetter._sum,
    Product: Typesetter._product,
    Quotient: Typesetter._quotient,
    Power: Typesetter._power,
    Root: Typesetter._root,
    Call: Typesetter._call,
}


def _is_variable(part: Expr) -> bool:
    return isinstance(part.base if isinstance(part, Power) else part, Verbatim)


def formula_tokens(formula: Written) -> _Set:
    """A formula in letters. It may break at its signs."""
    top, bottom = (_pieces(text) for text in (formula.top, formula.bottom))
    if bottom and max(_width(top), _width(bottom)) <= _WIDEST_FRACTION:
        fraction: Tokens = [{"frac": [top, bottom]}]
        return (["−", *fraction], _SUM) if formula.is_negative else (fraction, _PRODUCT)
    tokens = _pieces(formula.text)
    if formula.is_negative or (formula.is_sum and not bottom):
        return tokens, _SUM
    return tokens, _ATOM if _ONE_THING.fullmatch(formula.text) else _PRODUCT


def _pieces(text: str) -> Tokens:
    return [
        piece.strip() for piece in re.split(r"([+−/]|√?\(|\)[⁰¹²³⁴-⁹]*)", text) if piece.strip()
    ]


def digits_to_show(expression: Expr, digits: int) -> int:
    """More digits where near-cancellation would keep the printed numbers from giving the result."""
    value = float(expression.value)
    tolerance = abs(value) * 10.0 ** (1 - digits)
    if tolerance == 0 or isinstance(expression, Term):
        return digits
    terms = expression.terms()
    for shown in range(digits, 15):
        printed: Swaps = {term: rounded(term.value, max(shown, term.digits)) for term in terms}
        if abs(evaluated(expression, printed) - value) <= tolerance:
            return shown
    return 15


def spelled(tokens: Tokens) -> str:
    """The tokens run together without multiplication signs, to tell if two say the same."""
    return "".join(
        "/".join(spelled(part) for parts in token.values() for part in parts)
        if isinstance(token, dict)
        else token
        for token in tokens
        if token != "×"
    )


def inline(tokens: Tokens, gap: str = " ") -> str:
    """As part of a sentence. `gap` is the space inside a term."""
    text = ""
    for index, token in enumerate(tokens):
        if isinstance(token, dict) and "pow" in token:
            base, exponent = token["pow"]
            word = inline(base, gap) + spelled(exponent).translate(SUPERSCRIPT)
        elif isinstance(token, dict) and "frac" in token:
            word = "/".join(_grouped(side) for side in token["frac"])
        else:
            word = spelled([token]) or "×"
        is_tight = not index or text == "−" or text[-1:] in "(/" or word[0] in ")/"
        space = "" if is_tight else " " if word in ("+", "−") else gap
        text += space + word
    return text


def _grouped(tokens: Tokens) -> str:
    text = inline(tokens, "")
    return f"({text})" if Written(False, text[1:]).is_sum else text


def _width(tokens: Tokens) -> int:
    """Roughly, in characters."""
    width = 0
    for token in tokens:
        if isinstance(token, str):
            width += len(token) - 2 * token.count("‹") + (token in "+−×")
        else:
            ((form, parts),) = token.items()
            width += (max if form == "frac" else sum)([_width(part) for part in parts])
    return width
