"""Rows into CSV, JSON or XLSX. Text stays text in each."""

import csv
import io
import json
import re
from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import IO, Any

from normtrace.batch.files.cells import FORMULA_STARTS, plain_number
from normtrace.batch.files.table import Percentage, Style
from normtrace.errors import NormtraceError
from normtrace.typed.numbers import read_quantity

_SHEET_ROWS = 1_048_576
_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


class Writer(ABC):
    @abstractmethod
    def write(self, rows: Iterable[list[Any]]) -> None: ...

    def finish(self) -> None:  # noqa: B027
        """After the last row."""

    def close(self) -> None:  # noqa: B027
        """Whether finished or not."""


class CsvWriter(Writer):
    def __init__(self, file: IO[bytes], header: list[str], style: Style) -> None:
        self._file, self._style, self._encoding = file, style, style.encoding
        self.write([list(header)])
        self._encoding = "utf-8"  # the byte-order mark stands once

    def write(self, rows: Iterable[list[Any]]) -> None:
        text, spelled = io.StringIO(), self._spelled
        csv.writer(text, delimiter=self._style.delimiter).writerows(
            [cell if cell.__class__ is str and cell[:1] > "@" else spelled(cell) for cell in row] for row in rows
        )
        self._file.write(text.getvalue().encode(self._encoding, "replace"))

    def _spelled(self, cell: Any) -> str:
        if isinstance(cell, str):
            return f"'{cell}" if cell.lstrip(" \n").startswith(FORMULA_STARTS) and not _is_harmless(cell) else cell
        if isinstance(cell, float):
            text = f"{cell * 100:.15g}%" if isinstance(cell, Percentage) else repr(cell).removesuffix(".0")
            return text.replace(".", self._style.decimal)
        if isinstance(cell, bool | list):
            return json.dumps(cell, ensure_ascii=False)
        return "" if cell is None else str(cell)


def _is_harmless(text: str) -> bool:
    """A dash, or a signed number or quantity."""
    try:
        return not text.strip("- \t\r") or plain_number(text) is not None or bool(read_quantity(text))
    except NormtraceError:
        return False


def _typed(row: list[Any], numeric: list[int]) -> list[Any]:
    """CSV has only text; in the columns that were read as numbers, a number becomes one."""
    for place in numeric:
        if isinstance(cell := row[place], str) and (number := plain_number(cell.strip())) is not None:
            row[place] = int(number) if number.is_integer() else number
    return row


class JsonWriter(Writer):
    def __init__(self, file: IO[bytes], header: list[str], numeric: list[int], ascii_only: bool) -> None:
        self._file, self._header, self._numeric, self._before = file, header, numeric, b"[\n"
        self._encode = json.JSONEncoder(ensure_ascii=ascii_only, default=str).encode

    def write(self, rows: Iterable[list[Any]]) -> None:
        for row in rows:
            text = self._encode(dict(zip(self._header, _typed(row, self._numeric), strict=True)))
            self._file.write(self._before + text.encode(errors="replace"))
            self._before = b",\n"

    def finish(self) -> None:
        self._file.write(b"\n]\n" if self._before == b",\n" else b"[]\n")


class XlsxWriter(Writer):
    def __init__(self, file: IO[bytes], header: list[str], numeric: list[int]) -> None:
        from openpyxl import Workbook
        from openpyxl.cell import WriteOnlyCell
        from openpyxl.styles import Font
        from openpyxl.utils import get_column_letter

        self._file, self._numeric, self._count, self._new_cell = file, numeric, 1, WriteOnlyCell
        self._book = Workbook(write_only=True)
        self._sheet = self._book.create_sheet("normtrace")
        self._sheet.freeze_panes = "A2"
        titles = [self._text(title) for title in header]
        for place, title in enumerate(titles):
            title.font = Font(bold=True)
            self._sheet.column_dimensions[get_column_letter(place + 1)].width = min(max(len(header[place]) + 3, 14), 40)
        self._sheet.append(titles)

    def write(self, rows: Iterable[list[Any]]) -> None:
        for row in rows:
            if (count := self._count + 1) > _SHEET_ROWS:
                raise NormtraceError(
                    "out_of_range",
                    f"a sheet holds {_SHEET_ROWS} rows; write .csv instead",
                    f"аркуш вміщує {_SHEET_ROWS} рядків; запишіть .csv",
                )
            self._count = count
            self._sheet.append([self._cell(cell) for cell in _typed(row, self._numeric)])

    def finish(self) -> None:
        self._book.save(self._file)

    def close(self) -> None:
        if not self._sheet.closed:  # left open, it prints tracebacks at exit
            self._sheet.close()

    def _cell(self, value: Any) -> Any:
        if isinstance(value, list):
            value = json.dumps(value, ensure_ascii=False)
        if isinstance(value, Percentage):
            cell = self._new_cell(self._sheet, float(value))
            cell.number_format = "0.0#%"
            return cell
        return (self._text(value) if value else None) if isinstance(value, str) else value

    def _text(self, text: str) -> Any:
        cell = self._new_cell(self._sheet, _CONTROLS.sub(" ", text))
        cell.data_type = "s"  # openpyxl takes `=…` for a formula and `#N/A` for an error
        if text.startswith(FORMULA_STARTS):
            cell.quotePrefix = True  # so that editing the cell does not make it one
        return cell
