"""The keys under which the first release stored a student's entries, made from its wording.

That release named a blank by its step's title and its label, each without its numbers.
"""

import re
from binascii import crc32
from collections import Counter
from collections.abc import Iterator

from loadpath.practice.blanks import Blank
from loadpath.practice.worksheet import Part, Worksheet
from loadpath.problem.errors import Json
from loadpath.render.solution import Renderer
from loadpath.working.blocks import Sentence
from loadpath.working.ledger import Entry
from loadpath.working.tables import Table

_KEY = re.compile(r"(?:.+:)?[0-9a-f]+-\d+")
_UNIT = (
    r"(?:km/h|mph|[kM]?Pa|[kp]s[fi]|k?N|kip|lb|mm?|ft"
    r"|in(?! (?:[A-Z]|(?:each|the|an?|all|bay|storey)\b))"
    r"|rad|Hz|s)[²³⁴]?(?:[·/]\(?[A-Za-z]+[²³⁴]?\)?)*(?![\w‹])"
)
_NUMBER = re.compile(
    r"(?<![\w.‹§/–×−-])−?\d+(?:\.\d+)?(?:×10[⁻⁰¹²³⁴-⁹]+)?(?![\w›/–×-]|\.\d)"
    rf"(?: ?(?:°(?![CF])|(?<= ){_UNIT}))?"
)
_SENTENCE_END = re.compile(r"(?<=[.?] )(?=[A-Z])")
_FORMER_TITLES = {
    "Degrees of freedom": "Freedoms",
    "Displacements of the primary structure": "Movements at the releases",
}
_UNROUNDED = re.compile(r"(?<![\w.])(?=[\d.]{5})\d+\.\d+")


def migrated(worksheet: Worksheet, attempt: Json) -> Json | None:
    """The attempt under today's keys. None if it holds none of that release's."""
    entries, step = attempt["entries"], attempt["step"]
    old = set(filter(_KEY.fullmatch, [*entries, *attempt["shown"], *attempt["hinted"], step]))
    if not old or not (new := {key: now for key, now in _keys(worksheet) if key in old}):
        return None

    def moved(key: str) -> str:
        return new[key].key if key in new else key

    def retyped(typed: str, blank: Blank | Part | None) -> str:
        """In an answer, a unit's power of ten was typed as part of the number."""
        if not isinstance(blank, Blank) or blank not in worksheet.parts[-1].blanks:
            return typed
        power, _, unit = blank.unit.partition(" ")
        return f"{typed} {unit}" if power.startswith("×10") and "m" not in typed else typed

    return {
        "entries": {moved(key): retyped(typed, new.get(key)) for key, typed in entries.items()},
        "shown": [*map(moved, attempt["shown"])],
        "hinted": [*map(moved, attempt["hinted"])],
        "step": moved(step),
    }


def _keys(worksheet: Worksheet) -> Iterator[tuple[str, Blank | Part]]:
    renderer, uses, sizes = Renderer(worksheet.sheet), Counter[str](), set[str]()

    def key(name: str) -> str:
        uses[name] += 1
        return f"{crc32(name.encode(errors='replace')):x}-{uses[name]}"

    for index, part in enumerate(worksheet.parts):
        title = _NUMBER.sub("", renderer.words(part.step.title))
        title = _FORMER_TITLES.get(title, title)
        for entry in worksheet.ledger.gives(index):
            blank = worksheet.blanks_in(index, entry.block).get(entry.place)
            size = blank.text.lstrip("−") if blank else ""
            # It asked for given values that had a line, but not for a size said again in words.
            in_words = isinstance(entry.block, Sentence) and part is not worksheet.parts[-1]
            if entry.value.role == "code" or (in_words and (size in sizes or not blank)):
                continue
            sizes.add(size)
            released = f"{worksheet.sheet.units.name}:{key(f'{title}/{_label(renderer, entry)}')}"
            if blank:
                yield released, blank
        yield key(title), part


def _label(renderer: Renderer, entry: Entry) -> str:
    block, place, name = entry.block, entry.place, renderer.words(entry.value.name)
    if isinstance(block, Table) and isinstance(place, tuple):
        caption = renderer.words(block.caption)
        name = name if block.columns[place[1]].heading else f"{caption}, {name}".strip(", ")
        name = _UNROUNDED.sub("…", name)
        return f"{caption}: {name}".replace(f": {caption},", ":") if block.is_matrix else name
    if not isinstance(block, Sentence) or not isinstance(place, int) or entry.value.exact:
        return name
    pieces = renderer.sheet.pieces(block.text)[:place]
    before = "".join(piece if isinstance(piece, str) else renderer.held(piece) for piece in pieces)
    words = _NUMBER.sub("…", _SENTENCE_END.split(before)[-1]).split()
    label = " ".join(["…", *words[-6:]] if len(words) > 7 else words)
    return label.strip(" =:(").removesuffix(" is") or "Value"
