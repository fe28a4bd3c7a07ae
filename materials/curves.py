from collections.abc import Sequence

from thermal_calc.common.charts import Chart, Series
from thermal_calc.common.language import gettext as _
from thermal_calc.common.tables import heading
from thermal_calc.common.units import UnitSystem

from .records import ProductRecord


def conductivity_chart(products: Sequence[ProductRecord], units: UnitSystem) -> Chart | None:
    series = [
        Series(
            product.title,
            [units.convert(theta, "temperature") for theta, _value in product.points],
            [units.convert(value, "conductivity") for _theta, value in product.points],
            dots=True,
        )
        for product in products
        if product.points
    ]
    across, up = (
        heading(_("Temperature"), units.symbol("temperature")),
        heading(_("Conductivity"), units.symbol("conductivity")),
    )
    return Chart("conductivity", _("Conductivity against temperature"), across, up, series) if series else None
