import os
import socket
import subprocess
import sys
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.conf import settings
from django.contrib.auth import get_user_model
from django.core.management import BaseCommand, CommandError
from django.db import connections

from ...cli import own_command
from ...database import pool_connections, prepare_database
from ...server import Server


def _check_address(host: str, port: int) -> None:
    try:
        socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET).close()
    except (OSError, OverflowError) as error:
        raise CommandError(f"Cannot listen on {host}, port {port}: {error}. Choose another with --port.") from error


class Command(BaseCommand):
    help = "Prepare the database and serve the site."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="address to listen on (default: %(default)s)")
        parser.add_argument("--port", type=int, default=8000, help="port to listen on (default: %(default)s)")
        parser.add_argument(
            "--workers", type=int, default=min(os.cpu_count() or 1, 4), help="web processes (default: %(default)s)"
        )

        parser.add_argument(
            "--no-worker", action="store_true", help="leave line lists to a `worker` that runs elsewhere"
        )

    def handle(self, *args: Any, host: str, port: int, workers: int, no_worker: bool, **options: Any) -> None:
        _check_address(host, port)
        if added := prepare_database():
            self.stdout.write(f"Added {added} products to the catalogue.")
        has_admin = get_user_model().objects.filter(is_superuser=True).exists()
        connections.close_all()
        pool_connections()
        address = f"[{host}]" if ":" in host else host
        settings.ALLOWED_HOSTS.append(address)

        background: list[subprocess.Popen] = []

        def stop_worker(server: Any) -> None:
            for process in background:
                process.terminate()
                process.wait()

        def announce(server: Any) -> None:
            if not no_worker:
                background.append(subprocess.Popen(own_command("worker", "--with-parent")))
            self.stdout.write(f"Thermal Calc is at http://{address}:{port}{settings.PREFIX}/ (Ctrl+C stops it)")
            self.stdout.write(f"Its data is in {settings.DATA_FOLDER}")
            if not has_admin:
                self.stdout.write(f"To edit the catalogue, create an admin: {Path(sys.argv[0])} createsuperuser")
            self.stdout.flush()

        Server(bind=f"{address}:{port}", workers=workers, when_ready=announce, on_exit=stop_worker).run()
