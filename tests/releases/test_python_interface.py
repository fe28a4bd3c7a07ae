"""Programs that were written against a release's solver keep working. Names and optional parameters may be added."""

import pytest

from calculations import solver

from .interfaces import python_name
from .recorded import recorded_json

NAMES = recorded_json("python.json")


def broken_calls(recorded, now):
    by_name, found = {one["name"]: one for one in now}, []
    for position, before in enumerate(recorded):
        if before["kind"] == "keyword_only":
            same = by_name.get(before["name"])
        elif before["kind"].startswith("var_"):
            same = next((one for one in now if one["kind"] == before["kind"]), None)
        else:
            same = now[position] if position < len(now) else None
            same = same if same and (same["name"], same["kind"]) == (before["name"], before["kind"]) else None
        if same is None:
            found.append(f"{before['name']} is gone or has moved")
        elif "default" in before and same.get("default") != before["default"]:
            found.append(f"{before['name']} had the default {before['default']}, and has {same.get('default', 'none')}")
    known = {one["name"] for one in recorded}
    return found + [
        f"{one['name']} is new and required"
        for one in now
        if one["name"] not in known and "default" not in one and not one["kind"].startswith("var_")
    ]


@pytest.mark.parametrize("name", NAMES)
def test_a_released_name_is_used_as_it_was(name):
    assert name in solver.__all__
    recorded, now = NAMES[name], python_name(getattr(solver, name), solver.__all__)
    broken = [
        f"{one} is gone from its {part}"
        for part in ("keys", "bases", "fields", "methods")
        for one in recorded.get(part, ())
        if one not in now.get(part, ())
    ]
    broken += broken_calls(recorded.get("parameters", []), now.get("parameters", []))
    for method in recorded.get("methods", {}).keys() & now.get("methods", {}).keys():
        broken += [f"{method}: {one}" for one in broken_calls(recorded["methods"][method], now["methods"][method])]
    assert broken == []
