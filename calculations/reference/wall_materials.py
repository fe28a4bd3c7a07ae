"""What pipes and vessels are made of. The figures are EN 12524's, second-hand, as the `ht` library has them."""

from typing import NamedTuple

from django.utils.functional import Promise
from django.utils.translation import gettext_lazy as _


class WallMaterial(NamedTuple):
    title: Promise
    conductivity_w_mk: float
    density_kg_m3: float
    specific_heat_j_kgk: float


WALL_MATERIALS = {
    "carbon_steel": WallMaterial(_("Carbon steel"), 50, 7800, 450),
    # That standard has 17 W/(m·K). Links rest on the customary 16.
    "stainless_steel": WallMaterial(_("Stainless steel"), 16, 7900, 460),
    "copper": WallMaterial(_("Copper"), 380, 8900, 380),
    "pvc": WallMaterial(_("PVC"), 0.17, 1390, 900),
    "polyethylene": WallMaterial(_("Polyethylene"), 0.50, 980, 1800),
    "polypropylene": WallMaterial(_("Polypropylene"), 0.22, 910, 1800),
}
