import pytest
from django.test import Client

from calculations.validation.cases import validation_cases
from tests.support import figures

THESIS = {
    "elemento": "tuberia",
    "orientacion": "horizontal",
    "De_tub": "0.324",
    "l_tub": "1",
    "H": "",
    "localizacion": "interior",
    "T_fluido": "300",
    "T_ambiente": "20",
    "v_aire": "7",
    "espesor": "0.2",
    "conductividad": "0.062",
    "emisividad": "0.44",
}


@pytest.mark.parametrize("prefix", ["/", "/insu/"])
@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("principal.php", "/"),
        ("form_ISO_qT.php", "/heat-flow/?standard=iso12241-2008"),
        ("form_ISO_qlim.php", "/thickness/heat-flow/?standard=iso12241-2008"),
        ("form_ISO_Tlim.php", "/thickness/surface-temperature/?standard=iso12241-2008"),
        ("form_ISO_varT.php", "/temperature-drop/?standard=iso12241-2008"),
        ("form_ASTM_qT.php", "/heat-flow/?standard=astm-c680"),
        ("form_ASTM_qlim.php", "/thickness/heat-flow/?standard=astm-c680"),
        ("calc_ASTM_Tlim.php", "/thickness/surface-temperature/?standard=astm-c680"),
    ],
)
def test_old_pages_redirect(client, prefix, old, new):
    (path, _mark, standard), location = new.partition("?"), client.get(prefix + old)["Location"]
    assert (location.partition("?")[0], standard in location) == (path, True)


@pytest.mark.parametrize("method", ["get", "post"])
def test_an_old_link_opens_the_same_calculation_and_indoors_ignores_the_wind(catalogue, method):
    page = getattr(Client(enforce_csrf_checks=True), method)(
        "/insu/calc_ISO_qT.php", THESIS | {"procedimiento": "on"}, follow=True
    )
    assert figures(page) == {"Heat loss": 130.26, "Surface temperature": 31.15}
    assert page.context["procedure"]


_OLD_NAMES = {
    "wall": ("pared", "H", "L"),
    "pipe": ("tuberia", "De_tub", "l_tub"),
    "sphere": ("tanque_esferico", "De_tesf"),
    "duct": ("conducto", "a1", "b1", "l1"),
    "box_tank": ("tanque_cubico", "a2", "b2", "l2"),
    "cylindrical_tank": ("tanque_cilindrico", "De_tcil", "l_tcil"),
}


def test_every_iso_reference_case_comes_through_an_old_link(client):
    cases = [case for _name, case in validation_cases() if "php" in case and case["endpoint"] == "heat-flow"]
    for case in (case for case in cases if case["request"]["standard"].startswith("iso")):
        asked, (layer,) = case["request"], case["request"]["layers"]
        name, *dimensions = _OLD_NAMES[asked["element"]["type"]]
        old = dict(
            zip(dimensions, (value for key, value in asked["element"].items() if key.endswith("_m")), strict=True)
        )
        old |= {"elemento": name, "orientacion": asked["element"].get("orientation", ""), "localizacion": "exterior"}
        old |= {
            "T_fluido": asked["fluid_c"],
            "T_ambiente": asked["ambient"]["air_c"],
            "v_aire": asked["ambient"]["wind_m_s"],
        }
        old |= {
            "espesor": layer["thickness_m"],
            "conductividad": layer["conductivity_w_mk"],
            "emisividad": asked["emissivity"],
        }
        expected, tolerance = case["expect"]["heat_flow_w"]
        result = client.get("/calc_ISO_qT.php", old, follow=True).context["answer"].result
        assert result.heat_flow_w == pytest.approx(expected, abs=tolerance)


@pytest.mark.parametrize(
    ("page", "changes", "field"),
    [
        ("ISO_qT", {"T_ambiente": ""}, "air"),
        ("ISO_qT", {"espesor": "<b>"}, "layer1_thickness"),
        ("ISO_qT", {"elemento": "cono"}, "element"),
        ("ISO_qlim", {}, "max_heat_flow"),
        ("ISO_varT", {}, "mass_flow"),
        ("ASTM_qT", {"elemento": "pared", "H": "2", "L": "3"}, "height"),
    ],
)
def test_what_an_old_link_lacks_is_asked_for_and_never_invented(client, page, changes, field):
    opened = client.get(f"/calc_{page}.php", THESIS | changes, follow=True)
    assert field in opened.context["form"].errors
    assert opened.context["form"].data["fluid"] == "300"
