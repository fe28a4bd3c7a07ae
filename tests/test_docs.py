import re
from pathlib import Path

import pytest

from calculations.pages.cases import CASES

ROOT = Path(__file__).parent.parent
INTERFACE = (ROOT / "docs" / "interface.md").read_text(encoding="utf-8")


def test_the_python_example_prints_what_its_comments_say(capsys):
    (example,) = re.findall(r"```python\n(.*?)```", INTERFACE, re.DOTALL)
    exec(example, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"^print.*  # (.*)", example, re.MULTILINE)


def test_every_case_is_a_listed_route():
    assert [case.path for case in CASES if f"`/{case.path}`" not in INTERFACE] == []


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))], ids=lambda page: page.name
)
def test_links_lead_somewhere(page):
    for target in re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8")):
        assert (page.parent / target).exists()


def test_every_setting_is_documented():
    variables = set(
        re.findall(r"THERMAL_CALC_\w+", (ROOT / "thermal_calc" / "settings.py").read_text(encoding="utf-8"))
    )
    assert variables == set(re.findall(r"THERMAL_CALC_\w+", (ROOT / "docs" / "hosting.md").read_text(encoding="utf-8")))
