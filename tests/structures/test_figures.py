"""What the diagrams of a structure say, against closed forms."""

import pytest

import loadpath
from loadpath.solving import detail_of, work_out
from tests.support import assert_lines_recalculate, blocks, example, refusal


def structure(nodes, members, supports, loads, bars="", **more):
    return {
        "kind": "structure",
        "units": "kN-m",
        "nodes": dict(zip("ABCDE", nodes, strict=False)),
        "members": {name: {"from": name[0], "to": name[1]} for name in members.split()}
        | {name: {"from": name[0], "to": name[1], "type": "truss"} for name in bars.split()},
        "supports": supports,
        "loads": loads,
    } | more


def beam(member, *loads):
    on_member = [{"member": member} | load for load in loads]
    return structure([[0, 0], [6, 0]], member, {"A": "pin", "B": "roller"}, on_member)


def figures(problem):
    solution = loadpath.solve(problem)
    return {figure["id"]: figure for figure in [solution["sketch"], *solution["figures"]]}


def items(figure, kind):
    return [item for item in figure["items"] if item["type"] == kind]


def traces(figure):
    return items(figure, "diagram")[0]["traces"]


def labels(figure):
    return [mark[2] for trace in traces(figure) for mark in trace.get("marks", [])]


def height(trace, x):
    """How far above a level member its diagram is drawn, at the global x."""
    way = 1 if trace["to"][0] > trace["from"][0] else -1
    along = abs(x - trace["from"][0])
    start, _, *polynomial = next(piece for piece in trace["pieces"] if along <= piece[1])
    return way * trace["side"] * sum(c * (along - start) ** n for n, c in enumerate(polynomial))


@pytest.mark.parametrize("member", ["AB", "BA"])
def test_a_beam_sags_whichever_way_it_was_entered(member):
    drawn = figures(beam(member, {"w": -4}))
    assert list(drawn) == ["sketch", "reactions", "shear", "moment", "elastic"]
    assert labels(drawn["moment"]) == ["18"]
    assert height(traces(drawn["moment"])[0], 2) == pytest.approx(-16)
    assert height(traces(drawn["shear"])[0], 1) == pytest.approx(8)
    assert labels(drawn["elastic"]) == ["67.5 kN·m³/EI ↓"]


def test_both_sides_of_a_jump_are_labelled_and_a_level_stretch_once():
    drawn = figures(beam("AB", {"at": 2, "m": 12}))
    assert labels(drawn["moment"]) == ["4", "−8"]
    assert labels(drawn["shear"]) == ["2"]


def test_two_spans_share_one_load_and_one_label_over_their_support():
    supports = {"A": "pin", "B": "roller", "C": "roller"}
    loads = [{"member": name, "w": -8} for name in ("AB", "CB")]
    drawn = figures(structure([[0, 0], [4, 0], [8, 0]], "AB CB", supports, loads))
    [spread] = items(drawn["sketch"], "spread")
    assert (spread["from"], spread["to"], spread["texts"]) == ([0, 0], [8, 0], ["8 kN/m"])
    assert labels(drawn["moment"]) == ["9", "−16", "9"]
    assert [trace["zeros"] for trace in traces(drawn["moment"])] == [[pytest.approx(3)]] * 2


def test_overlapping_loads_are_stacked_and_named_by_case():
    live = [{"w": -2, "over": over, "case": "L"} for over in ([0, 2], [4, 6])]
    spreads = items(figures(beam("AB", *live, {"w": -5}))["sketch"], "spread")
    assert [(spread["tier"], *spread["texts"]) for spread in spreads] == [
        (0, "5 kN/m (D)"),
        (1, "2 kN/m (L)"),
        (1, "2 kN/m (L)"),
    ]


def test_a_wall_is_on_the_side_away_from_its_member():
    problem = structure([[0, 0], [6, 0]], "AB", {"A": "fixed", "B": "fixed"}, [])
    assert [s["ground"] for s in items(figures(problem)["sketch"], "support")] == [[-1, 0], [1, 0]]


def test_a_truss_has_one_diagram_of_tension_and_compression():
    nodes, supports = [[0, 0], [4, 0], [8, 0], [4, 3]], {"A": "pin", "C": "roller"}
    drawn = figures(structure(nodes, "", supports, [{"node": "D", "fy": -6}], "AB BC AD DC BD"))
    assert not {"shear", "moment"} & set(drawn)
    assert labels(drawn["axial"]) == ["4 T", "4 T", "5 C", "5 C", "0"]


def test_concurrent_reactions_are_drawn_to_their_centre():
    supports = {"A": "pin", "B": {"type": "roller", "angle": 90}}
    [figure] = refusal(structure([[0, 0], [6, 0]], "AB", supports, [])).working["figures"]
    assert [label["at"] for label in items(figure, "label") if label["text"] == "O"] == [[0, 0]]


LOADED_EVERY_WAY = structure(
    [[0, 0], [0, 4], [6, 6], [6, 0]],
    "AB CB CD",
    {"A": "fixed", "D": {"type": "roller", "angle": 20}},
    [
        {"member": "CB", "w": [-2, 7], "over": [1, 5], "direction": "y-projected"},
        {"member": "CB", "at": 0, "fx": 3, "fy": -9, "m": 4},
        {"member": "AB", "w": [6, 0], "direction": "x"},
        {"member": "CD", "w": -3},
        {"node": "B", "fx": 5, "m": -12},
    ],
    bars="AD",
)


@pytest.mark.parametrize("problem", [example("bus-stop"), LOADED_EVERY_WAY])
def test_every_free_body_balances(problem):
    sheet = work_out(problem)
    for kind, names in (("member", problem["members"]), ("joint", problem["nodes"])):
        for name in names:
            detail = {"steps": [detail_of(sheet, f"{kind}/{name}")]}
            sums = [line for line in blocks(detail, "equation") if line["symbol"][0] == "Σ"]
            assert len(sums) >= 2
            assert all(line["result"] == ["0"] for line in sums), name
            assert_lines_recalculate(detail)


def test_a_free_body_shows_the_way_that_its_end_forces_act():
    problem = structure([[0, 0], [3, 0]], "AB", {"A": "fixed"}, [{"node": "B", "fx": 2, "fy": -5}])
    sheet = work_out(problem)
    member, joint = (detail_of(sheet, n)["blocks"][0]["figure"] for n in ("member/AB", "joint/B"))
    assert [(a["at"][0], a["direction"], a["text"]) for a in items(member, "arrow")] == [
        (0, [-1, 0], "2 kN"),
        (0, [0, 1], "5 kN"),
        (3, [1, 0], "2 kN"),
        (3, [0, -1], "5 kN"),
    ]
    assert [(c["anticlockwise"], c["text"]) for c in items(member, "couple")] == [(True, "15 kN·m")]
    assert [a["direction"] for a in items(joint, "arrow")] == [[-1, 0], [0, 1], [1, 0], [0, -1]]


def test_in_a_row_of_columns_each_level_reaction_stands_under_its_foot():
    problem = example("portal-method")
    feet = loadpath.solve(problem)["results"]["reactions"]
    drawn = [arrow for figure in figures(problem).values() for arrow in items(figure, "arrow")]
    under = [arrow for arrow in drawn if "beside" in arrow]
    assert len(under) == len(feet) > 2
    assert all(arrow["style"] == "reaction" and arrow["offset"][1] < 0 for arrow in under)
