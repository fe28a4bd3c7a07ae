"""What each family of insulant is for, by the catalogue's key for it. This is general guidance, and no standard's.

Whether a family is open to vapour follows the permeabilities in the ASHRAE Handbook, Fundamentals 2021, chapters 23 and
26, second-hand. The series of thicknesses are customary.
"""

from dataclasses import dataclass

from django.utils.functional import Promise
from django.utils.translation import gettext_lazy as _

from ..solver import SERIES, ThicknessSeries
from ..solver.working import gettext_noop


@dataclass(frozen=True)
class FamilyFacts:
    # What it is for, and what to watch.
    guidance: Promise
    # None where that is not known.
    vapour_open: bool | None
    # Where it is not sold in the usual series.
    sold_in: ThicknessSeries | None = None


_WOOL = _("The usual choice for hot lines and vessels, and cheap. It soaks up water, so it needs a tight jacket.")
_BLANKETS = ThicknessSeries.of((0.005, 0.010), gettext_noop("the customary blankets of {listed} mm"))
_BRICKS = ThicknessSeries.of((0.064, 0.076, 0.114), gettext_noop("the customary bricks of {listed} mm"))

FAMILIES = {
    "stone_wool": FamilyFacts(_WOOL, True),
    "mineral_wool": FamilyFacts(_WOOL, True),
    "glass_wool": FamilyFacts(
        _("Light and cheap, for building services and moderate heat. It soaks up water, and crushes easily."), True
    ),
    "ceramic_fibre": FamilyFacts(
        _(
            "For furnaces and the hot face of a lining. Its dust is a health hazard, so use it only where wool "
            "cannot serve."
        ),
        True,
    ),
    "calcium_silicate": FamilyFacts(
        _("Rigid, for hot lines that are walked on or bear loads. It is heavy, and holds water against the steel."),
        True,
    ),
    "perlite": FamilyFacts(
        _(
            "Rigid and water-repellent, where corrosion under the insulation is feared. It is brittle, and needs "
            "more thickness."
        ),
        True,
    ),
    "cellular_glass": FamilyFacts(
        _(
            "Tight to vapour and liquids, and does not burn: for cold, buried and cycling lines. It is brittle and "
            "dear."
        ),
        False,
    ),
    "aerogel": FamilyFacts(
        _("The thinnest, where space is short. It costs several times as much as wool, and is dusty to lay."),
        True,
        _BLANKETS,
    ),
    "elastomeric": FamilyFacts(
        _(
            "Flexible and closed-cell, for chilled water and refrigerants. Glue every seam, and shield it from "
            "sunlight."
        ),
        False,
        SERIES["elastomeric"],
    ),
    "polyurethane": FamilyFacts(
        _(
            "Closed-cell with a low conductivity, for cold and cryogenic lines. It burns, ages, and needs a vapour "
            "retarder."
        ),
        False,
    ),
    "polystyrene": FamilyFacts(
        _("Closed-cell and cheap, for refrigeration. It burns, and softens if the line is ever cleaned hot."), False
    ),
    "polyolefin": FamilyFacts(
        _("Cheap closed-cell tubes for plumbing. It melts and shrinks near its rating."), False, SERIES["elastomeric"]
    ),
    "firebrick": FamilyFacts(
        _("Load-bearing, for a furnace's hot face. It conducts far more than fibre, and stores much heat."),
        True,
        _BRICKS,
    ),
    "other": FamilyFacts(_("See each product's notes."), None),
}
