"""The working that goes with a free body. It is written only when the student asks for it."""

from collections.abc import Iterable, Iterator
from functools import partial

from loadpath.mechanics.loads import PointLoad
from loadpath.mechanics.member_forces import MemberForces
from loadpath.mechanics.response import Response
from loadpath.problem.units import FORCE, MOMENT
from loadpath.working.expression import Expr, Sum, Term
from loadpath.working.sheet import Detail, Sheet, Step
from loadpath.working.tables import Column, Table
from loadpath.working.values import worked
from loadpath.writeup.equations import write_member_equations
from loadpath.writeup.figures.free_bodies import (
    joint_free_body,
    loads_on_joint,
    member_free_body,
)
from loadpath.writeup.scales import DisplacementScale

# A signed value, and the lengths that multiply it.
_Addend = tuple[float, ...]


def offer_free_bodies(sheet: Sheet, response: Response, scale: DisplacementScale) -> None:
    """The page finds them by these names when a diagram is tapped."""
    for name in response.members:
        write = partial(_write_member, response, name, scale)
        sheet.details[f"member/{name}"] = Detail("Members", f"Member {name}", write)
    whole = len(response.members) == len(response.structure.members)
    for name, ends in response.structure.meeting.items():
        is_shared = name in response.structure.ties or name in response.structure.ties.values()
        if not is_shared and (whole or all(member.name in response.members for member, _ in ends)):
            write = partial(_write_joint, response, name)
            sheet.details[f"joint/{name}"] = Detail("Joints", f"Joint {name}", write)


def _write_member(response: Response, name: str, scale: DisplacementScale, step: Step) -> None:
    forces = response.members[name]
    start, end = (node.name for node in forces.member.ends)
    step.figure(member_free_body(step.sheet, forces))
    step.say(
        f"x runs from {start} to {end}, and y is a quarter turn anticlockwise from x. "
        "Anticlockwise moments are positive in these sums."
    )
    acting = list(_acting_on(forces))
    step.equation("ΣF‹x›", _sum((along, *length) for along, _, _, length, _ in acting), FORCE)
    step.equation("ΣF‹y›", _sum((across, *length) for _, across, _, length, _ in acting), FORCE)
    moments = [
        addend
        for _, across, couple, length, arm in acting
        for addend in ((couple,), (across, *length, arm))
    ]
    step.equation(f"ΣM‹{start}›", _sum(moments), MOMENT)
    write_member_equations(step, forces, response.elastic_curves.get(name), scale)


def _acting_on(
    forces: MemberForces,
) -> Iterator[tuple[float, float, float, tuple[float, ...], float]]:
    """Along, across, couple, the length that a load per length acts over, and where it acts."""
    member = forces.member
    yield *forces.end_force(0), (), 0.0
    for load in forces.loads:
        if isinstance(load, PointLoad):
            yield *member.to_local(load.fx, load.fy), load.m, (), load.at
            continue
        (start, end), (first, last) = load.over, load.w
        along, across = member.to_local(*load.per_length)
        length = end - start
        if first == last:
            yield along * first, across * first, 0.0, (length,), start + length / 2
        else:
            for w, share in ((first, 1 / 3), (last, 2 / 3)):
                yield along * w, across * w, 0.0, (length, 0.5), start + share * length
        yield along * load.bulge, across * load.bulge, 0.0, (length, 2 / 3), start + length / 2
    yield *forces.end_force(1), (), member.length


def _write_joint(response: Response, name: str, step: Step) -> None:
    step.figure(joint_free_body(step.sheet, response, name))
    acting = []
    for member, end in response.structure.meeting[name]:
        fx, fy, m = response.members[member.name].global_end_force(end)
        acting.append((member.name, (0.0 - fx, 0.0 - fy, 0.0 - m)))
    acting += [("Load", (load.fx, load.fy, load.m)) for load in loads_on_joint(response, name)]
    if name in response.reactions:
        acting.append(("Support", response.reactions[name]))
    parts = [Column("F‹x›", FORCE), Column("F‹y›", FORCE), Column("M", MOMENT)]
    parts = parts if any(force[2] for _, force in acting) else parts[:2]
    step.say(
        "The members are cut right beside the joint. Right, up and anticlockwise are positive."
    )
    rows: list[list[str | float]] = [[source, *force[: len(parts)]] for source, force in acting]
    step.table(Table(f"Forces on joint {name}", [Column("From"), *parts], rows))
    sums = [
        step.equation(f"Σ{symbol}", _sum((force[axis],) for _, force in acting), unit).value
        for axis, (symbol, unit, _) in enumerate(parts)
    ]
    if any(sums):
        step.say("What is left over is the error of this method's assumptions, or of stopping it.")


def _sum(addends: Iterable[_Addend]) -> Expr:
    signed = []
    for value, *lengths in addends:
        product: Expr = Term("", abs(worked(value)))
        for length in lengths:
            product = product * Term("", length)
        if product.value:
            signed.append((1 if value > 0 else -1, product))
    return Sum(signed) if signed else Term("", 0.0)
