"""The temperatures, the air and the jacket, and the rarer inputs that fold away under "More"."""

from typing import Any

from django.utils.translation import gettext as _

from thermal_calc.common.numbers import significant
from thermal_calc.common.units import Kind

from ...reference.jackets import JACKETS
from ...reference.pipe_sizes import STAINLESS_SCHEDULES
from ...solver.standards import Standard
from .form import CaseForm
from .medium import chosen_substance
from .options import is_buried

USUAL_JACKET = "galvanised_dirty"
_STEELS_W_MK = {"carbon steel": 50, "stainless steel": 16}


def add_conditions(form: CaseForm, fluid_label: str, *, needs_humidity: bool = False) -> None:
    form.group("conditions", _("Conditions"))
    substance = chosen_substance(form)
    by_pressure = substance is not None and substance.is_saturated
    in_air = not is_buried(form)
    form.quantity(
        "fluid",
        "fluid_c",
        fluid_label,
        "temperature",
        "theta_i",
        300,
        hint=_("Inside the element"),
        shown=not by_pressure,
    )
    label = _("Air temperature") if in_air else _("Ground temperature")
    form.quantity("air", "ambient.air_c", label, "temperature", "theta_a", 20, hint=_("Around it"))
    form.quantity(
        "wind",
        "ambient.wind_m_s",
        _("Wind speed"),
        "wind_speed",
        "v",
        0,
        hint=_("0 indoors or in still air"),
        shown=in_air,
    )
    hint = _("90 is usual outdoors") if needs_humidity else _("Optional, for cold service")
    form.quantity(
        "humidity",
        "ambient.relative_humidity",
        _("Humidity"),
        "fraction",
        "phi",
        hint=hint,
        required=needs_humidity,
        shown=in_air,
        usual=(0.02, 1),
        speaks_for=["limits.no_condensation"],
    )
    is_frosty = form.so_far("humidity") is not None and (form.so_far("air") or 0) < 0
    over = [("water", _("Over water, as weather data are")), ("ice", _("Over ice, as charts are"))]
    form.select(
        "humidity_over", "ambient.humidity_over", _("Humidity below freezing"), over, shown=is_frosty, wide=True
    )
    add_jacket(form, shown=in_air)


def jacket_choices() -> list[tuple[str, str]]:
    return [(key, f"{title} (ε {significant(emissivity)})") for key, (title, emissivity) in JACKETS.items()]


def _jacket_with(emissivity: float | None) -> str:
    return next((key for key, (_title, value) in JACKETS.items() if value == emissivity), "custom")


def add_jacket(form: CaseForm, *, shown: bool = True) -> None:
    choices = [*jacket_choices(), ("custom", _("Another: type its emissivity"))]
    if shown:
        form.infer("jacket", lambda values: _jacket_with(values.get("emissivity")))
    if "emissivity" in form.query:
        form.query.setdefault("jacket", "custom")
    jacket = form.select("jacket", None, _("Jacket"), choices, USUAL_JACKET, wide=True, shown=shown)
    typed, hint = shown and jacket == "custom", _("From 0, a mirror, to 1")
    # A given surface coefficient makes it needless, so the solver says when it is missing.
    form.quantity(
        "emissivity", "emissivity", _("Emissivity"), "number", "epsilon", 0.9, hint=hint, shown=typed, required=False
    )
    if shown and not typed:
        form.fix("emissivity", JACKETS[jacket][1])


def add_more(form: CaseForm, standard: Standard, element: str) -> None:
    form.group("more", _("More: films, shell and convection"), folded=True)

    def optional(name: str, path: str, label: str, kind: Kind, symbol: str, hint: str, shown: bool = True) -> None:
        form.quantity(name, path, label, kind, symbol, hint=hint, required=False, shown=shown)

    optional("inner_h", "inner_h_w_m2k", _("Inner film coefficient"), "coefficient", "h_i", _("Matters for gases"))
    optional(
        "outer_h",
        "outer_h_w_m2k",
        _("Surface coefficient"),
        "coefficient",
        "h",
        _("Replaces the standard's"),
        not is_buried(form),
    )
    _add_shell(form)
    along = _("The height, if left empty")
    optional(
        "wind_length",
        "element.wind_length_m",
        _("Length along the wind"),
        "length",
        "L",
        along,
        standard.has_wind_options and element == "wall",
    )
    modes = [("combined", _("Natural and forced, combined")), ("forced", _("Forced alone"))]
    form.select(
        "astm_convection", "astm_convection", _("Convection in wind"), modes, shown=standard.has_wind_options, wide=True
    )


def has_shell(form: CaseForm) -> bool:
    return "shell.thickness_m" in form.fixed or form.so_far("shell_thickness") is not None


def _add_shell(form: CaseForm) -> None:
    """Optional as a whole, but either half needs the other. A pipe's schedule has already given the thickness."""
    by_schedule = "shell.thickness_m" in form.fixed
    in_use = by_schedule or any(form.query.get(name, "").strip() for name in ("shell_thickness", "shell_conductivity"))
    options: dict[str, Any] = {"hint": _("The element's own wall"), "usual": (0.0002, 1.0), "shown": not by_schedule}
    form.quantity(
        "shell_thickness", "shell.thickness_m", _("Shell thickness"), "thickness", "d_w", required=in_use, **options
    )
    steel, hint = "", _("Of that wall")
    if by_schedule:
        steel = "stainless steel" if form.typed["schedule"] in STAINLESS_SCHEDULES else "carbon steel"
        hint = _("A customary value for the steel")
    form.quantity(
        "shell_conductivity",
        "shell.conductivity_w_mk",
        _("Shell conductivity"),
        "conductivity",
        "lambda_w",
        _STEELS_W_MK.get(steel),
        hint=hint,
        required=in_use,
        circumstance=steel,
    )
