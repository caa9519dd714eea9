"""The response to a spectrum: each mode's shears, their sum, and the static forces beside it."""

import math
from functools import partial
from itertools import accumulate, product

from loadpath.calculators.loads.seismic.spectrum import Curve, spectrum_figure
from loadpath.calculators.loads.vibration import figures, form
from loadpath.calculators.loads.vibration.spectra import write_spectrum
from loadpath.codes.dynamic import LEAST_MASS, least_share
from loadpath.mechanics.shear_building import correlation
from loadpath.problem.forms import Given
from loadpath.problem.units import FORCE
from loadpath.working.expression import Call, Root, Term, total
from loadpath.working.sheet import Sheet
from loadpath.working.tables import Cell, Column, Table, matrix
from loadpath.working.values import worked

_MOST_WRITTEN = 4


def _from_the_top(forces: list[float]) -> list[float]:
    return [*accumulate(forces[::-1])][::-1]


def write_response(given: Given, sheet: Sheet, levels: list[float]) -> None:
    found, weights = sheet.results, given[form.WEIGHTS]
    periods, step = found["periods"], sheet.step("Spectral accelerations")
    spectrum = write_spectrum(given, step)
    sizes = [worked(spectrum.at(Term("T", period)).value) for period in periods]
    for n, period in enumerate(periods[:_MOST_WRITTEN], 1):
        sizes[n - 1] = step.equation(f"S‹a{n}›", spectrum.at(Term(f"T‹{n}›", period))).value
    if (
        given[form.SOURCE] == "own"
        and not spectrum.corners[0] <= periods[-1] <= periods[0] <= spectrum.corners[-1]
    ):
        sheet.warn(
            "A period lies beyond your spectrum, so its nearest value is used.",
            given.path(form.SPECTRUM),
        )
    curve = Curve("S‹a›", lambda t: spectrum.at(Term("", max(t, 1e-6))).value, "positive")
    sheet.figures.append(
        spectrum_figure(sheet, [curve], spectrum.corners, periods[0], "The dot is the first mode.")
    )

    step = sheet.step("Storey shears" if weights[1:] else "Base shear")
    if not weights[1:]:
        shears = [step.equation("V", Term("S‹a›", sizes[0]) * Term("W", weights[0]), FORCE).value]
        sheet.warn_unused(given, [form.RULE], "there is only one mode")
    else:
        step.say(
            "In each mode, a floor's force is F = S‹a›ΓWφ. A storey's shear is the sum of "
            "those above it."
        )
        modal = [
            _from_the_top(
                [
                    float(size * factor) * float(w) * float(part)
                    for w, part in zip(weights, shape, strict=True)
                ]
            )
            for size, factor, shape in zip(
                sizes, found["participation"], found["modes"], strict=True
            )
        ]
        shears = _write_sum(given, sheet, modal)
        mass = sum(found["mass_ratios"])
        sheet.check(
            "Enough modes",
            mass >= LEAST_MASS,
            f"they hold {sheet.show(100 * mass)}% of the mass, and codes ask for 90%",
        )
    found |= {"storey_shears": shears, "base_shear": shears[0]}
    sheet.answer += f" The base shear is {sheet.show(shears[0], FORCE, 'The base shear')}."
    static = _write_scaled(given, sheet, shears) if form.STATIC in given else []
    if not static:
        sheet.warn_unused(given, [form.SHARE], "no static forces are given")
    if weights[1:]:
        sheet.figures.append(
            figures.shears_figure(sheet, levels, found.get("design_shears", shears), static)
        )


def _write_sum(given: Given, sheet: Sheet, modal: list[list[float]]) -> list[float]:
    step, periods, is_complete = (
        sheet.steps[-1],
        sheet.results["periods"],
        given[form.RULE] == "cqc",
    )
    modes = range(len(modal))
    ratios = [
        [
            correlation(float(periods[i]), float(periods[j]), given[form.DAMPING] / 100)
            if is_complete
            else float(i == j)
            for j in modes
        ]
        for i in modes
    ]
    pairs = [(i, j, ratios[i][j]) for i, j in product(modes, modes) if ratios[i][j]]
    storeys = list(zip(*modal, strict=True))
    shears = [worked(math.sqrt(max(sum(r * v[i] * v[j] for i, j, r in pairs), 0))) for v in storeys]
    shown = [str(mode + 1) for mode in modes[:_MOST_WRITTEN]]
    if is_complete:
        step.say(
            "By CQC, V = √(ΣΣρ‹ij›V‹i›V‹j›). With r as the ratio of two periods, ρ = 8ξ²(1 + "
            "r)r√r/((1 − r²)² + 4ξ²r(1 + r)²)."
        )
        step.table(
            matrix(
                "ρ",
                shown,
                shown,
                [[*map(worked, row[: len(shown)])] for row in ratios[: len(shown)]],
            )
        )
    else:
        step.say("By SRSS, a storey's shear is the square root of the sum of the squares.")
        if given[form.SOURCE] != "bnbc-2020":
            sheet.warn_unused(given, [form.DAMPING], "SRSS takes this spectrum as it is")
    if modes[_MOST_WRITTEN:]:
        step.say(f"The table shows {len(shown)} modes, and V counts all {len(modal)}.")
    rows: list[list[Cell]] = [
        [str(n), *map(worked, own[: len(shown)]), shear]
        for n, (own, shear) in enumerate(zip(storeys, shears, strict=True), 1)
    ]
    columns = [Column("Storey"), *(Column(f"V‹{n}›", FORCE) for n in shown), Column("V", FORCE)]
    step.table(Table("Shears in each mode", columns, rows[::-1]))
    base = Term("", shears[0])
    squares = Root(total(Term(f"V‹{n}›", worked(v)) ** 2 for n, v in enumerate(storeys[0], 1)))
    shears[0] = step.equation(
        "V", base if is_complete or modes[_MOST_WRITTEN:] else squares, FORCE, "at the base"
    ).value
    return shears


def _write_scaled(given: Given, sheet: Sheet, shears: list[float]) -> list[float]:
    """Returns the static shears."""
    static = [*map(worked, _from_the_top(given.each(form.STATIC, len(shears), "floor")))]
    step, code = sheet.step("Beside the static method"), given[form.SOURCE]
    step.always, scaled = True, shears
    if shears[0] and (code != "own" or form.SHARE in given):
        share = step.coefficient(form.SHARE, given, partial(least_share, code))
        step.say("The modal base shear may not be less than this share of the static one.")
        scale = step.equation(
            "Scale", Call("max", share * Term("V‹static›", static[0]) / Term("V", shears[0]), 1)
        ).value
        scaled = [worked(scale * shear) for shear in shears]
        sheet.results |= {"scale": scale, "design_shears": scaled}
        sheet.answer += (
            f" Scaled by {sheet.show(scale, name='The scale factor')}, it is "
            f"{sheet.show(scaled[0], FORCE)}."
            if scale > 1
            else " It needs no scaling."
        )
    sheet.answer += f" The static method gives {sheet.show(static[0], FORCE)}."
    table = {"Static": static, "Modal": shears} | ({} if scaled is shears else {"Scaled": scaled})
    rows: list[list[Cell]] = [
        [str(n), *row] for n, row in enumerate(zip(*table.values(), strict=True), 1)
    ]
    step.table(
        Table(
            "Storey shears",
            [Column("Storey"), *(Column(name, FORCE) for name in table)],
            rows[::-1],
        )
    )
    return static
