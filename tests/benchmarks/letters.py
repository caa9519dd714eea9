"""Course-sized problems in letters, each against the same problem in numbers."""

import statistics
import time

import loadpath
from loadpath.examples import NOTES, load_example
from loadpath.solving import letters_in
from tests.benchmarks import Measurement
from tests.letters.test_agreement import seeded


def seconds(problem):
    times = []
    for _ in range(5):
        start = time.perf_counter()
        loadpath.solve(problem)
        times.append(time.perf_counter() - start)
    return min(times)


def measure():
    problems = [*map(load_example, NOTES), *map(seeded, range(66))]
    ratios = [
        seconds(problem) / seconds(found.in_numbers(loadpath.solve(problem)["values"]))
        for problem in problems
        if (found := letters_in(problem))
    ]
    name = f"{len(ratios)} problems in letters, over their twins in numbers"
    yield Measurement(f"{name}: median", statistics.median(ratios), "×", None)
    yield Measurement(f"{name}: worst", max(ratios), "×", 10)
