"""Rohsenow's constants for nucleate boiling, by liquid and surface."""

from typing import NamedTuple

from ...solver.working import gettext_noop as _


class Surface(NamedTuple):
    label: str
    C_sf: float
    n: float


IN_POOLS = {
    "water-scored-copper": Surface(_("Water on scored copper"), 0.0068, 1),
    "water-polished-copper": Surface(_("Water on polished copper"), 0.013, 1),
    "water-etched-steel": Surface(_("Water on etched stainless steel"), 0.013, 1),
    "water-polished-steel": Surface(_("Water on mechanically polished stainless steel"), 0.013, 1),
    "water-ground-steel": Surface(_("Water on ground and polished stainless steel"), 0.006, 1),
    "water-brass": Surface(_("Water on brass"), 0.006, 1),
    "water-nickel": Surface(_("Water on nickel"), 0.006, 1),
    "water-platinum": Surface(_("Water on platinum"), 0.013, 1),
    "pentane-polished-copper": Surface(_("n-Pentane on polished copper"), 0.0154, 1.7),
    "pentane-lapped-copper": Surface(_("n-Pentane on lapped copper"), 0.0049, 1.7),
    "benzene-chromium": Surface(_("Benzene on chromium"), 0.0101, 1.7),
    "ethanol-chromium": Surface(_("Ethanol on chromium"), 0.0027, 1.7),
}
IN_TUBES = {
    "water-steel-wide": Surface(_("Water in stainless steel, horizontal, 14.9 mm"), 0.015, 1),
    "water-steel-narrow": Surface(_("Water in stainless steel, horizontal, 2.39 mm"), 0.02, 1),
    "water-nickel": Surface(_("Water in nickel, vertical, 4.56 mm"), 0.006, 1),
    "water-copper": Surface(_("Water in copper, vertical, 27.1 mm"), 0.013, 1),
    "tetrachloride-copper": Surface(_("Carbon tetrachloride in copper, vertical, 27.1 mm"), 0.013, 1.7),
    "isopropanol-copper": Surface(_("Isopropanol in copper, vertical, 27.1 mm"), 0.0022, 1.7),
    "butanol-copper": Surface(_("n-Butanol in copper, vertical, 27.1 mm"), 0.003, 1.7),
    "carbonate-50-copper": Surface(_("K₂CO₃ at 50 per cent in copper, vertical, 27.1 mm"), 0.00275, 1.7),
    "carbonate-35-copper": Surface(_("K₂CO₃ at 35 per cent in copper, vertical, 27.1 mm"), 0.0054, 1.7),
}
