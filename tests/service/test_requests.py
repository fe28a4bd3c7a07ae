import random
import re
from dataclasses import fields
from typing import get_args, get_origin

import pytest
from pydantic import BaseModel

from calculations.api.calls import CALLS
from calculations.pages.cases import BY_NAME
from calculations.service.requests import HeatFlowRequest, parts, request_from, values_by_path
from calculations.service.requests.base import Part

from .drawing import Drawing


def models_in(annotation):
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return [annotation]
    return [model for argument in get_args(annotation) for model in models_in(argument)]


def inputs_of(model, prefix=""):
    for name, field in model.model_fields.items():
        inner = models_in(field.annotation)
        if not inner:
            yield prefix + name
        for part in inner:
            yield from inputs_of(part, f"{prefix}{name}.{'N.' * (get_origin(field.annotation) is list)}")


def test_the_drawn_requests_state_every_input_there_is():
    """So an input that is added to a request and not to a form fails the round trip, or this."""
    drawing = Drawing(random.Random(1))
    unstated = {path for call in CALLS.values() for path in inputs_of(call.request_type)} - {"procedure"}
    for name, call in [*CALLS.items()] * 3000:
        request = call.request_type(**drawing.body(name))
        unstated -= {re.sub(r"\.\d+\.", ".N.", path) for path, value in values_by_path(request).items() if value}
        if not unstated:
            break
    assert unstated == set()


@pytest.mark.parametrize("part", Part.__subclasses__(), ids=lambda part: part.__name__)
def test_each_input_of_a_part_reaches_the_solver(part):
    taken = {field.name for field in fields(part.solver_type)} | {"type"}
    assert set(part.model_fields) - taken == set()


def test_a_misspelt_path_is_a_slip_and_never_ignored():
    with pytest.raises(LookupError, match=r"ambient\.wind_ms"):
        request_from(HeatFlowRequest, {"ambient.wind_ms": None})
    form = BY_NAME["heat-flow"].form({})
    with pytest.raises(LookupError, match="fluid_k"):
        form.quantity("other", "fluid_k", "Other", "temperature", shown=False)
    with pytest.raises(KeyError, match="temprature"):
        form.quantity("other", "fluid_c", "Other", "temprature")


def test_a_request_cannot_be_changed():
    with pytest.raises(ValueError, match="frozen"):
        parts.Ambient(air_c=20).air_c = 30
