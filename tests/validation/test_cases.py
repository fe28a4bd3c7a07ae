import pytest

from calculations.validation.cases import at_path, validation_cases

CASES = dict(validation_cases())


@pytest.mark.parametrize("name", CASES)
def test_reference_case(post, name):
    case = CASES[name]
    response = post(case["endpoint"], case["request"])
    assert response.status_code == 200, response.content
    for path, (value, tolerance) in case["expect"].items():
        assert at_path(response.json(), path) == pytest.approx(value, abs=tolerance), case["source"]
