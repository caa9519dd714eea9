"""Worked examples. Each is a problem file in this folder; a calculator opens on its first."""

import json
from pathlib import Path

from loadpath.problem.errors import Json

# The note says where an example comes from, and why any number printed there differs.
NOTES = {
    "bus-stop": (
        "From a CE-215 assignment, UET Peshawar. Its solution gives the overhang a stiffness at B, "
        "which it does not have, and so prints 18.62 kip·ft at B where 19.15 is right."
    ),
    "space-frame-count": "",
    "two-span-beam": "",
    "hinged-beam": "",
    "portal-frame": "",
    "two-storey-frame": "",
    "pratt-truss": "",
    "roof-truss": "",
    "three-hinged-gable": "",
    "settling-support": "",
    "tied-beam": "",
    "compound-beam": "",
    "uneven-three-hinged-frame": "",
    "truss-by-joints": "",
    "k-truss-by-sections": "",
    "bus-stop-distribution": (
        "From a CE-215 assignment, UET Peshawar. It gives the overhang a stiffness at B, which it "
        "does not have, and so gets factors of 0.060 and 0.244 and moments of 18.62 and 18.275 "
        "kip·ft. The right factors are 0.198 and 0.802, and the moments 19.15 and 18.02 kip·ft."
    ),
    "sway-distribution": "",
    "slope-deflection": "",
    "force-method": "",
    "least-work": "",
    "virtual-work-truss": "",
    "virtual-work-frame": "",
    "castigliano-beam": "",
    "double-integration": "",
    "moment-area": "",
    "conjugate-beam": "",
    "portal-method": ("From the CE 311 lecture notes, 2015."),
    "cantilever-method": ("From the CE 311 lecture notes, 2015."),
    "frame-drift": ("From D. Menon, Advanced Structural Analysis, lecture 10, IIT Madras."),
    "pinned-frame": ("From D. Menon, Advanced Structural Analysis, lecture 10, IIT Madras."),
    "unequal-bays-portal": (
        "From D. Menon, Advanced Structural Analysis, lecture 10, IIT Madras. The lecture gives "
        "the roof girder's shear in the 4 m bay as 2.4 kN, a slip for 2.5."
    ),
    "unequal-bays-cantilever": (
        "From D. Menon, Advanced Structural Analysis, lecture 10, IIT Madras."
    ),
    "factor-method": (""),
    "gravity-method": (
        "Problem 7.6 of Norris, Wilbur and Utku, as worked in the CE 311 lecture notes, 2015. The "
        "bays are inferred from the printed answers, and the storey height is assumed."
    ),
    "twenty-storeys": (""),
    "split-level-frame": "",
    "braced-girder": "From the CE 311 examination of 2011–12, question 11.",
    "tapered-tower": (
        "From the CE 311 lecture notes, 2015. They find the top diagonal's horizontal part, "
        "36 kip, then take its length as 5 ft and print 40 kip. It is 5.408 ft long, so 43.27 kip "
        "is right."
    ),
    "strutless-tower": (
        "Rebuilt from the closing check in the CE 311 lecture notes, 2015, which gives the sizes, "
        "the loads and the 280 kip reaction. Which leg each load acts on is a guess."
    ),
    "mill-bent": "",
    "trussed-portal": "",
    "three-hinged-arch": "From the CE 311 examination of 2016–17, question 8(b).",
    "uneven-arch": "",
    "two-hinged-arch": "",
    "tied-arch": "",
    "compound-beam-lines": "",
    "truss-lines": "",
    "stringer-lines": "",
    "continuous-beam-lines": "",
    "wheels-on-a-span": "",
    "pier-reaction": "",
    "truss-counter": "",
    "hl93-envelope": "",
    "cable-point-loads": ("From the CE 311 examination of 2009–10, question 12."),
    "cable-over-pulley": "",
    "hinged-stiffening-girder": (
        "From the CE 311 examination of 2022–23, question 5(b), with the hangers taken 60 m apart."
    ),
    "stiffening-truss": ("From the CE 311 examination of 2021–22, question 2(b)."),
    "two-hinged-suspension": "",
    "hospital-wind": (
        "From the CE 311 lecture notes, 2015. They print 5.333 kN/m² at 15 m, a slip for 5.330, "
        "and once give the plan as 48 × 78 m, though they work with 72 m."
    ),
    "shed-wind": "",
    "hilltop-wind": "After a CE 311 final paper, 2022-23.",
    "tower-wind": "",
    "simplified-wind": "",
    "warehouse-wind": "",
    "compared-wind": "",
    "office-seismic": (
        "From the CE 311 lecture notes, 2015. They round along the way and print V = 2392 kN, "
        "a top force of 264 kN and 202.7 kN at the roof. Nothing is rounded here."
    ),
    "warehouse-seismic": "",
    "floor-framing": (
        "From CIVE 3204 solution 2, 2014, question 2; the plan is inferred from its working. It "
        "rounds along the way, and prints 207.6 and 1131.65 kN·m, and 28.0×10⁶ mm⁴ for 28.08. It "
        "never rechecks the W250x28 that it assumes, which is too weak for B1."
    ),
    "office-floor": "",
    "floor-beam": (
        "Beam B1 of CIVE 3204 solution 2, 2014. It rounds along the way, and prints 207.6 kN·m "
        "and 659.0×10³ mm³, and 28.0×10⁶ mm⁴ for 28.08. It never rechecks the W250x28 that it "
        "assumes, which is too weak."
    ),
    "floor-girder": (
        "Girder G1 of CIVE 3204 solution 2, 2014, with the loads that it prints. It rounds the "
        "dead reaction to 151 kN, and so prints 277.85 kN and 1131.65 kN·m."
    ),
    "factored-moment": (
        "From CIVE 3204 solution 2, 2014, question 1(c). For the least moment it keeps the live "
        "load in case 2, and prints 45 kN·m. That load relieves, so it is left out here."
    ),
    "factored-shear": "From CIVE 3204 solution 2, 2014, question 1(b).",
    "factored-shear-right": "From CIVE 3204 solution 2, 2014, question 1(b).",
    "factored-column-shear": "From CIVE 3204 solution 2, 2014, question 1(d).",
    "factored-column-moment": "From CIVE 3204 solution 2, 2014, question 1(e).",
    "factored-column": (
        "From CIVE 3204 solution 2, 2014, question 1(f). It prints a greatest tension of 8.3 kN, a "
        "slip for 9.0. Its −31.7 kN in case 2 is a slip for −31.5, and keeps the live load, which "
        "is left out here because it relieves."
    ),
    "roof-live-governs": "From Quimby's guide to ASCE 7-10.",
    "frame-envelopes": (
        "From CIVE 3204 solution 2, 2014, question 1, with the frame rebuilt from its printed "
        "forces. B is 2 m from A. Part (a) is under “Each load case alone”, and (b) to (f) are the "
        "last three steps. It prints the column's greatest tension as 8.3 kN, a slip for 9.0."
    ),
    "floor-beam-takeoff": ("Example 1.3.1 of the theory of structures course notes."),
    "bus-stop-takeoff": (
        "From a CE-215 assignment, UET Peshawar. Its solution swaps the question's 60 lb/ft² dead "
        "and 30 lb/ft² live loads; the total is the same. Like it, this counts the beam's full "
        "depth as well as the slab over it."
    ),
    "two-way-slab": "",
    "column-live-load": (
        "From the CE 311 examination of 2023–24, question 3(b). The level 2 column carries one "
        "floor and the level 1 column two; the roof is not counted."
    ),
    "office-beam-live-load": "",
    "roof-live-load": "",
    "highway-impact": (
        "The formula is that of the theory of structures course notes; the span and load are our "
        "own."
    ),
    "flat-roof-snow": (
        "The ground snow load is the one that the theory of structures course notes give for "
        "central Illinois and Indiana. The building is our own."
    ),
    "sloped-roof-snow": "",
    "retaining-wall": "",
    "tank-wall": "",
    "dhaka-seismic-2020": (
        "A CE 311 lecture exercise. The first storey is the 1.5 m from the base to the ground "
        "floor. The lecture rounds along the way and prints V = 3057.6 kN."
    ),
    "shelter-seismic-spt": "After a CE 311 final paper. The design category picks the frame.",
    "editions-seismic": "",
    "steel-frame-seismic-asce": "",
    "rigid-girder": "",
    "rigid-lever": "",
    "sliding-joints": "",
    "roller-between": "",
    "guided-support": "",
    "semi-rigid-portal": "",
    "scissor-frame": "",
    "haunched-beam": "",
    "tapered-cantilever": "",
    "slack-diagonal": "",
    "lifting-support": "",
    "warm-top": "",
    "parabolic-load": "",
    "jacked-beam": "",
    "hinge-rotation": "",
    "sway-after-force-method": "",
    "deflection-line": "",
    "wheels-and-lane": "",
    "two-trucks": "",
    "warm-cable": "",
    "propped-in-letters": "",
    "load-at-a": "",
    "portal-in-letters": "",
    "distribution-in-letters": "",
    "truss-in-letters": "",
    "lines-in-letters": "",
    "arch-in-letters": "",
    "cable-in-letters": "",
    "tee-section": "",
    "angle-section": "",
    "channel-flow": "",
    "plated-beam": "",
    "eccentric-pier": "",
    "twisted-box": "",
    "braced-column": "",
    "eccentric-strut": "",
    "sprung-bars": "",
    "two-rigid-bars": "",
    "plastic-portal": "",
    "plastic-propped": "",
    "plastic-design": "",
    "portal-buckling": "",
    "second-order-portal": "",
    "three-moment-beam": "",
    "kani-portal": "",
    "symmetric-portal": "",
    "analogy-portal": "",
    "flexibility-beam": "",
    "virtual-displacements": "",
    "williot-truss": "",
    "fixed-arch": "",
    "substitute-floor": "",
    "space-tripod": "",
    "shear-building": "",
    "one-mass": "",
}


def load_example(name: str) -> Json:
    problem: Json = json.loads((Path(__file__).parent / f"{name}.json").read_text(encoding="utf-8"))
    return problem
