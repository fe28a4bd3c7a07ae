import io
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from django.core.management import call_command
from scipy.optimize import brentq

from calculations.reference.pipe_sizes import PIPE_SIZES
from calculations.service import catalogue
from calculations.solver import STANDARDS
from tests import server
from tests.line_lists.support import EXPECTED_MM, FIELDS, FLAGS

from .timing import plain_pipe, report, typical_times

ROWS, BASELINE_ROWS = 30_000, 1_000


def plain_search(diameter, fluid):
    """The baseline: the thickness for a 50 °C surface, by one `brentq` inside another."""
    return brentq(lambda thickness: plain_pipe(diameter, thickness, 0.05, fluid, 25, 0.13)[0] - 50, 1e-4, 1, xtol=1e-5)


def run():
    draw = random.Random(1)
    lines = [
        (draw.choice(PIPE_SIZES[3:24]), round(draw.uniform(60, 500), 2), round(draw.uniform(1, 300), 1))
        for _row in range(ROWS)
    ]
    rows = [f"L-{number},{size.key},{fluid},{length}\n" for number, (size, fluid, length) in enumerate(lines)]
    assert abs(plain_search(0.0603, 151.5) * 1000 - EXPECTED_MM[0]) < 0.3
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for count in (ROWS, ROWS // 10):
            (folder / f"{count}.csv").write_text(
                "Line,Size,Temperature (°C),Length (m)\n" + "".join(rows[:count]), "utf-8"
            )

        def size(count):
            call_command(
                "line_list", str(folder / f"{count}.csv"), "-o", str(folder / "out.csv"), *FLAGS, stdout=io.StringIO()
            )

        baseline, whole, tenth = typical_times(
            lambda: [plain_search(one.outer_diameter_m, fluid) for one, fluid, _length in lines[:BASELINE_ROWS]],
            lambda: size(ROWS),
            lambda: size(ROWS // 10),
            repeats=5,
        )
        detail = f"{whole:.2f} s; baseline {baseline / BASELINE_ROWS * 1e6:.0f} µs"
        report(
            "A row of a 30,000-row list, in nested searches",
            whole / ROWS / (baseline / BASELINE_ROWS),
            at_most=1 / 3,
            detail=detail,
        )
        report("30,000 rows, in 3,000-row lists", whole / tenth, at_most=12)
        peak_mb = _peak_mb(folder, folder / f"{ROWS}.csv", "-o", folder / "out.csv", *FLAGS)
        report("The command's peak memory for 30,000 rows, MB", peak_mb, at_most=500)
        _mixed(folder, rows, lambda: size(ROWS))
        _pages_during_a_job(folder)


def _mixed(folder, rows, plain):
    """Each row draws its product, standard, limits and orientation, and a third have a thickness to check."""
    draw, slugs = random.Random(2), [one.slug for one in catalogue.products() if one.points]
    cells = (slugs, list(STANDARDS), ("", 45, 55, 60), ("", "", 150, 400), ("horizontal", "vertical"), ("", "", 80))
    header = "Line,Size,Temperature (°C),Length (m),Product,Standard,"
    header += "Max surface (°C),Max heat loss (W/m),Orientation,Insulation (mm)"
    mixed = (",".join([row.strip(), *(str(draw.choice(one)) for one in cells)]) for row in rows)
    (folder / "mixed.csv").write_text("\n".join([header, *mixed]), "utf-8")
    arguments = (str(folder / "mixed.csv"), "-o", str(folder / "out.csv"), *FLAGS)
    usual, taken = typical_times(plain, lambda: call_command("line_list", *arguments, stdout=io.StringIO()), repeats=3)
    report(
        f"30,000 rows of {len(slugs)} products and mixed limits, in plain lists",
        taken / usual,
        at_most=4,
        detail=f"{taken:.1f} s",
    )
    report("The command's peak memory for them, MB", _peak_mb(folder, *arguments), at_most=500)


# A child's peak starts at its parent's size, so a small process stands between this one and the command.
_MEASURE = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, capture_output=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def _peak_mb(folder, *arguments):
    command = [sys.executable, "-c", _MEASURE, server.COMMAND, "line-list", *arguments]
    peak = int(subprocess.check_output(command, env=server.environment(folder)))
    return peak / (1024**2 if sys.platform == "darwin" else 1024)


def _pages_during_a_job(folder):
    with server.serving(folder) as running:

        def median_page():
            times = []
            for _page in range(15):
                start = time.perf_counter()
                running.get("/heat-flow/")
                times.append(time.perf_counter() - start)
            return statistics.median(times)

        visitor, idle, busy = server.Visitor(), [], []
        for _round in range(3):
            address = running.url + visitor.start_line_list(running, (folder / f"{ROWS}.csv").read_bytes(), FIELDS)
            visitor.wait_for(address, "Being sized")
            while b"Being sized" in visitor.get(address):
                busy.append(median_page())
            idle += [median_page() for _time in range(8)]
        report(
            "A page while such a job runs, in its usual time",
            statistics.median(busy) / statistics.median(idle),
            at_most=2,
        )
