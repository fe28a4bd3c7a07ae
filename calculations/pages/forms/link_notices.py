"""What a page says of the link that opened it."""

from collections.abc import Iterable

from thermal_calc.common.language import gettext as _

from ..links.addresses import DISPLAY
from ..links.unknown import unknown_notices
from .form import CaseForm
from .origins import Link


def link_notices(form: CaseForm, parameters: Iterable[str]) -> list[str]:
    if not isinstance(form.origin, Link):
        return []
    known = {*form.known, *form.hidden, *form.link_only, *DISPLAY}
    unknown = [name for name in parameters if name not in known]
    return (unknown_notices(unknown, _spellings(form)) if unknown else []) + _assumptions(form)


def _spellings(form: CaseForm) -> dict[str, str]:
    """A field in view comes last, and so wins a spelling that it shares with one out of view."""
    fields = [*form.known.items(), *reversed(form.case_fields().items())]
    as_the_api = {field.path.rpartition(".")[2]: name for name, field in fields if field.path}
    return as_the_api | {name: name for name in (*DISPLAY, *form.hidden, *form.known)}


def _assumptions(form: CaseForm) -> list[str]:
    form.is_valid()
    listed = []
    for group in form.groups:
        assumed = [name for name in group.fields if name in form.assumed and form.cleaned_data.get(name) is not None]
        if assumed:
            values = (
                f"{group.fields[name].label}: {group.fields[name].as_read(form.cleaned_data[name])}" for name in assumed
            )
            listed.append(f"{group.title.partition(':')[0]} ({'; '.join(values)})")
    if not listed:
        return []
    return [_("The link leaves out some inputs, so these were assumed. %(inputs)s.") % {"inputs": ". ".join(listed)}]
