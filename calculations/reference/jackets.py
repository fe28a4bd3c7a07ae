"""The emissivities of outer surfaces."""

from django.utils.translation import gettext_lazy

from ..solver.model import BARE_STEEL

# From ISOVER's insulation manual, chapter 02.01, but for steel, which is ASHRAE's.
JACKETS = {
    "aluminium_bright": (gettext_lazy("Aluminium, bright"), 0.05),
    "aluminium_oxidised": (gettext_lazy("Aluminium, oxidised"), 0.13),
    "austenitic_steel": (gettext_lazy("Austenitic steel"), 0.15),
    "aluminium_zinc": (gettext_lazy("Aluminium-zinc sheet"), 0.18),
    "galvanised_clean": (gettext_lazy("Galvanised sheet, clean"), 0.26),
    "galvanised_dirty": (gettext_lazy("Galvanised sheet, dirty"), 0.44),
    "steel": (gettext_lazy("Bare or painted steel"), BARE_STEEL),
    "non_metallic": (gettext_lazy("Non-metallic"), 0.94),
}
