"""Rows whose cells do not line up with the header. Read anyway, they would give a plausible wrong number."""

from normtrace.batch.files.cells import Input
from normtrace.batch.files.table import Row, Table, Unread, is_blank
from normtrace.errors import NormtraceError


def misshapen(rows: list[Row], table: Table, inputs: list[Input]) -> dict[int, NormtraceError]:
    """By place. Pads the short rows."""
    needed = max((own.place + 1 for own in inputs), default=0)
    width, faults = len(table.header), {}
    for place, (line, cells) in enumerate(rows):
        if len(cells) != width:
            if len(cells) < needed:
                faults[place] = _short(line, len(cells), width)
            # Between commas even an empty cell too many may come of a decimal comma.
            elif len(cells) > width and (table.style.delimiter == "," or not all(map(is_blank, cells[width:]))):
                faults[place] = _long(line, [str(cell) for cell in cells[width:]])
            cells += [""] * (width - len(cells))
    for own in inputs:
        faults |= {p: _unread(own.name) for p, row in enumerate(rows) if row.cells[own.place].__class__ is Unread}
    return faults


def _short(line: int, count: int, width: int) -> NormtraceError:
    return NormtraceError(
        "bad_value",
        f"line {line} has {count} cells and the header {width}; add the missing ones, even if empty, "
        "and put a header that holds the delimiter in quotes",
        f"у рядку {line} клітинок {count}, а в заголовку {width}; додайте відсутні, хоч і порожні, "
        "а заголовок із роздільником візьміть у лапки",
    )


def _long(line: int, extra: list[str]) -> NormtraceError:
    shown = " | ".join(extra)
    return NormtraceError(
        "ambiguous",
        f'line {line} has cells past the header ({shown}); head every column, and quote a decimal comma: "1,5"',
        f"у рядку {line} є клітинки поза заголовком ({shown}); назвіть кожен стовпець, а 1,5 пишіть у лапках",
    )


def _unread(name: str) -> NormtraceError:
    return NormtraceError(
        "bad_value",
        f"{name}: the workbook holds a formula but not its value; open it in a spreadsheet and save it again",
        f"{name}: у книзі є формула, але немає її значення; відкрийте книгу й збережіть її знову",
    )
