"""From the checked fields of one member to its section and its ends."""

from functools import lru_cache
from typing import Any

from loadpath.mechanics.model import PLAIN, Member, Node, Properties, Special
from loadpath.mechanics.taper import Taper
from loadpath.problem.errors import Json
from loadpath.problem.fields import Field
from loadpath.problem.forms import Given
from loadpath.problem.positions import Converted
from loadpath.problem.stiffness import RIGID, Multiple, Varying
from loadpath.writeup import form
from loadpath.writeup.section_form import SECTION, YIELD, has_shape
from loadpath.writeup.section_reading import plastic_modulus, read_section

NEEDS_G = "To count shear strain, give G too."
_ENDS = ("from", "to")
_RECTANGLE_FORM_FACTOR = 1.2
_DEEPEST_HAUNCH = 10
_SIZES = {"I", "EI", "A", "EA", "b", "h"}
_SPECIAL_KEYS = {each.key for each in (form.ONLY, form.SLIDES, form.END_SPRINGS, form.HAUNCHES)}
_MULTIPLES = ((form.MEMBER_I, form.MEMBER_EI), (form.MEMBER_A, form.AXIAL_RIGIDITY))


def make_member(
    name: str, ends: tuple[Node, Node], entry: Given, defaults: Given, pinned: tuple[bool, bool]
) -> Member:
    """`pinned` says which of its nodes is a hinge."""
    own = entry.values
    values = _merged(entry, defaults) if len(own) > 2 else defaults.values
    if "section" in values:
        values = _with_shape(values, entry, defaults)
    kind = values.get("type")
    is_bar, hinges = kind == "truss", values.get("hinges", ())
    hinged = (is_bar or "from" in hinges or pinned[0], is_bar or "to" in hinges or pinned[1])
    properties = _read_properties(values, entry, defaults)
    ei = properties.rigidity or (properties.modulus or 1.0) * (properties.inertia or 1.0)
    ei = 1.0 if is_bar and ei == RIGID else RIGID if kind == "rigid" else ei
    ea = _axial_rigidity(values, properties, entry)
    member = Member(name, *ends, ei, ea, hinged, is_bar, properties)
    sheared = "G" in values or "nu" in values or "As" in own or "shear_factor" in own
    if sheared and not (is_bar or member.is_rigid):
        member.properties, member.shear_rigidity = _with_shear(properties, entry, defaults)
    varies = Varying in (type(properties.rigidity), type(properties.depth))
    if varies or not _SPECIAL_KEYS.isdisjoint(own):
        special = _read_special(member, values, entry, defaults)
        member.special = PLAIN if special == PLAIN else special
    return member


def check_defaults(defaults: Given) -> None:
    for declared in (declared for pair in _MULTIPLES for declared in pair):
        if isinstance(defaults.get(declared), Multiple):
            message = "Give a value here, or none. A member can then have a multiple of it."
            raise defaults.error(declared, message)


def _merged(entry: Given, defaults: Given) -> Json:
    """A member's own way of giving its section replaces another way in the defaults."""
    own, values = entry.values, defaults.values | entry.values
    resized = "b" in values and ("b" in own or "h" in own)
    for key, replaced in (
        ("EI", resized or "I" in own),
        ("I", resized),
        ("EA", "A" in own or resized),
        ("G", "nu" in own),
    ):
        if replaced and key not in own:
            values.pop(key, None)
    if resized and "A" in defaults.values and "A" not in own and "h" in values:
        values["A"] = values["b"] * values["h"]
    for section, rigidity in _MULTIPLES:
        for declared in (section, rigidity):
            if isinstance(multiple := own.get(declared.key), Multiple):
                values.pop(section.key, None)
                values.pop(rigidity.key, None)
                values |= _multiplied(multiple, entry, defaults, declared, (section, rigidity))
    if "E" in own and "EI" in values and "EI" not in own and values["EI"] != RIGID:
        raise entry.error(form.MEMBER_I, "This member has its own E, so give its I too.")
    return values


def _with_shape(values: Json, entry: Given, defaults: Given) -> Json:
    """A shape gives I, A and the strengths. A member's own section replaces the default shape."""
    holder = entry if has_shape(entry) else defaults
    if not has_shape(holder) or (holder is defaults and not _SIZES.isdisjoint(entry.values)):
        return values
    if clashing := _SIZES & holder.values.keys():
        raise holder.place.inside(min(clashing)).error(
            "The shape gives this. Give one or the other."
        )
    section = _section_of(holder[SECTION])
    shaped = {key: value for key, value in values.items() if key not in _SIZES}
    usual = "elastic" if values.get("type") == "truss" else "rigid"
    inertia = section.principal[1] if usual == "elastic" else section.ix
    shaped = {"axial": usual} | shaped | {"I": inertia, "A": section.area, "shaped": True}
    if stress := holder[SECTION].get(YIELD):
        strengths = {
            "Mp": stress * plastic_modulus(holder[SECTION], section),
            "Np": stress * section.area,
        }
        shaped |= {
            key: size
            for key, size in strengths.items()
            if key not in holder.values and key not in entry.values
        }
    return shaped


# Every member may share the default.
_section_of = lru_cache(maxsize=8)(read_section)


def _multiplied(
    multiple: float,
    entry: Given,
    defaults: Given,
    declared: Field[float],
    pair: tuple[Field[float], Field[float]],
) -> Json:
    """With no default, the multiple is a plain ratio."""
    (section, rigidity), usual = pair, defaults.values
    holder = rigidity if rigidity in defaults else section
    base = usual.get(holder.key)
    if base is None and "b" in usual and "h" in usual:
        base = usual["b"] * (usual["h"] ** 3 / 12 if section is form.MEMBER_I else usual["h"])
    if base == RIGID or any(isinstance(usual.get(key), Varying) for key in ("EI", "h")):
        raise entry.error(declared, "The default member has no one value to multiply. Give a size.")
    if declared is rigidity and form.MODULUS in entry:
        raise entry.error(form.MODULUS, "This member is a multiple of the default. Leave E out.")
    return {holder.key: multiple * (base or 1.0)}


def _read_properties(values: Json, entry: Given, defaults: Given) -> Properties:
    inertia, area, rectangle = values.get("I"), values.get("A"), None
    rigidity, width, depth = values.get("EI"), values.get("b"), values.get("h")
    if width and depth:
        rectangle = width, depth
        inertia, area = inertia or width * depth**3 / 12, area or width * depth
    elif width or (
        depth and not (inertia or rigidity or "alpha" in values or held(values, form.HAUNCHES))
    ):
        holder = entry if "b" in entry.values or "h" in entry.values else defaults
        missing = form.DEPTH if width else form.WIDTH
        raise holder.error(missing, "A rectangular section needs both b and h.")
    if inertia == RIGID:
        inertia, rigidity = None, rigidity or RIGID
    area = None if area == RIGID else area
    if values.get("unit_weight") and area is None:
        raise entry.error(form.SECTION_AREA, "Self-weight needs an area: give A, or b and h.")
    return Properties(
        values.get("E"),
        inertia,
        area,
        rigidity,
        rectangle,
        values.get("alpha"),
        values.get("unit_weight"),
        inertia_is_real=bool(rectangle or "shaped" in values)
        or isinstance(entry.values.get("I"), Converted)
        or isinstance(defaults.values.get("I"), Converted),
        axial_rigidity=values.get("EA"),
        depth=depth,
        strength=values.get("Np" if values.get("type") == "truss" else "Mp"),
        has_shape="shaped" in values,
        is_inextensible=RIGID in (values.get("EA"), values.get("A"))
        or values.get("type") == "rigid",
    )


def _axial_rigidity(values: Json, given: Properties, entry: Given) -> float | None:
    is_bar = values.get("type") == "truss"
    usual = "elastic" if is_bar or "A" in values or "EA" in values else "rigid"
    if given.is_inextensible or values.get("axial", usual) == "rigid":
        return None
    if given.axial_rigidity:
        return given.axial_rigidity
    if not (is_bar or given.area):
        raise entry.error(form.SECTION_AREA, "To count axial strain, give A, or b and h.")
    if given.rigidity and not given.modulus and not is_bar:
        raise entry.error(form.MODULUS, "With EI and an area, give E too.")
    if isinstance(given.depth, Varying) and "A" not in values:
        raise entry.error(form.SECTION_AREA, "The area varies. To count axial strain, give one A.")
    return (given.modulus or 1.0) * (given.area or 1.0)


def _with_shear(given: Properties, entry: Given, defaults: Given) -> tuple[Properties, float]:
    """The properties with those for shear strain, and the shear rigidity."""
    asker = entry if form.SHEAR_MODULUS in entry or form.POISSON in entry else defaults
    modulus, poisson = asker.get(form.SHEAR_MODULUS), asker.get(form.POISSON)
    if modulus and poisson is not None:
        raise asker.error(form.POISSON, "Give G or Poisson's ratio, but not both.")
    if poisson is not None:
        if not given.modulus:
            raise asker.error(form.MODULUS, "To find G from Poisson's ratio, give E.")
        modulus = given.modulus / (2 * (1 + poisson))
    if not modulus:
        raise entry.error(form.SHEAR_MODULUS, NEEDS_G)
    if not (given.rigidity or (given.modulus and given.inertia)):
        missing = form.SECOND_MOMENT if given.modulus else form.MODULUS
        raise asker.error(missing, "To count shear strain, give both E and I.")
    holder = entry if form.SHEAR_AREA in entry or form.SHEAR_FACTOR in entry else defaults
    area, factor = holder.get(form.SHEAR_AREA), holder.get(form.SHEAR_FACTOR)
    if area and factor:
        raise holder.error(form.SHEAR_FACTOR, "Give a shear area or a form factor, but not both.")
    if not area:
        if not given.area:
            raise asker.error(form.SHEAR_AREA, "To count shear strain, give this, A, or b and h.")
        factor = factor or _RECTANGLE_FORM_FACTOR
        area = given.area / factor
    shearing = given._replace(shear_modulus=modulus, shear_area=area, shear_factor=factor)
    return shearing._replace(poisson=poisson), modulus * area


def _read_special(member: Member, values: Json, entry: Given, defaults: Given) -> Special:
    only = {"tension": 1, "compression": -1}.get(values.get("only", ""), 0)
    if member.is_bar:
        for declared in (form.SLIDES, form.END_SPRINGS, form.HAUNCHES):
            if held(entry.values, declared):
                raise entry.error(declared, "This is for a member that bends, and not for a bar.")
        if isinstance(values.get("h"), Varying):
            raise entry.error(form.DEPTH, "A truss bar has one section. Give one depth.")
        return Special(only=only)
    if form.ONLY in entry:
        raise entry.error(form.ONLY, "Only a truss bar can go slack. Choose the type “Truss”.")
    springs = held(values, form.END_SPRINGS)
    for end, hinged in zip(_ENDS, member.hinged, strict=True):
        if hinged and end in springs:
            message = "This end is a hinge. Take out the hinge, or the spring."
            raise entry.place.inside(form.END_SPRINGS.key).inside(end).error(message)
    first, last = (0.0 if springs.get(end) == RIGID else springs.get(end, 0.0) for end in _ENDS)
    special = Special(
        _slides(member, entry), (first, last), _taper(member, values, entry, defaults)
    )
    if member.is_rigid and (first or last or "v" in special.slides or special.taper):
        raise entry.error(
            form.END_SPRINGS if first or last else form.HAUNCHES if special.taper else form.SLIDES,
            "A rigid member cannot have this. Put it on the member that meets it.",
        )
    return special


def held(values: Json, group: Field[Any]) -> Json:
    """What a group holds, if anything."""
    return values[group.key].values if group.key in values else {}


def _slides(member: Member, entry: Given) -> tuple[str, str]:
    if not (released := held(entry.values, form.SLIDES)):
        return PLAIN.slides
    ends = [set(released.get(end, ())) for end in _ENDS]
    if any(len(actions) > 1 for actions in ends):
        raise entry.error(form.SLIDES, "Release the shear or the axial force at an end, not both.")
    first, last = ("".join(actions) for actions in ends)
    if (first and first == last) or ("v" in (first, last) and all(member.hinged)):
        message = f"Nothing stops member {member.name} from moving. Take out one of its releases."
        raise entry.place.inside(form.SLIDES.key).error(message, "unstable")
    return first, last


def _taper(member: Member, values: Json, entry: Given, defaults: Given) -> Taper | None:
    rigidity, depth, length = values.get("EI"), values.get("h"), member.length
    haunches, blamed = held(values, form.HAUNCHES), form.HAUNCHES.key
    if haunches:
        if not depth or isinstance(depth, Varying) or isinstance(rigidity, Varying):
            raise entry.error(form.DEPTH, "Give one depth h, for the part between the haunches.")
        (left, first), (right, last) = (haunches.get(end, (0.0, depth)) for end in _ENDS)
        if left + right > length * (1 + 1e-9):
            raise entry.error(form.HAUNCHES, "The haunches are longer than the member.")
        if not all(depth <= deep <= _DEEPEST_HAUNCH * depth for deep in (first, last)):
            message = (
                f"A haunch is from 1 to {_DEEPEST_HAUNCH} times as deep as h. Check the units."
            )
            raise entry.error(form.HAUNCHES, message)
        inner = {left, length - right} if left + right < length * (1 - 1e-9) else {left}
        depths: dict[float, float] = (
            dict.fromkeys(inner, float(depth)) | {0.0: first} | {length: last}
        )
        places = tuple(sorted(x for x in depths if x <= length))
        taper = Taper(places, tuple(depths[x] for x in places), 3)
    elif isinstance(rigidity, Varying):
        taper, blamed = Taper((0.0, length), rigidity.ends, 1), "EI"
    elif isinstance(depth, Varying):
        taper, blamed = Taper((0.0, length), depth.ends, 3), "h"
        if rigidity or "I" in values or "b" not in values:
            holder = entry if form.DEPTH in entry else defaults
            raise holder.error(form.DEPTH, "For a depth that varies, give b, and no I or EI.")
    else:
        return None
    if member.shear_rigidity:
        message = (
            "Shear strain is not counted in a tapered member. Leave out G and Poisson's ratio."
        )
        raise entry.place.inside(blamed).error(message)
    return taper
