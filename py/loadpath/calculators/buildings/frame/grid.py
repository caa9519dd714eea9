"""From storeys and bays to a structure and its loads."""

from collections.abc import Container
from dataclasses import dataclass, replace
from itertools import accumulate, product

from loadpath.calculators.buildings.frame import form
from loadpath.calculators.loads.building import STOREYS
from loadpath.mechanics.loads import LineLoad, Load, NodeLoad
from loadpath.mechanics.model import Member, Node, Properties, Structure, Support
from loadpath.problem.errors import ProblemError
from loadpath.problem.forms import Given
from loadpath.problem.grids import Grid, GridValues
from loadpath.problem.limits import MAX_MEMBERS
from loadpath.problem.spelling import normalised
from loadpath.writeup.reading import named

LATERAL_CASE = "W"

# A storey or floor, and a line or bay, each counted from 0.
Cell = tuple[int, int]


@dataclass(frozen=True)
class Frame:
    """`whole` holds every member of the grid, by its place; the others only those there."""

    structure: Structure
    whole: dict[str, Member]
    columns: dict[Cell, Member]
    girders: dict[Cell, Member]
    heights: list[float]
    bays: list[float]

    def grid(self, given: Given, declared: Grid, across: str, up: bool = True) -> list[list[float]]:
        there = self.girders if across == "bay" else self.columns
        return _filled(given[declared], len(self.heights), len(self.bays), across, there, up)


def mirrored(frame: Frame, loads: list[NodeLoad]) -> tuple[Frame, list[NodeLoad]]:
    """As it is seen from behind, with the same names."""
    width, bays = sum(frame.bays), len(frame.bays)
    nodes = {name: Node(name, width - x, y) for name, x, y in frame.structure.nodes.values()}

    def turned(member: Member) -> Member:
        start, end = (nodes[node.name] for node in member.ends[:: -1 if member.cos else 1])
        return Member(member.name, start, end, member.ei, properties=member.properties)

    members = {name: turned(member) for name, member in frame.structure.members.items()}
    supports = {name: Support(nodes[name], s.kind) for name, s in frame.structure.supports.items()}
    behind = replace(
        frame,
        structure=Structure(nodes, members, supports),
        columns={(s, bays - line): members[m.name] for (s, line), m in frame.columns.items()},
        girders={(s, bays - 1 - bay): members[m.name] for (s, bay), m in frame.girders.items()},
        bays=frame.bays[::-1],
    )
    return behind, [NodeLoad(nodes[load.node.name], -load.fx, case=load.case) for load in loads]


def _filled(
    values: GridValues, storeys: int, bays: int, across: str, there: Container[Cell], up: bool
) -> list[list[float]]:
    """Beside a set-back, a row may list only the members that are `there`."""
    width = bays + (across != "bay")
    if not values.flat and len(values.rows) == storeys:
        rows = []
        for storey, row in enumerate(values.rows):
            places = [place for place in range(width) if (storey, place) in there]
            if 1 < len(row) == len(places):
                stated = dict(zip(places, row, strict=True))
                row = [stated.get(place, row[0]) for place in range(width)]
            rows.append(row)
        values = values._replace(rows=rows)
    if across == "bay":
        return values.filled((storeys, "floor"), (width, "bay"), up)
    return values.filled((storeys, "storey"), (width, "column line"), up)


def column_areas(given: Given, frame: Frame) -> list[list[float]]:
    areas = frame.grid(given, form.AREAS, "line", up=False)
    for (storey, line), column in frame.columns.items():
        if not areas[storey][line]:
            message = f"Column {column.name} needs an area above zero, unless it is left out."
            raise given.error(form.AREAS, message)
    return areas


def _name(kind: str, cell: Cell) -> str:
    return f"{kind}{cell[0] + 1}.{cell[1] + 1}"


def line_letter(line: int) -> str:
    return (line_letter(line // 26 - 1) if line >= 26 else "") + chr(ord("a") + line % 26)


def read_frame(given: Given) -> Frame:
    heights, bays = given[STOREYS], given[form.BAYS]
    if len(heights) * (2 * len(bays) + 1) > MAX_MEMBERS:
        message = f"This frame has more than {MAX_MEMBERS} members."
        raise ProblemError(message, given.path(STOREYS), "too-large")
    for declared, sizes in ((STOREYS, heights), (form.BAYS, bays)):
        if min(sizes) < 1e-6 * (sum(heights) + sum(bays)):
            raise given.error(
                declared, "One of these is far too small beside the rest of the frame."
            )
    letters = _joint_letters(given, len(heights) + 1, len(bays) + 1)
    nodes = [
        [
            Node(letters[floor][line] if letters else f"{line_letter(line)}{floor}", x, y)
            for line, x in enumerate([0.0, *accumulate(bays)])
        ]
        for floor, y in enumerate([0.0, *accumulate(heights)])
    ]
    column_ei, girder_ei = _rigidities(given, len(heights), len(bays))
    stated = form.COLUMN_EI in given or form.GIRDER_EI in given

    def member(kind: str, cell: Cell, start: Node, end: Node, ei: float) -> Member:
        name = start.name + end.name if letters else _name(kind, cell)
        return Member(name, start, end, ei, properties=Properties(rigidity=ei if stated else None))

    columns = {
        (s, line): member("C", (s, line), nodes[s][line], nodes[s + 1][line], ei)
        for s, row in enumerate(column_ei)
        for line, ei in enumerate(row)
    }
    girders = {
        (s, bay): member("G", (s, bay), nodes[s + 1][bay], nodes[s + 1][bay + 1], ei)
        for s, row in enumerate(girder_ei)
        for bay, ei in enumerate(row)
    }
    in_order = sorted([*columns.items(), *girders.items()], key=lambda entry: entry[0][0])
    whole = {_name("G" if member.cos else "C", cell): member for cell, member in in_order}
    by_name = {member.name: member for member in whole.values()}
    if len(by_name) < len(whole):
        raise given.error(form.JOINTS, "These letters give two members one name. Change one.")
    omitted = {
        named(by_name | whole, name, "member", f"{given.path(form.OMIT)}/{index}").name
        for index, name in enumerate(given.get(form.OMIT) or ())
    }
    members = {name: member for name, member in by_name.items() if name not in omitted}
    if not members:
        raise given.error(form.OMIT, "This leaves no member at all.")
    used = {node.name for member in members.values() for node in member.ends}
    supports = {
        node.name: Support(node, kind)
        for node, kind in zip(nodes[0], _bases(given, len(bays) + 1), strict=True)
        if node.name in used
    }
    present = {node.name: node for row in nodes for node in row if node.name in used}
    return Frame(
        Structure(present, members, supports),
        whole,
        {cell: column for cell, column in columns.items() if column.name in members},
        {cell: girder for cell, girder in girders.items() if girder.name in members},
        heights,
        bays,
    )


def _joint_letters(given: Given, levels: int, lines: int) -> list[list[str]]:
    if not (letters := given.get(form.JOINTS)):
        return []
    if len(letters) != levels * lines or len({each.casefold() for each in letters}) < len(letters):
        raise given.error(
            form.JOINTS,
            f"Give {levels * lines} different letters: {lines} for the feet, and for each floor.",
        )
    return [letters[level * lines : (level + 1) * lines] for level in range(levels)]


def _bases(given: Given, lines: int) -> list[str]:
    bases = given[form.BASE] or ["fixed"]
    if len(bases) not in (1, lines):
        raise given.error(
            form.BASE, f"Give one base for all, or one per column line: {lines}, not {len(bases)}."
        )
    return bases * (lines // len(bases))


def _rigidities(given: Given, storeys: int, bays: int) -> tuple[list[list[float]], ...]:
    """Whichever of the two is missing takes the other's mean, storey by storey."""
    omitted = {normalised(name).upper() for name in given.get(form.OMIT) or ()}

    def read(declared: Grid, across: str, kind: str) -> list[list[float]] | None:
        if declared not in given:
            return None
        cells = product(range(storeys), range(bays + (across != "bay")))
        there = {cell for cell in cells if _name(kind, cell) not in omitted}
        return _filled(given[declared], storeys, bays, across, there, up=True)

    columns, girders = read(form.COLUMN_EI, "line", "C"), read(form.GIRDER_EI, "bay", "G")
    means = [sum(row) / len(row) for row in columns or girders or [[1.0]] * storeys]
    return columns or [[ei] * (bays + 1) for ei in means], girders or [[ei] * bays for ei in means]


def lateral_loads(given: Given, frame: Frame) -> list[NodeLoad]:
    sign = -1 if given[form.LATERAL_DIRECTION] == "left" else 1
    end = max if given[form.LOADED_END] == "right" else min
    levels: dict[float, list[Node]] = {}
    for node in frame.structure.nodes.values():
        levels.setdefault(node.y, []).append(node)
    loads = []
    forces = given.each(form.LATERAL, len(frame.heights), "floor")
    for floor, (y, force) in enumerate(zip(accumulate(frame.heights), forces, strict=True), 1):
        if not force:
            continue
        if y not in levels:
            raise given.error(form.LATERAL, f"Floor {floor} has a load, but no member to carry it.")
        node = end(levels[y], key=lambda node: node.x)
        loads.append(NodeLoad(node, sign * force / given[form.FRAMES], case=LATERAL_CASE))
    return loads


def gravity_loads(given: Given, frame: Frame) -> list[Load]:
    loads: list[Load] = []
    for declared, case in ((form.DEAD, "D"), (form.LIVE, "L")):
        if declared in given:
            rows = frame.grid(given, declared, "bay")
            loads += [
                LineLoad(girder, (0.0, girder.length), (-w, -w), case=case)
                for (floor, bay), girder in frame.girders.items()
                if (w := rows[floor][bay])
            ]
    return loads
