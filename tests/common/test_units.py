import contextlib
import math
import re

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support import FUZZ_FACTOR
from thermal_calc.common.numbers import AmbiguousError, UnreadableError, parse_number
from thermal_calc.common.units import KINDS, SI, US, parse_quantity

_NOT_BASE_UNITS = {
    "temperature": "degC",
    "hours": "h",
    "angle": "degree",
    "wavelength_temperature": "µm*K",
    "energy": "kWh",
    "mass_per_day": "kg/d",
    "energy_price": "1/kWh",
    "emission_factor": "kg/kWh",
}
PINT = pint.UnitRegistry(on_redefinition="ignore")
for definition in ("gpm = gallon / minute", "cfm = foot ** 3 / minute", "therm = 1e5 * Btu_it"):
    PINT.define(definition)


def in_pint(value, symbol, kind):
    spelled = (
        re.sub("^/", "1/", symbol)
        .replace("MMBtu", "megaBtu")
        .replace("·", "*")
        .replace("Btu", "Btu_it")
        .replace("kcal", "kcal_it")
    )
    spelled = re.sub(
        "°([CF])", r"deg\1" if kind in ("temperature", "absolute_temperature") else r"delta_deg\1", spelled
    )
    return PINT.Quantity(value, spelled)


@pytest.mark.parametrize(
    ("kind", "unit"), [(name, unit) for name, kind in KINDS.items() for unit in kind.units if unit.symbol], ids=str
)
def test_every_unit_agrees_with_pint(kind, unit):
    theirs = in_pint(37.5, unit.symbol, kind)
    expected = (theirs.to(_NOT_BASE_UNITS[kind]) if kind in _NOT_BASE_UNITS else theirs.to_base_units()).magnitude
    assert parse_quantity(f"37,5 {unit.symbol}", kind, SI.unit(kind)) == pytest.approx(expected, rel=1e-10)


@pytest.mark.parametrize(
    ("text", "kind", "expected"),
    [
        ("0,05 m", "thickness", 0.05),
        ('2"', "thickness", 0.0508),
        ("2''", "thickness", 0.0508),
        ("2”", "thickness", 0.0508),
        ("1 1/2 in", "thickness", 0.0381),
        ('1-1/2"', "thickness", 0.0381),
        ("1½ pulg.", "thickness", 0.0381),
        ("5E1MM", "thickness", 0.05),
        ("212 ºF", "temperature", 100),
        ("−40 deg F", "temperature", -40),
        ("\u00a0300\u00a0K ", "temperature", 26.85),
        ("0.04 W/m.K", "conductivity", 0.04),
        ("40 mW/m/K", "conductivity", 0.04),
        ("10 W/m2K", "coefficient", 10),
        ("3 600", "mass_flow", 1),
    ],
)
def test_spellings(text, kind, expected):
    assert SI.from_field(text, kind) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0,062", 0.062),
        ("1.234,5", 1234.5),
        ("1,234.5", 1234.5),
        ("1,234,567", 1234567),
        ("1,5", 1.5),
        (",5", 0.5),
        ("1234,567", 1234.567),
        ("2.375", 2.375),
    ],
)
def test_numbers_that_can_be_read_only_one_way(text, expected):
    assert parse_number(text) == expected


@pytest.mark.parametrize("text", ["1,500", "-12,345", "2,375 in"])
def test_ambiguous_numbers_are_refused(text):
    with pytest.raises(AmbiguousError, match="could mean"):
        SI.from_field(text, "thickness")


@pytest.mark.parametrize(
    "text",
    [
        "1 5",
        "1.2.3",
        "1,2,3",
        "11/2",
        "1/0",
        "10-20",
        "5 kg",
        "10²",
        "2' 6\"",
        "5 mm mm",
        "--1",
        "1e",
        "inf",
        "1_0",
        "٣",
        "5 -",
        "5 ()",
    ],
)
def test_anything_else_is_refused(text):
    with pytest.raises(UnreadableError):
        SI.from_field(text, "thickness")


@settings(max_examples=1500 * FUZZ_FACTOR)
@given(
    st.text("0123456789.,/ -+e\"'½°mFin", max_size=12) | st.text(max_size=12),
    st.sampled_from(list(KINDS)),
    st.sampled_from([SI, US]),
)
def test_any_text_gives_a_finite_number_or_a_clear_refusal(text, kind, units):
    with contextlib.suppress(UnreadableError):
        assert math.isfinite(units.from_field(text, kind))


@given(st.floats(-1e9, 1e9))
def test_a_number_is_read_back_with_either_decimal_mark(value):
    assert parse_number(f"{value:.4f}".replace(".", ",")) == parse_number(f"{value:,.4f}") == float(f"{value:.4f}")


def switched(text, kind, start, times):
    systems = [start, US if start is SI else SI]
    for switch in range(times):
        text = systems[(switch + 1) % 2].to_field(systems[switch % 2].from_field(text, kind), kind)
    return text


@settings(max_examples=600)
@given(st.integers(1, 99_999), st.integers(0, 3), st.sampled_from(list(KINDS)), st.sampled_from([SI, US]))
def test_switching_units_twenty_times_gives_back_what_was_typed(digits, decimals, kind, start):
    typed = f"{digits / 10**decimals:g}"
    assert switched(typed, kind, start, 20) == typed


@given(st.floats(0.001, 2000), st.sampled_from(list(KINDS)), st.sampled_from([SI, US]))
def test_a_longer_number_does_not_wander_either(value, kind, start):
    assert float(switched(repr(value), kind, start, 40)) == pytest.approx(
        value, rel=3e-6, abs=3e-4 * (kind == "temperature")
    )
