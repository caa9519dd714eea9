def test_a_drag_turns_the_view(student):
    student.open("example=space-tripod")
    page = student.page
    frame = page.locator('[data-figure="bar-forces"] .frame')
    frame.scroll_into_view_if_needed()
    before, box = frame.inner_html(), frame.bounding_box()
    page.mouse.move(box["x"] + 100, box["y"] + 100)
    page.mouse.down()
    page.mouse.move(box["x"] + 200, box["y"] + 100, steps=4)
    page.mouse.up()
    assert frame.inner_html() != before
    assert "36.48 C" in frame.inner_text()
