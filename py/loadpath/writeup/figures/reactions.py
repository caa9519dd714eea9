"""The loads and the reactions: in one figure, or in two where one would be crowded."""

from loadpath.mechanics.model import Structure
from loadpath.mechanics.response import Response
from loadpath.working.figure import Figure
from loadpath.working.sheet import Sheet
from loadpath.writeup.figures.curves import FULLY_LABELLED
from loadpath.writeup.figures.forces import add_loaded_structure, add_reactions
from loadpath.writeup.figures.parts import (
    add_node_names,
    add_supports,
)
from loadpath.writeup.figures.placing import blank_figure, inward

_MOST_FEET_WITH_LOADS = 3

_STUB = 0.035


def reaction_figures(sheet: Sheet, response: Response) -> list[Figure]:
    if _has_row_of_feet(response.structure):
        return _loads_apart_from_reactions(sheet, response)
    return [reactions_figure(sheet, response)]


def reactions_figure(sheet: Sheet, response: Response) -> Figure:
    structure = response.structure
    description = "The structure with its loads, and the reactions at its supports."
    key = "Each arrow points the way that its force acts."
    figure = blank_figure(structure, "reactions", "Loads and reactions", description, key)
    add_loaded_structure(figure, sheet, structure, response.loads)
    add_reactions(figure, sheet, structure, response.reactions)
    add_node_names(figure, structure)
    return figure


def _has_row_of_feet(structure: Structure) -> bool:
    """Under a wide frame, whose loads would leave a phone no room for the reactions."""
    feet = [structure.meeting[name] for name in structure.supports]
    upright = all(len(ends) == 1 and not ends[0][0].cos for ends in feet)
    return (
        upright and len(feet) > _MOST_FEET_WITH_LOADS and len(structure.members) <= FULLY_LABELLED
    )


def _loads_apart_from_reactions(sheet: Sheet, response: Response) -> list[Figure]:
    structure = response.structure
    loads = blank_figure(structure, "loads", "Loads", "The structure with its loads.")
    add_loaded_structure(loads, sheet, structure, response.loads)
    add_node_names(loads, structure)
    description, key = "The reactions at the feet.", "Each arrow points the way that it acts."
    feet = Figure("reactions", "Reactions", description, key)
    for name, support in structure.supports.items():
        ((member, end),), (x, y) = structure.meeting[name], support.node.point
        feet.line([(x, y), (x, y + _STUB * structure.size * inward(member, end)[1])])
    add_supports(feet, structure)
    add_reactions(feet, sheet, structure, response.reactions, moments_above=True)
    add_node_names(feet, structure, [support.node for support in structure.supports.values()])
    return [loads, feet]
