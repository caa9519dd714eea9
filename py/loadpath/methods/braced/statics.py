"""A truss's loads at its joints, its reactions, and the response that its bar forces make."""

from collections.abc import Mapping, Sequence

from loadpath.mechanics.loads import NodeLoad
from loadpath.mechanics.model import Structure
from loadpath.mechanics.response import Response
from loadpath.methods.braced.panels import offset
from loadpath.methods.determinate.joint_loads import JointLoads, gathered
from loadpath.methods.determinate.reactions import write_reactions
from loadpath.methods.joint_equilibrium import solve_joints
from loadpath.problem.units import FORCE
from loadpath.working.expression import Expr, Term, linear, settled_sum
from loadpath.working.figure import Point
from loadpath.working.sheet import Step
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.figures.placing import inward

_LONGEST_WRITTEN_SUM = 12
_NOISE = 1e-11


def force_sum(forces: Mapping[str, Point], along: Point) -> list[tuple[float, Expr]]:
    """Signed terms, for `signed_sum`."""
    return _shortened(
        [
            (part * share, linear([(abs(share), Term("", abs(part)))]))
            for force in forces.values()
            for part, share in zip(force, along, strict=True)
            if part and abs(share) > _NOISE
        ]
    )


def moment_sum(
    structure: Structure, forces: Mapping[str, Point], about: Point
) -> list[tuple[float, Expr]]:
    """Signed terms of force × arm, anticlockwise positive."""
    terms: list[tuple[float, Expr]] = []
    for name, (fx, fy) in forces.items():
        x, y = offset(about, structure.nodes[name].point)
        terms += [
            (force * arm, Term("", abs(force)) * abs(arm))
            for force, arm in ((fx, -y), (fy, x))
            if force and abs(arm) > _NOISE * structure.size
        ]
    return _shortened(terms)


def _shortened(terms: list[tuple[float, Expr]]) -> list[tuple[float, Expr]]:
    """A long sum is given as its positive and its negative total."""
    if len(terms) <= _LONGEST_WRITTEN_SUM:
        return terms
    totals = (settled_sum([size for size, _ in terms if size * sign > 0]) for sign in (1, -1))
    return [(size, Term("", abs(size))) for size in totals]


class Statics:
    """`forces` are those on the joints: the loads, and any reactions that statics gives."""

    def __init__(self, analysis: Analysis, feet: Sequence[str]) -> None:
        self.analysis, self.structure, self.feet = analysis, analysis.structure, feet
        self._at_joints = JointLoads(self.structure, analysis.loads)
        self.loads = self._at_joints.forces
        loads = self._at_joints.loads
        found = {} if feet else write_reactions(None, self.structure, loads).reaction_triples()
        self.reactions = gathered([(name, (x, y)) for name, (x, y, _) in found.items()])
        self.forces = gathered([*self.loads.items(), *self.reactions.items()])

    def write_loads_and_reactions(self) -> None:
        sheet = self.analysis.sheet
        self._at_joints.write(sheet)
        if not self.feet:
            write_reactions(sheet.step("Reactions"), self.structure, self._at_joints.loads)

    def finish(self, step: Step | None, known: Mapping[str, float]) -> dict[str, float]:
        return solve_joints(step, self.structure, self.forces, known, self.feet)

    def write_feet(self, bars: Mapping[str, float]) -> None:
        if not self.feet:
            return
        step = self.analysis.sheet.step("Reactions")
        step.say("Each pin balances the bars that meet it. Right and up are positive.")
        for name in self.feet:
            for axis, letter in enumerate("xy"):
                step.equation(f"R‹{name}{letter}›", self._foot(name, axis, bars), FORCE)

    def response(self, bars: Mapping[str, float]) -> Response:
        structure, loads = self.structure, self.analysis.loads
        reactions = {}
        for name in structure.supports:
            x, y = self.reactions.get(name, (0.0, 0.0))
            if name in self.feet:
                x, y = (self._foot(name, axis, bars).value for axis in range(2))
            couples = (p.m for p in loads if isinstance(p, NodeLoad) and p.node.name == name)
            reactions[name] = (x, y, 0.0 - sum(couples))
        return Response(structure, loads, reactions, self._at_joints.members(bars))

    def _foot(self, name: str, axis: int, bars: Mapping[str, float]) -> Expr:
        terms: list[tuple[float, Expr | None]] = [
            (-inward(member, end)[axis], Term("", bars[member.name]))
            for member, end in self.structure.meeting[name]
            if bars[member.name]
        ]
        return linear([*terms, (-self.loads.get(name, (0.0, 0.0))[axis], None)])
