"""A frame as the lateral methods see it: decks of girders, each on its own row of columns."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from loadpath.calculators.buildings.frame.grid import Frame, mirrored
from loadpath.mechanics.loads import NodeLoad
from loadpath.mechanics.model import Member


class UncoveredError(Exception):
    """The method's assumptions cannot cover this frame. The message says why."""


@dataclass(eq=False)
class Post:
    """A column, with what meets it at its top."""

    member: Member
    line: int
    pinned: bool
    above: "Post | None" = None
    left: "Span | None" = None
    right: "Span | None" = None

    @property
    def spans(self) -> list["Span"]:
        return [span for span in (self.left, self.right) if span]


@dataclass(eq=False)
class Span:
    """From one column to the next. Past a missing column it is more than one girder."""

    girders: list[Member]
    left: Post
    right: Post

    @property
    def name(self) -> str:
        return self.girders[0].name

    @property
    def length(self) -> float:
        return self.girders[-1].end.x - self.girders[0].start.x


@dataclass(eq=False)
class Deck:
    """An unbroken run of girders. `loads` are those on it and on all that it carries."""

    storey: int
    height: float
    girders: list[Member]
    posts: list[Post]
    spans: list[Span]
    loads: list[NodeLoad]
    first_bay: int
    # Of the whole frame.
    width: float
    carried: list["Deck"] = field(default_factory=list)
    # Whether left and right are the other way round from the frame on the page.
    mirrored: bool = False

    @property
    def level(self) -> float:
        return self.girders[0].start.y

    @property
    def own_loads(self) -> list[NodeLoad]:
        return [load for load in self.loads if load.node.y == self.level]

    @property
    def title(self) -> str:
        return f"Storey {self.storey + 1}"


def find_decks(frame: Frame, loads: list[NodeLoad]) -> list[Deck]:
    """From the roof down, and with their left ends where the load comes from."""
    if leftward := sum(load.fx for load in loads) < 0:
        frame, loads = mirrored(frame, loads)
    decks: list[Deck] = []
    above: list[Deck] = []
    for storey in reversed(range(len(frame.heights))):
        runs: list[list[int]] = []
        for bay in range(len(frame.bays)):
            if (storey, bay) in frame.girders:
                runs += [] if runs and runs[-1][-1] == bay - 1 else [[]]
                runs[-1].append(bay)
        level = [_deck(frame, storey, bays, loads) for bays in runs]
        homes = {post.line: (deck, post) for deck in level for post in deck.posts}
        for line in range(len(frame.bays) + 1):
            if (storey, line) in frame.columns and line not in homes:
                raise UncoveredError(
                    f"No girder meets the top of column {frame.columns[storey, line].name}, so it "
                    "does not bend about a hinge at mid-height."
                )
        for upper in above:
            _stand(upper, homes)
        decks += level
        above = level
    for deck in decks:
        deck.mirrored = leftward
    return decks


def _deck(frame: Frame, storey: int, bays: list[int], loads: Sequence[NodeLoad]) -> Deck:
    girders = [frame.girders[storey, bay] for bay in bays]
    posts = []
    for line in range(bays[0], bays[-1] + 2):
        if column := frame.columns.get((storey, line)):
            base = frame.structure.supports.get(column.start.name)
            posts.append(Post(column, line, base is not None and base.kind == "pin"))
    if len(posts) < 2:
        raise UncoveredError(
            f"Girder {girders[0].name} does not run between two columns, so it makes no portal."
        )
    spans = []
    for left, right in pairwise(posts):
        between = [frame.girders[storey, bay] for bay in range(left.line, right.line)]
        spans.append(Span(between, left, right))
        left.right = right.left = spans[-1]
    nodes = {node for girder in girders for node in girder.ends}
    own = [load for load in loads if load.node in nodes]
    return Deck(storey, frame.heights[storey], girders, posts, spans, own, bays[0], sum(frame.bays))


def _stand(upper: Deck, homes: dict[int, tuple[Deck, Post]]) -> None:
    for post in upper.posts:
        if post.line not in homes:
            raise UncoveredError(
                f"Column {post.member.name} stands on a girder with no column below it, so that "
                "girder has no hinge at mid-span."
            )
        deck, below = homes[post.line]
        below.above = post
        if deck is not homes[upper.posts[0].line][0]:
            raise UncoveredError(
                f"The girders below storey {upper.storey + 1} are broken, so the assumptions do "
                "not say how the two parts share the load."
            )
    deck.carried.append(upper)
    deck.loads = upper.loads + deck.loads
