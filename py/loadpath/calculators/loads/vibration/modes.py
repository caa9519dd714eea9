"""Free vibration: of one mass, and the modes of a shear building."""

import math

from loadpath.calculators.loads.vibration.form import DAMPER
from loadpath.mechanics.shear_building import Chain
from loadpath.problem.units import FORCE, TIME
from loadpath.working.expression import PI, Root, Term, Unknown, linear
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Cell, Column, Table, matrix
from loadpath.working.values import worked

MOST_MODES = 30
_MOST_WRITTEN = 3
_MOST_DRAWN = 6


def write_one_mass(sheet: Sheet, mass: Term, spring: Term, damping: float) -> None:
    step = sheet.step("Natural frequency", gives="modes participation mass_ratios")
    circular = step.equation("ω", Root(spring / mass), "rad/s")
    period = step.equation("T", 2 * PI / circular, TIME)
    frequency = step.equation("f", 1 / period, "Hz")
    step, ratio = sheet.step("Damping"), Term("ξ", damping)
    critical = step.equation("c‹cr›", 2 * mass * circular, DAMPER)
    sheet.results |= {
        "periods": [period.value],
        "frequencies": [frequency.value],
        "circular_frequencies": [circular.value],
        "modes": [[1.0]],
        "participation": [1.0],
        "mass_ratios": [1.0],
        "damping_constant": step.equation("c", ratio * critical, DAMPER).value,
        "decrement": step.equation(
            "δ", 2 * PI * ratio / Root(1 - ratio**2), note="the logarithmic decrement"
        ).value,
        "damped_period": step.equation("T‹d›", period / Root(1 - ratio**2), TIME).value,
    }
    sheet.answer = (
        f"The period is {sheet.show(period.value, TIME, 'The period')}, and the frequency is "
        f"{sheet.show(frequency.value, 'Hz', 'The frequency')}."
    )


def write_modes(sheet: Sheet, chain: Chain, weights: list[float]) -> None:
    plain = Chain(*([*map(float, part)] for part in chain))
    count = len(weights)
    squares = [worked(plain.square(mode)) for mode in range(min(count, MOST_MODES))]
    step = sheet.step("Periods", gives="*frequencies")
    step.say(
        "Free vibration needs det(K − λM) = 0, where λ = ω². M has the masses on its diagonal."
    )
    if count <= _MOST_WRITTEN:
        _write_determinant(step, plain, squares[0])
    else:
        step.say(
            "Find each root by trial." + f" The first {MOST_MODES} are kept." * (count > MOST_MODES)
        )
    periods = [worked(math.tau / math.sqrt(square)) for square in squares]
    for n, square in enumerate(squares[:_MOST_WRITTEN], 1):
        root = step.equation(f"λ‹{n}›", Term("", square), "1/s²")
        periods[n - 1] = step.equation(f"T‹{n}›", 2 * PI / Root(root), TIME).value

    step = sheet.step("Mode shapes", gives="modes")
    step.say("Put each λ into (K − λM)φ = 0, with 1 at the roof.")
    shapes = [[*map(worked, plain.shape(float(square)))] for square in squares]
    if any(shape[-1] != 1 for shape in shapes):
        step.say("A mode that leaves the roof still has 1 where it moves most.")
    shown = shapes[:_MOST_DRAWN]
    rows: list[list[Cell]] = [[str(n), *row] for n, row in enumerate(zip(*shown, strict=True), 1)]
    columns = [Column("Floor"), *(Column(f"φ‹{n + 1}›") for n in range(len(shown)))]
    step.table(Table("Mode shapes", columns, rows[::-1]))
    step.outcome = "1 at the roof"

    step = sheet.step("Participation")
    step.say("A mode's participation factor is Γ = ΣWφ/ΣWφ², and its effective weight is ΓΣWφ.")
    factors, ratios, rows, whole = [], [], [], sum(weights)
    for n, (shape, period) in enumerate(zip(shapes, periods, strict=True), 1):
        first, second = (
            worked(
                sum(float(w) * float(part) ** power for w, part in zip(weights, shape, strict=True))
            )
            for power in (1, 2)
        )
        factors.append(worked(first / second))
        ratios.append(worked(factors[-1] * first / whole))
        rows.append([str(n), period, first, second, factors[-1], ratios[-1]])
    columns = [Column("Mode"), Column("T", TIME), Column("ΣWφ", FORCE), Column("ΣWφ²", FORCE)]
    step.table(Table("Each mode", [*columns, Column("Γ"), Column("Mass ratio")], rows))
    step.outcome = f"Mode 1 has {sheet.show(worked(100 * ratios[0]))}% of the mass"
    if count <= MOST_MODES:
        sheet.verify("Mass ratios", math.isclose(sum(ratios), 1, rel_tol=1e-6), "they add up to 1")
    sheet.results |= {
        "periods": periods,
        "frequencies": [1 / period for period in periods],
        "circular_frequencies": [math.tau / period for period in periods],
        "modes": shapes,
        "participation": factors,
        "mass_ratios": ratios,
    }


def _write_determinant(step: Step, chain: Chain, root: float) -> None:
    springs, floors = [*chain.springs, 0.0], range(len(chain.masses))
    entries = [
        [
            worked(
                springs[i] + springs[i + 1]
                if i == j
                else -springs[max(i, j)] * (abs(i - j) == 1) + 0.0
            )
            for j in floors
        ]
        for i in floors
    ]
    names = [str(floor + 1) for floor in floors]
    step.table(matrix("K", names, names, entries))
    unknown, terms = Unknown("λ", root), chain.characteristic()
    powers = [unknown**n if n > 1 else unknown if n else None for n in range(len(terms))]
    step.statement(
        "Characteristic equation", linear([*zip(map(worked, terms), powers, strict=True)][::-1])
    )
