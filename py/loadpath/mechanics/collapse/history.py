"""The order in which hinges form, as the loads grow in proportion. A hinge may also unload."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from loadpath.mechanics import flexibility
from loadpath.mechanics.collapse.limit import Collapse, curved_pieces
from loadpath.mechanics.collapse.mechanisms import Section
from loadpath.mechanics.constraints import CONSTANT, Constraints
from loadpath.mechanics.loads import Load, NodeLoad, Stretch
from loadpath.mechanics.model import Member
from loadpath.mechanics.polynomials import net
from loadpath.mechanics.response import Response
from loadpath.mechanics.stiffness import StiffnessSolver

# A hinge under a spread load can travel, from one of these parts of the length to the next.
_PARTS = 20
_HARDENING = 1e-9
_REACHED = 1e-7


class Event(NamedTuple):
    """`formed` are the sections that yield at this factor, and `moved` is how far the probe has."""

    factor: float
    formed: list[Section]
    moved: float


class Probe(NamedTuple):
    """A point whose movement is followed, along a unit vector."""

    member: Member
    at: float
    way: tuple[float, float]

    def read(self, response: Response) -> float:
        x, y = response.elastic_curves[self.member.name].displacement(self.at)
        return net(x * self.way[0], y * self.way[1])


class _State(NamedTuple):
    moments: list[float]
    moved: float


def _moment(response: Response, section: Section) -> float:
    forces = response.members[section.member.name]
    if section.member.is_bar:
        return forces.n.at(section.member.length / 2)
    if section.end is None:
        return forces.m.at(section.at, section.before)
    return (forces.first, forces.last)[section.end][2]


def _kinked(
    solver: StiffnessSolver, kink: Section, sections: Sequence[Section], probe: Probe
) -> _State:
    """With no load, and a unit rotation or stretch put in at one section."""
    member = kink.member
    if member.is_bar:
        response = solver.solve([Stretch(member, 1.0)])
        return _State([_moment(response, each) for each in sections], probe.read(response))
    length, share = member.length, kink.at / member.length
    first, last = flexibility.end_moments(member, (share - 1, share), (0.0, 0.0))
    x, y = member.to_global(0.0, (first + last) / length)
    loads: list[Load] = [NodeLoad(member.start, -x, -y, -first), NodeLoad(member.end, x, y, -last)]
    response = solver.solve(loads)
    moments = [
        net(
            _moment(response, each),
            net(last * each.at / length, -first * (1 - each.at / length)) * (each.member is member),
        )
        for each in sections
    ]
    moved = probe.read(response)
    if probe.member is member:
        near, at = probe.at / length, probe.at
        sag = min(near, share) * (1 - max(near, share)) * length
        sag += at * (length - at) * (last * (1 + near) - first * (2 - near)) / (6 * member.ei)
        moved -= sag * member.to_local(*probe.way)[1]
    return _State(moments, moved)


def history(found: Collapse, solver: StiffnessSolver, probe: Probe) -> list[Event]:
    mechanisms = found.mechanisms
    sections = list(mechanisms.sections)
    for member, (start, end, _) in curved_pieces(mechanisms.loads, mechanisms.strengths):
        places = (start + (end - start) * part / _PARTS for part in range(1, _PARTS))
        taken = [each.at for each in sections if each.member is member]
        sections += [
            Section(member, at)
            for at in places
            if min(abs(at - x) for x in taken) > 0.01 * member.length
        ]
    strengths = [mechanisms.strengths[each.member] for each in sections]
    elastic = solver.solve(mechanisms.loads)
    loaded = _State([_moment(elastic, each) for each in sections], probe.read(elastic))
    kinked = cache(lambda j: _kinked(solver, sections[j], sections, probe))
    moments, factor, moved = [0.0] * len(sections), 0.0, 0.0
    events, yielded, turning = list[Event](), list[int](), list[int]()
    for _ in range(4 * len(sections)):
        rates = _rates({j: kinked(j) for j in yielded}, turning, loaded, moments)
        parts = [(1.0, loaded), *((rate, kinked(j)) for j, rate in rates.items())]
        growth = [0.0] * len(sections)
        for times, state in parts:
            growth = [net(a, times * b) for a, b in zip(growth, state.moments, strict=True)]
        room = {
            j: ((strengths[j] if rate > 0 else -strengths[j]) - moments[j]) / rate
            for j, rate in enumerate(growth)
            if abs(rate) * found.factor > _REACHED * strengths[j]
            and (j not in yielded or rate * moments[j] < 0)
        }
        step = min([*room.values(), found.factor - factor])
        factor += step
        moved += step * sum(times * state.moved for times, state in parts)
        moments = [moment + step * rate for moment, rate in zip(moments, growth, strict=True)]
        before, turning = yielded, list(rates)
        yielded = [
            j for j, moment in enumerate(moments) if abs(moment) > strengths[j] * (1 - _REACHED)
        ]
        events.append(Event(factor, [sections[j] for j in yielded if j not in before], moved))
        if factor > found.factor * (1 - _REACHED):
            break
    return events


def _rates(
    kinked: dict[int, _State], before: list[int], loaded: _State, moments: list[float]
) -> dict[int, float]:
    """Each hinge either turns with its moment, or unloads. The first at fault changes sides."""
    turning = {*before, *kinked} & kinked.keys()
    for _ in range(20 + 4 * len(kinked)):
        for hardening in (1.0, 1 + _HARDENING * 10):
            system = Constraints()
            for i in turning:
                row = {j: kinked[j].moments[i] * (hardening if i == j else 1) for j in turning}
                system.add(row | {CONSTANT: loaded.moments[i]})
            if not system.contradicted:
                break
        rates = {j: system.expression(j).get(CONSTANT, 0.0) for j in sorted(turning)}
        noise = _REACHED * max(map(abs, loaded.moments))
        wrong = [
            i
            for i in kinked
            if (
                rates[i] * moments[i] < 0
                if i in rates
                else (loaded.moments[i] + sum(r * kinked[j].moments[i] for j, r in rates.items()))
                * moments[i]
                > noise * abs(moments[i])
            )
        ]
        if not wrong:
            break
        turning ^= {wrong[0]}
    return rates
