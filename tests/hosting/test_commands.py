import subprocess
import sys

from tests import server
from tests.line_lists.support import DATA, FLAGS

_PAGES_AND_REPORTS = {"scipy", "typst", "xlsxwriter", "ninja", "CoolProp", "calculations.urls"}


def imported_by(folder, *arguments):
    code = "import sys; from thermal_calc.cli import main; main(); print(*sys.modules)"
    environment = server.environment(folder, DJANGO_SUPERUSER_PASSWORD=server.PASSWORD)
    done = subprocess.run([sys.executable, "-c", code, *arguments], env=environment, capture_output=True, check=True)
    return set(done.stdout.decode().split())


def test_a_command_imports_only_what_it_uses(tmp_path):
    for arguments in (["createsuperuser", "--noinput", "--username=a", "--email="], ["backup", tmp_path / "backup"]):
        assert not imported_by(tmp_path, *arguments) & {*_PAGES_AND_REPORTS, "numpy"}
    sizing = imported_by(tmp_path, "line-list", DATA / "plain.csv", "-o", tmp_path / "out.csv", *FLAGS)
    assert ("numpy" in sizing, sizing & _PAGES_AND_REPORTS) == (True, set())
