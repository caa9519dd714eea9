"""The methods of analysis of a structure. Each is imported on first use."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import partial
from importlib import import_module
from types import ModuleType
from typing import Any, Literal, NamedTuple

from loadpath.mechanics.loads import LineLoad, PointLoad
from loadpath.mechanics.one_way import one_way_parts
from loadpath.mechanics.response import Response
from loadpath.methods.find import FIND, NOT_FOUND, is_given, wanted_movement
from loadpath.methods.flexibility.form import REDUNDANTS
from loadpath.methods.known_field import KNOWN
from loadpath.methods.options import (
    CYCLES,
    HALVES,
    INFLECTION,
    LOAD_FACTOR,
    PINNED_ENDS,
    RELEASED,
    TOLERANCE,
    has_jack,
)
from loadpath.problem.errors import ExplainedError, ProblemError
from loadpath.problem.fields import Field
from loadpath.working.prose import listed
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.features import EVERY, WORDS, Feature, features
from loadpath.writeup.summary import answer_sentence


class Listed(NamedTuple):
    """A method's own row on the home page. `kinds` are where it starts, the likeliest first."""

    kinds: str
    summary: str
    keywords: str


@dataclass(frozen=True)
class Method:
    """`module` defines two functions of an `Analysis`, whose structure is stable.

    `objection` says in a sentence why the method does not fit, or gives None; it writes nothing.
    `work` writes the steps and returns the response. It may also set the sheet's answer.
    """

    module: str
    label: str
    group: str = ""
    options: Sequence[Field[Any]] = ()
    # What its `find` names, of which the page's method picker suggests one.
    finds: Literal["bars", "movement"] | None = None
    most_loads: int | None = None
    listed: Listed | None = None
    # False if it works from equilibrium alone, so that no stiffness changes its answer.
    uses_stiffness: bool = True
    takes: Collection[Feature] = EVERY
    # False if its answers to two sets of loads do not add.
    is_linear: bool = True

    def objection(self, analysis: Analysis) -> str | None:
        for feature in features(analysis.structure, analysis.loads) if self.takes != EVERY else ():
            if feature not in self.takes:
                return f"This method is not worked with {WORDS[feature]}."
        if not self.is_linear and (part := _linear_only(analysis)):
            return f"This method is not worked with {part}."
        reason: str | None = self._code.objection(analysis)
        if reason or not self.most_loads:
            return reason
        if sum(isinstance(ld, PointLoad | LineLoad) for ld in analysis.loads) > self.most_loads:
            return f"This method is worked for up to {self.most_loads} loads along members."
        return None

    def work(self, analysis: Analysis) -> Response:
        if reason := self.objection(analysis):
            raise unfit(analysis, reason)
        response: Response = self._code.work(analysis)
        if analysis.given.values.get("method") in FIND.optional:
            return _then_movement(analysis, response)
        return response

    @property
    def _code(self) -> ModuleType:
        return import_module(f"{__name__}.{self.module}")


# Some methods write every load into the equation of every segment after it, and so take fewer.
_DETERMINATE = partial(
    Method, group="Determinate", options=[KNOWN], most_loads=400, uses_stiffness=False
)
_DISPLACEMENT = partial(
    Method,
    group="Indeterminate",
    options=[PINNED_ENDS, FIND],
    most_loads=2000,
    takes=EVERY - {"release"},
)
_FLEXIBILITY = partial(Method, group="Indeterminate", options=[REDUNDANTS, FIND], most_loads=400)
_ENERGY = partial(Method, group="Deflections", options=[FIND], finds="movement", most_loads=2000)
_CURVATURE = partial(_ENERGY, most_loads=150, takes={"rigid", "parabola"})
_APPROXIMATE = partial(Method, group="Approximate", takes=())
_ULTIMATE = partial(
    Method,
    group="Collapse and buckling",
    takes={"rigid", "pin", "parabola"},
    most_loads=200,
    is_linear=False,
)
_BENDING = "beam frame structure"

METHODS = {
    "stiffness": Method("stiffness", "Stiffness method"),
    "statics": _DETERMINATE(
        "determinate.statics",
        "Statics: free bodies",
        listed=Listed(
            _BENDING,
            "Reactions of a determinate beam or frame, then N(x), V(x) and M(x).",
            "equilibrium equations compound hinge shear moment",
        ),
    ),
    "joints": _DETERMINATE(
        "determinate.joints",
        "Method of joints",
        listed=Listed(
            "truss structure", "Bar forces in a truss, joint by joint.", "zero-force members"
        ),
    ),
    "sections": _DETERMINATE(
        "determinate.sections",
        "Method of sections",
        options=[FIND, KNOWN],
        finds="bars",
        listed=Listed(
            "truss structure",
            "The forces in a few bars of a truss, from one cut.",
            "ritter members",
        ),
    ),
    "virtual-displacements": _DETERMINATE(
        "determinate.virtual_displacements",
        "Virtual displacements",
        options=[RELEASED],
        most_loads=60,
        takes=EVERY - {"release", "pin"},
        listed=Listed(
            "beam frame truss structure",
            "A reaction or an internal force, from the work done in a mechanism.",
            "virtual work rigid body principle kinematic",
        ),
    ),
    "moment-distribution": _DISPLACEMENT(
        "displacement.moment_distribution",
        "Moment distribution",
        options=[PINNED_ENDS, HALVES, TOLERANCE, CYCLES, FIND],
        listed=Listed(
            _BENDING,
            "The table, cycle by cycle, with the correction for sway.",
            "hardy cross indeterminate fixed-end carry-over symmetry antisymmetry half",
        ),
    ),
    "slope-deflection": _DISPLACEMENT(
        "displacement.slope_deflection",
        "Slope-deflection",
        options=[PINNED_ENDS, HALVES, FIND],
        listed=Listed(
            _BENDING,
            "The member, joint and shear equations, and their solution.",
            "indeterminate sway displacement",
        ),
    ),
    "kani": _DISPLACEMENT(
        "displacement.kani",
        "Kani’s method",
        takes={"pin", "parabola", "warp"},
        listed=Listed(
            _BENDING,
            "Rotation and sway contributions, cycle by cycle.",
            "rotation contribution iteration indeterminate storey",
        ),
    ),
    "three-moment": _FLEXIBILITY(
        "three_moment",
        "Three-moment equation",
        options=[FIND],
        takes={"parabola"},
        listed=Listed(
            "beam",
            "The support moments of a continuous beam, with settlement.",
            "clapeyron theorem indeterminate",
        ),
    ),
    "force": _FLEXIBILITY(
        "flexibility.force",
        "Force method",
        listed=Listed(
            _BENDING,
            "Release the redundants, and find them from compatibility.",
            "flexibility consistent deformations indeterminate truss",
        ),
    ),
    "flexibility": _FLEXIBILITY(
        "flexibility.matrix",
        "Flexibility matrix",
        listed=Listed(
            _BENDING,
            "The force method in matrices: F, its inverse and the redundants.",
            "indeterminate compatibility truss",
        ),
    ),
    "column-analogy": _FLEXIBILITY(
        "column_analogy",
        "Column analogy",
        options=[FIND],
        takes={"parabola"},
        listed=Listed(
            "frame beam structure",
            "A fixed beam or a single-bay frame, as stresses in a column.",
            "analogous elastic centre stepped indeterminate",
        ),
    ),
    "least-work": _FLEXIBILITY(
        "flexibility.least_work",
        "Least work",
        takes=EVERY - {"warp"},
        listed=Listed(
            _BENDING,
            "The redundants that make the strain energy least.",
            "castigliano second theorem indeterminate truss",
        ),
    ),
    "virtual-work": _ENERGY(
        "energy.virtual_work",
        "Virtual work (unit load)",
        listed=Listed(
            "beam frame truss structure",
            "A deflection or rotation of a beam, frame or truss.",
            "dummy energy displacement temperature misfit",
        ),
    ),
    "castigliano": _ENERGY(
        "energy.castigliano",
        "Castigliano’s theorem",
        listed=Listed(
            "beam frame truss structure",
            "A deflection or rotation, from the strain energy.",
            "dummy load displacement partial derivative",
        ),
    ),
    "double-integration": _CURVATURE(
        "curvature.double_integration",
        "Double integration",
        listed=Listed(
            "beam",
            "A beam’s slope and deflection, from its moment equation.",
            "macaulay singularity elastic curve",
        ),
    ),
    "moment-area": _CURVATURE(
        "curvature.moment_area",
        "Moment-area",
        listed=Listed(
            "beam",
            "A beam’s slope and deflection, from the M/EI diagram.",
            "mohr theorem tangential deviation",
        ),
    ),
    "conjugate-beam": _CURVATURE(
        "curvature.conjugate",
        "Conjugate beam",
        listed=Listed(
            "beam", "A beam’s slope and deflection, with M/EI as a load.", "elastic weights"
        ),
    ),
    "williot": Method(
        "williot",
        "Williot diagram",
        "Deflections",
        most_loads=60,
        takes={"rigid"},
        listed=Listed(
            "truss structure",
            "Every joint’s movement in a truss, from one drawing.",
            "mohr graphical displacement deflection",
        ),
    ),
    "plastic": _ULTIMATE(
        "plastic",
        "Plastic collapse",
        options=[LOAD_FACTOR],
        takes=EVERY - {"release", "taper"},
        most_loads=60,
        listed=Listed(
            _BENDING,
            "The mechanisms, the collapse load or the Mp needed, and the order of the hinges.",
            "limit analysis ultimate load factor yield kinematic upper lower bound theorem",
        ),
    ),
    "buckling": _ULTIMATE(
        "elastic_stability.buckling",
        "Frame buckling",
        listed=Listed(
            "frame structure",
            "The critical load factor, the buckled shape and each effective length.",
            "elastic stability functions sway leaning column eigenvalue euler",
        ),
    ),
    "second-order": _ULTIMATE(
        "elastic_stability.second_order",
        "Second-order analysis",
        listed=Listed(
            "frame structure",
            "Forces with P-Δ and P-δ, beside the first-order answer.",
            "p-delta beam-column amplification magnification geometric nonlinear",
        ),
    ),
    "gravity": _APPROXIMATE("gravity", "Gravity method, for vertical load", options=[INFLECTION]),
    "tension-diagonals": _APPROXIMATE("braced.tension", "Tension diagonals only"),
    "shared-diagonals": _APPROXIMATE("braced.shared", "Diagonals share the shear"),
    "symmetry": _APPROXIMATE("braced.symmetry", "Symmetric and antisymmetric parts"),
}


def _linear_only(analysis: Analysis) -> str:
    if analysis.given.values.get("combinations"):
        return "load combinations, since the cases do not add. Use “Load factors” for one at a time"
    if one_way_parts(analysis.structure) or "slack" in analysis.sheet.results:
        return "parts that act one way only"
    return "a jack" * has_jack(analysis.given)


def _then_movement(analysis: Analysis, response: Response) -> Response:
    """A movement that is asked for is worked from the forces that the method has just found."""
    sheet = analysis.sheet
    is_asked = not response.displacements and any(
        p.startswith("displacements/") for p in sheet.asked
    )
    if not (is_given(analysis) or is_asked):
        return response
    if response.structure is not analysis.structure:
        analysis = replace(analysis, structure=response.structure, loads=list(response.loads))
    try:
        wanted = wanted_movement(analysis)
    except ProblemError as error:
        sheet.warn(f"{NOT_FOUND} {error.message}", error.field)
        return response
    forces = answer_sentence(sheet, response)
    is_iterated = analysis.given.values["method"] == "moment-distribution"
    virtual_work = import_module(f"{__name__}.energy.virtual_work")
    moved: Response = virtual_work.work_from(analysis, response, wanted, is_iterated)
    sheet.answer += f" {forces}"
    return moved


def option_fields() -> list[Field[Any]]:
    """Each option once, on show under the methods that take it."""
    takers: dict[Field[Any], list[str]] = {}
    for name, method in METHODS.items():
        for option in method.options:
            takers.setdefault(option, []).append(name)
    return [replace(option, when={"method": names}) for option, names in takers.items()]


def unfit(analysis: Analysis, reason: str) -> ExplainedError:
    """A refusal that says which methods would work."""
    linear = (method for method in METHODS.values() if method.is_linear)
    fitting = [f"“{method.label}”" for method in linear if not method.objection(analysis)]
    advice = listed(fitting, most=len(METHODS), word="or")
    return ExplainedError(f"{reason} Use {advice}.", "method", "not-applicable")
