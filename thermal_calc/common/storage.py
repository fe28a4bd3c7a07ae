"""Whether the server can store anything, and making sure that what was deleted is gone."""

import contextlib
import errno
import tempfile

from django.conf import settings
from django.db import OperationalError, connection, transaction

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EROFS)
_SQLITE_NO_ROOM = ("SQLITE_FULL", "SQLITE_IOERR", "SQLITE_READONLY", "SQLITE_CANTOPEN")
# disk_full and read_only_sql_transaction.
_POSTGRESQL_NO_ROOM = ("53100", "25006")
_PROBE_BYTES = 16 * 1024


def is_out_of_room(error: BaseException | None) -> bool:
    """It comes of a disk that is full or read-only."""
    while error is not None:
        if (
            getattr(error, "errno", None) in _NO_ROOM
            or getattr(error, "sqlite_errorname", "").startswith(_SQLITE_NO_ROOM)
            or getattr(error, "sqlstate", None) in _POSTGRESQL_NO_ROOM
        ):
            return True
        error = error.__cause__ or error.__context__
    return False


def why_nothing_can_be_stored() -> str:
    """Empty if the data folder takes a write, or holds no database."""
    if connection.vendor != "sqlite":
        return ""
    try:
        with tempfile.TemporaryFile(dir=settings.DATA_FOLDER) as probe:
            probe.write(bytes(_PROBE_BYTES))
    except OSError as error:
        return str(error.strerror)
    return ""


def erase_deleted() -> None:
    """SQLite overwrites a deleted row in its main file, but keeps the old pages in its log until that is emptied."""
    if connection.vendor == "sqlite":
        transaction.on_commit(_empty_the_log)


def _empty_the_log() -> None:
    # It gives way to a long reader, such as a backup. The worker's housekeeping tries again.
    with connection.cursor() as cursor:
        (usual_ms,) = cursor.execute("PRAGMA busy_timeout").fetchone()
        cursor.execute("PRAGMA busy_timeout=1000")
        with contextlib.suppress(OperationalError):
            cursor.execute("PRAGMA wal_checkpoint(TRUNCATE)")
        cursor.execute(f"PRAGMA busy_timeout={usual_ms:d}")
