import pytest

from calculations.pages.cases import CASES

PAGES = [
    "/",
    *(f"/{case.path}?manufacturer=PAROC" for case in CASES),
    "/heat-flow/?procedure=1&compare=1&layer1_table=0+0.03%0A200+0.06&diameter=50",
    "/heat-flow/?fluid=hot&layer1_material=product&layer1_search=slab",
    "/materials/?family=aerogel&compare=cryogel-z&compare=foamglas-one",
    "/materials/paroc-pro-100/",
    "/line-list/",
    "/projects/",
    "/projects/import/",
    "/validation/",
    "/correlations/",
    "/correlations/corrections/",
    "/correlations/CFFE15/?mode=sweep&procedure=1",
    "/correlations/problems/2/",
    "/api/v1/docs",
]
WIDE_AND_LIGHT = {"viewport": {"width": 1280, "height": 800}}
NARROW_DARK_AND_SPANISH = {"viewport": {"width": 390, "height": 800}, "color_scheme": "dark", "locale": "es-ES"}


@pytest.mark.parametrize("setting", [WIDE_AND_LIGHT, NARROW_DARK_AND_SPANISH], ids=["wide", "narrow"])
def test_axe_finds_nothing(visit, audit, setting):
    page = visit("/", **setting)
    for path in PAGES:
        page.goto(path)
        audit(page)
