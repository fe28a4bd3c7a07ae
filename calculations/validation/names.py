"""A name for each check that tells it from its neighbours."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from typing import Any

from thermal_calc.common.language import gettext as _
from thermal_calc.common.units import SI, Kind

from ..service.requests import ByPath
from ..solver import ELEMENTS, STANDARDS


def _quantity(kind: Kind, prefix: str = "") -> Callable[[Any], str]:
    return lambda value: f"{prefix} {SI.show(value, kind, trim=True)}".strip()


def _details() -> dict[str, Callable[[Any], str]]:
    """By the last part of an input's path, the most telling first."""
    return {
        "outer_diameter_m": _quantity("diameter", "Ø"),
        "fluid_c": _quantity("temperature"),
        "pressure_pa": _quantity("pressure"),
        "standard": lambda key: STANDARDS[key].short_title,
        "thickness_m": _quantity("thickness", "d"),
        "wind_m_s": _quantity("wind_speed", _("wind")),
        "air_c": _quantity("temperature", _("air")),
        "relative_humidity": _quantity("fraction", "φ"),
        "orientation": lambda key: {
            "horizontal": _("horizontal"),
            "vertical": _("vertical"),
            "facing_up": _("facing up"),
        }.get(key, _("facing down")),
        "emissivity": _quantity("number", "ε"),
        "height_m": _quantity("length", "H"),
        "length_m": _quantity("length", "l"),
        "conductivity_w_mk": _quantity("number", "λ"),
        "surface_c": _quantity("temperature", _("limit")),
        "heat_flow_w_m": _quantity("heat_flow_per_length", _("limit")),
        "heat_flux_w_m2": _quantity("heat_flux", _("limit")),
    }


def case_names(requests: Sequence[ByPath], endings: Sequence[str]) -> list[str]:
    """Each has its element, size and temperature, and then whatever else it takes. `endings` say what is checked."""
    names = [[_(ELEMENTS[request["element.type"]].title)] for request in requests]

    def whole() -> list[str]:
        return [f"{', '.join(name)}: {ending}" for name, ending in zip(names, endings, strict=True)]

    for position, (last, describe) in enumerate(_details().items()):
        texts = [
            " + ".join(
                describe(value)
                for path, value in request.items()
                if re.search(rf"(^|\.){last}$", path) and value is not None
            )
            for request in requests
        ]
        before = whole()
        variants = Counter(name for name, _text in set(zip(before, texts, strict=True)))
        for name, so_far, text in zip(names, before, texts, strict=True):
            if text and (position < 3 or variants[so_far] > 1):
                name.append(text)
    found, seen = [], Counter[str]()
    for full in whole():
        seen[full] += 1
        found.append(full if seen[full] == 1 else f"{full} ({seen[full]})")
    return found
