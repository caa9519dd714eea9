"""What a structure has beyond plain members and loads. Not every method takes each of these."""

from collections.abc import Iterable
from typing import Literal

from loadpath.mechanics.loads import LineLoad, Load, Warp
from loadpath.mechanics.model import PLAIN, Structure

Feature = Literal["rigid", "release", "spring", "taper", "pin", "warp", "parabola"]

WORDS: dict[Feature, str] = {
    "rigid": "a rigid member",
    "release": "a shear or axial release",
    "spring": "a semi-rigid end",
    "taper": "a tapered or haunched member",
    "pin": "members that run on through a pin",
    "warp": "a temperature difference across the depth",
    "parabola": "a parabolic load",
}
EVERY = frozenset(WORDS)


def features(structure: Structure, loads: Iterable[Load] = ()) -> list[Feature]:
    members = structure.members.values()
    special = [member.special for member in members if member.special is not PLAIN]
    found: dict[Feature, bool] = {
        "rigid": any(member.is_rigid for member in members),
        "release": any(any(each.slides) for each in special),
        "spring": any(any(each.springs) for each in special),
        "taper": any(each.taper for each in special),
        "pin": bool(structure.ties),
    }
    for load in loads:
        if isinstance(load, Warp) or (isinstance(load, LineLoad) and load.bulge):
            found["warp" if isinstance(load, Warp) else "parabola"] = True
    return [feature for feature, is_there in found.items() if is_there]
