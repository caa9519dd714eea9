"""The primary structure: what is released, its figure, and its forces by equilibrium."""

from collections.abc import Sequence
from dataclasses import replace
from operator import mul

from loadpath.mechanics.freedoms import ground_movements
from loadpath.mechanics.loads import Load, NodeLoad, Settlement
from loadpath.mechanics.model import Restraint, Structure, Support
from loadpath.mechanics.statics import Forces, Redundant, SectionForce
from loadpath.methods.determinate.assembly import Assembly
from loadpath.methods.flexibility.choice import choose_redundants
from loadpath.methods.flexibility.form import MOST_REDUNDANTS
from loadpath.problem.units import FORCE, LENGTH, MOMENT, NUMBER
from loadpath.working.figure import Figure, Point
from loadpath.working.prose import counted, listed
from loadpath.working.sheet import Sheet
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.equations import SIGNS, place_on
from loadpath.writeup.figures.forces import add_loads
from loadpath.writeup.figures.parts import add_hinges, add_members, add_node_names, add_supports
from loadpath.writeup.figures.placing import DIAGONALS, blank_figure, crowding, member_directions

_MOST_MEMBERS = 200
_NAMES = {"n": "axial force", "v": "shear", "m": "bending moment"}


def objection(analysis: Analysis) -> str | None:
    degree = analysis.stability.static
    if not degree:
        return "This structure is determinate: statics alone gives its forces, with no redundant."
    if degree > MOST_REDUNDANTS:
        return f"There are {degree} redundants, and this working takes up to {MOST_REDUNDANTS}."
    if any(member.is_rigid for member in analysis.undetermined) and any(
        analysis.statics.undetermined().values()
    ):
        return "The rigid parts can carry a redundant with no strain, so no equation finds it."
    if len(analysis.structure.members) > _MOST_MEMBERS:
        return f"This working takes up to {_MOST_MEMBERS} members."
    return None


class Primary:
    """`loaded` is under the loads with every redundant zero; `units` under each one set to 1."""

    def __init__(self, analysis: Analysis) -> None:
        self.analysis = analysis
        self.redundants, self._own = choose_redundants(analysis)
        self.symbols = [f"X‹{index + 1}›" for index in range(len(self.redundants))]
        self.dimensions = [MOMENT if _is_moment(force) else FORCE for force in self.redundants]
        zero, solve = dict.fromkeys(self.redundants, 0.0), analysis.statics.solve
        self.loaded = solve(analysis.loads, zero)
        self.units = [solve([], zero | {force: 1.0}) for force in self.redundants]
        self.settled = ground_movements(analysis.structure, analysis.loads)
        supports = {
            name: support if kept == support.restraints else Support.giving(kept)
            for name, support in analysis.structure.supports.items()
            if (kept := [r for r in support.restraints if r not in zero])
        }
        # It has the supports that are left, but not the cuts.
        self.structure: Structure = replace(analysis.structure, supports=supports)

    def with_reactions(self, case: Forces, worked: Assembly) -> Forces:
        """`worked` is on `structure`, where a weakened support may count the other way round."""
        found: dict[Redundant, float] = {
            held: case.restraints[held]
            if held in self.redundants
            else sum(
                force.value * round(sum(map(mul, held.direction, other.direction)))
                for other, force in worked.reactions.items()
                if (other.node, other.stiffness) == (held.node, held.stiffness)
            )
            for held in case.restraints
        }
        return self.analysis.statics.carry_on(case.loads, found)

    def movement_unit(self, index: int) -> str:
        """Of the movement through which a redundant works."""
        dimension = NUMBER if self.dimensions[index] == MOMENT else LENGTH
        return self.analysis.scale.unit(dimension, self.analysis.sheet.units)

    def write(self) -> None:
        sheet, count = self.analysis.sheet, len(self.redundants)
        step = sheet.step("Redundants and the primary structure")
        step.say(
            f"Release {counted(count, 'force')}, to leave a stable, determinate primary structure."
            + (
                f" You chose {listed(self.symbols[: self._own])}, and the rest complete the set."
                if 0 < self._own < count
                else ""
            )
        )
        for symbol, force in zip(self.symbols, self.redundants, strict=True):
            step.say(f"{symbol} is the {_described(sheet, force)}.")
        step.outcome = f"{counted(count, 'redundant')}: {listed(self.symbols, most=5)}"
        texts = dict(zip(self.redundants, self.symbols, strict=True))
        step.figure(self.figure("primary", "The primary structure", self.analysis.loads, texts))
        if not self.structure.is_truss:
            step.say(SIGNS)

    def figure(
        self, name: str, title: str, loads: Sequence[Load], texts: dict[Redundant, str]
    ) -> Figure:
        """`texts` labels the redundants that act."""
        structure = self.structure
        sections = [force for force in self.redundants if isinstance(force, SectionForce)]
        key = "A force in a member acts as an equal and opposite pair, across a cut or a hinge."
        figure = blank_figure(
            structure, name, title, f"{title}, with its releases.", key * bool(sections)
        )
        add_members(figure, structure.members.values())
        add_hinges(figure, structure)
        add_supports(figure, structure)
        add_loads(figure, self.analysis.sheet, self.analysis.structure, _drawn(loads))
        labels: dict[Point, list[str]] = {}
        for force in sections:
            member = force.member
            # A bar is cut off centre, clear of the diagonal that crosses it.
            x, y = at = member.point(0.3 * member.length if member.is_bar else force.at)
            if force.action != "m":
                dx, dy = member.to_global(0, 0.025 * structure.size)
                figure.line([(x - dx, y - dy), (x + dx, y + dy)], "load")
            elif sum(other[:2] == force[:2] for other in sections) == 1:
                figure.hinge(at)
            if force in texts:
                labels.setdefault(at, []).append(texts[force])
        for at, names in labels.items():
            figure.label(at, ", ".join(names), DIAGONALS[1], "reaction", 3)
        for released, text in texts.items():
            if isinstance(released, Restraint):
                at, (x, y, turning) = released.node.point, released.direction
                if turning:
                    figure.couple(at, True, text, "reaction", DIAGONALS[1])
                else:
                    taken = member_directions(structure, released.node.name)
                    pulls = crowding((-x, -y), taken) > 0.9
                    figure.arrow(at, (x, y), text, 0.8, "reaction", pulls, 3)
        add_node_names(figure, structure)
        return figure

    def unit_load(self, index: int) -> list[Load]:
        """A released reaction of 1, as a load. A force in a member has none."""
        force = self.redundants[index]
        return [NodeLoad(force.node, *force.direction)] if isinstance(force, Restraint) else []

    @property
    def has_no_cuts(self) -> bool:
        """Whether `structure` is the whole truth about the primary structure."""
        held = len(self.structure.restraints) + len(self.redundants)
        return held == len(self.analysis.structure.restraints) and all(
            isinstance(force, Restraint) for force in self.redundants
        )


def _is_moment(force: Redundant) -> bool:
    return force.is_moment if isinstance(force, Restraint) else force.action == "m"


def _drawn(loads: Sequence[Load]) -> list[Load]:
    return [load for load in loads if not isinstance(load, Settlement)]


def _described(sheet: Sheet, force: Redundant) -> str:
    if isinstance(force, SectionForce):
        if force.member.is_bar:
            return f"force in bar {force.member.name}, positive in tension"
        return f"{_NAMES[force.action]} {place_on(sheet, force.member, force.at)}"
    (x, y, turning), name = force.direction, force.node.name
    noun = f"{'spring ' * bool(force.stiffness)}reaction at {name}"
    if turning:
        return f"moment {noun}, positive anticlockwise"
    if x and y:
        return f"{noun}, square to its surface"
    return f"horizontal {noun}, positive to the right" if x else f"vertical {noun}, positive upward"
