"""`make check-wheel`: builds the wheel, installs it alone in a new environment, and uses it from another folder.

With the argument `git` it installs the last commit instead, as pip does from a repository.
"""

import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from .server import Visitor, environment, serving

ROOT = Path(__file__).parent.parent
PROJECT = ROOT / "tests/releases/v1.1/project.json"


def check_installation(command, folder):
    with serving(folder, command=str(command)) as server:
        visitor = Visitor()
        page = server.get("/heat-flow/?procedure=1")
        assert "130.26" in page
        for address in [*re.findall(r'(?:href|src)="(/static/[^"]+)"', page), "/static/admin/css/base.css"]:
            assert visitor.get(server.url + address), address
        assert visitor.get(f"{server.url}/static/fonts/STIXTwoMath-Regular.woff2").startswith(b"wOF2")
        assert visitor.get(f"{server.url}/heat-flow/?format=pdf").startswith(b"%PDF")
        assert len(json.loads(server.get("/api/v1/products"))) > 100
        assert "Result" in server.get("/correlations/wall-heat/?mode=evaluate")
        assert "Gómez Sánchez" in server.get("/validation/")
        example = visitor.get(f"{server.url}/line-list/example.xlsx")
        visitor.wait_for(server.url + visitor.start_line_list(server, example, {}), "Download XLSX")
        for path in ("/heat-tracing/", "/recommend/", "/heat-flow/?medium=ethylene_glycol&glycol=30&fluid=60"):
            assert 'class="figures"' in server.get(path), path
        assert visitor.get(f"{server.url}/thickness-table/?code=rite&format=xlsx").startswith(b"PK")
        project, _page = visitor.post(f"{server.url}/projects/import/", {}, PROJECT.read_bytes())
        assert visitor.get(f"{project}revisions/1.pdf").startswith(b"%PDF")
        assert "Temperatura superficial" in visitor.get(f"{server.url}/language/es/?next=/heat-flow/").decode()


def check_commands(command, folder):
    (folder / "list.csv").write_text("Leitung,DN,Temperatur (°C),Länge (m),Dämmdicke (mm)\nA,100,200,10,0\n", "utf-8")
    audit = "--audit --energy-price 0.05 --cost-per-m2 40 --report audit.pdf --quantities bill.csv"
    for arguments in (
        f"line-list list.csv -o sized.xlsx --conductivity 0.05 --max-surface 50 {audit}".split(),
        ["project", PROJECT, "-o", "project.pdf"],
        ["backup", "backup.json"],
        ["restore", "backup.json", "--replace"],
    ):
        subprocess.run(
            [command, *arguments], cwd=folder, env=environment(folder), stdout=subprocess.DEVNULL, check=True
        )
    assert all((folder / name).stat().st_size for name in ("sized.xlsx", "audit.pdf", "bill.csv", "project.pdf"))


_TYPED_USE = """
from calculations.solver import Ambient, Layer, Pipe, Problem, heat_flow
watts: float = heat_flow(Problem("iso12241-2008", Pipe(0.1), 90, Ambient(20), 0.9, (Layer(0.05, 0.04),))).heat_flow_w
Pipe("banana")
Pipe(0.1).outer_diameter_m.nonsense()
"""


def check_types(python, folder):
    (folder / "use.py").write_text(_TYPED_USE)
    command = [sys.executable, "-m", "mypy", "--python-executable", python, "use.py"]
    report = subprocess.run(command, cwd=folder, capture_output=True, text=True).stdout
    assert set(re.findall(r"^(\S+): error", report, re.MULTILINE)) == {"use.py:4", "use.py:5"}, report


def main():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        quietly = ["--quiet", "--disable-pip-version-check", "--no-deps"]
        source = f"git+file://{ROOT}" if sys.argv[1:] == ["git"] else ROOT
        subprocess.run(
            [sys.executable, "-m", "pip", "wheel", *quietly, "--no-build-isolation", "-w", folder, source], check=True
        )
        subprocess.run([sys.executable, "-m", "venv", folder / "venv"], check=True)
        install = [folder / "venv/bin/pip", "install", *quietly, "--no-compile"]
        subprocess.run([*install, "--require-hashes", "-r", ROOT / "requirements.lock"], check=True)
        subprocess.run([*install, *folder.glob("*.whl")], check=True)
        check_installation(folder / "venv/bin/thermal-calc", folder)
        check_commands(folder / "venv/bin/thermal-calc", folder)
        check_types(folder / "venv/bin/python", folder)
    print("The wheel works.")


if __name__ == "__main__":
    main()
