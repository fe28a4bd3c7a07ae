"""Any request converts back into its page."""

from urllib.parse import parse_qsl, urlsplit

import numpy as np
import pytest
from django.urls import resolve
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from calculations.api.calls import CALLS
from calculations.pages.forms.link_notices import link_notices
from calculations.pages.reopening import page_for
from calculations.service.requests import default_at, values_by_path
from tests.service.drawing import Drawing
from thermal_calc.common.units import SYSTEMS


def stated(request):
    """What differs from the defaults, with tables flattened for comparing."""
    found = {}
    for path, value in values_by_path(request).items():
        if value is not None and value != default_at(type(request), path):
            cells = enumerate(np.ravel(value).tolist()) if isinstance(value, list) else [("", value)]
            found |= {f"{path}{place}": cell for place, cell in cells}
    return found


@pytest.mark.parametrize("name", CALLS)
@settings(max_examples=80, phases=[Phase.generate])
@given(random=st.randoms(use_true_random=True), units=st.sampled_from(list(SYSTEMS)))
def test_a_requests_page_makes_the_same_request(catalogue, name, random, units):
    request = CALLS[name].request_type(**Drawing(random).body(name))
    address = urlsplit(page_for(request, SYSTEMS[units]))
    case, query = resolve(address.path).kwargs["case"], dict(parse_qsl(address.query, keep_blank_values=True))
    form = case.form(query)
    assert form.errors == {}
    # A field in US units holds seven digits, and a temperature 0.000 05 K.
    relative, kelvins = (1e-10, 1e-10) if units == "si" else (2e-6, 1e-4)
    assert stated(case.request(form)) == {
        path: pytest.approx(value, relative, kelvins * path.endswith(("_c", "_c0", "_c1", "_c2", "table0", "table2")))
        if isinstance(value, float)
        else value
        for path, value in stated(request).items()
    }
    assert link_notices(form, query) == []
