"""What every request and each of its parts is made of."""

from collections.abc import Callable
from dataclasses import dataclass, fields
from typing import Annotated, Any, ClassVar, TypeVar

import numpy as np
from numpy.typing import NDArray
from pydantic import BaseModel, ConfigDict, Field, GetCoreSchemaHandler, GetJsonSchemaHandler, GetPydanticSchema
from pydantic_core import PydanticCustomError, core_schema

from ...solver.numerics import Numbers

Input = TypeVar("Input")


def _pass_arrays(value: object, as_one: Callable[[object], object]) -> object:
    return value if isinstance(value, np.ndarray) else as_one(value)


# A float in JSON. A line list gives an array in its place, with an entry for each line.
Number = Annotated[
    Numbers,
    GetPydanticSchema(
        lambda _type, schema_of: core_schema.no_info_wrap_validator_function(_pass_arrays, schema_of(float))
    ),
]
# Likewise a text.
Name = Annotated[
    str | NDArray[np.str_],
    GetPydanticSchema(
        lambda _type, schema_of: core_schema.no_info_wrap_validator_function(_pass_arrays, schema_of(str))
    ),
]
Pair = Annotated[list[float], Field(min_length=2, max_length=2)]


@dataclass(frozen=True)
class KeyOf:
    """Marks a text as a key of a registry. The check and the API's schema follow what is registered at the time."""

    keys: Callable[[], list[str]]

    def __get_pydantic_core_schema__(self, source: type, schema_of: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return core_schema.no_info_after_validator_function(self._check, schema_of(source))

    def __get_pydantic_json_schema__(self, schema: core_schema.CoreSchema, as_json: GetJsonSchemaHandler) -> Any:
        return as_json(schema) | {"enum": self.keys()}

    def _check(self, key: str) -> str:
        if key not in self.keys():
            raise PydanticCustomError("unknown_key", "Must be one of: {keys}", {"keys": ", ".join(self.keys())})
        return key


class Strict(BaseModel):
    model_config = ConfigDict(
        extra="forbid", allow_inf_nan=False, strict=True, frozen=True, use_attribute_docstrings=True
    )

    def as_input(self, solver_type: type[Input], **others: object) -> Input:
        """The solver's input that has these fields by the same names. One that is None takes the solver's default."""
        names = {field.name for field in fields(solver_type)} - others.keys()  # type: ignore[arg-type]
        shared = {name: _for_solver(value) for name, value in self if name in names and value is not None}
        return solver_type(**shared, **others)


class Part(Strict):
    """It mirrors one of the solver's inputs, and becomes it wherever it stands in a request."""

    solver_type: ClassVar[type]


def _for_solver(value: object) -> object:
    if isinstance(value, Part):
        return value.as_input(value.solver_type)
    return tuple(map(_for_solver, value)) if isinstance(value, list) else value
