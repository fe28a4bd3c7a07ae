import json
from urllib.parse import urlencode

from django.core.files.uploadedfile import SimpleUploadedFile

from calculations.models import Project
from tests.line_lists.test_pages import start, upload, work
from tests.support import THESIS_PIPE

SIZED = THESIS_PIPE | {"layers": [{"thickness_m": None, "product": "paroc-pro-100"}], "limits": {"surface_c": 50}}
CALCULATIONS = [
    {"name": "Main", "case": "heat-flow", "request": THESIS_PIPE},
    {"name": "Branch", "case": "thickness", "request": SIZED},
]
LIST = b"Tag,Bore,Temp (C),Length (m),Ins. code\nA,50,150,10,W7\nB,100,250,20,PP\nC,80,90,5,PP"


def project_file(calculations=CALCULATIONS, **more):
    return json.dumps({"format": 1, "name": "Boiler house", "calculations": calculations} | more).encode()


def importing(client, content):
    return client.post("/projects/import/", {"file": SimpleUploadedFile("project.json", content)})


def imported(client, *calculations, **more):
    """Returns the address of its page, for editing."""
    response = importing(client, project_file(*calculations, **more))
    assert response.status_code == 302, response.context["refusal"]
    return response["Location"]


def stored(address):
    return Project.objects.get(edit_key=address.split("/")[2])


def rows(client, address):
    return client.get(address).context["rows"]


def names(client, address):
    return [row["name"] for row in rows(client, address)]


def preview_basis(client, address, **fields):
    return client.post(f"{address}basis/", fields | {"action": "preview"})


def apply_basis(client, address, **fields):
    token = preview_basis(client, address, **fields).context["previewed"]
    assert client.post(f"{address}basis/", fields | {"action": "apply", "previewed": token}).status_code == 302


def save_link(client, address, place, **changes):
    """Of an item's calculator, after these changes to its form."""
    opened = client.get(f"{address}items/{rows(client, address)[place]['id']}/")["Location"]
    return client.get(f"{opened}&{urlencode(changes)}").context["save_link"]


def add_list(client, address, content=LIST):
    """With its second column chosen as the size, and its code W7 mapped."""
    listed = upload(client, content)
    shown = start(client, listed, action="update", meaning1="size", unit1="DN").context
    field = shown["mappings"][0]["cells"][0]["field"]
    start(client, listed, meaning1="size", unit1="DN", **{field: "touch"})
    work()
    saving = {"name": "Lines", "project": stored(address).pk}
    assert client.post(f"/projects/save/list/{listed.split('/')[2]}/", saving).status_code == 302
    return f"{address}items/{rows(client, address)[-1]['id']}/"
