"""The prices of energy and of insulation."""

from thermal_calc.common.language import gettext as _
from thermal_calc.common.units import Kind

from ...reference.fuels import FUELS
from .element import LINES
from .fields import TableField, TextField
from .form import CaseForm


def _fuel_with(co2_kg_per_kwh: float) -> str:
    return next((key for key, (_title, factor) in FUELS.items() if factor == co2_kg_per_kwh), "other")


def add_prices(form: CaseForm, element: str, *, takes_quotes: bool = True) -> None:
    def price(
        name: str, field: str, label: str, kind: Kind, symbol: str, start: float, hint: str, shown: bool = True
    ) -> None:
        form.quantity(name, f"economics.{field}", label, kind, symbol, start, hint=hint, shown=shown)

    form.group("energy", _("Energy"), note=_("The prices and rates filled in are only examples. Use your own."))
    form.add("currency", TextField(_("Currency"), longest=8, hint=_("Only a label"), wide=False), "EUR")
    price(
        "energy_price",
        "energy_price_per_kwh",
        _("Energy price"),
        "energy_price",
        "c_e",
        0.05,
        _("Of the fuel or electricity"),
    )
    price("hours", "hours_per_year", _("Hours in a year"), "hours", "t", 8000, _("In service"))
    price("efficiency", "efficiency", _("Efficiency or COP"), "number", "eta", 0.85, _("Of the boiler or chiller"))
    fuels = [*((key, str(title)) for key, (title, _factor) in FUELS.items()), ("other", _("Electricity, or other"))]
    form.infer("fuel", lambda values: _fuel_with(values["economics.co2_kg_per_kwh"]))
    fuel = form.select("fuel", None, _("Fuel"), fuels, hint=_("For its CO₂, by IPCC 2006"))
    own = _("Your supplier's figure")
    form.quantity(
        "co2", "economics.co2_kg_per_kwh", _("CO₂ factor"), "emission_factor", "f_c", hint=own, shown=fuel == "other"
    )
    if fuel != "other":
        form.fix("economics.co2_kg_per_kwh", FUELS[fuel][1])

    form.group("investment", _("Investment"))
    price("years", "years", _("Years"), "number", "n", 15, _("Over which costs are counted"))
    price("discount_rate", "discount_rate", _("Discount rate"), "fraction", "i", 0.08, _("A year"))
    price("price_growth", "price_growth", _("Energy price growth"), "fraction", "g", 0.03, _("A year"))
    ways = [("size", _("Area and volume")), ("quotes", _("My own quotes"))]
    form.infer("pricing", lambda values: "size" if values["economics.quotes"] is None else "quotes")
    quoted = form.select("pricing", None, _("Priced by"), ways, shown=takes_quotes) == "quotes" and takes_quotes
    price(
        "cost_per_area",
        "cost_per_m2",
        _("Price by area"),
        "price_per_area",
        "c_A",
        40,
        _("Jacket and labour"),
        not quoted,
    )
    price(
        "cost_per_volume",
        "cost_per_m3",
        _("Price by volume"),
        "price_per_volume",
        "c_V",
        600,
        _("The insulant"),
        not quoted,
    )
    kinds: tuple[Kind, Kind] = (
        "thickness",
        "price_per_length" if element in LINES else "price_per_area" if element == "wall" else "number",
    )
    hint = _("One on each line: %(thickness)s; price%(per)s") % {
        "thickness": form.units.symbol(kinds[0]),
        "per": form.units.symbol(kinds[1]),
    }
    form.add(
        "quotes",
        TableField(_("Quotes"), "economics.quotes", kinds, form.units, hint=hint),
        ((0.1, 150), (0.2, 290)),
        shown=quoted,
    )

    form.group("now", _("As it is now"))
    price("current_thickness", "current_thickness_m", _("Existing thickness"), "thickness", "", 0, _("0 if it is bare"))
    hint = _("0.8 for steel. If empty, the jacket's")
    form.quantity(
        "bare_emissivity",
        "economics.bare_emissivity",
        _("Emissivity when bare"),
        "number",
        "",
        0.8,
        hint=hint,
        required=False,
    )
