"""Fields that read the trade's own ways of stating a quantity: psig, gpm, R-values and SDR."""

import re
from contextlib import suppress
from typing import Any

from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import UnreadableError, parse_number, tidy
from thermal_calc.common.units import SI, US, UnitSystem, find_unit, split_unit

from ...solver.fluids import ATMOSPHERE_PA
from .fields import QuantityField

_BASIS = re.compile(r"(.*(?:bar|psi|pa))\s*[(\[,]?\s*(g|gauge|a|abs|absolute)\.?[)\]]?", re.IGNORECASE)
_R_VALUE = re.compile(r"(rsi|r)\s*[-=]?\s*([\d.,]+)\s*((?:/|per)\s*in(?:ch)?\.?)?", re.IGNORECASE)
_SDR = re.compile(r"s?dr\s*-?\s*([\d.,]+)", re.IGNORECASE)
_INCH_M = 0.0254


class PressureField(QuantityField):
    """Absolute in the request. A unit such as psig or bara overrides the field's own basis."""

    def __init__(self, *arguments: Any, gauge: bool = False, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.zero_pa = ATMOSPHERE_PA if gauge else 0.0

    def read(self, text: str) -> float:
        if stated := _BASIS.fullmatch(tidy(text)):
            return super().read(stated[1]) + (ATMOSPHERE_PA if stated[2].lower().startswith("g") else 0.0)
        return super().read(text) + self.zero_pa

    def write(self, value: float, *, exactly: bool) -> str:
        # Only a request's value is written exactly. A starting value is as it would be typed.
        return super().write(value - self.zero_pa if exactly else value, exactly=exactly)

    def as_read(self, value: float) -> str:
        return super().as_read(value - self.zero_pa)

    def convert(self, text: str, units: UnitSystem) -> str:
        return text if _BASIS.fullmatch(tidy(text)) else units.to_field(super().read(text), self.kind)


def is_by_volume(text: str) -> bool:
    return find_unit(split_unit(text)[1], "volume_flow") is not None


class VolumeFlowField(QuantityField):
    """It takes a mass flow's place, so its text always has its unit."""

    def __init__(self, label: str, path: str, units: UnitSystem, **options: Any) -> None:
        super().__init__(label, path, "volume_flow", units, **options)

    def write(self, value: float, *, exactly: bool) -> str:
        return f"{super().write(value, exactly=exactly)} {self.unit}"

    def convert(self, text: str, units: UnitSystem) -> str:
        return text


class ConductivityField(QuantityField):
    """Also reads `R-4/in`, and `R-13` or `RSI 2.3` for a flat layer of the given thickness."""

    thickness_m: float | None = None

    def read(self, text: str) -> float:
        rated = _R_VALUE.fullmatch(tidy(text))
        if rated is None:
            return self.read_plain(text)
        units = SI if rated[1].lower() == "rsi" else US
        resistance = units.unit("resistance_of_area").to_si(parse_number(rated[2]))
        return self.conductivity_for(resistance, _INCH_M if rated[3] else self.thickness_m)

    def read_plain(self, text: str) -> float:
        return super().read(text)

    def conductivity_for(self, resistance: float, thickness_m: float | None) -> float:
        if not thickness_m:
            raise UnreadableError(
                _("An R-value needs its thickness. To find a thickness, give it per inch, as in R-4/in.")
            )
        if resistance <= 0:
            raise UnreadableError(_("An R-value must be more than 0."))
        return thickness_m / resistance

    def convert(self, text: str, units: UnitSystem) -> str:
        return text if _R_VALUE.fullmatch(tidy(text)) else super().convert(text, units)


class RValueField(ConductivityField):
    """A bare number is an R-value in the form's units. The request gets the conductivity that follows."""

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.unit = self.units.symbol("resistance_of_area")

    def read_plain(self, text: str) -> float:
        return self.conductivity_for(self.units.from_field(text, "resistance_of_area"), self.thickness_m)

    def advice(self, text: str, value: float) -> str | None:
        is_usual = self.usual is None or self.usual[0] <= value <= self.usual[1]
        return (
            None
            if is_usual
            else _("That is a conductivity of %(value)s. Check its unit.")
            % {"value": self.units.show(value, self.kind)}
        )

    def as_read(self, value: float) -> str:
        resistance = self.units.show((self.thickness_m or _INCH_M) / value, "resistance_of_area")
        return f"{resistance}; λ {self.units.show(value, self.kind)}"

    def convert(self, text: str, units: UnitSystem) -> str:
        with suppress(UnreadableError):
            return units.to_field(self.units.from_field(text, "resistance_of_area"), "resistance_of_area")
        return text


class WallField(QuantityField):
    """Also reads a plastic pipe's `SDR 11`."""

    diameter_m: float | None = None

    def read(self, text: str) -> float:
        ratio = _SDR.fullmatch(tidy(text))
        if ratio is None:
            return super().read(text)
        if not self.diameter_m or parse_number(ratio[1]) <= 2:
            raise UnreadableError(_("An SDR is a pipe's diameter over its wall, and is more than 2."))
        return self.diameter_m / parse_number(ratio[1])

    def convert(self, text: str, units: UnitSystem) -> str:
        return text if _SDR.fullmatch(tidy(text)) else super().convert(text, units)
