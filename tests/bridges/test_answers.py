"""Each number and sense word in an answer is the one in `results`."""

import re
from random import Random

import pytest

import loadpath
from loadpath.render.numbers import format_number
from tests.bridges.test_moving_loads import PARKER, random_problem
from tests.fuzz.problems import problem_of

SEEDS = 120
NUMBER = r"(?<![\w‹.])(−?\d[\d.]*(?<!\.)(?:×10[⁻⁰¹²³⁴-⁹]+)?)"
SUPERSCRIPTS = str.maketrans("−⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "--0123456789")
# Longer names are those that the fuzzer makes up, and may hold anything.
PLAIN_NAME = re.compile(r"[A-Za-z]\w{0,7}")


def numbers(text):
    found = re.findall(NUMBER, text)
    return [float(number.replace("×10", "e").translate(SUPERSCRIPTS)) for number in found]


def printed(problem, values):
    digits = int(str(problem.get("digits") or "").strip() or 4)
    return pytest.approx(numbers(" ".join(format_number(v, digits) for v in values)), rel=1e-9)


def senses(text):
    return re.findall(r"\((sagging|hogging)\)", text)


def true_senses(problem, response, values):
    """From the drawing: a moment is positive with tension on the right of the member's way."""
    if response.get("quantity") != "m" or response.get("reaction") or response.get("floor_beam"):
        return []
    way = 1
    if response.get("member") and problem.get("structure"):
        drawn = problem["structure"]
        member = drawn["members"][response["member"]]
        way = drawn["nodes"][member["to"]][0] - drawn["nodes"][member["from"]][0]
    return ["sagging" if way * value > 0 else "hogging" for value in values if way * value]


def check_lines(problem, found, answer):
    responses = [*filter(None, [problem.get("response"), *(problem.get("responses") or ())])]
    sentences = re.split(r"(?<=\.) (?=[A-Z])", answer)
    for response, line, sentence in zip(responses, found["lines"], sentences, strict=False):
        said = numbers(sentence.partition(" peaks at ")[2])
        peaks = said[::2] if len(responses) < 3 else said
        # A load on a node beside the section may give more than any piece of the line.
        values = [y for _, y in line["key_points"]] + line["ordinates"]
        expected = [y for y in (max(*values, 0), min(*values, 0)) if y]
        assert peaks == printed(problem, expected)
        assert ("is zero wherever" in sentence) == (not expected)
        assert senses(sentence) == true_senses(problem, response, expected)
        points = [*line["key_points"], *zip(found["stations"], line["ordinates"], strict=True)]
        for pair in zip(said[::2], said[1::2], strict=True) if len(responses) < 3 else ():
            assert any(list(pair) == printed(problem, [y, x]) for x, y in points)


def check_moving(problem, found, answer):
    response = problem["response"]
    if "envelope" in found:
        expected, values = [], [found["max"], found["min"]]
        envelope = found["envelope"][response["quantity"]]
        assert values == pytest.approx([max(envelope["max"]), min(envelope["min"])])
        for word, sentence in zip(("max", "min"), answer.split(". "), strict=False):
            at = found[f"at_{word}"]
            expected += [found[word], *[at["distance"]] * (" at " in sentence)]
            assert (f"in {at['member']}" in sentence) == bool(found[word])
        assert numbers(answer) == printed(problem, expected)
    else:
        values, counter = [found["min"], found["max"]], found.get("counter", {})
        expected = [*values, *[abs(counter.get("force", 0))] * counter.get("needed", 0)]
        assert numbers(answer.partition(" ranges from ")[2]) == printed(problem, expected)
        assert ("needs no counter" in answer) == (counter.get("needed") is False)
        if counter.get("needed"):
            kind = "tension" if counter["force"] > 0 else "compression"
            assert f"only {kind}" in answer
            assert answer.endswith(f"of {kind}.")
    assert senses(answer) == true_senses(problem, response, values)
    for word in ("max", "min"):
        parts = found[f"at_{word}"]["live"], found[f"at_{word}"]["dead"]
        assert found[word] == pytest.approx(sum(parts), abs=1e-9 * abs(parts[0]))


def check_arch(problem, found, answer):
    expected = [found["thrust"], found["reactions"]["left"], found["reactions"]["right"]]
    for name, sign in (("sagging", 1), ("hogging", -1)):
        peak = found[f"max_{name}"]
        assert (name in answer) == (sign * peak["m"] > 0)
        expected += [sign * peak["m"], peak["x"]] if peak["m"] else []
        for section in found["sections"]:
            assert sign * section["m"] <= sign * peak["m"] + 1e-7 * abs(
                found["thrust"] * section["x"]
            ) + 1e-9 * abs(peak["m"])
    assert numbers(answer) == printed(problem, expected)
    assert ("no moment" in answer) == (len(expected) == 3)


def check_cable(problem, found, answer):
    keys = ("horizontal_tension", "max_tension", "length", "stretch", "unstressed_length")
    expected = [found[key] for key in keys if key in found]
    if "series_sag" in found:
        expected += [found["max_sag"]["value"], found["series_sag"]]
    if warm := found.get("temperature"):
        expected += [abs(warm["sag_change"]), warm["horizontal_tension"]]
    assert numbers(answer) == printed(problem, expected)
    tensions = [tension for segment in found["segments"] for tension in segment["tension"]]
    assert max(tensions) <= found["max_tension"] * (1 + 1e-9)


def check_suspension(problem, found, answer):
    bends = bool(found["m_min"] or found["m_max"])
    expected = [found["horizontal_tension"], found["max_tension"]]
    expected += [found.get("hanger_force", found["hanger_load"])]
    expected += [found["m_min"], found["m_max"]] * bends
    if answer.startswith("No fixed load"):
        assert not any([*expected, *found["reactions"].values()])
        expected = []
    else:
        assert ("does not bend" in answer) != bends
    bars = re.findall(r"Bar (\w+) carries .*?(?: in (tension|compression))?\.(?= [A-Z]|$)", answer)
    for name, sense in bars:
        force = found["bars"][name]
        assert sense == ("tension" if force > 0 else "compression" if force else "")
        expected.append(abs(force))
    lines = found.get("influence", {})
    if "max_tension" in lines:
        expected.append(lines["max_tension"])
        ranged = [
            [section["x"], line[key]["min"], line[key]["max"]]
            for section, line in zip(found["sections"], lines["sections"], strict=True)
            for key in "vm"
        ]
        ranged += [[line["min"], line["max"]] for line in lines["bars"].values()]
        expected += [value for values in ranged[:4] for value in values]
    assert numbers(answer) == printed(problem, expected)


CHECKS = {
    "influence-line": check_lines,
    "moving-load": check_moving,
    "arch": check_arch,
    "cable": check_cable,
    "suspension-bridge": check_suspension,
}


def drawn_at_random(kind, seed):
    """Beams, frames and trusses, some of whose members run from right to left."""
    problem, random = random_problem(seed)[0], Random(seed)
    if kind == "moving-load" and seed % 6:
        return problem
    if kind == "moving-load":
        bar = {"member": random.choice(["U1L2", "U2L3", "L1L2"])}
        counters = random.choice([None, "tension", "compression"])
        return PARKER | {"response": bar, "counters": counters, "dead": random.uniform(0, 4)}
    response = problem["response"]
    if "reaction" not in response and "member" not in response:
        response |= {"member": random.choice([*problem["structure"]["members"]]), "at": 0}
    kept = ("structure", "path", "panel_loading", "response")
    return {"kind": kind} | {key: problem[key] for key in kept}


def has_plain_names(problem):
    drawn = problem.get("structure") or {}
    return all(
        PLAIN_NAME.fullmatch(name) for key in ("nodes", "members") for name in drawn.get(key, ())
    )


@pytest.mark.parametrize("kind", CHECKS)
def test_the_answer_agrees_with_the_results(kind):
    problems = [problem_of(kind, seed) for seed in range(SEEDS)]
    if kind in ("influence-line", "moving-load"):
        problems += [drawn_at_random(kind, seed) for seed in range(SEEDS // 2)]
    checked = 0
    for problem in problems:
        try:
            solution = loadpath.solve(problem)
        except loadpath.ProblemError:
            continue
        if has_plain_names(problem):
            CHECKS[kind](problem, solution["results"], solution["answer"])
            checked += 1
    assert checked > SEEDS / 6
