"""A thickness table's rows and columns: a run of sizes from one series of pipes, and a list of temperatures."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import UnreadableError, shorten, tidy
from thermal_calc.common.units import Kind, UnitSystem

from ...reference.pipe_series import PIPE_SERIES, WALLED_PIPES
from ...reference.pipe_sizes import PIPE_SIZES, SCHEDULES, STAINLESS_SCHEDULES
from ...reference.wall_materials import WALL_MATERIALS
from ...service.requests import ByPath
from ...service.thickness_table import MOST_SIZES
from .fields import CaseField
from .form import CaseForm, Place
from .options import is_buried
from .origins import Reopened

STEEL, OWN = "steel", "own"
_RUN = re.compile(r"(?:from |de )?(.+?)(?: to | a | ?\.\.+ ?)(.+?)(?: by | step | cada )(.+)", re.IGNORECASE)


class ValuesField(CaseField):
    """Numbers with semicolons between them, of which any may be a run, such as `100 to 400 by 50`."""

    has_numbers = wide = True

    def __init__(self, label: str, path: str, kind: Kind, units: UnitSystem, **options: Any) -> None:
        super().__init__(label, path, **options)
        self.kind, self.units, self.unit = kind, units, units.symbol(kind)

    def read(self, text: str) -> list[float]:
        return [value for part in _parts(tidy(text)) for value in self._values(part)]

    def _values(self, text: str) -> list[float]:
        run = _RUN.fullmatch(text[:200])
        if run is None:
            return [self.units.from_field(text, self.kind)]
        first, last = (self.units.from_field(end, self.kind) for end in run.groups()[:2])
        step = self.units.from_field(run[3], "temperature_difference" if self.kind == "temperature" else self.kind)
        steps = abs(last - first) / step + 1e-4 if step > 0 else float("inf")
        if steps > MOST_SIZES:
            raise UnreadableError(_("“%(text)s” gives too many values.") % {"text": shorten(text)})
        step = step if last >= first else -step
        # Each is as it would be if typed.
        written = (f"{self.units.convert(first + number * step, self.kind):.6g}" for number in range(int(steps) + 1))
        return [self.units.from_field(one, self.kind) for one in written]

    def write(self, value: Sequence[float], *, exactly: bool) -> str:
        return "; ".join(self.units.to_field(one, self.kind, exactly=exactly) for one in value)

    def as_read(self, value: Sequence[float]) -> str:
        return f"{'; '.join(self.units.number(one, self.kind, trim=True) for one in value)} {self.unit}"

    def convert(self, text: str, units: UnitSystem) -> str:
        return "; ".join(units.to_field(one, self.kind) for one in self.read(text))


def _parts(text: str) -> list[str]:
    """Without semicolons, commas or spaces part the numbers wherever they cannot be anything else."""
    if ";" in text:
        parts = text.split(";")
    elif ", " in text or (text.count(",") > 1 and " " not in text):
        parts = text.split(",")
    else:
        parts = text.split() if re.fullmatch(r"[-+\d., ]+", text) else [text]
    return [part.strip() for part in parts if part.strip()]


class Size(NamedTuple):
    # As the other pages' `pipe_size` has it.
    key: str
    name: str
    outer_diameter_m: float
    wall_m: float | None


def _sizes(series: str, schedule: str, units: UnitSystem) -> list[Size]:
    if series != STEEL:
        walled = (pipe for pipe in WALLED_PIPES.values() if pipe.series == series)
        return [Size(pipe.key, pipe.short_name, pipe.outer_diameter_m, pipe.wall_m) for pipe in walled]
    return [
        Size(size.key, size.name.split(" · ")[units.key == "us"], size.outer_diameter_m, wall_m)
        for size in PIPE_SIZES
        if (wall_m := size.wall_m(schedule) if schedule else None) or not schedule
    ]


def _wall_w_mk(series: str, schedule: str) -> float:
    of_steel = "stainless_steel" if schedule in STAINLESS_SCHEDULES else "carbon_steel"
    return WALL_MATERIALS[of_steel if series == STEEL else PIPE_SERIES[series].material].conductivity_w_mk


def _run_in(values: ByPath, units: UnitSystem) -> dict[str, str]:
    """The parameters that give a request's diameters and walls, if they are a run of any series."""
    diameters_m = values.get("outer_diameters_m") or []
    asked = list(zip(diameters_m, values.get("wall_thicknesses_m") or [None] * len(diameters_m), strict=False))
    for series, schedule in (*((STEEL, one) for one in ("", *SCHEDULES)), *((one, "") for one in PIPE_SERIES)):
        sizes = _sizes(series, schedule, units)
        listed = [(size.outer_diameter_m, size.wall_m) for size in sizes]
        start = listed.index(asked[0]) if asked and asked[0] in listed else None
        if start is None or listed[start : start + len(asked)] != asked:
            continue
        if asked[0][1] is None or values.get("shell.conductivity_w_mk") == _wall_w_mk(series, schedule):
            run = sizes[start : start + len(asked)]
            return {"pipe_series": series, "schedule": schedule, "from_size": run[0].key, "to_size": run[-1].key}
    return {"pipe_series": OWN}


def add_axes(form: CaseForm) -> None:
    form.group("element", _("Pipes and temperatures"), place=Place.ELEMENT)
    form.fix("element.type", "pipe")
    if isinstance(form.origin, Reopened):
        form.query = _run_in(form.origin.values, form.units) | form.query
    walled = ((key, str(series.title)) for key, series in PIPE_SERIES.items())
    choices = [(STEEL, _("Steel, ASME B36.10M")), *walled, (OWN, _("My own diameters"))]
    series = form.select("pipe_series", None, _("Pipe series"), choices, double=True)
    schedules = [("", _("None")), *((one, one) for one in SCHEDULES)]
    schedule = form.select(
        "schedule", None, _("Schedule"), schedules, hint=_("Optional: its wall"), shown=series == STEEL
    )
    if series == OWN:
        form.link_only |= {"from_size", "to_size"}
    else:
        _add_run(form, series, schedule if series == STEEL else "")
    meanings = (_("None"), _("Flat surfaces"))
    form.flag("flat", "flat", _("Last row"), meanings, True, shown=not is_buried(form))
    between = _("With semicolons between them")
    own = ValuesField(_("Outside diameters"), "outer_diameters_m", "diameter", form.units, hint=between)
    form.add("diameters", own, [0.0337, 0.0603, 0.1143], shown=series == OWN)
    walls = ValuesField(_("Their walls"), "wall_thicknesses_m", "thickness", form.units, required=False)
    form.add("walls", walls, shown=series == OWN and form.states("walls", "wall_thicknesses_m"))
    hint = _("As 60; 80; 120, or as 100 to 400 by 50")
    form.add(
        "temperatures",
        ValuesField(_("Fluid temperatures"), "fluid_temperatures_c", "temperature", form.units, hint=hint),
    )


def _add_run(form: CaseForm, series: str, schedule: str) -> None:
    sizes = _sizes(series, schedule, form.units)
    choices = [(size.key, size.name) for size in sizes]
    for name, label, usual_m in (("from_size", _("From"), 0.02), ("to_size", _("To"), 0.32)):
        form.forget_unless(name, choices)
        _off, nearest = min((abs(size.outer_diameter_m - usual_m), size.key) for size in sizes)
        form.select(name, None, label, choices, nearest, speaks_for=["outer_diameters_m"])
    run = chosen_sizes(form)
    form.fix("outer_diameters_m", [size.outer_diameter_m for size in run])
    if run[0].wall_m:
        form.fix("wall_thicknesses_m", [size.wall_m for size in run])
        form.fix("shell.thickness_m", run[0].wall_m)
        form.fix("shell.conductivity_w_mk", _wall_w_mk(series, schedule))
    if series == STEEL:
        form.known["schedule"].speaks_for = ["shell"]


def chosen_sizes(form: CaseForm) -> list[Size]:
    """None of them, where the user typed the diameters. A choice that is unknown stands for an end of the series."""
    if "from_size" not in form.typed:
        return []
    series = form.typed["pipe_series"] if form.typed["pipe_series"] in PIPE_SERIES else STEEL
    schedule = form.typed.get("schedule", "")
    sizes = _sizes(series, schedule if schedule in SCHEDULES else "", form.units)
    places = {size.key: place for place, size in enumerate(sizes)}
    first, last = sorted((places.get(form.typed["from_size"], 0), places.get(form.typed["to_size"], len(sizes) - 1)))
    return sizes[first : last + 1]
