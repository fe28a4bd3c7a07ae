"""The extra heating cable that each fitting takes, from Thermon's design guide CPD1008, second-hand.

It includes slack for laying the cable, so it says nothing of the fitting's heat loss.
"""

from .pipe_sizes import nominal_dn
from .tables import read_table


def cable_allowances_m(diameter_m: float) -> dict[str, float] | None:
    """By kind of fitting, for this size or the next one up. None above DN 750."""
    dn = nominal_dn(diameter_m)
    row = next((row for row in read_table("cable-allowances") if float(row["dn"]) >= dn), None)
    return None if row is None else {kind: float(length) for kind, length in row.items() if kind != "dn"}
