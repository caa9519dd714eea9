from playwright.sync_api import expect

from tests.e2e.test_editor import problem_of, touch
from tests.support import example


def test_a_beam_is_entered_with_the_letter_keys_and_then_given_values(student):
    student.open_problem({"kind": "beam", "loads": [{"type": "point"}]}, "error")
    student.enter({"spans": "L"})
    keys = student.page.locator(".floating-keys")
    for path, presses in (("loads/0/p", ["P"]), ("loads/0/at", ["a"])):
        student.field(path).tap()
        for name in presses:
            keys.get_by_role("button", name=name, exact=True).tap()
    expect(student.page.locator(".answer")).to_contain_text("Pa(L − a)/L sagging")
    assert "Assume that a < L" in student.answer()
    assert student.layout_faults() == []
    student.enter({"values/P": "12", "values/a": "2", "values/L": "6"})
    expect(student.page.locator(".answer")).to_contain_text("16 kN·m sagging")
    assert student.serious_axe_findings() == []


def test_a_tap_on_a_drawing_in_letters_is_in_letters(student):
    student.open_problem(example("truss-in-letters"))
    expect(student.page.locator(".unnumbered")).to_be_visible()
    touch(student, "Draw", (12, 6), (12, 0))
    assert problem_of(student)["nodes"]["F"] == ["2L", 0]
