"""The `determinacy` calculator: the plain count, for space and plane frames and trusses."""

from loadpath.problem.common import COMMON
from loadpath.problem.errors import ExplainedError
from loadpath.problem.fields import Choice, Count, Option
from loadpath.problem.forms import Form, Given, Section
from loadpath.working.expression import Expr, Term, total
from loadpath.working.prose import counted
from loadpath.working.sheet import Sheet

_MOST = 100_000
_FRAMES = {"system": ("space-frame", "plane-frame")}
# Unknown forces in a member, equations at a joint, and equations of the whole.
_SYSTEMS = {
    "space-frame": (6, 6, 6),
    "space-truss": (1, 3, 6),
    "plane-frame": (3, 3, 3),
    "plane-truss": (1, 2, 3),
}

SYSTEM = Choice(
    "system",
    "Structure",
    options=[Option(name, name.replace("-", " ").capitalize()) for name in _SYSTEMS],
    default="space-frame",
)
MEMBERS = Count("members", "Members", 1, _MOST)
JOINTS = Count("joints", "Joints, with supports", 2, _MOST)
RELEASES = Count(
    "releases",
    "Releases",
    0,
    _MOST,
    default=0,
    when=_FRAMES,
    help="A pin through n members makes n − 1 in a plane; a ball joint makes 3(n − 1) in space.",
)
AXIAL = Choice(
    "axial",
    "Axial strain",
    options=[Option("elastic", "Counted"), Option("rigid", "Ignored")],
    default="elastic",
    when=_FRAMES,
)
FIXED = Count("fixed", "Fixed supports", 0, _MOST, default=0, when=_FRAMES)
PINNED = Count("pins", "Pins or ball joints", 0, _MOST, default=0)
ROLLERS = Count("rollers", "Rollers", 0, _MOST, default=0)
OTHERS = Count("other_reactions", "Other reactions", 0, _MOST, default=0)
FORM = Form(
    Section("Structure", [SYSTEM, MEMBERS, JOINTS, AXIAL, RELEASES]),
    Section("Supports", [FIXED, PINNED, ROLLERS, OTHERS]),
    *COMMON,
)


def work(given: Given, sheet: Sheet) -> None:
    per_member, per_joint, overall = _SYSTEMS[given[SYSTEM]]
    m, j = Term("m", given[MEMBERS]), Term("j", given[JOINTS])
    releases = given.get(RELEASES) or 0
    supports = [(given.get(FIXED) or 0, per_joint), (given[PINNED], 3 if overall == 6 else 2)]
    if sum(given.get(count) or 0 for count in (FIXED, PINNED, ROLLERS)) > j.value:
        raise given.error(JOINTS, "There are more supports than joints. Count each support as one.")
    _check_pairs(given, sheet, is_truss=per_member == 1)

    step = sheet.step("Reactions")
    step.say("Each kind of support, times the reactions that it gives.")
    parts: list[Expr | float] = [Term("", count) * each for count, each in supports if count]
    parts += [count for count in (given[ROLLERS], given[OTHERS]) if count]
    r = step.equation("r", total(parts))

    step = sheet.step("Static indeterminacy")
    step.say(f"Unknown forces: {per_member} in each member. Equations: {per_joint} at each joint.")
    count = (m if per_member == 1 else per_member * m) + r - per_joint * j
    static = step.equation("D‹s›", count - Term("c", releases) if releases else count)
    external = step.equation("D‹se›", r - overall, note="external")
    internal = step.equation("D‹si›", static - external, note="internal")
    if internal.value < 0 <= static.value:
        step.say("The negative internal count is made good by the extra reactions.")

    step = sheet.step("Kinematic indeterminacy")
    count = per_joint * j - r
    count = count + Term("c", releases) if releases else count
    if rigid := given.get(AXIAL) == "rigid":
        step.say("Each axially rigid member removes one movement, unless others fix its length.")
    kinematic = step.equation("D‹k›", count - m if rigid else count)
    if kinematic.value < 0:
        raise given.error(
            AXIAL if rigid else JOINTS,
            "This removes more movements than there are, so the plain count does not apply.",
        )

    if static.value < 0 or external.value < 0:
        cause = "reactions" if external.value < 0 else "members and reactions"
        raise ExplainedError(f"The structure is unstable: it has too few {cause}.", code="unstable")
    degrees = {"static": static, "external": external, "internal": internal, "kinematic": kinematic}
    sheet.results["indeterminacy"] = {name: round(term.value) for name, term in degrees.items()}
    sheet.answer = (
        f"By the count, the static degree is {sheet.show(static.value, name='Static degree')} and "
        f"the kinematic degree is {sheet.show(kinematic.value, name='Kinematic degree')}. A count "
        "alone cannot show that a structure is stable."
    )


def _check_pairs(given: Given, sheet: Sheet, is_truss: bool) -> None:
    pairs = given[JOINTS] * (given[JOINTS] - 1) // 2
    message = (
        f"{given[JOINTS]} joints can be joined by at most {counted(pairs, 'straight member')}. "
        "Count the members and the joints again."
    )
    # A frame may have a second, curved member between two joints, as a ring has.
    if given[MEMBERS] > pairs * (1 if is_truss else 2):
        raise given.error(MEMBERS, message)
    if given[MEMBERS] > pairs:
        sheet.warn(message, given.path(MEMBERS))
