"""A report is signed on the strength of its inputs, so each must be there as it was given."""

import re

import pytest

from calculations.pages.cases import CASES
from tests.support import pdf_text, read_number

from .whole_links import LINKS, Amount, Link

IDENTITY = {"project": "North tank farm", "tag": "L-2041", "author": "R. Ibarra"}
NUMBER = r"([-−]?[\d.]+)"


def spelt(text):
    """A line may break anywhere in a cell."""
    return r"\s?".join(map(re.escape, "".join(str(text).split())))


def report(client, link, units):
    """Its opening, and its inputs alone: the results and the procedure repeat many of their labels."""
    text = pdf_text(link.get(client, units, format="pdf", **IDENTITY).content, 3)
    return re.match(r"(.*?) Inputs (.*?) Checked and signed", text).groups()


def test_every_case_has_a_link():
    assert {link.case for link in LINKS.values()} == {case.name for case in CASES}


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize("name", LINKS)
def test_each_input_is_reported_with_its_label_value_and_unit(client, name, units):
    link = LINKS[name]
    fields = link.get(client, units).context["form"].fields
    opening, inputs = report(client, link, units)
    for parameter, text in IDENTITY.items():
        assert f"{fields[parameter].label} {text}" in opening
    for parameter, given in link.inputs.items():
        if isinstance(given, Amount):
            value, unit, _us_unit = given.stated_in(units)
            found = re.findall(rf"{spelt(fields[parameter].label)} {NUMBER} ?{spelt(unit)}(?![^\s;])", inputs)
            assert pytest.approx(value, rel=1e-6) in map(read_number, found), (parameter, inputs)
        elif given and parameter not in ("layers", "temperatures") and not parameter.endswith("_material"):
            text = dict(getattr(fields[parameter], "choices", ())).get(given, given)
            assert re.search(f"{spelt(fields[parameter].label)} {spelt(text)}", inputs), (parameter, inputs)


@pytest.mark.parametrize("units", ["si", "us"])
def test_so_is_each_point_of_a_conductivity_table(client, units):
    points = [
        [Amount(celsius, "°C").stated_in(units), Amount(conductivity, "W/(m·K)").stated_in(units)]
        for celsius, conductivity in ((10, 0.035), (150, 0.052), (250, 0.074))
    ]
    table = "\n".join(f"{theta.value:.10g}; {conductivity.value:.10g}" for theta, conductivity in points)
    wall = LINKS["wall for a surface"]
    _opening, inputs = report(
        client, Link(wall.case, wall.inputs | {"layer1_material": "table", "layer1_table": table}), units
    )
    headings = spelt("Temperature ({}): Conductivity ({})".format(*(one.unit for one in points[0])))
    found = re.search(headings + f" ?{NUMBER}: {NUMBER};?" * 3, inputs).groups()
    assert list(map(read_number, found)) == pytest.approx([one.value for point in points for one in point], rel=2e-4)
