"""Free convection in enclosures: the flat cavities, then vessels and the gaps between concentric walls."""

import numpy as np

from ...solver.numerics import Values
from ...solver.working import SILENT, Formula, Kind, Recorder, formula
from ...solver.working import gettext_noop as _
from ..common_inputs import AT_FILM_TEMPERATURE, MEAN_NU, PR, RA
from ..definition import CELSIUS, POSITIVE, Correlation, Domain, Given, Input, Quantity, Requirement, StatedRange
from . import cavities
from .buoyancy import RA_ON_DIAMETER, power_law
from .cavities import AT_MEAN_OF_WALLS, RA_ON_GAP

_SHAPED = _("Rayleigh number corrected for the shape")
_EFFECTIVE = _("Effective conductivity")
_OUTWARD_FLOW = Quantity("Q", _("Heat flow from the inner wall to the outer"), "heat_flow")


def _of_a_wall(name: str, meaning: str, kind: Kind, example: float, domain: Domain = POSITIVE) -> Input:
    symbol = "_".join(name)
    return Input(name, meaning, kind, example=example, domain=domain, shown_as=symbol, other_names=(symbol,))


_CONCENTRIC = (
    RA_ON_GAP.like(1e5, "Ra_d"),
    _of_a_wall("Do", _("Outer wall's diameter"), "diameter", 0.14),
    _of_a_wall("Di", _("Inner wall's diameter"), "diameter", 0.10),
    _of_a_wall("To", _("Outer wall's temperature"), "temperature", 20, CELSIUS),
    _of_a_wall("Ti", _("Inner wall's temperature"), "temperature", 35, CELSIUS),
    Input("k", _("Conductivity of the fluid"), "conductivity", example=0.0263),
    PR,
)
_HAS_A_GAP = Requirement("Do", _("Must be larger than the inner diameter."), lambda given: given.Do > given.Di)
_ON_THE_GAP = _(
    "Take Ra on the gap, half the difference of the diameters, and on the difference between the two walls' "
    "temperatures. The effective conductivity is never taken as less than the fluid's own."
)


@formula("d", "m", _("Gap between the walls"))
def gap(D_o: Values, D_i: Values) -> Values:
    return (D_o - D_i) / 2


@formula("Ra_c", "", _SHAPED)
def cylinders_rayleigh(Ra: Values, d: Values, D_o: Values, D_i: Values) -> Values:
    return Ra * np.log(D_o / D_i) ** 4 / (d**3 * (D_i ** (-3 / 5) + D_o ** (-3 / 5)) ** 5)


@formula("k_e", "W/(m·K)", _EFFECTIVE)
def cylinders_conductivity(k: Values, Pr: Values, Ra_c: Values) -> Values:
    return 0.386 * k * (Pr * Ra_c / (0.861 + Pr)) ** (1 / 4)


@formula("Q", "W", _OUTWARD_FLOW.meaning)
def cylinders_flow(
    k_e: Values, L: Values, T_i: Values, T_o: Values, D_o: Values, D_i: Values, pi: float = np.pi
) -> Values:
    return 2 * pi * k_e * L * (T_i - T_o) / np.log(D_o / D_i)


@formula("Ra_s", "", _SHAPED)
def spheres_rayleigh(Ra: Values, d: Values, D_o: Values, D_i: Values) -> Values:
    return Ra * d / ((D_i * D_o) ** 4 * (D_i ** (-7 / 5) + D_o ** (-7 / 5)) ** 5)


@formula("k_e", "W/(m·K)", _EFFECTIVE)
def spheres_conductivity(k: Values, Pr: Values, Ra_s: Values) -> Values:
    return 0.74 * k * (Pr * Ra_s / (0.861 + Pr)) ** (1 / 4)


@formula("Q", "W", _OUTWARD_FLOW.meaning)
def spheres_flow(
    k_e: Values, d: Values, T_i: Values, T_o: Values, D_o: Values, D_i: Values, pi: float = np.pi
) -> Values:
    return pi * k_e * D_i * D_o * (T_i - T_o) / d


def _shaped(record: Recorder, rayleigh: Formula, given: Given) -> float:
    return record(rayleigh, given.Ra, record(gap, given.Do, given.Di), given.Do, given.Di)


def _effective(record: Recorder, rayleigh: Formula, conductivity: Formula, given: Given) -> float:
    effective = record(conductivity, given.k, given.Pr, _shaped(record, rayleigh, given))
    if effective >= given.k:
        return effective
    record.note(_("That is less than conduction alone carries, so conduction is taken."))
    record.given(_EFFECTIVE, "k_e", given.k, "W/(m·K)")
    return given.k


def _between_cylinders(record: Recorder, given: Given) -> float:
    effective = _effective(record, cylinders_rayleigh, cylinders_conductivity, given)
    return record(cylinders_flow, effective, given.L, given.Ti, given.To, given.Do, given.Di)


def _between_spheres(record: Recorder, given: Given) -> float:
    effective = _effective(record, spheres_rayleigh, spheres_conductivity, given)
    return record(spheres_flow, effective, gap(given.Do, given.Di), given.Ti, given.To, given.Do, given.Di)


CORRELATIONS = (
    *cavities.CORRELATIONS,
    Correlation(
        "inside-closed-cylinder",
        "CLFI7",
        _("Fluid inside a closed cylinder, horizontal or vertical"),
        (
            RA.like(1e7, "Ra_L", meaning=_("Rayleigh number on the length")),
            Input("L/D", _("Length over diameter"), example=1, optional=True),
        ),
        MEAN_NU,
        (power_law(0.55, 1 / 4),),
        "Evans, Stefany",
        ranges=(StatedRange("L/D", 0.75, 2),),
        properties_at=AT_FILM_TEMPERATURE,
        note=_("No range of Ra is stated. The formula assumes thin boundary layers, so do not trust it at a small Ra."),
    ),
    Correlation(
        "inside-sphere-laminar",
        "CLFI8",
        _("Fluid inside a sphere, laminar"),
        (RA_ON_DIAMETER,),
        MEAN_NU,
        (power_law(0.59, 1 / 4),),
        "Kreith",
        ranges=(StatedRange("Ra", 1e4, 1e9),),
        properties_at=AT_FILM_TEMPERATURE,
    ),
    Correlation(
        "inside-sphere-turbulent",
        "CLFI9",
        _("Fluid inside a sphere, turbulent"),
        (RA_ON_DIAMETER.like(1e10),),
        MEAN_NU,
        (power_law(0.13, 1 / 3),),
        "Kreith",
        ranges=(StatedRange("Ra", 1e9, 1e12),),
        properties_at=AT_FILM_TEMPERATURE,
    ),
    Correlation(
        "gap-concentric-cylinders",
        "CLFI10",
        _("Gap between concentric horizontal cylinders"),
        (*_CONCENTRIC, Input("L", _("Length"), "length", example=1)),
        _OUTWARD_FLOW,
        (gap, cylinders_rayleigh, cylinders_conductivity, cylinders_flow),
        "Raithby, Hollands",
        _between_cylinders,
        requires=(_HAS_A_GAP,),
        ranges=(StatedRange("Ra_c", 1e2, 1e7, lambda given: _shaped(SILENT, cylinders_rayleigh, given)),),
        properties_at=AT_MEAN_OF_WALLS,
        note=_ON_THE_GAP,
    ),
    Correlation(
        "gap-concentric-spheres",
        "CLFI11",
        _("Gap between concentric spheres"),
        _CONCENTRIC,
        _OUTWARD_FLOW,
        (gap, spheres_rayleigh, spheres_conductivity, spheres_flow),
        "Raithby, Hollands",
        _between_spheres,
        requires=(_HAS_A_GAP,),
        ranges=(StatedRange("Ra_s", 1e2, 1e4, lambda given: _shaped(SILENT, spheres_rayleigh, given)),),
        properties_at=AT_MEAN_OF_WALLS,
        note=_ON_THE_GAP,
    ),
)
