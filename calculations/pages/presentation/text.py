"""The solver's messages in the reader's language and units."""

from django.utils.translation import gettext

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
