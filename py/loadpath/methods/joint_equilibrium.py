"""Bar forces joint by joint: a solvable order, and each joint's free body and equations."""

import math
from collections import deque
from collections.abc import Collection, Mapping
from typing import NamedTuple

from loadpath.mechanics.model import Structure
from loadpath.problem.exact import summed
from loadpath.problem.units import FORCE
from loadpath.working.expression import Expr, Term, Unknown, linear
from loadpath.working.figure import DOWN, LEFT, RIGHT, UP, Figure, Point
from loadpath.working.numbers import rank
from loadpath.working.prose import counted, listed
from loadpath.working.sheet import Sheet, Step
from loadpath.working.values import worked
from loadpath.writeup.figures.placing import DIAGONALS, crowding, freest, inward, opposite
from loadpath.writeup.summary import bar_note

_MOST_OPEN_JOINTS = 2
_MOST_WRITTEN_JOINTS = 40
_IN_LINE = 1e-7
_NOISE = 1e-10


class Visit(NamedTuple):
    """A joint and the bars that it gives. Any other unknown bars there are `in_line`."""

    joint: str
    bars: list[str]
    in_line: list[str]


def bar_symbol(name: str) -> str:
    return f"F‹{name}›"


def force_text(sheet: Sheet, force: float, name: str = "") -> str:
    """Such as “12 kN (T)”."""
    return sheet.show(worked(force), FORCE if force else "", name, (" (T)", " (C)"))


def joint_order(
    structure: Structure, known: Collection[str], skip: Collection[str] = ()
) -> list[Visit]:
    """As far as single joints can go: the visits may leave some bars unsolved."""
    solved, visits = set(known), []
    # Resolving across two bars in line is the last resort, as it is by hand.
    plain = deque(name for name in structure.nodes if name not in skip)
    crowded: deque[str] = deque()
    while plain or crowded:
        last_resort = not plain
        joint = (plain or crowded).popleft()
        pulls = {bar: pull for bar, pull in _pulls(structure, joint).items() if bar not in solved}
        visit = _visit(joint, pulls)
        if visit and visit.in_line and not last_resort:
            crowded.append(joint)
        elif visit:
            visits.append(visit)
            solved.update(visit.bars)
            ends = (node.name for bar in visit.bars for node in structure.members[bar].ends)
            plain.extendleft(name for name in ends if name != joint and name not in skip)
    return visits


def solve_joints(
    step: Step | None,
    structure: Structure,
    joint_loads: Mapping[str, Point],
    known: Mapping[str, float],
    skip: Collection[str] = (),
    explained: bool = False,
) -> dict[str, float]:
    """The `known` forces and all that follow from them, tension positive, in the order found.

    `joint_loads` includes the reactions; joints whose reactions are unknown go in `skip`. A bar
    that no single joint gives is left out. With no `step`, nothing is written.
    """
    forces = dict(known)
    visits = joint_order(structure, known, skip)
    if step and visits and not explained:
        step.say(
            "Take each unknown force as tension, pulling on the joint. Resolve it by its "
            "member's run or rise over its length. Right and up are positive."
        )
    for index, visit in enumerate(visits):
        pulls, load = _pulls(structure, visit.joint), joint_loads.get(visit.joint, (0.0, 0.0))
        forces |= _solve(visit, pulls, load, forces)
        if step and index < _MOST_WRITTEN_JOINTS:
            found = (f"{bar} = {force_text(step.sheet, forces[bar])}" for bar in visit.bars)
            shut = index >= (_MOST_OPEN_JOINTS if len(visits) > 4 else 4)
            part = step.fold(f"Joint {visit.joint}: {', '.join(found)}", shut)
            part.figure(joint_figure(step.sheet, structure, visit, load, forces))
            _write_equations(part, visit, pulls, load, forces)
    if step and (more := len(visits) - _MOST_WRITTEN_JOINTS) > 0:
        step.say(f"Carry on in the same way through {counted(more, 'more joint')}.")
    return forces


def _pulls(structure: Structure, joint: str) -> dict[str, Point]:
    """The direction in which each bar's tension pulls on the joint."""
    return {member.name: inward(member, end) for member, end in structure.meeting[joint]}


def _cross(a: Point, b: Point) -> float:
    return a[0] * b[1] - a[1] * b[0]


def _visit(joint: str, unknown: dict[str, Point]) -> Visit | None:
    bars = list(unknown)
    if len(bars) == 1 or (len(bars) == 2 and abs(_cross(*unknown.values())) > _IN_LINE):
        return Visit(joint, bars, [])
    if len(bars) == 3:
        for bar in bars:
            first, second = (other for other in bars if other != bar)
            line = unknown[first]
            if abs(_cross(line, unknown[second])) <= _IN_LINE < abs(_cross(line, unknown[bar])):
                return Visit(joint, [bar], [first, second])
    return None


def _solve(
    visit: Visit, pulls: dict[str, Point], load: Point, forces: Mapping[str, float]
) -> dict[str, float]:
    acting = [load] + [
        (x * forces[bar], y * forces[bar]) for bar, (x, y) in pulls.items() if bar in forces
    ]
    net = (summed([x for x, _ in acting]), summed([y for _, y in acting]))
    noise = _NOISE * max(math.hypot(*force) for force in acting)
    found = {}
    for bar in visit.bars:
        others = [pulls[other] for other in visit.bars + visit.in_line if other != bar]
        across = others[0] if others else UP if _main_axis(pulls[bar]) == 0 else RIGHT
        force = -_cross(net, across) / _cross(pulls[bar], across)
        found[bar] = worked(force if abs(force) > noise else 0.0)
    return found


def _main_axis(pull: Point) -> int:
    return int(rank(abs(pull[1])) > rank(abs(pull[0])))


def _write_equations(
    step: Step, visit: Visit, pulls: dict[str, Point], load: Point, forces: Mapping[str, float]
) -> None:
    axes = {"ΣF‹x›": RIGHT, "ΣF‹y›": UP}
    if visit.in_line:
        step.say(f"{listed(visit.in_line)} are in line, so resolve square to them.")
        x, y = pulls[visit.in_line[0]]
        axes = {"ΣF‹y›": UP} if not y else {"ΣF‹x›": RIGHT} if not x else {"ΣF‹⊥›": (-y, x)}
    shares = {
        label: {
            bar: share
            for bar, (x, y) in pulls.items()
            if bar not in visit.in_line and abs(share := x * a + y * b) > 1e-12
        }
        for label, (a, b) in axes.items()
    }
    waiting = list(visit.bars)
    # The equation with one unknown comes first. Of two such, the better conditioned.
    for label in sorted(axes, key=lambda label: _difficulty(shares[label], visit.bars)):
        row, (a, b) = shares[label], axes[label]
        unknown = [bar for bar in waiting if bar in row]
        terms: list[tuple[float, Expr | None]] = [
            (row[bar], Unknown(bar_symbol(bar), forces[bar])) for bar in unknown
        ]
        terms += [
            (share, Term("", forces[bar]))
            for bar, share in row.items()
            if bar not in unknown and forces[bar]
        ]
        terms += [(part, None) for part in (load[0] * a, load[1] * b) if part]
        if not unknown:
            continue
        step.statement(label, linear(terms), 0)
        if len(unknown) == 1:
            write_bar_force(step, unknown[0], forces[unknown[0]])
            waiting.remove(unknown[0])
    if waiting:
        step.say("Solve the two together:")
    for bar in waiting:
        write_bar_force(step, bar, forces[bar])


def _difficulty(shares: dict[str, float], bars: list[str]) -> tuple[int, float]:
    sizes = [abs(shares[bar]) for bar in bars if bar in shares]
    return len(sizes), -rank(max(sizes, default=0))


def write_bar_force(step: Step, bar: str, force: float) -> None:
    step.equation(bar_symbol(bar), Term("", force), FORCE, bar_note(step.sheet, force))


def joint_figure(
    sheet: Sheet, structure: Structure, visit: Visit, load: Point, forces: Mapping[str, float]
) -> Figure:
    joint, pulls = visit.joint, _pulls(structure, visit.joint)
    figure = Figure(
        "joint",
        f"Joint {joint}",
        f"Joint {joint}, cut out, with the forces of its bars and its load.",
        "Known forces point the way that they act. Unknown ones are drawn as tension.",
    )
    figure.arrange(None, 230)
    centre = (0.0, 0.0)
    for corner in DIAGONALS[1:3]:
        figure.label(corner, "")
    for bar, pull in pulls.items():
        figure.line([centre, pull], "bar")
        if bar in visit.bars or bar in visit.in_line:
            figure.arrow(pull, pull, bar_symbol(bar), 0.6, "reaction", True, 3)
        elif force := forces[bar]:
            text = f"{bar}: {sheet.show(abs(force), FORCE)}"
            sense = pull if force > 0 else opposite(pull)
            figure.arrow(pull, sense, text, 0.6, "positive", force > 0, 3)
        else:
            figure.label(pull, f"{bar}: 0", pull, "value", 2)
    figure.hinge(centre, style="joint")
    taken = list(pulls.values())
    for part, senses in zip(load, ((LEFT, RIGHT), (DOWN, UP)), strict=True):
        if part:
            sense = senses[part > 0]
            side = freest([opposite(sense), sense], taken)
            blocked = crowding(side, taken) > 0.97
            offset = (8 * abs(side[1]), -8 * abs(side[0])) if blocked else centre
            text = sheet.show(abs(part), FORCE)
            figure.arrow(centre, sense, text, 0.8, "load", side == sense, 3, offset)
            taken.append(side)
    figure.label(centre, joint, freest(DIAGONALS, taken), "name", 2)
    return figure
