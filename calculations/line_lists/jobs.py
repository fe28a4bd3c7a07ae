"""A line list's background job, and the housekeeping that no job can be trusted to do for itself."""

import logging
import time
import zlib
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager
from datetime import timedelta
from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from django_tasks import task

from thermal_calc.common.language import in_language
from thermal_calc.common.sheets.writing import Row
from thermal_calc.common.storage import erase_deleted

from ..models import LineList
from ..service.catalogue import ProductRecord, with_own_products
from .defaults import PAGE_STARTS, defaults_form, read_defaults
from .reading.header import read_file
from .review import layout_from
from .sized_list import SizedList
from .summary import packed

logger = logging.getLogger(__name__)
State = LineList.State

# Longer than any stretch in which a living job cannot report, the longest being the reading of a workbook.
SILENCE = timedelta(seconds=45)
_MOST_TRIES = 2
# Each queue has its own runner, so that a small list never waits behind a large one.
QUEUES = LARGE_LISTS, SMALL_LISTS = "default", "small"


class _SupersededError(Exception):
    """The list was deleted, or handed to another run."""


def its_products(line_list: LineList) -> AbstractContextManager[None]:
    """A list that came from a project has that project's own."""
    return with_own_products(map(ProductRecord.of, line_list.settings.get("products", ())))


def start(line_list: LineList, settings: dict[str, Any]) -> None:
    _queue(line_list, settings=settings, tries=1, summary=None, rows=b"", result_csv=b"", result_xlsx=b"")


@transaction.atomic
def _queue(seen: LineList, **changes: Any) -> None:
    """Each run has its own number, and only the latest may write. So a job counts once, however many try it."""
    fresh = {"state": State.QUEUED, "run": seen.run + 1, "progress": 0, "heard_at": timezone.now()}
    if LineList.objects.filter(pk=seen.pk, run=seen.run, state=seen.state).update(**fresh, **changes):
        is_small = changes.get("settings", seen.settings).get("is_small")
        size_line_list.using(queue_name=SMALL_LISTS if is_small else LARGE_LISTS).enqueue(str(seen.pk), seen.run + 1)


@task()
def size_line_list(key: str, run: int) -> None:
    this_run = LineList.objects.filter(pk=key, run=run)
    if not this_run.filter(state=State.QUEUED).update(state=State.RUNNING, heard_at=timezone.now()):
        return
    running = this_run.filter(state=State.RUNNING)
    try:
        line_list = running.get()
        with in_language(line_list.settings["language"]), its_products(line_list):
            running.update(state=State.DONE, progress=100, **_results(line_list, _Progress(running)))
    except (_SupersededError, LineList.DoesNotExist):
        return
    except Exception:
        logger.exception("Line list %s failed", key)
        running.update(state=State.FAILED)


class _Progress:
    def __init__(self, running: QuerySet[LineList]) -> None:
        self.running, self.reported_at = running, 0.0

    def report(self, percent: float) -> None:
        if time.monotonic() - self.reported_at > 0.3:
            self.reported_at = time.monotonic()
            if not self.running.update(progress=int(percent), heard_at=timezone.now()):
                raise _SupersededError

    def over(self, rows: Iterable[Row], count: int, first: int, last: int) -> Iterator[Row]:
        for number, row in enumerate(rows):
            self.report(first + (last - first) * number / (count + 1))
            yield row


def _results(line_list: LineList, progress: _Progress) -> dict[str, Any]:
    posted = line_list.settings["posted"]
    layout = layout_from(read_file(bytes(line_list.upload), posted.get("encoding", "")), posted)
    progress.report(5)
    form = defaults_form(posted, PAGE_STARTS)
    defaults = read_defaults(form)
    assert defaults is not None
    sized = SizedList.of(layout, form, defaults, form.units, lambda share: progress.report(10 + 30 * share))
    count = len(sized.lines)
    return {
        "summary": sized.summary,
        "rows": packed(sized.rows),
        "result_csv": zlib.compress(sized.as_csv(lambda rows: progress.over(rows, count, 40, 50)), 1),
        "result_xlsx": sized.as_workbook(lambda rows: progress.over(rows, count, 50, 99)),
    }


def keep_house() -> None:
    """Delete what has expired. Run again a job whose worker has gone silent, and the second time say that it failed."""
    now = timezone.now()
    lists = LineList.objects.brief()
    if (expired := lists.filter(created_at__lt=now - LineList.LIFETIME)).exists():
        expired.only("pk").delete()
        erase_deleted()
    unfinished = list(lists.filter(state__in=[State.QUEUED, State.RUNNING]))
    a_worker_is_busy = any(one.state == State.RUNNING and one.heard_at > now - SILENCE for one in unfinished)
    for one in unfinished:
        same = lists.filter(pk=one.pk, run=one.run, state=one.state, heard_at=one.heard_at)
        if one.heard_at > now - SILENCE / 2:
            continue
        if one.state == State.QUEUED and a_worker_is_busy:
            same.update(heard_at=now)
        elif one.heard_at < now - SILENCE and one.tries < _MOST_TRIES:
            _queue(one, tries=one.tries + 1)
        elif one.heard_at < now - SILENCE:
            same.update(state=State.FAILED)
