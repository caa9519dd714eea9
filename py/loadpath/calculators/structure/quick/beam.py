"""The `beam` kind: spans, supports and loads along one line."""

from bisect import bisect_right
from dataclasses import replace
from itertools import accumulate, pairwise

from loadpath.calculators.structure.quick import stiffness
from loadpath.calculators.structure.quick.draft import Draft, letters, plain, quick_form
from loadpath.calculators.structure.quick.load_rows import (
    SAME_PLACE,
    Run,
    Stretch,
    load_rows,
    numbered,
)
from loadpath.methods.options import JACK
from loadpath.problem.errors import ProblemError, quoted
from loadpath.problem.fields import (
    NOT_NEGATIVE,
    POSITIVE,
    Choice,
    Count,
    Option,
    Quantity,
    Series,
    Text,
)
from loadpath.problem.forms import Given, Group, Rows, Section
from loadpath.problem.positions import at_place
from loadpath.problem.stiffness import Stiffnesses
from loadpath.problem.units import LENGTH, NUMBER
from loadpath.working.sheet import Sheet
from loadpath.writeup import form

_HELD = form.SUPPORT_TYPE.options[:3]
_ENDS = [*_HELD, Option("free", "Free")]

SPANS = Series("spans", "Spans", LENGTH, POSITIVE, help="From left to right: 6, 4 or 3@5.")
LEFT = Choice("left", "Left support", options=_ENDS, default="pin")
RIGHT = Choice("right", "Right support", options=_ENDS, default="roller")
INNER = Choice("inner", "Inner supports", options=_HELD, default="roller")
LEFT_OVERHANG = Quantity("left_overhang", "Left overhang", LENGTH, NOT_NEGATIVE)
RIGHT_OVERHANG = Quantity("right_overhang", "Right overhang", LENGTH, NOT_NEGATIVE)
HINGES = Series("hinges", "Hinges at", LENGTH, POSITIVE, help="From the left end of the beam.")

SPAN = Count("span", "Only on span")
LOADS = load_rows(
    "Loads",
    [SPAN],
    "Distances run from the left end of the beam, or of the span if you give its number.",
)

RELATIVE_I = Stiffnesses(
    "relative_I",
    "Relative I of each span",
    NUMBER,
    POSITIVE,
    default=1,
    help="1, 2 means I and 2I, and a span may be rigid. An overhang is like the span beside it.",
)
SUPPORT = Count("support", "Support number", help="From the left.")
SINKS = Quantity("down", "Sinks by", LENGTH, handy_units=("mm", "in"))
SETTLEMENTS = Rows(
    "settlements", "Settlements", row=Group("", "Settlement", [SUPPORT, SINKS]), noun="settlement"
)
POINT_AT = Quantity("at", "From the left end", LENGTH, NOT_NEGATIVE)
POINT_NAME = Text("name", "Name")
POINTS = Rows(
    "points",
    "Extra points",
    row=Group("", "Point", [POINT_AT, POINT_NAME]),
    noun="point",
    help="Each becomes a node, with its own forces and deflection.",
)

DIFFERENCE = replace(
    form.TEMPERATURE_DIFFERENCE, help="Than the bottom face, along the whole beam."
)
HEATED_DEPTH = Quantity(
    "heated_depth", "Depth between the faces", LENGTH, POSITIVE, handy_units=("mm", "in")
)

STRENGTH = stiffness.plastic_moments("Mp", "Plastic moment", "span")

FORM = quick_form(
    Section("Beam", [SPANS, LEFT, RIGHT]),
    Section("Loading", [LOADS]),
    Section(
        "Overhangs and inner joints",
        [LEFT_OVERHANG, RIGHT_OVERHANG, HINGES, INNER],
        folded=True,
    ),
    Section("Section and self-weight", [RELATIVE_I, *stiffness.ITEMS], folded=True),
    Section(
        "Settlement, heat, jack and points",
        [SETTLEMENTS, POINTS, DIFFERENCE, form.ALPHA, HEATED_DEPTH, JACK],
        folded=True,
    ),
    strengths=[STRENGTH],
)


def work(given: Given, sheet: Sheet) -> None:
    for end, overhang in ((LEFT, LEFT_OVERHANG), (RIGHT, RIGHT_OVERHANG)):
        if given[end] == "free" and overhang in given and given[overhang] > 0:
            raise given.error(overhang, "An overhang needs a support beside it. This end is free.")
    marks = list(accumulate(given[SPANS], initial=given.get(LEFT_OVERHANG) or 0.0))
    if len(marks) == 2:
        sheet.warn_unused(given, [INNER], "one span has no inner support")
    stations = _Stations(given, marks)
    ratios = given.each(RELATIVE_I, len(marks) - 1, "span")
    reference = stiffness.Reference(given, ratios, sheet)

    strengths = stiffness.strengths(STRENGTH, given, len(ratios), "span")
    draft, members = Draft(), []
    draft.defaults = reference.defaults
    for x, name in sorted(stations.names.items()):
        draft.node(name, x, 0)
    for start, end_name in pairwise(draft.nodes):
        middle = (draft.nodes[start][0] + draft.nodes[end_name][0]) / 2
        span = bisect_right(marks, middle, 1, len(marks) - 1) - 1
        members.append(
            draft.member(start, end_name, reference.section(ratios[span]) | strengths[span])
        )
    draft.hinges = [stations.names[x] for x in stations.hinges]
    kinds = [given[LEFT], *[given[INNER]] * (len(marks) - 2), given[RIGHT]]
    draft.supports = {
        stations.names[x]: kind for x, kind in zip(marks, kinds, strict=True) if kind != "free"
    }
    _settle(given, draft, reference)
    run = Run(draft, members, marks)
    for row in given.get(LOADS) or ():
        run.load(row, SPAN, "beam")
    _heat(given, sheet, draft)
    draft.solve(given, sheet)


class _Stations:
    """The name of each node, by its x. Extra points are lettered last, so they rename nothing."""

    def __init__(self, given: Given, marks: list[float]) -> None:
        self._beam = Stretch(0.0, marks[-1] + (given.get(RIGHT_OVERHANG) or 0.0), "beam", marks)
        self._near = SAME_PLACE * self._beam.end
        if min(given[SPANS]) <= self._near:
            raise given.error(SPANS, "One span is too short beside the rest. Check its units.")
        self.names = dict.fromkeys(marks, "")
        ends = self._at(0.0), self._at(self._beam.end)
        self.hinges = sorted(
            {self._at(at_place(x, [*ends, *marks])) for x in given.get(HINGES) or ()}
        )
        if any(not ends[0] < x < ends[1] for x in self.hinges):
            length = f"{ends[1]:.6g} {given.place.units.label(LENGTH)}"
            raise given.error(HINGES, f"A hinge must lie inside the beam, which is {length} long.")
        self.names = dict.fromkeys(sorted(self.names), "")
        for row in given.get(POINTS) or ():
            self._add_point(row)
        taken = set(self.names.values())
        unused = (letter for letter in letters() if letter not in taken)
        self.names = {x: name or next(unused) for x, name in self.names.items()}

    def _at(self, x: float) -> float:
        x = next((known for known in self.names if abs(known - x) <= self._near), x)
        self.names.setdefault(x, "")
        return x

    def _add_point(self, row: Given) -> None:
        x = self._at(self._beam.place(row, POINT_AT))
        if name := row.get(POINT_NAME):
            if name in self.names.values():
                raise row.error(POINT_NAME, f"Another point is already called {quoted(name)}.")
            if self.names[x]:
                raise row.error(POINT_AT, f"Point {quoted(self.names[x])} is already here.")
            self.names[x] = name


def _heat(given: Given, sheet: Sheet, draft: Draft) -> None:
    if DIFFERENCE not in given:
        sheet.warn_unused(given, [form.ALPHA, HEATED_DEPTH], "no temperature difference is given")
        return
    if form.DEPTH in given:
        sheet.warn_unused(given, [HEATED_DEPTH], "the section's own depth h is used")
    depth = given.get(form.DEPTH) or given[HEATED_DEPTH]
    draft.defaults = {"h": plain(depth), "alpha": given[form.ALPHA]} | draft.defaults
    draft.loads += [
        {"member": name, DIFFERENCE.key: plain(given[DIFFERENCE])}
        for name, member in draft.members.items()
        if "rigid" not in member.values()
    ]


def _settle(given: Given, draft: Draft, reference: stiffness.Reference) -> None:
    names = list(draft.supports)
    for row in given.get(SETTLEMENTS) or ():
        name = names[numbered(row, SUPPORT, len(names), "support")]
        if not isinstance(draft.supports[name], str):
            raise row.error(SUPPORT, "This support already has a settlement.")
        if row[SINKS] and not reference.is_complete:
            missing = form.SECOND_MOMENT if form.MODULUS in given else form.MODULUS
            raise ProblemError(
                "The effect of a settlement depends on the real stiffness. Give E and I, or EI.",
                given.path(missing),
            )
        draft.supports[name] = {
            "type": draft.supports[name],
            "settlement": {"y": plain(-row[SINKS])},
        }
