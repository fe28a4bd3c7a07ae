"""A table's thickness, converted to each layer's own conductivity, and several layers checked together."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import accumulate

import numpy as np

from ..balance.face import FaceResult
from ..model.problem import Layer, Problem
from ..numerics.arrays import Mask, Values
from ..working.formulas import formula
from ..working.messages import Message, Notice, temperature
from ..working.messages import gettext_noop as _
from ..working.procedure import Recorder, Term

# Keeps the conversion finite for a metal. No such thickness can be built in any case.
_MOST_RATIO = 60.0
_EXTENDED = _(
    "The code takes the conductivity at {rating}, but the table of layer {number} covers only {low} to {high}. It was "
    "extended: ask the maker for the value there."
)


@formula("d_min", "m", _("Thickness of this insulant with the same resistance"))
def _round_equivalent(D: Values, d_ref: Values, lambda_c: Values, lambda_ref: Values) -> Values:
    return D / 2 * ((1 + 2 * d_ref / D) ** (lambda_c / lambda_ref) - 1)


@formula("d_min", "m", _("Thickness of this insulant with the same resistance"))
def _flat_equivalent(d_ref: Values, lambda_c: Values, lambda_ref: Values) -> Values:
    return d_ref * lambda_c / lambda_ref


@formula("s", "", _("Share of the code's minimum that this layer gives"))
def _round_share(D: Values, D_in: Values, d: Values, d_min: Values) -> Values:
    return np.log(1 + 2 * d / D_in) / np.log(1 + 2 * d_min / D)


@formula("s", "", _("Share of the code's minimum that this layer gives"))
def _flat_share(d: Values, d_min: Values) -> Values:
    return d / d_min


def equivalent(record: Recorder, diameter_m: Values, table_m: Values, own_w_mk: Values, table_w_mk: Values) -> Values:
    """A flat face has no diameter."""
    own_w_mk = np.minimum(own_w_mk, _MOST_RATIO * table_w_mk)
    if diameter_m is None:
        return record(_flat_equivalent, table_m, own_w_mk, table_w_mk)
    return record(_round_equivalent, diameter_m, table_m, own_w_mk, table_w_mk)


@dataclass(frozen=True)
class Thicknesses:
    """For each layer, the thickness that would meet the code if that insulant were laid alone, in m."""

    body_m: tuple[Values, ...]
    ends_m: tuple[Values, ...]

    def share(self, face: FaceResult, record: Recorder) -> Values:
        """Layers in series add their resistances, and so their shares."""
        bare_m, is_round = face.face.bare_m, face.face.form in ("cylinder", "sphere")
        depths = accumulate(face.thickness_m, initial=0.0)
        alone = self.ends_m if face.face.is_end else self.body_m
        shares = [
            record(_round_share, bare_m, bare_m + 2 * depth, own, least)
            if is_round
            else record(_flat_share, own, least)
            for depth, own, least in zip(depths, face.thickness_m, alone, strict=False)
        ]
        if len(shares) < 2:
            return shares[0] if shares else 0.0
        terms = [Term(f"s_{number}", share) for number, share in enumerate(shares, start=1)]
        return record.total("s", "", _("All the layers together, which must reach 1"), terms).value


# From a diameter, or None, and a conductivity to the thickness that the code asks of that insulant.
Conversion = Callable[[Recorder, Values, Values], Values]


def declared_w_mk(layer: Layer, at_c: Values) -> Values:
    """Codes go by the declared value, with no allowance for joints or moisture."""
    return layer.conductivity_w_mk if layer.conductivity_table is None else layer.conductivity_table.at(at_c)


def for_each_layer(
    record: Recorder, problem: Problem, rating_c: Values, convert: Conversion, applies: Mask
) -> tuple[Thicknesses, tuple[Notice, ...]]:
    """With a warning for each table that had to be extended to the code's temperature."""
    diameter_m = getattr(problem.element, "outer_diameter_m", None)
    body_m, ends_m, doubts = [], [], []
    record.given(_("Temperature at which the code takes the conductivity"), "theta_c", rating_c, "°C")
    for number, layer in enumerate(problem.layers, start=1):
        working = record.section(_("Layer {number}"), number=number) if len(problem.layers) > 1 else record
        own_w_mk = declared_w_mk(layer, rating_c)
        working.given(_("Declared conductivity at that temperature"), "lambda_c", own_w_mk, "W/(m·K)")
        # A minimum of nothing would divide by zero. Such cases are exempt.
        body_m.append(np.maximum(convert(working, diameter_m, own_w_mk), 1e-9))
        if problem.element.has_ends:
            ends_m.append(np.maximum(convert(working.section(_("On the ends")), None, own_w_mk), 1e-9))
        if layer.conductivity_table is not None:
            low_c, high_c = layer.conductivity_table.span_c
            span = {"rating": temperature(rating_c), "low": temperature(low_c), "high": temperature(high_c)}
            # A table in °F starts at 75 °F, which is 23.9 °C as often as it is 24.
            beyond = applies & ((rating_c < low_c - 0.5) | (rating_c > high_c + 0.5))
            doubts.append(Notice("code_conductivity_extended", Message(_EXTENDED, number=number, **span), beyond))
    return Thicknesses(tuple(body_m), tuple(ends_m)), tuple(doubts)


def by_resistance(table_m: Values, table_w_mk: float) -> Conversion:
    return lambda record, diameter_m, own_w_mk: equivalent(record, diameter_m, table_m, own_w_mk, table_w_mk)
