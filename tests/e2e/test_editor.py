import json
from urllib.parse import unquote

import pytest
from playwright.sync_api import expect

from loadpath import solve
from tests.support import example

BEAM = {
    "kind": "structure",
    "nodes": {"A": [0, 0], "B": [8, 0]},
    "members": {"AB": {"from": "A", "to": "B"}},
    "supports": {"A": "fixed", "B": "roller"},
    "loads": [{"member": "AB", "w": -10}],
}


def problem_of(student):
    student.page.wait_for_function("() => document.documentElement.dataset.state != 'loading'")
    return student.page.evaluate("history.state?.problem") or json.loads(
        unquote(student.page.url.partition("#problem=")[2])
    )


def on_screen(student, x, y):
    board = student.page.locator(".board")
    board.evaluate("board => board.scrollIntoView({ block: 'nearest' })")
    left, top, _, _ = map(float, board.locator(".drawing").get_attribute("viewBox").split())
    scale, box = float(board.get_attribute("data-scale")), board.bounding_box()
    return box["x"] + x * scale - left, box["y"] - y * scale - top


def touch(student, *steps):
    """Taps each button or point of the grid. A thumb is a few pixels out."""
    for step in steps:
        if isinstance(step, str):
            student.tap(step)
        else:
            x, y = on_screen(student, *step)
            student.page.touchscreen.tap(x + 3, y - 4)
    return len(steps)


def type_size(student, load, text):
    student.field(load).tap()
    student.page.keyboard.type(text)
    return 1


def test_a_portal_frame_is_built_by_touch(student):
    student.open_problem({"kind": "structure"}, "error")
    expect(student.page.locator(".answer-bar")).to_contain_text("Draw a member")
    touch(student, (0, 0), (0, 4), (6, 4), (6, 0))
    expect(student.page.locator(".answer-bar")).to_contain_text("Now add the supports")
    expect(student.page.locator(".error")).to_have_count(0)
    touch(student, "Support", (0, 0), (6, 0), "Load", (3, 4))
    type_size(student, "loads/0/w", "13")
    # Two pinned feet: H = wL² / (4h(2k + 3)) with k = h/L, so H = 6.75 and the knee has 27.
    assert "31.5" in student.answer()
    for figure, values in {
        "reactions": ["6.75", "39"],
        "shear": ["6.75", "39"],
        "moment": ["27", "31.5"],
    }.items():
        labels = " ".join(student.labels(figure))
        assert all(value in labels for value in values), labels
    assert student.layout_faults() == []
    assert student.serious_axe_findings() == []


def test_a_two_span_beam_takes_thirteen_taps(student):
    student.open_problem(BEAM)
    taps = touch(student, "Start afresh", (0, 0), (5, 0), (10, 0))
    taps += touch(student, "Support", (0, 0), "Roller", (5, 0), (10, 0), "Load", (2, 0))
    taps += type_size(student, "loads/0/w", "12")
    taps += touch(student, (8, 0))
    assert taps == 13
    # The middle support takes 5wL/4 under a moment of wL²/8.
    assert "75" in " ".join(student.labels("reactions"))
    assert "37.5" in " ".join(student.labels("moment"))


def test_tables_and_grid_keep_in_step(student):
    student.open_problem(BEAM)
    page = student.page
    student.enter({"table/nodes/B/0": "12'6\""})
    expect(page.locator(".board .drawing")).to_contain_text("3.81")
    student.tap("Undo")
    assert problem_of(student) == BEAM
    page.keyboard.press("Control+y")
    assert problem_of(student)["nodes"]["B"] == ["12'6\"", 0]
    page.keyboard.press("Control+z")

    page.mouse.move(*on_screen(student, 8, 0))
    page.mouse.down()
    page.mouse.move(*on_screen(student, 6, 1), steps=5)
    page.mouse.up()
    expect(student.field("table/nodes/B/0")).to_have_value("6")
    student.tap("Undo")
    assert problem_of(student) == BEAM

    for old, new in (("B", "<b>/1"), ("A", "__proto__")):
        student.field(f"table/nodes/{old}/name").fill(new)
        page.keyboard.press("Enter")
    student.waits_for()
    renamed = json.loads(page.evaluate("JSON.stringify(history.state.problem)"))
    assert renamed["members"] == {"AB": {"from": "__proto__", "to": "<b>/1"}}
    assert renamed["supports"] == {"__proto__": "fixed", "<b>/1": "roller"}
    expect(page.locator(".board .drawing")).to_contain_text("<b>/1")

    touch(student, "Edit or remove node <b>/1", "Remove")
    student.waits_for("error")
    left = json.loads(page.evaluate("JSON.stringify(history.state.problem)"))
    assert (left["members"], left["loads"], list(left["supports"])) == ({}, [], ["__proto__"])


def test_splitting_a_member_changes_no_reaction(student):
    loads = [
        {"member": "AB", "w": ["-2000 N/m", -9], "over": [1, "700 cm"], "case": "L"},
        {"member": "AB", "w": -3, "direction": "normal"},
        {"member": "AB", "at": "6000 mm", "fy": -20, "m": 5},
        {"member": "AB", "at": 3, "fx": 7},
        {"member": "AB", "misfit": "2 mm", "temperature": 10},
    ]
    whole = BEAM | {
        "defaults": {"E": "200 GPa", "I": 1e-4, "A": 1e-3, "alpha": 1e-5, "hinges": ["to"]},
        "supports": {"A": "fixed", "B": "fixed"},
        "loads": loads,
    }
    student.open_problem(whole)
    touch(student, "Draw", (3, 0), "Lift the pen", (2, 0))
    halved = problem_of(student)
    assert list(halved["members"]) == ["AD", "DC", "CB"]
    for node, forces in solve(whole)["results"]["reactions"].items():
        assert solve(halved)["results"]["reactions"][node] == pytest.approx(forces, abs=1e-6)
    student.tap("L")
    assert problem_of(student)["case"] == "L"


def test_arrows_give_the_sign_and_errors_lead_to_their_field(student):
    student.open_problem(BEAM | {"loads": [{"member": "AB", "at": 9, "fy": -5}]}, "error")
    student.page.locator(".answer-bar").tap()
    expect(student.field("loads/0/at")).to_be_focused()
    expect(student.page.locator(".panel .field-error")).to_contain_text("8 m long")
    student.enter({"loads/0/at": "2", "loads/0/fy": "0.5+2"})
    assert solve(problem_of(student))["results"]["reactions"]["B"]["fy"] == pytest.approx(
        2.5 * 2**2 * (3 * 8 - 2) / (2 * 8**3)
    )
    student.enter({"loads/0/fy": "4"})
    for arrow, sized in {"Right": {"fx": 4}, "Clockwise": {"m": -4}, "Up": {"fy": 4}}.items():
        student.tap(arrow)
        assert problem_of(student)["loads"] == [{"member": "AB", "at": 2} | sized]


def test_a_fault_deep_in_a_long_odd_file_is_found(student):
    count = 2000
    members = {f"m/{n}": {"from": str(n), "to": str(n + 1)} for n in range(count)}
    members["m/1500"]["I"] = -1
    problem = BEAM | {
        "nodes": {str(n): [n, 0] for n in range(count + 1)},
        "members": members,
        "supports": {"0": None, "1": [1], "2": {"type": {}}},
        "loads": [None, 3, {"w": {}}, {"node": [], "fy": [1, 2, 3]}],
    }
    student.open_problem(problem, "error")
    student.page.locator(".answer-bar").tap()
    expect(student.field("members/m/1500/I")).to_be_focused()
    expect(student.field("table/members/m/1500/to")).to_have_value("1501")
    assert student.page.locator(".tables tr").count() < 20
    for table, rows in {
        "Supports": ["support 0", "support 1", "support 2"],
        "Loads": ["load 1", "load 2", "load 3", "load 4"],
    }.items():
        touch(student, table, *(f"Edit or remove {row}" for row in rows))
        expect(student.page.locator(".panel h2")).to_have_text(rows[-1])


def swipe(student, *fingers):
    """Each finger goes from one point of the screen to another."""
    browser = student.page.context.new_cdp_session(student.page)
    for step in range(9):
        points = [
            {"x": x + (far_x - x) * step / 8, "y": y + (far_y - y) * step / 8}
            for (x, y), (far_x, far_y) in fingers
        ]
        kind = "touchMove" if step else "touchStart"
        browser.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    browser.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})


def test_fingers_move_a_node_zoom_and_still_scroll_the_page(student):
    student.open_problem(BEAM)
    board = student.page.locator(".board")
    touch(student, (8, 0))
    swipe(student, (on_screen(student, 8, 0), on_screen(student, 8, 2)))
    assert problem_of(student)["nodes"]["B"] == [8, 2]
    scale = float(board.get_attribute("data-scale"))
    x, y = on_screen(student, 4, -2)
    swipe(student, ((x - 30, y), (x - 60, y)), ((x + 30, y), (x + 60, y)))
    assert float(board.get_attribute("data-scale")) == pytest.approx(2 * scale, rel=0.05)
    swipe(student, ((x, y), (x, y - 150)))
    student.page.wait_for_function("() => scrollY > 50")


def test_a_row_keeps_what_its_choice_hides(student):
    loads = [{"type": "uniform", "w": 1}, {"type": "uniform", "w": 7}]
    student.open_problem({"kind": "beam", "spans": [6], "loads": loads})
    student.enter({"loads/1/type": "point"})
    expect(student.field("loads/1/w")).to_have_count(0)
    student.tap("Remove load 1")
    student.enter({"loads/0/type": "uniform"})
    assert problem_of(student)["loads"] == loads[1:]
    touch(student, "Undo", "Undo", "Undo")
    assert problem_of(student)["loads"] == loads


def test_the_tables_build_a_beam_and_the_eraser_takes_it_apart(student):
    student.open_problem({"kind": "structure"}, "error")
    touch(student, *["Add a node"] * 3, "Members", *["Add a member"] * 2)
    touch(student, "Supports", *["Add a support"] * 3, "Loads", "Point")
    student.enter({"table/loads/0/member": "BC", "table/loads/0/fy": "8"})
    touch(student, "Support", "Hinge", (5, 0))
    reactions = solve(problem_of(student))["results"]["reactions"]
    assert [reactions[node]["fy"] for node in "ABC"] == pytest.approx([0, 4, 4])
    touch(student, "Erase", (9, 0))
    left = problem_of(student)
    assert (list(left["nodes"]), list(left["supports"])) == (["A", "B"], ["A", "B"])
    assert (list(left["members"]), left["loads"]) == (["AB"], [])


def test_what_is_asked_follows_a_member_that_is_split_or_erased(student):
    find = {"member": "BC", "at": 4, "component": "y"}
    problem = example("force-method", method="virtual-work", find=find)
    student.open_problem(problem)
    touch(student, "Draw", (2, 4), "Lift the pen")
    assert problem_of(student)["find"] == find | {"member": "DC", "at": 2}
    before, after = (solve(each)["results"] for each in (problem, problem_of(student)))
    assert after["deflection"] == pytest.approx(before["deflection"])

    rows = [{"member": "BC", "at": 2, "quantity": "m"}, {"member": "AB", "at": 0}]
    student.open_problem(example("force-method", redundants=rows))
    touch(student, "Draw", (2, 4), "Lift the pen")
    assert problem_of(student)["redundants"] == [rows[0] | {"member": "DC", "at": 0}, rows[1]]
    touch(student, "Erase", (4, 4))
    assert problem_of(student)["redundants"] == rows[1:]


def test_nodes_that_all_but_touch_are_joined_in_a_tap(student):
    nodes = BEAM["nodes"] | {"C": [4, -0.001], "D": [4, -3], "E": [8.001, 0], "F": [10, 0]}
    members = BEAM["members"] | {"DC": {"from": "D", "to": "C"}, "EF": {"from": "E", "to": "F"}}
    supports = BEAM["supports"] | {"D": "pin"}
    student.open_problem(BEAM | {"nodes": nodes, "members": members, "supports": supports}, "error")
    expect(student.page.locator(".answer-bar")).to_contain_text("not joined")
    student.tap("Join C to member AB")
    student.tap("Join E to node B")
    student.waits_for()
    problem = problem_of(student)
    assert (problem["nodes"]["C"], problem["members"]["EF"]["from"]) == ([4, 0], "B")
    solution = solve(problem)
    assert solution["warnings"] == []
    assert sum(r["fy"] for r in solution["results"]["reactions"].values()) == pytest.approx(80)


def test_a_member_is_released_and_then_made_tapered_from_its_panel(student):
    student.open_problem(BEAM | {"supports": {"A": "fixed", "B": "fixed"}})
    touch(student, "Select", (2, 0))
    panel = student.page.locator(".panel")
    for fold in ("Releases", "Its own section and material"):
        panel.get_by_text(fold, exact=True).tap()
    shear = panel.get_by_role("button", name="Shear").last
    shear.tap()
    # A guided end: wL²/3 at the wall.
    expect(student.page.locator(".answer")).to_contain_text("213.3")
    shear.tap()
    student.enter({"members/AB/EI": "3, 1"})
    student.waits_for()
    expect(student.page.locator(".answer")).not_to_contain_text("213.3")
    assert problem_of(student)["members"]["AB"] == {"from": "A", "to": "B", "EI": "3, 1"}
    assert student.layout_faults() == []
