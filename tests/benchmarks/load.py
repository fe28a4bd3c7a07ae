import http.client
import json
import statistics
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import cycle, islice
from pathlib import Path

from tests import server
from tests.support import THESIS_PIPE

from .timing import report

CLIENTS, SECONDS = 32, 30

# Each with what a right answer shows. The figures are the thesis's and the reference calculation's.
MIXED = [
    ("/heat-flow/?fluid=300", None, "130.26"),
    ("/heat-flow/?standard=astm-c680&procedure=1", None, "30.08"),
    ("/heat-flow/?units=us&element=pipe", None, "135.47"),
    ("/thickness/heat-flow/?max_heat_flow=64", None, "713.8"),
    ("/temperature-drop/?element=pipe", None, "278.54"),
    ("/materials/paroc-pro-100/", None, "0.092"),
    ("/", None, "Thermal Calc"),
    ("/api/v1/heat-flow", json.dumps(THESIS_PIPE), '"heat_flow_w": 130.25'),
]
HEALTH = [("/healthz", None, "ok")]


def _client(address, requests, number, deadline):
    connection, times, failures = http.client.HTTPConnection(address, timeout=30), [], 0
    for path, body, expected in islice(cycle(requests), number, None):
        if (start := time.perf_counter()) > deadline:
            return times, failures
        try:
            connection.request("POST" if body else "GET", path, body)
            response = connection.getresponse()
            failures += expected not in response.read().decode() or response.status != 200
        except (OSError, http.client.HTTPException):
            failures += 1
            connection.close()
        times.append(time.perf_counter() - start)


def _load(running, requests, seconds):
    deadline, address = time.perf_counter() + seconds, running.url.removeprefix("http://")
    with ThreadPoolExecutor(CLIENTS) as pool:
        results = list(pool.map(lambda number: _client(address, requests, number, deadline), range(CLIENTS)))
    times = [taken for each, _failures in results for taken in each]
    return len(times) / seconds, statistics.quantiles(times, n=20)[-1], sum(failures for _times, failures in results)


def run():
    with tempfile.TemporaryDirectory() as folder, server.serving(Path(folder)) as running:
        health_rate, health_slow, health_failures = _load(running, HEALTH, 5)
        rate, slow, failures = _load(running, MIXED, SECONDS)
    report("32 clients on mixed pages: errors and wrong answers", failures + health_failures, at_most=0)
    report(
        "Their throughput, as a share of /healthz's",
        rate / health_rate,
        detail=f"{rate:.0f} and {health_rate:.0f} a second",
    )
    report(
        "Their 95th percentile, in /healthz's",
        slow / health_slow,
        detail=f"{slow * 1e3:.0f} and {health_slow * 1e3:.0f} ms",
    )
