"""Small lists, made after faults that real plants' files showed. Their figures are a reference calculation's."""

import json
import shlex

import pytest
from django.core.management import CommandError

from .support import DATA, csv_rows, run_command

CASES = [json.loads(line) for line in (DATA / "faults" / "expected.jsonl").open(encoding="utf-8")]
FLAGS = "--air 25 --emissivity 0.13 --conductivity 0.05 --max-surface 50 --humidity 80"


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["file"])
def test_it_is_read_as_it_is(catalogue, tmp_path, case):
    arguments = (
        tmp_path,
        (DATA / "faults" / case["file"]).read_bytes(),
        *shlex.split(f"{FLAGS} {case.get('flags', '')}"),
    )
    if case["file"] == "fahrenheit-in-one-cell.csv":
        with pytest.raises(CommandError, match="--unit 'temperature="):
            run_command(*arguments)
        return
    written, printed = run_command(*arguments)
    assert case.get("names", "") in printed
    assert "tag_heading" not in case or f"“{case['tag_heading']}”: tag" in printed
    for tag, expected in case["rows"].items():
        (row,) = (one for one in csv_rows(written) if tag in one.values())
        for column, wanted in expected.items():
            if column == "status":
                assert row[column] != "ok" if wanted == "not ok" else row[column] == wanted, row
            else:
                assert float(row[column]) == pytest.approx(wanted[0], abs=wanted[1]), row
