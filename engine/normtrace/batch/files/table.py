"""A table as a reader hands it over."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from normtrace.errors import NormtraceError

HEADER_WITHIN = 50  # rows that are not empty
Score = Callable[[Sequence[Any]], int]  # how many of these cells name an input


class Row(NamedTuple):
    line: int  # as an editor or a spreadsheet numbers it
    cells: list[Any]


class Percentage(float):
    """A spreadsheet's 0.02 that shows as 2%."""


class Unread(str):
    """A formula whose value the workbook does not hold."""


class Style(NamedTuple):
    """How to write CSV so that the program that saved the input opens it."""

    delimiter: str = ","
    decimal: str = "."
    encoding: str = "utf-8"


class Table(NamedTuple):
    header: list[str]
    rows: Iterator[Row]  # none is empty
    length: int | None  # roughly, for the progress bar
    style: Style
    guessed_encoding: str | None = None


def is_blank(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def best_header(rows: Sequence[Row], score: Score) -> tuple[int, int]:
    """The score and the place of the first row that names the most inputs."""
    return max(
        ((score(row.cells), place) for place, row in enumerate(rows)), key=lambda found: found[0], default=(0, 0)
    )


class NoHeader(Exception):
    """`cells` are those of the row most like one."""

    def __init__(self, rows: Sequence[Row]) -> None:
        self.cells = max(([str(c) for c in row.cells if not is_blank(c)] for row in rows), key=len, default=[])


def unreadable(name: str, en: str, uk: str) -> NormtraceError:
    return NormtraceError("bad_value", f"cannot read {name}: {en}", f"не вдалося прочитати {name}: {uk}")
