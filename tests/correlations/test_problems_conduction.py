import ht
import pytest

from calculations.correlations.problems import PROBLEMS
from calculations.solver import InputError

from .support import answers

KCAL_PER_HOUR = 1.163


def steam_pipe_by_ht(thickness_m):
    return ht.cylindrical_heat_transfer(
        Ti=274, To=21, hi=2326, ho=11.63, Di=0.15, ts=[0.01, thickness_m], ks=[17.445, 0.055824]
    )


def test_the_steam_pipe_gives_the_printed_loss_and_the_recomputed_thicknesses():
    # Gómez Sánchez prints the first. The others are from an independent recomputation.
    expected = {"q_bare": 1334 * KCAL_PER_HOUR, "d_loss": 0.01092, "d_surface": 0.03170, "q_surface": 247.3}
    assert answers(1) == pytest.approx(expected, rel=1e-3)


def test_ht_agrees_that_the_thicknesses_meet_their_aims():
    found = answers(1)
    assert steam_pipe_by_ht(found["d_loss"])["Q"] == pytest.approx(444.7 * KCAL_PER_HOUR, rel=1e-3)
    cooled = steam_pipe_by_ht(found["d_surface"])
    assert 21 + cooled["q"] / 11.63 == pytest.approx(50, rel=1e-3)


def test_a_surface_that_is_already_cool_enough_needs_no_insulation():
    found = answers(1, theta_max=273)
    assert (found["d_surface"], found["q_surface"]) == (0, pytest.approx(found["q_bare"]))


def test_the_sweep_gives_the_ten_printed_losses():
    printed = [705.7, 479.4, 368.8, 303.1, 259.5, 228.5, 205.2, 187.1, 172.5, 160.6]
    thicknesses, losses = zip(*PROBLEMS[2].work().sweeps[0].points, strict=True)
    assert thicknesses == pytest.approx([0.003 * step for step in range(10)])
    assert losses == pytest.approx(printed, rel=1e-3)
    found = answers(2)
    assert (found["q_bare"], found["q_thickest"]) == pytest.approx((printed[0], printed[-1]), rel=1e-3)


def test_the_loss_from_a_thin_pipe_peaks_at_the_critical_radius():
    work = PROBLEMS[2].work({"D_i": 0.003, "D": 0.004, "d_max": 0.009})
    peak_m, _loss = max(work.sweeps[0].points, key=lambda point: point[1])
    assert 0.002 + peak_m == pytest.approx(work.answers["r_c"][1], abs=0.0005)


@pytest.mark.parametrize(
    ("number", "changes"),
    [
        (1, {"D_i": 0.17}),
        (1, {"D_i": 0.15, "D": 20}),
        (1, {"D": 0.0005, "D_i": 0.0004}),
        (1, {"lambda_w": 1000}),
        (1, {"theta_i": 21}),
        (1, {"theta_i": 5000}),
        (1, {"h_i": 1e-5}),
        (1, {"theta_a": -200}),
        (1, {"h": 1e-5}),
        (1, {"lambda_1": 1e-6}),
        (1, {"n": 1000}),
        (1, {"theta_max": 15}),
        (1, {"theta_max": 21.01}),
        (2, {"d_max": 10}),
        (2, {"lambda_1": 1000}),
    ],
    ids=str,
)
def test_impossible_data_are_refused_at_their_own_field(number, changes):
    with pytest.raises(InputError) as refusal:
        answers(number, **changes)
    assert [fault.field for fault in refusal.value.faults] == [f"inputs.{next(iter(changes))}"]
