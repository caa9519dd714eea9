"""“Against exact”: approximate answers beside the stiffness method's."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from loadpath.mechanics.member_forces import MemberForces
from loadpath.mechanics.response import Response
from loadpath.problem.errors import Json
from loadpath.problem.units import FORCE, MOMENT
from loadpath.working.figure import LEFT, UP, Figure
from loadpath.working.numbers import rank
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.writeup.figures.actions import action_figure
from loadpath.writeup.figures.parts import add_members, add_supports
from loadpath.writeup.figures.placing import blank_figure
from loadpath.writeup.summary import MOST_ROWS

# An error in a member that carries next to nothing would be a huge, idle percentage.
_NEGLIGIBLE_SHARE = 0.03
_LARGE_ERROR = 20


class _Item(NamedTuple):
    """One value that is compared: a bar's force, or a member's largest moment of one sign."""

    member: str
    sign: int
    sense: str = ""

    @property
    def name(self) -> str:
        return f"{self.member} {self.sense}".strip()

    def value_in(self, response: Response) -> float:
        forces = response.members[self.member]
        if not self.sign:
            return forces.n.largest[1]
        return max(forces.m.greatest[1] if self.sign > 0 else -forces.m.least[1], 0.0)


def write_against_exact(
    sheet: Sheet,
    exact: Response,
    approximations: Mapping[str, Response],
    action: Literal["n", "m"],
    why: str,
) -> None:
    """The first approximation is the student's own. Keys are one-word names; `why` a sentence."""
    chosen = next(iter(approximations))
    items = [item for forces in exact.members.values() for item in _items(forces, action)]
    values = {
        label: {item: item.value_in(response) for item in items}
        for label, response in {**approximations, "Exact": exact}.items()
    }
    truth = values["Exact"]
    floor = _NEGLIGIBLE_SHARE * max(map(abs, truth.values()))
    errors = {
        label: {
            name: 100 * (values[label][name] / true - 1)
            for name, true in truth.items()
            if abs(true) > floor
        }
        for label in approximations
    }
    if not errors[chosen]:
        return
    step = sheet.step("Against exact", gives="against_exact", extra=True)
    step.by_hand = False
    typical = [
        f"{label.lower()} {sheet.show(round(_median_size(found)))}%"
        for label, found in errors.items()
    ]
    worst = max(errors[chosen], key=lambda name: abs(round(errors[chosen][name], 6)))
    step.say(
        f"Median error: {', '.join(typical)}. Your method's largest is "
        f"{_percent(errors[chosen][worst])}, in {worst.name}. {why}"
    )
    by_member = sorted(errors[chosen].items(), key=lambda pair: abs(round(pair[1], 6)))
    step.figure(_error_figure(exact, {item.member: e for item, e in by_member}, chosen, action))

    names = list(truth)
    caption = (
        "Largest moments, compared in the same sense"
        if action == "m"
        else "Bar forces, tension positive"
    )
    if len(names) > 4 * MOST_ROWS:
        names = sorted(names, key=lambda name: -abs(truth[name]))[:MOST_ROWS]
        caption += f": the {MOST_ROWS} most loaded"
    rows: list[list[Cell]] = [
        [
            name.name,
            *(column[name] for column in values.values()),
            _percent(errors[chosen].get(name)),
        ]
        for name in names
    ]
    unit = MOMENT if action == "m" else FORCE
    columns = [Column("Member"), *(Column(label, unit) for label in values), Column("Error")]
    long = len(rows) > MOST_ROWS
    (step.fold("Every member") if long else step).table(Table(caption, columns, rows))
    for label, response in {**approximations, "Exact": exact}.items():
        if label != chosen and any(values[label].values()):
            part = step.fold(f"{label} diagram", shut=long or label != "Exact")
            _draw_rival(label, response, action, part)
    found: Json = {}
    for item in sorted(items, key=lambda item: rank(abs(truth[item]))):
        entry = {"exact": truth[item], "error_percent": errors[chosen].get(item)}
        # The larger sense comes last, and stands for the member.
        found.setdefault(item.member, {}).update(
            entry | ({item.sense: entry} if item.sense else {})
        )
    sheet.results["against_exact"] = {name: found[name] for name in exact.members}


def _items(exact: MemberForces, action: Literal["n", "m"]) -> list[_Item]:
    member = exact.member
    if action == "n":
        return [_Item(member.name, 0)]
    if member.cos and exact.m.greatest[1] > 0 > exact.m.least[1]:
        sagging = 1 if member.cos > 0 else -1
        return [_Item(member.name, sagging, "sagging"), _Item(member.name, -sagging, "hogging")]
    return [_Item(member.name, -1 if exact.m.largest[1] < 0 else 1)]


def _draw_rival(label: str, response: Response, action: Literal["n", "m"], step: Step) -> None:
    if figure := action_figure(step.sheet, response.structure, response.members.values(), action):
        figure.heading["id"] = f"{label.lower()}-{figure.heading['id']}"
        step.figure(figure)


def _median_size(errors: dict[_Item, float]) -> float:
    sizes = sorted(map(abs, errors.values()))
    return (sizes[len(sizes) // 2] + sizes[(len(sizes) - 1) // 2]) / 2


def _percent(error: float | None) -> str:
    if error is None:
        return "–"
    whole = round(error)
    return f"{'+' if whole > 0 else '−' if whole < 0 else ''}{abs(whole)}%"


def _error_figure(exact: Response, errors: dict[str, float], method: str, action: str) -> Figure:
    structure = exact.structure
    subject = "largest moments, whichever sense is further out" if action == "m" else "force"
    figure = blank_figure(
        structure,
        "error",
        f"Error of the {method.lower()} method",
        f"The error in each member's {subject}.",
        f"In each member's {subject}. Minus is too small, and so unsafe"
        f"{'; below −100% the sign is wrong' if min(errors.values()) < -100 else ''}. "
        "Members that carry next to nothing have no figure. Those out by "
        f"over {_LARGE_ERROR}% are coloured.",
    )
    styles: dict[str, list[str]] = {"axis": [], "positive": [], "negative": []}
    for name, member in structure.members.items():
        error = errors.get(name, 0.0)
        style = "axis" if abs(error) <= _LARGE_ERROR else "positive" if error > 0 else "negative"
        styles[style].append(name)
        if name in errors:
            # Crossed diagonals share their midpoint.
            at = member.point(member.length * (0.27 if member.cos and member.sin else 0.5))
            priority = 1 + min(abs(error), 99) / 100
            figure.label(
                at, _percent(error), UP if member.cos else LEFT, f"value {style}", priority
            )
    for style, names in styles.items():
        thick = style if style == "axis" else f"member {style}"
        add_members(figure, [structure.members[name] for name in names], thick)
    add_supports(figure, structure)
    return figure
