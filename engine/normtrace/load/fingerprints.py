"""What a plan saw on disk, so that a cache can tell whether it still holds."""

import os
from hashlib import sha256

from normtrace import limits


def digest(data: bytes) -> str:
    """The same for a file checked out with either line ending."""
    return sha256(data.replace(b"\r\n", b"\n")).hexdigest()


def yaml_names(folder: str) -> list[str]:
    try:
        return sorted(name for name in os.listdir(folder) if name.endswith((".yaml", ".yml")) and name[0] != ".")
    except OSError:
        return []


def folder_names(folder: str) -> list[str]:
    try:
        return sorted(entry.name for entry in os.scandir(folder) if entry.is_dir() and entry.name[0] not in "._")
    except OSError:
        return []


def fingerprint(path: str) -> str | None:
    """Of a file's content or a folder's YAML files and folders; None for nothing."""
    try:
        with open(path, "rb") as file:
            return digest(file.read(limits.FILE_BYTES + 1))
    except OSError:
        return "/".join(yaml_names(path) + folder_names(path)) or None


def unchanged(seen: dict[str, str | None]) -> bool:
    return all(fingerprint(path) == known for path, known in seen.items())


def stamps(paths: list[str]) -> list[tuple[int, int, int, int] | None]:
    """A quick stand-in for fingerprints, led by the times of last change."""
    found: list[tuple[int, int, int, int] | None] = []
    for path in paths:
        try:
            status = os.stat(path)
            found.append((status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino))
        except OSError:
            found.append(None)
    return found
