"""The input of every case, and the rules that it must meet. Names and paths are those of the JSON API."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from ..fluids.humidity import HUMIDITY_OVER, MoistAir
from ..numerics.arrays import Numbers, Values, case_count, evolve
from ..standards import STANDARDS
from ..standards.base import Standard
from ..working import ranges
from ..working.messages import Fault, Measure, Message, refuse
from ..working.messages import gettext_noop as _
from ..working.ranges import check_choice, check_ranges
from .commercial import SERIES, ThicknessSeries
from .conductivity import ConductivityTable
from .elements import Element, Pipe
from .options import Bridges, Burial, Design

ASTM_CONVECTION = ("combined", "forced")


@dataclass(frozen=True)
class Ambient:
    """The air around the element, in °C. Wind is in m/s, 0 for still air, and relative humidity from 0 to 1.

    Below 0 °C the humidity is over `ice`, as psychrometric charts have it, or over `water`, as weather data do.
    """

    air_c: Numbers
    wind_m_s: Numbers = 0.0
    relative_humidity: Numbers | None = None
    humidity_over: str = "ice"

    @property
    def moist(self) -> MoistAir:
        """Only where the humidity is given."""
        return MoistAir(self.air_c, self.relative_humidity, self.humidity_over)

    def faults(self) -> Iterator[Fault]:
        yield from check_ranges(self, air_c=ranges.AIR, wind_m_s=ranges.WIND, relative_humidity=ranges.HUMIDITY)
        yield from check_choice("humidity_over", self.humidity_over, HUMIDITY_OVER)
        if self.relative_humidity is not None:
            yield from self.moist.faults()


@dataclass(frozen=True)
class Shell:
    """The element's own wall, which lies inside its stated dimensions: m thick, and conducting in W/(m·K)."""

    thickness_m: Numbers
    conductivity_w_mk: Numbers

    def faults(self) -> Iterator[Fault]:
        yield from check_ranges(self, thickness_m=ranges.THICKNESS, conductivity_w_mk=ranges.CONDUCTIVITY)


@dataclass(frozen=True)
class Layer:
    """One layer of insulation. Thicknesses are in m, and a thickness of None asks a search to size the layer.

    Give a conductivity in W/(m·K), or a table. The service temperatures, in °C, are what it is rated for.
    """

    thickness_m: Numbers | None
    conductivity_w_mk: Numbers | None = None
    conductivity_table: ConductivityTable | None = None
    min_service_c: Numbers | None = None
    max_service_c: Numbers | None = None
    # On a tank's ends, where it differs from the body's.
    end_thickness_m: Numbers | None = None
    sold_in: ThicknessSeries = SERIES["metric"]
    # For readers only.
    name: str = ""
    source: str = ""
    # The thickest for which the conductivity holds, in m.
    data_up_to_m: Numbers | None = None

    def faults(self) -> Iterator[Fault]:
        yield from check_ranges(
            self,
            thickness_m=ranges.THICKNESS,
            end_thickness_m=ranges.THICKNESS,
            conductivity_w_mk=ranges.CONDUCTIVITY,
            min_service_c=ranges.MATERIAL_TEMPERATURE,
            max_service_c=ranges.MATERIAL_TEMPERATURE,
        )
        if (self.conductivity_w_mk is None) == (self.conductivity_table is None):
            yield Fault("conductivity_w_mk", ONE_CONDUCTIVITY)
        elif self.conductivity_table is not None:
            yield from (fault.within("conductivity_table") for fault in self.conductivity_table.faults())

    def thickness_on(self, *, end: bool) -> Values:
        return self.end_thickness_m if end and self.end_thickness_m is not None else self.thickness_m


ONE_TO_SIZE = Message(_("Leave the thickness of exactly one layer empty."))
ONE_CONDUCTIVITY = Message(_("Give exactly one of a conductivity, a conductivity table and a product."))


@dataclass(frozen=True)
class Problem:
    """An element, its insulation and its surroundings. Raises InputError unless all of it makes sense.

    `standard` is a key of `STANDARDS`, `fluid_c` is in °C, and `emissivity` is the outer surface's, from 0 to 1. Layers
    run from the inside out. The two film coefficients are in W/(m²·K); an outer one replaces the standard's.
    """

    standard: str
    element: Element
    fluid_c: Numbers
    ambient: Ambient
    emissivity: Numbers | None = None
    layers: tuple[Layer, ...] = ()
    astm_convection: str = "combined"
    outer_h_w_m2k: Numbers | None = None
    inner_h_w_m2k: Numbers | None = None
    shell: Shell | None = None
    bridges: Bridges | None = None
    buried: Burial | None = None
    design: Design | None = None
    # A model that is no listed standard, such as the air gap's, solves the outer surface in place of `standard`.
    own_method: Standard | None = field(default=None, kw_only=True, repr=False)
    # The inner film is a mean along a line. At the inlet it has not yet formed, and protects nothing.
    film_is_mean: bool = field(default=False, kw_only=True)

    def __post_init__(self) -> None:
        self.__dict__["layers"] = tuple(self.layers)
        case_count(self)
        refuse(self._faults())

    def _faults(self) -> Iterator[Fault]:
        yield from check_choice("standard", self.standard, tuple(STANDARDS))
        yield from check_choice("astm_convection", self.astm_convection, ASTM_CONVECTION)
        yield from (fault.within("element") for fault in self.element.faults())
        yield from (fault.within("ambient") for fault in self.ambient.faults())
        yield from check_ranges(
            self,
            fluid_c=ranges.FLUID,
            emissivity=ranges.EMISSIVITY,
            outer_h_w_m2k=ranges.COEFFICIENT,
            inner_h_w_m2k=ranges.COEFFICIENT,
        )
        if self.emissivity is None and self.exposed:
            yield Fault("emissivity", Message(_("Give the emissivity of the outer surface.")))
        standard = STANDARDS.get(self.standard)
        if standard and self.element.type in standard.unsupported_elements:
            template = _("{standard} does not cover this element: {element}. Choose ISO 12241 for it.")
            yield Fault("element.type", Message(template, standard=standard.title, element=Message(self.element.title)))
        yield from layer_faults(self.layers, has_ends=self.element.has_ends)
        yield from self._option_faults()
        if self.shell is not None:
            yield from (fault.within("shell") for fault in self.shell.faults())
            room = self.element.narrowest_m / 2
            message = Message(
                _("Must be less than {room}, or nothing is left inside."), room=Measure(room, "thickness")
            )
            yield Fault("shell.thickness_m", message, (room > 0) & (self.shell.thickness_m >= room))

    def _option_faults(self) -> Iterator[Fault]:
        for name in ("bridges", "buried", "design"):
            if (option := getattr(self, name)) is not None:
                yield from (fault.within(name) for fault in option.faults())
        if self.bridges is not None and not self.element.is_line:
            yield Fault("bridges", Message(_("Supports and fittings suit only a pipe or a duct.")))
        if self.buried is None:
            return
        if not (isinstance(self.element, Pipe) and self.element.orientation == "horizontal"):
            yield Fault("buried", Message(_("Only a horizontal pipe can be buried.")))
            return
        yield from self.burial_faults()
        no_air = Message(_("A buried pipe is not in the air. Leave this out."))
        in_air = {"outer_h_w_m2k": self.outer_h_w_m2k, "ambient.relative_humidity": self.ambient.relative_humidity}
        for index, fitting in enumerate(self.bridges.fittings if self.bridges else ()):
            in_air[f"bridges.fittings.{index}.bare_area_m2"] = fitting.bare_area_m2
        yield from (Fault(path, no_air) for path, value in in_air.items() if value is not None)

    @property
    def room_m(self) -> Numbers:
        """How much more insulation would reach the surface of the ground."""
        if self.buried is None:
            return float("inf")
        given_m = sum(one.thickness_m for one in self.layers if one.thickness_m is not None)
        return self.buried.depth_m - (self.element.narrowest_m / 2 + given_m)

    def burial_faults(self) -> Iterator[Fault]:
        if self.buried is not None:
            radius = self.buried.depth_m - self.room_m
            template = _("The pipe is not below ground: with its insulation, its axis must lie deeper than {radius}.")
            yield Fault("buried.depth_m", Message(template, radius=Measure(radius, "length")), self.room_m <= 0)

    @property
    def method(self) -> Standard:
        return self.own_method or STANDARDS[self.standard]

    @property
    def exposed(self) -> bool:
        """The standard gives the surface coefficient, so wind and emissivity matter."""
        return self.outer_h_w_m2k is None and self.buried is None

    def in_weather(self, wind_m_s: Numbers, emissivity: Numbers) -> "Problem":
        return evolve(self, ambient=evolve(self.ambient, wind_m_s=wind_m_s), emissivity=emissivity)

    def stripped(self, emissivity: Numbers) -> "Problem":
        """The element alone, with no insulation, supports or fittings."""
        return evolve(self, layers=(), bridges=None, emissivity=emissivity)

    def without_film(self) -> "Problem":
        return evolve(self, inner_h_w_m2k=None, film_is_mean=False)

    def with_conducting_wall(self) -> "Problem":
        """Its wall keeps its size, and no longer lies between the heat and the insulation."""
        shell = self.shell and evolve(self.shell, conductivity_w_mk=ranges.CONDUCTIVITY.high)
        return evolve(self.without_film(), shell=shell)

    def as_declared(self) -> "Problem":
        return evolve(self, design=None)

    def dried(self) -> "Problem":
        return evolve(self, design=self.design and evolve(self.design, moisture_m3_m3=0.0))

    def table_of(self, layer: Layer) -> ConductivityTable:
        assert layer.conductivity_table is not None
        return self.design.table(layer.conductivity_table) if self.design else layer.conductivity_table

    def require_thicknesses(self) -> None:
        message = Message(_("Give this layer's thickness."))
        refuse(Fault(f"layers.{index}.thickness_m", message) for index in self.unsized)

    @property
    def unsized(self) -> list[int]:
        return [index for index, layer in enumerate(self.layers) if layer.thickness_m is None]

    def with_thickness(self, index: int, thickness_m: Numbers | None, *, end: bool = False) -> "Problem":
        """The same problem with one layer's thickness set, on the body or on a tank's ends."""
        layer = self.layers[index]
        changed = evolve(layer, end_thickness_m=thickness_m) if end else evolve(layer, thickness_m=thickness_m)
        return self.with_layer(index, changed)

    def with_layer(self, index: int, layer: Layer) -> "Problem":
        """The layer is not checked, which suits one from the catalogue."""
        return evolve(self, layers=(*self.layers[:index], layer, *self.layers[index + 1 :]))


TOO_MANY_LAYERS = Message(_("There can be at most {most} layers."), most=ranges.MAX_LAYERS)


def layer_faults(layers: tuple[Layer, ...], *, has_ends: bool) -> Iterator[Fault]:
    if len(layers) > ranges.MAX_LAYERS:
        yield Fault("layers", TOO_MANY_LAYERS)
        return
    for index, layer in enumerate(layers):
        yield from (fault.within(f"layers.{index}") for fault in layer.faults())
        if layer.end_thickness_m is not None and not has_ends:
            yield Fault(f"layers.{index}.end_thickness_m", Message(_("Only a tank has ends.")))
