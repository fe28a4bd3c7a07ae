"""The calculation of insulation over an air gap."""

from dataclasses import dataclass

from .. import solver
from ..solver import AirGap, AirGapResult, Fault, Message, Notice, Recorder
from ..solver.fluids import ATMOSPHERE_PA, pressure_at_altitude_pa
from ..solver.working import SILENT, Range, refuse
from ..solver.working import gettext_noop as _
from . import catalogue
from .duty import read_layers
from .requests import AirGapRequest

_ALTITUDE = Range(-500, 11_000, "length")


@dataclass(frozen=True)
class SolvedGap:
    gap: AirGap
    result: AirGapResult
    # Those about its products, then the result's own.
    warnings: tuple[Notice, ...]


def air_gap(request: AirGapRequest, record: Recorder = SILENT) -> SolvedGap:
    layers, products = read_layers(request.layers)
    gap = request.as_input(AirGap, layers=layers, pressure_pa=_pressure_pa(request))
    found = solver.air_gap(gap, record)
    notices = catalogue.notices_about(products, found.insulation)
    return SolvedGap(gap, found, (*notices, *found.warnings))


def _pressure_pa(request: AirGapRequest) -> float:
    if request.altitude_m is None:
        return ATMOSPHERE_PA if request.pressure_pa is None else request.pressure_pa
    both = Message(_("Give either the altitude or the pressure."))
    refuse(
        [Fault("altitude_m", both, request.pressure_pa is not None), _ALTITUDE.check("altitude_m", request.altitude_m)]
    )
    return pressure_at_altitude_pa(request.altitude_m)
