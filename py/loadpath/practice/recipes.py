"""The arithmetic behind a value that an equation is solved for."""

from loadpath.working.expression import Expr, Swaps, Unknown, evaluated


class Solved(Expr):
    """The value of the one unknown that makes `balance` zero, if it enters linearly."""

    def __init__(self, balance: Expr) -> None:
        self.balance = balance
        self.unknowns = [part for part in balance.parts() if isinstance(part, Unknown)]
        self.value = evaluated(self, {})

    def _redone(self, swaps: Swaps) -> float:
        at_zero, at_one = (
            self.balance.again({**swaps, **dict.fromkeys(self.unknowns, trial)})
            for trial in (0.0, 1.0)
        )
        return at_zero / (at_zero - at_one)
