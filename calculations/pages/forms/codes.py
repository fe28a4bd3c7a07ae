"""The choice of a code, and then only the options that it has for this element."""

from thermal_calc.common.language import gettext as _

from ...solver import CODES
from .fields import OptionSelect
from .form import CaseForm, Place


def add_code(
    form: CaseForm, element: str, path: str, label: str, hint: str, place: Place, *, ducts_too: bool = False
) -> None:
    """The select joins the latest group. The options have their own, in this `place`."""
    choices = [("", _("None")), *((rule.key, _(rule.title)) for rule in CODES.values())]
    rule = CODES.get(form.select("code", f"{path}.name", label, choices, hint=hint, speaks_for=[path]))
    form.group("code", _(rule.title) if rule else "", place=place)
    service = ""
    for option, name, title in (
        ("service", "code_service", _("Service")),
        ("climate_zone", "code_climate_zone", _("Climate zone")),
        ("insulation_class", "code_class", _("Class")),
        ("location", "code_location", _("Location")),
        ("continuous", "code_continuous", _("Running")),
        ("edition", "code_edition", _("Edition")),
        ("position", "code_position", _("Special case")),
    ):
        values = rule.options(element, service).get(option) if rule else None
        is_optional = ducts_too and not values and option == "climate_zone" and rule is not None
        if rule and is_optional and (zones := rule.options("duct", "").get(option)):
            values = {"": _("For ducts only"), **zones}
        if not values:
            form.link_only.add(name)
            continue
        # A number has no natural default, so it is asked for.
        is_asked = type(first := next(iter(values))) is int
        titles = {value: text if text.isdigit() else _(text) for value, text in values.items()}
        field = OptionSelect(
            title, f"{path}.{option}", titles, asked=is_asked, double=option in ("service", "position")
        )
        form.forget_unless(name, field.choices)
        text = form.add(name, field, None if is_asked else first)
        service = text if option == "service" and text in values else service
