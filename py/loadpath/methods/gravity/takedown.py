"""Carries the loads down the frame, keeping the share of each piece of live load apart."""

from collections.abc import Iterable, Sequence

from loadpath.mechanics.loads import LineLoad, Load, NodeLoad, PointLoad, SpanLoad, resultant
from loadpath.mechanics.model import Node
from loadpath.methods.gravity.girder import Girder, Weight, merged
from loadpath.methods.gravity.layout import Layout, Post, Span, UnfitError
from loadpath.working.expression import settled_sum
from loadpath.working.values import worked

LIVE_CASE = "L"
CARRY_OVER = 0.5

# What can be loaded or left bare: a span, a column or a joint. None is the load that stays.
Source = Span | Post | Node | None
Effect = dict[Source, float]


def whole(effect: Effect) -> float:
    return worked(settled_sum(list(effect.values())))


def combined(parts: Iterable[tuple[float, Effect]]) -> Effect:
    sums: Effect = {}
    for factor, effect in parts:
        for source, value in effect.items():
            sums[source] = sums.get(source, 0.0) + factor * value
    return sums


def check_loads(loads: Sequence[Load]) -> None:
    for load in loads:
        if isinstance(load, LineLoad):
            vertical = not (load.per_length[0] and any(load.w))
        else:
            vertical = isinstance(load, NodeLoad | PointLoad) and not (load.fx or load.m)
        if not vertical:
            raise UnfitError(
                "The gravity method takes vertical forces only, and no sideways load, couple, "
                "settlement or change of length."
            )


class Takedown:
    """Axial forces are compressions at a column's foot. Moments are anticlockwise on a column."""

    def __init__(self, layout: Layout, loads: Sequence[Load]) -> None:
        self.layout, self.loads = layout, loads
        self.weights: dict[Span, dict[Source, list[Weight]]] = {span: {} for span in layout.spans}
        # Loads that go straight into a column: at its top joint, or along it.
        self.direct: dict[Post, Effect] = {post: {} for post in layout.posts}
        self.girders: dict[Span, Girder] = {}
        self.axial: dict[Post, Effect] = {}
        self.moments: dict[Post, list[Effect]] = {post: [{}, {}] for post in layout.posts}
        self._alike: dict[object, Girder] = {}
        self._sort_loads()
        size = layout.structure.size
        runs: list[Span | Post] = [*layout.spans, *layout.posts]
        for run in sorted(runs, key=lambda run: -round(run.nodes[-1].y / size, 9)):
            if isinstance(run, Span):
                self._carry_span(run)
            else:
                self._carry_post(run)
        self._share_moments()

    def girder(self, span: Span, sources: Iterable[Source]) -> Girder:
        """The span under these sources. Spans that are alike share one `Girder`."""
        weights = merged(weight for source in sources for weight in self.weights[span][source])
        numbers = (span.line.length, *span.zeros, *(part for row in weights for part in row))
        key = (span.assumed, *(f"{number:.11e}" for number in numbers))
        if key not in self._alike:
            self._alike[key] = Girder(span, weights)
        return self._alike[key]

    def girder_ends(self, node: Node) -> list[tuple[Span, int]]:
        """The spans that end at a joint, left one first, each with its end there."""
        layout = self.layout
        ends = ((layout.span_to_left.get(node.name), 1), (layout.span_to_right.get(node.name), 0))
        return [(span, end) for span, end in ends if span]

    def _sort_loads(self) -> None:
        layout = self.layout
        runs: list[Span | Post] = [*layout.spans, *layout.posts]
        by_member = {member: run for run in runs for member in run.members}
        by_node: dict[Node, Span | Post] = {
            node: span for span in layout.spans for node in span.nodes if not layout.is_borne(node)
        }
        by_node |= {node: post for post in layout.posts for node in post.nodes[1:]}
        for load in self.loads:
            if isinstance(load, NodeLoad):
                run = by_node.get(load.node)
            elif isinstance(load, PointLoad | LineLoad):
                run = by_member[load.member]
            else:
                continue
            live = load.case == LIVE_CASE
            if isinstance(run, Span):
                self.weights[run].setdefault(run if live else None, []).append(_weight(run, load))
            elif run:
                source = (load.node if isinstance(load, NodeLoad) else run) if live else None
                direct = self.direct[run]
                direct[source] = direct.get(source, 0.0) - resultant(load, (0, 0))[1]

    def _carry_span(self, span: Span) -> None:
        for node in span.nodes:
            if not self.layout.is_borne(node) and (post := self.layout.post_above.get(node.name)):
                at = _place(span, node.x)
                for source, force in self.axial[post].items():
                    self.weights[span].setdefault(source, []).append(Weight(at, at, force, force))
        self.girders[span] = self.girder(span, self.weights[span])

    def _carry_post(self, post: Post) -> None:
        top = post.nodes[-1]
        parts = [self.direct[post]]
        if above := self.layout.post_above.get(top.name):
            parts.append(self.axial[above])
        for span, end in self.girder_ends(top):
            parts.append({s: self.girder(span, [s]).shears[end].value for s in self.weights[span]})
        self.axial[post] = combined((1, part) for part in parts)

    def _share_moments(self) -> None:
        layout = self.layout
        for node in layout.joints:
            unbalanced = combined(
                (1 if end else -1, {source: self.girder(span, [source]).hogging[end].value})
                for span, end in self.girder_ends(node)
                for source in self.weights[span]
            )
            sharing = layout.sharing(node)
            stiffness = sum(post.stiffness for post, _ in sharing)
            for post, end in sharing:
                self.moments[post][end] = combined([(post.stiffness / stiffness, unbalanced)])
        for post in layout.posts:
            if layout.is_clamped(post.nodes[0]) and not post.is_hinged(0):
                self.moments[post][0] = combined([(CARRY_OVER, self.moments[post][1])])


def _place(span: Span, x: float) -> float:
    at, length = x - span.nodes[0].x, span.line.length
    return next((mark for mark in (0.0, length, *span.zeros) if abs(at - mark) < 1e-9 * length), at)


def _weight(span: Span, load: NodeLoad | SpanLoad) -> Weight:
    if not isinstance(load, LineLoad):
        at = _place(span, load.point[0])
        return Weight(at, at, -load.fy, -load.fy)
    (start, first), (end, last) = sorted(
        (_place(span, load.member.point(at)[0]), -w * load.per_length[1])
        for at, w in zip(load.over, load.w, strict=True)
    )
    return Weight(start, end, first, last) if start < end else Weight(start, end, 0.0, 0.0)
