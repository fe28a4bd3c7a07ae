"""The one balance: a face, a whole element, its bridges and its warnings."""

from .areas_and_volumes import inside_volume_m3, layer_volume_m3
from .element import faces_of
from .face import solve_face
from .inner_film import bore_reynolds, inner_coefficient, with_inner_film
from .profile import temperature_through_layers

__all__ = [
    "bore_reynolds",
    "faces_of",
    "inner_coefficient",
    "inside_volume_m3",
    "layer_volume_m3",
    "solve_face",
    "temperature_through_layers",
    "with_inner_film",
]
