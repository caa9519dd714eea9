"""A sway's drawing, and its equation of equilibrium by virtual work."""

import math
from collections.abc import Mapping

from loadpath.mechanics.model import Restraint
from loadpath.methods.displacement.model import End, Model, Moments, Sway, along, drift
from loadpath.problem.units import FORCE
from loadpath.working.expression import Expr, Named, Term, linear, signed_sum, total
from loadpath.working.figure import RIGHT, UP, Figure
from loadpath.working.sheet import Step
from loadpath.working.values import worked
from loadpath.writeup.figures.parts import add_node_names, add_structure
from loadpath.writeup.figures.placing import blank_figure

VIRTUAL_WORK = (
    "Let the sway move by 1, with the members as straight links. Each member's end moments work "
    "through its chord's turn, and the loads do work W. A load along a member counts as its "
    "simple-span shares at the two joints. For upright columns, this is the storey shear equation."
)
_SWING = 0.12


def number(model: Model, index: int) -> str:
    """A subscript, where there are several sways to tell apart."""
    return f"‹{index + 1}›" if len(model.sways) > 1 else ""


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
    for end, moment in (moments or {}).items():
        if moment and (member := end.member):
            at = member.point(member.length * (0.2 if end.node == member.start else 0.8))
            side = (-abs(member.sin), member.cos * (1 if member.sin > 0 else -1))
            figure.label(at, model.sheet.show(worked(moment)), side, "value", 2)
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
    terms = [
        (force * movement, Term("", abs(force)) * abs(movement))
        for name, parts in forces.items()
        for force, movement in zip(parts, sway.shift[name], strict=True)
    ]
    work = signed_sum(terms)
    return Named("Σ P δ", work) if any(sign for sign, _ in terms) else work


def write_load_work(step: Step, model: Model, index: int) -> Term:
    return step.equation(f"W{number(model, index)}", load_work(model, model.sways[index]), FORCE)


def work_terms(
    model: Model, sway: Sway, moments: Mapping[End, Expr], springs: Mapping[Restraint, Expr]
) -> list[tuple[float, Expr]]:
    """The signed work of the end moments and spring forces given, as the sway moves by 1."""
    terms: list[tuple[float, Expr]] = []
    for member in model.core.members.values():
        acting = [moments[end] for end in model.pairs[member] if end in moments]
        if acting and (offset := drift(member, sway.shift)):
            shear = linear([(abs(offset), total(acting))]) / Term("", member.length)
            terms.append((offset, shear))
    for spring, force in springs.items():
        if share := along(spring, sway.shift):
            terms.append((share, linear([(abs(share), force)])))
    return terms
