"""The options that fold away: the medium, supports and fittings, burial, and design conductivity."""

from thermal_calc.common.language import gettext as _
from thermal_calc.common.units import Kind

from ...service.requests import ByPath
from .bridges import add_bridges
from .form import CaseForm, has_part
from .medium import add_medium


def add_options(form: CaseForm, element: str, *, bridges: bool = True) -> None:
    add_medium(form, element, takes_velocity=True)
    if bridges:
        add_bridges(form, element)
    add_burial(form, element)
    add_design(form)


def _laid(values: ByPath) -> str:
    return "buried" if has_part(values, "buried") else ""


def is_buried(form: CaseForm) -> bool:
    return form.typed.get("element", form.fixed.get("element.type")) == "pipe" and form.infer("laid", _laid) == "buried"


def add_burial(form: CaseForm, element: str) -> None:
    form.group("burial", _("A buried pipe"), folded=True)
    places = [("", _("In the air")), ("buried", _("Buried"))]
    form.select("laid", None, _("The pipe is"), places, shown=element == "pipe", wide=True, speaks_for=["buried"])
    shown = is_buried(form)
    form.quantity(
        "depth", "buried.depth_m", _("Depth of the axis"), "length", "H", 1, hint=_("Below the ground"), shown=shown
    )
    hint = _("An example: it varies with moisture")
    form.quantity(
        "soil_conductivity",
        "buried.soil_conductivity_w_mk",
        _("Soil conductivity"),
        "conductivity",
        "lambda_E",
        1.75,
        hint=hint,
        shown=shown,
    )


def add_design(form: CaseForm) -> None:
    note = _(
        "Each layer's conductivity becomes λ·F·exp(f·ψ) + Δλ. The values in the hints are customary, not a standard's."
    )
    form.group("design", _("Design conductivity: joints, spacers, moisture"), folded=True, note=note)
    choices = [("", _("As declared")), ("design", _("With allowances"))]
    form.infer("conductivity_basis", lambda values: "design" if has_part(values, "design") else "")
    shown = bool(form.select("conductivity_basis", None, _("Conductivity"), choices, wide=True))
    steel, austenitic, ceramic = (form.units.number(value, "conductivity") for value in (0.010, 0.004, 0.003))
    spacers = _("Steel %(steel)s; austenitic %(austenitic)s; ceramic %(ceramic)s") % {
        "steel": steel,
        "austenitic": austenitic,
        "ceramic": ceramic,
    }

    def allowance(name: str, field: str, label: str, kind: Kind, symbol: str, start: float, hint: str) -> None:
        form.quantity(name, f"design.{field}", label, kind, symbol, start, hint=hint, shown=shown)

    joints = _("Open joints: 1.10 in one layer, 1.05 in two")
    allowance("joint_factor", "joint_factor", _("Joints"), "number", "F", 1, joints)
    allowance("spacers", "spacer_conductivity_w_mk", _("Spacers"), "conductivity", "Delta_lambda", 0, spacers)
    allowance("moisture", "moisture_m3_m3", _("Moisture"), "fraction", "psi", 0, _("Water, by volume"))
    coefficients = _("Mineral wool and EPS 4; XPS 2.5; PUR 6; cellular glass 0")
    allowance("moisture_coefficient", "moisture_coefficient", _("Moisture coefficient"), "number", "f", 4, coefficients)
