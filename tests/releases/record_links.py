"""Records what a release answers to links and API calls, for `test_links.py` and `test_api.py` to replay.

Copy `tests/releases` into a checkout of the release, and there run `python -m tests.releases.record_links FOLDER`.
"""

import json
import os
import re
import sys
from itertools import product
from pathlib import Path

import django

from .observing import observed

ELEMENTS = ("pipe", "wall", "duct", "sphere", "cylindrical_tank", "box_tank")
SIZING = ("thickness/heat-flow", "thickness/surface-temperature")
WITH_OPTIONS = ("heat-flow", *SIZING, "temperature-drop", "economics", "recommend")
PAGES = (*WITH_OPTIONS, "condensation", "cooling", "air-gap")

FOLDS = (
    "inner_h=25&outer_h=9",
    "shell_thickness=4&shell_conductivity=45",
    "pipe_size=DN100&schedule=40",
    "pipe_size=DN50&schedule=10S&orientation=vertical",
    "standard=astm-c680&wind=3",
    "standard=astm-c680&wind=3&astm_convection=forced",
    "medium=saturated_steam",
    "medium=saturated_steam&pressure=6&pressure_basis=absolute",
    "medium=superheated_steam&velocity=20",
    "medium=water&fluid=140&velocity=1",
    "medium=air&velocity=8",
    "medium=given",
    "supports=15&fitting1=valves&fitting1_area=0.5&fitting3=flanges&fitting3_count=4&fitting3_length=2",
    "laid=buried",
    "laid=buried&depth=4&soil_conductivity=1.1&max_heat_flow=200",
    "conductivity_basis=design",
    "conductivity_basis=design&moisture=3&joint_factor=1.1&spacers=0.004",
    "emissivity=0.2",
    "jacket=custom",
    "jacket=aluminium_bright&series=elastomeric",
    "layer1_product=paroc-pro-slab-660",
    "layer1_material=table",
    "layer1_table=0+0.03%0A300+0.08&layer1_max_service=250",
    "layers=2",
    "layer3_thickness=3",
)
OTHERS = (
    "heat-flow/?diameter=60.3&fluid_c=80&layer1_thickness=40&layer1_conductivity=0.04",
    "heat-flow/?layers=0",
    "heat-flow/?fluid=-20&air=25&humidity=60",
    "heat-flow/?fluid=350+%C2%B0F&layer1_thickness=1+1%2F2+in&layer1_conductivity=0,04",
    "heat-flow/?element=wall&diameter=88.9&pressure=3&depth=9",
    "heat-flow/?element=wall&standard=astm-c680&wall_orientation=facing_down&wind=2&wind_length=7",
    "heat-flow/?element=cylindrical_tank&tank_orientation=horizontal&layer1_end_thickness=5",
    "heat-flow/?layer1_product=paroc-pro-slab-660&layer1_max_service=100&layer1_min_service=400",
    "heat-flow/?fluid=hot",
    "heat-flow/?air=",
    "heat-flow/?standard=astm-c680&element=duct",
    "heat-flow/?shell_thickness=3",
    "thickness/surface-temperature/?max_heat_flow=400",
    "thickness/surface-temperature/?surface_limit=&max_heat_flux=120",
    "thickness/surface-temperature/?fluid=600&layers=2&layer2_thickness=&layer2_max_service=450",
    "thickness/heat-flow/?fluid=2&air=30&humidity=85&condensation=dry",
    "thickness/heat-flow/?fluid=2&air=30&humidity=85&condensation=dry&dew_margin=0.5",
    "thickness/heat-flow/?max_heat_flow=",
    "condensation/?air=-10&humidity=80&fluid=-40",
    "condensation/?layer1_thickness=5&element=cylindrical_tank",
    "condensation/?medium=saturated_steam&laid=buried",
    "condensation/?dew_margin=1&layer1_product=ap-armaflex",
    "temperature-drop/?find=thickness",
    "temperature-drop/?find=thickness&medium=water&required_outlet=285&specific_heat=9",
    "temperature-drop/?find=thickness&layers=2&layer1_thickness=2",
    "temperature-drop/?medium=superheated_steam&fluid=200&length=900&pipe_size=DN100&schedule=40",
    "cooling/?find=temperature",
    "cooling/?find=thickness",
    "cooling/?find=thickness&element=sphere&required_time=200&tank_diameter=1",
    "cooling/?contents=given",
    "cooling/?contents=given&latent_heat=200&until=-5&laid=buried&supports=10",
    "cooling/?pipe_size=DN50&schedule=40&wall_capacity=2.5&valve_cut=25&frozen_fraction=50&mass=3&medium=air",
    "economics/?pricing=quotes",
    "economics/?pricing=quotes&element=wall&current_thickness=3&fuel=other&co2=0.3&currency=USD",
    "economics/?fuel=coal&surface_limit=28&hours=900",
    "economics/?fuel=other",
    "recommend/?manufacturer=PAROC&forms=all&layer1_thickness=9",
    "recommend/?diameter=114.3&fluid=6&air=28&humidity=80&condensation=dry&surface_limit=",
    "air-gap/?air_by=pressure",
    "air-gap/?altitude=2200&eccentricity=0.2&lining_difference=8&surface_difference=2",
    "air-gap/?pipe_size=DN200&gap=2&layers=2&jacket=steel",
)
PHP = (
    "/calc_ISO_qT.php?elemento=tuberia&De_tub=0.324&T_fluido=300&T_ambiente=20&emisividad=0.44"
    "&conductividad=0.062&espesor=0.2",
    "/insu/calc_ASTM_Tlim.php?elemento=pared&H=3&L=3&T_fluido=200&T_ambiente=20&emisividad=0.9"
    "&conductividad=0.05&T_lim=45",
    "/calc_ISO_qlim.php?elemento=tanque_esferico&De_tesf=3&T_fluido=90&T_ambiente=10&emisividad=0.3"
    "&conductividad=0.04&q_lim=40&v_aire=4",
)


def addresses(client):
    partial = [f"{page}/?element={element}" for page, element in product(PAGES, ELEMENTS) if page != "air-gap"]
    partial += [f"{page}/?{fold}" for page, fold in product(WITH_OPTIONS[:5], FOLDS)]
    partial += [f"{page}/?{fold}" for page, fold in product(("recommend", "condensation", "cooling"), FOLDS[::3])]
    partial += OTHERS
    yield from (f"/{address}" for address in partial)
    yield from (f"/{address}&units=us" for address in partial[::3])
    yield from PHP

    # The links that the release itself wrote: permanent ones in both units, and those that lead to other pages.
    for address in [*(f"{page}/" for page in PAGES), *partial[::7]]:
        page = client.get(f"/{address}")
        yield page.context["link"]
        yield client.get(page.context["link"] + "&action=units:us")["Location"]
        yield from (link.url for link in getattr(page.context["answer"], "links", ()))

    index = client.get("/correlations/").content.decode()
    for number, path in enumerate(dict.fromkeys(re.findall(r'href="(/correlations/[^"]+)"', index))):
        if "problems" in path:
            yield f"{path}?properties_at=40"
        else:
            yield f"{path}?mode=evaluate" + "&units=us" * (number % 2)
            if number % 15 == 0:
                yield from (f"{path}?mode=solve", f"{path}?mode=sweep")


def _body(case, form):
    if hasattr(form, "body"):  # Release 1.0.
        return {"layers": []} | form.body()
    return case.request(form).model_dump(exclude_unset=True)


def api_calls(client):
    """The bodies behind a spread of pages, which between them hold every field."""
    endpoints = dict.fromkeys((*SIZING, "condensation"), "thickness")
    spread = [f"{page}/?{fold}" for page, fold in product(WITH_OPTIONS[:5], FOLDS)][::3]
    for address in (*spread, *OTHERS, "recommend/?manufacturer=PAROC&laid=buried&max_heat_flow=90&surface_limit="):
        shown, page = client.get(f"/{address}").context, address.partition("/?")[0]
        if shown["form"].is_valid():
            yield endpoints.get(page, page), _body(shown["case"], shown["form"])
    yield "correlations/CFFE15", {"inputs": {"Re": 1e4, "Pr": 0.7}}
    yield "heat-flow", {"standard": "din", "element": {"type": "cone"}, "ambient": {"air": 3}, "layers": [{}]}


def abridged(answer):
    """Without the wording, which may change, and with only the ends of long lists."""
    if isinstance(answer, dict):
        return {name: abridged(value) for name, value in answer.items() if name != "message"}
    if isinstance(answer, list):
        return [abridged(value) for value in (answer if len(answer) <= 6 else answer[:3] + answer[-3:])]
    return float(f"{answer:.10g}") if isinstance(answer, float) else answer


def write(path, records):
    path.write_text("".join(json.dumps(one, ensure_ascii=False) + "\n" for one in records), encoding="utf-8")


def main(folder):
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    from django.test import Client
    from django.test.utils import setup_test_environment

    from thermal_calc.database import prepare_database

    setup_test_environment()
    prepare_database()
    client = Client()
    links = [{"address": one} | observed(client.get(one, follow=True)) for one in dict.fromkeys(addresses(client))]
    write(folder / "links.jsonl", links)
    calls = []
    for endpoint, body in api_calls(client):
        response = client.post(f"/api/v1/{endpoint}", body, content_type="application/json")
        answer = abridged(response.json())
        calls.append({"endpoint": endpoint, "request": body, "status": response.status_code, "answer": answer})
    write(folder / "api.jsonl", calls)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
