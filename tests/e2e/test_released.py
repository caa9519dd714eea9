import re

from playwright.sync_api import expect

from loadpath import solve
from tests.test_released import KINDS, released_file


def test_a_link_and_a_stored_problem_of_every_kind_open_as_their_file_does(student, sample):
    student.open("home", "loading")
    for kind, released in sample(KINDS.items(), 4):
        student.page.evaluate("kept => Object.assign(localStorage, kept)", released["storage"])
        (key,) = released["storage"]
        answer = re.sub("[‹›]", "", solve(released_file(kind))["answer"])
        for address in (released["link"], f"saved={key.rpartition(':')[2]}"):
            student.page.evaluate("location.hash = 'home'")
            expect(student.page.get_by_role("searchbox")).to_be_visible()
            student.page.evaluate("address => location.hash = address", address)
            student.waits_for("solved")
            expect(student.page.locator(".answer")).to_have_text(answer)
