"""The zone of a town, and the site class from blow counts."""

from collections.abc import Callable, Mapping, Sequence

from loadpath.calculators.loads.building import LOCATION, chosen_town, find_town
from loadpath.calculators.loads.seismic import factors, form
from loadpath.codes.bnbc1993.towns import Town
from loadpath.problem.fields import Quantity
from loadpath.problem.forms import Given
from loadpath.problem.quantities import tidied
from loadpath.problem.units import FOOT, LENGTH
from loadpath.working.expression import Term
from loadpath.working.provenance import Source
from loadpath.working.sheet import Step
from loadpath.working.tables import Column, Table
from loadpath.working.values import worked


def work_zone(
    given: Given, step: Step, zones: Mapping[int, float], source_of: Callable[[Town], Source]
) -> int | None:
    """The zone chosen, or else the town's. With neither, that of the student's Z, if it has one."""
    town, own = find_town(given), given[factors.OVERRIDES].get(factors.Z)
    if LOCATION in given and not town and (own or form.ZONE in given):
        step.sheet.warn_unused(given, [LOCATION], "it is not in the code's list")
    if form.ZONE in given:
        zone = int(given[form.ZONE])
        if town and town.zone not in (None, zone):
            step.sheet.warn(
                f"Zone {zone} is used as chosen, though {town.name} is listed in zone {town.zone}.",
                given.path(form.ZONE),
            )
        elif town:
            step.say(f"{town.name} is taken to be in zone {zone}, as chosen.")
    elif own and not (town and town.zone):
        return _zone_of_z(given, step, zones, own)
    else:
        zone = _zone_of_town(given, step, source_of)
    if own and own != zones[zone]:
        step.say(
            f"Your Z replaces the code's {zones[zone]} in the forces. The site stays in zone "
            f"{zone} for the code's limits."
        )
    return zone


def _zone_of_town(given: Given, step: Step, source_of: Callable[[Town], Source]) -> int:
    town = chosen_town(given, "choose the seismic zone")
    if town.zone is None:
        raise given.error(
            form.ZONE,
            f"Loadpath has no reliable zone for {town.name}. "
            "Read it from the code's zoning map and choose it here.",
        )
    declared = Quantity(form.ZONE.key, form.ZONE.label, symbol=f"the zone of {town.name}")
    reading = f"{town.name} is in zone {town.zone}"
    step.cite(declared, given.path(form.ZONE), source_of(town), reading)
    return town.zone


def _zone_of_z(given: Given, step: Step, zones: Mapping[int, float], own: float) -> int | None:
    if town := find_town(given):
        step.sheet.warn(
            f"Loadpath has no reliable zone for {town.name}, so the code's limits follow your Z. "
            "Choose the zone if you know it.",
            given.path(form.ZONE),
        )
    zone = next((zone for zone, z in zones.items() if z == own), None)
    if zone:
        step.say(f"No zone is given. Your Z is that of zone {zone}, so that zone is taken.")
    return zone


def work_site_class(
    given: Given,
    step: Step,
    classes: Sequence[str],
    metres: float,
    source: Source,
    greatest: float | None = None,
) -> str:
    """`classes` are for N over 50, from 15 to 50 and under 15, averaged over the top `metres`."""
    counts = given[form.BLOW_COUNTS]
    if greatest and max(counts) > greatest:
        step.say(f"A blow count is taken as at most {greatest} (§20.4.2).")
        counts = [min(count, greatest) for count in counts]
    if len(counts) == 1 and form.LAYERS not in given:
        average = step.given("N‹avg›", Term("", counts[0]), note="as given").value
    else:
        average = _work_average(given, step, counts, metres / step.sheet.units.size(LENGTH))
    step.sheet.results["average_n"] = average
    row = 0 if tidied(average) > 50 else 1 if tidied(average) >= 15 else 2
    ranges = ("over 50", "from 15 to 50", "under 15")
    table = Table(
        "Site classes by blow count",
        [Column("Class"), Column("Average N")],
        list(zip(classes, ranges, strict=True)),
        marked=[(row, 0)],
    )
    declared = Quantity(form.SOIL.key, "Site class", symbol="the site class")
    reading = f"{classes[row]}, as the average N is {ranges[row]}"
    step.cite(declared, given.path(form.SOIL), source, reading, table)
    return classes[row]


def _work_average(given: Given, step: Step, counts: Sequence[float], depth: float) -> float:
    sheet = step.sheet
    layers = given.each(form.LAYERS, len(counts), "layer")
    # The codes and the exams treat 30 m and 100 ft as one depth.
    if 30 <= tidied(sum(layers) * sheet.units.size(LENGTH)) <= tidied(100 * FOOT):
        depth = sum(layers)
    rows: list[tuple[str, float, float, float]] = []
    reached = 0.0
    for count, layer in zip(counts, layers, strict=True):
        if reached < depth * (1 - 1e-9):
            counted = min(layer, depth - reached)
            rows.append((str(len(rows) + 1), counted, count, counted / count))
        reached += layer
    shown = sheet.show(depth, LENGTH)
    if reached < depth * (1 - 1e-9):
        sheet.warn(
            f"The layers reach only {sheet.show(reached, LENGTH)}. The code averages the top "
            f"{shown}, so the site class may differ.",
            given.path(form.LAYERS),
        )
    elif reached > depth * (1 + 1e-9):
        step.say(f"Only the top {shown} counts.")
    thickness, slowness = worked(min(reached, depth)), worked(sum(row[3] for row in rows))
    columns = [
        Column("Layer"),
        Column("d", LENGTH, "given"),
        Column("N", role="given"),
        Column("d / N", LENGTH),
    ]
    step.table(Table("Blow counts", columns, rows, ["Σ", thickness, None, slowness]))
    return step.equation("N‹avg›", Term("Σ d", thickness) / Term("Σ (d/N)", slowness)).value
