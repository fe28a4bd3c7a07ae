"""The limits of a thickness search, and the thicknesses to round up to."""

from typing import Any

from thermal_calc.common.language import gettext as _
from thermal_calc.common.units import Kind

from ...reference.jackets import JACKETS
from ...reference.touch import SURFACES, burn_threshold_c
from .codes import add_code
from .element import LINES
from .form import CaseForm, Place


def add_limits(form: CaseForm, element: str, *, optional: bool = False, heat_first: bool = False) -> None:
    note = _("Optional. The answer is never thinner than they allow.") if optional else ""
    title = _("Limits") if optional else _("Limits: give one or more")
    place = Place.REST if optional else Place.QUESTION
    form.group("limits", title, folded=optional, note=note, place=place)
    is_line = element in LINES

    def limit(name: str, field: str, label: str, kind: Kind, symbol: str, hint: str, **options: Any) -> None:
        form.quantity(name, f"limits.{field}", label, kind, symbol, hint=hint, required=False, **options)

    def add_surface() -> None:
        by_touch = bool(form.query.get("touch"))
        limit(
            "surface_limit",
            "surface_c",
            _("Surface"),
            "temperature",
            "theta_s",
            _("Highest, or lowest if cold"),
            shown=not by_touch,
        )
        _add_touch(form)

    def add_heat() -> None:
        hint = _("Maximum loss or gain")
        limit("max_heat_flow", "heat_flow_w_m", _("Heat flow"), "heat_flow_per_length", "q_l", hint, shown=is_line)
        hint, circumstance = _("Per area of outer surface"), "" if is_line else "not a line"
        limit("max_heat_flux", "heat_flux_w_m2", _("Heat flux"), "heat_flux", "q", hint, circumstance=circumstance)

    for add in (add_heat, add_surface) if heat_first else (add_surface, add_heat):
        add()
    form.infer("condensation", lambda values: "dry" if values.get("limits.no_condensation") else "")
    choices = [("", _("Not a limit")), ("dry", _("Keep the surface dry"))]
    dry = form.select("condensation", None, _("Condensation"), choices, hint=_("Needs the humidity"))
    add_dew_margin(form, shown=bool(dry))
    add_code_limit(form, element, place)
    add_series(form)


def add_code_limit(form: CaseForm, element: str, place: Place = Place.QUESTION) -> None:
    add_code(form, element, "limits.code", _("Code"), _("Its legal minimum"), place)


def _add_touch(form: CaseForm) -> None:
    jacket = JACKETS.get(form.typed.get("jacket", ""))
    # Bare metal burns soonest, so it stands for a jacket that is not known.
    surface = jacket.feels_like if jacket else "bare_metal"
    times = {
        1: _("1 s, a brush"),
        5: _("5 s, in industry"),
        10: _("10 s"),
        60: _("1 min, for the public"),
        600: _("10 min"),
        28_800: _("8 h"),
    }
    choices = [
        (str(seconds), f"{label}: {form.units.brief(burn_threshold_c(surface, seconds), 'temperature')}")
        for seconds, label in times.items()
    ]
    hint = _("Burns on %(surface)s, by ISO 13732-1 and EN 563") % {"surface": SURFACES[surface][0]}
    touch = form.select("touch", None, _("Safe to touch for"), [("", _("As typed")), *choices])
    if touch:
        form.fix("limits.surface_c", burn_threshold_c(surface, int(touch)))
        form.known["touch"].speaks_for = ["limits.surface_c"]
    form.known["touch"].help_text = hint if touch else _("A preset for the jacket")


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


def enter_more(form: CaseForm) -> None:
    form.group("more", _("More: films, wall, sizes on sale"), folded=True)


def add_series(form: CaseForm, *, group: str = "") -> None:
    """It waits under "More", unless it is given a group."""
    if group:
        form.group(group)
    else:
        enter_more(form)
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
        "series", None, _("Commercial thicknesses"), choices, hint=_("Unless the product lists its own"), double=True
    )
    form.fix("thickness_series", series or usual)
