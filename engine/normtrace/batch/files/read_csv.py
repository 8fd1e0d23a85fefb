"""Delimited text, streamed: its encoding, its delimiter and its header are found first."""

import codecs
import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, islice
from typing import IO

from normtrace.batch.files.cells import is_unit
from normtrace.batch.files.table import HEADER_WITHIN, NoHeader, Row, Score, Style, Table, best_header, unreadable
from normtrace.errors import NormtraceError, quoted
from normtrace.typed.encoding import detect_encoding

_BLOCK = 1 << 18
_LONGEST_LINE = 1 << 20
_DELIMITERS = "\t;,|"  # a tie goes to the earlier: a comma may also stand before a unit, or in a number


def read_csv(file: IO[bytes], name: str, encoding: str | None, score: Score) -> Table:
    detected, length = _survey(file)
    guessed = None if encoding or detected.startswith("utf") else detected
    lines = _lines(file, name, encoding or detected)
    head = list(islice(lines, 2_000))
    delimiters = _DELIMITERS
    if head and (declared := re.fullmatch(r'"?sep=(.)"?\s*', head[0])):
        delimiters, head[0] = declared[1], "\n"
    samples = {delimiter: _sample(head, delimiter, name) for delimiter in delimiters}
    delimiter = max(samples, key=lambda own: _likelihood(samples[own], score))
    found, place = best_header(samples[delimiter], score)
    if not found:
        raise NoHeader([row for sample in samples.values() for row in sample])
    header, after = samples[delimiter][place], samples[delimiter][place + 1 :]
    spaced = all(cell.startswith(" ") for cell in header.cells[1:])
    # A title may hold a stray quote, so its lines are not read again.
    body = chain(["\n"] * (header.line - 1), head[header.line - 1 :], lines)
    rows = _rows(body, delimiter, name, skipinitialspace=spaced, strict=True)
    style = Style(
        delimiter, _decimal_mark(after, delimiter), "utf-8" if (encoding or detected) == "utf-8" else "utf-8-sig"
    )
    return Table(_rejoined(next(rows).cells, after, delimiter), rows, length - header.line, style, guessed)


def _survey(file: IO[bytes]) -> tuple[str, int]:
    """The encoding and the number of lines. A code page may first show far into the file."""
    start = file.read(_BLOCK)
    if start.count(0) * 50 < len(start):  # too few for UTF-16 without a mark
        start = start[:4] + start[4:].replace(b"\0", b"")
    encoding, lines = detect_encoding(start, whole=False), 0
    file.seek(0)
    decoder = codecs.getincrementaldecoder("utf-8")()
    plain = True
    while block := file.read(_BLOCK):
        lines += block.count(b"\n")
        if encoding == "utf-8" and plain and not block.isascii():
            plain = False
            try:
                decoder.decode(block)
            except UnicodeDecodeError:
                encoding = detect_encoding(block)
    file.seek(0)
    return encoding, lines


def _lines(file: IO[bytes], name: str, encoding: str) -> Iterator[str]:
    try:
        text = io.TextIOWrapper(file, encoding, newline="")
    except LookupError:
        word = quoted(encoding)
        raise NormtraceError(
            "bad_value",
            f"there is no encoding {word}; write it like cp1251",
            f"кодування {word} немає; пишіть так: cp1251",
        ) from None
    try:
        while line := text.readline(_LONGEST_LINE):
            if len(line) == _LONGEST_LINE or "\0" in line.rstrip("\0"):
                raise unreadable(
                    name,
                    "it holds a NUL character or an endless line; save it again as CSV or XLSX",
                    "у ньому є знак NUL або нескінченний рядок; збережіть його знову як CSV чи XLSX",
                )
            yield line.lstrip("\ufeff").rstrip("\x1a\0")
    except UnicodeError:
        raise unreadable(
            name,
            f"not all of it is text in {encoding}; save it as UTF-8, or name its encoding with --encoding",
            f"не весь файл є текстом у {encoding}; збережіть його як UTF-8 або вкажіть --encoding",
        ) from None


def _rows(lines: Iterator[str], delimiter: str, name: str, **dialect: bool) -> Iterator[Row]:
    reader, line = csv.reader(lines, delimiter=delimiter, **dialect), 1  # type: ignore[arg-type]
    try:
        for cells in reader:
            if "".join(cells).strip():
                yield Row(line, cells)
            line = reader.line_num + 1
    except csv.Error as error:
        raise unreadable(
            name,
            f'line {line}: {error}. A cell that begins with " must end with one, and any " within it is doubled',
            f'рядок {line}: {error}. Клітинка, що починається з ", має нею й закінчуватися, а " всередині подвоюють',
        ) from None


def _sample(head: list[str], delimiter: str, name: str) -> list[Row]:
    rows: list[Row] = []
    with suppress(NormtraceError):
        rows.extend(islice(_rows(iter(head), delimiter, name, skipinitialspace=False), HEADER_WITHIN))
    return rows


def _likelihood(rows: list[Row], score: Score) -> tuple[int, bool]:
    """`T,year` is two columns, though `T, year` is one."""
    found, place = best_header(rows, score)
    return found, bool(found) and not (len(rows[place].cells) == 1 and re.search(r",\S", rows[place].cells[0]))


def _rejoined(header: list[str], rows: list[Row], delimiter: str) -> list[str]:
    """`alpha, град` typed without quotes between commas is one header, if the rows are that much shorter."""
    joined = header[:1]
    for cell in header[1:]:
        if delimiter == "," and cell.startswith(" ") and is_unit(cell):
            joined[-1] += f",{cell}"
        else:
            joined.append(cell)
    return header if any(len(row.cells) == len(header) for row in rows[:1]) else joined


def _decimal_mark(rows: list[Row], delimiter: str) -> str:
    marks = {match[1] for row in rows for cell in row.cells if (match := re.fullmatch(r"-?\d+([.,])\d+", cell.strip()))}
    return "," if delimiter != "," and ("," in marks or (delimiter == ";" and not marks)) else "."
