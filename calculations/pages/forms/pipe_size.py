"""A pipe by its outside diameter, or by its nominal size and schedule."""

import re
from functools import cache

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from thermal_calc.common.numbers import UnreadableError
from thermal_calc.common.units import UnitSystem

from ...reference.pipe_sizes import BY_KEY, PIPE_SIZES, SCHEDULES, PipeSize, mistaken_for
from .fields import Choices, QuantityField, SelectField
from .form import CaseForm


class _DiameterField(QuantityField):
    def read(self, text: str) -> float:
        if re.search(r"dn|nps|nb", text, re.IGNORECASE):
            raise UnreadableError(_("That is a nominal size, not a diameter. Choose it under “Pipe size”."))
        return super().read(text)

    def advice(self, text: str, value: float) -> str | None:
        if size := mistaken_for(value):
            doubt = _(
                "This was taken as the true outside diameter. If you meant %(size)s, which measures "
                "%(diameter)s, choose it under “Pipe size”."
            )
            return doubt % {"size": size.name, "diameter": self.units.show(size.outer_diameter_m, "diameter")}
        return super().advice(text, value)


class _ScheduleField(SelectField):
    size: PipeSize | None = None

    def read(self, text: str) -> str:
        schedule = super().read(text)
        if self.size and self.size.wall_m(schedule) is None:
            raise UnreadableError(_("%(size)s is not made in this schedule.") % {"size": self.size.name})
        return schedule


@cache
def _size_choices(units: UnitSystem, language: str | None) -> Choices:
    sizes = [(size.key, f"{size.name} ({units.show(size.outer_diameter_m, 'diameter')})") for size in PIPE_SIZES]
    return [("", _("By its outside diameter")), *sizes]


def _key_of(diameter_m: float | None) -> str:
    return next((size.key for size in PIPE_SIZES if size.outer_diameter_m == diameter_m), "")


def add_pipe_size(form: CaseForm, path: str, start_m: float, *, shown: bool = True) -> None:
    choices = _size_choices(form.units, get_language())
    form.infer("pipe_size", lambda values: _key_of(values.get(path)) if shown else "")
    size = BY_KEY.get(form.select("pipe_size", None, _("Pipe size"), choices, shown=shown, wide=True))
    if size and shown:
        form.fix(path, size.outer_diameter_m)
        used = _("Outside diameter used: %(diameter)s (ASME B36.10M)")
        form.fields["pipe_size"].help_text = used % {"diameter": form.units.show(size.outer_diameter_m, "diameter")}
    diameter = _DiameterField(_("Outside diameter"), path, "diameter", form.units, "D", hint=_("Bare, on the outside"))
    form.add("diameter", diameter, start_m, shown=shown and size is None)


def add_schedule(form: CaseForm, *, shown: bool) -> None:
    choices = [("", _("None")), *((schedule, schedule) for schedule in SCHEDULES)]
    field = _ScheduleField(_("Schedule"), None, choices, hint=_("Optional: adds the pipe's wall"), required=False)
    field.size = BY_KEY.get(form.typed.get("pipe_size", "")) if shown else None
    schedule = form.add("schedule", field, shown=field.size is not None)
    if field.size and schedule in SCHEDULES and (wall_m := field.size.wall_m(schedule)):
        form.fix("shell.thickness_m", wall_m)
        field.help_text = _("Wall used: %(thickness)s") % {"thickness": form.units.show(wall_m, "thickness")}
