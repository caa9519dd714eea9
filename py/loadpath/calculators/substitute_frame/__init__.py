"""The `substitute-frame` kind: one floor under pattern loads, by two cycles of distribution."""

from typing import NamedTuple

from loadpath.calculators.substitute_frame.floor import ABOVE, FORM, UPPER_I, Floor
from loadpath.mechanics.model import Member
from loadpath.problem.forms import Given
from loadpath.problem.units import MOMENT
from loadpath.working.expression import Term, settled_sum, total
from loadpath.working.figure import DOWN, UP, Figure
from loadpath.working.numbers import rank
from loadpath.working.prose import listed
from loadpath.working.results import Result
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import Value, worked
from loadpath.writeup.figures.forces import add_loaded_structure
from loadpath.writeup.figures.parts import add_dimensions, add_node_names, add_structure
from loadpath.writeup.figures.placing import blank_figure

__all__ = ["FORM", "work"]

_MOST_OPEN = 2
_WORDS = {
    "hogging": "hogging moment at the girder end {0}",
    "sagging": "sagging moment at the middle of {0}",
    "columns": "moment in column {0}",
}
# By the group of `_WORDS` and the place.
Moments = dict[tuple[str, str], float]


class Factors(NamedTuple):
    """`ends` are the girders' ends from the left, two to a span."""

    ends: list[float]
    posts: dict[Member, float]


def work(given: Given, sheet: Sheet) -> None:
    floor = Floor(given)
    if ABOVE not in given:
        sheet.warn_unused(given, [UPPER_I], "there is no storey above")
    sheet.sketch = _loaded(
        sheet, floor, frozenset(range(len(floor.girders))), "sketch", "Dead plus live load"
    )
    add_dimensions(sheet.sketch, sheet, floor.structure.nodes.values())
    factors, cases = _write_factors(sheet, floor), []
    step = sheet.step("Two cycles for each pattern")
    step.say(
        "Dead load is on every span. Live load on alternate spans gives the greatest sagging and "
        "column moments. On the spans beside a joint, it gives the greatest hogging there. "
        "Clockwise is positive. Balance, carry over, and balance once more."
    )
    for number, loaded in enumerate(floor.patterns, 1):
        names = listed(floor.girders[span].name for span in sorted(loaded))
        part = step.fold(
            f"{number}. " + (f"Live load on {names}" if names else "Dead load"), number > _MOST_OPEN
        )
        part.figure(_loaded(sheet, floor, loaded, f"pattern-{number}", f"Pattern {number}"))
        cases.append(_write_pattern(part, floor, factors, loaded))
    step.outcome, step.always = "Balance, carry over, balance", True
    _write_greatest(sheet, floor, cases)


def _loaded(sheet: Sheet, floor: Floor, loaded: frozenset[int], name: str, title: str) -> Figure:
    figure = blank_figure(floor.structure, name, title, f"{title}, on the substitute frame.")
    add_loaded_structure(figure, sheet, floor.structure, floor.loads(loaded))
    add_node_names(figure, floor.structure, floor.joints)
    return figure


def _labels(floor: Floor) -> list[str]:
    return [girder.name[::way] for girder in floor.girders for way in (1, -1)]


def _write_factors(sheet: Sheet, floor: Floor) -> Factors:
    step, factors = sheet.step("Distribution factors"), Factors([], {})
    step.say(
        "The far end of each column is fixed, and the floor does not sway. K = I/L. A column "
        "is marked ′ below the floor, and ″ above it."
    )
    labels = iter(_labels(floor))
    for index, (joint, posts) in enumerate(zip(floor.joints, floor.posts, strict=True)):
        part, girders = (
            step.fold(f"Joint {joint.name}", index >= _MOST_OPEN),
            floor.girders[max(index - 1, 0) : index + 1],
        )
        own = {member: Term("", member.ei) / Term("", member.length) for member in girders + posts}
        whole = part.equation("ΣK", total(own.values()))
        for member, stiffness in own.items():
            name = member.name if member in posts else next(labels)
            factor = part.equation(f"DF‹{name}›", Term("K", worked(stiffness.value)) / whole).value
            if member in posts:
                factors.posts[member] = factor
            else:
                factors.ends.append(factor)
    step.outcome = "K/ΣK at each joint"
    return factors


def _write_pattern(step: Step, floor: Floor, factors: Factors, loaded: frozenset[int]) -> Moments:
    loads, labels, fixed = floor.intensities(loaded), _labels(floor), []
    for girder, w in zip(floor.girders, loads, strict=True):
        size = step.equation(
            f"FEM‹{girder.name[::-1]}›", Term("w", w) * Term("L", girder.length) ** 2 / 12, MOMENT
        ).value
        fixed += [0.0 - size, size]

    def unbalanced(row: list[float], joint: int) -> float:
        return settled_sum(row[max(2 * joint - 1, 0) : 2 * joint + 1])

    def balance(row: list[float]) -> list[float]:
        return [
            0.0 - factor * unbalanced(row, (end + 1) // 2)
            for end, factor in enumerate(factors.ends)
        ]

    first = balance(fixed)
    carried = [first[end ^ 1] / 2 for end in range(len(first))]
    table = [("FEM", fixed), ("Bal", first), ("CO", carried), ("Bal", balance(carried))]
    sums = [worked(settled_sum([row[end] for _, row in table])) for end in range(len(labels))]
    rows: list[list[Cell]] = [
        ["DF", *(Value(round(factor, 4), role="result") for factor in factors.ends)]
    ]
    rows += [[name, *row] for name, row in table]
    caption = step.sheet.units.captioned("Two cycles", MOMENT)
    step.table(
        Table(caption, [Column("End"), *map(Column, labels)], rows, ["Σ", *sums], unit=MOMENT)
    )
    found = {
        ("hogging", label): size if end % 2 else -size
        for end, (label, size) in enumerate(zip(labels, sums, strict=True))
    }
    for girder, w in zip(floor.girders, loads, strict=True):
        left, right = (
            Term(f"M‹{girder.name[::way]}›", found["hogging", girder.name[::way]])
            for way in (1, -1)
        )
        middle = Term("w", w) * Term("L", girder.length) ** 2 / 8 - (left + right) / 2
        found["sagging", girder.name] = step.equation(
            "M‹mid›", middle, MOMENT, f"in {girder.name}, with hogging M"
        ).value
    for joint, posts in enumerate(floor.posts):
        out = Term(
            "Σ(FEM + CO)", worked(abs(unbalanced(fixed, joint) + unbalanced(carried, joint)))
        )
        for post in posts:
            found["columns", post.name] = step.equation(
                f"M‹{post.name}›", Term("DF", factors.posts[post]) * out, MOMENT
            ).value
    return found


def _exact(floor: Floor, loaded: frozenset[int]) -> Moments:
    members = floor.solver.solve(floor.loads(loaded)).members
    found: Moments = {}
    for girder in floor.girders:
        curve = members[girder.name].m
        found |= {
            ("hogging", girder.name[::way]): -size
            for way, size in zip((1, -1), curve.ends, strict=True)
        }
        found["sagging", girder.name] = curve.at(girder.length / 2)
    return found | {
        ("columns", post.name): abs(members[post.name].m.ends[0])
        for own in floor.posts
        for post in own
    }


def _write_greatest(sheet: Sheet, floor: Floor, cases: list[Moments]) -> None:
    step = sheet.step("Greatest moments", gives=" ".join([*_WORDS, "exact"]))
    step.say(
        "Take the greatest of the patterns. The exact moment is for the same frame and "
        "patterns, by the stiffness method."
    )
    exact, found = [_exact(floor, loaded) for loaded in floor.patterns], sheet.results
    found["exact"] = {}
    captions = ("Hogging, at the girders' ends", "Sagging, at the middles", "Columns, at the floor")
    for group, caption in zip(_WORDS, captions, strict=True):
        rows: list[list[Cell]] = []
        for key in (key for key in cases[0] if key[0] == group):
            number = max(range(len(cases)), key=lambda each: rank(cases[each][key]))
            size = found.setdefault(group, {})[key[1]] = worked(cases[number][key] + 0.0)
            true = found["exact"].setdefault(group, {})[key[1]] = (
                max(case[key] for case in exact) + 0.0
            )
            rows.append([key[1], str(number + 1), size, true])
        columns = [
            Column("Place"),
            Column("Pattern"),
            Column("Two cycles", MOMENT),
            Column("Exact", MOMENT, "given"),
        ]
        step.table(Table(caption, columns, rows))
    sheet.askable.append(
        lambda: [
            result
            for group, words in _WORDS.items()
            for result in (
                Result(group, choice=f"Moments: {group}"),
                Result(f"{group}/*", f"The greatest {words}", MOMENT),
            )
        ]
    )
    sheet.answer = " ".join(
        f"The greatest {words.format(sheet.verdict(place))} is "
        f"{sheet.show(found[group][place], MOMENT, f'Greatest, {group}')}."
        for group, words in _WORDS.items()
        for place in [max(found[group], key=lambda each: rank(found[group][each]))]
    )
    sheet.figures.append(_greatest_figure(sheet, floor))


def _greatest_figure(sheet: Sheet, floor: Floor) -> Figure:
    found = sheet.results
    key = "Hogging is above the girders, and sagging is below. They come from different patterns."
    figure = blank_figure(
        floor.structure, "greatest", sheet.units.captioned("Greatest moments", MOMENT), key, key
    )
    add_structure(figure, floor.structure)
    for girder in floor.girders:
        figure.label(
            girder.point(girder.length / 2),
            sheet.show(found["sagging"][girder.name]),
            DOWN,
            "positive",
            3,
        )
        for way, share in ((1, 0.2), (-1, 0.8)):
            figure.label(
                girder.point(share * girder.length),
                sheet.show(found["hogging"][girder.name[::way]]),
                UP,
                "negative",
                3,
            )
    add_node_names(figure, floor.structure, floor.joints)
    return figure
