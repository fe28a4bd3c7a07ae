from django.test import Client

from .timing import report, typical_times


def run():
    client, single = Client(), "/thickness/surface-temperature/"
    shared = "/thickness-table/?layer1_product=astm-c547-type-ii-iii&surface_limit=50&jacket=aluminium_oxidised"
    table = f"{shared}&from_size=DN15&to_size=DN500&temperatures=60 to 410 by 25"
    largest = f"{shared}&pipe_series=own&diameters=20 to 610 by 10&temperatures=60 to 450 by 10&criterion=economic"
    assert client.get(table).content.count(b'class="tint-') > 21 * 15
    page, usual, heaviest = typical_times(*(lambda link=link: client.get(link) for link in (single, table, largest)))
    report("A thickness table of 20 by 15, in thickness pages", usual / page, at_most=4, detail=f"{usual * 1e3:.0f} ms")
    report("One of 60 by 40, at the least cost within a limit", heaviest / page, detail=f"{heaviest * 1e3:.0f} ms")
