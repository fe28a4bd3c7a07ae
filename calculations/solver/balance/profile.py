"""The temperature at depths inside the insulation of a solved element's body, for a single case."""

import numpy as np

from ..model.problem import Problem
from ..working.procedure import SILENT, Term
from .face import FaceResult
from .stack import build_stack

_POINTS_IN_A_LAYER = 8


def temperature_through_layers(problem: Problem, body: FaceResult) -> tuple[list[float], list[float]]:
    """Depths from the bare surface, and the temperature at each."""
    stack = build_stack(SILENT, problem, body.face)
    depths = [0.0]
    temperatures: list[float] = [body.interface_c[0]]
    for position, slab in enumerate(stack.slabs):
        if body.thickness_m[position] < 1e-6:
            continue
        part = Term("d", body.thickness_m[position] * np.linspace(0, 1, _POINTS_IN_A_LAYER + 1)[1:])
        geometry = slab.geometry | {"thickness": part}
        if stack.formulas.grow is not None:
            geometry["outer"] = SILENT.using(stack.formulas.grow, "", **geometry)
        shape = SILENT.using(stack.formulas.layer, "", conductivity=Term("", 1.0), **geometry).value
        share, (inner_c, outer_c) = shape / shape[-1], body.interface_c[position : position + 2]
        inside = slab.table.part_way(inner_c, outer_c, share) if slab.table else inner_c + share * (outer_c - inner_c)
        depths += (depths[-1] + part.value).tolist()
        temperatures += inside.tolist()
    return depths, temperatures
