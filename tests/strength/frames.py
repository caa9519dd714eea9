"""Seeded frames, and a dense model of one whose members are cut into many pieces."""

import random
from itertools import pairwise

import numpy as np


def seeded_frame(seed, method):
    """One or two bays and storeys; some have a pitched roof, and some a leaning column."""
    rng = random.Random(seed)
    xs = np.cumsum([0] + [rng.randint(4, 9) for _ in range(rng.randint(1, 2))]).tolist()
    ys = np.cumsum([0] + [rng.randint(3, 5) for _ in range(rng.randint(1, 2))]).tolist()
    nodes = {f"N{i}{j}": [x, y] for i, x in enumerate(xs) for j, y in enumerate(ys)}
    posts = [(f"N{i}{j}", f"N{i}{j + 1}") for i in range(len(xs)) for j in range(len(ys) - 1)]
    beams = [(f"N{i}{j}", f"N{i + 1}{j}") for i in range(len(xs) - 1) for j in range(1, len(ys))]
    if seed % 3 == 0:
        left, right = beams.pop()
        nodes["R"] = [(nodes[left][0] + nodes[right][0]) / 2, ys[-1] + 2]
        beams += [(left, "R"), ("R", right)]
    members = {
        a + b: {"from": a, "to": b, "EI": rng.randint(1, 4) * 1e4, "EA": 2e6}
        | ({"Mp": rng.randint(8, 20) * 10} if method == "plastic" else {})
        for a, b in posts + beams
    }
    heavy = 1 if method == "plastic" else 12
    loads = [
        {"node": top, "fx": rng.randint(0, 15), "fy": -heavy * rng.randint(5, 25)}
        for _, top in posts
    ]
    loads += [{"member": a + b, "w": -rng.randint(4, 16)} for a, b in beams if rng.random() < 0.7]
    supports = {f"N{i}0": rng.choice(["fixed", "pin"]) for i in range(len(xs))}
    parts = {"nodes": nodes, "members": members, "supports": supports, "loads": loads}
    return {"format": 1, "kind": "structure", "units": "kN-m", "method": method} | parts


class Mesh:
    """Each spread load is lumped at the cuts."""

    def __init__(self, problem, cuts):
        self.index = {name: n for n, name in enumerate(problem["nodes"])}
        self.pieces, count, lumps = [], len(self.index), []
        for name, member in problem["members"].items():
            a, b = member["from"], member["to"]
            step = np.subtract(problem["nodes"][b], problem["nodes"][a]) / cuts
            length = float(np.hypot(*step))
            c, s = step / length
            turn = np.kron(np.eye(2), [[c, s, 0], [-s, c, 0], [0, 0, 1]])
            w = sum(load["w"] for load in problem["loads"] if load.get("member") == name)
            chain = [self.index[a], *range(count, count + cuts - 1), self.index[b]]
            count += cuts - 1
            for ends in pairwise(chain):
                freedoms = [3 * end + k for end in ends for k in range(3)]
                self.pieces.append((member, length, turn, freedoms))
                lumps += [(3 * end + 1, w * length / 2) for end in ends]
        self.loads = np.zeros(3 * count)
        for load in problem["loads"]:
            if "node" in load:
                at = 3 * self.index[load["node"]]
                lumps += [(at, load["fx"]), (at + 1, load["fy"])]
        for at, size in lumps:
            self.loads[at] += size
        held = {
            3 * self.index[name] + k
            for name, kind in problem["supports"].items()
            for k in range(3 if kind == "fixed" else 2)
        }
        self.free = [k for k in range(3 * count) if k not in held]
