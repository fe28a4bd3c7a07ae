"""What an element holds, and the heat capacity of its wall."""

from typing import Any

from thermal_calc.common.language import gettext as _
from thermal_calc.common.units import Kind

from ...reference.wall_materials import WALL_MATERIALS
from ...service.requests import ByPath
from .form import CaseForm
from .medium import add_medium
from .pipe_size import wall_of_the_size
from .surroundings import has_shell


def contents_in(values: ByPath) -> str:
    return {None: "given", "water": "water"}.get(values.get("medium.type"), "medium")


def add_contents(form: CaseForm, element: str, *, may_freeze: bool) -> None:
    """To the group that is being filled, and then the medium's own."""
    choices = [
        ("water", _("Water, filling it")),
        ("medium", _("Another fluid, filling it")),
        ("given", _("A stated mass")),
    ]
    form.infer("contents", contents_in)
    hint = _("A fluid's mass follows from the size and any shell")
    contents = form.select("contents", None, _("Contents"), choices, hint=hint, wide=True)
    given = contents == "given"
    if contents == "water":
        form.fix("medium.type", "water")

    def stated(name: str, field: str, label: str, kind: Kind, symbol: str, **options: Any) -> None:
        form.quantity(name, f"contents.{field}", label, kind, symbol, overridable=True, **options)

    stated("mass", "mass_kg", _("Mass"), "mass", "m", start=8, hint=_("In the whole element"), shown=given)
    stated("specific_heat", "specific_heat_j_kgk", _("Specific heat"), "specific_heat", "c_p", start=2100, shown=given)
    hint, freezes = _("If it freezes at the final temperature"), given and may_freeze
    stated(
        "latent_heat",
        "latent_heat_j_kg",
        _("Latent heat"),
        "latent_heat",
        "h_f",
        hint=hint,
        required=False,
        shown=freezes,
    )
    is_stated = form.states("freezes_at", "contents.freezes_at_c")
    form.quantity(
        "freezes_at", "contents.freezes_at_c", _("Freezing point"), "temperature", required=False, shown=is_stated
    )
    if contents == "medium":
        add_medium(form, element, takes_velocity=False, name="contents_medium", folded=False)


def add_wall_capacity(form: CaseForm) -> None:
    materials = [("", _("As typed")), *((key, str(one.title)) for key, one in WALL_MATERIALS.items())]
    shown, wall = has_shell(form), wall_of_the_size(form)
    label, hint = _("The wall's heat capacity"), _("From its material and its thickness")
    material = form.select(
        "wall_material",
        "contents.wall_material",
        label,
        materials,
        wall.material if wall else "",
        hint=hint,
        shown=shown,
        double=True,
    )
    if shown and wall and material not in ("", wall.material):
        form.advice["wall_material"] = _("The pipe that is chosen is of another material.")
    label, hint = _("Heat capacity of the wall"), _("Its mass times its specific heat")
    form.quantity(
        "wall_capacity",
        "contents.wall_heat_capacity_j_k",
        label,
        "heat_capacity",
        "C_w",
        0,
        hint=hint,
        shown=not (shown and material),
    )
