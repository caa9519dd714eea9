"""Vibration, against SciPy's eigenvalues and closed forms."""

import math
import random

import numpy as np
import pytest
from scipy.linalg import eigh

from loadpath import solve
from loadpath.examples import NOTES
from tests.support import assert_lines_recalculate, example, results

SPECTRUM = [[0, 0.1], [0.2, 0.3], [0.6, 0.3], [9, 0.02]]


def vibration(**keys):
    return {"format": 1, "kind": "vibration"} | keys


@pytest.mark.parametrize("rule", ["srss", "cqc"])
@pytest.mark.parametrize("count", [1, 2, 3, 5, 12, 30, 200])
def test_seeded_buildings_agree_with_a_dense_solve(count, rule):
    rng = random.Random(count)
    weights, springs = (
        np.array([rng.randint(3, 9) * size for _ in range(count)]) for size in (100.0, 5e4)
    )
    solution = solve(
        vibration(
            weights=weights.tolist(),
            stiffnesses=springs.tolist(),
            spectrum=SPECTRUM,
            combination=rule,
        )
    )
    drift = np.eye(count) - np.eye(count, k=-1)
    squares, shapes = eigh(drift.T @ np.diag(springs) @ drift, np.diag(weights / 9.80665))
    periods, shapes = 2 * np.pi / np.sqrt(squares[:30]), shapes[:, :30]
    factors = weights @ shapes / (weights @ shapes**2)
    forces = np.interp(periods, *zip(*SPECTRUM, strict=False)) * factors * shapes * weights[:, None]
    shears, r = np.cumsum(forces[::-1], 0)[::-1], periods[:, None] / periods
    rho = 0.02 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 0.01 * r * (1 + r) ** 2)
    rho = rho if rule == "cqc" else np.eye(len(periods))
    found = solution["results"]
    assert found["periods"] == pytest.approx(periods)
    assert found["modes"][0] == pytest.approx(shapes[:, 0] / shapes[-1, 0])
    assert found["storey_shears"] == pytest.approx(np.sqrt(np.sum(shears @ rho * shears, 1)))
    assert_lines_recalculate(solution)


def test_a_mass_on_a_cantilever():
    found = results(vibration(weights="400 kg", spring="cantilever", EI=90, lengths=3, damping=20))
    assert found["circular_frequencies"] == pytest.approx([5])
    assert found["damped_period"] == pytest.approx(2 * math.pi / 5 / math.sqrt(0.96))
    assert found["damping_constant"] == pytest.approx(2 * 0.2 * 0.4 * 5)


def test_a_beam_hands_on_its_stiffness():
    beam = {
        "format": 1,
        "kind": "beam",
        "spans": 4,
        "EI": 800,
        "loads": [{"type": "point", "p": 7, "at": 2}],
    }
    (handed,) = (o["problem"] for o in solve(beam)["offers"] if o["problem"]["kind"] == "vibration")
    assert handed["stiffnesses"] == pytest.approx(48 * 800 / 4**3)


@pytest.mark.parametrize("name", [name for name in NOTES if example(name)["kind"] == "seismic"])
def test_the_earthquake_page_hands_on_its_building(name):
    static = solve(example(name))
    offers = [o["problem"] for o in static["offers"] if o["problem"]["kind"] == "vibration"]
    assert len(offers) == ("forces" in static["results"])
    for handed in offers:
        found, shear = (
            results(handed | {"stiffnesses": 3 * sum(handed["weights"])}),
            static["results"]["base_shear"],
        )
        share = handed.get("least_share") or (0.9 if handed["code"] == "bnbc-1993" else 0.85)
        assert found["design_shears"][0] == pytest.approx(max(share * shear, found["base_shear"]))
