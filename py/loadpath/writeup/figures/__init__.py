"""The diagrams of a structure."""

from collections.abc import Sequence

from loadpath.mechanics.loads import Load
from loadpath.mechanics.member_forces import ACTIONS
from loadpath.mechanics.model import Structure
from loadpath.mechanics.response import Response
from loadpath.mechanics.stability import Mechanism
from loadpath.working.figure import Figure
from loadpath.working.sheet import Sheet
from loadpath.writeup.figures.actions import action_figure
from loadpath.writeup.figures.details import offer_free_bodies
from loadpath.writeup.figures.forces import add_loaded_structure
from loadpath.writeup.figures.movement import elastic_figure, mechanism_figure
from loadpath.writeup.figures.parts import add_dimensions, add_node_names
from loadpath.writeup.figures.placing import blank_figure
from loadpath.writeup.figures.reactions import reaction_figures
from loadpath.writeup.figures.stiffnesses import add_sizes, add_springs_and_notes
from loadpath.writeup.scales import DisplacementScale


def model_figure(
    sheet: Sheet, structure: Structure, loads: Sequence[Load], with_sizes: bool = True
) -> Figure:
    description = "The structure with its supports and loads."
    figure = blank_figure(structure, "sketch", "The structure", description)
    add_loaded_structure(figure, sheet, structure, loads)
    add_node_names(figure, structure)
    add_springs_and_notes(figure, sheet, structure)
    if with_sizes:
        add_sizes(figure, sheet, structure)
    add_dimensions(figure, sheet, structure.nodes.values(), loads)
    return figure


def draw_sketch(sheet: Sheet, structure: Structure, loads: Sequence[Load]) -> None:
    sheet.sketch = model_figure(sheet, structure, loads)


def draw_mechanism(sheet: Sheet, structure: Structure, mechanism: Mechanism) -> None:
    sheet.figures.append(mechanism_figure(structure, mechanism))


def draw_response(sheet: Sheet, response: Response, scale: DisplacementScale) -> None:
    structure, members = response.structure, response.members.values()
    figures = [
        *reaction_figures(sheet, response),
        *(action_figure(sheet, structure, members, action) for action in ACTIONS),
        elastic_figure(sheet, response, scale),
    ]
    drawn = {figure.heading["id"]: figure for figure in figures if figure}
    if "moment" in drawn:
        # A frame's diagrams are tall, so a phone opens fewer of them.
        is_level = len({node.y for node in structure.nodes.values()}) == 1
        for name in drawn.keys() - {"reactions", "moment", "shear" * is_level}:
            drawn[name].heading["minor"] = True
    sheet.figures += drawn.values()
    offer_free_bodies(sheet, response, scale)
