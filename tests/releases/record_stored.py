"""Records what users store with a release and what their programs call in it, for later versions to be tried on.

Copy `tests/releases` into a checkout of the release and install that checkout, so that `thermal-calc` is its command.
There run `python -m tests.releases.record_stored FOLDER`. A release is recorded once: its files never change after.
"""

import gzip
import json
import os
import re
import sqlite3
import sys
import tempfile
from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path

import django

from tests.server import PASSWORD, Visitor, create_admin, run, serving

from .interfaces import COMMANDS, command_arguments, python_name, without_wording
from .reading import PRODUCTS, admin_address, results, row_links, submit

ENVIRONMENT = {"THERMAL_CALC_SECRET_KEY": "the-key-of-a-recorded-test-database-and-of-nothing-else"}
DATABASE = "thermal-calc.sqlite3"
EDITED, RETIRED, RESTORED, IMPORTED = "paroc-pro-100", "cryogel-z", "foamglas-one", "acme-board-80"

SHEET = """\
slug,temperature_c,conductivity_w_mk,manufacturer,name,family,forms,density_kg_m3,max_service_c,thicknesses_mm,notes
,50,0.040,Acme,Board 80,stone_wool,slab pipe_section,80,650,30 50 80 120,"=λ at 50 °C, as tested"
,100,0.046,,,,,,,,
,300,0.081,,,,,,,,
"""

PLANT = f"""\
Line,Size,Temperature (°C),Length (m),Insulation thickness (mm),Product,Remarks
Steam,DN100,250,40,,,Sized
Condensate,DN50,140,25,40,,Checked
Oil,DN150,220,12,,{EDITED},Edited product
Flue,DN200,280,8,,{IMPORTED},Imported product
Chilled,DN80,5,30,,,Cold
Drain,DN25,AMB,5,,,Skipped
"""
# They differ from the form's defaults, so a list that lost its settings would give other results.
SI_SETTINGS = {
    "air": "25",
    "wind": "1",
    "max_surface": "45",
    "humidity": "75",
    "hot_conductivity": "0.055",
    "cold_conductivity": "0.034",
    "action": "run",
}
US_SETTINGS = SI_SETTINGS | {
    "units": "us",
    "standard": "astm-c680",
    "air": "80",
    "max_surface": "120",
    "hot_conductivity": "0.4",
    "cold_conductivity": "0.25",
    "meaning4": "ignore",
}

RUNS = {
    "hot and cold": (
        "Line,Size,Temperature (°C),Length (m),Insulation thickness (mm)\n"
        "Sized,DN100,250,40,\nChecked,DN50,140,25,40\nToo thin,DN150,300,10,20\nCold,DN80,5,30,\nDrain,DN25,AMB,5,\n",
        "-o sized.csv --air 25 --wind 1 --emissivity 0.13 --max-surface 50 --humidity 80"
        " --conductivity 0.05 --cold-conductivity 0.036",
    ),
    "products": (
        "Línea;Diámetro nominal;Temperatura (°C);Longitud (m);Product\n"
        "Vapor;DN100;250,5;40;\nAceite;DN65;180;12,5;pyrogel-xte\nFría;DN50;6;30;\n",
        "--output sized.xlsx --max-heat-flow 90 --humidity 70 --decimal-mark ,"
        " --product rockwool-prorox-ps-960 --cold-product ap-armaflex",
    ),
    "US units": (
        "Line,NPS,Temperature (°F),Length (ft),Insulation thickness (in)\n"
        "Sized,4,450,100,\nChecked,1-1/2,300,60,2\nCold,3,40,80,\n",
        "-o sized.csv --standard astm-c680 --series inch --max-surface 55 --humidity 85 --emissivity 0.9"
        " --conductivity 0.055 --cold-conductivity 0.035",
    ),
    "corrections": (
        "Unit 3,,,\nRef,Bore,Working,Length (m)\nA,4,400,10\nB,2,250,20\n",
        "-o sized.csv --header-row 2 --header-rows 1 --column tag=A --column size=B --column temperature=C"
        " --column ignore=D --unit size=NPS --unit temperature=°F --max-surface 45 --conductivity 0.045",
    ),
}


def run_line_list(folder, content, flags):
    """Returns the cells that the command wrote."""
    (folder / "lines.csv").write_text(content, encoding="utf-8")
    arguments = [folder / flag if flag.startswith("sized.") else flag for flag in flags]
    done = run(folder, "line-list", folder / "lines.csv", *arguments)
    assert done.returncode == 0, done.stderr
    return results(next(one for one in arguments if isinstance(one, Path)).read_bytes())


def add_editor(server):
    admin = Visitor()
    admin.log_in(server, "admin", PASSWORD)
    account = {"username": "editor", "password1": PASSWORD, "password2": PASSWORD}
    address = submit(admin, f"{server.url}/admin/auth/user/add/", account)
    group = re.search(r'value="(\d+)">Catalogue editors', admin.get(address).decode())[1]
    submit(admin, address, {"is_staff": "on", "groups": group})


def edit_catalogue(editor, server):
    edited, restored = (admin_address(editor, server, slug) for slug in (EDITED, RESTORED))
    changes = {"name": "Pro 100 (ensayo nº 2)", "thicknesses_mm": "25 45 65 85", "points-0-conductivity_w_mk": "0.0415"}
    submit(editor, f"{edited}change/", changes)
    submit(editor, f"{admin_address(editor, server, RETIRED)}change/", {"retired": "on"})
    editor.post(f"{server.url}{PRODUCTS}import/", editor.preview_import(server, SHEET.encode()))
    submit(editor, f"{restored}change/", {"name": "A mistaken name"})
    first = re.findall(r'name="revision" value="(\d+)"', editor.get(f"{restored}history/").decode())[-1]
    editor.post(f"{restored}history/", {"revision": first})


def upload(owner, server, settings=None):
    review, _page = owner.post(f"{server.url}/line-list/", {}, PLANT.encode())
    if settings:
        assert submit(owner, review, settings) != review
    return review.removeprefix(server.url).removesuffix("review/")


def figures(page):
    return re.findall(r"<dd><strong>([^<]+)</strong>", page.decode())


def sized(owner, server, address):
    owner.wait_for(server.url + address, "Download CSV")
    page = owner.get(server.url + address)
    return {
        "address": address,
        "figures": figures(page),
        "links": {tag: figures(owner.get(server.url + link)) for tag, link in row_links(page).items()},
        "results": results(owner.get(f"{server.url}{address}results.csv")),
    }


def record_database(folder, data):
    owner, editor = Visitor(), Visitor()
    create_admin(data, **ENVIRONMENT)
    with serving(data, **ENVIRONMENT) as server:
        add_editor(server)
        editor.log_in(server, "editor", PASSWORD)
        edit_catalogue(editor, server)
        exported = f"{server.url}{PRODUCTS}export/?format="
        write_gzip(folder / "catalogue.csv.gz", editor.get(f"{exported}csv"))
        (folder / "catalogue.xlsx").write_bytes(editor.get(f"{exported}xlsx"))
        write_json(folder / "openapi.json", without_wording(json.loads(server.get("/api/v1/openapi.json"))), depth=3)
        finished = sized(owner, server, upload(owner, server, SI_SETTINGS))
    with serving(data, "--no-worker", **ENVIRONMENT) as server:
        uploaded, queued = upload(owner, server), upload(owner, server, US_SETTINGS)

    recorded_at = datetime.now(UTC).isoformat(timespec="seconds")
    assert run(data, "backup", data / "backup.json", **ENVIRONMENT).returncode == 0
    write_gzip(folder / "backup.json.gz", (data / "backup.json").read_bytes())
    with closing(sqlite3.connect(data / DATABASE)) as database:
        database.execute("VACUUM INTO ?", [str(data / "whole")])
    write_gzip(folder / f"{DATABASE}.gz", (data / "whole").read_bytes())

    # What the release itself goes on to make of the list that was left in the queue.
    with serving(data, **ENVIRONMENT) as server:
        lists = {"finished": finished, "queued": sized(owner, server, queued), "uploaded": {"address": uploaded}}
    cookie = next(one.value for one in owner.cookies if one.name == "sessionid")
    write_json(folder / "line-lists.json", {"recorded_at": recorded_at, "sessionid": cookie} | lists, depth=3)


def record_runs(folder, data):
    runs = {
        name: {"input": content, "flags": flags.split(), "results": run_line_list(data, content, flags.split())}
        for name, (content, flags) in RUNS.items()
    }
    write_json(folder / "line-list-runs.json", runs, depth=3)


def record_names(folder):
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    from calculations import solver

    names = {name: python_name(getattr(solver, name), solver.__all__) for name in solver.__all__}
    write_json(folder / "python.json", names, depth=2)
    write_json(folder / "commands.json", {command: command_arguments(command) for command in COMMANDS}, depth=2)


def _laid_out(value, depth, margin=""):
    """One entry to a line down to that depth, and what is deeper on its entry's line."""
    inner = margin + " "
    if depth and value and isinstance(value, dict):
        lines = [f"{inner}{json.dumps(key)}: {_laid_out(one, depth - 1, inner)}" for key, one in value.items()]
        return "{\n" + ",\n".join(lines) + f"\n{margin}}}"
    if depth and value and isinstance(value, list) and isinstance(value[0], list):
        return "[\n" + ",\n".join(inner + _laid_out(one, 0) for one in value) + f"\n{margin}]"
    return json.dumps(value, ensure_ascii=False)


def write_json(path, value, depth):
    path.write_text(_laid_out(value, depth) + "\n", encoding="utf-8")


def write_gzip(path, content):
    path.write_bytes(gzip.compress(content, mtime=0))


def main(folder):
    for record in (record_database, record_runs):
        with tempfile.TemporaryDirectory() as data:
            record(folder, Path(data))
    record_names(folder)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
