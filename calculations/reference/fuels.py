"""The CO₂ that fuels emit."""

from django.utils.translation import gettext_lazy

# kg for each kWh of net heating value, from the IPCC's 2006 guidelines, volume 2.
FUELS = {
    "natural_gas": (gettext_lazy("Natural gas"), 0.2020),
    "lpg": (gettext_lazy("LPG"), 0.2272),
    "gas_oil": (gettext_lazy("Gas oil"), 0.2668),
    "fuel_oil": (gettext_lazy("Residual fuel oil"), 0.2786),
    "coal": (gettext_lazy("Bituminous coal"), 0.3406),
}
