"""A stiffening truss with parallel chords: its bars, from the girder's moment and shear."""

from dataclasses import dataclass
from itertools import pairwise

from loadpath.calculators.bridges.suspension import form
from loadpath.calculators.bridges.suspension.bridge import Bridge
from loadpath.calculators.structure.quick.draft import Draft
from loadpath.calculators.structure.quick.truss_shapes import SHAPES, Outline
from loadpath.mechanics.model import Member, Node, Structure
from loadpath.problem.errors import nearest, quoted
from loadpath.problem.forms import Given
from loadpath.problem.spelling import normalised
from loadpath.problem.units import FORCE, LENGTH, MOMENT
from loadpath.working.expression import Expr, Term, signed_sum
from loadpath.working.sheet import Sheet
from loadpath.working.tables import Cell, Column, Table
from loadpath.writeup.simple_span import SimpleSpan


@dataclass(frozen=True)
class Truss:
    """`parts` hold the bars on each side of the hinge. Hangers hold the upper joints, if any."""

    structure: Structure
    parts: list[list[Member]]
    depth: float
    loaded_on_top: bool
    wanted: list[Member]

    def force(self, bar: Member, girder: SimpleSpan, hanger: float) -> Expr:
        """Positive in tension. `hanger` is the force that the loads cause in one hanger."""
        depth = Term("d", self.depth)
        if not bar.sin:
            centre = self.moment_centre(bar)
            couple = Term(f"M‹{centre.name}›", girder.m.at(centre.x)) / depth
            return -couple if bar.start.y else couple
        if bar.cos:
            shear = Term("V", girder.v.at((bar.start.x + bar.end.x) / 2))
            along = shear * Term("l", bar.length) / depth
            return along if bar.sin * bar.cos < 0 else -along
        top = bar.end if bar.end.y else bar.start
        terms: list[tuple[float, Expr]] = [(1, Term("F", hanger))]
        if self.loaded_on_top:
            load = hanger + sum(p for p, at in girder.forces if at == top.x)
            if abs(load) > 1e-10 * girder.size:
                terms.append((-1, Term("P", load)))
        for other, _ in self.structure.meeting[top.name]:
            if other.sin and other.cos:
                pull = Term(f"N‹{other.name}›", self.force(other, girder, hanger).value)
                terms.append((-1, pull * depth / Term("l", other.length)))
        return signed_sum(terms)

    def moment_centre(self, chord: Member) -> Node:
        """The joint that makes a triangle with a chord."""
        first, second = (
            {bar.ends[1 - end] for bar, end in self.structure.meeting[node.name]}
            for node in chord.ends
        )
        return (first & second).pop()


def read_truss(given: Given, bridge: Bridge) -> Truss | None:
    if form.TRUSS not in given:
        return None
    shape, depth, points = SHAPES[given[form.TRUSS]], given[form.DEPTH], bridge.panel_points
    spacing = form.PANELS if form.PANELS in given else form.SPACING
    if not 0 < bridge.panels <= form.MOST_TRUSS_PANELS:
        raise given.error(
            spacing,
            f"A truss has a hanger at each panel point. Give 2 to {form.MOST_TRUSS_PANELS} panels.",
        )
    if bridge.hinge and bridge.hinge not in points:
        field = form.HINGE_AT if form.HINGE_AT in given else spacing
        raise given.error(field, "The hinge of a truss must be at a panel point.")
    if not 1e-4 < depth / bridge.span < 10:
        raise given.error(form.DEPTH, "This is out of proportion to the span. Check its units.")
    nodes: dict[str, Node] = {}
    parts, panel = [], bridge.span / bridge.panels
    hinges = [0, *([points.index(bridge.hinge)] if bridge.hinge else []), bridge.panels]
    for first, last in pairwise(hinges):
        if (count := last - first) not in shape.panels:
            need = "an even number of" if shape.panels.step == 2 else "at least two"
            raise given.error(form.TRUSS, f"This type needs {need} panels between hinges.")
        # Drawn in panels and depths, so that each joint lands exactly on its panel point.
        draft, joints = Draft(), {}
        shape.build(draft, Outline(count, 1, dict.fromkeys(shape.upper_joints(count, False), 1)))
        for name, (along, up) in draft.nodes.items():
            x = (first + along) * panel if along % 1 else points[first + int(along)]
            node = Node(f"{name[0]}{first + int(name[1:])}", x, up * depth)
            joints[name] = nodes[node.name] = node
        ends = [(joints[bar["from"]], joints[bar["to"]]) for bar in draft.members.values()]
        parts.append([Member(a.name + b.name, a, b, is_bar=True) for a, b in ends])
    bars = {bar.name: bar for part in parts for bar in part}
    spellings = bars | {bar.end.name + bar.start.name: bar for bar in bars.values()}
    wanted = []
    for name in given.get(form.BARS) or []:
        if not (bar := spellings.get("".join(filter(str.isalnum, normalised(name).upper())))):
            guess = nearest(name, list(bars), 0)
            raise given.error(form.BARS, f"There is no bar {quoted(name)}. The nearest is {guess}.")
        wanted.append(bar)
    on_top = given.get(form.LOADED_CHORD) == "upper"
    return Truss(Structure(nodes, bars, {}), parts, depth, on_top, list(dict.fromkeys(wanted)))


def write_bars(sheet: Sheet, truss: Truss, girder: SimpleSpan, hanger: float) -> dict[str, float]:
    step = sheet.step("Bars of the stiffening truss", gives="bars")
    step.say(
        "Cut through a panel. A chord carries the girder's moment about the opposite joint, over "
        "the depth d. A diagonal of length l carries the panel's shear V. A vertical balances its "
        "upper joint, which the hanger lifts with F. Tension is positive."
    )
    bars = truss.structure.members
    forces = {name: truss.force(bar, girder, hanger) for name, bar in bars.items()}
    for bar in truss.wanted:
        step.heading(f"Bar {bar.name}")
        if not bar.sin:
            centre = truss.moment_centre(bar)
            girder.write_moment(step, centre.x, f"M‹{centre.name}›", "V‹A›")
        elif bar.cos:
            girder.write_shear(step, (bar.start.x + bar.end.x) / 2, False, "V", "V‹A›")
        value = step.equation(f"N‹{bar.name}›", forces[bar.name], FORCE).value
        force = sheet.show(value, FORCE, f"Bar {bar.name}", (" in tension", " in compression"))
        sheet.answer += f" Bar {bar.name} carries {force}."
    chords: list[list[Cell]] = []
    diagonals: list[list[Cell]] = []
    verticals: list[list[Cell]] = []
    for name, bar in bars.items():
        if not bar.sin:
            centre = truss.moment_centre(bar)
            chords.append([name, centre.name, girder.m.at(centre.x), forces[name].value])
        elif bar.cos:
            shear = girder.v.at((bar.start.x + bar.end.x) / 2)
            diagonals.append([name, shear, bar.length, forces[name].value])
        else:
            verticals.append([name, forces[name].value])
    for title, rule, columns, rows in (
        ("Chords", "N = ±M/d", [Column("About"), Column("M", MOMENT)], chords),
        ("Diagonals", "N = ±V l/d", [Column("V", FORCE), Column("l", LENGTH, "given")], diagonals),
        ("Verticals", "From the upper joints", [], verticals),
    ):
        if rows:
            table = Table(rule, [Column("Bar"), *columns, Column("N", FORCE)], rows)
            step.fold(title, shut=bool(truss.wanted)).table(table)
    return {name: force.value + 0.0 for name, force in forces.items()}
