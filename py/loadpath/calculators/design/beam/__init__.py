"""The `beam-design` kind: a simply supported steel beam, from its loads to a W shape."""

from loadpath.calculators.design.beam import form
from loadpath.calculators.design.beam.choice import verdict, write_scope, write_shapes
from loadpath.calculators.design.beam.criteria import SECTION_MODULUS, Criteria
from loadpath.calculators.design.beam.demand import write_stiffness, write_strength
from loadpath.calculators.design.beam.figures import diagrams
from loadpath.calculators.design.beam.loading import Loading, merged
from loadpath.calculators.design.beam.member import Member
from loadpath.calculators.design.writing import write_rules
from loadpath.problem.forms import Given
from loadpath.problem.units import FORCE, INERTIA, MOMENT
from loadpath.working.figure import DOWN
from loadpath.working.prose import listed
from loadpath.working.sheet import Sheet
from loadpath.writeup.figures.spans import beam_figure
from loadpath.writeup.simple_span import SPAN, TYPE, SimpleSpan, read_span

FORM = form.FORM


def work(given: Given, sheet: Sheet) -> None:
    cases = _read_cases(given)
    criteria = Criteria(given, sheet, cases)
    loading = Loading(criteria.rules, given[SPAN], cases)
    unfactored = loading.combined(dict.fromkeys(loading.cases, 1))
    sheet.sketch = beam_figure(sheet, unfactored, "sketch", "The beam", "All cases, unfactored.")
    if len(loading.cases) > 1:
        note = f"{' + '.join(loading.cases)}, unfactored"
        sheet.sketch.label((loading.span / 2, 0.0), note, DOWN, "note")
    if not loading.for_moment.moment:
        raise given.error(form.LOADS, "Add a load that bends the beam.")
    self_weight = given.get(form.SELF_WEIGHT) or 0.0
    dead = loading.combined({"D": 1}).spreads
    if self_weight > (1 + 1e-9) * max([0, *(min(w) for w, o in dead if o == (0, loading.span))]):
        message = "This is more than the uniform dead load, which should include it."
        raise given.error(form.SELF_WEIGHT, message)
    named = criteria.read_shape(form.SHAPE)
    member = Member("", criteria, loading, self_weight, named, given.get(form.MAX_DEPTH))

    write_rules(sheet.step("The combinations"), criteria.rules)
    write_strength(sheet, member)
    write_stiffness(sheet, member)
    write_shapes(sheet, member)
    write_scope(criteria, live := given[form.DEFLECTION_CASE])
    if live not in loading.cases and loading.cases.keys() & {"L", "Lr", "S", "R"}:
        message = f"There is no {form.CASES[live].lower()} load. Choose the load for deflection."
        sheet.warn(message, given.path(form.DEFLECTION_CASE))
    sheet.figures += diagrams(sheet, member)
    sheet.askable.append(member.result_names)
    sheet.results |= (found := member.results())
    needs = [
        f"{criteria.modulus_symbol} ≥ "
        f"{criteria.show(found['required_S'], SECTION_MODULUS, 'Required modulus')}"
    ]
    if found["required_I"]:
        needs.append(f"I ≥ {criteria.show(found['required_I'], INERTIA, 'Required I')}")
    sheet.answer = (
        f"{verdict(member)} The {'design' if criteria.allowable else 'factored'} shear is "
        f"{sheet.show(found['shear'], FORCE, 'Design shear')} and the moment "
        f"{sheet.show(found['moment'], MOMENT, 'Design moment')}. A laterally braced beam needs "
        f"{listed(needs)}."
    )


def _read_cases(given: Given) -> dict[str, SimpleSpan]:
    beam, rows = read_span(given, form.LOADS), given.get(form.LOADS) or []
    points = [row[form.CASE] for row in rows if row[TYPE] == "point"]
    lines = [row[form.CASE] for row in rows if row[TYPE] != "point"]
    cases = {
        case: merged(
            beam.span,
            [force for force, its in zip(beam.forces, points, strict=True) if its == case],
            [spread for spread, its in zip(beam.spreads, lines, strict=True) if its == case],
        )
        for case in form.CASES
    }
    return {case: loads for case, loads in cases.items() if loads.size}
