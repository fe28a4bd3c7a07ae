"""A request as values by their paths, such as `layers.0.thickness_m`. Fields, columns and faults all name inputs so."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any, TypeVar, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

Model = TypeVar("Model", bound=BaseModel)
ByPath = Mapping[str, Any]


class UnknownPathError(LookupError):
    """A slip in the program, never in what a user typed."""


def _models_in(annotation: object) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models_in(argument)


@cache
def _fields_at(model: type[BaseModel], path: str) -> tuple[FieldInfo, ...]:
    """Several kinds of element may each have the field."""
    name, _dot, rest = path.partition(".")
    field = model.model_fields.get(name)
    if field is None:
        return ()
    if get_origin(field.annotation) is list:
        rest = rest.lstrip("0123456789").removeprefix(".")
    if not rest or get_origin(field.annotation) is dict:
        return (field,)
    return tuple(found for inner in _models_in(field.annotation) for found in _fields_at(inner, rest))


def field_at(model: type[BaseModel], path: str) -> FieldInfo:
    if not has_path(model, path):
        raise UnknownPathError(f"{model.__name__} has no {path}")
    return _fields_at(model, path)[0]


def has_path(model: type[BaseModel], path: str) -> bool:
    return bool(_fields_at(model, path))


@cache
def default_at(model: type[BaseModel], path: str) -> Any:
    """What a request means by leaving this out. None if it cannot, or if that depends on the kind of element."""
    first = field_at(model, path)
    if first.is_required() or first.default_factory:
        return None
    return first.default if all(field.default == first.default for field in _fields_at(model, path)) else None


def values_by_path(request: BaseModel, prefix: str = "") -> dict[str, Any]:
    values: dict[str, Any] = {}
    for name, value in request:
        if isinstance(value, BaseModel):
            values |= values_by_path(value, f"{prefix}{name}.")
        elif isinstance(value, list) and all(isinstance(item, BaseModel) for item in value):
            for index, item in enumerate(value):
                values |= values_by_path(item, f"{prefix}{name}.{index}.")
        else:
            values[prefix + name] = value
    return values


def request_from(model: type[Model], values: ByPath) -> Model:
    """None leaves a value out, unless the request needs it stated, as it does the thickness that is to be found."""
    tree: dict[str, Any] = {}
    for path, value in values.items():
        field = field_at(model, path)
        if value is None and not (field.is_required() and type(None) in get_args(field.annotation)):
            continue
        *parents, name = path.split(".")
        branch = tree
        for parent in parents:
            branch = branch.setdefault(parent, {})
        branch[name] = value
    return model.model_validate(_with_lists(tree))


def _with_lists(branch: Any) -> Any:
    """`{"0": a, "1": b}` as `[a, b]`."""
    if not isinstance(branch, dict):
        return branch
    inner = {name: _with_lists(value) for name, value in branch.items()}
    return [inner[str(index)] for index in range(len(inner))] if "0" in inner else inner
