"""The validation page: each known case, and what this installation computes for it."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import fixed, significant
from thermal_calc.common.tables import DataTable, heading
from thermal_calc.common.units import SI, Kind

from .cases import Check, checks
from .names import case_names

_MOST_UNFOLDED = 25


def _quantity(path: str) -> tuple[str, Kind]:
    known: dict[str, tuple[str, Kind]] = {
        "heat_flow_w": (_("Heat flow"), "heat_flow"),
        "heat_flow_w_m": (_("Heat flow per length"), "heat_flow_per_length"),
        "heat_flux_w_m2": (_("Heat flux"), "heat_flux"),
        "h_convection_w_m2k": (_("Convection coefficient"), "coefficient"),
        "surface_c": (_("Surface temperature"), "temperature"),
        "interface_c": (_("Interface"), "temperature"),
        "outlet_c": (_("Outlet temperature"), "temperature"),
        "outlet_standard_c": (_("Outlet by ISO equation 54"), "temperature"),
        "dew_point_c": (_("Dew point"), "temperature"),
        "thickness_m": (_("Thickness"), "thickness"),
        "required_w_m": (_("Tracing"), "heat_flow_per_length"),
        "heat_flow_w-bridges": (_("Saving"), "heat_flow"),
        "hours": (_("Time"), "hours"),
    }
    return next(known[part] for part in path.split(".") if part in known)


def _what_is_checked(check: Check) -> str:
    (label, kind), numbers = _quantity(check.path), [int(part) for part in check.path.split(".") if part.isdigit()]
    # Faces, layers and interfaces count from 1. The first goes without saying.
    place = ".".join(str(number + 1) for number in numbers) if any(numbers) and "-" not in check.path else ""
    ends = _("on the ends") if check.path.startswith("end_") else ""
    return heading(" ".join(filter(None, [label.lower(), place, ends])), SI.symbol(kind))


def _difference(theirs: float, ours: float, kind: Kind) -> str:
    if kind == "temperature":
        return f"{fixed(ours - theirs, 2)} K"
    return f"{fixed(100 * (ours / theirs - 1), 2)} %" if theirs else significant(ours)


def _table(caption: str, listed: list[Check], expected: str, *, folded: bool = False) -> DataTable:
    rows = []
    names = case_names([check.values for check in listed], [_what_is_checked(check) for check in listed])
    for check, name in zip(listed, names, strict=True):
        kind = _quantity(check.path)[1]
        theirs, ours = SI.convert(check.expected, kind), SI.convert(check.computed, kind)
        numbers = significant(theirs, 5), significant(ours, 5), _difference(theirs, ours, kind)
        rows.append([name, *numbers, _("yes") if check.agrees else _("NO")])
    headings = [_("Case"), expected, _("Computed"), _("Difference"), _("Within tolerance")]
    return DataTable(caption, headings, rows, links=[check.link for check in listed], folded=folded)


@require_safe
def page(request: HttpRequest) -> HttpResponse:
    published = [check for check in checks() if check.is_published]
    reference = [check for check in checks() if not check.is_published]
    tables: dict[bool, list[DataTable]] = {False: [], True: []}
    for source in dict.fromkeys(check.source for check in published):
        listed = [check for check in published if check.source == source]
        is_second_hand = "third-party" in source
        folded = is_second_hand and len(listed) > _MOST_UNFOLDED
        tables[is_second_hand].append(_table(source, listed, _("Published"), folded=folded))
    context = {
        "first_hand": tables[False],
        "second_hand": tables[True],
        "reference": _table(_("Reference calculations"), reference, _("Reference")),
        "figures": [
            {
                "label": label,
                "number": f"{sum(check.agrees for check in listed)} / {len(listed)}",
                "note": _("within tolerance"),
            }
            for label, listed in ((_("Published values"), published), (_("Reference calculations"), reference))
        ],
    }
    return render(request, "calculations/validation.html", context)
