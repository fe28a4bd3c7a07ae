import io
import json
from dataclasses import asdict, replace
from pathlib import Path

import pytest
from django.core.management import CommandError, call_command
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from calculations.api.calls import CALLS
from calculations.api.examples import HEAT_FLOW
from calculations.models import Item, Project
from materials.models import Product
from materials.records import find_record
from tests.service.drawing import Drawing
from tests.support import figures, pdf_text

from .support import CALCULATIONS, SIZED, add_list, imported, importing, project_file, rows

pytestmark = pytest.mark.django_db
# Exported by version 1.1.0. Never record it again: every later version must read it.
FORMAT_1 = Path(__file__).parent.parent / "releases" / "v1.1" / "project.json"


def exported(client, address):
    return client.get(f"{address}project.json").content


@settings(max_examples=12, phases=[Phase.generate])
@given(random=st.randoms(use_true_random=True), name=st.text(max_size=12))
def test_export_and_then_import_changes_nothing(client, random, name):
    draw = Drawing(random)
    entries = [
        {
            "name": name,
            "case": case,
            "request": draw.body(case),
            "result": {},
            "overrides": random.sample(["air_c", "code"], 1),
        }
        for case in random.sample(list(CALLS), 4)
    ]
    basis = draw.some(air_c=(0, 30), wind_m_s=(0, 5), surface_c=(45, 60), years=(5, 9)) | draw.code(
        {"element": {"type": "pipe"}}
    )
    response = importing(client, project_file(entries, name=name, basis=basis, units=draw.one_of("si", "us")))
    if "\0" in name:
        assert "NUL" in str(response.context["refusal"])
        return
    first = exported(client, response["Location"])
    second = importing(client, first)["Location"]
    assert json.loads(exported(client, second)) == json.loads(first)
    assert not client.get(second).context["changed"].rows


def test_a_list_and_an_issued_revision_travel_too(client):
    address = imported(client)
    add_list(client, address)
    client.post(f"{address}issue/")
    first = exported(client, address)
    second = importing(client, first)["Location"]
    assert json.loads(exported(client, second)) == json.loads(first)
    assert client.get(f"{second}revisions/1.pdf").content == client.get(f"{address}revisions/1.pdf").content


@pytest.mark.parametrize("slug", ["only-over-there", "paroc-pro-100"])
def test_a_product_comes_with_its_project_and_stays_out_of_the_catalogue(client, slug):
    """It has the thesis's conductivity, so it gives the thesis's answer."""
    product = asdict(replace(find_record("paroc-pro-100"), slug=slug, name="Their wool", points=((0, 0.062),)))
    body = HEAT_FLOW | {"layers": [{"thickness_m": 0.2, "product": slug}]}
    address = imported(client, [{"name": "Main", "case": "heat-flow", "request": body}], products=[product])
    page = client.get(f"{address}items/{rows(client, address)[0]['id']}/", follow=True)
    assert (figures(page)["Heat loss"], b"Their wool" in page.content) == (130.26, True)
    assert not Product.objects.filter(name="Their wool").exists()
    assert b"Their wool" not in client.get("/heat-flow/").content
    client.post(f"{address}change/", {"do": "use-catalogue"})
    assert len(client.get(address).context["changed"].rows) == (slug == "paroc-pro-100")


def entry(**changes):
    return [CALCULATIONS[0], CALCULATIONS[1] | changes]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (project_file()[:-9], "not JSON"),
        (b"\xff\xfe\x00", "not JSON"),
        (b"[" * 100_000, "not JSON"),
        (b"[]", "states no format"),
        (project_file(format=2, future=True), "format 2, which is newer"),
        (project_file(entry(case="fire")), "calculations.1.case"),
        (project_file(entry(request={})), "calculations.1.request.standard: This field is required"),
        (project_file(entry(request=SIZED | {"fluid_c": 9000})), "“Branch”): fluid_c: Must be between"),
        (
            project_file(entry(request=SIZED | {"layers": [{"thickness_m": None, "product": "gone"}]})),
            "no product “gone”",
        ),
        (
            project_file(entry(case="line-list", request={"file_name": "", "settings": {}, "file_base64": "*"})),
            "calculations.1",
        ),
        (project_file(entry(name="\ud800")), "damaged"),
        (project_file(basis={"air_c": 900}), "basis"),
        (project_file(basis={"air_c": float("nan")}), "NaN"),
        (project_file(CALCULATIONS * 251), "500 items"),
    ],
    ids=range(14),
)
def test_a_newer_or_damaged_file_is_refused_whole_with_its_cause(client, content, cause):
    assert cause in str(importing(client, content).context["refusal"])
    assert (Project.objects.count(), Item.objects.count()) == (0, 0)


def test_format_1_opens_whole_with_the_results_that_it_had(client):
    recorded = json.loads(FORMAT_1.read_bytes())
    address = importing(client, FORMAT_1.read_bytes())["Location"]
    assert not client.get(address).context["changed"].rows
    now = json.loads(exported(client, address))
    for name in ("name", "units", "basis", "revisions"):
        assert now[name] == recorded[name]
    for after, before in zip(now["calculations"], recorded["calculations"], strict=True):
        assert after | {"result": None} == before | {"result": None}


def test_the_command_recalculates_a_file_and_stores_nothing(catalogue, tmp_path):
    (tmp_path / "in.json").write_bytes(project_file(entry(result={"thickness_m": [0.01]})))
    printed = io.StringIO()
    call_command("project", str(tmp_path / "in.json"), "-o", str(tmp_path / "out.pdf"), stdout=printed)
    report = (tmp_path / "out.pdf").read_bytes()
    assert ("130" in pdf_text(report), "(it was 10" in printed.getvalue(), Project.objects.count()) == (True, True, 0)
    (tmp_path / "in.json").write_bytes(project_file(format=2))
    with pytest.raises(CommandError, match="newer"):
        call_command("project", str(tmp_path / "in.json"), "-o", str(tmp_path / "out.pdf"))
    assert (tmp_path / "out.pdf").read_bytes() == report
