"""From the fields of a cross-section to its parts."""

from collections.abc import Iterator
from itertools import pairwise

from loadpath.codes.steel.shapes import nearest_name, profile_of, shape_named
from loadpath.mechanics.sections.faults import clash, crosses_itself
from loadpath.mechanics.sections.shapes import Circle, Own, Point, Polygon, Shape, Wall, rectangle
from loadpath.mechanics.sections.whole import CrossSection, Part
from loadpath.problem.errors import ProblemError, quoted
from loadpath.problem.forms import Given
from loadpath.problem.units import LENGTH
from loadpath.working.sheet import Sheet
from loadpath.writeup import section_form as form

_MOST_PIECES = 60

_WIDEST_IN_METRES = 15


def _part(name: str, shape: Shape, path: str, sign: int = 1) -> Part:
    return Part(name, shape, shape.own(), sign, path)


def read_section(given: Given, thin: bool = False) -> CrossSection:
    """With `thin`, a usual shape is taken on its centre lines."""
    parts = list(_usual(given, thin))
    for number, row in enumerate(given.get(form.PARTS) or (), 1):
        parts += _own_parts(row, str(number))
    if not parts:
        raise given.error(form.SHAPE, "Choose a shape, or add a part.")
    if len(parts) > _MOST_PIECES:
        raise ProblemError(
            f"A section may have up to {_MOST_PIECES} parts and walls.",
            given.path(form.PARTS),
            "too-large",
        )
    section = CrossSection(parts)
    if fault := clash(section):
        part, other = fault
        if not other:
            raise ProblemError(
                "This hole is not wholly inside the section. Move it, or make it smaller.",
                part.path,
            )
        called = f"part {other.name}" if other.name[0].isdigit() else f"the {other.name.lower()}"
        advice = "Parts may touch, but no area may be counted twice."
        raise ProblemError(f"This overlaps {called}. {advice}", part.path)
    if section.area <= 0:
        raise given.error(form.PARTS, "The holes leave no area.")
    if section.ix * section.iy - section.ixy**2 <= 1e-12 * (section.ix + section.iy) ** 2:
        raise given.error(
            form.PARTS,
            "Walls that are all in one line have no stiffness across it. Use a rectangle.",
        )
    return section


def _own_parts(row: Given, name: str) -> list[Part]:
    kind, path, sign = row[form.PIECE], row.place.path, -1 if row.get(form.HOLE) else 1
    if kind == "rectangle":
        return [
            _part(
                name,
                rectangle(
                    *(row.get(form.AT) or (0.0, 0.0)), row[form.PIECE_WIDTH], row[form.PIECE_HEIGHT]
                ),
                path,
                sign,
            )
        ]
    if kind == "circle":
        return [
            _part(
                name,
                Circle((row.get(form.AT) or (0.0, 0.0)), row[form.PIECE_DIAMETER] / 2),
                path,
                sign,
            )
        ]
    typed = row[form.CORNERS]
    points = typed[:1] + [b for a, b in pairwise(typed) if a != b]
    if kind == "wall":
        if len(points) < 2:
            raise row.error(form.CORNERS, "A wall needs at least two points.")
        walls = [Wall(a, b, row[form.PIECE_THICKNESS]) for a, b in pairwise(points)]
        return [
            _part(name + f".{i}" * (len(walls) > 1), wall, path) for i, wall in enumerate(walls, 1)
        ]
    polygon = Polygon(points[:-1] if points[0] == points[-1] and points[1:] else points)
    if len(polygon.points) > 2 and crosses_itself(polygon):
        raise row.error(
            form.CORNERS, "The outline crosses itself. Give the corners in order round it."
        )
    if len(polygon.points) < 3 or not polygon.centre()[0]:
        raise row.error(
            form.CORNERS, "A polygon needs at least three points that are not in one line."
        )
    return [_part(name, polygon, path, sign)]


def _usual(given: Given, thin: bool) -> Iterator[Part]:
    kind, path = given.get(form.SHAPE), given.path(form.SHAPE)
    if kind in ("circle", "tube"):
        radius = given[form.DIAMETER] / 2
        yield _part("Circle", Circle((0.0, 0.0), radius), path)
        if kind == "tube":
            if given[form.THICKNESS] >= radius:
                raise given.error(form.THICKNESS, "This must be less than half the diameter.")
            yield _part("Bore", Circle((0.0, 0.0), radius - given[form.THICKNESS]), path, -1)
    if kind in (None, "circle", "tube"):
        return
    if kind == "W":
        sizes, own = _rolled(given)
    else:
        b, h = given[form.BREADTH], given[form.HEIGHT]
        plates = [form.THICKNESS] * 2 if kind == "L" else [form.FLANGE, form.WEB]
        sizes, own = (
            (b, h, *((0.0, 0.0) if kind == "rectangle" else (given[plates[0]], given[plates[1]]))),
            None,
        )
        if sizes[2] * (1 if kind in ("T", "L") else 2) >= h:
            raise given.error(plates[0], "This leaves no web. Check it against the depth.")
        if sizes[3] * (2 if kind == "box" else 1) >= b:
            raise given.error(plates[1], "This is too thick for the width.")
    if thin and kind != "rectangle":
        if given.get(form.PLATES[0]) or given.get(form.PLATES[1]):
            raise given.error(
                form.PLATES[form.PLATES[0] not in given],
                "A plate cannot be added to thin walls. Thicken the flange, or use solid plates.",
            )
        yield from (_part(name, wall, path) for name, wall in _centre_lines(str(kind), *sizes))
    elif own:
        yield Part(given[form.NAME], _rolled_outline(*sizes), own, 1, path)
    else:
        yield from (_part(name, shape, path) for name, shape in _plates(str(kind), *sizes))
    for declared, name in zip(form.PLATES, ("Top plate", "Bottom plate"), strict=True):
        if plate := given.get(declared):
            foot = sizes[1] if name[0] == "T" else -plate[1]
            yield _part(name, rectangle(-plate[0] / 2, foot, *plate), given.path(declared))


def _rolled(given: Given) -> tuple[tuple[float, float, float, float], Own | None]:
    name, units = given[form.NAME], given.place.units
    if not (shape := shape_named(name, units)):
        guess = nearest_name(name, units)
        raise given.error(
            form.NAME,
            f"{quoted(name)} is not a W shape. "
            + (f"The nearest is {guess}." if guess else "Write one such as W12x26."),
        )
    area, width, flange, web, weak = profile_of(shape, units)
    return (width, shape.depth, flange, web), Own(area, 0.0, shape.depth / 2, shape.inertia, weak)


def _rolled_outline(b: float, h: float, tf: float, tw: float) -> Polygon:
    right = [(b / 2, 0.0), (b / 2, tf), (tw / 2, tf), (tw / 2, h - tf), (b / 2, h - tf), (b / 2, h)]
    return Polygon([*right, *((-x, y) for x, y in right[::-1])])


def _plates(kind: str, b: float, h: float, tf: float, tw: float) -> list[tuple[str, Polygon]]:
    """A shape that is symmetric about y is centred on x = 0. Each stands on y = 0."""
    left = 0.0 if kind in ("L", "channel") else -b / 2
    top, bottom = (rectangle(left, y, b, tf) for y in (h - tf, 0.0))
    match kind:
        case "rectangle":
            return [("Rectangle", rectangle(left, 0.0, b, h))]
        case "T":
            return [("Flange", top), ("Web", rectangle(-tw / 2, 0.0, tw, h - tf))]
        case "L":
            return [
                ("Upright", rectangle(0.0, 0.0, tw, h)),
                ("Foot", rectangle(tw, 0.0, b - tw, tf)),
            ]
    webs = {
        "I": {"Web": -tw / 2},
        "channel": {"Web": 0.0},
        "box": {"Left web": left, "Right web": b / 2 - tw},
    }[kind]
    return [
        ("Top", top),
        *((name, rectangle(x, tf, tw, h - 2 * tf)) for name, x in webs.items()),
        ("Bottom", bottom),
    ]


def _centre_lines(kind: str, b: float, h: float, tf: float, tw: float) -> list[tuple[str, Wall]]:
    low, high = 0.0 if kind == "T" else tf / 2, h if kind == "L" else h - tf / 2
    left, right = {
        "L": (tw / 2, b),
        "channel": (tw / 2, b),
        "box": ((tw - b) / 2, (b - tw) / 2),
    }.get(kind, (-b / 2, b / 2))
    webs = {"box": {"Left web": left, "Right web": right}}.get(
        kind, {"Web": left if left > 0 else 0.0}
    )
    lines: list[tuple[str, Point, Point, float]] = [("Top", (left, high), (right, high), tf)] * (
        kind != "L"
    )
    lines += [(name, (x, high), (x, low), tw) for name, x in webs.items()]
    lines += [("Bottom", (left, low), (right, low), tf)] * (kind != "T")
    return [(name, Wall(start, end, thickness)) for name, start, end, thickness in lines]


def plastic_modulus(given: Given, section: CrossSection) -> float:
    """A rolled shape that stands alone has its table's, which counts the fillets."""
    alone = form.NAME in given and len(section.parts) == 1
    shape = shape_named(given[form.NAME], given.place.units) if alone else None
    return shape.plastic if shape else section.plastic_modulus


def warn_of_size(sheet: Sheet, given: Given, section: CrossSection) -> None:
    """Millimetres that are typed with no unit may be read as metres."""
    units = given.place.units
    if not sheet.letters and section.size * units.size(LENGTH) > _WIDEST_IN_METRES:
        size = sheet.show(section.size, LENGTH)
        message = (
            f"This section is {size} across. If its sizes are in another unit, write that unit."
        )
        sheet.warn(message, given.path(form.SHAPE))
