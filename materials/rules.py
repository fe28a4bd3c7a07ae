"""What a product's data must satisfy, for the editing form, the import and a restored version alike."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import significant

from .models import HIGHEST_C, LEAST_CONDUCTIVITY, LOWEST_C, MOST_CONDUCTIVITY, MOST_DENSITY, MOST_POINTS
from .records import Points

_RANGES = {
    "density_kg_m3": (0.1, MOST_DENSITY),
    "density_max_kg_m3": (0.1, MOST_DENSITY),
    "min_service_c": (LOWEST_C, HIGHEST_C),
    "max_service_c": (LOWEST_C, HIGHEST_C),
    "temperature_c": (LOWEST_C, HIGHEST_C),
    "conductivity_w_mk": (LEAST_CONDUCTIVITY, MOST_CONDUCTIVITY),
    "thicknesses_mm": (1, 1000),
    "max_thickness_mm": (1, 5000),
    "min_diameter_mm": (1, 200_000),
    "max_diameter_mm": (1, 200_000),
}
_DISTINCT_K = 0.001

# A point is remarked on if it is this far from a curve that the other points follow this closely.
_OFF_CURVE, _SMOOTH = 0.07, 0.015
_MOST_FOR_AN_INSULANT_W_MK = 2.0
_NEIGHBOURS = 5


def _out_of_range(field: str, value: float | None) -> Iterator[tuple[str, str]]:
    low, high = _RANGES[field]
    if value is not None and not low <= value <= high:
        yield (
            field,
            _("Must be between %(low)s and %(high)s.") % {"low": significant(low, 6), "high": significant(high, 6)},
        )


def product_faults(values: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    """Each fault as its field and its cause."""
    for field in (field for field in _RANGES if field != "thicknesses_mm"):
        yield from _out_of_range(field, values.get(field))
    for thickness in values.get("thicknesses_mm") or ():
        yield from _out_of_range("thicknesses_mm", thickness)
    lowest, highest = values.get("min_service_c"), values.get("max_service_c")
    if lowest is not None and highest is not None and lowest >= highest:
        yield "min_service_c", _("The minimum service temperature must be below the maximum.")
    narrowest, widest = values.get("min_diameter_mm"), values.get("max_diameter_mm")
    if narrowest is not None and widest is not None and narrowest >= widest:
        yield "min_diameter_mm", _("The smaller diameter must come first.")
    density, densest = values.get("density_kg_m3"), values.get("density_max_kg_m3")
    if densest is not None and (density is None or densest < density):
        yield "density_max_kg_m3", _("A range needs its lower density too, and that must not be above this one.")


def point_faults(points: Sequence[tuple[float, float]]) -> Iterator[tuple[int, str, str]]:
    """Each fault as its point's position, its field and its cause."""
    for position, (theta, value) in enumerate(points[:MOST_POINTS]):
        for field, cause in (*_out_of_range("temperature_c", theta), *_out_of_range("conductivity_w_mk", value)):
            yield position, field, cause
        if any(abs(theta - earlier) < _DISTINCT_K for earlier, _value in points[:position]):
            yield position, "temperature_c", _("The product already has a point at this temperature.")
    if len(points) > MOST_POINTS:
        yield MOST_POINTS, "temperature_c", _("A product can have at most %(most)s points.") % {"most": MOST_POINTS}


def curve_remarks(points: Points) -> list[str]:
    """What looks like a slip. Some products really are dense and some curves wavy, so this never refuses one."""
    if points and min(value for _theta, value in points) > _MOST_FOR_AN_INSULANT_W_MK:
        return [_("These conductivities are far too high for an insulant. Are they in mW/(m·K)? Give them in W/(m·K).")]
    return _likeliest_misprint(points)


def _likeliest_misprint(points: Points) -> list[str]:
    if len(points) < _NEIGHBOURS:
        return []
    temperatures, values = np.array(points).T
    suspects = []
    for position, (theta, value) in enumerate(points):
        nearest = np.argsort(abs(temperatures - theta), kind="stable")[1 : _NEIGHBOURS + 1]
        offsets, logarithms = temperatures[nearest] - theta, np.log(values[nearest])
        powers = np.vander(offsets / abs(offsets).max(), 3)
        coefficients = np.linalg.lstsq(powers, logarithms, rcond=None)[0]
        roughness = abs(powers @ coefficients - logarithms).max()
        # Far beyond its neighbours, a parabola says little.
        reach = abs(offsets).min() / np.ptp(offsets)
        if abs(np.log(value) - coefficients[-1]) > _OFF_CURVE and roughness < _SMOOTH and reach <= 0.6:
            suspects.append((roughness, position, float(np.exp(coefficients[-1]))))
    if not suspects:
        return []
    _roughness, position, expected = min(suspects)
    remark = _(
        "The point at %(temperature)s °C, %(value)s W/(m·K), is off the curve of its neighbours, which gives about "
        "%(expected)s there. Check it against the source."
    )
    theta, value = points[position]
    return [
        remark % {"temperature": significant(theta), "value": significant(value), "expected": significant(expected, 3)}
    ]
