"""The working of the gravity method: the columns, and the worst placing of the live load."""

from collections.abc import Collection, Mapping

from loadpath.mechanics.model import Node
from loadpath.mechanics.response import Response
from loadpath.methods.gravity.figures import add_stage_figure, pattern_figure
from loadpath.methods.gravity.layout import Post, Span
from loadpath.methods.gravity.patterns import Worst
from loadpath.methods.gravity.takedown import CARRY_OVER, Source, Takedown, whole
from loadpath.problem.units import FORCE, MOMENT
from loadpath.working.expression import Term, expr, total
from loadpath.working.prose import listed
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import Value, worked
from loadpath.writeup.turning import ANTICLOCKWISE, turning_of

_MOST_OPEN = 12
_MOST_WORKED = 40
_EFFECTS = {
    "girder_sagging": ("Girder sagging", MOMENT),
    "girder_hogging": ("Girder hogging", MOMENT),
    "girder_shear": ("Girder shear", FORCE),
    "exterior_axial": ("Exterior column force", FORCE),
    "interior_axial": ("Interior column force", FORCE),
    "exterior_moment": ("Exterior column moment", MOMENT),
    "interior_moment": ("Interior column moment", MOMENT),
}


def write_axial_forces(sheet: Sheet, takedown: Takedown, response: Response) -> None:
    layout = takedown.layout
    step = sheet.step("Column axial forces")
    step.say(
        "Work down from the roof. The compression P in a column is that in the column above, "
        "plus the end shears of the girders at its top and any load put straight on it."
    )
    lines: dict[float, list[Post]] = {}
    for post in sorted(layout.posts, key=lambda post: _line_of(takedown, post)):
        lines.setdefault(_line_of(takedown, post), []).append(post)
    for index, posts in enumerate(lines.values()):
        title = posts[0].name + (f" down to {posts[-1].name}" if len(posts) > 1 else "")
        part = step.fold(title, shut=len(posts) > _MOST_OPEN // 2 or index > 2)
        for post in posts:
            top = post.nodes[-1]
            above = layout.post_above.get(top.name)
            forces = [
                whole(takedown.axial[above]) if above else 0.0,
                *(
                    worked(takedown.girders[s].shears[end].value)
                    for s, end in takedown.girder_ends(top)
                ),
                whole(takedown.direct[post]),
            ]
            part.equation(f"P‹{post.name}›", total(force for force in forces if force), FORCE)
    add_stage_figure(step, response, layout.posts, "n", "column")


def _line_of(takedown: Takedown, post: Post) -> float:
    return round(post.nodes[0].x / takedown.layout.structure.size, 8)


def write_column_moments(sheet: Sheet, takedown: Takedown, response: Response) -> None:
    layout = takedown.layout
    step = sheet.step("Column moments")
    sense = turning_of(sheet, ANTICLOCKWISE)
    first, second = ("left", "right")[:: sense.sign]
    step.say(
        f"At a joint, ΔM is the hogging moment of the girder on the {first} less that on the "
        f"{second}. The columns above and below share it in proportion to k = EI/L; a hinged end "
        f"takes none. Here a moment is positive when it acts {sense.word} on the column."
    )
    alike: dict[str, list[Node]] = {}
    balanced = []
    for node in layout.joints:
        sharing = layout.sharing(node)
        if any(whole(takedown.moments[post][end]) for post, end in sharing):
            numbers = [*_end_moments(takedown, node), *(post.stiffness for post, _ in sharing)]
            key = " ".join(f"{number:.9e}" for number in [*numbers, sharing[0][1]])
            alike.setdefault(key, []).append(node)
        elif sharing:
            balanced.append(node.name)
    for index, nodes in enumerate(list(alike.values())[:_MOST_WORKED]):
        names = listed([node.name for node in nodes], most=4)
        part = step.fold(f"Joint{'s' * (len(nodes) > 1)} {names}", shut=index > 2)
        _write_joint(part, takedown, nodes[0])
    if len(alike) > _MOST_WORKED:
        step.say(f"The other {len(alike) - _MOST_WORKED} kinds of joint are worked the same way.")
    if balanced:
        step.say(f"The girder moments balance at {listed(balanced, most=6)}, so ΔM is zero there.")
    step.say(
        "The method itself says nothing of the base. Here a fixed base takes half the moment at "
        "the top of its column, as in a member whose far end is held, and a pin takes none."
    )
    based = [
        post
        for post in layout.posts
        if layout.is_clamped(post.nodes[0]) and whole(takedown.moments[post][0])
    ]
    for post in based[:_MOST_OPEN]:
        top = Term("M‹top›", sense.sign * whole(takedown.moments[post][1]))
        step.equation(f"M‹{post.nodes[0].name}›", CARRY_OVER * top, MOMENT, f"foot of {post.name}")
    add_stage_figure(step, response, layout.posts, "m", "column")


def _end_moments(
    takedown: Takedown, node: Node, loaded: Collection[Source] | None = None
) -> list[float]:
    """The girders' moments on the joint, anticlockwise, under the full load or a pattern."""
    moments = []
    for span, end in takedown.girder_ends(node):
        sources = [s for s in takedown.weights[span] if loaded is None or s in loaded]
        moments.append((1 if end else -1) * takedown.girder(span, sources).hogging[end].value)
    return moments


def _write_joint(
    step: Step, takedown: Takedown, node: Node, loaded: Collection[Source] | None = None
) -> None:
    sign = turning_of(step.sheet, ANTICLOCKWISE).sign
    moments = [sign * worked(moment) for moment in _end_moments(takedown, node, loaded) if moment]
    unbalanced = step.equation("ΔM", total(moments), MOMENT)
    sharing = takedown.layout.sharing(node)
    sides = ["below" if end else "above" for _, end in sharing]
    if len(sharing) == 1:
        note = f"{sharing[0][0].name} takes it all"
        step.equation(f"M‹{sides[0]}›", unbalanced, MOMENT, note)
        return
    stiffnesses = []
    for (post, _), side in zip(sharing, sides, strict=True):
        first, *others = post.members
        formula = (
            1 / total(expr(member.length) / member.ei for member in post.members)
            if others
            else Term("EI", first.ei) / Term("L", first.length)
        )
        stiffnesses.append(step.equation(f"k‹{side}›", formula, note=post.name))
    for k, side in zip(stiffnesses, sides, strict=True):
        step.equation(f"M‹{side}›", k / total(stiffnesses) * unbalanced, MOMENT)


def write_maxima(sheet: Sheet, takedown: Takedown, maxima: Mapping[str, Worst], live: bool) -> None:
    step = sheet.step("Worst placing of the live load" if live else "Largest values")
    if live:
        step.say(
            "Dead load stays on. Live load (case L) is put on just those spans where it adds to "
            "the effect, so these values can exceed those under the full load."
        )
    rows: list[list[Cell]] = [
        [label, Value(maxima[key].size, unit, "result"), run.name]
        for key, (label, unit) in _EFFECTS.items()
        if (run := maxima[key].run)
    ]
    step.table(Table("Largest values", [Column("Effect"), Column("Size"), Column("In")], rows))
    for place in ("exterior", "interior") if live else ():
        worst = maxima[f"{place}_moment"]
        if not (worst.run and worst.node):
            continue
        spans = [source for source in worst.loaded if isinstance(source, Span)]
        part = step.fold(f"{place.capitalize()} column moment", shut=place == "exterior")
        names = listed([span.name for span in spans], most=6)
        part.say(
            f"At joint {worst.node.name}, "
            + (f"put live load on {names} only." if spans else "leave the live load off.")
        )
        for span, end in takedown.girder_ends(worst.node):
            girder = takedown.girder(span, [s for s in takedown.weights[span] if s in worst.loaded])
            side = "left" if end else "right"
            if girder.is_plain:
                part.equation("R", girder.hinge_forces[end], FORCE, f"at the hinge of {span.name}")
            part.equation(f"M‹{side}›", girder.hogging[end], MOMENT, f"hogging in {span.name}")
        _write_joint(part, takedown, worst.node, worst.loaded)
        part.figure(pattern_figure(sheet, takedown.layout, worst, spans, place))
