"""The share of a black body's emission that lies below a wavelength."""

import numpy as np

from ...solver.numerics import Values
from ...solver.working import Formula, Recorder, formula, renamed
from ...solver.working import gettext_noop as _
from ..definition import NOT_NEGATIVE, Correlation, Given, Input, Quantity

_FRACTION = Quantity("F", _("Fraction emitted below the wavelength"))
_PRODUCT = "λT"
# From z = 1 up, the terms after these add less than 1e-12.
_TERMS, _TERMS_SHOWN = 25, 3
# In µm·K. Below it the fraction is under 1e-200.
_NO_EMISSION = 30

reduced_frequency = Formula(lambda product: 14387.77 / product, "z", "", _("Reduced frequency"), symbols=(_PRODUCT,))


@formula("t_n", "", _("Term of the series"))
def term(n: Values, z: Values) -> Values:
    return np.exp(-n * z) / n * (z**3 + 3 * z**2 / n + 6 * z / n**2 + 6 / n**3)


@formula("F", "", _FRACTION.meaning)
def from_series(S: Values, pi: float = np.pi) -> Values:
    return 15 / pi**4 * S


@formula("F", "", _FRACTION.meaning)
def long_waves(z: Values, pi: float = np.pi) -> Values:
    return 1 - 15 / pi**4 * (z**3 / 3 - z**4 / 8 + z**5 / 60 - z**7 / 5040 + z**9 / 272160 - z**11 / 13305600)


def _fraction(record: Recorder, given: Given) -> float:
    if given.lambda_T < _NO_EMISSION:
        record.note(_("There is practically no emission at so short a wavelength."))
        return 0.0
    z = record(reduced_frequency, given.lambda_T)
    if z < 1:
        record.note(_("z is below 1, where the series converges slowly, so its expansion in powers of z is used."))
        return record(long_waves, z)
    terms = term(np.arange(1, _TERMS + 1), z)
    for n in range(1, _TERMS_SHOWN + 1):
        if terms[n - 1] > 1e-6 * terms[0]:
            record(renamed(term, f"t_{n}"), n, z)
    record.given(_("Sum of all the terms"), "S", terms.sum(), "")
    return record(from_series, terms.sum())


CORRELATIONS = (
    Correlation(
        "black-body-fraction",
        "FactorF_0_lambda",
        _("Fraction of black-body emission below a wavelength"),
        (
            Input(
                "lambda_T",
                _("Wavelength times temperature"),
                "wavelength_temperature",
                example=5200.0,
                domain=NOT_NEGATIVE,
                other_names=("lambda*T", "lambdaT"),
                shown_as=_PRODUCT,
            ),
        ),
        _FRACTION,
        (
            reduced_frequency,
            (term, _("For n = 1, 2, 3 and so on")),
            (from_series, _("If z is 1 or more. S is the sum of the terms")),
            (long_waves, _("If z is below 1")),
        ),
        "Planck, Chang, Rhee",
        _fraction,
        note=_("The temperature is absolute. For a band, subtract the fractions at its two ends."),
    ),
)
