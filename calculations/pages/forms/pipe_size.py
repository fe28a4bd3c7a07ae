"""A pipe by its outside diameter, or by its nominal size and schedule."""

import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from thermal_calc.common.language import current_language
from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import UnreadableError
from thermal_calc.common.units import UnitSystem

from ...reference.pipe_series import PIPE_SERIES, WALLED_PIPES
from ...reference.pipe_sizes import BY_KEY, PIPE_SIZES, SCHEDULES, STAINLESS_SCHEDULES, PipeSize, mistaken_for
from ...service.requests import ByPath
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
def _size_groups(units: UnitSystem, language: str | None) -> list[tuple[str, Choices]]:
    steel = [(size.key, f"{size.name} ({units.show(size.outer_diameter_m, 'diameter')})") for size in PIPE_SIZES]
    groups = [("", [("", _("By its outside diameter"))]), (_("Steel, ASME B36.10M"), steel)]
    for key, series in PIPE_SERIES.items():
        groups.append(
            (str(series.title), [(pipe.key, pipe.name) for pipe in WALLED_PIPES.values() if pipe.series == key])
        )
    return [(heading, tuple(choices)) for heading, choices in groups]


class _SizeField(SelectField):
    searchable = True

    def __init__(self, units: UnitSystem) -> None:
        self.groups = _size_groups(units, current_language())
        choices = [choice for _heading, group in self.groups for choice in group]
        super().__init__(_("Pipe size"), None, choices, required=False, double=True, hint=_("Type to search"))

    def grouped(self) -> Sequence[tuple[str, Choices]]:
        return self.groups


def _key_in(values: ByPath, path: str) -> str:
    diameter_m, wall_m = values.get(path), values.get("shell.thickness_m")
    steel = (size.key for size in PIPE_SIZES if size.outer_diameter_m == diameter_m)
    walled = (
        pipe.key for pipe in WALLED_PIPES.values() if (pipe.outer_diameter_m, pipe.wall_m) == (diameter_m, wall_m)
    )
    return next(steel, None) or next(walled, "")


def add_pipe_size(form: CaseForm, path: str, start_m: float, *, shown: bool = True) -> None:
    form.infer("pipe_size", lambda values: _key_in(values, path) if shown else "")
    if "diameter" in form.query:
        form.query.setdefault("pipe_size", "")
    field = _SizeField(form.units)
    key = form.add("pipe_size", field, shown=shown)
    size = BY_KEY.get(key) or WALLED_PIPES.get(key)
    if size and shown:
        form.fix(path, size.outer_diameter_m)
        used = _("Outside diameter %(diameter)s. Type to search")
        field.help_text = used % {"diameter": form.units.show(size.outer_diameter_m, "diameter")}
    diameter = _DiameterField(_("Outside diameter"), path, "diameter", form.units, "D", hint=_("Bare, on the outside"))
    form.add("diameter", diameter, start_m, shown=shown and size is None)


class OwnWall(NamedTuple):
    thickness_m: float
    # A key of `WALL_MATERIALS`.
    material: str


def wall_of_the_size(form: CaseForm) -> OwnWall | None:
    """The wall that the chosen size, or its schedule, comes with."""
    key, schedule = form.typed.get("pipe_size", ""), form.typed.get("schedule", "")
    if pipe := WALLED_PIPES.get(key):
        return OwnWall(pipe.wall_m, PIPE_SERIES[pipe.series].material)
    if key in BY_KEY and schedule in SCHEDULES and (wall_m := BY_KEY[key].wall_m(schedule)):
        return OwnWall(wall_m, "stainless_steel" if schedule in STAINLESS_SCHEDULES else "carbon_steel")
    return None


def add_schedule(form: CaseForm, *, shown: bool) -> None:
    choices = [("", _("None")), *((schedule, schedule) for schedule in SCHEDULES)]
    field = _ScheduleField(_("Schedule"), None, choices, hint=_("Optional: its wall"), required=False)
    field.size = BY_KEY.get(form.typed.get("pipe_size", "")) if shown else None
    form.add("schedule", field, shown=field.size is not None)
    if wall := wall_of_the_size(form):
        field.help_text = _("Wall used: %(thickness)s") % {"thickness": form.units.show(wall.thickness_m, "thickness")}
