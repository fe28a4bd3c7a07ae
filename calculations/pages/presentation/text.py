"""The solver's messages in the reader's language and units."""

import numpy as np

from thermal_calc.common.language import gettext
from thermal_calc.common.numbers import significant
from thermal_calc.common.units import UnitSystem

from ...solver import Measure, Message
from ...solver.working import SI_UNITS


def render(message: Message, units: UnitSystem | None = None) -> str:
    """Without `units`, quantities stay in the solver's own, as the procedure and the API have them."""
    values = {name: _value(value, units) for name, value in message.values.items()}
    return gettext(message.template).format_map(values)


def _value(value: object, units: UnitSystem | None) -> str:
    if isinstance(value, Message):
        return render(value, units)
    if not isinstance(value, Measure):
        return str(value)
    if units is not None:
        return units.show(float(value.value), value.kind, trim=True)
    return f"{significant(float(value.value), 5)} {SI_UNITS[value.kind]}".rstrip()


def render_each(message: Message, cases: np.ndarray, units: UnitSystem) -> list[str]:
    """For some cases of an array. Their figures repeat, and each is written once."""
    columns = []
    for value in message.values.values():
        if isinstance(value, Message):
            columns.append(render_each(value, cases, units))
        elif isinstance(value, Measure) and isinstance(value.value, np.ndarray):
            distinct, places = np.unique(value.value[cases], return_inverse=True)
            written = [units.show(number, value.kind, trim=True) for number in distinct.tolist()]
            columns.append([written[place] for place in places.tolist()])
        else:
            columns.append([_value(value, units)] * len(cases))
    template = gettext(message.template)
    rows = zip(*columns, strict=True) if columns else [()] * len(cases)
    return [template.format_map(dict(zip(message.values, row, strict=True))) for row in rows]
