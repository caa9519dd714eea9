"""A building-code value with where it came from."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from loadpath.working.expression import Expr
from loadpath.working.tables import Table
from loadpath.working.values import Value

# A phrase in pieces, from code that has no sheet to hold its values.
Words = str | Sequence[str | Value]
Status = Literal["sourced", "derived", "unverified"]


@dataclass(frozen=True)
class Source:
    """`sourced`: seen in a source. `derived`: computed from a formula. `unverified`: neither."""

    edition: str
    clause: str
    status: Status
    provenance: str


def cited(edition: str, clause: str, seen_in: str | None, status: Status = "sourced") -> Source:
    """A value that was seen nowhere is unverified, whatever `status` says."""
    if seen_in is None:
        return Source(edition, clause, "unverified", "Recalled; no source was found to confirm it")
    return Source(edition, clause, status, seen_in)


@dataclass(frozen=True)
class CodeValue:
    """`reading` says which entry was taken; `lead` holds the lines that come before the value."""

    expression: Expr
    source: Source
    reading: Words = ""
    table: Table | None = None
    lead: Sequence[tuple[str, Expr]] = ()
