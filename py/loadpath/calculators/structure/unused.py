"""Values that a structure is given, and that change nothing in its answer."""

from typing import Any

from loadpath.mechanics.loads import Load, Stretch, Warp
from loadpath.mechanics.one_way import one_way_parts
from loadpath.methods import METHODS, Method
from loadpath.methods.options import has_jack
from loadpath.problem.errors import Json
from loadpath.problem.fields import Field
from loadpath.problem.forms import Given
from loadpath.writeup import form
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.members import held

_SHEAR: list[Field[Any]] = [form.SHEAR_MODULUS, form.POISSON, form.SHEAR_AREA, form.SHEAR_FACTOR]
_BENDING: list[Field[Any]] = [form.SECOND_MOMENT, form.FLEXURAL_RIGIDITY]


def _uses_depth(values: Json) -> bool:
    return "b" in values or bool(held(values, form.HAUNCHES))


def warn_of_unused(analysis: Analysis, every_load: list[Load], method: Method) -> None:
    """One warning for each reason, at the first entry that has it."""
    given, sheet, structure = analysis.given, analysis.sheet, analysis.structure
    heated = {
        ld.member.name
        for ld in every_load
        if isinstance(ld, Warp) or (isinstance(ld, Stretch) and ld.temperature is not None)
    }
    is_shared_out = given.values.get("combinations") or has_jack(given) or one_way_parts(structure)
    has_bars = any(member.is_bar for member in structure.members.values())
    buckles = method in (METHODS["buckling"], METHODS["second-order"])
    defaults, told = given[form.DEFAULTS], set()

    def tell(holder: Given, fields: list[Field[Any]], reason: str) -> None:
        if reason not in told and any(field in holder for field in fields):
            told.add(reason)
            sheet.warn_unused(holder, fields, reason)

    def sized(holder: Given) -> list[Json]:
        """The entries that a depth in this one can serve."""
        others = given[form.MEMBERS].values() if holder is defaults else [defaults]
        return [each.values for each in (holder, *others)]

    holders = [(defaults, structure.is_truss, bool(heated))]
    holders += [
        (entry, structure.members[name].is_bar, name in heated)
        for name, entry in given[form.MEMBERS].items()
        if len(entry.values) > 2
    ]
    for holder, is_bar, is_heated in holders:
        if not is_heated:
            tell(holder, [form.ALPHA], "no temperature change acts there")
        if (is_bar or not is_heated) and not any(map(_uses_depth, sized(holder))):
            tell(holder, [form.DEPTH], "no width b is given")
        if method is not METHODS["plastic"]:
            tell(
                holder,
                [form.PLASTIC_MOMENT, form.YIELD_FORCE],
                "only plastic collapse needs a strength",
            )
        elif holder is not defaults or is_bar or not has_bars:
            idle = form.PLASTIC_MOMENT if is_bar else form.YIELD_FORCE
            tell(holder, [idle], "a bar has Np, and a member that bends has Mp")
        if is_bar:
            tell(
                holder,
                [*_BENDING * (not buckles), *_SHEAR],
                "a truss bar takes its stiffness from E and A",
            )
        elif form.FLEXURAL_RIGIDITY in holder:
            tell(holder, [form.SECOND_MOMENT], "EI is given too")
        if form.AXIAL_RIGIDITY in holder and not (
            form.DENSITY in holder or form.DENSITY in defaults
        ):
            tell(holder, [form.SECTION_AREA], "EA is given too")
        if holder.get(form.TYPE) == "rigid" and holder is not defaults:
            tell(
                holder,
                [form.MODULUS, form.AXIAL_RIGIDITY, *_BENDING, *_SHEAR],
                "the member is rigid",
            )
        if not (method.uses_stiffness or is_shared_out):
            weighed = form.DENSITY in holder or form.DENSITY in defaults
            stiffness = [
                form.MODULUS,
                form.AXIAL_RIGIDITY,
                *[form.SECTION_AREA] * (not weighed),
                *_BENDING * (not is_bar),
            ]
            tell(holder, stiffness, "this method finds the forces from equilibrium alone")
    for entry in (given.get(form.SUPPORTS) or {}).values():
        if entry.get(form.SURFACE_ANGLE) and entry.get(form.SUPPORT_TYPE) not in (
            "roller",
            "slider",
        ):
            tell(entry, [form.SURFACE_ANGLE], "only a roller or a slider has a surface")
