"""The thickness that keeps a fluid short of a temperature: for the length of a line, or for a time."""

from dataclasses import dataclass

import numpy as np

from ..model.problem import ONE_TO_SIZE, Problem
from ..numerics.arrays import Values, as_given, case_count, evolve, take
from ..numerics.search import Found, least_thickness
from ..sizing.layer_search import record_trials, verdict
from ..sizing.thickness import SizedLayer, least_to_protect, not_on_sale, sized_layers
from ..working.messages import Fault, Kind, Measure, Message, Notice, applicable, refuse
from ..working.messages import gettext_noop as _
from ..working.procedure import Column, Recorder, Row
from .approach_to_air import decay_between, path_to


@dataclass(frozen=True)
class LastingRequirement:
    """How far or how long the fluid must last before it reaches `target_c`."""

    field: str
    target_c: Values
    needed: Values
    # Times ∫R dn, it gives a length or a time.
    capacity: Values
    kind: Kind
    column: Column
    # Where some of the fluid may freeze: over the heat flow at `target_c`, it gives the time that this adds.
    latent: Values = 0.0
    unreachable: str = _(
        "Even {thickness} of insulation does not do it: the fluid reaches that temperature after {best}."
    )


@dataclass(frozen=True)
class LastingThickness:
    layers: tuple[SizedLayer, ...]
    # With the commercial thickness. Where the need cannot be met it has 1 m, and `unmet` says so.
    problem: Problem
    unmet: Fault
    warnings: tuple[Notice, ...]


def size_to_last(record: Recorder, problem: Problem, need: LastingRequirement) -> LastingThickness:
    """A tank gets the same thickness all over."""
    refuse([Fault("layers", ONE_TO_SIZE, len(problem.unsized) != 1)])
    (index,) = problem.unsized
    count = case_count(problem, need)
    rows: list[Row] = []

    def lasts(cases: Problem, wanted: LastingRequirement, thickness_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        decay = decay_between(cases.fluid_c, cases.ambient.air_c, wanted.target_c)
        path = path_to(cases.with_thickness(index, thickness_m), decay, checked=False)
        freezing = wanted.latent * path.resistance_k_w[:, -1] / (wanted.target_c - cases.ambient.air_c)
        return wanted.capacity * path.progress_k_w[:, -1] + freezing, path.at_segment_ends(path.stations.body.regime)[
            :, 0
        ]

    def trial(cases: np.ndarray, thickness_m: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        tried, wanted = take((problem, need), cases)
        reached, regime = lasts(tried, wanted, thickness_m)
        usage = wanted.needed / np.maximum(reached, 1e-30)
        if record:
            for *cells, used in np.column_stack([thickness_m, reached, usage]).tolist():
                rows.append(Row((len(rows) + 1, *cells, verdict(used <= 1))))
        # No one distance to a switch stands for a whole path.
        return usage, regime, np.full_like(usage, np.inf)

    found = least_thickness(trial, count or 1, problem.room_m)
    record_trials(record, _("Trials"), index, [need.column], rows, found.thickness_m[0])
    message = Message(
        need.unreachable,
        thickness=Measure(found.thickness_m, "thickness"),
        best=Measure(lasts(problem, need, found.thickness_m)[0], need.kind),
    )
    return laid_for(record, problem, found, Fault(need.field, message, ~found.met), count)


def laid_for(record: Recorder, problem: Problem, found: Found, unmet: Fault, count: int | None) -> LastingThickness:
    """With what a search found, or more if an outer layer needs it, and rounded up."""
    (index,) = problem.unsized
    protecting_m, protects = least_to_protect(record, problem, count)
    exact_m = np.maximum(found.thickness_m, protecting_m)
    rounded_m = problem.layers[index].sold_in.at_least(exact_m)
    sold_m = np.where(found.met & (rounded_m < problem.room_m), rounded_m, exact_m)
    exact, sold = (problem.with_thickness(index, as_given(thickness_m, count)) for thickness_m in (exact_m, sold_m))
    notices = list(not_on_sale(sold, [index]))
    if protects:
        notices.append(evolve(protects, applies=as_given(protecting_m > found.thickness_m, count)))
    return LastingThickness(
        sized_layers(exact, sold, count, end=False), sold, as_given(unmet, count), applicable(notices)
    )
