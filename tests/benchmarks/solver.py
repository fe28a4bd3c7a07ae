import itertools

import numpy as np
from django.test import Client

from calculations.solver import Ambient, ConductivityTable, Layer, Pipe, Problem, heat_flow

from .timing import plain_pipe, report, typical_times

CASES, BASELINE_CASES = 100_000, 1_000


def run():
    random = np.random.default_rng(1)
    bounds = [(0.02, 0.6), (0.02, 0.2), (0.03, 0.08), (60, 500), (0, 35), (0.05, 0.95)]
    columns = diameter, thickness, conductivity, fluid, air, emissivity = [
        random.uniform(*pair, CASES) for pair in bounds
    ]
    rows = np.column_stack(columns)[:BASELINE_CASES].tolist()

    def in_baseline_solves(action, repeats=7):
        baseline, taken = typical_times(lambda: [plain_pipe(*row) for row in rows], action, repeats=repeats)
        detail = f"{taken * 1e3:.1f} ms; baseline {baseline / BASELINE_CASES * 1e6:.1f} µs"
        return taken / baseline * BASELINE_CASES, detail

    def iso():
        return heat_flow(
            Problem("iso12241-2008", Pipe(diameter), fluid, Ambient(air), emissivity, (Layer(thickness, conductivity),))
        )

    np.testing.assert_allclose(iso().heat_flow_w[:BASELINE_CASES], [plain_pipe(*row)[1] for row in rows], rtol=1e-6)
    cost, detail = in_baseline_solves(iso)
    report("100,000 ISO pipes, times faster than the baseline", CASES / cost, at_least=15, detail=detail)

    wool = ConductivityTable.of(
        [(10, 0.035), (50, 0.039), (100, 0.045), (200, 0.062), (300, 0.084), (400, 0.112), (600, 0.185)]
    )
    layers = (Layer(thickness / 2, conductivity_table=wool),) * 2
    for name, wind in (("still air", 0.0), ("wind", random.uniform(0.5, 10, CASES))):
        given = ("astm-c680", Pipe(diameter), fluid, Ambient(air, wind), emissivity, layers)
        cost, detail = in_baseline_solves(lambda given=given: heat_flow(Problem(*given)))
        report(
            f"100,000 two-layer ASTM pipes with λ(θ) in {name}, times faster", CASES / cost, at_least=3, detail=detail
        )

    # Each page has another temperature, so that none finds its figures already written by the one before.
    client, queries = Client(), ({"procedure": 1, "fluid": 300 + number / 100} for number in itertools.count())
    for path in ("/heat-flow/", "/thickness/surface-temperature/", "/temperature-drop/"):
        cost, detail = in_baseline_solves(lambda path=path: client.get(path, next(queries)), 100)
        report(f"{path} with its procedure, in baseline solves", cost, at_most=1000, detail=detail)
