"""The formulas of `benches/formulas.rs` in efficalc: `python3 rival.py COUNT OUTPUT`."""

import sys
from pathlib import Path

from efficalc import Calculation, Input
from efficalc.report_builder import ReportBuilder


def calculation() -> None:
    span = Input("l", 6, "m")
    for place in range(int(sys.argv[1])):
        load = Input(f"q_{{{place}}}", 10 + place, "kN/m")
        Calculation(f"M_{{{place}}}", load * span**2 / 8, "kN*m")


Path(sys.argv[2]).write_text(ReportBuilder(calculation).get_html_as_str(), encoding="utf-8")
