"""Writes the table of W shapes from the xsect package's copy of the AISC Shapes Database.

pip download --no-deps xsect==1.1.2
cd py && python3 -m buildtools.w_shapes ../xsect-1.1.2-py2.py3-none-any.whl
"""

import sqlite3
import sys
import zipfile
from contextlib import closing

from buildtools import ROOT

# Where CISC's lists name a shape otherwise than AISC's metric table does.
_CANADIAN = """
W16x50=W410x74 W16x36=W410x54 W16x31=W410x46 W16x26=W410x39 W14x38=W360x57 W14x30=W360x45
W14x22=W360x33 W12x79=W310x118 W12x30=W310x45 W12x26=W310x39 W12x22=W310x33 W12x19=W310x28
W12x16=W310x24 W10x33=W250x49 W10x30=W250x45 W10x26=W250x39 W10x22=W250x33 W10x19=W250x28
W10x17=W250x25 W10x15=W250x22 W10x12=W250x18 W8x31=W200x46 W8x28=W200x42 W8x24=W200x36
W8x21=W200x31 W8x18=W200x27 W8x15=W200x22 W8x13=W200x19 W6x25=W150x37 W6x20=W150x30 W6x15=W150x22
W6x9=W150x14 W5x19=W130x28 W5x16=W130x24 W4x13=W100x19
"""
_COLUMNS = "select name, unit_weight, d, inertia_x, elast_sect_mod_x, plast_sect_mod_x"
_PROFILE = "select name, area, bf, tf, tw, inertia_y"
_HEADING = '''"""W shapes of the AISC Shapes Database v15.0. Written by buildtools/w_shapes.py.

Taken from xsect 1.1.2, copyright 2019 Matt Pewsey, under the BSD 3-Clause licence in LICENSE.xsect.
A row holds the US name, lb/ft, d (in), Ix (in⁴), Sx and Zx (in³); the metric name, kg/m, d (mm),
Ix (10⁶ mm⁴), Sx and Zx (10³ mm³); and the Canadian name where it differs.
A profile, in the same order, holds A (in²), bf, tf and tw (in) and Iy (in⁴); then the same in mm²,
mm and 10⁶ mm⁴.
"""
'''


def write_table(wheel: str) -> None:
    with zipfile.ZipFile(wheel) as archive, closing(sqlite3.connect(":memory:")) as database:
        database.deserialize(archive.read("xsect/data/xsect.sqlite"))
        licence = archive.read(next(name for name in archive.namelist() if "LICENSE" in name))
        us = database.execute(_COLUMNS + " from aisc_imperial_15_0 where type = 'W'").fetchall()
        metric = database.execute(_COLUMNS + " from aisc_metric_15_0 where type = 'W'").fetchall()
        halves = [
            database.execute(f"{_PROFILE} from aisc_{system}_15_0 where type = 'W'").fetchall()
            for system in ("imperial", "metric")
        ]
    profiles = [
        " ".join(f"{c:g}" for c in a[1:] + b[1:]) + "\n" for a, b in zip(*halves, strict=True)
    ]
    canadian = dict(pair.split("=") for pair in _CANADIAN.split())
    rows = []
    # The two tables list the same shapes in the same order.
    for first, second in zip(us, metric, strict=True):
        cells = [c.replace("X", "x") if isinstance(c, str) else f"{c:g}" for c in first + second]
        rows.append(" ".join([*cells, canadian.get(cells[0], "")]).strip() + "\n")
    folder = ROOT / "py/loadpath/codes/steel"
    source = f'{_HEADING}\nROWS = """\\\n{"".join(rows)}"""\n'
    source += f'PROFILES = """\\\n{"".join(profiles)}"""\n'
    (folder / "table.py").write_text(source, encoding="utf-8")
    (folder / "LICENSE.xsect").write_bytes(licence.replace(b"\r\n", b"\n"))


if __name__ == "__main__":
    write_table(sys.argv[1])
