"""The emissivities of outer surfaces."""

from typing import NamedTuple

from django.utils.functional import Promise
from django.utils.translation import gettext_lazy as _

from ..solver.model import BARE_STEEL


class Jacket(NamedTuple):
    title: Promise
    emissivity: float
    source: str
    # A key of `touch.SURFACES`.
    feels_like: str = "bare_metal"


_ISOVER, _DOE = "ISOVER", "US DOE, MEASUR"

JACKETS = {
    "aluminium_bright": Jacket(_("Aluminium, bright"), 0.05, _ISOVER),
    "aluminium_oxidised": Jacket(_("Aluminium, oxidised"), 0.13, _ISOVER),
    "austenitic_steel": Jacket(_("Austenitic steel"), 0.15, _ISOVER),
    "aluminium_zinc": Jacket(_("Aluminium-zinc sheet"), 0.18, _ISOVER),
    "galvanised_clean": Jacket(_("Galvanised sheet, clean"), 0.26, _ISOVER),
    "galvanised_dirty": Jacket(_("Galvanised sheet, dirty"), 0.44, _ISOVER),
    "steel": Jacket(_("Bare or painted steel"), BARE_STEEL, "ASHRAE"),
    "non_metallic": Jacket(_("Non-metallic"), 0.94, _ISOVER, "plastic"),
    "all_service": Jacket(_("All-service jacket (ASJ)"), 0.9, _DOE, "plastic"),
    "pvc": Jacket(_("PVC jacket"), 0.9, _DOE, "plastic"),
    "canvas": Jacket(_("Canvas"), 0.9, _DOE, "plastic"),
    "mastic": Jacket(_("Mastic or roofing felt"), 0.9, _DOE, "plastic"),
    "painted_metal": Jacket(_("Painted metal"), 0.8, _DOE, "painted_metal"),
    "aluminium_paint": Jacket(_("Aluminium paint"), 0.5, _DOE, "painted_metal"),
    "aluminium_in_service": Jacket(_("Aluminium, in service"), 0.1, _DOE),
    "stainless_dull": Jacket(_("Stainless steel, dull"), 0.3, _DOE),
}
