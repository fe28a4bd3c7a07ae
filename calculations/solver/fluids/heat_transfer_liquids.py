"""Glycols in water, and thermal oils, by CoolProp's fits."""

from abc import abstractmethod

from ..working.messages import gettext_noop as _
from ..working.ranges import Range
from .coolprop import look_up
from .substance import Medium, PhaseChange, Properties, Substance

# The fits do not depend on it, but refuse one at which the liquid would boil.
_ANY_PRESSURE_PA = 1e7


class _Incompressible(Substance):
    source = _("Properties are from CoolProp's fits to the makers' and Melinder's data.")
    is_fitted = True

    @abstractmethod
    def _fit(self, medium: Medium) -> str: ...

    def range_of(self, medium: Medium) -> Range:
        change = self.phase_change(medium)
        low, high = (round(look_up(end, self._fit(medium)) - 273.15, 6) for end in ("Tmin", "Tmax"))
        return Range(change.temperature_c if change else low, high, "temperature")

    def properties(self, medium: Medium, temperature_c: float) -> Properties:
        """A search may try a temperature beyond the fit. An answer there is refused."""
        fitted = self.range_of(medium)
        kelvin = min(max(temperature_c, fitted.low + 1e-6), fitted.high - 1e-6) + 273.15
        return Properties(
            *(look_up(wanted, "T", kelvin, "P", _ANY_PRESSURE_PA, self._fit(medium)) for wanted in "DVLC")
        )


class _Glycol(_Incompressible):
    needs = ("mass_fraction",)
    caveat = _(
        "The share of glycol is by mass; suppliers often quote it by volume. At its freezing point it turns to slush."
    )
    solution: str

    def _fit(self, medium: Medium) -> str:
        return f"INCOMP::{self.solution}[{medium.mass_fraction}]"

    def phase_change(self, medium: Medium) -> PhaseChange:
        return PhaseChange(
            round(look_up("T_freeze", "T", 300, "P", _ANY_PRESSURE_PA, self._fit(medium)) - 273.15, 1), None
        )


class EthyleneGlycol(_Glycol):
    key, title, solution = "ethylene_glycol", _("Ethylene glycol in water"), "MEG"


class PropyleneGlycol(_Glycol):
    key, title, solution = "propylene_glycol", _("Propylene glycol in water"), "MPG"


_OILS = {
    "therminol_66": ("Therminol 66", "T66"),
    "therminol_72": ("Therminol 72", "T72"),
    "therminol_vp1": ("Therminol VP-1", "TVP1"),
    "therminol_d12": ("Therminol D-12", "TD12"),
    "dowtherm_j": ("Dowtherm J", "DowJ"),
    "dowtherm_q": ("Dowtherm Q", "DowQ"),
    "syltherm_800": ("Syltherm 800", "S800"),
    "syltherm_xlt": ("Syltherm XLT", "XLT"),
    "paratherm_nf": ("Paratherm NF", "PNF"),
    "solar_salt": (_("Solar salt"), "NaK"),
}


class ThermalOil(_Incompressible):
    key = "thermal_oil"
    title = _("Thermal oil")
    needs = ("name",)
    names = {key: title for key, (title, _fit) in _OILS.items()}
    other_names = {fit: key for key, (_title, fit) in _OILS.items()}
    caveat = _("The oil is fresh and stays liquid. Its pour point is not checked.")

    def _fit(self, medium: Medium) -> str:
        return f"INCOMP::{_OILS[medium.name or ''][1]}"
