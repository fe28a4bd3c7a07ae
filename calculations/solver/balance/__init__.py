"""The one balance: a face, a whole element, its bridges and its warnings."""

from .areas_and_volumes import bore, inside_volume_m3, layer_volume_m3, outer_area_m2, shell_volume_m3
from .element import faces_of
from .face import solve_face
from .inner_film import bore_reynolds, inner_coefficient, velocity_notices, wall_notices, with_inner_film
from .profile import temperature_through_layers

__all__ = [
    "bore",
    "bore_reynolds",
    "faces_of",
    "inner_coefficient",
    "inside_volume_m3",
    "layer_volume_m3",
    "outer_area_m2",
    "shell_volume_m3",
    "solve_face",
    "temperature_through_layers",
    "velocity_notices",
    "wall_notices",
    "with_inner_film",
]
