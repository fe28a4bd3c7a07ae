from itertools import product
from statistics import geometric_mean

import ht
import pytest
from ht import conv_tube_bank
from scipy.integrate import quad, solve_ivp

from calculations.correlations.registry import find
from calculations.solver import Recorder

from .support import value
from .support_forced import refused_at, warnings

PITCHES = (1.25, 1.5, 2, 3)


def blasius_wall_shear():
    """f''(0) of 2f''' + f·f'' = 0, from one integration and the equation's scaling law."""
    far = solve_ivp(lambda _eta, f: [f[1], f[2], -f[0] * f[2] / 2], (0, 15), [0, 0, 1], rtol=1e-9).y[1, -1]
    return far**-1.5


def along(local, reynolds, start=0.0):
    return quad(local, start, reynolds)[0]


def test_laminar_friction_is_that_of_the_blasius_equation():
    assert value("CFFE1", Re=1e4) == pytest.approx(2 * blasius_wall_shear() / 100, rel=1e-3)


def test_at_a_prandtl_number_of_one_the_thermal_layer_is_the_velocity_layer():
    assert value("CFFE2", Re=1e4, Pr=1) == pytest.approx(blasius_wall_shear() * 100, rel=1e-3)


def test_uniform_flux_agrees_with_churchill_and_ozoe():
    fitted = 0.4637 * 1e5**0.5 * 0.7 ** (1 / 3) / (1 + (0.0207 / 0.7) ** (2 / 3)) ** 0.25
    assert value("CFFE3", Re=1e5, Pr=0.7) == pytest.approx(fitted, rel=0.005)


def test_laminar_means_are_the_integrals_of_the_local_values():
    assert value("CFFE4", Re=1e5) == pytest.approx(along(lambda re: value("CFFE1", Re=re), 1e5) / 1e5)
    assert value("CFFE5", Re=1e5, Pr=5) == pytest.approx(along(lambda re: value("CFFE2", Re=re, Pr=5) / re, 1e5))
    assert value("CFFE5", Re=1e5, Pr=5) == pytest.approx(ht.Nu_horizontal_plate_laminar_Baehr(1e5, 5))


def test_the_mean_under_uniform_flux_is_on_the_mean_temperature_difference():
    mean_difference = along(lambda re: re / value("CFFE3", Re=re, Pr=5), 1e5) / 1e5
    assert value("CFFE6", Re=1e5, Pr=5) == pytest.approx(1e5 / mean_difference)


def test_turbulent_friction_and_heat_transfer_obey_colburns_analogy():
    stanton = value("CFFE8", Re=1e6, Pr=5) / (1e6 * 5)
    assert value("CFFE7", Re=1e6) / 2 == pytest.approx(stanton * 5 ** (2 / 3))


def test_mixed_means_are_the_integrals_across_the_transition():
    friction = value("CFFE4", Re=5e5) * 5e5 + along(lambda re: value("CFFE7", Re=re), 1e7, 5e5)
    assert value("CFFE10", Re=1e7) == pytest.approx(friction / 1e7, rel=1e-4)
    nusselt = value("CFFE5", Re=5e5, Pr=5) + along(lambda re: value("CFFE8", Re=re, Pr=5) / re, 1e7, 5e5)
    assert value("CFFE11", Re=1e7, Pr=5) == pytest.approx(nusselt, rel=1e-4)


def test_the_mixed_plate_gives_the_value_that_gomez_sanchez_prints():
    assert value("CFFE11", Re=1e7, Pr=10) == pytest.approx(29858, abs=0.5)


def test_whitakers_plate_is_near_colburns_and_its_mean_joins_the_laminar_one_at_its_transition():
    assert value("CFFE9", Re=1e6, Pr=1) == pytest.approx(value("CFFE8", Re=1e6, Pr=1), rel=0.025)
    assert value("CFFE12", Re=2e5, Pr=1, mu_ratio=1) == pytest.approx(value("CFFE5", Re=2e5, Pr=1), rel=0.005)
    gained = value("CFFE12", Re=2e6, Pr=50, mu_ratio=1) - value("CFFE12", Re=2e5, Pr=50, mu_ratio=1)
    assert gained == pytest.approx(along(lambda re: value("CFFE9", Re=re, Pr=50) / re, 2e6, 2e5), rel=0.01)


@pytest.mark.parametrize("name", ["CFFE12", "CFFE16"])
def test_the_viscosity_correction_is_that_of_whitakers_cylinder_in_ht(name):
    corrected, plain = (value(name, Re=1e7, Pr=100, mu_ratio=ratio) for ratio in (3, 1))
    assert corrected / plain == pytest.approx(
        ht.Nu_cylinder_Whitaker(1e4, 5, 3, 1) / ht.Nu_cylinder_Whitaker(1e4, 5), rel=1e-3
    )


@pytest.mark.parametrize(
    ("name", "others"), [("CFFE10", {}), ("CFFE11", {"Pr": 1}), ("CFFE12", {"Pr": 1, "mu/mu_s": 1})]
)
def test_a_mixed_layer_is_refused_where_it_would_be_negative(name, others):
    assert refused_at(name, Re=5e4, **others) == "Re"


def test_a_mixed_layer_warns_before_its_transition():
    assert warnings("CFFE11", Re=4e5, Pr=1)
    assert warnings("CFFE12", Re=1.5e5, Pr=1, mu_ratio=1)


@pytest.mark.parametrize("edge", [4, 40, 4000, 4e4])
def test_hilperts_bands_meet(edge):
    assert value("CFFE13", Re=edge * 0.9999, Pr=0.7) == pytest.approx(value("CFFE13", Re=edge, Pr=0.7), rel=0.02)


def test_the_cylinders_give_the_values_of_incroperas_heated_cylinder_example():
    assert value("CFFE13", Re=6071, Pr=0.7) == pytest.approx(37.3, abs=0.05)
    assert value("CFFE14", Re=7992, Pr=0.707, Pr_ratio=0.707 / 0.690) == pytest.approx(50.5, abs=0.05)
    assert value("CFFE15", Re=6071, Pr=0.7) == pytest.approx(40.6, abs=0.05)


@pytest.mark.parametrize(("reynolds", "prandtl"), list(product([10, 40, 500, 1e3, 1e4, 2e5], [10, 11])))
def test_the_zukauskas_formula_that_is_shown_is_the_one_that_ht_evaluates(reynolds, prandtl):
    record = Recorder()
    find("CFFE14").evaluate({"Re": reynolds, "Pr": prandtl, "Pr/Pr_s": 2}, record)
    step = record.entries[-1]
    assert step.formula.shown(*step.arguments) == pytest.approx(
        ht.Nu_cylinder_Zukauskas(reynolds, prandtl, prandtl / 2)
    )


def test_churchill_and_bernstein_agree_with_ht():
    assert value("CFFE15", Re=3e5, Pr=7) == pytest.approx(ht.Nu_cylinder_Churchill_Bernstein(3e5, 7))


def test_the_sphere_gives_the_value_of_incroperas_copper_sphere_example():
    assert value("CFFE16", Re=6510, Pr=0.709, mu_ratio=181.6 / 197.8) == pytest.approx(47.4, abs=0.05)


def grimison(layout, across, along, **others):
    return value("CFFE17", Re_max=1e4, Pr=0.7, layout=layout, S_T_D=across, S_L_D=along, **others)


def with_constants(C1, m, C2=1):
    return value("CFFE17", Re_max=1e4, Pr=0.7, C1=float(C1), m=float(m), C2=C2)


def test_grimisons_in_line_constants_are_those_stored_in_ht():
    for (row, along), (column, across) in product(enumerate(PITCHES), repeat=2):
        stored = conv_tube_bank.Grimison_C1_aligned[row][column], conv_tube_bank.Grimison_m_aligned[row][column]
        assert grimison("in-line", across, along) == pytest.approx(with_constants(*stored))


def test_grimisons_staggered_constants_are_those_stored_in_ht():
    names = ("ST", "SL", "C1", "m")
    for across, along, C1, m in zip(
        *(getattr(conv_tube_bank, f"Grimson_{one}_staggered") for one in names), strict=True
    ):
        assert grimison("staggered", float(across), float(along)) == pytest.approx(with_constants(C1, m))


@pytest.mark.parametrize(
    ("layout", "stored"),
    [("in-line", conv_tube_bank.Grimson_Nl_aligned), ("staggered", conv_tube_bank.Grimson_Nl_staggered)],
)
def test_grimisons_row_factors_are_those_stored_in_ht(layout, stored):
    """Its list is used, since its function reads that list one row too far."""
    factors = [grimison(layout, 2, 2, rows=rows) / grimison(layout, 2, 2) for rows in range(1, 12)]
    assert factors == pytest.approx([*stored, 1, 1])


def test_grimisons_formula_agrees_with_ht_where_its_spline_meets_the_table():
    assert grimison("in-line", 2, 2) == pytest.approx(ht.Nu_Grimison_tube_bank(1e4, 0.7, 1, 10, 2, 2), rel=1e-3)


def test_between_tabulated_pitches_the_value_is_the_geometric_mean_of_its_neighbours():
    corners = [grimison("in-line", across, along) for across, along in product((1.5, 2), repeat=2)]
    assert grimison("in-line", 1.75, 1.75) == pytest.approx(geometric_mean(corners))


def test_a_pitch_that_misses_the_tables_edge_by_rounding_is_accepted():
    assert grimison("in-line", 3 + 1e-15, 1.25 - 1e-15) == pytest.approx(grimison("in-line", 3, 1.25))


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({}, "C1"),
        ({"layout": "in-line"}, "S_T/D"),
        ({"layout": "in-line", "S_T/D": 4, "S_L/D": 2}, "S_T/D"),
        ({"layout": "in-line", "S_T/D": 2, "S_L/D": 1}, "S_L/D"),
        ({"layout": "staggered", "S_T/D": 2.5, "S_L/D": 0.7}, "S_L/D"),
    ],
)
def test_a_bank_outside_grimisons_table_is_refused(inputs, field):
    assert refused_at("CFFE17", Re_max=1e4, Pr=0.7, **inputs) == field


def zukauskas(reynolds, layout, pitches=1.5):
    return value("CFFE18", Re_max=reynolds, Pr=5, Pr_s=3, layout=layout, S_T_S_L=pitches)


@pytest.mark.parametrize(("layout", "pitches"), [("in-line", 1), ("staggered", 1.5)])
def test_zukauskass_bank_agrees_with_bejans_fit_in_ht(layout, pitches):
    """The two have the same constants only from Re = 1000 to 2e5."""
    expected = ht.Nu_Zukauskas_Bejan(1e4, 5, 20, 1, pitches, 3)
    assert zukauskas(1e4, layout, pitches) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("layout", "reynolds", "constant", "power"),
    [
        ("in-line", 50, 0.8, 0.4),
        ("staggered", 50, 0.9, 0.4),
        ("in-line", 5e5, 0.021, 0.84),
        ("staggered", 5e5, 0.022, 0.84),
    ],
)
def test_the_outer_bands_have_the_constants_of_zukauskass_table(layout, reynolds, constant, power):
    expected = constant * reynolds**power * 5**0.36 * (5 / 3) ** 0.25
    assert zukauskas(reynolds, layout, 1.5) == pytest.approx(expected)


def test_zukauskass_bank_joins_its_neighbours():
    assert zukauskas(500, "in-line") == pytest.approx(ht.Nu_cylinder_Zukauskas(500, 5, 3))
    assert zukauskas(1e4, "staggered", 3) == pytest.approx(zukauskas(1e4, "staggered", 2), rel=0.006)
    assert value("CFFE18", Re_max=1e4, Pr=5, Pr_s=3, C=0.27, m=0.63) == pytest.approx(zukauskas(1e4, "in-line"))


def test_a_shallow_bank_is_warned_of_and_a_staggered_one_needs_its_pitches():
    assert warnings("CFFE18", Re_max=1e4, Pr=5, Pr_s=3, layout="in-line", rows=5)
    assert refused_at("CFFE18", Re_max=1e4, Pr=5, Pr_s=3, layout="staggered") == "S_T/S_L"


def test_a_banks_input_is_never_silently_ignored():
    assert refused_at("CFFE17", Re_max=1e4, Pr=3, C1=0.3, m=0.6, rows=2) == "C2"
    assert refused_at("CFFE17", Re_max=1e4, Pr=3, layout="staggered", S_T_D=2, S_L_D=2, C2=0.75) == "C2"
    assert refused_at("CFFE18", Re_max=1e4, Pr=3, Pr_s=2, layout="in-line", C=0.4, m=0.6) == "C"


def test_a_ratio_may_come_as_its_parts_or_upside_down():
    expected = pytest.approx(ht.Nu_cylinder_Zukauskas(5000, 3, 2))
    assert value("CFFE14", Re=5000, Pr=3, Pr_s=2) == expected
    assert value("CFFE14", Re=5000, Pr=3, **{"Pr_s/Pr": 2 / 3}) == expected
