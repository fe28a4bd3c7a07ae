import pytest

from materials.models import Product
from materials.records import read_records
from tests.support import visible_text

pytestmark = pytest.mark.usefixtures("catalogue")


def listed(client, **query):
    return {row["product"].slug for row in client.get("/materials/", query).context["rows"]}


def test_filters(client):
    assert len(listed(client)) == 133
    assert listed(client, family="aerogel", temperature="-100") == {"cryogel-z"}
    assert listed(client, manufacturer="PAROC", form="lamella_mat", search="80") == {"paroc-pro-lamella-mat-80-alucoat"}
    assert listed(client, units="us", temperature="2000") == {"generic-ceramic-fibre-96"}
    assert "not a number" in visible_text(client.get("/materials/?temperature=warm"))


def test_curves_are_compared_on_one_chart(client):
    page = client.get("/materials/", {"compare": ["cryogel-z", "foamglas-one"], "family": "perlite"})
    assert len(page.context["chart"].series) == 2


def test_a_page_shows_the_source_and_says_when_it_is_second_hand(client):
    text = visible_text(client.get("/materials/pyrogel-xte/"))
    assert "third-party transcription" in text
    assert "second-hand" in text
    assert "second-hand" not in visible_text(client.get("/materials/generic-ceramic-fibre-96/"))
    assert client.get("/materials/none-such/").status_code == 404


def test_every_product_with_data_opens_a_calculation_within_its_rating(client):
    for product in read_records():
        page = client.get(f"/materials/{product.slug}/")
        # A firebrick's data start at 400 °C, so it suits only the hot face of a lining.
        if product.points and product.family != "firebrick":
            warnings = client.get(page.context["use"], follow=True).context["answer"].warnings
            assert not [warning for warning in warnings if "reaches" in warning], product.slug


def test_an_editors_markup_stays_text(client):
    Product.objects.filter(slug="cryogel-z").update(name="<i>x</i>", notes="<i>x</i>")
    for path in (
        "/materials/?compare=cryogel-z&compare=pyrogel-xte",
        "/materials/cryogel-z/",
        "/recommend/",
        "/heat-flow/?layer1_product=cryogel-z&procedure=1",
    ):
        assert b"<i>x" not in client.get(path).content
