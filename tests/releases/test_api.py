"""Calls that were written against a release keep their answers. An answer may gain fields and warnings."""

import json
from pathlib import Path

import pytest

from .record_links import abridged

CALLS = [json.loads(line) for line in (Path(__file__).parent / "v1" / "api.jsonl").open(encoding="utf-8")]


def assert_holds(recorded, now, path=""):
    if path.endswith((".warnings", ".errors", ".warning_codes")):
        assert [one for one in recorded if one not in now] == [], path
    elif isinstance(recorded, dict):
        for name, value in recorded.items():
            assert_holds(value, now[name], f"{path}.{name}")
    elif isinstance(recorded, list):
        assert len(now) == len(recorded), path
        for index, value in enumerate(recorded):
            assert_holds(value, now[index], f"{path}.{index}")
    else:
        assert now == (pytest.approx(recorded, rel=1e-7, abs=1e-9) if isinstance(recorded, float) else recorded), path


@pytest.mark.django_db
@pytest.mark.parametrize("call", CALLS, ids=[f"{number}-{call['endpoint']}" for number, call in enumerate(CALLS)])
def test_a_released_call_gives_what_it_gave(request, post, call):
    if call["endpoint"] == "recommend" or '"product": "' in json.dumps(call["request"]):
        request.getfixturevalue("catalogue")
    response = post(call["endpoint"], call["request"])
    assert response.status_code == call["status"]
    assert_holds(call["answer"], abridged(response.json()))
