import math

import fluids
import ht
import numpy as np
import pytest
from scipy import sparse
from scipy.sparse.linalg import eigsh, spsolve

from .support import value
from .support_forced import refused_at, warnings

TURBULENT = {"Re": 5e4, "Pr": 5}


def gnielinski(reynolds, prandtl):
    return ht.turbulent_Gnielinski(reynolds, prandtl, fluids.friction_factor(reynolds))


def rectangle_by_differences(ratio, cells=40):
    """Nu with uniform flux and with an isothermal wall, from the velocity and temperature fields on a grid."""

    def second_difference(side):
        return sparse.diags([-1.0, 2.0, -1.0], [-1, 0, 1], (cells - 1, cells - 1)) * (cells / side) ** 2

    laplacian = sparse.kronsum(second_difference(1), second_difference(ratio)).tocsc()
    velocity = spsolve(laplacian, np.ones(laplacian.shape[0]))
    velocity *= cells**2 / velocity.sum()
    bulk = velocity @ spsolve(laplacian, velocity) / cells**2
    decay = eigsh(laplacian, 1, sparse.diags(velocity).tocsc(), sigma=0)[0][0]
    quarter_square = (ratio / (1 + ratio)) ** 2
    return quarter_square / bulk, quarter_square * decay


def test_the_entry_length_is_langhaars_where_both_layers_grow_alike():
    # Langhaar (1942): x/R = 0.115·Re. Incropera's rounder 0.05·Re·Pr·D is 13 % shorter.
    assert value("CFFI1", D=0.02, Re=1000, Pr=1) == pytest.approx(0.115 * 1000 * 0.01)
    assert value("CFFI1", D=0.02, Re=1000, Pr=5) == pytest.approx(0.05 * 1000 * 5 * 0.02, rel=0.16)


def test_the_entry_formulas_are_leveques_similarity_solutions():
    """For a wall shear rate of 8·u/D."""
    scale = (8 * 1000 / 9) ** (1 / 3)
    assert value("CFFI2", Gz=1000) == pytest.approx(scale / math.gamma(4 / 3), rel=1e-3)
    assert value("CFFI3", Gz=1000) == pytest.approx(scale * math.gamma(2 / 3), rel=2e-3)


def test_hausen_runs_from_the_developed_value_to_the_mean_of_leveques():
    assert value("CFFI4", Gz=1e-9) == pytest.approx(ht.laminar_T_const())
    assert value("CFFI4", Gz=1e5) == pytest.approx(1.5 * value("CFFI2", Gz=1e5), rel=0.08)


def test_the_combined_entry_agrees_with_ht_for_a_real_tube():
    assert value("CFFI5", Gz=1000, mu_ratio=1) == pytest.approx(ht.laminar_entry_Seider_Tate(2000, 25, 1, 0.02))
    assert warnings("CFFI5", Gz=7.9, mu_ratio=1)
    assert not warnings("CFFI5", Gz=8.1, mu_ratio=1)


def test_kays_runs_from_the_developed_value_to_near_a_laminar_plate():
    """Near the mouth the layer is a plate's, which the accelerating core thins."""
    assert value("CFFI6", Gz=1e-9) == pytest.approx(ht.laminar_Q_const(), rel=1e-3)
    reynolds, prandtl, diameters = 2000, 0.7, 0.5
    plate = value("CFFE3", Re=reynolds * diameters, Pr=prandtl) / diameters
    assert 1 < value("CFFI6", Gz=reynolds * prandtl / diameters) / plate < 1.2


def test_laminar_friction_gives_poiseuilles_pressure_drop():
    density, speed, diameter, viscosity = 900, 0.5, 0.02, 0.03
    gradient = value("CFFI7", Re=density * speed * diameter / viscosity) * density * speed**2 / (2 * diameter)
    assert gradient == pytest.approx(32 * viscosity * speed / diameter**2)


@pytest.mark.parametrize(("name", "reynolds"), [("CFFI10", 8e3), ("CFFI11", 5e4)])
def test_turbulent_friction_agrees_with_colebrook(name, reynolds):
    assert value(name, Re=reynolds) == pytest.approx(fluids.Colebrook(reynolds, 0), rel=0.025)


def test_dittus_and_boelter_lie_either_side_of_colburn_by_the_direction_of_the_heat():
    heated, cooled = (value("CFFI12", **TURBULENT, Ts=wall, Tm=40) for wall in (44, 36))
    assert cooled < value("CFFI14", **TURBULENT) < heated
    assert value("CFFI12", Re=5e4, Pr=0.7, Ts=44, Tm=40) == pytest.approx(gnielinski(5e4, 0.7), rel=0.11)


@pytest.mark.parametrize(
    ("phase", "difference", "warned"),
    [("liquid", 5, 0), ("liquid", -6, 1), ("liquid", 60, 1), ("gas", 40, 0), ("gas", -60, 1), (None, 60, 1)],
)
def test_too_large_a_difference_is_warned_of_in_either_direction(phase, difference, warned):
    assert len(warnings("CFFI12", **TURBULENT, Ts=80 + difference, Tm=80, phase=phase)) == warned


@pytest.mark.parametrize("name", ["CFFI13", "CFFI16"])
def test_the_formulas_with_a_viscosity_correction_agree_with_gnielinski(name):
    assert value(name, **TURBULENT, mu_ratio=1) == pytest.approx(gnielinski(5e4, 5), rel=0.18)


@pytest.mark.parametrize(("name", "inputs"), [("CFFI5", {"Gz": 100}), ("CFFI13", TURBULENT), ("CFFI16", TURBULENT)])
def test_the_viscosity_correction_is_the_wall_factor_of_ht(name, inputs):
    corrected, plain = (value(name, **inputs, mu_ratio=ratio) for ratio in (3, 1))
    assert corrected / plain == pytest.approx(
        ht.wall_factor(mu=3, mu_wall=1, mu_heating_coeff=0.14, property_option="Viscosity")
    )


def test_colburns_formula_and_the_analogy_give_mcadams_friction():
    stanton = value("CFFI14", **TURBULENT) / (5e4 * 5)
    assert value("CFFI15", St=stanton, Pr=5) == pytest.approx(value("CFFI11", Re=5e4))


def test_the_entry_formula_is_near_sieder_and_tate_in_a_long_tube():
    assert value("CFFI17", **TURBULENT, L_D=200) == pytest.approx(value("CFFI13", **TURBULENT, mu_ratio=1), rel=0.01)


def test_the_short_tube_correction_is_near_hausens_and_dies_away():
    # Hausen's factor, as Gnielinski uses it, is 1 + (D/L)^(2/3).
    assert value("CFFI18", Nu_fd=100, L_D=8) == pytest.approx(125, rel=0.02)
    assert value("CFFI18", Nu_fd=100, L_D=60) == pytest.approx(100 * (1 + 60 ** (-2 / 3)), rel=0.04)
    assert value("CFFI18", Nu_fd=100, L_D=1e9) == pytest.approx(100)


@pytest.mark.parametrize("ratio", [1, 2, 4, 8])
def test_rectangles_agree_with_a_numerical_solution(ratio):
    found = [value(name, shape="rectangle", ratio=ratio) for name in ("CFFI19qs", "CFFI19Ts")]
    assert found == pytest.approx(rectangle_by_differences(ratio), rel=0.01)


@pytest.mark.parametrize(
    ("shape", "flux", "isothermal"),
    # The fractions are exact. The others are Shah and London's.
    [("circle", 48 / 11, 3.657), ("triangle", 28 / 9, 2.47), ("plates", 140 / 17, 7.5407)],
)
def test_the_other_sections_have_their_classical_values(shape, flux, isothermal):
    assert [value(name, shape=shape) for name in ("CFFI19qs", "CFFI19Ts")] == pytest.approx(
        [flux, isothermal], rel=1e-3
    )


def test_a_rectangle_needs_its_long_side_over_its_short_one():
    assert refused_at("CFFI19qs", shape="rectangle") == "a/b"
    assert refused_at("CFFI19Ts", shape="rectangle", ratio=0.5) == "a/b"


def test_an_input_that_only_checks_a_range_warns_when_it_is_given():
    assert not warnings("CFFI14", **TURBULENT)
    assert warnings("CFFI14", **TURBULENT, L_D=10)
    assert warnings("CFFI4", Gz=50, Re=5000)
