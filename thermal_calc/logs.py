import logging
import re
import traceback
from typing import Any

# Whoever has a project's key has the project, and an error names the address that it came from.
_PROJECT_KEY = re.compile(r"[er]-[0-9a-f]{32}")


def without_keys(text: str) -> str:
    return _PROJECT_KEY.sub("KEY", text)


class DiscreetFormatter(logging.Formatter):
    """Logs an exception's kind and place but not its text, which can quote whatever a user uploaded."""

    def format(self, record: logging.LogRecord) -> str:
        # Another handler may have left the full text there.
        record.exc_text = None
        return without_keys(super().format(record))

    def formatException(self, ei: Any) -> str:
        error = ei[1]
        parts: list[str] = []
        while error is not None and len(parts) < 10:
            # These come from the connection to the database, never from its rows, and an admin needs them.
            text = f": {error}" if type(error).__name__ in ("OperationalError", "InterfaceError") else ""
            parts.append(f"{''.join(traceback.format_tb(error.__traceback__))}{type(error).__name__}{text}")
            error = error.__cause__ or error.__context__
        return "\nwhich led to:\n".join(reversed(parts))
