"""What the forced-convection entries share."""

from ...solver.working import gettext_noop as _
from ..common_inputs import RE
from ..definition import Input, Quantity

NU = Quantity("Nu", _("Nusselt number"))
DARCY = Quantity("f", _("Darcy friction factor"))

RE_D = RE.like(1e4, "Re_D", meaning=_("Reynolds number on the diameter"))
VISCOSITY_RATIO = Input(
    "mu/mu_s", _("Fluid's viscosity over that at the surface"), example=1.5, other_names=("mu_ratio", "viscosity_ratio")
)
# For a formula that does not contain it.
RE_TO_CHECK = RE_D.like(1e3, meaning=_("Reynolds number, to check the range"), optional=True)

AT_FREE_STREAM_AND_SURFACE = _("At the free stream's temperature, but the one marked s at the surface's.")
AT_BULK_MEAN = _("At the fluid's bulk mean temperature.")
AT_BULK_MEAN_AND_WALL = _("At the fluid's bulk mean temperature, but the one marked s at the wall's.")

BY_BAND = _("The constants are those for {band}.")
EXPONENT_OF_PR = _("Exponent of the Prandtl number")


def prandtl_exponent(prandtl: float) -> float:
    """Zukauskas's, for a single cylinder."""
    return 0.37 if prandtl <= 10 else 0.36
