"""What may come out of a problem: finite numbers or a refusal, whichever way it is asked."""

import contextlib
import json
import re

from loadpath import ProblemError
from loadpath.calculators.structure.outline import outline
from loadpath.problem.errors import ExplainedError
from loadpath.render.text import solution_text
from loadpath.solving import advice_of, detail_of, in_other_units, solution_of, work_out
from tests.support import ask, foreign_parts

_NOT_A_NUMBER = re.compile(r"(?<![\w“])(?:nan|inf)\b(?![”…])")


def _assert_finite(data):
    text = json.dumps(data, allow_nan=False, ensure_ascii=False)
    # Half a character could not be printed or saved.
    text.encode()
    return text


def examine(problem):
    """The solution or the refusal. Anything else that is raised is a fault."""
    before = json.dumps(problem)
    begun = []
    try:
        outcome = solution_of(work_out(problem, begun))
    except ProblemError as error:
        outcome = error
    on_page = ask("solve", problem)
    if isinstance(outcome, ProblemError):
        assert "error" in on_page
        assert outcome.message.strip()
        assert "\\u0000" not in _assert_finite(outcome.message)
        if isinstance(outcome, ExplainedError):
            _assert_finite(outcome.working)
    else:
        text = _assert_finite(outcome)
        assert "nan" in before or not _NOT_A_NUMBER.search(text)
        assert solution_text(outcome)
        assert "\\u0000" in before or foreign_parts(outcome) == []
        assert on_page["value"] == json.loads(text)
        for name in list(begun[0].details)[:3]:
            with contextlib.suppress(ProblemError):
                _assert_finite(detail_of(begun[0], name))
    with contextlib.suppress(ProblemError):
        _assert_finite([advice_of(sheet) for sheet in begun])
    with contextlib.suppress(ProblemError):
        in_other_units(problem, "kip-in")
    if "nodes" in problem:
        with contextlib.suppress(ProblemError):
            _assert_finite(outline(problem))
    assert json.dumps(problem) == before
    return outcome
