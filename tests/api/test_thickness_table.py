import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from calculations import service
from calculations.api.examples import THICKNESS_TABLE
from calculations.service.requests import EconomicsRequest, ThicknessTableRequest
from calculations.service.thickness_table import cell_request
from calculations.solver import InputError
from tests.service.drawing import Drawing
from tests.support import codes, refused_fields


def alone(request):
    """A cell's figures by its own calculation, or None if that is refused or passes a rating."""
    try:
        found = (service.economics if isinstance(request, EconomicsRequest) else service.thickness)(request)
    except InputError:
        return None
    result = found.result
    if "service_temperature" in codes(result):
        return None
    if isinstance(request, EconomicsRequest):
        return result.optimum_thickness_m, result.commercial_thickness_m, result.result.body.surface_c
    layer = result.layers[found.duty.problem.unsized[0]]
    return layer.thickness_m, layer.commercial_thickness_m, result.result.body.surface_c


@settings(max_examples=60, phases=[Phase.generate])
@given(random=st.randoms(use_true_random=True))
def test_each_cell_equals_its_single_calculation(catalogue, random):
    request = ThicknessTableRequest(**Drawing(random).thickness_table())
    try:
        cells = service.thickness_table(request).cells
    except InputError:
        assert alone(cell_request(request, 0, 0)) is None or (request.rigid_sections and len(request.layers) > 1)
        return
    for row, in_row in enumerate(cells):
        for column, cell in enumerate(in_row):
            single = alone(cell_request(request, row if row < len(request.outer_diameters_m) else None, column))
            found = None if cell.error else (cell.thickness_m, cell.commercial_thickness_m, cell.surface_c)
            assert found == (single and pytest.approx(single, abs=1.1e-5))


def test_rites_own_table_comes_back_and_a_cell_beyond_it_spoils_no_other(post):
    body = THICKNESS_TABLE | {"layers": [{"thickness_m": None, "conductivity_w_mk": 0.04}], "flat": True}
    cells = post(
        "thickness-table", body | {"limits": {"code": {"name": "rite"}}, "fluid_temperatures_c": [5, 100, 181]}
    ).json()["cells"]
    assert [[cell.get("commercial_thickness_m") for cell in row] for row in cells] == [
        [0.025, 0.025, None],
        [0.03, 0.03, None],
        [0.04, 0.04, None],
        [0.04, 0.04, None],
    ]
    assert (cells[0][0]["governing"], "180" in cells[0][2]["error"]) == ("code", True)


def test_a_cell_past_the_products_rating_says_so(post):
    body = THICKNESS_TABLE | {"layers": [{"thickness_m": None, "product": "generic-nitrile-rubber-90"}]}
    mild, _warm, hot = post("thickness-table", body).json()["cells"][0]
    assert ("error" in mild, "maximum" in hot["error"]) == (False, True)


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"outer_diameters_m": [0.1] * 61}, "outer_diameters_m"),
        ({"outer_diameters_m": []}, "outer_diameters_m"),
        ({"outer_diameters_m": [0.1, -1]}, "outer_diameters_m"),
        ({"fluid_temperatures_c": [90] * 41}, "fluid_temperatures_c"),
        ({"element": {"type": "wall", "height_m": 1, "width_m": 1}}, "element.type"),
        ({"layers": []}, "layers"),
        ({"limits": None}, "limits"),
        ({"limits": {"heat_flow_w_m": -1}}, "limits.heat_flow_w_m"),
        ({"limits": {"code": {"name": "geg"}}}, "shell"),
        ({"medium": {"type": "water"}}, "medium"),
    ],
)
def test_a_fault_of_the_whole_table_is_refused(post, change, field):
    assert list(refused_fields(post("thickness-table", THICKNESS_TABLE | change))) == [field]
