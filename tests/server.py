"""Runs the real `thermal-calc` command on loopback, for tests and benchmarks."""

import contextlib
import os
import re
import socket
import subprocess
import sys
import time
from dataclasses import dataclass
from http.cookiejar import CookieJar
from pathlib import Path
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

COMMAND = str(Path(sys.executable).with_name("thermal-calc"))
opener = build_opener(ProxyHandler({}))
PASSWORD = "a-test-password"
_BOUNDARY = "a-boundary-that-no-test-file-holds"


def environment(data, **extra):
    inherited = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith(("DJANGO_", "DATABASE_URL", "THERMAL_CALC_"))
    }
    return inherited | {"THERMAL_CALC_DATA": str(data)} | extra


def run(data, *arguments, **extra):
    command = [COMMAND, *map(str, arguments)]
    return subprocess.run(command, env=environment(data, **extra), capture_output=True, text=True, timeout=120)


def create_admin(data, **extra):
    done = run(
        data,
        "createsuperuser",
        "--noinput",
        "--username=admin",
        "--email=",
        DJANGO_SUPERUSER_PASSWORD=PASSWORD,
        **extra,
    )
    assert done.returncode == 0, done.stderr


@dataclass
class Server:
    url: str
    process: subprocess.Popen
    log: Path

    def get(self, path):
        with opener.open(self.url + path, timeout=30) as response:
            return response.read().decode(errors="replace")

    def wait(self):
        for _attempt in range(600):
            assert self.process.poll() is None, self.log.read_text()
            with contextlib.suppress(OSError):
                self.get("/healthz")
                return self
            time.sleep(0.1)
        raise TimeoutError(self.log.read_text()[-2000:])


@contextlib.contextmanager
def serving(data, *arguments, command=COMMAND, wait=True, **extra):
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    log = Path(data) / f"server-{port}.log"
    with log.open("w") as output:
        process = subprocess.Popen(
            [command, "serve", "--port", str(port), *arguments],
            env=environment(data, **extra),
            cwd=data,
            stdout=output,
            stderr=output,
            start_new_session=True,
        )
    try:
        server = Server(f"http://127.0.0.1:{port}", process, log)
        yield server.wait() if wait else server
    finally:
        process.terminate()
        process.wait(30)


class Visitor:
    """One browser session, without a browser. It can move between servers that share a database."""

    def __init__(self):
        self.cookies = CookieJar()
        self.opener = build_opener(ProxyHandler({}), HTTPCookieProcessor(self.cookies))

    def get(self, url):
        with self.opener.open(url, timeout=60) as response:
            return response.read()

    def post(self, url, fields, file=None, form_at=None):
        """Returns the address that it ends at, and that page."""
        self.get(form_at or url)
        token = next(cookie.value for cookie in self.cookies if cookie.name == "csrftoken")
        parts = [
            (f'name="{name}"', str(value).encode()) for name, value in (fields | {"csrfmiddlewaretoken": token}).items()
        ]
        parts += [('name="file"; filename="list.csv"', file)] if file else []
        body = b"".join(
            f"--{_BOUNDARY}\r\nContent-Disposition: form-data; {head}\r\n\r\n".encode() + value + b"\r\n"
            for head, value in parts
        )
        request = Request(
            url, body + f"--{_BOUNDARY}--\r\n".encode(), {"Content-Type": f"multipart/form-data; boundary={_BOUNDARY}"}
        )
        with self.opener.open(request, timeout=60) as response:
            return response.url, response.read().decode()

    def log_in(self, server, username, password):
        return self.post(f"{server.url}/admin/login/?next=/admin/", {"username": username, "password": password})

    def preview_import(self, server, content):
        """Returns the fields that apply it."""
        _address, page = self.post(f"{server.url}/admin/materials/product/import/", {}, content)
        return {"preview": re.search(r'name="preview" value="(\w+)"', page)[1]}

    def start_line_list(self, server, content, fields):
        review, _page = self.post(f"{server.url}/line-list/", {}, content)
        return self.post(review, fields | {"action": "run"})[0].removeprefix(server.url)

    def wait_for(self, url, text, seconds=60):
        deadline = time.monotonic() + seconds
        while text.encode() not in self.get(url):
            assert time.monotonic() < deadline, f"{url} never showed {text}"
            time.sleep(0.1)
