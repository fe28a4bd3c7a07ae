"""Links that were written against a release keep their answers."""

import json
from pathlib import Path

import pytest

from . import corrections
from .observing import observed

LINKS = [json.loads(line) for line in (Path(__file__).parent / "v1" / "links.jsonl").open(encoding="utf-8")]
# Loading the catalogue costs more than a page does, so the links share it in batches.
BATCHES = 24


def _is_a_first_visit(address):
    return address.partition("?")[2] in ("", "units=si", "units=us") and "correlations" not in address


def differences(recorded, now):
    if "errors" in recorded or "errors" in now:
        return [] if recorded.get("errors") == now.get("errors") else [(recorded.get("errors"), now.get("errors"))]
    found = [
        (label, text, now["figures"].get(label))
        for label, text in recorded["figures"].items()
        if now["figures"].get(label) != text
    ]
    if "numbers" in recorded and now["numbers"] != pytest.approx(recorded["numbers"], rel=1e-7, abs=1e-9):
        found.append((recorded["numbers"], now["numbers"]))
    return found


@pytest.mark.parametrize("batch", range(BATCHES))
def test_a_released_link_gives_what_it_gave(catalogue, client, batch):
    changed = {}
    for recorded in LINKS[batch::BATCHES]:
        address = recorded["address"]
        now = observed(client.get(address, follow=True))
        if address in corrections.LINKS or address.startswith("/recommend/") or _is_a_first_visit(address):
            # A ranking's headline follows the catalogue, which grows. The API's replay holds each product's figures.
            assert now.get("errors") == recorded.get("errors"), address
        elif found := differences(recorded, now):
            changed[address] = found
    assert changed == {}
