"""Keeps a checksum of Numba's cache files. Numba has none, and damaged machine code crashes the whole process."""

import hashlib
from contextlib import suppress
from pathlib import Path

_CHECKSUM_FILE = "kernel.sha256"


def are_intact(folder: Path) -> bool:
    """Returns whether the folder has no cache files, or has them as they were at the last `record_checksum`."""
    try:
        return not _files(folder) or (folder / _CHECKSUM_FILE).read_bytes() == _checksum(folder)
    except OSError:
        return False


def record_checksum(folder: Path) -> None:
    (folder / _CHECKSUM_FILE).write_bytes(_checksum(folder))


def remove(folder: Path) -> None:
    """Removes the cache files that can be removed."""
    for file in _files(folder):
        with suppress(OSError):
            file.unlink()


def _files(folder: Path) -> list[Path]:
    """Returns Numba's indexes (.nbi) and its code (.nbc). Each folder of source files has its own cache folder."""
    return sorted(folder.glob("*.nb[ic]"))


def _checksum(folder: Path) -> bytes:
    return b"\n".join(hashlib.sha256(file.read_bytes()).hexdigest().encode() for file in _files(folder))
