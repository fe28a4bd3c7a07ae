"""The medium inside the element, with the fields that its entry in the registry asks for."""

from thermal_calc.common.language import gettext as _
from thermal_calc.common.units import Kind

from ...solver.fluids import ATMOSPHERE_PA, MEDIA, Substance
from .element import LINES
from .form import CaseForm
from .origins import Link
from .trade_fields import PressureField


def chosen_substance(form: CaseForm) -> Substance | None:
    return MEDIA.get(form.infer("medium", lambda values: values.get("medium.type", "")))


def add_medium(
    form: CaseForm, element: str, *, takes_velocity: bool, name: str = "medium", folded: bool = True
) -> None:
    form.group("medium", _("The medium: water, steam, oil, gas…"), folded=folded)
    media = [("", _("Not specified")), *((key, _(substance.title)) for key, substance in MEDIA.items())]
    hint = _("Supplies the specific heat, the inner film and any condensate")
    substance = MEDIA.get(form.select(name, "medium.type", _("Medium"), media, hint=hint, wide=True))
    needs = substance.needs if substance else ()
    uses = (*needs, *substance.may_use) if substance else ()
    if substance and substance.names:
        form.infer("medium_name", lambda values: substance.key_of(values["medium.name"] or ""))
        # The name that another medium had is no error.
        if not isinstance(form.origin, Link) and form.query.get("medium_name") not in substance.names:
            form.query.pop("medium_name", None)
        form.select(
            "medium_name",
            "medium.name",
            _("Which"),
            [(key, _(title)) for key, title in substance.names.items()],
            wide=True,
        )
    form.link_only.add("medium_name")
    hint = _("By mass, up to 60")
    form.quantity(
        "glycol", "medium.mass_fraction", _("Glycol"), "fraction", "", 0.3, hint=hint, shown="mass_fraction" in uses
    )
    _add_pressure(form, needed="pressure_pa" in needs, shown="pressure_pa" in uses)
    flows = takes_velocity and element in LINES and substance is not None and not substance.is_saturated
    hint = _("For the inner film")
    form.quantity(
        "velocity", "medium.velocity_m_s", _("Velocity"), "velocity", "u", hint=hint, required=False, shown=flows
    )

    is_wet = "dryness" in uses and not takes_velocity
    hint = _("At the inlet. 100 if left empty")
    form.quantity("dryness", "medium.dryness", _("Dryness"), "fraction", "x", hint=hint, required=False, shown=is_wet)

    def add_property(parameter: str, field: str, label: str, kind: Kind, symbol: str, start: float) -> None:
        form.quantity(
            parameter, f"medium.{field}", label, kind, symbol, start, required=field in needs, shown=field in uses
        )

    add_property("medium_density", "density_kg_m3", _("Density"), "density", "rho", 850)
    add_property("medium_viscosity", "viscosity_pa_s", _("Dynamic viscosity"), "viscosity", "mu", 0.002)
    add_property("medium_conductivity", "conductivity_w_mk", _("Conductivity"), "conductivity", "k_f", 0.12)
    add_property("medium_specific_heat", "specific_heat_j_kgk", _("Specific heat"), "specific_heat", "c_p", 2100)


def _add_pressure(form: CaseForm, *, needed: bool, shown: bool) -> None:
    if shown:
        # A vacuum would be a negative gauge pressure, which few would recognise.
        form.infer(
            "pressure_basis",
            lambda values: "absolute" if 0 < (values.get("medium.pressure_pa") or 0) < ATMOSPHERE_PA else "gauge",
        )
    gauge, hint = form.query.get("pressure_basis", "gauge") == "gauge", _("Or as 150 psig, 6 bara")
    field = PressureField(
        _("Pressure"), "medium.pressure_pa", "pressure", form.units, "p", required=needed, gauge=gauge, hint=hint
    )
    form.add("pressure", field, 1e6 if needed else None, shown=shown, circumstance="needed" if needed else "")
    bases = [("gauge", _("Gauge")), ("absolute", _("Absolute"))]
    form.select("pressure_basis", None, _("Measured as"), bases, hint=_("Gauge is relative to 1 atm"), shown=shown)
