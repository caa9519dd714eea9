"""Enters a problem as a student does, finding its fields from the form's declarations."""

from loadpath.catalog import CALCULATORS

_EDITED = ("nodes", "members", "supports", "loads")


def enter_problem(student, problem):
    is_drawn = "nodes" in problem and problem["kind"] != "space-truss"
    if "units" in problem:
        student.page.get_by_label("Units").select_option(problem["units"])
    for section in CALCULATORS[problem["kind"]].form.describe():
        fields = list(_fields_to_fill(section, problem))
        if fields and section["folded"]:
            _unfold(student, section["title"])
        for way, field in fields:
            if way:
                student.tap(way)
            if field["key"] == "nodes" and is_drawn:
                _enter_structure(student, problem, "")
            elif not (is_drawn and field["key"] in _EDITED):
                _enter(student, field, problem[field["key"]], field["key"])


def _fields_to_fill(section, problem):
    for item in section["items"]:
        for way in item.get("ways", [{"label": "", "fields": [item]}]):
            yield from ((way["label"], f) for f in way["fields"] if f["key"] in problem)


def _unfold(student, title):
    student.page.wait_for_function("() => document.documentElement.dataset.state != 'loading'")
    fold = student.page.locator("details.section", has=student.page.get_by_text(title, exact=True))
    if fold.get_attribute("open") is None:
        fold.locator("> summary > span").tap()


def _enter(student, field, value, path):
    def members(holder, prefix):
        for inner in field["fields"]:
            if inner["key"] in holder:
                _enter(student, inner, holder[inner["key"]], f"{prefix}/{inner['key']}")

    if field.get("key") == "structure":
        _enter_structure(student, value, f"{path}/")
    elif field["type"] == "rows":
        for index, row in enumerate(value):
            student.page.locator(f'[id="field-{path}"]').tap()
            members(row, f"{path}/{index}")
    elif field["type"] == "named":
        for name, entry in value.items():
            student.page.locator(f'[id="field-{path}"]').fill(name)
            student.page.get_by_role("button", name=f"Add a {field['noun']}", exact=True).tap()
            own = field["entry"]
            held = {own["shorthand"]: entry} if isinstance(entry, str) else entry
            _enter(student, own, held, f"{path}/{name}")
    elif field["type"] == "series" and isinstance(value, list):
        student.enter({path: ", ".join(map(str, value))})
    elif field["type"] == "group":
        members(value, path)
    elif field["type"] == "pair":
        for index, part in enumerate(value if isinstance(value, list) else [value]):
            student.enter({f"{path}/{index}": str(part)})
    else:
        student.enter({path: str(value)})


def _enter_structure(student, structure, root):
    """Through the tables, which name a node by the next letter and a member by its ends."""
    for name, (x, y) in structure["nodes"].items():
        student.tap("Add a node")
        student.enter(
            {f"table/{root}nodes/{name}/0": str(x), f"table/{root}nodes/{name}/1": str(y)}
        )
    student.tap("Members")
    for _ in structure["members"]:
        student.tap("Add a member")
    student.tap("Supports")
    for name, kind in structure["supports"].items():
        student.tap("Add a support")
        student.enter({f"table/{root}supports/{name}/type": kind})
    for index, load in enumerate(structure.get("loads", [])):
        student.tap("Loads")
        student.tap("Spread")
        cell = f"table/loads/{index}"
        student.enter({f"{cell}/member": load["member"], f"{cell}/w": str(load["w"])})
