"""Check my work: what is hidden, what passes as rounding, and what a slip is called."""

import json
import re

import pytest

import loadpath
from loadpath.examples import load_example
from loadpath.page import respond
from loadpath.practice.checking import check
from loadpath.practice.judging import judged
from loadpath.practice.worksheet import Worksheet
from loadpath.render.numbers import format_number
from loadpath.solving import in_other_units, work_out
from loadpath.working.blocks import Line
from loadpath.working.expression import evaluated
from tests.support import IN_NUMBERS, blocks, example

PRINTED = re.compile(r"(?<![\w.])\d+(?:\.\d+)?")


class Student:
    """Enters values by the labels that the page shows."""

    def __init__(self, problem):
        self.sheet = work_out(load_example(problem) if isinstance(problem, str) else problem)
        self.attempt = {"entries": {}, "shown": [], "hinted": []}

    def page(self):
        return check(self.sheet, self.attempt)

    def open(self, title):
        self.attempt["step"] = next(s["key"] for s in self.page()["steps"] if title in s["title"])
        return self

    def key(self, label):
        return next(key for key, each in self.page()["blanks"].items() if each["label"] == label)

    def enter(self, label, text):
        key = self.key(label)
        self.attempt["entries"][key] = text
        return self.page()["blanks"][key]

    def sees(self):
        return " ".join(texts(self.page()["blocks"]))


def texts(value):
    if isinstance(value, str):
        yield re.sub("\ue000.*?\ue001", "□", value)
    elif isinstance(value, dict | list):
        for inner in value.values() if isinstance(value, dict) else value:
            yield from texts(inner)


def states(worksheet, entry_for):
    entries = {blank.key: entry_for(blank) for blank in worksheet.blanks}
    return {blank: verdict.state for blank, verdict in judged(worksheet, entries).items()}


def three_figures(value):
    return float(f"{value:.2e}")


@pytest.mark.parametrize("name", IN_NUMBERS)
@pytest.mark.long
def test_every_example_can_be_worked_to_the_end(name):
    for units in ("kN-m", "kip-in"):
        worksheet = Worksheet(work_out(in_other_units(load_example(name), units)))
        assert worksheet.parts[-1].blanks, "the answer itself is asked"
        for entry_for in (
            lambda blank: f"{blank.text} {blank.unit}",
            lambda blank: f"{blank.value:.2e}",
        ):
            marks = states(worksheet, entry_for)
            assert len(marks) == len(worksheet.blanks)
            assert [b.label for b in marks if marks[b] != "right" and not b.exact] == []
        entries = {blank.key: blank.text for blank in worksheet.blanks}
        steps = check(worksheet.sheet, {"entries": entries})["steps"]
        assert all(step["right"] == step["blanks"] for step in steps)


@pytest.mark.parametrize("name", IN_NUMBERS)
@pytest.mark.long
def test_no_result_is_anywhere_on_the_page_at_the_start(name):
    problem = load_example(name)
    solution, student = loadpath.solve(problem), Student(problem)
    data = {
        format_number(block.value.number)
        for step in student.sheet.steps
        for block in step.flat()
        if isinstance(block, Line) and block.value.role != "result"
    }
    results = [line["result"][0] for line in blocks(solution, "equation")]
    results += [cell for table in blocks(solution, "table") for cell in table["footer"]]
    results += [solution["answer"]]
    given = {float(f"{float(n):.4g}") for n in PRINTED.findall(json.dumps(problem))}
    # Those with four figures and a point: a rounder one may turn up by chance.
    secrets = {
        number
        for number in PRINTED.findall(" ".join(texts(results)))
        if "." in number
        and len(number.replace(".", "").lstrip("0")) >= 4
        and float(number) not in given
        and number not in data
    }
    for step in student.page()["steps"]:
        student.attempt["step"] = step["key"]
        student.attempt["hinted"] = list(student.page()["blanks"])
        page = student.page()
        for coefficient in blocks({"steps": page["blocks"]}, "coefficient"):
            coefficient["table"] = None
        assert [text for text in texts(page) if secrets & set(PRINTED.findall(text))] == [], step
        assert [blank for blank in page["blanks"].values() if blank["value"]] == []


@pytest.mark.parametrize("name", IN_NUMBERS)
@pytest.mark.long
def test_three_figures_carried_all_the_way_pass_and_real_errors_do_not(name):
    worksheet = Worksheet(work_out(load_example(name)))
    by_hand = {}
    for blank in worksheet.blanks:
        swaps = {}
        for term in blank.recipe.terms() if blank.recipe else ():
            source = next(iter(blank.sources.get(term, ())), None)
            carried = source and term.symbol
            ratio = by_hand[source] / source.value if carried else 1
            swaps[term] = term.value * ratio if carried else three_figures(term.value)
        value = evaluated(blank.recipe, swaps) if blank.recipe else blank.value
        by_hand[blank] = blank.value if blank.exact else three_figures(value)
    marks = states(worksheet, lambda blank: str(by_hand[blank]))
    assert [blank.label for blank, state in marks.items() if state != "right"] == []

    for blank in worksheet.blanks:
        if blank.value and not blank.either_sign:
            assert judged(worksheet, {blank.key: str(-blank.value)})[blank].state == "off"
    for blank in worksheet.parts[-1].blanks:
        assert judged(worksheet, {blank.key: str(blank.value * 1.04 + 1e-9)})[blank].state == (
            "off" if blank.value or not blank.allowance else "right"
        )


@pytest.mark.parametrize(
    "typed",
    [
        "-36",
        "−36,0",
        "-৩৬",
        "-12*6^2/12",
        "-36000 N·m",
        "-36 KNM",
        "-26.55 kip-ft",
        "-35.9",
        "-3.6e1",
    ],
)
def test_an_entry_takes_what_any_field_takes(typed):
    marked = Student("sway-distribution").open("Fixed-end").enter("FEM‹BC›", typed)
    assert (marked["state"], marked["value"]) == ("right", "−36")


@pytest.mark.parametrize(
    ("typed", "phrase"),
    [
        ("abc", "abc"),
        ("36 kN", "in kN·m"),
        ("1,500", "comma"),
        ("1/0", "zero"),
        ("9" * 500, "char"),
    ],
)
def test_an_unreadable_entry_gets_a_message_and_is_not_a_slip(typed, phrase):
    student = Student("sway-distribution").open("Fixed-end")
    marked = student.enter("FEM‹BC›", typed)
    assert (marked["state"], marked["value"]) == ("unreadable", "")
    assert phrase in marked["message"]
    assert student.page()["firstOff"] is None


@pytest.mark.parametrize(
    ("name", "step", "label", "typed", "phrase"),
    [
        ("sway-distribution", "Fixed-end", "FEM‹BC›", "36", "not the sign"),
        ("sway-distribution", "Fixed-end", "FEM‹BC›", "-36000", "1000 times too large"),
        ("sway-distribution", "Fixed-end", "FEM‹BC›", "-3.6", "decimal point"),
        ("sway-distribution", "Fixed-end", "FEM‹BC›", "-72", "twice"),
        ("sway-distribution", "Fixed-end", "FEM‹BC›", "-12*6^2/8", "by 8 in place of 12"),
        ("sway-distribution", "Fixed-end", "FEM‹BC›", "12*6^2/8", "sign is off too"),
        ("sway-distribution", "Fixed-end", "FEM‹BC›", "-12*6/12", "power"),
        ("sway-distribution", "Fixed-end", "FEM‹BC›", "-36.5", "Close"),
        ("sway-distribution", "Fixed-end", "FEM‹BC›", "-63", "changed places"),
        ("sway-distribution", "Fixed-end", "FEM‹BC›", "-41.3", "more than rounding"),
        ("sway-distribution", "Distribution, with", "BA, Bal", "22.5", "belongs elsewhere"),
        ("sway-distribution", "End shears", "V‹BC›", "36+(43.74+70.21)/6", "wrong sign"),
        ("truss-by-joints", "Reactions", "R‹Ey›", "(30*4+24*8)/16", "left out"),
        ("portal-method", "Column moments", "M‹C2.1›", "150", "feet and inches"),
        ("portal-method", "Determinacy", "D‹s›", "18.05", "must be exact"),
        ("compound-beam-lines", "Ordinates", "V‹a›, 45 E", "0.08", "too few"),
        ("hospital-wind", "Design", "C‹p›", "1.6", "more than rounding"),
        ("double-integration", "The answer", "Movement", "0.005078", "this is in mm"),
        ("conjugate-beam", "The answer", "Rotation", "0.0002778*57.3", "radians"),
    ],
)
def test_the_likely_slip_is_named(name, step, label, typed, phrase):
    marked = Student(name).open(step).enter(label, typed)
    assert (marked["state"], marked["value"]) == ("off", "")
    assert phrase in marked["message"]


def test_a_calculator_left_in_radians_is_caught():
    student = Student("retaining-wall")
    student.open(student.page()["steps"][0]["title"])
    label = next(iter(student.page()["blanks"].values()))["label"]
    # (1 − sin 30)/(1 + sin 30) and tan²(45 − 30/2), with the angles taken as radians.
    messages = [student.enter(label, typed)["message"] for typed in ("167.1", "41.03")]
    assert any("in radians" in message for message in messages)


def test_an_error_is_followed_down_and_the_first_is_pointed_to():
    student = Student("truss-by-joints").open("Joints")
    assert student.enter("F‹AF›", "-24/0.6")["state"] == "off"
    assert student.page()["firstOff"]["traced"] is False
    student.open("Reactions")
    assert student.enter("R‹Ey›", "30")["state"] == "off"
    assert student.enter("R‹Ay›", "30+24-30")["state"] == "carried"
    first = student.page()["firstOff"]
    assert (first["label"], first["step"], first["traced"]) == ("R‹Ey›", 1, True)
    later = student.open("Joints").enter("F‹AF›", "-24/0.6")
    assert later["state"] == "carried"
    assert "R‹Ay› in step 2" in later["message"]
    assert student.enter("F‹AF›", "55 C")["state"] == "right"
    assert student.enter("F‹AF›", "55 kN (T)")["state"] == "off"


def test_coarse_rounding_is_allowed_for_once_it_has_been_entered():
    student = Student("portal-method").open("Column moments")
    assert student.enter("M‹C2.1›", "1.7*15/2")["state"] == "off"
    assert student.open("Column shears").enter("V‹C2.1›", "1.7")["state"] == "right"
    assert student.enter("V‹C2.2›", "3")["state"] == "off"
    marked = student.open("Column moments").enter("M‹C2.1›", "12.75")
    assert (marked["state"], marked["value"]) == ("right", "12.5")


def test_a_table_is_checked_cell_by_cell():
    student = Student("hospital-wind").open("on one frame")
    table = next(block for block in student.page()["blocks"] if block["type"] == "table")
    assert list(texts(table["rows"][1])) == ["5", "15", "□", "□", "□", "□"]
    assert student.enter("F‹z›, 5", "128")["state"] == "right"
    assert student.enter("F‹z›, 4", "135.8")["state"] == "off"
    assert student.enter("F‹z›, Σ", "595.6")["state"] == "carried"

    student = Student("sway-distribution").open("Distribution, with")
    assert student.enter("AB, CO (5)", "0.1")["state"] == "right"
    assert student.enter("BA, DF", "0.39")["state"] == "off"


def test_showing_one_value_or_step_uncovers_no_other():
    student = Student("truss-by-joints").open("Joints")
    assert "Joint A: AB = ? kN, AF = ? kN" in student.sees()
    assert "compression" not in student.sees()
    student.attempt["shown"].append(student.key("F‹AF›"))
    assert "Joint A: AB = ? kN, AF = 55 kN (C)" in student.sees()
    student.attempt["shown"].append(student.attempt["step"])
    assert "Joint A: AB = 52 kN (T)" in student.sees()
    assert "33" not in student.sees(), "the reaction belongs to a step that was skipped"
    assert "degree ?" in Student("portal-method").sees()


def test_a_hint_gives_the_substitution_without_hidden_values():
    student = Student("sway-distribution").open("End shears")
    student.attempt["hinted"].append(student.key("V‹BC›"))
    assert "? + ? 6" in student.sees()
    assert "43.74" not in student.sees()


def test_entries_keep_their_places_when_the_problem_is_edited():
    student = Student("two-span-beam").open("Fixed-end")
    student.enter("FEM‹AB›", "90")
    loads = [{"type": "uniform", "w": 30, "span": 1}]
    student.sheet = work_out(example("two-span-beam", loads=loads))
    assert student.page()["blanks"][student.key("FEM‹AB›")]["state"] == "right"


def test_a_refused_problem_is_refused_again():
    unstable = example("two-span-beam", left="roller", spans=[6], right="free", loads=[])
    for action in ("solve", "check", "another"):
        request = {"action": action, "problem": unstable, "attempt": {}, "seed": 1}
        assert json.loads(respond(json.dumps(request)))["error"]["code"] == "unstable"


@pytest.mark.parametrize(
    ("name", "label", "typed", "state"),
    [
        ("truss-by-joints", "The largest tension", "52 T", "right"),
        ("truss-by-joints", "The largest tension", "-52", "off"),
        ("truss-by-joints", "The largest tension", "52 C", "off"),
        ("truss-by-joints", "The largest tension", "-52 T", "unreadable"),
        ("truss-by-joints", "The largest compression", "-55", "right"),
        ("truss-by-joints", "The largest compression", "55 C", "right"),
        ("truss-by-joints", "The largest compression", "55 T", "off"),
        ("two-span-beam", "The largest sagging moment", "-33.5", "off"),
        ("two-span-beam", "The largest hogging moment", "-63.5", "right"),
        ("sway-distribution", "θ at C", "-35", "off"),
        # Twice the carry-over, in a late row.
        ("sway-distribution", "AB, CO (5)", "0.135", "off"),
        # 1.6% over a value that has been written down five times.
        ("floor-beam", "Design shear", "118.4", "off"),
    ],
)
def test_a_wrong_value_does_not_pass_for_a_size_or_for_rounding(name, label, typed, state):
    worksheet = Worksheet(work_out(load_example(name)))
    blank = next(blank for blank in worksheet.blanks if blank.label == label)
    assert judged(worksheet, {blank.key: typed})[blank].state == state


def test_entries_wait_in_their_own_units():
    student = Student("two-span-beam").open("Fixed-end")
    student.enter("FEM‹AB›", "60")
    metric = student.sheet
    student.sheet = work_out(in_other_units(load_example("two-span-beam"), "kip-ft"))
    assert student.page()["firstOff"] is None
    assert "in kN and m are kept" in student.page()["warnings"][0]
    assert student.enter("FEM‹AB›", "44.3")["state"] == "right"
    student.sheet = metric
    assert student.page()["blanks"][student.key("FEM‹AB›")]["state"] == "right"
