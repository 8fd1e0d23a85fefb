"""The formats by their file endings, and writing a report whole or not at all."""

import os
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from normtrace.errors import NormtraceError, quoted
from normtrace.whole_file import refuse_folder, whole_file

MEDIA_TYPES = {
    ".html": "text/html; charset=utf-8",
    ".docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    ".pdf": "application/pdf",
    ".md": "text/markdown; charset=utf-8",
    ".json": "application/json",
}
ENDINGS = tuple(MEDIA_TYPES)
_WRITERS = {".html": "html", ".docx": "word", ".pdf": "pdf", ".md": "markdown", ".json": "saved"}


def render(document: dict[str, Any], ending: str) -> bytes:
    """The report's file, in the document's language. `ending` is one of ENDINGS, with or without its dot."""
    writer = import_module(f"normtrace.report.writers.{_WRITERS[_known(ending)]}")
    try:
        content: bytes = writer.write(document)
    except (LookupError, TypeError, AttributeError):
        from normtrace.audit.saved import read_saved

        read_saved(document)  # which refuses, with the cause, data that is not a derivation
        raise
    return content


def _known(ending: str) -> str:
    dotted = "." + ending.lower().removeprefix(".")
    if dotted not in _WRITERS:
        word, known = quoted(ending), ", ".join(ENDINGS)
        raise NormtraceError(
            "bad_value",
            f"a report's file ends in one of {known}, not in {word}",
            f"ім'я файлу звіту має закінчуватися на одне з {known}, а не на {word}",
        )
    if dotted == ".pdf" and find_spec("typst") is None:
        raise NormtraceError(
            "bad_value",
            'a PDF report needs typst: run `pip install "typst>=0.13"`, or write .html or .docx and print that',
            'для звіту PDF потрібен typst: виконайте `pip install "typst>=0.13"` або надрукуйте звіт .html чи .docx',
        )
    return dotted


def check_destination(path: str | os.PathLike[str]) -> None:
    """Refuses a path that no report can go to, so that a caller may ask before a long calculation."""
    _known(Path(path).suffix)
    name, folder = os.fspath(path), os.fspath(Path(path).parent)
    if not os.path.isdir(folder):
        raise NormtraceError(
            "bad_value",
            f"cannot write {name}: there is no folder {folder}; create it first",
            f"не вдається записати {name}: теки {folder} немає; спершу створіть її",
        )
    refuse_folder(name)


def write_report(document: dict[str, Any], path: str | os.PathLike[str]) -> None:
    """In the format of the path's ending. On any failure an earlier file at the path stays as it was."""
    check_destination(path)
    content = render(document, Path(path).suffix)
    with whole_file(os.fspath(path)) as file:
        file.write(content)
