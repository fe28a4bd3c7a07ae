"""The Spanish is that of django.po."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from django.utils import translation

from thermal_calc.common.language import gettext, in_language
from thermal_calc.common.numbers import decimal_mark


def test_a_remembered_text_follows_the_active_language():
    for code, expected in [("es", "Espesor"), ("en", "Thickness")] * 2:
        with translation.override(code):
            assert gettext("Thickness") == expected


def test_one_language_within_another_ends_with_its_block_even_on_an_error():
    def written():
        return gettext("Thickness"), translation.gettext("Thickness"), decimal_mark()

    def in_english():
        with in_language("en"):
            assert written() == ("Thickness", "Thickness", ".")
            raise LookupError

    with translation.override("es"), in_language():
        with pytest.raises(LookupError):
            in_english()
        assert written() == ("Espesor", "Espesor", ",")


def test_another_thread_keeps_its_own_language():
    with in_language("es"), ThreadPoolExecutor(1) as pool:
        assert pool.submit(gettext, "Thickness").result() == "Thickness"
