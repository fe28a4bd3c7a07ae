"""Each calculation as the API offers it: its request, the service that runs it, and the shape of its answer."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from thermal_calc.common.language import in_language

from .. import service, solver
from ..pages.presentation.notations import PLAIN_TEXT
from ..pages.presentation.procedure import procedure_blocks
from ..service import requests
from ..solver import Recorder
from ..solver.working import SILENT
from . import answers, examples

Request = TypeVar("Request", bound=requests.Request)
Result = TypeVar("Result")


def steps(record: Recorder) -> list[dict[str, Any]] | None:
    # Scripts get the same words whatever their client's language.
    with in_language("en"):
        return procedure_blocks(record.entries, PLAIN_TEXT) if record else None


@dataclass(frozen=True)
class Call(Generic[Request, Result]):
    summary: str
    request_type: type[Request]
    run: Callable[[Request, Recorder], Result]
    # The answer's fields by name, and the `problem`. Those that its shape lacks are left out.
    fields_of: Callable[[Result], dict[str, Any]]
    answer_type: type[answers.AnswerPart]
    example: dict[str, Any]

    def answer(self, request: Request) -> answers.AnswerPart:
        """Raises InputError."""
        record = Recorder() if request.procedure else SILENT
        fields = self.fields_of(self.run(request, record))
        assumed = service.assumptions(request, fields["problem"])
        return self.answer_type.model_validate(fields | {"procedure": steps(record), "assumptions": assumed})


def _element_fields(solved: service.Solved[Any]) -> dict[str, Any]:
    problem, ambient = solved.duty.problem, solved.duty.problem.ambient
    has_humidity = ambient.relative_humidity is not None
    return vars(solved.result) | {
        "problem": problem,
        "standard": problem.method.title,
        "warnings": (*solved.duty.notices, *solved.result.warnings),
        "fluid_c": problem.fluid_c,
        "inner_h_w_m2k": problem.inner_h_w_m2k,
        "condensate_kg_s": solved.condensate_kg_s,
        "boil_off_kg_day": solved.boil_off_kg_day,
        "compliance": solved.compliance,
        "medium_dew_point_c": solved.duty.fluid and solved.duty.fluid.dew_point_c,
        "dew_point_c": float(ambient.moist.dew_point_c()) if has_humidity else None,
    }


def _heat_flow_fields(solved: service.Solved[solver.HeatFlow]) -> dict[str, Any]:
    problem = solved.duty.problem
    dry_k_w = solver.heat_flow(problem.dried()).resistance_k_w if problem.design else None
    return _element_fields(solved) | {"resistance_k_w": solved.result.resistance_k_w, "dry_resistance_k_w": dry_k_w}


def _line_fields(solved: service.SolvedLine) -> dict[str, Any]:
    return _element_fields(solved) | {"mass_flow_kg_s": solved.flow.mass_flow_kg_s, "velocity_m_s": solved.velocity_m_s}


def _air_gap_fields(solved: service.SolvedGap) -> dict[str, Any]:
    return vars(solved.result) | {"warnings": solved.warnings, "problem": solved.result.insulation}


def _table_fields(table: service.ThicknessTable) -> dict[str, Any]:
    cells = [
        [(answers.RefusedCell if cell.error else answers.TableCell).model_validate(cell) for cell in row]
        for row in table.cells
    ]
    return {"cells": cells, "problem": table.problem, "standard": table.problem.method.title}


CALLS: dict[str, Call[Any, Any]] = {
    "heat-flow": Call(
        "Heat flow and surface temperature",
        requests.HeatFlowRequest,
        service.heat_flow,
        _heat_flow_fields,
        answers.HeatFlowAnswer,
        examples.HEAT_FLOW,
    ),
    "thickness": Call(
        "The thickness that meets one or more limits",
        requests.ThicknessRequest,
        service.thickness,
        _element_fields,
        answers.ThicknessAnswer,
        examples.THICKNESS,
    ),
    "thickness-table": Call(
        "Thicknesses by pipe size and temperature",
        requests.ThicknessTableRequest,
        service.thickness_table,
        _table_fields,
        answers.ThicknessTableAnswer,
        examples.THICKNESS_TABLE,
    ),
    "temperature-drop": Call(
        "Temperature along a line",
        requests.TemperatureDropRequest,
        service.temperature_drop,
        _line_fields,
        answers.TemperatureDropAnswer,
        examples.TEMPERATURE_DROP,
    ),
    "cooling": Call(
        "Cooling, warming and freezing at rest",
        requests.CoolingRequest,
        service.cooling,
        _element_fields,
        answers.CoolingAnswer,
        examples.COOLING,
    ),
    "heat-tracing": Call(
        "The heat to hold a temperature, and the cable that gives it",
        requests.HeatTracingRequest,
        service.heat_tracing,
        _element_fields,
        answers.HeatTracingAnswer,
        examples.HEAT_TRACING,
    ),
    "economics": Call(
        "The economic thickness, with cost and CO₂",
        requests.EconomicsRequest,
        service.economics,
        _element_fields,
        answers.EconomicsAnswer,
        examples.ECONOMICS,
    ),
    "recommend": Call(
        "Every product, sized and ranked",
        requests.RecommendRequest,
        service.rank_products,
        vars,
        answers.RecommendAnswer,
        examples.RECOMMEND,
    ),
    "air-gap": Call(
        "Insulation over an air gap",
        requests.AirGapRequest,
        service.air_gap,
        _air_gap_fields,
        answers.AirGapAnswer,
        examples.AIR_GAP,
    ),
}
