"""The template and the example that the upload page offers. The lines are made up."""

from thermal_calc.common.language import gettext as _
from thermal_calc.common.sheets.writing import Row


def template_rows() -> list[Row]:
    return [
        [
            _("Line"),
            _("Nominal size"),
            f"{_('Fluid temperature')} (°C)",
            f"{_('Length')} (m)",
            f"{_('Insulation thickness')} (mm)",
        ]
    ]


def example_rows() -> list[Row]:
    return [
        *template_rows(),
        ["S-101", "DN50", 180, 40, None],
        ["S-102", '6"', 320, 120, None],
        ["S-103", '1-1/2"', 150, 25, 30],
        ["S-104", "DN250", 410, 60, 60],
        ["C-201", "DN80", 6, 85, None],
        ["A-301", "DN25", "AMB", 200, None],
    ]
