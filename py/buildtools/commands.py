"""The commands of `build.py`."""

import contextlib
import sys

from buildtools import DIST, ROOT, run
from buildtools.install import (
    install_chromium,
    install_node_packages,
    install_python_packages,
    node_tool,
    program,
)
from buildtools.reference import field_reference
from buildtools.server import SiteServer
from buildtools.site import build_site


def build() -> None:
    install_node_packages()
    build_site(DIST)
    print(f"Built {DIST.relative_to(ROOT)}/", flush=True)


def serve(host: str, port: int) -> None:
    build()
    try:
        server = SiteServer(DIST, host, port)
    except OSError as error:
        sys.exit(f"Cannot serve on port {port}: {error.strerror}. Choose another with --port.")
    print(f"Serving {server.url} (Ctrl+C stops it)", flush=True)
    with server, contextlib.suppress(KeyboardInterrupt):
        server.serve_forever()


def test(sweep: bool) -> None:
    python = install_python_packages("test")
    install_chromium(python)
    build()
    run(python, "-m", "ruff", "check")
    run(python, "-m", "ruff", "format", "--check")
    run(python, "-m", "mypy")
    run(node_tool("biome"), "ci", "--error-on-warnings")
    for project in ("tsconfig.json", "site/tsconfig.workers.json"):
        run(node_tool("tsc"), "--project", project)
    run(program("node"), "tests/site/run.mjs")
    # On two cores, a third process works while another waits for its browser.
    run(python, "-m", "pytest", "--numprocesses=3", "--dist=worksteal", *["--sweep"] * sweep)


def bench() -> None:
    python = install_python_packages("test", "bench")
    install_chromium(python)
    build()
    run(python, "-m", "tests.benchmarks")


def docs() -> None:
    (ROOT / "docs/fields.md").write_text(field_reference(), encoding="utf-8")
