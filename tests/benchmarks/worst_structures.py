"""Structures at the limits of what each method takes."""

import math
from itertools import combinations, pairwise


def _points(count, length, **more):
    return [
        {"type": "point", "p": 1 + i % 7, "at": length * (i + 0.5) / count} | more
        for i in range(count)
    ]


def _beam(spans, method, **more):
    loads = [{"w": 2}, *_points(99, 5 * spans)]
    return {"kind": "beam", "spans": f"{spans}@5", "loads": loads, "method": method} | more


def _frame(storeys, bays, method="stiffness", **more):
    shape = {"bays": f"{bays}@6", "storeys": f"{storeys}@3", "loads": [{"w": 9}], "lateral": 7}
    return {"kind": "frame", "method": method} | shape | more


def _building(storeys, bays, method):
    shape = {"bays": f"{bays}@6", "storeys": f"{storeys}@3", "column_EI": 9e4, "girder_EI": 7e4}
    loads = {"dead": 9, "live": 4} if method == "gravity" else {"lateral": 7}
    return {"kind": "building-frame", "method": method} | shape | loads


def _truss(shape, panels, method, **more):
    sizes = {"panel_length": 3, "depth": 4, "lower_load": 10}
    return {"kind": "truss", "shape": shape, "panels": panels, "method": method} | sizes | more


def _chain(count, loads_each, method, supports, **more):
    names = [f"N{i}" for i in range(count + 1)]
    members = {f"M{i}": {"from": a, "to": b} for i, (a, b) in enumerate(pairwise(names))}
    places = [4 * (i + 0.5) / loads_each for i in range(loads_each)]
    return {
        "kind": "structure",
        "method": method,
        "nodes": {name: [4 * i, 0] for i, name in enumerate(names)},
        "members": members,
        "supports": {"N0": "fixed"} | dict.fromkeys(names[1:] if supports else [], "roller"),
        "loads": [{"member": name, "at": at, "fy": -1} for name in members for at in places],
    } | more


def _drawn(points, pairs, held, method="stiffness", **more):
    return {
        "kind": "structure",
        "method": method,
        "nodes": {f"N{i}": list(point) for i, point in enumerate(points)},
        "members": {f"M{i}": {"from": f"N{a}", "to": f"N{b}"} for i, (a, b) in enumerate(pairs)},
        "supports": {f"N{i}": kind for i, kind in held.items()},
        "loads": [{"node": f"N{i}", "fy": -1} for i in range(len(points))],
    } | more


def _ring(count, turn=2 * math.pi):
    return [
        (50 * math.cos(turn * i / count), 50 * math.sin(turn * i / count)) for i in range(count)
    ]


def _warren(bars, method, **more):
    count = (bars + 3) // 2
    pairs = [(i, i + step) for i in range(count) for step in (1, 2) if i + step < count]
    points = [(2 * i, 3 * (i % 2)) for i in range(count)]
    held = {0: "pin", count - 1: "roller"}
    return _drawn(points, pairs, held, method, defaults={"type": "truss"}) | more


def _gerber(count):
    problem = _chain(count, 3, "statics", False, hinges=[f"N{i}" for i in range(1, count, 2)])
    problem["supports"] |= {f"N{i}": "roller" for i in range(2, count + 1, 2)}
    return problem


def _few_redundants(method):
    problem = _chain(200, 2, method, False)
    problem["supports"] |= {f"N{i}": "roller" for i in range(26, 201, 6)}
    return problem


_CASES = [{"w": 1 + i, "case": case} for i, case in enumerate(["D", "L", "Lr", "S", "W", "E"])]
_MIDDLE = {"find": {"member": "M1", "at": 1}}

WORST = {
    "frame, 200 × 9": _frame(200, 9),
    "frame, 39 × 50": _frame(39, 50),
    "frame, 39 × 50, twelve cases": _frame(
        39, 50, loads=[{"w": 1, "bay": 1 + i, "case": f"C{i}"} for i in range(11)]
    ),
    "frame, envelopes at their limit": _frame(26, 10, loads=_CASES, combinations="asce-7-10-lrfd"),
    "frame, 4000 members, envelopes": _frame(39, 50, combinations="nbcc-2010"),
    "arch of 4000 members": _drawn(
        _ring(4000, math.pi), pairwise(range(4000)), {0: "fixed", 3999: "fixed"}
    ),
    "every node joined to every other": _drawn(_ring(89), combinations(range(89), 2), {0: "fixed"}),
    "wheel of 1999 spokes": _drawn(
        [*_ring(1999), (0, 0)],
        [pair for i in range(1999) for pair in ((i, (i + 1) % 1999), (i, 1999))],
        {0: "pin", 700: "pin"},
        defaults={"type": "truss"},
    ),
    "truss of 3999 bars": _warren(3999, "stiffness"),
    "truss of 499 bars, joints": _warren(499, "joints"),
    "truss of 499 bars, sections": _warren(
        499, "sections", find=[f"M{i}" for i in range(5, 485, 16)]
    ),
    "truss of 3999 bars, virtual work": _warren(3999, "virtual-work", find={"node": "N900"}),
    "compound beam, statics": _gerber(120),
    "200 members, force method": _few_redundants("force"),
    "200 members, least work": _few_redundants("least-work"),
    "chain of 700 redundants, virtual work": _chain(700, 2, "virtual-work", True, **_MIDDLE),
    "cantilever of 2000 members, Castigliano": _chain(2000, 1, "castigliano", False, **_MIDDLE),
    "frame, 100 loads on each of 20 floors": _frame(20, 4, loads=_points(100, 24)),
    "frame, envelopes": _frame(12, 6, loads=_CASES, combinations="asce-7-10-lrfd"),
    "frame, moment distribution": _frame(16, 2, "moment-distribution"),
    "frame, slope-deflection": _frame(16, 2, "slope-deflection"),
    "frame, force method": _frame(5, 2, "force"),
    "frame, least work": _frame(5, 2, "least-work"),
    "frame, virtual work": _frame(23, 10, "virtual-work", find={"node": "Z", "component": "x"}),
    "frame, Castigliano": _frame(23, 10, "castigliano", find={"node": "Z", "component": "x"}),
    **{
        f"building, {method}, {storeys} × {bays}": _building(storeys, bays, method)
        for method in ("portal", "factor", "gravity")
        for storeys, bays in ((200, 9), (39, 50))
    },
    "beam, 200 spans": _beam(200, "stiffness"),
    "beam, 80 spans, moment distribution": _beam(80, "moment-distribution"),
    **{
        f"beam, 30 spans, {method}": _beam(30, method, find={"member": "AB", "at": 1})
        for method in ("double-integration", "moment-area", "conjugate-beam")
    },
    "beam, 30 spans, force method": _beam(30, "force"),
    "beam, 30 spans, least work": _beam(30, "least-work"),
    "chain of 4000 members": _chain(3999, 2, "stiffness", True),
    "chain with 8000 loads": _chain(80, 100, "stiffness", True),
    "cantilever, statics": _chain(100, 4, "statics", False),
    "cantilever, virtual work": _chain(100, 20, "virtual-work", False, **_MIDDLE),
    "chain, moment distribution": _chain(80, 25, "moment-distribution", True),
    "truss, joints": _truss("k", 60, "joints"),
    "truss, 30 bars by sections": _truss(
        "k", 60, "sections", find=[f"L{i}L{i + 1}" for i in range(0, 60, 2)]
    ),
    "truss, subdivided, by sections": _truss(
        "baltimore", 60, "sections", find=[f"L{i}L{i + 1}" for i in range(0, 60, 2)]
    ),
    **{
        f"braced, {method}": {
            "kind": "braced-truss",
            "shape": "tower",
            "panels": 40,
            "method": method,
        }
        | {"panel_height": 3, "base_width": 9, "top_width": 3, "lateral_loads": 5}
        for method in ("tension-diagonals", "symmetry")
    },
}

_LATTICE = {f"N{i}": [4 * math.cos(2.1 * i), 0.7 * i, 4 * math.sin(2.1 * i)] for i in range(60)}
WORST |= {
    "200 storeys, by CQC": {"kind": "vibration", "weights": "200@900", "stiffnesses": 5e6}
    | {"spectrum": [[0, 0.2], [30, 0.01]], "combination": "cqc"},
    "space truss of 60 nodes": {
        "kind": "space-truss",
        "nodes": _LATTICE,
        "members": {
            f"B{i}-{j}": {"from": f"N{i}", "to": f"N{i - j}"}
            for i in range(3, 60)
            for j in (1, 2, 3)
        },
        "supports": dict.fromkeys(["N0", "N1", "N2"], "pin"),
        "loads": [{"node": "N59", "fx": 5}],
        "find": {"node": "N59"},
    },
    "16 joints, by Kani": _frame(4, 3, "kani"),
    "20 spans, by three moments": _beam(20, "three-moment"),
    "28 members, plastic": _frame(4, 3, "plastic"),
    "54 members, buckling": _frame(6, 4, "buckling", EI=1e6),
    "54 members, second order": _frame(6, 4, "second-order", EI=1e6),
}
