"""What a valve or a flange loses, from its size. Both tables are second-hand, and good to about ±30 %.

Bare areas are ASTM C1129's, from the Illinois Technical Reference Manual, which extrapolates to NPS 1. The lengths of
insulated pipe that equal an insulated fitting are those of ISO 12241:2008, table A.1, from ROCKWOOL's Process Manual.
Each function takes one pipe or an array, and gives NaN outside its table.
"""

import numpy as np

from ..solver.numerics import Values
from .tables import read_table

PRESSURE_CLASSES = (150, 300, 600, 900, 1500, 2500)
_BANDS_C = (50, 100, 300, 500)
# In metres of bare pipe, by kind and by whether it is insulated. The bare ones are Spirax Sarco's, and the others
# Énergie Plus's, from thermography.
_RULE_OF_THUMB_M = {("valve", False): 1.0, ("flange", False): 0.5, ("valve", True): 0.17, ("flange", True): 0.06}


def _by_size(table: str, column: str, dn: Values, **wanted: object) -> Values:
    rows = [row for row in read_table(table) if all(row[name] == str(value) for name, value in wanted.items())]
    if not rows:
        return np.full(np.shape(dn), np.nan)
    return np.interp(dn, [float(row["dn"]) for row in rows], [float(row[column]) for row in rows], np.nan, np.nan)


def bare_area_m2(kind: str, dn: Values, pressure_class: int) -> Values:
    return _by_size("fitting-areas", "area_m2", dn, kind=kind, pressure_class=pressure_class)


def insulated_lengths_m(kind: str, dn: Values, fluid_c: Values) -> tuple[Values, Values]:
    """The least and the most. Between two bands of temperature, those of the hotter."""
    in_band = [(fluid_c >= _BANDS_C[0]) & (fluid_c <= top) for top in _BANDS_C[1:]]
    low, high = (
        np.select(
            in_band, [_by_size("fitting-lengths", column, dn, kind=kind, up_to_c=top) for top in _BANDS_C[1:]], np.nan
        )
        for column in ("low_m", "high_m")
    )
    return low, high


def rule_of_thumb_m(kind: str, *, insulated: bool) -> float:
    return _RULE_OF_THUMB_M[kind, insulated]
