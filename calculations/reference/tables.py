"""Reads the tables in `data/`. The module that uses each one names its source."""

import csv
from functools import cache
from pathlib import Path


@cache
def read_table(name: str) -> list[dict[str, str]]:
    with (Path(__file__).with_name("data") / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))
