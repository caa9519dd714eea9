"""What every calculator with a deck does first: read it, draw it, and see that it is stable."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from loadpath.calculators.bridges import fields
from loadpath.calculators.bridges.deck import Deck, left_off, read_deck
from loadpath.calculators.bridges.drawing import deck_figure
from loadpath.calculators.bridges.effects import Effect
from loadpath.calculators.bridges.influence import InfluenceLine, Influences
from loadpath.mechanics.one_way import one_way_parts
from loadpath.problem.errors import Json, ProblemError
from loadpath.problem.forms import Form, Given, convert_object
from loadpath.problem.units import UnitSystem
from loadpath.working.prose import listed
from loadpath.working.sheet import Sheet
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.cautions import warn_of_geometry, warn_of_stiffness, warn_of_undetermined
from loadpath.writeup.conversion import keep_relative, prepare_stiffness
from loadpath.writeup.determinacy import work_determinacy
from loadpath.writeup.features import WORDS, features

_MOST_MEMBERS_BY_HAND = 120


class BridgeForm(Form):
    """A form with `fields.STRUCTURE`, whose stiffness ratios survive a change of units."""

    def convert(self, problem: Mapping[str, object], old: UnitSystem, new: UnitSystem) -> Json:
        key, converted = fields.STRUCTURE.key, super().convert(problem, old, new)
        if isinstance(structure := problem.get(key), Mapping):
            prepared, relative = prepare_stiffness(structure)
            inner = convert_object(fields.STRUCTURE.fields, prepared, old, new)
            converted[key] = keep_relative(prepared, inner, relative)
        return converted


@dataclass
class Bridge:
    """If it is determinate and small enough, it is worked `by_statics`, as it is by hand."""

    deck: Deck
    analysis: Analysis
    influences: Influences
    by_statics: bool

    def confirm(self, lines: Iterable[tuple[Effect, InfluenceLine]]) -> None:
        """Checks lines that statics gave against the stiffness method."""
        exact, worst = Influences(self.deck, self.analysis.solver), 0.0
        for effect, line in lines:
            curve = exact.line(effect).curve
            size = max(abs(curve.largest[1]), 1e6 * curve.noise)
            for piece in line.curve.pieces:
                for x, before in ((piece.start, False), (piece.end, True)):
                    worst = max(worst, abs(piece.at(x) - curve.at(x, before)) / size)
        detail = "The equations from equilibrium give the lines that the stiffness method does."
        self.analysis.sheet.verify(
            "Statics against stiffness", worst < 1e-5, detail if worst < 1e-5 else "They differ."
        )


def _refuse_unfit(analysis: Analysis) -> None:
    structure, found = analysis.structure, features(analysis.structure)
    if one_way_parts(structure):
        reason = (
            "With parts that act one way only, effects do not add, so there is no influence line."
        )
    elif "taper" in found and analysis.stability.static:
        reason = f"Lines are not worked for an indeterminate structure with {WORDS['taper']}."
    elif any(m.special.taper and m.properties.unit_weight for m in structure.members.values()):
        reason = f"Lines are not worked with the self-weight of {WORDS['taper']}."
    elif "pin" in found:
        reason = f"Lines are not worked with {WORDS['pin']}."
    else:
        return
    advice = "Solve it as a structure, by the stiffness method, with the load at each place."
    raise ProblemError(f"{reason} {advice}", "members", "not-applicable")


def set_up(given: Given, sheet: Sheet) -> Bridge:
    """Sets the sketch and the result `indeterminacy`. An unstable structure is refused."""
    deck = read_deck(given)
    sheet.sketch = deck_figure(sheet, deck)
    if beyond := left_off(deck):
        sheet.warn(
            f"The load does not travel over {listed(beyond)}: its path runs from "
            f"{deck.nodes[0].name} to {deck.nodes[-1].name}. If it should, add to the path.",
            given.path(fields.PATH),
        )
    analysis = Analysis(given[fields.STRUCTURE], sheet, deck.structure, [])
    try:
        sheet.results["indeterminacy"] = work_determinacy(analysis)
        _refuse_unfit(analysis)
        small = len(deck.structure.members) <= _MOST_MEMBERS_BY_HAND
        by_statics = small and not analysis.stability.static
        influences = Influences(deck, analysis.statics if by_statics else analysis.solver)
    except ProblemError as error:
        if error.field:
            error.field = f"{given.path(fields.STRUCTURE)}/{error.field}"
        raise
    warn_of_geometry(sheet, deck.structure)
    warn_of_undetermined(analysis)
    warn_of_stiffness(analysis, deflects=False)
    return Bridge(deck, analysis, influences, by_statics)
