import math

import fluids
import ht
import pytest
from numpy.polynomial import Polynomial

from calculations.correlations.registry import find
from calculations.pages.presentation.procedure_html import procedure_html
from calculations.solver import InputError, Recorder
from tests.pages.presentation.test_procedure import assert_can_be_redone

from .support import value

SATURATED = {"rho_l": 957.9, "rho_v": 0.5955, "h_fg": 2.257e6, "sigma": 0.0589}
WATER = SATURATED | {"mu_l": 2.79e-4, "cp_l": 4217, "Pr_l": 1.76}
CAPILLARY_LENGTH = 2.504e-3
# Gómez Sánchez prints these in problem 12.
PRINTED_FLUX, PRINTED_CRITICAL = 798_552, 1.106e6


@pytest.mark.parametrize("name", ["EBULLICION1", "EBULLICION5", "EBULLICION6"])
def test_nucleate_boiling_gives_the_printed_flux(name):
    assert value(name, dTe=18, C_sf=0.013, n=1, **WATER) == pytest.approx(PRINTED_FLUX, rel=3e-4)


@pytest.mark.parametrize(
    ("name", "surface"), [("EBULLICION1", "water-polished-copper"), ("EBULLICION6", "water-copper")]
)
def test_the_constants_can_come_from_the_table(name, surface):
    record = Recorder()
    found = find(name).evaluate(WATER | {"dTe": 18, "surface": surface}, record)
    assert found.value == pytest.approx(PRINTED_FLUX, rel=3e-4)
    assert_can_be_redone(procedure_html(record.entries), at_least=1)


@pytest.mark.parametrize("constants", [{}, {"surface": "water-brass", "C_sf": 0.013}])
def test_the_constants_must_come_from_exactly_one_place(constants):
    with pytest.raises(InputError, match=r"inputs\.C_sf:"):
        value("EBULLICION1", dTe=10, **WATER, **constants)


def test_a_flux_above_the_critical_one_is_warned_of():
    for excess, warnings in ((20, 0), (21, 1)):
        assert len(find("EBULLICION1").evaluate(WATER | {"dTe": excess, "C_sf": 0.013, "n": 1}).warnings) == warnings


def test_the_critical_flux_is_the_printed_one():
    assert value("EBULLICION2", **SATURATED) == pytest.approx(PRINTED_CRITICAL, rel=5e-4)


@pytest.mark.parametrize(
    ("geometry", "size", "constant", "within"),
    [
        # The constants for large heaters in Incropera and in Çengel.
        ("plate", 100, 0.149, 0.005),
        ("cylinder", 5, 0.12, 0.03),
        ("sphere", 10, 0.11, 0.005),
        ("body", 10, 0.12, 0.02),
        # Çengel's fits for small ones.
        ("cylinder", 0.3, 0.12 * 0.3**-0.25, 0.01),
        ("sphere", 2, 0.227 * 2**-0.5, 0.005),
    ],
)
def test_finite_heaters_agree_with_the_textbook_constants(geometry, size, constant, within):
    found = value("EBULLICION3", geometry=geometry, L=size * CAPILLARY_LENGTH, **SATURATED)
    assert found == pytest.approx(PRINTED_CRITICAL * constant * 24 / math.pi, rel=within)


def test_each_heater_has_its_own_least_size():
    for geometry, warnings in (("plate", 1), ("cylinder", 0), ("sphere", 0), ("body", 1)):
        inputs = SATURATED | {"geometry": geometry, "L": CAPILLARY_LENGTH}
        assert len(find("EBULLICION3").evaluate(inputs).warnings) == warnings


FILM = {
    "rho_l": 957.9,
    "h_fg": 2.257e6,
    "rho_v": 0.4,
    "mu_v": 2e-5,
    "k_v": 0.04,
    "Tsat": 373.0,
    "Ts": 773.0,
    "D": 0.006,
}


def test_film_boiling_without_radiation_is_nusselts_film_with_the_phases_exchanged():
    """Bromley's 0.62 replaces the 0.725 of condensation, and 0.4 of the film's sensible heat adds to the latent."""
    exchanged = {"rho_l": 957.9, "rho_v": 0.4, "k_l": 0.04, "mu_l": 2e-5 * 957.9 / 0.4, "cp_l": 1e-9}
    condensing = value("CCONDENFE7", D=0.006, N=1, Tsat=500, Ts=100, h_fg=2.257e6 + 320_000, **exchanged)
    assert value("EBULLICION4", eps=0, alpha=1, cp_v=2000, **FILM) == pytest.approx(condensing * 0.62 / 0.725)


def test_weak_radiation_adds_three_quarters_of_its_coefficient():
    """Bromley's own approximation, between grey parallel surfaces."""
    dark, radiating = (value("EBULLICION4", eps=eps, alpha=0.5, cp_v=2000, **FILM) for eps in (0, 0.25))
    assert radiating - dark == pytest.approx(0.75 * ht.q_rad(0.2, 773, 373) / 400, rel=0.01)


FLOW = WATER | {"k_l": 2.79e-4 * 4217 / 1.76, "mu_v": 1.2e-5, "D": 0.025}


@pytest.mark.parametrize(("flux", "quality"), [(200, 0.01), (200, 0.05), (100, 0.3), (500, 0.1)])
def test_flow_boiling_agrees_with_edelsteins_fits_to_the_same_charts(flux, quality):
    flow = flux * math.pi * 0.025**2 / 4
    expected = ht.Chen_Edelstein(
        flow, quality, 0.025, 957.9, 0.5955, 2.79e-4, 1.2e-5, FLOW["k_l"], 4217, 2.257e6, 0.0589, 42_000, 10
    )
    assert value("EBULLICION7", G=flux, x=quality, dTe=10, dPsat=42_000, **FLOW) == pytest.approx(expected, rel=0.15)


@pytest.mark.parametrize("quality", [1e-6, 0.05, 0.3, 0.6])
def test_without_bubbles_the_enhancement_follows_the_original_librarys_polynomial(quality):
    original = Polynomial([0.99597, 1.7772, -0.077198, 3.2843e-3, -7.6809e-5, 8.8730e-7, -3.9372e-9])
    inverse = 1 / fluids.Lockhart_Martinelli_Xtt(quality, 957.9, 0.5955, 2.79e-4, 1.2e-5)
    liquid = ht.turbulent_Dittus_Boelter(300 * (1 - quality) * 0.025 / 2.79e-4, 1.76) * FLOW["k_l"] / 0.025
    assert value("EBULLICION7", G=300, x=quality, dTe=0, dPsat=0, **FLOW) == pytest.approx(
        original(inverse) * liquid, rel=0.05
    )
