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


# By the definitions of the inch, the foot and the international table's Btu: a heading, a factor and an offset.
_BTU_H_PER_W = 3600 / 1055.05585262
_IN_US_UNITS = {
    "required_thickness_mm": ("required_thickness_in", 1 / 25.4, 0),
    "commercial_thickness_mm": ("commercial_thickness_in", 1 / 25.4, 0),
    "surface_c": ("surface_f", 1.8, 32),
    "heat_flow_w_m": ("heat_flow_btu_h_ft", _BTU_H_PER_W * 0.3048, 0),
    "heat_flow_w": ("heat_flow_btu_h", _BTU_H_PER_W, 0),
}


def assert_same_results(recorded, now, *, units="si"):
    """Columns may be added after the released ones, which were always in SI.

    Each side was rounded to the third decimal, and a conversion scales the recorded side's rounding.
    """
    conversions = _IN_US_UNITS if units == "us" else {}
    columns = [conversions.get(heading, (heading, 1, 0)) for heading in recorded[0]]
    assert now[0][: len(columns)] == [heading for heading, _factor, _offset in columns]
    for before, row in zip(recorded[1:], now[1:], strict=True):
        assert row[: len(before)] == [
            pytest.approx(cell * factor + offset, abs=0.00055 * (1 + factor)) if isinstance(cell, float) else cell
            for cell, (_heading, factor, offset) in zip(before, columns, strict=False)
        ], before
