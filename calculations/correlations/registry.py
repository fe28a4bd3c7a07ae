"""Every correlation, by subject and by name."""

from dataclasses import replace

from ..solver.working import gettext_noop as _
from .definition import Correlation
from .subjects import (
    black_body,
    boiling,
    condensation,
    enclosures,
    exchangers,
    fins,
    forced_external,
    forced_internal,
    free_external,
    transient,
    view_factors,
)

SUBJECTS = {
    _("Transient conduction"): transient.CORRELATIONS,
    _("Fins"): fins.CORRELATIONS,
    _("Forced convection, external"): forced_external.CORRELATIONS,
    _("Forced convection, internal"): forced_internal.CORRELATIONS,
    _("Free convection, external"): free_external.CORRELATIONS,
    _("Free convection in enclosures"): enclosures.CORRELATIONS,
    _("Condensation"): condensation.CORRELATIONS,
    _("Boiling"): boiling.CORRELATIONS,
    _("Black-body radiation"): black_body.CORRELATIONS,
    _("View factors"): view_factors.CORRELATIONS,
    _("Heat exchangers"): exchangers.CORRELATIONS,
}
CORRELATIONS = tuple(replace(one, subject=subject) for subject, listed in SUBJECTS.items() for one in listed)

_BY_NAME = {name.casefold(): one for one in CORRELATIONS for name in (one.slug, one.original_name)}


def find(name: str) -> Correlation | None:
    """By its slug or its original name, in any letter case."""
    return _BY_NAME.get(name.casefold())
