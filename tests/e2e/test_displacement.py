from playwright.sync_api import expect


def test_moment_distribution_and_slope_deflection(student):
    student.open("example=bus-stop-distribution")
    expect(student.page.locator("tr.groups").first).to_contain_text("Joint")
    expect(student.page.locator("tfoot").first).to_contain_text("−19.15")
    assert student.layout_faults() == []
    student.open("example=slope-deflection")
    expect(student.page.get_by_text("Slope-deflection equations").first).to_be_attached()
    assert student.layout_faults() == []
    assert student.errors == []
