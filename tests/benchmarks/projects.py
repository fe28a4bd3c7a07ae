from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext

from tests.projects.support import CALCULATIONS, imported

from .timing import report, typical_times


def run():
    client, queries = Client(), []
    for copies in (1, 100):
        address = imported(client, CALCULATIONS * copies, basis={"air_c": 25})
        with CaptureQueriesContext(connection) as captured:
            client.get(address)
        queries.append(len(captured))
    page, project = typical_times(lambda: client.get("/heat-flow/"), lambda: client.get(address), repeats=20)
    report(
        "A project of 200 calculations, in heat-flow pages",
        project / page,
        at_most=10,
        detail=f"{project * 1e3:.0f} ms",
    )
    report(
        "Its queries, less those of a project of 2", queries[1] - queries[0], at_most=0, detail=f"{queries[1]} queries"
    )
