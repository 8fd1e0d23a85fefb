"""Opens the input, and reads it by what it is rather than by its name."""

import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

from normtrace.batch.files.read_csv import read_csv
from normtrace.batch.files.table import Score, Table, unreadable


@contextmanager
def open_table(path: str, sheet: str | None, encoding: str | None, score: Score) -> Iterator[Table]:
    """`-` is standard input."""
    with ExitStack() as stack:
        try:
            file = sys.stdin.buffer if path == "-" else stack.enter_context(open(path, "rb"))
            if path == "-" or not file.seekable():
                shutil.copyfileobj(file, copy := stack.enter_context(tempfile.TemporaryFile()))
                file = copy
            file.seek(0)
            mark = file.read(4)
            file.seek(0)
        except (OSError, ValueError) as error:
            reason = getattr(error, "strerror", None) or error
            raise unreadable(path, f"{reason}; check the path", f"{reason}; перевірте шлях") from None
        if mark == b"\xd0\xcf\x11\xe0":
            raise unreadable(
                path,
                "it is an old .xls workbook, or has a password; save it as XLSX or CSV, without one",
                "це стара книга .xls або книга з паролем; збережіть її як XLSX чи CSV без пароля",
            )
        if mark == b"PK\x03\x04":
            from normtrace.batch.files.read_xlsx import read_xlsx

            yield read_xlsx(file, path, sheet, score)
        else:
            yield read_csv(file, path, encoding, score)
