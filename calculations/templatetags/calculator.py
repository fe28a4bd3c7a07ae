"""A form's fields as HTML. A page has dozens and is redrawn at each keystroke, so they skip the template engine."""

from functools import cache, lru_cache
from html import escape

from django import template
from django.utils.safestring import SafeString, mark_safe

from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import with_own_mark

from ..pages.forms.fields import CaseField, SelectField
from ..pages.forms.form import Button, CaseForm, Group
from ..pages.presentation.notations import spell

register = template.Library()


@register.filter
@cache
def symbol(name: str) -> SafeString:
    parts = ("{}<i>{}</i><sub>{}</sub>".format(*map(escape, spell(part))) for part in name.split("/"))
    return mark_safe(f'<span class="symbol">{"/".join(parts)}</span>')


@register.simple_tag
def groups(form: CaseForm) -> SafeString:
    return mark_safe("".join(_group(form, group) for group in form.groups if group.fields or group.buttons))


def _group(form: CaseForm, group: Group) -> str:
    title, key = escape(str(group.title)), f'id="group-{group.key}"'
    inside = f'<p class="hint">{escape(str(group.note))}</p>' if group.note else ""
    inside += f'<div class="fields">{"".join(_field(form, *named) for named in group.fields.items())}</div>'
    if group.buttons:
        inside += f'<div class="toolbar">{"".join(map(_button, group.buttons))}</div>'
    if group.folded:
        return f"<details {key}{' open' * group.open}><summary>{title}</summary>{inside}</details>"
    return f"<fieldset {key}><legend>{title}</legend>{inside}</fieldset>"


def _button(button: Button) -> str:
    return f'<button class="quiet" name="action" value="{escape(button.action)}">{escape(button.label)}</button>'


def _field(form: CaseForm, name: str, field: CaseField) -> str:
    label = [escape(str(field.label))]
    if field.symbol:
        label.append(symbol(field.symbol))
    if field.unit:
        label.append(f'<span class="unit">{escape(field.unit)}</span>')
    attributes = f'id="{name}" name="{name}" aria-describedby="about-{name}"'
    if name in form.errors:
        attributes += ' aria-invalid="true"'
        about = "".join(f'<p class="fault">{escape(str(error))}</p>' for error in form.errors[name])
    elif name in form.advice:
        about = f'<p class="advice">{escape(form.advice[name])}</p>'
    else:
        about = f'<p class="hint">{escape(str(field.help_text))}</p>' if field.help_text else ""
    width = " wide" * field.wide + " double" * field.double
    return (
        f'<div id="field-{name}" class="field{width}"><label for="{name}">{" ".join(label)}</label>'
        f'{_control(field, attributes, form.typed[name])}<div id="about-{name}">{about}</div></div>'
    )


def _control(field: CaseField, attributes: str, text: str) -> str:
    if isinstance(field, SelectField):
        options = "".join(_options(heading, tuple(choices)) for heading, choices in field.grouped())
        # A value that is none of the choices is listed too, so that it shows beside its error.
        if (chosen := f'<option value="{escape(text)}"') not in options:
            options += f"{chosen}>{escape(text)}</option>"
        options = options.replace(chosen, f"{chosen} selected", 1)
        if field.searchable:
            attributes += f' data-search="{escape(_("Type to search"))}" data-none="{escape(_("Nothing matches."))}"'
        return f"<select {attributes}>{options}</select>"
    if field.has_numbers:
        text = with_own_mark(text)
    if field.control == "textarea":
        return f"<textarea {attributes}>\n{escape(text)}</textarea>"
    return f'<input type="{field.control}" {attributes} value="{escape(text)}">'


@lru_cache(maxsize=256)
def _options(heading: str, choices: tuple[tuple[str, str], ...]) -> str:
    """The hundreds of pipes and products are the same on every page."""
    options = "".join(f'<option value="{escape(value)}">{escape(label)}</option>' for value, label in choices)
    return f'<optgroup label="{escape(heading)}">{options}</optgroup>' if heading else options
