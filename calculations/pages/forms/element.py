"""The standard, and the element with its dimensions."""

from thermal_calc.common.language import gettext as _
from thermal_calc.common.units import Kind

from ...solver import ELEMENTS, STANDARDS
from ...solver.standards import Standard
from .form import CaseForm, Place
from .pipe_size import add_pipe_size, add_schedule

LINES = ("pipe", "duct")


def add_element(form: CaseForm, offered: tuple[str, ...] = tuple(ELEMENTS)) -> tuple[Standard, str]:
    """Returns the standard and the type of element."""
    form.group("element", _("Element"), place=Place.ELEMENT)
    kind = form.select("element", "element.type", _("Element"), [(key, _(ELEMENTS[key].title)) for key in offered])

    def size(name: str, field: str, label: str, symbol: str, start: float, hint: str, *kinds: str) -> None:
        unit: Kind = "length" if name in ("length", "tank_length", "tank_diameter", "height", "width") else "diameter"
        form.quantity(name, f"element.{field}", label, unit, symbol, start, hint=hint, shown=kind in kinds)

    bare = _("Bare, on the outside")
    add_pipe_size(form, "element.outer_diameter_m", 0.1143, shown=kind == "pipe")
    size("tank_diameter", "outer_diameter_m", _("Outside diameter"), "D", 2.0, bare, "sphere", "cylindrical_tank")
    size("side_a", "side_a_m", _("Side a"), "a", 0.8, bare, "duct", "box_tank")
    size("side_b", "side_b_m", _("Side b"), "b", 0.5, bare, "duct", "box_tank")
    size("height", "height_m", _("Height"), "H", 3.0, _("Or one side, if it lies flat"), "wall")
    size("width", "width_m", _("Width"), "W", 4.0, _("The other side"), "wall")
    size("length", "length_m", _("Length"), "l", 1.0, _("Of the whole run"), *LINES)
    size(
        "tank_length",
        "length_m",
        _("Length or height"),
        "l",
        4.0,
        _("Between the ends"),
        "cylindrical_tank",
        "box_tank",
    )

    add_schedule(form, shown=kind == "pipe")
    return add_standard(form, kind), kind


def add_standard(form: CaseForm, kind: str) -> Standard:
    """With the orientation, which matters only to the standard's convection."""
    form.group("conditions", _("Conditions"), place=Place.SURROUNDINGS)
    standards = [(standard.key, standard.title) for standard in STANDARDS.values()]
    standard = form.select("standard", "standard", _("Standard"), standards)

    titles = {
        "horizontal": _("Horizontal"),
        "vertical": _("Vertical"),
        "facing_up": _("Flat, facing up"),
        "facing_down": _("Flat, facing down"),
    }
    for name, owner in (
        ("orientation", "pipe"),
        ("wall_orientation", "wall"),
        ("tank_orientation", "cylindrical_tank"),
    ):
        choices = [(key, titles[key]) for key in ELEMENTS[owner].orientations]
        form.select(name, "element.orientation", _("Orientation"), choices, shown=kind == owner)
    return STANDARDS[standard]
