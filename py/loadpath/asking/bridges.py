"""The names of the results of arches, cables and suspension bridges."""

from loadpath.problem.units import ANGLE, FORCE, LENGTH, LINE_LOAD, MOMENT
from loadpath.working.results import SHEAR, TENSION, UPWARD, Result
from loadpath.working.values import BENDING, SIZE

_INWARD = (" inward", " outward")
_SUPPORTS = [
    Result("reactions", choice="Reactions"),
    Result("reactions/left", "The vertical reaction at A", FORCE, UPWARD),
    Result("reactions/right", "The vertical reaction at B", FORCE, UPWARD),
]
_AT_SECTIONS = [
    Result("sections", choice="Values at the sections"),
    Result("sections/*/x", "The place of section {0}", LENGTH, minor=True),
    Result("sections/*/m", "The bending moment at section {0}", MOMENT, BENDING),
    Result("sections/*/v", "The shear at section {0}", FORCE, SHEAR),
    Result("sections/*/v_left", "The shear just left of section {0}", FORCE, SHEAR, minor=True),
    Result("sections/*/y", "The height at section {0}", LENGTH),
]
_HANGING = [
    Result("horizontal_tension", "The horizontal tension", FORCE, choice="Horizontal tension"),
    Result("max_tension", "The greatest tension in the cable", FORCE, choice="Greatest tension"),
    Result("length", "The length of the cable", LENGTH, choice="Length of the cable"),
    Result("backstays", choice="Forces in the backstays and their supports"),
    Result("backstays/*/tension", "The tension in the {0} backstay", FORCE),
    Result("backstays/*/anchor_uplift", "The uplift on the {0} anchor", FORCE),
    Result("backstays/*/anchor_horizontal", "The horizontal pull on the {0} anchor", FORCE),
    Result("backstays/*/mast_vertical", "The vertical force on the {0} support", FORCE),
    Result("backstays/*/mast_horizontal", "The horizontal force on the {0} support", FORCE),
    Result("backstays/*/mast_moment", "The moment at the foot of the {0} support", MOMENT),
]

BRIDGES = {
    "moving-load": [
        Result("counter", choice="Need for a counter"),
        Result("counter/needed", "A counter", signs=("needed", "not needed")),
        Result("counter/force", "The force in the counter", FORCE, TENSION),
        *(
            Result(f"envelope/{key}/{end}", f"The {word} {noun}", unit, each="at section {}")
            for key, noun, unit in (
                ("m", "moment", MOMENT),
                ("v", "shear", FORCE),
                ("n", "force", FORCE),
            )
            for end, word in (("max", "greatest"), ("min", "least"))
        ),
        Result("envelope/*/distance", "The distance x", LENGTH, each="at section {}"),
    ],
    "arch": [
        Result("thrust", "The thrust", FORCE, choice="Horizontal thrust"),
        Result(
            "elastic_centre", "The height of the elastic centre", LENGTH, choice="Elastic centre"
        ),
        Result("tie_force", "The force in the tie", FORCE, TENSION, "Force in the tie"),
        *_SUPPORTS,
        Result("reactions/left_horizontal", "The horizontal reaction at A", FORCE, _INWARD),
        Result("reactions/right_horizontal", "The horizontal reaction at B", FORCE, _INWARD),
        Result("reactions/left_moment", "The moment at A", MOMENT, BENDING),
        Result("reactions/right_moment", "The moment at B", MOMENT, BENDING),
        *_AT_SECTIONS,
        Result("sections/*/slope", "The slope of the rib at section {0}", ANGLE, minor=True),
        Result("sections/*/n", "The normal force at section {0}", FORCE, TENSION),
        Result(
            "sections/*/n_left",
            "The normal force just left of section {0}",
            FORCE,
            TENSION,
            minor=True,
        ),
        *(
            result
            for sense in ("sagging", "hogging")
            for path, words in [(f"max_{sense}", f"greatest {sense} moment")]
            for result in (
                Result(path, choice=words.capitalize()),
                Result(f"{path}/m", f"The {words}", MOMENT, SIZE, place=(f"{path}/x", "from A")),
                Result(f"{path}/x", f"The place of the {words}", LENGTH, minor=True),
            )
        ),
        Result("influence", choice="Influence lines"),
        Result("influence/thrust", "The influence ordinate of the thrust"),
        Result("influence/sections/*/m", "The influence ordinate of M at section {0}", LENGTH),
        Result("influence/sections/*/v", "The influence ordinate of V at section {0}"),
        Result("influence/sections/*/n", "The influence ordinate of N at section {0}"),
    ],
    "cable": [
        *_HANGING,
        *_SUPPORTS,
        *_AT_SECTIONS,
        Result("sections/*/sag", "The sag at section {0}", LENGTH),
        Result("sections/*/angle", "The slope at section {0}", ANGLE),
        Result("sections/*/tension", "The tension at section {0}", FORCE),
        Result("stretch", "The stretch of the cable", LENGTH, choice="Stretch"),
        Result("series_sag", "The dip by the series", LENGTH, choice="Dip by the series"),
        Result("temperature", choice="Changes with temperature"),
        Result("temperature/length_change", "The change in length", LENGTH),
        Result("temperature/series_sag_change", "The change in dip by the series", LENGTH),
        Result("temperature/sag_change", "The exact change in dip", LENGTH),
        Result("temperature/horizontal_tension", "The new horizontal tension", FORCE),
        Result("unstressed_length", "The unstressed length", LENGTH, choice="Unstressed length"),
        Result("series_length", "The length by the series", LENGTH),
        Result("points", choice="Sag at each load"),
        Result("points/*/x", "The place of point {0}, counting A as 1,", LENGTH, minor=True),
        Result(
            "points/*/sag",
            "The sag at point {0}, counting A as 1,",
            LENGTH,
            place=("points/{0}/x", "from A"),
        ),
        Result("points/*/y", "The height of point {0}, counting A as 1,", LENGTH, minor=True),
        Result("max_sag", choice="Greatest sag"),
        Result("max_sag/value", "The greatest sag", LENGTH, place=("max_sag/at", "from A")),
        Result("max_sag/at", "The place of the greatest sag", LENGTH, minor=True),
        Result("lowest", choice="Lowest point"),
        Result("lowest/x", "The distance of the lowest point from A", LENGTH),
        Result("lowest/y", "The lowest point", LENGTH, (" above A", " below A")),
        Result("segments", choice="Tension in each segment"),
        Result("segments/*/tension", "The tension in segment {0}", FORCE, each="at end {}"),
        Result("segments/*/angle", "The slope of segment {0}", ANGLE, each="at end {}", minor=True),
        Result("segments/*/length", "The length of segment {0}", LENGTH, minor=True),
    ],
    "suspension-bridge": [
        *_HANGING,
        *_SUPPORTS,
        *_AT_SECTIONS,
        Result("live_tension", "The horizontal tension from the live load", FORCE),
        Result("hanger_load", "The load on the hangers", LINE_LOAD, choice="Load on the hangers"),
        Result("hanger_force", "The force in each hanger", FORCE, choice="Force in a hanger"),
        Result("smooth_max_tension", "The greatest tension in a smooth parabola", FORCE),
        *(
            result
            for key, word in (("max", "greatest"), ("min", "least"))
            for letter, noun, unit, signs in (
                ("m", "moment", MOMENT, BENDING),
                ("v", "shear", FORCE, SHEAR),
            )
            for path, words in [(f"{letter}_{key}", f"{word} {noun} in the girder")]
            for result in (
                Result(
                    path,
                    f"The {words}",
                    unit,
                    signs,
                    words.capitalize(),
                    place=(f"{path}_at", "from A"),
                ),
                Result(f"{path}_at", f"The place of the {words}", LENGTH),
            )
        ),
        Result("bars", choice="Forces in the bars of the truss"),
        Result("bars/*", "The force in bar {0}", FORCE, TENSION),
        Result("influence", choice="Effects of the moving load"),
        Result("influence/max_tension", "The greatest tension under the moving load", FORCE),
        *(
            Result(f"influence/{path}/{key}", f"Under the moving load, the {word} {noun}", unit)
            for key, word in (("max", "greatest"), ("min", "least"))
            for path, noun, unit in (
                ("horizontal_tension", "horizontal tension", FORCE),
                ("sections/*/v", "shear at section {0}", FORCE),
                ("sections/*/m", "moment at section {0}", MOMENT),
                ("bars/*", "force in bar {0}", FORCE),
            )
        ),
    ],
}
