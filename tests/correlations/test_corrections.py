from calculations.correlations.registry import CORRELATIONS
from tests.support import visible_text


def test_the_corrections_stand_in_one_table_and_in_no_students_note(client):
    page = client.get("/correlations/corrections/")
    assert "CFFI4 It has 3.36 for 3.66." in visible_text(page)
    assert all(all(correlations) for correlations, _text in page.context["rows"])
    assert not [one.original_name for one in CORRELATIONS if "original" in one.note]
