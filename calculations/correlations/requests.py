"""What is asked of a correlation or a worked problem. Each says for itself which inputs it has."""

from typing import Any, Literal

from pydantic import Field

from ..service.requests import Request


class CorrelationRequest(Request):
    inputs: dict[str, Any]
    """A number for each of the correlation's inputs, or one of its choices."""


class ProblemRequest(Request):
    inputs: dict[str, Any] = Field(default_factory=dict)
    properties_at_c: float | None = None


class ExplorationRequest(ProblemRequest):
    """A correlation's page can also solve for one input, or sweep it."""

    mode: Literal["evaluate", "solve", "sweep"]
    vary: str = ""
    target: float = 0
    sweep_from: float = 0
    sweep_to: float = 0
    points: float = 0
