"""Prices, and what one thickness of insulation costs and saves. Money is in whatever currency the prices are."""

from collections.abc import Iterator
from dataclasses import dataclass

from ..numerics.arrays import SameForAllCases, Values
from ..working import ranges
from ..working.formulas import formula
from ..working.messages import Fault, Message
from ..working.messages import gettext_noop as _
from ..working.procedure import Recorder
from ..working.ranges import Range, check_ranges

_MOST_PRICES = 100
_MONEY = Range(0, 1e12, "number")


@formula("P", "", _("Present value of a yearly cost of 1"))
def present_value_factor(i: Values, g: Values, n: Values) -> Values:
    return (1 - ((1 + g) / (1 + i)) ** n) / (i - g)


@formula("P", "", _("Present value of a yearly cost of 1, where prices grow at the discount rate"))
def level_present_value_factor(i: Values, n: Values) -> Values:
    return n / (1 + i)


@formula("W", "kWh", _("Energy bought in a year"))
def yearly_energy(Phi: Values, t: Values, eta: Values) -> Values:
    return abs(Phi) * t / (1000 * eta)


@formula("E", "", _("Cost of that energy in the first year"))
def yearly_cost(W: Values, c_e: Values) -> Values:
    return W * c_e


@formula("m", "kg", _("CO₂ in a year"))
def yearly_co2(W: Values, f_c: Values) -> Values:
    return W * f_c


@formula("I", "", _("Investment"))
def investment(c_A: Values, A: Values, c_V: Values, V: Values) -> Values:
    return c_A * A + c_V * V


@formula("I", "", _("Investment, at the quoted price"))
def quoted_investment(c: Values, x: Values) -> Values:
    return c * x


@formula("K", "", _("Present cost"))
def present_cost(invested: Values, E: Values, P: Values) -> Values:
    return invested + E * P


@formula("t_p", "a", _("Simple payback, in years"))
def payback(invested: Values, E_now: Values, E: Values) -> Values:
    return invested / (E_now - E)


@dataclass(frozen=True)
class Prices(SameForAllCases):
    """Energy and insulation prices, in any one currency: per kWh, per m² and per m³. Rates are fractions a year."""

    hours_per_year: float
    energy_price_per_kwh: float
    # A boiler's efficiency, or a chiller's COP.
    efficiency: float
    years: float
    discount_rate: float
    price_growth: float = 0.0
    co2_kg_per_kwh: float = 0.0
    # Of outer surface, and of the layer's volume.
    cost_per_m2: float = 0.0
    cost_per_m3: float = 0.0
    # In place of those two: pairs of a thickness and its price, per metre of a line, per m² of a wall, or else whole.
    quotes: tuple[tuple[float, float], ...] | None = None
    # What the layer is now, for the savings. With none, the surface has `bare_emissivity` if that is given.
    current_thickness_m: float = 0.0
    bare_emissivity: float | None = None

    def faults(self) -> Iterator[Fault]:
        yield from check_ranges(
            self,
            hours_per_year=Range(1, 8784, "hours"),
            energy_price_per_kwh=Range(0, 1e6, "energy_price"),
            efficiency=Range(0.01, 20, "number"),
            years=Range(1, 100, "number"),
            discount_rate=Range(-0.5, 1, "fraction"),
            price_growth=Range(-0.5, 1, "fraction"),
            co2_kg_per_kwh=Range(0, 10, "emission_factor"),
            cost_per_m2=Range(0, 1e12, "price_per_area"),
            cost_per_m3=Range(0, 1e12, "price_per_volume"),
            current_thickness_m=ranges.THICKNESS,
            bare_emissivity=ranges.EMISSIVITY,
        )
        if self.quotes is not None:
            if not 0 < len(dict(self.quotes)) == len(self.quotes) <= _MOST_PRICES:
                yield Fault("quotes", Message(_("Give from 1 to {most} thicknesses, each once."), most=_MOST_PRICES))
            for thickness_m, price in self.quotes[:_MOST_PRICES]:
                yield Range(0.0001, ranges.THICKNESS.high, "thickness").check("quotes", thickness_m)
                yield _MONEY.check("quotes", price)

    def factor(self, record: Recorder) -> float:
        if abs(self.discount_rate - self.price_growth) < 1e-9:
            return record(level_present_value_factor, self.discount_rate, self.years)
        return record(present_value_factor, self.discount_rate, self.price_growth, self.years)

    def describe(self, record: Recorder) -> None:
        by_size = self.quotes is None
        record.all_given(
            (_("Hours in a year"), "t", self.hours_per_year, "h"),
            (_("Energy price"), "c_e", self.energy_price_per_kwh, "/kWh"),
            (_("Efficiency or COP"), "eta", self.efficiency, ""),
            (_("Years"), "n", self.years, ""),
            (_("Discount rate"), "i", self.discount_rate, ""),
            (_("Energy price growth"), "g", self.price_growth, ""),
            (_("CO₂ factor"), "f_c", self.co2_kg_per_kwh, "kg/kWh"),
            (_("Price by area"), "c_A", self.cost_per_m2 if by_size else None, "/m²"),
            (_("Price by volume"), "c_V", self.cost_per_m3 if by_size else None, "/m³"),
        )


@dataclass(frozen=True)
class Option:
    """One thickness, in m, with its heat flow in W, its yearly kWh, cost and kg of CO₂, and its costs in money."""

    thickness_m: float
    heat_flow_w: float
    energy_kwh_per_year: float
    energy_cost_per_year: float
    co2_kg_per_year: float
    investment: float
    present_cost: float
    # None where it saves nothing.
    payback_years: float | None = None
    meets_limits: bool = True


def cost_option(record: Recorder, prices: Prices, thickness_m: Values, heat_flow_w: Values, invested: Values) -> Option:
    energy = record(yearly_energy, heat_flow_w, prices.hours_per_year, prices.efficiency)
    cost, co2 = (
        record(yearly_cost, energy, prices.energy_price_per_kwh),
        record(yearly_co2, energy, prices.co2_kg_per_kwh),
    )
    return Option(
        thickness_m,
        heat_flow_w,
        energy,
        cost,
        co2,
        invested,
        record(present_cost, invested, cost, prices.factor(record)),
    )
