import contextlib
import os
import secrets
import tempfile
from pathlib import Path

from .environment import SettingError


def stored_secret_key(folder: Path) -> str:
    """The installation's own key, made on first use and readable by its owner alone."""
    path = folder / "secret-key"
    try:
        if not path.exists():
            _make_key(path)
        return path.read_text().strip()
    except OSError as error:
        raise SettingError(unusable_folder(folder, error)) from error


def _make_key(path: Path) -> None:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    with tempfile.NamedTemporaryFile("w", dir=path.parent) as draft:
        draft.write(secrets.token_urlsafe(50))
        draft.flush()
        # A link appears whole or not at all, so processes that start together agree on one key.
        with contextlib.suppress(FileExistsError):
            os.link(draft.name, path)


def unusable_folder(folder: Path, error: OSError) -> str:
    return f"The data folder {folder} cannot be used: {error.strerror}. Set THERMAL_CALC_DATA to a writable one."
