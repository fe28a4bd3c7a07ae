"""Inputs, outputs and phrases that several subjects share."""

from ..solver.working import gettext_noop as _
from .definition import Input, Quantity

RE = Input("Re", _("Reynolds number"), example=1e4)
PR = Input("Pr", _("Prandtl number"), example=0.7)
RA = Input("Ra", _("Rayleigh number"), example=1e7)

MEAN_NU = Quantity("Nu", _("Mean Nusselt number"))
LOCAL_NU = Quantity("Nu", _("Local Nusselt number"))

AT_FILM_TEMPERATURE = _("At the film temperature: the mean of the surface's and the fluid's.")
EXACT = _("Exact solution")
