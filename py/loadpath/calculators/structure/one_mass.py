"""The hand-over of a structure's stiffness under one load to the vibration of a mass there."""

import math

from loadpath.mechanics.loads import NodeLoad, PointLoad
from loadpath.problem.quantities import tidied
from loadpath.writeup.analysis import Analysis


def offer_vibration(analysis: Analysis) -> None:
    load = analysis.loads[0] if len(analysis.loads) == 1 else None
    if not isinstance(load, NodeLoad | PointLoad) or load.m or analysis.sheet.letters:
        return
    if analysis.scale.over or analysis.scale.assumed or "slack" in analysis.sheet.results:
        return
    if isinstance(load, NodeLoad):
        x, y, _ = (analysis.exact.displacements or {})[load.node.name]
    else:
        x, y = analysis.exact.elastic_curves[load.member.name].displacement(load.at)
    if (work := load.fx * x + load.fy * y) > 0:
        problem = {
            "kind": "vibration",
            "stiffnesses": tidied(math.hypot(load.fx, load.fy) ** 2 / work),
        }
        analysis.sheet.offer("Vibration of a mass at the load", problem)
