"""The formulas of `benches/formulas.rs` in efficalc: `python3 rival.py COUNT OUTPUT`."""

import sys
from pathlib import Path

from efficalc import Calculation, Input
from efficalc.report_builder import ReportBuilder


def calculation() -> None:
    load, span = Input("q", 26, "kN/m"), Input("l", 6, "m")
    for place in range(1, int(sys.argv[1]) + 1):
        Calculation(f"M_{{{place}}}", place * load * span**2 / 8, "kN*m")


Path(sys.argv[2]).write_text(ReportBuilder(calculation).get_html_as_str(), encoding="utf-8")
