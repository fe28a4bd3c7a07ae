from thermal_calc.common.language import gettext as _

from .fields import TextField
from .form import CaseForm


def add_report_fields(form: CaseForm) -> None:
    form.group("report", _("For the report"), folded=True)
    for name, label in (("project", _("Project")), ("tag", _("Tag")), ("author", _("Author"))):
        form.add(name, TextField(label, required=False))
