"""A gas that is kept liquid at its boiling point, by CoolProp's equations of state."""

from collections.abc import Iterator

from ..numerics.arrays import Values
from ..working.formulas import formula
from ..working.messages import Fault
from ..working.messages import gettext_noop as _
from ..working.ranges import Range
from .coolprop import look_up
from .substance import Medium, PhaseChange, Properties, Substance

_GASES = {
    "nitrogen": (_("Nitrogen"), "Nitrogen"),
    "oxygen": (_("Oxygen"), "Oxygen"),
    "argon": (_("Argon"), "Argon"),
    "methane": (_("LNG, as pure methane"), "Methane"),
    "ethylene": (_("Ethylene"), "Ethylene"),
    "propane": (_("Propane"), "Propane"),
    "ammonia": (_("Ammonia"), "Ammonia"),
    "carbon_dioxide": (_("Carbon dioxide"), "CO2"),
    "hydrogen": (_("Hydrogen"), "Hydrogen"),
}


@formula("mdot_b", "kg/d", _("Boil-off in a day"))
def boil_off(Phi: Values, h_fg: Values) -> Values:
    return 86400 * Phi / h_fg


class LiquefiedGas(Substance):
    key = "liquefied_gas"
    title = _("Liquefied gas")
    source = _("Properties are from CoolProp's equations of state.")
    caveat = _(
        "The liquid is pure, wets the whole wall, and vents at a constant pressure. In a closed vessel the pressure "
        "rises."
    )
    needs = ("name", "pressure_pa")
    names = {key: title for key, (title, _fluid) in _GASES.items()}
    other_names = {"co2": "carbon_dioxide", "lng": "methane"}
    pressures = Range(1e3, 12e6, "pressure")
    is_saturated = boils = True

    def faults(self, medium: Medium) -> Iterator[Fault]:
        """From its triple point to a little short of its critical point, where it has no latent heat."""
        lowest, highest = (look_up(point, _GASES[medium.name or ""][1]) for point in ("ptriple", "pcrit"))
        yield Range(max(1.001 * lowest, 1e3), 0.95 * highest, "pressure").check("pressure_pa", medium.pressure_pa)

    def _boiling(self, medium: Medium, wanted: str, quality: int = 0) -> float:
        return look_up(wanted, "P", medium.pressure_pa, "Q", quality, _GASES[medium.name or ""][1])

    def properties(self, medium: Medium, temperature_c: float) -> Properties:
        return Properties(*(self._boiling(medium, wanted) for wanted in "DVLC"))

    def phase_change(self, medium: Medium) -> PhaseChange:
        return PhaseChange(
            self._boiling(medium, "T") - 273.15, self._boiling(medium, "H", 1) - self._boiling(medium, "H")
        )
