"""The surface temperature at which a burn may begin. It is guidance: no standard sets these as limits.

From a minute on, the figures are ISO 13732-1's. Shorter times are the lowest credited to EN 563 and EN 13202, which it
replaced. All are second-hand.
"""

import math

import numpy as np
from django.utils.translation import gettext_lazy as _

_SECONDS = (1, 4, 10, 60, 600, 28_800)
SURFACES = {
    "bare_metal": (_("bare metal"), (65, 58, 55, 51, 48, 43)),
    "painted_metal": (_("painted metal"), (75, 64, 55, 51, 48, 43)),
    "plastic": (_("plastic"), (85, 74, 70, 60, 48, 43)),
}


def burn_threshold_c(surface: str, seconds: float) -> float:
    """Straight in the logarithm of the time between the tabulated ones."""
    return round(float(np.interp(math.log(seconds), np.log(_SECONDS), SURFACES[surface][1])), 1)
