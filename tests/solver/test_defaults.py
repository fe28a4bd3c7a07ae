"""The solver's inputs are public too, and a request states its own defaults, so the API's tests never reach these."""

from dataclasses import MISSING, fields, is_dataclass

import pytest

from calculations import solver
from calculations.solver import (
    SERIES,
    AirGap,
    Ambient,
    Bridges,
    Contents,
    CylindricalTank,
    Design,
    Duct,
    Fitting,
    Flow,
    Layer,
    Limits,
    Pipe,
    Prices,
    Standstill,
    Wall,
)
from tests.support import ASTM, thesis_pipe

UNSIZED = (Layer(None, 0.05),)
BREEZE = Ambient(20, 1)


def heat(**changes):
    return solver.heat_flow(thesis_pipe(**changes)).heat_flow_w


def sold(**given):
    sizing = solver.size_insulation(thesis_pipe(layers=(Layer(None, 0.05, **given),)), Limits(surface_c=50))
    return sizing.layers[0].commercial_thickness_m


def against_dew(**given):
    chilled = thesis_pipe(fluid_c=-20, ambient=Ambient(20, 0, 0.8), layers=UNSIZED)
    return solver.size_insulation(chilled, Limits(surface_c=10, **given)).layers[0].thickness_m


def hours(contents=None, **given):
    found = solver.cooling(thesis_pipe(), Standstill(Contents(25, 2100, 2e5, **contents or {}), 55, **given))
    return found.hours + (found.further_hours_to_frozen_fraction or 0)


def condensing(**given):
    line = thesis_pipe(element=Pipe(0.324, 500), inner_h_w_m2k=5)
    return solver.temperature_drop(line, Flow(0.1, 2000, 250, **given)).heat_flow_w


def costs(**given):
    found = solver.economic_thickness(thesis_pipe(layers=UNSIZED), Prices(8000, 0.05, 0.9, 10, 0.07, **given))
    return found.chosen.present_cost, found.current.energy_kwh_per_year, found.current.co2_kg_per_year


def across_a_gap(**given):
    return solver.air_gap(AirGap(0.2, 0.02, (Layer(0.06, 0.05),), 180, 20, 0.1, 0.1, 0.3, **given)).heat_flow_w_m


def with_a_valve(**given):
    return heat(bridges=Bridges(fittings=(Fitting(bare_area_m2=0.5, **given),)))


# A result that depends on it, its documented value, and another.
DEFAULTS = {
    "Pipe.length_m": (lambda **given: heat(element=Pipe(0.2, **given)), 1, 2),
    "Pipe.orientation": (lambda **given: heat(element=Pipe(0.2, **given)), "horizontal", "vertical"),
    "Duct.length_m": (lambda **given: heat(element=Duct(0.5, 0.3, **given)), 1, 2),
    "CylindricalTank.orientation": (
        lambda **given: heat(element=CylindricalTank(2, 5, **given)),
        "vertical",
        "horizontal",
    ),
    "Wall.orientation": (lambda **given: heat(standard=ASTM, element=Wall(2, 3, **given)), "vertical", "facing_up"),
    "Ambient.wind_m_s": (lambda **given: heat(ambient=Ambient(20, **given)), 0, 1),
    "Layer.sold_in": (sold, SERIES["metric"], SERIES["inch"]),
    "Problem.layers": (
        lambda **given: solver.heat_flow(solver.Problem(ASTM, Pipe(0.2), 90, BREEZE, 0.3, **given)).heat_flow_w,
        (),
        (Layer(0.01, 0.05),),
    ),
    "Problem.astm_convection": (lambda **given: heat(standard=ASTM, ambient=BREEZE, **given), "combined", "forced"),
    "Bridges.supports_fraction": (lambda **given: heat(bridges=Bridges(**given)), 0, 0.15),
    "Bridges.fittings": (lambda **given: heat(bridges=Bridges(**given)), (), (Fitting(equivalent_length_m=1),)),
    "Fitting.count": (with_a_valve, 1, 2),
    "Fitting.emissivity": (with_a_valve, 0.8, 0.9),
    "Design.joint_factor": (lambda **given: heat(design=Design(**given)), 1, 1.1),
    "Design.spacer_conductivity_w_mk": (lambda **given: heat(design=Design(**given)), 0, 0.01),
    "Design.moisture_m3_m3": (lambda **given: heat(design=Design(**given)), 0, 0.05),
    "Design.moisture_coefficient": (lambda **given: heat(design=Design(moisture_m3_m3=0.05, **given)), 4, 6),
    "Limits.no_condensation": (against_dew, False, True),
    "Limits.dew_margin_k": (lambda **given: against_dew(no_condensation=True, **given), 0, 0.42),
    "Contents.wall_heat_capacity_j_k": (lambda **given: hours(given), 0, 5000),
    "Standstill.frozen_fraction": (hours, 0.25, 0.5),
    "Standstill.valve_cut": (hours, 0, 0.25),
    "Flow.film_ends": (condensing, False, True),
    "Prices.price_growth": (costs, 0, 0.03),
    "Prices.co2_kg_per_kwh": (costs, 0, 0.2),
    "Prices.cost_per_m2": (costs, 0, 40),
    "Prices.cost_per_m3": (costs, 0, 600),
    "Prices.current_thickness_m": (costs, 0, 0.02),
    "AirGap.pressure_pa": (across_a_gap, 101_325, 100_000),
    "AirGap.eccentricity_m": (across_a_gap, 0, 0.01),
}
# The requests' own defaults, which the API's tests hold, always stand in for these, or the service sets them.
SET_BY_THE_SERVICE = {"Ambient.humidity_over", "Standstill.required_until", "Fitting.insulated", "Problem.film_is_mean"}
BEAR_ON_NO_NUMBER = {"Layer.name", "Layer.source", "Fitting.name", "ConductivityTable.curve"}


@pytest.mark.parametrize("name", DEFAULTS)
def test_leaving_it_out_means_the_documented_value_and_no_other(name):
    result, documented, other = DEFAULTS[name]
    field, left_out = name.partition(".")[2], result()
    assert result(**{field: documented}) == left_out
    assert result(**{field: other}) != pytest.approx(left_out)


def test_every_default_of_every_input_is_listed():
    exported = (getattr(solver, name) for name in solver.__all__)
    # An input is told from a result by its checks.
    inputs = [one for one in exported if is_dataclass(one) and (hasattr(one, "faults") or hasattr(one, "_faults"))]
    found = {
        f"{owner.__name__}.{field.name}"
        for owner in inputs
        for field in fields(owner)
        if field.default is not None and (field.default, field.default_factory) != (MISSING, MISSING)
    }
    assert found - DEFAULTS.keys() == BEAR_ON_NO_NUMBER | SET_BY_THE_SERVICE
