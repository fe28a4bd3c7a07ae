"""Supports, flanges and valves."""

from typing import Any

from thermal_calc.common.language import gettext as _

from ...reference.fittings import PRESSURE_CLASSES
from ...service.requests import ByPath
from ...solver.model import BARE_STEEL, MAX_FITTINGS
from .element import LINES
from .fields import TextField, WholeNumberSelect
from .form import CaseForm

_LISTED = {"valves": "valve", "flanges": "flange"}


def add_bridges(form: CaseForm, element: str) -> None:
    shown = element in LINES
    note = _(
        "Valves and flanges take their figure from tables, by the pipe's size, unless you give a length or an area."
    )
    form.group("bridges", _("Supports, flanges and valves"), folded=True, note=note)
    hint = _("DS 452: 15 indoors, 25 outdoors")
    form.quantity(
        "supports",
        "bridges.supports_fraction",
        _("Supports add"),
        "fraction",
        "y",
        hint=hint,
        required=False,
        shown=shown,
    )
    numbers = range(1, MAX_FITTINGS + 1)
    last = max((number for number in numbers if _chosen_kind(form, number)), default=0)
    in_use = 0
    for number in numbers[: last + 1]:
        in_use += _add_fitting(form, number, f"bridges.fittings.{in_use}", shown=shown)


def _kinds() -> dict[str, str]:
    return {"flanges": _("Flanges"), "valves": _("Valves"), "other": _("Other fittings")}


def _chosen_kind(form: CaseForm, number: int) -> str:
    def kind_of(values: ByPath) -> str:
        path = f"bridges.fittings.{number - 1}"
        name = values.get(f"{path}.name")
        by_table = all(values.get(f"{path}.{own}") is None for own in ("equivalent_length_m", "bare_area_m2"))
        if by_table and (kind := values.get(f"{path}.kind")):
            return f"{kind}s"
        return "" if name is None else name if name in _kinds() else "other"

    return form.infer(f"fitting{number}", kind_of)


def _add_fitting(form: CaseForm, number: int, path: str, *, shown: bool) -> bool:
    """Returns whether it is in use."""
    name, label = f"fitting{number}", _("Fitting %(number)s") % {"number": number}
    kind = form.select(
        name, None, label, [("", _("None")), *_kinds().items()], shown=shown, wide=True, speaks_for=[f"{path}.kind"]
    )
    in_use = shown and bool(kind)
    is_named = in_use and kind == "other"
    if is_named:
        form.infer(f"{name}_name", lambda values: "" if values[f"{path}.name"] == kind else values[f"{path}.name"])
    own_name = form.add(f"{name}_name", TextField(_("Name"), longest=100, required=False), shown=is_named).strip()
    if in_use:
        form.fix(f"{path}.name", own_name if is_named and own_name else kind)
    form.quantity(f"{name}_count", f"{path}.count", _("How many"), "number", "n", 1, shown=in_use)
    is_listed = in_use and kind in _LISTED
    states = _("Bare"), _("Insulated")
    is_insulated = form.flag(f"{name}_insulated", f"{path}.insulated", _("State"), states, False, shown=is_listed)
    classes = WholeNumberSelect(
        _("Pressure class"),
        f"{path}.pressure_class",
        [(str(one), str(one)) for one in PRESSURE_CLASSES],
        hint=_("150 is about PN 20"),
    )
    form.add(f"{name}_class", classes, 150, shown=is_listed and not is_insulated)
    hint = _("Of each. Optional") if is_listed else _("Of each: give one of the two")
    either: dict[str, Any] = {"hint": hint, "required": False, "shown": in_use}
    form.quantity(
        f"{name}_length", f"{path}.equivalent_length_m", _("Length of insulated line"), "length", "Delta_l", **either
    )
    form.quantity(f"{name}_area", f"{path}.bare_area_m2", _("Bare area"), "area", "A", **either)
    if is_listed and form.so_far(f"{name}_length") is None and form.so_far(f"{name}_area") is None:
        form.fix(f"{path}.kind", _LISTED[kind])
    hint = _("Of the bare area")
    form.quantity(
        f"{name}_emissivity",
        f"{path}.emissivity",
        _("Emissivity"),
        "number",
        "epsilon",
        BARE_STEEL,
        hint=hint,
        shown=in_use,
    )
    return in_use
