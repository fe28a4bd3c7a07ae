"""What a line list's column can mean. One entry here gives a column its heading, its units, its default on the page and
on the command line, and its place in the request.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

from django.utils.functional import Promise
from django.utils.translation import gettext_lazy as _

from thermal_calc.common.units import KINDS, Kind

from ..reference.jackets import JACKETS
from ..solver import STANDARDS
from ..solver.fluids import MEDIA

SIZE_UNITS = ("DN", "NPS")


@dataclass(frozen=True)
class Default:
    """A field of the review page, and a flag of the command, for the rows that leave this column blank."""

    group: str
    hint: Promise
    # In SI. A default that has one cannot be left blank.
    value: float | None = None
    usual: tuple[float, float] | None = None


@dataclass(frozen=True)
class Column:
    label: Promise
    # Its place in a line's request, unless it only leads to another column's value.
    path: str | None = None
    # The kind of quantity, if it is one.
    kind: Kind | None = None
    # For a column of names: each key, with what else a cell may call it.
    choices: Callable[[], Mapping[str, Iterable[str | Promise]]] | None = None
    default: Default | None = None
    # Lists use its heading for other things too, so it is read only where the user says that it has this meaning.
    only_if_chosen: bool = False

    @property
    def units(self) -> list[str]:
        return [unit.symbol for unit in KINDS[self.kind].units if unit.symbol] if self.kind else []


COLUMNS = {
    "tag": Column(_("Line")),
    "size": Column(_("Nominal size")),
    "diameter": Column(_("Outside diameter"), "element.outer_diameter_m", "diameter"),
    "temperature": Column(_("Fluid temperature"), "fluid_c", "temperature"),
    "length": Column(_("Length"), "element.length_m", "length"),
    "thickness": Column(_("Insulation thickness"), "layers.0.thickness_m", "thickness"),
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
        choices=lambda: {"horizontal": ["h", "hor", "horiz"], "vertical": ["v", "ver", "vert"]},
    ),
    "conductivity": Column(_("Conductivity"), "layers.0.conductivity_w_mk", "conductivity"),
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
        default=Default("limits", _("Cold lines are kept dry at it"), usual=(0.02, 1)),
    ),
    "max_heat_flow": Column(
        _("Highest heat flow"),
        "limits.heat_flow_w_m",
        "heat_flow_per_length",
        default=Default("limits", _("Loss or gain")),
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
    return list(SIZE_UNITS) if meaning == "size" else COLUMNS[meaning].units


def column_at(path: str) -> Column | None:
    """The column that a fault of the solver's is about."""
    path = "ambient.relative_humidity" if path == "limits.no_condensation" else path
    return next((column for column in COLUMNS.values() if column.path == path), None)
