"""What a line list's column can mean. One entry here gives a column its heading, its units, its default on the page and
on the command line, and its place in the request.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from django.utils.functional import Promise
from django.utils.translation import gettext_lazy as _

from thermal_calc.common.units import KINDS, Kind

from ..reference.jackets import JACKETS
from ..reference.wall_materials import WALL_MATERIALS
from ..service.tracing import SAFETY_FACTORS
from ..solver import STANDARDS
from ..solver.fluids import MEDIA
from ..solver.model import BARE_STEEL
from ..solver.working import AIR, EMISSIVITY, FLUID, Range

# Millimetres are a DN on steel, and the outside diameter on copper and plastics.
SIZE_UNITS = ("DN", "NPS", "mm")
# In Pa. A cell's unit has a `g` or an `a` after it, for gauge or absolute.
PRESSURE_UNITS = {"bar": 1e5, "psi": 6894.757, "kPa": 1e3, "MPa": 1e6, "kgf/cm²": 98_066.5}

# Each column of counts, with its kind of fitting and whether that is insulated.
FITTINGS = {
    "valves": ("valve", False),
    "flanges": ("flange", False),
    "insulated_valves": ("valve", True),
    "insulated_flanges": ("flange", True),
}
PURPOSES = {
    "touch": _("Personnel protection"),
    "heat_conservation": _("Heat conservation"),
    "condensation": _("Cold, or against condensation"),
    "tracing": _("Heat tracing"),
    "code": _("The code's minimum"),
    "any": _("Insulated, for any reason"),
    "none": _("No insulation"),
    "fire": _("Fire protection"),
    "noise": _("Noise"),
}
_SHAPES = {"pipe": _("Pipe"), "duct": _("Duct"), "wall": _("Wall"), "tank": _("Tank"), "sphere": _("Sphere")}


@dataclass(frozen=True)
class Default:
    """A field of the review page, and a flag of the command, for the rows that leave this column blank."""

    group: str
    hint: Promise
    # In SI. A default that has one cannot be left blank.
    value: float | None = None
    # For a column that has no place in the request to be checked at.
    accepted: Range | None = None


@dataclass(frozen=True)
class Column:
    label: Promise
    # Its place in a line's request, unless it only leads to another column's value.
    path: str | None = None
    # The kind of quantity, if it is one.
    kind: Kind | None = None
    # For a column of names: each key, with its title and then any other names. The vocabulary has more.
    choices: Callable[[], Mapping[str, Sequence[str | Promise]]] | None = None
    default: Default | None = None
    # Lists use its heading for other things too, so it is read only where the user says that it has this meaning.
    only_if_chosen: bool = False
    # In SI. Outside this a value is more often in the wrong unit than real. By default, as on the pages.
    usual: tuple[float, float] | None = None
    # Of a cell that gives two values, the one to take. Without it such a cell is an error.
    worse: Callable[[Sequence[float]], float] | None = None

    @property
    def units(self) -> list[str]:
        return [unit.symbol for unit in KINDS[self.kind].units if unit.symbol] if self.kind else []


COLUMNS = {
    "tag": Column(_("Line")),
    "size": Column(_("Nominal size")),
    "diameter": Column(_("Outside diameter"), "element.outer_diameter_m", "diameter"),
    "temperature": Column(
        _("Fluid temperature"),
        "fluid_c",
        "temperature",
        default=Default("special", _("For rows that have none"), accepted=FLUID),
    ),
    "length": Column(_("Length"), "element.length_m", "length", worse=max),
    "thickness": Column(_("Insulation thickness"), "layers.0.thickness_m", "thickness", worse=min),
    "air": Column(
        _("Air temperature"), "ambient.air_c", "temperature", default=Default("conditions", _("Around the lines"), 20)
    ),
    "wind": Column(
        _("Wind speed"),
        "ambient.wind_m_s",
        "wind_speed",
        default=Default("conditions", _("0 indoors or in still air"), 0),
    ),
    "emissivity": Column(
        _("Emissivity"), "emissivity", "number", default=Default("conditions", _("Optional: overrides the jacket's"))
    ),
    "jacket": Column(_("Jacket"), choices=lambda: {key: [jacket.title] for key, jacket in JACKETS.items()}),
    "standard": Column(
        _("Standard"),
        "standard",
        choices=lambda: {key: [one.title, *one.other_names] for key, one in STANDARDS.items()},
    ),
    "orientation": Column(
        _("Orientation"),
        "element.orientation",
        choices=lambda: {"horizontal": [_("Horizontal")], "vertical": [_("Vertical")]},
    ),
    "conductivity": Column(
        _("Conductivity"), "layers.0.conductivity_w_mk", "conductivity", usual=(0.002, 2), worse=max
    ),
    "product": Column(_("Product"), "layers.0.product", choices=dict),
    "max_surface": Column(
        _("Highest surface temperature"),
        "limits.surface_c",
        "temperature",
        default=Default("limits", _("For hot lines")),
    ),
    "humidity": Column(
        _("Humidity"),
        "ambient.relative_humidity",
        "fraction",
        default=Default("limits", _("Cold lines are kept dry at it")),
        usual=(0.02, 1),
        worse=max,
    ),
    "max_heat_flow": Column(
        _("Highest heat flow"),
        "limits.heat_flow_w_m",
        "heat_flow_per_length",
        default=Default("limits", _("Loss or gain")),
    ),
    "max_heat_flux": Column(
        _("Highest heat flux"),
        "limits.heat_flux_w_m2",
        "heat_flux",
        default=Default("limits", _("Per area of outer surface")),
    ),
    "purpose": Column(
        _("Purpose of the insulation"), choices=lambda: {key: [title] for key, title in PURPOSES.items()}
    ),
    "tracing": Column(_("Tracing"), choices=lambda: {"yes": [_("Traced")], "no": [_("Not traced")]}),
    "hold": Column(
        _("Temperature to hold"),
        None,
        "temperature",
        default=Default("special", _("For traced rows that have none"), accepted=FLUID),
        worse=max,
    ),
    "coldest_air": Column(
        _("Coldest air"),
        None,
        "temperature",
        default=Default("special", _("For tracing. If empty, the air's"), accepted=AIR),
        worse=min,
    ),
    "safety_factor": Column(
        _("Safety factor"),
        None,
        "number",
        default=Default("special", _("On the tracing load"), 1.1, SAFETY_FACTORS),
        only_if_chosen=True,
    ),
    "bare_emissivity": Column(
        _("Emissivity when bare"),
        None,
        "number",
        default=Default("special", _("0.8 for steel"), BARE_STEEL, EMISSIVITY),
        only_if_chosen=True,
    ),
    "fluid": Column(_("Fluid's name")),
    "pressure": Column(_("Steam's pressure")),
    "pipe_material": Column(
        _("Pipe material"), choices=lambda: {key: [one.title] for key, one in WALL_MATERIALS.items()}
    ),
    "schedule": Column(_("Schedule")),
    "wall": Column(_("Pipe's wall"), None, "thickness", usual=(0.0002, 0.2)),
    "valves": Column(_("Bare valves"), None, "number", usual=(1, 100)),
    "flanges": Column(_("Bare flanges"), None, "number", usual=(1, 100)),
    "insulated_valves": Column(_("Insulated valves"), None, "number", usual=(1, 100)),
    "insulated_flanges": Column(_("Insulated flanges"), None, "number", usual=(1, 100)),
    "element": Column(_("Element"), choices=lambda: {key: [title] for key, title in _SHAPES.items()}),
    "width": Column(_("Width"), "element.width_m", "length"),
    "height": Column(_("Height"), "element.height_m", "length"),
    "location": Column(
        _("Indoors or outdoors"), choices=lambda: {"indoor": [_("Indoors")], "outdoor": [_("Outdoors")]}
    ),
    "medium": Column(
        _("Medium"),
        "medium.type",
        choices=lambda: {key: [_(substance.title)] for key, substance in MEDIA.items()},
        only_if_chosen=True,
    ),
    "velocity": Column(_("Velocity"), "medium.velocity_m_s", "velocity", only_if_chosen=True),
}


def units_of(meaning: str) -> list[str]:
    if meaning == "pressure":
        return [name + basis for name in PRESSURE_UNITS for basis in "ga"]
    return list(SIZE_UNITS) if meaning == "size" else COLUMNS[meaning].units


def column_at(path: str) -> Column | None:
    """The column that a fault of the solver's is about."""
    path = "ambient.relative_humidity" if path == "limits.no_condensation" else path
    return next((column for column in COLUMNS.values() if column.path == path), None)
