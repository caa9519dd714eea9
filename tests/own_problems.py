"""One problem of every kind that is none of the examples."""

_SPAN = {
    "nodes": {"A": [0, 0], "B": [7, 0], "C": [9, 0]},
    "members": {"AB": {"from": "A", "to": "B"}, "BC": {"from": "B", "to": "C"}},
    "supports": {"A": "pin", "B": "roller"},
}
_POINT_AND_SPREAD = [{"type": "point", "p": 33, "at": 7}, {"type": "uniform", "w": 4}]

OWN = {
    "beam": {
        "spans": "5, 3.5",
        "left": "fixed",
        "loads": [{"type": "point", "p": 17, "at": 2}, {"w": 6, "span": 2}],
        "right_overhang": 1.2,
        "relative_I": "2, 1",
    },
    "frame": {
        "bays": 8,
        "storeys": 5,
        "loads": [{"type": "point", "p": 60, "at": 3}],
        "lateral": 25,
    },
    "truss": {
        "shape": "howe",
        "panels": 4,
        "panel_length": 2.5,
        "depth": 2,
        "loads": [{"joint": "L1", "p": 14}],
    },
    "structure": _SPAN | {"loads": [{"member": "AB", "w": -7}, {"member": "BC", "w": -3}]},
    "determinacy": {"system": "plane-frame", "members": 5, "joints": 6, "fixed": 3},
    "building-frame": {
        "method": "cantilever",
        "bays": "5, 7",
        "storeys": "4, 3",
        "lateral": "18, 9",
    },
    "braced-truss": {
        "panels": 3,
        "panel_length": 4,
        "depth": 3,
        "loads": [{"joint": "U1", "p": 21}],
    },
    "bent": {"span": 11, "height": 5, "base": "pin", "eaves_load": 13},
    "influence-line": {"structure": _SPAN, "responses": [{"reaction": "B"}]},
    "moving-load": {
        "spans": 13,
        "response": {"quantity": "m"},
        "train": {"loads": "40, 70", "spacings": 2.5},
    },
    "arch": {"span": 22, "rise": 4.5, "loads": _POINT_AND_SPREAD, "sections": 5},
    "cable": {
        "span": 26,
        "right_drop": 2,
        "sag": {"value": 3, "at": 7},
        "loads": _POINT_AND_SPREAD,
    },
    "suspension-bridge": {"span": 70, "sag": 8, "panels": 10, "loads": _POINT_AND_SPREAD},
    "wind": {
        "code": "asce-7-10",
        "speed": "47 m/s",
        "exposure": "C",
        "storeys": "4, 3@3.2",
        "width": 17,
        "depth": 11,
    },
    "seismic": {
        "code": "bnbc-2020",
        "location": "Khulna",
        "soil": "SC",
        "system": "concrete-smrf",
        "storeys": "5@3.1",
        "floor_load": "9, 3@8, 6",
        "plan": [14, 19],
        "live_load": 2,
    },
    "floor-framing": {
        "code": "asce-7-10-lrfd",
        "beam_span": 7,
        "spacing": 2.5,
        "girder_span": 7.5,
        "thickness": "110 mm",
        "unit_weight": 24,
        "live": 3.1,
    },
    "combinations": {"code": "nbcc-2020", "effect": "force", "effects": {"D": 31, "W": -47}},
    "beam-design": {
        "code": "nbcc-2020",
        "span": 6.5,
        "loads": [{"type": "uniform", "w": 11}, {"case": "L", "type": "point", "p": 35, "at": 2}],
        "fy": "300 MPa",
    },
    "section": {
        "units": "N-mm",
        "shape": "I",
        "b": 130,
        "h": 270,
        "tf": 13,
        "tw": 9,
        "mx": "47 kN·m",
    },
    "column": {
        "length": 4.3,
        "ends": "fixed-free",
        "E": "190 GPa",
        "I": "7.5e6 mm4",
        "A": "2900 mm2",
    },
    "rigid-bars": {"bars": "1.5, 2.5", "kr": "70, 45"},
    "load-takeoff": {
        "width": 2.7,
        "items": [{"unit_weight": 23, "thickness": "140 mm"}, {"type": "live", "live": 3.3}],
    },
    "live-load": {"occupancy": "dwelling", "floors": 3, "area": 41},
    "snow": {"units": "kip-ft", "ground_snow": "35 psf", "pitch": [4, 12], "width": 6},
    "lateral-pressure": {
        "surcharge": 7,
        "layers": [{"thickness": 3.4, "unit_weight": 17.5, "phi": 31}],
    },
}
OWN = {kind: {"kind": kind} | problem for kind, problem in OWN.items()}
