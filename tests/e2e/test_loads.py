import pytest
from playwright.sync_api import expect

HOSPITAL = {
    "location": "Chattogram",
    "exposure": "A",
    "occupancy": "essential",
    "storeys": "6@3",
    "width": "72",
    "depth": "48",
    "frame_spacing": "8",
}
OFFICE = {
    "location": "Dhaka",
    "soil": "S3",
    "occupancy": "standard",
    "system": "concrete-smrf",
    "storeys": "20@3",
    "floor_load": "12",
    "plan/0": "24",
    "plan/1": "24",
}


def type_both_examples(student):
    # Each starts from another problem, so the answers can come only from what is typed.
    student.open("example=shed-wind")
    student.enter({"method": "projected-area", **HOSPITAL})
    assert "575.5 kN on one frame and 5179 kN" in student.answer()
    assert {"75.44", "85.07", "101.9", "115.8", "127.9", "69.39"} <= set(student.labels("forces"))
    assert {"3.143", "5.330", "5.782"} <= set(student.labels("pressure"))
    assert student.layout_faults() == []

    student.go("example=warehouse-seismic")
    student.enter(
        {
            "period_method": "A",
            "partition_load": "",
            "storage_live_load": "",
            "equipment": "",
            **OFFICE,
        }
    )
    for value in ("T = 1.574 s", "V = 2395 kN", "= 263.8 kN"):
        assert value in student.answer()
    assert {"202.9 + 263.8", "10.15"} <= set(student.labels("forces"))
    assert {"466.8", "2395"} <= set(student.labels("shear"))
    assert student.layout_faults() == []


@pytest.mark.first_visit
@pytest.mark.offline
def test_both_examples_typed_online_and_again_with_the_server_stopped(student, site):
    type_both_examples(student)
    student.waits_until_offline_ready()
    site.stop()
    student.page.context.new_cdp_session(student.page).send("Network.clearBrowserCache")
    type_both_examples(student)
    student.waits_until_offline_ready()


def test_a_coefficient_shows_its_table_and_can_be_overridden(student):
    student.open("example=hospital-wind")
    student.page.get_by_role("button", name="Table 6.2.15").tap()
    expect(student.page.locator(".coefficient mark")).to_have_text(["1.55", "1.4"])
    student.tap("Override Overall pressure coefficient")
    student.page.keyboard.type("1.4")
    assert "522.2 kN" in student.answer()
    expect(student.page.get_by_text("your value")).to_be_visible()
    student.enter({"location": "Khulna"})
    expect(student.page.locator(".badge.unverified")).to_be_visible()


def test_a_typed_speed_takes_the_unit_beside_it(student):
    student.open("example=hospital-wind")
    student.enter({"speed": "130"})
    assert "143.9 kN" in student.answer()
    student.enter({"speed": "72.2222"})
    student.page.get_by_label("Unit of Basic wind speed").select_option("m/s")
    assert "575.5 kN" in student.answer()


def test_shear_walls_are_added_in_rows(student):
    student.open("example=office-seismic")
    student.enter({"system": "frame-concrete-wall", "storeys": "4@3", "period_method": "A-walls"})
    student.tap("Add a wall")
    student.enter({"walls/0/area": "1.5", "walls/0/length": "6", "walls/0/count": "2"})
    assert "T = 0.1720 s" in student.answer()
