"""A frame taken apart at its assumed hinges: above the cut through a storey, and at each joint."""

from loadpath.calculators.buildings.frame.decks import Deck, Post
from loadpath.calculators.buildings.frame.sway import Sway
from loadpath.mechanics.model import Node
from loadpath.problem.units import FORCE, LENGTH
from loadpath.working.figure import DOWN, LEFT, RIGHT, UP, Figure, Point, Side
from loadpath.working.sheet import Sheet
from loadpath.writeup.figures.parts import add_dimensions
from loadpath.writeup.figures.placing import opposite

_ARROW = 0.55


class _Pen:
    """Draws a frame that is worked from behind as it stands on the page."""

    def __init__(self, sheet: Sheet, deck: Deck, figure: Figure) -> None:
        self.sheet, self.deck, self.figure = sheet, deck, figure
        figure.heading["key"] = f"Forces are in {sheet.units.label(FORCE)}. {figure.heading['key']}"

    def place(self, point: Point) -> Point:
        return (self.deck.width - point[0], point[1]) if self.deck.mirrored else point

    def way(self, direction: Point) -> Point:
        return (0.0 - direction[0], direction[1]) if self.deck.mirrored else direction

    def members(self, pairs: list[tuple[Point, Point]]) -> None:
        self.figure.segments([(self.place(start), self.place(end)) for start, end in pairs])

    def hinge(self, point: Point) -> Point:
        self.figure.hinge(self.place(point))
        return point

    def force(self, at: Point, positive: Point, size: float, side: Point, style: str) -> None:
        """It is drawn on that `side` of its point, whichever way it acts."""
        if size:
            way, text = positive if size > 0 else opposite(positive), self.sheet.show(abs(size))
            out = self.way(side)
            self.figure.arrow(
                self.place(at), self.way(way), text, _ARROW, style, way == side, 3, out
            )

    def name(self, node: Node) -> None:
        self.figure.label(self.place(node.point), node.name, self.way((0.7, -0.7)), "name", 2)


def _hinge_of(post: Post) -> Point:
    return post.member.point(0 if post.pinned else post.member.length / 2)


def _stack(deck: Deck) -> list[Deck]:
    return [deck, *(above for carried in deck.carried for above in _stack(carried))]


def storey_free_body(sheet: Sheet, sway: Sway, deck: Deck, axial: bool) -> Figure:
    """With the columns' axial forces, or else their shears: those that the method finds first."""
    title = f"Cut through storey {deck.storey + 1}"
    key = f"The columns' {'shears' if axial else 'axial forces'} are not drawn."
    figure = Figure("storey", title, f"{title}: the part above, and the forces on it.", key)
    figure.arrange(min(span.length for span in deck.spans), 200 + 60 * len(_stack(deck)))
    pen = _Pen(sheet, deck, figure)
    for each in _stack(deck):
        pen.members([(girder.start.point, girder.end.point) for girder in each.girders])
        feet = [
            pen.hinge(_hinge_of(p)) if each is deck else p.member.start.point for p in each.posts
        ]
        pen.members([(foot, p.member.end.point) for foot, p in zip(feet, each.posts, strict=True)])
        for load in each.own_loads:
            side = LEFT if load.node == each.girders[0].start else RIGHT
            pen.force(load.node.point, RIGHT, load.fx, side, "load")
    for post in deck.posts:
        if axial:
            pen.force(_hinge_of(post), DOWN, sway.axial[post.member], DOWN, "reaction")
        else:
            pen.force(_hinge_of(post), LEFT, sway.shear[post], LEFT, "reaction")
            figure.items[-1] |= {"beside": [*DOWN]} if sway.shear[post] else {}
    corners = [_hinge_of(post) for post in deck.posts]
    corners += [girder.start.point for each in _stack(deck) for girder in each.girders]
    add_dimensions(figure, sheet, [Node("", *pen.place(corner)) for corner in corners])
    return figure


def joint_piece(sheet: Sheet, sway: Sway, deck: Deck, post: Post) -> Figure:
    """The joint at the top of this column, with its members as far as their hinges."""
    joint = post.member.end
    description = f"Joint {joint.name}, with its members cut at their hinges."
    figure = Figure("piece", f"Joint {joint.name}", description)
    figure.arrange(None, 250)
    pen, hinges = _Pen(sheet, deck, figure), []
    for column, outward in ((post, DOWN), (post.above, UP)):
        if column:
            hinges.append(at := pen.hinge(_hinge_of(column)))
            sideways = RIGHT if outward == UP else LEFT
            pen.force(at, outward, sway.axial[column.member], outward, "positive")
            pen.force(at, sideways, sway.shear[column], sideways, "positive")
    for span, outward in ((post.left, LEFT), (post.right, RIGHT)):
        if span:
            hinges.append(at := pen.hinge(span.girders[0].point(span.length / 2)))
            girder, across = (span.girders[0], UP) if outward == RIGHT else (span.girders[-1], DOWN)
            pen.force(at, outward, sway.axial[girder], outward, "positive")
            pen.force(at, across, sway.shear[span], across, "positive")
    pen.members([(joint.point, hinge) for hinge in hinges])
    for load in deck.own_loads:
        if load.node == joint:
            pen.force(joint.point, RIGHT, load.fx, RIGHT if post.left else LEFT, "load")
    pen.name(joint)
    for x, y in hinges:
        text = sheet.show(abs(x - joint.x) + abs(y - joint.y), LENGTH)
        side: Side = "right" if x == joint.x else "below"
        figure.dimension(pen.place(joint.point), pen.place((x, y)), side, text)
    return figure
