"""A sway's drawing, and its equation of equilibrium: by column shears, or by virtual work."""

import math
from collections.abc import Mapping

from loadpath.mechanics.model import Member, Restraint
from loadpath.methods.displacement.model import End, Model, Moments, Sway, along
from loadpath.problem.units import FORCE
from loadpath.working.expression import Expr, Named, Term, linear, signed_sum, total
from loadpath.working.figure import RIGHT, UP, Figure
from loadpath.working.sheet import Step
from loadpath.writeup.figures.parts import add_node_names, add_structure
from loadpath.writeup.figures.placing import blank_figure
from loadpath.writeup.turning import add_end_moments

_COLUMN_SHEARS = (
    "Cut the floor free from its columns, and write ΣF‹x› = 0 for it. A column of height h has the "
    "shear H = {}(M‹top› + M‹foot›)/h, which acts to the right on the floor above it, and to the "
    "left on the floor below.  W is the horizontal load on the floor. A load on a column is shared "
    "between its two ends, as on a simple span."
)
_VIRTUAL_WORK = (
    "Let the sway move by 1, with the members as straight links. Each member's end moments work "
    "through its chord's turn, and the loads do work W. A load along a member counts as its "
    "simple-span shares at the two joints. "
)
_SWING = 0.12


def number(model: Model, index: int) -> str:
    """A subscript, where there are several sways to tell apart."""
    return f"‹{index + 1}›" if len(model.sways) > 1 else ""


def is_upright(model: Model) -> bool:
    """Whether each sway only slides a floor on upright columns."""
    shifts = [shift for sway in model.sways for shift in sway.shift.values()]
    return all(x in (0, 1) and not y for x, y in shifts)


def explanation(model: Model) -> str:
    sign = "−" * (model.turning.sign > 0)
    return _COLUMN_SHEARS.format(sign) if is_upright(model) else _VIRTUAL_WORK


def spring_symbol(spring: Restraint) -> str:
    return f"S‹{spring.node.name},{'x' if spring.direction[0] else 'y'}›"


def direction(sway: Sway) -> str:
    return f"{sway.node.name} {('to the right', 'upward')[sway.axis]}"


def sway_figure(model: Model, index: int, moments: Moments | None = None) -> Figure:
    structure, sway = model.structure, model.sways[index]
    title = f"Sway {index + 1}" if len(model.sways) > 1 else "The sway"
    key = "Dashed: the chords, once moved."
    if moments:
        key += " The numbers are the fixed-end moments."
    figure = blank_figure(structure, "sway", title, f"{title} moves {direction(sway)}.", key)
    add_structure(figure, structure)
    swing = _SWING * structure.size / max(math.hypot(*part) for part in sway.shift.values())
    moved = {
        name: (x + swing * sway.shift[name][0], y + swing * sway.shift[name][1])
        for name, x, y in structure.nodes.values()
    }
    moving = [m for m in model.pairs if any(any(sway.shift[node.name]) for node in m.ends)]
    figure.segments([(moved[m.start.name], moved[m.end.name]) for m in moving], "mechanism load")
    symbol = f"Δ{number(model, index)}"
    figure.arrow(moved[sway.node.name], (RIGHT, UP)[sway.axis], symbol, 0.55, pulls=True)
    if moments:
        ends = {
            (m, i): moments[pair[i]]
            for m, pair in model.pairs.items()
            for i in (0, 1)
            if pair[i] in moments
        }
        add_end_moments(figure, model.sheet, ends, model.turning)
    add_node_names(figure, structure)
    return figure


def load_work(model: Model, sway: Sway) -> Expr:
    """What the loads do as the sway moves by 1."""
    forces = model.joint_forces()
    # An overhang does not turn, so its loads all move as its root does.
    for member, root, _ in model.branches:
        x, y = forces.pop(member.ends[1 - root].name)
        carried = forces[member.ends[root].name]
        carried[:] = total([carried[0], x]).value, total([carried[1], y]).value
    if is_upright(model):
        return total(x for name, (x, _) in forces.items() if x and sway.shift[name][0])
    terms = [
        (force * movement, Term("", abs(force)) * abs(movement))
        for name, parts in forces.items()
        for force, movement in zip(parts, sway.shift[name], strict=True)
    ]
    work = signed_sum(terms)
    return Named("Σ P δ", work) if any(sign for sign, _ in terms) else work


def write_load_work(step: Step, model: Model, index: int) -> Term:
    return step.equation(f"W{number(model, index)}", load_work(model, model.sways[index]), FORCE)


def write_column_shears(
    step: Step, model: Model, moments: Mapping[End, Expr], symbol: str
) -> dict[Member, Term]:
    shears = {}
    for member in model.core.members.values():
        acting = [moments[end] for end in model.pairs[member] if end in moments]
        if acting and any(model.drift(member, sway.shift) for sway in model.sways):
            shear = total(acting) / Term("h", member.length)
            shear = -shear if model.turning.sign > 0 else shear
            shears[member] = step.equation(f"{symbol}‹{member.name}›", shear, FORCE)
    return shears


def work_terms(
    model: Model,
    sway: Sway,
    moments: Mapping[End, Expr],
    springs: Mapping[Restraint, Expr],
    shears: Mapping[Member, Term] | None = None,
) -> list[tuple[float, Expr]]:
    """The signed work of the end moments and spring forces given, as the sway moves by 1.

    `shears` stand for the end moments, where they have been written.
    """
    terms: list[tuple[float, Expr]] = []
    for member in model.core.members.values():
        acting = [moments[end] for end in model.pairs[member] if end in moments]
        if acting and (offset := model.drift(member, sway.shift)):
            shear = linear([(abs(offset), total(acting))]) / Term("", member.length)
            terms.append(
                (-model.turning.sign * offset, shears[member]) if shears else (offset, shear)
            )
    for spring, force in springs.items():
        if share := along(spring, sway.shift):
            terms.append((share, linear([(abs(share), force)])))
    return terms
