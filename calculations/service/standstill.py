"""The calculation of contents at rest."""

from dataclasses import dataclass, replace

from .. import solver
from ..reference.wall_materials import WALL_MATERIALS
from ..solver import (
    Contents,
    Cooling,
    Fault,
    InputError,
    Message,
    Notice,
    Problem,
    Recorder,
    Standstill,
)
from ..solver.balance import inside_volume_m3, shell_volume_m3
from ..solver.fluids import Fluid
from ..solver.working import SILENT, refuse
from ..solver.working import gettext_noop as _
from .duty import GIVE_OR_CHOOSE_A_MEDIUM, Duty, read_duty
from .requests import CoolingRequest, parts
from .steady import Solved

_NO_WALL = _(
    "The pipe has no wall, so the fluid fills its outside diameter and the time is overestimated. "
    "Choose a size and schedule, or give a shell."
)


@dataclass(frozen=True)
class SolvedStandstill(Solved[Cooling]):
    standstill: Standstill


def cooling(request: CoolingRequest, record: Recorder = SILENT) -> SolvedStandstill:
    duty = read_duty(request, record)
    standstill = _standstill(duty, request)
    is_filled = duty.fluid is not None and (request.contents is None or request.contents.mass_kg is None)
    if is_filled and duty.problem.shell is None and duty.problem.element.type == "pipe":
        duty = duty.warned(Notice("no_wall", Message(_NO_WALL)))
    found = solver.cooling(duty.problem, standstill, record)
    if duty.fluid:
        duty.fluid.check_reaches(found.final_c, "medium")
    return SolvedStandstill(duty, found, None, standstill)


def _standstill(duty: Duty, request: CoolingRequest) -> Standstill:
    if duty.fluid and duty.fluid.medium.velocity_m_s is not None:
        raise InputError(Fault("medium.velocity_m_s", Message(_("The contents are at rest. Leave the velocity out."))))
    given = request.contents or parts.Contents()
    contents = read_contents(duty, given)
    standstill = request.as_input(Standstill, contents=contents)
    if request.required_until == "frozen_fraction" and request.until_c is None and request.after_hours is None:
        standstill = replace(standstill, until_c=contents.freezes_at_c)
    if duty.fluid is None or given.specific_heat_j_kgk is not None:
        return standstill
    mean = duty.fluid.mean_specific_heat(solver.cooling(duty.problem, standstill).final_c)
    return replace(standstill, contents=replace(standstill.contents, specific_heat_j_kgk=mean))


def read_contents(duty: Duty, given: parts.Contents) -> Contents:
    contents = given if duty.fluid is None else _filled(duty, duty.fluid, given)
    refuse(
        [
            Fault("contents.mass_kg", GIVE_OR_CHOOSE_A_MEDIUM, contents.mass_kg is None),
            Fault("contents.specific_heat_j_kgk", GIVE_OR_CHOOSE_A_MEDIUM, contents.specific_heat_j_kgk is None),
        ]
    )
    return contents.as_input(Contents, wall_heat_capacity_j_k=_wall_heat_capacity_j_k(duty.problem, contents))


def _wall_heat_capacity_j_k(problem: Problem, contents: parts.Contents) -> float:
    if contents.wall_material is None:
        return contents.wall_heat_capacity_j_k
    no_shell = Message(_("The wall's heat capacity needs its thickness. Choose a size and schedule, or give a shell."))
    both = Message(_("Give either the wall's material or its heat capacity."))
    refuse(
        [
            Fault("contents.wall_material", no_shell, problem.shell is None),
            Fault("contents.wall_material", both, contents.wall_heat_capacity_j_k != 0),
        ]
    )
    material = WALL_MATERIALS[contents.wall_material]
    return float(shell_volume_m3(problem)) * material.density_kg_m3 * material.specific_heat_j_kgk


def _filled(duty: Duty, fluid: Fluid, given: parts.Contents) -> parts.Contents:
    """The medium fills the element, and supplies whatever the contents leave out."""
    if fluid.substance.condenses:
        raise InputError(Fault("medium.type", Message(_("Steam at rest condenses, which this case does not cover."))))
    if fluid.substance.boils:
        raise InputError(
            Fault(
                "medium.type", Message(_("A boiling liquid keeps its temperature. Its heat flow gives the boil-off."))
            )
        )
    volume_m3 = inside_volume_m3(duty.problem)
    supplied = parts.Contents(
        mass_kg=volume_m3 and float(volume_m3 * fluid.density_kg_m3),
        specific_heat_j_kgk=fluid.specific_heat_j_kgk,
        latent_heat_j_kg=fluid.latent_heat_j_kg,
        freezes_at_c=fluid.changes_at_c,
    )
    return supplied.model_copy(update=given.model_dump(exclude_none=True))
