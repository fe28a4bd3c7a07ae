import re
from pathlib import Path

import pytest
from django.core.management import call_command

from calculations.pages.cases import CASES
from tests.line_lists.support import csv_rows

ROOT = Path(__file__).parent.parent
INTERFACE = (ROOT / "docs" / "interface.md").read_text(encoding="utf-8")


def test_the_python_example_prints_what_its_comments_say(capsys):
    (example,) = re.findall(r"```python\n(.*?)```", INTERFACE, re.DOTALL)
    exec(example, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"^print.*  # (.*)", example, re.MULTILINE)


def test_every_case_is_a_listed_route():
    assert [case.path for case in CASES if f"`/{case.path}`" not in INTERFACE] == []


@pytest.mark.parametrize(
    "page", [*sorted(ROOT.glob("*.md")), *sorted((ROOT / "docs").glob("*.md"))], ids=lambda page: page.name
)
def test_links_lead_somewhere(page):
    for target in re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8")):
        assert (page.parent / target).exists()


def test_every_setting_is_documented():
    variables = set(
        re.findall(r"THERMAL_CALC_\w+", (ROOT / "thermal_calc" / "settings.py").read_text(encoding="utf-8"))
    )
    assert variables == set(re.findall(r"THERMAL_CALC_\w+", (ROOT / "docs" / "hosting.md").read_text(encoding="utf-8")))


def test_the_worked_job_gives_what_the_page_says(catalogue, tmp_path, monkeypatch):
    """It keeps the page true. The figures themselves are tested against closed forms elsewhere."""
    page = (ROOT / "docs" / "worked-job.md").read_text(encoding="utf-8")
    (tmp_path / "plant.csv").write_text(re.search(r"```csv\n(.*?)```", page, re.DOTALL)[1], encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    call_command(
        "line_list", *re.search(r"```sh\nthermal-calc line-list(.*?)```", page, re.DOTALL)[1].replace("\\", "").split()
    )
    for row in csv_rows((tmp_path / "audited.csv").read_bytes()):
        now, proposed, saved = (
            float(row[name]) for name in ("commercial_thickness_mm", "proposed_thickness_mm", "saving_per_year")
        )
        assert f"| {row['Line']} | `{row['status']}` | {now:.0f} mm | {proposed:.0f} mm | {saved:.0f} |" in page
    assert (tmp_path / "audit.pdf").read_bytes().startswith(b"%PDF")
