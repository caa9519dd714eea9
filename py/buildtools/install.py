"""Install the Node packages, the Python tools and Chromium, each only when it is missing."""

import os
import shutil
import subprocess
import sys
import tomllib
import venv
from pathlib import Path

from buildtools import ROOT, run

_SHELL = "chromium-headless-shell"
_CHROMIUM_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable")
_PLAYWRIGHT_HAS_CHROMIUM = """
import os, sys
from playwright.sync_api import sync_playwright
with sync_playwright() as playwright:
    sys.exit(not os.path.exists(playwright.chromium.executable_path))
"""


def program(name: str) -> str:
    return shutil.which(name) or sys.exit(
        f"Loadpath needs Node 20 or later; {name} is not on PATH."
    )


def node_tool(name: str) -> str:
    return shutil.which(name, path=ROOT / "node_modules/.bin") or sys.exit(f"{name} is missing.")


def install_node_packages() -> None:
    lock = (ROOT / "package-lock.json").read_bytes()
    stamp = ROOT / "node_modules/.installed-lock"
    if not stamp.exists() or stamp.read_bytes() != lock:
        run(program("npm"), "ci", "--ignore-scripts", "--include=dev")
        stamp.write_bytes(lock)


def install_python_packages(*groups: str) -> Path:
    """Return the Python of a virtual environment that holds these dependency groups."""
    home = ROOT / ".venv"
    python = home / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    if not (python.exists() and any(python.parent.glob("pip*"))):
        _create_environment(home)
    declared = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    for group in groups:
        wanted = declared["dependency-groups"][group]
        stamp = home / f".installed-{group}"
        if not stamp.exists() or stamp.read_text().split() != wanted:
            run(python, "-m", "pip", "install", "--quiet", *wanted)
            stamp.write_text("\n".join(wanted))
    return python


def _create_environment(home: Path) -> None:
    try:
        venv.create(home, clear=True, with_pip=True)
    except (SystemExit, subprocess.CalledProcessError):
        # Debian and Ubuntu ship Python without the part that puts pip in an environment.
        _install_system_package("python3-venv")
        venv.create(home, clear=True, with_pip=True)


def chromium_on_path() -> str | None:
    return next(filter(None, map(shutil.which, _CHROMIUM_NAMES)), None)


def headless_shell_on_path() -> str | None:
    """Chromium without its window, which takes less of the processor."""
    return shutil.which(_SHELL)


def install_chromium(python: Path) -> None:
    if chromium_on_path() or _succeeds(python, "-c", _PLAYWRIGHT_HAS_CHROMIUM):
        return
    print("Installing Chromium", flush=True)
    if _succeeds(python, "-m", "playwright", "install", "chromium"):
        if _is_root():
            _succeeds(python, "-m", "playwright", "install-deps", "chromium")
        return
    _install_system_package("chromium")
    if _succeeds("apt-cache", "show", _SHELL):
        _install_system_package(_SHELL)


def _install_system_package(name: str) -> None:
    sudo = [] if _is_root() else ["sudo"]
    if shutil.which("apt-get"):
        run(*sudo, "apt-get", "update", "-qq")
        run(*sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "install", "-qq", "-y", name)
    elif shutil.which("dnf"):
        run(*sudo, "dnf", "install", "-y", name)
    else:
        sys.exit(f"Install {name} with your system's package manager, then run this again.")


def _is_root() -> bool:
    return hasattr(os, "geteuid") and os.geteuid() == 0


def _succeeds(*command: str | Path) -> bool:
    try:
        return subprocess.run(command, capture_output=True, timeout=600).returncode == 0
    except (subprocess.TimeoutExpired, FileNotFoundError):
        return False
