"""The files that `record_stored.py` wrote, and how a sized list is held against them."""

import gzip
import json
from pathlib import Path

import pytest

FOLDER = Path(__file__).parent / "v1"


def recorded_file(name):
    zipped = FOLDER / f"{name}.gz"
    return gzip.decompress(zipped.read_bytes()) if zipped.exists() else (FOLDER / name).read_bytes()


def recorded_json(name):
    return json.loads(recorded_file(name))


def assert_same_results(recorded, now):
    """Columns may be added after the released ones. The tolerance is one in the third decimal, for rounding."""
    assert len(now) == len(recorded)
    for before, row in zip(recorded, now, strict=True):
        assert row[: len(before)] == pytest.approx(before, abs=0.0011)
