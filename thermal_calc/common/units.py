"""Units: which one each kind of quantity takes in each system, and the spellings that people type."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, SupportsFloat

from .language import gettext as _
from .numbers import UnreadableError, as_typed, fixed, parse_number, shorten, significant, tidy

_INCH, _FOOT, _POUND, _HOUR = 0.0254, 0.3048, 0.45359237, 3600
_BTU = 1055.05585262  # International Table
_MMBTU = _BTU / 3.6  # in kWh
_GALLON = 231 * _INCH**3
_KCAL = 4186.8
_RANKINE = 5 / 9


@dataclass(frozen=True)
class Unit:
    symbol: str
    scale: float = 1.0
    aliases: str = ""
    # What it reads at 0 °C.
    zero: float = 0.0

    def to_si(self, value: float) -> float:
        return (value - self.zero) * self.scale

    def from_si(self, value: float) -> float:
        return value / self.scale + self.zero


@dataclass(frozen=True)
class KindUnits:
    """A kind of quantity. The metric system shows it in `si`, and US customary in `us`; a field takes any of them."""

    si: Unit
    us: Unit
    others: tuple[Unit, ...] = ()
    # Results show this many decimals, or else `digits` significant ones.
    decimals: tuple[int, int] | None = None
    digits: int = 4
    trim: bool = False

    @property
    def units(self) -> tuple[Unit, ...]:
        return (self.si, self.us, *self.others)


_MM = Unit("mm", 0.001, "millimetre millimetres millimeter millimeters milimetro milimetros")
_CM = Unit("cm", 0.01)
_M = Unit("m", 1, "metre metres meter meters metro metros")
_IN = Unit("in", _INCH, "\" '' inch inches pulg pulgada pulgadas")
_FT = Unit("ft", _FOOT, "' foot feet pie pies")
_HOURS = Unit("h", 1, "hour hours hora horas")
_DEGREES = Unit("°")
_NONE = Unit("")

Kind = Literal[
    "number",
    "temperature",
    "temperature_difference",
    "thickness",
    "diameter",
    "roughness",
    "length",
    "area",
    "wind_speed",
    "conductivity",
    "coefficient",
    "heat_flow",
    "heat_flow_per_length",
    "heat_flux",
    "mass_flow",
    "mass",
    "mass_per_length",
    "mass_per_area",
    "density",
    "fraction",
    "hours",
    "velocity",
    "pressure",
    "viscosity",
    "latent_heat",
    "heat_capacity",
    "volumetric_heat_capacity",
    "volume_flow",
    "volume",
    "power",
    "power_per_length",
    "mass_per_day",
    "energy",
    "energy_price",
    "emission_factor",
    "price_per_length",
    "price_per_area",
    "price_per_volume",
    "resistance",
    "resistance_of_length",
    "resistance_of_area",
    "conductance",
    "conductance_per_length",
    "absolute_temperature",
    "angle",
    "seconds",
    "diffusivity",
    "surface_tension",
    "mass_flux",
    "expansion",
    "wavelength_temperature",
    "specific_heat",
]

KINDS: dict[Kind, KindUnits] = {
    "number": KindUnits(_NONE, _NONE, trim=True),
    "temperature": KindUnits(
        Unit("°C", 1, "celsius oC"),
        Unit("°F", _RANKINE, "fahrenheit oF", 32),
        (Unit("K", 1, "kelvin", 273.15),),
        (2, 1),
    ),
    "temperature_difference": KindUnits(Unit("K", 1, "°C"), Unit("°F", _RANKINE), (), (2, 2)),
    "thickness": KindUnits(_MM, _IN, (_CM, _M, _FT), (2, 3), trim=True),
    "diameter": KindUnits(_MM, _IN, (_CM, _M, _FT), (2, 3), trim=True),
    "roughness": KindUnits(_MM, _IN, (Unit("µm", 1e-6, "um"), _FT), trim=True),
    "length": KindUnits(_M, _FT, (_MM, _CM, _IN, Unit("km", 1000)), trim=True),
    "area": KindUnits(Unit("m²"), Unit("ft²", _FOOT**2, "sqft"), (Unit("cm²", 1e-4), Unit("in²", _INCH**2)), trim=True),
    "wind_speed": KindUnits(
        Unit("m/s"),
        Unit("mph", 0.44704, "mi/h"),
        (Unit("km/h", 1 / 3.6, "kph"), Unit("ft/s", _FOOT, "fps"), Unit("ft/min", _FOOT / 60, "fpm")),
        trim=True,
    ),
    "conductivity": KindUnits(
        Unit("W/(m·K)", 1, "W/m°C"),
        Unit("Btu·in/(h·ft²·°F)", _BTU * _INCH / (_HOUR * _FOOT**2 * _RANKINE)),
        (
            Unit("mW/(m·K)", 0.001),
            Unit("Btu/(h·ft·°F)", _BTU / (_HOUR * _FOOT * _RANKINE)),
            Unit("kcal/(h·m·°C)", _KCAL / _HOUR, "kcal/hmK"),
        ),
        trim=True,
    ),
    "coefficient": KindUnits(
        Unit("W/(m²·K)", 1, "W/m2°C"),
        Unit("Btu/(h·ft²·°F)", _BTU / (_HOUR * _FOOT**2 * _RANKINE)),
        (Unit("kcal/(h·m²·°C)", _KCAL / _HOUR, "kcal/hm2K"),),
    ),
    "heat_flow": KindUnits(
        Unit("W"), Unit("Btu/h", _BTU / _HOUR), (Unit("kW", 1000), Unit("kcal/h", _KCAL / _HOUR)), digits=5
    ),
    "heat_flow_per_length": KindUnits(
        Unit("W/m"),
        Unit("Btu/(h·ft)", _BTU / (_HOUR * _FOOT)),
        (Unit("W/ft", 1 / _FOOT), Unit("kW/m", 1000), Unit("kcal/(h·m)", _KCAL / _HOUR)),
        digits=5,
    ),
    "heat_flux": KindUnits(
        Unit("W/m²"),
        Unit("Btu/(h·ft²)", _BTU / (_HOUR * _FOOT**2)),
        (Unit("W/ft²", _FOOT**-2), Unit("kW/m²", 1000), Unit("kcal/(h·m²)", _KCAL / _HOUR)),
    ),
    "mass_flow": KindUnits(
        Unit("kg/h", 1 / _HOUR),
        Unit("lb/h", _POUND / _HOUR),
        (Unit("kg/s"), Unit("t/h", 1000 / _HOUR), Unit("lb/s", _POUND)),
    ),
    "volume_flow": KindUnits(
        Unit("m³/h", 1 / _HOUR),
        Unit("gpm", _GALLON / 60, "gal/min usgpm"),
        (
            Unit("L/s", 0.001, "lps"),
            Unit("L/min", 0.001 / 60, "lpm"),
            Unit("L/h", 0.001 / _HOUR),
            Unit("m³/s"),
            Unit("cfm", _FOOT**3 / 60, "ft3/min acfm"),
        ),
    ),
    # Electric heat is in watts everywhere.
    "power": KindUnits(Unit("W"), Unit("W"), (Unit("kW", 1000),), digits=5),
    "power_per_length": KindUnits(Unit("W/m"), Unit("W/ft", 1 / _FOOT)),
    "volume": KindUnits(Unit("m³"), Unit("ft³", _FOOT**3)),
    "mass_per_day": KindUnits(Unit("kg/d"), Unit("lb/d", _POUND)),
    "volumetric_heat_capacity": KindUnits(Unit("kJ/(m³·K)", 1000), Unit("Btu/(ft³·°F)", _BTU / (_FOOT**3 * _RANKINE))),
    "mass": KindUnits(Unit("kg"), Unit("lb", _POUND), (Unit("t", 1000),)),
    "mass_per_length": KindUnits(Unit("kg/m"), Unit("lb/ft", _POUND / _FOOT), digits=3),
    "mass_per_area": KindUnits(Unit("kg/m²"), Unit("lb/ft²", _POUND / _FOOT**2), digits=3),
    "density": KindUnits(Unit("kg/m³"), Unit("lb/ft³", _POUND / _FOOT**3), digits=3, trim=True),
    "fraction": KindUnits(Unit("%", 0.01), Unit("%", 0.01), decimals=(1, 1), trim=True),
    "hours": KindUnits(_HOURS, _HOURS, (Unit("min", 1 / 60), Unit("d", 24, "day days dia dias")), trim=True),
    "velocity": KindUnits(Unit("m/s"), Unit("ft/s", _FOOT, "fps"), (Unit("ft/min", _FOOT / 60, "fpm"),), trim=True),
    "pressure": KindUnits(
        Unit("bar", 1e5),
        Unit("psi", _POUND * 9.80665 / _INCH**2),
        (Unit("kPa", 1e3), Unit("MPa", 1e6), Unit("Pa"), Unit("mbar", 100), Unit("atm", 101_325)),
        trim=True,
    ),
    "viscosity": KindUnits(Unit("mPa·s", 0.001), Unit("cP", 0.001), (Unit("Pa·s"),), trim=True),
    "latent_heat": KindUnits(Unit("kJ/kg", 1000), Unit("Btu/lb", _BTU / _POUND), (Unit("J/kg"),)),
    "heat_capacity": KindUnits(Unit("kJ/K", 1000), Unit("Btu/°F", _BTU / _RANKINE), (Unit("J/K"),)),
    # Energy is reckoned in kWh, and time in hours, as the API has them.
    "energy": KindUnits(Unit("kWh"), Unit("MMBtu", _MMBTU), (Unit("therm", _MMBTU / 10, "therms"), Unit("MWh", 1000))),
    "energy_price": KindUnits(
        Unit("/kWh"),
        Unit("/MMBtu", 1 / _MMBTU),
        (Unit("/MWh", 0.001), Unit("/therm", 10 / _MMBTU, "/therms"), Unit("/GJ", 0.0036)),
        trim=True,
    ),
    "emission_factor": KindUnits(
        Unit("kg/kWh"),
        Unit("lb/MMBtu", _POUND / _MMBTU),
        (Unit("kg/MMBtu", 1 / _MMBTU), Unit("lb/therm", 10 * _POUND / _MMBTU), Unit("g/kWh", 0.001)),
        trim=True,
    ),
    "price_per_length": KindUnits(Unit("/m"), Unit("/ft", 1 / _FOOT), trim=True),
    "price_per_area": KindUnits(Unit("/m²"), Unit("/ft²", _FOOT**-2), trim=True),
    "price_per_volume": KindUnits(Unit("/m³"), Unit("/ft³", _FOOT**-3), trim=True),
    "resistance": KindUnits(Unit("K/W"), Unit("h·°F/Btu", _HOUR * _RANKINE / _BTU)),
    "resistance_of_length": KindUnits(Unit("m·K/W"), Unit("h·ft·°F/Btu", _HOUR * _FOOT * _RANKINE / _BTU)),
    "resistance_of_area": KindUnits(Unit("m²·K/W"), Unit("h·ft²·°F/Btu", _HOUR * _FOOT**2 * _RANKINE / _BTU)),
    "conductance": KindUnits(Unit("W/K"), Unit("Btu/(h·°F)", _BTU / (_HOUR * _RANKINE))),
    "conductance_per_length": KindUnits(Unit("W/(m·K)"), Unit("Btu/(h·ft·°F)", _BTU / (_HOUR * _FOOT * _RANKINE))),
    "absolute_temperature": KindUnits(
        Unit("K"), Unit("°R", _RANKINE), (Unit("°C", 1, "", -273.15), Unit("°F", _RANKINE, "", -459.67)), digits=5
    ),
    "angle": KindUnits(_DEGREES, _DEGREES, trim=True),
    "seconds": KindUnits(Unit("s"), Unit("s"), (Unit("min", 60), Unit("h", _HOUR)), digits=5),
    "diffusivity": KindUnits(Unit("m²/s"), Unit("ft²/h", _FOOT**2 / _HOUR), (Unit("mm²/s", 1e-6),)),
    "surface_tension": KindUnits(Unit("N/m"), Unit("lbf/ft", _POUND * 9.80665 / _FOOT), (Unit("mN/m", 0.001),)),
    "mass_flux": KindUnits(Unit("kg/(m²·s)"), Unit("lb/(h·ft²)", _POUND / (_HOUR * _FOOT**2))),
    "expansion": KindUnits(Unit("/K"), Unit("/°R", 1 / _RANKINE)),
    "wavelength_temperature": KindUnits(Unit("µm·K", 1, "um·K"), Unit("µm·°R", _RANKINE)),
    "specific_heat": KindUnits(
        Unit("kJ/(kg·K)", 1000, "kJ/kg°C"),
        Unit("Btu/(lb·°F)", _BTU / (_POUND * _RANKINE)),
        (Unit("J/(kg·K)", 1, "J/kg°C"), Unit("kcal/(kg·°C)", _KCAL)),
    ),
}


def _spelling(text: str) -> str:
    """What is left of a unit without the punctuation that everyone writes differently."""
    bare = re.sub(r"deg|[\s·⋅*.()°^\[\]-]", "", tidy(text).lower().replace("í", "i")).replace("hr", "h")
    numerator, slash, denominator = bare.partition("/")
    return numerator + slash + denominator.replace("/", "")


_SPELLINGS = {
    name: {_spelling(text): unit for unit in kind.units for text in (unit.symbol, *unit.aliases.split())}
    for name, kind in KINDS.items()
}

_NUMBER_THEN_UNIT = re.compile(r"([-+]? ?[\d.,/' -]*\d[.,]?(?:[eE][-+]?\d+)?) ?(.*)", re.ASCII | re.DOTALL)


def find_unit(text: str, kind: Kind) -> Unit | None:
    return _SPELLINGS[kind].get(_spelling(text))


def split_unit(text: str) -> tuple[str, str]:
    typed = tidy(text)
    match = _NUMBER_THEN_UNIT.fullmatch(typed) if len(typed) <= 100 else None
    return (match[1], match[2]) if match else (typed, "")


def parse_quantity(text: str, kind: Kind, default: Unit, decimal_mark: str | None = None) -> float:
    """The SI value of a number with an optional unit, such as `0,05 m`, `1 1/2"` or `350 °F`."""
    if "price" in kind:
        # Money is in whatever currency the prices are.
        text = re.sub(r"[$€£]", "", text).replace(" per ", "/")
    number, unit_text = split_unit(text)
    unit = find_unit(unit_text, kind) if unit_text else default
    value = parse_number(number, decimal_mark, fractions=unit is None or unit.symbol in ("in", "ft"))
    if unit is None or (unit_text and not _spelling(unit_text) and unit is _NONE):
        symbols = ", ".join(dict.fromkeys(known.symbol for known in KINDS[kind].units))
        if not symbols:
            raise UnreadableError(_("“%(text)s” is not a number.") % {"text": shorten(text)})
        message = _("“%(unit)s” is not a unit for this field. Use one of: %(units)s.")
        raise UnreadableError(message % {"unit": shorten(unit_text), "units": symbols})
    converted = unit.to_si(value)
    if not math.isfinite(converted):
        raise UnreadableError(_("“%(text)s” is not a number.") % {"text": shorten(text)})
    return float(as_typed(converted))


# A form writes the starting value of every field that it knows, in view or not.
@lru_cache(maxsize=512)
def _shortest(value: float, tolerance: float, most_digits: int = 15) -> float:
    if abs(value) <= tolerance:
        return 0.0
    candidates = (float(f"{value:.{digits}g}") for digits in range(1, most_digits + 1))
    return next((candidate for candidate in candidates if abs(candidate - value) <= tolerance), value)


def _tolerance(value: float, kind: Kind) -> float:
    """Differences this small, in SI, mean nothing. Temperatures have no true zero to be relative to."""
    return 5e-5 if kind == "temperature" else 5e-7 * abs(value)


_HEADLINE_DECIMALS: dict[Kind, tuple[int, int]] = {"temperature": (1, 0), "thickness": (1, 2), "fraction": (1, 1)}


@dataclass(frozen=True)
class UnitSystem:
    key: str

    def unit(self, kind: Kind) -> Unit:
        return KINDS[kind].us if self.key == "us" else KINDS[kind].si

    def symbol(self, kind: Kind) -> str:
        return self.unit(kind).symbol

    def convert(self, value: SupportsFloat, kind: Kind) -> float:
        return self.unit(kind).from_si(float(value))

    def number(self, value: SupportsFloat, kind: Kind, *, trim: bool = False) -> str:
        """A result, at a precision that suits its kind."""
        shown, style = self.convert(value, kind), KINDS[kind]
        if style.decimals is not None and abs(shown) < 1e7:
            return fixed(shown, style.decimals[self.key == "us"], trim=trim or style.trim)
        return significant(shown, style.digits, trim=trim or style.trim)

    def show(self, value: SupportsFloat, kind: Kind, *, trim: bool = False) -> str:
        return f"{self.number(value, kind, trim=trim)}\u00a0{self.symbol(kind)}".rstrip("\u00a0")

    def headline(self, value: SupportsFloat, kind: Kind) -> str:
        """A result at the precision that the method deserves, which is some three digits."""
        shown = self.convert(value, kind)
        if kind in _HEADLINE_DECIMALS and abs(shown) < 1e7:
            return fixed(shown, _HEADLINE_DECIMALS[kind][self.key == "us"], trim=KINDS[kind].trim)
        rounded = float(f"{shown:.3g}")
        return (
            fixed(rounded, 2)
            if kind == "temperature_difference" and abs(rounded) < 1
            else significant(rounded, 3, trim=KINDS[kind].trim)
        )

    def brief(self, value: SupportsFloat, kind: Kind) -> str:
        return f"{self.headline(value, kind)}\u00a0{self.symbol(kind)}".rstrip("\u00a0")

    def to_field(self, value: float, kind: Kind, *, exactly: bool = False) -> str:
        """The shortest number that means this value. The text that it came from qualifies, so nothing drifts.

        `exactly` keeps every digit in SI. US units have none to keep, since `from_field` rounds them.
        """
        unit = self.unit(kind)
        if exactly and self.key == "si":
            return as_typed(unit.from_si(value))
        return as_typed(_shortest(unit.from_si(value), _tolerance(value, kind) / unit.scale))

    def from_field(self, text: str, kind: Kind) -> float:
        """Undoes the rounding of `to_field`, so that 1.968504 in is exactly the 50 mm that it came from."""
        value, metric = parse_quantity(text, kind, self.unit(kind)), KINDS[kind].si
        if self.key == "si":
            return value
        round_number = _shortest(metric.from_si(value), _tolerance(value, kind) / metric.scale, most_digits=5)
        return float(as_typed(metric.to_si(round_number)))


SI, US = UnitSystem("si"), UnitSystem("us")
SYSTEMS = {system.key: system for system in (SI, US)}
