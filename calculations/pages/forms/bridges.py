"""Supports, flanges and valves."""

from typing import Any

from django.utils.translation import gettext as _

from ...service.requests import ByPath
from ...solver.model import BARE_STEEL, MAX_FITTINGS
from .element import LINES
from .fields import TextField
from .form import CaseForm


def add_bridges(form: CaseForm, element: str) -> None:
    shown = element in LINES
    note = _("A fitting counts as a length of insulated line that you state, or as an area of bare steel.")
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
        name = values.get(f"bridges.fittings.{number - 1}.name")
        return "" if name is None else name if name in _kinds() else "other"

    return form.infer(f"fitting{number}", kind_of)


def _add_fitting(form: CaseForm, number: int, path: str, *, shown: bool) -> bool:
    """Returns whether it is in use."""
    name, label = f"fitting{number}", _("Fitting %(number)s") % {"number": number}
    kind = form.select(name, None, label, [("", _("None")), *_kinds().items()], shown=shown, wide=True)
    in_use = shown and bool(kind)
    is_named = in_use and kind == "other"
    if is_named:
        form.infer(f"{name}_name", lambda values: "" if values[f"{path}.name"] == kind else values[f"{path}.name"])
    own_name = form.add(f"{name}_name", TextField(_("Name"), longest=100, required=False), shown=is_named).strip()
    if in_use:
        form.fix(f"{path}.name", own_name if is_named and own_name else kind)
    form.quantity(f"{name}_count", f"{path}.count", _("How many"), "number", "n", 1, shown=in_use)
    either: dict[str, Any] = {"hint": _("Of each: give one of the two"), "required": False, "shown": in_use}
    form.quantity(
        f"{name}_length", f"{path}.equivalent_length_m", _("Equivalent length"), "length", "Delta_l", **either
    )
    form.quantity(f"{name}_area", f"{path}.bare_area_m2", _("Bare area"), "area", "A", **either)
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
