import psychrolib
import pytest

from calculations.solver import Ambient
from calculations.solver.fluids import pressure_at_altitude_pa
from calculations.solver.fluids.humidity import saturation_pressure_pa


@pytest.mark.parametrize("air_c", [-60, -10, 0, 0.5, 20, 95])
@pytest.mark.parametrize("humidity", [0.05, 0.5, 0.99])
def test_the_dew_point_is_psychrolibs_whatever_units_a_caller_sets_it_to(air_c, humidity):
    psychrolib.SetUnitSystem(psychrolib.SI)
    expected, at_altitude = psychrolib.GetTDewPointFromRelHum(air_c, humidity), psychrolib.GetStandardAtmPressure(2000)
    psychrolib.SetUnitSystem(psychrolib.IP)
    assert Ambient(air_c, 0, humidity).moist.dew_point_c() == pytest.approx(expected, abs=1e-6)
    assert pressure_at_altitude_pa(2000) == pytest.approx(at_altitude)


@pytest.mark.parametrize(("kelvin", "pascals"), [(240, 37.667), (273.16, 611.657)])
def test_supercooled_water_against_murphy_and_koops_table(kelvin, pascals):
    assert saturation_pressure_pa(kelvin - 273.15, "water") == pytest.approx(pascals, rel=0.004)
