"""The approximate analysis of a building frame under vertical load."""

from collections.abc import Mapping

from loadpath.mechanics.response import Response
from loadpath.methods.gravity.column_steps import (
    write_axial_forces,
    write_column_moments,
    write_maxima,
)
from loadpath.methods.gravity.girder_steps import write_assumptions, write_girders
from loadpath.methods.gravity.layout import Layout, UnfitError
from loadpath.methods.gravity.patterns import Worst, find_maxima
from loadpath.methods.gravity.response import full_response
from loadpath.methods.gravity.takedown import LIVE_CASE, Takedown, check_loads
from loadpath.methods.options import INFLECTION
from loadpath.problem.units import FORCE, MOMENT, Dimension
from loadpath.working.sheet import Sheet
from loadpath.working.values import SIZE, Signs
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.comparison import write_against_exact
from loadpath.writeup.equilibrium import check_vertical_equilibrium

_WHY = (
    "The true points of inflection move with the stiffness of the columns: towards 0.21L where a "
    "girder’s end is firmly held, and towards the end where it is not. The method also ignores "
    "sway. Both are under the full load."
)


def objection(analysis: Analysis) -> str | None:
    try:
        Layout(analysis.structure, 0.0)
        check_loads(analysis.loads)
    except UnfitError as reason:
        return str(reason)
    return None


def work(analysis: Analysis) -> Response:
    sheet = analysis.sheet
    layout = Layout(analysis.structure, analysis.given[INFLECTION])
    takedown = Takedown(layout, analysis.loads)
    response, maxima = full_response(takedown), find_maxima(takedown)
    live = any(load.case == LIVE_CASE for load in analysis.loads)

    write_assumptions(sheet, layout, analysis.stability.static)
    write_girders(sheet, takedown, response)
    write_axial_forces(sheet, takedown, response)
    write_column_moments(sheet, takedown, response)
    if any(worst.size for worst in maxima.values()):
        write_maxima(sheet, takedown, maxima, live)
    check_vertical_equilibrium(sheet, response)
    write_against_exact(sheet, analysis.exact, {"Gravity": response}, "m", _WHY)
    sheet.results["maxima"] = {key: worst.size for key, worst in maxima.items()}
    sheet.answer = _answer(sheet, maxima, live)
    return response


def _answer(sheet: Sheet, maxima: Mapping[str, Worst], live: bool) -> str:
    def largest(name: str, unit: Dimension, *keys: str, signs: Signs | None = SIZE) -> str:
        return sheet.show(max(maxima[key].size for key in keys), unit, name, signs)

    sagging = largest("Girder sagging", MOMENT, "girder_sagging", signs=None)
    hogging = largest("Girder hogging", MOMENT, "girder_hogging")
    shear = largest("Girder shear", FORCE, "girder_shear")
    axial = largest("Column axial force", FORCE, "exterior_axial", "interior_axial")
    moment = largest("Column moment", MOMENT, "exterior_moment", "interior_moment")

    return (
        f"Girders carry up to {sagging} sagging, {hogging} hogging and {shear} of shear. "
        f"Columns carry up to {axial} and {moment}"
        + (", with the live load placed for the worst effect." if live else ".")
    )
