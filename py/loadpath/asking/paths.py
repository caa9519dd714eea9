"""From a path in `ask` to the results that it stands for."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from loadpath.asking.bridges import BRIDGES
from loadpath.asking.loads import LOADS
from loadpath.working.results import Result
from loadpath.working.sheet import Sheet

_DEGREES = [
    Result("indeterminacy/static", "The degree of static indeterminacy", choice="Static degree"),
    Result("indeterminacy/external", "The external degree of indeterminacy"),
    Result("indeterminacy/internal", "The internal degree of indeterminacy"),
    Result(
        "indeterminacy/kinematic",
        "The degree of kinematic indeterminacy",
        choice="Kinematic degree",
    ),
    Result("indeterminacy/truss", "The class of the truss"),
]
# Results that are kept again, this many keys down, for another loading or edition.
_APART = {"cases": (2, "Under case {1} alone"), "comparison": (1, "By the other edition")}
_BY_KIND = BRIDGES | LOADS


class Found(NamedTuple):
    """`entry` is the place in a list, if only that entry was asked for."""

    path: str
    value: Any
    result: Result
    entry: int | None = None


class Results:
    """The results of one sheet, with their names."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        own = [result for source in sheet.askable for result in source()]
        counted = sheet.kind == "determinacy" or "indeterminacy" in sheet.results
        self.declared: list[Result] = [*own, *_BY_KIND.get(sheet.kind, ()), *_DEGREES * counted]
        named = [result for result in self.declared if result.words]
        self._exact = {result.path: result for result in reversed(named)}
        self._patterns = [result for result in named if "*" in result.path]

    def under(self, path: str) -> list[Found]:
        """Empty if there is no such result. A path cut short gives its main results."""
        keys, value = _walk(self.sheet.results, path.strip("/").split("/"))
        if value is None:
            return []
        is_entry = keys[-1].isdigit() and self._declared(keys) is None
        if is_entry and (whole := self._declared(keys[:-1])):
            return [Found("/".join(keys), value, whole, int(keys[-1]))]
        every = list(self._within(keys, value))
        return [found for found in every if not found.result.minor and found.value != []] or every

    def value_at(self, path: str) -> Any:
        return _walk(self.sheet.results, path.split("/"))[1]

    def _within(self, keys: list[str], value: Any) -> Iterator[Found]:
        if value is None:
            return
        if not isinstance(value, dict) and (result := self._declared(keys)):
            yield Found("/".join(keys), value, result)
        elif isinstance(value, dict | list):
            for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
                yield from self._within([*keys, str(key)], inner)

    def _declared(self, keys: Sequence[str]) -> Result | None:
        if exact := self._exact.get("/".join(keys)):
            return exact
        depth, lead = _APART.get(keys[0] if keys else "", (len(keys), ""))
        if keys[depth:] and (inner := self._declared(keys[depth:])):
            place = inner.place and ("/".join([*keys[:depth], inner.place[0]]), inner.place[1])
            words = f"{lead.format(*keys)}, {inner.words[0].lower()}{inner.words[1:]}"
            return inner._replace(words=words, place=place)
        for result in self._patterns:
            parts = result.path.split("/")
            if len(parts) == len(keys) and all(
                a in ("*", b) for a, b in zip(parts, keys, strict=True)
            ):
                names = [key for part, key in zip(parts, keys, strict=True) if part == "*"]
                said = [self._said(name, keys[: parts.index("*")]) for name in names]
                place = result.place and (result.place[0].format(*names), result.place[1])
                return result._replace(words=result.words.format(*said), place=place)
        return None

    def _said(self, name: str, holder: Sequence[str]) -> str:
        """A student counts a list from 1."""
        in_list = name.isdigit() and isinstance(self.value_at("/".join(holder)), list)
        return str(int(name) + 1) if in_list else name.replace("_", " ")


def _walk(value: Any, parts: list[str]) -> tuple[list[str], Any]:
    """The keys as the results spell them, and what they lead to. A name may hold a slash."""
    keys: list[str] = []
    while parts and value is not None:
        if isinstance(value, list):
            inside = parts[0].isascii() and parts[0].isdigit() and int(parts[0]) < len(value)
            key, taken, value = parts[0], 1, value[int(parts[0])] if inside else None
        else:
            names = value if isinstance(value, dict) else {}
            spelt = (
                (name, count)
                for count in range(1, len(parts) + 1)
                for typed in ["/".join(parts[:count])]
                for name in ([typed] if typed in names else names)
                if name.casefold() == typed.casefold()
            )
            key, taken = next(spelt, ("", 1))
            value = names.get(key)
        keys, parts = [*keys, key], parts[taken:]
    return keys, value
