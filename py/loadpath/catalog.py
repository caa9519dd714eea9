"""The calculators, by kind. Each is imported on first use, to keep start-up short."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from importlib import import_module
from typing import NamedTuple

from loadpath.problem.forms import Form, Given
from loadpath.working.sheet import Sheet


class Extent(NamedTuple):
    """The lengths that are sketched until there is more to draw: the first key that is filled."""

    across: str = ""
    up: str = ""
    # How many of the heights stand on one another, if not all do.
    levels: int | None = None


_NO_EXTENT = Extent()


@dataclass(frozen=True)
class Calculator:
    """`module` defines `FORM`, and `work(given, sheet)`, which writes the solution on the sheet.

    `name` holds the parts of an untitled problem's name: `{span}` is a value, `{bays:bay}` a count.
    """

    module: str
    title: str
    topic: str
    summary: str
    keywords: str
    name: Sequence[str] = ()
    extent: Extent = _NO_EXTENT
    parts: bool = False

    @property
    def form(self) -> Form:
        form: Form = import_module(self.module).FORM
        return form

    @property
    def work(self) -> Callable[[Given, Sheet], None]:
        work: Callable[[Given, Sheet], None] = import_module(self.module).work
        return work

    def work_parts(self, given: Given, sheet: Sheet) -> bool:
        """Works only what the question asks for, if that can be done apart from the rest."""
        return bool(self.parts and import_module(f"{self.module}.parts").work_parts(given, sheet))


CALCULATORS = {
    "beam": Calculator(
        "loadpath.calculators.structure.quick.beam",
        "Beam",
        "Beams, frames and trusses",
        "Give the spans, supports and loads, and get reactions, shear, moment and deflection.",
        "simply supported continuous cantilever propped overhang fixed gerber hinge settlement "
        "udl sfd bmd bending diagram",
        name=["Beam", "{spans}"],
        extent=Extent("spans"),
    ),
    "frame": Calculator(
        "loadpath.calculators.structure.quick.frame",
        "Frame",
        "Beams, frames and trusses",
        "A portal, gable or multi-storey frame from its bays and storeys, solved exactly.",
        "rigid sway three-hinged column girder rafter lateral sfd bmd bending diagram",
        name=["Frame", "{bays:bay} × {storeys:storey}"],
        extent=Extent("bays", "storeys"),
    ),
    "truss": Calculator(
        "loadpath.calculators.structure.quick.truss",
        "Truss",
        "Beams, frames and trusses",
        "Bar forces in a Pratt, Howe, Warren, K, subdivided or roof truss.",
        "bridge baltimore pettit parker fink polygonal chord panel tension compression joints",
        name=["Truss", "{shape}", "{panels:panel} of {panel_length}"],
        extent=Extent("panel_length", "depth", levels=1),
    ),
    "space-truss": Calculator(
        "loadpath.calculators.space_truss",
        "Space truss",
        "Beams, frames and trusses",
        "Bar forces in three dimensions by tension coefficients, and a deflection.",
        "3d tripod tower three-dimensional virtual work stiffness",
        name=["Space truss", "{members:bar}"],
    ),
    "structure": Calculator(
        "loadpath.calculators.structure.calculator",
        "Any structure",
        "Beams, frames and trusses",
        "Draw any plane beam, frame or truss, and get its reactions, diagrams and deflections.",
        "editor stiffness matrix method shear bending moment diagram sfd bmd determinacy stability "
        "indeterminate settlement spring temperature hinge",
        name=["Structure", "{members:member}", "{supports:support}"],
    ),
    "determinacy": Calculator(
        "loadpath.calculators.structure.counting",
        "Indeterminacy by counting",
        "Beams, frames and trusses",
        "Static and kinematic degrees of a space or plane frame or truss, from its counts.",
        "degree redundancy freedom dsi dki 3d stability",
        name=["Indeterminacy", "{members:member}", "{joints:joint}"],
    ),
    "building-frame": Calculator(
        "loadpath.calculators.buildings.frame",
        "Building frame",
        "Approximate analysis",
        "Portal, cantilever, factor and gravity methods for a frame, beside the exact answer.",
        "portal cantilever factor lateral vertical load multistorey drift sway setback "
        "inflection wind earthquake",
        name=["Building frame", "{bays:bay} × {storeys:storey}"],
        extent=Extent("bays", "storeys"),
    ),
    "substitute-frame": Calculator(
        "loadpath.calculators.substitute_frame",
        "Substitute frame",
        "Approximate analysis",
        "One floor under pattern loads, by two-cycle distribution.",
        "subframe two cycle moment chequerboard gravity live alternate spans",
        name=["Substitute frame", "{spans}"],
        extent=Extent(across="spans"),
    ),
    "braced-truss": Calculator(
        "loadpath.calculators.structure.quick.braced",
        "X-braced truss",
        "Approximate analysis",
        "Bar forces in a cross-braced girder or tower by hand methods, beside the exact ones.",
        "cross bracing counters tension diagonals panel shear tapered symmetry antisymmetric",
        name=["X-braced truss", "{panels:panel}"],
        extent=Extent("panel_length base_width", "panel_height"),
    ),
    "bent": Calculator(
        "loadpath.calculators.buildings.bent",
        "Portal frame and mill bent",
        "Approximate analysis",
        "A portal or a roof truss on two columns, with assumed points of inflection.",
        "knee brace trussed industrial shed wind lateral partly fixed hinge",
        name=["Bent", "{span} wide", "{height} high"],
        extent=Extent("span", "height"),
    ),
    "influence-line": Calculator(
        "loadpath.calculators.bridges.lines",
        "Influence lines",
        "Bridges, arches and cables",
        "How a reaction, shear, moment or bar force changes as a unit load crosses.",
        "ild muller breslau ordinate girder floor beam stringer panel truss chord bridge",
        name=["Influence lines", "{structure/members:member}"],
    ),
    "moving-load": Calculator(
        "loadpath.calculators.bridges.moving.calculator",
        "Moving loads",
        "Bridges, arches and cables",
        "The worst position of wheels or live load, absolute maxima, envelopes and counters.",
        "train truck lane axle rolling hs20 hl93 aashto cooper e80 impact pier resultant criterion",
        name=[
            "Moving loads",
            "{spans}",
            "{structure/members:member}",
            "{train/loads:wheel}",
            "{vehicle/name}",
        ],
        extent=Extent("spans"),
    ),
    "arch": Calculator(
        "loadpath.calculators.bridges.arch",
        "Arch",
        "Bridges, arches and cables",
        "Thrust, moment, radial shear and normal force in a three-hinged, two-hinged or "
        "fixed arch.",
        "parabolic circular semicircular tied bowstring crown rib shortening temperature "
        "influence line least work",
        name=["Arch", "span {span}", "rise {rise}"],
        extent=Extent("span", "rise"),
    ),
    "cable": Calculator(
        "loadpath.calculators.bridges.cable",
        "Cable",
        "Bridges, arches and cables",
        "Shape, tensions, length and stretch of a loaded cable, with its backstays and masts.",
        "theorem sag dip ratio parabolic funicular unstressed guy anchor pulley saddle",
        name=["Cable", "span {span}"],
        extent=Extent("span", "sag/value"),
    ),
    "suspension-bridge": Calculator(
        "loadpath.calculators.bridges.suspension",
        "Suspension bridge",
        "Bridges, arches and cables",
        "Cable and hanger forces, and the diagrams and influence lines of the stiffening girder.",
        "three-hinged two-hinged stiffened truss suspender tower sfd bmd moving load",
        name=["Suspension bridge", "span {span}", "sag {sag}"],
        extent=Extent("span", "sag"),
    ),
    "section": Calculator(
        "loadpath.calculators.strength.section",
        "Section and stresses",
        "Sections and columns",
        "Centroid, I, S and Z of any section, and its bending, shear and torsion stresses.",
        "second moment of area inertia parallel axis principal modulus shape factor core kern "
        "unsymmetric neutral axis flow centre thin-walled mohr circle tee angle channel box",
        name=["Section", "{shape}", "{parts:part}"],
    ),
    "column": Calculator(
        "loadpath.calculators.strength.column",
        "Column buckling",
        "Sections and columns",
        "Euler's load about both axes, Rankine's formula and the secant formula.",
        "strut effective length slenderness ratio critical crippling eccentric gordon",
        name=["Column", "{length}"],
        extent=Extent(up="length"),
    ),
    "rigid-bars": Calculator(
        "loadpath.calculators.strength.rigid_bars",
        "Rigid bars on springs",
        "Sections and columns",
        "The buckling loads and modes of a chain of rigid bars, by equilibrium.",
        "stability critical load discrete link bifurcation",
        name=["Rigid bars", "{bars}"],
        extent=Extent(up="bars"),
    ),
    "wind": Calculator(
        "loadpath.calculators.loads.wind",
        "Wind load",
        "Loads",
        "Pressures and storey forces on a building or a shed, by BNBC or ASCE 7-10.",
        "lateral projected surface area method gust exposure roof gable overturning code "
        "topographic hill escarpment enclosure parapet simplified compare",
        name=["Wind load", "{storeys:storey}", "{location}"],
        extent=Extent("depth", "storeys"),
        parts=True,
    ),
    "seismic": Calculator(
        "loadpath.calculators.loads.seismic",
        "Earthquake load",
        "Loads",
        "Period, base shear and storey forces by BNBC 2020, BNBC 1993 or ASCE 7-10.",
        "seismic lateral zone soil esfm elf spectrum spt site class damping category compare "
        "weight overturning code",
        name=["Earthquake load", "{storeys:storey}", "{location}"],
        extent=Extent("plan/0", "storeys"),
        parts=True,
    ),
    "vibration": Calculator(
        "loadpath.calculators.loads.vibration",
        "Vibration and dynamic response",
        "Loads",
        "Periods and modes of one mass or a shear building, and its shears from a spectrum.",
        "natural frequency damping sdof mdof modal analysis srss cqc participation earthquake",
        name=["Vibration", "{weights:floor}"],
    ),
    "floor-framing": Calculator(
        "loadpath.calculators.design.floor",
        "Floor framing",
        "Combinations and design",
        "Carry a floor's loads from slab to beam to girder, and size each member in steel.",
        "tributary area load path one-way joist column reaction w shape section",
        name=["Floor framing", "{girder_span} × {beam_span}"],
        extent=Extent("girder_span", "beam_span"),
    ),
    "combinations": Calculator(
        "loadpath.calculators.design.combinations",
        "Load combinations",
        "Combinations and design",
        "The greatest and least factored effect by NBCC, ASCE 7-10, BNBC or your own factors.",
        "factored lrfd asd uls ultimate limit state strength allowable companion envelope uplift",
        name=["Load combinations", "{code}", "D = {effects/D}"],
    ),
    "beam-design": Calculator(
        "loadpath.calculators.design.beam",
        "Steel beam sizing",
        "Combinations and design",
        "Factored shear and moment, the S and I required, and the lightest W shape that passes.",
        "section modulus deflection limit wide flange aisc cisc lrfd asd select check design",
        name=["Steel beam", "span {span}"],
        extent=Extent("span"),
    ),
    "load-takeoff": Calculator(
        "loadpath.calculators.loads.gravity.takeoff",
        "Load take-off",
        "Loads",
        "Line and point loads on a beam from its slab, finishes, walls and live load.",
        "dead self weight tributary width one-way two-way slab trapezoidal triangular density",
        name=["Load take-off", "{items:item}", "width {width}"],
        extent=Extent("spans sides/0", "width sides/1"),
    ),
    "live-load": Calculator(
        "loadpath.calculators.loads.gravity.live",
        "Live load and impact",
        "Loads",
        "Floor and roof live loads with their reductions, and impact factors.",
        "occupancy imposed tributary influence area column kll asce bnbc aashto",
        name=["Live load", "{load}", "{occupancy}", "{area}", "{floors:floor}"],
        extent=Extent("bays_x span", "bays_y width"),
    ),
    "snow": Calculator(
        "loadpath.calculators.loads.gravity.snow",
        "Snow load",
        "Loads",
        "Balanced and minimum snow loads on a flat or sloped roof, by ASCE 7-10.",
        "ground exposure thermal importance slope rain",
        name=["Snow load", "{ground_snow} on the ground"],
    ),
    "lateral-pressure": Calculator(
        "loadpath.calculators.loads.gravity.lateral",
        "Soil and water pressure",
        "Loads",
        "The pressure diagram, thrust and overturning moment on a wall.",
        "rankine earth active passive at rest hydrostatic retaining surcharge cohesion dam tank",
        name=["Pressure on a wall", "{layers:layer}", "{depth} of water"],
        extent=Extent(up="depth layers/0/thickness"),
    ),
}
