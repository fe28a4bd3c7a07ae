"""Inputs and readers that many tests share."""

import io
import os
import re
from html import unescape

from pypdf import PdfReader

from calculations.solver import Ambient, Layer, Pipe, Problem

FUZZ_FACTOR = int(os.environ.get("FUZZ_FACTOR", 1))
ISO, ASTM = "iso12241-2008", "astm-c680"

# The worked example of Alonso Martín (2022), annex IV.
THESIS_PIPE = {
    "standard": ISO,
    "element": {"type": "pipe", "outer_diameter_m": 0.324},
    "fluid_c": 300,
    "ambient": {"air_c": 20},
    "emissivity": 0.44,
    "layers": [{"thickness_m": 0.2, "conductivity_w_mk": 0.062}],
}
THESIS_LINK = "/heat-flow/?diameter=324&fluid=300&layer1_thickness=200&layer1_conductivity=0.062"


def thesis_pipe(**changes):
    given = {"standard": ISO, "element": Pipe(0.324), "fluid_c": 300, "ambient": Ambient(20), "emissivity": 0.44}
    return Problem(**(given | {"layers": (Layer(0.2, 0.062),)} | changes))


def codes(result):
    return {warning.code for warning in result.warnings}


def refused_fields(response):
    assert response.status_code == 422, response.content
    return {error["field"]: error["message"] for error in response.json()["errors"]}


def figures(response):
    """A page's headline figures, as unrounded numbers by their labels. A thickness is the exact one."""
    answer = response.context["answer"]
    assert answer is not None, response.context["form"].errors
    return {figure.label: read_number(figure.full_number) for figure in answer.figures if figure.number[-1].isdigit()}


def read_number(text):
    return float(text.replace("−", "-").replace("\u202f", "").replace(",", "."))


def visible_text(response):
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", response.content.decode())).split())


def pdf_text(content, most_pages=None):
    pages = (page.extract_text() for page in PdfReader(io.BytesIO(content)).pages[:most_pages])
    return " ".join(" ".join(pages).split())


def request_of(response):
    """The request that a page's form made."""
    return response.context["case"].request(response.context["form"])


def handed_over(client, response, label):
    """The page that a result's link to another calculation leads to."""
    return client.get(next(one.url for one in response.context["answer"].handovers if one.label == label), follow=True)
