"""Writes a file whole or not at all."""

import os
import shutil
import stat
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from normtrace.errors import NormtraceError


def refuse_folder(path: str) -> None:
    if os.path.isdir(path):
        raise NormtraceError("bad_value", f"{path} is a folder; name a file", f"{path} — це тека; вкажіть ім'я файлу")


@contextmanager
def whole_file(output: str | None) -> Iterator[IO[bytes]]:
    """None is standard output. On any failure an earlier file at the path stays as it was."""
    try:
        if output is None:
            with _spooled(sys.stdout.buffer) as file:
                yield file
        elif "\0" in output:
            raise OSError("its name holds a NUL character")
        elif os.path.exists(output) and not os.path.isfile(output):  # a pipe or a device is never replaced
            with open(output, "wb") as device, _spooled(device) as file:
                yield file
        else:
            with _draft(Path(os.path.realpath(output))) as file:
                yield file
    except BrokenPipeError:
        raise
    except OSError as error:
        name, cause = output or "stdout", error.strerror or error
        raise NormtraceError(
            "bad_value",
            f"cannot write {name}: {cause}. Check its folder, and close it if another program has it open",
            f"не вдається записати {name}: {cause}. Перевірте теку й закрийте файл в інших програмах",
        ) from None


@contextmanager
def _spooled(sink: IO[bytes]) -> Iterator[IO[bytes]]:
    with tempfile.TemporaryFile() as file:
        yield file
        file.seek(0)
        shutil.copyfileobj(file, sink)
        sink.flush()


@contextmanager
def _draft(target: Path) -> Iterator[IO[bytes]]:
    draft = target.with_name(f".normtrace-{os.urandom(6).hex()}.tmp")  # `tempfile` would make it private
    try:
        with open(draft, "xb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):
            draft.chmod(stat.S_IMODE(target.stat().st_mode))
        os.replace(draft, target)
    finally:
        with suppress(OSError):
            draft.unlink()
