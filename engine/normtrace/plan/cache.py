"""Plans on disk. An entry counts only if it is whole, this engine wrote it, and every rule file is as it was."""

import os
import pickle
import sys
from functools import cache
from hashlib import sha256

from normtrace.load.directories import builtin_directory
from normtrace.load.fingerprints import unchanged
from normtrace.record import Record

_KEPT_FILES = 1_000
_Entries = dict[tuple[str, str], bytes]  # a pickled plan by its period


class Cached(Record):
    period: tuple[str, str]  # it holds from the first date until before the second
    seen: dict[str, str | None]  # fingerprint by absolute path, of all that was looked for


def cache_folder() -> str:
    """Empty if the cache is turned off."""
    if (chosen := os.environ.get("NORMTRACE_CACHE")) is not None:
        return chosen
    usual = {"win32": os.environ.get("LOCALAPPDATA"), "darwin": os.path.expanduser("~/Library/Caches")}
    root = os.environ.get("XDG_CACHE_HOME") or usual.get(sys.platform) or os.path.expanduser("~/.cache")
    return os.path.join(root, "normtrace") if os.path.isabs(root) else ""


@cache
def _engine() -> bytes:
    """Changes with any file that shapes a plan."""
    package = os.path.dirname(os.path.dirname(__file__))
    folders = [package, os.path.join(builtin_directory(), "schemas")]
    folders += [os.path.join(package, name) for name in ("catalogue", "language", "load", "plan", "run", "typed")]
    files = (entry for folder in folders for entry in os.scandir(folder) if entry.name.endswith((".py", ".json")))
    return repr([sys.version, sorted((f.path, f.stat().st_size, f.stat().st_mtime_ns) for f in files)]).encode()


def _key(name: str, directories: tuple[str, ...]) -> bytes:
    return ascii((name, directories, sys.version)).encode()


def _path(key: bytes) -> str:
    return os.path.join(cache_folder(), f"{sha256(key).hexdigest()[:32]}.plan")


def _seal(key: bytes, body: bytes) -> bytes:
    return sha256(key + _engine() + body).digest()


def _entries(key: bytes) -> _Entries:
    try:
        with open(_path(key), "rb") as file:
            foreign = hasattr(os, "getuid") and os.fstat(file.fileno()).st_uid != os.getuid()
            seal, body = file.read(32), file.read()
        entries: _Entries = {} if foreign or seal != _seal(key, body) else pickle.loads(body)
    except OSError:
        return {}
    return entries


def read_cached(name: str, date: str, directories: tuple[str, ...]) -> Cached | None:
    for (start, end), pickled in (_entries(_key(name, directories)) if cache_folder() else {}).items():
        if start <= date < end:
            plan: Cached = pickle.loads(pickled)
            if unchanged(plan.seen):
                return plan
    return None


def write_cached(name: str, plan: Cached, directories: tuple[str, ...]) -> None:
    """Failing to write is no error: the next run builds the plan again."""
    if not cache_folder():
        return
    key = _key(name, directories)
    start, end = plan.period
    draft = f"{_path(key)}.{os.urandom(6).hex()}"
    try:
        others = {period: kept for period, kept in _entries(key).items() if period[1] <= start or period[0] >= end}
        body = pickle.dumps(others | {plan.period: pickle.dumps(plan, 5)}, 5)
        os.makedirs(cache_folder(), 0o700, exist_ok=True)
        with open(draft, "xb") as file:
            file.write(_seal(key, body) + body)
        os.replace(draft, _path(key))
        _prune()
    except (OSError, RecursionError):
        if os.path.exists(draft) and os.access(cache_folder(), os.W_OK):
            os.remove(draft)


def _prune() -> None:
    files = [entry for entry in os.scandir(cache_folder()) if entry.name[32:37] == ".plan"]
    if len(files) > _KEPT_FILES:
        for entry in sorted(files, key=lambda entry: entry.stat().st_mtime)[: _KEPT_FILES // 4]:
            os.remove(entry.path)
