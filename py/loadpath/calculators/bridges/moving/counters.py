"""Whether a truss diagonal's force reverses, and the force in a counter across its panel."""

from loadpath.calculators.bridges.influence import InfluenceLine
from loadpath.mechanics.model import Member, Node, Structure
from loadpath.problem.units import FORCE, LENGTH
from loadpath.working.expression import Term
from loadpath.working.sheet import Sheet


def opposite_diagonal(structure: Structure, bar: Member) -> Member | None:
    """The missing diagonal of a four-sided panel between two posts, if `bar` is its other one."""

    def joined(node: Node) -> set[Node]:
        return {m.ends[1 - end] for m, end in structure.meeting[node.name] if m.is_bar}

    near = 1e-9 * structure.size
    corners = joined(bar.start) & joined(bar.end)
    posts = [[node for node in corners if abs(node.x - end.x) <= near] for end in bar.ends]
    if not bar.is_bar or not bar.cos or [len(post) for post in posts] != [1, 1]:
        return None
    (first,), (second,) = posts
    if (first.y - bar.start.y) * (second.y - bar.end.y) >= 0 or second in joined(first):
        return None
    return Member(f"{first.name}–{second.name}", first, second)


def work_counter(
    sheet: Sheet, bar: Member, counter: Member, line: InfluenceLine, carried: str | None
) -> str:
    """Needs the results `max` and `min`. Returns sentences for the answer.

    `carried` is the one kind of force that the diagonals can take, if the student has said.
    """
    start, end = line.extent
    full, noise = line.area(start, end), line.curve.noise * (end - start)
    usual = carried or ("tension" if full >= -noise else "compression")
    other, word = ("compression", "min") if usual == "tension" else ("tension", "max")
    worst = Term(f"N‹{word}›", sheet.results[word])
    needed = worst.value < 0 if usual == "tension" else worst.value > 0
    sheet.results["counter"] = {"needed": needed, "force": 0.0}
    assumed = f"The diagonals are taken to carry only {usual}"
    if not carried and abs(full) > noise:
        assumed += f", which a full uniform load gives {bar.name}"
    step = sheet.step("Does the panel need a counter?")
    step.say(f"{assumed}.")
    step.outcome = "" if needed else "No"
    if not needed:
        step.say(f"{bar.name} is never in {other}, so no counter is needed.")
        return f"{assumed}. The panel needs no counter."
    step.say(
        f"At its worst, {bar.name} would be in {other}. It then drops out, and the counter "
        f"{counter.name} works instead. Between upright posts, the two diagonals would have equal "
        "and opposite horizontal components."
    )
    own = step.given("L‹d›", Term("", bar.length), LENGTH, f"the length of {bar.name}")
    across = step.given("L‹c›", Term("", counter.length), LENGTH, "the length of the counter")
    force = step.equation("N‹c›", -(worst * across / own), FORCE, usual).value
    sheet.results["counter"]["force"] = force
    return (
        f"{assumed}. The panel needs a counter, {counter.name}, for "
        f"{sheet.show(force, FORCE, 'Force in the counter', (' of tension', ' of compression'))}."
    )
