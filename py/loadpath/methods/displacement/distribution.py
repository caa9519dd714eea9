"""Balancing and carrying over, and the table that records it."""

import math
from dataclasses import replace
from typing import NamedTuple

from loadpath.mechanics.polynomials import net
from loadpath.methods.displacement.model import End, Model, Moments
from loadpath.problem.exact import has_letters, rough, untraced
from loadpath.problem.units import MOMENT
from loadpath.working.expression import settled_sum
from loadpath.working.sheet import Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import Value, worked

CONVERGED = 1e-13
MOST_CYCLES = 500


class Rule(NamedTuple):
    """Stop at whichever comes first. With plain members, each cycle halves what is unbalanced."""

    tolerance: float
    cycles: int = MOST_CYCLES


def distribution_factors(model: Model) -> Moments:
    return {
        end: end.stiffness / sum(other.stiffness for other in joint.ends)
        for joint in model.joints
        for end in joint.ends
    }


class Distribution:
    """Every joint is balanced at once in each cycle. Joint couples act only if `loaded`."""

    def __init__(self, model: Model, fixed: Moments, rule: Rule, loaded: bool) -> None:
        self.model, self.factors = model, distribution_factors(model)
        self.moments = dict.fromkeys(model.ends, 0.0) | {e: rough(m) for e, m in fixed.items()}
        self.rows = [("FEM", self.moments | fixed)]
        self.turns = dict.fromkeys(self.factors, 0.0)
        self.cycles, self.loaded = 0, loaded
        self._stiffnesses = [sum(end.stiffness for end in joint.ends) for joint in model.joints]
        couples = [joint.couple * loaded for joint in model.joints]
        self.largest = max(map(abs, [0.0, *couples, *fixed.values()]))
        self.limit = rule.tolerance * self.largest
        while True:
            unbalanced = [
                settled_sum([-couple, *map(self.moments.__getitem__, joint.ends)])
                for joint, couple in zip(model.joints, couples, strict=True)
            ]
            self.left = max(map(abs, unbalanced), default=0.0)
            if not self.left:
                break
            balancing = self._balance(unbalanced)
            if self.cycles and (self.left <= self.limit or self.cycles >= rule.cycles):
                break
            self.cycles += 1
            carried = {
                model.far[end]: m * untraced(end.carry)
                for end, m in balancing.items()
                if model.carries(end)
            }
            if carried:
                self._add("CO", carried)
        self.moments = {end: worked(moment) for end, moment in self.moments.items()}

    def _balance(self, unbalanced: list[float]) -> Moments:
        balancing = {}
        joints = zip(self.model.joints, self._stiffnesses, unbalanced, strict=True)
        for joint, stiffness, moment in joints:
            for end in joint.ends:
                self.turns[end] -= moment / stiffness
                if moment and end.stiffness:
                    balancing[end] = -moment * self.factors[end]
        self._add("Bal", balancing)
        return balancing

    def _add(self, name: str, row: Moments) -> None:
        self.rows.append((name, row))
        for end, moment in row.items():
            self.moments[end] = net(self.moments[end], moment)

    def write(self, step: Step) -> None:
        model, sheet = self.model, step.sheet
        if not (self.largest and model.ends):
            step.say("There is no moment to distribute.")
            return
        # One number of decimals throughout, so that the columns can be added by eye.
        scale = (
            _common_letters(
                model,
                list(self.rows[0][1].values()) + [j.couple for j in model.joints] * self.loaded,
            )
            or 1.0
        )
        places = max(0, sheet.digits - 1 - math.floor(math.log10(self.largest / scale) + 1e-9))
        if self.left:
            # Enough to show the last full cycle, which is about three times what is left.
            places = max(places, min(places + 3, -math.floor(math.log10(3 * self.left / scale))))

        def cells(name: str, row: Moments) -> list[Cell]:
            return [name, *map(row.get, model.ends)]

        factors: list[Cell] = [
            "DF",
            *(Value(self._factor(end), role="result") for end in model.ends),
        ]
        rows = [factors, *(cells(*row) for row in self.rows)]
        if any(end.carry != 0.5 for end in model.elastic):
            carried = (
                Value(round(end.carry, 4), role="result")
                if model.carries(end) and end in self.factors
                else None
                for end in model.ends
            )
            rows.insert(1, ["C", *carried])
        caption = sheet.units.captioned("Moment distribution", MOMENT)
        table = end_table(model, caption, rows, cells("Σ", self.moments))
        step.table(replace(table, decimals=places))
        if self.left:
            step.say(
                f"After cycle {self.cycles}, at most {sheet.show(worked(self.left), MOMENT)} is "
                f"unbalanced at a joint: {sheet.show(worked(100 * self.left / self.largest))}% of "
                "the largest moment at the start. A last balance shares it out, with no "
                "carry-over."
            )
        elif self.cycles:
            step.say(f"After cycle {self.cycles}, nothing is left unbalanced.")

    def _factor(self, end: End) -> float:
        member = end.member
        hinged = member and member.hinged[member.ends.index(end.node)]
        return round(self.factors.get(end, float(bool(hinged) or end in self.model.pinned)), 4)


def end_table(model: Model, caption: str, rows: list[list[Cell]], footer: list[Cell]) -> Table:
    """A column for each end, grouped by joint."""
    columns = [Column("End"), *(Column(end.label) for end in model.ends)]
    groups = [("Joint", 1), *((name, len(ends)) for name, ends in model.at.items() if ends)]
    numbers = [cell for row in rows for cell in row if isinstance(cell, float)]
    if (scale := _common_letters(model, numbers)) and has_letters(scale):
        caption += f", in multiples of {model.sheet.show(scale)}"
        *rows, footer = (
            [rough(cell / scale) if isinstance(cell, float) else cell for cell in row]
            for row in (*rows, footer)
        )
        return Table(caption, columns, rows, footer, groups=groups, unit="×")
    return Table(caption, columns, rows, footer, groups=groups, unit=MOMENT)


def _common_letters(model: Model, moments: list[float]) -> float | None:
    return model.sheet.letters.common_letters(moments) if model.sheet.letters else None
