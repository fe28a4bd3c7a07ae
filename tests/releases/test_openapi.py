"""Clients that were written against a release's OpenAPI keep working.

Operations, optional inputs, fields of an answer and the values of an enum may be added.
"""

import pytest

from .recorded import recorded_json

RELEASED = recorded_json("openapi.json")
OPERATIONS = [(method, path) for path, methods in RELEASED["paths"].items() for method in methods]


def variants(document, schema):
    """What a value may be, by JSON type. Objects in a union are told apart by their `type` field."""
    if "$ref" in schema:
        return variants(document, document["components"]["schemas"][schema["$ref"].rpartition("/")[2]])
    if union := schema.get("anyOf") or schema.get("oneOf"):
        return {kind: one for member in union for kind, one in variants(document, member).items()}
    return {schema.get("properties", {}).get("type", {}).get("const") or schema.get("type", "anything"): schema}


def values(schema):
    return {schema["const"]} if "const" in schema else set(schema.get("enum", ()))


def breaks(document, recorded, now, where, *, sent):
    """What a client sends must still be accepted, and what it gets back must still be what it expects."""
    before, after = variants(RELEASED, recorded), variants(document, now)
    if sent:
        yield from (f"{where} no longer takes {kind}" for kind in before.keys() - after.keys())
        if recorded.get("default") not in (None, now.get("default")):
            yield f"{where} has another default"
    elif "anything" not in before:
        yield from (f"{where} may now be {kind}" for kind in after.keys() - before.keys())
    for kind in before.keys() & after.keys():
        old, new = before[kind], after[kind]
        if values(new):
            yield from (f"{where} has lost the value {value}" for value in values(old) - values(new))
        old_required, new_required = set(old.get("required", ())), set(new.get("required", ()))
        if sent:
            yield from (f"{where}.{name} is now required" for name in new_required - old_required)
        else:
            yield from (f"{where}.{name} may now be missing" for name in old_required - new_required)
        for name, field in old.get("properties", {}).items():
            if name in new.get("properties", {}):
                yield from breaks(document, field, new["properties"][name], f"{where}.{name}", sent=sent)
            else:
                yield f"{where}.{name} is gone"
        for part in ("items", "additionalProperties"):
            if isinstance(old.get(part), dict) and isinstance(new.get(part), dict):
                yield from breaks(document, old[part], new[part], f"{where}[]", sent=sent)


def body(message):
    return message["content"]["application/json"]["schema"]


def inputs(operation):
    """The parameters and the body as the fields of one object."""
    given = {f"{one['in']}:{one['name']}": one for one in operation.get("parameters", ())}
    if "requestBody" in operation:
        given["body"] = operation["requestBody"] | {"schema": body(operation["requestBody"])}
    return {
        "properties": {name: one["schema"] for name, one in given.items()},
        "required": [name for name, one in given.items() if one.get("required")],
    }


@pytest.mark.parametrize(("method", "path"), OPERATIONS)
def test_a_released_operation_is_described_as_it_was(client, method, path):
    document = client.get("/api/v1/openapi.json").json()
    recorded, now = RELEASED["paths"][path][method], document["paths"][path][method]
    broken = list(breaks(document, inputs(recorded), inputs(now), "request", sent=True))
    for status, answer in recorded["responses"].items():
        broken += breaks(document, body(answer), body(now["responses"][status]), status, sent=False)
    assert (now["operationId"], broken) == (recorded["operationId"], [])
