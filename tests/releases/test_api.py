"""Calls that were written against a release keep their answers. An answer may gain fields and warnings."""

import json
from pathlib import Path

import pytest

from . import corrections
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


def assert_ranks_the_same(recorded, now):
    """The catalogue grows, so each product is found by its slug."""
    by_slug = {one["product"]: abridged(one) for one in (*now["candidates"], *now["excluded"])}
    for one in (*recorded["candidates"], *recorded["excluded"]):
        if one["product"] in corrections.SOLD_AS_BLANKETS:
            one = {name: value for name, value in one.items() if name in ("thickness_m", "reason")} | {
                "product": one["product"]
            }
        if one["product"] == corrections.FURNACE_BLANKET and by_slug[one["product"]].get("reason") == "data_too_far":
            continue
        assert_holds(one, by_slug[one["product"]])


@pytest.mark.parametrize("number", range(len(CALLS)), ids=lambda number: f"{number}-{CALLS[number]['endpoint']}")
def test_a_released_call_gives_what_it_gave(post, number):
    call = CALLS[number]
    response = post(call["endpoint"], call["request"])
    assert response.status_code == call["status"]
    if "candidates" in call["answer"]:
        assert_ranks_the_same(call["answer"], response.json())
    elif number not in corrections.CALLS:
        assert_holds(call["answer"], abridged(response.json()))
