import contextlib
import logging
import os
import signal
import subprocess
import threading
from argparse import ArgumentParser
from itertools import count
from typing import Any

from django.core.management import BaseCommand, call_command
from django.db import Error, close_old_connections
from django.utils import timezone
from django_tasks_db.models import DBTaskResult

from thermal_calc.cli import own_command
from thermal_calc.common.storage import erase_deleted

from ...line_lists.jobs import QUEUES, keep_house
from ...models import LineList
from ...projects import store

logger = logging.getLogger(__name__)

_HOUSEKEEPING_SECONDS = 15
_RUNNER_FLAGS = ("--no-reload", "--no-startup-delay", "--skip-checks", "--interval=0.5", "--verbosity=0")


class Command(BaseCommand):
    help = "Size uploaded line lists, and delete expired lists and projects. `serve` runs one of these itself."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--with-parent", action="store_true", help="stop when the process that started this one does"
        )

    def handle(self, *args: Any, with_parent: bool, **options: Any) -> None:
        """Keeps django-tasks' own workers alive, each in a process of its own so that a job can take only one down."""
        stopping, parent = threading.Event(), os.getppid()
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_arguments: stopping.set())
        # Pages come first.
        os.nice(10)
        runners: dict[str, subprocess.Popen[bytes]] = {}
        for second in count():
            for queue in QUEUES:
                if queue not in runners or runners[queue].poll() is not None:
                    runners[queue] = subprocess.Popen(own_command("db_worker", f"--queue-name={queue}", *_RUNNER_FLAGS))
            if second % _HOUSEKEEPING_SECONDS == 0:
                _tidy_up()
            if stopping.wait(1) or (with_parent and os.getppid() != parent):
                break
        for runner in runners.values():
            runner.terminate()
        for runner in runners.values():
            with contextlib.suppress(subprocess.TimeoutExpired):
                runner.wait(2)
            # A job that is cut short is run again by the next worker.
            runner.kill()


def _tidy_up() -> None:
    try:
        close_old_connections()
        keep_house()
        store.keep_house()
        DBTaskResult.objects.filter(enqueued_at__lt=timezone.now() - LineList.LIFETIME).delete()
        call_command("clearsessions")
        erase_deleted()
    except Error as error:
        logger.warning("Housekeeping could not reach the database: %s", type(error).__name__)
