"""Puts a site into a folder that may also hold a person's own files, and harms none of them.

A manifest lists each file that we wrote, with its checksum. Only a file that still has that
checksum is ever replaced or removed.
"""

import hashlib
import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from ...core.errors import InputError

MANIFEST = ".arcsieve-site.json"

Checksums = dict[str, list[str]]
_CHECKSUMS = TypeAdapter(Checksums)


def write_site(folder: Path, files: Mapping[str, bytes]) -> list[str]:
    """Writes all the files, or refuses before it writes any. Returns the names that it removed."""
    earlier = _read_manifest(folder)
    current = {name: [_checksum(content)] for name, content in files.items()}
    either = earlier | {name: earlier.get(name, []) + sums for name, sums in current.items()}
    obstacles = sorted({it for name in files if (it := _obstacle(folder, name, either[name]))})
    if obstacles:
        more = f" (and so are {len(obstacles) - 1} more)" if len(obstacles) > 1 else ""
        raise InputError(
            f"{obstacles[0]} is in the way{more}: arcsieve did not write it, or it has been "
            "changed since. Nothing was written. Move it away, or choose another folder."
        )

    # If this run is interrupted, the next one must know the files of both sites as ours.
    _write(folder / MANIFEST, _CHECKSUMS.dump_json(either))
    for name, content in files.items():
        _write(folder / name, content)
    removed = [
        name
        for name, sums in earlier.items()
        if name not in files and (folder / name).is_file() and not _obstacle(folder, name, sums)
    ]
    for name in removed:
        (folder / name).unlink()
        # A folder goes with its last file.
        with suppress(OSError):
            for above in Path(name).parents[:-1]:
                (folder / above).rmdir()
    _write(folder / MANIFEST, _CHECKSUMS.dump_json(current))
    return removed


def _read_manifest(folder: Path) -> Checksums:
    path = folder / MANIFEST
    if not path.exists():
        return {}
    with suppress(ValidationError):
        checksums = _CHECKSUMS.validate_json(path.read_bytes())
        if not any(Path(name).anchor or ".." in Path(name).parts for name in checksums):
            return checksums
    raise InputError(
        f"{path} is damaged, so arcsieve cannot tell its own files from yours. "
        "Choose another folder."
    )


def _obstacle(folder: Path, name: str, checksums: list[str]) -> Path | None:
    """Whatever is not ours, and lies at this name or on the way to it."""
    for above in reversed(Path(name).parents[:-1]):
        path = folder / above
        if path.is_symlink() or path.is_file():
            return path
    path = folder / name
    if not os.path.lexists(path):
        return None
    ours = not path.is_symlink() and path.is_file() and _checksum(path.read_bytes()) in checksums
    return None if ours else path


def _write(path: Path, content: bytes) -> None:
    """A file is never left half written. One that is unchanged keeps its date, to spare uploads."""
    if path.is_file() and path.read_bytes() == content:
        return
    path.parent.mkdir(parents=True, exist_ok=True)
    unfinished = path.with_name(f".arcsieve-{os.urandom(8).hex()}")
    try:
        unfinished.write_bytes(content)
        unfinished.replace(path)
    finally:
        unfinished.unlink(missing_ok=True)


def _checksum(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
