"""Each starts the real command, since settings are read once."""

import json
import subprocess
import sys

import pytest

from tests import server


def setting(folder, name, **environment):
    code = f"import json, thermal_calc.settings as settings; print(json.dumps(settings.{name}))"
    done = subprocess.run(
        [sys.executable, "-c", code], env=server.environment(folder, **environment), capture_output=True, check=True
    )
    return json.loads(done.stdout)


def test_a_value_is_taken_as_it_is_written(tmp_path):
    assert setting(tmp_path, "SECRET_KEY", THERMAL_CALC_SECRET_KEY="$HOME") == "$HOME"
    assert setting(tmp_path, "ALLOWED_HOSTS", THERMAL_CALC_HOSTS="a.test, .b.test,")[-2:] == ["a.test", ".b.test"]
    assert setting(tmp_path, "PROXIES", THERMAL_CALC_PROXIES="") == 0


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("THERMAL_CALC_PROXIES", "one"),
        ("THERMAL_CALC_FILES_PER_MINUTE", "-1"),
        ("THERMAL_CALC_HTTPS", "ture"),
        ("THERMAL_CALC_HOSTS", "https://calc.test/"),
        ("THERMAL_CALC_PREFIX", "https://calc.test/insu"),
        ("DATABASE_URL", "postgress://me:a-password@127.0.0.1/calc"),
    ],
)
def test_a_bad_setting_names_itself(tmp_path, name, value):
    done = server.run(tmp_path, "check", **{name: value})
    assert (done.returncode, done.stderr.startswith(name)) == (1, True)
    assert "a-password" not in done.stderr


@pytest.mark.parametrize("key", ["", "given"])
def test_a_data_folder_that_cannot_be_written_says_so(tmp_path, key):
    (tmp_path / "file").touch()
    done = server.run(tmp_path / "file" / "data", "createsuperuser", THERMAL_CALC_SECRET_KEY=key)
    assert (done.returncode, "THERMAL_CALC_DATA" in done.stderr, "Traceback" in done.stderr) == (1, True, False)
