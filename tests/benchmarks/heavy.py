"""The heaviest pages that the limits allow."""

import http.client
import statistics
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from urllib.parse import urlencode

from django.test import Client

from tests.server import serving

from .timing import report, typical_times

PLAIN = "/heat-flow/"


def _table(number):
    return "\n".join(f"{10 * point} {0.03 + 0.001 * number + 1.5e-5 * point**2:.6f}" for point in range(100))


def _layers(count, sized):
    layers = {"layers": count}
    for number in range(1, count + 1):
        layers |= {
            f"layer{number}_table": _table(number),
            f"layer{number}_thickness": "" if number in sized else 5,
        }
    return layers | {f"layer{sized[-1]}_max_service": 350}


def _sizing(**query):
    return f"/thickness/surface-temperature/?{urlencode({'fluid': 600, 'air': 20, 'surface_limit': 40, **query})}"


TWO_LAYERS = _sizing(element="pipe", diameter=323.9, **_layers(2, (1, 2)))
HEAVIEST = _sizing(element="cylindrical_tank", standard="astm-c680", wind=3, **_layers(10, (1, 10)))
LARGEST_TABLE = "/thickness-table/?" + urlencode(
    {"pipe_series": "own", "diameters": "20 to 610 by 10", "temperatures": "60 to 450 by 10", "criterion": "economic"}
    | {"standard": "astm-c680", "wind": 3, "surface_limit": 50, **_layers(10, (10,))}
)


def run():
    client = Client()
    for name, link, most in (
        ("A two-layer design for a pipe, with tables", TWO_LAYERS, 15),
        ("The heaviest design: an ASTM tank, ten layers, two to size", HEAVIEST, 100),
        ("The heaviest table: 60 by 40, economic, under nine layers", LARGEST_TABLE, None),
    ):
        assert b'class="figures"' in client.get(link).content
        pages, taken = typical_times(
            lambda: [client.get(PLAIN) for _page in range(10)], lambda link=link: client.get(link), repeats=5
        )
        report(f"{name}, in heat-flow pages", taken / pages * 10, at_most=most, detail=f"{taken * 1e3:.0f} ms")
    _beside_eight_of_the_heaviest()


def _timed(address, link):
    connection, start = http.client.HTTPConnection(address, timeout=60), time.perf_counter()
    connection.request("GET", link)
    with connection.getresponse() as response:
        response.read()
    connection.close()
    return time.perf_counter() - start, response.status


def _beside_eight_of_the_heaviest():
    """Each of the eight asks again at once, whether it was answered or refused."""
    with tempfile.TemporaryDirectory() as folder, serving(Path(folder)) as running, ThreadPoolExecutor(8) as pool:
        address = running.url.removeprefix("http://")
        usual = statistics.median(_timed(address, PLAIN)[0] for _page in range(40))
        deadline = time.perf_counter() + 12

        def insist(link):
            while time.perf_counter() < deadline:
                yield _timed(address, link)

        heavy = [pool.submit(list, insist(HEAVIEST)) for _client in range(8)]
        times, statuses = zip(*insist(PLAIN), strict=True)
        outcomes = Counter(status for one in heavy for _taken, status in one.result())
    assert set(statuses) == {200}, Counter(statuses)
    assert set(outcomes) <= {200, 503}
    report(
        "The slowest plain page while eight of the heaviest run, in its usual time",
        max(times) / usual,
        at_most=30,
        detail=f"median {statistics.median(times) / usual:.1f}; {outcomes[200]} answered, {outcomes[503]} refused",
    )
