"""The real thickness of rigid pipe sections, which are made to nest.

By ASTM C585, second-hand from the ASHRAE Handbook, Fundamentals 2021, chapter 23, tables 13 and 14. The gap of up to
2.4 mm between a pipe and a section's bore is ignored.
"""

from .tables import read_table

_INCH = 0.0254


def real_thicknesses_m(diameter_m: float) -> dict[float, float]:
    """By nominal thickness, to a tenth of a millimetre. It is empty for a diameter that the table lacks."""
    for row in read_table("astm-c585"):
        if abs(float(row["pipe_in"]) * _INCH - diameter_m) < 5e-4:
            outsides = {nominal: outside for nominal, outside in row.items() if outside and nominal != "pipe_in"}
            return {
                round(float(nominal) * _INCH, 4): round((float(outside) - float(row["pipe_in"])) * _INCH / 2, 7)
                for nominal, outside in outsides.items()
            }
    return {}
