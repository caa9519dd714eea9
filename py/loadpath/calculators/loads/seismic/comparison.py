"""The same building under BNBC 1993 and BNBC 2020, side by side."""

from collections.abc import Sequence

from loadpath.calculators.loads.building import (
    BNBC_1993,
    BNBC_2020,
    CODE,
    LOCATION,
    OCCUPANCY,
    STOREYS,
    level_name,
)
from loadpath.calculators.loads.editions import (
    OTHER_EDITION,
    SIDE_BY_SIDE,
    Work,
    back_to_back,
    is_compared,
    one_sided,
    other_name,
    overridden,
    work_other_edition,
)
from loadpath.calculators.loads.seismic import factors, form
from loadpath.codes.bnbc1993 import towns as older_towns
from loadpath.codes.bnbc1993.seismic import UNKNOWN_SOIL
from loadpath.codes.bnbc1993.systems import SYSTEMS as OLDER_SYSTEMS
from loadpath.codes.bnbc2020 import towns as newer_towns
from loadpath.codes.bnbc2020.seismic import ALLOWABLE_STRESS_FACTOR
from loadpath.codes.bnbc2020.systems import RATINGS
from loadpath.problem.common import DIGITS
from loadpath.problem.errors import Json
from loadpath.problem.fields import Choice
from loadpath.problem.forms import Given
from loadpath.problem.units import FORCE, MOMENT, NUMBER
from loadpath.working.expression import Term
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import Unit, Value

# Neither code gives a correspondence. These are the nearest by description.
_NEAREST_SOIL = {"S1": "SB", "S2": "SC", "S3": "SD", "S4": "SD"} | {
    "SA": "S1",
    "SB": "S1",
    "SC": "S2",
    "SD": "S3",
    "SE": "S3",
}
# The 1993 system for a 2020 one. The first that names a 1993 system is also its counterpart.
_OLDER_SYSTEM = {
    "steel-imrf": "steel-omrf",
    "bearing-special-wall": "bearing-concrete-wall",
    "bearing-ordinary-wall": "bearing-concrete-wall",
    "bearing-reinforced-masonry": "bearing-masonry-wall",
    "steel-ebf-pinned": "steel-ebf",
    "steel-special-cbf": "steel-cbf",
    "steel-ordinary-cbf": "steel-cbf",
    "frame-special-wall": "frame-concrete-wall",
    "frame-ordinary-wall": "frame-concrete-wall",
    "frame-reinforced-masonry": "frame-masonry-wall",
    "dual-special-cbf-smrf": "dual-steel-cbf-smrf",
    "dual-special-wall-smrf": "dual-concrete-wall-smrf",
    "dual-ordinary-wall-smrf": "dual-concrete-wall-smrf",
    "dual-special-wall-imrf": "dual-concrete-wall-concrete-imrf",
    "dual-ordinary-wall-imrf": "dual-concrete-wall-concrete-imrf",
    "dual-reinforced-masonry-imrf": "dual-masonry-wall-concrete-imrf",
}
_NEAREST_SYSTEM = (
    {older: newer for newer, older in reversed(_OLDER_SYSTEM.items())}
    | _OLDER_SYSTEM
    | {name: name for name in RATINGS if name in OLDER_SYSTEMS}
)
_CARRIED = (
    *(LOCATION, OCCUPANCY, STOREYS, DIGITS, form.REGULARITY, form.WEIGHTS, form.FLOOR_LOAD),
    *(form.PLAN, form.PARTITIONS, form.EQUIPMENT, form.BASE_WEIGHT),
)


def compare_editions(given: Given, sheet: Sheet, work: Work) -> None:
    objection = "" if "weight" in sheet.results else "Give the weights to compare the editions."
    if not is_compared(given, sheet, form.FORM, objection):
        return
    edition = other_name(given)
    if questions := _questions(given, sheet.results, edition):
        for declared, question in questions.items():
            sheet.warn(question, given[form.COMPARE_WITH].path(declared))
        return
    step = sheet.step(SIDE_BY_SIDE)
    editions = work_other_edition(
        given, sheet, form.FORM, _other_problem(given, step, edition), work
    )
    if not editions:
        return
    old, new = editions

    headings = [Column("1993"), Column("2020")]
    columns = [_summary(results) for results in editions]
    rows = [[name, *(column[name] for column in columns)] for name in columns[0]]
    step.table(Table("The two editions", [Column(""), *headings], rows))
    count = len(old["forces"])
    series = [_applied(old), _applied(new), old["storey_shears"], new["storey_shears"]]
    levels: list[list[Cell]] = [
        [level_name(i, count), *(each[i] for each in series)] for i in reversed(range(count))
    ]
    per_edition = [Column(heading.heading, FORCE) for heading in headings]
    step.table(
        Table(
            "Level by level; the 1993 roof force includes F‹t›",
            [Column("Level"), *per_edition, *per_edition],
            levels,
            groups=[("", 1), ("Force", 2), ("Storey shear", 2)],
        )
    )
    step.say(
        "The editions differ in their zone maps, spectra, periods and R, and in how much live load "
        "they count. They are also at different design levels: 1993 gives working-stress forces, "
        "and 2020 gives strength-level forces, of which 0.7 is used with allowable stresses. "
        "Like for like:"
    )
    shears = Term("V‹2020›", new["base_shear"]), Term("V‹1993›", old["base_shear"])
    ratio = step.equation("ratio", ALLOWABLE_STRESS_FACTOR * shears[0] / shears[1])
    other = new if given[CODE] == BNBC_1993 else old
    sheet.results["comparison"] = other | {"code": OTHER_EDITION[given[CODE]], "ratio": ratio.value}
    title, edges = "Storey shears, 1993 and 2020", [0, *old["heights"]]
    figure = back_to_back(sheet, title, edges, series[2:], FORCE)
    figure.heading["key"] += " 1993 is at working-stress level, and 2020 at strength level."
    sheet.figures.insert(0, figure)
    sheet.answer += (
        f" Under {edition}, V = {sheet.show(other['base_shear'], FORCE, 'V, other edition')}. At "
        "the same design level, the 2020 shear is "
        f"{sheet.show(ratio.value, name='Ratio of the shears')} times the 1993 one."
    ) + one_sided(given, _not_carried(given))


def _other_town(given: Given) -> older_towns.Town | None:
    towns = older_towns if given[CODE] == BNBC_2020 else newer_towns
    town: older_towns.Town | None = towns.find_town(given.get(LOCATION) or "")
    return town


def _questions(given: Given, results: Json, edition: str) -> dict[Choice, str]:
    """What only the student can choose for the other edition."""
    chosen, town, questions = given[form.COMPARE_WITH], _other_town(given), {}
    if form.OTHER_ZONE not in chosen and not (town and town.zone):
        questions[form.OTHER_ZONE] = (
            f"To compare, choose this site's zone under {edition}. The zone maps differ."
        )
    if form.OTHER_SYSTEM not in chosen and results.get("system") not in _NEAREST_SYSTEM:
        questions[form.OTHER_SYSTEM] = f"To compare, choose the nearest system under {edition}."
    return questions


def _not_carried(given: Given) -> list[str]:
    """The student's own values that the base shear depends on."""
    own = overridden(given[factors.OVERRIDES], factors.OVERRIDES)
    own = [symbol for symbol in own if symbol != factors.EV.symbol]
    if factors.ETA in given or given.get(form.DAMPING) not in (None, form.DAMPING.default):
        own.append("damping")
    return own + ["period"] * (given[form.PERIOD_METHOD] not in ("A", "B"))


def _other_problem(given: Given, step: Step, edition: str) -> Json:
    """The building as the other edition describes it, saying what had to be assumed."""
    chosen, results = given[form.COMPARE_WITH], step.sheet.results
    problem = given.as_typed(_CARRIED)
    if form.OTHER_ZONE not in chosen and (town := _other_town(given)):
        step.say(f"The zone maps differ: {edition} puts {town.name} in zone {town.zone}.")
    if form.OTHER_SOIL not in chosen:
        soil = results.get("site_class") or UNKNOWN_SOIL
        problem["soil"] = _NEAREST_SOIL[soil]
        step.say(
            f"The soil classes do not correspond exactly. {problem['soil']} is assumed for {soil}, "
            "as the nearest by description."
        )
    if form.OTHER_SYSTEM not in chosen:
        system = results["system"]
        problem["system"] = _NEAREST_SYSTEM[system]
        if problem["system"] != system:
            nearest = form.SYSTEM.label_of(problem["system"])
            step.say(f"{edition} does not list this system, so “{nearest}” is assumed.")
    problem |= chosen.values

    if form.FLOOR_LOAD in given:
        problem |= _live_load(given, step)
    if given[form.PERIOD_METHOD] == "B":
        problem |= given.as_typed([form.PERIOD_METHOD, form.TRIAL_FORCES, form.DEFLECTIONS])
    elif given[form.PERIOD_METHOD] != "A":
        step.say(f"The period under {edition} is from its height formula.")
    if given[factors.OVERRIDES].values:
        step.say(f"Your overrides are not carried over to {edition}.")
    if "damping" in _not_carried(given):
        step.say("BNBC 1993 has no correction for damping.")
    return problem


def _live_load(given: Given, step: Step) -> Json:
    rule = "BNBC 2020 counts part of every live load, and BNBC 1993 only that of storage floors."
    if given[CODE] == BNBC_2020:
        step.say(f"{rule} No floor is taken as storage.")
        return {}
    step.say(rule)
    if form.LIVE_IN_2020 in given:
        return {form.LIVE.key: given.each(form.LIVE_IN_2020, len(given[STOREYS]), "level")}
    step.sheet.warn(
        "BNBC 2020 counts part of the live load on every floor. Give it, or that weight is low.",
        given.path(form.LIVE_IN_2020),
    )
    return {form.LIVE.key: given[form.STORAGE]} if form.STORAGE in given else {}


def _summary(results: Json) -> dict[str, Cell]:
    def found(number: float, unit: Unit = NUMBER) -> Value:
        return Value(number, unit, "result")

    coefficients, system = results["coefficients"], results.get("system")
    return {
        "Zone": str(results["zone"] or "–"),
        "Soil": results.get("site_class") or UNKNOWN_SOIL,
        "System": form.SYSTEM.label_of(system) if system else "–",
        **{symbol: found(coefficients[symbol]) for symbol in "ZISR"},
        "T": found(results["period"], "s"),
        "W": found(results["weight"], FORCE),
        "V / W": found(results["base_shear"] / results["weight"]),
        "V": found(results["base_shear"], FORCE),
        "M‹base›": found(results["overturning_moment"], MOMENT),
    }


def _applied(results: Json) -> Sequence[float]:
    return [*results["forces"][:-1], results["forces"][-1] + results["top_force"]]
