"""Measure against the budgets in docs/performance.md, and exit 1 if one is missed."""

import os
import platform
import sys

from tests.benchmarks import editing, envelope, frames, letters, limits, slow_phone, start_up

print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
missed = False
BENCHMARKS = {
    "start_up": start_up,
    "editing": editing,
    "frames": frames,
    "letters": letters,
    "limits": limits,
    "envelope": envelope,
    "slow_phone": slow_phone,
}
for benchmark in (BENCHMARKS[name] for name in sys.argv[1:] or BENCHMARKS):
    for name, value, unit, budget in benchmark.measure():
        over = budget is not None and value > budget
        verdict = "" if budget is None else f"  budget {budget:g}: {'MISSED' if over else 'met'}"
        print(f"{name:<62}{value:>9.4g} {unit:<3}{verdict}", flush=True)
        missed |= over
sys.exit(missed)
