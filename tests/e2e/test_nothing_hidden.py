"""A value in force shows in its field, on the sketch, or in its closed fold's heading."""

import copy

import pytest

from loadpath.catalog import CALCULATORS
from tests.e2e.site import script
from tests.support import ask

_NODES = {"A": [0, 0], "B": [8, 0]}
_BEAM = {"nodes": _NODES, "members": {"AB": {"from": "A", "to": "B"}}, "supports": {"A": "fixed"}}
# What the editor's grid draws, each with a value that changes the picture.
_DRAWN = {
    "nodes": {"nodes": _NODES | {"B": [7, 1]}},
    "hinges": {"hinges": ["A"], "members": _BEAM["members"] | {"BA": {"from": "B", "to": "A"}}},
    "members/AB/from": {
        "members": {"AB": {"from": "C", "to": "B"}},
        "nodes": _NODES | {"C": [1, 0]},
    },
    "members/AB/to": {"members": {"AB": {"from": "A", "to": "C"}}, "nodes": _NODES | {"C": [1, 0]}},
    "members/AB/type": {"members": {"AB": {"from": "A", "to": "B", "type": "truss"}}},
    "members/AB/hinges": {"members": {"AB": {"from": "A", "to": "B", "hinges": ["from"]}}},
    "supports/A/type": {"supports": {"A": "pin"}},
    **{f"loads/0/{key}": {"loads": [{"node": "B", key: 7}]} for key in ("fx", "fy", "m")},
    "loads/0/node": {"loads": [{"node": "A", "fy": 7}]},
    "loads/0/member": {"loads": [{"member": "AB", "w": 3}]},
    "loads/0/at": {"loads": [{"member": "AB", "at": 3, "fy": 7}]},
    "loads/0/w": {"loads": [{"member": "AB", "w": [3, 7]}]},
    "loads/0/w_mid": {"loads": [{"member": "AB", "w": 3, "w_mid": 7}]},
    "loads/0/temperature_difference": {
        "loads": [{"member": "AB", "temperature_difference": 7}],
        "defaults": {"alpha": 1e-5, "h": 0.4},
    },
    "through_pins": {
        "nodes": _NODES | {"C": [12, 0], "D": [8, 3]},
        "members": {name: {"from": name[0], "to": name[1]} for name in ("AB", "BC", "BD")},
        "through_pins": ["B"],
    },
    "loads/0/over": {"loads": [{"member": "AB", "w": 3, "over": [1, 2]}]},
    "loads/0/misfit": {"loads": [{"member": "AB", "misfit": 0.007}]},
    "loads/0/temperature": {
        "loads": [{"member": "AB", "temperature": 7}],
        "defaults": {"alpha": 1e-5},
    },
}
_NAMES = {"members": "AB", "supports": "A", "nodes": "A"}


def _sample(field):
    """A value that is no default, and how it reads."""
    if field["type"] == "several":
        value, text = _sample(field["entry"])
        return [value], text
    if field["type"] == "choice":
        free = [option for option in field["options"] if "when" not in option]
        other = [option for option in free if option["value"] != field.get("default")]
        option = (other or field["options"])[-1 if other else 0]
        return option["value"], option["label"] if other else option["value"]
    if field["type"] == "ask":
        return ["Zq"], "Zq"
    if field["type"] == "letters":
        return {"L": 737}, "737"
    if field["type"] == "pair":
        return [737, 737], "737"
    return ("Zq", "Zq") if field["type"] == "text" else (737, "737")


def _meet(when, scopes):
    """Makes the choices under which a field applies, each in the nearest object that has it."""
    for key, values in when.items():
        fields, holder = next(scope for scope in scopes if any(f["key"] == key for f in scope[0]))
        choice = next(field for field in fields if field["key"] == key)
        _meet(choice.get("when", {}), scopes)
        if holder.get(key) not in values:
            holder[key] = values[-1]


def _leaves(fields, chain=()):
    for field in fields:
        inner = field.get("entry", field) if field["type"] == "named" else field
        if "fields" in inner:
            yield from _leaves(inner["fields"], (*chain, field))
        else:
            yield (*chain, field)


def _trials(kind):
    items = [item for section in CALCULATORS[kind].form.describe() for item in section["items"]]
    top = [
        f for item in items for way in item.get("ways", [{"fields": [item]}]) for f in way["fields"]
    ]
    for *outer, leaf in _leaves(top):
        problem = holder = {"kind": kind}
        scopes, path = [(top, problem)], []
        for field in outer:
            _meet(field.get("when", {}), scopes)
            inner, name = {}, _NAMES.get(field["key"], "X")
            held = {"rows": [inner], "named": {name: inner}}.get(field["type"], inner)
            path += [field["key"], *{"rows": ["0"], "named": [name]}.get(field["type"], [])]
            holder[field["key"]], holder = held, inner
            scopes.insert(0, (field.get("entry", field)["fields"], inner))
        _meet(leaf.get("when", {}), scopes)
        # The first field of a way chooses that way.
        if kind == "moving-load" and leaf["key"] == "panel_loading":
            problem["structure"] = _BEAM
        if kind == "moving-load" and leaf["key"] == "direction" and not outer:
            problem["vehicle"] = {"name": "hs20"}
        own = leaf["entry"] if leaf["type"] == "named" else leaf
        where = {"path": "/".join([*path, leaf["key"]]), "label": own["label"]}
        if where["path"].removeprefix("structure/") in _DRAWN and "nodes" in str(top):
            continue
        if own["type"] == "pair":
            where["label"] = ""
        if path == ["find"] and leaf["key"] == "at":
            holder["member"] = "AB"
        if (
            "default" in leaf
            and leaf["type"] != "several"
            and path[:1] != ["find"]
            and (not path or "0" in path)
        ):
            options = reversed(leaf.get("options", []))
            labels = {option["value"]: option["label"] for option in options}
            usual = labels.get(leaf["default"], str(leaf["default"]).split()[0])
            yield where | {"problem": copy.deepcopy(problem), "text": usual}
        value, text = _sample(own)
        holder[leaf["key"]] = {"X": value} if leaf["type"] == "named" else value
        if leaf["key"] != "title":
            yield where | {"problem": problem, "text": text}


def test_every_field_of_every_kind_shows_its_value(unlucky_student, sample):
    student = unlucky_student
    # The form needs no Python, and a solve for each of so many trials would take minutes.
    student.page.add_init_script(
        "window.Worker = class { postMessage() {} terminate() {} addEventListener() {} }"
    )
    student.open("new=beam", "loading")
    unseen = []
    for kind in CALCULATORS:
        trials = sample(_trials(kind), 7)
        assert trials
        unseen += student.page.evaluate(script("unseen-values"), trials)
    assert not unseen, "\n".join(unseen)


@pytest.mark.parametrize("path", _DRAWN)
def test_what_the_editor_leaves_to_its_grid_is_drawn_there(path):
    others = [change for key, change in _DRAWN.items() if key != path]
    figure, *rest = (ask("outline", _BEAM | change) for change in [_DRAWN[path], {}, *others])
    assert figure not in rest
