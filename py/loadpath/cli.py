"""The `loadpath` command."""

import argparse
import io
import json
import locale
import os
import sys
from collections.abc import Sequence

from loadpath.problem.errors import Json, ProblemError
from loadpath.problem.files import CodePageError, decode_problem
from loadpath.problem.limits import MAX_FILE_BYTES
from loadpath.problem.spelling import literal
from loadpath.render.text import solution_text
from loadpath.solving import solve


def main(arguments: Sequence[str] | None = None) -> int:
    # The working is full of symbols that a Windows pipe's default encoding lacks.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    parser = argparse.ArgumentParser(
        prog="loadpath", description="Solve a structural analysis problem and print the working."
    )
    parser.add_argument("file", metavar="FILE", help="a problem in JSON, or - for standard input")
    parser.add_argument(
        "--brief", action="store_true", help="print only the steps that the question needs"
    )
    parser.add_argument("--json", action="store_true", help="print the solution as JSON")
    parser.add_argument(
        "--encoding", type=_encoding, help="the file's code page, such as cp1256, if it has one"
    )
    options = parser.parse_args(arguments)
    try:
        solution = solve(_decoded(_read(options.file), options.encoding))
    except ProblemError as error:
        print("loadpath:", literal(str(error)), file=sys.stderr)
        return 2
    try:
        text = json.dumps(solution) if options.json else solution_text(solution, options.brief)
        print(text, flush=True)
    except BrokenPipeError:
        # The reader (`head`, say) has enough; keep Python from complaining at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0


def _encoding(name: str) -> str:
    try:
        "".encode(name)
    except LookupError as error:
        raise argparse.ArgumentTypeError(f"{name} is not a known encoding") from error
    return name


def _decoded(content: bytes, encoding: str | None) -> Json:
    try:
        return decode_problem(content, encoding)
    except CodePageError as error:
        # On Windows this is the code page that the machine's own editors save in.
        local = locale.getencoding()
        if local.startswith("cp") and local not in ("cp1252", "cp65001"):
            return decode_problem(content, local)
        raise ProblemError(f"{error.message} Or name it with --encoding.") from error


def _read(name: str) -> bytes:
    if name == "-":
        return sys.stdin.buffer.read(MAX_FILE_BYTES + 1)
    try:
        with open(name, "rb") as file:
            return file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise ProblemError(f"Cannot read {name}: {error.strerror}.") from error
