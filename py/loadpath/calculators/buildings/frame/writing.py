"""The steps of a lateral method: its assumptions, each stage with its figure, and the joints."""

from loadpath.calculators.buildings.frame import form
from loadpath.calculators.buildings.frame.decks import Deck
from loadpath.calculators.buildings.frame.free_bodies import joint_piece, storey_free_body
from loadpath.calculators.buildings.frame.sway import Found, Line, Stage, Sway
from loadpath.mechanics.member_forces import Action, MemberForces
from loadpath.mechanics.response import Response
from loadpath.problem.units import FORCE, MOMENT
from loadpath.working.figure import LEFT, UP
from loadpath.working.prose import counted
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.figures.actions import action_figure
from loadpath.writeup.figures.parts import add_member_label, add_node_names, add_structure
from loadpath.writeup.figures.placing import blank_figure
from loadpath.writeup.summary import bar_note

_MOST_WRITTEN_DECKS = 6
_MOST_OPEN_COLUMNS = 9
_MOST_NAMED_MEMBERS = 40
_MOST_ASKED = 200
_ACTIONS: dict[str, Action] = {"shear": "v", "moment": "m", "axial": "n"}
_TURNS = ("anticlockwise", "clockwise")
_THIRD_ASSUMPTIONS = {
    "portal": "An interior column takes twice the shear of an exterior one",
    "portal-bay-width": "Columns share the shear by the width that each carries",
    "cantilever": "Axial stress in a column grows with its distance from the centroid",
}


def deck_parts(step: Step, decks: list[Deck]) -> dict[Deck, Step]:
    """A place for each storey's working. A tall frame's middle storeys repeat, and get none."""
    if len(decks) == 1:
        return {decks[0]: step}
    written = decks if len(decks) <= _MOST_WRITTEN_DECKS else [*decks[:2], decks[-1]]
    crowded = sum(len(deck.posts) for deck in decks) > _MOST_OPEN_COLUMNS
    return {deck: step.fold(deck.title, crowded and deck is not decks[0]) for deck in written}


def write_assumptions(analysis: Analysis, decks: list[Deck], method: str) -> None:
    structure, static = analysis.structure, analysis.stability.static
    posts = [post for deck in decks for post in deck.posts]
    spans = [span for deck in decks for span in deck.spans]
    pins = sum(post.pinned for post in posts)
    step = analysis.sheet.step("Assumptions")
    loops = f"3 × {counted(len(spans), 'closed loop')}" + (
        f" − {counted(pins, 'pin')}" if pins else ""
    )
    degree = step.sheet.show(worked(static))
    step.say(f"{loops} = {degree}, so statics needs {degree} more condition{'s' * (static != 1)}.")
    figure = blank_figure(
        structure, "hinges", "Names" if method == "factor" else "Assumed hinges", "The frame."
    )
    add_structure(figure, structure, "axis")
    if method == "factor":
        step.say(
            "The factor method assumes no hinges. It supplies the conditions by estimating how far "
            "each joint turns from the stiffness of the members that meet there."
        )
        step.outcome = "No hinges are assumed"
    else:
        made: list[tuple[str, int]] = [
            ("A point of inflection at the middle of each girder", len(spans)),
            (
                f"One at mid-height of each column{' not on a pin' if pins else ''}",
                len(posts) - pins,
            ),
            (_THIRD_ASSUMPTIONS[method], len(spans)),
        ]
        count = sum(number for _, number in made)
        step.outcome = "Hinges at mid-span and mid-height"
        step.table(Table("", [Column("Assumption"), Column("Conditions")], made, ["In all", count]))
        middles = [post.member.point(post.member.length / 2) for post in posts if not post.pinned]

        for x, y in middles + [span.girders[0].point(span.length / 2) for span in spans]:
            figure.hinge((decks[0].width - x if decks[0].mirrored else x, y))
        if count > static:
            step.say(
                f"That is {count - static} more than is needed, but they agree with each other."
            )
    if len(structure.members) <= _MOST_NAMED_MEMBERS:
        for name, member in structure.members.items():
            add_member_label(figure, member, name, UP if member.cos else LEFT, "value")
    add_node_names(figure, structure, priority=1)
    step.figure(figure)
    way, columns, girders = ("left", *_TURNS[::-1]) if decks[0].mirrored else ("right", *_TURNS)
    step.say(
        f"The frame sways to the {way}. So each column's shear V acts to the {way} at its top, "
        f"and the end moments M are {columns} on the columns and {girders} on the girders."
    )
    if form.JOINTS not in analysis.given:
        step.say(
            "C2.1 is the column of storey 2 on line 1. G2.1 is the girder of floor 2 in bay 1."
        )


def write_stages(sheet: Sheet, sway: Sway, response: Response) -> None:
    for stage in sway.stages:
        kind, _, action = (stage.found or "").partition(" ")
        own = _of_kind(response, kind) if kind and len(response.members) <= _MOST_ASKED else []
        gives = " ".join(f"members/{forces.member.name}/{_ACTIONS[action]}" for forces in own)
        step = sheet.step(stage.title, gives=gives)
        step.say(stage.introduction)

        parts = deck_parts(step, sway.decks)
        for deck, part in parts.items():
            _write_deck(part, stage, deck)
            if stage is sway.stages[0] and stage.found and len(sway.decks) <= _MOST_WRITTEN_DECKS:
                part.figure(storey_free_body(sheet, sway, deck, stage.found == "column axial"))
        if stage.found:
            if len(parts) < len(sway.decks):
                step.fold("Every storey").table(_table(sway, stage, stage.found))
            _draw(step, stage, stage.found, response, sway.mirrored)


def _of_kind(response: Response, kind: str) -> list[MemberForces]:
    return [f for f in response.members.values() if bool(f.member.cos) == (kind == "girder")]


def _write_deck(step: Step, stage: Stage, deck: Deck) -> None:
    for part in stage.parts[deck]:
        if isinstance(part, Line):
            axial = stage.found in ("column axial", "girder axial") and part.symbol[0] == "N"
            step.equation(
                *part._replace(note=bar_note(step.sheet, part.expression.value)) if axial else part
            )
        elif isinstance(part, Table):
            step.table(part)
        else:
            step.say(part)


def _draw(step: Step, stage: Stage, found: Found, response: Response, mirrored: bool) -> None:
    kind, action = found.split()
    members = _of_kind(response, kind)
    if figure := action_figure(step.sheet, response.structure, members, _ACTIONS[action]):
        unit = step.sheet.units.label(MOMENT if action == "moment" else FORCE)
        figure.heading |= {"id": f"{kind}-{action}", "title": f"{stage.title} ({unit})"}
        if found == "girder shear" and not mirrored:
            figure.heading["key"] += " A girder's V is therefore −S."
        step.figure(figure)


def _table(sway: Sway, stage: Stage, found: Found) -> Table:
    kind, action = found.split()
    storeys: dict[int, dict[int, float]] = {}
    for deck in sway.decks:
        row = storeys.setdefault(deck.storey, {})
        if found == "girder axial":
            row |= dict(enumerate(map(sway.axial.__getitem__, deck.girders), deck.first_bay))
            continue
        for post in deck.posts:
            if part := post if kind == "column" else post.right:
                values = {"shear": sway.shear[part], "moment": max(sway.moments[part], key=abs)}
                row[post.line] = values.get(action, sway.axial[post.member])
    width = max(place for row in storeys.values() for place in row) + 1
    unit, noun = MOMENT if action == "moment" else FORCE, "Line" if kind == "column" else "Bay"
    columns = [Column("Storey"), *(Column(f"{noun} {place + 1}", unit) for place in range(width))]
    rows: list[list[Cell]] = [
        [str(storey + 1), *map(row.get, range(width))] for storey, row in storeys.items()
    ]
    caption = stage.title + ", at the larger end" * (action == "moment")
    return Table(caption + ", counted from the right" * sway.mirrored, columns, rows)


def write_pieces(sheet: Sheet, sway: Sway) -> None:
    step = sheet.step("The frame taken apart at its hinges")
    step.say(
        "Each piece is in equilibrium. A hinge passes no moment, and its forces act equally and "
        "oppositely on the two pieces that it joins."
    )
    step.outcome = "The free body of each joint"
    decks = sway.decks
    for index, deck in enumerate(decks if len(decks) <= _MOST_WRITTEN_DECKS else decks[:1]):
        part = step.fold(f"Floor {deck.storey + 1}", index > 0)
        for post in deck.posts[:_MOST_OPEN_COLUMNS][:: -1 if deck.mirrored else 1]:
            part.figure(joint_piece(sheet, sway, deck, post))


def write_joints(sheet: Sheet, decks: list[Deck]) -> None:
    """A roof corner and a first-floor joint stand for the rest."""
    step = sheet.step("Joint free bodies", extra=True)
    step.say("These are two typical joints.")
    for index, post in enumerate((decks[0].posts[0], decks[-1].posts[1])):
        detail = sheet.details[f"joint/{post.member.end.name}"]
        detail.write(step.fold(f"Joint {post.member.end.name}", index > 0))
