import http.client
import json
import statistics
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import cycle, islice
from pathlib import Path

from tests import server
from tests.projects.support import project_file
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
    # RITE's table 1.2.4.2.1 asks 40 mm of this pipe, at λ = 0.040.
    (
        "/thickness-table/?from_size=DN100&to_size=DN100&flat=false&temperatures=80&code=rite&surface_limit="
        "&layer1_conductivity=0.04",
        None,
        "<strong>40</strong>",
    ),
    # The thesis's 130.26 W/m, with the safety factor of 1.1.
    ("/api/v1/heat-tracing", json.dumps(THESIS_PIPE), '"required_w_m": 143.28'),
    ("/heat-tracing/", None, "Tracing to hold it"),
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
        file = project_file([{"name": "Main", "case": "heat-flow", "request": THESIS_PIPE}])
        project, _page = server.Visitor().post(f"{running.url}/projects/import/", {}, file)
        pages = [*MIXED, (project.removeprefix(running.url), None, "surface 31.1")]
        rate, slow, failures = _load(running, pages, SECONDS)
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
