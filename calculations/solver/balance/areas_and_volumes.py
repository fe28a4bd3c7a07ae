"""How much jacket, insulant and room inside an element has."""

from collections.abc import Sequence

import numpy as np

from ..model.elements import BoxTank, CylindricalTank, Duct, Pipe, Sphere
from ..model.problem import Problem
from ..numerics.arrays import Values
from ..standards.faces import Face
from ..working.procedure import SILENT
from .face import FaceResult


def surface_area_m2(face: Face, depth_m: Values) -> Values:
    """Of the surface that lies this far out from the bare one."""
    if face.form == "flat":
        return face.area_m2
    if face.form == "duct":
        return (face.bare_m + 8 * depth_m) * face.length_m
    diameter = face.bare_m + 2 * depth_m
    return np.pi * diameter * (diameter if face.form == "sphere" else face.length_m)


def _volume_m3(result: FaceResult, index: int) -> Values:
    under, thickness = sum(result.thickness_m[:index]), result.thickness_m[index]
    inner, middle, outer = (surface_area_m2(result.face, under + share * thickness) for share in (0, 0.5, 1))
    # The area is at most quadratic in the depth, so Simpson's rule is exact.
    return thickness * (inner + 4 * middle + outer) / 6


def outer_area_m2(faces: Sequence[FaceResult]) -> Values:
    return sum(surface_area_m2(face.face, sum(face.thickness_m)) for face in faces)


def layer_volume_m3(faces: Sequence[FaceResult], index: int) -> Values:
    return sum(_volume_m3(face, index) for face in faces)


def _both_walls_m(problem: Problem) -> Values:
    return 2 * problem.shell.thickness_m if problem.shell else 0.0


def bore(problem: Problem) -> tuple[Values, Values]:
    """The area and the hydraulic diameter of the section inside the shell."""
    element, walls = problem.element, _both_walls_m(problem)
    if isinstance(element, Duct | BoxTank):
        a, b = element.side_a_m - walls, element.side_b_m - walls
        return a * b, 2 * a * b / (a + b)
    diameter = element.narrowest_m - walls
    return np.pi * diameter**2 / 4, diameter


def inside_volume_m3(problem: Problem) -> Values:
    """None for a wall, which encloses nothing."""
    element = problem.element
    if isinstance(element, Sphere):
        return np.pi * bore(problem)[1] ** 3 / 6
    if isinstance(element, Pipe | Duct | CylindricalTank | BoxTank):
        # Edges are ignored here as in the balance, so a tank's ends take nothing from its length.
        return bore(problem)[0] * element.length_m
    return None


def shell_volume_m3(problem: Problem) -> Values:
    """Of the element's own wall, with a tank's ends."""
    thickness_m = problem.shell.thickness_m if problem.shell else 0.0
    faces = problem.element.faces(SILENT, 0.0)
    return sum(thickness_m * surface_area_m2(face, -thickness_m / 2) for face in faces)
