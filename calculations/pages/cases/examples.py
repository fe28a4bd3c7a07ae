"""What a first visit shows, as it would be typed in each system of units. No link depends on any of it."""

from collections.abc import Mapping

Texts = Mapping[str, str]

_BOTH = {"pipe_size": "DN100", "layer1_product": "astm-c547-type-ii-iii", "jacket": "aluminium_oxidised"}
_SI = {"fluid": "200", "air": "20", "length": "10", "layer1_thickness": "50"}
_US = {
    "standard": "astm-c680",
    "fluid": "400",
    "air": "70",
    "length": "100",
    "layer1_thickness": "2",
    "jacket": "aluminium_in_service",
    "pressure, needed": "150",
    "diameter": "4.5",
    "tank_diameter": "6",
    "tank_length": "12",
    "height": "10",
    "width": "12",
    "side_a": "30",
    "depth": "3",
}
US_PRICES = {
    "currency": "USD",
    "energy_price": "10",
    "cost_per_area": "4",
    "cost_per_volume": "20",
    "quotes": "2; 20\n4; 40",
}
# For a page that finds the thickness.
SIZED = {"layer1_thickness": ""}
# The worked example of Alonso Martín (2022), annex IV.
THESIS_PIPE = {
    "element": "pipe",
    "diameter": "324",
    "length": "1",
    "fluid": "300",
    "layer1_material": "constant",
    "layer1_thickness": "200",
    "layer1_conductivity": "0.062",
    "standard": "iso12241-2008",
    "orientation": "horizontal",
    "air": "20",
    "wind": "0",
    "jacket": "galvanised_dirty",
    "units": "si",
}


def example(both: Texts | None = None, si: Texts | None = None, us: Texts | None = None) -> dict[str, Texts]:
    """A steel pipe in mineral wool, with these changes."""
    return {
        "si": {**_BOTH, **_SI, **(both or {}), **(si or {})},
        "us": {**_BOTH, **_US, **(both or {}), **(us or {})},
    }
