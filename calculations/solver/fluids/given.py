"""A medium whose properties the user states. They are taken as constant."""

from ..working.messages import gettext_noop as _
from .substance import Medium, Properties, Substance


class GivenProperties(Substance):
    key = "given"
    title = _("Another, by its properties")
    caveat = _("The medium's properties do not change with its temperature.")
    needs = Properties._fields

    def properties(self, medium: Medium, temperature_c: float) -> Properties:
        return Properties(*(getattr(medium, name) for name in self.needs))
