"""The output: written whole or not at all, and never over the input."""

import os
import shutil
import stat
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from normtrace.errors import NormtraceError, quoted

ENDINGS = (".csv", ".tsv", ".xlsx", ".json")


def ending_of(output: str | None, source: str, as_json: bool) -> str:
    """Refuses, before any work, a path that the output cannot go to."""
    if output is None:
        return ".json" if as_json else ".csv"
    if (ending := Path(output).suffix.lower()) not in ENDINGS:
        known, word = ", ".join(ENDINGS), quoted(output)
        raise NormtraceError(
            "bad_value",
            f"the output's name ends in one of {known}; {word} does not",
            f"ім'я {word} має закінчуватися на одне з {known}",
        )
    with suppress(OSError, ValueError):
        if os.path.samestat(os.stat(output), os.fstat(0) if source == "-" else os.stat(source)):
            raise NormtraceError(
                "bad_value",
                f"the output would overwrite the input {output}; give it another name",
                f"результат замінив би вихідний файл {output}; дайте йому інше ім'я",
            )
    if os.path.isdir(output):
        raise NormtraceError(
            "bad_value", f"{output} is a folder; name a file", f"{output} — це тека; вкажіть ім'я файлу"
        )
    return ending


@contextmanager
def whole_file(output: str | None) -> Iterator[IO[bytes]]:
    """None is standard output. On any failure an earlier file at the path stays as it was."""
    try:
        if output is None:
            with _spooled(sys.stdout.buffer) as file:
                yield file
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
    draft = target.with_name(f".batch-{os.urandom(6).hex()}.tmp")  # `tempfile` would make it private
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
