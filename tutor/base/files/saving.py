"""Writing a file so that it is either whole or as it was."""

from __future__ import annotations

import errno
import os
import stat
import sys
import time
from contextlib import suppress
from pathlib import Path

_PAUSES = (0.02, 0.1, 0.3)  # seconds


def put_in_place(draft: Path, target: Path) -> None:
    """Windows replaces no file that is open: briefly in a virus scanner, or for good in a viewer."""
    for pause in (*_PAUSES, 0):
        try:
            draft.replace(target)
            return
        except PermissionError:
            time.sleep(pause)
    raise _in_use(target)


def check_replaceable(path: Path) -> None:
    """Before any of several files is replaced. Elsewhere than on Windows, an open file is no obstacle."""
    if sys.platform == "win32" and path.is_file():
        try:
            path.open("r+b").close()
        except PermissionError:
            raise _in_use(path) from None


def _in_use(path: Path) -> OSError:
    advice = "it cannot be replaced; if it is open in another program, close it and try again"
    return PermissionError(errno.EACCES, advice, str(path))


def write_atomically(path: Path, data: bytes) -> None:
    """The folder must exist. A file that is replaced keeps its permissions, and a link stays a link."""
    if path.exists() and not path.is_file():  # a pipe or a device cannot be replaced
        path.write_bytes(data)
        return
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{os.urandom(6).hex()}.part")
    try:
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):
            draft.chmod(stat.S_IMODE(target.stat().st_mode))
        put_in_place(draft, target)
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from error
    finally:
        with suppress(OSError):
            draft.unlink()
