"""From the form to the live loads, with the step that says what they are."""

import math
from itertools import pairwise
from typing import NamedTuple

from loadpath.calculators.bridges.deck import Deck
from loadpath.calculators.bridges.moving import fields
from loadpath.calculators.bridges.moving.loading import Loading, Train
from loadpath.calculators.bridges.unused import is_switched_off
from loadpath.codes import vehicles
from loadpath.codes.vehicles import VEHICLES, Vehicle
from loadpath.problem.fields import Quantity, Series
from loadpath.problem.forms import Given, Group
from loadpath.problem.units import FORCE, LENGTH, LINE_LOAD, SYSTEMS, Dimension
from loadpath.working.expression import Term
from loadpath.working.provenance import CodeValue
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Cell, Column, Table


class Pairing(NamedTuple):
    """Whether HS20-44's second point load, and HL-93's second truck, can count."""

    points: bool = False
    trucks: bool = False


NO_PAIRS = Pairing()


def live_kinds(given: Given) -> list[Group]:
    """The ways in which the live load is given."""
    train = given[fields.TRAIN]
    present = {
        fields.TRAIN: fields.LOADS in train
        or fields.SPACINGS in train
        or bool(train[fields.TRAILING].values),
        fields.LIVE: bool(given[fields.LIVE].values),
        fields.VEHICLE: fields.NAME in given[fields.VEHICLE],
    }
    kinds = [kind for kind, is_given in present.items() if is_given]
    if fields.VEHICLE in kinds[1:]:
        raise given.error(fields.VEHICLE, "Give one live load: your own, or a standard vehicle.")
    return kinds


def read_loadings(
    given: Given, step: Step, deck: Deck, bending: bool, pairing: Pairing
) -> list[Loading]:
    """The alternatives, of which the worst governs. `bending` picks the HS20 lane's point load."""
    live, train, kinds = given[fields.LIVE], given[fields.TRAIN], live_kinds(given)
    if fields.VEHICLE in kinds:
        loadings = _standard(given, step, deck, bending, pairing)
    else:
        if given[fields.OVERRIDES].values:
            message = "These values are for a standard vehicle, and were left out."
            step.sheet.warn(message, given.path(fields.OVERRIDES))
        reason = "it is for a standard vehicle. Give an impact factor instead"
        step.sheet.warn_unused(given[fields.VEHICLE], [fields.WITH_IMPACT], reason)
        loading = _own_train(train, step) if fields.TRAIN in kinds else _uniform(live, step)
        if len(kinds) > 1 and any(live.values.values()):
            step.say(
                "The wheels and the live load below act together, each where it does most harm."
            )
            lane = _uniform(live, step)
            loading = Loading(
                "train and lane load", loading.train, lane.lane, point=sum(lane.train.loads)
            )
        loadings = [loading._replace(impact=given.get(fields.IMPACT) or 0.0)]
    _warn_of_idle_factors(given, step.sheet, loadings)
    ways = {given[fields.DIRECTION], train[fields.DIRECTION]} - {"both"}
    if len(ways) > 1:
        raise given.error(fields.DIRECTION, "The train is given the other direction.")
    headings = tuple(
        deck.sense * way for name, way in (("right", 1), ("left", -1)) if ways <= {name}
    )
    share = given.get(fields.SHARE) or 1.0
    if share != 1:
        step.say(f"From here on, each live load is multiplied by {step.sheet.show(share)}.")
    if dead := given.get(fields.DEAD):
        step.say(f"The dead load, g = {step.sheet.show(dead, LINE_LOAD)}, covers the whole path.")
    # Plain numbers, since the search for the worst position is long.
    return [
        loading._replace(
            train=_scaled(loading.train, share)._replace(headings=headings),
            lane=float(loading.lane) * share,
            impact=float(loading.impact),
            point=float(loading.point) * share,
        )
        for loading in loadings
    ]


def _warn_of_idle_factors(given: Given, sheet: Sheet, loadings: list[Loading]) -> None:
    trains = [loading.train for loading in loadings]
    if not any(len(train.loads) > 1 or train.w for train in trains):
        for holder in (given, given[fields.TRAIN]):
            sheet.warn_unused(
                holder, [fields.DIRECTION], "this load is the same in either direction"
            )
    if not any(train.loads or train.w or lane for _, train, lane, *_ in loadings):
        sheet.warn_unused(given, [fields.IMPACT, fields.SHARE], "there is no live load")
    elif loadings[0].impact and not any(loading.has_impact for loading in loadings):
        reason = "the HL-93 lane load takes no impact"
        sheet.warn_unused(given, [fields.IMPACT], reason)
        sheet.warn_unused(given[fields.VEHICLE], [fields.WITH_IMPACT], reason)


def _scaled(train: Train, factor: float) -> Train:
    return train._replace(
        loads=tuple(float(p) * factor for p in train.loads), w=float(train.w) * factor
    )


def _uniform(live: Given, step: Step) -> Loading:
    w, p = live.get(fields.LIVE_W) or 0.0, live.get(fields.LIVE_P) or 0.0
    if w:
        step.say(f"The uniform load, w = {step.sheet.show(w, LINE_LOAD)}, lies where it does harm.")
    if p:
        step.say(f"The point load, P = {step.sheet.show(p, FORCE)}, stands at the worst ordinate.")
    if not (w or p):
        step.say("There is no live load.")
    return Loading("live load", Train((p,) if p else ()), w)


def _spacings(given: Given, declared: Series, wheels: int) -> tuple[float, ...]:
    if wheels > 1:
        return tuple(given.each(declared, wheels - 1, "gap between wheels"))
    if given.get(declared):
        raise given.error(declared, "A spacing needs two wheels. Add a wheel, or clear this.")
    return ()


def _own_train(given: Given, step: Step) -> Loading:
    loads, trailing = tuple(given.get(fields.LOADS) or ()), given[fields.TRAILING]
    train = Train(
        loads,
        _spacings(given, fields.SPACINGS, len(loads)),
        trailing[fields.TRAILING_W] if trailing.values else 0.0,
        trailing.get(fields.GAP) or 0.0,
        trailing.get(fields.TRAILING_LENGTH) or math.inf,
    )
    if not (loads or train.w):
        raise given.error(fields.LOADS, "Give the wheel loads, or a uniform load.")
    if loads:
        step.table(_wheel_table(train))
    if not train.w:
        step.sheet.warn_unused(trailing, [fields.GAP, fields.TRAILING_LENGTH], "no load follows")
    elif not loads:
        step.sheet.warn_unused(trailing, [fields.GAP], "there is no wheel in front of it")
    _describe_tail(train, step)
    return Loading("train", train)


def _wheel_table(train: Train) -> Table:
    columns = [
        Column("Wheel"),
        Column("Load", FORCE, "given"),
        Column("Behind wheel 1", LENGTH, "given"),
    ]
    wheels = zip(train.loads, train.offsets(-1), strict=True)
    rows: list[list[Cell]] = [[str(number), p, x] for number, (p, x) in enumerate(wheels, 1)]
    return Table("The wheels, from the front", columns, rows)


def _describe_tail(train: Train, step: Step) -> None:
    if train.w:
        show = step.sheet.show
        length = "endless" if train.length == math.inf else f"{show(train.length, LENGTH)} long"
        where = f"follows {show(train.gap, LENGTH)} behind the last wheel"
        step.say(
            f"A uniform load, w = {show(train.w, LINE_LOAD)}, "
            f"{where if train.loads else 'crosses in one piece'}. It is {length}."
        )


class _Preset:
    """A standard vehicle's values in the problem's units, each cited or overridden."""

    def __init__(self, given: Given, step: Step, vehicle: Vehicle, scale: float) -> None:
        self.own, self.step = given[fields.OVERRIDES], step
        self.vehicle, self.scale = vehicle, scale
        self.used: set[object] = set()

    def size(self, dimension: Dimension) -> float:
        published = SYSTEMS[self.vehicle.units].size(dimension)
        return published / self.step.sheet.units.size(dimension) * self.scale**dimension.force

    def value(self, declared: Quantity, published: float, reading: str = "") -> float:
        found = Term("", published * self.size(declared.dimension))
        unit = self.step.sheet.units.label(declared.dimension)
        self.used.add(declared)
        cited = CodeValue(found, self.vehicle.source, reading)
        return self.step.coefficient(declared, self.own, lambda: cited, unit).value

    def axles(self) -> Train:
        own, vehicle, foot = self.own, self.vehicle, self.size(LENGTH)
        self.used |= {fields.AXLES, fields.AXLE_SPACINGS}
        loads = tuple(own.get(fields.AXLES) or (p * self.size(FORCE) for p in vehicle.axles))
        if fields.AXLE_SPACINGS in own or len(loads) != len(vehicle.axles):
            train = Train(loads, _spacings(own, fields.AXLE_SPACINGS, len(loads)))
        else:
            spacings = tuple(spacing * foot for spacing in vehicle.spacings)
            train = Train(loads, spacings, slack=vehicle.slack * foot)
        source = None if own.get(fields.AXLES) else vehicle.source
        self.step.cite(fields.AXLES, own.path(fields.AXLES), source)
        self.step.table(_wheel_table(train))
        if train.slack:
            low, high = (
                self.step.sheet.show(train.spacings[-1] + x, LENGTH) for x in (0, train.slack)
            )
            self.step.say(f"The rear spacing is whatever does most harm, from {low} to {high}.")
        return train


def _standard(
    given: Given, step: Step, deck: Deck, bending: bool, pairing: Pairing
) -> list[Loading]:
    chosen = given[fields.VEHICLE]
    name, part = chosen[fields.NAME], chosen.get(fields.PART)
    vehicle = VEHICLES[name]
    preset, title = _Preset(given, step, vehicle, 1.0), vehicle.title
    if name == "cooper":
        number, per = chosen[fields.E_NUMBER], chosen[fields.PER]
        preset.scale = number / vehicles.COOPER_NUMBER / (2 if per == "rail" else 1)
        step.say(
            f"{title}{number:g} per {per} is E80 per track times {step.sheet.show(preset.scale)}."
        )
        train = preset.axles()._replace(
            w=preset.value(fields.UNIFORM, vehicle.w), gap=vehicle.gap * preset.size(LENGTH)
        )
        _describe_tail(train, step)
        loadings = [Loading(f"{title}{number:g} train", train)]
    elif name == "hs20":
        if part == "tandem":
            raise chosen.error(fields.PART, "HS20-44 has no tandem. Choose HL-93 for that.")
        loadings = _hs20(preset, part, bending)
        if pairing.points and loadings[-1].lane and loadings[-1].train.loads:
            loadings.append(_second_point(preset, loadings[-1]))
    else:
        loadings = _hl93(preset, part)
        if pairing.trucks and part == "all":
            loadings.append(_second_truck(preset, loadings[0]))
    impact = _impact(given, preset, deck)
    unused = [declared for declared in fields.OVERRIDES.fields if declared not in preset.used]
    step.sheet.warn_unused(preset.own, unused, "the chosen loading does not use it")
    return [loading._replace(impact=impact) for loading in loadings]


def _hs20(preset: _Preset, part: str | None, bending: bool) -> list[Loading]:
    step, loadings = preset.step, []
    if part == "all":
        step.say("One lane of HS20-44: the truck or the lane load, whichever does more harm.")
    if part != "lane":
        loadings.append(Loading("HS20-44 truck", preset.axles()))
    if part != "truck":
        w = preset.value(fields.UNIFORM, preset.vehicle.w)
        point, use = (
            (vehicles.HS20_POINT_FOR_MOMENT, "For moments, and forces in chords.")
            if bending
            else (vehicles.HS20_POINT_FOR_SHEAR, "For shears, reactions and web members.")
        )
        p = preset.value(fields.LANE_POINT, point, use)
        loadings.append(Loading("HS20-44 lane load", Train((p,) if p else ()), w))
    return loadings


def _second_point(preset: _Preset, lane: Loading) -> Loading:
    preset.used.add(fields.PAIR_POINTS)
    count = preset.step.coefficient(
        fields.PAIR_POINTS, preset.own, lambda: vehicles.HS20_POINTS_FOR_HOGGING
    )
    if count.value not in (1, 2):
        raise preset.own.error(fields.PAIR_POINTS, "Give 1 or 2.")
    name = f"{lane.name} with {'two point loads' if count.value == 2 else 'one point load'}"
    return lane._replace(name=name, pair=0.0 if count.value == 2 else None)


def _second_truck(preset: _Preset, one: Loading) -> Loading:
    step, vehicle = preset.step, preset.vehicle
    step.say(
        "For the reaction at a pier, and for hogging where a uniform load on all spans hogs, try "
        "two trucks too. Each has its shortest rear spacing."
    )
    preset.used |= {fields.PAIR_SHARE, fields.PAIR_GAP}
    share = step.coefficient(fields.PAIR_SHARE, preset.own, lambda: vehicles.LRFD_PAIR_SHARE).value
    least = vehicles.truck_gap(vehicle, preset.size(LENGTH))
    gap = step.coefficient(
        fields.PAIR_GAP, preset.own, lambda: least, step.sheet.units.label(LENGTH)
    )
    truck = _scaled(one.train, float(share))._replace(slack=0.0)
    return one._replace(
        name="HL-93 two trucks and lane load",
        train=truck,
        lane=one.lane * share,
        pair=float(gap.value),
    )


def _hl93(preset: _Preset, part: str | None) -> list[Loading]:
    step, vehicle, trains = preset.step, preset.vehicle, {}
    if part == "all":
        step.say(
            "One lane of HL-93: the truck or the tandem, together with the lane load. Every axle "
            "on the deck counts, even one that relieves. No multiple presence factor is applied."
        )
    if part in ("all", "truck"):
        trains["truck"] = preset.axles()
    if part in ("all", "tandem"):
        spacing = vehicle.tandem_spacing * preset.size(LENGTH)
        reading = f"Two axles, {step.sheet.show(spacing, LENGTH)} apart."
        axle = preset.value(fields.TANDEM_AXLE, vehicle.tandem_axle, reading)
        trains["tandem"] = Train((axle, axle), (spacing,))
    w = preset.value(fields.UNIFORM, vehicle.w) if part in ("all", "lane") else 0.0
    return [
        Loading(f"HL-93 {name}{' and lane load' * (part == 'all')}", train, w, impact_on_lane=False)
        for name, train in (trains or {"lane load": Train()}).items()
    ]


def _impact(given: Given, preset: _Preset, deck: Deck) -> float:
    chosen, step = given[fields.VEHICLE], preset.step
    if not chosen[fields.WITH_IMPACT] and fields.IMPACT not in given:
        step.say("Impact is left out.")
        return 0.0
    if given.get(fields.IMPACT) and is_switched_off(chosen, fields.WITH_IMPACT):
        message = "Impact is added, because an impact factor is given. Clear that to leave it out."
        step.sheet.warn(message, chosen.path(fields.WITH_IMPACT))

    def look_up() -> CodeValue:
        if chosen[fields.NAME].startswith("hl93"):
            return vehicles.LRFD_IMPACT
        preset.used.add(fields.IMPACT_LENGTH)
        length, note = preset.own.get(fields.IMPACT_LENGTH), "your loaded length"
        if length is None:
            held = sorted({deck.distance(s.node) for s in deck.structure.supports.values()})
            whole = deck.lengths[-1].end - deck.lengths[0].start
            spans = [b - a for a, b in pairwise(held) if b - a > 1e-6 * whole]
            length = min(spans, default=whole)
            note = f"the {'shortest ' * (len(spans) > 1)}span; you can give another loaded length"
        feet = length * step.sheet.units.size(LENGTH) / SYSTEMS["kip-ft"].size(LENGTH)
        rule = vehicles.highway_impact if chosen[fields.NAME] == "hs20" else vehicles.railway_impact
        return rule(step.equation("L", Term("", round(feet, 7)), "ft", note))

    return step.coefficient(fields.IMPACT, given, look_up).value
