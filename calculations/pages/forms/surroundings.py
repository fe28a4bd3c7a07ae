"""The temperatures, the air and the jacket, and the rarer inputs that fold away under "More"."""

from functools import cache

from thermal_calc.common.language import current_language
from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import significant
from thermal_calc.common.units import Kind

from ...reference.jackets import JACKETS
from ...reference.wall_materials import WALL_MATERIALS
from ...solver.standards import Standard
from .fields import Choices
from .form import CaseForm
from .limits import enter_more
from .medium import chosen_substance
from .options import is_buried
from .pipe_size import wall_of_the_size
from .trade_fields import WallField

USUAL_JACKET = "galvanised_dirty"


def add_conditions(form: CaseForm, fluid_label: str, *, needs_humidity: bool = False, air_label: str = "") -> None:
    form.group("element")
    substance = chosen_substance(form)
    by_pressure = substance is not None and substance.is_saturated
    form.quantity(
        "fluid",
        "fluid_c",
        fluid_label,
        "temperature",
        "theta_i",
        200,
        hint=_("Inside the element"),
        shown=not by_pressure,
    )
    add_air(form, needs_humidity=needs_humidity, air_label=air_label)


def add_air(form: CaseForm, *, needs_humidity: bool = False, air_label: str = "") -> None:
    in_air = not is_buried(form)
    form.group("conditions")
    label = (air_label or _("Air temperature")) if in_air else _("Ground temperature")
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
        "humidity_over", "ambient.humidity_over", _("Humidity below freezing"), over, shown=is_frosty, double=True
    )
    add_jacket(form, shown=in_air)


def jacket_choices() -> Choices:
    return _jacket_choices_in(current_language())


@cache
def _jacket_choices_in(language: str | None) -> Choices:
    return tuple((key, f"{jacket.title} (ε {significant(jacket.emissivity)})") for key, jacket in JACKETS.items())


def _jacket_with(emissivity: float | None) -> str:
    return next((key for key, jacket in JACKETS.items() if jacket.emissivity == emissivity), "custom")


def add_jacket(form: CaseForm, *, shown: bool = True) -> None:
    choices = [*jacket_choices(), ("custom", _("Another: type its emissivity"))]
    if shown:
        form.infer("jacket", lambda values: _jacket_with(values.get("emissivity")))
    if "emissivity" in form.query:
        form.query.setdefault("jacket", "custom")
    jacket = form.select("jacket", None, _("Jacket"), choices, USUAL_JACKET, double=True, shown=shown)
    typed, hint = shown and jacket == "custom", _("From 0, a mirror, to 1")
    # A given surface coefficient makes it needless, so the solver says when it is missing.
    form.quantity(
        "emissivity", "emissivity", _("Emissivity"), "number", "epsilon", 0.9, hint=hint, shown=typed, required=False
    )
    if shown and not typed:
        form.fix("emissivity", JACKETS[jacket].emissivity)
        form.known["jacket"].help_text = _("Emissivity from %(source)s") % {"source": JACKETS[jacket].source}


def add_more(form: CaseForm, standard: Standard, element: str) -> None:
    enter_more(form)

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
    if "shell.thickness_m" not in form.fixed:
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
    meanings, hint = (_("As stated"), _("ASTM C585's real ones")), _("Rigid sections are made to nest")
    form.flag("rigid_sections", "rigid_sections", _("Thicknesses"), meanings, False, shown=element == "pipe", hint=hint)
    modes = [("combined", _("Natural and forced, combined")), ("forced", _("Forced alone"))]
    form.select(
        "astm_convection", "astm_convection", _("Convection in wind"), modes, shown=standard.has_wind_options, wide=True
    )


def has_shell(form: CaseForm) -> bool:
    return wall_of_the_size(form) is not None or form.so_far("shell_thickness") is not None


def _add_shell(form: CaseForm) -> None:
    """Optional as a whole, but either half needs the other. A size with a wall supplies what is left empty."""
    wall, units = wall_of_the_size(form), form.units
    material = WALL_MATERIALS[wall.material] if wall else None
    in_use = not wall and any(form.query.get(name, "").strip() for name in ("shell_thickness", "shell_conductivity"))
    hint = (
        _("If empty, %(value)s") % {"value": units.show(wall.thickness_m, "thickness")}
        if wall
        else _("The element's own wall, or an SDR")
    )
    thickness = WallField(
        _("Shell thickness"),
        "shell.thickness_m",
        "thickness",
        units,
        "d_w",
        hint=hint,
        usual=(0.0002, 1.0),
        required=in_use,
    )
    thickness.diameter_m = form.fixed.get("element.outer_diameter_m") or form.so_far("diameter")
    form.add("shell_thickness", thickness, shown=not (wall and "schedule" in form.typed))
    hint, usual = _("Of that wall"), None
    if material:
        own = {
            "value": units.number(material.conductivity_w_mk, "conductivity"),
            "material": str(material.title).lower(),
        }
        hint, usual = (
            _("If empty, %(value)s for %(material)s") % own,
            (material.conductivity_w_mk / 4, material.conductivity_w_mk * 4),
        )
    form.quantity(
        "shell_conductivity",
        "shell.conductivity_w_mk",
        _("Shell conductivity"),
        "conductivity",
        "lambda_w",
        hint=hint,
        required=in_use,
        usual=usual,
    )
    if wall and material:
        if form.so_far("shell_thickness") is None:
            form.fix("shell.thickness_m", wall.thickness_m)
        if form.so_far("shell_conductivity") is None:
            form.fix("shell.conductivity_w_mk", material.conductivity_w_mk)
