"""What can be drawn of a structure that is still being typed. Entries at fault are skipped."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from loadpath.calculators.design.structure import SECTIONS
from loadpath.mechanics.loads import Load
from loadpath.mechanics.model import Node, Structure
from loadpath.problem.common import DIGITS, UNITS
from loadpath.problem.errors import Json, ProblemError
from loadpath.problem.fields import Field, Measured, Place, is_blank
from loadpath.problem.forms import Given, Named
from loadpath.problem.load_cases import standard_case
from loadpath.problem.spelling import as_declared, literal
from loadpath.problem.units import SYSTEMS
from loadpath.render.solution import Renderer
from loadpath.working.lettering import Lettering
from loadpath.working.sheet import Sheet
from loadpath.writeup import form
from loadpath.writeup.figures import model_figure
from loadpath.writeup.gaps import find_gaps
from loadpath.writeup.loading import read_load
from loadpath.writeup.reading import named, read_member, read_support, with_pin_through

_FAULTS = (ProblemError, OverflowError, ZeroDivisionError)
_SHAPE_FIELDS: list[Field[Any]] = [form.START, form.END, form.TYPE, form.RELEASES, form.ALPHA]
_SUPPORT_FIELDS: list[Field[Any]] = [
    form.SUPPORT_TYPE,
    form.SURFACE_ANGLE,
    *form.SPRINGS,
    form.PUSHES,
]


def outline(problem: Mapping[str, object], letters: Lettering | None = None) -> Json:
    """The model figure, and the value of each length and intensity that is written as text.

    The page places the nodes, and shares out the loads of a member that it splits, from those.
    Each of `gaps` is a node, what it all but touches, and whether that is a node too.
    """
    units = SYSTEMS[UNITS.read(problem.get("units") or UNITS.default, Place(SYSTEMS["kN-m"]))]
    place = Place(units)
    structure, every_node = _structure(problem, place)
    rows = problem.get("loads")
    rows = [_object(row) for row in rows[: form.LOADS.longest]] if isinstance(rows, list) else []
    loads: list[Load] = []
    for row in rows:
        with suppress(*_FAULTS):
            loads += read_load(form.LOADS.row.read(row, place), structure)
    figure = None
    if structure.members:
        digits = _readable([DIGITS], problem, place).get(DIGITS) or DIGITS.default
        with suppress(*_FAULTS):
            sheet = Sheet("structure", "", units.unnamed if letters else units, digits)
            sheet.letters = letters
            figure = Renderer(sheet).figure(model_figure(sheet, structure, loads, with_sizes=False))
    lengths = [position for _, position in _entries(form.NODES, problem)]
    lengths += [row.get(key) for row in rows for key in ("at", "over", "misfit")]
    if isinstance(sections := problem.get(SECTIONS.key), list):
        lengths += [_object(section).get("at") for section in sections[: SECTIONS.longest]]
    gaps = find_gaps(replace(structure, nodes=every_node | structure.nodes))
    cases = {name for row in rows if isinstance(name := row.get("case"), str)}
    cases |= {name for name in [problem.get("case")] if isinstance(name, str)}
    return {
        "figure": figure,
        "gaps": [[gap.node.name, gap.other.name, isinstance(gap.other, Node)] for gap in gaps],
        "cases": [[name, standard_case(literal(name))] for name in sorted(cases)],
        "lengths": _parsed(lengths, form.AT, place),
        "intensities": _parsed(
            (row.get(key) for row in rows for key in ("w", "w_mid")), form.INTENSITY, place
        ),
    }


def _structure(problem: Mapping[str, object], place: Place) -> tuple[Structure, dict[str, Node]]:
    """It has only the nodes that they meet. Then every node."""
    nodes = {}
    for name, position in _entries(form.NODES, problem):
        with suppress(*_FAULTS):
            nodes[name] = Node(name, *form.NODES.entry.read(position, place))
    hinged = _readable([form.HINGES], problem, place).get(form.HINGES) or ()
    hinges = {as_declared(name, nodes) for name in hinged}
    defaults = _readable(_SHAPE_FIELDS, problem.get("defaults"), place)
    whole, members = _readable(form.DEFAULTS.fields, problem.get("defaults"), place), {}

    for name, entry in _entries(form.MEMBERS, problem):
        # Whole if it can be read so, and otherwise as a bare line.
        for fields, shared in ((form.MEMBER.fields, whole), (_SHAPE_FIELDS, defaults)):
            with suppress(*_FAULTS):
                members[name] = read_member(
                    name, _readable(fields, entry, place), shared, nodes, hinges
                )
                break
    met = {node.name for member in members.values() for node in member.ends}
    every_node, nodes = nodes, {name: node for name, node in nodes.items() if name in met}
    supports = {}
    for name, entry in _entries(form.SUPPORTS, problem):
        given = _readable(
            _SUPPORT_FIELDS, {"type": entry} if isinstance(entry, str) else entry, place
        )
        if (name := as_declared(name, nodes)) in nodes:
            with suppress(*_FAULTS):
                supports[name] = read_support(nodes[name], given)
    structure = Structure(nodes, members, supports)
    for name in _readable([form.THROUGH_PINS], problem, place).get(form.THROUGH_PINS) or ():
        with suppress(*_FAULTS):
            structure = with_pin_through(structure, named(nodes, name, "node", ""), "")
    return structure, every_node


def _object(raw: object) -> Mapping[str, object]:
    return raw if isinstance(raw, Mapping) else {}


def _entries(declared: Named[Any], problem: Mapping[str, object]) -> Iterator[tuple[str, object]]:
    table = _object(problem.get(declared.key))
    if len(table) <= declared.longest:
        for name, entry in table.items():
            yield literal(name), entry


def _readable(fields: Iterable[Field[Any]], raw: object, place: Place) -> Given:
    given = Given(place)
    for declared in fields:
        if not is_blank(value := _object(raw).get(declared.key)):
            with suppress(*_FAULTS):
                given.values[declared.key] = declared.read(value, place)
    return given


def _parsed(values: Iterable[object], declared: Measured[Any], place: Place) -> list[list[object]]:
    parts = (part for value in values for part in (value if isinstance(value, list) else [value]))
    parsed: list[list[object]] = []
    for text in dict.fromkeys(part for part in parts if isinstance(part, str)):
        with suppress(*_FAULTS):
            parsed.append([text, declared.read_one(text, place)])
    return parsed
