from dataclasses import replace

from django.db import connection, transaction
from django.test import Client
from django.test.utils import CaptureQueriesContext

from materials.models import Revision
from materials.records import read_records, write_records

from .timing import report, typical_times


def run():
    client = Client()

    def measure():
        thickness_page, ranking = typical_times(
            lambda: client.get("/thickness/surface-temperature/"),
            lambda: client.get("/recommend/?forms=all"),
            repeats=20,
        )
        with CaptureQueriesContext(connection) as queries:
            client.get("/recommend/?forms=all")
        return ranking / thickness_page, f"{ranking * 1e3:.0f} ms; {len(queries)} queries"

    whole, detail = measure()
    report("Ranking the catalogue, in thickness pages", whole, at_most=5, detail=detail)
    with transaction.atomic():
        copies = [replace(one, slug=f"{one.slug}-copy-{number}") for one in read_records() for number in range(9)]
        write_records(copies, Revision.Cause.IMPORT)
        tenfold, detail = measure()
        transaction.set_rollback(True)
    report("Ranking ten times the catalogue, in rankings", tenfold / whole, at_most=10, detail=detail)
