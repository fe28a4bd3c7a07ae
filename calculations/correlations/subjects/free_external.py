"""Free convection outside bodies: the plates, then cylinders and spheres."""

from ...solver.numerics import Values
from ...solver.standards import astm_convection
from ...solver.working import formula
from ...solver.working import gettext_noop as _
from ..common_inputs import AT_FILM_TEMPERATURE, MEAN_NU, PR
from ..definition import Correlation, StatedRange
from . import free_plates
from .buoyancy import NUSSELT, RA_ON_DIAMETER, Regime, by_regime, power_law, shown

# Not evaluated by `ht`, which rounds the last exponent to 0.333 and so gives up to 0.9 % less.
_MORGAN = (
    Regime(power_law(0.675, 0.058), _("Ra is below 10⁻²."), 1e-2),
    Regime(power_law(1.02, 0.148), _("Ra is from 10⁻² to 10²."), 1e2),
    Regime(power_law(0.850, 0.188), _("Ra is from 10² to 10⁴."), 1e4),
    Regime(power_law(0.480, 1 / 4), _("Ra is from 10⁴ to 10⁷."), 1e7),
    Regime(power_law(0.125, 1 / 3), _("Ra is at least 10⁷.")),
)


@formula("Nu", "", NUSSELT)
def cylinder_laminar(Ra: Values, Pr: Values) -> Values:
    return 0.36 + 0.518 * Ra ** (1 / 4) / (1 + (0.559 / Pr) ** (9 / 16)) ** (4 / 9)


@formula("Nu", "", NUSSELT)
def sphere_in_gas(Ra: Values) -> Values:
    return 2 + 0.43 * Ra ** (1 / 4)


@formula("Nu", "", NUSSELT)
def sphere_in_water(Ra: Values) -> Values:
    return 2 + 0.50 * Ra ** (1 / 4)


CORRELATIONS = (
    *free_plates.CORRELATIONS,
    Correlation(
        "horizontal-cylinder-morgan",
        "CLFE14",
        _("Horizontal isothermal cylinder, power law"),
        (RA_ON_DIAMETER,),
        MEAN_NU,
        shown(*_MORGAN),
        "Morgan",
        lambda record, given: by_regime(record, _MORGAN, given.Ra),
        ranges=(StatedRange("Ra", 1e-10, 1e12),),
        properties_at=AT_FILM_TEMPERATURE,
    ),
    Correlation(
        "horizontal-cylinder-laminar",
        "CLFE15",
        _("Horizontal isothermal cylinder, laminar"),
        (RA_ON_DIAMETER, PR),
        MEAN_NU,
        (cylinder_laminar,),
        "Churchill, Chu",
        ranges=(StatedRange("Ra", 1e-4, 1e9),),
        properties_at=AT_FILM_TEMPERATURE,
    ),
    Correlation(
        "horizontal-cylinder-churchill-chu",
        "CLFE16",
        _("Horizontal isothermal cylinder, laminar or turbulent"),
        (RA_ON_DIAMETER, PR),
        MEAN_NU,
        (astm_convection.cylinder_natural,),
        "Churchill, Chu",
        ranges=(StatedRange("Ra", 1e-5, 1e12),),
        properties_at=AT_FILM_TEMPERATURE,
    ),
    Correlation(
        "sphere-in-still-gas",
        "CLFE17",
        _("Isothermal sphere in a gas"),
        (RA_ON_DIAMETER.like(1e4), PR.like(0.7, optional=True)),
        MEAN_NU,
        (sphere_in_gas,),
        "Yuge",
        ranges=(StatedRange("Ra", 1, 1e5), StatedRange("Pr", 0.6, 1.1)),
        properties_at=AT_FILM_TEMPERATURE,
        note=_("It is stated for Pr near 1, which is taken here as 0.6 to 1.1."),
    ),
    Correlation(
        "sphere-in-still-water",
        "CLFE18",
        _("Isothermal sphere in water"),
        (RA_ON_DIAMETER.like(1e7),),
        MEAN_NU,
        (sphere_in_water,),
        "Amato, Tien",
        ranges=(StatedRange("Ra", 3e5, 8e8),),
        properties_at=AT_FILM_TEMPERATURE,
        note=_("It is also stated for Nu from 10 to 90, which holds throughout the range of Ra."),
    ),
    Correlation(
        "sphere-free-churchill",
        "CLFE19",
        _("Isothermal sphere"),
        (RA_ON_DIAMETER, PR),
        MEAN_NU,
        (astm_convection.sphere_natural,),
        "Churchill",
        ranges=(StatedRange("Ra", high=1e11), StatedRange("Pr", 0.7)),
        properties_at=AT_FILM_TEMPERATURE,
        note=_("This is the laminar form. Churchill's form with a turbulent factor gives about double at Ra = 10¹¹."),
    ),
)
