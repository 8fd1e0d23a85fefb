"""A sheet of a workbook: the values that the spreadsheet last showed."""

import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from typing import IO, Any

from openpyxl import load_workbook
from openpyxl.cell.read_only import EMPTY_CELL
from openpyxl.utils import range_boundaries

from normtrace.batch.files.table import (
    HEADER_WITHIN,
    NoHeader,
    Percentage,
    Row,
    Score,
    Style,
    Table,
    Unread,
    best_header,
    is_blank,
    unreadable,
)
from normtrace.errors import NormtraceError, quoted, unknown


def read_xlsx(file: IO[bytes], name: str, sheet_name: str | None, score: Score) -> Table:
    warnings.filterwarnings("ignore", module="openpyxl")  # of features that it skips, and we do not read
    with _reading(name):
        sheets = {sheet.title: sheet for sheet in load_workbook(file, read_only=True, data_only=True).worksheets}
        lengths = {title: sheet.max_row for title, sheet in sheets.items()}
    if sheet_name is not None and sheet_name not in sheets:
        word = quoted(sheet_name)
        raise unknown("bad_value", f"{name} has no sheet {word}", f"у {name} немає аркуша {word}", sheet_name, sheets)
    titles = (
        [title for title, sheet in sheets.items() if sheet.sheet_state == "visible"]
        if sheet_name is None
        else [sheet_name]
    )
    heads = {title: list(islice(_rows(file, name, sheets[title]), HEADER_WITHIN)) for title in titles}
    scores = {title: best_header(head, score) for title, head in heads.items()}
    best = max((found for found, _ in scores.values()), default=0)
    if not best:
        raise NoHeader([row for head in heads.values() for row in head])
    # One stray word on a sheet of notes does not make it a table.
    if len(fitting := [title for title, (found, _) in scores.items() if found >= min(best, 2)]) > 1:
        listed = ", ".join(fitting)
        raise NormtraceError(
            "ambiguous",
            f"several sheets of {name} have inputs: {listed}; choose one with --sheet",
            f"вихідні дані є на кількох аркушах {name}: {listed}; оберіть один через --sheet",
        )
    title = fitting[0]
    rows = islice(_rows(file, name, sheets[title], fill_merged=True), scores[title][1], None)
    first = next(rows)
    header = ["" if cell is None else str(cell) for cell in heads[title][scores[title][1]].cells]
    header += [""] * (max(len(row.cells) for row in heads[title][scores[title][1] :]) - len(header))
    padded = (Row(line, cells + [None] * (len(header) - len(cells))) for line, cells in rows)
    return Table(header, padded, lengths[title] and lengths[title] - first.line, Style(encoding="utf-8-sig"))


@contextmanager
def _reading(name: str) -> Iterator[None]:
    try:
        yield
    except Exception:  # a damaged workbook fails in zipfile, in the XML parser or anywhere in openpyxl
        raise unreadable(
            name,
            "it is damaged or not an XLSX workbook; open it in a spreadsheet and save it as XLSX or CSV",
            "файл пошкоджено або це не книга XLSX; відкрийте його й збережіть як XLSX чи CSV",
        ) from None


def _rows(file: IO[bytes], name: str, sheet: Any, fill_merged: bool = False) -> Iterator[Row]:
    with _reading(name):
        sheet.reset_dimensions()  # some programs understate them
        formulas, merged = _Formulas(file, sheet.title), _merged_downward(sheet) if fill_merged else {}
        spans: dict[int, tuple[int, Any]] = {}  # by column: the last line, and the value
        for line, row in enumerate(sheet.iter_rows(), 1):
            cells = [_value(cell, formulas) for cell in row]
            if all(map(is_blank, cells)):
                continue
            for column, last in merged.get(line, ()):
                spans[column] = last, cells[column] if column < len(cells) else None
            for column, (last, value) in spans.items():
                if line <= last:
                    cells += [None] * (column + 1 - len(cells))
                    cells[column] = value
            while cells and is_blank(cells[-1]):
                cells.pop()
            yield Row(line, cells)


def _value(cell: Any, formulas: "_Formulas") -> Any:
    if cell.value is None:
        return None if cell is EMPTY_CELL or cell.data_type != "n" else formulas.at(cell.row, cell.column)
    if cell.data_type == "n" and "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or ""):
        return Percentage(cell.value)
    return cell.value


class _Formulas:
    """A formula that no spreadsheet has calculated reads as an empty cell, and must not pass for one."""

    def __init__(self, file: IO[bytes], title: str) -> None:
        self._rows, self._line, self._cells = self._read(file, title), 0, tuple[Any, ...]()

    @staticmethod
    def _read(file: IO[bytes], title: str) -> Iterator[tuple[Any, ...]]:
        sheet: Any = load_workbook(file, read_only=True)[title]
        sheet.reset_dimensions()
        yield from sheet.iter_rows(values_only=True)

    def at(self, line: int, column: int) -> Unread | None:
        while self._line < line:
            self._line, self._cells = self._line + 1, next(self._rows)
        formula = self._cells[column - 1]
        return None if formula is None else Unread(getattr(formula, "text", formula))


def _merged_downward(sheet: Any) -> dict[int, list[tuple[int, int]]]:
    """By first line: the column, from 0, and the last line. In streaming mode openpyxl does not tell these."""
    found: dict[int, list[tuple[int, int]]] = {}
    with sheet._get_source() as source:
        tail = b""
        while block := source.read(1 << 20):
            for match in re.finditer(rb"mergeCell\s+ref=[\"']([A-Z]+\d+:[A-Z]+\d+)[\"']", tail + block):
                bounds: Any = range_boundaries(match[1].decode())
                if bounds[3] > bounds[1]:
                    found.setdefault(bounds[1], []).append((bounds[0] - 1, bounds[3]))
            tail = block[-64:]
    return found
