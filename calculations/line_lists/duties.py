"""What a row asks for: its defaults, its shape, its tracing, and the limits that its purpose calls for."""

from functools import cache
from typing import Any

from thermal_calc.common.language import gettext as _
from thermal_calc.common.units import UnitSystem

from ..reference.jackets import JACKETS
from ..reference.pipe_sizes import SCHEDULES
from ..reference.wall_materials import WALL_MATERIALS
from ..service import catalogue
from .columns import COLUMNS, FITTINGS
from .defaults import Defaults
from .line import ERROR, SKIPPED, WARNING, Line
from .reading.amounts import Several, took_the_worse
from .reading.cell_readers import AT_AMBIENT
from .requests import LIMITS, has_limits

_PLASTICS = ("pvc", "polyethylene", "polypropylene")
_INSULANT = ("product", "conductivity")
Values = dict[str, Any]


class Duties:
    def __init__(self, defaults: Defaults, units: UnitSystem) -> None:
        self.defaults, self.units, self.ratings = defaults, units, cache(_ratings)
        self.shared = {name: defaults[name] for name, column in COLUMNS.items() if name in defaults and column.path}
        self.shared |= {name: defaults[name] for name in ("code",) if name in defaults}

    def settle(self, line: Line) -> None:
        """Leaves in its values just what its request needs. A row that has failed gets them too, for its page."""
        own, was_pending = line.values, line.pending
        values = line.values = self.shared | own
        if "jacket" in own and "emissivity" not in own:
            values["emissivity"] = JACKETS[own["jacket"]].emissivity
        self._temperature(line, own)
        is_cold = values.get("temperature", float("inf")) < values["air"]
        self._insulant(line, own, is_cold)
        if own.keys() & {"element", "width", "height"}:
            _shape(line)
        self._wall(line)
        # A hot line is dry in any air, and a cold one is safe to touch.
        values.pop("max_surface" if is_cold else "humidity", None)
        if "purpose" in values:
            self._purpose(line, is_cold)
        if was_pending and line.pending:
            _check(line, is_cold)

    def _temperature(self, line: Line, own: Values) -> None:
        values, defaults = line.values, self.defaults
        running = values.get("temperature")
        if isinstance(running, Several):
            values["temperature"] = max(running.values, key=lambda one: abs(one - values["air"]))
            line.flag(
                WARNING, took_the_worse(running, self.units.show(values["temperature"], "temperature", trim=True))
            )
        is_traced = (
            own.get("tracing") == "yes" or own.get("purpose") == "tracing" or ("hold" in own and "tracing" not in own)
        )
        hold_c = values.pop("hold", defaults.get("hold"))
        if running is AT_AMBIENT:
            del values["temperature"]
        if not (is_traced and line.pending):
            if "hold" in own and line.pending and own["hold"] > values.get("temperature", values["air"]):
                line.flag(WARNING, _("It has a temperature to hold, but no tracing, so that was not used."))
            if running is AT_AMBIENT and line.pending:
                called_for = own.get("purpose", "none") != "none" or line.status == WARNING
                asks = _("At ambient temperature, so no thickness follows from heat, though the row may call for one.")
                line.flag(SKIPPED, asks if called_for else _("At ambient temperature, so it needs no insulation."))
            return
        if hold_c is None and "temperature" not in values:
            line.flag(ERROR, _("It is traced, and has no temperature to hold."))
            return
        if hold_c is None:
            line.flag(WARNING, _("It is traced, and has no temperature to hold, so its own temperature was taken."))
        hold_c = values["temperature"] if hold_c is None else hold_c
        coldest_c = values.setdefault("coldest_air", defaults.get("coldest_air", values["air"]))
        values |= {"hold": hold_c, "safety_factor": values.get("safety_factor", defaults["safety_factor"])}
        values["temperature"] = max(values.get("temperature", hold_c), hold_c)
        if coldest_c >= hold_c:
            line.flag(
                WARNING,
                _(
                    "The coldest air is no colder than the temperature to hold, so there is no tracing load. Give "
                    "the coldest air."
                ),
            )
        elif values["temperature"] <= values["air"] and (
            "temperature" not in own or running is AT_AMBIENT or values["temperature"] == values["air"]
        ):
            # It loses heat only in the cold, so that is when it is calculated.
            values |= {"temperature": hold_c, "air": coldest_c, "only_in_the_cold": True}

    def _insulant(self, line: Line, own: Values, is_cold: bool) -> None:
        values, defaults = line.values, self.defaults
        if values.get("product") == "none":
            del values["product"]
            values["purpose"] = "none"
        if values.get("purpose") == "none" and values.setdefault("thickness", 0.0) and line.pending:
            line.flag(WARNING, _("It is marked as not insulated, but has a thickness, which was used."))
        if "conductivity" in own:
            values |= self.ratings(values.pop("product", ""))
        elif "product" not in values:
            for name in _INSULANT:
                if (value := defaults.get(f"{'cold' if is_cold else 'hot'}_{name}")) is not None:
                    values[name] = value
                    break
        if values.get("thickness") == 0:
            # Its own emissivity is of what is there, and a default one is of a jacket.
            values["bare_emissivity"] = own.get("bare_emissivity", own.get("emissivity", defaults["bare_emissivity"]))
            values["emissivity"] = self.shared["emissivity"] if "emissivity" in own else values["emissivity"]

    def _wall(self, line: Line) -> None:
        """A metal wall holds back no heat, so it is used only for a code's bore."""
        values = line.values
        wall_m, schedule, material = values.pop("wall", None), values.pop("schedule", None), values.get("pipe_material")
        if not (material in _PLASTICS or values.get("code") == "geg") or values.get("element", "pipe") != "pipe":
            return
        key = str(schedule).upper().removesuffix(".0").removeprefix("SCH").strip(" .-")
        if wall_m is None and line.nominal and key in SCHEDULES:
            wall_m = line.nominal.wall_m(key)
        if wall_m is not None:
            values |= {
                "wall": wall_m,
                "wall_conductivity": WALL_MATERIALS[material or "carbon_steel"].conductivity_w_mk,
            }

    def _purpose(self, line: Line, is_cold: bool) -> None:
        values, doubt = line.values, ""
        dropped: tuple[str, ...]
        match values["purpose"]:
            case "none":
                dropped = LIMITS
            case "touch" if not is_cold:
                dropped = ("max_heat_flow", "max_heat_flux")
                if "max_surface" not in values:
                    doubt = _("It is insulated for touch, and no surface temperature is given as a limit.")
            case "code" if "code" in values:
                dropped = LIMITS[:-1]
            case purpose:
                dropped, doubt = (), self._doubt_about(purpose, values, is_cold)
        for name in dropped:
            values.pop(name, None)
        if doubt and line.pending:
            line.flag(WARNING, doubt)

    def _doubt_about(self, purpose: str, values: Values, is_cold: bool) -> str:
        conserves = (
            values.keys() & {"max_heat_flow", "max_heat_flux", "code"} or self.defaults.get("audit") == "economic"
        )
        if purpose == "heat_conservation" and not conserves:
            return _(
                "It is insulated to conserve heat, and no heat-flow limit or code is given. The other limits were used."
            )
        if purpose == "code":
            return _("It is insulated to a code, and none is chosen. The other limits were used.")
        if purpose in ("fire", "noise"):
            return _("Insulation against fire or noise is out of scope. Only the thermal limits were used.")
        if purpose in ("touch", "condensation") and is_cold == (purpose == "touch"):
            return _("Its purpose does not suit a line that is this hot or cold. The limits that do suit it were used.")
        return ""


def _ratings(slug: str) -> Values:
    """A row's own conductivity takes the place of its product's curve, but not of what that product stands."""
    product = next((one for one in catalogue.products(retired_too=True) if one.slug == slug), None) if slug else None
    rated = {"min_service": product.lowest_service_c, "max_service": product.max_service_c} if product else {}
    return {name: value for name, value in rated.items() if value is not None}


def _shape(line: Line) -> None:
    """Its dimensions, under the names that its type of element has."""
    values = line.values
    diameter, width, height, length = (values.pop(name, None) for name in ("diameter", "width", "height", "length"))
    shape = values.get("element") or ("pipe" if diameter or not (width and height) else "duct" if length else "wall")
    if "element" not in values and shape != "pipe" and line.pending:
        guess = (
            _("It has a width and a height, so it was taken for a duct.")
            if length
            else _("It has a width and a height, and no length, so it was taken for a wall.")
        )
        line.flag(WARNING, guess)
    if shape == "duct" and diameter:
        shape, values["service"] = "pipe", "duct"
    elif shape == "tank":
        shape = "cylindrical_tank" if diameter else "box_tank"
        values.setdefault("orientation", "vertical" if height else "horizontal")
    needed = {
        "pipe": {"diameter": diameter},
        "duct": {"side_a": width, "side_b": height},
        "wall": {"width": width or length, "height": height or (length if width else None)},
        "sphere": {"diameter": diameter},
        "cylindrical_tank": {"diameter": diameter, "length": height or length},
        "box_tank": {"side_a": width, "side_b": length, "length": height},
    }[shape]
    values |= {name: size for name, size in needed.items() if size} | {"element": shape}
    if shape in ("pipe", "duct") and length is not None:
        values["length"] = length
    if shape == "wall" and values.get("orientation") == "horizontal":
        values["orientation"] = "facing_up"
    if shape not in ("pipe", "wall", "cylindrical_tank"):
        values.pop("orientation", None)
    if shape not in ("pipe", "duct"):
        values.pop("max_heat_flow", None)
    if not all(needed.values()) and line.pending:
        line.flag(
            ERROR,
            _(
                "A duct needs its width and height, a wall two sides, and a tank its diameter and height, or three "
                "sides."
            ),
        )


def _check(line: Line, is_cold: bool) -> None:
    values = line.values
    if "temperature" not in values:
        line.flag(ERROR, f"{COLUMNS['temperature'].label}: {_('The cell is empty.')}")
    elif values["temperature"] == values["air"] and "hold" not in values:
        line.flag(SKIPPED, _("At ambient temperature, so it needs no insulation."))
    elif "product" not in values and "conductivity" not in values:
        for_cold = _("No product or conductivity is given for cold lines.")
        line.flag(ERROR, for_cold if is_cold else _("No product or conductivity is given for hot lines."))
    elif "velocity" in values and "medium" not in values:
        line.flag(ERROR, _("A velocity needs its medium."))
    elif "thickness" not in values and not has_limits(values):
        for_cold = _("A cold line needs a humidity or a heat-flow limit to be sized.")
        for_hot = _("A hot line needs a surface temperature or a heat-flow limit to be sized.")
        line.flag(ERROR, for_cold if is_cold else for_hot)
    counted = [name for name in FITTINGS if name in values]
    are_counted = "length" in values and values.get("element", "pipe") == "pipe"
    if not are_counted and sum(values.pop(name) for name in counted) and line.pending:
        line.flag(WARNING, _("Valves and flanges are counted only on a pipe with a length, so they were left out."))
