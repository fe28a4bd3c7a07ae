"""What a form's buttons do. Each turns the query into another, so they work with or without JavaScript."""

from collections.abc import Callable, Iterable

from thermal_calc.common.units import SYSTEMS

from ...solver.working import MAX_LAYERS
from ..links.addresses import PANELS
from .form import CaseForm, Query
from .layers import LAYER_PARAMETER
from .origins import Link

_MOST_ACTIONS = 12


def apply_actions(form: CaseForm, actions: Iterable[str], rebuild: Callable[[Query], CaseForm]) -> CaseForm:
    for action in list(actions)[:_MOST_ACTIONS]:
        form = rebuild(_applied(form, action))
    return form


def _applied(form: CaseForm, action: str) -> Query:
    query = form.whole_query()
    count = int(query.get("layers", 0))
    match action.split(":"):
        case ["units", key] if key in SYSTEMS:
            # An example that nobody has touched gives way to one that is round in the other units.
            is_example = (
                form.is_untouched and form.query.get("layers", "1") == "1" and not isinstance(form.origin, Link)
            )
            return {"units": key} if is_example else form.whole_query(SYSTEMS[key])
        case ["add-layer"] if count < MAX_LAYERS:
            return query | {"layers": str(count + 1)}
        case ["remove-layer", number] if number in map(str, range(1, count + 1)):
            return _without_layer(query, int(number)) | {"layers": str(count - 1)}
        case ["pick", number, slug]:
            return query | {f"layer{number}_product": slug}
        case ["view", key]:
            return query | {"view": key}
        case ["show" | "hide" as verb, panel] if panel in PANELS:
            return query | {panel: "1" if verb == "show" else ""}
    return query


def _without_layer(query: Query, removed: int) -> Query:
    kept = {}
    for name, text in query.items():
        match = LAYER_PARAMETER.fullmatch(name)
        if match is None or int(match[1]) < removed:
            kept[name] = text
        elif int(match[1]) > removed:
            kept[f"layer{int(match[1]) - 1}_{match[2]}"] = text
    return kept
