"""The limits of a thickness search, and the thicknesses to round up to."""

from typing import Any

from django.utils.translation import gettext as _

from thermal_calc.common.units import Kind

from .element import LINES
from .form import CaseForm


def add_limits(form: CaseForm, element: str, *, optional: bool = False) -> None:
    note = (
        _("Optional. The answer is never thinner than they allow.")
        if optional
        else _("Give one or more. The strictest decides.")
    )
    form.group("limits", _("Limits"), folded=optional, note=note)
    is_line = element in LINES

    def limit(name: str, field: str, label: str, kind: Kind, symbol: str, hint: str, **options: Any) -> None:
        form.quantity(name, f"limits.{field}", label, kind, symbol, hint=hint, required=False, **options)

    hint = _("Maximum loss or gain")
    limit("max_heat_flow", "heat_flow_w_m", _("Heat flow"), "heat_flow_per_length", "q_l", hint, shown=is_line)
    hint, circumstance = _("Per area of outer surface"), "" if is_line else "not a line"
    limit("max_heat_flux", "heat_flux_w_m2", _("Heat flux"), "heat_flux", "q", hint, circumstance=circumstance)
    limit("surface_limit", "surface_c", _("Surface"), "temperature", "theta_s", _("Highest if hot, lowest if cold"))
    form.infer("condensation", lambda values: "dry" if values.get("limits.no_condensation") else "")
    choices = [("", _("Not a limit")), ("dry", _("Keep the surface dry"))]
    dry = form.select("condensation", None, _("Condensation"), choices, hint=_("Needs the humidity"))
    add_dew_margin(form, shown=bool(dry))
    add_series(form)


def add_dew_margin(form: CaseForm, *, shown: bool) -> None:
    form.fix("limits.no_condensation", shown)
    hint = _("Optional. 3E Plus adds %(margin)s") % {"margin": form.units.show(0.42, "temperature_difference")}
    form.quantity(
        "dew_margin",
        "limits.dew_margin_k",
        _("Margin to the dew point"),
        "temperature_difference",
        "",
        0,
        hint=hint,
        shown=shown,
    )


def add_series(form: CaseForm) -> None:
    choices = [
        ("", _("Usual for the units")),
        ("metric", _("Metric: 20, 25, 30, 40… mm")),
        ("inch", _("Inch: by ½ in")),
        ("elastomeric", _("Elastomeric: 9, 13, 19… mm")),
    ]
    usual = "inch" if form.units.key == "us" else "metric"
    form.infer(
        "series", lambda values: "" if values.get("thickness_series", usual) == usual else values["thickness_series"]
    )
    series = form.select(
        "series", None, _("Commercial thicknesses"), choices, hint=_("Unless the product lists its own")
    )
    form.fix("thickness_series", series or usual)
