"""Scripts that were written against a release's commands keep working. Flags, choices and columns may be added."""

import pytest

from . import corrections
from .interfaces import command_arguments
from .record_stored import run_line_list
from .recorded import assert_same_results, recorded_json

COMMANDS, RUNS = recorded_json("commands.json"), recorded_json("line-list-runs.json")


@pytest.mark.parametrize("command", COMMANDS)
def test_a_released_command_takes_what_it_took(command):
    recorded, now = COMMANDS[command], command_arguments(command)
    assert recorded.keys() - now.keys() == set()
    assert [name for name in now if now[name]["required"] and not recorded.get(name, {}).get("required")] == []
    for name, before in recorded.items():
        assert now[name]["takes_value"] == before["takes_value"], name
        assert before["default"] in (None, now[name]["default"]), name
        if before["choices"] and now[name]["choices"]:
            assert set(before["choices"]) <= set(now[name]["choices"]), name


@pytest.mark.parametrize("name", RUNS)
def test_a_released_line_list_run_writes_what_it_wrote(tmp_path, name):
    run = RUNS[name]
    recorded, now = run["results"], run_line_list(tmp_path, run["input"], run["flags"])
    for number, row in enumerate(recorded):
        if corrections.SOLD_AS_BLANKETS.intersection(row):
            recorded[number] = row[: recorded[0].index("commercial_thickness_mm")]
    assert_same_results(recorded, now)
