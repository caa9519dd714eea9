"""Earthquake load on a building."""

from loadpath.calculators.loads.building import ASCE, BNBC_1993, BNBC_2020, CODE
from loadpath.calculators.loads.seismic.asce7_10 import work_asce7_10
from loadpath.calculators.loads.seismic.bnbc2020 import work_bnbc2020
from loadpath.calculators.loads.seismic.comparison import compare_editions
from loadpath.calculators.loads.seismic.form import FORM
from loadpath.calculators.loads.seismic.static_method import work_static_method
from loadpath.calculators.loads.seismic.to_vibration import offer_vibration
from loadpath.problem.forms import Given
from loadpath.working.sheet import Sheet

__all__ = ["FORM", "work"]

_METHODS = {BNBC_1993: work_static_method, BNBC_2020: work_bnbc2020, ASCE: work_asce7_10}


def work(given: Given, sheet: Sheet) -> None:
    _work_one_code(given, sheet)
    offer_vibration(given, sheet)
    compare_editions(given, sheet, _work_one_code)


def _work_one_code(given: Given, sheet: Sheet) -> None:
    _METHODS[given[CODE]](given, sheet)
