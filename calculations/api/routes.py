from collections.abc import Callable
from typing import Any

from django.http import HttpRequest
from ninja import NinjaAPI
from ninja.errors import HttpError

from thermal_calc import __version__
from thermal_calc.common.language import in_language

from ..correlations import registry
from ..correlations.definition import Correlation
from ..correlations.requests import CorrelationRequest
from ..reference.pipe_series import PIPE_SERIES, WALLED_PIPES
from ..reference.pipe_sizes import PIPE_SIZES, SCHEDULES
from ..service import catalogue
from ..solver import Recorder
from ..solver.working import SILENT
from . import answers, errors, examples
from .calls import CALLS, Call, steps
from .docs import ReferencePage

api = NinjaAPI(title="Thermal Calc", version=__version__, urls_namespace="api", docs=ReferencePage())
errors.install(api)


def _post(
    path: str, answer: type[answers.AnswerPart], summary: str, example: dict[str, Any], name: str = ""
) -> Callable[..., Any]:
    refusals = dict.fromkeys((400, 413, 422, 429, 503), answers.Errors)
    extra: dict[str, Any] = {"requestBody": {"content": {"application/json": {"example": example}}}}
    if name:
        refusals[404], extra["x-example-path"] = answers.Errors, f"/api/v1/{path.format(name=name)}"
    return api.post(path, response={200: answer, **refusals}, summary=summary, openapi_extra=extra)


def _offer(name: str, call: Call[Any, Any]) -> None:
    def view(request: HttpRequest, asked: Any) -> answers.AnswerPart:
        return call.answer(asked)

    # The library reads the body's schema from the annotation, and the operation's public id from the name.
    view.__annotations__["asked"] = call.request_type
    view.__name__ = name.replace("-", "_")
    _post(name, call.answer_type, call.summary, call.example)(view)


for _name, _call in CALLS.items():
    _offer(_name, _call)


@api.get("correlations", response=list[answers.Correlation], summary="The correlation library")
def correlations(request: HttpRequest) -> list[Correlation]:
    return list(registry.CORRELATIONS)


@_post(
    "correlations/{name}",
    answers.CorrelationAnswer,
    "One correlation, by its slug or original name",
    examples.CORRELATION,
    "CFFE15",
)
def correlation(request: HttpRequest, name: str, asked: CorrelationRequest) -> answers.CorrelationAnswer:
    found = registry.find(name)
    if found is None:
        raise HttpError(404, "There is no such correlation. GET /api/v1/correlations lists them.")
    record = Recorder() if asked.procedure else SILENT
    evaluated = found.evaluate(asked.inputs, record)
    return answers.CorrelationAnswer.model_validate(
        vars(evaluated) | {"unit": found.output.unit, "procedure": steps(record)}
    )


@api.get("products", response={200: list[answers.Product], 422: answers.Errors}, summary="The catalogue")
def products(request: HttpRequest, include_retired: bool = False) -> list[dict[str, Any]]:
    return [
        vars(product)
        | {
            "conductivity_table": product.points,
            "commercial_thicknesses_m": [mm / 1000 for mm in product.thicknesses_mm],
            "min_diameter_m": product.min_diameter_mm and product.min_diameter_mm / 1000,
            "max_thickness_m": product.max_thickness_mm and product.max_thickness_mm / 1000,
            "max_diameter_m": product.max_diameter_mm and product.max_diameter_mm / 1000,
        }
        for product in catalogue.products(retired_too=include_retired)
    ]


@api.get("pipe-sizes", response=list[answers.PipeSize], summary="Pipes by series and size")
def pipe_sizes(request: HttpRequest) -> list[dict[str, Any]]:
    steel = [
        (f"Steel ASME B36, schedule {schedule}", size.name, size.outer_diameter_m, wall_m)
        for schedule in SCHEDULES
        for size in PIPE_SIZES
        if (wall_m := size.wall_m(schedule))
    ]
    with in_language("en"):
        others = [
            (str(PIPE_SERIES[one.series].title), one.size, one.outer_diameter_m, one.wall_m)
            for one in WALLED_PIPES.values()
        ]
    return [dict(zip(answers.PipeSize.model_fields, row, strict=True)) for row in (*steel, *others)]
