"""A second opinion for members as they are set: a fine mesh, with every joint as constraints."""

from itertools import count, pairwise

import numpy as np

_ELEMENTS = 16
_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(6)
_S, _W = (_POINTS + 1) / 2, _WEIGHTS / 2
_HELD = {"fixed": (0, 1, 2), "pin": (0, 1), "roller": (1,), "rotation": (2,)}


class MechanismError(Exception):
    pass


def _rigidity(member, length):
    """EI at a distance, and the distances at which it has a corner."""
    if "haunches" in member:
        (a, first), (b, last) = (member["haunches"][end] for end in ("from", "to"))
        places, depths = [0, a, length - b, length], [first, member["h"], member["h"], last]
        return lambda x: member["EI"] * (np.interp(x, places, depths) / member["h"]) ** 3, places
    ends = np.broadcast_to(1.0 if member["EI"] == "rigid" else member["EI"], 2)
    return lambda x: np.interp(x, [0, length], ends), []


def _intensity(row, length):
    low, high = row.get("over", (0, length))
    first, last = np.broadcast_to(row["w"], 2)
    values = [first, row.get("w_mid", (first + last) / 2), last]
    curve = np.polynomial.Polynomial.fit([low, (low + high) / 2, high], values, 2)
    return lambda x: np.where((low < x) & (x < high), curve(x), 0.0)


class FineMesh:
    """Every member has EI and EA. Loads on members are vertical, but for a point load's `fx`."""

    def __init__(self, problem):
        self.problem, self._numbers = problem, count()
        self._nodes = {name: self._fresh(3) for name in problem["nodes"]}
        self._blocks, self._forces, self._ties, self._turning, self._runs = [], [], [], set(), {}
        self._ends = {name: self._mesh(name, member) for name, member in problem["members"].items()}
        self._solve()

    def _fresh(self, how_many):
        return [next(self._numbers) for _ in range(how_many)]

    def _mesh(self, name, member):
        start, end = (np.array(self.problem["nodes"][member[key]], float) for key in ("from", "to"))
        length = np.linalg.norm(end - start)
        cos, sin = (end - start) / length
        rows = [row for row in self.problem["loads"] if row.get("member") == name]
        rigidity, corners = _rigidity(member, length)
        marks = [x for row in rows for x in row.get("over", [row.get("at", 0)])]
        stops = sorted({round(float(x), 9) for x in (0, length, *corners, *marks)})
        varies = np.ptp(rigidity(np.array(stops))) > 0
        places = [0.0]
        for low, high in pairwise(stops):
            places += [*np.linspace(low, high, 1 + (_ELEMENTS if varies else 1))[1:]]
        stations = [self._fresh(3) for _ in places]
        for row in (row for row in rows if "at" in row):
            x, y = row.get("fx", 0), row.get("fy", 0)
            at = stations[np.argmin(np.abs(np.array(places) - row["at"]))]
            self._forces.append((at, [x * cos + y * sin, y * cos - x * sin, row.get("m", 0)]))
        elements = [
            self._element(member, rows, rigidity, (length, cos, sin), *pair)
            for pair in zip(pairwise(places), pairwise(stations), strict=True)
        ]
        for key, station in (("from", stations[0]), ("to", stations[-1])):
            self._join(member, key, station, cos, sin)
        return elements[0], elements[-1]

    def _element(self, member, rows, rigidity, geometry, places, stations):
        (length, cos, sin), size = geometry, places[1] - places[0]
        s, x, freedoms = _S, places[0] + _S * size, stations[0] + stations[1]
        bend = np.array([12 * s - 6, size * (6 * s - 4), 6 - 12 * s, size * (6 * s - 2)]) / size**2
        shape = np.array(
            [
                1 - 3 * s**2 + 2 * s**3,
                size * s * (1 - s) ** 2,
                s**2 * (3 - 2 * s),
                size * s**2 * (s - 1),
            ]
        )
        across, along = [1, 2, 4, 5], [0, 3]
        stiffness, loads = np.zeros((6, 6)), np.zeros(6)
        stiffness[np.ix_(across, across)] = bend * rigidity(x) * _W @ bend.T * size
        stiffness[np.ix_(along, along)] = member["EA"] / size * np.array([[1, -1], [-1, 1]])
        for row in rows:
            if "w" in row:
                w = _intensity(row, length)(x) * _W * size
                loads[across] += shape @ w * cos
                loads[along] += np.array([1 - s, s]) @ w * sin
            if "temperature_difference" in row:
                curvature = -member["alpha"] * row["temperature_difference"] / member["h"]
                loads[across] += bend @ (rigidity(x) * _W) * size * curvature
        ties = []
        if member["EI"] == "rigid":
            for turn in (2, 5):
                ties.append(len(self._ties))
                self._ties.append({freedoms[turn]: size, freedoms[1]: 1, freedoms[4]: -1})
        self._blocks.append((freedoms, stiffness))
        self._forces.append((freedoms, loads))
        return freedoms, stiffness, loads, ties

    def _join(self, member, key, station, cos, sin):
        name, released = member[key], member.get("releases", {}).get(key, ())
        x, y, turn = self._nodes[name]
        if name in self.problem.get("through_pins", ()):
            slope = round(np.arctan2(sin, cos) % np.pi, 6)
            own = self._fresh(1)[0] if self._runs and slope not in self._runs else turn
            turn = self._runs.setdefault(slope, own)
        if "n" not in released:
            self._ties.append({station[0]: -1, x: cos, y: sin})
        if "v" not in released:
            self._ties.append({station[1]: -1, x: -sin, y: cos})
        if key in member.get("hinges", ()) or member.get("type") == "truss":
            return
        self._turning.add(name)
        if spring := member.get("end_springs", {}).get(key):
            self._blocks.append(([station[2], turn], spring * np.array([[1, -1], [-1, 1]])))
        else:
            self._ties.append({station[2]: -1, turn: 1})

    def _solve(self):
        size, supports = next(self._numbers), {}
        stiffness, forces = np.zeros((size, size)), np.zeros(size)
        for freedoms, block in self._blocks:
            stiffness[np.ix_(freedoms, freedoms)] += block
        for row in (row for row in self.problem["loads"] if "node" in row):
            forces[self._nodes[row["node"]]] += [row.get(key, 0) for key in ("fx", "fy", "m")]
        for freedoms, force in self._forces:
            forces[freedoms] += force
        for name, freedoms in self._nodes.items():
            held = _HELD.get(self.problem["supports"].get(name), ())
            for axis in {*held, *[2] * (name not in self._turning)}:
                supports[name, axis] = len(self._ties)
                self._ties.append({freedoms[axis]: 1})
        rows = np.zeros((len(self._ties), size))
        for row, tie in zip(rows, self._ties, strict=True):
            row[list(tie)] = list(tie.values())
        _, values, right = np.linalg.svd(rows)
        rank = np.count_nonzero(values > 1e-10)
        free = right[rank:].T
        reduced = free.T @ stiffness @ free
        if free.size and np.linalg.eigvalsh(reduced)[0] < 1e-4:
            raise MechanismError
        moved = free @ np.linalg.solve(reduced, free.T @ forces)
        pulls = np.linalg.lstsq(rows.T, stiffness @ moved - forces, rcond=1e-10)[0]
        self.is_determined = rank == len(rows)

        def end_forces(element, end):
            freedoms, block, loads, ties = element
            held = block @ moved[freedoms] - loads - pulls[ties] @ rows[ties][:, freedoms]
            return held[3 * end : 3 * end + 3] * ([1, -1, 1] if end else [-1, 1, -1])

        self.results = {
            "reactions": {
                name: {
                    key: pulls[supports[name, axis]] if (name, axis) in supports else 0.0
                    for axis, key in enumerate(("fx", "fy", "m"))
                }
                for name in self.problem["supports"]
            },
            "displacements": {
                name: dict(zip(("x", "y", "rz"), moved[freedoms], strict=True))
                for name, freedoms in self._nodes.items()
            },
            "members": {
                name: dict(
                    zip(
                        "nvm",
                        np.array([end_forces(first, 0), end_forces(last, 1)]).T.tolist(),
                        strict=True,
                    )
                )
                | {"rotation": [moved[first[0][2]], moved[last[0][5]]]}
                for name, (first, last) in self._ends.items()
            },
        }
