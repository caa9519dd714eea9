"""What a result is called, so that a question can ask for it and the answer can give it."""

from typing import NamedTuple

from loadpath.problem.units import NUMBER
from loadpath.working.figure import Point
from loadpath.working.values import Signs, Unit

UPWARD: Signs = (" upward", " downward")
RIGHTWARD: Signs = (" to the right", " to the left")
ANTICLOCKWISE: Signs = (" anticlockwise", " clockwise")
TENSION: Signs = (" in tension", " in compression")
SHEAR: Signs = (" (positive shear)", " (negative shear)")


class Result(NamedTuple):
    """`words` is the subject of its sentence. A `*` in `path` is any name, which is `{0}` there.

    A list says `each` of its entries, such as "at level {}". `signs` are also a flag's words for
    true and false. The page offers it if it has a `choice`, which may stand for a path cut short.
    """

    path: str
    words: str = ""
    unit: Unit = NUMBER
    signs: Signs | None = None
    choice: str = ""
    each: str = "in place {}"
    factor: float = 1
    # The result that says how far along it is, and from where.
    place: tuple[str, str] | None = None
    # A path cut short leaves it out.
    minor: bool = False
    # The support, joint or member that it belongs to, and where to tap for that.
    owner: tuple[str, Point, Point] | None = None
