"""The names of the results of the load calculators."""

from loadpath.problem.units import AREA, FORCE, LENGTH, LINE_LOAD, MOMENT, NUMBER, PRESSURE, TIME
from loadpath.working.results import Result

_LEVEL, _STOREY = "at level {}", "in storey {}"
_TOWARD = (" toward the surface", " away from the surface")
_CASES = {
    "external": "external {}",
    "internal_pressure": "net {}, with internal pressure,",
    "internal_suction": "net {}, with internal suction,",
}


def _factor(key: str, words: str, symbol: str, offered: bool = False, unit: str = "") -> Result:
    choice = f"{words.capitalize()} {symbol}" * offered
    return Result(
        f"coefficients/{key}", f"The {words} {symbol}", unit or NUMBER, None, choice, _LEVEL
    )


def _storey_actions(prefix: str, whose: str) -> list[Result]:
    return [
        Result(f"{prefix}{key}", f"The {words}{whose}", unit, None, f"{choice}{whose}", _STOREY)
        for key, words, unit, choice in (
            ("storey_shears", "storey shear", FORCE, "Storey shears"),
            ("storey_moments", "moment at the foot of the storey", MOMENT, "Storey moments"),
            ("overturning_moment", "overturning moment", MOMENT, "Overturning moment"),
        )
    ]


_WIND = [
    Result("enclosure", "The building", choice="Enclosure class"),
    _factor("Kzt", "topographic factor", "K‹zt›", True),
    _factor("Kz", "exposure coefficient", "K‹z›", True),
    _factor("Cz", "height and exposure coefficient", "C‹z›", True),
    _factor("G", "gust-effect factor", "G", True),
    _factor("CG", "gust coefficient", "C‹G›", True),
    _factor("V", "basic wind speed", "V", unit="m/s"),
    _factor("Vb", "basic wind speed", "V‹b›", unit="km/h"),
    _factor("lambda", "adjustment factor", "λ"),
    Result("coefficients/*", "The coefficient {0}", each=_LEVEL),
    Result(
        "velocity_pressures",
        "The velocity pressure q‹z›",
        PRESSURE,
        None,
        "Velocity pressures",
        _LEVEL,
    ),
    Result("qh", "The velocity pressure at roof height", PRESSURE),
    Result("pressures", "The design pressure", PRESSURE, None, "Design pressures", _LEVEL),
    Result("surfaces", choice="Pressure on each surface"),
    Result("line_loads", choice="Line loads on one frame"),
    *(
        Result(
            f"{key}/{case}/*",
            f"The {words.format(noun + ' on the {0}')}",
            unit,
            _TOWARD,
            each=_LEVEL,
        )
        for key, noun, unit in (
            ("surfaces", "pressure", PRESSURE),
            ("line_loads", "load", LINE_LOAD),
        )
        for case, words in _CASES.items()
    ),
    Result("zones", choice="Pressure on each zone"),
    Result("zones/*", "The pressure on zone {0}", PRESSURE),
    Result("zones_2/*", "The pressure on zone {0} in load case 2", PRESSURE),
    Result("end_zone", "The width of the end zone", LENGTH),
    Result(
        "frame_forces", "The force on one frame", FORCE, None, "Storey forces on one frame", _LEVEL
    ),
    Result("building_forces", "The force on the building", FORCE, None, "Storey forces", _LEVEL),
    Result("frame_total", "The total force on one frame", FORCE),
    Result("building_total", "The total force on the building", FORCE, choice="Total force"),
    Result("base_reaction", "The reaction at the ground", FORCE),
    *_storey_actions("", ""),
    *_storey_actions("frame_", " of one frame"),
    Result("heights", "The height", LENGTH, each=_LEVEL),
    Result("slender", "The building", signs=("slender", "not slender")),
    Result("low_rise", "The shape of the building", signs=("low-rise", "not low-rise")),
    Result("flexible", "The structure", signs=("flexible", "rigid")),
    Result("minimum_total", "The code’s minimum force", FORCE),
    Result("minimum_governs", "The code’s minimum", signs=("the greater", "not the greater")),
    Result("parapet/force", "The force on the parapets", FORCE),
    Result("parapet/*", "The pressure on the {0} parapet", PRESSURE),
    Result("comparison/bnbc-1993", "The total force by BNBC 1993", FORCE),
    Result("comparison/bnbc-2020", "The total force by BNBC 2020", FORCE),
]

_SEISMIC = [
    Result("site_class", "The site class", choice="Site class"),
    Result("average_n", "The average blow count"),
    Result("zone", "The seismic zone"),
    Result("design_category", "The seismic design category", choice="Design category"),
    Result("system", "The structural system"),
    Result("permitted_systems", "A permitted system", each=""),
    Result("period", "The fundamental period", TIME, choice="Period"),
    _factor("Sa", "design spectral acceleration", "S‹a›", True),
    _factor("SDS", "design acceleration", "S‹DS›", True),
    _factor("SD1", "design acceleration", "S‹D1›", True),
    *(_factor(f"T{key}", "period", f"T‹{key}›", unit="s") for key in "BCDa"),
    Result("coefficients/*", "The coefficient {0}"),
    Result("weight", "The seismic weight", FORCE, choice="Seismic weight"),
    Result("weights", "The weight", FORCE, each=_LEVEL),
    Result("heights", "The height", LENGTH, each=_LEVEL),
    Result("shear_ratio", "The base shear over the weight"),
    Result("base_shear", "The base shear", FORCE, choice="Base shear"),
    Result("top_force", "The extra force at the roof", FORCE),
    Result("forces", "The lateral force", FORCE, None, "Force at each level", _LEVEL),
    Result("frame_forces", "The force on one frame", FORCE, each=_LEVEL),
    *_storey_actions("", ""),
    Result("category_a/forces", "The force in category A", FORCE, each=_LEVEL),
    Result("category_a/base_shear", "The base shear in category A", FORCE),
    Result("comparison/ratio", "At one design level, the 2020 base shear over that of 1993"),
]

_TAKEOFF = [
    *(
        result
        for key, noun, unit in (
            ("area", "load per area", PRESSURE),
            ("line", "line load", LINE_LOAD),
            ("point", "point load", FORCE),
        )
        for result in (
            Result(f"{key}_load", f"The total {noun}", unit, choice=f"Total {noun}"),
            Result(f"{key}_loads", choice=f"{noun.capitalize()}, by load case"),
            Result(f"{key}_loads/*", f"The {noun} of case {{0}}", unit),
        )
    ),
    Result("action", "The action of the slab", choice="One way or two"),
    Result("ratio", "The long side over the short side"),
    Result("beams", choice="Loads on the beams"),
    Result("beams/*/shape", "The slab’s load on the {0} beam"),
    Result("beams/*/peak", "The peak load on the {0} beam", LINE_LOAD),
    Result("beams/*/for_moment", "The uniform load for moment on the {0} beam", LINE_LOAD),
    Result("beams/*/for_shear", "The uniform load for shear on the {0} beam", LINE_LOAD),
    Result("beams/*/total", "The whole slab load on the {0} beam", FORCE),
]

_LIVE = [
    Result("area", "The tributary area", AREA, choice="Tributary area"),
    Result("factor", "The reduction factor", choice="Reduction factor"),
    Result("reduced", "The reduced live load", PRESSURE, choice="Reduced live load"),
    Result("force", "The load on the member", FORCE, choice="Load on the member"),
    Result("line_load", "The load along the member", LINE_LOAD),
    Result("partitions", "The partition load", PRESSURE),
    Result("Lo", "The unreduced live load", PRESSURE),
    Result("KLL", "The element factor K‹LL›"),
    Result("R1", "The area factor R‹1›"),
    Result("R2", "The slope factor R‹2›"),
    Result("I", "The impact factor", choice="Impact factor"),
    Result("levels/*/area", "The tributary area of floors 1 to {0} from the top", AREA),
    Result("levels/*/factor", "The reduction factor for floors 1 to {0} from the top"),
    Result("levels/*/reduced", "The reduced load for floors 1 to {0} from the top", PRESSURE),
    Result("levels/*/force", "The load from floors 1 to {0} from the top", FORCE),
]

_SNOW = [
    Result("pf", "The flat roof snow load", PRESSURE, choice="Flat roof snow load"),
    Result("ps", "The sloped roof snow load", PRESSURE, choice="Sloped roof snow load"),
    Result("balanced", "The balanced snow load", PRESSURE),
    Result("pm", "The minimum snow load", PRESSURE, choice="Minimum snow load"),
    Result("load", "The governing snow load", PRESSURE, choice="Governing snow load"),
    Result("governs", "The case that governs"),
    Result("line_load", "The load on the beam", LINE_LOAD, choice="Load on the beam"),
    Result("Ce", "The exposure factor C‹e›"),
    Result("Ct", "The thermal factor C‹t›"),
    Result("Is", "The importance factor I‹s›"),
    Result("Cs", "The slope factor C‹s›"),
]

_PRESSURE = [
    Result("force", "The thrust on a unit length of wall", LINE_LOAD, choice="Thrust"),
    Result("height", "The height of the thrust above the base", LENGTH, choice="Line of action"),
    Result("water_force", "The thrust of the water", LINE_LOAD),
    Result("base_pressure", "The pressure at the base", PRESSURE, choice="Pressure at the base"),
    Result("diagram", "The pressure, by depth,", PRESSURE, choice="Pressure diagram"),
]

LOADS = {
    "wind": _WIND,
    "seismic": _SEISMIC,
    "load-takeoff": _TAKEOFF,
    "live-load": _LIVE,
    "snow": _SNOW,
    "lateral-pressure": _PRESSURE,
}
