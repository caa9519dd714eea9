"""The `building-frame` calculator: a frame of storeys and bays."""

from functools import partial
from typing import Any

from loadpath.calculators.buildings.frame import form
from loadpath.calculators.buildings.frame.form import FORM
from loadpath.calculators.buildings.frame.grid import (
    Frame,
    gravity_loads,
    lateral_loads,
    read_frame,
)
from loadpath.calculators.buildings.frame.lateral import work_lateral
from loadpath.mechanics.loads import LineLoad, Load, NodeLoad
from loadpath.methods import METHODS
from loadpath.problem.errors import Json
from loadpath.problem.fields import Field
from loadpath.problem.forms import Given
from loadpath.working.sheet import Sheet
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.askable import structure_results
from loadpath.writeup.determinacy import work_determinacy
from loadpath.writeup.figures import draw_response, model_figure
from loadpath.writeup.results import response_results
from loadpath.writeup.summary import answer_sentence

__all__ = ["FORM", "work"]


def work(given: Given, sheet: Sheet) -> None:
    frame, method = read_frame(given), given[form.METHOD]
    is_lateral = method not in ("gravity", "stiffness")
    takes_lateral = is_lateral or (method == "stiffness" and form.LATERAL in given)
    lateral = lateral_loads(given, frame) if takes_lateral else []
    gravity = [] if is_lateral else gravity_loads(given, frame)
    loads = [*lateral, *gravity]
    _draw_sketch(sheet, frame, loads)
    if not (is_lateral or loads):
        raise given.error(form.DEAD, "Give a load for this method to work on.")
    if is_lateral and (form.DEAD in given or form.LIVE in given):
        sheet.warn("This method takes only the lateral loads. The gravity loads are left out.")
    if method == "gravity" and form.LATERAL in given:
        sheet.warn("This method takes only the gravity loads. The lateral loads are left out.")
    if not takes_lateral:
        sideways: list[Field[Any]] = [form.LATERAL_DIRECTION, form.LOADED_END, form.FRAMES]
        sheet.warn_unused(given, sideways, "no lateral load acts in this working")
    if not is_lateral:
        sheet.warn_unused(given, [form.AREAS], "only the cantilever method needs it")
    if not (is_lateral and form.COLUMN_EI in given):
        reason = "the drift is found by a lateral-load method, from the columns' rigidity"
        sheet.warn_unused(given, [form.DRIFT_LIMIT], reason)
    sheet.offer("Open in the full editor", _as_structure(frame, loads, method))

    analysis = Analysis(given, sheet, frame.structure, loads)
    sheet.askable.append(partial(structure_results, analysis))
    sheet.results["indeterminacy"] = work_determinacy(analysis)
    if is_lateral:
        response = work_lateral(analysis, frame, lateral)
    else:
        response = METHODS[method].work(analysis)
        sheet.answer = sheet.answer or answer_sentence(sheet, response)
        draw_response(sheet, response, analysis.scale)
    sheet.results |= response_results(response)


def _draw_sketch(sheet: Sheet, frame: Frame, loads: list[Load]) -> None:
    sheet.sketch = sketch = model_figure(sheet, frame.structure, loads)
    gone = [member for member in frame.whole.values() if member.name not in frame.structure.members]
    sketch.segments([(member.start.point, member.end.point) for member in gone], "action")
    sketch.heading["toggles"] = {
        "field": form.OMIT.key,
        "members": [[name, *m.start.point, *m.end.point] for name, m in frame.whole.items()],
    }


def _as_structure(frame: Frame, loads: list[Load], method: str) -> Json:
    structure = frame.structure
    written: list[Json] = []
    for load in loads:
        if isinstance(load, NodeLoad):
            written.append({"node": load.node.name, "fx": load.fx, "case": load.case})
        elif isinstance(load, LineLoad):
            written.append({"member": load.member.name, "w": load.w[0], "case": load.case})
    return {
        "kind": "structure",
        "method": method if method in METHODS else "stiffness",
        "nodes": {name: [x, y] for name, x, y in structure.nodes.values()},
        "members": {
            name: {"from": member.start.name, "to": member.end.name}
            | ({"EI": member.ei} if member.properties.rigidity else {})
            for name, member in structure.members.items()
        },
        "supports": {name: support.kind for name, support in structure.supports.items()},
        "loads": written,
    }
